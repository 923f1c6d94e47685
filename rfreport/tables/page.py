"""One sheet's cells as text, and where each stands."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from rfreport.errors import Place, quoted

Position = tuple[int, int]


class Cell(NamedTuple):
    text: str
    row: int
    column: int

    @property
    def position(self) -> Position:
        return self.row, self.column


@dataclass(eq=False)
class Page:
    path: Path
    sheet: str | None
    # A merged cell stands in each place that it covers.
    rows: list[list[str]]
    is_hidden: bool = False
    # With commas between cells, a cell too many may be the second half of 17,5.
    comma_separated: bool = False
    # What is wrong with a cell, and the way out. It matters only if the cell is to be used.
    unreadable: dict[Position, tuple[str, str]] = field(default_factory=dict)
    struck_out: list[Position] = field(default_factory=list)
    # Comments and footnotes, each at the cell that it belongs to.
    asides: list[Cell] = field(default_factory=list)
    # In a Word file, what each row is called.
    row_names: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    # The workbook's other sheets that are shown, if the user has not named this one.
    beside: "list[Page]" = field(default_factory=list)

    def cell(self, row: int, column: int) -> Cell:
        texts = self.rows[row]
        return Cell(texts[column] if column < len(texts) else "", row, column)

    def filled(self, row: int) -> list[Cell]:
        return [Cell(text, row, column) for column, text in enumerate(self.rows[row]) if text]

    def put(self, row: int, column: int, text: str) -> None:
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        texts = self.rows[row]
        texts += [""] * (column + 1 - len(texts))
        texts[column] = text

    def place(self, row: int, column: int | None = None) -> Place:
        named = self.row_names[row] if row < len(self.row_names) else f"row {row + 1}"
        where = f"sheet {quoted(self.sheet)}, {named}" if self.sheet else named
        return Place(
            self.path,
            row + 1,
            column or 0,
            where if column is None else f"{where}, column {column_letters(column)}",
        )

    def place_of(self, cell: Cell) -> Place:
        return self.place(cell.row, cell.column)


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def reference(cell: Cell) -> str:
    return f"{column_letters(cell.column)}{cell.row + 1}"
