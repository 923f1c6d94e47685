"""Where a frequency lies, and which limits hold there: 47 CFR 15.205 and 15.209."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rfreport.declaration.models.emissions import MARKER_SHARE
from rfreport.emissions.levels import COMMON_M, slope_at
from rfreport.emissions.standard import CARRIER, ELSEWHERE, HARMONIC, MASK, RESTRICTED, Case, Limit, Spot
from rfreport.limits.limit_table import Cell, Piecewise
from rfreport.values.keys import AVERAGE, QUASI_PEAK
from rfreport.values.quantities import Band

# A reading in the section's band is the carrier itself only this near to the declared band.
CARRIER_SHARE = 2.5 * MARKER_SHARE
_TWO_WAYS = (
    'it may be one mode’s fundamental or another’s harmonic, and is over the lower limit. Name the "mode" '
    "of its set"
)


class Place(NamedTuple):
    name: str
    # An emission has to meet only one of them. There are none outside the range of the general limits.
    limits: Sequence[Limit]


def detector_at(mhz: float) -> str:
    """15.209(d)."""
    return AVERAGE if mhz <= 0.09 or 0.11 <= mhz <= 0.49 or mhz > 1000 else QUASI_PEAK


def in_decibels(microvolts: float) -> float:
    return 20 * math.log10(microvolts)


def tabled_limit(case: Case, table: Piecewise, mhz: float) -> Limit | None:
    """From a table of fields in µV/m and their distances. The lower limit holds at an edge."""
    found = []
    for cells in table.rows_in(Band.at(mhz)).values():
        field, distance = cells["field"], cells["distance"]
        moved_db = slope_at(case, mhz).value * math.log10(distance.value / COMMON_M)
        db = in_decibels(field.value * mhz**field.exponent) + moved_db
        found.append(Limit(db, detector_at(mhz), (field, distance), moved_db))
    return min(found, key=lambda each: each.db, default=None)


def general_limit(case: Case, mhz: float) -> Limit | None:
    return tabled_limit(case, case.piecewise("radiated"), mhz)


def restricted_bands(case: Case, within: Band) -> dict[Band, Cell]:
    if "restricted" not in case.standard.tables:
        return {}
    return {band: cells["limits"] for band, cells in case.piecewise("restricted").rows_in(within).items()}


def harmonic_orders(band: Band, mhz: float) -> range:
    """Which harmonics of the band reach this frequency."""
    wide = band.widened(MARKER_SHARE)
    return range(max(2, math.ceil(mhz / wide.high_mhz)), math.floor(mhz / wide.low_mhz) + 1)


def place_of(case: Case, mhz: float, bands: Sequence[Band], carrier_db: Mapping[str, float]) -> Place:
    """`bands` are the declared ones that may have been in use."""
    standard, general = case.standard, general_limit(case, mhz)
    if general is None:
        return Place(ELSEWHERE, ())
    # The edge of a section's band is outside it, since the stricter limit holds there.
    own = [band for band in bands if (edges := case.own_bands[band]) and edges.low_mhz < mhz < edges.high_mhz]
    restricted = {} if own and standard.frees_own_band else restricted_bands(case, Band.at(mhz))
    parents = [band for band in bands if band not in own and harmonic_orders(band, mhz)]
    if own and not restricted:
        limits = min((standard.fundamental(case, band, mhz) for band in own), key=_highest_db)
        if not parents:
            is_carrier = any(band.widened(CARRIER_SHARE).has(mhz) for band in own)
            return Place(CARRIER if is_carrier else MASK, limits)
        unwanted = standard.unwanted(case, Spot(mhz, parents, parents, False, general, carrier_db))
        return Place(
            HARMONIC, [each._replace(excuse=_TWO_WAYS) for each in min(limits, unwanted, key=_highest_db)]
        )
    general = general._replace(cited=(*general.cited, *restricted.values()))
    limits = standard.unwanted(case, Spot(mhz, bands, parents, bool(restricted), general, carrier_db))
    return Place(RESTRICTED if restricted else HARMONIC if parents else ELSEWHERE, limits)


def _highest_db(limits: Sequence[Limit]) -> float:
    return max(each.db for each in limits)
