"""A table of what was measured on each channel. It guesses nothing: what it cannot place, it refuses."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs import bounds
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence
from rfreport.packaged import read_data
from rfreport.tables.apply.entries import Numbers
from rfreport.tables.figures import Dimension, figures_in
from rfreport.tables.opening import open_page
from rfreport.tables.page import Cell, column_letters
from rfreport.tables.recipe import IGNORE, REMARK
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet, as_asked
from rfreport.tables.texts import BRACKETS, is_placeholder, is_value, tidy

_WANTED = 'a heading such as "Frequency (MHz)", and one such as "Power (dBm)" or "20 dB bandwidth (kHz)"'
_MOST_TITLE_ROWS = 50
_UNIT = re.compile(r"(?i)[kmg]?hz|dbm( ?/ ?\d* ?[km]?hz)?|dbc?|m?w")


class Heading(NamedTuple):
    cell: Cell
    # None where it is not known.
    key: str | None
    unit: str


@cache
def _patterns() -> dict[str, str]:
    return dict(read_data(Path(__file__).with_name("channel_headings.yaml")))


def _key_and_unit(text: str) -> tuple[str | None, str]:
    text = tidy(text)[:200]
    unit = next((each for each in re.finditer(BRACKETS, text) if _UNIT.fullmatch(each[1].strip())), None)
    name = " ".join(text.replace(unit[0] if unit else "\0", " ").lower().replace("_", " ").split())
    key = next((key for key, pattern in _patterns().items() if re.fullmatch(pattern, name)), None)
    return key, unit[1].strip() if unit else ""


def _headings(texts: list[str], row: int, columns: dict[str, str]) -> list[Heading]:
    found = []
    for index, text in enumerate(texts):
        key, unit = _key_and_unit(text)
        if said := columns.get(text) or columns.get(column_letters(index)):
            key, own_unit = (IGNORE, "") if said == IGNORE else _key_and_unit(said)
            unit = own_unit or unit
        found.append(Heading(Cell(text, row, index), key, unit))
    return found


def _top(rows: list[list[str]], columns: dict[str, str]) -> int | None:
    """The first row that heads a frequency and something else."""
    for row, texts in enumerate(rows[:_MOST_TITLE_ROWS]):
        keys = {each.key for each in _headings(texts, row, columns) if each.cell.text}
        if "frequency" in keys and len(keys) > 1:
            return row
    return None


def read_channels(request: Request, intake: Intake) -> Sequence:
    page = open_page(request, lambda rows: 0 if _top(rows, request.columns) is None else 2, _WANTED, intake)
    sheet = as_asked(page, request, intake)
    top = _top(sheet.page.rows, request.columns)
    if top is None:
        raise InputError(Problem(page.place(0), "no row of headings was found.", f"A table needs {_WANTED}."))
    width = max(map(len, sheet.page.rows))
    headings = _headings([sheet.page.cell(top, index).text for index in range(width)], top, request.columns)
    start = top + 1
    below = sheet.page.filled(start) if start < len(sheet.page.rows) else []
    if below and all(_UNIT.fullmatch(cell.text.strip("()[] ")) for cell in below):
        units = {cell.column: cell.text.strip("()[] ") for cell in below}
        headings, start = (
            [each._replace(unit=units.get(each.cell.column, each.unit)) for each in headings],
            start + 1,
        )
    rows = [row for row in range(start, len(sheet.page.rows)) if _is_data(sheet, row, headings)]
    bounds.check_table(page.path, modes=len(rows))
    remarks = [
        sheet.page.cell(row, each.cell.column) for each in headings if each.key == REMARK for row in rows
    ]
    _refuse_prose(sheet, {*range(top, start), *rows}, remarks)
    _refuse_unplaced(sheet, headings, rows)
    channels = list(_channels(sheet, headings, rows))
    sheet.stop_if_refused()
    if not channels:
        raise InputError(Problem(page.place(top), "the table has headings but no rows."))
    return Sequence(channels, request.file.place)


def _is_data(sheet: Sheet, row: int, headings: list[Heading]) -> bool:
    texts = {
        sheet.page.cell(row, each.cell.column).text for each in headings if each.key not in ("mode", IGNORE)
    }
    return len(set(filter(None, sheet.page.rows[row]))) > 1 and any(map(is_value, texts))


def _refuse_prose(sheet: Sheet, placed: set[int], remarks: list[Cell]) -> None:
    """A title or note that holds a figure, or heads a second table, may change what the rows mean."""
    others = (
        cell for row in range(len(sheet.page.rows)) if row not in placed for cell in sheet.page.filled(row)
    )
    for cell in (*others, *remarks, *sheet.page.asides):
        figures = [each for each in figures_in(cell.text) if each.dimension is not Dimension.FREQUENCY]
        if figures or is_value(cell.text) or _key_and_unit(cell.text)[1]:
            hint = (
                "Put what it says into the rows, under one row of headings. If it is harmless: "
                f"{sheet.ignoring(cell)}."
            )
            sheet.refuse(
                cell, f"{quoted(cell.text)} is no row of the table, and may change its figures.", hint
            )


def _refuse_unplaced(sheet: Sheet, headings: list[Heading], rows: list[int]) -> None:
    seen = set()
    for each in headings:
        name = quoted(each.cell.text or column_letters(each.cell.column))
        is_filled = not all(is_placeholder(sheet.page.cell(row, each.cell.column).text) for row in rows)
        is_repeated = each.key in seen and each.key not in (IGNORE, "verdict")
        if is_filled and (each.key is None or is_repeated):
            keys = ", ".join(key for key in _patterns() if key != "verdict")
            hint = (
                f"Say what it holds: {sheet.request.example(f'columns: {{{name}: …}}')}, with one of {keys}."
            )
            sheet.refuse(
                each.cell, f"the column {name} {'repeats another' if each.key else 'is not known'}.", hint
            )
        seen.add(each.key)


def _channels(sheet: Sheet, headings: list[Heading], rows: list[int]) -> Iterator[Node]:
    used = [each for each in headings if each.key not in (None, IGNORE, REMARK)]
    measured = [each.cell.column for each in used if each.key not in ("mode", "verdict")]
    numbers = Numbers((sheet.page.cell(row, column).text for row in rows for column in measured), sheet)
    mode: dict[str, Node] = {}
    for row in rows:
        keys: dict[str, Node] = {}
        for each in used:
            cell = sheet.page.cell(row, each.cell.column)
            sheet.refuse_if_unreadable(cell)
            if is_placeholder(cell.text):
                continue
            if each.key == "mode":
                # In a text table, a merged cell is its first row followed by blanks.
                mode = {"mode": Scalar(cell.text, sheet.page.place_of(cell))}
            elif each.key != "verdict":
                keys[str(each.key)] = numbers.scalar(cell, each.unit)
            elif not re.fullmatch(r"(?i)pass(ed)?|p|ok|compl(ies|iant|ied)", cell.text):
                hint = (
                    'If it is a figure, say which under "columns". If it is harmless: '
                    f"{sheet.ignoring(cell)}."
                )
                sheet.refuse(cell, f"{quoted(cell.text)} does not say that the row passes.", hint)
        yield Mapping(keys | mode, sheet.page.place(row))
