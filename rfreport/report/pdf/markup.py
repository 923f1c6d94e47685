"""A report's HTML and CSS, restated without the features of paged media that PlutoPrint lacks."""

import base64
import re
from collections.abc import Mapping
from html import unescape
from typing import Any

import lxml.html

from rfreport.report import fonts
from rfreport.report.pdf import faults

Element = Any
# Marks on the edges of the text area, whose margins only the stylesheet knows.
TOP_EDGE, BOTTOM_EDGE = "top-edge", "bottom-edge"
_SVG_URL = "data:image/svg+xml;base64,"
_STRING_SET = re.compile(r"([\w-]+)\s+attr\(([\w-]+)\)")
_TARGET_PAGE = re.compile(r"target-counter\(\s*attr\(href(?: url)?\)\s*,\s*page\s*\)")
_NOT_SUPPORTED = re.compile(r"\b(?:string|element|leader|target-counters?|target-text)\([^;}]*")
# Its PDFs name a glyph by the character that it stands for, and a ligature such as "ft" has none.
_OURS = """
html { font-variant-ligatures: none }
@page { font-variant-ligatures: none }
#marks a { display: none }
#marks i { position: fixed; width: 1px; height: 1px }
#top-edge { top: 0 }
#bottom-edge { bottom: 0 }
.tab-stop { display: inline-block; min-width: 57pt }
"""


class Markup:
    def __init__(self, html: str, css: str) -> None:
        self.root: Element = lxml.html.document_fromstring(
            html, lxml.html.HTMLParser(huge_tree=True), ensure_head_body=True
        )
        self.body: Element = self.root.body
        # From the name of each running head to the attribute of the body that holds it.
        self._strings = dict(_STRING_SET.findall(" ".join(re.findall(r"string-set\s*:([^;}]*)", css))))
        for own in self.root.iter("style"):
            own.text = self._restated(own.text or "")
        self.css = fonts.font_faces(embedded=False) + _OURS + self._restated(css)
        # As the first style of the page. Given apart, it would outrank each element's own style.
        self.root.head.insert(0, lxml.html.Element("style"))
        self.root.head[0].text = self.css
        self._links = self.body.xpath(".//a[starts-with(@href, '#')]")
        self.targets = {each.get("href")[1:] for each in self._links}
        self.characters = set(unescape(html) + css)
        for link in self._links:
            _set_tab_stop(link)
        for image in self.body.iter("img"):
            image.set("src", _with_our_font(image.get("src", "")))
        if outside := [
            each for each in self.root.xpath("//*[@rel='attachment']/@href") if not each.startswith("data:")
        ]:
            raise faults.would_not_print(f"{each}: {faults.NOTHING_FROM_OUTSIDE}" for each in outside)
        # Only an id that something links to is written into the PDF, where its page can be read.
        self.marks: Element = lxml.html.Element("div", id="marks")
        self.body.append(self.marks)
        for edge in (TOP_EDGE, BOTTOM_EDGE):
            self.marks.append(lxml.html.Element("i", id=edge))
            self.mark(self.marks[-1])
        self.headings = [(self.mark(each), each) for each in self.body.iter("h1", "h2", "h3")]

    def __str__(self) -> str:
        return str(lxml.html.tostring(self.root, doctype="<!DOCTYPE html>", encoding="unicode"))

    def mark(self, element: Element) -> str:
        """Has the element's place written into the PDF, and returns the name that it has there."""
        if not element.get("id"):
            element.set("id", f"at-{len(self.marks)}")
        self.marks.append(lxml.html.Element("a", href=f"#{element.get('id')}"))
        return str(element.get("id"))

    def number_the_links(self, pages: Mapping[str, int]) -> bool:
        """Gives each link its target's page. Returns whether that changed any."""
        before = [each.get("data-page") for each in self._links]
        for link in self._links:
            page = pages.get(link.get("href")[1:])
            link.set("data-page", "" if page is None else str(page + 1))
        return before != [each.get("data-page") for each in self._links]

    def _restated(self, css: str) -> str:
        def head(found: re.Match[str]) -> str:
            """Every character is escaped, so that users' text stays text."""
            text = self.body.get(self._strings[found[1]], "") if found[1] in self._strings else None
            return found[0] if text is None else '"' + "".join(f"\\{ord(c):06x}" for c in text) + '"'

        css = _TARGET_PAGE.sub("attr(data-page)", re.sub(r"(?s)/\*.*?\*/", "", css))
        css = re.sub(r"\bstring\(\s*([\w-]+)\s*\)", head, css)
        if lacking := _NOT_SUPPORTED.findall(css):
            raise faults.would_not_print(
                f"PlutoPrint does not know the CSS {each.strip()}" for each in lacking
            )
        return css


def _set_tab_stop(link: Element) -> None:
    """The contents part number from title with a tab, whose size it does not know."""
    number, tab, title = (link.text or "").partition("\t")
    if tab:
        stop = lxml.html.Element("span", {"class": "tab-stop"})
        stop.text, stop.tail, link.text = f"{number} ", title, None
        link.insert(0, stop)


def _with_our_font(url: str) -> str:
    """A picture is a document of its own, which does not see the report's fonts."""
    svg = base64.b64decode(url.removeprefix(_SVG_URL)) if url.startswith(_SVG_URL) else b""
    start, end, rest = svg.rpartition(b"</svg>")
    if fonts.FAMILY.encode() not in start:
        return url
    style = f"<style>{fonts.font_faces(embedded=False)}</style>".encode()
    return _SVG_URL + base64.b64encode(start + style + end + rest).decode()
