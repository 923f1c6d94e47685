"""The power columns of one row. Where they are related, their arithmetic says which is the level."""

import re
from collections.abc import Iterable
from functools import cache
from itertools import combinations, permutations
from typing import NamedTuple

from rfreport.arithmetic import from_db, to_db
from rfreport.errors import quoted
from rfreport.inputs.tree import Scalar
from rfreport.notation import decibels
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.recipe import TOTAL, Meaning
from rfreport.tables.texts import ROUNDING_DB, split_remark, tidy
from rfreport.values import grammar, quantities, units
from rfreport.values.numbers import BadValueError

# The stages of a level. SHOWN is one whose heading does not say.
MINIMUM, TARGET, CEILING, SHOWN = "minimum", "target", "ceiling", "shown"
FRAME, READING, MEASURED = "frame", "reading", "measured"
CORRECT_IT = 'Correct the row, or say what each column holds under "columns".'


class RowError(Exception):
    """A cell that stops its row: the item, what is wrong, and the way out."""

    def __init__(self, item: Item, message: str, hint: str) -> None:
        super().__init__(message)
        self.item, self.message, self.hint = item, message, hint


class Level(NamedTuple):
    scalar: Scalar
    # In dBm, or dBµV/m.
    db: float
    tolerance_db: float | None
    meaning: Meaning
    items: tuple[Item, ...]

    @property
    def top_db(self) -> float:
        return self.db + (self.tolerance_db or 0)

    @property
    def stage(self) -> str:
        return stage_of(self.meaning)

    def raised_by(self, db: float) -> "Level":
        if self.meaning.quantity == "field_strength":
            raise RowError(
                self.items[0], "is a field strength, to which nothing can be added here.", CORRECT_IT
            )
        tolerance = f" ± {self.tolerance_db:.4f} dB" if self.tolerance_db is not None else ""
        return self._replace(
            scalar=Scalar(f"{self.db + db:.4f} dBm{tolerance}", self.scalar.place), db=self.db + db
        )


@cache
def stage_of(meaning: Meaning) -> str:
    for stage, words in (
        (MINIMUM, ("min", "lower")),
        (FRAME, ("frame",)),
        (READING, ("reading",)),
        (MEASURED, ("measured",)),
    ):
        if meaning.has(*words):
            return stage
    if meaning.has("inclusive", "upper", "limit") or (
        meaning.has("tuneup") and (meaning.has("max") or not meaning.has("target"))
    ):
        return CEILING
    return TARGET if meaning.has("target") and not meaning.has("max") else SHOWN


def _without_remark(item: Item) -> Item:
    """The audit reads the remark. One that says which power this is stays with the value."""
    value, remark = split_remark(item.cell.text)
    if not remark or re.search(r"(?i)e\.?i?\.?r\.?p|radiat|min|av|frame|read", remark):
        return item
    return item._replace(cell=item.cell._replace(text=value))


def level_of(entry: Entry, items: list[Item]) -> Level:
    scalar, meaning = entry.said_twice([_without_remark(item) for item in items]), items[0].meaning
    try:
        if meaning.quantity == "field_strength":
            scalar = _with_distance(entry, scalar)
            field = quantities.read_field_strength(scalar.text)
            return Level(scalar, field.dbuv_m, field.tolerance_db, meaning=meaning, items=tuple(items))
        power = quantities.read_power(scalar.text, meaning.quantity or "conducted")
    except BadValueError as error:
        raise RowError(items[0], f"{quoted(scalar.text)} {error.message}", error.hint) from error
    return Level(scalar, to_db(power.mw), power.tolerance_db, meaning=meaning, items=tuple(items))


def _with_distance(entry: Entry, scalar: Scalar) -> Scalar:
    """Beside a field strength that names none, a distance is the one that it was measured at."""
    distances = entry.filled("distance")
    if re.search(r"@|\bat\b", scalar.text) or not distances:
        return scalar
    entry.items["distance"] = [item for item in entry.items["distance"] if item is not distances[0]]
    return Scalar(f"{scalar.text} @ {entry.scalar(distances[0]).text}", scalar.place)


def levels_in(entry: Entry) -> list[Level]:
    alike: dict[object, list[Item]] = {}
    for item in entry.filled("level"):
        alike.setdefault((item.meaning.words, item.meaning.chain, item.meaning.quantity), []).append(item)
    return [level_of(entry, items) for items in alike.values()]


def in_decibels(entry: Entry, item: Item) -> float | None:
    """The value of a loss, an offset or a duty factor; None if it is not in dB."""
    try:
        term = grammar.read_term(tidy(entry.scalar(item).text), "")
    except BadValueError:
        return None
    return float(term.number) if units.find_unit(term.unit_text or "dB", ("dB",)) else None


def corrections_in(entry: Entry) -> list[tuple[Item, float]]:
    """What a test may have added to a reading."""
    items = (item for role in ("correction", "loss", "duty_cycle") for item in entry.filled(role))
    found = [
        (item, in_decibels(entry, item))
        for item in items
        if item.meaning.role != "duty_cycle" or "dB" in entry.scalar(item).text
    ]
    return [
        (item, db) for item, db in found if db is not None and (db >= 0 or item.meaning.role == "correction")
    ]


def explaining(gap_db: float, corrections: list[tuple[Item, float]]) -> list[Item] | None:
    """The corrections that add up to the gap, as many as will."""
    for size in range(min(len(corrections), 4), 0, -1):
        for chosen in combinations(corrections, size):
            if abs(sum(db for _, db in chosen) - gap_db) <= ROUNDING_DB * (1 + size / 2):
                return [item for item, _ in chosen]
    return None


def with_chains_added(entry: Entry, levels: list[Level], spent: list[Item]) -> list[Level]:
    """`spent` gains the corrections that a total turns out to hold."""
    totals = [level for level in levels if level.meaning.chain == TOTAL]
    by_kind: dict[object, list[Level]] = {}
    for level in levels:
        if level.meaning.chain not in ("", TOTAL):
            by_kind.setdefault((level.meaning.quantity, level.meaning.words), []).append(level)
    rest = [level for level in levels if level.meaning.chain in ("", TOTAL)]
    for chains in by_kind.values():
        fitting = [
            total
            for total in totals
            if total in rest
            if (total.meaning.quantity or "conducted") == (chains[0].meaning.quantity or "conducted")
        ]
        total = next(
            (each for each in fitting if each.stage == chains[0].stage),
            fitting[0] if fitting and len(by_kind) == 1 else None,
        )
        if total:
            _confirm_total(entry, chains, total, spent)
            rest[rest.index(total)] = total._replace(
                meaning=total.meaning._replace(words=total.meaning.words | chains[0].meaning.words)
            )
        else:
            rest.append(_together(entry, chains))
    return rest


def _sum_db(levels: Iterable[Level]) -> float:
    return to_db(sum(from_db(level.top_db) for level in levels))


def _confirm_total(entry: Entry, chains: list[Level], total: Level, spent: list[Item]) -> None:
    gap_db = total.top_db - _sum_db(chains)
    added = explaining(gap_db, corrections_in(entry))
    # Beside each antenna's power alone, "MIMO" is another way of sending, and may be higher or lower.
    is_other_way = total.meaning.has("mimo") and not total.meaning.has("total") and gap_db > 0
    if abs(gap_db) > 2 * ROUNDING_DB and not added and not is_other_way:
        message = (
            f"{quoted(total.scalar.text)} is not the sum of the chains, which is "
            f"{decibels(_sum_db(chains))} dBm."
        )
        raise RowError(total.items[0], message, CORRECT_IT)
    spent += added or []


def _together(entry: Entry, chains: list[Level]) -> Level:
    """With no total in the row, chains are added, unless the table says that they send one at a time."""
    strongest = max(chains, key=lambda level: level.top_db)
    # A dash for the total says that there is none. An empty cell may only have been forgotten.
    has_no_total = any(item.meaning.chain == TOTAL and item.cell.text for item in entry.items["level"])
    says_siso = has_no_total or re.search(r"(?i)\bsiso\b", entry.context)
    one_at_a_time = strongest.meaning.has("siso") or (says_siso and "mimo" not in entry.context.lower())
    items = (*strongest.items, *(item for chain in chains if chain is not strongest for item in chain.items))
    if one_at_a_time or len(chains) == 1:
        return strongest
    entry.sheet.warn(
        "antenna-rows",
        items[0].cell,
        'the antennas of a row are added. If they send one at a time, call the mode "SISO".',
    )
    return strongest.raised_by(_sum_db(chains) - strongest.top_db)._replace(items=items)


def without_readings(entry: Entry, levels: list[Level], spent: list[Item]) -> list[Level]:
    """Drops each level that is another less its corrections: reading + loss = result."""
    corrections, kept = corrections_in(entry), list(levels)
    for reading, result in permutations(levels, 2) if corrections else ():
        is_of_one_power = reading.meaning.quantity == result.meaning.quantity or {
            reading.meaning.quantity,
            result.meaning.quantity,
        } <= {"", "conducted"}
        may_be_raw = reading.stage in (READING, MEASURED, SHOWN) and not reading.meaning.has("result")
        are_kept = reading in kept and result in kept
        if are_kept and is_of_one_power and may_be_raw and result.stage in (MEASURED, SHOWN):
            added = explaining(result.db - reading.db, [each for each in corrections if each[0] not in spent])
            if added:
                kept.remove(reading)
                spent += added
    return kept
