"""Compares every rule table with the packaged figures that pin it."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

import yaml

from rfreport.limits.limit_table import Cell, Constants, Grid, Piecewise, Table
from rfreport.regulators.registry import DATA_FOLDERS

PIN_FILES = [folder / "pins.yaml" for folder in DATA_FOLDERS]
_NOTHING = "nothing"
_FREQUENCY_UNITS = {1.0: "MHz", 1000.0: "GHz"}
# A name, such as "30 to 300 MHz, h", and what stands there, such as "0.163 seen".
NamedFigure = tuple[str, str]


class PinDifference(NamedTuple):
    name: str
    expected: str
    obtained: str


class TableOutcome(NamedTuple):
    table_id: str
    # How many were compared: the cells, their units and the rule for shared edges.
    figures: int
    differences: list[PinDifference]


@cache
def pins() -> dict[str, list[NamedFigure]]:
    return {
        table_id: list(_flattened(entry["figures"]))
        for path in PIN_FILES
        for table_id, entry in yaml.load(path.read_text("utf-8"), yaml.BaseLoader).items()
    }


def _flattened(figures: dict[str, Any]) -> Iterator[NamedFigure]:
    for name, value in figures.items():
        if isinstance(value, dict):
            yield from ((f"{name}, {column}", text) for column, text in value.items())
        else:
            yield name, value


def compare_tables(tables: Mapping[str, Table]) -> list[TableOutcome]:
    """A table that has no pins differs in every figure, and so do pins that have no table."""
    return [compare_table(table_id, tables.get(table_id)) for table_id in dict.fromkeys([*tables, *pins()])]


def compare_table(table_id: str, table: Table | None) -> TableOutcome:
    pinned, found = pins().get(table_id, []), list(_figures_of(table)) if table else []
    expected, obtained = dict(pinned), dict(found)
    names = list(expected | obtained)
    differences = [
        PinDifference(name, expected.get(name, _NOTHING), obtained.get(name, _NOTHING))
        for name in names
        if expected.get(name) != obtained.get(name)
    ]
    # Rules read rows and columns by their position, so the right cells in another order are wrong too.
    if not differences and pinned != found:
        differences = [PinDifference("rows and columns", "each once, in order", "another arrangement")]
    return TableOutcome(table_id, len(names), differences)


def _figures_of(table: Table) -> Iterator[NamedFigure]:
    """The table as the pins are written, from the numbers that the rules calculate with."""
    if isinstance(table, Piecewise):
        yield from _bands(table)
    elif isinstance(table, Grid):
        for column, mm in enumerate(table.distances_mm):
            for mhz, (_, cells) in zip(table.frequencies_mhz, table.rows, strict=True):
                yield f"{mm:.15g} mm, {mhz:.15g}", _with_status(_value(cells[column]), cells[column])
    else:
        assert isinstance(table, Constants)
        for (name, cell), (label, _) in zip(table.by_name.items(), table.rows, strict=True):
            yield name, _with_status(f"{_value(cell)} {_unit_in(label)}".rstrip(), cell)


def _bands(table: Piecewise) -> Iterator[NamedFigure]:
    unit = _FREQUENCY_UNITS[table.unit_mhz]
    yield "units, f", unit
    for column, heading in zip(table.columns, table.headings[1:], strict=True):
        if _unit_in(heading):
            yield f"units, {column}", _unit_in(heading)
    yield "shared edge", "upper row" if table.owns_lower_edge else "lower limit"
    for edges_mhz, (_, cells) in zip(table.edges_mhz, table.rows, strict=True):
        low, high = (mhz / table.unit_mhz for mhz in edges_mhz)
        for column, cell in zip(table.columns, cells, strict=True):
            yield f"{low:.15g} to {high:.15g} {unit}, {column}", _across(cell, low, high)


def _across(cell: Cell, low: float, high: float) -> str:
    if cell.text == "-":
        return "none"
    # Two values settle a power law. It cannot be worked at zero, so there it is given as written.
    if cell.exponent and low:
        return _with_status(" to ".join(f"{cell.value * f**cell.exponent:.7g}" for f in (low, high)), cell)
    return _with_status(_value(cell), cell)


def _value(cell: Cell) -> str:
    if cell.coefficient is None or cell.exponent:
        return cell.text
    sign = cell.text[0] if cell.text.startswith(("<", "≤")) else ""
    return f"{sign}{cell.coefficient:.15g}"


def _with_status(text: str, cell: Cell) -> str:
    return f"{text} {'recalled' if cell.recalled else 'seen'}"


def _unit_in(label: str) -> str:
    found = re.search(r" \(([^()]+)\)$", label)
    return found[1] if found else ""
