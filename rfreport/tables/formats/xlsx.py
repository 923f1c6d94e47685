"""XLSX workbooks. openpyxl knows their number formats, dates and references."""

import io
import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.archive import Archive
from rfreport.tables.formats.filling import Filler, doubt_zeros, is_zero
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page

_X = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_LINK = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_TRUE = ("1", "true")
_CELL = re.compile(rb"<(?:\w+:)?c[\s/>]")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)>")


def read(archive: Archive, wanted: str | None) -> tuple[list[str], list[Page]]:
    book = _Book(archive)
    pages = [
        book.page(sheet, part)
        for sheet, part in book.sheets
        if wanted is None or sheet.attrib["name"].strip().casefold() == wanted.casefold()
    ]
    return [sheet.attrib["name"] for sheet, _ in book.sheets], pages


class _Book:
    def __init__(self, archive: Archive) -> None:
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        self._archive, self._filler = archive, Filler(archive.path)
        main = next(archive.linked("", "officeDocument"), "xl/workbook.xml")
        book, links = archive.tree(main), archive.links(main)
        if book.tag != f"{_X}workbook":
            raise ValueError("This is another kind of office file.")
        self.sheets = [
            (sheet, link[1])
            for sheet in book.iterfind(f"{_X}sheets/*")
            if (link := links.get(sheet.get(_LINK, ""))) and link[0] != "chartsheet"
        ]
        self._settings = {name: value for child in book for name, value in child.items()}
        parts = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"} | dict(links.values())
        self._strings, styles = (
            archive.tree(parts[kind]) if parts[kind] in archive.names else Element(kind)
            for kind in ("sharedStrings", "styles")
        )
        self._formats = BUILTIN_FORMATS | {
            int(each.attrib["numFmtId"]): each.get("formatCode", "")
            for each in styles.iterfind(f"{_X}numFmts/*")
        }
        self._fonts = styles.findall(f"{_X}fonts/{_X}font")
        self._styles = styles.findall(f"{_X}cellXfs/{_X}xf")
        # Only the styles and strings that cells use are worked out, and each of them once.
        self._style = lru_cache(maxsize=None)(self._read_style)
        self._string = lru_cache(maxsize=None)(self._read_string)

    def page(self, sheet: Element, part: str) -> Page:
        from openpyxl.utils import coordinate_to_tuple, range_boundaries

        is_hidden = sheet.get("state", "visible") != "visible"
        page = Page(self._archive.path, sheet.attrib["name"], [], is_hidden=is_hidden)
        row, results = 0, []
        for element in self._elements(part):
            if element.tag == f"{_X}row":
                row, column = int(float(element.get("r", row + 1))), 0
                for cell in element:
                    reference = cell.get("r")
                    at, column = coordinate_to_tuple(reference) if reference else (row, column + 1)
                    self._filler.enter(page, at - 1, column - 1, self._shown(cell))
                    if cell.find(f"{_X}f") is not None:
                        results.append(cell.findtext(f"{_X}v", ""))
                element.clear()
            elif element.tag == f"{_X}mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                rows = range((top or 1) - 1, bottom or bounds.TABLE_ROWS)
                self._filler.merge(page, rows, range((left or 1) - 1, right or bounds.TABLE_COLUMNS))
        doubt_zeros(page, results)
        if results and self._settings.get("calcMode") == "manual":
            page.cautions.append("the workbook is calculated by hand, so its formulas may be out of date.")
        for name in self._archive.linked(part, "comments"):
            for comment in self._archive.tree(name).iter(f"{_X}comment"):
                row, column = coordinate_to_tuple(comment.attrib["ref"])
                page.asides.append(Cell("".join(comment.itertext()).strip(), row - 1, column - 1))
        return page

    def _elements(self, part: str) -> Iterator[Element]:
        xml = self._archive.read(part)
        bounds.check_table(self._archive.path, cells=sum(1 for _ in _CELL.finditer(xml)))
        # A title has one cell. The headings and each mode have more.
        rows = _ROW_END.split(xml, bounds.TABLE_ROWS)
        bounds.check_table(self._archive.path, modes=sum(len(_VALUE.findall(row)) > 1 for row in rows) - 1)
        return (element for _, element in iterparse(io.BytesIO(xml)))

    def _shown(self, cell: Element) -> Shown:
        kind, stored = cell.get("t", "n"), cell.findtext(f"{_X}v")
        is_formula = cell.find(f"{_X}f") is not None
        if not stored and kind != "inlineStr":
            return Shown("=", shown.UNCALCULATED) if is_formula and kind == "n" else Shown("")
        number_format, font = self._style(int(cell.get("s") or 0))
        if not stored:
            return shown.rich_text(run for text in cell.findall(f"{_X}is") for run in _runs(text, font))
        if kind == "s":
            return self._string(int(stored), font)
        if kind == "n" and not _is_date(number_format):
            seen = shown.number(float(stored) or 0, number_format)
        else:
            seen = shown.plain_value(self._value(kind, stored, number_format), number_format)
        # A program that cannot calculate stores 0, and asks whoever opens the file to do the work.
        if is_formula and is_zero(stored) and self._settings.get("fullCalcOnLoad") in _TRUE:
            seen = Shown(seen.text, shown.STORED_AS_ZERO)
        return shown.in_font(seen, font)

    def _value(self, kind: str, stored: str, number_format: str) -> object:
        if kind == "b":
            return bool(int(stored))
        if kind not in ("n", "d"):
            return stored

        from openpyxl.styles.numbers import is_timedelta_format
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

        if kind == "d":
            return from_ISO8601(stored)
        epoch = MAC_EPOCH if self._settings.get("date1904") in _TRUE else WINDOWS_EPOCH
        try:
            return from_excel(float(stored), epoch, timedelta=is_timedelta_format(number_format))
        except (OverflowError, ValueError):
            return "#VALUE!"

    def _read_style(self, index: int) -> tuple[str, Run]:
        if not self._styles:
            return "General", Run("")
        style = self._styles[index]
        font = _font(self._fonts[int(style.get("fontId", 0))]) if self._fonts else Run("")
        return self._formats.get(int(style.get("numFmtId", 0)), "General"), font

    def _read_string(self, index: int, font: Run) -> Shown:
        return shown.rich_text(_runs(self._strings[index], font))


@lru_cache(maxsize=512)
def _is_date(number_format: str) -> bool:
    from openpyxl.styles.numbers import is_date_format

    return is_date_format(number_format[: shown.LONGEST_FORMAT])


def _runs(string: Element, cell_font: Run) -> Iterator[Run]:
    """A run's own font replaces the cell's. It does not add to it."""
    for run in (string, *string.findall(f"{_X}r")):
        if text := run.findtext(f"{_X}t"):
            own = run.find(f"{_X}rPr")
            font = cell_font if own is None else _font(own)
            yield Run(text.replace("x005F_", ""), font.struck, font.raised, font.lowered)


def _font(font: Element) -> Run:
    strike, alignment = font.find(f"{_X}strike"), font.find(f"{_X}vertAlign")
    height = None if alignment is None else alignment.get("val")
    is_struck = strike is not None and strike.get("val", "1") in _TRUE
    return Run("", is_struck, raised=height == "superscript", lowered=height == "subscript")
