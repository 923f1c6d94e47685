"""Sets each figure that stands outside the rows' values against what the rows came to.

It goes by dimension and size alone. No word beside a figure excuses it: only the user does.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rfreport.arithmetic import to_db
from rfreport.doubts import UNBOUNDED, Open
from rfreport.errors import quoted
from rfreport.tables.apply.entries import Entry
from rfreport.tables.audit.columns import figures_under
from rfreport.tables.audit.taken import Taken
from rfreport.tables.figures import Dimension, Figure, figures_in, texts_of
from rfreport.tables.page import Cell, Position
from rfreport.tables.recipe import IGNORE, LABEL, LEVEL, NAMING, PROSE, Block, Column, Recipe
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import is_decibels_or_watts, is_placeholder, number_in, split_unit
from rfreport.values import bands, quantities
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Band

# A figure printed to 0.1 dB may be this far from the same one in the table.
_ROUNDING_DB = 0.051
# A note that gives one of these, of a size that some row has, speaks of that row.
_REPEATED = (Dimension.POWER, Dimension.RADIATED, Dimension.FIELD, Dimension.GAIN)
# Figures of these dimensions are alternatives to each other, so only the greatest stake among them counts.
_ALIKE = {
    Dimension.RADIATED: Dimension.POWER,
    Dimension.FIELD: Dimension.POWER,
    Dimension.PER_CHAIN: Dimension.COUNT,
}
# A frequency this far below the declared band is a width or a spacing; one this near to it is its name.
_WIDTH_SHARE, _NEAR_SHARE = 0.1, 0.2


@dataclass(eq=False)
class Audited:
    """One mode or reading. What it came to is worked out only if some figure has to be set against it."""

    entry: Entry
    work_out: Callable[[], Taken]

    @cached_property
    def taken(self) -> Taken:
        return self.work_out()


Found = Iterator[tuple[Audited, Open]]


def audit(sheet: Sheet, recipe: Recipe, rows: Sequence[Audited]) -> dict[Audited, list[Open]]:
    doubts = {each: list(dict.fromkeys(each.entry.doubts)) for each in rows}
    by_block: dict[Block, list[Audited]] = {block: [] for block in recipe.blocks}
    for each in rows:
        by_block[each.entry.block].append(each)
    found = [_in_prose(sheet, by_block, rows)]
    for block, own in by_block.items():
        found += [
            step(sheet, block, column, own) for column in block.columns for step in (_in_heading, _in_cells)
        ]
    for each, doubt in (pair for pairs in found for pair in pairs):
        if doubt not in doubts[each]:
            doubts[each].append(doubt)
    return doubts


def _stake_db(figure: Figure, taken: Taken) -> float:
    if figure.dimension is Dimension.FREQUENCY:
        return UNBOUNDED if _is_elsewhere(figure, taken) else 0
    if figure.dimension not in taken.db:
        return 0
    stake_db = figure.db - taken.db[figure.dimension]
    return 2 * stake_db if figure.dimension is Dimension.DISTANCE and taken.is_steep else stake_db


def _band(text: str) -> Band | None:
    try:
        return quantities.read_band(text)
    except BadValueError:
        return None


def _is_elsewhere(figure: Figure, taken: Taken) -> bool:
    band = _band(figure.text) if taken.bands else None
    if band is None or band.high_mhz < _WIDTH_SHARE * min(each.low_mhz for each in taken.bands):
        return False
    low, high = band.low_mhz * (1 - _NEAR_SHARE), band.high_mhz * (1 + _NEAR_SHARE)
    return not any(low <= each.high_mhz and each.low_mhz <= high for each in taken.bands)


def _worse(figures: Sequence[Figure], taken: Taken) -> list[tuple[Figure, float]]:
    """The figures of one text that would each add to the row, and by how much."""
    worst: dict[object, tuple[Figure, float]] = {}
    for at, figure in enumerate(figures):
        kind = (
            at if figure.dimension is Dimension.DECIBELS else _ALIKE.get(figure.dimension, figure.dimension)
        )
        stake_db = _stake_db(figure, taken)
        if stake_db > max(_ROUNDING_DB, worst.get(kind, (figure, 0))[1]):
            worst[kind] = figure, stake_db
    return list(worst.values())


def _doubts(sheet: Sheet, cell: Cell, figures: Sequence[Figure], rows: Sequence[Audited], hint: str) -> Found:
    for each in rows if figures else ():
        for figure, stake_db in _worse(figures, each.taken):
            message = f"{quoted(figure.text)} {figure.could_be}"
            yield each, Open(sheet.page.place_of(cell), message, _hint(sheet, figure, each, hint), stake_db)


def _hint(sheet: Sheet, figure: Figure, row: Audited, other: str) -> str:
    """The stricter way comes first, and the other only with the condition on which it holds."""
    levels = row.entry.filled(LEVEL)
    if (
        figure.dimension is Dimension.COUNT
        and levels
        and not row.entry.filled("count") + [each for each in levels if each.meaning.has("perchain")]
    ):
        column = max(levels, key=lambda item: item.meaning.has("tuneup", "target")).column
        name = " ".join(sorted(column.meaning.words)) if column.meaning else ""
        each_chain = sheet.mapping(column, f"{name} per chain")
        return f'If the power is for each chain: {each_chain}. If it is for all, write "{name} total" there.'
    if figure.dimension is Dimension.PER_CHAIN:
        return f'Say how many send at once, in a column "Chains" or as "2x2" in a title. {other}'
    return f"If it holds for this device, put it in a column that we know, or in the declaration. {other}"


def _in_prose(sheet: Sheet, by_block: dict[Block, list[Audited]], rows: Sequence[Audited]) -> Found:
    """Every cell outside the columns: titles, notes, comments, and the names of rows that are not used."""
    placed: set[Position] = set()
    for block, own in by_block.items():
        used = {id(each.entry.row) for each in own}
        placed.update((cell.row, cell.column) for column in block.columns for cell in column.cells)
        for row in block.rows:
            pairs = zip(block.columns, row.cells, strict=False)
            placed.update(cell[1:] for column, cell in pairs if id(row) in used or column.role not in PROSE)
    lines = [
        [Cell(text, row, column) for column, text in enumerate(texts) if text and (row, column) not in placed]
        for row, texts in enumerate(sheet.page.rows)
    ]
    titled = {
        line.cells[0].row: own for block, own in by_block.items() for line in (*block.titles, *block.footers)
    }
    for cells in (*filter(None, lines), *([cell] for cell in sheet.page.asides)):
        for cell, text in texts_of(cells):
            label = text.partition(cell.text)[0]
            is_labelled = label and text.endswith(cell.text) and number_in(cell.text) is not None
            figures = figures_in(text) or (figures_under(label.strip(" :"), cell.text) if is_labelled else ())
            hint = f"If not: {sheet.ignoring(cell)}."
            own = titled.get(cell.row, [])
            left = [each for each in figures if not _is_repeated(each, text, rows)]
            # A title that its own table has taken says nothing of the other tables.
            is_taken = own and not any(_worse(left, each.taken) for each in own) and len(by_block) > 1
            is_own = is_taken and all(
                each.dimension not in (*_REPEATED, Dimension.TOLERANCE) for each in left
            )
            yield from _doubts(sheet, cell, left, own if is_own else rows, hint)


def _is_repeated(figure: Figure, text: str, rows: Sequence[Audited]) -> bool:
    if figure.dimension not in _REPEATED:
        return False
    named = bands.technologies(text)
    meant = [each for each in rows if named & bands.technologies(each.entry.context)] if named else []
    for each in meant or rows:
        printed = () if figure.dimension is Dimension.GAIN else each.taken.printed
        sizes = (each.taken.db.get(figure.dimension), *printed)
        if any(size is not None and abs(size - figure.db) <= _ROUNDING_DB for size in sizes):
            return True
    return False


def _in_heading(sheet: Sheet, block: Block, column: Column, rows: Sequence[Audited]) -> Found:
    if column.role == IGNORE:
        return
    own = [
        each
        for each in rows
        if column.across is None or column.role != LEVEL or column.across == each.entry.across
    ]
    for cell in {cell.text: cell for cell in reversed(column.cells)}.values():
        figures = list(figures_in(cell.text))
        if column.mapped_from:
            # The user has said what the column is, but may have overlooked what must be added to it.
            figures = [
                each for each in figures if each.dimension in (Dimension.TOLERANCE, Dimension.DISTANCE)
            ]
        if column.role in ("gain", "tolerance", "loss"):
            figures = [each for each in figures if each.dimension is not Dimension.PER_CHAIN]
        hint = f"If not, say what the column holds: {sheet.mapping(column, '…')}."
        yield from _doubts(sheet, cell, figures, own, hint)


def _in_cells(sheet: Sheet, block: Block, column: Column, rows: Sequence[Audited]) -> Found:
    """One doubt for each column and dimension, with each row's own stake."""
    read = _reader_of(column, block)
    if read is None:
        return
    at, first, above = block.columns.index(column), dict[object, Open](), None
    for each in rows:
        cells = each.entry.row.cells
        cell = cells[at] if at < len(cells) else None
        # In a text table, a merged name is its first row followed by blanks.
        if column.role in (*NAMING, LABEL, "antenna") and not (cell and cell.text):
            cell = above
        above = cell
        if cell is None:
            continue
        if (
            column.role is None
            and cell[1:] in sheet.page.unreadable
            and is_decibels_or_watts(split_unit(column.written)[1])
        ):
            yield each, Open(sheet.page.place_of(cell), *sheet.page.unreadable[cell[1:]])
        figures = () if is_placeholder(cell.text) else read(cell.text)
        if not figures or cell in each.taken.spent:
            continue
        stakes: dict[Dimension, tuple[Figure, float]] = {}
        for figure, stake_db in _worse(figures, each.taken):
            stakes[figure.dimension] = figure, stake_db + stakes.get(figure.dimension, (figure, 0))[1]
        for dimension, (figure, stake_db) in stakes.items():
            doubt = first.setdefault(dimension, _about_column(sheet, column, cell, figure, each))
            yield each, doubt._replace(stake_db=stake_db)


def _about_column(sheet: Sheet, column: Column, cell: Cell, figure: Figure, row: Audited) -> Open:
    message = f"{quoted(figure.text)} under {quoted(column.name)} {figure.could_be}"
    if column.role in (*NAMING, "antenna"):
        hint = _hint(sheet, figure, row, "If not, take it out of the name.")
    elif column.role is None and (key := _key_for(figure, row)):
        hint = f'If it is: {sheet.mapping(column, key)}. If it is harmless, write "ignore" there.'
    else:
        hint = _hint(sheet, figure, row, f"If not: {sheet.mapping(column, IGNORE)}.")
    return Open(sheet.page.place_of(cell), message, hint)


def _key_for(figure: Figure, row: Audited) -> str | None:
    """A heading under which the figure would count in full. It is offered only where the figure is worse."""
    is_reading = Dimension.NUMBER in row.taken.db
    if is_reading:
        return {Dimension.DISTANCE: "distance", Dimension.FIELD: "level"}.get(figure.dimension)
    return {
        Dimension.POWER: "max tune-up",
        Dimension.RADIATED: "max tune-up eirp",
        Dimension.GAIN: "gain",
        Dimension.TOLERANCE: "tolerance",
        Dimension.DUTY: "duty cycle",
    }.get(figure.dimension)


def _reader_of(column: Column, block: Block) -> Callable[[str], Sequence[Figure]] | None:
    """None for a column whose cells the reader has taken as values, or that the user has explained."""
    if column.role in PROSE or column.role == "polarisation":
        return figures_in
    if column.role == "count":
        return lambda text: [Figure(Dimension.COUNT, text, to_db(max(number_in(text) or 1, 1)))]
    is_factor = column.role == "duty_cycle" and column.meaning and column.meaning.unit.lower() == "db"
    if column.role == "correction" or is_factor:
        return lambda text: [Figure(Dimension.CORRECTION, text, number_in(text) or 0)]
    if column.role is None and not _counts_rows(column, block):
        return lambda text: figures_under(column.written, text)
    return None


def _counts_rows(column: Column, block: Block) -> bool:
    texts = [cell.text for cell in block.under(column) if cell.text]
    numbers = [
        int(found[1]) for text in texts if (found := re.fullmatch(r"\W?(\d{1,6}) ?[A-Za-z*!]{0,2}", text))
    ]
    if len(numbers) < len(texts) or split_unit(column.written)[1]:
        return False
    is_first = column.index < block.corner.column
    return is_first or (len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1)))
