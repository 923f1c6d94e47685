"""The report's real pages, as pictures."""

import io
import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import pypdfium2

from rfreport.errors import Error

T = TypeVar("T")
# A page that is being looked at may still ask for the pictures of a report or two ago.
_KEPT = 6
_PIXELS_PER_POINT = 1.6


class Printer:
    """Neither PDF engine, nor PDFium, may be used by two threads. So one thread does all their work."""

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._pdfs: dict[str, bytes] = {}

    def run(self, work: Callable[[], T]) -> T:
        return self._thread.submit(work).result()

    def keep(self, pdf: bytes) -> tuple[str, list[tuple[float, float]]]:
        """The name by which to ask for its pictures, and the size of each page."""

        def kept() -> tuple[str, list[tuple[float, float]]]:
            name = secrets.token_hex(8)
            self._pdfs = dict([*self._pdfs.items(), (name, pdf)][-_KEPT:])
            with pypdfium2.PdfDocument(pdf) as document:
                return name, [document.get_page_size(n) for n in range(len(document))]

        return self.run(kept)

    def picture(self, name: str, number: int) -> bytes:
        def drawn() -> bytes:
            if name not in self._pdfs:
                raise Error("That report has been replaced.")
            with pypdfium2.PdfDocument(self._pdfs[name]) as document:
                if not 1 <= number <= len(document):
                    raise Error("The report has no such page.")
                picture = io.BytesIO()
                document[number - 1].render(_PIXELS_PER_POINT).to_pil().save(picture, "PNG", compress_level=1)
                return picture.getvalue()

        return self.run(drawn)
