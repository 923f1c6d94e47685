"""The form that 47 CFR 15.245 and 15.249 share: a field for the fundamental, and one for its harmonics."""

from collections.abc import Callable, Sequence

from rfreport.emissions import channels
from rfreport.emissions.channels import Row
from rfreport.emissions.places import in_decibels
from rfreport.emissions.standard import Case, Limit, Spot
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels
from rfreport.working import Step

# Only the band at 24 GHz lies above this.
_FREED_ABOVE_MHZ = 20_000


def of_millivolts(cell: Cell, detector: str) -> Limit:
    return Limit(in_decibels(1000 * cell.value), detector, (cell,))


def is_freed(row: Row, mhz: float) -> bool:
    """15.205(d)(8) and (9): the second and third harmonics of the 24 GHz band are not restricted."""
    return row.band.low_mhz > _FREED_ABOVE_MHZ and any(row.band.has(mhz / order) for order in (2, 3))


def unwanted(case: Case, spot: Spot, of_harmonic: Callable[[Case, Spot, Row], Limit]) -> Sequence[Limit]:
    if rows := [row for band in spot.parents if (row := channels.row_of(case, band))]:
        return [min((of_harmonic(case, spot, row) for row in rows), key=lambda each: each.db)]
    attenuation, carrier_db = (
        case.constants("constants")["attenuation"],
        spot.carrier_db.get(spot.general.detector),
    )
    if spot.is_restricted or carrier_db is None or carrier_db - attenuation.value <= spot.general.db:
        return [spot.general]
    db = carrier_db - attenuation.value
    step = Step(
        "Limit below the fundamental", f"{decibels(carrier_db)} − {attenuation.text} = {decibels(db)} dBµV/m"
    )
    return [Limit(db, spot.general.detector, (attenuation,), steps=(step,))]
