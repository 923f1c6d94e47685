"""Which readings are of one emission. Only such readings can answer each other."""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

from rfreport.declaration.models.emissions import Reading
from rfreport.values.keys import DETECTORS

# A final reading is tuned to its emission, and may lie this share of the frequency from the scan's,
# or this many measuring bandwidths if that is more.
_SHARE, _BANDWIDTHS = 0.0025, 4
# The receiver's bandwidth from each frequency up, both in MHz.
_MEASURING_MHZ = {1000: 1, 30: 0.12, 0.15: 0.009, 0: 0.0002}
# A reading is tried against this many emissions on each side, so that a dense scan stays quick.
_NEIGHBOURS = 64
_ALIKE = {"h": "horizontal", "hor": "horizontal", "v": "vertical", "ver": "vertical", "vert": "vertical"}

# By detector, the number of a reading in its set.
Emission = dict[str, int]


class Candidate(NamedTuple):
    number: int
    reading: Reading
    # Readings that meet different limits are never of one emission.
    limits: Hashable = None


def tuning_mhz(mhz: float) -> float:
    """How far apart two readings of one emission may lie."""
    bandwidth_mhz = next(width for start, width in _MEASURING_MHZ.items() if mhz > start)
    return max(_SHARE * mhz, _BANDWIDTHS * bandwidth_mhz)


def emissions_among(
    candidates: Iterable[Candidate], reach_mhz: Callable[[float, str], float] = lambda mhz, _: tuning_mhz(mhz)
) -> list[Emission]:
    """Each reading belongs to one emission, which has at most one reading of each detector."""
    alike: dict[Hashable, list[Candidate]] = {}
    for each in candidates:
        polarisation = (each.reading.polarisation or "").casefold()
        alike.setdefault((_ALIKE.get(polarisation, polarisation), each.limits), []).append(each)
    found: list[Emission] = []
    for own in alike.values():
        groups: list[list[Candidate]] = []
        for detector in reversed(DETECTORS):
            groups = _joined(groups, [each for each in own if each.reading.detector == detector], reach_mhz)
        found += [{each.reading.detector: each.number for each in group} for group in groups]
    return found


def _joined(
    groups: list[list[Candidate]], newcomers: list[Candidate], reach_mhz: Callable[[float, str], float]
) -> list[list[Candidate]]:
    """The nearest pairs join first. Of two as near, the lower level does, so that the higher stays open."""
    groups = sorted(groups, key=lambda group: group[-1].reading.frequency.value)
    frequencies = [group[-1].reading.frequency.value for group in groups]
    pairs = []
    for number, new in enumerate(newcomers):
        mhz = new.reading.frequency.value
        reach, middle = reach_mhz(mhz, new.reading.detector), bisect_left(frequencies, mhz)
        for at in range(max(0, middle - _NEIGHBOURS), min(len(groups), middle + _NEIGHBOURS)):
            if (apart := round(abs(frequencies[at] - mhz), 9)) <= reach:
                pairs.append((apart, groups[at][-1].reading.level_db, new.reading.level_db, at, number))
    joining: dict[int, Candidate] = {}
    left = dict(enumerate(newcomers))
    for *_, at, number in sorted(pairs):
        if at not in joining and number in left:
            joining[at] = left.pop(number)
    joined = [[*group, joining[at]] if at in joining else group for at, group in enumerate(groups)]
    return joined + [[each] for each in left.values()]
