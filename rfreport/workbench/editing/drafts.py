"""The bytes of the files that are being edited: what is on disk, and what is not saved yet."""

import contextlib
from pathlib import Path
from typing import NamedTuple

from rfreport.errors import Place
from rfreport.inputs.encoding import read_bytes
from rfreport.workbench.editing.merging import merged
from rfreport.workflows.users_files import locked, rewrite


class Draft(NamedTuple):
    # What the file held when we read it. None if there was none.
    base: bytes | None
    data: bytes


# By resolved path. Only a file with unsaved changes has a draft.
Drafts = dict[Path, Draft]


def _on_disk(path: Path) -> bytes | None:
    return read_bytes(path, Place(path)) if path.exists() else None


def content(drafts: Drafts, path: Path) -> bytes:
    return drafts[path].data if path in drafts else _on_disk(path) or b""


def with_content(drafts: Drafts, path: Path, data: bytes) -> Drafts:
    draft = Draft(drafts[path].base if path in drafts else _on_disk(path), data)
    return {key: each for key, each in (drafts | {path: draft}).items() if each.data != each.base}


def conflicts(drafts: Drafts) -> list[Path]:
    return [path for path, draft in drafts.items() if _on_disk(path) != draft.base]


def settled(drafts: Drafts, choice: str) -> Drafts:
    """For each file that changed on disk: take "theirs", keep "mine", or make my changes on "both"."""
    left = dict(drafts)
    for path in conflicts(drafts):
        (base, data), now = left.pop(path), _on_disk(path)
        if choice == "both" and now:
            data = merged(path, base or b"{}", data, now)
        if choice != "theirs" and data != now:
            left[path] = Draft(now, data)
    return left


def save(drafts: Drafts) -> None:
    """Takes each file that is written out of `drafts`. None is, while any has changed on disk."""
    with contextlib.ExitStack() as locks:
        for path in sorted(drafts):
            locks.enter_context(locked(path))
        for path in () if conflicts(drafts) else list(drafts):
            rewrite(path, drafts[path].data)
            del drafts[path]
