"""Unwanted radiated emissions: 47 CFR 15.209(a), with 15.31(f), 15.33(a) and 15.35; RSS-Gen."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from rfreport.declaration.models.emissions import Reading, Readings
from rfreport.emissions.findings import Case, Finding, Gap
from rfreport.emissions.readings import by_detector, has_companion, level_db, wanted
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import FAIL, PASS
from rfreport.notation import band, exact
from rfreport.values.keys import AVERAGE, PEAK, QUASI_PEAK
from rfreport.values.quantities import Band, read_band

TEST = "radiated"
# Levels and limits are both converted to this distance, as test reports do.
COMMON_M = 3
# Where a lab changes its antenna. Each stretch needs a reading, or a reason.
_STRETCHES_MHZ = (0.009, 30, 1000, 40_000)


def detector_at(mhz: float) -> str:
    """15.209(d)."""
    return AVERAGE if mhz <= 0.09 or 0.11 <= mhz <= 0.49 or mhz > 1000 else QUASI_PEAK


def _slope(case: Case, mhz: float) -> Cell:
    measurement = case.tables.constants(case.standard.tables["measurement"])
    return measurement["low_slope" if mhz < measurement["break"].value else "high_slope"]


def limit_at(case: Case, mhz: float) -> tuple[float, tuple[Cell, ...]] | None:
    """In dBµV/m at the common distance."""
    table, found = case.tables.piecewise(case.standard.tables[TEST]), []
    for (low, high), (_, (field, distance)) in zip(table.edges_mhz, table.rows, strict=True):
        if low <= mhz <= high:
            moved_db = _slope(case, mhz).value * math.log10(distance.value / COMMON_M)
            found.append((20 * math.log10(field.value * mhz**field.exponent) + moved_db, (field, distance)))
    return min(found, key=lambda each: each[0], default=None)


def stretches(case: Case) -> tuple[list[Band], Cell]:
    """The frequency ranges that must be scanned, and the cell that sets the highest frequency."""
    table, highest = case.tables.piecewise(case.standard.tables["scan-range"]), case.band.high_mhz
    harmonic, top = next(
        cells
        for (low, _), (_, cells) in zip(table.edges_mhz[::-1], table.rows[::-1], strict=True)
        if low <= highest
    )
    end, cell = min(
        (harmonic.value * highest, harmonic), (top.value * table.unit_mhz, top), key=lambda each: each[0]
    )
    return [Band(*ends) for ends in pairwise((*(mhz for mhz in _STRETCHES_MHZ if mhz < end), end))], cell


def judge(case: Case) -> Iterator[Finding | Gap]:
    found = [
        each
        for name, own in case.emissions.radiated.items()
        for reading in own.readings
        for each in _judged(case, reading, name, own)
    ]
    yield from found
    read_at = [
        each.frequency_mhz or 0 for each in found if isinstance(each, Finding) and each.limit is not None
    ]
    reasons = {
        read_band(name): reason for name, reason in case.emissions.no_readings.items() if name != "conducted"
    }
    needed, ending = stretches(case)
    for stretch in needed:
        cited = (ending,) if stretch is needed[-1] else ()
        if not any(
            stretch.low_mhz < mhz <= stretch.high_mhz or mhz == stretch.low_mhz == _STRETCHES_MHZ[0]
            for mhz in read_at
        ):
            covering = (
                reason
                for own, reason in reasons.items()
                if own.low_mhz <= stretch.low_mhz and stretch.high_mhz <= own.high_mhz
            )
            yield Gap(TEST, f"radiated emissions from {in_words(stretch)}", next(covering, None), cited)


def in_words(stretch: Band) -> str:
    ends = (
        f"{exact(mhz / 1000)} GHz" if mhz >= 1000 else band(mhz, mhz)
        for mhz in (stretch.low_mhz, stretch.high_mhz)
    )
    return " to ".join(ends)


def _judged(case: Case, reading: Reading, name: str, own: Readings) -> Iterator[Finding | Gap]:
    mhz, distance = reading.frequency.value, reading.distance or own.distance
    assert distance
    is_own = any(each.low_mhz <= mhz <= each.high_mhz for each in case.bands)
    limit, slope = None if is_own else limit_at(case, mhz), _slope(case, mhz)
    moved_db = slope.value * math.log10(distance.value / 100 / COMMON_M)
    why_no_limit = "it lies in the transmitter's own band" if is_own else "no limit covers its frequency"
    finding = Finding(
        test=TEST,
        check="radiated-emission",
        name=name,
        value=level_db(reading) + moved_db,
        limit=limit and limit[0],
        unit="dBµV/m",
        frequency_mhz=mhz,
        reason=None if limit else why_no_limit,
        note=f"At {COMMON_M} m.",
        reading=reading,
        moved_db=moved_db,
        cited=(*limit[1], slope) if limit else (),
    )
    if limit is None:
        yield finding
        return
    judged, gaps = by_detector(finding, own, detector_at(mhz))
    if case.standard.caps_peaks and detector_at(mhz) == AVERAGE:
        cap = case.tables.constants(case.standard.tables["measurement"])["peak_above"]
        capped = replace(
            finding,
            limit=limit[0] + cap.value,
            cited=(*finding.cited, cap),
            note=f"{finding.note} Against the limit for peaks.",
        )
        is_answered_peak = reading.detector == PEAK and not gaps
        if judged.reason and (capped.outcome == FAIL or is_answered_peak):
            judged, gaps = capped, []
        elif reading.detector != PEAK and judged.outcome == PASS and not has_companion(reading, own, (PEAK,)):
            gaps.append(wanted(finding, PEAK))
    yield judged
    yield from gaps
