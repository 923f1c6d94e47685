"""Headings in one row or several, as one meaning for each column."""

import re
from dataclasses import replace

from rfreport.tables.page import Cell, Page
from rfreport.tables.propose.words import Words
from rfreport.tables.recipe import HARMLESS, LEVEL, NAMING, Column, Meaning
from rfreport.tables.texts import (
    is_figure,
    is_placeholder,
    is_unit,
    is_value,
    split_unit,
    tidy,
    with_plain_units,
)
from rfreport.values import bands

# What may stand across the columns, in place of a column of its own.
_ACROSS = re.compile(
    r"(?i)(low(est|er)?|mid(dle)?|high(est|er)?|bottom|top|[lmh]|低|中|高)[ -]?(ch(annel)?\.?|信道)?"
    r"|(ch(annel)?\.? ?)?\d[\d.,]*( ?[/(@] ?(ch ?)?\d[\d.,]*| ?[-~] ?\d[\d.,]*)?( ?\(?[kmg](hz)?)?\)?"
    r"|[1-8] ?(tx|up|ul)?[ -]?(time ?)?slots?|[1-8] ?tx|\d[\d.]* ?[km]bps|mcs ?\d+|[bq]psk|gfsk|gmsk|"
    r"8-?d?psk|\d+ ?-?qam"
)
_MOST_ROWS = 4


def is_across(text: str, words: Words) -> bool:
    if not words.has_labels_across:
        return False
    text = tidy(text)
    is_radio = len(text) < 30 and bands.families(text) and not words.meaning_of(text)
    return bool(_ACROSS.fullmatch(text) or is_radio)


def is_header(texts: list[str], words: Words) -> bool:
    if sum(map(bool, texts)) < 2:
        return False
    others = [text for text in texts if not is_placeholder(text) and not words.known(text)]
    values = list(filter(is_figure, others))
    roles = words.roles_in(texts)
    if not all(is_across(text, words) for text in values):
        # A clause's number may stand among many headings. A line of labels and values has more values.
        return {"frequency", LEVEL} < roles and len(set(values)) == 1 and not words.has_labels_across
    across = [text for text in others if is_across(text, words) or words.is_qualifier(text)]
    first = words.known(next((text for text in texts if text), ""))
    has_several_across = bool(roles) and len(across) > 1 and first is not None
    if values:
        # Channels across follow a heading that names them. A value follows its own label.
        return has_several_across and first is not None and first.role in (*NAMING, "frequency", HARMLESS)
    return len(roles) > 1 or has_several_across


def placed(page: Page, rows: range, words: Words) -> int:
    """How many columns these rows would explain, if they were the header."""
    return sum(column.meaning is not None for column in columns_of(page, rows, words))


def rows_below(page: Page, top: int, words: Words) -> int:
    """The row after the last one of the header that starts at `top`."""
    row = top + 1
    while row < min(len(page.rows), top + _MOST_ROWS) and _continues(page, top, row, words):
        row += 1
    return row


def _new_in(page: Page, row: int) -> list[Cell]:
    """Its cells, but for those that are merged with the row above."""
    filled = (cell for cell in page.filled(row) if not is_placeholder(cell.text))
    return [cell for cell in filled if not row or cell.text != page.cell(row - 1, cell.column).text]


def _continues(page: Page, top: int, row: int, words: Words) -> bool:
    new = _new_in(page, row)
    if not new:
        return False
    if _label_heading(page, row, words):
        return True
    if not any(is_figure(cell.text) for cell in new):
        known = sum(bool(words.is_qualifier(cell.text) or words.known(cell.text)) for cell in new)
        if known > 1 and 2 * known >= len(new):
            return True
        if known == len(new):
            # A row of names alone, such as a mode called "Max", has its own first cell.
            is_indented = new[0].column > page.filled(top)[0].column
            return all(is_unit(cell.text) for cell in new) or is_indented
        explains_more = placed(page, range(top, row + 1), words) > placed(page, range(top, row), words)
        if explains_more or sum(is_unit(cell.text) for cell in new) > 1:
            return True
    # Labels across stand under a heading that spans several columns.
    labels = [cell for cell in new if not (is_unit(cell.text) or words.known(cell.text))]
    are_labels = all(is_across(cell.text, words) or words.is_qualifier(cell.text) for cell in labels)
    are_spanned = all(_is_spanned(page, top, cell.column) for cell in labels)
    return len(labels) > 1 and are_labels and are_spanned and not _are_levels(labels)


def _label_heading(page: Page, row: int, words: Words) -> tuple[str, Meaning] | None:
    """The first cell of a row such as "Frequency (MHz), 779.5, 782", which labels the columns."""
    new = _new_in(page, row)
    meaning = words.known(new[0].text) if new else None
    if meaning is None or meaning.role not in ("channel", "frequency"):
        return None
    labels = [cell.text for cell in new if cell.text != new[0].text]
    are_labels = len(labels) > 1 and all(is_value(text) and is_across(text, words) for text in labels)
    return (new[0].text, meaning) if are_labels else None


def _are_levels(cells: list[Cell]) -> bool:
    """Channel numbers and frequencies rise from left to right, and are whole or large."""
    numbers = [float(c.text) for c in cells if re.fullmatch(r"\d+(\.\d+)?", c.text)]
    return len(numbers) == len(cells) and (
        len(set(numbers[:2])) < 2 or any(n % 1 and n < 100 for n in numbers)
    )


def _is_spanned(page: Page, row: int, column: int) -> bool:
    own, right = page.cell(row, column).text, page.cell(row, column + 1).text
    return not own or right in ("", own) or (column > 0 and page.cell(row, column - 1).text == own)


def has_group_row(page: Page, rows: range, words: Words) -> bool:
    """Whether the row above the header holds headings for groups of its columns, and no title."""
    top = rows[0]
    own = [cell for cell in page.filled(top - 1) if cell.text != page.cell(top, cell.column).text]
    # The band's name may stand in the corner, as in "GSM 850, Burst power, Frame-averaged power".
    if len(own) > 2 and bands.families(own[0].text) and any(words.known(cell.text) for cell in own):
        own = [cell for cell in own if cell.text != own[0].text]
    if not own or own[0].column <= page.filled(top)[0].column:
        return False
    if all(words.known(c.text) or is_across(c.text, words) or words.is_qualifier(c.text) for c in own):
        return True
    return placed(page, range(top - 1, rows.stop), words) > placed(page, rows, words)


def columns_of(page: Page, rows: range, words: Words) -> list[Column]:
    labelling = {row: heading for row in rows if (heading := _label_heading(page, row, words))}
    found = []
    for index in range(max(len(page.rows[row]) for row in rows)):
        written = [cell for row in rows if not is_placeholder((cell := page.cell(row, index)).text)]
        own = [each for cell in written if (each := _as_label(cell, labelling.get(cell.row)))]
        if written and not own:
            # Only the headings of the labels stand over this column, so it holds the rows' names.
            found.append(Column(tuple(written), index, Meaning("mode")))
            continue
        # In a text table, a merged heading stands in the first of its columns only.
        above = (_from_the_left(page, rows, row, index) for row in rows if own and row < own[-1].row)
        found.append(_with_lent(own, list(filter(None, above)), index, words))
    return found


def _as_label(cell: Cell, heading: tuple[str, Meaning] | None) -> Cell | None:
    """A frequency across takes the unit of its row's heading, and that heading belongs to no column."""
    if heading is None:
        return cell
    text, meaning = heading
    if cell.text == text:
        return None
    is_bare = meaning.role == "frequency" and re.fullmatch(r"[\d.,]+", cell.text)
    return cell._replace(text=f"{cell.text} {meaning.unit}".strip()) if is_bare else cell


def _with_lent(own: list[Cell], lent: list[Cell], index: int, words: Words) -> Column:
    alone = column_from(own, index, words)
    if not lent:
        return alone
    column = column_from(sorted({*own, *lent}, key=lambda cell: cell.row), index, words)
    if words.has_labels_across:
        is_whole = alone.role in (*NAMING, "frequency") and not column.across
    else:
        is_whole = not any(all(words.is_qualifier(cell.text) for cell in cells) for cells in (own, lent))
    return alone if alone.meaning and (column.meaning is None or is_whole) else column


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


def column_from(cells: list[Cell], index: int, words: Words) -> Column:
    distinct = list({cell.text: cell for cell in cells}.values())
    parts = [" ".join(cell.text.split()) for cell in distinct]
    column = Column(tuple(cells), index, None)
    if user := words.mapped(parts, index):
        return replace(column, meaning=words.meaning_of(user[1]), mapped_from=user[0])
    if meaning := words.meaning_of(_joined(parts)):
        return replace(column, meaning=meaning)
    labels = [cell for cell in distinct if is_across(cell.text, words)]
    rest = [part for part, cell in zip(parts, distinct, strict=True) if cell not in labels]
    if not labels:
        return _with_label_inside(column, parts[0], words) if len(parts) == 1 else column
    across = labels[-1]._replace(text=" ".join(tidy(cell.text) for cell in labels))
    # "Channel" above 1, 6 and 11 says what the labels are. What the cells are is then for a title to say.
    said = [
        part for part in rest if not ((own := words.meaning_of(part)) and own.role in (*NAMING, "frequency"))
    ]
    if (
        said != rest
        and re.match(r"(?i)low|mid|high", across.text)
        and (own := words.meaning_of(_joined(rest)))
    ):
        return replace(column, meaning=own, across=across)
    if all(map(is_unit, said)):
        return replace(column, meaning=Meaning(LEVEL, tidy(" ".join(said)).strip("()[]")), across=across)
    return replace(column, meaning=words.meaning_of(_joined(said)), across=across)


def _with_label_inside(column: Column, heading: str, words: Words) -> Column:
    """ "CH 6 (dBm)" and "Low channel power (dBm)"."""
    name, unit = split_unit(heading)
    parts = name.split()
    for cut in range(len(parts), 0, -1):
        for label, rest in ((parts[:cut], parts[cut:]), (parts[-cut:], parts[:-cut])):
            meaning = (
                words.meaning_of(f"{' '.join(rest) or 'Power'} ({unit})")
                if is_across(" ".join(label), words)
                else None
            )
            if meaning and meaning.role == LEVEL and unit:
                return replace(column, meaning=meaning, across=column.cells[0]._replace(text=" ".join(label)))
    return column


def _joined(parts: list[str]) -> str:
    """A unit below replaces the one above: "Power (dBm)" may span "dBm" and "mW"."""
    split = [
        ("", with_plain_units(part).strip("()[]±")) if is_unit(part) else split_unit(part) for part in parts
    ]
    if len(parts) == 1:
        return parts[0]
    unit = next((unit for _, unit in reversed(split) if unit), "")
    name = " ".join(name for name, _ in split if name)
    return f"{name} ({unit})" if unit else name
