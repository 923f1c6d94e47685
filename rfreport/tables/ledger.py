"""The fate of every cell. One that is left without any is refused."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from rfreport.errors import quoted
from rfreport.inputs.intake import Intake
from rfreport.tables.headings import is_placeholder
from rfreport.tables.page import Cell, Page, Position, reference
from rfreport.tables.request import Request

# A wrong column is wrong in every row, and the first few show it.
_MOST_REFUSALS = 20


class CellFate(StrEnum):
    """A cell that serves several rows keeps the latest of these that it was given."""

    HARMLESS = "harmless"
    IGNORED = "ignored"
    HEADING = "heading"
    CHECKED = "checked"
    USED = "used"
    REFUSED = "refused"


_RANKS = {fate: rank for rank, fate in enumerate(CellFate)}


class Entry(NamedTuple):
    fate: CellFate
    # As what it is used, against what it is checked, or why it is harmless.
    what: str


@dataclass
class Ledger:
    page: Page
    request: Request
    intake: Intake
    entries: dict[Position, Entry] = field(default_factory=dict)
    refusals: int = 0
    _warned: set[tuple[str, str]] = field(default_factory=set)

    def mark(self, cell: Cell, fate: CellFate, what: str) -> None:
        position = cell.row, cell.column
        if fate in (CellFate.USED, CellFate.CHECKED) and position in self.page.unreadable:
            self.refuse(cell, *self.page.unreadable[position])
        known = self.entries.get(position)
        if cell.text and (known is None or _RANKS[fate] > _RANKS[known.fate]):
            self.entries[position] = Entry(fate, what)

    def refuse(self, cell: Cell, message: str, hint: str) -> None:
        position = cell.row, cell.column
        if position in self.entries and self.entries[position].fate is CellFate.REFUSED:
            return
        if position in self.page.unreadable:
            message, hint = self.page.unreadable[position]
        self.entries[position] = Entry(CellFate.REFUSED, message)
        self.refusals += 1
        if self.refusals <= _MOST_REFUSALS:
            self.intake.refuse(self.page.place_of(cell), "", message, hint)

    def warn(self, code: str, cell: Cell, message: str) -> None:
        """Once, at the first cell that gives cause."""
        if (code, message) not in self._warned:
            self._warned.add((code, message))
            self.intake.warn(code, self.page.place_of(cell), message)

    def how_to_ignore(self, cell: Cell) -> str:
        return (
            "If it says nothing of this device's power: "
            f"{self.request.example(f'ignore: [{reference(cell)}]')}."
        )

    def close(self) -> None:
        """After a refusal the reading is incomplete, and the cells that it left say nothing more."""
        for row, texts in enumerate(self.page.rows) if not self.refusals else ():
            for column, text in enumerate(texts):
                if text and (row, column) not in self.entries:
                    cell = Cell(text, row, column)
                    if is_placeholder(text):
                        self.mark(cell, CellFate.HARMLESS, "it stands for nothing")
                    else:
                        self.refuse(
                            cell, f"{quoted(text)} has no part in the table.", self.how_to_ignore(cell)
                        )


def open_ledger(page: Page, request: Request, intake: Intake) -> Ledger:
    """With the cells that the user has chosen to ignore taken off the page."""
    if not request.ignore:
        return Ledger(page, request, intake)

    def is_ignored(cell: Cell) -> bool:
        return reference(cell) in request.ignore or str(cell.row + 1) in request.ignore

    asides = [cell for cell in page.asides if not is_ignored(cell)]
    ledger = Ledger(replace(page, rows=[list(texts) for texts in page.rows], asides=asides), request, intake)
    for row in range(len(page.rows)):
        filled = page.filled(row)
        # A merged cell is named by its first place.
        texts = {cell.text for cell in filled if is_ignored(cell)}
        for cell in (
            cell for cell in filled if is_ignored(cell) or (cell.text in texts and len(cell.text) > 8)
        ):
            ledger.mark(cell, CellFate.IGNORED, 'as "ignore" says')
            ledger.page.put(cell.row, cell.column, "")
    return ledger
