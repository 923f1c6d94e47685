"""How far a source lies above the power and antenna at which one of its evaluated results holds."""

from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.declaration.layers.results import top_dbm
from rfreport.declaration.models.transmitter import Evaluated
from rfreport.notation import decibels
from rfreport.sources import levels
from rfreport.sources.source import Source


class Rise(NamedTuple):
    """Neither rise is ever negative: a result takes no credit for a lower power, duty cycle or gain."""

    # The rise of the time-averaged power into the antenna.
    power_db: float
    gain_db: float
    # The parts that add up to `power_db`: each in dB, with its cause ("power" or "duty cycle").
    parts: tuple[tuple[float, str], ...]


def rise_above(result: Evaluated, source: Source) -> Rise:
    mode, now = source.declared, levels.strength(source.declared)
    gain_db = 0.0
    if result.gain and now.highest_dbi is not None:
        gain_db = now.highest_dbi - max(gain.value for gain in result.gain)
    loss_db = result.loss.value - mode.loss_db if result.loss else 0.0
    fed_db, radiated_db = (
        dbm - top_dbm(held) if held and dbm is not None else None
        for held, dbm in ((result.conducted, now.conducted_dbm), (result.eirp, now.eirp_dbm))
    )
    if fed_db is not None and radiated_db is not None:
        # The two powers fix a gain. Where it differs by no more than their rounding, the antenna is the same.
        implied_db = radiated_db - fed_db - loss_db
        gain_db = max(gain_db, implied_db if implied_db > levels.AGREEMENT_DB else 0)
    on_air = [fed_db + loss_db] if fed_db is not None else []
    if radiated_db is not None:
        on_air.append(radiated_db - gain_db)
    parts = (
        (max(on_air, default=loss_db) + source.staked_db, "power"),
        (_duty_rise_db(result, source), "duty cycle"),
    )
    risen = tuple((db, what) for db, what in parts if db > levels.PRINTED_DB)
    return Rise(sum(db for db, _ in risen), gain_db if gain_db > levels.PRINTED_DB else 0.0, risen)


def _duty_rise_db(result: Evaluated, source: Source) -> float:
    """A slow cycle other than the result's counts as this regulator averages it."""
    if result.duty_cycle is None or result.duty_cycle == source.declared.duty_cycle:
        return 0.0
    return to_db(source.duty / result.duty_cycle.fraction)


def holds_at(result: Evaluated) -> str:
    """Such as "15.00 dBm conducted, 2.00 dBi"; empty where the result does not say."""
    stated = (
        result.conducted and f"{decibels(top_dbm(result.conducted))} dBm conducted",
        result.eirp and f"{decibels(top_dbm(result.eirp))} dBm EIRP",
        result.gain and f"{decibels(max(gain.value for gain in result.gain))} dBi",
        result.loss and f"{result.loss} of loss",
        result.duty_cycle and f"a duty cycle of {result.duty_cycle}",
    )
    return ", ".join(each for each in stated if each)
