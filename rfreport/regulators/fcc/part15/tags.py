"""Readers of tags at 13.56 MHz: 47 CFR 15.225."""

from collections.abc import Iterator, Sequence
from functools import partial

from rfreport.emissions import channels, general, scan, stability
from rfreport.emissions.findings import BANDWIDTH, FUNDAMENTAL, RADIATED, STABILITY
from rfreport.emissions.places import tabled_limit
from rfreport.emissions.standard import Case, Demand, Limit, Standard
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common
from rfreport.values.quantities import Band


def _own_band(case: Case, band: Band) -> Band | None:
    whole = case.piecewise("bands").range
    return whole if whole.meets(band) else None


def _mask(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    """The section names no detector, so that of 15.35(a) holds: quasi-peak."""
    limit = tabled_limit(case, case.piecewise("bands"), mhz)
    assert limit
    return [limit]


def _centre(case: Case) -> Band:
    rows = case.piecewise("bands").by_band
    return max(rows, key=lambda band: rows[band]["field"].value)


def _carrier(case: Case) -> dict[Band, str]:
    """A marker on the mask must not stand for the carrier, so it is sought inside the centre of the mask."""
    centre = _centre(case)
    if not centre.meets(case.band):
        return channels.each_band_once(case)
    return {centre.widened(-1e-6): f"in {centre}"}


def _sides(case: Case) -> Iterator[Band]:
    whole, centre = case.piecewise("bands").range, _centre(case)
    yield from (Band(whole.low_mhz, centre.low_mhz), Band(centre.high_mhz, whole.high_mhz))
    yield from scan.harmonics(case)


STANDARD = Standard(
    name="fcc-15.225",
    regulator=NAME,
    edition="47 CFR 15.225",
    demands=common.MAINS_AND_ANTENNA
    | {
        FUNDAMENTAL: Demand(
            "47 CFR 15.225(a) to (c)",
            "From 13.110 to 14.010 MHz, the carrier and its sidebands must keep to the quasi-peak mask.",
        ),
        RADIATED: Demand("47 CFR 15.225(d), 15.205, 15.209", general.UNWANTED_WORDS),
        BANDWIDTH: Demand(
            "47 CFR 15.215(c)",
            "The 20 dB bandwidth must lie inside the band.",
            channels.twenty_db_in_the_band,
        ),
        STABILITY: Demand(
            "47 CFR 15.225(e)",
            f"The carrier must keep within ±0.01 % {stability.CONDITIONS_WORDS}",
            partial(stability.judge, tolerance="tolerance"),
        ),
    },
    tables=common.TABLES | {"bands": "fcc-15.225-fields"},
    keys=(*common.KEYS, "stability"),
    own_band=_own_band,
    fundamental=_mask,
    channels=_carrier,
    ranges=_sides,
    # 15.205(d)(7).
    frees_own_band=True,
)
