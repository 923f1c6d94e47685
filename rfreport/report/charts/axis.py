"""A logarithmic axis."""

import math
from typing import NamedTuple

from rfreport.notation import exact

WIDTH = 490


class Tick(NamedTuple):
    at: float
    label: str


class LogAxis(NamedTuple):
    """Maps 10^first .. 10^last onto start .. end."""

    first: int
    last: int
    start: float
    end: float

    def at(self, value: float) -> float:
        """Where `value` lies. A value beyond the axis is put at the nearer end."""
        decades = min(max(math.log10(max(value, 1e-300)), self.first), self.last) - self.first
        return round(self.start + (self.end - self.start) * decades / (self.last - self.first), 2)

    def ticks(self, scale: float = 1, suffix: str = "") -> list[Tick]:
        steps = (1, 2, 5) if self.last - self.first <= 2 else (1,)
        values = [step * 10.0**decade for decade in range(self.first, self.last) for step in steps]
        return [
            Tick(self.at(value), f"{exact(scale * value)}{suffix}") for value in (*values, 10.0**self.last)
        ]


def decades(low: float, high: float) -> tuple[int, int]:
    first = math.floor(math.log10(low))
    return first, max(first + 1, math.ceil(math.log10(high)))
