"""Document control (ISO/IEC 17025, 7.8): revisions, signatories, and what keeps a report a draft."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.document import Paperwork
from rfreport.history.standing import Standing
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Table, row, table


class Missing(NamedTuple):
    what: str
    key: str


class Signer(NamedTuple):
    role: str
    name: str
    title: str
    date: str
    # A data: URL, or empty.
    signature: str


@dataclass(frozen=True)
class Revisions:
    history: Table
    # Empty for a first revision.
    replaces: str
    changes: Table | None


def missing(assessment: Assessment, standing: Standing) -> Iterator[Missing]:
    paperwork = assessment.declaration.paperwork
    report = paperwork.report
    if not report.number:
        yield Missing(
            "the host report's number" if report.layout == "appendix" else "the report number",
            "report.number",
        )
    if report.layout == "appendix":
        return
    needed = (
        (report.date, Missing("the date", "report.date")),
        (paperwork.lab.name, Missing("the laboratory", "lab.name")),
        (paperwork.applicant and paperwork.applicant.name, Missing("the applicant", "applicant.name")),
        (paperwork.signatories.get("approved_by"), Missing("the approver", "report.approved_by.name")),
        (
            standing.current.reason or standing.unissued,
            Missing("the reason for this revision", "report.reason"),
        ),
    )
    yield from (lack for value, lack in needed if not value)
    for identifier in filter(None, (regulator.identifier for regulator in assessment.regulators)):
        value, key = getattr(paperwork.device, identifier.key), f"device.{identifier.key}"
        if not value:
            yield Missing(f"the {identifier.name}", key)
        elif not identifier.is_well_formed(value):
            yield Missing(f"a well-formed {identifier.name}", key)


def signers(paperwork: Paperwork, images: dict[str, str]) -> dict[str, Signer]:
    return {
        role: Signer(
            role.replace("_", " ").capitalize(),
            person.name or "",
            person.title or "",
            str(person.date or ""),
            images.get(person.signature or "", ""),
        )
        for role, person in paperwork.signatories.items()
    }


def revisions(standing: Standing, number: str | None, *, draft: bool) -> Revisions:
    current, earlier = standing.current, standing.earlier
    statuses = ["Superseded"] * len(earlier) + ["Draft" if draft else "Valid"]
    # A draft replaces nothing until it is issued.
    if draft and earlier:
        statuses[-2] = "Valid"
    columns = (Column("Revision", TEXT), Column("Date", WORD), Column("Reason", TEXT), Column("Status", WORD))
    rows = [
        row(each.label, str(each.date or ""), each.reason, Cell(status, "strong" if each is current else ""))
        for each, status in zip((*earlier, current), statuses, strict=True)
    ]
    replaces = ""
    if earlier:
        verb = "is to replace" if draft else "replaces"
        report = f" of report {number}" if number else ""
        replaces = (
            f"Revision {current.label} {verb} revision {earlier[-1].label}{report}, dated {earlier[-1].date}."
        )
    changed = [row(change.what, change.before, change.after) for change in standing.changes]
    change_columns = [Column(heading, TEXT) for heading in ("What changed", "Before", "Now")]
    return Revisions(
        table(columns, rows), replaces, table(change_columns, changed, drop_empty=False) if changed else None
    )
