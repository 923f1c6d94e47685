"""Pairs up the devices of two files, or of one file and its issued revisions, and compares them."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.assess import Assessment, assess
from rfreport.assessment.filings import assessed_reports
from rfreport.errors import InputError, Place, Problem
from rfreport.exposure.judging.as_json import FORMAT
from rfreport.history.difference import (
    Difference,
    Moved,
    State,
    compare,
    state_as_issued,
    state_of,
    with_stale_results,
)
from rfreport.history.ownership import called, foreign_fault, foreign_names, name_changes
from rfreport.history.records import Change, read_record
from rfreport.history.roll import loss_faults
from rfreport.history.series import Series, all_series, chain_faults, own_series, top_folder
from rfreport.history.stale import notice_of
from rfreport.history.standing import templates_changed
from rfreport.limits.verdict import Verdict
from rfreport.report.templates import record_digests
from rfreport.workflows.options import Options, read


class Compared(NamedTuple):
    variant: str | None
    # What it is compared with.
    against: str
    # None for a variant that only one side has.
    before: State | None
    after: State | None
    # What differs besides the inputs: the templates, or the variant or file that it was issued for.
    other_changes: tuple[Change, ...] = ()
    notes: tuple[str, ...] = ()
    stale: tuple[Problem, ...] = ()
    # Given for a market's own report.
    market: str | None = None

    @property
    def passes(self) -> bool:
        return self.after is None or Verdict(self.after.results["verdict"]).passes

    @property
    def difference(self) -> Difference:
        found = compare(self.before, self.after) if self.before and self.after else Difference([], [], [])
        return replace(found, inputs=[*found.inputs, *self.other_changes])

    @property
    def model(self) -> str:
        state = self.after or self.before
        return str(state.results["model"]) if state else ""


def _compared(variant: str | None, against: str, before: State | None, after: State | None) -> Compared:
    if not (before and after):
        return Compared(variant, against, before, after)
    after, stale = with_stale_results(before, after)
    return Compared(variant, against, before, after, stale=tuple(stale))


def compare_files(old: Path, new: list[Assessment], options: Options) -> list[Compared]:
    before = {each.variant: state_of(assess(each)) for each in read(old, options)}
    after = {each.declaration.variant: state_of(each) for each in new}
    if len(before) == len(after) == 1:
        before = dict(zip(after, before.values(), strict=True))
    return [
        _compared(variant, str(old), before.get(variant), after.get(variant)) for variant in after | before
    ]


def compare_with_issued(path: Path, new: list[Assessment], options: Options) -> list[Compared]:
    reports = [report for each in new for report in assessed_reports(each)]
    compared = [
        each._replace(market=market)
        for market in dict.fromkeys(each.declaration.market for each in reports)
        for each in _in_market(path, market, [r for r in reports if r.declaration.market == market], options)
    ]
    if not any(each.before for each in compared):
        hint = 'Name a second file to compare with, or freeze a first revision with "rfreport issue".'
        raise InputError(Problem(Place(path), "no revision has been issued.", hint))
    return compared


def _in_market(path: Path, market: str | None, new: list[Assessment], options: Options) -> list[Compared]:
    pairs: list[tuple[Series, Assessment | None]] = [(own_series(each.declaration), each) for each in new]
    if options.variant is None:
        declared = {record for series, _ in pairs for record in series.paths}
        pairs += [
            (series, None)
            for series in all_series(path, market)
            if series.own and series.own[-1] not in declared and series.folder != top_folder(path, market)
        ]
    compared = []
    for series, assessment in pairs:
        record = read_record(series.paths[-1]) if series.paths else None
        before = state_as_issued(record, series.paths[-1]) if record else None
        issued_variant = record.variant if record else None
        variant = assessment.declaration.variant if assessment else issued_variant
        against = f"revision {record.revision} of {record.date}" if record else "the issued revisions"
        each = _compared(variant, against, before, state_of(assessment, record) if assessment else None)
        faults, changes = list(chain_faults(series)), []
        if (variant or market) and not record:
            faults += loss_faults(path, variant, market)
        if (
            record
            and assessment
            and (fault := foreign_fault(record, series.paths[-1], assessment.declaration))
        ):
            faults.append(fault)
            changes = name_changes(record, assessment.declaration)
            against += f", which was issued for {called(foreign_names(record, assessment.declaration))}"
        notes = [f"{fault.place.file}: {fault.message} {fault.hint}".strip() for fault in faults]
        if record and options.templates:
            if record.templates_sha256 not in record_digests(options.templates):
                changes.append(templates_changed())
        elif record and record.templates_sha256:
            notes.append("It was issued with templates of your own. To compare those too, give --templates.")
        compared.append(each._replace(against=against, other_changes=tuple(changes), notes=tuple(notes)))
    return compared


def as_json(compared: Compared) -> dict[str, Any]:
    """These keys are public."""
    difference = compared.difference
    if not compared.before:
        status = "added"
    elif not compared.after:
        status = "removed"
    else:
        status = "changed" if difference else "unchanged"
    return {
        "format": FORMAT,
        "model": compared.model,
        "variant": compared.variant,
        "market": compared.market,
        "status": status,
        "verdict_before": compared.before and compared.before.results["verdict"],
        "verdict_after": compared.after and compared.after.results["verdict"],
        "verdicts": list(map(_moved, difference.verdicts)),
        "inputs": [change.model_dump() for change in difference.inputs],
        "results": list(map(_moved, difference.results)),
        "warnings": [asdict(notice_of(each)) for each in compared.stale],
    }


def _moved(each: Moved) -> dict[str, Any]:
    return each.subject._asdict() | {"before": each.before, "after": each.after}
