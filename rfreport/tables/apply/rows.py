"""One entry of a power table as the keys of a mode."""

from typing import NamedTuple

from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar, merge
from rfreport.tables.apply.antenna import read_gain
from rfreport.tables.apply.claims import read_claims
from rfreport.tables.apply.credits import read_duty, read_loss
from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.frequencies import read_frequency
from rfreport.tables.apply.levels import CEILING, RowError, stage_of
from rfreport.tables.apply.named_bands import Neighbours
from rfreport.tables.apply.powers import Powers, read_powers
from rfreport.tables.recipe import LEVEL
from rfreport.values.keys import POWER_KEYS

_AS_WRITTEN = {
    "modulation": ("modulation",),
    "antenna": ("antenna",),
    "duty_basis": ("duty_basis",),
    "reference": ("evaluated", "reference"),
    "sar": ("evaluated", "sar"),
    "radiated_limit": ("radiated_limit",),
}


class ReadRow(NamedTuple):
    mode: Mapping
    powers: Powers


def is_not_used(entry: Entry, radio: Mapping) -> bool:
    """N/A under every power says that the device does not send like this."""
    levels = entry.items.get(LEVEL, [])
    has_other = (
        any(map(radio.get, POWER_KEYS)) or entry.filled("sar") or (entry.filled("tolerance") and not levels)
    )
    says_so = any(item.cell.text for item in levels) or entry.across is not None
    return bool(levels) and says_so and not entry.filled(LEVEL) and not has_other


def read_row(entry: Entry, radio: Mapping, *, radio_name: str, others: Neighbours) -> ReadRow:
    page = entry.sheet.page
    powers = read_powers(entry, radio)
    keys: dict[str, Node] = {}
    if frequency := read_frequency(entry, radio, radio_name=radio_name, others=others):
        keys["frequency"] = frequency
    keys |= (
        powers.keys
        | read_gain(entry, radio)
        | read_loss(entry, radio, powers)
        | read_duty(entry, radio, powers)
    )
    is_cell = entry.block.is_sideways or entry.across
    mode = Mapping(keys, page.place_of(entry.first) if is_cell else page.place(entry.first.row))
    if claimed := read_claims(entry, powers):
        keys["claimed"] = Mapping(claimed, mode.place)
    for role, (first, *rest) in _AS_WRITTEN.items():
        if items := entry.filled(role):
            value = (
                entry.scalar(items[0])
                if role in ("sar", "radiated_limit")
                else Scalar(entry.text(role), page.place_of(items[0].cell))
            )
            mode = merge(mode, Mapping({first: tree.nest(rest, value)}, mode.place))
    return ReadRow(_with_blanks(entry, mode, radio, powers), powers)


def _with_blanks(entry: Entry, mode: Mapping, radio: Mapping, powers: Powers) -> Mapping:
    """A blank has no safe default here: taking it for "none" could understate exposure."""
    ceilings = [
        item
        for item in entry.items.get(LEVEL, ())
        if stage_of(item.meaning) == CEILING or item.meaning.has("max")
    ]
    has_tolerance = entry.filled("tolerance") or (powers.maximum and powers.maximum.tolerance_db is not None)
    lacks_ceiling = ceilings and not any(item.is_filled for item in ceilings)
    if powers.maximum and lacks_ceiling and not has_tolerance and not radio.get("tolerance"):
        raise RowError(ceilings[0], "the maximum is empty, and there is no tolerance either.", "Fill it in.")
    for role in (LEVEL, "frequency", "gain", "tolerance"):
        is_settled = (role == "tolerance" and has_tolerance) or (role == "frequency" and mode.get(role))
        if role in entry.items and not entry.filled(role) and not is_settled:
            mode = _with_blank(entry, role, mode, radio)
    return mode


def _with_blank(entry: Entry, role: str, mode: Mapping, radio: Mapping) -> Mapping:
    item = entry.items[role][0]
    key = (item.meaning.quantity or "conducted") if role == LEVEL else role
    place, empty = (
        entry.sheet.page.place_of(item.cell),
        f"the cell under {quoted(item.column.written)} is empty",
    )
    if role == LEVEL and stage_of(item.meaning) == "measured":
        return mode
    if "mode" in entry.items and not entry.text("mode") and role != "frequency":
        hint = "Write the value in each row, or use the workbook itself."
        raise RowError(item, f"{empty}, and may have been merged with the one above.", hint)
    if radio.get(key):
        entry.sheet.intake.warn("empty-cell", place, f"{empty}: the transmitter's {key} is used.")
    elif role == "tolerance":
        entry.sheet.intake.warn("empty-cell", place, f"{empty}: no tolerance is added.")
    elif role == "frequency" or not (mode.get("evaluated") or role == "gain"):
        # Validation then reports the missing value at its own cell.
        return mode.updated({key: Scalar("", place)})
    return mode
