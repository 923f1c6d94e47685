"""Headings in one row or several, as one meaning for each column."""

import re
from dataclasses import dataclass, replace

from rfreport.tables import headings
from rfreport.tables.headings import LEVEL, Meaning, is_placeholder, is_unit, is_value, meaning_of, tidy
from rfreport.tables.page import Cell, Page
from rfreport.values import bands

NAMING = ("radio", "technology", "mode", "band", "channel")
# What may stand across the columns, in place of a column of its own.
_ACROSS = re.compile(
    r"(?i)(low(est|er)?|mid(dle)?|high(est|er)?|bottom|top|[lmh]|低|中|高)[ -]?(ch(annel)?\.?|信道)?"
    r"|(ch(annel)?\.? ?)?\d[\d.,]*( ?[/(@] ?(ch ?)?\d[\d.,]*| ?[-~] ?\d[\d.,]*)?( ?\(?[kmg](hz)?)?\)?"
    r"|[1-8] ?(tx|up|ul)?[ -]?(time ?)?slots?|[1-8] ?tx|\d[\d.]* ?[km]bps|mcs ?\d+|[bq]psk|gfsk|gmsk|"
    r"8-?d?psk|\d+ ?-?qam"
)
# The rest of a heading that stands above it: "Min" under "Output power (dBm)".
_QUALIFIER = "Power {} (dBm)"


@dataclass(frozen=True, eq=False)
class Column:
    # Its heading's cells, top first. There are none where it has no heading.
    cells: tuple[Cell, ...]
    # In a table that stands on its side, this is a row.
    index: int
    meaning: Meaning | None
    # The channel, rate or mode that it is for, where those stand across the columns.
    across: Cell | None = None
    # The heading as the user mapped it.
    mapped_from: str = ""

    @property
    def written(self) -> str:
        return " ".join(dict.fromkeys(" ".join(cell.text.split()) for cell in self.cells))

    @property
    def role(self) -> str | None:
        return self.meaning and self.meaning.role


def is_across(text: str) -> bool:
    text = tidy(text)
    return bool(_ACROSS.fullmatch(text) or (len(text) < 30 and bands.families(text) and not meaning_of(text)))


def known(text: str, columns: dict[str, str]) -> Meaning | None:
    if is_value(text) and not columns:
        return None
    user = headings.mapped([text], columns) if columns else None
    return meaning_of(user[1] if user else text)


def roles_in(texts: list[str], columns: dict[str, str]) -> set[str]:
    return {meaning.role for text in texts if text and (meaning := known(text, columns))} - {
        headings.HARMLESS,
        "remark",
    }


def is_header(texts: list[str], columns: dict[str, str]) -> bool:
    others = [text for text in texts if not is_placeholder(text) and not known(text, columns)]
    if any(is_value(text) and not is_across(text) for text in others):
        return False
    roles, values = roles_in(texts, columns), [text for text in others if is_value(text)]
    across = [text for text in others if is_across(text) or _is_qualifier(text)]
    first = known(next((text for text in texts if text), ""), columns)
    if values:
        # Channels across, or one label and its value?
        return (
            len(across) > 1
            and first is not None
            and first.role in (*NAMING, "frequency", headings.HARMLESS)
            and bool(roles)
        )
    return len(roles) > 1 or (bool(roles) and len(across) > 1 and first is not None)


def _is_qualifier(text: str) -> bool:
    return is_unit(text) or (not is_value(text) and meaning_of(_QUALIFIER.format(text)) is not None)


def rows_below(page: Page, top: int, columns: dict[str, str]) -> int:
    """The row after the last one of the header that starts at `top`."""
    row = top + 1
    while row < min(len(page.rows), top + 4) and _continues(page, top, row, columns):
        row += 1
    return row


def _continues(page: Page, top: int, row: int, columns: dict[str, str]) -> bool:
    new = [
        c
        for c in page.filled(row)
        if not is_placeholder(c.text) and c.text != page.cell(row - 1, c.column).text
    ]
    if not new:
        return False
    if all(not is_value(c.text) and (_is_qualifier(c.text) or known(c.text, columns)) for c in new):
        # A row of names alone, such as a mode called "Max", has its own first cell.
        return all(is_unit(c.text) for c in new) or len(new) > 1 or new[0].column > page.filled(top)[0].column
    # Labels across stand under a heading that spans several columns.
    labels = [c for c in new if not (is_unit(c.text) or known(c.text, columns))]
    spans = all(_is_spanned(page, range(top, row), c.column) for c in labels)
    return (
        spans
        and len(labels) > 1
        and all(is_across(c.text) or _is_qualifier(c.text) for c in labels)
        and not _are_levels(labels)
    )


def _are_levels(cells: list[Cell]) -> bool:
    """Channel numbers and frequencies rise from left to right, and are whole or large."""
    numbers = [float(c.text) for c in cells if re.fullmatch(r"\d+(\.\d+)?", c.text)]
    return len(numbers) == len(cells) and (
        len(set(numbers[:2])) < 2 or any(n % 1 and n < 100 for n in numbers)
    )


def _is_spanned(page: Page, rows: range, column: int) -> bool:
    def spans(row: int) -> bool:
        own, right = page.cell(row, column).text, page.cell(row, column + 1).text
        return not own or right in ("", own) or (column > 0 and page.cell(row, column - 1).text == own)

    return spans(rows[0])


def has_group_row(page: Page, top: int, columns: dict[str, str]) -> bool:
    """Whether the row above the header holds headings for groups of its columns, and no title."""
    above, first = page.filled(top - 1) if top else [], page.filled(top)[0]
    own = [cell for cell in above if cell.text != page.cell(top, cell.column).text]
    return bool(own) and all(
        cell.column > first.column
        and (known(cell.text, columns) or is_across(cell.text) or _is_qualifier(cell.text))
        for cell in own
    )


def columns_of(page: Page, rows: range, columns: dict[str, str]) -> list[Column]:
    width = max(len(page.rows[row]) for row in rows)
    found = []
    for index in range(width):
        own = [cell for row in rows if not is_placeholder((cell := page.cell(row, index)).text)]
        # In a text table, a merged heading stands in the first of its columns only.
        lent = [
            left
            for row in rows
            if own and row < own[-1].row and (left := _from_the_left(page, rows, row, index))
        ]
        column = column_from(sorted({*own, *lent}, key=lambda cell: cell.row), index, columns)
        alone = column_from(own, index, columns) if lent else column
        is_own_heading = alone.meaning and alone.role in (*NAMING, "frequency") and not column.across
        found.append(alone if alone.meaning and (column.meaning is None or is_own_heading) else column)
    return found


def _from_the_left(page: Page, rows: range, row: int, index: int) -> Cell | None:
    if page.cell(row, index).text:
        return None
    for column in range(index - 1, -1, -1):
        if any(
            page.cell(above, column + 1).text not in ("", page.cell(above, column).text)
            for above in range(rows[0], row)
        ):
            return None
        if (cell := page.cell(row, column)).text:
            return cell
    return None


def column_from(cells: list[Cell], index: int, columns: dict[str, str]) -> Column:
    distinct = list({cell.text: cell for cell in cells}.values())
    parts = [" ".join(cell.text.split()) for cell in distinct]
    column = Column(tuple(cells), index, None)
    if user := headings.mapped(parts, columns) if columns and parts else None:
        return replace(column, meaning=meaning_of(user[1]), mapped_from=user[0])
    if meaning := meaning_of(_joined(parts)):
        return replace(column, meaning=meaning)
    labels = [cell for cell in distinct if is_across(cell.text)]
    rest = [part for part, cell in zip(parts, distinct, strict=True) if cell not in labels]
    if not labels:
        return _with_label_inside(column, parts) if len(parts) == 1 else column
    across = labels[-1]._replace(text=" ".join(tidy(cell.text) for cell in labels))
    # "Channel" above 1, 6 and 11 says what the labels are. What the cells are is then for a title to say.
    said = [part for part in rest if not ((own := meaning_of(part)) and own.role in (*NAMING, "frequency"))]
    if said != rest and re.match(r"(?i)low|mid|high", across.text) and (own := meaning_of(_joined(rest))):
        return replace(column, meaning=own, across=across)
    if all(map(is_unit, said)):
        return replace(column, meaning=Meaning(LEVEL, tidy(" ".join(said)).strip("()[]")), across=across)
    return replace(column, meaning=meaning_of(_joined(said)), across=across)


def _with_label_inside(column: Column, parts: list[str]) -> Column:
    """ "CH 6 (dBm)" and "Low channel power (dBm)"."""
    name, unit = headings.split_unit(parts[0])
    words = name.split()
    for cut in range(len(words), 0, -1):
        for label, rest in ((words[:cut], words[cut:]), (words[-cut:], words[:-cut])):
            meaning = (
                meaning_of(f"{' '.join(rest) or 'Power'} ({unit})") if is_across(" ".join(label)) else None
            )
            if meaning and meaning.role == LEVEL and unit:
                return replace(column, meaning=meaning, across=column.cells[0]._replace(text=" ".join(label)))
    return column


def _joined(parts: list[str]) -> str:
    """A unit below replaces the one above: "Power (dBm)" may span "dBm" and "mW"."""
    split = [
        ("", tidy(part).strip("()[]±")) if is_unit(part) else headings.split_unit(part) for part in parts
    ]
    if len(parts) == 1:
        return parts[0]
    unit = next((unit for _, unit in reversed(split) if unit), "")
    name = " ".join(name for name, _ in split if name)
    return f"{name} ({unit})" if unit else name
