"""Workbooks of Excel 97 to 2003, which store each formula's result and do not say that it is one."""

import io
from itertools import pairwise
from pathlib import Path
from typing import Any

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.filling import Filler
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page


def read(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    names = book.sheet_names()
    chosen = [name for name in names if wanted is None or name.strip().casefold() == wanted.casefold()]
    filler, pages, stored = Filler(path), [], 0
    for name in chosen:
        sheet = book.sheet_by_name(name)
        # A merged range adds empty rows to what xlrd holds, so each row counts as a cell at least.
        stored += sum(sheet.row_len(row) or 1 for row in range(sheet.nrows))
        bounds.check_table(path, cells=stored)
        pages.append(_page(book, sheet, filler))
    return names, pages


def _page(book: Any, sheet: Any, filler: Filler) -> Page:
    page = Page(filler.path, sheet.name, [], is_hidden=bool(sheet.visibility))
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            filler.enter(
                page, row, column, _shown(book, cell, sheet.rich_text_runlist_map.get((row, column)))
            )
    for top, bottom, left, right in sheet.merged_cells:
        filler.merge(page, range(top, bottom), range(left, right))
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
        return shown.rich_text(_run(text, font) for text, font in fonts)
    value = cell.value
    if cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#ERROR")
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(value, book.datemode)
        value = moment.time() if value < 1 else moment
    seen = shown.plain_value(value, book.format_map[style.format_key].format_str)
    return shown.in_font(seen, _run("", book.font_list[style.font_index]))


def _run(text: str, font: Any) -> Run:
    return Run(text, bool(font.struck_out), raised=font.escapement == 1, lowered=font.escapement == 2)
