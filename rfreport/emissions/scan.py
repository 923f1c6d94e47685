"""Which frequencies must be searched, and whether each range has a reading or a reason: 47 CFR 15.33(a)."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rfreport.declaration.models.emissions import MARKER_SHARE
from rfreport.emissions import reasons
from rfreport.emissions.findings import RADIATED, Finding, Gap
from rfreport.emissions.places import restricted_bands
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell
from rfreport.notation import exact
from rfreport.values.quantities import Band

# Where a lab changes its antenna. Each stretch needs a reading, or a reason.
_STRETCHES_MHZ = (0.009, 30, 1000, 40_000)
# A restricted band this share of the frequency from a section's band is within reach of its skirts.
_NEIGHBOUR_SHARE = 0.005


def stretches(case: Case) -> tuple[list[Band], Cell]:
    """The frequency ranges that must be scanned, and the cell that sets the highest frequency."""
    table, highest = case.piecewise("scan-range"), case.band.high_mhz
    *_, cells = table.rows_in(Band.at(highest)).values()
    harmonic, top = cells["harmonic"], cells["top"]
    end, cell = min(
        (harmonic.value * highest, harmonic), (top.value * table.unit_mhz, top), key=lambda each: each[0]
    )
    return [Band(*ends) for ends in pairwise((*(mhz for mhz in _STRETCHES_MHZ if mhz < end), end))], cell


def harmonics(case: Case) -> list[Band]:
    """The range that holds them all, so that readings beside the carrier cannot stand for it."""
    low_mhz = (2 * case.band.low_mhz) * (1 - MARKER_SHARE)
    return [
        Band(round(low_mhz, 3), each.high_mhz) for each in stretches(case)[0][-1:] if low_mhz < each.high_mhz
    ]


def band_edges_and_harmonics(case: Case) -> list[Band]:
    own = (band.widened(_NEIGHBOUR_SHARE) for band in case.own_bands.values() if band)
    return [*{each: None for band in own for each in restricted_bands(case, band)}, *harmonics(case)]


def in_words(stretch: Band) -> str:
    ends = (
        f"{exact(mhz / 1000, 6)} GHz" if mhz >= 1000 else str(Band.at(mhz))
        for mhz in (stretch.low_mhz, stretch.high_mhz)
    )
    return " to ".join(ends)


def gaps(case: Case, readings: Sequence[Finding]) -> Iterator[Gap]:
    read_at = [each.frequency_mhz or 0 for each in readings if each.test == RADIATED]
    given, (needed, ending) = reasons.of_ranges(case), stretches(case)
    unread = []
    for stretch in needed:
        # A reading at 30 MHz or 1 GHz is the last of the range below, and says nothing of the one above.
        if not any(stretch.has(mhz) and (mhz != stretch.low_mhz or stretch is needed[0]) for mhz in read_at):
            cited = (ending,) if stretch is needed[-1] else ()
            unread.append(stretch)
            yield Gap(RADIATED, _of(stretch), reasons.covering(given, stretch), cited)
    for band in case.standard.ranges(case):
        is_read = any(band.has(each.frequency_mhz or 0) for each in readings)
        if not is_read and not any(stretch.holds(band) for stretch in unread):
            yield Gap(RADIATED, _of(band), reasons.covering(given, band))
    whole = Band.around(needed) if needed else case.band
    for each in given:
        if each.fault and each.band.low_mhz < whole.high_mhz and whole.low_mhz < each.band.high_mhz:
            yield Gap(RADIATED, f"{_of(each.band)}. {each.fault}")


def _of(band: Band) -> str:
    return f"radiated emissions from {in_words(band)}"
