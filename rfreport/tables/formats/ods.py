"""OpenDocument spreadsheets, which store each cell's text as it is shown, beside its value."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.archive import Archive, local_name
from rfreport.tables.formats.filling import Filler, doubt_zeros
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_DIGITS = re.compile(r"[-−+]?\d(?:[\d.,]|[\xa0\u202f'](?=\d{3}))*(?:[eE][-+]?\d+)?")
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_PROPERTIES = ("display", "text-line-through-style", "text-position")
Styles = dict[str, dict[str, str]]


def read(archive: Archive, wanted: str | None) -> tuple[list[str], list[Page]]:
    content, filler = archive.tree("content.xml"), Filler(archive.path)
    styles = _styles([archive.tree("styles.xml"), content] if "styles.xml" in archive.names else [content])
    tables = {
        table.get(f"{_TABLE}name", ""): table for table in content.iterfind(f"{_OFFICE}body/*/{_TABLE}table")
    }
    chosen = [name for name in tables if wanted is None or name.strip().casefold() == wanted.casefold()]
    return list(tables), [_page(name, tables[name], styles, filler) for name in chosen]


def _styles(parts: list[Element]) -> Styles:
    """Each style's properties, with those of its parent."""
    found: Styles = {}
    for style in (style for part in parts for style in part.iter(f"{_STYLE}style")):
        own = {name.rpartition("}")[2]: value for child in style for name, value in child.items()}
        parent = found.get(style.get(f"{_STYLE}parent-style-name", ""), {})
        found[style.get(f"{_STYLE}name", "")] = parent | {key: own[key] for key in _PROPERTIES if key in own}
    return found


def _page(name: str, table: Element, styles: Styles, filler: Filler) -> Page:
    is_hidden = styles.get(table.get(f"{_TABLE}style-name", ""), {}).get("display") == "false"
    page = Page(filler.path, name, [], is_hidden=is_hidden)
    elements = list(table.iter(f"{_TABLE}table-row"))
    bounds.check_table(page.path, rows=len(elements), cells=sum(map(len, elements)))
    column_styles: list[str] = []
    for each in table.iter(f"{_TABLE}table-column"):
        count = min(_count(each, "columns-repeated"), bounds.TABLE_COLUMNS - len(column_styles))
        column_styles += [each.get(f"{_TABLE}default-cell-style-name", "")] * count
    row, merged, results = 0, [], []
    for element in elements:
        column, height = 0, _count(element, "rows-repeated")
        for cell in element:
            width = _count(cell, "columns-repeated")
            if cell.tag == f"{_TABLE}table-cell":
                style = cell.get(f"{_TABLE}style-name") or "".join(column_styles[column : column + 1])
                seen = _shown(cell, styles, styles.get(style, {}))
                filler.fill(page, range(row, row + height), range(column, column + width), seen)
                if cell.get(f"{_TABLE}formula"):
                    results.append(cell.get(f"{_OFFICE}value", ""))
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down * across > 1:
                    merged.append((range(row, row + down), range(column, column + across)))
                for note in cell.findall(f"{_OFFICE}annotation"):
                    page.asides += [Cell(_text([p], styles, {}).text, row, column) for p in _blocks(note)]
            column += width
        row += height
    doubt_zeros(page, results)
    for rows, columns in merged:
        filler.merge(page, rows, columns)
    return page


def _count(element: Element, what: str) -> int:
    count = element.get(f"{_TABLE}number-{what}")
    return 1 if count is None else max(1, int(count))


def _blocks(element: Element) -> list[Element]:
    """Paragraphs, headings and lists."""
    return [child for child in element if child.tag.startswith(_TEXT)]


def _shown(cell: Element, styles: Styles, style: dict[str, str]) -> Shown:
    paragraphs = _blocks(cell)
    seen = _text(paragraphs, styles, style)
    kind, stored = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if kind == "date":
        return Shown(cell.get(f"{_OFFICE}date-value", "")[:10])
    if kind == "time":
        return Shown(f"time of day {seen.text}")
    if stored is None or seen.has_struck_text or seen.unreadable:
        return Shown("=", shown.UNCALCULATED) if cell.get(f"{_TABLE}formula") and not paragraphs else seen
    value = float(stored) * (100 if kind == "percentage" else 1)
    if not paragraphs or re.fullmatch(r"[\d ]+/\d+", seen.text):
        return Shown(f"{value:.15g} %" if kind == "percentage" else f"{value:.15g}")
    return seen if re.fullmatch(r"0\d+", seen.text) else _number(seen.text, value)


def _number(text: str, value: float) -> Shown:
    """With all its stored digits in place of those that are shown."""
    if digits := _DIGITS.search(text):
        figure, before, after = digits[0], text[: digits.start()], text[digits.end() :]
        if value < 0 and re.search("[-−(]", before):
            figure = f"-{figure.lstrip('-−')}"
            before, after = shown.without_sign(before, after)
        if _shows(figure, value):
            return Shown(f"{before}{value:.15g}{after}".strip())
    return Shown(f"{value:.15g}", None if value == 0 and text == "-" else shown.ODD_FORMAT)


def _shows(digits: str, value: float) -> bool:
    """Whether these digits are the value, rounded, in either decimal convention."""
    digits = re.sub(r"[^-\deE.,]", "", digits.replace("−", "-")).rstrip(".,")
    readings = (digits.replace(",", ""), digits.replace(".", "").replace(",", "."))
    return any(
        abs(float(each) - value) <= max(0.5, abs(value) / 20) for each in readings if each.count(".") < 2
    )


def _text(paragraphs: list[Element], styles: Styles, style: dict[str, str]) -> Shown:
    return shown.rich_text(run for p in paragraphs for run in _runs(p, styles, style))


def _runs(element: Element, styles: Styles, outer: dict[str, str]) -> Iterator[Run]:
    style = outer | styles.get(element.get(f"{_TEXT}style-name", ""), {})
    is_gone = style.get("text-line-through-style", "none") != "none" or style.get("display") == "none"
    position = style.get("text-position", "")
    is_raised = bool(position and re.match(r"super|[1-9]", position))
    look = is_gone, is_raised, position.startswith(("sub", "-"))
    yield Run(" " if element.tag in _SPACES else element.text or "", *look)
    for child in element:
        yield from _runs(child, styles, style)
        yield Run(child.tail or "", *look)
    if local_name(element) in ("p", "h"):
        yield Run("\n")
