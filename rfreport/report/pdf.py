"""HTML to PDF through WeasyPrint, which is given nothing to fetch and whose complaints are errors."""

import contextlib
import io
import logging
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from types import ModuleType
from typing import Any

from rfreport.errors import OutputError, quoted
from rfreport.report import font_folder, fonts
from rfreport.report.page_numbers import PageNumbers
from rfreport.report.stack import with_room

PANGO_HELP = """\
PDF output needs the Pango library, which pip cannot install.
Word output needs no Pango (add "-o report.docx"), nor do checking and HTML. To install it:
  Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install pango
                   If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows:         install MSYS2, and in its shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                   If it is not in C:\\msys64: set WEASYPRINT_DLL_DIRECTORIES to its folder ucrt64\\bin"""
_FONT_HELP = (
    "Install a font that has it, or write the text without it. For Chinese, Japanese and Korean "
    "on Debian or Ubuntu: sudo apt-get install fonts-noto-cjk"
)
# A warning with this word says only that fonts are subset by a slower method.
_HARMLESS = "HarfBuzz-Subset"
# A line end between these tags prints nothing, but WeasyPrint would spend time on a box and a style for it.
_BETWEEN_BLOCKS = re.compile(
    r"(</(?:tr|td|thead|tbody|table|div|p|h\d)>|<(?:table|thead|tbody|tr|div)\b[^<>]*>)\n+(?=<)"
)
_page_numbers = PageNumbers()


@cache
def weasyprint() -> ModuleType:
    try:
        # On failure it prints advice of its own, to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint as module
    except (OSError, ImportError) as error:
        raise OutputError(PANGO_HELP) from error
    return module  # type: ignore[no-any-return]


def to_pdf(html: str, css: str, info: dict[str, str] | None = None) -> bytes:
    """`info` is added to the document information."""
    return with_room(lambda: _to_pdf(html, css, info))


def _to_pdf(html: str, css: str, info: dict[str, str] | None) -> bytes:
    library = weasyprint()
    with _complaints() as complaints:
        stylesheet, font_config = _stylesheet(css)

        def lay_out(text: str) -> Any:
            page = library.HTML(string=text, url_fetcher=_fetcher())
            return page.render(stylesheets=[stylesheet], font_config=font_config)

        document = _page_numbers.laid_out(_BETWEEN_BLOCKS.sub(r"\1", html), css, lay_out)
        document.metadata.custom = info or {}
        pdf: bytes = document.write_pdf(custom_metadata=True)
    if complaints:
        _stylesheet.cache_clear()
        raise OutputError(_explain(complaints, html))
    return pdf


@lru_cache(maxsize=4)
def _stylesheet(css: str) -> tuple[Any, Any]:
    """Parsed once for all the reports of a batch."""
    library = weasyprint()
    font_config = library.text.fonts.FontConfiguration()
    source = fonts.font_faces(embedded=False) + css
    with font_folder.as_temporary_folder():
        return library.CSS(string=source, font_config=font_config, url_fetcher=_fetcher()), font_config


@cache
def _fetcher() -> Any:
    from urllib.request import DataHandler, Request

    urls = weasyprint().urls

    class OnlyOurOwn:
        """Serves data: URLs and the packaged font. WeasyPrint logs any refusal, which stops the render."""

        _fail_on_errors = False

        def __call__(self, url: str) -> Any:
            scheme, _, rest = url.partition(":")
            if scheme == fonts.SCHEME and fonts.is_face(rest):
                return urls.URLFetcherResponse(url, fonts.font_data(rest))
            if scheme != "data":
                raise ValueError("a report loads nothing from files or the network; embed it as a data: URL")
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


def _explain(complaints: list[str], html: str) -> str:
    codes = [code for line in complaints if ".notdef" in line for code in re.findall(r"U\+([0-9A-F]+)", line)]
    if not codes:
        lines = (
            re.sub(r"data:\S{60,}", "an embedded image", line)[:300] for line in dict.fromkeys(complaints)
        )
        return (
            "The report would not print as written:\n"
            + "".join(f"  {line}\n" for line in lines)
            + "  Mend the template or image named."
        )
    characters = [chr(int(code, 16)) for code in dict.fromkeys(codes)]
    named = ", ".join(f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in characters[:3])
    more = f" and {len(characters) - 3} more" if len(characters) > 3 else ""
    context = re.search(rf'[^<>"\n]{{0,30}}{re.escape(characters[0])}[^<>"\n]{{0,30}}', html)
    where = f", in {quoted(context[0].strip())}" if context else ""
    return f"No installed font can print {named}{more}{where}.\n  {_FONT_HELP}"
