"""Reads a PDF of PlutoPrint's, and adds what it leaves out: bookmarks, language and document information."""

import io
import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import Fit, NameObject, TextStringObject

from rfreport.report.pdf.markup import Markup

# A line of a font's table from glyphs to characters.
_MAPPED = re.compile(rb"(?m)^(<[0-9a-f]+> <)([0-9a-f]{4})>$")
_META = {"/Author": "author", "/Creator": "generator"}


def pages_of(reader: PdfReader) -> dict[str, int]:
    """The index of the page that each marked element is on."""
    found = {name: reader.get_destination_page_number(each) for name, each in reader.named_destinations.items()}
    return {str(name): page for name, page in found.items() if page is not None}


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


def finished(reader: PdfReader, markup: Markup, info: dict[str, str]) -> bytes:
    writer, output = PdfWriter(clone_from=reader), io.BytesIO()
    writer.pdf_header = reader.pdf_header
    _add_bookmarks(writer, reader, markup)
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


def _add_bookmarks(writer: PdfWriter, reader: PdfReader, markup: Markup) -> None:
    places, pages, chapter = reader.named_destinations, pages_of(reader), None
    for name, heading in markup.headings:
        if name not in pages:
            continue
        title = " ".join((heading.get("data-label") or heading.text_content()).split())
        added = writer.add_outline_item(
            title=title,
            page_number=pages[name],
            parent=chapter if heading.tag == "h3" else None,
            fit=Fit.xyz(places[name].left, places[name].top),
        )
        chapter = chapter if heading.tag == "h3" else added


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
