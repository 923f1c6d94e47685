"""From a file to its text: the one place that knows about encodings and line ends."""

import codecs
import re
from pathlib import Path

from rfreport.errors import InputError, Place, Problem, listed, quoted
from rfreport.inputs import bounds

_SAVE_AS_UTF8 = 'Save the file as UTF-8 (in Excel: "CSV UTF-8").'
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_EAST_ASIAN = {"GBK": "gb18030", "Big5": "cp950", "Shift-JIS": "cp932", "EUC-KR": "cp949"}
# What an `encoding` key may name.
CODECS = {name.lower(): codec for name, codec in _EAST_ASIAN.items()} | {
    name: name for name in ("utf-8", "gb18030", "windows-1250", "windows-1251", "windows-1252")
}

# Nearly any bytes decode as Windows-1252, so it is believed only where each non-ASCII character
# stands as it would in Western text. East Asian text read that way is pairs of odd signs.
_SMALL, _CAPITAL = "ß-öø-ÿœšž", "À-ÖØ-ÞŒŠŽ"
_NO_LETTER_AFTER = r"(?![A-Za-z@\[\\^_`{|~])"
_WESTERN = re.compile(
    "|".join(
        (
            r"ç[ãõà]|Ç[ÃÕ]|[äöü]ß|ää|öö|éé|ÉÉ|ñ[íóáé]|[íú]ñ|çü|°[CF]",
            rf"(?<![^\W\d_a-zA-Z])[{_SMALL}](?![^\x00-\x7f\xa0’»”®™…–—]|[A-Z@\[\\^`{{|~])",
            rf"(?<![^\W\d_A-Z])[{_CAPITAL}](?=[a-z]{{2}}|[A-Z]{{2}}|[\x00-?])",
            r"(?<=[A-Z])[Ç-ÖØ-ÞÀ-Å](?=[A-Z])|(?<![A-Za-z])É(?=té)",
            r"µ(?=[WVAsmTFH])|±(?=dB)",
            r"(?<=[A-Za-zà-ÿ])[’–—´](?=[A-Za-zà-ÿ])|[–—](?=dB|\w{3})",
            r"[“‘„«](?=[^\n]*[”’“»])",
            rf"[±°µ²³¹ºª§®©™×÷·•…€£¥–—’”“»¼½¾‰]{_NO_LETTER_AFTER}(?![^\x00-\x7f\xa0])",
            r"\xa0",
        )
    )
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def read_bytes(path: Path, named_at: Place) -> bytes:
    """The content of an input file. `named_at` is where the user asked for it."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(Problem(named_at, f"{quoted(str(path))} is not a file.", "Name a file."))
        with path.open("rb") as file:
            data = file.read(bounds.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or "not a valid path"
        hint = "Check the name. A path in a file is relative to that file."
        raise InputError(Problem(named_at, f"cannot read {quoted(str(path))}: {why}.", hint)) from error
    if len(data) > bounds.FILE_BYTES:
        message = f"the file is larger than the limit of {bounds.FILE_BYTES // 10**6} MB."
        raise InputError(Problem(Place(path), message, "Split it, or take out what is not needed."))
    return data


def decode(data: bytes, path: Path, encoding: str | None = None) -> str:
    text = _decode(data, path, encoding).lstrip("\ufeff").rstrip("\x1a")
    return re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text


def codec_of(data: bytes, path: Path, encoding: str | None) -> str:
    """The codec that gives `data` back byte for byte, with any byte-order mark."""
    text = _decode(data, path, encoding).lstrip("\ufeff")
    names = (
        "utf-8",
        "utf-16-le",
        "utf-16-be",
        "utf-32-le",
        "utf-32-be",
        CODECS.get(encoding or "", "cp1252"),
    )
    return next(name for name in names if data.decode(name, "replace").lstrip("\ufeff") == text)


def _decode(data: bytes, path: Path, encoding: str | None) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            place = Place(path, data.count(b"\n", 0, error.start) + 1)
            message = f"the file starts as {marked.upper()} but does not go on that way."
            raise InputError(Problem(place, message, _SAVE_AS_UTF8)) from error
    # A declared encoding comes after UTF-8, which a file soon becomes when someone saves it again.
    if encoding is None:
        return _decode_legacy(data, path)
    try:
        return data.decode(CODECS[encoding])
    except UnicodeDecodeError as error:
        place = Place(path, data.count(b"\n", 0, error.start) + 1)
        raise InputError(
            Problem(place, f"the file is not {encoding}, as declared.", _SAVE_AS_UTF8)
        ) from error


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:400]
    for name, zeros in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if zeros.count(0) * 2 > len(zeros):
            return name
    return None


def _decode_legacy(data: bytes, path: Path) -> str:
    text = data.decode("cp1252", errors="replace")
    position = 0
    while odd := _NOT_ASCII.search(text, position):
        western = _WESTERN.match(text, odd.start())
        if not western:
            raise InputError(_unknown_encoding(data, Place(path, text.count("\n", 0, odd.start()) + 1)))
        position = western.end()
    return text


def _unknown_encoding(data: bytes, place: Place) -> Problem:
    fitting = [name for name, codec in _EAST_ASIAN.items() if _decodes(data, codec)]
    guess = f"It may be {listed(fitting, 'or')}" if fitting else "It may be in another code page, or in two"
    message = f"the file's encoding is neither UTF-8, UTF-16 nor plainly Windows-1252. {guess}."
    key = f'"encoding: {(fitting or ["windows-1250"])[0].lower()}"'
    hint = (
        f'{_SAVE_AS_UTF8} Or say which it is, such as {key}: beside "file" for a table, or on a line of its '
        "own in YAML."
    )
    return Problem(place, message, hint)


def _decodes(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec)
    except UnicodeDecodeError:
        return False
    return True
