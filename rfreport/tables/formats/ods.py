"""OpenDocument spreadsheets, which store each cell's text as it is shown, beside its value."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rfreport.inputs import bounds
from rfreport.tables.formats import shown
from rfreport.tables.formats.shown import Run, Shown
from rfreport.tables.page import Cell, Page

_DIGITS = re.compile(r"[-−+]?\d(?:[\d.,]|[\xa0\u202f'](?=\d{3}))*(?:[eE][-+]?\d+)?")
Styles = dict[str, dict[str, str]]


def read(data: bytes, path: Path, wanted: str | None) -> tuple[list[str], list[Page]]:
    from odfdo import Document

    document: Any = Document(io.BytesIO(data))
    styles = _styles(document)
    tables = {table.name: table for table in document.body.get_elements("table:table")}
    chosen = [name for name in tables if wanted is None or name.strip().casefold() == wanted.casefold()]
    return list(tables), [_page(Page(path, name, []), tables[name], styles) for name in chosen]


def _styles(document: Any) -> Styles:
    """Each style's properties, with those of its parent."""
    found: Styles = {}
    for part in (document.styles, document.content):
        for style in part.get_elements("//style:style"):
            own = {name: value for child in style.children for name, value in child.attributes.items()}
            parent = found.get(style.attributes.get("style:parent-style-name", ""), {})
            found[style.attributes.get("style:name", "")] = parent | own
    return found


def _page(page: Page, table: Any, styles: Styles) -> Page:
    page.is_hidden = (
        styles.get(table.attributes.get("table:style-name", ""), {}).get("table:display") == "false"
    )
    column_styles = [
        column.attributes.get("table:default-cell-style-name", "")
        for column in table.get_elements(".//table:table-column")
        for _ in range(min(_count(column.attributes, "columns-repeated"), bounds.TABLE_COLUMNS))
    ]
    row, entered, merged, formulas = 0, 0, [], {}
    for element in table.get_elements(".//table:table-row"):
        column, height = 0, _count(element.attributes, "rows-repeated")
        for cell in element.children:
            about = cell.attributes
            width = _count(about, "columns-repeated")
            if cell.tag == "table:table-cell" and (
                cell.children or "office:value" in about or "table:formula" in about
            ):
                style = about.get("table:style-name") or "".join(column_styles[column : column + 1])
                entered += height * width
                bounds.check_table(page.path, rows=row + height - 1, columns=column + width, cells=entered)
                seen = _shown(cell, about, styles, styles.get(style, {}))
                for position in (
                    (r, c) for r in range(row, row + height) for c in range(column, column + width)
                ):
                    shown.enter(page, *position, seen)
                    if "table:formula" in about:
                        formulas[position] = float(about.get("office:value", "nan"))
                merged.append(
                    (
                        row,
                        column,
                        row + _count(about, "rows-spanned"),
                        column + _count(about, "columns-spanned"),
                    )
                )
                notes = (child for child in cell.children if child.tag == "office:annotation")
                page.asides += [
                    Cell(p.inner_text, row, column) for note in notes for p in note.get_elements("text:p")
                ]
            column += width
        row += height
    shown.flag_zeros(page, dict(formulas), never_calculated=False)
    shown.spread_merged(page, (area for area in merged if area[2:] != (area[0] + 1, area[1] + 1)))
    return page


def _count(attributes: dict[str, str], what: str) -> int:
    return max(1, int(attributes.get(f"table:number-{what}", 1)))


def _shown(cell: Any, about: dict[str, str], styles: Styles, style: dict[str, str]) -> Shown:
    paragraphs = [child for child in cell.children if child.tag == "text:p"]
    seen = shown.rich_text(run for p in paragraphs for run in (*_runs(p, styles, style), Run("\n")))
    kind, stored = about.get("office:value-type"), about.get("office:value")
    if kind == "date":
        return Shown(about.get("office:date-value", "")[:10])
    if kind == "time":
        return Shown(f"time of day {seen.text}")
    if stored is None or seen.has_struck_text:
        return Shown("", shown.UNCALCULATED) if "table:formula" in about and not paragraphs else seen
    value = float(stored) * (100 if kind == "percentage" else 1)
    if not paragraphs or re.fullmatch(r"[\d ]+/\d+", seen.text):
        return Shown(f"{value:.15g}{' %' * (kind == 'percentage')}")
    digits = _DIGITS.search(seen.text)
    if digits and re.fullmatch(r"0\d+", seen.text):
        return seen
    if not digits or not _shows(digits[0], value):
        return Shown(f"{value:.15g}", None if value == 0 and seen.text == "-" else shown.ODD_FORMAT)
    return Shown(f"{seen.text[: digits.start()]}{value:.15g}{seen.text[digits.end() :]}")


def _shows(digits: str, value: float) -> bool:
    """Whether these digits are the value, rounded, in either decimal convention."""
    digits = re.sub(r"[^-\deE.,]", "", digits.replace("−", "-")).rstrip(".,")
    readings = (digits.replace(",", ""), digits.replace(".", "").replace(",", "."))
    return any(
        abs(float(each) - value) <= max(0.5, abs(value) / 20) for each in readings if each.count(".") < 2
    )


def _runs(element: Any, styles: Styles, outer: dict[str, str]) -> Iterator[Run]:
    style = outer | styles.get(element.attributes.get("text:style-name", ""), {})
    struck = style.get("style:text-line-through-style", "none") != "none"
    raised = bool(re.match(r"super|[1-9]", style.get("style:text-position", "")))
    yield Run(
        " " if element.tag in ("text:s", "text:tab", "text:line-break") else element.text or "",
        struck,
        raised,
    )
    for child in element.children:
        yield from _runs(child, styles, style)
        yield Run(child.tail or "", struck, raised)
