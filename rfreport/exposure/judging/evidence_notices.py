"""Warnings about evaluated results."""

from collections.abc import Iterator, Sequence

from rfreport.declaration.models.transmitter import Evaluated
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Notice, itemised, some
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import evaluated, unused_results
from rfreport.exposure.methods.scaling import scaled
from rfreport.limits.verdict import FAIL
from rfreport.notation import length, percent

_CHECK_OF = {
    "sar": "evaluated-sar",
    "sar_10g": "evaluated-sar",
    "power_density": "evaluated-density",
    "e_field": "evaluated-field",
}


def about_evidence(declaration: Declaration, results: Sequence[Result]) -> Iterator[Notice]:
    yield from dict.fromkeys(_unused(results))
    evaluated_here = [own for result in results for own in result.sources if own.exposure.evaluated]
    yield from _stale(evaluated_here)
    if len(declaration.conditions) > 1:
        yield from _shared_by_conditions(evaluated_here)
    yield from _shared_by_modes(evaluated_here)
    yield from _missed(results)


def _missed(results: Sequence[Result]) -> Iterator[Notice]:
    names: dict[Notice, list[str]] = {}
    for item in (item for result in results for item in result.items):
        for check in item.checks.values() if isinstance(item, SourceResult) else item.checks:
            if check.rule.if_missed and check.outcome == FAIL:
                names.setdefault(check.rule.if_missed, []).append(item.name)
    yield from (Notice(each.code, f"{each.message}: {some(own)}.") for each, own in names.items())


def _stale(judged: Sequence[SourceResult]) -> Iterator[Notice]:
    lines = {}
    for own in judged:
        assert own.exposure.evaluated
        here = scaled(own.exposure.evaluated, own.source)
        if here.why_stale:
            figures = f" In proportion, {here.summary}." if here.rise.power_db else ""
            lines[own.name] = f"{own.name}: {here.why_stale}.{figures}"
    if lines:
        heading = "An evaluated result gives no pass at the declared power and antenna."
        yield Notice("stale-result", itemised(heading, list(lines.values())))


def _unused(results: Sequence[Result]) -> Iterator[Notice]:
    by_rule_set: dict[str, list[str]] = {}
    for result in results:
        for own in result.sources:
            check = own.checks[unused_results.NAME]
            if check.comparison:
                over = ""
                if check.outcome == FAIL:
                    over = " It is over the nearest limit of its kind, so there is no pass."
                lines = by_rule_set.setdefault(result.rule_set.title, [])
                lines.append(f"{own.name}: {check.comparison.remark} {_why(own)}{over}")
    for title, lines in by_rule_set.items():
        distinct = list(dict.fromkeys(lines))
        more = f" So it is for {len(distinct) - 3} more." if len(distinct) > 3 else ""
        yield Notice(
            "unused-evidence", f"No check of {title} uses a declared result. {' '.join(distinct[:3])}{more}"
        )


def _why(own: SourceResult) -> str:
    reasons = [
        _reason(own, result, key)
        for result in own.exposure.unused
        for key in _CHECK_OF
        if getattr(result, key)
    ]
    return " ".join(f"{reason[0].upper()}{reason[1:]}." for reason in dict.fromkeys(reasons))


def _reason(own: SourceResult, result: Evaluated, key: str) -> str:
    if result in own.source.left_over:
        return "every mode has a result of its own, or declines this one"
    offered = own.exposure.evaluated
    if offered is None or offered.condition != result.condition:
        return "every condition has a result of its own"
    reason = own.checks[_CHECK_OF[key]].reason or ""
    if key == "power_density" and result.distance and result.distance.value > own.exposure.distance_cm > 0:
        growth = (result.distance.value / own.exposure.distance_cm) ** 2
        there = own.checks[_CHECK_OF[key]].rule.apply(own.exposure.at(result.distance.value))
        if there.ratio * growth > 1:
            at = length(own.exposure.distance_cm)
            return (
                f"{reason}; by the inverse square law it would be {percent(there.ratio * growth)} of the "
                f"limit at {at}"
            )
    return reason


def _shared_by_conditions(judged: Sequence[SourceResult]) -> Iterator[Notice]:
    for_all = [(own, result) for own in judged if (result := own.exposure.evaluated) and not result.condition]
    parts: dict[str, set[bool]] = {}
    for own, result in for_all:
        if own.checks["evaluated-sar"].comparison and not result.sar_10g:
            parts.setdefault(own.name, set()).add(own.exposure.extremity)
    if names := some(name for name, kinds in parts.items() if len(kinds) > 1):
        message = (
            "One reported SAR serves as both the 1 g and the 10 g value, which holds only if it is the 1 g "
            f"value: {names}."
        )
        yield Notice("shared-result", f'{message}\n  Give each SAR its "condition".')
    if names := some(
        own.name for own, result in for_all if not result.distance and len(parts.get(own.name, ())) < 2
    ):
        message = f"One evaluated result serves every condition: {names}."
        yield Notice("shared-result", f'{message}\n  If it should not, give its "condition".')


def _shared_by_modes(judged: Sequence[SourceResult]) -> Iterator[Notice]:
    """A result holds for the antenna that it was taken with."""
    gains: dict[tuple[str, str], set[float | None]] = {}
    for own in judged:
        if evaluated.is_used(own.checks):
            gains.setdefault((own.source.transmitter, repr(own.exposure.evaluated)), set()).add(
                own.source.gain_dbi
            )
    if names := some(transmitter for (transmitter, _), own in gains.items() if len(own) > 1):
        message = (
            "One evaluated result serves modes with different antenna gains, and must be that of the "
            f"worst: {names}."
        )
        yield Notice("shared-result", f"{message}\n  If it is not, give it to its own mode.")
