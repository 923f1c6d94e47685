"""Warnings that name what a table holds and no result uses."""

from collections.abc import Sequence

from rfreport.arithmetic import to_db
from rfreport.errors import listed, quoted, some
from rfreport.inputs.tree import Mapping, Scalar
from rfreport.tables.apply.declared import value_of
from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.frequencies import bands_of
from rfreport.tables.apply.rows import ReadRow
from rfreport.tables.page import Cell
from rfreport.tables.recipe import HARMLESS, IGNORE, Column, Recipe
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import ROUNDING_DB, is_in, split_unit
from rfreport.values import bands, quantities, units

# The outermost channels of a band lie about this far inside its edges.
_EDGE = 0.01


def warn_of_columns(sheet: Sheet, recipe: Recipe, *roles: str | None) -> None:
    def is_named(column: Column) -> bool:
        is_setting = column.role == HARMLESS and column.meaning and "software" in column.meaning.why
        return column.role in roles or bool(is_setting)

    for block in recipe.others:
        sheet.warn("unused-rows", block.corner, "a table that holds no level is not used.")
    for block in recipe.blocks:
        unused = list(filter(is_named, block.columns))
        if headed := [quoted(column.written) for column in unused if column.cells]:
            sheet.warn("unused-columns", block.corner, f"columns not used: {listed(headed)}.")
        for column in unused:
            if not column.cells and any(cell.text for cell in block.under(column)):
                sheet.warn(
                    "unused-columns", block.heading_of(column), "a column without a heading is not used."
                )


def warn_of_markup(sheet: Sheet) -> None:
    """Such a cell is refused where it should give a value. Elsewhere it is named."""
    others = [position for position in sheet.page.unreadable if position not in sheet.refused]
    if others:
        cells = some(sheet.page.place(*position).cell for position in others)
        sheet.warn(
            "unread-cells", Cell("", *others[0]), f"not all that these cells show can be read: {cells}."
        )


def warn_of_notes(sheet: Sheet, recipe: Recipe) -> None:
    titles = {line for block in recipe.blocks for line in block.titles if not line.is_note}
    top = recipe.blocks[0].corner.row
    if notes := [line.cells[0] for line in recipe.lines if line not in titles and line.cells[0].row > top]:
        rows = some(str(cell.row + 1) for cell in notes)
        sheet.warn("unused-rows", notes[0], f"read as notes, not as data: row {rows}.")


def warn_of_radios(sheet: Sheet, entries: Sequence[Entry]) -> None:
    """Rows are modes, of which a transmitter sends one at a time."""
    radios = dict.fromkeys(
        filter(None, (entry.labels["radio"] or entry.labels["technology"] for entry in entries))
    )
    kinds = dict.fromkeys(family for entry in entries for family in sorted(bands.families(entry.context))[:1])
    if len(radios) > 1 or len(kinds) > 1:
        message = (
            f"the table holds several radios ({some(radios if len(radios) > 1 else kinds)}), which are taken "
            f'to send one at a time. To add them up, write "transmitters: {sheet.request.file.text}".'
        )
        sheet.warn("several-radios", entries[0].block.corner, message)
    if len({entry.text("antenna") for entry in entries}) > 1:
        message = "rows are taken to send one at a time. Antennas that send together need a transmitter each."
        heading = next(
            e.block.heading_of(item.column) for e in entries for item in e.items.get("antenna", ())
        )
        sheet.warn("antenna-rows", heading, message)


def warn_of_ignored(entry: Entry, read: ReadRow) -> None:
    for item in entry.filled(IGNORE):
        name, unit = split_unit(item.column.written)
        if read.powers.top_db is None or not is_in(unit, units.POWER) or "limit" in name.lower():
            continue
        scalar = Scalar(f"{item.cell.text} {unit}", read.mode.place)
        mw = value_of(scalar, lambda text: quantities.read_power(text).mw)
        if mw and to_db(mw) > read.powers.top_db + ROUNDING_DB:
            message = f"{quoted(item.column.written)} is ignored, and shows more power than is used."
            entry.sheet.warn("ignored-higher", entry.block.heading_of(item.column), message)


def warn_of_narrowing(rows: Sequence[tuple[Entry, ReadRow]], radio: Mapping) -> None:
    """Where every row has its own frequency, the declared band would be dropped."""
    declared, first = bands_of(radio.get("frequency")), rows[0][0]
    if not declared:
        return
    reached = [band for _, read in rows for band in bands_of(read.mode.get("frequency")) or declared]
    low, high = min(each.low_mhz for each in reached), max(each.high_mhz for each in reached)
    for band in declared:
        is_met = any(each.low_mhz <= band.high_mhz and band.low_mhz <= each.high_mhz for each in reached)
        if not is_met or low > band.low_mhz * (1 + _EDGE) or high < band.high_mhz * (1 - _EDGE):
            message = (
                f"the rows do not reach the edges of the declared band, {band}, and only they are assessed."
            )
            first.sheet.warn("table-looser", first.block.corner, message)
