"""Puts cells on the pages of one file, within the bounds on its size."""

from collections.abc import Collection
from pathlib import Path

from rfreport.inputs import bounds
from rfreport.tables.formats.shown import Shown
from rfreport.tables.page import Page


class Filler:
    """A few bytes can stand for many cells or much text, so what is entered is counted over all sheets."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._cells = self._characters = 0

    def enter(self, page: Page, row: int, column: int, seen: Shown) -> None:
        if not any(seen):
            return
        self._cells += 1
        if seen.text or seen.unreadable:
            # The rows and places that are skipped take memory too.
            self._cells += max(0, row - len(page.rows))
            width = len(page.rows[row]) if row < len(page.rows) else 0
            self._characters += len(seen.text) + max(0, column - width)
            bounds.check_table(self.path, rows=row, columns=column + 1, cells=self._cells)
            bounds.check_size(self.path, self._characters, bounds.TABLE_CHARACTERS, "characters")
            page.put(row, column, seen.text)
        if seen.unreadable:
            page.unreadable[row, column] = seen.unreadable
        if seen.has_struck_text:
            bounds.check_table(self.path, cells=self._cells)
            page.struck_out.append((row, column))

    def fill(self, page: Page, rows: range, columns: range, seen: Shown) -> None:
        if any(seen) and columns:
            bounds.check_table(self.path, cells=len(rows) * len(columns))
            for row in rows:
                for column in columns:
                    self.enter(page, row, column, seen)

    def merge(self, page: Page, rows: range, columns: range) -> None:
        """Whole rows and columns can be merged, so the area ends where a table must."""
        rows = range(rows.start, min(rows.stop, len(page.rows)))
        columns = range(columns.start, min(columns.stop, bounds.TABLE_COLUMNS))
        if rows:
            self.fill(page, rows, columns, entered(page, rows.start, columns.start))


def entered(page: Page, row: int, column: int) -> Shown:
    return Shown(page.cell(row, column).text, page.unreadable.get((row, column)))


def doubt_zeros(page: Page, results: Collection[str]) -> None:
    """Some programs store 0 for every formula, and a file that is saved again may no longer say so."""
    if results and all(map(is_zero, results)):
        page.cautions.append("every formula is stored as 0, so the workbook may never have been calculated.")


def is_zero(stored: str) -> bool:
    return "0" in stored and not stored.strip("-0.")
