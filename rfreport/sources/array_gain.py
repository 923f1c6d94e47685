"""The directional gain of several antennas: KDB 662911 D01, F) 2). Gains are in dBi."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from rfreport.arithmetic import from_db, to_db
from rfreport.declaration.models.transmitter import Mode

# Cyclic delay gives no array gain for power up to this many antennas, or from this channel width.
_FEW_ANTENNAS, _WIDE_CHANNEL_MHZ = 4, 40
_MOST_CYCLIC_DELAY_DB = 3


def correlated_dbi(gains: Sequence[float]) -> float:
    return to_db(sum(from_db(gain / 2) for gain in gains) ** 2 / len(gains))


def uncorrelated_dbi(gains: Sequence[float]) -> float:
    return to_db(sum(map(from_db, gains)) / len(gains))


def multiplexing_dbi(g_ant: float, n_ant: int, n_ss: int) -> float:
    return g_ant + to_db(n_ant / n_ss)


def cyclic_delay_dbi(g_ant: float, n_ant: int, n_ss: int) -> float:
    """For more than four antennas on a channel under 40 MHz."""
    return g_ant + min(_MOST_CYCLIC_DELAY_DB, to_db(n_ant / n_ss) / 2)


def weighted_dbi(gains: Sequence[float], powers: Sequence[float], *, in_phase: bool) -> float:
    """Adds the chains' fields or powers directly. This is our formula: the guidance assumes equal chains."""
    eirps = [power * from_db(gain) for gain, power in zip(gains, powers, strict=True)]
    return to_db((sum(map(sqrt, eirps)) ** 2 if in_phase else sum(eirps)) / sum(powers))


class ArrayGain(NamedTuple):
    dbi: float
    # The formula's name in the rule data; "highest" for one antenna at a time, and "weighted" for ours.
    formula: str
    gains: list[float]


def array_gain(mode: Mode) -> ArrayGain | None:
    gains = [gain.value for gain in mode.gain or ()]
    if not gains:
        return None
    if mode.chains == 1:
        return ArrayGain(max(gains), "highest", gains)
    gains *= mode.chains // len(gains)
    if mode.antennas in ("correlated", "uncorrelated"):
        return _by_each_antenna(mode, gains)
    n_ant, n_ss = len(gains), mode.streams or 1
    if mode.antennas == "spatial-multiplexing":
        return ArrayGain(multiplexing_dbi(max(gains), n_ant, n_ss), "multiplexing", gains)
    if n_ant <= _FEW_ANTENNAS or (mode.channel_width and mode.channel_width.value >= _WIDE_CHANNEL_MHZ):
        return ArrayGain(max(gains), "cyclic_delay", gains)
    return ArrayGain(cyclic_delay_dbi(max(gains), n_ant, n_ss), "cyclic_delay_narrow", gains)


def density_gain_dbi(mode: Mode) -> float | None:
    """Cyclic delay averages out over a channel, but not within 3 kHz, where the whole array gain counts."""
    found = array_gain(mode)
    if found and found.formula.startswith("cyclic_delay"):
        return multiplexing_dbi(max(found.gains), len(found.gains), mode.streams or 1)
    return found and found.dbi


def _by_each_antenna(mode: Mode, gains: list[float]) -> ArrayGain:
    in_phase, powers = mode.antennas == "correlated", mode.conducted.chains_mw if mode.conducted else ()
    equal_dbi = correlated_dbi(gains) if in_phase else uncorrelated_dbi(gains)
    # With more power on the better antenna, the formula for equal chains would understate.
    if len(set(powers)) > 1 and (dbi := weighted_dbi(gains, powers, in_phase=in_phase)) > equal_dbi + 1e-9:
        return ArrayGain(dbi, "weighted", gains)
    return ArrayGain(equal_dbi, mode.antennas, gains)
