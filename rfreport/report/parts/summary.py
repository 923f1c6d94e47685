"""The verdicts at a glance."""

from collections.abc import Iterable
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.exposure.judging.result import Result
from rfreport.limits.verdict import Verdict
from rfreport.notation import margin, percent
from rfreport.report import wording
from rfreport.report.parts.qualifications import verdict_text
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Row, Table, row, table


class Headline(NamedTuple):
    regulator: str
    edition: str
    verdict: str
    passes: bool


def headlines(assessment: Assessment) -> list[Headline]:
    return [
        Headline(
            rules.regulator,
            rules.edition,
            verdict_text(results),
            all(each.verdict.passes for each in results),
        )
        for rules, results in assessment.by_rule_set.items()
    ]


def summary_table(results: Iterable[Result]) -> Table:
    columns = (
        Column("Rule set", TEXT),
        Column("Verdict", WORD),
        Column("Basis", TEXT),
        Column("Worst case", TEXT),
        Column("Share of limit"),
        Column("Margin (dB)"),
    )
    return table(columns, map(_row, results))


def _row(result: Result) -> Row:
    item = result.worst_item
    check = item.tightest
    verdict = Cell(verdict_text([result]), "good" if result.verdict.passes else "bad")
    if check is None:
        basis = "No exemption or evaluation applies" if item.verdict is Verdict.EVALUATION_REQUIRED else None
        basis = "A figure of the input is in doubt" if item.is_in_doubt else basis
        return row(wording.scope(result), verdict, basis, item.name, None, None)
    return row(
        wording.scope(result),
        verdict,
        f"{check.rule.title}, {check.rule.clause}",
        item.name,
        percent(check.ratio),
        margin(check.ratio),
    )
