"""Workbooks of Excel 97 to 2003, which store each formula's result and do not say that it is one."""

import io
from itertools import pairwise
from pathlib import Path
from typing import Any

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page


def read(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    names = book.sheet_names()
    chosen = [name for name in names if wanted is None or name.strip().casefold() == wanted.casefold()]
    return names, [_page(book, book.sheet_by_name(name), path) for name in chosen]


def _page(book: Any, sheet: Any, path: Path) -> Page:
    bounds.check_table(path, rows=sheet.nrows, cells=sum(map(sheet.row_len, range(sheet.nrows))))
    page = Page(path, sheet.name, [], is_hidden=bool(sheet.visibility))
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            shown.enter(page, row, column, _shown(book, cell, sheet.rich_text_runlist_map.get((row, column))))
    shown.spread_merged(page, ((top, left, bottom, right) for top, bottom, left, right in sheet.merged_cells))
    page.asides = [Cell(note.text.strip(), *position) for position, note in sheet.cell_note_map.items()]
    return page


def _shown(book: Any, cell: Any, runs: list[tuple[int, int]] | None) -> Shown:
    import xlrd

    if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return Shown("")
    style = book.xf_list[cell.xf_index]
    if runs:
        edges = [(0, style.font_index), *runs, (len(cell.value), 0)]
        fonts = ((cell.value[start:end], book.font_list[font]) for (start, font), (end, _) in pairwise(edges))
        return shown.rich_text(Run(text, bool(font.struck_out), font.escapement == 1) for text, font in fonts)
    if book.font_list[style.font_index].struck_out:
        return Shown("", has_struck_text=True)
    value = cell.value
    if cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#ERROR")
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(value, book.datemode)
        value = moment.time() if value < 1 else moment
    return shown.plain_value(value, book.format_map[style.format_key].format_str)
