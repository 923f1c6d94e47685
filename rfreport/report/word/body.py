"""The report's HTML as paragraphs and tables. It knows the templates' classes, and none of their words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rfreport.report.word import tables
from rfreport.report.word.equations import content, equations
from rfreport.report.word.markup import (
    TWIPS_PER_MM,
    Element,
    classes,
    element,
    field_end,
    field_start,
    for_word_alone,
    text,
)
from rfreport.report.word.markup import field as page_field
from rfreport.report.word.pictures import picture
from rfreport.report.word.styles import Styles
from rfreport.report.word.within import Within

_BLOCKS = {
    "div",
    "section",
    "nav",
    "figure",
    "figcaption",
    "table",
    "ul",
    "ol",
    "li",
    "p",
    "h1",
    "h2",
    "h3",
    "h4",
}
_BY_TAG = {
    "h1": "Title",
    "h2": "heading 1",
    "h3": "heading 2",
    "h4": "caption",
    "li": "List Bullet",
    "figcaption": "Note",
}
_BY_CLASS = {
    "caption": "caption",
    "note": "Note",
    "route": "Route",
    "step": "Working",
    "display": "Formula",
    "caution": "Caution",
    "draft": "Draft",
    "end": "End",
    "reference": "Subtitle",
    "verdict": "Verdict",
    "role": "Table Label",
}
# Inside this class, this style becomes that one.
_INSIDE = {
    ("cover", "Title"): "Cover Title",
    ("cover", "Subtitle"): "Cover Subtitle",
    ("worked", "caption"): "Working Title",
    ("fails", "Finding"): "Finding Fails",
    ("fails", "Verdict"): "Verdict Fails",
}
_KEPT_WHOLE = {"whole", "close", "worked", "finding", "statements", "facts", "signatures"}


@dataclass
class Body:
    part: Any
    styles: Styles
    # The width between the margins, in twips.
    width: int
    tint: str
    # The bookmark of each heading that the contents list.
    bookmarks: dict[str, str] = field(default_factory=dict)
    _starts_page: bool = False

    def blocks(self, holder: Element, within: Within) -> list[Element]:
        made: list[Element] = []
        loose: list[Element | str] = []
        for node in (*content(holder), None):
            if node is not None and (isinstance(node, str) or node.tag not in _BLOCKS):
                loose.append(node)
                continue
            if any(not isinstance(each, str) or each.strip() for each in loose):
                style = "Figure" if holder.tag == "figure" else within.style
                made.append(self.paragraph(style, self._runs(loose, within), within.align))
            loose = []
            if node is not None:
                made += self._block(node, within.entering(node))
        return made

    def paragraph(self, style: str, runs: list[Element], align: str = "") -> Element:
        starts_page, self._starts_page = self._starts_page, False
        properties = (
            element("pStyle", val=self.styles.ids[style]),
            element("pageBreakBefore") if starts_page else None,
            element("jc", val=align) if align else None,
        )
        return element("p", element("pPr", *properties), *runs)

    def _block(self, node: Element, within: Within) -> list[Element]:
        own = classes(node)
        self._starts_page |= "appended" in own
        if node.tag == "nav":
            made = self._contents(node, within)
        elif node.tag == "table":
            made = tables.table(self, node, within)
        elif node.tag in ("p", *_BY_TAG):
            made = [self._text_block(node, within)]
        else:
            made = self.blocks(node, within)
        if own & _KEPT_WHOLE or "lead" in own:
            ends_finding = "finding" in within.classes and node.getnext() is None
            _keep_together(made, with_next="lead" in own and not ends_finding)
        self._starts_page |= "cover" in own
        return made

    def _text_block(self, node: Element, within: Within) -> Element:
        own, nodes, name = classes(node), content(node), node.get("id")
        style = next(
            (style for key, style in _BY_CLASS.items() if key in own), _BY_TAG.get(node.tag, within.style)
        )
        style = next(
            (inner for (key, outer), inner in _INSIDE.items() if key in within.classes and outer == style),
            style,
        )
        if node.tag == "h2" and name in ("revisions", "contents"):
            style = "Front Heading"
        if "step" in own:
            runs = [*self._runs(nodes[:1], within), element("r", element("tab")), *equations(nodes[1:])]
        else:
            runs = equations(nodes) if "display" in own else self._runs(nodes, within)
        if node.tag == "li" and not (style == "List Bullet" and self.styles.has_own_bullet):
            runs.insert(0, element("r", text("•"), element("tab")))
        if name in self.bookmarks:
            number = list(self.bookmarks).index(name) + 1000
            runs = [
                element("bookmarkStart", id=number, name=self.bookmarks[name]),
                *runs,
                element("bookmarkEnd", id=number),
            ]
        return self.paragraph(style, runs, within.align)

    def _contents(self, nav: Element, within: Within) -> list[Element]:
        """A field that Word can refresh, with its entries already in it."""
        entries = []
        for number, link in enumerate(nav.iter("a"), 1):
            name = self.bookmarks.setdefault(link.get("href", "")[1:], f"_Toc{number:08d}")
            runs = (
                *self._runs(content(link), within),
                element("r", element("tab")),
                page_field(f"PAGEREF {name} \\h"),
            )
            entries.append([element("hyperlink", *runs, anchor=name)])
        headings = [each for node in nav.iter("h2") for each in self._block(node, within)]
        if not entries:
            return headings
        # LibreOffice fills in a page number as it opens the file, but not inside a contents field.
        entries[0][:0] = map(for_word_alone, field_start('TOC \\o "1-1" \\h'))
        entries[-1].append(for_word_alone(field_end()))
        lines = [self.paragraph("toc 1", runs) for runs in entries]
        for line in lines:
            line.pPr.append(element("tabs", element("tab", val="right", leader="dot", pos=self.width)))
        return [*headings, *lines]

    def _runs(self, nodes: list[Element | str], within: Within) -> list[Element]:
        ends = [each for each in nodes if not isinstance(each, str) or each.strip()]
        kept = nodes[nodes.index(ends[0]) :] if ends else []
        if kept and isinstance(kept[-1], str):
            kept[-1] = kept[-1].rstrip("\n ")
        return [run for node in kept for run in self._inline(node, within)]

    def _inline(self, node: Element | str, within: Within) -> Iterator[Element]:
        if isinstance(node, str):
            has_lines = within.classes & {"prose", "text", "lab"}
            lines = [re.sub(r"[ \t\n\r]+", " ", line) for line in (node.split("\n") if has_lines else [node])]
            parts = [part for line in lines for part in (element("br"), text(line))][1:]
            if node:
                yield element("r", self._look(within), *parts)
        elif node.tag == "br":
            yield element("r", element("br"))
        elif node.tag == "img":
            most_mm = (60, 15) if "letterhead" in within.classes else (self.width / TWIPS_PER_MM, 105)
            width, height = (round(mm * TWIPS_PER_MM) for mm in most_mm)
            yield picture(
                self.part,
                node.get("src", ""),
                node.get("alt", ""),
                (width, height * (3 if node.get("data-chart") else 1)),
            )
        elif isinstance(node.tag, str):
            yield from (run for each in content(node) for run in self._inline(each, within.entering(node)))

    def _look(self, within: Within) -> Element | None:
        properties = (
            element("rStyle", val=self.styles.ids[within.mark]) if within.mark else None,
            element("b", val=0) if "clause" in within.classes else None,
            element("vertAlign", val=within.position) if within.position else None,
            element("lang", val=within.language) if within.language else None,
        )
        return element("rPr", *properties) if any(each is not None for each in properties) else None


def _keep_together(blocks: list[Element], *, with_next: bool) -> None:
    paragraphs = [
        p for block in blocks for p in ([block] if hasattr(block, "pPr") else block.xpath(".//w:p"))
    ]
    for paragraph in paragraphs if with_next else paragraphs[:-1]:
        # keepNext belongs right after the style, which each paragraph has. python-docx's setter is slower,
        # because it searches for that place among thirty other tags.
        if paragraph.pPr.keepNext is None:
            paragraph.pPr.insert(1, element("keepNext"))
