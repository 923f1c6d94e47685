"""What a row came to, in each dimension that a stray figure could worsen."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal
from rfreport.tables.apply.antenna import dbi
from rfreport.tables.apply.credits import fraction, is_gsm, loss_db
from rfreport.tables.apply.declared import value_of
from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.factors import in_decibels
from rfreport.tables.apply.levels import CEILING, TARGET
from rfreport.tables.apply.powers import Powers, declared_chains
from rfreport.tables.apply.readings import centimetres
from rfreport.tables.figures import Dimension, figures_in
from rfreport.tables.page import Cell
from rfreport.tables.recipe import LEVEL, TOTAL
from rfreport.tables.texts import number_in
from rfreport.values import quantities, units
from rfreport.values.keys import AVERAGE

# EIRP = (E d)² / 30, from dBµV/m and metres to dBm.
_FIELD_TO_EIRP_DB = 104.77
_KEYS = ("conducted", "eirp", "erp", "field_strength", "tolerance", "gain", "antennas", "loss")


class Taken(NamedTuple):
    # In the decibels of a `Figure`. A figure of a dimension that is absent cannot matter.
    db: dict[Dimension, float]
    frequency: Node | None
    has_own_frequency: bool
    # The other levels and factors that the row prints, which a note may repeat.
    printed: Sequence[float] = ()
    is_reading: bool = False
    # Corrections that the row's own arithmetic has shown to be in its result.
    spent: Sequence[Cell] = ()


def of_a_mode(entry: Entry, mode: Mapping, powers: Powers, radio: Mapping) -> Taken:
    def node(key: str) -> Node | None:
        return None if isinstance(mode.items.get(key), Removal) else mode.get(key) or radio.get(key)

    db = {Dimension.DECIBELS: 0.0, Dimension.DUTY: to_db(fraction(node("duty_cycle")) or 1)}
    db |= _of_the_power(powers, {key: node(key) for key in _KEYS}) | _of_the_chains(entry, powers, radio)
    db[Dimension.LOOSE] = db.get(Dimension.FIELD, powers.top_db if powers.top_db is not None else math.inf)
    return Taken(
        db,
        node("frequency"),
        has_own_frequency=mode.get("frequency") is not None,
        printed=[each for level in powers.levels for each in (level.db, level.top_db)],
        spent=[item.cell for item in powers.spent],
    )


def _top_dbm(text: str) -> float:
    power = quantities.read_power(text)
    return to_db(power.mw) + (power.tolerance_db or 0)


def _of_the_power(powers: Powers, nodes: dict[str, Node | None]) -> dict[Dimension, float]:
    added_db = value_of(nodes["tolerance"], lambda text: quantities.read_tolerance(text).of_power_db) or 0
    found = {Dimension.TOLERANCE: _tolerance_db(powers, added_db), Dimension.CORRECTION: _headroom_db(powers)}
    conducted_dbm, eirp_dbm, erp_dbm = (
        value_of(nodes[key], _top_dbm) for key in ("conducted", "eirp", "erp")
    )
    if erp_dbm is not None:
        eirp_dbm = erp_dbm + units.DIPOLE_GAIN_DB
    field = nodes["field_strength"]
    if (field_db := value_of(field, lambda text: quantities.read_field_strength(text).dbuv_m)) is not None:
        distances = [
            each.db for each in figures_in(tree.text_at(field)) if each.dimension is Dimension.DISTANCE
        ]
        found |= {Dimension.FIELD: field_db + added_db, Dimension.DISTANCE: max(distances, default=0)}
        eirp_dbm = field_db + found[Dimension.DISTANCE] - _FIELD_TO_EIRP_DB

    gain_dbi = _gain_dbi(nodes)
    if conducted_dbm is not None and eirp_dbm is None:
        gain_dbi = gain_dbi or 0
        eirp_dbm = conducted_dbm + gain_dbi - (loss_db(nodes["loss"]) or 0)
    elif conducted_dbm is None and eirp_dbm is not None:
        conducted_dbm = eirp_dbm - max(gain_dbi or 0, 0)
    elif conducted_dbm is not None and eirp_dbm is not None and gain_dbi is None:
        gain_dbi = eirp_dbm - conducted_dbm
    # A radiated level holds whatever gain its antenna has.
    if gain_dbi is not None:
        found[Dimension.GAIN] = gain_dbi
    # With no power at all, as beside a SAR alone, any power is more than was taken.
    found[Dimension.POWER] = -math.inf if conducted_dbm is None else conducted_dbm + added_db
    found[Dimension.RADIATED] = -math.inf if eirp_dbm is None else eirp_dbm + added_db
    return found


def _gain_dbi(nodes: dict[str, Node | None]) -> float | None:
    gains = [dbi(each) or 0 for each in tree.items_of(nodes["gain"])]
    if gains and tree.text_at(nodes["antennas"]) == "correlated":
        return max(gains) + to_db(len(gains))
    return max(gains, default=None)


def _tolerance_db(powers: Powers, added_db: float) -> float:
    if powers.maximum is None or powers.top_db is None:
        return added_db
    if powers.maximum.meaning.has("inclusive"):
        return math.inf
    kind = powers.maximum.meaning.quantity
    targets = [
        level.db for level in powers.levels if level.stage == TARGET and level.meaning.quantity in ("", kind)
    ]
    own = [level.tolerance_db for level in powers.levels if level.tolerance_db]
    return max([powers.top_db - max(targets, default=powers.maximum.db), *own])


def _headroom_db(powers: Powers) -> float:
    """How much could be added to the row's test results before they passed its tune-up maximum."""
    tested = [level.db for level in powers.levels if level.stage not in (TARGET, CEILING)]
    if powers.top_db is None or len(tested) in (0, len(powers.levels)):
        return 0
    return max(0, powers.top_db - max(tested))


def _of_the_chains(entry: Entry, powers: Powers, radio: Mapping) -> dict[Dimension, float]:
    columns = {item.meaning.chain for item in entry.items.get(LEVEL, ())} - {"", TOTAL}
    has_total = any(item.meaning.chain == TOTAL for item in entry.filled(LEVEL))
    count = max(powers.chains or declared_chains(radio), len(columns), 1)
    return {
        # In GSM, "2 Tx" counts slots.
        Dimension.COUNT: math.inf if has_total or is_gsm(entry) else to_db(count),
        Dimension.PER_CHAIN: math.inf if has_total or powers.chains or len(columns) > 1 else 0,
    }


def of_a_reading(entry: Entry, reading: Mapping, distance: Node | None) -> Taken:
    level_db = sum(value_of(reading.get(key), in_decibels) or 0 for key in ("level", "reading", "factor"))
    db = dict.fromkeys((Dimension.DECIBELS, Dimension.TOLERANCE, Dimension.MAGNETIC), 0.0)
    db |= dict.fromkeys((Dimension.FIELD, Dimension.LOOSE), level_db)
    if cm := centimetres(reading.get("distance") or distance):
        db[Dimension.DISTANCE] = 2 * to_db(cm / 100)
    # With no printed level to check the factors, any unknown column may be one of them.
    if all(item.meaning.has("reading") for item in entry.filled(LEVEL)):
        db |= dict.fromkeys((Dimension.NUMBER, Dimension.NEGATIVE), 0.0)
    # With no reading beside it, nothing shows whether a level holds an allowance for distance or duty cycle.
    if reading.get("level"):
        db[Dimension.CORRECTION] = 0
    if tree.text_at(reading, "detector") == AVERAGE and not entry.filled("allowance"):
        db[Dimension.DUTY] = 0
    roles = (LEVEL, "limit", "factor", "amplifier", TOTAL)
    numbers = (number_in(item.cell.text) for role in roles for item in entry.filled(role))
    printed = [each for each in numbers if each is not None]
    return Taken(db, reading.get("frequency"), has_own_frequency=True, printed=printed, is_reading=True)
