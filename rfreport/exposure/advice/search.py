"""Finds the last step at which something still passes.

Every figure that comes out has been put back through the rules, and so has the step beyond it.
Estimates only choose what to try, so a rule with steps or rounding needs no special case.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from rfreport.arithmetic import round_down, round_up, to_db

STEPS_PER_DB = 100
STEPS_PER_CM = 10
_FARTHEST_STEP = 10**8
# After this many estimates have missed, halving is quicker.
_ESTIMATES = 4


class Trial(NamedTuple):
    passes: bool
    # An estimate of the factor by which exposure could still grow.
    room: float


def _boundary(
    attempt: Callable[[int], Trial],
    estimate: Callable[[int, float], float],
    first: int,
    safest: int,
    boldest: int,
) -> int | None:
    """The boldest passing step, where steps pass on one side of a boundary only. None if none does."""
    direction = 1 if boldest >= safest else -1
    passing, failing, step, tries = safest - direction, boldest + direction, first, 0
    while abs(failing - passing) > 1:
        low, high = sorted((passing, failing))
        step = min(max(step, low + 1), high - 1)
        trial = attempt(step)
        if trial.passes:
            passing = step
        else:
            failing = step
        tries += 1
        if tries > _ESTIMATES:
            low, high = sorted((passing, failing))
            # Distances span many decades and the answer is usually near, so a wide span of them is
            # split at its geometric mean. Only levels in dB have steps below -1.
            is_wide = low >= -1 and high >= 8 * (low + 8)
            step = math.isqrt((low + 8) * high) if is_wide else (low + high) // 2
        else:
            step = direction * math.floor(direction * estimate(step, min(max(trial.room, 1e-30), 1e30)))
    return None if passing == safest - direction else passing


def greatest_db(
    attempt: Callable[[float], Trial], now_db: float, room: float, span_db: tuple[float, float]
) -> float | None:
    """The greatest level in `span_db` that passes, to 0.01 dB. `room` is that of the level now."""

    def estimate(step: float, room: float) -> float:
        return step + STEPS_PER_DB * to_db(room)

    lowest, highest = (round(round_down(end, 2) * STEPS_PER_DB) for end in span_db)
    first = math.floor(estimate(now_db * STEPS_PER_DB, min(max(room, 1e-30), 1e30)))
    found = _boundary(
        lambda step: attempt(step / STEPS_PER_DB), estimate, first, min(lowest, highest), highest
    )
    return None if found is None else found / STEPS_PER_DB


def least_cm(
    attempt: Callable[[float], Trial], *, now_cm: float, room: float, span_cm: tuple[float, float]
) -> float | None:
    """The least distance that passes, to 1 mm. A pass at one distance holds at every larger one."""

    def estimate(step: float, room: float) -> float:
        return max(step, 1) / math.sqrt(room)

    first = math.ceil(estimate(now_cm * STEPS_PER_CM, min(max(room, 1e-30), 1e30)))
    nearest = round(round_up(span_cm[0], 1) * STEPS_PER_CM)
    farthest = max(nearest, round(min(span_cm[1] * STEPS_PER_CM, _FARTHEST_STEP)))
    found = _boundary(lambda step: attempt(step / STEPS_PER_CM), estimate, first, farthest, nearest)
    return None if found is None else found / STEPS_PER_CM
