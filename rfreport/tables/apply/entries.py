"""The rows of a table, one for each mode or reading, with each cell given its heading's unit."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import quoted
from rfreport.inputs import bounds
from rfreport.inputs.tree import Scalar
from rfreport.tables.page import Cell
from rfreport.tables.recipe import (
    IGNORE,
    LABEL,
    LEVEL,
    NAMING,
    PROSE,
    UNRELATED,
    Block,
    Column,
    Meaning,
    Recipe,
    Row,
    Stated,
)
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import is_in, is_placeholder
from rfreport.values import units

_COMMA_GROUP = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_POINT_GROUP = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_NOT_MEASURED = (None, IGNORE, UNRELATED, *PROSE)


class Item(NamedTuple):
    column: Column
    meaning: Meaning
    cell: Cell

    @property
    def is_filled(self) -> bool:
        return not is_placeholder(self.cell.text)


class Numbers:
    """Gives a cell its heading's unit, and reads 2,412 by how the table writes its other numbers."""

    def __init__(self, texts: Iterable[str], sheet: Sheet) -> None:
        self._sheet = sheet
        clear = _POINT_GROUP.sub("", _COMMA_GROUP.sub("", " ".join(texts)))
        commas, points = (bool(re.search(rf"[0-9]{mark}[0-9]+(?![0-9.,])", clear)) for mark in (",", r"\."))
        self._decimal_mark = "," if commas and not points else "." if points and not commas else None

    def scalar(self, cell: Cell, unit: str) -> Scalar:
        self._sheet.refuse_if_unreadable(cell)
        if unit and self._decimal_mark != "," and _PLAIN_NUMBER.fullmatch(cell.text):
            return Scalar(f"{cell.text} {unit}", self._sheet.page.place_of(cell))
        text = cell.text.rstrip("*†").lstrip("*#") or cell.text
        if self._decimal_mark == "," and (group := _POINT_GROUP.search(text)):
            whole, decimal = group[0].replace(".", ""), group[0].replace(".", ",")
            message = f"{quoted(text)} is ambiguous among decimal commas: it may mean {whole} or {decimal}."
            self._sheet.refuse(cell, message, "Write thousands without a separator.")
        if self._decimal_mark and "," in text:
            text = _COMMA_GROUP.sub(r"\1.\2" if self._decimal_mark == "," else r"\1\2", text)
        if unit.lower().startswith("db") and re.fullmatch(r"\([0-9.,]+\)", text):
            message = f"{quoted(text)} is read as positive. If the brackets mean a minus sign, write that."
            self._sheet.warn("bracketed-number", cell, message)
        is_ratio = unit == "%" and re.fullmatch(r"[0-9. ]+[/:][0-9. ]+", text)
        if is_in(unit, units.FREQUENCY) and re.fullmatch(r"[\d.,]+[kMG]", text):
            text += "Hz"
        # "406.4 (26.09 dBm)" gives one value twice, and the heading's unit is that of the first.
        if unit and (twice := re.fullmatch(r"([-−+]?[\d.,]+) ?\( ?([-−+]?[\d.,]+ ?[A-Za-z]+) ?\)", text)):
            text = f"{twice[1]} {unit} ({twice[2]})"
        elif unit and re.search(r"(?<![m^])\d[.)]?$", text) and not is_ratio:
            text = f"{text} {unit}"
        return Scalar(text, self._sheet.page.place_of(cell))


@dataclass(eq=False)
class Entry:
    """What a table says of one mode, or of one frequency."""

    block: Block
    row: Row
    sheet: Sheet
    numbers: Numbers
    items: dict[str, list[Item]]
    first: Cell
    across: Cell | None
    # The row's names, of which an empty cell continues the one above.
    labels: dict[str, str] = field(default_factory=dict)
    # What its reading leaves open.
    doubts: list[Open] = field(default_factory=list)

    @property
    def stated(self) -> Stated:
        return self.block.stated[self.row.section]

    def filled(self, role: str) -> list[Item]:
        return [item for item in self.items[role] if item.is_filled] if role in self.items else []

    def text(self, role: str) -> str:
        return next((" ".join(item.cell.text.split()) for item in self.filled(role)), "")

    def scalar(self, item: Item) -> Scalar:
        return self.numbers.scalar(item.cell, item.meaning.unit)

    def said_twice(self, items: list[Item]) -> Scalar:
        """One value in two units becomes "17 dBm (50 mW)", whose reader checks that they agree."""
        first, *others = map(self.scalar, items)
        for item in items[2:]:
            message = f"{quoted(item.column.written)} gives the same value a third time."
            self.sheet.refuse(
                self.block.heading_of(item.column), message, "Keep two of these columns at most."
            )
        return Scalar(f"{first.text} ({others[0].text})", first.place) if others else first

    @property
    def title(self) -> str:
        """The nearest line above it that is no note."""
        line = self.row.section or next(
            (line for line in reversed(self.block.titles) if not line.is_note), None
        )
        return line.text if line else ""

    @property
    def band_title(self) -> str:
        """The same, unless that only says what the figures are, and a line above it names a radio."""
        return self.stated.band_title if self.stated.band_title and not self.row.section else self.title

    @property
    def context(self) -> str:
        """All the words that say what kind of radio this is, nearest first."""
        return " ".join((*self.labels.values(), self.across.text if self.across else "", self.band_title))


def entries_in(recipe: Recipe, sheet: Sheet) -> list[Entry]:
    entries: list[Entry] = []
    for block in recipe.blocks:
        measured = (column for column in block.columns if column.role not in _NOT_MEASURED)
        numbers = Numbers((cell.text for column in measured for cell in block.under(column)), sheet)
        for entry in _entries_of(block, sheet, numbers):
            entries.append(entry)
            bounds.check_table(sheet.page.path, modes=len(entries))
    return entries


def _entries_of(block: Block, sheet: Sheet, numbers: Numbers) -> Iterator[Entry]:
    """Where channels stand across the columns, a row gives an entry for each."""
    across = {c.across.text: c.across for c in block.columns if c.across and c.role == LEVEL}
    above: dict[str, str] = {}
    section = None
    for row in block.rows:
        items = [
            Item(c, c.meaning, cell) for c, cell in zip(block.columns, row.cells, strict=False) if c.meaning
        ]
        for item in items if sheet.page.unreadable else ():
            is_lost_name = item.meaning.role in NAMING and not item.cell.text
            if item.meaning.role not in _NOT_MEASURED or is_lost_name:
                sheet.refuse_if_unreadable(item.cell)
        if row.section is not section:
            above, section = {}, row.section
        for label in across.values() or [None]:
            by_role: dict[str, list[Item]] = {}
            for item in items:
                if label is None or _is_for(item.column, label, across):
                    by_role.setdefault(item.meaning.role, []).append(item)
            is_cell = (label or block.is_sideways) and LEVEL in by_role
            first = by_role[LEVEL][0].cell if is_cell else row.cells[0]
            entry = Entry(block, row, sheet, numbers, items=by_role, first=first, across=label)
            # In a text table, a merged cell is its first row followed by blanks.
            own = {role: entry.text(role) for role in ("radio", "technology", "band", "mode")}
            own[LABEL] = " ".join(dict.fromkeys(item.cell.text for item in entry.filled(LABEL)))
            entry.labels = above = {role: text or above.get(role, "") for role, text in own.items()}
            yield entry


def _is_for(column: Column, label: Cell, labels: Container[str]) -> bool:
    if column.across and column.across.text in labels:
        return column.across.text == label.text
    return not column.serves or label.text in column.serves
