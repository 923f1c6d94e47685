"""Tables in text, with commas, semicolons, tabs, bars or aligning spaces between the cells."""

import csv
import io
import re
from collections.abc import Callable
from functools import lru_cache
from itertools import islice
from pathlib import Path

from rfreport.errors import InputError, Place, Problem
from rfreport.inputs import bounds
from rfreport.tables.formats import aligned
from rfreport.tables.page import Page

Rows = list[list[str]]
# How much rows look like a table's. The separator that scores highest is taken.
Score = Callable[[Rows], int]
_DELIMITERS = ",;\t|"


def read(text: str, path: Path, score: Score) -> Page:
    text = text.rstrip(f"{_DELIMITERS} \n")

    start = text[:100_000]
    try:
        heads = {delimiter: _head(start, delimiter) for delimiter in _DELIMITERS}
    except csv.Error as error:
        raise _unreadable(text, path, error) from error
    scores = {delimiter: score(head) for delimiter, head in heads.items()}
    divided = {delimiter: [row for row in head if len(row) > 1] for delimiter, head in heads.items()}
    delimiter = max(_DELIMITERS, key=lambda each: (scores[each], len(divided[each])))
    # Padding can make a delimited table look aligned too, so one with headings is never tried that way.
    divides_most = 2 * len(divided[delimiter]) > sum(map(any, heads[delimiter]))
    is_delimited = divides_most and score(divided[delimiter]) > 0
    first_lines = "\n".join(start.split("\n")[: bounds.TABLE_TITLE_ROWS])
    if not is_delimited and score(aligned.split(first_lines, path)) > scores[delimiter]:
        return Page(path, None, aligned.split(text, path))
    return Page(path, None, _split(text, delimiter, path) if text else [], comma_separated=delimiter == ",")


def _head(text: str, delimiter: str) -> Rows:
    rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    return [[cell.strip() for cell in row] for row in islice(rows, bounds.TABLE_TITLE_ROWS)]


@lru_cache(maxsize=16)
def _split(text: str, delimiter: str, path: Path) -> Rows:
    bounds.check_table(path, rows=text.count("\n"))
    lines = text.split("\n")
    width = 1 + max(line.count(delimiter) for line in lines)
    # A title has one cell. The headings and each mode have more.
    modes = sum(delimiter in line.strip(f"{delimiter} ") for line in lines) - 1
    bounds.check_table(path, modes=modes, columns=width, cells=len(lines) * width)

    import pandas as pd

    try:
        # Only this engine tells an empty cell ("") from a row that has ended (missing).
        frame = pd.read_csv(
            io.StringIO(text),
            engine="python",
            header=None,
            names=range(2 * width),  # a quoted line break can join two lines into one row
            dtype=object,
            keep_default_na=False,
            skip_blank_lines=False,
            sep=delimiter,
            skipinitialspace=True,
        )
    except (ValueError, csv.Error) as error:
        raise _unreadable(text, path, error) from error
    return [[cell.strip() for cell in row if isinstance(cell, str)] for row in frame.to_numpy().tolist()]


def _unreadable(text: str, path: Path, error: Exception) -> InputError:
    odd_quotes = (number for number, line in enumerate(text.split("\n"), 1) if line.count('"') % 2)
    message = f"the table cannot be split into cells: {' '.join(re.split(r'[.] ', str(error))[0].split())}."
    return InputError(
        Problem(Place(path, next(odd_quotes, 1)), message, "Look for a quotation mark left open.")
    )
