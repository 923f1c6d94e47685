"""One market's tables, and the standards that its checks cite."""

from dataclasses import dataclass

from rfreport.exposure.engine.check import HEATING, NERVE
from rfreport.limits.data_file import Tables
from rfreport.limits.limit_table import Cell, Piecewise
from rfreport.regulators.icnirp.levels import ReferenceLevels
from rfreport.sources.source import Source

POPULATIONS = ("general", "occupational")
# Heating is limited from the first, and nerve stimulation up to the second.
HEATING_FROM_MHZ, STIMULATION_TO_MHZ = 0.1, 10


@dataclass(frozen=True, eq=False, kw_only=True)
class Scheme:
    # The standard by which fields are assessed, and the one for low power.
    method: str
    low_power_method: str
    levels: ReferenceLevels
    # By population. A market need not have each of these tables.
    stimulation: dict[str, Piecewise]
    heating_divisors: dict[str, Piecewise]
    low_power: Piecewise | None
    # Of both populations, each under a name such as "general_body"; and where each is laid down.
    restrictions: dict[str, Cell]
    restriction_clauses: dict[str, str]
    pulse_factor: Cell
    # The constants that limit the energy of a burst. Empty for a market that has no such limit.
    bursts: dict[str, Cell]

    def sar_up_to_mhz(self, population: str) -> float:
        return self.restrictions[f"{population}_sar_to"].value


def scheme_from(tables: Tables, market: str, *, method: str, low_power_method: str) -> Scheme:
    def by_population(kind: str) -> dict[str, Piecewise]:
        ids = {each: f"{market}-{kind}-{each}" for each in POPULATIONS}
        return {each: tables.piecewise(name) for each, name in ids.items() if name in tables}

    restrictions = {each: tables.constants(f"{market}-restrictions-{each}") for each in POPULATIONS}
    return Scheme(
        method=method,
        low_power_method=low_power_method,
        levels=ReferenceLevels(
            by_population("levels"), unit="W/m²", scale=10, minutes=tables.piecewise(f"{market}-averaging")
        ),
        stimulation=by_population("stimulation"),
        heating_divisors=by_population("heating"),
        low_power=tables.piecewise(name) if (name := f"{market}-low-power") in tables else None,
        restrictions={
            f"{each}_{name}": cell
            for each, table in restrictions.items()
            for name, cell in table.by_name.items()
        },
        restriction_clauses={each: table.clause for each, table in restrictions.items()},
        pulse_factor=tables.constants(f"{market}-pulses")["factor"],
        bursts=tables.constants(name).by_name if (name := f"{market}-bursts") in tables else {},
    )


def effects(source: Source) -> frozenset[str]:
    heats = source.band.high_mhz >= HEATING_FROM_MHZ
    stimulates = source.band.low_mhz <= STIMULATION_TO_MHZ
    return frozenset(effect for effect, holds in ((HEATING, heats), (NERVE, stimulates)) if holds)
