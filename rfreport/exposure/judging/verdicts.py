"""How checks decide a verdict, whether on a source or on a group."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from rfreport.exposure.engine.check import EVALUATION, Check
from rfreport.exposure.engine.sums import SumCheck
from rfreport.limits.verdict import FAIL, Verdict, worst

C = TypeVar("C", Check, SumCheck)


def objects(check: Check | SumCheck) -> bool:
    """Whether the check is missed, and is of a kind whose miss forbids a pass by any route."""
    return check.outcome == FAIL and check.weight.missed is not None


def binds(check: Check | SumCheck) -> bool:
    """Whether the check could have overturned a pass. A guard counts only if it is missed."""
    return check.weight is EVALUATION or objects(check)


def decide(checks: Iterable[C], effects: frozenset[str]) -> tuple[Verdict, tuple[C, ...]]:
    """The verdict, and for each effect the check that decides it, if any does."""
    applying = [check for check in checks if check.reason is None]
    verdicts = [check.weight.missed for check in applying if check.outcome == FAIL and check.weight.missed]
    bases = []
    for effect in sorted(effects):
        verdict, basis = _on_effect([check for check in applying if check.rule.effect == effect])
        verdicts.append(verdict)
        if basis:
            bases.append(basis)
    return worst(verdicts), tuple(bases)


def _on_effect(checks: list[C]) -> tuple[Verdict, C | None]:
    shown = [(verdict, check) for check in checks if (verdict := check.shows)]
    against = [each for each in shown if not each[0].passes]
    missed = [check for check in checks if check.weight.met and check.outcome == FAIL]
    verdict = worst(verdict for verdict, _ in against)
    # A guard decides only where it takes a pass away, or nothing else applies.
    takes_a_pass_away = len(shown) > len(against)
    if against and (verdict is Verdict.EXCEEDS or takes_a_pass_away or not missed):
        return max(against, key=lambda each: (each[0].rank, each[1].ratio))
    if not shown or against:
        return Verdict.EVALUATION_REQUIRED, min(missed, key=lambda check: check.ratio) if missed else None
    return min(shown, key=_preference) if len(shown) > 1 else shown[0]


def _preference(shown: tuple[Verdict, Check | SumCheck]) -> tuple[int, bool, float]:
    """Of two routes that pass alike, rest on one whose values have been seen."""
    verdict, check = shown
    return verdict.rank, any(cell.recalled for cell in check.cited), check.ratio


def tightest(checks: Iterable[C], bases: Sequence[C], effects: frozenset[str]) -> C | None:
    """The check whose margin counts. None where some effect could not be judged at all."""
    binding: list[C] = [check for check in checks if binds(check)]
    if len(bases) < len(effects) and not any(map(objects, binding)):
        return None
    candidates: list[C] = list(bases) + binding
    worst_shown: list[C] = [check for check in candidates if check.shows is Verdict.EXCEEDS] or candidates
    return max(worst_shown, key=lambda check: check.ratio) if worst_shown else None
