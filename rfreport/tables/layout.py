"""Finds the tables on a page, and brings each to one plain form: headed columns, and rows."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rfreport.tables import header
from rfreport.tables.header import NAMING, Column
from rfreport.tables.headings import HARMLESS, LEVEL, is_placeholder, is_unit, is_value
from rfreport.tables.page import Cell, Page

_NOTE = re.compile(
    r"[*#†]|\(?\d{1,2}[.)] ?[^\W\d]{2}|\(\d\)|(note|remark|comment|hinweis|anmerkung|remarque)s?\b"
    r"|[备備]?[注註]",
    re.IGNORECASE,
)


class Line(NamedTuple):
    """A row of text outside the tables' own cells."""

    cells: tuple[Cell, ...]

    @property
    def text(self) -> str:
        return " ".join(dict.fromkeys(" ".join(cell.text.split()) for cell in self.cells))

    @property
    def is_note(self) -> bool:
        return bool(_NOTE.match(self.text))


class Row(NamedTuple):
    # One for each column of its table.
    cells: list[Cell]
    # The line among the rows that it stands under.
    section: Line | None = None


@dataclass(eq=False)
class Plain:
    columns: list[Column]
    titles: list[Line]
    rows: list[Row] = field(default_factory=list)
    is_sideways: bool = False

    @property
    def corner(self) -> Cell:
        return next(column.cells[0] for column in self.columns if column.cells)


@dataclass
class Layout:
    tables: list[Plain] = field(default_factory=list)
    # Every title, section and note.
    lines: list[Line] = field(default_factory=list)
    headings: list[Cell] = field(default_factory=list)


def score(rows: list[list[str]], columns: dict[str, str]) -> int:
    """The most headings that any of the first rows, or their first column, holds."""
    head = rows[:300]
    firsts = [next((text for text in row if text), "") for row in head if sum(map(bool, row)) > 1]
    return max((len(header.roles_in(texts, columns)) for texts in (*head, firsts)), default=0)


def find_tables(page: Page, columns: dict[str, str]) -> Layout:
    layout, row = Layout(), 0
    titles: list[Line] = []
    open_tables: list[Plain] = []
    section: Line | None = None
    # A lone heading, such as that of a list of powers, counts only where there is nothing better.
    takes_lone = score(page.rows, columns) == 1 and not any(
        header.is_header(each, columns) for each in page.rows[:300]
    )
    while row < len(page.rows):
        texts = page.rows[row]
        if all(map(is_placeholder, texts)):
            row += 1
            continue
        if _is_data(page, row, open_tables, columns):
            section = next((line for line in reversed(titles) if not line.is_note), section)
            _add_row(page, row, open_tables, section)
            titles, row = [], row + 1
        elif end := _sideways(page, row, layout, titles, columns):
            open_tables, titles, section, row = [], [], None, end
        elif header.is_header(texts, columns) or (
            takes_lone and not layout.tables and header.roles_in(texts, columns)
        ):
            open_tables, row = _upright(page, row, layout, titles, columns)
            titles, section = [], None
        elif open_tables and not _is_text(
            page, row, open_tables, columns, after_note=any(t.is_note for t in titles)
        ):
            _add_row(page, row, open_tables, section)
            titles, row = [], row + 1
        else:
            titles.append(Line(tuple(page.filled(row))))
            layout.lines.append(titles[-1])
            row += 1
    return layout


def _add_row(page: Page, row: int, tables: list[Plain], section: Line | None) -> None:
    last = tables[-1]
    # A cell beyond the last heading gets a column too, and so a fate.
    for index in range(last.columns[-1].index + 1, len(page.rows[row])):
        last.columns.append(Column((), index, None))
    for table in tables:
        cells = [page.cell(row, column.index) for column in table.columns]
        if not all(is_placeholder(cell.text) for cell in cells):
            table.rows.append(Row(cells, section))


def _is_data(page: Page, row: int, tables: list[Plain], columns: dict[str, str]) -> bool:
    """The usual row, told quickly: a number under a power, and no heading in it."""
    texts = page.rows[row]
    has_level = any(
        c.role == LEVEL and c.index < len(texts) and is_value(texts[c.index])
        for t in tables
        for c in t.columns
    )
    if not has_level or (
        len(set(filter(None, texts))) == 1 and len(texts) > 1 and not re.fullmatch(r"[-\d.,]*", texts[0])
    ):
        return False
    return not any(
        (meaning := header.known(text, columns))
        and meaning.role not in (HARMLESS, "remark", "verdict", "antenna", "technology")
        for text in texts[:2]
        if "(" in text or not re.search(r"\d", text)  # most names have a digit, and are not looked up
    )


def _is_text(page: Page, row: int, tables: list[Plain], columns: dict[str, str], *, after_note: bool) -> bool:
    filled = list(
        {cell.text: cell for cell in reversed(page.filled(row)) if not is_placeholder(cell.text)}.values()
    )[::-1]
    label = header.known(re.split("[:：]", filled[0].text)[0], columns)
    has_value = any(is_value(cell.text) for cell in filled[1:])
    if len(filled) == 1:
        # A name beside N/A is a mode that is not used; a bare number is no title.
        has_dashes = any(text and is_placeholder(text) for text in page.rows[row])
        return not has_dashes and not re.fullmatch(r"[-+−\d.,]+", filled[0].text)
    if label and label.role not in (*NAMING, LEVEL, "antenna", "verdict") and len(filled) <= 4:
        return True  # a label and its value
    return not has_value and (after_note or bool(_NOTE.match(filled[0].text)))


def _upright(
    page: Page, top: int, layout: Layout, titles: list[Line], columns: dict[str, str]
) -> tuple[list[Plain], int]:
    end = header.rows_below(page, top, columns)
    while titles and titles[-1].cells[0].row == top - 1 and header.has_group_row(page, top, columns):
        layout.lines.remove(titles.pop())
        top -= 1
    layout.headings += [cell for row in range(top, end) for cell in page.filled(row)]
    tables = [
        Plain(own, list(titles)) for own in _side_by_side(header.columns_of(page, range(top, end), columns))
    ]
    if (
        layout.tables
        and not titles
        and [c.written for c in tables[0].columns] == [c.written for c in layout.tables[-1].columns]
    ):
        return layout.tables[-1:], end  # the headings again, on a new page
    layout.tables += tables
    return tables, end


def _side_by_side(columns: list[Column]) -> list[list[Column]]:
    """A new table starts where the first heading comes again after a power."""
    first = next((column for column in columns if column.role in (*NAMING, "frequency")), None)
    tables: list[list[Column]] = [[]]
    for column in columns:
        has_level = any(each.role == LEVEL for each in tables[-1])
        is_new = (
            first
            and first in tables[0]
            and has_level
            and column.meaning == first.meaning
            and not column.across
        )
        tables += [[]] if is_new else []
        tables[-1].append(column)
    return tables


def _labelled(page: Page, row: int, columns: dict[str, str]) -> tuple[Column, list[Cell]] | None:
    """A row that starts with its heading, as that heading and any name that stands before it."""
    filled = page.filled(row) if row < len(page.rows) else []
    lead = [cell for cell in filled[:3] if not is_value(cell.text)]
    for start, cell in enumerate(lead):
        if cell is filled[start] and header.known(cell.text, columns):
            parts = [
                cell,
                *(c for c in filled[start + 1 : start + 2] if is_unit(c.text) or c.text == cell.text),
            ]
            values = filled[start + len(parts) :]
            column = header.column_from(parts, row, columns)
            # "Mode, Frequency (MHz), 2412, 2437": the second heading is the one for the figures.
            if values and not any(
                header.known(value.text, columns) and not header.is_across(value.text) for value in values
            ):
                return column, filled[:start]
    return None


def _sideways(
    page: Page, top: int, layout: Layout, titles: list[Line], columns: dict[str, str]
) -> int | None:
    """Reads a table whose headings stand down its side, and returns the row after it."""
    found: list[tuple[Column, list[Cell]]] = []
    while (more := _labelled(page, top + len(found), columns)) and all(
        more[0].meaning != c.meaning for c, _ in found
    ):
        found.append(more)
    own = [column for column, _ in found]
    levels = [column for column in own if column.role == LEVEL]
    before = layout.tables[-1] if layout.tables and layout.tables[-1].is_sideways else None
    if not levels or (len(own) < 2 and not before):
        return None
    layout.headings += [cell for column in own for cell in column.cells]
    # One row of frequencies may serve the blocks of several modes.
    shared = [c for c in before.columns if c.role in ("frequency", "channel")] if before else []
    own = [*(shared if not any(c.role in ("frequency", "channel") for c in own) else ()), *own]
    names = [cell for _, lead in found for cell in lead]
    layout.headings += [cell for cell in names if header.known(cell.text, columns)]
    lines = (
        [Line(cells)]
        if (cells := tuple(cell for cell in names if not header.known(cell.text, columns)))
        else []
    )
    layout.lines += lines
    start = max(column.cells[-1].column for column in own) + 1
    width = max(len(page.rows[column.index]) for column in own)
    used = [index for index in range(start, width) if any(page.cell(c.index, index).text for c in own)]
    kept = [Row([_from_the_left(page, column, start, index) for column in own]) for index in used]
    layout.tables.append(Plain(own, [*titles, *lines], kept, is_sideways=True))
    return top + len(found)


def _from_the_left(page: Page, column: Column, start: int, index: int) -> Cell:
    """A row with one value says it for all channels."""
    filled = [cell for cell in page.filled(column.index) if cell.column >= start]
    return (
        filled[0]
        if len(filled) == 1
        and filled[0].column == start
        and column.role not in (LEVEL, "frequency", "channel")
        else page.cell(column.index, index)
    )
