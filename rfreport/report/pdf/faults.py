"""Why a PDF would not print as it is written, in the same words for either engine."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from rfreport.errors import OutputError, quoted

NOTHING_FROM_OUTSIDE = "a report loads nothing from files or the network; embed it as a data: URL"
_FONT_HELP = (
    "Install a font that has it, or write the text without it. For Chinese, Japanese and Korean "
    "on Debian or Ubuntu: sudo apt-get install fonts-noto-cjk"
)


def would_not_print(complaints: Iterable[str]) -> OutputError:
    lines = (re.sub(r"data:\S{60,}", "an embedded image", line)[:300] for line in dict.fromkeys(complaints))
    listing = "".join(f"  {line}\n" for line in lines)
    return OutputError(
        f"The report would not print as written:\n{listing}  Mend the template or image named."
    )


def missing_glyphs(characters: Sequence[str], html: str) -> OutputError:
    named = ", ".join(f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in characters[:3])
    more = f" and {len(characters) - 3} more" if len(characters) > 3 else ""
    context = re.search(rf'[^<>"\n]{{0,30}}{re.escape(characters[0])}[^<>"\n]{{0,30}}', html)
    where = f", in {quoted(context[0].strip())}" if context else ""
    return OutputError(f"No installed font can print {named}{more}{where}.\n  {_FONT_HELP}")
