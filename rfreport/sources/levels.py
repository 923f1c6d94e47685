"""From a declared or measured level to conducted power and EIRP, in dBm."""

import math
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.declaration.models.transmitter import Chirp, Levels, Measured, Mode
from rfreport.declaration.resolved import Objection, Strength
from rfreport.notation import decibels
from rfreport.sources.array_gain import array_gain
from rfreport.values.units import DIPOLE_GAIN_DB

# EIRP = (E·d)²/30, with E in dBµV/m (-120 dB) and EIRP in dBm (+30 dB): 104.771 dB.
FIELD_TO_EIRP_DB = 120 - 30 + to_db(30)
# Settling of a Gaussian resolution filter: Rohde & Schwarz application note 1EF107.
CHIRP_FILTER_FACTOR = 0.1947
# Half the last digit of a level printed to 0.01 dB, so that a maximum copied from a report agrees with it.
PRINTED_DB = 0.005
# Two powers and a gain, each rounded to 0.1 dB, may miss each other by this much.
AGREEMENT_DB = 0.15
# Below this an antenna is a coil, whose field far away says nothing of the power that drives it.
COILS_BELOW_MHZ = 10


class PowerOnAir(NamedTuple):
    """Power on air, before any duty cycle. Either side is unknown without the gain."""

    conducted_dbm: float | None
    eirp_dbm: float | None


def eirp_from_field_dbm(dbuv_m: float, distance_m: float) -> float:
    return dbuv_m + 2 * to_db(distance_m) - FIELD_TO_EIRP_DB


def field_from_eirp_v_m(eirp_mw: float, distance_m: float) -> float:
    return math.sqrt(30 * eirp_mw / 1000) / distance_m


def chirp_correction_db(chirp: Chirp | None) -> float:
    """What a peak detector misses when the signal sweeps through its filter too fast."""
    if not (chirp and chirp.span and chirp.time and chirp.rbw):
        return 0.0
    sweep_rate = chirp.span.value * 1e6 / (chirp.time.value * (chirp.rbw.value * 1e6) ** 2)
    return 5 * math.log10(1 + CHIRP_FILTER_FACTOR * sweep_rate**2)


def _radiated_dbm(levels: Levels) -> float | None:
    """As EIRP, without any tolerance."""
    if levels.eirp:
        return to_db(levels.eirp.mw)
    if levels.erp:
        return to_db(levels.erp.mw) + DIPOLE_GAIN_DB
    if field := levels.field_strength:
        return eirp_from_field_dbm(field.dbuv_m, field.distance_m)
    if isinstance(levels, Measured) and levels.reading and levels.factor and levels.distance:
        eirp_dbm = eirp_from_field_dbm(
            levels.reading.value + levels.factor.value, levels.distance.value / 100
        )
        return eirp_dbm + chirp_correction_db(levels.chirp)
    return None


def implied_gains_dbi(mode: Mode) -> list[float]:
    """What a conducted and a radiated power say of the gain, if both are declared. Greatest first.

    Where only the conducted power has a tolerance, the radiated one may be nominal or a maximum.
    """
    radiated_dbm, key = _radiated_dbm(mode), mode.radiated_key
    if not mode.conducted or radiated_dbm is None or key is None:
        return []
    nominal_dbi = radiated_dbm - to_db(mode.conducted.mw) + mode.loss_db
    return sorted({nominal_dbi, nominal_dbi + mode.tolerance_of(key) - mode.tolerance_db}, reverse=True)


def gain_dbi(mode: Mode) -> float | None:
    """The gain that takes conducted power to the greatest EIRP. None if unknown or contradictory."""
    declared, implied = array_gain(mode), implied_gains_dbi(mode)
    if not implied:
        return declared and declared.dbi
    if declared is None:
        return implied[0]
    for dbi in implied:
        if abs(dbi - declared.dbi) <= AGREEMENT_DB:
            return max(dbi, declared.dbi, implied[0] if mode.tolerance_of(mode.radiated_key or "") else dbi)
    # One antenna whose gain is a range or a bound: the two powers say where in it the gain lies.
    first, *others = mode.gain or ()
    least = -math.inf if first.least is None else first.least - AGREEMENT_DB
    fitting = [dbi for dbi in implied if least <= dbi <= declared.dbi]
    return fitting[0] if fitting and not others and mode.chains == 1 else None


def least_gain_dbi(mode: Mode) -> float | None:
    """The gain that takes a radiated level to the greatest conducted power."""
    least = [gain.least for gain in mode.gain or () if gain.least is not None]
    return min(least) if least and len(least) == len(mode.gain or ()) else None


def is_coil_band(mode: Mode) -> bool:
    return mode.frequency is not None and mode.frequency.low_mhz < COILS_BELOW_MHZ


def _completed(levels: Levels, mode: Mode, added_db: float) -> PowerOnAir:
    if levels.conducted:
        conducted_dbm, dbi = to_db(levels.conducted.mw) + added_db, gain_dbi(mode)
        return PowerOnAir(conducted_dbm, None if dbi is None else conducted_dbm + dbi - mode.loss_db)
    if (eirp_dbm := _radiated_dbm(levels)) is None:
        return PowerOnAir(None, None)
    eirp_dbm += added_db
    dbi = gain_dbi(mode) if mode.conducted else least_gain_dbi(mode)
    if dbi is None or is_coil_band(mode):
        return PowerOnAir(None, eirp_dbm)
    return PowerOnAir(eirp_dbm - dbi + mode.loss_db, eirp_dbm)


def declared_maximum(mode: Mode) -> PowerOnAir:
    return _completed(mode, mode, mode.tolerance_db)


def strength(mode: Mode) -> Strength:
    dbi = gain_dbi(mode)
    highest_dbi = max((gain.value for gain in mode.gain or ()), default=dbi)
    return Strength(*declared_maximum(mode), dbi, highest_dbi, least_gain_dbi(mode))


def measured_level(mode: Mode) -> PowerOnAir:
    return _completed(mode.measured, mode, 0) if mode.measured else PowerOnAir(None, None)


def check_levels(mode: Mode) -> Objection | None:
    """Why a mode's powers, gain and measured level cannot all be true, and the way out."""
    if mode.radiated_key and (implied := implied_gains_dbi(mode)) and gain_dbi(mode) is None:
        declared = array_gain(mode)
        assert declared, "only a declared gain can disagree"
        message = (
            f'and "conducted" make a gain of {decibels(implied[-1])} dBi, but "gain" makes '
            f"{decibels(declared.dbi)} dBi."
        )
        hint = 'Correct the one that is wrong, or leave it out. A measured level goes under "measured".'
        return Objection(mode.radiated_key, message, hint)
    if objection := _against_results(mode):
        return objection
    if mode.measured and (fault := _against_maximum(mode, mode.measured)):
        return Objection(mode.measured.power_key or "reading", *fault, within="measured")
    return None


def _against_results(mode: Mode) -> Objection | None:
    for result in mode.evaluated if mode.power_key else ():
        conducted_dbm, eirp_dbm = declared_maximum(mode)
        pairs = ((result.conducted, conducted_dbm), (result.eirp, eirp_dbm))
        is_comparable = any(held and dbm is not None for held, dbm in pairs)
        if (result.conducted or result.eirp) and not is_comparable:
            known = "eirp" if conducted_dbm is None else "conducted"
            message = "holds at a power that cannot be compared with the declared one."
            return Objection("evaluated", message, f'Give its "{known}", or declare the gain.')
    return None


def _with_maximum(mode: Mode, measured: Measured) -> tuple[str, float, float] | None:
    """The power by which the two can be compared, and each of them as that power."""
    pairs = zip(("conducted", "EIRP"), _completed(measured, mode, 0), declared_maximum(mode), strict=True)
    known = [(name, ours, top) for name, ours, top in pairs if ours is not None and top is not None]
    if not known:
        return None
    return known[0] if mode.conducted else known[-1]


def excess_db(mode: Mode, measured: Measured) -> float | None:
    compared = _with_maximum(mode, measured)
    return compared and compared[1] - compared[2]


def _against_maximum(mode: Mode, measured: Measured) -> tuple[str, str] | None:
    if (key := measured.power_key) and getattr(measured, key).tolerance_db is not None:
        return "has a tolerance, which a measured level does not take.", "Give the level as it was measured."
    if mode.power_key is None:
        return "has no declared maximum to be compared with.", 'Add the maximum, or leave "measured" out.'
    compared = _with_maximum(mode, measured)
    if compared is None:
        return "cannot be compared with the declared maximum without the gain.", "Declare the gain."
    name, measured_dbm, maximum_dbm = compared
    if measured_dbm <= maximum_dbm + PRINTED_DB:
        return None
    levels = f"{decibels(measured_dbm)} dBm {name} against {decibels(maximum_dbm)} dBm"
    return (
        f"is above the declared maximum: {levels}.",
        "Raise the declared power or its tolerance to cover it.",
    )
