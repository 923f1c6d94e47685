"""Gives each column of a power table its role, or says why it cannot."""

import re
from dataclasses import replace

from rfreport.errors import listed, quoted
from rfreport.tables.header import NAMING, Column
from rfreport.tables.headings import (
    HARMLESS,
    IGNORE,
    LEVEL,
    TOTAL,
    is_in,
    is_placeholder,
    meaning_of,
    split_unit,
)
from rfreport.tables.layout import Line, Plain
from rfreport.tables.ledger import CellFate, Ledger
from rfreport.tables.levels import CEILING, FRAME, READING, SHOWN, stage_of
from rfreport.tables.page import Cell
from rfreport.tables.remarks import Said
from rfreport.values import units

TEXT = ("modulation", "antenna", "duty_basis", "reference")
_STAGES = {SHOWN: "", CEILING: "maximum", FRAME: "frame-averaged", READING: "uncorrected"}
_POWERS = {"": "power", "conducted": "conducted power", "eirp": "EIRP", "erp": "ERP"}
_ONE_EACH = (LEVEL, "gain", "tolerance", "duty_cycle", "slots", "count", "sar", "radiated_limit")


def settle_columns(table: Plain, titles: list[Said], ledger: Ledger) -> list[Line]:
    """Returns the text in columns that are not used, which may say as much as any note."""
    table.columns = [_with_title(column, titles) for column in table.columns]
    unused, lines = [], []
    seen: dict[object, Column] = {}
    for position, column in enumerate(table.columns):
        cells = [row.cells[position] for row in table.rows if position < len(row.cells)]
        filled = [cell for cell in cells if not is_placeholder(cell.text)]
        meaning = column.meaning
        _mark(ledger, list(column.cells[-1:]), CellFate.HEADING, _described(column))
        if meaning is None or meaning.role == "remark":
            if _holds_only_text(table, column, filled, ledger):
                lines += [Line((cell,)) for cell in {cell.text: cell for cell in reversed(filled)}.values()]
                _mark(ledger, filled, CellFate.HARMLESS, "text")
                unused += [column] if filled or column.cells else []
        elif meaning.role == IGNORE:
            _mark(ledger, filled, CellFate.IGNORED, 'as "columns" says')
        elif meaning.role in (HARMLESS, "downlink"):
            _mark(ledger, filled, CellFate.HARMLESS, meaning.why or "the device does not send there")
            unused += [column] if "setting" in meaning.why else []
        elif (first := seen.setdefault(_kind(column), column)) is not column and meaning.role in _ONE_EACH:
            _refuse_column(column, f"gives the same key as {quoted(first.written)}", ledger)
        elif (
            meaning.role == "duty_cycle"
            and meaning.unit == "%"
            and filled
            and all(re.fullmatch(r"0?[.,][0-9]+|1([.,]0*)?", c.text) for c in filled)
        ):
            message = (
                f"every value under {quoted(column.written)} is at most 1, so 0.25 may mean 0.25 % or 25 %."
            )
            ledger.refuse(column.cells[-1], message, 'Put "%" in each cell.')
        elif meaning.role in (*NAMING, *TEXT):
            _mark(ledger, filled, CellFate.USED, "a name")
    _warn_of(unused, table, ledger)
    return lines


def _described(column: Column) -> str:
    meaning = column.meaning
    if meaning is None or meaning.role in (HARMLESS, IGNORE):
        return "not used"
    role = meaning.role
    if role == LEVEL:
        stage = _STAGES.get(stage := stage_of(meaning), stage)
        role = f"{stage} {_POWERS.get(meaning.quantity, meaning.quantity)}".strip()
    chain = meaning.chain and ("of all chains" if meaning.chain == TOTAL else f"of chain {meaning.chain}")
    return " ".join(filter(None, (role.replace("_", " "), chain, meaning.unit and f"in {meaning.unit}")))


def _kind(column: Column) -> object:
    assert column.meaning
    role, unit, words, chain, *_ = column.meaning
    tells_apart = words if role in (LEVEL, "tolerance") else bool(words & {"directional", "dg", "total"})
    return role, unit.lower(), tells_apart, chain, column.across and column.across.text


def _mark(ledger: Ledger, cells: list[Cell], fate: CellFate, what: str) -> None:
    for cell in cells:
        ledger.mark(cell, fate, what)


def _with_title(column: Column, titles: list[Said]) -> Column:
    """A title may say what the figures below it are, or their unit."""
    meaning, title = column.meaning, next((said.heading for said in reversed(titles) if said.heading), None)
    unit = next((said.unit for said in reversed(titles) if said.unit), "")
    if meaning is None and column.cells and (unit or title) and not column.mapped_from:
        meaning = meaning_of(f"{column.written} ({unit or 'dBm'})")
        meaning = meaning._replace(unit=unit) if meaning and meaning.role == LEVEL else None
    if meaning is None or meaning.role != LEVEL:
        return column
    if title and not meaning.words - {"total", "mimo"}:
        meaning = meaning._replace(
            words=meaning.words | title.words, tolerance=meaning.tolerance or title.tolerance
        )
    elif (
        title
        and title.quantity
        and not meaning.quantity
        and title.words <= {"eirp", "erp", "conducted", "power"}
    ):
        meaning = meaning._replace(words=meaning.words | {title.quantity})
    return replace(column, meaning=meaning._replace(unit=meaning.unit or unit))


def _holds_only_text(table: Plain, column: Column, filled: list[Cell], ledger: Ledger) -> bool:
    # In a remark, a figure with its unit is read as it would be in a note.
    unit = "" if column.role == "remark" else "(db[mid]?|[mµuk]?w|%|[kmg]hz|x)?"
    figures = [cell for cell in filled if re.fullmatch(rf"(?i)[-+−±<≤~\d.,/ ]*\d ?{unit}", cell.text)]
    if column.cells:
        if figures:
            _refuse_column(column, "may change the result, and we cannot place it", ledger, first=figures[0])
        return not figures
    first_headed = next(each.index for each in table.columns if each.cells)
    is_counting = column.index < first_headed and [cell.text for cell in figures] == [
        str(n + 1) for n in range(len(figures))
    ]
    rows = (row for row in table.rows if len(ledger.page.rows[row.cells[0].row]) == column.index + 1)
    is_next = column.index == len(ledger.page.rows[table.corner.row])
    split = [
        row.cells[0].row
        for row in rows
        if ledger.page.comma_separated
        and is_next
        and _may_hold_decimal_comma(ledger.page.rows[row.cells[0].row])
    ]
    for cell in ([] if is_counting else figures[:3]) or [
        ledger.page.cell(row, column.index) for row in split[:3]
    ]:
        hint = 'Give the column a heading. Between commas, a decimal comma needs quotes: "17,5".'
        ledger.refuse(cell, f"{quoted(cell.text)} stands under no heading.", hint)
    if is_counting:
        _mark(ledger, figures, CellFate.HARMLESS, "a row's number")
    return not figures


def _may_hold_decimal_comma(texts: list[str]) -> bool:
    return bool(re.search(r"[0-9],[0-9]", ",".join(texts))) and not re.search(
        r"[0-9]\.[0-9]", ",".join(texts[1:])
    )


def _refuse_column(column: Column, why: str, ledger: Ledger, first: Cell | None = None) -> None:
    """The hint never leads to less power than the column shows."""
    unit = split_unit(column.written)[1] or (re.sub(r"^[^a-zA-Z%]*", "", first.text) if first else "")
    if is_in(unit, units.POWER):
        key, rest = "max tune-up", 'or "measured", "eirp" and so on'
    elif is_in(unit, units.GAIN):
        key, rest = "gain", 'or "directional gain"'
    elif unit.lower() == "db":
        key, rest = "tolerance", 'if it adds to the power; or "ignore", if it can only lower it'
    else:
        key, rest = (
            "…",
            'with a heading that we know; or "ignore", if it is no power, gain, count, duty or frequency',
        )
    mapping = ledger.request.example(f"columns: {{{quoted(column.written)}: {key}}}")
    ledger.refuse(
        column.cells[-1],
        f"the column {quoted(column.written)} {why}.",
        f"Say what it holds: {mapping}, {rest}.",
    )


def _warn_of(unused: list[Column], table: Plain, ledger: Ledger) -> None:
    if headed := [quoted(column.written) for column in unused if column.cells]:
        ledger.warn("unused-columns", table.corner, f"columns not used: {listed(headed)}.")
    for column in (column for column in unused if not column.cells):
        ledger.warn(
            "unused-columns",
            table.corner._replace(column=column.index),
            "a column without a heading is not used.",
        )
