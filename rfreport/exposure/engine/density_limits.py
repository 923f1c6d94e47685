"""A regulator's power density limits, in the unit that it prints them in."""

from dataclasses import dataclass

from rfreport.limits.limit_table import Lowest, Piecewise
from rfreport.notation import exact, figure
from rfreport.sources.source import Source
from rfreport.working import Step


@dataclass(frozen=True)
class DensityLimits:
    by_population: dict[str, Piecewise]
    unit: str
    # How many of `unit` make 1 mW/cm².
    scale: float
    # Where the regulator limits the fields at frequencies that are too low to have a density limit.
    low_frequency_fields: Piecewise | None = None

    def limit(self, source: Source, population: str) -> Lowest | None:
        table = self.by_population[population]
        return table.lowest("s", source.band) if table.covers(source.band) else None

    def nearest(self, source: Source, population: str) -> Lowest:
        """As `limit`, with a band that lies outside the table moved to its edge."""
        found = self.by_population[population].nearest("s", source.band)
        assert found, "every row has a density limit"
        return found

    def has_only_field_limits(self, source: Source) -> bool:
        """The band may reach into the first row of densities, which has the same field limits."""
        low, high = self.by_population["general"].edges_mhz[0]
        fields, band = self.low_frequency_fields, source.band
        return fields is not None and fields.range.low_mhz <= band.low_mhz < low and band.high_mhz <= high

    def magnetic_limit(self, source: Source, population: str) -> Lowest | None:
        tables = filter(None, (self.low_frequency_fields, self.by_population[population]))
        found = filter(None, (table.lowest("h", source.band) for table in tables))
        return min(found, key=lambda limit: limit.value, default=None)

    def averaging(self, source: Source, population: str) -> Lowest:
        """The shortest averaging time in the band, in minutes."""
        found = self.by_population[population].nearest("minutes", source.band)
        assert found, "every row has an averaging time"
        return found

    def limit_step(self, limit: Lowest, population: str) -> Step:
        working = self.by_population[population].working(limit)
        return Step(
            f"Limit at {exact(limit.frequency_mhz)} MHz",
            f"S_[lim] = {working}{figure(limit.value)} {self.unit}",
        )
