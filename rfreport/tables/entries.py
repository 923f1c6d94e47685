"""The rows of a plain table, one for each mode, with each cell given its heading's unit."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rfreport.errors import quoted
from rfreport.inputs.tree import Scalar
from rfreport.tables.header import Column
from rfreport.tables.headings import LEVEL, Meaning, is_placeholder
from rfreport.tables.layout import Line, Plain
from rfreport.tables.ledger import CellFate, Ledger
from rfreport.tables.page import Cell

_COMMA_GROUP = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_POINT_GROUP = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")


class Item(NamedTuple):
    column: Column
    meaning: Meaning
    cell: Cell

    @property
    def is_filled(self) -> bool:
        return not is_placeholder(self.cell.text)


class Numbers:
    """Gives a cell its heading's unit, and reads 2,412 by how the table writes its other numbers."""

    def __init__(self, texts: Iterable[str], ledger: Ledger) -> None:
        self._ledger = ledger
        clear = _POINT_GROUP.sub("", _COMMA_GROUP.sub("", " ".join(texts)))
        commas, points = (bool(re.search(rf"[0-9]{mark}[0-9]+(?![0-9.,])", clear)) for mark in (",", r"\."))
        self._decimal_mark = "," if commas and not points else "." if points and not commas else None

    def scalar(self, cell: Cell, unit: str) -> Scalar:
        text = cell.text.rstrip("*†") or cell.text
        if self._decimal_mark == "," and (group := _POINT_GROUP.search(text)):
            whole, decimal = group[0].replace(".", ""), group[0].replace(".", ",")
            message = f"{quoted(text)} is ambiguous among decimal commas: it may mean {whole} or {decimal}."
            self._ledger.refuse(cell, message, "Write thousands without a separator.")
        if self._decimal_mark and "," in text:
            text = _COMMA_GROUP.sub(r"\1.\2" if self._decimal_mark == "," else r"\1\2", text)
        if unit.lower().startswith("db") and re.fullmatch(r"\([0-9.,]+\)", text):
            message = f"{quoted(text)} is read as positive. If the brackets mean a minus sign, write that."
            self._ledger.warn("bracketed-number", cell, message)
        is_ratio = unit == "%" and re.fullmatch(r"[0-9. ]+[/:][0-9. ]+", text)
        if unit and re.search(r"(?<![m^])\d[.)]?$", text) and not is_ratio:
            text = f"{text} {unit}"
        return Scalar(text, self._ledger.page.place_of(cell))


@dataclass(eq=False)
class Entry:
    """What a table says of one mode."""

    table: Plain
    ledger: Ledger
    numbers: Numbers
    items: dict[str, list[Item]]
    first: Cell
    section: Line | None
    across: Cell | None
    # The radio, mode and band, of which an empty cell continues the one above.
    labels: dict[str, str] = field(default_factory=dict)

    def filled(self, role: str) -> list[Item]:
        return [item for item in self.items.get(role, ()) if item.is_filled]

    def text(self, role: str) -> str:
        return next((" ".join(item.cell.text.split()) for item in self.filled(role)), "")

    def scalar(self, item: Item) -> Scalar:
        return self.numbers.scalar(item.cell, item.meaning.unit)

    def said_twice(self, items: list[Item]) -> Scalar:
        """One value in two units becomes "17 dBm (50 mW)", whose reader checks that they agree."""
        first, *others = map(self.scalar, items)
        for item in items[2:]:
            message = f"{quoted(item.column.written)} gives the same value a third time."
            self.ledger.refuse(item.column.cells[-1], message, "Keep two of these columns at most.")
        return Scalar(f"{first.text} ({others[0].text})", first.place) if others else first

    def mark(self, items: Iterable[Item], fate: CellFate, what: str) -> None:
        for item in items:
            self.ledger.mark(item.cell, fate, what)

    @property
    def title(self) -> str:
        """The nearest line above it that is no note."""
        line = self.section or next((line for line in reversed(self.table.titles) if not line.is_note), None)
        return line.text if line else ""

    @property
    def context(self) -> str:
        """All the words that say what kind of radio this is, nearest first."""
        return " ".join((*self.labels.values(), self.across.text if self.across else "", self.title))


def entries_of(table: Plain, ledger: Ledger, numbers: Numbers) -> Iterator[Entry]:
    """Where channels stand across the columns, a row gives an entry for each."""
    across = {c.across.text: c.across for c in table.columns if c.across and c.role == LEVEL}
    above: dict[str, str] = {}
    section = None
    for row in table.rows:
        items = [
            Item(c, c.meaning, cell) for c, cell in zip(table.columns, row.cells, strict=False) if c.meaning
        ]
        above, section = above if row.section is section else {}, row.section
        for label in across.values() or [None]:
            by_role: dict[str, list[Item]] = {}
            for item in items:
                own = item.column.across
                if own is None or own.text not in across or (label and own.text == label.text):
                    by_role.setdefault(item.meaning.role, []).append(item)
            first = (
                by_role[LEVEL][0].cell if (label or table.is_sideways) and LEVEL in by_role else row.cells[0]
            )
            entry = Entry(
                table, ledger, numbers, items=by_role, first=first, section=row.section, across=label
            )
            # In a text table, a merged cell is its first row followed by blanks.
            above = {
                role: entry.text(role) or above.get(role, "")
                for role in ("radio", "technology", "band", "mode")
            }
            entry.labels = above
            yield entry
