"""Duty cycles in their worst window, against a simulation that tries the phases."""

import itertools
import math
import random

import pytest

from rfreport.values.shares import read_share


def simulated(cycles, phases, window):
    """The worst share of any window, tick by tick."""
    ticks = range(math.lcm(*(period for _, period in cycles)) + window)
    pairs = list(zip(cycles, phases, strict=True))
    on_air = (all((tick + phase) % period < on for (on, period), phase in pairs) for tick in ticks)
    sums = [0, *itertools.accumulate(on_air)]
    return max(end - start for start, end in zip(sums, sums[window:], strict=False)) / window


@pytest.mark.parametrize("seed", range(200))
def test_no_phases_give_more_than_the_bound(seed):
    draw = random.Random(seed)
    periods = [draw.randint(2, most) for most in draw.sample([5, 9, 16, 40], draw.randint(1, 3))]
    cycles, window = [(draw.randint(1, period), period) for period in periods], draw.randint(1, 90)
    every = list(itertools.product([0], *map(range, periods[1:])))
    worst = max(simulated(cycles, phases, window) for phases in draw.sample(every, min(len(every), 25)))
    # With ticks of a millisecond the cycles are fast ones, which can line up with each other too.
    unit, tick_s = draw.choice([("s", 1), ("ms", 0.001)]) if len(cycles) > 1 else ("s", 1)
    text = " × ".join(f"{on} {unit} / {period} {unit}" for on, period in cycles)
    bound = read_share(text).worst_in(window * tick_s)
    assert worst - 1e-9 <= bound <= 1
    assert read_share(f"{text} × 50 %").worst_in(window * tick_s) == pytest.approx(bound / 2)
    if len(cycles) == 1:
        assert bound == pytest.approx(worst)


@pytest.mark.parametrize(
    ("text", "on_air_s"),
    [
        ("30 s / 300 s × 60 s / 3600 s", 30),
        ("60 s / 3600 s × 30 s / 300 s", 30),
        ("1 ms / 10 ms × 60 s / 3600 s", 6),
        # The one burst of an hour fits into one time on air of the fast cycle.
        ("5 ms / 10 ms × 4 ms / 3600 s", 0.004),
        ("2 µs × 1 kHz × 20 ms / 100 ms", 360 * 0.002 * 0.2),
        ("50 % × 60 s / 3600 s", 30),
        ("2.5 ms / 10 ms", 90),
    ],
)
def test_the_bound_is_tight_for_usual_timings(text, on_air_s):
    assert read_share(text).worst_in(360) == pytest.approx(on_air_s / 360)


def test_a_share_prints_its_periods():
    assert str(read_share("30 s / 300 s")) == "10 %, period 300 s"
    assert str(read_share("30 s / 300 s × 1 min / 50 min")) == "0.2 %, 30 s in 300 s and 60 s in 3000 s"
