"""Warnings that follow from the results.

The first line of a message is fit for a report. Any other tells the declarer what to do.
"""

from collections.abc import Iterator

from rfreport.arithmetic import SLACK, round_down, to_db
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Notice, listed, some
from rfreport.exposure.engine.check import ESTIMATE
from rfreport.exposure.judging.claims import about_claims
from rfreport.exposure.judging.evidence_notices import about_evidence
from rfreport.exposure.judging.fates import Fact, Fate, facts
from rfreport.exposure.judging.population_notices import about_population
from rfreport.exposure.judging.result import Result, with_groups
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import calculated, evaluated, loops
from rfreport.exposure.methods.dish import dishes
from rfreport.exposure.methods.power_density import power_density
from rfreport.limits.verdict import FAIL
from rfreport.notation import exact, length, percent
from rfreport.sources.source import Source


def notices(
    declaration: Declaration,
    sources: tuple[Source, ...],
    results: tuple[Result, ...],
) -> Iterator[Notice]:
    yield from _about_rule_sets(results)
    yield from _about_sources(sources, results)
    yield from _about_powers(results)
    yield from about_population(results)
    yield from about_evidence(declaration, results)
    yield from about_claims(results)
    yield from _about_groups(declaration, results)
    yield from _about_facts(declaration, results)


def _about_rule_sets(results: tuple[Result, ...]) -> Iterator[Notice]:
    rule_sets = list(dict.fromkeys(result.rule_set for result in results))
    yield from (Notice("superseded-rules", rules.superseded) for rules in rule_sets if rules.superseded)
    for rules in dict.fromkeys(result.rule_set for result in results if not result.sources):
        yield Notice("empty-market", f"No transmitter is for {rules.market}, so there is no pass for it.")
    for regulator in dict.fromkeys(rules.regulator for rules in rule_sets):
        editions = [
            rules.edition for rules in rule_sets if rules.regulator == regulator and not rules.superseded
        ]
        if len(editions) > 1:
            message = f"{listed(editions)} are both assessed. A filing with the {regulator} follows only one."
            yield Notice("mixed-procedures", message)


def _about_sources(sources: tuple[Source, ...], results: tuple[Result, ...]) -> Iterator[Notice]:
    predicted = [
        own
        for result in results
        for own in result.sources
        if any(check.weight.met for check in calculated.by_distance(own.checks))
    ]
    if near := some(own.name for own in predicted if own.exposure.distance_cm < own.source.reactive_range_cm):
        message = f"The separation is inside λ/2π, where the far-field formula is only an estimate: {near}."
        missed = (
            own.name
            for own in predicted
            if any(c.weight is ESTIMATE and c.outcome == FAIL for c in own.checks.values())
        )
        if over := some(missed):
            message += f" It is over the limit for: {over}."
        yield Notice("near-field", message)
    if over := some(source.name for source in sources if (source.service_margin_db or 0) < -SLACK):
        yield Notice(
            "radiated-limit", f"The radiated power on air is above the declared service limit: {over}."
        )
    if odd := some(
        source.name
        for source in sources
        if any(not 0.1 <= d.efficiency_from_gain <= 1 for d in dishes(source, 1))
    ):
        yield Notice(
            "implausible", f"Gain and diameter do not fit one dish (efficiency outside 10 to 100 %): {odd}."
        )


def _about_powers(results: tuple[Result, ...]) -> Iterator[Notice]:
    judged = [(result, own) for result in results for own in result.sources]
    derived = (own for _, own in judged if not own.source.declared.conducted and own.source.conducted_mw)
    if names := some(own.name for own in derived if loops.is_in_band(own.source)):
        message = (
            "Below 30 MHz the power that drives a loop may be far above what is derived here from its "
            f'radiated level: {names}.\n  Declare "conducted", if it is known.'
        )
        yield Notice("derived-power", message)
    if lines := [line for result, own in judged if (line := _gain_allowed(result, own))]:
        message = f"No antenna gain is declared, so the power density could not be calculated: {some(lines)}."
        yield Notice("gain-unknown", f'{message}\n  Declare "gain".')
    stretched = []
    for result, own in judged:
        declared, rule_set = own.source.declared.duty_cycle, result.rule_set
        if declared and own.source.duty != declared.fraction:
            minutes = rule_set.density_limits.averaging(own.source, own.exposure.population).value
            stretched.append(
                f"{own.name}, {percent(own.source.duty)} of {rule_set.regulator}'s {exact(60 * minutes, 3)} s"
            )
    if names := some(stretched):
        yield Notice(
            "averaging-time", f"A duty cycle counts in the worst averaging time, not as declared: {names}."
        )


def _gain_allowed(result: Result, own: SourceResult) -> str:
    """Where only conducted power is known: the gain up to which the density would pass too."""
    source, exposure = own.source, own.exposure
    lacks_only_gain = source.conducted_mw and not source.eirp_mw
    if not lacks_only_gain or evaluated.is_used(own.checks) or exposure.category == "implant":
        return ""
    there = exposure.as_mobile_at(max(exposure.distance_cm, MOBILE_FROM_CM))._replace(
        source=source.with_gain(0)
    )
    found = power_density(there, result.rule_set.density_limits)
    if isinstance(found, str) or there.distance_cm < result.rule_set.calculates_from_cm(source):
        return ""
    most_dbi = round_down(to_db(found.limit / found.value), 1)
    return f"{own.name} is within the limit at {length(there.distance_cm)} only up to {exact(most_dbi)} dBi"


def _about_groups(declaration: Declaration, results: tuple[Result, ...]) -> Iterator[Notice]:
    if not declaration.ungrouped:
        return
    message = (
        f"No group names {some(declaration.ungrouped)}, so no sum includes it: it is taken to send alone."
    )
    # At worst the ungrouped transmitters send together with a declared group, so each group is tried.
    named: list[tuple[str, ...]] = [
        (radio.name,) for radio in declaration.radios if radio.name not in declaration.ungrouped
    ]
    joined = [(*group, *declaration.ungrouped) for group in declaration.groups or named or [()]]
    failing = [
        result.rule_set.regulator
        for result in results
        if result.verdict.passes
        and not with_groups(result.rule_set, result.sources, joined, result.spacing_cm).verdict.passes
    ]
    if failing:
        message += (
            f" If it sends with the others, the device has no pass from {listed(dict.fromkeys(failing))}."
        )
    hint = (
        'Add it to a group under "simultaneous", or give it a group of its own: '
        f"[{declaration.ungrouped[0]}]."
    )
    yield Notice("sends-alone", f"{message}\n  {hint}")


def _about_facts(declaration: Declaration, results: tuple[Result, ...]) -> Iterator[Notice]:
    unused: dict[tuple[str, str], list[Fact]] = {}
    for fact in facts(declaration, results):
        if fact.fate is Fate.UNUSED:
            unused.setdefault((fact.key.partition(".")[0], fact.reason), []).append(fact)
    for (key, reason), alike in unused.items():
        where = f"{alike[0].place}: " if alike[0].place else ""
        subjects = some(fact.subject for fact in alike)
        yield Notice("unused-input", f'{where}"{key}" of {subjects} plays no part: {reason}.')
