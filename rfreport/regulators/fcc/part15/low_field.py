"""Any use at a low field strength, and fixed links at 24 GHz: 47 CFR 15.249."""

from collections.abc import Iterator, Sequence
from functools import partial

from rfreport.emissions import channels, declared, scan, stability
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import (
    ANTENNA,
    BANDWIDTH,
    FUNDAMENTAL,
    RADIATED,
    STABILITY,
    USE,
    Finding,
    Found,
    Gap,
)
from rfreport.emissions.places import detector_at, in_decibels
from rfreport.emissions.standard import Case, Demand, Limit, Spot, Standard
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common, harmonics
from rfreport.sources.levels import least_gain_dbi
from rfreport.values.keys import AVERAGE
from rfreport.values.quantities import Band


def _is_link(case: Case) -> bool:
    """(b)."""
    return bool(case.emissions.point_to_point) and _link_band(case).holds(case.band)


def _link_band(case: Case) -> Band:
    return Band(case.constants("constants")["link_from"].value, case.piecewise("bands").range.high_mhz)


def _fundamental(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    """At 902-928 MHz the limit is a quasi-peak value (15.35(a)), so pulses earn nothing there."""
    row, figures = channels.row_of(case, band), case.constants("constants")
    assert row
    if not (_is_link(case) and _link_band(case).has(mhz)):
        return [harmonics.of_millivolts(row.cells["fundamental"], detector_at(mhz))]
    average, peak = (harmonics.of_millivolts(figures[name], AVERAGE) for name in ("link_field", "link_peak"))
    return [average._replace(peak_db=peak.db, cited=(*average.cited, *peak.cited))]


def _harmonic(case: Case, spot: Spot, row: Row) -> Limit:
    if spot.is_restricted and not harmonics.is_freed(row, spot.mhz):
        return spot.general
    return Limit(in_decibels(row.cells["harmonic"].value), AVERAGE, (row.cells["harmonic"],))


def _stability(case: Case) -> Iterator[Found]:
    if _is_link(case):
        yield from stability.judge(case, "point_to_point")
    elif case.emissions.stability:
        yield Gap(STABILITY, "the frequency stability", "The section sets a tolerance only for fixed links.")


def _antenna(case: Case) -> Iterator[Found]:
    """(b)(3)."""
    yield from declared.attachment(case)
    if not _is_link(case):
        return
    gain, beamwidth = (case.constants("constants")[name] for name in ("link_gain", "link_beamwidth"))
    gains = [least_gain_dbi(each.declared) for each in case.sources]
    dbi = None if None in gains else min(each for each in gains if each is not None)
    angle = case.emissions.antenna and case.emissions.antenna.beamwidth
    judged = partial(Finding, test=ANTENNA)
    if angle and (dbi is None or dbi < gain.value):
        title = "Beamwidth, in the wider plane"
        yield judged(
            check="beamwidth",
            title=title,
            value=angle.value,
            limit=beamwidth.value,
            unit="°",
            cited=(beamwidth,),
        )
    elif dbi is None:
        yield Gap(ANTENNA, "the gain or the beamwidth")
    else:
        yield judged(
            check="antenna-gain",
            title="Gain",
            value=dbi,
            limit=gain.value,
            unit="dBi",
            is_least=True,
            cited=(gain,),
        )


def _use(case: Case) -> Iterator[Found]:
    if _is_link(case):
        yield from declared.fixed_link(case)
    elif case.emissions.point_to_point:
        yield Gap(USE, "the use as a fixed link", f"It earns nothing outside {_link_band(case)}.")


STANDARD = Standard(
    name="fcc-15.249",
    regulator=NAME,
    edition="47 CFR 15.249",
    demands=common.MAINS
    | {
        FUNDAMENTAL: Demand(
            "47 CFR 15.249(a), (b), (e)",
            "The fundamental must keep to the limit of its band. That is a quasi-peak value at 902 to "
            "928 MHz, and elsewhere an average, with a peak at most 20 dB higher. A fixed link at 24.05 to "
            "24.25 GHz may reach 2500 mV/m.",
        ),
        RADIATED: Demand(
            "47 CFR 15.249(a), (d), 15.205, 15.209",
            "Harmonics must keep to the limit of the band. Other emissions must be 50 dB below the "
            f"fundamental, or keep to the general limits. {common.IN_RESTRICTED_BANDS} The second and third "
            "harmonics of 24 GHz keep their own limit.",
        ),
        BANDWIDTH: Demand(
            "47 CFR 15.215(c)",
            "The 20 dB bandwidth must lie inside the band.",
            channels.twenty_db_in_the_band,
        ),
        STABILITY: Demand(
            "47 CFR 15.249(b)(2)",
            f"The carrier of a fixed link must keep within ±0.001 % {stability.CONDITIONS_WORDS}",
            _stability,
        ),
        ANTENNA: Demand(
            "47 CFR 15.203, 15.249(b)(3)",
            f"{declared.ATTACHMENT_WORDS} That of a fixed link must have 33 dBi, or a beam of at most 3.5°.",
            _antenna,
        ),
        USE: Demand("47 CFR 15.249(b)", declared.FIXED_LINK_WORDS, _use),
    },
    tables=common.TABLES | {"bands": "fcc-15.249-fields", "constants": "fcc-15.249-constants"},
    keys=(*common.KEYS, "point_to_point", "stability", "antenna.beamwidth"),
    own_band=channels.band_of_section,
    fundamental=_fundamental,
    unwanted=partial(harmonics.unwanted, of_harmonic=_harmonic),
    channels=channels.bottom_middle_and_top,
    ranges=scan.band_edges_and_harmonics,
)
