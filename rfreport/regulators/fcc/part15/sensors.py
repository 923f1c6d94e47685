"""Field disturbance sensors: 47 CFR 15.245."""

from collections.abc import Sequence
from functools import partial

from rfreport.emissions import channels, declared, scan
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import BANDWIDTH, FUNDAMENTAL, RADIATED, USE
from rfreport.emissions.standard import Case, Demand, Limit, Spot, Standard
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common, harmonics
from rfreport.values.keys import AVERAGE
from rfreport.values.quantities import Band


def _fundamental(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    """(b)(4): an average, even at 902-928 MHz."""
    row = channels.row_of(case, band)
    assert row
    return [harmonics.of_millivolts(row.cells["fundamental"], AVERAGE)]


def _harmonic(case: Case, spot: Spot, row: Row) -> Limit:
    """(b)(1). A harmonic never gains by falling in a restricted band."""
    own, figures = harmonics.of_millivolts(row.cells["harmonic"], AVERAGE), case.constants("constants")
    if not spot.is_restricted:
        return own
    if spot.mhz < figures["relief_from"].value:
        return spot.general
    cell = figures["indoor" if case.emissions.indoor or harmonics.is_freed(row, spot.mhz) else "other"]
    return min(own, harmonics.of_millivolts(cell, AVERAGE), key=lambda each: each.db)


STANDARD = Standard(
    name="fcc-15.245",
    regulator=NAME,
    edition="47 CFR 15.245",
    demands=common.MAINS_AND_ANTENNA
    | {
        FUNDAMENTAL: Demand(
            "47 CFR 15.245(b)",
            "The fundamental must keep to the average limit of its band, and its peak may be 20 dB higher.",
        ),
        RADIATED: Demand(
            "47 CFR 15.245(b), 15.205, 15.209",
            "Harmonics must keep to the limit of the band. From 17.7 GHz up, those in restricted bands may "
            "reach 25 mV/m if they are the second or third of a 24 GHz sensor, or if the sensor is for "
            "indoors or for doors, and otherwise 7.5 mV/m. Other emissions must be 50 dB below the "
            "fundamental, or keep to the general limits. Otherwise, in a restricted band the general limits "
            "hold. A peak may be 20 dB above an average limit.",
        ),
        BANDWIDTH: Demand(
            "47 CFR 15.215(c)",
            "The 20 dB bandwidth must lie inside the band.",
            channels.twenty_db_in_the_band,
        ),
        USE: Demand(
            "47 CFR 15.245(a), (b)(1)(iii)",
            "The device is a field disturbance sensor, and no perimeter protection system. If it is for a "
            "motor vehicle or an aircraft, it cannot run continuously, or else meets the general limits in "
            "the restricted bands, apart from the second and third harmonics of 24 GHz.",
            declared.conditions_of_use,
        ),
    },
    tables=common.TABLES | {"bands": "fcc-15.245-fields", "constants": "fcc-15.245-unwanted"},
    keys=(*common.KEYS, "indoor", "conditions_of_use"),
    own_band=channels.band_of_section,
    fundamental=_fundamental,
    unwanted=partial(harmonics.unwanted, of_harmonic=_harmonic),
    channels=channels.bottom_middle_and_top,
    ranges=scan.harmonics,
)
