"""Sums over simultaneous transmitters, term by term and channel by channel."""

from dataclasses import dataclass

from rfreport.assessment.rulebook import Rulebook
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import INFORMATION
from rfreport.exposure.engine.sums import SumCheck
from rfreport.exposure.judging.channels import by_channel
from rfreport.exposure.judging.distances import joint_distance_cm
from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result
from rfreport.limits.verdict import FAIL
from rfreport.notation import distance_up, share
from rfreport.report import wording
from rfreport.report.formulas import flat, formula_html
from rfreport.report.parts.limits import data_notes
from rfreport.report.parts.routes import OtherRoute
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Row, Table, group, row, table

# Beyond this many transmitters, a column for each no longer fits the page.
_MOST_COLUMNS = 6


@dataclass(frozen=True)
class Sum:
    title: str
    clause: str
    statement: str
    formula: str
    terms: Table
    channels: list[Table]


def simultaneous(
    results: list[Result], book: Rulebook, *, in_full: bool
) -> tuple[list[Sum], list[OtherRoute]]:
    shown, lines = [], []
    several = len(results) > 1
    for index, rule in enumerate(results[0].rule_set.sums):
        entries = [(result, each, each.checks[index]) for result in results for each in result.groups]
        entries = [
            (result, each, check)
            for result, each, check in entries
            if rule.effect in each.effects and (check.terms or not rule.is_rare)
        ]
        tabled, rest = [], []
        for result, each, check in entries:
            if _is_shown(each, check, in_full):
                tabled.append((result, each, check))
            elif in_full or not each.verdict.passes:
                rest.append((result, each, check))
        if tabled:
            channels = [found for entry in tabled if (found := _channels(*entry, several))]
            terms = _terms(tabled, several, book)
            shown.append(Sum(rule.title, rule.clause, rule.statement, rule.formula, terms, channels))
        if rest:
            outcomes = (
                _outcome(check, _name(result, each, several) if len(entries) > 1 else "")
                for result, each, check in rest
            )
            lines.append(OtherRoute(rule.title, rule.clause, " ".join(outcomes)))
    return shown, lines


def _is_shown(own: GroupResult, check: SumCheck, in_full: bool) -> bool:
    if own.argued is not None and not in_full:
        return any(check is each for each in own.argued)
    is_information = bool(check.terms) and check.rule.weight is INFORMATION
    return is_information or any(check is each for each in own._replace(argued=None).deciding)


def _name(result: Result, own: GroupResult, several: bool) -> str:
    return f"{own.name} ({result.condition.name})" if several else own.name


def _outcome(check: SumCheck, name: str) -> str:
    if check.total is None:
        return f"Not applicable{f' to {name}' if name else ''}: {check.reason}."
    unit = f"\xa0{check.rule.unit}".rstrip()
    verb = "Not met" if check.outcome == FAIL else "Also met"
    return f"{verb}{f' by {name}' if name else ''}: {share(check.ratio)}{unit} against 1{unit}."


def _terms(entries: list[tuple[Result, GroupResult, SumCheck]], several: bool, book: Rulebook) -> Table:
    columns = (
        Column("Worst mode", TEXT),
        Column("Basis", TEXT),
        Column("Term"),
        Column("Ratio"),
        Column("Outcome", WORD),
    )
    rows: list[Row] = []
    notes: list[str] = []
    for result, own, check in entries:
        assert check.total
        name, blank = _name(result, own, several), Cell("")
        if several or len(result.groups) > 1:
            rows.append(group(name))
        rows += [
            Row(
                [
                    Cell(term.source.name),
                    Cell(term.basis),
                    Cell(formula_html(flat(term.formula()))),
                    Cell(share(term.ratio)),
                    blank,
                ],
                "term",
            )
            for term in check.terms
        ]
        label = "Sum, against 1" if check.total.added else "Greatest, against 1"
        rows.append(row(label, blank, blank, share(check.ratio), wording.outcome_cell(check), style="total"))
        remarks = filter(None, (check.total.remark, _joint_distances(result, own, check)))
        notes += [f"{name}: {remark}" if len(entries) > 1 else remark for remark in remarks]
        tabled = {id(each) for own in result.sources for each in own.checks.values() if each.weight.met}
        in_terms = {cell for term in check.terms if id(term.check) in tabled for cell in term.check.cited}
        notes += data_notes(
            (c for c in dict.fromkeys(check.cited) if c not in in_terms), book, tables_shown=False
        )
    return table(columns, rows, notes=[" ".join(["Terms are added unrounded.", *dict.fromkeys(notes)])])


def _joint_distances(result: Result, own: GroupResult, check: SumCheck) -> str:
    general, occupational = (
        joint_distance_cm(result, own.transmitters, tier) for tier in wording.POPULATIONS
    )
    is_tabled = result.rule_set.boundary_cm is not None
    if check.rule.name != "density-sum" or is_tabled or general is None or occupational is None:
        return ""
    caveat = (
        "; under 20 cm the rules for portables hold" if min(general, occupational) < MOBILE_FROM_CM else ""
    )
    return (
        f"The calculated sum is within 1 from {distance_up(general)} cm (general population) "
        f"and {distance_up(occupational)} cm (occupational){caveat}."
    )


def _channels(result: Result, own: GroupResult, check: SumCheck, several: bool) -> Table | None:
    sums = by_channel(result, own, check)
    if not sums:
        return None
    shown = len(check.terms) if len(check.terms) <= _MOST_COLUMNS else 0
    columns = (
        Column("Channel or mode", TEXT),
        *(
            Column(f"Term {n}" if len(t.source.transmitter) > 14 else t.source.transmitter, above="Ratio")
            for n, t in enumerate(check.terms[:shown], 1)
        ),
        Column("Sum" if check.total and check.total.added else "Greatest"),
        Column("Outcome", WORD),
    )
    rows = [
        row(
            name,
            *(share(term.ratio) for term in each.terms[:shown]),
            share(each.ratio),
            wording.outcome_cell(each),
        )
        for name, each in sums.items()
        if len(each.terms) == len(check.terms)
    ]
    return table(columns, rows, f"{_name(result, own, several)}, by channel") if rows else None
