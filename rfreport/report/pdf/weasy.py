"""HTML to PDF through WeasyPrint, which is given nothing to fetch and whose complaints are errors."""

import contextlib
import io
import logging
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from types import ModuleType
from typing import Any

from rfreport.errors import OutputError
from rfreport.report import fonts
from rfreport.report.pdf import faults, font_folder

PANGO_HELP = """\
WeasyPrint needs the Pango library, which pip cannot install. PlutoPrint does not (--engine plutoprint),
nor does Word output (-o report.docx). To install Pango:
  Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install pango
                   If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows:         install MSYS2, and in its shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                   If it is not in C:\\msys64: set WEASYPRINT_DLL_DIRECTORIES to its folder ucrt64\\bin"""
# A warning with this word says only that fonts are subset by a slower method.
_HARMLESS = "HarfBuzz-Subset"


@cache
def library() -> ModuleType | None:
    try:
        # On failure it prints advice of its own, to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint  # type: ignore[no-any-return]


def _weasyprint() -> ModuleType:
    if module := library():
        return module
    raise OutputError(PANGO_HELP)


def to_pdf(html: str, css: str, info: dict[str, str]) -> bytes:
    with _complaints() as complaints:
        stylesheet, font_config = _stylesheet(css)
        page = _weasyprint().HTML(string=html, url_fetcher=_fetcher())
        document = page.render(stylesheets=[stylesheet], font_config=font_config)
        document.metadata.custom = info
        pdf: bytes = document.write_pdf(custom_metadata=True)
    if not complaints:
        return pdf
    _stylesheet.cache_clear()
    codes = [code for line in complaints if ".notdef" in line for code in re.findall(r"U\+([0-9A-F]+)", line)]
    if codes:
        raise faults.missing_glyphs([chr(int(code, 16)) for code in dict.fromkeys(codes)], html)
    raise faults.would_not_print(complaints)


@lru_cache(maxsize=4)
def _stylesheet(css: str) -> tuple[Any, Any]:
    """Parsed once for all the reports of a batch."""
    weasyprint = _weasyprint()
    font_config = weasyprint.text.fonts.FontConfiguration()
    source = fonts.font_faces(embedded=False) + css
    with font_folder.as_temporary_folder():
        return weasyprint.CSS(string=source, font_config=font_config, url_fetcher=_fetcher()), font_config


@cache
def _fetcher() -> Any:
    from urllib.request import DataHandler, Request

    urls = _weasyprint().urls

    class OnlyOurOwn:
        """Serves data: URLs and the packaged font. WeasyPrint logs any refusal, which stops the render."""

        _fail_on_errors = False

        def __call__(self, url: str) -> Any:
            scheme, _, rest = url.partition(":")
            if scheme == fonts.SCHEME and fonts.is_face(rest):
                return urls.URLFetcherResponse(url, fonts.font_data(rest))
            if scheme != "data":
                raise ValueError(faults.NOTHING_FROM_OUTSIDE)
            response = DataHandler().data_open(Request(url))
            return urls.URLFetcherResponse(url, response.read(), response.headers)

    return OnlyOurOwn()


@contextlib.contextmanager
def _complaints() -> Iterator[list[str]]:
    found: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if _HARMLESS not in (message := record.getMessage()):
                found.append(message)

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    level, propagate = logger.level, logger.propagate
    logger.addHandler(handler)
    logger.setLevel(logging.WARNING)
    logger.propagate = False
    try:
        yield found
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
        logger.propagate = propagate
