"""The figures of a receiver's row, and what its factors add up to."""

import re
from functools import lru_cache

from rfreport.errors import quoted
from rfreport.inputs.tree import Scalar
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import RowError
from rfreport.tables.propose.receiver import HELD, LESS, PARTS
from rfreport.tables.propose.receiver_headings import detector_in
from rfreport.tables.recipe import LEVEL, TOTAL
from rfreport.tables.texts import is_in, tidy
from rfreport.values import quantities, units
from rfreport.values.keys import AVERAGE
from rfreport.values.numbers import BadValueError

_DECIBELS = (units.ANY_READING, units.EMISSION_LEVEL, units.ANY_FACTOR)


def scalar_of(entry: Entry, item: Item) -> Scalar:
    """A level may be followed by its detector, as in "51.2 PK"."""
    cell, unit = item.cell, item.meaning.unit or ("" if item.meaning.role in (LEVEL, "limit") else "dB")
    # A level "< 23.8" is at most that.
    if cell.text[0] in "<≤" and item.meaning.role == LEVEL:
        cell = cell._replace(text=cell.text[1:].strip() or cell.text)
    word = None if cell.text[-1].isdigit() else re.search(r"(?<=\d) ?\(?([A-Za-z]+)\)?$", cell.text)
    if word and detector_in(word[1]):
        cell = cell._replace(text=cell.text[: word.start()])
    return entry.numbers.scalar(cell, unit)


@lru_cache(maxsize=4096)
def in_decibels(text: str) -> float:
    """Of a reading, a level or a factor."""
    unit = re.sub(r"^[^a-zA-Z]*", "", text)
    kind = next((kind for kind in _DECIBELS if is_in(tidy(unit), kind)), units.ANY_READING)
    return quantities.read_amount(text, kind).value


def db_of(entry: Entry, item: Item) -> float:
    text = scalar_of(entry, item).text
    try:
        return in_decibels(text)
    except BadValueError as error:
        raise RowError(item, f"{quoted(text)} {error.message}", error.hint) from error


def _signed(entry: Entry, item: Item) -> float:
    db = db_of(entry, item)
    if item.meaning.role == "amplifier":
        return -abs(db)
    # A loss may be written below nought. Only a printed level can show that it is meant to lower the reading.
    is_loss = item.meaning.has("cable", "loss", "attenuator") and not item.meaning.has("amplifier", "antenna")
    is_unchecked = all(each.meaning.has("reading") for each in entry.filled(LEVEL))
    if is_loss and is_unchecked and db < 0 and not item.meaning.has(LESS):
        message = f"{quoted(item.column.name)} is below nought, and is added all the same, as a loss."
        entry.sheet.warn("no-credit", entry.block.heading_of(item.column), message)
        return -db
    return -db if item.meaning.has(LESS) else db


def path_db(entry: Entry) -> float | None:
    """Transducer, cables and amplifier together. A total is never added to its own parts."""
    items = [*entry.filled("factor"), *entry.filled("amplifier")]
    totals = [db_of(entry, item) for item in entry.filled(TOTAL)]
    if totals:
        return max(totals[0], sum(_signed(entry, item) for item in items)) if len(items) > 1 else totals[0]
    if not items:
        return None
    whole = [item for item in items if item.meaning.role == "factor" and not item.meaning.has(*PARTS)]
    parts = [item for item in items if item not in whole]
    whole_db, parts_db = (sum(_signed(entry, item) for item in each) for each in (whole, parts))
    if not whole or not parts or all(item.column.mapped_from or item.meaning.has(HELD) for item in whole):
        return whole_db + parts_db
    has_transducer = any(item.meaning.has("antenna", "lisn") for item in parts)
    says_total = any(item.meaning.has("total") for item in whole)
    # A factor that is negative, or that stands beside the transducer's, may be a total that does not add up.
    sums = [] if says_total else [whole_db + parts_db]
    if says_total or whole_db < 0 or any(item.meaning.has("antenna") for item in parts):
        sums += [whole_db, parts_db] if has_transducer else [whole_db]
    if max(sums) != sums[0]:
        message = (
            f"{quoted(whole[0].column.name)} may be a total, so the stricter sum counts. "
            f"If it is to be added to them: {entry.sheet.mapping(whole[0].column, 'factor')}."
        )
        entry.sheet.warn("no-credit", entry.block.heading_of(whole[0].column), message)
    return max(sums)


def slack_db(entry: Entry) -> float:
    """How far the row's printed figures may miss their own sum."""
    items = (item for role in (LEVEL, "factor", "amplifier", "allowance") for item in entry.filled(role))
    return sum(0.005 if re.search(r"[.,]\d\d", item.cell.text) else 0.05 for item in items) + 1e-6


def allowances_db(entry: Entry, detector: str, final: Item | None, moved_db: float) -> tuple[float, float]:
    """What the printed level holds for distance and duty cycle, and how much of that we add.

    We move each level by `moved_db` ourselves, and a duty cycle never lowers a peak.
    """
    held_db = kept_db = 0.0
    for item in entry.filled("allowance"):
        db, is_held = _signed(entry, item), final is not None and item.meaning.has(HELD)
        if item.meaning.has("distance"):
            is_fitting, least_db = bool(final and final.meaning.distance), max(0, db - max(0, moved_db))
        else:
            is_fitting, least_db = detector == AVERAGE, max(0, db)
        held_db += db if is_held else 0
        kept_db += db if is_held and is_fitting else least_db
        if db < 0 and not (is_held and is_fitting):
            message = (
                f"{quoted(item.column.name)} is not applied to the {detector} readings. "
                'Give the distance of the test under "distance", and an average in a row of its own.'
            )
            entry.sheet.warn("no-credit", entry.block.heading_of(item.column), message)
    return held_db, kept_db
