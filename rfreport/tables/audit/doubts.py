"""Goes through every cell that is not one of the rows' values, and raises a doubt for each worse figure.

No word beside a figure excuses it: only the user does.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.doubts import Open
from rfreport.errors import Place, quoted
from rfreport.tables.audit import hints
from rfreport.tables.audit.columns import figures_under
from rfreport.tables.audit.stakes import Audited, stakes_of
from rfreport.tables.figures import Dimension, Figure, figures_in, figures_in_a_remark, texts_of
from rfreport.tables.page import Cell, Position
from rfreport.tables.recipe import (
    IGNORE,
    LABEL,
    LEVEL,
    NAMING,
    PROSE,
    REMARK,
    UNRELATED,
    Block,
    Column,
    Recipe,
)
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import (
    ROUNDING_DB,
    is_decibels_or_watts,
    is_placeholder,
    number_in,
    split_remark,
    split_unit,
)
from rfreport.values import bands

# A note that gives one of these, of a size that some row has, speaks of that row.
_REPEATED = (Dimension.POWER, Dimension.RADIATED, Dimension.FIELD, Dimension.GAIN)
_OF_CHAINS = (Dimension.COUNT, Dimension.PER_CHAIN)
# The audit of titles and notes ends after this many comparisons, with a doubt of its own.
_MOST_COMPARISONS = 2_000_000

Found = Iterator[tuple[Audited, Open]]


class _Text(NamedTuple):
    place: Place
    text: str
    figures: Sequence[Figure]
    # The way to say that it is harmless.
    otherwise: str


def audit(sheet: Sheet, recipe: Recipe, rows: Sequence[Audited]) -> dict[Audited, list[Open]]:
    doubts = {row: dict.fromkeys(row.entry.doubts) for row in rows}
    by_block: dict[Block, list[Audited]] = {block: [] for block in recipe.blocks}
    for row in rows:
        by_block[row.entry.block].append(row)
    found = [_in_prose(sheet, recipe, by_block, rows)]
    for block, own in by_block.items():
        found.append(_in_antenna_rows(sheet, own))
        for column in block.columns:
            found += [_in_heading(sheet, column, own), _in_cells(sheet, block, column, own)]
    for row, doubt in chain(*found):
        doubts[row][doubt] = None
    return {row: list(own) for row, own in doubts.items()}


def _against(place: Place, figures: Sequence[Figure], rows: Sequence[Audited], otherwise: str) -> Found:
    for row in rows if figures else ():
        for figure, stake_db in stakes_of(figures, row.taken):
            message, hint = (
                f"{quoted(figure.text)} {figure.could_be}",
                hints.for_prose(figure, row, otherwise),
            )
            yield row, Open(place, message, hint, stake_db)


def _prose(sheet: Sheet, recipe: Recipe, by_block: dict[Block, list[Audited]]) -> Iterator[_Text]:
    """Titles, notes, comments, the names of rows that are not used, and other tables and sheets."""
    page = sheet.page
    placed: set[Position] = set()
    for block, own in by_block.items():
        used = {id(each.entry.row) for each in own}
        placed.update(cell.position for column in block.columns for cell in column.cells)
        for row in block.rows:
            pairs = zip(block.columns, row.cells, strict=False)
            placed.update(
                cell.position for column, cell in pairs if id(row) in used or column.role not in PROSE
            )
    for block in recipe.others:
        for column in block.columns:
            for cell in filter(lambda cell: cell.text, block.under(column)):
                placed.add(cell.position)
                figures = (
                    () if column.role in (IGNORE, UNRELATED) else figures_under(column.written, cell.text)
                )
                yield _text(sheet, cell, f"{column.written} {cell.text}")._replace(figures=figures)
    for number, texts in enumerate(sheet.page.rows):
        if others := [
            Cell(text, number, at) for at, text in enumerate(texts) if text and (number, at) not in placed
        ]:
            yield from (_text(sheet, cell, text) for cell, text in texts_of(others))
    yield from (
        _text(sheet, cell, cell.text)._replace(figures=figures_in_a_remark(cell.text)) for cell in page.asides
    )
    hint = f"If not, name the sheet to be read: {sheet.request.example(f'sheet: {page.sheet}')}."
    for other in page.beside:
        lines = (texts_of(other.filled(number)) for number in range(len(other.rows)))
        yield from (
            _Text(other.place_of(cell), text, figures_in(text), hint)
            for cell, text in chain.from_iterable(lines)
        )


def _text(sheet: Sheet, cell: Cell, text: str) -> _Text:
    figures, label = figures_in(text), text.partition(cell.text)[0].strip(" :")
    if label and not figures and text.endswith(cell.text) and number_in(cell.text) is not None:
        figures = figures_under(label, cell.text)
    return _Text(sheet.page.place_of(cell), text, figures, f"If not: {sheet.ignoring(cell)}.")


def _in_prose(
    sheet: Sheet, recipe: Recipe, by_block: dict[Block, list[Audited]], rows: Sequence[Audited]
) -> Found:
    own_rows = {
        sheet.page.place_of(cell): own
        for block, own in by_block.items()
        for line in (*block.titles, *block.footers)
        for cell in line.cells
    }
    # A note that is repeated on every page is one doubt.
    seen: set[str] = set()
    for place, text, figures, otherwise in _prose(sheet, recipe, by_block):
        if not figures or text in seen:
            continue
        seen.add(text)
        if len(seen) * len(rows) > _MOST_COMPARISONS:
            message, hint = "from here on, the notes are too many to be checked.", "Keep only the table."
            yield from ((row, Open(place, message, hint)) for row in rows)
            return
        left = [each for each in figures if not _is_repeated(each, text, rows)]
        # The chains in one table's title, if that table has taken them, say nothing of the other tables.
        own = own_rows.get(place) if len(by_block) > 1 else None
        of_chains = [each for each in left if each.dimension in _OF_CHAINS]
        if own and of_chains and not any(stakes_of(of_chains, row.taken) for row in own):
            left = [each for each in left if each not in of_chains]
            seen.remove(text)
        yield from _against(place, left, rows, otherwise)


def _is_repeated(figure: Figure, text: str, rows: Sequence[Audited]) -> bool:
    # A sample calculation repeats a row's factor, with its decimals. A round figure may be any other.
    is_factor = (
        figure.dimension is Dimension.DECIBELS and "." in figure.text and rows and rows[0].taken.is_reading
    )
    if figure.dimension not in _REPEATED and not is_factor:
        return False
    named = bands.technologies(text)
    meant = [row for row in rows if named & bands.technologies(row.entry.context)] if named else []
    for row in meant or rows:
        printed = () if figure.dimension is Dimension.GAIN else row.taken.printed
        sizes = (row.taken.db.get(figure.dimension), *printed)
        if any(size is not None and abs(size - figure.db) <= ROUNDING_DB for size in sizes):
            return True
    return False


def _in_heading(sheet: Sheet, column: Column, rows: Sequence[Audited]) -> Found:
    for cell in (
        {cell.text: cell for cell in reversed(column.cells)}.values() if column.role != IGNORE else ()
    ):
        figures = list(figures_in(cell.text))
        if column.mapped_from:
            # The user has said what the column is, but may have overlooked what must be added to it.
            figures = [
                each for each in figures if each.dimension in (Dimension.TOLERANCE, Dimension.DISTANCE)
            ]
        if column.role in ("gain", "tolerance", "loss"):
            figures = [each for each in figures if each.dimension is not Dimension.PER_CHAIN]
        if figures and column.across and column.role == LEVEL:
            rows = [row for row in rows if row.entry.across and row.entry.across.text == column.across.text]
        yield from _against(
            sheet.page.place_of(cell),
            figures,
            rows,
            f"If not, say what it holds: {sheet.mapping(column, '…')}.",
        )


def _in_cells(sheet: Sheet, block: Block, column: Column, rows: Sequence[Audited]) -> Found:
    """One doubt for each column and dimension, with each row's own stake."""
    read = _reader_of(column, block)
    if read is None:
        return
    could_be_a_level = column.role is None and is_decibels_or_watts(split_unit(column.written)[1])
    first: dict[Dimension, Open] = {}
    for row, cell in _cells_of(block, column, rows):
        if could_be_a_level and (why := sheet.page.unreadable.get(cell.position)):
            yield row, Open(sheet.page.place_of(cell), *why)
        figures = () if is_placeholder(cell.text) else read(cell.text)
        if not figures or cell in row.taken.spent:
            continue
        for figure, stake_db in stakes_of(figures, row.taken):
            if figure.dimension not in first:
                message = f"{quoted(figure.text)} under {quoted(column.name)} {figure.could_be}"
                hint = hints.for_a_column(figure, row, column)
                first[figure.dimension] = Open(sheet.page.place_of(cell), message, hint)
            yield row, first[figure.dimension]._replace(stake_db=stake_db)


def _in_antenna_rows(sheet: Sheet, rows: Sequence[Audited]) -> Found:
    """A MIMO mode may have a row for each antenna, and lack the row of their total."""
    by_mode: dict[str, list[Audited]] = {}
    for row in rows:
        if row.entry.filled("antenna") and "mimo" in row.entry.labels["mode"].lower():
            by_mode.setdefault(row.entry.labels["mode"], []).append(row)
    for mode, own in by_mode.items():
        antennas = {row.entry.text("antenna").lower() for row in own}
        if len(antennas) > 1 and not any(re.search(r"total|sum|all|mimo|[+&]", each) for each in antennas):
            place = sheet.page.place_of(own[0].entry.filled("antenna")[0].cell)
            message = f"{quoted(mode)} has rows for {len(antennas)} antennas, and none for their total."
            hint = 'Add a row with the antenna "total". If they send one at a time, call the mode "SISO".'
            yield from ((row, Open(place, message, hint, to_db(len(antennas)))) for row in own)


def _cells_of(block: Block, column: Column, rows: Sequence[Audited]) -> Iterator[tuple[Audited, Cell]]:
    """In a text table, a merged name is its first row followed by blanks."""
    at, is_name, above = block.columns.index(column), column.role in (*NAMING, LABEL, "antenna"), None
    for row in rows:
        for cell in row.entry.row.cells[at : at + 1]:
            if cell.text or not is_name or above is None:
                above = cell
            yield row, above


def _reader_of(column: Column, block: Block) -> Callable[[str], Sequence[Figure]] | None:
    """None for a column whose cells the reader has taken as values, or that the user has explained."""
    if column.role == REMARK:
        return figures_in_a_remark
    if column.role == LEVEL:
        return lambda text: figures_in(split_remark(text)[1]) if text[-1] == ")" or "@" in text else ()
    if column.role in PROSE or column.role == "polarisation":
        return figures_in
    if column.role == "count":
        return lambda text: [Figure(Dimension.COUNT, text, to_db(max(number_in(text) or 1, 1)))]
    is_factor = column.role == "duty_cycle" and column.meaning and column.meaning.unit.lower() == "db"
    if column.role == "correction" or is_factor:
        return lambda text: [Figure(Dimension.CORRECTION, text, number_in(text) or 0)]
    if column.role == "allowance":
        return lambda text: [Figure(Dimension.CORRECTION, text, abs(number_in(text) or 0))]
    if column.role is None and not _counts_rows(column, block):
        heading = column.written
        return lambda text: figures_under(heading, text)
    return None


def _counts_rows(column: Column, block: Block) -> bool:
    texts = [cell.text for cell in block.under(column) if cell.text]
    marked = (re.fullmatch(r"\W?(\d{1,6}) ?[A-Za-z*!]{0,2}", text) for text in texts)
    numbers = [int(found[1]) for found in marked if found]
    if len(numbers) < len(texts) or split_unit(column.written)[1]:
        return False
    is_before_the_headings = not column.cells and not any(
        each.cells for each in block.columns[: column.index]
    )
    return is_before_the_headings or (len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1)))
