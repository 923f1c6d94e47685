"""Duty cycles and other shares."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from rfreport.arithmetic import from_db
from rfreport.errors import listed
from rfreport.notation import exact
from rfreport.values import grammar, units
from rfreport.values.numbers import BadValueError, normalise
from rfreport.values.units import find_unit

_HINT = 'Write a share such as "25 %", "1/4", "1:4" or "2.5 ms / 15 ms".'
_OUT_OF = re.compile(r"[/:]|(?: on)? (?:in |out of )?(?:every|each|per|in|of) ", re.IGNORECASE)
_ON_AND_OFF = re.compile(r"(.+?) on ?[,/;]? ?(?:and )?([0-9].*?) off", re.IGNORECASE)
# With this many periods in the averaging time, a part of one adds under 0.005 dB.
_MANY_PERIODS = 1000
# A period this short fits `_MANY_PERIODS` times into the shortest averaging time of any rule set.
_NEGLIGIBLE_PERIOD_S = 0.01

Cycle = tuple[float, float]


@dataclass(frozen=True)
class Share:
    fraction: float
    # Time on air and period, in seconds, of each cycle. One that is fast and stands alone is left out.
    cycles: tuple[Cycle, ...] = ()

    def __str__(self) -> str:
        percent = f"{exact(100 * self.fraction, 4)} %"
        if len(self.cycles) > 1:
            # How far cycles can line up depends on their times on air too.
            timings = (f"{exact(on_s, 4)} s in {exact(period_s, 4)} s" for on_s, period_s in self.cycles)
            return f"{percent}, {listed(timings)}"
        return percent + "".join(f", period {exact(period_s, 4)} s" for _, period_s in self.cycles)

    def worst_in(self, window_s: float) -> float:
        """The most of a window that the source can be on air, however its cycles line up.

        A factor with no period is taken to hold within each time on air.
        """
        if not self.cycles:
            return self.fraction
        plain = self.fraction / math.prod(on_s / period_s for on_s, period_s in self.cycles)
        slowest_first = sorted(self.cycles, key=lambda cycle: cycle[1], reverse=True)
        # Leaving a cycle out can only add time, so each of these is a bound. The least is the best.
        on_air_s = min(_most_on_air_s(slowest_first[n:], window_s) for n in range(len(slowest_first)))
        worst = plain * on_air_s / window_s
        has_many_periods = window_s / slowest_first[-1][1] >= _MANY_PERIODS
        is_as_declared = math.isclose(
            worst, self.fraction, rel_tol=1 / _MANY_PERIODS if has_many_periods else 1e-9
        )
        return self.fraction if is_as_declared else min(worst, 1.0)


def _on_air_s(cycle: Cycle, stretch_s: float) -> float:
    """The time on air within a stretch of time that opens just as the cycle comes on air."""
    on_s, period_s = cycle
    whole, rest_s = divmod(stretch_s, period_s)
    return whole * on_s + min(on_s, rest_s)


def _most_on_air_s(cycles: Sequence[Cycle], window_s: float) -> float:
    """An upper bound on the time for which all the cycles are on at once.

    Each cycle cuts what the earlier ones left into shorter stretches. It may meet each stretch in its worst
    phase, so only their number, their total length and the length of the longest are kept.
    """
    count, total_s, longest_s = 1, window_s, window_s
    for cycle in cycles:
        on_s, period_s = cycle
        # Every stretch but the first can open with a time on air for which it has not had to wait.
        unwaited_s = min(total_s, (count - 1) * on_s)
        by_total_s = unwaited_s + _on_air_s(cycle, total_s - unwaited_s)
        by_longest_s = count * _on_air_s(cycle, longest_s)
        # A stretch meets each time on air that begins in it, or less than `on_s` before it.
        count = min(
            count * math.ceil((longest_s + on_s) / period_s),
            count + math.floor((total_s + count * on_s) / period_s),
        )
        total_s, longest_s = min(by_total_s, by_longest_s), min(longest_s, on_s)
    return total_s


@lru_cache(maxsize=8192)
def read_share(text: str) -> Share:
    text = grammar.UPPER_BOUND.sub("", normalise(text))
    said_twice = re.fullmatch(r"(.+?) ?(?:\((.+)\)|= ?(.+))", text)
    if said_twice and not re.search("[0-9]", said_twice[2] or said_twice[3]):
        hint = 'Give the most that it may be, and put the reason under "duty_basis".'
        raise BadValueError("holds words that may change what it means.", hint)
    share = _share(said_twice[1] if said_twice else text)
    if not 1e-12 <= share.fraction <= 1:
        raise BadValueError("is not above 0 % and at most 100 %.", _HINT)
    if not said_twice:
        return Share(share.fraction, _that_matter(share.cycles))
    again = _share(said_twice[2] or said_twice[3])
    if abs(again.fraction / share.fraction - 1) > 0.012:
        raise BadValueError(f"disagrees with itself: the first is {share}.", "Keep the right one.")
    return Share(share.fraction, _that_matter(share.cycles) or _that_matter(again.cycles))


def _that_matter(cycles: tuple[Cycle, ...]) -> tuple[Cycle, ...]:
    """A fast cycle averages out, unless it can line up with another."""
    is_lone_and_fast = len(cycles) == 1 and cycles[0][1] <= _NEGLIGIBLE_PERIOD_S
    return () if is_lone_and_fast else cycles


def _share(text: str) -> Share:
    if len(factors := re.split(r" ?[×x*·] ?(?=[0-9.-])", text)) > 1:
        return _product(factors)
    if times := _ON_AND_OFF.fullmatch(text):
        on_s, off_s = (grammar.read_amount(each, units.TIME) for each in times.groups())
        return _cycle(on_s, on_s + off_s)
    part, *rest = (grammar.read_term(side, _HINT) for side in _OUT_OF.split(text, maxsplit=1))
    number = float(part.number)
    if rest:
        return _quotient(part, rest[0])
    unit = find_unit(part.unit_text, ("%", "dB"))
    if unit == "%":
        return Share(number / 100)
    if unit == "dB" and number <= 0:
        return Share(from_db(number))
    if not part.unit_text and 0 < number <= 1:
        readings = f"{exact(number)} % or {exact(100 * number)} %"
        raise BadValueError(f"has no unit, and may mean {readings}.", f"Write {readings}.")
    raise BadValueError("is not a share." if part.unit_text else "has no unit.", _HINT)


def _product(factors: list[str]) -> Share:
    """Duty factors that hold together, or a pulse's width times its rate."""
    rates = [each for each in factors if re.search(r"(?i)(hz|pps|/s)$", each)]
    widths = [each for each in factors if re.fullmatch(r"(?i)[0-9.,e -]+[mun]?s(ec)?", each)]
    shares = [_share(each) for each in factors if each not in (*rates, *widths)]
    if rates or widths:
        if not len(rates) == len(widths) == 1:
            raise BadValueError("needs one pulse width and one rate.", 'Write it as "2 µs × 1 kHz".')
        rate_hz = 1e6 * grammar.read_amount(re.sub(r"(?i)(pps|/s)$", "Hz", rates[0]), units.FREQUENCY)
        shares.append(_cycle(grammar.read_amount(widths[0], units.TIME), 1 / rate_hz))
    if not all(0 < share.fraction <= 1 for share in shares):
        raise BadValueError("has a factor that is not above 0 % and at most 100 %.", _HINT)
    return Share(
        math.prod(share.fraction for share in shares),
        tuple(cycle for share in shares for cycle in share.cycles),
    )


def _quotient(part: grammar.ValueTerm, whole: grammar.ValueTerm) -> Share:
    if not part.unit_text and not whole.unit_text:
        if not (part.number > 0 and float(whole.number) > 0):
            raise BadValueError("is not a share.", _HINT)
        return Share(float(part.number) / float(whole.number))
    period_s = grammar.settle(whole, units.TIME)
    return _cycle(
        grammar.settle(grammar.ValueTerm(part.number, part.unit_text or whole.unit_text), units.TIME),
        period_s,
    )


def _cycle(on_s: float, period_s: float) -> Share:
    return Share(on_s / period_s, ((on_s, period_s),))


def read_efficiency(text: str) -> Share:
    """An aperture efficiency. No dish is 0.65 % efficient, so here a bare fraction is clear."""
    return read_share(f"{text}/1" if re.fullmatch(r"\s*(0?[.,][1-9][0-9]*|1(\.0*)?)\s*", text) else text)


def read_on_time(text: str) -> Share:
    """The time on air in one pulse train, and the train's length. A bare share would not say how long."""
    share = _share(normalise(text))
    if len(share.cycles) != 1 or not math.isclose(share.fraction, share.cycles[0][0] / share.cycles[0][1]):
        hint = 'Give the time on air and the length of the pulse train: "20 ms / 100 ms".'
        raise BadValueError("does not say over what time it holds.", hint)
    if share.fraction > 1:
        raise BadValueError("is on air for longer than its pulse train.", 'Write it as "20 ms / 100 ms".')
    return share
