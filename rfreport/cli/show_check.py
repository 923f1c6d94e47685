"""Results for a terminal."""

import math
from collections.abc import Iterator, Sequence

import click

from rfreport.assessment.assess import Assessment
from rfreport.cli.common import print_table, styled
from rfreport.errors import some
from rfreport.exposure.advice.changes import POWER_NAMES
from rfreport.exposure.advice.headroom import Headroom, headrooms
from rfreport.exposure.engine.check import Check
from rfreport.exposure.engine.sums import SumCheck
from rfreport.exposure.judging.fates import Fact, Fate, facts
from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result, severity
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import farther_out
from rfreport.notation import decibels, length, margin, share
from rfreport.report.tabulate import shortened
from rfreport.report.wording import outcome_cell

# With more modes than this, only each transmitter's worst is shown unless all are asked for.
_MOST_SOURCES = 12


def family(assessments: Sequence[Assessment]) -> None:
    rows = []
    for each in assessments:
        if empty := next((result for result in each.results if not result.sources), None):
            rows.append((each.declaration.model, styled(each.verdict), _scope(empty), "no transmitter", "-"))
            continue
        result = max(each.results, key=lambda result: severity(result.worst_item))
        item = result.worst_item
        failed_standards = [
            own.standard.name
            for own in each.emissions
            if own.verdict is each.verdict and not own.verdict.passes
        ]
        if failed_standards:
            where = (failed_standards[0], "emissions", "-")
        else:
            where = (_scope(result), item.name, _margin(item))
        rows.append((each.declaration.model, styled(each.verdict), *where))
    print_table(("Model", "Verdict", "Worst under", "Worst case", "Margin (dB)"), rows, right=[4])
    click.echo("\nFor one model in detail, add --variant NAME.")


def device(assessment: Assessment, *, in_full: bool) -> None:
    for result in assessment.results:
        click.echo(
            f"{click.style(f'{result.rule_set.title} [{_scope(result)}]', bold=True)}: "
            f"{styled(result.verdict)}"
        )
        judged = {own.name for own in result.sources}
        if others := some(each.name for each in assessment.sources if each.name not in judged):
            click.echo(f"  Not for this market: {others}.")
        sources = list(result.sources)
        if len(sources) > _MOST_SOURCES and not in_full:
            sources = [max(modes, key=severity) for modes in result.by_transmitter.values()]
            click.echo(f"  The worst mode of each transmitter; --all shows all {len(result.sources)}.")
        items: list[SourceResult | GroupResult] = [*sources, *result.groups]
        if in_full:
            click.echo("\n".join(line for item in items for line in _working(item)))
        elif rows := [row for item in items for row in _check_rows(item)]:
            print_table(
                ("Source", "Check", "Value", "Limit", "Unit", "Margin (dB)", "Outcome"), rows, right=[2, 3, 5]
            )
        click.echo()
        found = [*headrooms(result, sources), *(None for _ in result.groups)]
        headings = ("Source", "Verdict", "Margin (dB)", "Greatest power", "Greatest gain", "Least separation")
        if items:
            print_table(headings, list(map(_verdict_row, items, found)), right=[2, 3, 4, 5])
        if advice := assessment.remedies(result):
            click.echo("\n  - ".join(["\n  What would make it pass:", *advice]))
        click.echo()
    if assessment.emissions:
        from rfreport.cli import show_emissions

        show_emissions.show(assessment.emissions, in_full=in_full)
    if in_full:
        click.echo("What became of each written value:")
        fates = map(_fate_row, facts(assessment.declaration, assessment.results))
        print_table(("Of", "Value", "Written at", "Fate"), fates)
        click.echo()
    click.echo(f"{assessment.declaration.model}: {styled(assessment.verdict)}")


def _fate_row(fact: Fact) -> tuple[str, ...]:
    value = " ".join(f"{fact.key}: {shortened(fact.text, 40)}".split()) if fact.text else fact.key
    detail = fact.reason
    if detail and fact.fate is not Fate.REPLACED:
        detail = f"({detail})"
    # The modes are not listed for a mode's own value, since the first column names that mode.
    if not detail and not all(fact.subject.endswith(mode) for mode in fact.modes):
        detail = f"in {some(fact.modes)}"
    return fact.subject, value, str(fact.place or ""), f"{fact.fate} {detail}"


def _scope(result: Result) -> str:
    name = result.condition.name
    return result.rule_set.name if name == "default" else f"{result.rule_set.name}, {name}"


def _margin(item: SourceResult | GroupResult) -> str:
    return margin(item.tightest.ratio) if item.tightest else "-"


def _checks(item: SourceResult | GroupResult) -> list[Check | SumCheck]:
    return list(item.checks.values()) if isinstance(item, SourceResult) else list(item.checks)


def _check_rows(item: SourceResult | GroupResult) -> Iterator[tuple[str, ...]]:
    name = item.name
    for check in _checks(item):
        is_idle_farther_out = check.rule.name == farther_out.NAME and not check.shows
        if check.reason is not None or is_idle_farther_out:
            continue
        figures = (
            (*check.shown, check.unit)
            if isinstance(check, Check)
            else (share(check.ratio), "1", check.rule.unit)
        )
        outcome = outcome_cell(check).text.lower().replace("exceeds", "EXCEEDS")
        yield name, check.rule.name, *figures, margin(check.ratio), outcome
        name = ""


def _working(item: SourceResult | GroupResult) -> Iterator[str]:
    yield f"  {item.name}"
    for check in _checks(item):
        reason = f": {check.reason}" if check.reason else ""
        yield f"    {check.rule.name} ({check.rule.clause}): {check.outcome}{reason}"
        yield from (f"      {step}" for step in check.working())
        found = check.comparison if isinstance(check, Check) else check.total
        if found and found.remark:
            yield f"      {found.remark}"


def _verdict_row(item: SourceResult | GroupResult, found: Headroom | None) -> tuple[str, ...]:
    first = (item.name, styled(item.verdict), _margin(item))
    if found is None:
        return (*first, "", "", "")
    key, power_dbm, gain_dbi, separation_cm, *_ = found
    power = gain = "-"
    if key is not None and power_dbm is not None:
        power = f"{decibels(power_dbm)} dBm {POWER_NAMES[key].split()[0]}"
    if gain_dbi is not None:
        gain = "no limit" if math.isinf(gain_dbi) else f"{decibels(gain_dbi)} dBi"
    return (*first, power, gain, "-" if separation_cm is None else length(separation_cm))
