"""Reference levels for S, E, H and B, and a plane wave against all four."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods.evaluated import UT_PER_A_M
from rfreport.limits.limit_table import Lowest, Piecewise
from rfreport.sources.source import Source
from rfreport.values.quantities import Band

FREE_SPACE_OHM = 376.73


class Quantity(NamedTuple):
    symbol: str
    unit: str
    # Its unit as the keys of the JSON spell it.
    key: str
    # A plane wave's value is the root of this times its power density. None for the density itself.
    square_per_w_m2: float | None

    @property
    def column(self) -> str:
        return self.symbol.lower()

    def of(self, s_w_m2: float) -> float:
        return sqrt(self.square_per_w_m2 * s_w_m2) if self.square_per_w_m2 else s_w_m2

    def as_density(self, value: float) -> float:
        return value**2 / self.square_per_w_m2 if self.square_per_w_m2 else value


S = Quantity("S", "W/m²", "w_m2", None)
# Labs work E as √(30 P G) / r, which takes the impedance as 120π. Our E is theirs to the last digit.
E = Quantity("E", "V/m", "v_m", 120 * pi)
H = Quantity("H", "A/m", "a_m", 1 / FREE_SPACE_OHM)
B = Quantity("B", "µT", "ut", UT_PER_A_M**2 / FREE_SPACE_OHM)
QUANTITIES = (S, E, H, B)


def level(table: Piecewise, quantity: Quantity, band: Band) -> Lowest | None:
    """None where the table has no level for that quantity."""
    return table.lowest(quantity.column, band) if quantity.column in table.columns else None


def levels_in(table: Piecewise, band: Band) -> dict[Quantity, Lowest]:
    return {each: found for each in QUANTITIES if (found := level(table, each, band))}


def strictest(levels: dict[Quantity, Lowest]) -> Quantity:
    """The columns are rounded separately, so they differ a little even for a plane wave."""
    return min(levels, key=lambda each: each.as_density(levels[each].value))


@dataclass(frozen=True, kw_only=True)
class ReferenceLevels(DensityLimits):
    """As a limit on power density: the strictest of the four levels, for a plane wave."""

    minutes: Piecewise

    def nearest(self, source: Source, population: str) -> Lowest:
        table = self.by_population[population]
        levels = levels_in(table, table.clipped(source.band))
        quantity = strictest(levels)
        return levels[quantity]._replace(value=quantity.as_density(levels[quantity].value))

    def limit(self, source: Source, population: str) -> Lowest | None:
        covers = self.by_population[population].covers(source.band)
        return self.nearest(source, population) if covers else None

    def averaging(self, source: Source, population: str) -> Lowest:
        found = self.minutes.nearest("minutes", source.band)
        assert found, "every row has an averaging time"
        return found
