"""A cell as a person sees it: through its number format, and without what is struck out or raised."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

UNCALCULATED = (
    "the cell holds a formula with no stored value.",
    "Open the workbook in a spreadsheet program, recalculate it and save it; or type the value.",
)
STORED_AS_ZERO = ("the cell holds a formula that was stored as 0 without being calculated.", UNCALCULATED[1])
ODD_FORMAT = (
    "the cell's number format shows something other than its value.",
    "Type the value as it is meant.",
)
RAISED = (
    "the cell holds raised or lowered digits, which may be a power, a footnote or part of the number.",
    "Write it plainly, such as 1.2e-3.",
)
NOT_UNDERSTOOD = (
    "the cell holds an equation, a symbol, a picture or other markup that cannot be read as text.",
    "Type the value as plain text.",
)
# Excel allows 255 characters. The bound keeps the search for tokens quick.
LONGEST_FORMAT = 1000
_MARK = re.compile(r"[\s(\[]*((?i:note) ?)?[\w*†‡#]{0,2}([, ]+\d)*[\s)\]]*")
_LONGEST_MARK = 40
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)


class Shown(NamedTuple):
    text: str
    unreadable: tuple[str, str] | None = None
    has_struck_text: bool = False


class Run(NamedTuple):
    text: str
    struck: bool = False
    raised: bool = False
    lowered: bool = False
    unreadable: tuple[str, str] | None = None


def rich_text(runs: Iterable[Run]) -> Shown:
    kept, struck, unreadable = [], False, None
    for run in runs:
        if run.struck:
            struck = struck or bool(run.text.strip())
            continue
        unreadable = unreadable or run.unreadable
        if run.text:
            kept.append(run)
    text = "".join(run.text for run in kept).strip()
    if any(run.raised or run.lowered for run in kept):
        is_all_raised = all(run.raised or run.text.isspace() for run in kept)
        if is_all_raised and text.isdecimal():
            # Nothing stands on the line, so one digit may as well be a value as a footnote's mark.
            is_doubtful = len(text) == 1
        else:
            text, is_doubtful = _without_marks(kept)
        if is_doubtful:
            unreadable = unreadable or RAISED
    return Shown(text, unreadable, struck)


def _without_marks(runs: list[Run]) -> tuple[str, bool]:
    """The text, and whether its raised or lowered parts leave a number in doubt."""
    parts, before, is_doubtful = [], "", False
    # Editors split text into runs at will, even inside an exponent.
    for (is_raised, _), group in groupby(runs, lambda run: (run.raised, run.lowered)):
        text = "".join(run.text for run in group)
        is_square = before.endswith(("m", "M")) and text.startswith("2") and "dB" not in before[-3:]
        if is_raised and not is_square:
            if re.search(r"[x×*·] ?10$", before):
                is_doubtful |= not re.fullmatch(r"[-−]?\d+\s*", text)
                text = f"^{text}"
            elif before.endswith("10") and re.match(r"[-−]\d", text):
                text, is_doubtful = "", True
            elif len(text) <= _LONGEST_MARK and _MARK.fullmatch(text):
                text = " " if text[-1].isspace() else ""
        # Digits at different heights must not run together into one number.
        is_doubtful |= bool(re.search(r"\d[.,]?$", before) and re.match(r"[.,]?\d", text))
        parts.append(text)
        before = (before + text)[-4:]
    return "".join(parts).strip(), is_doubtful


def in_font(seen: Shown, font: Run) -> Shown:
    """A cell that has one font throughout."""
    if font.struck or font.raised:
        return rich_text([font._replace(text=seen.text, unreadable=seen.unreadable)])
    return seen


def plain_value(value: object, number_format: str) -> Shown:
    if isinstance(value, bool):
        return Shown(str(value).lower())
    if isinstance(value, datetime.datetime):
        return Shown(value.date().isoformat())
    if isinstance(value, datetime.time | datetime.timedelta):
        # A spreadsheet turns 1:4 into a time of day, which must not be read as a ratio again.
        return Shown(f"time of day {value}")
    if isinstance(value, int | float):
        return number(value, number_format)
    return Shown("" if value is None else str(value).strip())


def number(value: float, number_format: str) -> Shown:
    """With all its stored digits, and the words and signs that its format puts around them."""
    if number_format == "General":
        return Shown(f"{value:.15g}")
    sections = _sections(number_format)
    if sections is None:
        return Shown(f"{value:.15g}", ODD_FORMAT)
    before, digits, after = sections[1 if value < 0 and len(sections) > 1 else 0]
    if value < 0 and len(sections) > 1:
        if not re.search("[-−(]", before) and "[red" not in number_format.lower():
            return Shown(f"{value:.15g}", ODD_FORMAT)
        before, after = without_sign(before, after)
    elif value < 0 and before.strip() == "(":
        before, after = without_sign(before, after)
    if re.fullmatch("00+", digits) and value == int(value):
        text = f"{int(value):0{len(digits)}d}"
    else:
        thousands = len(digits.rstrip("%")) - len(digits.rstrip("%").rstrip(","))
        text = f"{value * 100:.15g} %" if "%" in digits else f"{value / 1000**thousands:.15g}"
    before = "" if before.strip() == "+" else before
    misleads = not digits or re.search(r"[-−\d.]$", before.strip()) or re.match(r"[.,]?\d", after)
    return Shown(f"{before}{text}{after}".strip(), ODD_FORMAT if misleads else None)


def without_sign(before: str, after: str) -> tuple[str, str]:
    """The text around a negative number's digits, less the minus or the brackets that show its sign."""
    return re.sub("[-−(]", "", before), after.replace(")", "", 1) if "(" in before else after


@lru_cache(maxsize=512)
def _sections(number_format: str) -> list[tuple[str, str, str]] | None:
    """For positive and for negative numbers: the text before, the digits' pattern, and the text after."""
    if len(number_format) > LONGEST_FORMAT:
        return None
    sections = [["", "", ""]]
    for token in _TOKEN.findall(number_format or "General"):
        parts = sections[-1]
        if token == ";":
            sections.append(["", "", ""])
        elif re.match(r"\[[<>=]", token):
            return None
        elif token.lower() in ("general", "e+", "e-", *"0#?@%") or (token in ".,/" and not parts[2].strip()):
            if parts[2].strip() and token != "%":
                return None
            parts[1] += token
        elif token[0] not in "[_*":
            parts[2 if parts[1] else 0] += token.strip('"') if token[0] == '"' else token[-1]
    return [(before, digits, after) for before, digits, after in sections[:2]]
