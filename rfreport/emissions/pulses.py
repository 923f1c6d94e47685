"""An average worked out from a peak and the time on air: 47 CFR 15.35(c)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rfreport.emissions.places import harmonic_orders
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels, exact
from rfreport.values.quantities import Band
from rfreport.working import Step

# The skirts of a carrier are taken to reach this share of its frequency, as from 2402 down to 2310 MHz.
_SKIRT_SHARE = 0.04


class Pulses(NamedTuple):
    db: float
    window: Cell
    step: Step


def pulses_of(case: Case) -> Pulses | None:
    if not (case.emissions.on_time and "on_time" in case.standard.keys):
        return None
    window = case.constants("channels")["window"]
    on_ms, train_ms = (min(1000 * seconds, window.value) for seconds in case.emissions.on_time.cycles[0])
    db = 20 * math.log10(on_ms / train_ms)
    formula = (
        f"peak + 20 log(frac[{exact(on_ms, 6)} ms][{exact(train_ms, 6)} ms]) = peak − {decibels(-db)} dB"
    )
    return Pulses(db, window, Step("Average from the peak, 15.35(c)", formula))


def is_keyed(mhz: float, bands: Sequence[Band]) -> bool:
    """Whether an emission comes and goes with the carrier. That of a clock or a power supply does not."""
    return any(band.widened(_SKIRT_SHARE).has(mhz) or harmonic_orders(band, mhz) for band in bands)
