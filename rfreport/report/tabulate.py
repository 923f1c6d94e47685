"""A table ready to print, with its column widths settled.

Fixed widths make layout faster and keep a long name from pushing figures off the page: figures
get what they need, and text wraps in what is left.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

# In em of the table's type: the width of the text block on A4, a cell's padding, and the least for text.
_PAGE_EM, _PADDING_EM, _LEAST_TEXT_EM = 58.0, 0.95, 8.0
_SMALL_TYPE = 0.86
_MOST_SLACK_EM = 7.5
_MOST_LINES = 2.5
_LEAST_SLACK_EM = 0.25
_MOST_UNRULED_ROWS = 3
NUMBER, TEXT, WORD = "num", "text", "word"
ABSENT = "–"


class Column(NamedTuple):
    heading: str
    kind: str = NUMBER
    # A heading above this column and its neighbours.
    above: str = ""


class Cell(NamedTuple):
    text: str
    style: str = ""


class Row(NamedTuple):
    cells: Sequence[Cell]
    # "group", "aside" and "name" span the table; "used" marks limits in use; "term" and "total" make a sum.
    style: str = ""

    @property
    def spans_table(self) -> bool:
        return self.style in ("group", "aside", "name")


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    caption: str
    notes: Sequence[str]
    widths_percent: list[float]
    small_type: bool
    page_percent: float

    @property
    def headings_above(self) -> list[tuple[str, int]]:
        runs = [(above, len(list(run))) for above, run in groupby(column.above for column in self.columns)]
        return runs if any(above for above, _ in runs) else []

    @property
    def leading_widths_percent(self) -> list[float]:
        """Without the last run of equal columns, which share what is left."""
        *_, last_run = (list(run) for _, run in groupby(self.widths_percent))
        return self.widths_percent[: -len(last_run)]

    @property
    def is_ruled(self) -> bool:
        """Whether the eye needs a line between rows."""
        tall = sum(1 for each in self.rows if any("\n" in cell.text for cell in each.cells))
        return len(self.rows) > _MOST_UNRULED_ROWS or tall > 1

    @property
    def is_short(self) -> bool:
        """Short enough to be kept on one page."""
        return len(self.rows) <= 8


def row(*cells: str | Cell | None, style: str = "") -> Row:
    return Row([cell if isinstance(cell, Cell) else Cell(cell or ABSENT) for cell in cells], style)


def group(title: str) -> Row:
    return Row([Cell(title)], "group")


def table(
    columns: Sequence[Column],
    rows: Iterable[Row],
    caption: str = "",
    notes: Iterable[str] = (),
    *,
    drop_empty: bool = True,
    snug: bool = False,
) -> Table:
    """`snug` lets a table of a few short columns be narrower than the page."""
    rows = list(rows)
    body = [each.cells for each in rows if not each.spans_table]
    kept = [
        i for i in range(len(columns)) if not drop_empty or any(cells[i].text != ABSENT for cells in body)
    ]
    rows = [each if each.spans_table else Row([each.cells[i] for i in kept], each.style) for each in rows]
    wanted = [_wanted_em(columns[i], {cells[i].text for cells in body}) for i in kept]
    columns = [columns[i] for i in kept]
    wanted = _with_room_above(columns, wanted)
    least = [min(em, _LEAST_TEXT_EM) if c.kind == TEXT else em for c, em in zip(columns, wanted, strict=True)]
    small_type = sum(least) > _PAGE_EM
    widths = _shared_out(least, wanted, _PAGE_EM / _SMALL_TYPE if small_type else _PAGE_EM)
    snug_percent = round(100 * (sum(wanted) + _MOST_SLACK_EM * len(wanted)) / _PAGE_EM)
    return Table(
        columns=columns,
        rows=[part for each in rows for part in _with_room_for_name(each, widths[0])],
        caption=caption,
        notes=[note for note in dict.fromkeys(notes) if note],
        widths_percent=[round(100 * width / sum(widths), 2) for width in widths],
        small_type=small_type,
        page_percent=min(100, snug_percent) if snug else 100,
    )


def _with_room_for_name(own: Row, first_column_em: float) -> list[Row]:
    """A name that would wrap into a tall, thin column gets a line of its own above its figures."""
    name, *figures = own.cells
    name_em = max(map(width_em, name.text.split("\n")))
    if own.spans_table or name_em <= _MOST_LINES * (first_column_em - _PADDING_EM):
        return [own]
    return [Row([name], "name"), Row([Cell(""), *figures], own.style)]


def width_em(text: str) -> float:
    """Near enough to the width of `text` in the report's typeface."""
    if isinstance(text, Markup):
        text = text.striptags()
    return sum(map(_character_em, text))


def _character_em(character: str) -> float:
    if character in " .,:;()il|'":
        return 0.27
    if unicodedata.east_asian_width(character) in "WF":
        return 1.0
    if character in "MWm%▲":
        return 0.85
    return 0.6 if character.isupper() else 0.52


def shortened(text: str, most_em: float) -> str:
    """Fits text into a chart or running head. The middle is cut, since names often differ at the end."""
    if width_em(text) <= most_em:
        return text
    keep = min(len(text) // 2, int(2 * most_em))
    while keep and width_em(f"{text[:keep]}…{text[-keep:]}") > most_em:
        keep -= 1
    return f"{text[:keep].rstrip()}…{text[len(text) - keep :].lstrip()}"


def _wanted_em(column: Column, texts: set[str]) -> float:
    heading = column.heading.striptags() if isinstance(column.heading, Markup) else column.heading
    longest_word = max(map(width_em, re.split(" ", heading)))
    lines = (line for text in texts for line in ([text] if isinstance(text, Markup) else text.split("\n")))
    return _PADDING_EM + max(1.05 * longest_word, *map(width_em, lines))


def _with_room_above(columns: Sequence[Column], wanted: list[float]) -> list[float]:
    """A heading above several columns does not wrap."""
    widths = []
    for above, run in groupby(zip(columns, wanted, strict=True), key=lambda pair: pair[0].above):
        own = [em for _, em in run]
        lack = max(0.0, _PADDING_EM + width_em(above) - sum(own))
        widths += [em + lack / len(own) for em in own]
    return widths


def _evened(wanted: list[float], room_em: float) -> list[float]:
    """With as many of the last columns as there is room for made equal."""
    options = (wanted[:n] + [max(wanted[n:])] * len(wanted[n:]) for n in range(len(wanted)))
    return next((each for each in options if sum(each) <= room_em), wanted)


def _shared_out(least: list[float], wanted: list[float], page_em: float) -> list[float]:
    if sum(wanted) <= page_em:
        wanted = _evened(wanted, page_em - _LEAST_SLACK_EM * len(wanted))
        return [em + (page_em - sum(wanted)) / len(wanted) for em in wanted]
    # Text that nearly fits gets what it wants first; longer text shares the rest.
    widths, spare = list(least), max(0.0, page_em - sum(least))
    hungry = sorted((i for i in range(len(least)) if wanted[i] > least[i]), key=lambda i: wanted[i])
    for position, index in enumerate(hungry):
        extra = min(wanted[index] - least[index], spare / (len(hungry) - position))
        widths[index] += extra
        spare -= extra
    return widths
