"""What the readings of one emission show of a limit: 47 CFR 15.35.

Peak ≥ quasi-peak ≥ average. So a higher detector than the limit's can only show a pass, and a lower one
only a failure.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import combinations

from rfreport.emissions.findings import Finding, Found, Gap
from rfreport.emissions.pairing import tuning_mhz
from rfreport.limits.verdict import FAIL
from rfreport.values.keys import AVERAGE, DETECTORS, QUASI_PEAK
from rfreport.values.quantities import Band

# By how much a reading may stand above that of a higher detector. A quasi-peak is often a final reading,
# for which the turntable and mast were searched again after the scan that gave the peak.
_MOST_ABOVE_DB = {AVERAGE: 0.1, QUASI_PEAK: 3.0}


def lacking(finding: Finding, what: str) -> Gap:
    assert finding.frequency_mhz
    return Gap(finding.test, f"{finding.name}: {what.format(at=Band.at(finding.frequency_mhz))}")


def wanted(finding: Finding, detector: str) -> Gap:
    return lacking(finding, f"the {detector} reading at {{at}}")


def unshown(finding: Finding, reason: str) -> list[Found]:
    """The finding as one that shows nothing, with the gap that this leaves."""
    gap = lacking(finding, "the emission at {at}")
    return [replace(finding, reason=reason), gap._replace(what=f"{gap.what}, since {reason}")]


def by_detector(finding: Finding, read: Collection[str]) -> list[Found]:
    """`read` holds the detectors with which the same emission was read."""
    assert finding.detector
    assert finding.limit_detector
    ours, theirs = DETECTORS.index(finding.detector), DETECTORS.index(finding.limit_detector)
    is_higher, fails = ours > theirs, finding.outcome == FAIL
    is_conclusive = not fails if is_higher else fails
    if ours == theirs or is_conclusive:
        return [finding]
    how = "over" if is_higher else "under"
    reason = (
        f"the {finding.detector} reading is {how} the {finding.limit_detector} limit, which shows nothing"
    )
    # Each of these is judged itself, and asks for more if it shows nothing either.
    answers = DETECTORS[theirs:ours] if is_higher else DETECTORS[theirs:]
    gaps = [] if any(each in read for each in answers) else [wanted(finding, finding.limit_detector)]
    return [replace(finding, reason=reason), *gaps]


def impossible(emission: Mapping[str, Finding]) -> Iterator[Gap]:
    """A lower detector cannot read more than a higher one."""
    for lower, higher in combinations((each for each in DETECTORS if each in emission), 2):
        low, high = emission[lower], emission[higher]
        assert low.frequency_mhz
        is_tuned_alike = abs(low.frequency_mhz - (high.frequency_mhz or 0)) <= tuning_mhz(low.frequency_mhz)
        if is_tuned_alike and round((low.value or 0) - (high.value or 0), 9) > _MOST_ABOVE_DB[lower]:
            yield lacking(low, f"the emission at {{at}}, since its {lower} reading is above its {higher} one")
