"""A device's issued revisions: the folder that keeps them, and whether their chain is whole."""

import contextlib
import json
import re
import shutil
import time
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from pydantic import BaseModel, ValidationError

from rfreport import files
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Error, InputError, Notice, OutputError, Place, Problem, quoted
from rfreport.history.records import RECORD_NAME, RESTORE, Record, read_json, read_record, record_digest
from rfreport.regulators.registry import MARKETS

# The prefix keeps the folder of a model named 100 apart from that of the hundredth revision.
_PREFIX = "variant-"
_END_NAME = "latest.json"
_ABANDONED_AFTER_S = 3600


class End(BaseModel, frozen=True, defer_build=True):
    """How far a series has come. It lies outside the series, so that it outlives a deleted revision."""

    variant: str | None
    sequence: int
    record_sha256: str | None


@dataclass(frozen=True)
class Series:
    folder: Path
    # The records in the folder, oldest first.
    own: tuple[Path, ...]
    # Older ones, in a folder that release 0.1 made two variants share.
    shared: tuple[Path, ...] = ()

    @property
    def paths(self) -> tuple[Path, ...]:
        return (*self.shared, *self.own)

    @property
    def end_path(self) -> Path:
        is_variant = self.folder.parent.suffix == ".revisions" and self.folder.name.startswith(_PREFIX)
        return (
            self.folder.with_name(f"{self.folder.name}.{_END_NAME}")
            if is_variant
            else self.folder / _END_NAME
        )


def top_folder(declaration_path: Path, market: str | None = None) -> Path:
    """A market that files apart has a folder inside the plain one, which is laid out just like it."""
    plain = declaration_path.with_name(f"{declaration_path.stem}.revisions")
    return plain / f"{market}.revisions" if market else plain


def markets_on_disk(declaration_path: Path) -> list[str | None]:
    """None, which stands for the plain history, and then each market that has a folder."""
    folders = sorted(top_folder(declaration_path).glob("*.revisions"))
    return [None, *(each.stem for each in folders if each.stem in MARKETS)]


def _in_folder(folder: Path) -> Series:
    entries = [e for e in folder.iterdir() if re.fullmatch("[0-9]{3,}", e.name)] if folder.is_dir() else []
    return Series(folder, tuple(e / RECORD_NAME for e in sorted(entries, key=lambda e: int(e.name))))


def _variant_folders(top: Path) -> list[Path]:
    """The variants' folders, including any that was deleted and left only its `latest.json` behind."""
    names = {entry.name.removesuffix(f".{_END_NAME}") for entry in top.glob(f"{_PREFIX}*")}
    return [top / name for name in sorted(names)]


def all_series(declaration_path: Path, market: str | None = None) -> list[Series]:
    top = top_folder(declaration_path, market)
    found = map(_in_folder, (top, *_variant_folders(top)))
    return [each for each in found if each.own or each.end_path.exists()]


def own_series(declaration: Declaration) -> Series:
    return series_of(declaration.path, declaration.variant, declaration.market)


def series_of(declaration_path: Path, variant: str | None, market: str | None = None) -> Series:
    """A variant has the folder of its name, unless that could be another's on some file system."""
    top = top_folder(declaration_path, market)
    if variant is None:
        return _in_folder(top)
    name = files.safe_name(variant)
    plain, apart = (_in_folder(top / each) for each in _folder_names(variant))
    owners = _owners(plain, variant)
    names = set(owners.values()) or {end.variant for end in filter(None, [_end(plain)])}
    # A stranger's records under this name are not passed over, so that whoever uses the series reports them.
    is_usurped = (
        bool(plain.own)
        and variant not in names
        and (not _may_hold(plain.folder, owners[plain.own[-1]]) or _ends_as(plain, variant))
    )
    if (names == {variant} or is_usurped) and not apart.own:
        return plain
    is_first_issue = not names and not apart.own and not apart.end_path.exists()
    if is_first_issue and name == variant:
        is_taken = any(
            each.name != plain.folder.name and each.name.casefold() == plain.folder.name.casefold()
            for each in _variant_folders(top)
        )
        if not is_taken:
            return plain
    return Series(apart.folder, apart.own, tuple(path for path, owner in owners.items() if owner == variant))


def _folder_names(variant: str) -> tuple[str, str]:
    plain = f"{_PREFIX}{files.safe_name(variant)}"
    return plain, f"{plain}~{files.digest(variant.encode())[:8]}"


def _may_hold(folder: Path, variant: str | None) -> bool:
    """Some file systems change the case of a name, or how its accents are stored."""
    if variant is None:
        return folder.suffix == ".revisions"
    name = unicodedata.normalize("NFC", folder.name).casefold()
    return name in (each.casefold() for each in _folder_names(variant))


def _ends_as(series: Series, variant: str) -> bool:
    end = _end(series)
    return bool(end and end.variant == variant)


def _owners(series: Series, default: str) -> dict[Path, str | None]:
    """Each record's variant, by its latest name. A damaged one goes to `default`, whose series reports it."""
    owners: dict[Path, str | None] = {}
    for path in series.own:
        try:
            record = read_record(path)
        except InputError:
            owners[path] = default
            continue
        if "variant" in record.renamed_from:
            owners = dict.fromkeys(owners, record.variant)
        owners[path] = record.variant
    return owners


def last_record(series: Series) -> Record | None:
    """None also if it is damaged, which the checks of its own series report."""
    try:
        return read_record(series.paths[-1]) if series.paths else None
    except InputError:
        return None


def place_fault(series: Series, last: Record) -> str | None:
    """Why the series does not belong in its folder. This needs no declaration."""
    # Older releases passed over such a folder, and gave the variant of its name one with a digest.
    if _may_hold(series.folder, last.variant) or any(series.folder.parent.glob(f"{series.folder.name}~*/")):
        return None
    whose = f"variant {quoted(last.variant)}" if last.variant else "no variant"
    return f"this history was issued for {whose}, and does not belong in this folder"


def _end(series: Series) -> End | None:
    if not series.end_path.exists():
        return None
    try:
        return End.model_validate(read_json(series.end_path))
    except ValidationError as error:
        raise InputError(Problem(Place(series.end_path), "the file is damaged.", RESTORE)) from error


def link_fault(series: Series, position: int, record: Record) -> str | None:
    """Why the record at this position, counted from 1, does not follow the one before it. None if it does."""
    if record.sequence != position:
        return f"it is number {record.sequence} of its series but stands at {position}: a revision is missing"
    if (folder := series.own[position - 1].parent.name) != f"{position:03d}":
        return f"it is number {position} of its series, but its folder is named {folder}"
    if record.previous_sha256 != (record_digest(series.own[position - 2]) if position > 1 else None):
        return "the record before it is not the one that it was issued after"
    return None


def end_fault(series: Series, *, is_expected: bool) -> str | None:
    """Why `latest.json` does not fit the records. It may lag after an interrupted issue, but never lead."""
    end = _end(series)
    if end is None:
        return f"{series.end_path.name} is gone, so a later revision may be gone too" if is_expected else None
    if end.sequence > len(series.own):
        return f"{end.sequence} issued and {len(series.own)} left: a revision is missing"
    if end.sequence > 0 and record_digest(series.own[end.sequence - 1]) != end.record_sha256:
        return f"record {end.sequence:03d} has been changed since it was issued"
    return None


def chain_faults(series: Series) -> Iterator[Problem]:
    records = list(map(read_record, series.own))
    for position, (path, record) in enumerate(zip(series.own, records, strict=True), 1):
        if fault := link_fault(series, position, record):
            yield Problem(Place(path), f"{fault}.")
            return
    if fault := end_fault(series, is_expected=any(record.sealed for record in records)):
        yield Problem(Place(series.end_path), f"{fault}.")


def freeze(series: Series, record: Record, pdf: bytes) -> tuple[Path, list[Notice]]:
    """Add a revision in one rename, which fails if its number has been taken meanwhile."""
    partial, final = files.partial_name(series.folder), series.folder / f"{record.sequence:03d}"
    try:
        _clear_abandoned(series.folder)
        partial.mkdir(parents=True)
        files.write_synced(partial / record.pdf_name, pdf)
        files.write_synced(partial / RECORD_NAME, f"{record.model_dump_json(indent=1)}\n".encode())
        if not series.end_path.exists():
            _write_end(series, record.variant, record.sequence - 1, record.previous_sha256)
        partial.rename(final)
    except OSError as error:
        if final.exists():
            message = f"{final}: another command has just issued this revision. Nothing was changed."
            hint = 'See whether anything is left to issue with "rfreport diff".'
            raise OutputError(f"{message}\n  {hint}") from error
        raise files.cannot_write(final, error) from error
    finally:
        shutil.rmtree(partial, ignore_errors=True)
    # From here on the revision is issued, whatever else fails. Many shared drives refuse a chmod.
    with contextlib.suppress(OSError):
        for path in final.iterdir():
            path.chmod(0o444)
    try:
        _write_end(series, record.variant, record.sequence, record_digest(final / RECORD_NAME))
    except Error:
        message = (
            f"{series.end_path} cannot be written. Until the next issue, the loss of this one would not show."
        )
        return final / record.pdf_name, [Notice("end-not-recorded", message)]
    return final / record.pdf_name, []


def _write_end(series: Series, variant: str | None, sequence: int, record_sha256: str | None) -> None:
    end = End(variant=variant, sequence=sequence, record_sha256=record_sha256)
    files.write_whole(series.end_path, f"{json.dumps(end.model_dump(), indent=1)}\n".encode())


def _clear_abandoned(folder: Path) -> None:
    """Remove the partial folders of killed commands. A recent one stays, as its command may still run."""
    for partial in folder.glob(f".*{files.PARTIAL_SUFFIX}"):
        with contextlib.suppress(OSError):
            if time.time() - partial.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(partial)
