"""A level probing radar's fundamental, bandwidth and antenna: 47 CFR 15.256; RSS-211."""

import math
from collections.abc import Iterator

from rfreport.declaration.models.emissions import Carrier, Fundamental
from rfreport.declaration.models.transmitter import Measured, Mode
from rfreport.emissions.findings import Case, Finding, Gap
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels, exact
from rfreport.sources.derivation import measured_steps
from rfreport.sources.levels import measured_level
from rfreport.values.quantities import Band
from rfreport.working import Step

Limits = dict[str, Cell]
_ATTACHMENTS = {
    "permanent": "The antenna is permanently attached.",
    "unique-coupling": "The antenna has a unique coupling.",
    "professional": "The device is professionally installed.",
    "standard-connector": "The antenna has a standard connector, so a user could replace it.",
}


def judge(case: Case) -> Iterator[Finding | Gap]:
    table, own = case.tables.piecewise(case.standard.tables["level-radar"]), case.band
    rows = [
        (Band(*edges), dict(zip(table.columns, cells, strict=True)))
        for edges, (_, cells) in zip(table.edges_mhz, table.rows, strict=True)
        if edges[0] <= own.high_mhz and own.low_mhz <= edges[1]
    ]
    if len(rows) != 1:
        why = f"anything, since {own} is not in one of the bands for level radars"
        yield from (Gap(test, why) for test in ("fundamental", "bandwidth", "antenna"))
        return
    ((allowed, limits),) = rows
    yield from _fundamental(case, allowed, limits)
    yield from _bandwidth(case, allowed)
    yield from _antenna(case, limits)


def _fundamental(case: Case, allowed: Band, limits: Limits) -> Iterator[Finding | Gap]:
    fundamental, widths = (
        case.emissions.fundamental,
        case.tables.constants(case.standard.tables["bandwidths"]),
    )
    for detector in ("peak", "average"):
        carrier = getattr(fundamental, detector, None)
        found = None
        if fundamental and carrier:
            found = _eirp(case, fundamental, carrier, allowed, limits[detector])
            yield found
        if found is None or found.reason:
            yield Gap("fundamental", f"the {detector} EIRP", cited=(widths[detector],))


def _eirp(case: Case, fundamental: Fundamental, carrier: Carrier, allowed: Band, limit: Cell) -> Finding:
    widths, is_peak = case.tables.constants(case.standard.tables["bandwidths"]), carrier is fundamental.peak
    least, most = widths["average"].value, widths["peak"].value
    rbw, mhz = carrier.rbw.value if carrier.rbw else least, carrier.frequency.value
    measured = (
        case.emissions.measured_peak
        if is_peak
        else Measured.model_construct(
            reading=carrier.reading, factor=carrier.factor, distance=fundamental.distance
        )
    )
    mode, reason = Mode.model_construct(measured=measured), None
    if not allowed.low_mhz <= mhz <= allowed.high_mhz or not case.band.low_mhz <= mhz <= case.band.high_mhz:
        reason = "it was read outside the band"
    elif not least <= rbw <= (most if is_peak else least):
        reason = f"the resolution bandwidth must be {exact(least)} MHz"
        if is_peak:
            reason += f" to {exact(most)} MHz"
    limit_dbm, steps, note = limit.value, list(measured_steps(mode)), ""
    if is_peak:
        limit_dbm += 20 * math.log10(rbw / most)
        moved = (
            f"{limit.text} + 20 log(frac[{exact(rbw)} MHz][{exact(most)} MHz]) = {decibels(limit_dbm)} dBm"
        )
        steps.append(Step(f"Limit in {exact(rbw)} MHz", moved))
        if rbw > widths["described_above"].value:
            note = "With so wide a resolution bandwidth, the filing must describe the procedure."
    return Finding(
        test="fundamental",
        check="peak-eirp" if is_peak else "average-eirp",
        value=measured_level(mode).eirp_dbm,
        limit=limit_dbm,
        unit="dBm",
        frequency_mhz=mhz,
        reason=reason,
        note=note,
        cited=(limit,),
        steps=steps,
    )


def _bandwidth(case: Case, allowed: Band) -> Iterator[Finding | Gap]:
    test, least = "bandwidth", case.tables.constants(case.standard.tables["bandwidths"])["least"]
    ten_db, occupied = (getattr(case.emissions.bandwidth, name, None) for name in ("ten_db", "occupied"))
    if ten_db is None:
        yield Gap(test, "the 10 dB bandwidth")
    else:
        width = round(ten_db.high_mhz - ten_db.low_mhz, 9)
        yield Finding(
            test=test,
            check="bandwidth",
            value=width,
            limit=least.value,
            unit="MHz",
            is_least=True,
            note=f"10 dB down at {ten_db}.",
            cited=(least,),
        )
        inside = round(min(ten_db.low_mhz - allowed.low_mhz, allowed.high_mhz - ten_db.high_mhz), 9)
        yield Finding(
            test=test,
            check="band-edges",
            value=inside,
            limit=0,
            unit="MHz",
            is_least=True,
            note=f"The band is {allowed}.",
        )
    if case.band.low_mhz < allowed.low_mhz or case.band.high_mhz > allowed.high_mhz:
        yield Gap(test, f"that the transmitter keeps to {allowed}, since it is declared as {case.band}")
    if case.standard.needs_occupied_bandwidth and occupied is None:
        yield Gap(test, "the 99 % bandwidth")


def _antenna(case: Case, limits: Limits) -> Iterator[Finding | Gap]:
    test, antenna = "antenna", case.emissions.antenna
    if antenna and antenna.attachment:
        is_met = antenna.attachment != "standard-connector"
        yield Finding(
            test=test, check="antenna-attachment", is_met=is_met, note=_ATTACHMENTS[antenna.attachment]
        )
    else:
        yield Gap(test, "how the antenna is attached")
    for key, unit, what in (("beamwidth", "°", "the beamwidth"), ("side_lobe", "dB", "the side lobes")):
        if amount := getattr(antenna, key, None):
            yield Finding(
                test=test,
                check=key.replace("_", "-"),
                value=amount.value,
                limit=limits[key].value,
                unit=unit,
                cited=(limits[key],),
            )
        else:
            yield Gap(test, what)
