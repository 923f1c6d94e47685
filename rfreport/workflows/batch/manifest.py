"""What an output folder remembers of its reports, so that a run can skip those that are up to date.

It is a cache and no record: anything in it that cannot be read is simply made again.
"""

import contextlib
import json
import os
from dataclasses import dataclass, fields
from importlib import metadata
from pathlib import Path
from typing import Any

from rfreport.declaration.models.lab import ENGINES
from rfreport.errors import Error
from rfreport.files import PARTIAL_SUFFIX, digest, write_whole
from rfreport.history.meaning import image_digests
from rfreport.history.series import own_series
from rfreport.regulators.registry import rule_data_digest
from rfreport.report.render import PDF, WORD
from rfreport.report.templates import BUILT_IN, folder_digest
from rfreport.version import __version__
from rfreport.workflows.batch.worker import Task

_FOLDER = ".rfreport"


@dataclass(frozen=True)
class ManifestEntry:
    stem: str
    suffix: str
    # The declaration, relative to the output folder.
    source: str
    fingerprint: str
    sha256: str
    number: str
    status: str
    # Code and message of each warning that does not come from reading the files.
    warnings: list[list[str]]
    results: dict[str, Any]

    @property
    def name(self) -> str:
        return self.stem + self.suffix


def tool_digest(templates: Path | None) -> str:
    """All that goes into every report, whichever device it is for."""
    parts = [
        __version__,
        [each.version for name in ENGINES for each in metadata.distributions(name=name)],
        rule_data_digest(),
        folder_digest(BUILT_IN),
        folder_digest(templates),
    ]
    return digest(json.dumps(parts).encode())


def fingerprint(task: Task, tool: str) -> str:
    declaration = task.declaration
    letterhead = task.suffix == WORD and declaration.letterhead and file_digest(declaration.letterhead.path)
    try:
        series = own_series(declaration)
        kept = (series.end_path, *(file for path in series.paths for file in sorted(path.parent.glob("*"))))
    except (Error, OSError):
        return ""  # rendering says why
    issued = list(map(file_digest, kept))
    # A doubt is about a figure that the resolved inputs do not hold.
    doubts = [
        (doubt.notice.message, [*doubt.stakes_db.items(), *doubt.reading_stakes_db.items()])
        for doubt in declaration.doubts
    ]
    parts = [
        tool,
        declaration.inputs,
        image_digests(declaration),
        issued,
        letterhead,
        doubts,
        task.suffix == PDF and declaration.engine,
    ]
    return digest(json.dumps(parts).encode())


def file_digest(path: Path) -> str | None:
    try:
        return digest(path.read_bytes())
    except OSError:
        return None


def source_name(path: Path, folder: Path) -> str:
    try:
        return os.path.relpath(path.resolve(), folder.resolve())
    except ValueError:  # on another drive
        return str(path.resolve())


def read_entries(folder: Path) -> dict[str, ManifestEntry]:
    entries = {}
    for path in (folder / _FOLDER).glob("*.json"):
        try:
            kept = json.loads(path.read_bytes())
            # One from an earlier release is out of date, but still says which PDF has gone stale.
            entry = ManifestEntry(
                **{each.name: kept.get(each.name, "") for each in fields(ManifestEntry)}
                | {"suffix": kept.get("suffix", PDF)}
            )
            entries[entry.name] = entry
        except (OSError, ValueError, AttributeError, TypeError):
            continue
    return entries


def write_entry(folder: Path, entry: ManifestEntry) -> None:
    # No stem holds a tilde, so this name is no other report's.
    name = f"{entry.stem}~word" if entry.suffix == WORD else entry.stem
    write_whole(folder / _FOLDER / f"{name}.json", json.dumps(vars(entry)).encode())


def summary_stamp(folder: Path) -> Path:
    return folder / _FOLDER / "summary"


def clear_leftovers(folder: Path) -> None:
    """Removes the partial files of a run that was killed in the middle of a write."""
    for path in (*folder.glob(f".*{PARTIAL_SUFFIX}"), *(folder / _FOLDER).glob(f".*{PARTIAL_SUFFIX}")):
        with contextlib.suppress(OSError):
            path.unlink()
