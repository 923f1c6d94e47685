"""Rendering a device as the revision that it is."""

import contextlib
import itertools
import shutil
import stat
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.assessment.filings import assessed_reports
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Notice, OutputError, Problem, listed, quoted
from rfreport.files import cannot_write, digest, write_synced, write_whole
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.history.records import RECORD_NAME
from rfreport.history.standing import standing
from rfreport.report.render import PDF, WORD, draft_notices, format_of, report_bytes
from rfreport.report.templates import record_digests
from rfreport.report.word.seal import is_as_written

# File systems allow 255 bytes in a name.
_LONGEST_STEM_BYTES = 230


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
    data = report_bytes(assessment, revision, suffix, templates, warnings=notices)
    return Made(data, notices, status)


def _issued_before_doubts(assessment: Assessment) -> Iterator[Notice]:
    if assessment.declaration.doubts:
        yield Notice("doubt", "The PDF is as it was issued, and so takes no account of the open doubts.")


def paths_beside(path: Path, reports: Sequence[Assessment]) -> list[Path]:
    """Where one device has several reports, each market's name is added to the one that was asked for."""
    markets = [each.declaration.market if len(reports) > 1 else None for each in reports]
    return [path.with_stem(f"{path.stem}-{market}") if market else path for market in markets]


def write_report(assessment: Assessment, path: Path, templates: Path | None) -> list[Notice]:
    reports = assessed_reports(assessment)
    paths, all_made = (
        paths_beside(path, reports),
        [make_report(each, format_of(path), templates) for each in reports],
    )
    notices = (
        []
        if len(paths) == 1
        else [Notice("several-reports", f"Each market has its own: {listed(map(str, paths))}.")]
    )
    for own, made in zip(paths, all_made, strict=True):
        notices += [*made.notices, *write_output(own, made.data)]
    return notices


def write_output(path: Path, data: bytes, last_sha256: str = "") -> list[Notice]:
    """Writes a report, after keeping a Word file there that may hold someone's edits.

    `last_sha256` is that of the file which we are known to have written there, perhaps with no seal.
    """
    folder = path.resolve().parent
    if folder.name.isdecimal() and (folder / RECORD_NAME).exists():
        raise OutputError(
            f"{path}: this folder holds an issued revision, which is never changed.\n  Choose another."
        )
    kept = _keep_if_edited(path, last_sha256) if path.suffix.lower() == WORD else None
    try:
        write_whole(path, data)
    except OutputError:
        if kept:  # the edited file is still in its place
            with contextlib.suppress(OSError):
                kept.unlink()
        raise
    message = f"{path} had been edited, or was not written by this release. It is kept as {kept}."
    return [Notice("edit-kept", message)] if kept else []


def _keep_if_edited(path: Path, last_sha256: str) -> Path | None:
    """Makes a copy, so that `path` holds a whole file at every moment."""
    try:
        old = path.read_bytes() if path.is_file() else b""
    except OSError as error:
        raise cannot_write(path, error) from error
    if not old or is_as_written(old) or digest(old) == last_sha256:
        return None
    stem = path.stem.encode(errors="replace")[:_LONGEST_STEM_BYTES].decode(errors="ignore")
    for number in itertools.count(1):
        # No name that we give to a report holds a tilde, so no later run writes to this one.
        kept = path.with_name(f"{stem}~edited-{number}{path.suffix}")
        try:
            write_synced(kept, old)
            break
        except FileExistsError:
            continue
        except OSError as error:
            with contextlib.suppress(OSError):
                kept.unlink()
            raise cannot_write(kept, error) from error
    # The copy gets the file's date and privacy, but no read-only mark, with which Windows cannot delete it.
    with contextlib.suppress(OSError):
        shutil.copystat(path, kept)
        kept.chmod(kept.stat().st_mode | stat.S_IWUSR)
    return kept


def describe(declaration: Declaration) -> str:
    return f"{declaration.path} ({declaration.label})" if declaration.label else str(declaration.path)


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
