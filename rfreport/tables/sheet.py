"""The page that is being read, and the way to refuse one of its cells or warn of it."""

from dataclasses import dataclass, field, replace

from rfreport.errors import InputError, quoted
from rfreport.inputs.intake import Intake
from rfreport.tables.page import Cell, Page, Position, reference
from rfreport.tables.recipe import Column
from rfreport.tables.request import Request

# A wrong column is wrong in every row, and the first few show it.
_MOST_REFUSALS = 20
# A shorter text that repeats along a row is a value, and no merged cell.
_SHORTEST_MERGED = 9


@dataclass
class Sheet:
    page: Page
    request: Request
    intake: Intake
    # Why each cell was refused.
    refused: dict[Position, str] = field(default_factory=dict)
    _warned: set[tuple[str, str]] = field(default_factory=set)

    def refuse(self, cell: Cell, message: str, hint: str) -> None:
        position = cell.row, cell.column
        if position in self.refused:
            return
        message, hint = self.page.unreadable.get(position, (message, hint))
        self.refused[position] = message
        if len(self.refused) <= _MOST_REFUSALS:
            self.intake.refuse(self.page.place_of(cell), "", message, hint)

    def refuse_if_unreadable(self, cell: Cell) -> None:
        if why := self.page.unreadable.get((cell.row, cell.column)):
            self.refuse(cell, *why)

    def stop_if_refused(self) -> None:
        """The error carries no problem of its own, since the intake has them all."""
        if self.refused:
            raise InputError

    def warn(self, code: str, cell: Cell, message: str) -> None:
        """Once, at the first cell that gives cause."""
        if (code, message) not in self._warned:
            self._warned.add((code, message))
            self.intake.warn(code, self.page.place_of(cell), message)

    def ignoring(self, cell: Cell) -> str:
        """The long form that leaves this cell out."""
        return self.request.example(f"ignore: [{reference(cell)}]")

    def mapping(self, column: Column, key: str) -> str:
        """The long form that says what this column holds."""
        return self.request.example(f"columns: {{{quoted(column.name)}: {key}}}")


def ignored_on(page: Page, request: Request) -> tuple[str, ...]:
    """A cell that was judged harmless is heeded again once it says something else."""
    texts = {at: text.split() for at, text in request.ignore_if.items()}
    cells = (cell for row in range(len(page.rows) if texts else 0) for cell in page.filled(row))
    return (*request.ignore, *(reference(c) for c in cells if texts.get(reference(c)) == c.text.split()))


def as_asked(page: Page, request: Request, intake: Intake) -> Sheet:
    return Sheet(_without_ignored(page, ignored_on(page, request)), request, intake)


def _without_ignored(page: Page, ignore: tuple[str, ...]) -> Page:
    if not ignore:
        return page

    def is_named(cell: Cell) -> bool:
        return reference(cell) in ignore or str(cell.row + 1) in ignore

    asides = [cell for cell in page.asides if not is_named(cell)]
    rest = replace(page, rows=[list(texts) for texts in page.rows], asides=asides)
    for row in range(len(page.rows)):
        filled = page.filled(row)
        # A merged cell is named by its first place.
        merged = {cell.text for cell in filled if is_named(cell) and len(cell.text) >= _SHORTEST_MERGED}
        for cell in filled:
            if is_named(cell) or cell.text in merged:
                rest.put(cell.row, cell.column, "")
    return rest
