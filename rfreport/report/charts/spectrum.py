"""Readings against their limit line."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.emissions.findings import Finding
from rfreport.notation import exact
from rfreport.report.charts.axis import WIDTH, Tick
from rfreport.values.quantities import Band

_LEFT, _RIGHT, _TOP, _BOTTOM, _HEIGHT = 34, WIDTH - 100, 14, 120, 148
_SAMPLES = 400
_SHAPES = {
    "peak": "m0 -3l3 5.2h-6z",
    "quasi-peak": "m-2.3 -2.3h4.6v4.6h-4.6z",
    "average": "m0 -3.2l3.2 3.2l-3.2 3.2l-3.2 -3.2z",
}


class Trace(NamedTuple):
    label: str
    path: str
    is_limit: bool
    dashes: str = "none"


@dataclass(frozen=True)
class Spectrum:
    caption: str
    x_label: str
    y_label: str
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    traces: list[Trace]
    width: float = WIDTH
    height: float = _HEIGHT
    left: float = _LEFT
    right: float = _RIGHT
    top: float = _TOP
    bottom: float = _BOTTOM


def spectrum(
    caption: str, span: Band, findings: Sequence[Finding], limits: dict[str, Callable[[float], float]]
) -> Spectrum:
    low, high = span.low_mhz, span.high_mhz
    steps = [min(high, low * (high / low) ** (n / _SAMPLES)) for n in range(_SAMPLES + 1)]
    lines = {label: [(mhz, limit(mhz)) for mhz in steps] for label, limit in limits.items()}
    levels = [*(each.value or 0 for each in findings), *(db for line in lines.values() for _, db in line)]
    step = 10 * math.ceil((max(levels) - min(levels) + 20) / 80)
    least, most = step * math.floor((min(levels) - 5) / step), step * math.ceil((max(levels) + 5) / step)

    def x(mhz: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * math.log(mhz / low) / math.log(high / low), 1)

    def y(db: float) -> float:
        return round(_BOTTOM + (_TOP - _BOTTOM) * (db - least) / (most - least), 1)

    traces = []
    for n, (label, line) in enumerate(lines.items()):
        corners = [
            point
            for at, point in enumerate(line)
            if at in (0, _SAMPLES) or not line[at - 1][1] == point[1] == line[at + 1][1]
        ]
        sample = f"M{_RIGHT + 10} {_TOP + 6 + 12 * n}h16"
        traces.append(
            Trace(
                label,
                "M" + "L".join(f"{x(mhz)} {y(db)}" for mhz, db in corners) + sample,
                True,
                "4 2" if n else "none",
            )
        )
    for detector, shape in _SHAPES.items():
        points = [
            (x(each.frequency_mhz or low), y(each.value or 0))
            for each in findings
            if each.reading and each.reading.detector == detector
        ]
        sample_at = (_RIGHT + 18, _TOP + 6 + 12 * len(traces))
        if points:
            path = "".join(f"M{a} {b}{shape}" for a, b in (*points, sample_at))
            traces.append(Trace(detector.capitalize(), path, False))
    scale, unit = (1000, "GHz") if low >= 1000 else (1, "MHz")
    multiples = (1,) if high / low > 1000 else (1, 2, 5)
    round_figures = (each * 10.0**decade for decade in range(-3, 7) for each in multiples)
    inner = [mhz for mhz in round_figures if low < mhz < high and _LEFT + 18 < x(mhz) < _RIGHT - 18]
    x_ticks = [Tick(x(mhz), exact(mhz / scale, 5)) for mhz in (low, *inner, high)]
    return Spectrum(
        caption,
        f"Frequency ({unit})",
        findings[0].unit,
        x_ticks,
        [Tick(y(db), exact(db)) for db in range(least, most + 1, step)],
        traces,
    )
