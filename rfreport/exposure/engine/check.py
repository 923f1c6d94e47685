"""What a rule is, and what it returns."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from rfreport.arithmetic import at_most
from rfreport.errors import Notice
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS, Verdict
from rfreport.notation import against, share
from rfreport.sources.source import Exposure
from rfreport.working import Step

# The two effects that limits guard against. Each is judged by itself.
HEATING, NERVE = "heating", "nerve stimulation"
# The symbol of a rule whose ratio is one of amplitudes, not of powers.
FIELD_RATIO = "Field ratio"


class Weight(NamedTuple):
    """What a check shows if it is met, and if it is missed. None: nothing."""

    met: Verdict | None
    missed: Verdict | None

    def shows(self, outcome: str) -> Verdict | None:
        if outcome == PASS:
            return self.met
        return self.missed if outcome == FAIL else None


EXEMPTION = Weight(Verdict.EXEMPT, None)
EVALUATION = Weight(Verdict.COMPLIANT, Verdict.EXCEEDS)
# A figure that may lie far above the true exposure.
ESTIMATE = Weight(Verdict.COMPLIANT, None)
# A fact that cannot give a pass, but can take one away.
GUARD = Weight(None, Verdict.EVALUATION_REQUIRED)
INFORMATION = Weight(None, None)


@dataclass(frozen=True, kw_only=True, slots=True)
class Comparison:
    """A value against its limit. Working and details are put together only when someone asks."""

    value: float
    limit: float
    cited: tuple[Cell, ...]
    frequency_mhz: float | None = None
    steps: Callable[[], list[Step]] = list
    # A choice or substitution that a reader must be told of.
    remark: str = ""
    # Further figures, by their names in the JSON.
    details: Callable[[], dict[str, float | None]] = dict
    # Stands in for value / limit where a prescribed rounding has made the value zero.
    finer_ratio: float | None = None
    # Decimal places of the value, where the rule prescribes them.
    places: int | None = None
    # Replaces the rule's own weight for this comparison.
    weight: Weight | None = None
    # The distance that the value is for, if that is not the separation.
    distance_cm: float | None = None

    def with_remark(self, remark: str) -> "Comparison":
        return replace(self, remark=f"{self.remark} {remark}".strip())


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    name: str
    title: str
    clause: str
    weight: Weight
    symbol: str
    unit: str
    statement: str
    # Returns the comparison, or the reason why the rule does not apply.
    test: Callable[[Exposure], Comparison | str]
    effect: str = HEATING
    # The declared keys that it takes in, beside frequency, power, gain, separation and population.
    reads: frozenset[str] = frozenset()
    # Whether the rule is for so rare a kind of source that nobody needs telling why it does not apply.
    is_rare: bool = False
    # The warning that a miss raises, where it decides no verdict. The sources' names are added to it.
    if_missed: Notice | None = None
    # The names of the details that it has beyond those of other rules of its name.
    more_details: tuple[str, ...] = ()

    def apply(self, exposure: Exposure) -> "Check":
        found = self.test(exposure)
        if isinstance(found, str):
            return Check(self, exposure, outcome=NOT_APPLICABLE, reason=found)
        outcome = PASS if at_most(found.value, found.limit) else FAIL
        ratio, weight = found.finer_ratio or found.value / found.limit, found.weight or self.weight
        return Check(self, exposure, outcome=outcome, ratio=ratio, weight=weight, comparison=found)


class Check(NamedTuple):
    rule: Rule
    exposure: Exposure
    outcome: str
    ratio: float = 0.0
    weight: Weight = INFORMATION
    comparison: Comparison | None = None
    reason: str | None = None

    @property
    def shows(self) -> Verdict | None:
        return self.weight.shows(self.outcome)

    @property
    def distance_cm(self) -> float:
        return (self.comparison and self.comparison.distance_cm) or self.exposure.distance_cm

    @property
    def cited(self) -> tuple[Cell, ...]:
        return self.comparison.cited if self.comparison else ()

    @property
    def unit(self) -> str:
        """A figure that a rule rounds in its own way is a pure number."""
        return "" if self.comparison and self.comparison.places is not None else self.rule.unit

    @property
    def shown(self) -> tuple[str, str]:
        """Value and limit as they are printed."""
        found = self.comparison
        assert found, "only a check that applies has figures"
        if found.places is not None:
            return f"{found.value:.{found.places}f}", f"{found.limit:.{found.places}f}"
        return against(found.value, found.limit)

    def working(self) -> list[Step]:
        if self.comparison is None:
            return []
        (value, limit), unit = self.shown, f" {self.unit}".rstrip()
        sign = "≤" if self.outcome == PASS else ">"
        return [
            *self.comparison.steps(),
            Step("Result", f"{value}{unit} {sign} {limit}{unit}  (ratio {share(self.ratio)})"),
        ]
