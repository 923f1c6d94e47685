"""Freezing the next revision of a report."""

import datetime
import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rfreport.assessment.assess import Assessment, assess
from rfreport.assessment.filings import assessed_reports
from rfreport.assessment.rule_data_notices import how_to_confirm
from rfreport.declaration.models.fields import read_name
from rfreport.errors import Error, InputError, Notice, Place, Problem, listed, quoted
from rfreport.files import digest, safe_name
from rfreport.history import records, renaming, roll
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.history.meaning import image_digests
from rfreport.history.ownership import former_names, signs_of_a_history
from rfreport.history.records import Record
from rfreport.history.series import Series, freeze, last_record, own_series, series_of
from rfreport.history.standing import Standing, standing, with_results_as_issued
from rfreport.history.strays import stray_faults
from rfreport.report.parts.control import missing
from rfreport.report.render import PDF, report_bytes
from rfreport.report.templates import record_digests
from rfreport.values.numbers import BadValueError
from rfreport.version import __version__
from rfreport.workflows import signing
from rfreport.workflows.options import Options, members_of
from rfreport.workflows.rendering import check_distinct_outputs

_MEND_HISTORY = (
    "Nothing is issued on a broken history. Restore it from a backup or from version control. If it "
    'is lost for good, move it aside and declare the earlier revisions under "report.history".'
)


class Pending(NamedTuple):
    assessment: Assessment
    revision: Standing


def prepare(
    assessments: Sequence[Assessment], reason: str, templates: Path | None, renamed_from: str | None = None
) -> list[Pending]:
    """The devices that have something to issue. Raises if any of them may not be issued, or none has."""
    try:
        reason = read_name(reason)
    except BadValueError as error:
        raise Error(f"--reason {error.message}") from error
    if not reason:
        raise Error("--reason is empty.\n  Say why this revision is issued: the report prints it.")
    assessments = [report for each in assessments for report in assessed_reports(each)]
    check_distinct_outputs(each.declaration for each in assessments)
    digests = record_digests(templates)
    heirs = _heirs(assessments, renamed_from) if renamed_from is not None else {}
    assessments = [_heeding(each, heirs.get(each.declaration.label)) for each in assessments]
    standings = [standing(each, digests, heirs.get(each.declaration.label)) for each in assessments]
    if faults := [
        fault for pair in zip(assessments, standings, strict=True) for fault in _history_faults(*pair)
    ]:
        raise InputError(*faults)
    pending = [
        Pending(each, replace(now, current=now.current._replace(reason=reason), unissued=False))
        for each, now in zip(assessments, standings, strict=True)
        if now.unissued or not now.records
    ]
    if not pending:
        last = f"revision {standings[0].current.label}" if len(standings) == 1 else "the last revisions"
        hint = "There is nothing to reissue. To reissue all the same, change report.date."
        raise InputError(
            Problem(assessments[0].declaration.place, f"the report is unchanged since {last}.", hint)
        )
    if problems := [problem for each in pending for problem in _objections(each)]:
        raise InputError(*problems)
    return pending


def _heirs(assessments: Sequence[Assessment], former: str) -> dict[str, Series]:
    """By the label of the report that goes on from each."""
    declarations = [each.declaration for each in assessments]
    first = declarations[0]
    options = Options(first.rules, first.paperwork.report.layout, heeds_issued=False)
    declared = [each.variant for each in members_of(first.path, options)]
    heirs: dict[str, Series] = {}
    for market in dict.fromkeys(each.market for each in declarations):
        own = [each for each in declarations if each.market == market]
        found = renaming.handed_over(former, own, declared)
        heirs |= {each.label: found[each.variant] for each in own if each.variant in found}
    if not heirs:
        message = f"--renamed-from {quoted(former)}: no history of that name is waiting for a new one."
        hint = 'Give the variant or model of the last revision, as "rfreport verify" names it.'
        raise InputError(Problem(first.place, message, hint))
    return heirs


def _parted_history(assessment: Assessment, revision: Standing) -> Iterator[Problem]:
    """Adding a market must not start a second report for one that has been issued, unless that is meant."""
    declaration, report = assessment.declaration, assessment.declaration.paperwork.report
    if revision.records or not declaration.has_derived_number:
        return
    last = last_record(series_of(declaration.path, declaration.variant))
    if last and set(declaration.rules) & set(last.inputs["rules"]):
        number = last.inputs.get("report", {}).get("number", "")
        yield Problem(
            declaration.place,
            f"{declaration.market} was issued in report {number}, and would start afresh as {report.number}.",
            f'To go on with that report, write "{declaration.market}: {number}" here. Or give a new number.',
            "report.numbers",
        )


def _heeding(assessment: Assessment, inherited: Series | None) -> Assessment:
    """The file was read without the history that it now inherits, so a kept result has yet to be noticed."""
    declaration = assessment.declaration
    if not inherited or inherited == own_series(declaration):
        return assessment
    return assess(with_results_as_issued(declaration, inherited))


def _history_faults(assessment: Assessment, revision: Standing) -> Iterator[Problem]:
    for fault in revision.faults:
        yield fault if fault.hint else replace(fault, hint=_MEND_HISTORY)
    yield from stray_faults(assessment.declaration)
    yield from _parted_history(assessment, revision)
    if not revision.records and not revision.faults:
        yield from signs_of_a_history(assessment.declaration)
    for record, path in zip(revision.records, revision.series.paths, strict=True):
        yield from (
            Problem(Place(path), f"{fault}.", _MEND_HISTORY) for fault in frozen_pdf(record, path).faults
        )


def _objections(pending: Pending) -> Iterator[Problem]:
    assessment, revision = pending
    place, date = assessment.declaration.place, revision.current.date
    lacking = {each.key: each.what for each in missing(assessment, revision)}
    if not date:
        lacking["report.date"] = "the date"
    if lacking:
        yield Problem(
            place,
            f"a draft cannot be issued. It lacks {listed(lacking.values())}.",
            f"Add {listed(lacking)}.",
        )
    for doubt in assessment.declaration.doubts:
        yield Problem(doubt.place, f"nothing is issued with an open doubt: {doubt.message}", doubt.hint)
    yield from assessment.declaration.stale_results
    if assessment.unconfirmed:
        clauses = "; ".join(assessment.unconfirmed_clauses)
        hint = (
            f"Compare it with the original: {how_to_confirm(assessment.declaration, assessment.unconfirmed)}"
        )
        yield Problem(place, f"a verdict rests on unconfirmed rule data: {clauses}.", hint)
    before = revision.earlier[-1] if revision.earlier else None
    if date and before and before.date and date < before.date:
        message = f"the date {date} is before that of revision {quoted(before.label)}, {before.date}."
        yield Problem(place, message, "Set it to the day of this issue.", "report.date")


def date_notices(pending: Pending, today: datetime.date) -> list[Notice]:
    revision = pending.revision
    if revision.earlier and revision.current.date == revision.earlier[-1].date != today:
        return [
            Notice("old-date", f"report.date is still {revision.current.date}, as in the revision before.")
        ]
    return []


def issue(pending: Pending, templates: Path | None, key: signing.Key | None) -> tuple[Path, list[Notice]]:
    assessment, revision = pending
    declaration, (label, date, reason) = assessment.declaration, revision.current
    assert date, "prepare() requires it"
    before = revision.series.own
    renamed_from = former_names(revision.records[-1], declaration) if revision.records else {}
    record = Record(
        sequence=len(before) + 1,
        revision=label,
        date=date,
        reason=reason or "",
        tool_version=__version__,
        pdf_name=f"{declaration.output_stem}-rev-{safe_name(label)[:30]}.pdf",
        pdf_sha256="",
        signature=key.signature if key else None,
        previous_sha256=records.record_digest(before[-1]) if before else None,
        templates_sha256=record_digests(templates)[0],
        images_sha256=image_digests(declaration),
        changes=revision.changes,
        inputs=declaration.inputs,
        # Warnings name local paths, and decide nothing.
        results={key: value for key, value in assessment.to_dict().items() if key != "warnings"},
        sealed=True,
        time_stamped=bool(key and key.time_stamper),
        file=declaration.path.name,
        renamed_from=renamed_from,
        market=declaration.market,
    )
    seal, said = records.seal_of(json.loads(record.model_dump_json())), list[Notice]()
    pdf = report_bytes(assessment, revision, PDF, templates, seal, warnings=said)
    pdf = signing.sign(pdf, key, reason or "") if key else pdf
    # Looked up again, since a variant that was issued just before may have taken the folder's name.
    series = own_series(declaration)
    if "variant" in renamed_from and series != revision.series:
        # Moved first: if the command stops after this, the same command again finds the history here.
        renaming.move(revision.series, series)
    path, notices = freeze(series, record.model_copy(update={"pdf_sha256": digest(pdf)}), pdf)
    try:
        roll.enrol(declaration, renamed_from.get("variant"))
    except Error as error:
        message = f"The revision is issued, but the loss of its whole history would not show: {error}"
        notices.append(Notice("end-not-recorded", message))
    return path, [*said, *notices]
