"""Rendering a device as the revision that it is."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Notice, OutputError, Problem, quoted
from rfreport.files import write_whole
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.history.records import RECORD_NAME
from rfreport.history.standing import standing
from rfreport.report.render import PDF, draft_notices, format_of, report_bytes
from rfreport.report.templates import record_digests


class Made(NamedTuple):
    data: bytes
    notices: list[Notice]
    # "ready", "draft", "issued" or "uncontrolled".
    status: str


def make_report(assessment: Assessment, suffix: str, templates: Path | None) -> Made:
    """An issued revision is its frozen PDF. Anything made afresh in its name is marked as a copy."""
    revision = standing(assessment, record_digests(templates))
    notices = draft_notices(assessment, revision)
    if revision.is_issued and suffix == PDF:
        frozen = frozen_pdf(revision.records[-1], revision.series.paths[-1])
        if not frozen.faults:
            return Made(frozen.data, list(_issued_before_doubts(assessment)), "issued")
        message = (
            f'The report is marked as an uncontrolled copy, since {frozen.faults[0]}. Run "rfreport verify".'
        )
        notices.append(Notice("uncontrolled-copy", message))
    if revision.is_issued:
        status = "uncontrolled"
    elif notices:
        status = "draft"
    else:
        status = "ready"
    return Made(report_bytes(assessment, revision, suffix, templates), notices, status)


def _issued_before_doubts(assessment: Assessment) -> Iterator[Notice]:
    if assessment.declaration.doubts:
        yield Notice("doubt", "The PDF is as it was issued, and so takes no account of the open doubts.")


def write_report(assessment: Assessment, path: Path, templates: Path | None) -> list[Notice]:
    made = make_report(assessment, format_of(path), templates)
    write_output(path, made.data)
    return made.notices


def write_output(path: Path, data: bytes) -> None:
    folder = path.resolve().parent
    if folder.name.isdecimal() and (folder / RECORD_NAME).exists():
        raise OutputError(
            f"{path}: this folder holds an issued revision, which is never changed.\n  Choose another."
        )
    write_whole(path, data)


def describe(declaration: Declaration) -> str:
    return f"{declaration.path} ({declaration.variant})" if declaration.variant else str(declaration.path)


def check_distinct_outputs(declarations: Iterable[Declaration]) -> None:
    """Names that differ only in case are one file on Windows and macOS."""
    first_with: dict[str, Declaration] = {}
    problems = []
    for each in declarations:
        first = first_with.setdefault(each.output_stem.casefold(), each)
        if first is not each:
            message = (
                f"{describe(each)} and {describe(first)} would both be written as "
                f"{quoted(each.output_stem + '.pdf')}."
            )
            problems.append(Problem(each.place, message, 'Rename one, or give it a "file" under "report".'))
    if problems:
        raise InputError(*problems)
