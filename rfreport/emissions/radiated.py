"""Every radiated reading against the limit for its place. None is left out: it is judged, or is a gap."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from rfreport.declaration.models.emissions import Reading, Readings
from rfreport.emissions import carrier, scan
from rfreport.emissions.detectors import by_detector, impossible, unshown, wanted
from rfreport.emissions.findings import FUNDAMENTAL, RADIATED, Finding, Found, Gap
from rfreport.emissions.levels import COMMON_M, move, move_left_by_table
from rfreport.emissions.pairing import Candidate, emissions_among
from rfreport.emissions.places import place_of
from rfreport.emissions.pulses import Pulses, is_keyed, pulses_of
from rfreport.emissions.standard import CARRIER, MASK, Case, Limit
from rfreport.limits.verdict import FAIL, PASS
from rfreport.values.keys import AVERAGE, PEAK
from rfreport.values.quantities import Band

_MOVED_TWICE = (
    "its table sets the level against a limit for another distance, and may have moved it there already. "
    'Give that distance under "distance"; or, if the level is as read, ignore the columns of limit and margin'
)


class Level(NamedTuple):
    """One reading at the common distance, before it is compared."""

    finding: Finding
    limits: Sequence[Limit]
    # Why it can show nothing.
    fault: str | None
    # How much lower it would be, if its table has not moved it after all.
    doubtful_db: float
    pulses: Pulses | None


def judge(case: Case) -> Iterator[Found]:
    sound, read = _survey(case)
    for own in _levels(case, carrier.levels_db(case, read)):
        yield from _of_a_set(case, own)
    yield from carrier.unread(case, read)
    yield from carrier.strongest_unwanted([each for each in sound if each.place != CARRIER], read)
    yield from scan.gaps(case, sound)


def carrier_db(case: Case) -> dict[str, float]:
    return carrier.levels_db(case, _survey(case)[1])


def _survey(case: Case) -> tuple[list[Finding], dict[Band, list[Finding]]]:
    """The readings that can be judged, and those of each channel's carrier.

    Some limits are set by the fundamental's level. Its own limits are not, so it can be found first.
    """
    sound = [each.finding for own in _levels(case, {}) for each in own if not each.fault]
    carriers = [*carrier.on_boresight(case), *(each for each in sound if each.place == CARRIER)]
    return sound, carrier.by_channel(case, carriers)


def _levels(case: Case, carrier_db: Mapping[str, float]) -> list[list[Level]]:
    pulses = pulses_of(case)
    return [
        [_level(case, reading, name, own, carrier_db, pulses) for reading in own.readings]
        for name, own in case.emissions.radiated.items()
    ]


def _level(
    case: Case,
    reading: Reading,
    name: str,
    own: Readings,
    carrier_db: Mapping[str, float],
    pulses: Pulses | None,
) -> Level:
    mhz, distance, bands = reading.frequency.value, reading.distance or own.distance, case.bands_of(own.mode)
    assert distance
    place, moved = place_of(case, mhz, bands, carrier_db), move(case, mhz, distance, own.horn)
    left_db = move_left_by_table(reading, place.limits, case.constants("measurement")["peak_above"].value)
    moved_db = moved.db if left_db is None else max(moved.db, left_db)
    finding = Finding(
        test=FUNDAMENTAL if place.name in (CARRIER, MASK) else RADIATED,
        check="radiated-emission",
        name=name,
        value=reading.level_db + moved_db,
        unit="dBµV/m",
        frequency_mhz=mhz,
        note=f"At {COMMON_M} m.",
        reading=reading,
        detector=reading.detector,
        place=place.name,
        moved_db=moved_db,
        cited=(moved.slope,),
    )
    fault = moved.fault if place.limits else "no limit covers its frequency"
    return Level(finding, place.limits, fault, moved_db - moved.db, pulses if is_keyed(mhz, bands) else None)


def _of_a_set(case: Case, levels: list[Level]) -> Iterator[Found]:
    found = {n: unshown(each.finding, each.fault) for n, each in enumerate(levels) if each.fault}
    candidates = [
        Candidate(n, each.finding.reading, tuple((limit.cited, limit.detector) for limit in each.limits))
        for n, each in enumerate(levels)
        if each.finding.reading and not each.fault
    ]
    for emission in emissions_among(candidates):
        own = {detector: levels[number] for detector, number in emission.items()}
        found |= {emission[detector]: judged for detector, judged in _of_an_emission(case, own).items()}
        found[min(emission.values())] += impossible({each: level.finding for each, level in own.items()})
    for number in sorted(found):
        yield from found[number]


def _of_an_emission(case: Case, emission: dict[str, Level]) -> dict[str, list[Found]]:
    """By detector. All of its readings are held to the same limit: the first that it meets, if any."""
    limits = next(iter(emission.values())).limits
    trials = [
        {detector: _judged(case, level, level.limits[n], emission) for detector, level in emission.items()}
        for n in range(len(limits))
    ]
    for trial in trials:
        found = [each for own in trial.values() for each in own]
        if not any(isinstance(each, Gap) or each.outcome == FAIL for each in found):
            return trial
    # It meets none. The one that it was measured for says why.
    ranks = [(limit.detector not in emission, bool(limit.excuse)) for limit in limits]
    return trials[ranks.index(min(ranks))]


def _judged(case: Case, level: Level, limit: Limit, emission: Mapping[str, Level]) -> list[Found]:
    finding = replace(
        level.finding,
        limit=limit.db,
        limit_detector=limit.detector,
        cited=(*limit.cited, *level.finding.cited),
        steps=limit.steps,
    )
    capped = _against_peak_limit(case, finding, limit)
    if capped is None:
        found = by_detector(finding, emission)
    elif finding.detector == PEAK and level.pulses:
        found = [capped, *_averaged(finding, level.pulses, emission)]
    else:
        found = _with_peak_limit(finding, capped, emission, needs_peak=limit.needs_peak)
    return [each for item in found for each in _excused(item, level, limit)]


def peak_limit_db(case: Case, limit: Limit) -> float | None:
    """15.35(b)."""
    if limit.peak_db is None and limit.detector == AVERAGE and case.standard.caps_peaks:
        return limit.db + case.constants("measurement")["peak_above"].value
    return limit.peak_db


def _against_peak_limit(case: Case, finding: Finding, limit: Limit) -> Finding | None:
    db, above = peak_limit_db(case, limit), case.constants("measurement")["peak_above"]
    if db is None:
        return None
    cited = finding.cited if limit.peak_db else (*finding.cited, above)
    note = f"{finding.note} Against the limit for peaks."
    return replace(finding, limit=db, limit_detector=PEAK, cited=cited, note=note)


def _with_peak_limit(
    finding: Finding, capped: Finding, emission: Mapping[str, Level], *, needs_peak: bool
) -> list[Found]:
    judged, *gaps = by_detector(finding, emission)
    assert isinstance(judged, Finding)
    is_answered_peak = finding.detector == PEAK and not gaps
    if judged.reason and (capped.outcome == FAIL or is_answered_peak):
        return [capped]
    if needs_peak and judged.outcome == PASS and PEAK not in emission:
        gaps.append(wanted(finding, PEAK))
    return [judged, *gaps]


def _averaged(peak: Finding, pulses: Pulses, emission: Mapping[str, Level]) -> list[Found]:
    average = replace(
        peak,
        value=(peak.value or 0) + pulses.db,
        detector=AVERAGE,
        note=f"{peak.note} From the peak and the time on air.",
        cited=(*peak.cited, pulses.window),
        steps=(*peak.steps, pulses.step),
    )
    if average.outcome == FAIL and AVERAGE in emission:
        return unshown(average, "the average that its peak and the time on air give is over the limit")
    return [average]


def _excused(item: Found, level: Level, limit: Limit) -> list[Found]:
    """A failure that may be none is a gap."""
    if isinstance(item, Gap) or item.outcome != FAIL:
        return [item]
    if limit.excuse:
        return unshown(item, limit.excuse)
    return unshown(item, _MOVED_TWICE) if (item.room or 0) + level.doubtful_db >= 0 else [item]
