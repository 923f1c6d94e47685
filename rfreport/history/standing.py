"""Which revision a render is: the first, the one last issued, or a draft of the next."""

import datetime
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

from rfreport.assessment.assess import Assessment, assess
from rfreport.declaration.models.document import EarlierRevision
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Problem
from rfreport.history.difference import Difference, State, compare, declaration_in, state_as_issued, state_of
from rfreport.history.ownership import foreign_fault, name_changes
from rfreport.history.records import Change, Record, read_record
from rfreport.history.roll import loss_faults
from rfreport.history.series import Series, chain_faults, markets_on_disk, own_series, series_of
from rfreport.history.stale import notice_of, with_results_as_before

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
    # What has changed since the revision before `current`.
    changes: tuple[Change, ...]
    series: Series
    records: tuple[Record, ...]
    # Whether revisions have been issued and this render is none of them.
    unissued: bool
    # Whether it is the last one issued.
    is_issued: bool = False
    # What is missing or changed among the issued records. With any, no render is a revision.
    faults: tuple[Problem, ...] = ()


def with_results_as_issued(declaration: Declaration, inherited: Series | None = None) -> Declaration:
    """A result that has not changed since the last revision, in any market, holds where it held then."""
    held, stale = declaration, []
    for market in [declaration.market] if inherited else markets_on_disk(declaration.path):
        try:
            paths = (inherited or series_of(declaration.path, declaration.variant, market)).paths
            issued = declaration_in(read_record(paths[-1]), paths[-1]) if paths else None
        except (InputError, OSError):
            continue  # whatever needs the record says what is wrong with it
        held, found = with_results_as_before(issued, held) if issued else (held, [])
        stale += [each for each in found if each not in stale]
    return replace(held, stale_results=tuple(stale), notices=(*held.notices, *map(notice_of, stale)))


def standing(
    assessment: Assessment, templates: Collection[str | None], inherited: Series | None = None
) -> Standing:
    """`templates` holds each digest that a record could have for the templates now in use.

    `inherited` is a history that was issued under another name, and that this device is to go on from.
    """
    declaration = assessment.declaration
    report = declaration.paperwork.report
    series = inherited or own_series(declaration)
    records, faults = tuple(map(read_record, series.paths)), tuple(chain_faults(series))
    if not records and declaration.label:
        faults += tuple(loss_faults(declaration.path, declaration.variant, declaration.market))
    elif records and not inherited and (fault := foreign_fault(records[-1], series.paths[-1], declaration)):
        # Nothing of another device's history may be printed in this one's report.
        series, records, faults = Series(series.folder, ()), (), (*faults, fault)
    entries: tuple[EarlierRevision | Record, ...] = (*report.history, *records)
    known = [Revision(each.revision, each.date, each.reason) for each in entries]
    changes: tuple[Change, ...] = ()
    if records:
        last = records[-1]
        issued = state_as_issued(last, series.paths[-1])
        difference = compare(issued, state_of(assessment, last))
        same_templates = last.templates_sha256 in templates
        if (
            same_templates
            and not faults
            and not inherited
            and _is_as_issued(assessment, last, issued, difference)
        ):
            return Standing(
                known[-1], tuple(known[:-1]), last.changes, series, records, unissued=False, is_issued=True
            )
        changes = (*name_changes(last, declaration), *_listed(difference, same_templates))
    if records:
        reason = None
    elif known:
        reason = report.reason
    else:
        reason = report.reason or "Original issue"
    current = Revision(_next_label(report.revision, [each.label for each in known]), report.date, reason)
    return Standing(
        current,
        tuple(known),
        changes,
        series,
        records,
        unissued=bool(records or faults),
        faults=faults,
    )


def _is_as_issued(assessment: Assessment, record: Record, issued: State, difference: Difference) -> bool:
    """Whether the assessment is the one in the record.

    A report with a doubt cannot be issued. But a release without doubts may have issued these very inputs,
    so a record from such a release is compared with the doubts left out.
    """
    declaration = assessment.declaration
    if not declaration.doubts:
        return not difference
    if "doubts" in record.results or difference.inputs:
        return False
    radios = tuple(replace(radio, doubts=()) for radio in declaration.radios)
    return not compare(
        issued, state_of(assess(replace(declaration, radios=radios, reading_doubts=())), record)
    )


def templates_changed() -> Change:
    return Change(what="Templates", before="as issued", after="changed")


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
        changes.append(templates_changed())
    return tuple(changes)


def _next_label(declared: str | None, used: list[str]) -> str:
    """The declared label while it is free; else count on: V02 to V03, 1.0 to 1.1, B to C."""
    if declared and declared not in used:
        return declared
    label = used[-1] if used else "1"
    while label in used:
        if number := re.search(r"[0-9]{1,9}$", label):
            label = f"{label[: number.start()]}{int(number[0]) + 1:0{len(number[0])}d}"
        elif re.search(r"(?<![A-Za-z])[A-Ya-y]$", label):
            label = label[:-1] + chr(ord(label[-1]) + 1)
        else:
            label += "-2"
    return label
