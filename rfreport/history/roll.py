"""The list of a family's issued variants. It outlives a variant's folder, so that the loss of one shows."""

from collections.abc import Iterator
from pathlib import Path

from rfreport import files
from rfreport.errors import Place, Problem, quoted
from rfreport.history.series import all_series, last_record, series_of, top_folder
from rfreport.inputs.encoding import read_bytes


def _path(declaration_path: Path) -> Path:
    return top_folder(declaration_path) / "variants.txt"


def enrolled(declaration_path: Path) -> list[str]:
    path = _path(declaration_path)
    data = read_bytes(path, Place(path)) if path.exists() else b""
    return [line.decode("utf-8-sig", "replace") for line in data.splitlines() if line.strip()]


def enrol(declaration_path: Path, variant: str | None, former: str | None = None) -> None:
    """Also takes in the variants that an older release issued, or that a racing command left out."""
    before = enrolled(declaration_path)
    names = {*before, variant}
    # A variant's folder is mostly its name, which spares a large family the reading of every record.
    unlisted = (
        each for each in all_series(declaration_path) if each.folder.name.partition("-")[2] not in names
    )
    names |= {last.variant for last in map(last_record, unlisted) if last}
    after = sorted(name for name in names if name and name != former)
    if after != before:
        files.write_whole(_path(declaration_path), "".join(f"{name}\n" for name in after).encode())


def loss_faults(declaration_path: Path, only: str | None = None) -> Iterator[Problem]:
    """A problem for each listed variant of which nothing is left."""
    for variant in enrolled(declaration_path):
        if only in (None, variant):
            series = series_of(declaration_path, variant)
            if not series.paths and not series.end_path.exists():
                yield Problem(
                    Place(_path(declaration_path)),
                    f"variant {quoted(variant)} was issued, and its history is gone.",
                    "Restore it. If it is lost for good, delete its line here, and declare its revisions "
                    'under "report.history".',
                )
