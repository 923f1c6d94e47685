"""A table with a row for each model, as the overrides of a family's variants."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import InputError, Problem, quoted, suggest
from rfreport.inputs import bounds, tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, merge
from rfreport.tables.apply.entries import Numbers
from rfreport.tables.figures import Dimension, figures_in, texts_of
from rfreport.tables.opening import open_page
from rfreport.tables.page import Cell
from rfreport.tables.propose.power import POWER_WORDS
from rfreport.tables.propose.power_headings import meaning_of
from rfreport.tables.propose.words import Words
from rfreport.tables.recipe import IGNORE, LEVEL, Line
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet, as_asked
from rfreport.tables.texts import is_placeholder, is_unit, is_value, split_unit
from rfreport.values.keys import POWER_KEYS

Keys = tuple[str, ...]
_NAME: Keys = ("variant",)
_MODEL: Keys = ("device", "model")
_OTHER_NAMES: dict[str, Keys] = {
    **dict.fromkeys(("model_no", "model_number"), _MODEL),
    **dict.fromkeys(("report_no", "number"), ("report", "number")),
    **dict.fromkeys(("product", "product_name"), ("device", "name")),
    **dict.fromkeys(("file", "file_name"), ("report", "file")),
    **dict.fromkeys(("distance", "separation_distance", "minimum_separation"), ("exposure", "separation")),
    "variant": _NAME,
    "rules": ("rules",),
    "antenna_spacing": ("antenna_spacing",),
}
_WANTED = 'a "Model" or "Variant" heading'
_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks")
_MEASURES = (*POWER_KEYS, "frequency", "tolerance", "gain", "loss", "duty_cycle", "separation")


class Known(NamedTuple):
    """What a heading may name."""

    # The keys that need no path, by their names; those at the top level; and those of a transmitter.
    short: dict[str, Keys]
    top: Keys
    of_radio: Keys
    radios: Keys
    has_several_conditions: bool


class _Heading(NamedTuple):
    cell: Cell
    # Without its unit, and with the user's `columns` applied.
    name: str
    unit: str


def _heading(cell: Cell, words: Words) -> _Heading:
    user = words.mapped([cell.text], cell.column)
    return _Heading(cell, *split_unit(user[1] if user else cell.text))


def read_variants(request: Request, known: Known, intake: Intake) -> Mapping:
    def recognise(texts: list[str], words: Words) -> int:
        headings = (_heading(Cell(text, 0, n), words) for n, text in enumerate(texts) if text)
        found = {_keys(heading.name, known) for heading in headings} - {None}
        return len(found) if found & {_NAME, _MODEL, ("device", "name")} else 0

    def score(rows: list[list[str]]) -> int:
        words = POWER_WORDS.with_columns(request.columns, rows)
        return max((recognise(texts, words) for texts in rows[: bounds.TABLE_TITLE_ROWS]), default=0)

    sheet = as_asked(open_page(request, score, _WANTED, intake), request, intake)
    page, words = sheet.page, POWER_WORDS.with_columns(request.columns, sheet.page.rows)
    least = max(1, min(2, score(page.rows)))
    top = next((n for n, texts in enumerate(page.rows) if recognise(texts, words) >= least), None)
    if top is None:
        raise InputError(Problem(page.place(0), "no row of headings was found.", 'Check "ignore".'))
    headings, start = _headings(sheet, top, words)
    columns = _place_columns(sheet, headings, known)
    rows = _data_rows(sheet, top, start, headings)
    naming = columns.pop(_NAME, None) or columns.get(_MODEL) or columns.pop(("device", "name"))
    measured = [heading for keys, heading in columns.items() if heading.unit or keys[-1] in _MEASURES]
    numbers = Numbers(
        (page.cell(row, heading.cell.column).text for row in rows for heading in measured), sheet
    )
    variants = Mapping({}, page.place(top))
    for row in rows:
        named, own = page.cell(row, naming.cell.column), Mapping({}, page.place(row))
        sheet.refuse_if_unreadable(named)
        if is_placeholder(named.text) or named.text in variants.items:
            message = (
                f"{quoted(named.text)} is given twice."
                if named.text in variants.items
                else "the row has no model."
            )
            sheet.refuse(named, message, "Give each row its own model.")
        if named.text.lower().rstrip(":") in ("total", "sum", "grand total"):
            sheet.refuse(
                named, f"{quoted(named.text)} looks like the spreadsheet's own sum.", "Delete the row."
            )
        for keys, heading in columns.items():
            if value := _value(
                sheet,
                page.cell(row, heading.cell.column),
                keys,
                heading,
                numbers if heading in measured else None,
            ):
                own = merge(own, Mapping({keys[0]: tree.nest(keys[1:], value)}, own.place))
        variants.items[named.text or f"row {row + 1}"] = own
    return variants


def _headings(sheet: Sheet, top: int, words: Words) -> tuple[list[_Heading], int]:
    """The headings, with a row of units below them if there is one; and the next row."""
    page, request = sheet.page, sheet.request
    below = page.filled(top + 1) if top + 1 < len(page.rows) else []
    own = [
        cell
        for cell in below
        if not is_placeholder(cell.text) and cell.text != page.cell(top, cell.column).text
    ]
    units = (
        {cell.column: f" ({cell.text.strip('()[]')})" for cell in own}
        if all(is_unit(cell.text) for cell in own)
        else {}
    )
    cells = []
    for cell in page.filled(top):
        unit = "" if split_unit(cell.text)[1] else units.get(cell.column, "")
        cells.append(cell._replace(text=" ".join(cell.text.split()) + unit))
    for theirs in request.columns:
        if not any((words.mapped([cell.text], cell.column) or [""])[0] == theirs for cell in cells):
            hint = suggest(theirs, [cell.text for cell in cells])
            sheet.intake.refuse(
                request.file.place, "columns", f"the table has no heading {quoted(theirs)}.", hint
            )
    return [_heading(cell, words) for cell in cells], top + 1 + bool(units)


def _data_rows(sheet: Sheet, top: int, start: int, headings: list[_Heading]) -> list[int]:
    page, headed = sheet.page, {heading.cell.column for heading in headings}
    rows, notes = [], [Line(tuple(page.filled(row))) for row in range(top) if page.filled(row)]
    for row in range(start, len(page.rows)):
        line = Line(tuple(page.filled(row)))
        if all(map(is_placeholder, page.rows[row])) or page.rows[row] in page.rows[top:start]:
            continue
        spans = len(line.cells) >= max(2, len(headed)) and len({cell.text for cell in line.cells}) == 1
        if spans or (line.is_note and not any(is_value(cell.text) for cell in line.cells[1:])):
            notes.append(line)
            sheet.warn("unused-rows", line.cells[0], f"read as a note, not as data: row {row + 1}.")
            continue
        rows.append(row)
        for cell in (cell for cell in line.cells if cell.column not in headed):
            if is_value(cell.text) and cell.column > min(headed):
                hint = 'Give the column a heading. Between commas, a decimal comma needs quotes: "17,5".'
                sheet.refuse(cell, f"{quoted(cell.text)} stands under no heading.", hint)
            else:
                sheet.warn("unused-columns", cell, "a column without a heading is not used.")
    for line in notes:
        sheet.intake.unsettled_for_all += _note_doubts(sheet, line)
    bounds.check_table(page.path, modes=len(rows))
    if not rows:
        raise InputError(Problem(page.place(top), "the table has headings but no rows.", "Add its rows."))
    return rows


def _note_doubts(sheet: Sheet, line: Line) -> Iterator[Open]:
    """A family's rows hold no whole device to set a figure against, so all of it is at stake."""
    for cell, text in texts_of(line.cells):
        for figure in figures_in(text):
            if (
                figure.dimension in (Dimension.TOLERANCE, Dimension.GAIN, Dimension.DECIBELS)
                and figure.db > 0
            ):
                message = f"{quoted(figure.text)} {figure.could_be}"
                hint = f"If it holds for these devices, put it in a column. If not: {sheet.ignoring(cell)}."
                yield Open(sheet.page.place_of(cell), message, hint, figure.db)


def _place_columns(sheet: Sheet, headings: list[_Heading], known: Known) -> dict[Keys, _Heading]:
    columns: dict[Keys, _Heading] = {}
    for heading in (heading for heading in headings if heading.name.lower() != IGNORE):
        written, keys = quoted(heading.cell.text), _keys(heading.name, known)
        if heading.name.lower() in _REMARKS:
            sheet.warn("unused-columns", heading.cell, f"columns not used: {written}.")
        elif keys is None or keys in columns:
            why = (
                "names no key" if keys is None else f"gives the same key as {quoted(columns[keys].cell.text)}"
            )
            hint = (
                'Use headings such as "Model", "Wi-Fi.gain (dBi)" or "device.brand", or map it '
                'under "columns".'
            )
            sheet.refuse(heading.cell, f"the column {written} {why}.", hint)
        elif keys[0] == "exposure" and known.has_several_conditions:
            message = f"{written} cannot change one of several exposure conditions."
            sheet.refuse(
                heading.cell, message, "Write these variants as a mapping, each with its whole list."
            )
        else:
            columns[keys] = heading
    sheet.stop_if_refused()
    return columns


def _snake(text: str) -> str:
    return re.sub(r"[ _-]+", "_", text.strip(" .").lower())


def _keys(name: str, known: Known) -> Keys | None:
    """The path of keys that a heading names. Names of transmitters and modes may hold dots."""
    if short := _OTHER_NAMES.get(_snake(name)) or known.short.get(_snake(name)):
        return short
    section, dot, rest = name.partition(".")
    in_full = _snake(section) == "transmitters"
    text = rest if in_full else name
    for radio in sorted(known.radios, key=len, reverse=True):
        if own := re.fullmatch(rf"{re.escape(radio)}(?:[ ._:]+(.+))?", text, re.IGNORECASE):
            keys = _radio_keys(own[1], known) if own[1] else ()
            if keys is not None:
                return ("transmitters", radio, *keys)
    if (
        in_full
        and (added := re.fullmatch(r"(.+?)\.([a-z_]+(?:\..+)?)", rest))
        and (keys := _radio_keys(added[2], known))
    ):
        return ("transmitters", added[1], *keys)
    if dot and not in_full and _snake(section) in known.top:
        return (_snake(section), *(part.strip() for part in rest.split(".")))
    return None


def _radio_keys(text: str, known: Known) -> Keys | None:
    if mode := re.fullmatch(r"modes\.(.+?)\.([a-z_]+(?:\.[a-z_]+)*)", text):
        return ("modes", mode[1], *mode[2].split("."))
    keys = tuple(_snake(part) for part in text.split("."))
    if keys[0] in known.of_radio:
        return keys
    meaning = meaning_of(text)
    role = meaning and meaning.role
    if (
        meaning
        and role == LEVEL
        and not meaning.chain
        and not meaning.has("measured", "reading", "min", "lower", "perchain")
    ):
        role = meaning.quantity or "conducted"
    return (role,) if role and role in known.of_radio else None


def _value(sheet: Sheet, cell: Cell, keys: Keys, heading: _Heading, numbers: Numbers | None) -> Node | None:
    place = sheet.page.place_of(cell)
    sheet.refuse_if_unreadable(cell)
    if cell.text == "~":
        return Removal(place)
    if is_placeholder(cell.text):
        return None
    if numbers:
        return numbers.scalar(cell, heading.unit)
    # A column named after a transmitter says which module it is.
    is_module = keys[0] == "transmitters" and len(keys) == 2
    return tree.nest(["extends"] if is_module else [], Scalar(cell.text, place))
