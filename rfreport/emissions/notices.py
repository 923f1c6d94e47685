"""Warnings on the readings: slips, a horn too near, and a table's own results."""

from collections.abc import Iterator, Sequence
from itertools import product

from rfreport.declaration.models.emissions import Emissions
from rfreport.emissions.findings import Finding
from rfreport.emissions.levels import ROUNDED_DB, far_field_cm
from rfreport.emissions.places import general_limit
from rfreport.emissions.standard import CARRIER, Case, Tested
from rfreport.errors import Notice, itemised, listed, some
from rfreport.notation import band, decibels, length
from rfreport.sources.levels import PRINTED_DB, declared_maximum
from rfreport.values.keys import PEAK, QUASI_PEAK
from rfreport.values.quantities import Amount, Claim

# The range of levels that a receiver can show, and of factors that a transducer and amplifier can add.
_READINGS_DB, _FACTORS_DB = (-30, 140), (-60, 80)
# The keys that only some standards read. A dot leads to a key of a channel, or of a set of keys.
_OWN_KEYS = (
    *("fundamental", "bandwidth", "on_time", "power_method", "point_to_point", "hopping", "stability"),
    *("indoor", "conditions_of_use", "antenna.attachment", "antenna.beamwidth", "antenna.side_lobe"),
    *(f"timing.{key}" for key in ("stops_after", "supervision", "transmission", "silence")),
    *(
        f"channels.{key}"
        for key in ("power", "average_power", "density", "six_db", "twenty_db", "out_of_band")
    ),
)


def notices(tested: Sequence[Tested]) -> Iterator[Notice]:
    emissions = tested[0].case.emissions
    readings = [each for each in tested[0].findings if each.is_as_read]
    if odd := some(_named(each) for each in readings if _is_odd(each)):
        yield Notice("implausible", f"A reading or its factor is beyond what a receiver gives: {odd}.")
    if near := some(_too_near(emissions)):
        yield Notice(
            "horn-near-field", f"The distance is inside the measuring horn's far field, 2D²/λ: {near}."
        )
    case = tested[0].case
    if lines := [f"{_named(each)}: {line}." for each in readings for line in _differences(case, each)]:
        yield Notice("claimed-differs", itemised("The receiver's own results differ from ours.", lines))
    read = {key for each in tested for key in each.case.standard.keys}
    if unused := [key for key in _OWN_KEYS if key not in read and _is_given(emissions, key)]:
        names = listed((each.standard.name for each in tested), "or")
        yield Notice("unused-input", f'Under "emissions", {listed(unused)} cannot be judged by {names}.')
    if over := some(_declared_over(tested)):
        yield Notice("declared-over-limit", f"The tune-up allows more power than the section does: {over}.")


def _is_given(emissions: Emissions, key: str) -> bool:
    outer, _, inner = key.partition(".")
    value = getattr(emissions, outer)
    if not inner:
        return bool(value)
    return any(getattr(each, inner, None) for each in (value if isinstance(value, tuple) else [value]))


def _declared_over(tested: Sequence[Tested]) -> Iterator[str]:
    """The sample passes, and another unit at the top of its tolerance would not."""
    for own in tested:
        powers = (each for each in own.findings if each.check == "output-power")
        for each, source in product(powers, own.case.sources):
            dbm = declared_maximum(source.declared).conducted_dbm
            is_its_own = each.name in ("", source.mode) and source.band.has(each.frequency_mhz or 0)
            if is_its_own and dbm is not None and each.limit is not None and dbm > each.limit + PRINTED_DB:
                yield f"{source.name} is declared as {decibels(dbm)} dBm, against {decibels(each.limit)} dBm"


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
        far_cm = far_field_cm(horn, mhz)
        if distance.value < far_cm:
            yield f"{name} at {band(mhz, mhz)} needs {length(round(far_cm + 0.05, 1))}"


def _printable_limits(case: Case, finding: Finding) -> list[float]:
    """The limits that a table may rightly show beside a reading. Empty if we hold it to none."""
    if finding.place == CARRIER and finding.reason:
        # The carrier is not judged yet, and the lab may have held it to a section that was not named.
        return []
    held = [] if finding.limit is None else [(finding.limit, finding.limit_detector)]
    # A lab may hold any emission to the general limit, where its section would allow more.
    if finding.place and (general := general_limit(case, finding.frequency_mhz or 0)):
        held.append((general.db, general.detector))
    limits = [db for db, _ in held]
    if finding.detector == PEAK and finding.limit_detector != QUASI_PEAK:
        # A peak is printed against its own limit or against the average's, whichever of them we use.
        above_db = case.constants("measurement")["peak_above"].value
        limits += [db - above_db if detector == PEAK else db + above_db for db, detector in held]
    return limits


def _differences(case: Case, finding: Finding) -> Iterator[str]:
    """A table may give level and limit at the distance of the test or at ours, and a margin either way."""
    assert finding.reading
    claimed, level = finding.reading.claimed, finding.reading.level_db
    if claimed is None:
        return
    limits = _printable_limits(case, finding)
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
        if abs(nearest - claim.value) > claim.rounding + ROUNDED_DB:
            yield f"the {what} is given as {claim.text}, and we get {decibels(nearest)}"
