"""Standard output and error, made safe for a pipe that closes and for a narrow encoding."""

import codecs
import errno
import io
import sys
import unicodedata
from typing import Any

_SPELT = {
    "≤": "<=",
    "≥": ">=",
    "−": "-",
    "–": "-",
    "—": "-",
    "≈": "~",
    "→": "->",
    "√": "sqrt",
    "∞": "infinity",
    "±": "+/-",
    "×": "x",
    "·": "*",
    "²": "^2",
    "³": "^3",
    "µ": "u",
    "μ": "u",
    "°": " deg",
    "§": "section ",
    "λ": "lambda",
    "Σ": "sum",
    "Ω": "ohm",
    "…": "...",
    "†": "+",
    "⌈": "[",
    "⌉": "]",
}


def _spell(error: UnicodeError) -> tuple[str, int]:
    """Our own signs in ASCII. A name in another script is escaped, which at least loses nothing."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name, plain = unicodedata.name(character, ""), unicodedata.normalize("NFKC", character)
    greek = name.rpartition(" ")[2].lower() if name.startswith("GREEK") and "WITH" not in name else ""
    spelt = _SPELT.get(character) or greek or plain.encode("ascii", "backslashreplace").decode()
    return spelt, error.start + 1


class _Pipe(io.FileIO):
    """Once its reader has gone, output is dropped. The work goes on, and the status stays the verdict."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows reports a closed pipe as EINVAL
                raise
            return len(data)


def prepare() -> None:
    codecs.register_error("spell", _spell)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if isinstance(stream, io.TextIOWrapper) and stream.isatty():
            stream.reconfigure(errors="spell")
        elif isinstance(stream, io.TextIOWrapper):
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            setattr(sys, name, io.TextIOWrapper(pipe, stream.encoding, "spell", line_buffering=True))
