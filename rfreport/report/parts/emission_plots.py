"""The plots of an emission test: its readings, the limits that held, and the restricted bands."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from rfreport.arithmetic import round_down, round_up
from rfreport.declaration.models.emissions import MARKER_SHARE
from rfreport.emissions import channels, mains, radiated, scan
from rfreport.emissions.findings import CONDUCTED, FUNDAMENTAL, RADIATED, Finding
from rfreport.emissions.levels import COMMON_M
from rfreport.emissions.places import place_of, restricted_bands
from rfreport.emissions.standard import Case, Tested
from rfreport.report.charts.spectrum import Line, Spectrum, spectrum
from rfreport.values.keys import AVERAGE, PEAK, QUASI_PEAK
from rfreport.values.quantities import Band

# The plot of the fundamental reaches this many of its band's widths beyond each edge.
_AROUND = 1.2
_MOST_HARMONICS = 10


def plots(own: Tested, test: str) -> list[Spectrum]:
    case = own.case
    tests = (test,) if test == CONDUCTED else (FUNDAMENTAL, RADIATED)
    findings = [
        each for each in own.findings if each.test in tests and each.reading and each.limit is not None
    ]
    if not any(each.test == test for each in findings):
        return []
    if test == CONDUCTED:
        data = case.piecewise("mains")
        lines: dict[str, Line] = {
            f"{name.capitalize()} limit": partial(_first, partial(mains.limit_at, data, name))
            for name in (QUASI_PEAK, AVERAGE)
        }
        edges = [mhz for row in data.edges_mhz for mhz in row]
        return [spectrum("The readings of all lines against the limits.", data.range, findings, lines, edges)]
    spans = _around_the_carrier(case) if test == FUNDAMENTAL else scan.stretches(case)[0]
    return [plot for span in spans for plot in _radiated(case, span, findings, test)]


def _first(limit_at: Callable[[float], tuple[float, object] | None], mhz: float) -> float | None:
    found = limit_at(mhz)
    return found and found[0]


def _around_the_carrier(case: Case) -> Iterator[Band]:
    for band in channels.joined(band for band in case.own_bands.values() if band and band.width_mhz > 0):
        beyond_mhz, places = _AROUND * band.width_mhz, 1 - math.ceil(math.log10(band.width_mhz))
        low_mhz = max(round_down(band.low_mhz - beyond_mhz, places), band.low_mhz / 2)
        yield Band(low_mhz, round_up(band.high_mhz + beyond_mhz, places))


def _radiated(case: Case, span: Band, findings: Sequence[Finding], test: str) -> Iterator[Spectrum]:
    inside = [each for each in findings if span.has(each.frequency_mhz or 0)]
    if not any(each.test == test for each in inside):
        return
    levels = cache(partial(_levels_db, case, radiated.carrier_db(case)))
    lines: dict[str, Line] = {
        "Limit": lambda mhz: levels(mhz)[0],
        "Limit for peaks": lambda mhz: levels(mhz)[1],
    }
    restricted = [part for band in restricted_bands(case, span) for part in _still_closed(case, band)]
    caption = f"The readings from {scan.in_words(span)} against {case.standard.edition}, at {COMMON_M} m."
    yield spectrum(caption, span, inside, lines, list(_edges(case, span)), restricted)


def _still_closed(case: Case, band: Band) -> list[Band]:
    """A restricted band, without what the section opens of it."""
    for own in filter(None, case.own_bands.values() if case.standard.frees_own_band else ()):
        if own.meets(band):
            sides = (Band(band.low_mhz, own.low_mhz), Band(own.high_mhz, band.high_mhz))
            return [each for each in sides if each.width_mhz > 0]
    return [band]


def _levels_db(case: Case, carrier_db: dict[str, float], mhz: float) -> tuple[float | None, float | None]:
    """The limit that is tried first, and the highest that a peak may reach if that is more."""
    limits = place_of(case, mhz, case.bands, carrier_db).limits
    if not limits:
        return None, None
    peaks = [each.db if each.detector == PEAK else radiated.peak_limit_db(case, each) for each in limits]
    return limits[0].db, max((each for each in peaks if each and each > limits[0].db), default=None)


def _edges(case: Case, span: Band) -> Iterator[float]:
    """Each frequency at which a limit may step."""
    bands = [*restricted_bands(case, span), *filter(None, case.own_bands.values())]
    bands += [
        band
        for name in ("radiated", "bands")
        if name in case.standard.tables
        for band in case.piecewise(name).by_band
    ]
    for band in channels.joined(case.bands):
        wide = band.widened(MARKER_SHARE)
        bands += [Band(n * wide.low_mhz, n * wide.high_mhz) for n in range(2, _MOST_HARMONICS + 1)]
    yield from (mhz for band in bands for mhz in (band.low_mhz, band.high_mhz))
