"""Digital transmission and frequency hopping systems: 47 CFR 15.247."""

from collections.abc import Iterator, Sequence
from functools import partial

from rfreport.declaration.models.emissions import Channel
from rfreport.emissions import channels, declared, scan
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import (
    BANDWIDTH,
    FUNDAMENTAL,
    HOPPING,
    POWER,
    RADIATED,
    USE,
    Finding,
    Found,
    Gap,
)
from rfreport.emissions.levels import COMMON_M
from rfreport.emissions.standard import Case, Demand, Limit, Spot, Standard
from rfreport.notation import decibels
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common, hopping, output_power
from rfreport.sources.levels import eirp_from_field_dbm, least_gain_dbi
from rfreport.values.keys import DETECTORS, PEAK
from rfreport.values.quantities import Band
from rfreport.working import Step

# From an EIRP in dBm to its field at the common distance.
_FIELD_DB = -eirp_from_field_dbm(0, COMMON_M)
_MAY_BE_ATTENUATED = (
    "it is over the general limit, and is not shown to lie far enough below the carrier. Add peak readings "
    "of it and of the carrier"
)


def _fundamental(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    """The section limits power and no field. A marker on the carrier must still agree with that limit."""
    row = channels.row_of(case, band)
    assert row
    dbi = output_power.highest_gain_dbi(case, [each for each in case.sources if each.band == band])
    dbm, cell = output_power.power_limit(case, row)
    # Any antenna of up to 6 dBi is allowed the full power, so a smaller gain must not lower this bound.
    dbi = max(dbi or 0, case.constants("constants")["gain"].value)
    eirp_dbm = dbm - output_power.reduction(case, row, dbi).db + dbi
    db, excuse = eirp_dbm + _FIELD_DB, "the carrier is stronger than the limit of power allows"
    step = Step(
        "Field of the greatest EIRP", f"{decibels(eirp_dbm)} + {decibels(_FIELD_DB)} = {decibels(db)} dBµV/m"
    )
    return [
        Limit(db, each, (cell,), peak_db=db, excuse=excuse, steps=(step,), needs_peak=False)
        for each in reversed(DETECTORS)
    ]


def _carrier_from_power_db(case: Case) -> float | None:
    """The field of the weakest channel, on the antenna with the least gain."""
    fields = [
        dbm + dbi - source.declared.loss_db + _FIELD_DB
        for channel in case.emissions.channels
        if (dbm := output_power.measured_dbm(case, channel)) is not None
        for source in channels.modes_of(case, channel)
        if (dbi := least_gain_dbi(source.declared)) is not None
    ]
    return min(fields, default=None)


def _unwanted(case: Case, spot: Spot) -> Sequence[Limit]:
    """(d). The proof of the attenuation is "out_of_band". A radiated reading must not contradict it."""
    if spot.is_restricted:
        return [spot.general]
    general, less = spot.general._replace(excuse=_MAY_BE_ATTENUATED), output_power.attenuation(case)
    is_read = PEAK in spot.carrier_db
    carrier_db = spot.carrier_db[PEAK] if is_read else _carrier_from_power_db(case)
    if carrier_db is None:
        return [general]
    db = carrier_db - less.value
    if db <= general.db:
        return [spot.general if is_read else general]
    label = f"Limit below the carrier, {'as read' if is_read else 'from its power and gain'}"
    step = Step(label, f"{decibels(carrier_db)} − {less.text} = {decibels(db)} dBµV/m")
    return [general, Limit(db, PEAK, (less,), excuse="" if is_read else _MAY_BE_ATTENUATED, steps=(step,))]


def _six_db(channel: Channel, row: Row) -> Iterator[Found]:
    assert channel.six_db
    yield Finding(
        test=BANDWIDTH,
        check="bandwidth",
        title="6 dB bandwidth",
        name=channel.mode or "",
        value=channel.six_db.value,
        limit=row.cells["six_db"].value / 1000,
        unit="MHz",
        is_least=True,
        frequency_mhz=channel.frequency.value,
        cited=(row.cells["six_db"],),
    )
    yield channels.inside_the_band(channel, "twenty_db" if channel.twenty_db else "six_db", row.band)


def _bandwidth(case: Case) -> Iterator[Found]:
    on_each = partial(channels.on_each_channel, case, BANDWIDTH)
    if case.emissions.hopping:
        yield from on_each("the 20 dB bandwidth", partial(hopping.bandwidth, case), "twenty_db")
    else:
        yield from on_each("the 6 dB bandwidth", _six_db, "six_db")
        *_, highest = case.piecewise("bands").by_band
        if highest in case.own_bands.values():
            yield Gap(
                BANDWIDTH, f"digital modulation at {highest}, which 47 CFR 15.37(h) has moved to 15.407"
            )
    for channel in case.emissions.channels:
        row = channels.row_of(case, Band.at(channel.frequency.value))
        if row and channel.twenty_db and not (channel.six_db or case.emissions.hopping):
            yield channels.inside_the_band(channel, "twenty_db", row.band)
        if channel.six_db and channel.twenty_db and channel.six_db.value > channel.twenty_db.value:
            yield Gap(
                BANDWIDTH, f"the bandwidth at {channel.frequency}, since it is wider at 6 dB than at 20 dB"
            )
    yield from channels.keeps_to_the_bands(case)


def _use(case: Case) -> Iterator[Found]:
    if case.emissions.point_to_point:
        yield from declared.fixed_link(case)


STANDARD = Standard(
    name="fcc-15.247",
    regulator=NAME,
    edition="47 CFR 15.247",
    demands=common.MAINS_AND_ANTENNA
    | {
        FUNDAMENTAL: Demand(
            "47 CFR 15.247(b), (d)",
            "The section limits conducted power, and no field strength. The carrier’s readings give the "
            "level from which other emissions are attenuated, and must agree with the greatest EIRP that it "
            "allows.",
        ),
        POWER: Demand(
            "47 CFR 15.247(b) to (e)",
            "The conducted power of all antennas together must keep to its limit, and so must the power "
            "in any 3 kHz of a digital system. Gain above 6 dBi lowers both. Outside the band, any 100 "
            "kHz must lie 20 dB below the strongest inside, or 30 dB if the power is an average.",
            output_power.judge,
        ),
        HOPPING: Demand(
            "47 CFR 15.247(a)(1)",
            "The system must hop over enough channels, which lie far enough apart, and stay on none too "
            "long. That its order is pseudorandom, and that it uses each channel equally, is not "
            "assessed here.",
            hopping.judge,
        ),
        RADIATED: Demand(
            "47 CFR 15.247(d), 15.205, 15.209",
            "Outside the restricted bands, an emission must keep to the general limits, or lie 20 dB below "
            f"the carrier, or 30 dB if the power is an average. {common.IN_RESTRICTED_BANDS}",
        ),
        BANDWIDTH: Demand(
            "47 CFR 15.247(a), 15.215(c)",
            "The 6 dB bandwidth of a digital system must be at least 500 kHz, and the 20 dB bandwidth of a "
            "hopping channel at most that of its band. Either must lie inside the band.",
            _bandwidth,
        ),
        USE: Demand("47 CFR 15.247(c)(1)(iii)", declared.FIXED_LINK_WORDS, _use),
    },
    tables=common.TABLES
    | {"bands": "fcc-15.247-digital", "hopping": "fcc-15.247-hopping", "constants": "fcc-15.247-constants"},
    keys=(
        *(*common.KEYS, "power_method", "point_to_point", "hopping"),
        *(f"channels.{key}" for key in ("power", "average_power", "density", "six_db", "out_of_band")),
    ),
    own_band=channels.band_of_section,
    fundamental=_fundamental,
    unwanted=_unwanted,
    channels=channels.bottom_middle_and_top,
    needs_fundamental=False,
    ranges=scan.band_edges_and_harmonics,
)
