"""Emissions on the AC mains: 47 CFR 15.207(a); RSS-Gen 8.8."""

import math
from collections.abc import Iterator

from rfreport.declaration.models.emissions import Reading, Readings
from rfreport.emissions.findings import Case, Finding, Gap
from rfreport.emissions.readings import by_detector, has_companion, level_db, wanted
from rfreport.limits.limit_table import Cell, Piecewise
from rfreport.values.keys import AVERAGE, QUASI_PEAK

TEST = "conducted"
# Two readings within this share of their frequency are of one emission. It is wide, because each
# detector's final readings are tuned to that detector's own maxima, which lie a little apart.
_SAME_EMISSION = 0.1


def limit_at(table: Piecewise, detector: str, mhz: float) -> tuple[float, tuple[Cell, ...]] | None:
    found, at = [], table.columns.index(detector)
    for (low, high), (_, cells) in zip(table.edges_mhz, table.rows, strict=True):
        if low <= mhz <= high:
            start, end = cells[at : at + 2]
            limit = start.value + (end.value - start.value) * math.log(mhz / low) / math.log(high / low)
            found.append((limit, cells))
    return min(found, key=lambda each: each[0], default=None)


def judge(case: Case) -> Iterator[Finding | Gap]:
    table, sets = case.tables.piecewise(case.standard.tables["mains"]), case.emissions.conducted
    if not sets:
        yield Gap(TEST, "emissions on the AC mains", case.emissions.no_readings.get(TEST))
    for name, own in sets.items():
        for reading in own.readings:
            yield from _judged(reading, name, own, table)
        if not any(
            each.detector != AVERAGE and limit_at(table, QUASI_PEAK, each.frequency.value)
            for each in own.readings
        ):
            yield Gap(TEST, f"{name}: the quasi-peak readings")


def _judged(reading: Reading, name: str, own: Readings, table: Piecewise) -> Iterator[Finding | Gap]:
    mhz, detector = reading.frequency.value, AVERAGE if reading.detector == AVERAGE else QUASI_PEAK
    limit, average = limit_at(table, detector, mhz), limit_at(table, AVERAGE, mhz)
    finding = Finding(
        test=TEST,
        check="conducted-emission",
        name=name,
        value=level_db(reading),
        limit=limit and limit[0],
        unit="dBµV",
        frequency_mhz=mhz,
        reason=None if limit else f"the limits cover {table.range} only",
        reading=reading,
        cited=limit[1] if limit else (),
    )
    finding, gaps = by_detector(finding, own, detector) if limit else (finding, [])
    yield finding
    yield from gaps
    is_over_average = average and detector != AVERAGE and level_db(reading) > average[0]
    if is_over_average and not has_companion(reading, own, (AVERAGE,), _SAME_EMISSION):
        yield wanted(finding, AVERAGE)
