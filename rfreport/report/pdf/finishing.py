"""Reads a PDF of PlutoPrint's, and adds what it leaves out: bookmarks, language and document information."""

import io
import re
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

from pypdf import PdfReader, PdfWriter
from pypdf.generic import Destination, Fit, NameObject, TextStringObject

from rfreport.report.pdf.markup import BOTTOM_EDGE, TOP_EDGE, Markup

# A line of a font's table from glyphs to characters.
_MAPPED = re.compile(rb"(?m)^(<[0-9a-f]+> <)([0-9a-f]{4})>$")
# The height of a mark, which is one pixel; and how far a written position may be off.
_MARK_PT, _ROUNDING_PT = 0.75, 0.05
_META = {"/Author": "author", "/Creator": "generator"}


class Place(NamedTuple):
    # The index of the page; and points from its left and bottom edges.
    page: int
    left: float
    top: float


class Layout(NamedTuple):
    reader: PdfReader
    # Where each marked element begins.
    places: dict[str, Place]

    @property
    def pages(self) -> dict[str, int]:
        return {name: place.page for name, place in self.places.items()}


def read_layout(pdf: io.BytesIO) -> Layout:
    reader = PdfReader(pdf)
    places = {
        str(name): Place(page, float(target.left or 0), float(target.top or 0))
        for name, target in reader.named_destinations.items()
        if (page := reader.get_destination_page_number(target)) is not None
    }
    top, bottom = places.pop(TOP_EDGE, None), places.pop(BOTTOM_EDGE, None)
    if top and bottom:
        height = top.top - bottom.top + _MARK_PT
        places = {
            name: _on_its_own_page(each, top.top, height, len(reader.pages)) for name, each in places.items()
        }
    return Layout(reader, places)


def _on_its_own_page(place: Place, top_edge: float, height: float, count: int) -> Place:
    """An element that touches two pages is given on either, at a height that may lie outside the text."""
    further, down = divmod(top_edge - place.top + _ROUNDING_PT, height)
    page = min(max(place.page + int(further), 0), count - 1)
    return Place(page, place.left, round(top_edge - down + _ROUNDING_PT, 2))


def _tables_of_characters(document: PdfReader | PdfWriter) -> Iterator[Any]:
    seen = set()
    for page in document.pages:
        resources: Any = page["/Resources"]
        for font in resources.get("/Font", {}).values():
            if font.idnum not in seen and "/ToUnicode" in font.get_object():
                seen.add(font.idnum)
                yield font.get_object()["/ToUnicode"]


def has_nameless_glyph(reader: PdfReader) -> bool:
    """The box for a missing glyph is one. So is a joined form in Arabic or an Indian script."""
    return any(b"<fffd>" in each.get_data() for each in _tables_of_characters(reader))


def finished(layout: Layout, markup: Markup, info: dict[str, str]) -> bytes:
    writer, output = PdfWriter(clone_from=layout.reader), io.BytesIO()
    writer.pdf_header = layout.reader.pdf_header
    _add_bookmarks(writer, layout.places, markup)
    _aim_the_links(writer, layout.places, markup)
    _name_glyphs_as_written(writer, markup.characters)
    if language := markup.root.get("lang"):
        writer.root_object[NameObject("/Lang")] = TextStringObject(language)
    meta = {each.get("name"): each.get("content") for each in markup.root.head.iter("meta")}
    date = (meta.get("dcterms.created") or "").replace("-", "")
    about = {
        "/Title": markup.root.head.findtext("title"),
        **{key: meta.get(name) for key, name in _META.items()},
        "/Producer": "PlutoPrint",
        # The report's own date, and not the clock's, so that the same input gives the same bytes.
        "/CreationDate": date and f"D:{date}",
        **{f"/{key}": value for key, value in info.items()},
    }
    writer.metadata = {key: value for key, value in about.items() if value}
    writer.write(output)
    return output.getvalue()


def _add_bookmarks(writer: PdfWriter, places: dict[str, Place], markup: Markup) -> None:
    chapter = None
    for name, heading in markup.headings:
        if name not in places:
            continue
        added = writer.add_outline_item(
            title=" ".join((heading.get("data-label") or heading.text_content()).split()),
            page_number=places[name].page,
            parent=chapter if heading.tag == "h3" else None,
            fit=Fit.xyz(places[name].left, places[name].top),
        )
        chapter = chapter if heading.tag == "h3" else added


def _aim_the_links(writer: PdfWriter, places: dict[str, Place], markup: Markup) -> None:
    """Each target is written again where it truly is. The marks that only served the layout are left out."""
    writer.get_named_dest_root().clear()
    for name in sorted(markup.targets & set(places)):
        page, left, top = places[name]
        reference = writer.pages[page].indirect_reference
        assert reference
        writer.add_named_destination_object(
            Destination(TextStringObject(name), reference, Fit.xyz(left, top))
        )


def _name_glyphs_as_written(writer: PdfWriter, written: set[str]) -> None:
    """Where two characters share a glyph, the engine names the first: a radical, say, for the word "one".

    A search for the name as it was typed would then find nothing.
    """

    def as_written(found: re.Match[bytes]) -> bytes:
        named = chr(int(found[2], 16))
        plain = unicodedata.normalize("NFKC", named)
        is_other = named not in written and plain in written and ord(plain) <= 0xFFFF
        return b"%s%04x>" % (found[1], ord(plain)) if is_other else found[0]

    for table in _tables_of_characters(writer):
        if (renamed := _MAPPED.sub(as_written, table.get_data())) != table.get_data():
            table.set_data(renamed)
