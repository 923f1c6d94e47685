"""What is known of a source beyond the separation, where people may also be."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import ESTIMATE, EVALUATION, GUARD, HEATING, Check, Comparison, Rule
from rfreport.exposure.methods import evaluated, loops
from rfreport.limits.verdict import FAIL, Verdict
from rfreport.notation import length
from rfreport.sources.source import Exposure
from rfreport.working import Step

NAME = "farther-out"


def rule(clause: str, others: Sequence[Rule]) -> Rule:
    heating = [each for each in others if each.effect == HEATING]
    return Rule(
        name=NAME,
        title="Exposure farther out",
        clause=clause,
        weight=GUARD,
        symbol="Share of limit",
        unit="",
        statement="People may be anywhere beyond the separation. So a source has no pass if it is over a "
        "limit farther out, where it would be judged as a mobile source or was evaluated.",
        test=partial(_test, heating),
        reads=frozenset({"aperture", "ground_reflection"}),
        is_rare=True,
    )


def _test(rules: Sequence[Rule], exposure: Exposure) -> Comparison | str:
    if exposure.evaluated and any(r.apply(exposure).comparison for r in rules if r.name in evaluated.NAMES):
        return "the evaluated result is the better evidence"
    found = [check for there in _places(exposure) for check in _telling(rules, there)]
    if not found:
        return "nothing more is known farther out"
    worst = max(found, key=lambda check: check.ratio)
    assert worst.comparison
    return Comparison(
        value=worst.ratio,
        limit=1.0,
        frequency_mhz=worst.comparison.frequency_mhz,
        distance_cm=worst.distance_cm,
        cited=worst.cited,
        steps=partial(_working, worst),
        remark=f"{worst.rule.title} at {length(round(worst.distance_cm, 1))}.",
    )


def _places(exposure: Exposure) -> Iterator[Exposure]:
    """Where a stricter way of judging begins, and where a result was taken."""
    if exposure.category == "implant":
        return
    if exposure.portable:
        yield exposure.as_mobile_at(MOBILE_FROM_CM)
    if loops.is_inside(exposure):
        yield exposure.as_mobile_at(exposure.source.reactive_range_cm)
    result = exposure.evaluated
    if result and result.distance and result.distance.value > exposure.distance_cm:
        yield exposure.at(result.distance.value)


def _telling(rules: Sequence[Rule], there: Exposure) -> list[Check]:
    """The evaluations there; and an estimate that fails, unless the source passes there all the same."""
    checks = [each.apply(there) for each in rules]
    estimates_count = not there.portable and not any(check.shows is Verdict.EXEMPT for check in checks)

    def is_failed_estimate(check: Check) -> bool:
        return check.weight is ESTIMATE and check.outcome == FAIL

    return [c for c in checks if c.weight is EVALUATION or (estimates_count and is_failed_estimate(c))]


def as_a_mobile_loop(exposure: Exposure, checks: Mapping[str, Check]) -> list[Check]:
    """The heating routes of a loop that has no evaluated result, at the separation or else at 20 cm."""
    if exposure.category == "implant" or not loops.is_in_band(exposure.source) or evaluated.is_used(checks):
        return []
    there = exposure.as_mobile_at(max(exposure.distance_cm, MOBILE_FROM_CM))
    rules = (check.rule for check in checks.values())
    return [each.apply(there) for each in rules if each.effect == HEATING and each.weight.met]


def _working(check: Check) -> list[Step]:
    *steps, result = check.working()
    return [*steps, Step(f"At {length(round(check.distance_cm, 1))}", result.formula)]
