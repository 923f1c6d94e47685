"""One edition of one regulator's rules."""

from collections.abc import Callable
from dataclasses import dataclass, field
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


class Terms(NamedTuple):
    """The regulator's words for who is exposed, and for a pass that needs no evaluation."""

    general: str = "general population (uncontrolled)"
    occupational: str = "occupational (controlled)"
    exempt: str = "Exempt"
    # These end the sentences "The device is" and "This rests on".
    is_exempt: str = "exempt from routine RF exposure evaluation"
    exemption: str = "an exemption from routine evaluation"

    def population(self, name: str) -> str:
        return self.general if name == "general" else self.occupational


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleSet:
    name: str
    market: str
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
    # Whether the regulator's other rule sets can give another verdict, and not just another citation.
    editions_differ: bool = True
    # For each standard that not every report cites: the words with which its clauses start.
    called_for_by: dict[str, str] = field(default_factory=dict)
    # Where a source meets a population's limit, if that is not found by the shared method.
    boundary_cm: Callable[[Exposure, str], float | None] | None = None
    # Nearer than this, a calculation gives no pass.
    calculates_from_cm: Callable[[Source], float] = lambda _: 0.0
    # By population, where SAR does not end at 6 GHz.
    sar_up_to_mhz: dict[str, float] = field(default_factory=dict)
    terms: Terms = field(default_factory=Terms)

    @property
    def routes(self) -> list[str]:
        """The names of the checks that can give a pass."""
        return [rule.name for rule in self.rules if rule.weight.met] + [
            each.name for each in self.sums if each.weight.met
        ]

    @property
    def title(self) -> str:
        return f"{self.regulator}, {self.edition}"
