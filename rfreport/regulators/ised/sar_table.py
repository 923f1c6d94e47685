"""Reads the SAR exemption table between its rows and columns."""

from bisect import bisect_right
from functools import lru_cache
from typing import NamedTuple

from rfreport.limits.limit_table import Cell, Grid
from rfreport.notation import exact, figure
from rfreport.values.quantities import Band
from rfreport.working import Step


class Interpolation(NamedTuple):
    """A point on the straight line through two entries. If they are the same, it has their value."""

    at: float
    first: tuple[float, float]
    second: tuple[float, float]

    @property
    def value(self) -> float:
        (x0, y0), (x1, y1) = self.first, self.second
        return y0 if x0 == x1 else y0 + (y1 - y0) * (self.at - x0) / (x1 - x0)

    @property
    def formula(self) -> str:
        (x0, y0), (x1, y1) = self.first, self.second
        start, end = (exact(y, 4) for y in (y0, y1))
        if x0 == x1:
            return f"{start} mW"
        share = f"frac[{exact(self.at)} − {exact(x0)}][{exact(x1)} − {exact(x0)}]"
        return f"{start} + ({end} − {start}) × {share} = {figure(self.value)} mW"


class TableLimit(NamedTuple):
    frequency_mhz: float
    # Between rows, for each column used; then between those columns.
    by_column: dict[float, Interpolation]
    across: Interpolation
    cited: tuple[Cell, ...]

    def steps(self) -> list[Step]:
        at = f"{exact(self.frequency_mhz)} MHz"
        lines = [Step(f"Limit at {at}, {exact(mm)} mm", line.formula) for mm, line in self.by_column.items()]
        if len(lines) > 1:
            lines.append(Step(f"Limit at {exact(self.across.at)} mm", self.across.formula))
        return lines


def _neighbours(axis: tuple[float, ...], at: float) -> tuple[int, int]:
    below = max(0, bisect_right(axis, at) - 1)
    return (below, below) if at <= axis[below] or below == len(axis) - 1 else (below, below + 1)


def _limit_at(table: Grid, mhz: float, distance_mm: float, interpolate: bool) -> TableLimit:
    frequencies, distances = table.frequencies_mhz, table.distances_mm
    rows, (near, far) = _neighbours(frequencies, mhz), _neighbours(distances, distance_mm)
    if mhz > frequencies[-1]:
        # No row reaches 6 GHz. The last slope falls in every column, so it is stricter than the last row.
        rows = (len(frequencies) - 2, len(frequencies) - 1)
    columns = (near, far if interpolate else near)
    by_column = {
        distances[column]: Interpolation(
            mhz, *((frequencies[row], table.cell(row, column).value) for row in rows)
        )
        for column in columns
    }
    across = Interpolation(
        distance_mm, *((distances[column], by_column[distances[column]].value) for column in columns)
    )
    cited = dict.fromkeys(table.cell(row, column) for row in rows for column in columns)
    return TableLimit(mhz, by_column, across, tuple(cited))


@lru_cache(maxsize=4096)
def lowest_limit(table: Grid, band: Band, distance_mm: float, interpolate: bool) -> TableLimit:
    """Columns rise and fall with frequency, so any row inside the band may be the worst."""
    inside = [mhz for mhz in table.frequencies_mhz if band.low_mhz < mhz < band.high_mhz]
    candidates = dict.fromkeys((band.low_mhz, *inside, band.high_mhz))
    return min(
        (_limit_at(table, mhz, distance_mm, interpolate) for mhz in candidates),
        key=lambda limit: limit.across.value,
    )
