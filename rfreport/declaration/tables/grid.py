"""A table's cells as text, from CSV or XLSX, with its heading row found."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from rfreport.declaration import bounds
from rfreport.declaration.encoding import decode, read_bytes
from rfreport.declaration.findings import Findings
from rfreport.declaration.tables.request import Request
from rfreport.declaration.tables.workbook import read_sheets
from rfreport.errors import InputError, Place, Problem, listed, quoted, suggest

Rows = list[list[str]]
# How many different known headings a row holds.
Recogniser = Callable[[list[str]], int]
_DELIMITERS = ",;\t|"


@dataclass(frozen=True)
class Grid:
    path: Path
    sheet: str | None
    rows: Rows
    header: int
    # With commas between cells, a cell too many may be the second half of 17,5.
    comma_separated: bool = False

    def place(self, row: int, column: int | None = None) -> Place:
        parts = [f"sheet {quoted(self.sheet)}"] if self.sheet else []
        parts.append(f"row {row + 1}")
        if column is not None:
            parts.append(f"column {column_letters(column)}")
        return Place(self.path, row + 1, column or 0, ", ".join(parts))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def read_grid(request: Request, recognise: Recogniser, wanted: str, findings: Findings) -> Grid:
    """`wanted` describes the headings, for the message when no row has them."""
    path = request.file.path
    findings.files.add(path)
    data = read_bytes(path, request.file.place)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        message = "this is an old (.xls) or password-protected workbook."
        raise InputError(Problem(Place(path), message, "Save it as .xlsx without a password, or as CSV."))
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm"):
        grid = _from_workbook(data, request, recognise, findings)
    elif request.sheet:
        raise InputError(Problem(request.file.place, "a text table has no sheets.", 'Delete "sheet".'))
    else:
        grid = _from_text(decode(data, path), path, recognise)
    if grid is None:
        hint = f'A table needs {wanted}. Headings of your own can be mapped under "columns".'
        raise InputError(Problem(Place(path), "no row of headings was found; the table may be empty.", hint))
    return grid


def _best_header(rows: Iterator[list[str]] | Rows, recognise: Recogniser) -> tuple[int, int]:
    """The most known headings in any row, and the index of the first row that is a heading."""
    scores = [recognise(row) for row in islice(rows, bounds.TABLE_TITLE_ROWS)]
    best = max(scores, default=0)
    # A later, wider table must not hide an earlier one: its rows would be dropped as a title.
    return best, next((index for index, score in enumerate(scores) if score >= min(best, 2)), 0)


def _from_workbook(data: bytes, request: Request, recognise: Recogniser, findings: Findings) -> Grid | None:
    path = request.file.path
    names, sheets = read_sheets(data, path, request.sheet)
    if request.sheet and not sheets:
        message = f"the workbook has no sheet {quoted(request.sheet)}."
        raise InputError(Problem(request.file.place, message, suggest(request.sheet, names)))
    headers = {name: _best_header(rows, recognise) for name, rows in sheets.items()}
    least = min(2, max((score for score, _ in headers.values()), default=0)) or 1
    tables = [name for name, (score, _) in headers.items() if score >= least]
    if len(tables) > 1:
        message = f"{quoted(request.file.text)} has a table on the sheets {listed(map(quoted, tables))}."
        hint = f"Choose one: {{file: {request.file.text}, sheet: {tables[0]}}}."
        raise InputError(Problem(request.file.place, message, hint))
    if not tables:
        return None
    if others := [quoted(name) for name, rows in sheets.items() if name != tables[0] and any(map(any, rows))]:
        findings.warn(
            "unused-sheets", Place(path), f"sheet {quoted(tables[0])} is read, not {listed(others, 'or')}."
        )
    return Grid(path, tables[0], sheets[tables[0]], headers[tables[0]][1])


def _from_text(text: str, path: Path, recognise: Recogniser) -> Grid | None:
    text = text.rstrip(f"{_DELIMITERS} \n")
    head = text[:100_000]
    try:
        tried = {
            each: _best_header(
                csv.reader(io.StringIO(head), delimiter=each, skipinitialspace=True), recognise
            )
            for each in _DELIMITERS
        }
    except csv.Error as error:
        raise _unreadable(text, path, error) from error
    delimiter = max(tried, key=lambda each: tried[each][0])
    score, header = tried[delimiter]
    return Grid(path, None, _split(text, delimiter, path), header, delimiter == ",") if score else None


@lru_cache(maxsize=16)
def _split(text: str, delimiter: str, path: Path) -> Rows:
    bounds.check_table(path, rows=text.count("\n"))
    lines = text.split("\n")
    width = 1 + max(line.count(delimiter) for line in lines)
    # A title has one cell. The headings and each mode have more.
    modes = sum(delimiter in line.strip(f"{delimiter} ") for line in lines) - 1
    bounds.check_table(path, modes=modes, columns=width, cells=len(lines) * width)

    import pandas as pd

    try:
        # Only this engine tells an empty cell ("") from a row that has ended (missing).
        frame = pd.read_csv(
            io.StringIO(text),
            engine="python",
            header=None,
            names=range(2 * width),  # a quoted line break can join two lines into one row
            dtype=object,
            keep_default_na=False,
            skip_blank_lines=False,
            sep=delimiter,
            skipinitialspace=True,
        )
    except (ValueError, csv.Error) as error:
        raise _unreadable(text, path, error) from error
    return [[cell.strip() for cell in row if isinstance(cell, str)] for row in frame.to_numpy().tolist()]


def _unreadable(text: str, path: Path, error: Exception) -> InputError:
    odd_quotes = (number for number, line in enumerate(text.split("\n"), 1) if line.count('"') % 2)
    message = f"the table cannot be split into cells: {' '.join(re.split(r'[.] ', str(error))[0].split())}."
    return InputError(
        Problem(Place(path, next(odd_quotes, 1)), message, "Look for a quotation mark left open.")
    )
