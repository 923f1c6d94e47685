"""A reading's level, and what it comes to at the distance at which all are compared: 47 CFR 15.31(f)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rfreport.declaration.models.emissions import Reading
from rfreport.emissions.standard import Case, Limit
from rfreport.limits.limit_table import Cell
from rfreport.notation import length
from rfreport.sources.source import LIGHT_CM_MHZ
from rfreport.values.quantities import Amount

# Levels and limits are both converted to this distance, as test reports do.
COMMON_M = 3
# Reports print limits to 0.1 dB with a nought added, such as 54.00 for 53.98.
ROUNDED_DB = 0.031
# No text says how near is too near for an antenna of unknown size. A metre, or ten wavelengths, will do.
_FAR_ENOUGH_CM, _FAR_ENOUGH_WAVELENGTHS = 100, 10


class Move(NamedTuple):
    """From the distance of a reading to the common one."""

    db: float
    slope: Cell
    # Why the reading cannot be moved, and so shows nothing.
    fault: str | None


def raised_by(reading: Reading, db: float) -> Reading:
    key = "level" if reading.level else "reading"
    amount = getattr(reading, key)
    return reading.model_copy(update={key: replace(amount, value=amount.value + db), "claimed": None})


def slope_at(case: Case, mhz: float) -> Cell:
    measurement = case.constants("measurement")
    return measurement["low_slope" if mhz < measurement["break"].value else "high_slope"]


def far_field_cm(horn: Amount, mhz: float) -> float:
    """2D²/λ."""
    return 2 * horn.value**2 * mhz / LIGHT_CM_MHZ


def move(case: Case, mhz: float, distance: Amount, horn: Amount | None) -> Move:
    slope, wavelength_cm = slope_at(case, mhz), LIGHT_CM_MHZ / mhz
    nearest_cm = (
        far_field_cm(horn, mhz) if horn else min(_FAR_ENOUGH_CM, _FAR_ENOUGH_WAVELENGTHS * wavelength_cm)
    )
    # Below the break, the steeper slope allows for the near field. Above it, 15.31(f)(1) does not.
    is_below_break = mhz < case.constants("measurement")["break"].value
    nearest_cm = max(nearest_cm, _FAR_ENOUGH_CM if is_below_break else wavelength_cm / (2 * math.pi))
    fault = None
    if distance.value < min(nearest_cm, 100 * COMMON_M):
        fault = f"it was read at {distance}, and the near field reaches {length(round(nearest_cm + 0.05, 1))}"
    return Move(slope.value * math.log10(distance.value / 100 / COMMON_M), slope, fault)


def move_left_by_table(reading: Reading, limits: Sequence[Limit], peak_above_db: float) -> float | None:
    """Where a table prints a level against a limit for another distance, the level is for that distance too.

    Returns the move from there to the common distance, or None if the table shows no such thing.
    """
    claimed, db = reading.claimed, reading.level_db
    if claimed is None:
        return None
    # The limits that this very level is printed against. A reading with its factor may be printed as moved.
    printed = [db + sign * claimed.margin.value for sign in (1, -1)] if claimed.margin else []
    is_printed = abs(claimed.result.value - db) <= 0.1 if claimed.result else bool(reading.level)
    if claimed.limit and is_printed:
        printed.append(claimed.limit.value)
    rounding = ROUNDED_DB + sum(claim.rounding for claim in (claimed.limit, claimed.margin) if claim)
    fitting = [
        moved_db
        for limit in limits
        for moved_db in (0, limit.moved_db)
        for above_db in (0, peak_above_db)
        if any(abs(limit.db + above_db - moved_db - each) <= rounding for each in printed)
    ]
    return max(fitting, default=None)
