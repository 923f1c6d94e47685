"""Gain, loss and duty cycle of one row. None loosens the declaration in silence."""

import re
from collections.abc import Callable

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence
from rfreport.tables.entries import Entry, Item
from rfreport.tables.ledger import CellFate
from rfreport.tables.levels import CORRECT_IT, FRAME, ROUNDING_DB, Level, RowError, in_decibels
from rfreport.tables.notes import Notes
from rfreport.tables.page import Cell
from rfreport.values import quantities, shares, units
from rfreport.values.numbers import BadValueError

_GSM_SLOTS = 8


def _read(node: Node | None, reader: Callable[[str], float]) -> float | None:
    """None for a bad value too, which validation names where it was written."""
    try:
        return reader(node.text) if isinstance(node, Scalar) else None
    except BadValueError:
        return None


def _dbi(node: Node) -> float | None:
    return _read(node, lambda text: quantities.read_gain(text).value)


def _fraction(node: Node | None) -> float | None:
    return _read(node, lambda text: shares.read_share(text).fraction)


def _warn_of_replacing(entry: Entry, cell: Cell, declared: Node, how: str) -> None:
    """A row replaces no value of a later layer. There the stricter counts, with a warning of its own."""
    if declared.layer <= entry.ledger.request.file.layer:
        entry.ledger.warn("table-looser", cell, f"the table's {how} the declared one, which is replaced.")


def _gains(entry: Entry, notes: Notes) -> tuple[list[Scalar], Scalar | None]:
    """The gain of each antenna, and the directional gain."""
    alike: dict[tuple[str, bool], list[Item]] = {}
    for item in entry.filled("gain"):
        alike.setdefault((item.meaning.chain, item.meaning.has("directional", "dg", "total")), []).append(
            item
        )
    found = {key: entry.said_twice(items) for key, items in alike.items()}
    each = [scalar for (_, is_directional), scalar in found.items() if not is_directional]
    directional = next((scalar for (_, is_directional), scalar in found.items() if is_directional), None)
    return each or ([] if directional else notes.gains), directional


def least_gain_dbi(entry: Entry, radio: Mapping, notes: Notes) -> float | None:
    each, directional = _gains(entry, notes)
    nodes: list[Node] = [*each, *filter(None, [directional])] or tree.items_of(radio.get("gain"))
    return min((_dbi(node) or 0 for node in nodes), default=None)


def read_gain(entry: Entry, radio: Mapping, notes: Notes) -> dict[str, Node]:
    each, directional = _gains(entry, notes)
    entry.mark(entry.filled("gain"), CellFate.USED, "the gain")
    ours: list[Node] = [*each, *filter(None, [directional])]
    if not ours:
        return {}
    declared, place = tree.items_of(radio.get("gain")), ours[0].place
    cell = entry.filled("gain")[0].cell if entry.filled("gain") else entry.first
    is_array = tree.text_at(radio, "antennas") not in ("", "alternatives")
    values, theirs = [_dbi(node) for node in ours], [_dbi(node) or 0 for node in declared]
    if None in values or not declared:
        return {
            "gain": ours[0] if len(ours) == 1 else Sequence(ours[: len(each)] if is_array else ours, place)
        }
    most = max(value or 0 for value in values)
    if is_array and len(declared) > 1:
        if (
            directional
            and most
            >= max(theirs)
            + to_db(len(theirs)) * (tree.text_at(radio, "antennas") == "correlated")
            - ROUNDING_DB
        ):
            return {"gain": directional, "antennas": Removal(place)}
        paired = (
            each
            if len(each) == len(declared)
            else [max(each, key=lambda node: _dbi(node) or 0)] * len(declared)
            if each
            else declared
        )
        if len(each) != len(declared) or any((_dbi(a) or 0) < b for a, b in zip(each, theirs, strict=True)):
            entry.ledger.warn(
                "table-looser",
                cell,
                f"the {len(declared)} declared antennas are kept, each with the greater of its own gain and "
                "the table's.",
            )
        return {
            "gain": Sequence(
                [max(pair, key=lambda node: _dbi(node) or 0) for pair in zip(declared, paired, strict=True)],
                place,
            )
        }
    if most < max(theirs) - 1e-9:
        # One gain may be a default for rows that give none. A list names antennas that the table does not.
        is_kept = len(declared) > 1 or not entry.filled("gain")
        if is_kept:
            entry.ledger.warn(
                "table-looser", cell, "the table's gain is below the declared one, which is kept."
            )
            return {}
        _warn_of_replacing(entry, cell, declared[0], "gain is below")
    return {"gain": ours[0] if len(ours) == 1 else Sequence(ours, place)}


def read_loss(entry: Entry, radio: Mapping, spent: list[Item]) -> dict[str, Node]:
    items = [item for item in entry.filled("loss") if item not in spent]
    if not items:
        return {}
    entry.mark(items, CellFate.USED, "the loss")
    loss = entry.scalar(items[0])
    if len(items) > 1:
        raise RowError(items[1], "the row has a second loss.", "Add them up in one column.")
    ours, theirs = (
        _read(node, lambda text: quantities.read_amount(text, units.LOSS).value)
        for node in (loss, radio.get("loss"))
    )
    if ours and theirs is not None and ours > theirs:
        _warn_of_replacing(entry, items[0].cell, radio.items["loss"], "loss is above")
    return {"loss": loss}


def read_duty(entry: Entry, radio: Mapping, spent: list[Item], level: Level | None) -> dict[str, Node]:
    items = [item for item in entry.filled("duty_cycle") if item not in spent]
    factors = [in_decibels(entry, item) or 0 for item in spent if item.meaning.role == "duty_cycle"]
    duties = [entry.scalar(item) for item in items]
    if factors:
        _confirm_test_duty(entry, items, factors[0])
        return {}
    entry.mark(items, CellFate.USED, "the duty cycle")
    if len(duties) > 1:
        duties = [entry.said_twice(items)]
    slots = _slots(entry, level)
    if level and level.stage == FRAME:
        entry.mark((*items, *entry.filled("slots")), CellFate.CHECKED, "the power is already averaged")
        return {"duty_cycle": Removal(level.scalar.place)} if radio.get("duty_cycle") else {}
    duty = max([*duties, *filter(None, [slots])], key=lambda node: _fraction(node) or 2, default=None)
    if duty is None:
        return {}
    if (ours := _fraction(duty)) and (theirs := _fraction(radio.get("duty_cycle"))) and ours < theirs - 1e-9:
        cell = items[0].cell if items else entry.first
        _warn_of_replacing(entry, cell, radio.items["duty_cycle"], "duty cycle is below")
    basis = (
        {"duty_basis": Scalar("time slots of the GSM frame", duty.place)}
        if duty is slots and not radio.get("duty_basis")
        else {}
    )
    return {"duty_cycle": duty, **basis}


def _confirm_test_duty(entry: Entry, items: list[Item], factor_db: float) -> None:
    """A duty cycle whose factor was added to the reading is the test signal's, and gives no credit."""
    for item in items:
        fraction = _fraction(entry.scalar(item))
        if fraction is None or not (
            abs(to_db(fraction) + factor_db) <= 2 * ROUNDING_DB or (fraction >= 0.98 and not factor_db)
        ):
            raise RowError(item, f"{quoted(item.cell.text)} does not give the row's duty factor.", CORRECT_IT)
    entry.mark(items, CellFate.CHECKED, "the test signal's duty cycle")


def _slots(entry: Entry, level: Level | None) -> Scalar | None:
    """As a duty cycle, from a column or from the name of a GSM mode."""
    items = entry.filled("slots")
    written = items[0].cell.text if items else ""
    is_gsm = re.search(r"(?i)gsm|gprs|edge|\b[pd]cs", entry.context)
    if not items:
        names = " ".join((*entry.labels.values(), entry.across.text if entry.across else ""))
        found = re.search(
            r"(?i)\b([1-8]) ?(tx|up|ul)?[ -]?(time ?)?slots?\b|(?<=gprs|edge)[ \w(]*?\b([1-8]) ?tx\b", names
        )
        written = (found[1] or found[4]) if found and is_gsm else ""
    elif not is_gsm:
        entry.mark(items, CellFate.HARMLESS, "slots can only lower the power")
        message = "slots give no credit, since the mode is not named as GSM. Give its duty cycle."
        entry.ledger.warn("unused-columns", items[0].column.cells[-1], message)
        return None
    elif not (count := re.fullmatch(r"(?i)([1-8])(\.0*)? ?(tx|up|ul)?[ -]?(slots?)?", written)):
        message = f"{quoted(written)} is no number of GSM slots, of which a frame has 8."
        raise RowError(items[0], message, "Write a number from 1 to 8, or give the duty cycle.")
    else:
        written = count[1]
    if not written or level is None:
        entry.mark(items, CellFate.HARMLESS, "the row has no power of its own")
        return None
    if level.meaning.has("average") and not level.meaning.has("burst"):
        entry.mark(items, CellFate.CHECKED, "the power may be averaged already")
        entry.ledger.warn(
            "power-unsaid",
            level.items[0].column.cells[-1],
            'an average may be over the burst or the frame, so slots give no credit. Map it to "burst power" '
            'under "columns" if they should.',
        )
        return None
    entry.mark(items, CellFate.USED, "the duty cycle")
    return Scalar(
        f"{written}/{_GSM_SLOTS}", entry.ledger.page.place_of(items[0].cell if items else entry.first)
    )
