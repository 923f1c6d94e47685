"""The record of an issued revision, and the folder that keeps it."""

import contextlib
import datetime
import json
import re
import shutil
import time
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, StringConstraints, ValidationError

from rfreport import files
from rfreport.errors import InputError, OutputError, Place, Problem

FORMAT = 1
RECORD_NAME = "record.json"
_ABANDONED_AFTER_S = 3600
_RESTORE = "Restore it from a backup or from version control. Issued records are never edited."


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Change(_Frozen):
    """One input, as it is shown to people. None stands for absent."""

    what: str
    before: str | None
    after: str | None


class Signature(_Frozen):
    subject: str
    certificate_sha256: str


class Record(_Frozen):
    """Format 1. Every later release must open it: add optional keys only, or migrate in `read_record`."""

    format: int = FORMAT
    sequence: int
    revision: str
    date: datetime.date
    reason: str
    tool_version: str
    pdf_name: Annotated[str, StringConstraints(pattern=r"^[^/\\\x00]+\.pdf$")]
    pdf_sha256: str
    signature: Signature | None
    # Of the record before this one, which makes a swapped or edited record show.
    previous_sha256: str | None
    # Of the lab's own templates, where it used any.
    templates_sha256: str | None
    images_sha256: dict[str, str]
    changes: tuple[Change, ...]
    inputs: dict[str, Any]
    results: dict[str, Any]


def folder_of(declaration_path: Path, variant: str | None) -> Path:
    folder = declaration_path.with_name(f"{declaration_path.stem}.revisions")
    # The prefix keeps a model named 100 apart from the hundredth revision.
    return folder / f"variant-{files.safe_name(variant)}" if variant else folder


def record_paths(folder: Path) -> list[Path]:
    """Oldest first."""
    found = (
        [entry for entry in folder.iterdir() if re.fullmatch("[0-9]{3,}", entry.name)]
        if folder.is_dir()
        else []
    )
    return [entry / RECORD_NAME for entry in sorted(found, key=lambda entry: int(entry.name))]


def _content(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError) as error:
        why = getattr(error, "strerror", None) or "it is not valid JSON"
        place = Place(path, getattr(error, "lineno", 1))
        raise InputError(Problem(place, f"the issued record cannot be read: {why}.", _RESTORE)) from error


def read_record(path: Path) -> Record:
    content = _content(path)
    if isinstance(content, dict) and isinstance(content.get("format"), int) and content["format"] > FORMAT:
        message = f"the record has format {content['format']}, and this release reads up to format {FORMAT}."
        raise InputError(Problem(Place(path), message, "Upgrade rfreport to read it."))
    try:
        return Record.model_validate(content)
    except ValidationError as error:
        key = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError(Problem(Place(path), "the issued record is damaged.", _RESTORE, key)) from error


def record_digest(path: Path) -> str:
    """Of the content and not the bytes, since version control may change the line ends."""
    return files.digest(json.dumps(_content(path), sort_keys=True).encode())


def freeze(folder: Path, record: Record, pdf: bytes) -> Path:
    """Add a revision in one rename, which fails if its number has been taken meanwhile."""
    partial, final = files.partial_name(folder), folder / f"{record.sequence:03d}"
    try:
        _clear_abandoned(folder)
        partial.mkdir(parents=True)
        for name, data in (
            (record.pdf_name, pdf),
            (RECORD_NAME, f"{record.model_dump_json(indent=1)}\n".encode()),
        ):
            files.write_synced(partial / name, data)
        partial.rename(final)
    except OSError as error:
        if final.exists():
            message = f"{final}: another command has just issued this revision. Nothing was changed."
            raise OutputError(
                f'{message}\n  See whether anything is left to issue with "rfreport diff".'
            ) from error
        raise files.cannot_write(final, error) from error
    finally:
        shutil.rmtree(partial, ignore_errors=True)
    for path in final.iterdir():
        path.chmod(0o444)
    return final / record.pdf_name


def _clear_abandoned(folder: Path) -> None:
    """What a killed command left. A recent one may belong to a command that is still running."""
    for partial in folder.glob(f".*{files.PARTIAL_SUFFIX}"):
        with contextlib.suppress(OSError):
            if time.time() - partial.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(partial)
