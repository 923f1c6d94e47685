"""Which engine sets a PDF."""

from collections.abc import Callable
from typing import NamedTuple

from rfreport.declaration.models.lab import PLUTOPRINT, WEASYPRINT
from rfreport.errors import Notice, OutputError
from rfreport.report.pdf import pluto, weasy

_FELL_BACK = Notice(
    "engine", "The Pango library was not found, so PlutoPrint sets the PDF, and not WeasyPrint."
)


class Engine(NamedTuple):
    # From the HTML, its stylesheet, and entries for the document information.
    to_pdf: Callable[[str, str, dict[str, str]], bytes]
    notices: tuple[Notice, ...] = ()


def engine_named(name: str | None) -> Engine:
    """With no name, WeasyPrint where it loads. One that is named is never replaced by the other."""
    if name == PLUTOPRINT:
        return Engine(pluto.to_pdf)
    if name == WEASYPRINT or weasy.library():
        return Engine(weasy.to_pdf)
    if pluto.library():
        return Engine(pluto.to_pdf, (_FELL_BACK,))
    raise OutputError(f"{pluto.NOT_INSTALLED}\n{weasy.PANGO_HELP}")
