"""What the radiated readings show of the fundamental, and that no unwanted emission is stronger."""

from collections.abc import Iterator, Mapping, Sequence

from rfreport.emissions.detectors import unshown
from rfreport.emissions.findings import FUNDAMENTAL, RADIATED, Finding, Found, Gap
from rfreport.emissions.general import other_standards
from rfreport.emissions.levels import move
from rfreport.emissions.pulses import pulses_of
from rfreport.emissions.standard import Case
from rfreport.values.keys import AVERAGE, DETECTORS, PEAK
from rfreport.values.quantities import Band

# A reading this far below the strongest channel is on a carrier's skirt, and no carrier.
_MOST_BELOW_DB = 20


def on_boresight(case: Case) -> Iterator[Finding]:
    """The readings under "fundamental", as fields at the common distance."""
    own = case.emissions.fundamental if "fundamental" in case.standard.keys else None
    for detector in (PEAK, AVERAGE):
        if own and (each := getattr(own, detector)):
            mhz = each.frequency.value
            db = each.reading.value + each.factor.value + move(case, mhz, own.distance, own.horn).db
            yield Finding(test=FUNDAMENTAL, check="", value=db, frequency_mhz=mhz, detector=detector)


def by_channel(case: Case, carriers: Sequence[Finding]) -> dict[Band, list[Finding]]:
    """The readings of the fundamental, for each channel that has been read."""
    strongest_db = max((each.value or 0 for each in carriers), default=0)
    found = {
        window: [each for each in carriers if window.has(each.frequency_mhz or 0)]
        for window in case.standard.channels(case)
    }
    return {
        window: own
        for window, own in found.items()
        if any((each.value or 0) >= strongest_db - _MOST_BELOW_DB for each in own)
    }


def unread(case: Case, read: Mapping[Band, list[Finding]]) -> Iterator[Gap]:
    if case.standard.needs_fundamental:
        for window, where in case.standard.channels(case).items():
            if window not in read:
                others = f". {other_standards(case, window)}" if case.standard.is_general else ""
                yield Gap(FUNDAMENTAL, f"the fundamental {where}{others}")


def levels_db(case: Case, read: Mapping[Band, list[Finding]]) -> dict[str, float]:
    """By detector, the least that the weakest channel reaches. A lower detector's reading shows that too."""
    pulses, channels = pulses_of(case), []
    for own in read.values():
        levels = [(each.detector, each.value or 0) for each in own]
        if pulses and not any(each.detector == AVERAGE for each in own):
            levels += [(AVERAGE, db + pulses.db) for detector, db in levels if detector == PEAK]
        channels.append(levels)
    found = {}
    for rank, detector in enumerate(DETECTORS, 1):
        shown = [[db for own, db in levels if own in DETECTORS[:rank]] for levels in channels]
        if shown and all(shown):
            found[detector] = min(map(max, shown))
    return found


def strongest_unwanted(unwanted: Sequence[Finding], read: Mapping[Band, list[Finding]]) -> Iterator[Found]:
    """15.209(c) and 15.215(b). Each is set against the weakest channel, with its own detector if possible."""
    if not (read and unwanted):
        return
    ceilings = {
        detector: min((_strongest(own, detector) for own in read.values()), key=lambda each: each.value or 0)
        for detector in DETECTORS
    }
    compared = [_compared(each, ceilings[each.detector or PEAK]) for each in unwanted]
    worst = min(compared, key=lambda each: each.room or 0)
    failing = [each for each in compared if (each.room or 0) < 0 and not _may_be_lower(each)]
    if failing or (worst.room or 0) >= 0:
        yield min(failing or [worst], key=lambda each: each.room or 0)
    else:
        yield from unshown(
            worst, f"it is above the fundamental, of which there is no {worst.detector} reading"
        )


def _strongest(readings: Sequence[Finding], detector: str) -> Finding:
    alike = [each for each in readings if each.detector == detector]
    return max(alike or readings, key=lambda each: each.value or 0)


def _may_be_lower(compared: Finding) -> bool:
    """Whether a level above the fundamental's may be so only through its higher detector."""
    return DETECTORS.index(compared.detector or PEAK) > DETECTORS.index(compared.limit_detector or PEAK)


def _compared(unwanted: Finding, fundamental: Finding) -> Finding:
    return Finding(
        test=RADIATED,
        check="below-fundamental",
        title="Unwanted against fundamental",
        name=unwanted.name,
        value=unwanted.value,
        limit=fundamental.value,
        unit=unwanted.unit,
        frequency_mhz=unwanted.frequency_mhz,
        detector=unwanted.detector,
        limit_detector=fundamental.detector,
        note="This unwanted emission comes nearest. Its limit is the fundamental’s "
        f"{fundamental.detector} level at "
        f"{Band.at(fundamental.frequency_mhz or 0)}.",
    )
