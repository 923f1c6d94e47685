"""Records in or beside a history that are no part of it, as copying and merging folders leaves them."""

import glob
from collections.abc import Iterator
from pathlib import Path

from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Place, Problem
from rfreport.history.records import RECORD_NAME, read_record, record_digest
from rfreport.history.series import all_series, markets_on_disk, own_series, top_folder

_HINT = (
    "Find out which history is the true one, and give it the folder's plain name. Move the other out of "
    "the declaration's folder."
)


def stray_faults(declaration: Declaration) -> Iterator[Problem]:
    """A plain copy of a revision in the history is harmless, and so is one that the lab has declared."""
    series, report = own_series(declaration), declaration.paperwork.report
    names = (declaration.model, declaration.variant, declaration.market)
    for path in _outside_every_series(declaration.path):
        try:
            record = read_record(path)
            is_its_own = (record.model, record.variant, record.market) == names
            if not is_its_own or record_digest(path) in map(record_digest, series.paths):
                continue
        except (InputError, OSError):
            continue  # no record at all, or one that the checks of its series name
        if record.revision not in (each.revision for each in report.history):
            message = f"this is revision {record.revision} of this device, and its history does not hold it."
            yield Problem(Place(path), message, _HINT)


def _outside_every_series(path: Path) -> list[Path]:
    """In the history's folder, and in any that a copy or a download named after it: "hub.revisions (1)"."""
    known = {
        each for market in markets_on_disk(path) for series in all_series(path, market) for each in series.own
    }
    folders = path.parent.glob(f"{glob.escape(top_folder(path).name)}*")
    found = (each for folder in folders for each in folder.rglob(RECORD_NAME))
    # A hidden folder is a revision that another command is still writing.
    return sorted(each for each in found if each not in known and not each.parent.name.startswith("."))
