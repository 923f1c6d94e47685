"""Finds the tables on a page, and brings each to one plain form: headed columns, and rows."""

import re
from dataclasses import replace

from rfreport.tables.page import Cell, Page
from rfreport.tables.propose import header
from rfreport.tables.propose.words import HEAD_ROWS, Words
from rfreport.tables.recipe import HARMLESS, LEVEL, NAMING, REMARK, Block, Column, Line, Recipe, Row
from rfreport.tables.texts import is_figure, is_placeholder, is_unit, is_value, split_unit

_LONGEST_NOTE = 30


def find_tables(page: Page, words: Words) -> Recipe:
    recipe, row = Recipe(), 0
    titles: list[Line] = []
    open_tables: list[Block] = []
    section: Line | None = None
    # A lone heading, such as that of a list of powers, counts only where there is nothing better.
    has_header = any(header.is_header(texts, words) for texts in page.rows[:HEAD_ROWS])
    takes_lone = not has_header and words.score(page.rows) == 1
    while row < len(page.rows):
        texts = page.rows[row]
        # A note may run on over the next few rows.
        after_note = any(line.is_note for line in titles[-_LONGEST_NOTE:])
        if all(map(is_placeholder, texts)):
            row += 1
        elif _is_data(page, row, open_tables, words):
            section = next((line for line in reversed(titles) if not line.is_note), section)
            _add_row(page, row, open_tables, section)
            titles, row = [], row + 1
        elif words.has_labels_across and (end := _sideways(page, row, recipe, titles, words)):
            open_tables, titles, section, row = [], [], None, end
        elif _fits(texts, open_tables):
            _add_row(page, row, open_tables, section)
            titles, row = [], row + 1
        elif _starts_header(page, row, words) or (takes_lone and not recipe.blocks and words.roles_in(texts)):
            open_tables, row = _upright(page, row, recipe, titles, words)
            titles, section = [], None
        elif not recipe.blocks and (bare := _without_headings(page, row, titles, words)):
            recipe.blocks.append(bare)
            open_tables = [bare]
            _add_row(page, row, open_tables, None)
            titles, row = [], row + 1
        elif open_tables and not _is_text(page, row, words, after_note=after_note):
            _add_row(page, row, open_tables, section)
            titles, row = [], row + 1
        else:
            titles.append(Line(tuple(page.filled(row))))
            recipe.lines.append(titles[-1])
            row += 1
    _find_footers(page, recipe)
    return recipe


def _fits(texts: list[str], tables: list[Block]) -> bool:
    """A row with a frequency and a level is data, even if its mode is called "RX" or "Limit"."""
    columns = [column for table in tables for column in table.columns if column.index < len(texts)]
    has_values = all(
        any(
            column.role == role and not column.across and is_figure(texts[column.index]) for column in columns
        )
        for role in ("frequency", LEVEL)
    )
    is_label = any(text.endswith(":") or split_unit(text)[1] for text in texts if not is_value(text))
    return (
        has_values and not is_label and not any(texts[column.index] for column in columns if not column.cells)
    )


def _starts_header(page: Page, row: int, words: Words) -> bool:
    """A line of labels and values, such as "Mode, TX, Detector, Peak", holds known words too."""
    if not header.is_header(page.rows[row], words):
        return False
    below, has_units = row + 1, any(split_unit(text)[1] for text in page.rows[row])
    if has_units or below == len(page.rows) or not header.is_header(page.rows[below], words):
        return True
    here, there = (range(top, header.rows_below(page, top, words)) for top in (row, below))
    return header.placed(page, here, words) >= header.placed(page, there, words)


def _without_headings(page: Page, row: int, titles: list[Line], words: Words) -> Block | None:
    """A table that starts with its figures, where the user has named its columns by letter."""
    if not words.by_letter:
        return None
    columns = [header.column_from([], index, words) for index in range(len(page.rows[row]))]
    if any(column.role == LEVEL and is_value(page.rows[row][column.index]) for column in columns):
        return Block(columns, list(titles), page.filled(row)[0])
    return None


def _find_footers(page: Page, recipe: Recipe) -> None:
    """Lines that follow a table's last row are its own, if a gap parts them from the next table."""
    by_row = {line.cells[0].row: line for line in recipe.lines}
    for block in reversed(recipe.blocks):
        row = max((cell.row for each in block.rows[-1:] for cell in each.cells), default=len(page.rows)) + 1
        lines = []
        while row in by_row:
            lines.append(by_row[row])
            row += 1
        has_gap = row >= len(page.rows) or not any(page.rows[row])
        # With no gap, they are its own if the page's first table has no title and its last has such lines.
        if has_gap or (
            not recipe.blocks[0].titles and any(not line.is_note for line in recipe.blocks[-1].footers)
        ):
            block.footers = lines


def _add_row(page: Page, row: int, tables: list[Block], section: Line | None) -> None:
    last = tables[-1]
    # A cell beyond the last heading gets a column too, and so a fate.
    for index in range(last.columns[-1].index + 1, len(page.rows[row])):
        last.columns.append(Column((), index, None))
    for table in tables:
        cells = [page.cell(row, column.index) for column in table.columns]
        if not all(is_placeholder(cell.text) for cell in cells):
            table.rows.append(Row(cells, section))


def _is_data(page: Page, row: int, tables: list[Block], words: Words) -> bool:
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
        (meaning := words.known(text))
        and meaning.role not in (HARMLESS, REMARK, "verdict", "antenna", "technology")
        for text in texts[:2]
        if "(" in text or not re.search(r"\d", text)  # most names have a digit, and are not looked up
    )


def _is_text(page: Page, row: int, words: Words, *, after_note: bool) -> bool:
    filled = list(
        {cell.text: cell for cell in reversed(page.filled(row)) if not is_placeholder(cell.text)}.values()
    )[::-1]
    label = words.known(re.split("[:：]", filled[0].text)[0])
    has_value = any(is_value(cell.text) for cell in filled[1:])
    if len(filled) == 1:
        # A name beside N/A is a mode that is not used; a bare number is no title.
        has_dashes = any(text and is_placeholder(text) for text in page.rows[row])
        return not has_dashes and not re.fullmatch(r"[-+−\d.,]+", filled[0].text)
    if filled[0].text.endswith((":", "：")):
        return True
    if label and label.role not in (*NAMING, LEVEL, "antenna", "verdict") and len(filled) <= 4:
        return True  # a label and its value
    return not has_value and (after_note or Line((filled[0],)).is_note)


def _upright(
    page: Page, top: int, recipe: Recipe, titles: list[Line], words: Words
) -> tuple[list[Block], int]:
    end = header.rows_below(page, top, words)
    while (
        titles and titles[-1].cells[0].row == top - 1 and header.has_group_row(page, range(top, end), words)
    ):
        recipe.lines.remove(titles.pop())
        top -= 1
    tables = [
        Block(own, list(titles), _corner(own))
        for own in _side_by_side(header.columns_of(page, range(top, end), words))
    ]
    if (
        recipe.blocks
        and not titles
        and [c.written for c in tables[0].columns] == [c.written for c in recipe.blocks[-1].columns]
    ):
        return recipe.blocks[-1:], end  # the headings again, on a new page
    recipe.blocks += tables
    return tables, end


def _corner(columns: list[Column]) -> Cell:
    return next(column.cells[0] for column in columns if column.cells)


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
        if is_new:
            tables.append([])
        tables[-1].append(column)
    return tables


def _labelled(page: Page, row: int, words: Words) -> tuple[Column, list[Cell]] | None:
    """A row that starts with its heading, as that heading and any name that stands before it."""
    filled = page.filled(row) if row < len(page.rows) else []
    lead = [cell for cell in filled[:3] if not is_value(cell.text)]
    for start, cell in enumerate(lead):
        if cell is filled[start] and words.known(cell.text):
            parts = [
                cell,
                *(c for c in filled[start + 1 : start + 2] if is_unit(c.text) or c.text == cell.text),
            ]
            values = filled[start + len(parts) :]
            column = header.column_from(parts, row, replace(words, by_letter={}))
            # "Mode, Frequency (MHz), 2412, 2437": the second heading is the one for the figures.
            if values and not any(
                words.known(value.text) and not header.is_across(value.text, words) for value in values
            ):
                return column, filled[:start]
    return None


def _sideways(page: Page, top: int, recipe: Recipe, titles: list[Line], words: Words) -> int | None:
    """Reads a table whose headings stand down its side, and returns the row after it."""
    found: list[tuple[Column, list[Cell]]] = []
    while (more := _labelled(page, top + len(found), words)) and all(
        more[0].meaning != c.meaning for c, _ in found
    ):
        found.append(more)
    own = [column for column, _ in found]
    levels = [column for column in own if column.role == LEVEL]
    before = recipe.blocks[-1] if recipe.blocks and recipe.blocks[-1].is_sideways else None
    if not levels or (len(own) < 2 and not before):
        return None
    # One row of frequencies may serve the blocks of several modes.
    shared = [c for c in before.columns if c.role in ("frequency", "channel")] if before else []
    own = [*(shared if not any(c.role in ("frequency", "channel") for c in own) else ()), *own]
    names = [cell for _, lead in found for cell in lead]
    lines = [Line(cells)] if (cells := tuple(cell for cell in names if not words.known(cell.text))) else []
    recipe.lines += lines
    start = max(column.cells[-1].column for column in own) + 1
    width = max(len(page.rows[column.index]) for column in own)
    used = [index for index in range(start, width) if any(page.cell(c.index, index).text for c in own)]
    kept = [Row([_from_the_left(page, column, start, index) for column in own]) for index in used]
    recipe.blocks.append(Block(own, [*titles, *lines], _corner(own), kept, is_sideways=True))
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
