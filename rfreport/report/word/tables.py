"""An HTML table as a Word table whose headings repeat and whose rows do not split."""

import re
from dataclasses import replace
from typing import Protocol

from rfreport.report.word.fitting import Placed, fit
from rfreport.report.word.markup import Element, classes, element
from rfreport.report.word.styles import BAD, GOOD, GREY, Styles, border, shading
from rfreport.report.word.within import Within

_WIDTHS_PERCENT = {"paired": [15.0, 35, 15, 35], "facts": [21.0, 79], "letterhead": [40.0, 60]}
_WITHOUT_LINES = {"signatures", "verdicts", "letterhead", "facts"}
_ON_ONE_LINE = {"num", "word", "good", "bad"}
_ROOM_TO_SIGN_TWIPS = 440


class Writer(Protocol):
    """What a table needs of the document that it stands in, whose cells hold paragraphs like any other."""

    width: int
    tint: str
    styles: Styles

    def blocks(self, holder: Element, within: Within) -> list[Element]: ...

    def paragraph(self, style: str, runs: list[Element]) -> Element: ...


def _percent(node: Element) -> float:
    found = re.search(r"width: ?([\d.]+)%", node.get("style", ""))
    return float(found[1]) if found else 100


def _shares(node: Element, count: int) -> list[float]:
    """As in CSS, columns with no width share what the others leave."""
    given = [*map(_percent, node.iter("col"))] or next(
        (each for name, each in _WIDTHS_PERCENT.items() if name in classes(node)), []
    )
    rest = count - len(given)
    if rest < 0 or (rest and sum(given) >= 100):
        return [100 / count] * count
    return [*given, *((100 - sum(given)) / rest for _ in range(rest))]


def table(body: Writer, node: Element, within: Within) -> list[Element]:
    own, rows = classes(node), node.xpath("./tr | ./*/tr")
    count = max((sum(int(cell.get("colspan", 1)) for cell in row) for row in rows), default=0)
    if not count:
        return []
    wanted = [round(body.width * _percent(node) * share / 1e4) for share in _shares(node, count)]
    cells = [_cells(body, row, within) for row in rows]
    widths, margin = fit([placed for row in cells for placed, _ in row], wanted, body.width, body.styles)
    unlined = ["insideH"] if "unruled" in own else []
    if own & _WITHOUT_LINES:
        unlined = ["bottom", "insideH"]
    properties = element(
        "tblPr",
        element("tblStyle", val=body.styles.ids["Report Table"]),
        element("tblW", w=sum(widths), type="dxa"),
        element("tblBorders", *(element(side, val="nil") for side in unlined)) if unlined else None,
        element("tblLayout", type="fixed"),
        element("tblCellMar", *(element(side, w=margin, type="dxa") for side in ("left", "right")))
        if margin
        else None,
    )
    grid = element("tblGrid", *(element("gridCol", w=width) for width in widths))
    made = element(
        "tbl", properties, grid, *(_row(row, own, widths) for row, own in zip(rows, cells, strict=True))
    )
    # Word joins two tables that touch, and a table has no margin of its own.
    following = node.getnext()
    has_own_gap = following is not None and bool({"note", "end"} & classes(following))
    gap = [] if has_own_gap else [body.paragraph("Normal" if "cover" in within.classes else "Table Gap", [])]
    return [made, *gap]


def _row(row: Element, cells: list[tuple[Placed, Element]], widths: list[int]) -> Element:
    heading = element("tblHeader") if row.getparent().tag == "thead" else None
    made = element("tr", element("trPr", element("cantSplit"), heading))
    for (at, span, paragraphs, _), properties in cells:
        properties.insert(0, element("tcW", w=sum(widths[at : at + span]), type="dxa"))
        made.append(element("tc", properties, *paragraphs))
    return made


def _cells(body: Writer, row: Element, within: Within) -> list[tuple[Placed, Element]]:
    """Each with its properties, but for its width, which depends on all the others."""
    is_heading, cells, at = row.getparent().tag == "thead", [], 0
    for cell in row:
        span, inner = int(cell.get("colspan", 1)), within.entering(row).entering(cell)
        inner = replace(
            inner,
            style=_style(cell, inner.classes, is_heading=is_heading),
            align="right" if classes(cell) & {"num", "lab"} else "center" if "above" in classes(cell) else "",
            mark=inner.mark or ("Strong" if "total" in inner.classes else ""),
        )
        paragraphs = body.blocks(cell, inner) or [body.paragraph(inner.style, [])]
        if "signatures" in inner.classes and len(paragraphs) > 1:
            line = element("pBdr", border("top", 0.5, GREY, 2))
            paragraphs[1].pPr.extend(
                (line, element("spacing", before=_ROOM_TO_SIGN_TWIPS), element("ind", right=280))
            )
        fill = body.tint if is_heading else _fill(inner.classes)
        properties = element(
            "tcPr",
            element("gridSpan", val=span) if span > 1 else None,
            _lines(inner.classes),
            shading(fill) if fill else None,
            element("vAlign", val="bottom") if is_heading else None,
        )
        is_whole = not is_heading and bool(classes(cell) & _ON_ONE_LINE)
        cells.append((Placed(at, span, paragraphs, is_whole), properties))
        at += span
    return cells


def _style(cell: Element, around: frozenset[str], *, is_heading: bool) -> str:
    if "small" in around or "aside" in around:
        return "Table Small Heading" if is_heading else "Table Small"
    if cell.tag == "th":
        return "Table Heading" if is_heading else "Table Label"
    return "Table Group" if "group" in around else "Table Text"


def _fill(around: frozenset[str]) -> str:
    if "verdicts" in around:
        return "F3F5F4"
    return "F1F1F1" if "used" in around else ""


def _lines(around: frozenset[str]) -> Element | None:
    if "verdicts" in around:
        return element("tcBorders", border("left", 3, BAD if "fails" in around else GOOD))
    return element("tcBorders", border("bottom", 1, GREY)) if "letterhead" in around else None
