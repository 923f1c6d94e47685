"""What became of each cell. It is found by changing the cell, and seeing what that does to the result."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import Place
from rfreport.tables.page import Cell, Page, Position
from rfreport.tables.propose.describing import described
from rfreport.tables.recipe import IGNORE, Recipe
from rfreport.tables.sheet import Sheet

# Each trial reads the table again, so only this many titles and notes are tried.
_MOST_LINES = 40


class CellFate(StrEnum):
    HEADING = "heading"
    USED = "used"
    CHECKED = "checked"
    HARMLESS = "harmless"
    IGNORED = "ignored"
    DOUBT = "doubt"
    REFUSED = "refused"


class Fated(NamedTuple):
    fate: CellFate
    what: str


class Trial(NamedTuple):
    """One reading of a page."""

    # The values that decide a verdict, each with its place.
    deciding: list[tuple[str, Place]]
    # Claims, warnings and refusals.
    checked: list[str]
    doubts: list[Open]


def fates_of(
    sheet: Sheet, whole: Page, recipe: Recipe, read: Callable[[Page], Trial | None]
) -> dict[Position, Fated]:
    """`whole` is the page before any cell was ignored. `read` gives None for a page that is refused."""
    page, before = sheet.page, read(sheet.page)
    fates = {(c.row, c.column): Fated(CellFate.IGNORED, 'as "ignore" says') for c in _filled(whole)}

    def fate_of(cells: Sequence[Cell], what: str, why_not: str) -> Fated:
        if before is None:
            return Fated(CellFate.CHECKED, "not yet, for the refusals")
        after, places = read(_changed(page, cells)), {place for _, place in before.deciding}
        is_source = any(page.place_of(cell) in places for cell in cells)
        if after is None:
            return (
                Fated(CellFate.USED, what)
                if is_source
                else Fated(CellFate.CHECKED, "against the rest of its row")
            )
        if after.deciding != before.deciding:
            return Fated(CellFate.USED, what)
        return (
            Fated(CellFate.CHECKED, what)
            if after.checked != before.checked
            else Fated(CellFate.HARMLESS, why_not)
        )

    for cell in _filled(page):
        fates[cell.position] = Fated(CellFate.HARMLESS, "it moves no result")
    for line in recipe.lines[:_MOST_LINES]:
        fates |= dict.fromkeys(
            (cell.position for cell in line.cells), fate_of(line.cells, "a title or note", "a title or note")
        )
    for block in recipe.blocks:
        for column in block.columns:
            cells = [cell for cell in block.under(column) if cell.text]
            fates |= {cell.position: Fated(CellFate.HEADING, described(column)) for cell in column.cells}
            if column.role == IGNORE:
                fated = Fated(CellFate.IGNORED, 'as "columns" says')
            else:
                fated = fate_of(
                    cells, described(column), (column.meaning and column.meaning.why) or "it moves no result"
                )
            fates |= dict.fromkeys((cell.position for cell in cells), fated)
    for doubt in before.doubts if before else ():
        for position in _in_doubt(doubt, page, recipe):
            fates[position] = Fated(CellFate.DOUBT, doubt.message)
    return fates | {position: Fated(CellFate.REFUSED, why) for position, why in sheet.refused.items()}


def _in_doubt(doubt: Open, page: Page, recipe: Recipe) -> list[Position]:
    """Its cell, and the heading of a column that was not placed, since that is where it is settled."""
    cell = Cell("", doubt.place.line - 1, doubt.place.column)
    if page.place_of(cell) != doubt.place:
        return []
    unplaced = ((block, column) for block in recipe.blocks for column in block.with_role(None))
    headings = (
        column.cells
        for block, column in unplaced
        if cell.position in {each.position for each in block.under(column)}
    )
    return [cell.position, *(each.position for cells in headings for each in cells[-1:])]


def _filled(page: Page) -> Iterator[Cell]:
    return (cell for row in range(len(page.rows)) for cell in page.filled(row))


def _changed(page: Page, cells: Sequence[Cell]) -> Page:
    """Each number is raised by one, and a text that has none is replaced."""
    changed = replace(page, rows=[list(texts) for texts in page.rows])
    for cell in cells:
        text = re.sub(r"(?<![\d.,])\d{1,9}", lambda number: str(int(number[0]) + 1), cell.text)
        changed.put(cell.row, cell.column, "other" if text == cell.text else text)
    return changed
