"""The words for verdicts and outcomes, shared by every part and by the terminal."""

from collections.abc import Iterable
from typing import NamedTuple

from rfreport.exposure.engine.check import Check
from rfreport.exposure.engine.sums import SumCheck
from rfreport.exposure.judging.result import Result
from rfreport.limits.verdict import PASS, Verdict
from rfreport.report.tabulate import Cell, Row, group
from rfreport.sources.source import Source

APPLICANT = "▲"
RECALLED = "†"
VERDICTS = {
    Verdict.EXEMPT: "Exempt",
    Verdict.COMPLIANT: "Compliant",
    Verdict.EVALUATION_REQUIRED: "Evaluation required",
    Verdict.EXCEEDS: "Exceeds the limit",
}
POPULATIONS = ("general", "occupational")


class LabelledValue(NamedTuple):
    label: str
    value: str


def facts(*pairs: tuple[str, object]) -> list[LabelledValue]:
    """The pairs that have a value. A tuple of values is joined."""
    return [
        LabelledValue(label, ", ".join(value) if isinstance(value, tuple) else str(value))
        for label, value in pairs
        if value
    ]


def supplied(heading: str) -> str:
    """Marks data that came from the applicant (ISO/IEC 17025, 7.8.2.2)."""
    return f"{heading}\xa0{APPLICANT}"


def verdict_cell(verdict: Verdict) -> Cell:
    return Cell(VERDICTS[verdict], "good" if verdict.passes else "bad")


def outcome_cell(check: Check | SumCheck) -> Cell:
    """A figure that cannot give a pass is never called one."""
    if check.outcome == PASS:
        return Cell("Pass", "good") if check.shows else Cell("Within")
    if check.shows:
        return Cell("Exceeds" if check.shows is Verdict.EXCEEDS else "Over", "bad")
    return Cell("Not met", "bad") if check.weight.met else Cell("Over")


def scope(result: Result) -> str:
    """A rule set, with its condition where that has a name."""
    name = result.condition.name
    return result.rule_set.title if name == "default" else f"{result.rule_set.title} ({name})"


def under_conditions(rows_by_result: Iterable[tuple[Result, list[Row]]], several: bool) -> list[Row]:
    shown = []
    for result, rows in rows_by_result:
        if rows and several:
            shown.append(group(f"Condition: {result.condition.name}"))
        shown += rows
    return shown


def worked_title(source: Source, result: Result, several: bool) -> str:
    return f"{source.name} ({result.condition.name})" if several else source.name
