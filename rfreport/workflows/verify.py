"""Checks issued revisions against their records, and their records against today's rules."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.errors import InputError, Place, Problem
from rfreport.files import digest
from rfreport.history import records
from rfreport.history.difference import figures_of, moved, reassess, results_as_issued, verdicts_of
from rfreport.history.meaning import same
from rfreport.history.records import Record
from rfreport.workflows import signing

# Wording may improve from one release to the next. It is no result.
_PROSE = ("clause", "reason", "note", "working", "terms", "transmitters")


class Verified(NamedTuple):
    folder: Path
    record: Record | None
    faults: list[str]


def verify(declaration_path: Path) -> list[Verified]:
    """The declaration is not read: it may have moved on, or be in the middle of an edit."""
    top = records.folder_of(declaration_path, None)
    folders = [top, *sorted(top.iterdir())] if top.is_dir() else []
    found = [each for folder in folders for each in _verify_series(records.record_paths(folder))]
    if not found:
        raise InputError(
            Problem(Place(declaration_path), "no revision has been issued.", f"There is none in {top}.")
        )
    return found


def _verify_series(paths: list[Path]) -> Iterator[Verified]:
    previous: str | None = None
    for position, path in enumerate(paths, 1):
        try:
            record = records.read_record(path)
            faults = [
                *_chain_faults(record, position, previous),
                *_pdf_faults(record, path),
                *_result_faults(record, path),
            ]
            previous = records.record_digest(path)
        except InputError as error:
            yield Verified(path.parent, None, [str(error)])
        else:
            yield Verified(path.parent, record, faults)


def _chain_faults(record: Record, position: int, previous: str | None) -> Iterator[str]:
    if record.sequence != position:
        yield f"it is number {record.sequence} of its series but stands at {position}: a revision is missing"
    elif record.previous_sha256 != previous:
        yield "the record before it is not the one that it was issued after"


def _pdf_faults(record: Record, path: Path) -> Iterator[str]:
    try:
        pdf = (path.parent / record.pdf_name).read_bytes()
    except OSError as error:
        yield f"{record.pdf_name} cannot be read: {error.strerror}"
        return
    if digest(pdf) != record.pdf_sha256:
        yield f"{record.pdf_name} has been changed since it was issued"
    if record.signature and (fault := signing.signature_fault(pdf, record.signature)):
        yield fault


def _result_faults(record: Record, path: Path) -> Iterator[str]:
    issued, today = results_as_issued(record, path), reassess(record, path).to_dict()
    for subject, before, after in moved(verdicts_of(issued), verdicts_of(today)):
        yield f"{subject}: the verdict was {before}, and today's rules give {after}"
    recomputed = figures_of(today)
    for subject, row in figures_of(issued).items():
        now = recomputed.get(subject, {})
        changes = [
            f"{key} was {_shown(value)}, now {_shown(now.get(key))}"
            for key, value in row.items()
            if key not in (*_PROSE, "verdict") and not same(value, now.get(key))
        ]
        if changes:
            yield f"{subject}: {'; '.join(changes)}"


def _shown(value: Any) -> str:
    return f"{value:.10g}" if isinstance(value, float) else "absent" if value is None else str(value)
