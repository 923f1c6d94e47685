"""Reads a data file of limits into tables."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml

from rfreport.limits.limit_table import Cell, Constants, Grid, Piecewise, Table

_POWER_LAW = re.compile(r"[<≤]?(-?[0-9.]+)?(?:([ /]?)f(?:\^([0-9.]+))?(?:/([0-9.]+))?)?")
TableSpec = dict[str, Any]
T = TypeVar("T", bound=Table)


class Tables(dict[str, Table]):
    """By id."""

    def piecewise(self, table_id: str) -> Piecewise:
        return self._of_form(table_id, Piecewise)

    def grid(self, table_id: str) -> Grid:
        return self._of_form(table_id, Grid)

    def constants(self, table_id: str) -> Constants:
        return self._of_form(table_id, Constants)

    def _of_form(self, table_id: str, form: type[T]) -> T:
        table = self[table_id]
        assert isinstance(table, form), f"{table_id} has another form"
        return table


@cache
def read_tables(path: Path) -> Tables:
    entries = yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return Tables({table_id: _table({"id": table_id, **entry}) for table_id, entry in entries.items()})


def with_values(table: T, rows: Sequence[Sequence[str]]) -> T:
    """The table with a lab's own values. Raises `ValueError` with the reason if they cannot serve."""
    if [len(row) for row in rows] != [len(cells) for _, cells in table.rows]:
        raise ValueError("the lab's values do not have the table's rows and columns")
    changed = tuple(
        (label, tuple(_adopted(cell, text, table) for cell, text in zip(cells, row, strict=True)))
        for (label, cells), row in zip(table.rows, rows, strict=True)
    )
    if isinstance(table, Constants):
        by_name = {name: cells[0] for name, (_, cells) in zip(table.by_name, changed, strict=True)}
        return replace(table, rows=changed, by_name=by_name)
    return replace(table, rows=changed)


def _adopted(cell: Cell, text: str, table: Table) -> Cell:
    if text == cell.text:
        return cell
    coefficient, exponent = power_law(text) if re.search(r"\d", text) else (None, 0.0)
    have_one_sign = (cell.coefficient or 0) * (coefficient or 0) > 0
    is_misplaced_law = exponent and not isinstance(table, Piecewise)
    if not have_one_sign or is_misplaced_law:
        raise ValueError(f'"{text}" cannot stand in place of {cell.description}')
    return replace(cell, text=text, coefficient=coefficient, exponent=exponent, adopted=True)


def _table(entry: TableSpec) -> Table:
    about = {key: str(entry.get(key, "")) for key in ("id", "title", "clause", "edition", "source", "note")}
    if "constants" in entry:
        return _constants(entry, about)
    return _grid(entry, about) if "grid" in entry else _piecewise(entry, about)


def _constants(entry: TableSpec, about: TableSpec) -> Constants:
    by_name, rows = {}, []
    for name, line in entry["constants"].items():
        value, unit, meaning = _split(line)
        label = f"{meaning} ({unit})" if unit else meaning
        in_a_sentence = label if label[:2].isupper() else label[0].lower() + label[1:]
        by_name[name] = _cell(entry, value, f"{in_a_sentence} = ", "")
        rows.append((label, (by_name[name],)))
    return Constants(**about, headings=("Quantity", "Value"), rows=tuple(rows), by_name=by_name)


def _grid(entry: TableSpec, about: TableSpec) -> Grid:
    distances, rows = _split(entry["distances_mm"]), []
    for mhz, *values in map(_split, entry["grid"]):
        pairs = zip(values, distances, strict=True)
        rows.append((mhz, tuple(_cell(entry, mw, "", f" mW at {mhz} MHz and {mm} mm") for mw, mm in pairs)))
    return Grid(
        **about,
        # The outermost row and columns also hold beyond their label.
        headings=(
            "f (MHz)",
            f"≤{distances[0]} mm",
            *(f"{mm} mm" for mm in distances[1:-1]),
            f"≥{distances[-1]} mm",
        ),
        rows=((f"≤{rows[0][0]}", rows[0][1]), *rows[1:]),
        frequencies_mhz=tuple(float(mhz) for mhz, _ in rows),
        distances_mm=tuple(map(float, distances)),
    )


def _piecewise(entry: TableSpec, about: TableSpec) -> Piecewise:
    unit, headings = entry.get("frequency_unit", "MHz"), entry["columns"].values()
    unit_mhz, rows, edges = {"MHz": 1.0, "GHz": 1000.0}[unit], [], []
    for number, (low, high, *values) in enumerate(map(_split, entry["bands"]), 1):
        # The text gives an open row no upper edge. Ours only bounds the arithmetic, and is not printed.
        is_open = entry.get("last_row") == "open" and number == len(entry["bands"])
        span, pairs = f"above {low}" if is_open else f"{low}–{high}", zip(values, headings, strict=True)
        rows.append(
            (span, tuple(_cell(entry, text, f"{what} = ", f" at {span} {unit}") for text, what in pairs))
        )
        edges.append((float(low) * unit_mhz, float(high) * unit_mhz))
    return Piecewise(
        **about,
        headings=(f"f ({unit})", *headings),
        rows=tuple(rows),
        columns=tuple(entry["columns"]),
        edges_mhz=tuple(edges),
        unit_mhz=unit_mhz,
        owns_lower_edge=entry.get("edges") == "lower",
    )


def _split(line: str) -> list[str]:
    return [part.strip() for part in line.split("|")]


def _cell(entry: TableSpec, written: str, before: str, after: str) -> Cell:
    text = written.removesuffix("?")
    recalled = text != written or entry.get("status") == "recalled"
    return Cell(entry["id"], text, recalled, (before, after), *power_law(text))


def power_law(text: str) -> tuple[float | None, float]:
    """`180/f^2`, `f/1500` or `0.0131 f^0.6834`, as coefficient and exponent. `<30` counts as 30."""
    match = _POWER_LAW.fullmatch(text)
    if not match:
        return None, 0.0
    factor, operator, power, divisor = match.groups()
    exponent = 0.0 if "f" not in text else float(power or 1) * (-1 if operator == "/" else 1)
    return float(factor or 1) / float(divisor or 1), exponent
