"""Reads a file into declarations, or raises one error that lists every mistake."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.declaration import conditions, linking, markets, radios, reuse, variants
from rfreport.declaration.emissions import read_emissions
from rfreport.declaration.groups import read_groups
from rfreport.declaration.identifiers import warn_of_identifiers
from rfreport.declaration.layers.separations import with_nearer_separation
from rfreport.declaration.models.document import DEFAULT_RULES, FORMAT, TEST_REPORT, Use
from rfreport.declaration.models.lab import Lab
from rfreport.declaration.paperwork import read_paperwork
from rfreport.declaration.resolved import Declaration, Vocabulary
from rfreport.declaration.validation import TOP_KEYS, unknown_key, validate
from rfreport.doubts import Doubt
from rfreport.errors import InputError, Place, Problem, quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence, merge


class Member(NamedTuple):
    """One device of a file, or why it could not be read."""

    variant: str | None
    declaration: Declaration | None
    problems: tuple[Problem, ...]


def declarations_of(members: list[Member]) -> tuple[Declaration, ...]:
    if problems := [problem for member in members for problem in member.problems]:
        raise InputError(*problems)
    return tuple(member.declaration for member in members if member.declaration)


def read_members(
    path: Path,
    vocabulary: Vocabulary,
    overrides: dict[str, Any] | None = None,
    watched: set[Path] | None = None,
    unsaved: dict[Path, bytes] | None = None,
) -> list[Member]:
    """Every device of a file. A mistake in one variant stops only that one; one in all of them raises.

    `overrides` come from the command line; `watched` gains the files asked for.
    """
    intake = Intake(files=set() if watched is None else watched, unsaved=unsaved or {})
    root = reuse.extended(reuse.read_file(path, Place(path), intake), intake)
    forced = tree.from_plain(overrides or {}, Place(path, 1, cell="command line"))
    assert isinstance(forced, Mapping)
    members, places = [], {}
    family, misshapen = variants.members(root, intake)
    for name, member in family.items():
        own, declaration = replace(intake, problems=[], unsettled={}, notices=list(intake.notices)), None
        with own.loading():
            device = merge(member, Mapping(forced.items, member.place))
            layers = linking.Layers(device, linking.linked(device, own), vocabulary, own)
            declaration = _read_device(layers, path, name)
            declaration = declaration and replace(
                declaration,
                lab_file=reuse.lab_file_of(device),
                rules_of_file=_rules_as_written(member, vocabulary) if forced.get("rules") else (),
            )
        members.append(Member(name, None if own.problems else declaration, tuple(own.problems)))
        places[name] = member.place
    in_all = set.intersection(*(set(member.problems) for member in members)) if members else set()
    members = [
        member._replace(problems=_attributed(member, in_all, places[member.variant])) for member in members
    ]
    members += [Member(name, None, problems) for name, problems in misshapen.items()]
    if intake.problems or in_all:
        raise InputError(*intake.problems, *(problem for member in members for problem in member.problems))
    return members


def _attributed(member: Member, in_all: set[Problem], place: Place) -> tuple[Problem, ...]:
    """Name the variant in each mistake that not all variants have, since it may show far from its cause."""
    return tuple(
        problem
        if problem in in_all
        else replace(
            problem, message=f"{problem.message} In variant {quoted(member.variant or '')} ({place})."
        )
        for problem in member.problems
    )


def read_inputs(inputs: object, path: Path, vocabulary: Vocabulary) -> Declaration:
    """A declaration from plain data, such as the `inputs` of an issued record. It names no files."""
    intake = Intake()
    root = intake.mapping(tree.from_plain(inputs, Place(path)), "inputs", "")
    declaration = root and _read_device(linking.Layers(root, root, vocabulary, intake), path, None)
    if not declaration:
        raise InputError(*intake.problems)
    return declaration


def _read_device(layers: linking.Layers, path: Path, variant: str | None) -> Declaration | None:
    vocabulary, intake = layers.vocabulary, layers.intake
    device = with_nearer_separation(layers.whole, intake)
    for name in device.present():
        if name not in TOP_KEYS or name in ("extends", "variants"):
            unknown_key(intake, device, name, "", [k for k in TOP_KEYS if k != name])
    transmitters = linking.with_tables(_transmitters(device, intake), intake)
    _warn_of_idle_removals(transmitters, intake)
    names = [" ".join(name.split()) for name in transmitters.present()]
    # A family's groups and separations may go on naming a radio that one variant removes.
    removed = [name for name, node in transmitters.items.items() if isinstance(node, Removal)]
    exposure = conditions.read_conditions(device, names + removed, intake)
    condition_names = conditions.names(device.get("exposure"))
    found, radio_inputs = radios.read_radios(
        transmitters, exposure, condition_names, layers.earlier, vocabulary, intake
    )
    groups = read_groups(device.get("simultaneous"), names, removed, intake)
    use = validate(intake, Use, device.without(*(k for k in device.items if k not in Use.model_fields)), "")
    rules = _rule_sets(use.rules if use else (), device, vocabulary, intake)
    device, letterhead, engine = _without_means_of_printing(device, intake)
    paperwork, images, paper_inputs = read_paperwork(device, vocabulary, intake)
    warn_of_identifiers(device, vocabulary.identifiers, intake)
    emissions = None
    reading_doubts: tuple[Doubt, ...] = ()
    if written := device.get("emissions"):
        emissions, found, figures, paper_inputs["emissions"], reading_doubts = read_emissions(
            written, found, paperwork, vocabulary, intake
        )
        images |= figures
        if emissions:
            markets.check_emissions(emissions, found, written, vocabulary, intake)
    elif paperwork and paperwork.report.layout == TEST_REPORT:
        place = (tree.find(device, "report", "layout") or device).place
        intake.refuse(
            place, "report.layout", 'a test report needs "emissions".', "Add them, or choose another layout."
        )
    if paperwork:
        markets.check_numbers(paperwork, device, vocabulary, intake)
    markets.warn_of_gaps(found, markets.markets_of(rules, vocabulary), intake)
    if not intake.incomplete:
        intake.problems += vocabulary.check_needs(rules, exposure, found)
    if intake.problems or not use or not paperwork:
        return None
    kept = ("exposure", "simultaneous", "antenna_spacing")
    inputs = {"format": FORMAT, "rules": list(rules), **paper_inputs}
    inputs |= {key: tree.to_plain(node) for key in kept if (node := device.get(key))}
    return Declaration(
        path=path,
        variant=variant,
        paperwork=paperwork,
        rules=rules,
        conditions=tuple(conditions.without_radios(each, removed) for each in exposure),
        radios=tuple(found),
        groups=groups.together,
        ungrouped=groups.unnamed,
        groups_assumed=device.get("simultaneous") is None and len(names) > 1,
        antenna_spacing=use.antenna_spacing,
        images=images,
        emissions=emissions,
        reading_doubts=reading_doubts,
        letterhead=letterhead,
        engine=engine,
        inputs=inputs | {"transmitters": radio_inputs | dict.fromkeys(removed)},
        notices=tuple(dict.fromkeys(intake.notices)),
    )


def _without_means_of_printing(device: Mapping, intake: Intake) -> tuple[Mapping, Scalar | None, str | None]:
    """The lab's letterhead and engine change nothing that a report says, so they are not among its inputs."""
    lab = device.get("lab")
    if not isinstance(lab, Mapping):
        return device, None, None
    means, letterhead = validate(intake, Lab, lab.only("letterhead", "engine"), "lab"), lab.get("letterhead")
    device = device.updated({"lab": lab.without("letterhead", "engine")})
    if not (means and means.letterhead and isinstance(letterhead, Scalar)):
        return device, None, means.engine if means else None
    intake.files.add(letterhead.path)
    return device, letterhead, means.engine


def _transmitters(device: Mapping, intake: Intake) -> Mapping:
    hint = 'List the radios by name under "transmitters:", each with its frequency and power.'
    node = device.get("transmitters")
    if isinstance(node, Mapping) and node.present():
        return node
    intake.missing((node or device).place, "transmitters", "no transmitter is declared.", hint)
    return Mapping({}, device.place)


def _rule_sets(
    asked: tuple[str, ...], device: Mapping, vocabulary: Vocabulary, intake: Intake
) -> tuple[str, ...]:
    node = device.get("rules") or device
    names = [part.strip() for name in asked for part in name.lower().split(",")]
    if isinstance(node, Sequence) and not node.items:
        hint = f'Write "[{", ".join(DEFAULT_RULES)}]", or delete the line.'
        intake.refuse(node.place, "rules", "the list is empty.", hint)
    for name in names:
        if name not in vocabulary.rule_sets:
            intake.refuse(
                node.place, "rules", f"{quoted(name)} is no rule set.", suggest(name, vocabulary.rule_sets)
            )
    return tuple(dict.fromkeys(vocabulary.rule_sets[name] for name in names if name in vocabulary.rule_sets))


def _rules_as_written(device: Mapping, vocabulary: Vocabulary) -> tuple[str, ...]:
    """The command has replaced them, so a mistake in them stops nothing."""
    asked = tuple(map(tree.text_at, tree.items_of(device.get("rules"))))
    return _rule_sets(asked or DEFAULT_RULES, device, vocabulary, Intake())


def _warn_of_idle_removals(transmitters: Mapping, intake: Intake) -> None:
    """Without this warning, a misspelt removal such as `LTEE: ~` would silently leave LTE in place."""
    for name, removal in _idle_removals(transmitters):
        intake.warn("removes-nothing", removal.place, f"there is no {quoted(name)} to remove.")


def _idle_removals(holder: Mapping) -> Iterator[tuple[str, Node]]:
    for name, node in holder.items.items():
        if isinstance(node, Removal) and not node.spent:
            yield name, node
        elif isinstance(modes := tree.find(node, "modes"), Mapping):
            yield from _idle_removals(modes)
