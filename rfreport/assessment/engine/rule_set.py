"""One edition of one regulator's rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.engine.check import HEATING, Rule
from rfreport.assessment.engine.density_limits import DensityLimits
from rfreport.assessment.engine.sums import SumRule
from rfreport.sources.source import Exposure, Source

_ONLY_HEATING = frozenset({HEATING})


class Regulator(NamedTuple):
    name: str
    # The key under `device` that holds its identifier, and what that is called.
    id_key: str
    id_label: str


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleSet:
    name: str
    regulator: Regulator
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
        return f"{self.regulator.name}, {self.edition}"
