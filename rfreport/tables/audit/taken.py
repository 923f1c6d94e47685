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
from rfreport.tables.apply.frequencies import bands_of
from rfreport.tables.apply.levels import CEILING, TARGET
from rfreport.tables.apply.powers import Powers, declared_chains
from rfreport.tables.apply.readings import centimetres, in_decibels
from rfreport.tables.figures import Dimension, figures_in
from rfreport.tables.page import Cell
from rfreport.tables.recipe import LEVEL
from rfreport.tables.texts import number_in
from rfreport.values import quantities, units
from rfreport.values.quantities import Band

# Below this frequency a field falls twice as steeply with distance: 40 dB a decade.
_STEEP_BELOW_MHZ = 30
_KEYS = ("conducted", "eirp", "erp", "field_strength", "tolerance", "gain", "antennas", "loss")


class Taken(NamedTuple):
    # In the decibels of a `Figure`. A figure of a dimension that is absent cannot matter.
    db: dict[Dimension, float]
    # The other levels that the row prints, which a note may repeat.
    printed: Sequence[float] = ()
    # The declared bands, if the row has no frequency of its own.
    bands: Sequence[Band] = ()
    is_steep: bool = False
    # Corrections that the row's own arithmetic has shown to be in its result.
    spent: Sequence[Cell] = ()


def of_a_mode(entry: Entry, mode: Mapping, powers: Powers, radio: Mapping) -> Taken:
    def node(key: str) -> Node | None:
        return None if isinstance(mode.items.get(key), Removal) else mode.get(key) or radio.get(key)

    bands = bands_of(node("frequency"))
    db = {Dimension.DECIBELS: 0.0, Dimension.DUTY: to_db(fraction(node("duty_cycle")) or 1)}
    db |= _of_the_power(powers, {key: node(key) for key in _KEYS}) | _of_the_chains(entry, powers, radio)
    return Taken(
        db,
        printed=[each for level in powers.levels for each in (level.db, level.top_db)],
        bands=[] if mode.get("frequency") else bands,
        is_steep=any(band.low_mhz < _STEEP_BELOW_MHZ for band in bands),
        spent=[item.cell for item in powers.spent],
    )


def _top_dbm(text: str) -> float:
    power = quantities.read_power(text)
    return to_db(power.mw) + (power.tolerance_db or 0)


def _of_the_power(powers: Powers, nodes: dict[str, Node | None]) -> dict[Dimension, float]:
    sizes = {key: value_of(nodes[key], _top_dbm) for key in ("conducted", "eirp", "erp")}
    sizes["field_strength"] = value_of(
        nodes["field_strength"], lambda text: quantities.read_field_strength(text).dbuv_m
    )
    added_db = value_of(nodes["tolerance"], lambda text: quantities.read_tolerance(text).of_power_db) or 0
    gains = [dbi(each) or 0 for each in tree.items_of(nodes["gain"])]
    gain_dbi = max(gains, default=0) + (
        to_db(len(gains)) if gains and tree.text_at(nodes["antennas"]) == "correlated" else 0
    )
    found = {Dimension.TOLERANCE: _tolerance_db(powers, added_db), Dimension.CORRECTION: _headroom_db(powers)}
    eirp_dbm = sizes["eirp"] if sizes["erp"] is None else sizes["erp"] + units.DIPOLE_GAIN_DB
    if sizes["field_strength"] is not None:
        metres = (
            each.db
            for each in figures_in(tree.text_at(nodes["field_strength"]))
            if each.dimension is Dimension.DISTANCE
        )
        found |= {
            Dimension.FIELD: sizes["field_strength"] + added_db,
            Dimension.DISTANCE: max(metres, default=0),
        }
        # (E d)² / 30, in dBm.
        eirp_dbm = sizes["field_strength"] + found[Dimension.DISTANCE] - 104.77
    if (conducted_dbm := sizes["conducted"]) is not None:
        if eirp_dbm is None:
            eirp_dbm = conducted_dbm + gain_dbi - (loss_db(nodes["loss"]) or 0)
        elif not gains:
            gain_dbi = eirp_dbm - conducted_dbm
        found[Dimension.GAIN] = gain_dbi
    elif eirp_dbm is not None:
        conducted_dbm = eirp_dbm - max(gain_dbi, 0)
        if gains:
            found[Dimension.GAIN] = gain_dbi
    # With no power at all, as beside a SAR alone, any power is more than was taken.
    found[Dimension.POWER] = -math.inf if conducted_dbm is None else conducted_dbm + added_db
    found[Dimension.RADIATED] = -math.inf if eirp_dbm is None else eirp_dbm + added_db
    return found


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
    if any(item.meaning.chain for item in entry.filled(LEVEL)):
        return {Dimension.COUNT: math.inf, Dimension.PER_CHAIN: math.inf}
    # In GSM, "2 Tx" counts slots.
    is_settled = is_gsm(entry) or (entry.stated.is_total and not entry.stated.is_per_chain)
    count = powers.chains or declared_chains(radio) or 1
    return {
        Dimension.COUNT: math.inf if is_settled else to_db(count),
        Dimension.PER_CHAIN: math.inf if powers.chains else 0,
    }


def of_a_reading(entry: Entry, reading: Mapping, distance: Node | None) -> Taken:
    db = {Dimension.DECIBELS: 0.0, Dimension.TOLERANCE: 0.0, Dimension.NUMBER: 0.0}
    db[Dimension.FIELD] = sum(
        value_of(reading.get(key), in_decibels) or 0 for key in ("level", "reading", "factor")
    )
    if cm := centimetres(reading.get("distance") or distance):
        db[Dimension.DISTANCE] = 2 * to_db(cm / 100)
    printed = [number_in(item.cell.text) for role in (LEVEL, "limit") for item in entry.filled(role)]
    is_steep = any(band.low_mhz < _STEEP_BELOW_MHZ for band in bands_of(reading.get("frequency")))
    return Taken(db, printed=[each for each in printed if each is not None], is_steep=is_steep)
