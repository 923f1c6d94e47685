"""Loops that are known by a radiated level alone, tried with a power into the coil."""

from collections.abc import Iterable

from rfreport.arithmetic import from_db, to_db
from rfreport.exposure.advice.headroom import POWER_SPAN_DBM
from rfreport.exposure.methods import loops
from rfreport.sources.levels import is_coil_band
from rfreport.sources.source import Source


def lacks_coil_power(source: Source) -> bool:
    """From 10 MHz up, conducted power follows from a declared gain, so a loop with one does not lack it."""
    is_loop = is_coil_band(source.declared) or (loops.is_in_band(source) and not source.declared.gain)
    return is_loop and source.conducted_mw is None and source.eirp_mw is not None


def with_coil_power(source: Source, dbm: float) -> Source:
    return source._replace(conducted_mw=from_db(dbm) * source.duty) if lacks_coil_power(source) else source


def coil_power_span_dbm(coils: Iterable[Source]) -> tuple[float, float]:
    """A coil takes more power than it radiates."""
    radiated_dbm = max(to_db((source.eirp_mw or 0) / source.duty) for source in coils)
    return radiated_dbm + 0.01, POWER_SPAN_DBM[1]
