"""Calculated figures that are over a limit, and yet decide no verdict. A report must own up to each."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.exposure.engine.check import ESTIMATE, HEATING, Check
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import calculated, farther_out
from rfreport.limits.verdict import FAIL, Verdict
from rfreport.notation import length, share


class Overshoot(NamedTuple):
    # Of the source or group.
    name: str
    title: str
    ratio: float
    # None for a sum.
    distance_cm: float | None = None
    # The title of the check that shows the limit to be met all the same, if one does.
    answered_by: str = ""


def overshoots(result: Result) -> Iterator[Overshoot]:
    """The greatest of each source, and of each group that no member accounts for."""
    accounted = set()
    for own in result.sources:
        if check := _greatest_miss(own):
            answers = (c for c in own.checks.values() if c.shows is Verdict.COMPLIANT)
            answer = next((c.rule.title for c in answers if c.rule.effect == HEATING), "")
            yield Overshoot(own.name, check.rule.title, check.ratio, check.distance_cm, answer)
            if not answer:
                accounted.add(own.source.transmitter)
    for group in result.groups:
        for total in group.checks:
            is_estimated = total.weight is ESTIMATE and total.rule.weight.missed is not None
            if is_estimated and total.outcome == FAIL and accounted.isdisjoint(group.transmitters):
                yield Overshoot(group.name, total.rule.title, total.ratio)


def unanswered(result: Result) -> list[Overshoot]:
    """The overshoots that no evaluation answers. A pass beside one of them rests on an exemption alone."""
    return [each for each in overshoots(result) if not each.answered_by]


def _greatest_miss(own: SourceResult) -> Check | None:
    checks = list(own.checks.values())
    if own.exposure.portable:
        # People are also farther out, where a portable loop has an estimate.
        checks += farther_out.as_a_mobile_loop(own.exposure, own.checks)
    missed = (c for c in checks if c.rule.name in calculated.NAMES and c.outcome == FAIL and not c.shows)
    return max(missed, key=lambda check: check.ratio, default=None)


def estimate_text(overshoot: Overshoot) -> str:
    where = f" at {length(overshoot.distance_cm)}" if overshoot.distance_cm else ""
    return f"the {overshoot.title.lower()} of {overshoot.name}{where} (ratio {share(overshoot.ratio)})"
