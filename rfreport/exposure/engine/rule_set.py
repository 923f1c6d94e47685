"""One edition of one regulator's rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.exposure.engine.check import HEATING, Rule
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.engine.sums import SumRule
from rfreport.sources.source import Exposure, Source

_ONLY_HEATING = frozenset({HEATING})


class Allowance(NamedTuple):
    """A more lenient choice that the rules allow, and that a key of the exposure condition makes."""

    key: str
    value: str
    # Ends the sentence "The device passes if".
    remedy: str


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleSet:
    name: str
    regulator: str
    # Tells it from the regulator's other rule sets.
    edition: str
    standards: tuple[str, ...]
    rules: tuple[Rule, ...]
    sums: tuple[SumRule, ...]
    density_limits: DensityLimits
    # Separations under 20 cm just beyond which a rule ends, or turns stricter.
    last_separations_cm: tuple[float, ...] = ()
    effects: Callable[[Source], frozenset[str]] = lambda _: _ONLY_HEATING
    # Why a source must meet the general-population limits whoever is exposed; empty if it need not.
    never_occupational: Callable[[Exposure], str] = lambda _: ""
    allowances: tuple[Allowance, ...] = ()
    # Why it should not be filed, if it should not.
    superseded: str = ""

    @property
    def routes(self) -> list[str]:
        """The names of the checks that can give a pass."""
        return [rule.name for rule in self.rules if rule.weight.met] + [
            each.name for each in self.sums if each.weight.met
        ]

    @property
    def title(self) -> str:
        return f"{self.regulator}, {self.edition}"
