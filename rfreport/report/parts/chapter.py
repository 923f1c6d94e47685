"""One chapter for each rule set."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from rfreport.assessment.assess import Assessment
from rfreport.assessment.rulebook import Rulebook
from rfreport.exposure.advice.headroom import Headroom
from rfreport.exposure.advice.headroom import headrooms as find_headrooms
from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result, severity
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import calculated
from rfreport.notation import decibels, margin
from rfreport.report import wording
from rfreport.report.charts.distance_plot import Plot, distance_plot
from rfreport.report.parts.routes import OtherRoute, Route, routes
from rfreport.report.parts.simultaneous import Sum, simultaneous
from rfreport.report.tabulate import TEXT, WORD, Column, Row, Table, row, table
from rfreport.sources.derivation import SYMBOLS


class Headrooms:
    """The headroom of each source, by argued result. The search is slow, so it runs on first use."""

    def __init__(self, assessment: Assessment) -> None:
        self._results = dict(zip(assessment.argued, assessment.results, strict=True))
        self._found: dict[Result, list[Headroom]] = {}

    def __getitem__(self, argued: Result) -> list[Headroom]:
        if argued not in self._found:
            self._found[argued] = find_headrooms(self._results[argued])
        return self._found[argued]


@dataclass(frozen=True)
class Chapter:
    name: str
    title: str
    routes: list[Route]
    sums: list[Sum]
    other_routes: list[OtherRoute]
    # For the worst condition in which exposure varies with distance.
    plot: Plot | None
    _headroom: Callable[[], Table]

    @property
    def headroom(self) -> Table:
        return self._headroom()


def chapter(
    results: list[Result], headrooms: Headrooms, book: Rulebook, *, concise: bool, in_full: bool
) -> Chapter:
    rule_set = results[0].rule_set
    shown, other_routes = routes(results, book, concise=concise, in_full=in_full)
    sums, other_sums = simultaneous(results, book, in_full=in_full)
    plotted = (result for result in results if not concise and (in_full or _rests_on_distance(result)))
    worst_first = sorted(plotted, key=lambda result: severity(result.worst_item), reverse=True)
    plot = next(filter(None, map(distance_plot, worst_first)), None)
    lines = [*other_routes, *other_sums]
    return Chapter(
        rule_set.name, rule_set.title, shown, sums, lines, plot, partial(headroom_table, results, headrooms)
    )


def _rests_on_distance(result: Result) -> bool:
    return not result.verdict.passes or all(
        any(basis.rule.name in calculated.BY_DISTANCE for basis in own.bases) for own in result.sources
    )


def gain_text(gain_dbi: float | None) -> str | None:
    if gain_dbi is None:
        return None
    return "no limit" if math.isinf(gain_dbi) else decibels(gain_dbi)


def headroom_table(results: list[Result], headrooms: Headrooms) -> Table:
    columns = (
        Column("Source", TEXT),
        Column("Verdict", WORD),
        Column("Margin (dB)"),
        Column("Greatest power (dBm)"),
        Column("Greatest gain (dBi)"),
        Column("Least separation (cm)"),
    )
    rows = [
        (result, [*map(_row, result.sources, headrooms[result]), *map(_group_row, result.groups)])
        for result in results
    ]
    found = [each for result in results for each in headrooms[result]]
    notes = []
    if any(each.power_key for each in found):
        partners = ", with its simultaneous partners counted" if results[0].groups else ""
        notes.append(f"Each figure is how far that one value may go while the source passes{partners}.")
        notes.append("Power includes tune-up and comes before the duty cycle.")
    if any(own.source.declared.chains > 1 for own in results[0].sources):
        notes.append("Gain is that of each antenna, and power that of all chains together.")
    pairs = (
        (own, each) for result in results for own, each in zip(result.sources, headrooms[result], strict=True)
    )
    if any(
        not own.exposure.portable and each.separation_cm is not None and each.separation_cm < 20
        for own, each in pairs
    ):
        notes.append("Under 20 cm, the source would pass as a portable.")
    if any(result.condition.category in ("mobile", "fixed") for result in results):
        notes.append("A device declared mobile or fixed keeps at least 20 cm.")
    if any(each.service_gain_dbi is not None for each in found):
        notes.append("The service limits are applied.")
    return table(columns, wording.under_conditions(rows, len(results) > 1), notes=[" ".join(notes)])


def _row(own: SourceResult, found: Headroom) -> Row:
    has_power = found.power_key and found.power_dbm is not None
    return row(
        own.name,
        wording.verdict_cell(own.verdict),
        own.tightest and margin(own.tightest.ratio),
        f"{SYMBOLS[found.power_key or '']} {decibels(found.power_dbm or 0)}" if has_power else None,
        gain_text(found.gain_dbi),
        None if found.separation_cm is None else f"{found.separation_cm:.1f}",
    )


def _group_row(own: GroupResult) -> Row:
    shown_margin = own.tightest and margin(own.tightest.ratio)
    return row(own.name, wording.verdict_cell(own.verdict), shown_margin, None, None, None)
