"""Tables whose columns are aligned with spaces, as test software logs them. Each line gives one row."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import groupby, pairwise
from pathlib import Path

from rfreport.inputs import bounds

Span = tuple[int, int]
_WORD = re.compile(r"\S+")
# Words that single spaces hold together.
_PHRASE = re.compile(r"\S+(?: \S+)*")
_NUMBER = re.compile(r"(?<!\S)[<>]?[-−+]?\d[-~±\d.,]*(?:[eE][-+]?\d+|[kMG]Hz|dB\w*|m?W|[*%])?(?!\S)")
_RULER = re.compile(r"[ +]*[-=_─═]{3}[-=_─═+ ]*")
# A title such as "Site   : Chamber 3".
_LABELLED = re.compile(r" *[^\s:]+(?: [^\s:]+)* *[:=](?: |$)")
_MOST_HEADING_LINES = 6


def split(text: str, path: Path) -> list[list[str]]:
    bounds.check_table(path, rows=text.count("\n"))
    lines = ["" if _RULER.fullmatch(line.rstrip()) else line.rstrip() for line in text.split("\n")]
    rows = [[line.strip()] if line else [] for line in lines]
    cells = 0
    for headings, body in _tables(lines):
        bounds.check_table(path, modes=len(body), cells=cells + sum(len(lines[n].split()) for n in body))
        # A note or a row without figures must not blur the gaps between the columns.
        figures = {n: len(_NUMBER.findall(lines[n])) for n in body}
        least = min(2, max(figures.values()))
        columns = _columns([lines[n] for n in body if figures[n] >= least])
        columns = _with_headings(columns, [lines[n] for n in headings if _is_divided(lines[n])])
        cells += len(columns) * (len(headings) + len(body))
        bounds.check_table(path, columns=len(columns), cells=cells)
        for n in body:
            rows[n] = _cells(lines[n], columns) or rows[n]
        for n in headings:
            if not (texts := _heading(lines[n], columns, is_lowest=n == headings[0])):
                break
            rows[n] = texts
    return rows


def _is_divided(line: str) -> bool:
    return "  " in line.strip() and not _LABELLED.match(line)


def _tables(lines: list[str]) -> list[tuple[list[int], list[int]]]:
    """For each table, the lines that may be its headings, from the lowest up, and the lines of its body."""
    tables: list[tuple[list[int], list[int]]] = []
    above: list[int] = []
    for n, line in enumerate(lines):
        follows_body = bool(tables) and tables[-1][1][-1] == n - 1
        has_figure = any(_NUMBER.match(phrase) for phrase in _PHRASE.findall(line))
        is_row = _is_divided(line) and (has_figure or follows_body)
        is_lone_figure = follows_body and _NUMBER.fullmatch(line.strip())
        if is_row and any(_is_divided(lines[each]) for each in above):
            tables.append((above[::-1], [n]))
            above = []
        elif tables and (is_row or is_lone_figure):
            tables[-1][1].append(n)
            above = []
        elif is_row or _LABELLED.match(line):
            above = []
        elif line:
            # Headings stand on adjacent lines. What a blank line or a ruler parts from them is a title.
            above = [*above, n][-_MOST_HEADING_LINES:] if above[-1:] == [n - 1] else [n]
    return tables


def _union(spans: Iterable[Span]) -> list[Span]:
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return joined


def _columns(lines: list[str]) -> list[Span]:
    """One blank place parts two columns only if some line has a wider gap there, or figures on both sides."""
    filled = _union({word.span() for line in lines for word in _WORD.finditer(line)})
    starts = [start for start, _ in filled]
    parted = {0}
    for line in lines:
        for left, right in pairwise(_WORD.finditer(line)):
            is_wide = right.start() - left.end() > 1
            column = bisect_right(starts, right.start()) - 1
            is_first_in_column = left.start() < starts[column]
            if is_first_in_column and (is_wide or (_NUMBER.match(left[0]) and _NUMBER.match(right[0]))):
                parted.add(column)
    columns: list[Span] = []
    for n, (start, end) in enumerate(filled):
        if n in parted or start - columns[-1][1] > 1:
            columns.append((start, end))
        else:
            columns[-1] = columns[-1][0], end
    return columns


def _under(span: Span, columns: list[Span]) -> range:
    """The columns that a span overlaps. If there are none, the range starts at the next column."""
    first = bisect_right(columns, span[0], key=lambda column: column[1])
    return range(first, bisect_left(columns, span[1], key=lambda column: column[0]))


def _with_headings(columns: list[Span], lines: list[str]) -> list[Span]:
    """A heading over no values belongs to a neighbour without one, or else heads an empty column."""
    phrases = [[phrase.span() for phrase in _PHRASE.finditer(line)] for line in lines]
    # Higher lines with fewer phrases hold titles, or headings that are centred over several columns.
    fullest = max(phrases, key=len)
    headed = {n for span in fullest for n in _under(span, columns)}
    added = []
    for start, end in fullest:
        if not (under := _under((start, end), columns)):
            # The first column may hold row numbers, which need no heading.
            for n in (under.start, under.start - 1):
                if (0 < n < len(columns) or n == under.start == 0) and n not in headed:
                    headed.add(n)
                    start, end = min(start, columns[n][0]), max(end, columns[n][1])
                    break
            added.append((start, end))
    return _union([*columns, *added])


def _nearest(span: Span, columns: list[Span]) -> int:
    under = _under(span, columns)
    near = range(max(0, under.start - 1), min(len(columns), under.stop + 1))
    return max(near, key=lambda n: min(span[1], columns[n][1]) - max(span[0], columns[n][0]))


def _pieces(phrase: re.Match[str], columns: list[Span]) -> dict[int, Span]:
    """By column, the part of a phrase that stands in it. It is empty if a word lies across two columns."""
    if len(_under(phrase.span(), columns)) < 2:
        return {_nearest(phrase.span(), columns): phrase.span()}
    words = [word.span() for word in _WORD.finditer(phrase.string, *phrase.span())]
    if any(len(_under(word, columns)) > 1 for word in words):
        return {}
    grouped = ((n, list(group)) for n, group in groupby(words, lambda word: _nearest(word, columns)))
    return {n: (group[0][0], group[-1][1]) for n, group in grouped}


def _cells(line: str, columns: list[Span]) -> list[str] | None:
    texts = [""] * len(columns)
    for phrase in _PHRASE.finditer(line):
        pieces = _pieces(phrase, columns)
        is_prose = len(pieces) > 2 and not _NUMBER.search(phrase[0])
        if not pieces or is_prose:
            return None
        for n, (start, end) in pieces.items():
            texts[n] = f"{texts[n]} {line[start:end]}".lstrip()
    return texts


def _heading(line: str, columns: list[Span], *, is_lowest: bool) -> list[str] | None:
    """None for a title. A heading over several columns stands in each, like a merged cell."""
    texts, is_short = [""] * len(columns), 2 * len(_PHRASE.findall(line)) <= len(columns)
    for phrase in _PHRASE.finditer(line):
        pieces, under = _pieces(phrase, columns), _under(phrase.span(), columns)
        is_flush = bool(pieces) and any(
            all(span[edge] == columns[n][edge] for n, span in pieces.items()) for edge in (0, 1)
        )
        is_shared = not pieces or (len(pieces) > 1 and not is_flush and not is_lowest)
        is_alone = phrase[0] == line.strip()
        is_title_at_the_left = under.start == 0 and (is_alone or is_shared) and is_short and not is_lowest
        if is_title_at_the_left or (is_alone and not is_flush):
            return None
        for n, (start, end) in (dict.fromkeys(under, phrase.span()) if is_shared else pieces).items():
            texts[n] = f"{texts[n]} {line[start:end]}".lstrip()
    return texts
