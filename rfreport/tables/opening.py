"""From a request to the one page that holds its table."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from rfreport.errors import InputError, Place, Problem, listed, quoted, some, suggest
from rfreport.inputs.encoding import decode, read_bytes
from rfreport.inputs.intake import Intake
from rfreport.tables.formats import ods, text, word, xls, xlsx
from rfreport.tables.formats.archive import Archive
from rfreport.tables.page import Page
from rfreport.tables.request import Request

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ZIPPED = (".xlsx", ".xlsm", ".ods", ".docx")


def open_page(request: Request, score: text.Score, wanted: str, intake: Intake) -> Page:
    """`wanted` describes the headings, for the message when no row has them."""
    path = request.file.path
    intake.files.add(path)
    data = read_bytes(path, request.file.place)
    if data.startswith((_ZIP, _OLE)) or path.suffix.lower() in _ZIPPED:
        page = _chosen(request, *_read_pages(data, path, request.sheet), score=score, intake=intake)
    elif request.sheet:
        raise InputError(Problem(request.file.place, "a text table has no sheets.", 'Delete "sheet".'))
    else:
        page = text.read(decode(data, path, request.encoding), path, score)
    if page is None or not score(page.rows):
        hint = f'A table needs {wanted}. Headings of your own can be mapped under "columns".'
        raise InputError(Problem(Place(path), "no row of headings was found; the table may be empty.", hint))
    if page.is_hidden:
        intake.warn(
            "hidden-sheet", Place(path), f"sheet {quoted(page.sheet or '')} is read, although it is hidden."
        )
    if page.struck_out:
        cells = some(page.place(*position).cell for position in page.struck_out)
        intake.warn(
            "struck-out", page.place(*page.struck_out[0]), f"text that is struck out is not read: {cells}."
        )
    for caution in page.cautions:
        intake.warn("stale-formulas", Place(path), caution)
    return page


def all_text(path: Path) -> str:
    """Whatever the file shows, with a tab between cells."""
    data = read_bytes(path, Place(path))
    if not data.startswith((_ZIP, _OLE)):
        return decode(data, path)
    rows = (row for page in _read_pages(data, path, None)[1] if not page.is_hidden for row in page.rows)
    return "\n".join("\t".join(" ".join(cell.split()) for cell in row) for row in rows)


@lru_cache(maxsize=16)
def _read_pages(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    try:
        if data.startswith(_OLE):
            return xls.read(data, path, wanted)
        archive = Archive(data, path)
        if "content.xml" in archive.names:
            return ods.read(archive, wanted)
        if any(name.startswith("word/") for name in archive.names):
            return word.read(archive, wanted)
        return xlsx.read(archive, wanted)
    except InputError:
        raise
    except Exception as error:  # a damaged file raises whatever its parser meets
        message = "this is not a readable XLSX, XLS, ODS or DOCX file, or it has a password."
        raise InputError(
            Problem(Place(path), message, "Save it as .xlsx or .docx without a password, or as CSV.")
        ) from error


def _chosen(
    request: Request, names: list[str], pages: list[Page], *, score: text.Score, intake: Intake
) -> Page | None:
    if request.sheet and not pages:
        message = f"the file has no sheet {quoted(request.sheet)}."
        raise InputError(Problem(request.file.place, message, suggest(request.sheet, names)))
    scores = {page: score(page.rows) for page in pages}
    least = min(2, max(scores.values(), default=0)) or 1
    tables = [page for page in pages if scores[page] >= least]
    if len(tables) > 1:
        sheets = listed(quoted(page.sheet or "") + (" (hidden)" if page.is_hidden else "") for page in tables)
        hint = f"Choose one: {request.example(f'sheet: {tables[0].sheet}')}."
        raise InputError(
            Problem(
                request.file.place, f"{quoted(request.file.text)} has a table on the sheets {sheets}.", hint
            )
        )
    if not tables:
        return None
    others = [page for page in pages if page is not tables[0] and any(page.rows)]
    if others:
        names = [quoted(page.sheet or "") for page in others]
        message = f"sheet {quoted(tables[0].sheet or '')} is read, not {listed(names, 'or')}."
        intake.warn("unused-sheets", Place(request.file.path), message)
    return replace(tables[0], beside=[page for page in others if not page.is_hidden])
