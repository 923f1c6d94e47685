"""HTML to PDF through PlutoPrint, which needs no system library, and is given nothing to fetch.

It lays a page out in a few hundredths of a second. So what it cannot work out in one pass, the page numbers
of the contents and the blocks that must stay together, is read from one layout and put into the next.
"""

import base64
import io
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from types import ModuleType
from typing import TYPE_CHECKING, Any

from rfreport.errors import OutputError
from rfreport.report import fonts
from rfreport.report.pdf import faults

if TYPE_CHECKING:
    from rfreport.report.pdf.finishing import Layout

NOT_INSTALLED = (
    "PlutoPrint is not installed. It comes with rfreport on 64-bit Intel and AMD under "
    "Windows and Linux, and on Apple silicon."
)
# A table of thousands of rows could otherwise be laid out once for each of its pages.
_MOST_MOVES = 60
_MOST_NUMBERINGS = 3
_DATA_URL = re.compile(r"""data:(image/[\w+.-]+);base64,([^"')]*)""")


@cache
def library() -> ModuleType | None:
    try:
        import plutoprint
    except (OSError, ImportError):
        return None
    return plutoprint


def to_pdf(html: str, css: str, info: dict[str, str]) -> bytes:
    from rfreport.report.pdf import finishing
    from rfreport.report.pdf.keeping import Keeping
    from rfreport.report.pdf.markup import Markup

    if library() is None:
        raise OutputError(
            f"{NOT_INSTALLED}\n  Use --engine weasyprint, or install it: pip install plutoprint"
        )
    if damaged := [why for found in _DATA_URL.findall(html + css) if (why := _why_unreadable(*found))]:
        raise faults.would_not_print(damaged)
    markup = Markup(html, css)
    keeping = Keeping(markup)
    layout = _laid_out(str(markup))
    for _ in range(_MOST_MOVES):
        if not keeping.move_one(layout.pages):
            break
        markup.number_the_links(layout.pages)
        layout = _laid_out(str(markup))
    for _ in range(_MOST_NUMBERINGS):
        if not markup.number_the_links(layout.pages):
            break
        layout = _laid_out(str(markup))
    else:
        raise faults.would_not_print(["its page numbers move the pages that they count"])
    if finishing.has_nameless_glyph(layout.reader) and (
        missing := list(_unprintable(markup.characters, markup.css))
    ):
        raise faults.missing_glyphs(missing, html)
    return finishing.finished(layout, markup, info)


@cache
def _resource(data_url: str) -> Any:
    """Decoded by the engine, so that it owns the bytes. It keeps a font until after Python has shut down,
    and would crash there if the bytes were Python's.
    """
    pluto: Any = library()
    return pluto.default_resource_fetcher.fetch_url(data_url)


def _book(refused: list[str]) -> Any:
    """`refused` gains all that the book then tries to fetch."""
    pluto: Any = library()

    class OnlyOurFont(pluto.ResourceFetcher):  # type: ignore[misc]
        """The engine reads data: URLs itself. It swallows an exception, so a refusal is noted instead."""

        def fetch_url(self, url: str) -> Any:
            scheme, _, face = url.partition(":")
            if scheme == fonts.SCHEME and fonts.is_face(face):
                return _resource(fonts.data_url(face))
            refused.append(f"{url}: {faults.NOTHING_FROM_OUTSIDE}")
            return _resource("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>")

    book = pluto.Book()
    book.custom_resource_fetcher = OnlyOurFont()
    return book


def _laid_out(html: str) -> "Layout":
    from rfreport.report.pdf.finishing import read_layout

    pluto: Any = library()
    refused: list[str] = []
    book, output = _book(refused), io.BytesIO()
    try:
        # Only with a base URL does it write the targets of links.
        book.load_html(html, base_url="report:/")
        book.write_to_pdf_stream(output)
    except pluto.Error as error:
        raise faults.would_not_print([str(error)]) from error
    if refused:
        raise faults.would_not_print(refused)
    return read_layout(output)


@lru_cache(maxsize=16)
def _why_unreadable(kind: str, content: str) -> str | None:
    """The engine would leave such a picture out, with no more than a line on the terminal."""
    pluto: Any = library()
    try:
        _book([]).load_image(base64.b64decode(content), kind)
    except (pluto.Error, ValueError) as error:
        return f"an embedded image cannot be read: {error}"
    return None


def _unprintable(characters: set[str], css: str) -> Iterator[str]:
    """Sets each character on a page of its own, to see which of them comes out as an empty box."""
    tried = sorted(each for each in characters if not each.isascii() and each != "\ufffd")
    pages = "".join(f'<p style="break-before: page">&#{ord(each)};</p>' for each in tried)
    reader = _laid_out(f"<!DOCTYPE html><style>{css}</style><p></p>{pages}").reader
    for character, page in zip(tried, reader.pages[len(reader.pages) - len(tried) :], strict=True):
        if "\ufffd" in page.extract_text():
            yield character
