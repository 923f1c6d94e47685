"""Transmitters: their tables, what each mode inherits, and which of them send together."""

from typing import Any

from rfreport.declaration import bounds, tree
from rfreport.declaration.findings import Findings, shown
from rfreport.declaration.models.fields import read_name
from rfreport.declaration.models.transmitter import POWER_KEYS, Mode, Transmitter
from rfreport.declaration.modes import WrittenMode, check_keys, check_values
from rfreport.declaration.resolved import Radio, Vocabulary
from rfreport.declaration.tables.power_table import read_modes
from rfreport.declaration.tables.request import split_request
from rfreport.declaration.tree import Mapping, Node, Removal, Scalar, Sequence, merge
from rfreport.declaration.values.numbers import BadValueError
from rfreport.errors import InputError, Problem, quoted, suggest

_RADIO_HINT = 'Give each radio a name, and below it keys such as "frequency: 2402-2480 MHz".'
_GROUP_HINT = 'Write a list of groups, such as "[[Wi-Fi, LTE], [BLE, LTE]]", or "none".'


def with_tables(transmitters: Mapping, findings: Findings) -> Mapping:
    """Replace each path of a power table by its modes."""
    expanded: dict[str, Node] = {}
    count = 0
    for name, own in transmitters.present().items():
        if isinstance(own, Mapping) and (written := own.get("modes")):
            modes = None
            with findings.loading():
                request, overrides = split_request(written, f"transmitters.{name}.modes", findings)
                modes = merge(read_modes(request, own, findings), overrides) if request else overrides
            expanded[name] = own = own.updated({"modes": modes}) if modes else own.without("modes")
        listed_modes = tree.find(own, "modes")
        count += len(listed_modes.items) if isinstance(listed_modes, Mapping) else 1
        if count > bounds.MODES:
            raise InputError(Problem(own.place, *bounds.TOO_MANY_MODES))
    return transmitters.updated(expanded)


def read_radios(
    transmitters: Mapping, condition_names: list[str], vocabulary: Vocabulary, findings: Findings
) -> tuple[list[Radio], dict[str, Any]]:
    """The radios, and the same again as plain text with nothing left to inherit."""
    radios, inputs = [], {}
    for name, own in named_entries(transmitters, "transmitters", findings).items():
        key = f"transmitters.{name}"
        shared = own.without("modes")
        transmitter = findings.validate(Transmitter, shared, key)
        inherited = shared.without(*(k for k in shared.items if k not in Mode.model_fields))
        listed = own.get("modes")
        written = {name: WrittenMode(inherited, key, findings)}
        inputs[name] = tree.to_plain(own)
        if isinstance(listed, Mapping):
            if not listed.present():
                findings.missing(listed.place, f"{key}.modes", "no mode is left.", "Give at least one.")
            written = {
                mode: WrittenMode(_inherit(inherited, node), f"{key}.modes.{mode}", findings)
                for mode, node in named_entries(listed, f"{key}.modes", findings).items()
            }
            modes_text = {mode: tree.to_plain(each.node) for mode, each in written.items()}
            inputs[name] = tree.to_plain(shared.without(*inherited.items)) | {"modes": modes_text}
        modes = {mode: _read_mode(each, condition_names, vocabulary) for mode, each in written.items()}
        if transmitter:
            valid = {mode: read for mode, read in modes.items() if read}
            radios.append(Radio(name, valid, transmitter.module, transmitter.notes))
    return radios, inputs


def named_entries(holder: Mapping, key: str, findings: Findings) -> dict[str, Mapping]:
    """The entries of a mapping whose keys are the user's own names."""
    entries: dict[str, Mapping] = {}
    for written, node in holder.present().items():
        try:
            name = read_name(written)
            if not name or name in entries:
                raise BadValueError("is empty or given twice.", "Give each its own name.")
        except BadValueError as error:
            findings.refuse(holder.place_of(written), key, f"the name {quoted(written)} {error}", error.hint)
            continue
        if isinstance(node, Scalar) and not node.text:
            node = Mapping({}, node.place)
        if entry := findings.mapping(node, f"{key}.{name}", _RADIO_HINT):
            entries[name] = Mapping(entry.items, holder.place_of(written), entry.key_places)
    return entries


def _inherit(shared: Mapping, own: Mapping) -> Mapping:
    # A `~` that has removed an override leaves the mode to inherit again.
    own = own.without(*(k for k, node in own.items.items() if isinstance(node, Removal) and node.spent))
    if any(own.get(name) for name in POWER_KEYS):
        shared = shared.without(*POWER_KEYS)
    return merge(shared, own)


def _read_mode(written: WrittenMode, condition_names: list[str], vocabulary: Vocabulary) -> Mode | None:
    findings = written.findings
    before = len(findings.problems)
    mode = findings.validate(Mode, written.node, written.key)
    check_keys(written, condition_names)
    if mode:
        check_values(mode, written)
    sound = mode and len(findings.problems) == before and not findings.incomplete
    if sound and mode and mode.measured and (objection := vocabulary.check_evidence(mode)):
        measured = written.part("measured") or written
        measured.refuse(measured.given(*POWER_KEYS, "reading")[0], *objection)
    return mode


def read_groups(
    node: Node | None, names: list[str], removed: list[str], findings: Findings
) -> tuple[tuple[str, ...], ...]:
    if node is None:
        return (tuple(names),) if len(names) > 1 else ()
    if isinstance(node, Scalar) and node.text.strip().lower() == "none":
        return ()
    if not isinstance(node, Sequence) or not node.items:
        findings.refuse(
            node.place, "simultaneous", f"{shown(node)} is not a list of groups.".lstrip(), _GROUP_HINT
        )
        return ()
    is_one_group = all(isinstance(item, Scalar) for item in node.items)
    written = [
        _read_group(group, names + removed, findings) for group in ([node] if is_one_group else node.items)
    ]
    groups = [tuple(name for name in group if name not in removed) for group in written]
    distinct = {frozenset(group): group for group in groups if len(group) > 1}
    return tuple(distinct.values())


def _read_group(group: Node, names: list[str], findings: Findings) -> tuple[str, ...]:
    if not isinstance(group, Sequence):
        findings.refuse(group.place, "simultaneous", f"{shown(group)} is not a group.".lstrip(), _GROUP_HINT)
        return ()
    members: list[str] = []
    for member in group.items:
        name = " ".join(tree.text_at(member).split())
        if name not in names:
            findings.missing(
                member.place, "simultaneous", f"{quoted(name)} is no transmitter.", suggest(name, names)
            )
        elif name in members:
            hint = "Declare two radios of one type as two transmitters."
            findings.refuse(member.place, "simultaneous", f"{quoted(name)} is twice in one group.", hint)
        members.append(name)
    return tuple(members)
