"""A reading's level, and what one detector can show of another's limit."""

from dataclasses import replace

from rfreport.declaration.models.emissions import Reading, Readings
from rfreport.emissions.findings import Finding, Gap
from rfreport.limits.verdict import FAIL
from rfreport.notation import band
from rfreport.values.keys import DETECTORS

# A final measurement is tuned to its emission, and may lie this share of the frequency from the scan's.
_SAME_EMISSION = 0.02


def level_db(reading: Reading) -> float:
    if reading.level:
        return reading.level.value
    assert reading.reading
    assert reading.factor
    return reading.reading.value + reading.factor.value


def raised_by(reading: Reading, db: float) -> Reading:
    key = "level" if reading.level else "reading"
    amount = getattr(reading, key)
    return reading.model_copy(update={key: replace(amount, value=amount.value + db), "claimed": None})


def has_companion(
    reading: Reading, own: Readings, detectors: tuple[str, ...], within: float = _SAME_EMISSION
) -> bool:
    """Whether the same emission was also read with one of these detectors."""
    mhz = reading.frequency.value
    return any(
        each.detector in detectors
        and abs(each.frequency.value - mhz) <= within * mhz
        and each.polarisation == reading.polarisation
        for each in own.readings
    )


def wanted(finding: Finding, detector: str) -> Gap:
    assert finding.frequency_mhz
    where = band(finding.frequency_mhz, finding.frequency_mhz)
    return Gap(finding.test, f"{finding.name}: the {detector} reading at {where}")


def by_detector(finding: Finding, own: Readings, detector: str) -> tuple[Finding, list[Gap]]:
    """Peak ≥ quasi-peak ≥ average: a higher detector can only show a pass, a lower one only a failure."""
    assert finding.reading
    ours, theirs = DETECTORS.index(finding.reading.detector), DETECTORS.index(detector)
    is_higher, fails = ours > theirs, finding.outcome == FAIL
    is_conclusive = not fails if is_higher else fails
    if ours == theirs or is_conclusive:
        return finding, []
    how = "over" if is_higher else "under"
    reason = f"the {finding.reading.detector} reading is {how} the {detector} limit, which shows nothing"
    is_answered = has_companion(finding.reading, own, (detector,) if is_higher else DETECTORS[theirs:])
    return replace(finding, reason=reason), [] if is_answered else [wanted(finding, detector)]
