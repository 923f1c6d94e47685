"""From a grid to headed columns and data rows, with each cell given its heading's unit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rfreport.declaration import bounds
from rfreport.declaration.findings import Findings
from rfreport.declaration.tables.grid import Grid
from rfreport.declaration.tables.request import Request
from rfreport.declaration.tables.workbook import NO_STORED_VALUE
from rfreport.declaration.tree import Scalar
from rfreport.declaration.values import units
from rfreport.declaration.values.numbers import BadValueError, normalise
from rfreport.errors import InputError, Place, Problem, listed, quoted, suggest

_KINDS = (units.FREQUENCY, units.POWER, units.GAIN, units.LENGTH, units.FIELD_LEVEL, units.SAR, units.DENSITY)
_UNITS = ("dB", "%", *(unit for kind in _KINDS for unit in kind.units))
_PLACEHOLDER = re.compile(r"[-–—/]*|n/?a|n\.a\.", re.IGNORECASE)
_FOOTNOTE = re.compile(r"[*#]|(note|remark|comment)s?\b", re.IGNORECASE)
_TOTAL = re.compile(r"(grand |sub)?(total|sum|average|mean):?", re.IGNORECASE)
_COMMA_GROUP = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_POINT_GROUP = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")
IGNORE = "ignore"


@dataclass(frozen=True)
class Heading:
    index: int
    written: str
    # Without its unit, and with the user's `columns` applied.
    name: str
    unit: str


@dataclass(frozen=True)
class Sheet:
    grid: Grid
    headings: list[Heading]
    data_rows: list[int]

    def place_of(self, heading: Heading) -> Place:
        return self.grid.place(self.grid.header, heading.index)

    def raw(self, row: int, heading: Heading) -> str:
        cells = self.grid.rows[row]
        return cells[heading.index] if heading.index < len(cells) else ""

    def text(self, row: int, heading: Heading) -> str:
        """A cell that we mean to use; empty where it holds only a dash or N/A."""
        text = self.raw(row, heading)
        if text == NO_STORED_VALUE:
            hint = "Open the workbook in a spreadsheet program and save it, so that the result is stored."
            place = self.grid.place(row, heading.index)
            raise InputError(Problem(place, "the cell holds a formula with no stored value.", hint))
        return "" if _PLACEHOLDER.fullmatch(text) else text


def _tidy(text: str) -> str:
    try:
        return normalise(re.sub("[¹³⁴-⁹*▲†]", "", text))
    except BadValueError:
        return " ".join(text.split())


def _is_unit(text: str) -> bool:
    return units.find_unit(re.split(r"@| at ", text.strip("[]±+ "))[0], _UNITS) is not None


def split_unit(heading: str) -> tuple[str, str]:
    """`Power (dBm)`, `Power [dBm]`, `Power/dBm`, `Power in dBm` and `power_dbm`, as name and unit."""
    text = _tidy(heading)
    for bracket in re.finditer(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]", text):
        if _is_unit(bracket[1]):
            rest = f"{text[: bracket.start()]} {text[bracket.end() :]}"
            name, at, distance = rest.partition("@")
            return " ".join(name.split()), f"{bracket[1].strip('±+ ')} {at}{distance}".strip()
    for gap in re.finditer(r"(?: in|,)?[ _/]+|(?=%)", text):
        if gap.start() and _is_unit(unit := text[gap.end() :]):
            return text[: gap.start()].strip(), unit.strip("±+ ")
    return text, ""


def named(written: str, columns: dict[str, str]) -> tuple[str, str]:
    """A heading's name and unit, after the user's mapping."""
    name, unit = split_unit(written)
    for theirs, ours in columns.items():
        if _tidy(theirs).casefold() in (_tidy(written).casefold(), name.casefold()):
            our_name, our_unit = split_unit(ours)
            return our_name, our_unit or unit
    return name, unit


def read_sheet(grid: Grid, request: Request, findings: Findings) -> Sheet:
    written, first_row = _heading_texts(grid)
    headings = [
        Heading(index, text, *named(text, request.columns)) for index, text in enumerate(written) if text
    ]
    there = {form.casefold() for h in headings for form in (_tidy(h.written), split_unit(h.written)[0])}
    for theirs in request.columns:
        if _tidy(theirs).casefold() not in there:
            hint = suggest(theirs, [heading.written for heading in headings])
            findings.refuse(
                request.file.place, "columns", f"the table has no heading {quoted(theirs)}.", hint
            )
    data_rows, passed_over = [], []
    for row in range(first_row, len(grid.rows)):
        cells = grid.rows[row]
        if all(map(_PLACEHOLDER.fullmatch, cells)) or cells in grid.rows[grid.header : first_row]:
            continue
        filled = [cell for cell in cells if cell]
        spans_the_table = len(filled) >= max(2, len(headings)) and len(set(filled)) == 1
        if (spans_the_table and re.search("[A-Za-z]", filled[0])) or _is_footnote(filled):
            passed_over.append(row)
        elif _TOTAL.fullmatch(filled[0]):
            message = (
                f"{quoted(filled[0])} may be the spreadsheet's own sum, or the total power of several chains."
            )
            findings.refuse(grid.place(row), "", message, "Delete the row, or give it a name of its own.")
        else:
            data_rows.append(row)
    bounds.check_table(grid.path, modes=len(data_rows))
    if passed_over:
        numbers = listed(str(row + 1) for row in passed_over[:10])
        findings.warn(
            "unused-rows", grid.place(passed_over[0]), f"read as notes, not as data: row {numbers}."
        )
    if not data_rows:
        raise InputError(
            Problem(grid.place(grid.header), "the table has headings but no rows.", "Add its rows.")
        )
    _check_unheaded(grid, written, data_rows, findings)
    return Sheet(grid, headings, data_rows)


def _is_footnote(filled: list[str]) -> bool:
    return bool(_FOOTNOTE.match(filled[0])) and not any(
        re.match(r"[-+−.]?[0-9]", cell) for cell in filled[1:]
    )


def _heading_texts(grid: Grid) -> tuple[list[str], int]:
    """The headings, joined with a row of units below them if there is one; and the next row."""
    top = [" ".join(cell.split()) for cell in grid.rows[grid.header]]
    below = grid.rows[grid.header + 1] if grid.header + 1 < len(grid.rows) else []
    top_again = [*top, *[""] * len(below)]
    own = {
        i: cell for i, cell in enumerate(below) if not _PLACEHOLDER.fullmatch(cell) and cell != top_again[i]
    }
    if not own or not all(_is_unit(_tidy(cell)) for cell in own.values()):
        return top, grid.header + 1
    top += [""] * (max(own) + 1 - len(top))
    for index, unit in own.items():
        # In a CSV, a heading merged over "dBm" and "mW" stands in the first of its columns only.
        name = top_again[index] or next((text for text in reversed(top_again[:index]) if text), "")
        unit = unit.strip("()[]")
        top[index] = name if split_unit(name)[1] == _tidy(unit) else f"{name} ({unit})"
    return top, grid.header + 2


def _check_unheaded(grid: Grid, written: list[str], data_rows: list[int], findings: Findings) -> None:
    first_headed = next(index for index, text in enumerate(written) if text)
    unused: dict[int, int] = {}
    for row in data_rows:
        cells = grid.rows[row]
        for index, cell in enumerate(cells):
            if index < len(written) and written[index]:
                continue
            split_number = grid.comma_separated and index == len(written) and _may_hold_decimal_comma(cells)
            if split_number or (index > first_headed and re.match(r"[-+−±.]?[0-9]", cell)):
                hint = 'Give the column a heading. Between commas, a decimal comma needs quotes: "17,5".'
                findings.refuse(grid.place(row, index), "", f"{quoted(cell)} stands under no heading.", hint)
                break
            if cell:
                unused.setdefault(index, row)
    for index, row in unused.items():
        findings.warn("unused-columns", grid.place(row, index), "a column without a heading is not used.")


def _may_hold_decimal_comma(cells: list[str]) -> bool:
    return bool(re.search(r"[0-9],[0-9]", ",".join(cells))) and not re.search(
        r"[0-9]\.[0-9]", ",".join(cells[1:])
    )


class Numbers:
    """Gives a cell its heading's unit, and reads 2,412 by how the table writes its other numbers."""

    def __init__(self, sheet: Sheet, headings: Iterable[Heading], findings: Findings) -> None:
        self._sheet, self._findings = sheet, findings
        texts = " ".join(sheet.text(row, heading) for heading in headings for row in sheet.data_rows)
        clear = _POINT_GROUP.sub("", _COMMA_GROUP.sub("", texts))
        commas, points = (bool(re.search(rf"[0-9]{mark}[0-9]+(?![0-9.,])", clear)) for mark in (",", r"\."))
        self._decimal_mark = "," if commas and not points else "." if points and not commas else None

    def scalar(self, row: int, heading: Heading) -> Scalar | None:
        text, place = self._sheet.text(row, heading), self._sheet.grid.place(row, heading.index)
        if not text:
            return None
        if self._decimal_mark == "," and (group := _POINT_GROUP.search(text)):
            whole, decimal = group[0].replace(".", ""), group[0].replace(".", ",")
            message = f"{quoted(text)} is ambiguous among decimal commas: it may mean {whole} or {decimal}."
            self._findings.refuse(place, "", message, "Write thousands without a separator.")
        if self._decimal_mark:
            text = _COMMA_GROUP.sub(r"\1.\2" if self._decimal_mark == "," else r"\1\2", text)
        is_ratio = heading.unit == "%" and re.fullmatch(r"[0-9. ]+[/:][0-9. ]+", text)
        if heading.unit and re.search(r"(?<![m^])\d[.)]?$", text) and not is_ratio:
            text = f"{text} {heading.unit}"
        return Scalar(text, place)
