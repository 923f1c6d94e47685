"""How much worse a figure would make a row. It goes by dimension and size alone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from rfreport.doubts import UNBOUNDED
from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.frequencies import bands_of
from rfreport.tables.audit.taken import Taken
from rfreport.tables.figures import Dimension, Figure
from rfreport.tables.texts import ROUNDING_DB
from rfreport.values import quantities
from rfreport.values.numbers import BadValueError

# Figures of these dimensions are alternatives to each other, so only the greatest stake among them counts.
_ALIKE = {
    Dimension.RADIATED: Dimension.POWER,
    Dimension.FIELD: Dimension.POWER,
    Dimension.LOOSE: Dimension.POWER,
    Dimension.PER_CHAIN: Dimension.COUNT,
}
# A frequency this far below the declared band is a width or a spacing; one this near to it is its name.
_WIDTH_SHARE, _NEAR_SHARE = 0.1, 0.2
# Below this frequency a field falls twice as steeply with distance: 40 dB a decade.
_STEEP_BELOW_MHZ = 30
# A bare number farther above the level is taken to be something else.
_MOST_LOOSE_DB = 10


@dataclass(eq=False)
class Audited:
    """One mode or reading. What it came to is worked out only if some figure has to be set against it."""

    entry: Entry
    work_out: Callable[[], Taken]

    @cached_property
    def taken(self) -> Taken:
        return self.work_out()


def stakes_of(figures: Sequence[Figure], taken: Taken) -> list[tuple[Figure, float]]:
    """Those figures of one text that would each add to the row, and by how many dB."""
    found: dict[Dimension, tuple[Figure, float]] = {}
    for figure in figures:
        kind, stake_db = _ALIKE.get(figure.dimension, figure.dimension), _stake_db(figure, taken)
        if stake_db <= ROUNDING_DB:
            continue
        first, earlier_db = found.get(kind, (figure, 0.0))
        if kind is Dimension.DECIBELS:
            found[kind] = first, earlier_db + stake_db
        elif stake_db > earlier_db:
            found[kind] = figure, stake_db
    return list(found.values())


def _stake_db(figure: Figure, taken: Taken) -> float:
    if figure.dimension is Dimension.FREQUENCY:
        return 0 if taken.has_own_frequency or not _is_elsewhere(figure, taken) else UNBOUNDED
    if figure.dimension is Dimension.DUTY and taken.is_reading:
        # The average of a signal that is on for part of the time reads low by that much.
        return -figure.db if Dimension.DUTY in taken.db else 0
    if figure.dimension not in taken.db:
        return 0
    stake_db = figure.db - taken.db[figure.dimension]
    if figure.dimension is Dimension.LOOSE and stake_db > _MOST_LOOSE_DB:
        return 0
    if figure.dimension is Dimension.DISTANCE and stake_db > 0:
        is_steep = any(band.low_mhz < _STEEP_BELOW_MHZ for band in bands_of(taken.frequency))
        return 2 * stake_db if is_steep else stake_db
    return stake_db


def _is_elsewhere(figure: Figure, taken: Taken) -> bool:
    try:
        band = quantities.read_band(figure.text)
    except BadValueError:
        return False
    declared = bands_of(taken.frequency)
    if not declared or band.high_mhz < _WIDTH_SHARE * min(each.low_mhz for each in declared):
        return False
    low, high = band.low_mhz * (1 - _NEAR_SHARE), band.high_mhz * (1 + _NEAR_SHARE)
    return not any(low <= each.high_mhz and each.low_mhz <= high for each in declared)
