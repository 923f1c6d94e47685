"""What would make a device pass, cheapest first. Each figure has been tried against the rules."""

import math
from collections.abc import Iterable, Iterator, Sequence

from rfreport.declaration.resolved import Declaration
from rfreport.errors import listed, some
from rfreport.exposure.advice.antennas import array_factor_db
from rfreport.exposure.advice.changes import Patient, changes
from rfreport.exposure.advice.coils import coil_power_span_dbm, lacks_coil_power, with_coil_power
from rfreport.exposure.advice.evaluations import open_evaluations
from rfreport.exposure.advice.search import Trial, greatest_db, least_cm
from rfreport.exposure.advice.trials import ExposureChange, groups_of, is_calculated, room, trial, tried
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging.evidence import judge_conditions
from rfreport.exposure.judging.group_verdict import GroupResult, Sender
from rfreport.exposure.judging.result import Result, severity, with_groups
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.limits.verdict import Verdict
from rfreport.notation import decibels, length
from rfreport.sources.levels import is_coil_band
from rfreport.sources.source import Exposure, Source, sources_of


def remedies(result: Result, declaration: Declaration, rule_sets: Iterable[RuleSet]) -> list[str]:
    """What needs no change to the device; then each transmitter and group; then all at once."""
    if result.verdict.passes:
        return []
    if not result.sources:
        return [f"Add {result.rule_set.market} to the markets of a transmitter, or take it out of the rules."]
    advice = []
    if in_doubt := some(item.name for item in result.items if item.is_in_doubt):
        advice.append(f"Settle the doubts in the input: as it is read, there is a pass for {in_doubt}.")
    if all(item.verdict.passes or item.is_in_doubt for item in result.items):
        return advice
    advice += _on_paper(result, declaration, rule_sets)
    failing = {
        name: [own for own in modes if not own.verdict.passes]
        for name, modes in result.by_transmitter.items()
    }
    for modes in failing.values():
        for calculated in (True, False):
            if alike := [own for own in modes if is_calculated(own) is calculated and not own.is_in_doubt]:
                advice.append(f"{_subject(alike)}: {_for_modes(result, alike)}")
    # Where a member fails by itself, its own advice already counts the partners.
    groups = [
        g for g in result.groups if not g.verdict.passes and not any(failing[name] for name in g.transmitters)
    ]
    advice += [f"{group.name}: {_for_group(result, group)}" for group in groups]
    if len(result.sources) > 1 and (together := _for_device(result)):
        advice.append(f"The whole device passes if {listed(together, 'or if')}.")
    return advice


def _changed(result: Result, change: ExposureChange, only: Sequence[SourceResult] | None = None) -> Result:
    chosen = {id(own) for own in (result.sources if only is None else only)}
    sources = tuple(tried(result, own, change) if id(own) in chosen else own for own in result.sources)
    return with_groups(result.rule_set, sources, [g.transmitters for g in result.groups], result.spacing_cm)


def _on_paper(result: Result, declaration: Declaration, rule_sets: Iterable[RuleSet]) -> Iterator[str]:
    gainless = [own for own in result.sources if _lacks_gain(own.source)]
    names = list(dict.fromkeys(own.source.transmitter for own in gainless))
    if len(names) > 1 and _changed(result, _with_isotropic_antennas, gainless).verdict.passes:
        yield f"Declare the antenna gain of {listed(names)}: with 0 dBi for each, the device passes."
    for key, value, remedy in result.rule_set.allowances:
        if getattr(result.condition, key) != value and _passes_with(result, key, value):
            yield f'The device passes if {remedy}: "{key}: {value}".'
    for other in rule_sets:
        is_alternative = other.regulator == result.rule_set.regulator and other.name != result.rule_set.name
        if is_alternative and other.editions_differ and not other.superseded:
            yield from _under(other, result, declaration)


def _lacks_gain(source: Source) -> bool:
    """A coil that is known only by a radiated level lacks its conducted power instead."""
    is_radiated_coil = is_coil_band(source.declared) and not source.conducted_mw
    return source.has_power and source.gain_dbi is None and not is_radiated_coil


def _with_isotropic_antennas(exposure: Exposure) -> Exposure:
    return exposure._replace(source=exposure.source.with_gain(array_factor_db(exposure.source)))


def _passes_with(result: Result, key: str, value: str) -> bool:
    condition = result.condition.model_copy(update={key: value})
    return _changed(result, lambda exposure: exposure._replace(condition=condition)).verdict.passes


def _under(other: RuleSet, result: Result, declaration: Declaration) -> Iterator[str]:
    """The device under the regulator's other procedure: as it is, or else with its coils' power declared."""
    sources = sources_of(declaration.radios)

    def attempt(changed: Sequence[Source]) -> Trial:
        judged = judge_conditions(other, declaration, changed)
        left = min(room(item) for each in judged for item in each.items)
        return Trial(all(each.verdict.passes for each in judged), left)

    passes = f"The device passes under {other.edition}, which a filing may follow instead"
    how = "" if other.name in declaration.rules else f': "{other.name}" under "rules"'
    if attempt(sources).passes:
        yield f"{passes}{how}."
    elif coils := [
        own.source for own in result.sources if is_calculated(own) and lacks_coil_power(own.source)
    ]:
        names, span_dbm = [coil.name for coil in coils], coil_power_span_dbm(coils)
        most = greatest_db(
            lambda dbm: attempt([with_coil_power(s, dbm) if s.name in names else s for s in sources]),
            span_dbm[0],
            1,
            span_dbm,
        )
        if most is not None:
            yield (
                f"{passes}, if you declare the conducted power into the coil ({some(names)}), "
                f"up to {decibels(most)} dBm with tune-up{how}."
            )


def _subject(modes: Sequence[SourceResult]) -> str:
    if len(modes) == 1:
        return modes[0].name
    return f"{modes[0].source.transmitter}, in {len(modes)} modes ({some(own.source.mode for own in modes)})"


def _patient(result: Result, transmitter: str, groups: Sequence[GroupResult]) -> Patient | None:
    """The calculated modes that fail, by themselves or when on air beside the partners."""
    modes = result.by_transmitter[transmitter]
    at_fault = [own for own in modes if is_calculated(own) and not trial(result, [own], groups).passes]
    ids = {id(own) for own in at_fault}
    others = [own for own in modes if id(own) not in ids]
    siblings = [Sender(result.rule_set, others)] if others else []
    return Patient(result, at_fault, groups=groups, siblings=siblings) if at_fault else None


def _for_modes(result: Result, modes: Sequence[SourceResult]) -> str:
    worst, name = max(modes, key=severity), modes[0].source.transmitter
    options, caveat, groups = [], "", groups_of(result, name)
    if is_calculated(worst):
        patient = _patient(result, name, groups)
        assert patient, "a mode that fails is at fault"
        options = changes(patient)
        if options and len(patient.modes) > len(modes):
            caveat = f" For its group's sake, the same goes for {_subject(patient.modes)}."
        if groups and not options:
            options = changes(Patient(result, modes, groups=(), siblings=()))
            if options:
                caveat = " That clears this source by itself; its group must pass as well."
    options += open_evaluations(result, worst)
    return f"{'; or '.join(options) or 'these rules give no limit for it, so ask the regulator'}.{caveat}"


def _for_group(result: Result, group: GroupResult) -> str:
    ratios = {term.source.transmitter: term.ratio for term in group.tightest.terms} if group.tightest else {}
    found = []
    # A member that has no term comes first, then the one that brings the most.
    for name in sorted(group.transmitters, key=lambda name: -ratios.get(name, math.inf)):
        patient = _patient(result, name, groups_of(result, name))
        if patient and (own := changes(patient)):
            found.append((not own[0].startswith("declare"), f"for {_subject(patient.modes)} {own[0]}"))
    options = [text for _, text in sorted(found, key=lambda each: each[0])[:2]]
    options.append("keep these transmitters from sending together")
    if group.verdict is Verdict.EVALUATION_REQUIRED:
        options.append("have their combined exposure evaluated")
    return f"{'; or '.join(options)}."


def _for_device(result: Result) -> list[str]:
    """Transmitters with an evaluated result stay as they are."""
    free = [
        own for modes in result.by_transmitter.values() if all(map(is_calculated, modes)) for own in modes
    ]

    def attempt(change: ExposureChange) -> Trial:
        judged = _changed(result, change, free)
        return Trial(judged.verdict.passes, min(map(room, judged.items)))

    def lowered(db: float) -> Trial:
        return attempt(lambda exposure: exposure._replace(source=exposure.source.with_more_power(db)))

    def moved(cm: float) -> Trial:
        return attempt(lambda exposure: exposure.at(max(cm, exposure.distance_cm)))

    if not free:
        return []
    which = (
        "every source" if len(free) == len(result.sources) else "every transmitter with no evaluated result"
    )
    left, now_cm = min(map(room, result.items)), min(own.exposure.distance_cm for own in free)
    change_db = greatest_db(lowered, 0, left, (-100, 0))
    separation_cm = least_cm(moved, now_cm=now_cm, room=left, span_cm=(now_cm, math.inf))
    options = [f"the power of {which} is lowered by {decibels(-change_db)} dB"] if change_db else []
    if separation_cm:
        options.append(f"{which} is at least {length(separation_cm)} from people")
    return options
