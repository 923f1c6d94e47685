"""Emissions on the AC mains: 47 CFR 15.207(a); RSS-Gen 8.8."""

import math
from collections.abc import Iterator

from rfreport.declaration.models.emissions import Reading, Readings
from rfreport.emissions import reasons
from rfreport.emissions.detectors import by_detector, impossible, unshown, wanted
from rfreport.emissions.findings import CONDUCTED, Finding, Found, Gap
from rfreport.emissions.pairing import Candidate, emissions_among, tuning_mhz
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell, Piecewise
from rfreport.values.keys import AVERAGE, QUASI_PEAK

WORDS = (
    "From 150 kHz to 30 MHz, the voltage that the device puts on the mains must keep to both the "
    "quasi-peak and the average limit."
)
# An average may lie this share of its frequency from its emission's other readings. It is wide, because
# the averages are tuned to their own maxima, and noise on the mains is broad.
_AVERAGE_SHARE = 0.1


def limit_at(table: Piecewise, detector: str, mhz: float) -> tuple[float, tuple[Cell, ...]] | None:
    found, at = [], table.columns.index(detector)
    for (low, high), (_, cells) in zip(table.edges_mhz, table.rows, strict=True):
        if low <= mhz <= high:
            start, end = cells[at : at + 2]
            limit = start.value + (end.value - start.value) * math.log(mhz / low) / math.log(high / low)
            found.append((limit, cells))
    return min(found, key=lambda each: each[0], default=None)


def judge(case: Case) -> Iterator[Found]:
    table, sets = case.piecewise("mains"), case.emissions.conducted
    if not sets:
        yield reasons.of_the_mains(case)
    for name, own in sets.items():
        yield from _of_a_set(name, own, table)
        if not any(
            each.detector != AVERAGE and table.range.has(each.frequency.value) for each in own.readings
        ):
            yield Gap(CONDUCTED, f"{name}: the quasi-peak readings")


def _reach_mhz(mhz: float, detector: str) -> float:
    return _AVERAGE_SHARE * mhz if detector == AVERAGE else tuning_mhz(mhz)


def _of_a_set(name: str, own: Readings, table: Piecewise) -> Iterator[Found]:
    findings = [_finding(reading, name, table) for reading in own.readings]
    candidates = [Candidate(n, each) for n, each in enumerate(own.readings) if findings[n].limit is not None]
    emissions = emissions_among(candidates, _reach_mhz)
    emission_of = {number: emission for emission in emissions for number in emission.values()}
    for number, finding in enumerate(findings):
        if number not in emission_of:
            yield from unshown(finding, f"the limits cover {table.range} only")
            continue
        read = emission_of[number]
        yield from by_detector(finding, read)
        average = limit_at(table, AVERAGE, finding.frequency_mhz or 0)
        # The lowest detector that was read has to show the average limit too.
        is_lowest = AVERAGE not in read and (finding.detector == QUASI_PEAK or QUASI_PEAK not in read)
        if is_lowest and average and own.readings[number].level_db > average[0]:
            yield wanted(finding, AVERAGE)
    for emission in emissions:
        yield from impossible({detector: findings[number] for detector, number in emission.items()})


def _finding(reading: Reading, name: str, table: Piecewise) -> Finding:
    mhz, detector = reading.frequency.value, AVERAGE if reading.detector == AVERAGE else QUASI_PEAK
    limit = limit_at(table, detector, mhz)
    return Finding(
        test=CONDUCTED,
        check="conducted-emission",
        name=name,
        value=reading.level_db,
        limit=limit and limit[0],
        unit="dBµV",
        frequency_mhz=mhz,
        reading=reading,
        detector=reading.detector,
        limit_detector=detector,
        cited=limit[1] if limit else (),
    )
