"""Each rule that is argued, in full; and in working papers, the other rules in one line each."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.rulebook import Rulebook
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.errors import some
from rfreport.exposure.engine.check import EXEMPTION, FIELD_RATIO, Check, Rule
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import evaluated, farther_out
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS
from rfreport.notation import distance_up, exact, figure, margin, share
from rfreport.report import wording
from rfreport.report.parts.field_tables import field_tables
from rfreport.report.parts.limits import data_notes, limit_tables
from rfreport.report.parts.power import Worked
from rfreport.report.tabulate import TEXT, WORD, Column, Row, Table, row, table

_FIELD_MARGIN = "The margin is 10 log of this ratio. In dB of field strength it is twice as large."
_NO_NEARER = "A distance under 20 cm allows no nearer use, since the rules for portables hold there."


class SourceCheck(NamedTuple):
    result: Result
    own: SourceResult
    check: Check


class OtherRoute(NamedTuple):
    title: str
    clause: str
    text: str


@dataclass(frozen=True)
class Route:
    title: str
    clause: str
    statement: str
    limits: list[Table]
    results: Table
    # The worst case; then that of each other condition that is judged differently, and of each dish.
    worked: Worked | None
    also_worked: list[Worked]
    # What the results are made of, where the rule has more figures than their table holds.
    breakdown: list[Table]


def routes(
    results: list[Result], book: Rulebook, *, concise: bool, in_full: bool
) -> tuple[list[Route], list[OtherRoute]]:
    several = len(results) > 1
    tabled, lines = {}, []
    for rule in results[0].rule_set.rules:
        in_table, rest = _divide(rule, results, in_full=in_full)
        if in_table:
            tabled[rule] = in_table
        if rest:
            are_all = len(rest) == sum(len(each.sources) for each in results)
            lines.append(OtherRoute(rule.title, rule.clause, " ".join(_outcomes(rest, are_all, several))))
    cited = (cell for entries in tabled.values() for entry in entries for cell in entry.check.cited)
    unprinted = {} if concise else limit_tables(cited, book, whole=in_full)
    shown = []
    for rule, entries in tabled.items():
        # A table that two routes use is printed with the first.
        ids = dict.fromkeys(cell.table_id for entry in entries for cell in entry.check.cited)
        limits = [unprinted.pop(name) for name in ids if name in unprinted]
        results_table = _results(rule, entries, several, book, concise)
        worked = list(_worked(entries, several, concise))
        shown.append(
            Route(
                rule.title,
                rule.clause,
                rule.statement,
                limits,
                results_table,
                worked[0] if worked else None,
                worked[1:],
                field_tables(entries, several=several),
            )
        )
    return shown, lines


def _divide(
    rule: Rule, results: list[Result], *, in_full: bool
) -> tuple[list[SourceCheck], list[SourceCheck]]:
    """The rule's checks in two lists: those for its table, and those summed up in one line.

    For a source that does not pass, every rule that was tried is shown.
    """
    sums = (check for result in results for group in result.groups for check in group.deciding)
    summed = {id(term.check) for check in sums for term in check.terms}
    entries = [
        SourceCheck(result, own, own.checks[rule.name]) for result in results for own in result.sources
    ]
    needed = {id(entry.check) for entry in entries if _is_needed(entry, in_full) or id(entry.check) in summed}
    in_table: list[SourceCheck] = []
    rest: list[SourceCheck] = []
    for entry in filter(_is_of_interest, entries):
        is_extra_pass = in_full and needed and entry.check.outcome == PASS
        if id(entry.check) in needed or is_extra_pass:
            in_table.append(entry)
        elif in_full or not entry.own.verdict.passes:
            rest.append(entry)
    return in_table, rest


def _is_of_interest(entry: SourceCheck) -> bool:
    """Leaves out an effect that the source cannot have, and results from elsewhere that nobody declared."""
    if entry.check.rule.name == farther_out.NAME:
        return entry.check.outcome == FAIL
    if entry.check.comparison:
        return True
    undeclared = entry.check.rule.name in evaluated.NAMES and entry.own.exposure.evaluated is None
    return entry.check.rule.effect in entry.own.effects and not (undeclared or entry.check.rule.is_rare)


def _is_needed(entry: SourceCheck, in_full: bool) -> bool:
    if entry.own.argued and not in_full:
        return any(entry.check is each for each in entry.own.argued)
    return _is_basis(entry) or (entry.check.comparison is not None and entry.check.weight is not EXEMPTION)


def _is_basis(entry: SourceCheck) -> bool:
    return any(entry.check is basis for basis in entry.own.bases)


def _results(rule: Rule, entries: list[SourceCheck], several: bool, book: Rulebook, concise: bool) -> Table:
    # A rule with more details has tables of its own for them.
    columns, figures = (_plain if rule.more_details else _LAYOUTS.get(rule.name, _plain))(rule, entries)
    are_near = all(entry.own.exposure.portable and entry.check.distance_cm < 20 for entry in entries)
    scale, unit = (10, "mm") if are_near else (1, "cm")
    by_result: dict[Result, list[Row]] = {}
    for (result, own, check), own_figures in zip(entries, figures, strict=True):
        mhz = check.comparison and check.comparison.frequency_mhz
        where = (exact(mhz, 7) if mhz else None, exact(scale * check.distance_cm, 6))
        outcome = (share(check.ratio), margin(check.ratio), wording.outcome_cell(check))
        by_result.setdefault(result, []).append(row(own.name, *where, *own_figures, *outcome))
    headings = (
        Column("Source", TEXT),
        Column("Frequency used (MHz)"),
        Column(wording.supplied(f"Separation ({unit})")),
        *columns,
        Column("Ratio"),
        Column("Margin (dB)"),
        Column("Outcome", WORD),
    )
    cited = dict.fromkeys(cell for entry in entries for cell in entry.check.cited)
    of_fields = [_FIELD_MARGIN] if rule.symbol == FIELD_RATIO else []
    of_distances = [_NO_NEARER] if not rule.more_details and any(map(_has_portable_distance, entries)) else []
    notes = [
        *_remarks(entries),
        *of_fields,
        *of_distances,
        *data_notes(cited, book, tables_shown=not concise),
    ]
    return table(headings, wording.under_conditions(by_result.items(), several), notes=[" ".join(notes)])


def _worked(entries: list[SourceCheck], several: bool, concise: bool) -> Iterator[Worked]:
    """A brief report works only the routes that decide, and leaves the comparison itself to the table."""
    if concise and not any(map(_is_basis, entries)):
        return
    worst: dict[object, SourceCheck] = {}
    for entry in sorted(entries, key=lambda entry: -entry.check.ratio):
        condition, source = entry.result.condition, entry.own.source
        how = (
            entry.own.exposure.population,
            condition.body_part,
            condition.ground_reflection,
            condition.separation.value < 20,
        )
        worst.setdefault((how, source.declared.aperture and source.transmitter), entry)
    for entry in worst.values():
        if len(steps := entry.check.working()) > 1:
            title = wording.worked_title(entry.own.source, entry.result, several)
            yield Worked(
                f"Worst case: {title}" if len(entries) > len(worst) else title,
                steps[:-1] if concise else steps,
            )


Figures = tuple[list[Column], list[tuple[str | None, ...]]]


def _plain(rule: Rule, entries: list[SourceCheck]) -> Figures:
    unit = f" ({rule.unit})" if rule.unit else ""
    columns = [Column(rule.symbol.replace(", ", ",\xa0") + unit), Column(f"Limit{unit}")]
    return columns, [entry.check.shown for entry in entries]


def _details(entry: SourceCheck) -> dict[str, float | None]:
    return entry.check.comparison.details() if entry.check.comparison else {}


def _has_portable_distance(entry: SourceCheck) -> bool:
    nearest_cm = _details(entry).get("compliance_distance_occupational_cm")
    return nearest_cm is not None and nearest_cm < MOBILE_FROM_CM and not entry.own.exposure.portable


def _with_distances(rule: Rule, entries: list[SourceCheck]) -> Figures:
    columns, figures = _plain(rule, entries)
    columns += [Column(name, above="Within limit from (cm)") for name in ("General", "Occup.")]
    distances = [
        tuple(distance_up(details[f"compliance_distance_{tier}_cm"] or 0) for tier in wording.POPULATIONS)
        for details in map(_details, entries)
    ]
    return columns, [(*own, *more) for own, more in zip(figures, distances, strict=True)]


def _with_rounding(rule: Rule, entries: list[SourceCheck]) -> Figures:
    columns = [Column("P (mW)"), Column("Threshold (mW)")]
    columns += [Column(name, above="Step a)") for name in ("Unrounded", "Rounded", "Limit")]
    figures: list[tuple[str | None, ...]] = []
    for entry in entries:
        details = _details(entry)
        if (unrounded := details["unrounded"]) is None:
            figures.append((*entry.check.shown, None, None, None))
        else:
            powers = (figure(mw or 0) for mw in (entry.own.source.conducted_mw, details["threshold_mw"]))
            figures.append((*powers, figure(unrounded), *entry.check.shown))
    return columns, figures


_LAYOUTS = {"power-density": _with_distances, "sar-exclusion": _with_rounding}


def _remarks(entries: list[SourceCheck]) -> Iterator[str]:
    by_remark: dict[str, list[str]] = {}
    for entry in entries:
        if entry.check.comparison and entry.check.comparison.remark:
            by_remark.setdefault(entry.check.comparison.remark, []).append(entry.own.name)
    for remark, names in by_remark.items():
        yield remark if set(names) == {entry.own.name for entry in entries} else f"{some(names)}: {remark}"


def _outcomes(entries: list[SourceCheck], are_all: bool, several: bool) -> Iterator[str]:
    by_outcome: dict[tuple[str, str | None], list[SourceCheck]] = {}
    for entry in entries:
        by_outcome.setdefault((entry.check.outcome, entry.check.reason), []).append(entry)
    for (outcome, reason), own in by_outcome.items():
        names = some(wording.worked_title(entry.own.source, entry.result, several) for entry in own)
        concerns_all = are_all and len(by_outcome) == 1
        preposition = "to" if outcome == NOT_APPLICABLE else "by"
        whom = "" if concerns_all else f" {preposition} {names}"
        if outcome == NOT_APPLICABLE:
            yield f"Not applicable{whom}: {reason}."
            continue
        checks = [entry.check for entry in own]
        if outcome == FAIL:
            verb, which, nearest = "Not met", "at best ", min(checks, key=lambda check: check.ratio)
        else:
            verb, which, nearest = "Also met", "at worst ", max(checks, key=lambda check: check.ratio)
        value, limit = nearest.shown
        unit = f"\xa0{nearest.unit}".rstrip()
        yield f"{verb}{whom}: {which if len(own) > 1 else ''}{value}{unit} against {limit}{unit}."
