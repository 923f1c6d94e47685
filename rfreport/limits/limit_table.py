"""Cited rule data. The same cells are calculated with and printed, so the two cannot differ."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from rfreport.files import digest
from rfreport.notation import exact
from rfreport.values.quantities import Band

# This many digits tell one set of values from another, and are few enough to write in a lab file.
_DIGEST_LENGTH = 16


@dataclass(frozen=True, eq=False)
class Cell:
    """One printed entry. Where it is a number or a power law of frequency, it can be evaluated."""

    table_id: str
    text: str
    recalled: bool = False
    # The words before and after it, for a warning that names it.
    context: tuple[str, str] = ("", "")
    coefficient: float | None = None
    exponent: float = 0.0
    # Whether it is a lab's own value, in place of ours.
    adopted: bool = False

    @property
    def description(self) -> str:
        return self.text.join(self.context)

    @property
    def value(self) -> float:
        assert self.coefficient is not None, f"{self.text} is not a number"
        return self.coefficient

    @property
    def formula(self) -> str:
        """The entry in the notation of `rfreport.working`."""
        return re.sub(r"\^([0-9.]+|\([^)]*\))", lambda power: f"^[{power[1].strip('()')}]", self.text)

    def formula_at(self, frequency: float) -> str:
        return self.formula.replace(" f", " × f").replace("f", exact(frequency))


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    title: str
    clause: str
    edition: str
    # What the seen cells were compared with.
    source: str
    note: str
    headings: tuple[str, ...]
    # A label, then the cells.
    rows: tuple[tuple[str, tuple[Cell, ...]], ...]

    @property
    def cells(self) -> Iterator[Cell]:
        return (cell for _, cells in self.rows for cell in cells if cell.text != "-")

    @property
    def status(self) -> str:
        marks = {cell.recalled for cell in self.cells}
        if len(marks) > 1:
            return "partly recalled"
        return "recalled" if True in marks else "seen"

    @property
    def keys(self) -> tuple[object, ...]:
        """What its rows and columns stand for, apart from their wording."""
        raise NotImplementedError

    @property
    def digest(self) -> str:
        values = [
            [(c.coefficient, c.exponent) if c.coefficient else c.text for c in cells]
            for _, cells in self.rows
        ]
        return digest(json.dumps([self.keys, values]).encode())[:_DIGEST_LENGTH]


class Lowest(NamedTuple):
    value: float
    frequency_mhz: float
    cell: Cell


@dataclass(frozen=True, eq=False)
class Piecewise(Table):
    """Rows of frequency bands, each cell a power law."""

    columns: tuple[str, ...]
    edges_mhz: tuple[tuple[float, float], ...]
    unit_mhz: float
    # Whether a row owns its lower edge. If not, the lower limit holds at a shared edge.
    owns_lower_edge: bool

    @property
    def keys(self) -> tuple[object, ...]:
        return self.edges_mhz, self.columns, self.unit_mhz

    @property
    def range(self) -> Band:
        return Band(self.edges_mhz[0][0], self.edges_mhz[-1][1])

    @cached_property
    def by_band(self) -> dict[Band, dict[str, Cell]]:
        """Each row's cells, by their columns."""
        return {
            Band(*edges): dict(zip(self.columns, cells, strict=True))
            for edges, (_, cells) in zip(self.edges_mhz, self.rows, strict=True)
        }

    def rows_in(self, band: Band) -> dict[Band, dict[str, Cell]]:
        """The rows that reach `band`, if only with an edge."""
        return {own: cells for own, cells in self.by_band.items() if own.meets(band)}

    def covers(self, band: Band) -> bool:
        return self.edges_mhz[0][0] <= band.low_mhz and band.high_mhz <= self.edges_mhz[-1][1]

    def lowest(self, column: str, band: Band) -> Lowest | None:
        """The least value in `band`, at the lowest frequency that has it; None if no row reaches it."""
        return _lowest(self, column, band.low_mhz, band.high_mhz)

    def nearest(self, column: str, band: Band) -> Lowest | None:
        """As `lowest`, with a band that lies outside the table moved to its edge."""
        return self.lowest(column, self.clipped(band))

    def clipped(self, band: Band) -> Band:
        own = self.range
        low, high = (min(max(mhz, own.low_mhz), own.high_mhz) for mhz in (band.low_mhz, band.high_mhz))
        return Band(low, high)

    def working(self, found: Lowest) -> str:
        """`f/1500 = 902/1500 = ` for a power law, and nothing for a constant."""
        cell = found.cell
        return (
            f"{cell.formula} = {cell.formula_at(found.frequency_mhz / self.unit_mhz)} = "
            if cell.exponent
            else ""
        )


@lru_cache(maxsize=4096)
def _lowest(table: Piecewise, column: str, low_mhz: float, high_mhz: float) -> Lowest | None:
    index, found = table.columns.index(column), []
    for (start, end), (_, cells) in zip(table.edges_mhz, table.rows, strict=True):
        cell = cells[index]
        handed_on = table.owns_lower_edge and low_mhz == end != table.edges_mhz[-1][1]
        overlaps = low_mhz <= end and start <= high_mhz
        if cell.coefficient is not None and overlaps and not handed_on:
            # A power law is least at one end of its stretch.
            at = min(high_mhz, end) if cell.exponent < 0 else max(low_mhz, start)
            found.append(Lowest(cell.coefficient * (at / table.unit_mhz) ** cell.exponent, at, cell))
    return min(found, key=lambda each: (round(each.value, 12), each.frequency_mhz), default=None)


@dataclass(frozen=True, eq=False)
class Grid(Table):
    """A value for each frequency and distance."""

    frequencies_mhz: tuple[float, ...]
    distances_mm: tuple[float, ...]

    @property
    def keys(self) -> tuple[object, ...]:
        return self.frequencies_mhz, self.distances_mm

    def cell(self, row: int, column: int) -> Cell:
        return self.rows[row][1][column]


@dataclass(frozen=True, eq=False)
class Constants(Table):
    by_name: dict[str, Cell]

    @property
    def keys(self) -> tuple[object, ...]:
        return tuple(self.by_name)

    def __getitem__(self, name: str) -> Cell:
        return self.by_name[name]
