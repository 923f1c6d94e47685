"""Which revision a render is: the first, the one last issued, or a draft of the next."""

import datetime
import re
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.document import EarlierRevision
from rfreport.history.difference import Difference, compare, state_as_issued, state_of
from rfreport.history.records import Change, Record, folder_of, read_record, record_paths

# These move with every reissue, and the revision history shows them anyway.
_ROUTINE = re.compile(r"report\.(date|revision|reason|history\b.*|\w+_by\.date)")


class Revision(NamedTuple):
    label: str
    date: datetime.date | None
    reason: str | None


@dataclass(frozen=True)
class Standing:
    current: Revision
    earlier: tuple[Revision, ...]
    # Against the revision before `current`.
    changes: tuple[Change, ...]
    records: tuple[Record, ...]
    # Whether revisions have been issued and this render is none of them.
    unissued: bool


def standing(assessment: Assessment, templates_sha256: str | None) -> Standing:
    declaration = assessment.declaration
    report = declaration.paperwork.report
    paths = record_paths(folder_of(declaration.path, declaration.variant))
    records = tuple(map(read_record, paths))
    entries: tuple[EarlierRevision | Record, ...] = (*report.history, *records)
    known = [Revision(each.revision, each.date, each.reason) for each in entries]
    changes: tuple[Change, ...] = ()
    if records:
        difference = compare(state_as_issued(records[-1], paths[-1]), state_of(assessment))
        same_templates = templates_sha256 == records[-1].templates_sha256
        if not difference and same_templates:
            return Standing(known[-1], tuple(known[:-1]), records[-1].changes, records, unissued=False)
        changes = _listed(difference, same_templates)
    reason = None if records else report.reason or (None if known else "Original issue")
    current = Revision(_next_label(report.revision, [each.label for each in known]), report.date, reason)
    return Standing(current, tuple(known), changes, records, unissued=bool(records))


def _listed(difference: Difference, same_templates: bool) -> tuple[Change, ...]:
    changes = [
        Change(what=f"Verdict, {each.subject}", before=each.before, after=each.after)
        for each in difference.verdicts
        if each.subject.rules and not each.subject.transmitters
    ]
    changes += [change for change in difference.inputs if not _ROUTINE.fullmatch(change.what)]
    if difference.results and not changes:
        changes.append(Change(what="Results", before="as issued", after="recomputed by this release"))
    if not same_templates:
        changes.append(Change(what="Templates", before="as issued", after="changed"))
    return tuple(changes)


def _next_label(declared: str | None, used: list[str]) -> str:
    """The declared label while it is free; else count on: V02 to V03, 1.0 to 1.1, B to C."""
    label = declared if declared and declared not in used else used[-1] if used else "1"
    while label in used:
        if number := re.search(r"[0-9]{1,9}$", label):
            label = f"{label[: number.start()]}{int(number[0]) + 1:0{len(number[0])}d}"
        elif re.search(r"(?<![A-Za-z])[A-Ya-y]$", label):
            label = label[:-1] + chr(ord(label[-1]) + 1)
        else:
            label += "-2"
    return label
