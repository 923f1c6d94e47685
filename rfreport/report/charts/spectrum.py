"""Readings against their limit lines, with the restricted bands."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.emissions.findings import Finding
from rfreport.notation import exact
from rfreport.report.charts.axis import WIDTH, Tick
from rfreport.values.quantities import Band

_LEFT, _RIGHT, _TOP, _BOTTOM, _HEIGHT = 34, WIDTH - 100, 14, 120, 148
_SAMPLES = 100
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
    # An area behind the other traces.
    is_shade: bool = False


# A limit at each frequency. None where it has none.
Line = Callable[[float], float | None]
Points = list[tuple[float, float | None]]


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


def _path(points: Points, x: Callable[[float], float], y: Callable[[float], float]) -> str:
    """Only the corners are drawn."""
    parts, levels = [], [None, *(db for _, db in points), None]
    for (mhz, db), before, after in zip(points, levels, levels[2:], strict=False):
        if db is not None and not before == db == after:
            parts.append(f"{'M' if before is None else 'L'}{x(mhz)} {y(db)}")
    return "".join(parts)


def _round_frequencies(low: float, high: float) -> list[float]:
    if high / low > 3:
        multiples = (1,) if high / low > 1000 else (1, 2, 5)
        return [each * 10.0**decade for decade in range(-3, 7) for each in multiples]
    steps = (each * 10.0**decade for decade in range(-6, 6) for each in (1, 2, 5))
    step = next(each for each in steps if (high - low) / each <= 8)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def spectrum(
    caption: str,
    span: Band,
    findings: Sequence[Finding],
    limits: dict[str, Line],
    edges_mhz: Sequence[float],
    restricted: Sequence[Band] = (),
) -> Spectrum:
    """`edges_mhz` are the frequencies at which a limit may step, so that no narrow band is missed."""
    low, high = span.low_mhz, span.high_mhz
    steps = [min(high, low * (high / low) ** (n / _SAMPLES)) for n in range(_SAMPLES + 1)]
    beside = (mhz * (1 + side) for mhz in edges_mhz for side in (-1e-7, 1e-7))
    steps = sorted({*steps, *filter(span.has, beside)})
    lines = {label: [(mhz, limit(mhz)) for mhz in steps] for label, limit in limits.items()}
    levels = [each.value or 0 for each in findings]
    levels += [db for line in lines.values() for _, db in line if db is not None]
    step = 10 * math.ceil((max(levels) - min(levels) + 20) / 80)
    least, most = step * math.floor((min(levels) - 5) / step), step * math.ceil((max(levels) + 5) / step)

    def x(mhz: float) -> float:
        share = math.log(min(max(mhz, low), high) / low) / math.log(high / low)
        return round(_LEFT + (_RIGHT - _LEFT) * share, 1)

    def y(db: float) -> float:
        return round(_BOTTOM + (_TOP - _BOTTOM) * (db - least) / (most - least), 1)

    traces = []
    if restricted:
        widths = (
            (x(each.low_mhz), round(max(x(each.high_mhz) - x(each.low_mhz), 0.3), 1)) for each in restricted
        )
        boxes = "".join(f"M{left} {_TOP}h{width}V{_BOTTOM}h-{width}z" for left, width in widths)
        sample = f"M{_RIGHT + 10} {_TOP + 2}h16v8h-16z"
        traces.append(Trace("Restricted band", boxes + sample, False, is_shade=True))
    for n, (label, line) in enumerate(lines.items()):
        if path := _path(line, x, y):
            sample = f"M{_RIGHT + 10} {_TOP + 6 + 12 * len(traces)}h16"
            traces.append(Trace(label, path + sample, True, "4 2" if n else "none"))
    for detector, shape in _SHAPES.items():
        points = [
            (x(each.frequency_mhz or low), y(each.value or 0))
            for each in findings
            if each.detector == detector
        ]
        sample_at = (_RIGHT + 18, _TOP + 6 + 12 * len(traces))
        if points:
            path = "".join(f"M{a} {b}{shape}" for a, b in (*points, sample_at))
            traces.append(Trace(detector.capitalize(), path, False))
    scale, unit = (1000, "GHz") if low >= 1000 else (1, "MHz")
    inner = [mhz for mhz in _round_frequencies(low, high) if _LEFT + 22 < x(mhz) < _RIGHT - 22]
    x_ticks = [Tick(x(mhz), exact(mhz / scale, 5)) for mhz in (low, *inner, high)]
    return Spectrum(
        caption,
        f"Frequency ({unit})",
        findings[0].unit,
        x_ticks,
        [Tick(y(db), exact(db)) for db in range(least, most + 1, step)],
        traces,
    )
