"""The cells of an XLSX workbook as the text that a person sees in them.

pandas opens the workbook, but its frames drop what matters here: that 0.25 is shown as 25 %,
that cells are merged, and that a formula has no stored value. So we walk its sheets.
"""

import datetime
import io
import re
import warnings
import zipfile
from functools import lru_cache
from pathlib import Path
from typing import Any

from rfreport.declaration import bounds
from rfreport.errors import InputError, Place, Problem

# Stands for a formula that was never calculated, as in a workbook written by a script.
NO_STORED_VALUE = "#NO STORED VALUE"
_MERGED = re.compile(rb'mergeCell [^>]*ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


@lru_cache(maxsize=16)
def read_sheets(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], dict[str, list[list[str]]]]:
    """The names of all sheets, and the rows of the wanted one or of all."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _check_size(archive, path, wanted)
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it would drop on saving.
            warnings.simplefilter("ignore")
            return _read(data, archive, path, wanted)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook raises whatever its ZIP or XML parser meets
        hint = "Open it in a spreadsheet program and save it again as .xlsx."
        raise InputError(Problem(Place(path), "this is not a readable XLSX workbook.", hint)) from error


def _check_size(archive: zipfile.ZipFile, path: Path, wanted: str | None) -> None:
    if sum(member.file_size for member in archive.infolist()) > bounds.UNPACKED_WORKBOOK_BYTES:
        message = f"unpacked, the workbook passes the limit of {bounds.UNPACKED_WORKBOOK_BYTES // 10**6} MB."
        raise InputError(Problem(Place(path), message, "Copy the table into a workbook of its own."))
    sheets = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
    # Where the sheet to be read is already known, refuse before any parsing.
    if len(sheets) == 1 or wanted is None:
        for name in sheets:
            _check_rows(archive.read(name), path)


def _check_rows(xml: bytes, path: Path) -> None:
    bounds.check_table(path, cells=xml.count(b"<c "))
    # A title has one cell. The headings and each mode have more.
    rows = _ROW_END.split(xml, bounds.TABLE_ROWS)
    bounds.check_table(path, modes=sum(len(_VALUE.findall(row)) > 1 for row in rows) - 1)


def _read(
    data: bytes, archive: zipfile.ZipFile, path: Path, wanted: str | None
) -> tuple[list[str], dict[str, list[list[str]]]]:
    import pandas as pd

    sheets = {}
    with pd.ExcelFile(io.BytesIO(data), engine="openpyxl") as workbook:
        book: Any = workbook.book
        for sheet in book.worksheets:
            if wanted is None or sheet.title.strip().casefold() == wanted.casefold():
                xml = archive.read(sheet._worksheet_path)
                _check_rows(xml, path)
                rows = _rows(sheet, path)
                if _FORMULA.search(xml):
                    _mark_uncalculated(rows, sheet, data)
                _spread_merged(rows, xml, path)
                sheets[sheet.title] = rows
        return [sheet.title for sheet in book.worksheets], sheets


def _rows(sheet: Any, path: Path) -> list[list[str]]:
    sheet.reset_dimensions()  # the size that a file states is often wrong
    rows: list[list[str]] = []
    seen = 0
    for cells in sheet.iter_rows():
        seen += len(cells)
        row = [_text(cell) for cell in cells]
        while row and not row[-1]:
            row.pop()
        bounds.check_table(path, rows=len(rows), columns=len(row), cells=seen)
        rows.append(row)
    return rows


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, datetime.time | datetime.timedelta):
        # A spreadsheet turns 1:4 into a time of day, which must not be read as a ratio again.
        return f"time of day {value}"
    if isinstance(value, int | float):
        shown_as = re.sub(r'"[^"]*"|\\.|[_*].', "", cell.number_format or "")
        if re.fullmatch("00+", shown_as) and value == int(value):
            return f"{int(value):0{len(shown_as)}d}"
        return f"{value * 100:.15g} %" if "%" in shown_as else f"{value:.15g}"
    return "" if value is None else str(value).strip()


def _mark_uncalculated(rows: list[list[str]], sheet: Any, data: bytes) -> None:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
    formulas: Any = book[sheet.title]
    formulas.reset_dimensions()
    for row, stored, written in zip(rows, sheet.iter_rows(), formulas.iter_rows(), strict=False):
        for column, (result, cell) in enumerate(zip(stored, written, strict=False)):
            if cell.data_type == "f" and result.value is None and result.data_type == "n":
                _put(row, column, NO_STORED_VALUE)
    book.close()


def _spread_merged(rows: list[list[str]], xml: bytes, path: Path) -> None:
    from openpyxl.utils import range_boundaries

    covered = 0
    for reference in _MERGED.findall(xml):
        left, top, right, bottom = (int(edge or 1) for edge in range_boundaries(reference.decode()))
        merged_rows, right = rows[top - 1 : bottom], min(right, bounds.TABLE_COLUMNS)
        covered += len(merged_rows) * max(1, right - left + 1)
        bounds.check_table(path, cells=covered)
        if merged_rows and len(merged_rows[0]) >= left:
            text = merged_rows[0][left - 1]
            for row in merged_rows:
                for column in range(left - 1, right):
                    _put(row, column, text)


def _put(row: list[str], column: int, text: str) -> None:
    row += [""] * (column + 1 - len(row))
    row[column] = text
