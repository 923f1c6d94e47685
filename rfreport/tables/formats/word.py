"""The tables of a Word file, one below the other, with its paragraphs as titles and notes."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# Of the Symbol font, in which older reports set their signs.
_SYMBOLS = {"B1": "±", "2D": "-", "2B": "+", "6D": "µ", "A3": "≤", "B3": "≥", "B4": "×", "70": "π", "B0": "°"}
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def read(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    """A "sheet" is the number of a table, which is then read with the paragraphs next to it."""
    import docx

    archive = zipfile.ZipFile(io.BytesIO(data))
    for name in (name for name in archive.namelist() if name.startswith("word/document")):
        xml = archive.read(name)
        bounds.check_table(path, modes=xml.count(b"</w:tr>") - 1, cells=xml.count(b"</w:tc>"))
    document: Any = docx.Document(io.BytesIO(data))
    blocks = [
        each
        for each in _children(document.element.body, "p", "tbl")
        if each.tag != f"{_W}p" or _text(each).text
    ]
    tables = [n for n, block in enumerate(blocks) if block.tag == f"{_W}tbl"]
    names = [str(number) for number in range(1, len(tables) + 1)]
    chosen = list(range(len(blocks)))
    if wanted is not None:
        if (number := wanted.lower().removeprefix("table").strip()) not in names:
            return names, []
        at = tables[int(number) - 1]
        chosen = [n for n in chosen if n == at or (abs(n - at) == 1 and n not in tables)]
    page = Page(path, None, [])
    for n in chosen:
        if n in tables:
            _enter_table(page, blocks[n], f"table {tables.index(n) + 1}")
        else:
            _new_row(page, "text outside the tables")
            shown.enter(page, len(page.rows) - 1, 0, _text(blocks[n]))
    page.asides = _footnotes(archive)
    return names, [page]


def _children(element: Any, *tags: str) -> Iterator[Any]:
    """Content controls and tracked insertions wrap what they hold."""
    for child in element:
        tag = str(child.tag).removeprefix(_W)
        if tag in tags:
            yield child
        elif tag in ("sdt", "sdtContent", "customXml", "ins"):
            yield from _children(child, *tags)


def _new_row(page: Page, name: str) -> None:
    page.rows.append([])
    page.row_names.append(name)


def _enter_table(page: Page, table: Any, name: str) -> None:
    for number, element in enumerate(_children(table, "tr"), 1):
        _new_row(page, f"{name}, row {number}")
        row, column = len(page.rows) - 1, element.grid_before
        for cell in _children(element, "tc"):
            bounds.check_table(page.path, columns=column + cell.grid_span)
            continues = cell.vMerge == "continue" and number > 1
            seen = Shown(page.cell(row - 1, column).text) if continues else _text(cell)
            for each in range(column, column + cell.grid_span):
                shown.enter(page, row, each, seen)
            column += cell.grid_span
    _new_row(page, f"after {name}")


def _text(element: Any) -> Shown:
    paragraphs = element.iter(f"{_W}p")
    return shown.rich_text(run for p in paragraphs for run in (*map(_run, p.iter(f"{_W}r")), Run("\n")))


def _run(run: Any) -> Run:
    def value(name: str) -> str:
        found = run.find(f"{_W}rPr/{_W}{name}")
        return "0" if found is None else str(found.get(f"{_W}val", "1"))

    text = ""
    for child in run:
        tag = str(child.tag).removeprefix(_W)
        if tag == "sym":
            text += _SYMBOLS.get(child.get(f"{_W}char", "")[-2:].upper(), "\ufffd")
        else:
            text += (child.text or "") if tag in ("t", "delText") else _SIGNS.get(tag, "")
    is_gone = any(value(name) not in ("0", "false", "off") for name in ("strike", "dstrike", "vanish"))
    is_deleted = run.getparent().tag in (f"{_W}del", f"{_W}moveFrom")
    return Run(text, is_gone or is_deleted, value("vertAlign") == "superscript")


def _footnotes(archive: zipfile.ZipFile) -> list[Cell]:
    from defusedxml.ElementTree import fromstring

    parts = [
        name
        for name in ("word/footnotes.xml", "word/endnotes.xml", "word/comments.xml")
        if name in archive.namelist()
    ]
    notes = ("".join(note.itertext()).strip() for name in parts for note in fromstring(archive.read(name)))
    return [Cell(text, 0, 0) for text in notes if text]
