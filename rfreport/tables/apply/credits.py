"""Loss, duty cycle and slots: what a row may take off its power.

In a table of test results they are as often the test's cable and the test's signal. So they count there only
if the row's own arithmetic takes them off, or the user has said what the column holds.
"""

import re
from itertools import permutations

from rfreport.arithmetic import from_db, to_db
from rfreport.errors import quoted
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar
from rfreport.tables.apply.antenna import least_gain_dbi
from rfreport.tables.apply.declared import value_of, warn_of_replacing
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import CORRECT_IT, FRAME, RowError, in_decibels
from rfreport.tables.apply.powers import Powers
from rfreport.tables.recipe import LEVEL
from rfreport.tables.texts import ROUNDING_DB
from rfreport.values import bands, quantities, shares, units
from rfreport.values.band_plans import CELLULAR

_GSM_SLOTS = 8
# Labs also work a slot as 1/8.3 of the frame, which is 0.16 dB less.
_SLOT_ROUNDING_DB = 0.2
_SLOTS_IN_A_NAME = re.compile(
    r"(?i)\b([1-8]) ?(?:tx|up|ul)?[ -]?(?:time ?)?slots?\b|(?<=gprs|edge)[ \w(]*?\b([1-8]) ?tx\b"
)


def loss_db(node: Node | None) -> float | None:
    return value_of(node, lambda text: quantities.read_amount(text, units.LOSS).value)


def fraction(node: Node | None) -> float | None:
    return value_of(node, lambda text: shares.read_share(text).fraction)


def is_gsm(entry: Entry) -> bool:
    is_named = re.search(r"(?i)gsm|gprs|(?<!band.)\bedge|\b[pd]cs", entry.context)
    return bool(is_named) and bands.families(" ".join(entry.labels.values())) <= {CELLULAR}


def _shows_results(entry: Entry) -> bool:
    words = ("measured", "reading", "result", "average", "frame")
    return entry.stated.is_averaged or any(item.meaning.has(*words) for item in entry.items.get(LEVEL, ()))


def _withhold(entry: Entry, item: Item, key: str) -> None:
    message = (
        f"{quoted(item.column.name)} gives no credit, since the table shows measured or averaged powers. "
        f"If it is the device's own and no power holds it yet: {entry.sheet.mapping(item.column, key)}."
    )
    entry.sheet.warn("no-credit", entry.block.heading_of(item.column), message)


def read_loss(entry: Entry, radio: Mapping, powers: Powers) -> dict[str, Node]:
    items = [item for item in entry.filled("loss") if item not in powers.spent]
    if not items:
        return {}
    loss = entry.scalar(items[0])
    ours, theirs = loss_db(loss), loss_db(radio.get("loss"))
    is_looser = ours is None or ours > (theirs or 0)
    is_own = (
        items[0].column.mapped_from or not _shows_results(entry) or _is_in_eirp(entry, radio, powers, ours)
    )
    if is_looser and not is_own:
        _withhold(entry, items[0], "loss")
        return {}
    if len(items) > 1:
        raise RowError(items[1], "the row has a second loss.", "Add them up in one column.")
    if is_looser and theirs is not None:
        warn_of_replacing(entry, items[0].cell, radio.items["loss"], "loss is above")
    return {"loss": loss}


def _is_in_eirp(entry: Entry, radio: Mapping, powers: Powers, db: float | None) -> bool:
    gain_dbi = least_gain_dbi(entry, radio)
    if db is None or gain_dbi is None:
        return False
    return any(
        abs(power.top_db + gain_dbi - db - eirp.top_db) <= 3 * ROUNDING_DB
        for power, eirp in permutations(powers.levels, 2)
        if eirp.meaning.quantity == "eirp" and power.meaning.quantity in ("", "conducted")
    )


def read_duty(entry: Entry, radio: Mapping, powers: Powers) -> dict[str, Node]:
    columns = entry.filled("duty_cycle")
    # A factor above 0 dB is one that a test adds to its reading, and the audit answers for it.
    factors = [
        item for item in columns if (in_decibels(entry, item) or 0) > 0 and "dB" in entry.scalar(item).text
    ]
    items = [item for item in columns if item not in factors and item not in powers.spent]
    if spent := [item for item in columns if item in powers.spent]:
        _confirm_test_duty(entry, items, in_decibels(entry, spent[0]) or 0)
        return {}
    if powers.maximum and powers.maximum.stage == FRAME:
        return {"duty_cycle": Removal(powers.maximum.scalar.place)} if radio.get("duty_cycle") else {}
    own = _duty(entry, radio, powers, items) if items else None
    slots = _slots(entry, powers)
    duty = max(filter(None, (own, slots)), key=lambda node: fraction(node) or 2, default=None)
    if duty is None:
        return {}
    ours, theirs = fraction(duty), fraction(radio.get("duty_cycle"))
    if ours and theirs and ours < theirs - 1e-9:
        cell = items[0].cell if items else entry.first
        warn_of_replacing(entry, cell, radio.items["duty_cycle"], "duty cycle is below")
    if duty is slots and not radio.get("duty_basis"):
        return {"duty_cycle": duty, "duty_basis": Scalar("time slots of the GSM frame", duty.place)}
    return {"duty_cycle": duty}


def _duty(entry: Entry, radio: Mapping, powers: Powers, items: list[Item]) -> Scalar | None:
    duty = entry.said_twice(items)
    ours = fraction(duty)
    if ours is None or items[0].column.mapped_from or not _shows_results(entry):
        return duty
    is_looser = ours < (fraction(radio.get("duty_cycle")) or 1)
    if is_looser and not any(abs(gap - to_db(ours)) <= 2 * ROUNDING_DB for gap in _averaging_db(powers)):
        _withhold(entry, items[0], "duty cycle")
        return None
    return duty


def _averaging_db(powers: Powers) -> list[float]:
    """How far each average of the row lies below a burst that is within its maximum."""
    return [
        average.top_db - burst.top_db
        for burst, average in permutations(powers.levels, 2)
        if average.stage == FRAME or (average.meaning.has("average") and burst.meaning.has("peak"))
        if burst.stage != FRAME and burst.top_db <= (powers.top_db or 0) + ROUNDING_DB
        if burst.meaning.has("tuneup") == average.meaning.has("tuneup")
    ]


def _confirm_test_duty(entry: Entry, items: list[Item], factor_db: float) -> None:
    """A duty cycle whose factor was added to the reading is the test signal's, and gives no credit."""
    for item in items:
        share = fraction(entry.scalar(item))
        # A test adds nothing to a signal that is on for 98 % of the time.
        if share and (abs(to_db(share) + factor_db) <= 2 * ROUNDING_DB or (share >= 0.98 and not factor_db)):
            continue
        raise RowError(item, f"{quoted(item.cell.text)} does not give the row's duty factor.", CORRECT_IT)


def _slots(entry: Entry, powers: Powers) -> Scalar | None:
    """As a duty cycle: from a column, the name of a GSM mode, or a frame average beside its burst."""
    items, level = entry.filled("slots"), powers.maximum
    if level is None or not is_gsm(entry):
        if items and level:
            message = "slots give no credit, since the mode is not named as GSM. Give its duty cycle."
            entry.sheet.warn("unused-columns", entry.block.heading_of(items[0].column), message)
        return None
    gaps = _averaging_db(powers)
    counts = [round(from_db(gap) * _GSM_SLOTS) for gap in gaps]
    shown = [
        n
        for n, gap in zip(counts, gaps, strict=True)
        if n and abs(to_db(n / _GSM_SLOTS) - gap) <= _SLOT_ROUNDING_DB
    ]
    slots = max([_written_slots(entry), *shown])
    if not 0 < slots <= _GSM_SLOTS:
        return None
    is_burst = any(item.meaning.has("burst") for item in entry.items[LEVEL]) and not (
        level.meaning.has("average") and not level.meaning.has("burst")
    )
    if _shows_results(entry) and not shown and not is_burst:
        column = level.items[0].column
        name = " ".join(sorted(word for word in level.meaning.words | {"burst"} if word.isalpha()))
        message = (
            "slots give no credit, since the powers may be averaged over the frame already. "
            f"If they are not: {entry.sheet.mapping(column, name)}."
        )
        entry.sheet.warn("power-unsaid", entry.block.heading_of(column), message)
        return None
    return Scalar(f"{slots}/{_GSM_SLOTS}", entry.sheet.page.place_of(items[0].cell if items else entry.first))


def _written_slots(entry: Entry) -> int:
    for item in entry.filled("slots"):
        count = re.fullmatch(r"(?i)([1-8])(\.0*)? ?(tx|up|ul)?[ -]?(slots?)?", item.cell.text)
        if count is None:
            message = f"{quoted(item.cell.text)} is no number of GSM slots, of which a frame has 8."
            raise RowError(item, message, "Write a number from 1 to 8, or give the duty cycle.")
        return int(count[1])
    names = " ".join((*entry.labels.values(), entry.across.text if entry.across else ""))
    return max((int(found[1] or found[2]) for found in _SLOTS_IN_A_NAME.finditer(names)), default=0)
