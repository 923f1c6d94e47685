"""The declared maximum of one row. It is never below any of its targets, tolerances and ceilings."""

import re
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import quoted
from rfreport.inputs.tree import Node, Removal, Scalar
from rfreport.notation import decibels
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import (
    CEILING,
    CORRECT_IT,
    MEASURED,
    MINIMUM,
    READING,
    SHOWN,
    TARGET,
    Level,
    RowError,
    level_of,
)
from rfreport.tables.recipe import IGNORE
from rfreport.tables.texts import ROUNDING_DB, is_in
from rfreport.values import quantities, units
from rfreport.values.numbers import BadValueError

# No tune-up tolerance is larger, so a larger figure in dBm is a level.
_MOST_TOLERANCE_DB = 6


class Tolerance(NamedTuple):
    scalar: Scalar
    db: float
    # None where it comes from a heading, a title or the declaration.
    item: Item | None = None


class Maximum(NamedTuple):
    level: Level
    # What the mode's own "tolerance" is to be; None to inherit.
    tolerance: Node | None
    top_db: float


def tolerance_from(scalar: Scalar, item: Item | None = None) -> Tolerance:
    try:
        return Tolerance(scalar, quantities.read_tolerance(scalar.text).of_power_db, item)
    except BadValueError as error:
        if item is None:
            return Tolerance(scalar, 0)  # validation names it where it was written
        raise RowError(item, f"{quoted(scalar.text)} {error.message}", error.hint) from error


def split_tolerances(entry: Entry, levels: list[Level]) -> tuple[list[Level], Tolerance | None]:
    """Under "Tune-up tolerance" labs also write the level with its tolerance, or the maximum itself."""
    tolerances = []
    for item in entry.filled("tolerance"):
        if _is_level(entry, item, levels):
            meaning = item.meaning._replace(role="level", words=frozenset({"tuneup"}), unit="dBm")
            levels = [*levels, level_of(entry, [item._replace(meaning=meaning)])]
        else:
            tolerances.append(tolerance_from(entry.scalar(item), item))
    return levels, max(tolerances, key=lambda each: each.db, default=None)


def _is_level(entry: Entry, item: Item, levels: list[Level]) -> bool:
    text, is_in_dbm = item.cell.text, is_in(item.meaning.unit, units.POWER)
    has_its_tolerance = re.match(r"[-−]?[0-9.,]+ ?(dBm ?)?(±|\+/?-|\(±)", text)
    is_range = re.fullmatch(r"[-−]?[0-9.,]+ ?(~|to) ?[-−]?[0-9.,]+", text)
    if has_its_tolerance or (is_range and is_in_dbm):
        return True
    is_plain_number = re.fullmatch(r"[-−]?[0-9.,]+", text) and "±" not in item.column.written
    if not (is_plain_number and is_in_dbm):
        return False
    value = level_of(entry, [item._replace(meaning=item.meaning._replace(words=frozenset()))]).db
    stages = {level.stage for level in levels}
    could_be_top = CEILING not in stages and all(value >= level.db for level in levels)
    if value < 0 or (could_be_top and value > _MOST_TOLERANCE_DB):
        return True
    is_large = value > _MOST_TOLERANCE_DB / 2
    has_nothing_to_add_to = item.meaning.has("tuneup") and value > 0 and TARGET not in stages
    if could_be_top and levels and (is_large or has_nothing_to_add_to):
        hint = f'Say which: {entry.sheet.mapping(item.column, "max tune-up (dBm)")}, or "tolerance (dB)".'
        raise RowError(item, f"{quoted(text)} may be the tolerance, or the maximum in dBm.", hint)
    return False


def maximum_of(
    entry: Entry, levels: list[Level], own: Tolerance | None, declared: Tolerance | None
) -> Maximum:
    """Of levels of one power. `own` is the table's tolerance, and `declared` the transmitter's."""
    base, ceiling = _base_and_ceiling(levels)
    if base and ceiling:
        found = _under_ceiling(entry, base, ceiling, own, declared)
    else:
        level = base or ceiling or max(levels, key=lambda level: (level.stage != MINIMUM, level.top_db))
        found = _with_tolerance(entry, level, own, declared)
    has_average = any(level.meaning.has("average") for level in levels)
    for level in levels:
        # The peaks of a modulation lie above its average, which is what exposure is judged by.
        is_peak_beside_average = has_average and level.meaning.has("peak") and level.stage != CEILING
        if (
            level is not found.level
            and not is_peak_beside_average
            and level.top_db > found.top_db + ROUNDING_DB
        ):
            message = f"{quoted(level.scalar.text)} is above the row's maximum, {decibels(found.top_db)}."
            if level.stage != SHOWN:
                raise RowError(level.items[0], message, CORRECT_IT)
            # Its heading does not say what it is, so it may be a peak, or the true maximum.
            column = level.items[0].column
            hint = (
                f"Correct the row. If it is a peak beside an average: {entry.sheet.mapping(column, IGNORE)}."
            )
            place = entry.sheet.page.place_of(entry.block.heading_of(column))
            message = f"{quoted(column.name)} shows more than the maximum beside it."
            entry.doubts.append(Open(place, message, hint, level.top_db - found.top_db))
    return found


def _base_and_ceiling(levels: list[Level]) -> tuple[Level | None, Level | None]:
    """The level that a tolerance is added to, and the top of the tune-up range."""

    def at(stage: str) -> list[Level]:
        return sorted(
            (level for level in levels if level.stage == stage), key=lambda level: (level.top_db, level.db)
        )

    ceilings, targets, shown = at(CEILING), at(TARGET), at(SHOWN)
    if (ceilings or targets) and any(level.meaning.has("average") for level in levels):
        shown = [level for level in shown if not level.meaning.has("peak")]
    tops = [level for level in shown if level.meaning.has("max")]
    has_lower = targets or len(tops) < len(shown)
    if tops and has_lower and not ceilings:
        ceilings, shown = tops, [level for level in shown if level not in tops]
    if len(ceilings) > 1 and not targets:
        targets, ceilings = ceilings[:1], ceilings[1:]
    # A level above the ceiling is no base for it.
    bases = targets or [
        level for level in shown if not ceilings or level.db <= ceilings[-1].top_db + ROUNDING_DB
    ]
    return bases[-1] if bases else None, ceilings[-1] if ceilings else None


def _under_ceiling(
    entry: Entry, base: Level, ceiling: Level, own: Tolerance | None, declared: Tolerance | None
) -> Maximum:
    added_db = base.tolerance_db if base.tolerance_db is not None else own.db if own else None
    gap_db = ceiling.top_db - base.db - (added_db or 0)
    adds_up = added_db is not None and abs(gap_db) <= ROUNDING_DB
    must_add_up = base.stage != SHOWN and (base.tolerance_db is not None or (own and own.item))
    if gap_db < -ROUNDING_DB or (must_add_up and not adds_up):
        if own and not own.item and base.db <= ceiling.top_db + ROUNDING_DB:
            return _with_tolerance(entry, base, own, declared)
        reached = decibels(base.db + (added_db or 0))
        message = (
            f"{quoted(ceiling.scalar.text)} disagrees with target and tolerance, which give {reached} dBm."
        )
        raise RowError(ceiling.items[0], message, CORRECT_IT)
    if adds_up:
        return _with_tolerance(entry, base, own, declared)
    if declared and base.tolerance_db is None and base.db + declared.db > ceiling.top_db + ROUNDING_DB:
        message = "the declared tolerance reaches above this maximum, and is kept."
        entry.sheet.warn("table-looser", ceiling.items[0].cell, message)
        return _with_tolerance(entry, base, own, declared)
    return Maximum(ceiling, Removal(ceiling.scalar.place), ceiling.top_db)


def _with_tolerance(entry: Entry, level: Level, own: Tolerance | None, declared: Tolerance | None) -> Maximum:
    if level.tolerance_db is not None:
        if own and own.db <= level.tolerance_db + 1e-9:
            own = None
        return Maximum(level, own and own.scalar, level.top_db)  # a second tolerance is refused as in YAML
    if own and declared and own.db < declared.db - 1e-9:
        entry.sheet.warn(
            "table-looser",
            own.item.cell if own.item else level.items[0].cell,
            "the declared tolerance is greater than the table's, and is kept.",
        )
        own = None
    added = own or declared
    if added and added.db and level.meaning.has("max", "inclusive", "limit"):
        column = level.items[0].column
        entry.sheet.warn(
            "tolerance-added",
            entry.block.heading_of(column),
            f"the tolerance is added to {quoted(column.written)}. If that includes it, drop the tolerance.",
        )
    if level.stage in (MEASURED, READING) and not added:
        entry.sheet.warn(
            "measured-maximum",
            level.items[0].cell,
            'a measured level is taken as the maximum. Declare its "tolerance".',
        )
    if level.stage == MINIMUM:
        raise RowError(level.items[0], "the row gives only a minimum.", "Add its maximum.")
    return Maximum(level, own and own.scalar, level.db + (added.db if added else 0))
