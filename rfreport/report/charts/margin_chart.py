"""Every source and group as a share of its limit."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result, severity
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.notation import percent
from rfreport.report import wording
from rfreport.report.charts.axis import WIDTH, LogAxis, Tick, decades
from rfreport.report.tabulate import shortened

_LABEL_WIDTH, _VALUE_WIDTH, _ROW, _TOP, _BOTTOM, _TYPE = 150, 72, 12.5, 13, 16, 8
# With more sources than this, a transmitter is one row and its modes are marks along it.
_MOST_SOURCES = 8
_ROWS_PER_PANEL = 28


class Bar(NamedTuple):
    y: float
    label: str
    is_heading: bool = False
    # None where nothing could be compared.
    x: float | None = None
    marks: Sequence[float] = ()
    value: str = ""
    passes: bool = True


@dataclass(frozen=True)
class Panel:
    """A chart that would not fit one page is drawn as several panels on one scale."""

    width: float
    height: float
    top: float
    bottom: float
    left: float
    limit_x: float
    ticks: list[Tick]
    bars: list[Bar]


def margin_chart(results: Sequence[Result]) -> list[Panel]:
    ratios = [item.tightest.ratio for result in results for item in result.items if item.tightest]
    if not ratios:
        return []
    first, last = decades(min(max(min(ratios) / 1.5, 1e-6), 0.01), min(max(1, *ratios), 1e3))
    axis = LogAxis(first, last, _LABEL_WIDTH, WIDTH - _VALUE_WIDTH)
    bars = [bar for result in results for bar in _bars(result, axis)]
    panels = []
    while bars:
        would_end_in_heading = len(bars) > _ROWS_PER_PANEL and bars[_ROWS_PER_PANEL - 1].is_heading
        count = _ROWS_PER_PANEL - 1 if would_end_in_heading else _ROWS_PER_PANEL
        own = [bar._replace(y=_TOP + _ROW * (n + 0.5)) for n, bar in enumerate(bars[:count])]
        bars = bars[count:]
        bottom = _TOP + _ROW * len(own)
        panels.append(
            Panel(WIDTH, bottom + _BOTTOM, _TOP, bottom, axis.start, axis.at(1), axis.ticks(100, " %"), own)
        )
    return panels


def _bars(result: Result, axis: LogAxis) -> Iterator[Bar]:
    yield Bar(0, shortened(wording.scope(result), 0.6 * WIDTH / _TYPE), is_heading=True)
    rows: list[tuple[str, Sequence[SourceResult | GroupResult]]] = [
        (own.name, [own]) for own in result.sources
    ]
    if len(rows) > _MOST_SOURCES:
        rows = [
            (f"{name} ({len(own)} modes)" if len(own) > 1 else own[0].name, own)
            for name, own in result.by_transmitter.items()
        ]
    for name, items in [*rows, *((group.name, [group]) for group in result.groups if group.effects)]:
        worst, label = max(items, key=severity), shortened(name, (_LABEL_WIDTH - 12) / _TYPE)
        ratios = [item.tightest.ratio for item in items if item.tightest]
        passes = worst.verdict.passes
        if worst.tightest is None:
            yield Bar(0, label, marks=sorted(set(map(axis.at, ratios))), value="not assessed", passes=passes)
            continue
        marks = sorted(set(map(axis.at, ratios))) if len(items) > 1 else []
        value = percent(max(ratios)) + ("" if passes else " (over)")
        yield Bar(0, label, False, axis.at(max(ratios)), marks, value, passes)
