"""Warnings on the readings: slips, a horn too near, and a table's own results."""

from collections.abc import Iterator, Sequence

from rfreport.declaration.models.emissions import Emissions
from rfreport.emissions.findings import Finding, Tested
from rfreport.emissions.radiated import detector_at
from rfreport.emissions.readings import level_db
from rfreport.errors import Notice, itemised, listed, some
from rfreport.notation import band, decibels, length
from rfreport.sources.source import LIGHT_CM_MHZ
from rfreport.values.keys import AVERAGE, PEAK
from rfreport.values.quantities import Amount, Claim

# The range of levels that a receiver can show, and of factors that a transducer and amplifier can add.
_READINGS_DB, _FACTORS_DB = (-30, 140), (-60, 80)
# Reports print limits to 0.1 dB with a nought added, such as 54.00 for 53.98.
_ROUNDED_DB = 0.031


def notices(tested: Sequence[Tested]) -> Iterator[Notice]:
    emissions = tested[0].case.emissions
    readings = [each for each in tested[0].findings if each.reading]
    if odd := some(_named(each) for each in readings if _is_odd(each)):
        yield Notice("implausible", f"A reading or its factor is beyond what a receiver gives: {odd}.")
    if near := some(_too_near(emissions)):
        yield Notice(
            "horn-near-field", f"The distance is inside the measuring horn's far field, 2D²/λ: {near}."
        )
    case = tested[0].case
    peak_above_db = case.tables.constants(case.standard.tables["measurement"])["peak_above"].value
    if lines := [
        f"{_named(each)}: {line}." for each in readings for line in _differences(each, peak_above_db)
    ]:
        yield Notice("claimed-differs", itemised("The receiver's own results differ from ours.", lines))
    judged = {test for each in tested for test in each.case.standard.clauses}
    if unused := [
        test
        for test in ("fundamental", "bandwidth", "antenna")
        if getattr(emissions, test) and test not in judged
    ]:
        yield Notice("unused-input", f'The general limits do not judge {listed(unused)} under "emissions".')


def _named(finding: Finding) -> str:
    return f"{finding.name} at {band(finding.frequency_mhz or 0, finding.frequency_mhz or 0)}"


def _is_odd(finding: Finding) -> bool:
    assert finding.reading
    pairs = (
        (finding.reading.reading or finding.reading.level, _READINGS_DB),
        (finding.reading.factor, _FACTORS_DB),
    )
    return any(amount and not least <= amount.value <= most for amount, (least, most) in pairs)


def _too_near(emissions: Emissions) -> Iterator[str]:
    spots: list[tuple[str, Amount | None, Amount | None, float]] = [
        (name, own.horn, each.distance or own.distance, each.frequency.value)
        for name, own in emissions.radiated.items()
        for each in own.readings
    ]
    if own := emissions.fundamental:
        spots += [
            ("the fundamental", own.horn, own.distance, each.frequency.value)
            for each in (own.peak, own.average)
            if each
        ]
    for name, horn, distance, mhz in spots:
        if not (horn and distance):
            continue
        far_cm = 2 * horn.value**2 * mhz / LIGHT_CM_MHZ
        if distance.value < far_cm:
            yield f"{name} at {band(mhz, mhz)} needs {length(round(far_cm + 0.05, 1))}"


def _differences(finding: Finding, peak_above_db: float) -> Iterator[str]:
    """A table may give level and limit at the distance of the test or at ours, and a margin either way."""
    assert finding.reading
    claimed, level, limit = finding.reading.claimed, level_db(finding.reading), finding.limit
    if claimed is None:
        return
    limits = [] if limit is None else [limit]
    if (
        limit is not None
        and finding.reading.detector == PEAK
        and detector_at(finding.frequency_mhz or 0) == AVERAGE
    ):
        # A peak is printed against its own limit, which we use only where the average limit is not met.
        limits += [limit + peak_above_db, limit - peak_above_db]
    rooms = [each - level - finding.moved_db for each in limits]
    if claimed.limit and limits:
        rooms.append(claimed.limit.value - level)
    ours: dict[str, tuple[Claim | None, list[float]]] = {
        "result": (claimed.result, [level, level + finding.moved_db]),
        "limit": (claimed.limit, [*limits, *(each - finding.moved_db for each in limits)]),
        "margin": (claimed.margin, [*rooms, *(-each for each in rooms)]),
    }
    for what, (claim, figures) in ours.items():
        if not (claim and figures):
            continue
        nearest = min(figures, key=lambda figure: abs(figure - claim.value))
        if abs(nearest - claim.value) > claim.rounding + _ROUNDED_DB:
            yield f"the {what} is given as {claim.text}, and we get {decibels(nearest)}"
