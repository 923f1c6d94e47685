"""A cell as a person sees it: through its number format, and without what is struck out or raised."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rfreport.inputs import bounds
from rfreport.tables.page import Page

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
    "the cell holds raised digits, which may be a power or a footnote.",
    "Write it plainly, such as 1.2e-3.",
)
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)


class Shown(NamedTuple):
    text: str
    unreadable: tuple[str, str] | None = None
    has_struck_text: bool = False


class Run(NamedTuple):
    text: str
    struck: bool = False
    raised: bool = False


def rich_text(runs: Iterable[Run]) -> Shown:
    text, unreadable, struck = "", None, False
    for run in runs:
        if run.struck:
            struck = struck or bool(run.text.strip())
        elif not run.raised or (
            text[-1:] in ("m", "M") and run.text.startswith("2") and "dB" not in text[-3:]
        ):
            text += run.text
        elif re.search(r"[x×*·] ?10$", text):
            text, unreadable = f"{text}^{run.text}", None if re.fullmatch(r"[-−]?\d+", run.text) else RAISED
        elif text.endswith("10") and re.match(r"[-−]\d", run.text):
            unreadable = RAISED
        elif not re.fullmatch(r"[\s(\[]*((?i:note) ?)?[\w*†‡#]{0,2}([, ]+\d)*[\s)\]]*", run.text):
            text += run.text  # too much for a footnote's mark, such as a raised +1 dB
    return Shown(text.strip(), unreadable, struck)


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
    sections = _sections(number_format)
    if sections is None:
        return Shown(f"{value:.15g}", ODD_FORMAT)
    before, digits, after = sections[1 if value < 0 and len(sections) > 1 else 0]
    if value < 0 and len(sections) > 1:
        if not re.search("[-−(]", before) and "[red" not in number_format.lower():
            return Shown(f"{value:.15g}", ODD_FORMAT)
        before, after = re.sub("[-−(]", "", before), after.replace(")", "") if "(" in before else after
    if re.fullmatch("00+", digits) and value == int(value):
        text = f"{int(value):0{len(digits)}d}"
    else:
        thousands = len(digits.rstrip("%")) - len(digits.rstrip("%").rstrip(","))
        text = f"{value * 100:.15g} %" if "%" in digits else f"{value / 1000**thousands:.15g}"
    before = "" if before.strip() == "+" else before
    misleads = not digits or re.search(r"[-−\d.]$", before.strip()) or re.match(r"[.,]?\d", after)
    return Shown(f"{before}{text}{after}".strip(), ODD_FORMAT if misleads else None)


@lru_cache(maxsize=512)
def _sections(number_format: str) -> list[tuple[str, str, str]] | None:
    """For positive and for negative numbers: the text before, the digits' pattern, and the text after."""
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


def enter(page: Page, row: int, column: int, shown: Shown) -> None:
    if shown.text or shown.unreadable:
        bounds.check_table(page.path, rows=row, columns=column + 1)
        page.put(row, column, shown.text or "=")
    if shown.unreadable:
        page.unreadable[row, column] = shown.unreadable
    if shown.has_struck_text:
        page.struck_out.append((row, column))


def spread_merged(page: Page, areas: Iterable[tuple[int, int, int, int]]) -> None:
    """Each area is its first row and column, and the row and column after its last."""
    covered = 0
    for top, left, bottom, right in areas:
        rows, columns = range(top, min(bottom, len(page.rows))), range(left, min(right, bounds.TABLE_COLUMNS))
        covered += len(rows) * len(columns)
        bounds.check_table(page.path, cells=covered)
        if rows and (text := page.cell(top, left).text):
            for row in rows:
                for column in columns:
                    page.put(row, column, text)


def flag_zeros(page: Page, formulas: dict[tuple[int, int], object], *, never_calculated: bool) -> None:
    """Some programs store 0 for every formula, and leave the work to whoever opens the file."""
    zeros = [position for position, value in formulas.items() if value == 0]
    if never_calculated or len(zeros) == len(formulas):
        page.unreadable |= dict.fromkeys(zeros, STORED_AS_ZERO)
