"""XLSX workbooks.

pandas' frames drop what matters here, and openpyxl's fast mode drops rich text. So we walk its parser.
"""

import io
import re
import zipfile
from pathlib import Path
from typing import Any

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page

_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


def read(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    parts = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
    # Where the sheet to be read is already known, refuse before any parsing.
    for name in parts if len(parts) == 1 or wanted is None else ():
        _check_size(archive.read(name), path)

    import openpyxl

    book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, rich_text=True)
    chosen = [s for s in book.worksheets if wanted is None or s.title.strip().casefold() == wanted.casefold()]
    return [sheet.title for sheet in book.worksheets], [_page(sheet, archive, path) for sheet in chosen]


def _check_size(xml: bytes, path: Path) -> None:
    bounds.check_table(path, cells=xml.count(b"<c "))
    # A title has one cell. The headings and each mode have more.
    rows = _ROW_END.split(xml, bounds.TABLE_ROWS)
    bounds.check_table(path, modes=sum(len(_VALUE.findall(row)) > 1 for row in rows) - 1)


def _parser(sheet: Any, xml: bytes, *, stored: bool) -> Any:
    from openpyxl.worksheet._reader import WorkSheetParser

    book, parser = sheet.parent, WorkSheetParser
    return parser(
        io.BytesIO(xml),
        sheet._shared_strings,
        data_only=stored,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
        rich_text=True,
    )


def _page(sheet: Any, archive: zipfile.ZipFile, path: Path) -> Page:
    from openpyxl.cell.read_only import ReadOnlyCell

    xml = archive.read(sheet._worksheet_path)
    _check_size(xml, path)
    page = Page(path, sheet.title, [], is_hidden=sheet.sheet_state != "visible")
    written = _parser(sheet, xml, stored=False).parse() if _FORMULA.search(xml) else ()
    formulas = {
        (c["row"] - 1, c["column"] - 1): None for _, cells in written for c in cells if c["data_type"] == "f"
    }
    parser = _parser(sheet, xml, stored=True)
    for _, cells in parser.parse():
        for each in cells:
            position = each["row"] - 1, each["column"] - 1
            if position in formulas:
                formulas[position] = each["value"]
            if each["value"] is not None:
                shown.enter(page, *position, _shown(ReadOnlyCell(sheet, **each)))
            elif position in formulas and each["data_type"] == "n":
                shown.enter(page, *position, Shown("", shown.UNCALCULATED))
    settings = archive.read("xl/workbook.xml")
    shown.flag_zeros(
        page, dict(formulas), never_calculated=bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    )
    if formulas and b'calcMode="manual"' in settings:
        page.cautions.append("the workbook is calculated by hand, so its formulas may be out of date.")
    merged = parser.merged_cells.mergeCell if parser.merged_cells else ()
    shown.spread_merged(page, ((m.min_row - 1, m.min_col - 1, m.max_row, m.max_col) for m in merged))
    page.asides = _comments(sheet, archive)
    return page


def _shown(cell: Any) -> Shown:
    font = cell.font
    if isinstance(cell.value, list):
        return shown.rich_text(
            Run(run, bool(font.strike))
            if isinstance(run, str)
            else Run(run.text, bool(run.font.strike), run.font.vertAlign == "superscript")
            for run in cell.value
        )
    return (
        Shown("", has_struck_text=True) if font.strike else shown.plain_value(cell.value, cell.number_format)
    )


def _comments(sheet: Any, archive: zipfile.ZipFile) -> list[Cell]:
    from defusedxml.ElementTree import fromstring
    from openpyxl.packaging.relationship import get_dependents, get_rels_path
    from openpyxl.utils import coordinate_to_tuple

    links = get_rels_path(sheet._worksheet_path)  # type: ignore[no-untyped-call]
    found = []
    for link in get_dependents(archive, links) if links in archive.namelist() else ():
        if link.Type.endswith("/comments"):
            for comment in fromstring(archive.read(link.target)).iterfind(".//{*}comment"):
                row, column = coordinate_to_tuple(comment.attrib["ref"])
                found.append(Cell("".join(comment.itertext()).strip(), row - 1, column - 1))
    return found
