"""A level probing radar's fundamental, bandwidth and antenna: 47 CFR 15.256; RSS-211."""

import math
import re
from collections.abc import Iterator, Sequence

from rfreport.declaration.models.emissions import MARKER_SHARE, Carrier, Fundamental
from rfreport.declaration.models.transmitter import Measured, Mode
from rfreport.emissions import declared
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import ANTENNA, BANDWIDTH, FUNDAMENTAL, Finding, Found, Gap
from rfreport.emissions.levels import COMMON_M, move
from rfreport.emissions.standard import Case, Limit
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels, exact
from rfreport.sources.derivation import measured_steps
from rfreport.sources.levels import eirp_from_field_dbm, measured_level
from rfreport.values.keys import AVERAGE, PEAK
from rfreport.values.quantities import Band
from rfreport.working import Step

FUNDAMENTAL_WORDS = (
    "On boresight, the fundamental must keep to both the average limit in 1 MHz and the peak limit in 50 MHz."
)
BANDWIDTH_WORDS = "The 10 dB bandwidth must be at least 50 MHz, and must lie inside the band."
ANTENNA_WORDS = (
    "No antenna but the maker’s may be usable, and its beam and side lobes must keep to the "
    "limits of the band."
)
KEYS = (
    *("fundamental", "bandwidth", "conditions_of_use"),
    *("antenna.attachment", "antenna.beamwidth", "antenna.side_lobe"),
)
# A sweep fills its own 10 dB bandwidth, or at least this share of it.
_LEAST_SPAN = 0.8
_SWEPT = re.compile(r"(?i)fm[ /-]?cw|chirp|\blfm\b|\bswe(pt|ep)|frequency.modulated")


def _row(case: Case) -> Row | None:
    rows = case.piecewise("bands").rows_in(case.band)
    return Row(*next(iter(rows.items()))) if len(rows) == 1 else None


def _in_no_band(case: Case, test: str) -> Gap:
    return Gap(test, f"anything, since {case.band} is not in one of the bands for level radars")


def own_band(case: Case, band: Band) -> Band | None:
    """The section's band is far wider than any radar, and an emission elsewhere in it is an unwanted one."""
    row, ten_db = _row(case), case.emissions.bandwidth and case.emissions.bandwidth.ten_db
    if row is None:
        return None
    wide = Band.around([band, ten_db] if ten_db and ten_db.meets(band) else [band]).widened(MARKER_SHARE)
    return Band(max(wide.low_mhz, row.band.low_mhz), min(wide.high_mhz, row.band.high_mhz))


def one_channel(case: Case) -> dict[Band, str]:
    return {case.band.widened(MARKER_SHARE): f"at {case.band}"}


def as_a_field(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    """The limits of EIRP, for a marker on the fundamental among the radiated readings."""
    row, widths, own = _row(case), case.constants("bandwidths"), case.emissions.fundamental
    assert row
    rbw = own.peak.rbw.value if own and own.peak and own.peak.rbw else widths[AVERAGE].value
    field_db, peak_dbm = -eirp_from_field_dbm(0, COMMON_M), _peak_limit_dbm(case, row.cells[PEAK], rbw)
    cited = (row.cells[AVERAGE], row.cells[PEAK])
    return [
        Limit(
            row.cells[AVERAGE].value + field_db, AVERAGE, cited, peak_db=peak_dbm + field_db, needs_peak=False
        )
    ]


def _peak_limit_dbm(case: Case, limit: Cell, rbw_mhz: float) -> float:
    return limit.value + 20 * math.log10(rbw_mhz / case.constants("bandwidths")[PEAK].value)


def fundamental(case: Case) -> Iterator[Found]:
    row, own = _row(case), case.emissions.fundamental
    if row is None:
        yield _in_no_band(case, FUNDAMENTAL)
        return
    for detector in (PEAK, AVERAGE):
        carrier, found = getattr(own, detector, None), None
        if own and carrier:
            found = _eirp(case, own, carrier, row.band, row.cells[detector])
            yield found
        if found is None or found.reason:
            why = f", since {found.reason}" if found else ""
            yield Gap(
                FUNDAMENTAL, f"the {detector} EIRP{why}", cited=(case.constants("bandwidths")[detector],)
            )
    if own and own.peak and own.average and _field_db(own.average) > _field_db(own.peak):
        yield Gap(FUNDAMENTAL, "the peak EIRP, since the average reading is above the peak one")
    if own and own.peak and (fault := _fault_of_chirp(case, own.peak)):
        yield Gap(FUNDAMENTAL, f"the peak EIRP, since {fault}")


def _fault_of_chirp(case: Case, peak: Carrier) -> str | None:
    ten_db = case.emissions.bandwidth and case.emissions.bandwidth.ten_db
    if not (peak.chirp and peak.chirp.span):
        return (
            'a swept signal reads low and its "chirp" is not given'
            if _SWEPT.search(case.description)
            else None
        )
    if ten_db and peak.chirp.span.value < _LEAST_SPAN * ten_db.width_mhz:
        return "its chirp is narrower than its 10 dB bandwidth, and so is corrected too little"
    return None


def _field_db(carrier: Carrier) -> float:
    return round(carrier.reading.value + carrier.factor.value, 9)


def _why_unsound(case: Case, own: Fundamental, carrier: Carrier, allowed: Band) -> str | None:
    widths, mhz, is_peak = case.constants("bandwidths"), carrier.frequency.value, carrier is own.peak
    least, most = widths[AVERAGE].value, widths[PEAK if is_peak else AVERAGE].value
    ten_db = case.emissions.bandwidth and case.emissions.bandwidth.ten_db
    if not (allowed.has(mhz) and case.band.has(mhz)):
        return "it was read outside the band"
    if ten_db and not ten_db.has(mhz):
        return "it was read outside its own 10 dB bandwidth"
    if carrier.rbw and not least <= carrier.rbw.value <= most:
        return f"the resolution bandwidth must be {exact(least)} MHz" + (
            f" to {exact(most)} MHz" if is_peak else ""
        )
    return move(case, mhz, own.distance, own.horn).fault


def _eirp(case: Case, own: Fundamental, carrier: Carrier, allowed: Band, limit: Cell) -> Finding:
    widths, is_peak = case.constants("bandwidths"), carrier is own.peak
    measured = (
        case.emissions.measured_peak
        if is_peak
        else Measured.model_construct(reading=carrier.reading, factor=carrier.factor, distance=own.distance)
    )
    mode = Mode.model_construct(measured=measured)
    limit_dbm, steps, note = limit.value, list(measured_steps(mode)), ""
    if is_peak and carrier.rbw:
        rbw, most = carrier.rbw.value, widths[PEAK].value
        limit_dbm = _peak_limit_dbm(case, limit, rbw)
        moved = (
            f"{limit.text} + 20 log(frac[{exact(rbw)} MHz][{exact(most)} MHz]) = {decibels(limit_dbm)} dBm"
        )
        steps.append(Step(f"Limit in {exact(rbw)} MHz", moved))
        if rbw > widths["described_above"].value:
            note = "With so wide a resolution bandwidth, the filing must describe the procedure."
    return Finding(
        test=FUNDAMENTAL,
        check="peak-eirp" if is_peak else "average-eirp",
        title="Peak EIRP" if is_peak else "Average EIRP",
        value=measured_level(mode).eirp_dbm,
        limit=limit_dbm,
        unit="dBm",
        frequency_mhz=carrier.frequency.value,
        reason=_why_unsound(case, own, carrier, allowed),
        note=note,
        cited=(limit,),
        steps=steps,
    )


def bandwidth(case: Case) -> Iterator[Found]:
    row, least = _row(case), case.constants("bandwidths")["least"]
    ten_db, occupied = (getattr(case.emissions.bandwidth, name, None) for name in ("ten_db", "occupied"))
    if row is None:
        yield _in_no_band(case, BANDWIDTH)
        return
    if ten_db is None:
        yield Gap(BANDWIDTH, "the 10 dB bandwidth")
    else:
        yield Finding(
            test=BANDWIDTH,
            check="bandwidth",
            title="10 dB bandwidth",
            value=ten_db.width_mhz,
            limit=least.value,
            unit="MHz",
            is_least=True,
            note=f"10 dB down at {ten_db}.",
            cited=(least,),
        )
        yield Finding(
            test=BANDWIDTH,
            check="band-edges",
            title="Distance inside the nearer band edge",
            value=round(min(ten_db.low_mhz - row.band.low_mhz, row.band.high_mhz - ten_db.high_mhz), 9),
            limit=0,
            unit="MHz",
            is_least=True,
            note=f"The band is {row.band}.",
        )
    for what, edges in (("10 dB", ten_db), ("99 %", occupied)):
        if edges and not edges.meets(case.band):
            yield Gap(
                BANDWIDTH, f"the {what} bandwidth, since {edges} is not where the transmitter is declared"
            )
    if not row.band.holds(case.band):
        yield Gap(BANDWIDTH, f"that the transmitter keeps to {row.band}, since it is declared as {case.band}")


def bandwidth_with_occupied(case: Case) -> Iterator[Found]:
    yield from bandwidth(case)
    if not getattr(case.emissions.bandwidth, "occupied", None):
        yield Gap(BANDWIDTH, "the 99 % bandwidth")


def antenna(case: Case) -> Iterator[Found]:
    row = _row(case)
    if row is None:
        yield _in_no_band(case, ANTENNA)
        return
    yield from declared.attachment(case)
    for key, unit, title, what in (
        ("beamwidth", "°", "Half-power beamwidth", "the beamwidth"),
        ("side_lobe", "dB", "Side lobes beyond 60°", "the side lobes"),
    ):
        if amount := getattr(case.emissions.antenna, key, None):
            yield Finding(
                test=ANTENNA,
                check=key.replace("_", "-"),
                title=title,
                value=amount.value,
                limit=row.cells[key].value,
                unit=unit,
                cited=(row.cells[key],),
            )
        else:
            yield Gap(ANTENNA, what)


def is_fixed(case: Case) -> Iterator[Found]:
    return declared.is_fixed(case, "that the radar is fixed, and never held in the hand")


def use(case: Case) -> Iterator[Found]:
    yield from declared.conditions_of_use(case, "The verdict holds only where they are met.")
    yield from is_fixed(case)
