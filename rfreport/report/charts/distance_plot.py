"""Exposure against distance, with the limit and the declared separation."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rfreport.exposure.engine.check import Check
from rfreport.exposure.judging.distances import prediction, ratio_at
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.notation import length
from rfreport.report.charts.axis import WIDTH, LogAxis, Tick, decades
from rfreport.report.tabulate import shortened, width_em

_LEFT, _RIGHT, _TOP, _BOTTOM, _HEIGHT = 52, WIDTH - 128, 14, 126, 154
_SAMPLES = 90
_MOST_CURVES = 5
_VARY_WITH_DISTANCE = ("power-density", "loop-field", "erp-threshold", "sar-threshold", "sar-exclusion")
_DASHES = ("none", "5 2", "1.5 1.5", "6 2 1.5 2", "3 4")
_LEGEND_EM = 12
# A distance in cm, and the ratio there.
_Point = tuple[float, float]


class Curve(NamedTuple):
    label: str
    path: str
    dashes: str
    is_sum: bool
    # The curve's point at the declared separation.
    point: tuple[float, float] | None
    legend_y: float


@dataclass(frozen=True)
class Plot:
    caption: str
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    limit_y: float
    separations: list[Tick]
    curves: list[Curve]
    width: float = WIDTH
    height: float = _HEIGHT
    left: float = _LEFT
    right: float = _RIGHT
    top: float = _TOP
    bottom: float = _BOTTOM


class _Series(NamedTuple):
    label: str
    ratios: list[float | None]
    declared: tuple[float, float] | None


def distance_plot(result: Result) -> Plot | None:
    """None where no check of this result varies with distance."""
    worst_modes = {
        name: found for name, modes in result.by_transmitter.items() if (found := _worst_mode(modes))
    }
    if not worst_modes:
        return None
    drawn = sorted(worst_modes.values(), key=lambda pair: -pair[1].ratio)[:_MOST_CURVES]
    x = LogAxis(*_distance_decades(drawn), _LEFT, _RIGHT)
    distances = [10 ** (x.first + (x.last - x.first) * n / _SAMPLES) for n in range(_SAMPLES + 1)]
    series = [
        _Series(
            _label(own),
            [ratio_at(own, check, cm) for cm in distances],
            (own.exposure.distance_cm, check.ratio),
        )
        for own, check in drawn
    ]
    total = _worst_sum(result, worst_modes, distances)
    y = _ratio_axis([each.declared[1] for each in (*series, *total) if each.declared])
    curves = [
        Curve(
            label=shortened(each.label, _LEGEND_EM),
            path=_path(distances, each.ratios, x, y),
            dashes="none" if each in total else _DASHES[(n + len(total)) % len(_DASHES)],
            is_sum=each in total,
            point=_point(each.declared, x, y),
            legend_y=_TOP + 6 + 12 * n,
        )
        for n, each in enumerate((*series, *total))
    ]
    separations = sorted({own.exposure.distance_cm for own, _ in drawn})
    return Plot(
        _caption(result, drawn, len(worst_modes)),
        x.ticks(),
        y.ticks(100, " %"),
        y.at(1),
        _marks(separations, x),
        curves,
    )


def _label(own: SourceResult) -> str:
    """The caption says which mode is drawn, so a long label gives only the transmitter."""
    return own.name if width_em(own.name) <= _LEGEND_EM else own.source.transmitter


def _ratio_axis(at_separation: list[float]) -> LogAxis:
    """Shows the limit with room on both sides, and the declared points unless they are far off."""
    lowest = min(max(min(at_separation) / 2, 1e-6), 0.01)
    highest = min(max(2 * max(at_separation), 10), 1e4)
    return LogAxis(*decades(lowest, highest), _BOTTOM, _TOP)


def _point(declared: tuple[float, float] | None, x: LogAxis, y: LogAxis) -> tuple[float, float] | None:
    return (x.at(declared[0]), y.at(declared[1])) if declared and declared[1] >= 10.0**y.first else None


def _worst_mode(modes: list[SourceResult]) -> tuple[SourceResult, Check] | None:
    candidates = []
    for own in modes:
        check = prediction(own) or own.tightest
        if not check or own.exposure.category == "implant":
            continue
        is_at_declared_separation = check.distance_cm == own.exposure.distance_cm
        if check.rule.name in _VARY_WITH_DISTANCE and is_at_declared_separation:
            candidates.append((own, check))
    return max(candidates, key=lambda pair: pair[1].ratio, default=None)


def _distance_decades(drawn: list[tuple[SourceResult, Check]]) -> tuple[int, int]:
    """Wide enough to show the separation, and where the worst curve crosses the limit."""
    separations = [max(own.exposure.distance_cm, 0.1) for own, _ in drawn]
    crossing = separations[0] * math.sqrt(drawn[0][1].ratio)
    return decades(
        max(min(*separations, crossing) / 1.5, min(separations) / 200, 0.1), 2 * max(*separations, crossing)
    )


def _worst_sum(
    result: Result, worst_modes: dict[str, tuple[SourceResult, Check]], distances: list[float]
) -> list[_Series]:
    groups = [
        [worst_modes[name] for name in group.transmitters]
        for group in result.groups
        if all(prediction(own) for name in group.transmitters for own in result.by_transmitter[name])
    ]
    if not groups:
        return []
    members = max(groups, key=lambda pairs: sum(check.ratio for _, check in pairs))
    terms = [[ratio_at(own, check, cm) for own, check in members] for cm in distances]
    separations = {own.exposure.distance_cm for own, _ in members}
    declared = (min(separations), sum(check.ratio for _, check in members)) if len(separations) == 1 else None
    ratios = [None if None in each else sum(ratio or 0 for ratio in each) for each in terms]
    return [_Series("Sum" if len(result.groups) == 1 else "Worst sum", ratios, declared)]


def _path(distances: list[float], ratios: list[float | None], x: LogAxis, y: LogAxis) -> str:
    """Broken where the rule does not apply, and cut where it leaves the plot."""
    commands, end = [], None
    for (near_cm, near_ratio), (far_cm, far_ratio) in pairwise(zip(distances, ratios, strict=True)):
        if not near_ratio or not far_ratio:
            continue
        if part := _inside((near_cm, near_ratio), (far_cm, far_ratio), y):
            start, stop = (f"{x.at(cm)} {y.at(ratio)}" for cm, ratio in part)
            commands.append(f"L{stop}" if start == end else f"M{start}L{stop}")
            end = stop
    return "".join(commands)


def _inside(first: _Point, second: _Point, y: LogAxis) -> list[_Point]:
    """The ends of a segment after clipping it to the plot. The segment is straight on log-log axes."""
    low, high = 10.0**y.first, 10.0**y.last
    if max(first[1], second[1]) < low or min(first[1], second[1]) > high:
        return []

    def cut(point: _Point) -> _Point:
        if (ratio := min(max(point[1], low), high)) == point[1]:
            return point
        share = math.log(ratio / first[1]) / math.log(second[1] / first[1])
        return first[0] * (second[0] / first[0]) ** share, ratio

    return [cut(first), cut(second)]


def _marks(separations: list[float], x: LogAxis) -> list[Tick]:
    """A label for each declared separation that has room for one."""
    marks: list[Tick] = []
    for cm in separations:
        crowded = any(mark.label and x.at(cm) - mark.at < 70 for mark in marks)
        marks.append(Tick(x.at(cm), "" if crowded else f"declared: {length(cm)}"))
    return marks


def _caption(result: Result, drawn: list[tuple[SourceResult, Check]], transmitters: int) -> str:
    titles = " and ".join(dict.fromkeys(check.rule.title for _, check in drawn))
    condition = "" if result.condition.name == "default" else f" ({result.condition.name})"
    which = (
        "each transmitter" if transmitters <= _MOST_CURVES else f"the {_MOST_CURVES} strongest transmitters"
    )
    modes = f", for the worst mode of {which}" if len(result.sources) > 1 else ""
    return f"{titles}{condition}: share of the limit against distance{modes}."
