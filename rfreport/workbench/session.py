"""The files that are being edited: what is on disk, what is not saved yet, and what can be undone."""

import contextlib
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration import reuse
from rfreport.declaration.load import Member, read_members
from rfreport.declaration.yaml_editor import Edit, edited
from rfreport.errors import Error, InputError, Place, Problem
from rfreport.inputs.encoding import read_bytes
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar
from rfreport.workflows.users_files import locked, rewrite

_MOST_UNDOS = 200


@dataclass(frozen=True)
class Draft:
    # What the file held when we read it. None if there was none.
    base: bytes | None
    data: bytes
    edits: tuple[Edit, ...] = ()


class _Typed(NamedTuple):
    """The field that was last typed in, with the drafts before and after that edit."""

    field: object
    before: dict[Path, Draft]
    after: dict[Path, Draft]


def _on_disk(path: Path) -> bytes | None:
    return read_bytes(path, Place(path)) if path.exists() else None


class Session:
    def __init__(self, path: Path, first_text: str | None = None) -> None:
        self.path = path
        self.variant: str | None = None
        # Only files with unsaved changes have a draft.
        self.drafts = {} if first_text is None else {path.resolve(): Draft(None, first_text.encode())}
        self._earlier: list[dict[Path, Draft]] = []
        self.files: set[Path] = set()
        # Every file that the declaration has named, as written on disk.
        self._known: set[str] = set()
        self._typed: _Typed | None = None

    def unsaved(self) -> dict[Path, bytes]:
        return {path: draft.data for path, draft in self.drafts.items()}

    def trees(self) -> tuple[Mapping, Mapping]:
        """The declaration as it is written, and with all that it inherits."""
        intake = Intake(unsaved=self.unsaved())
        own = reuse.read_file(self.path, Place(self.path), intake)
        return own, reuse.with_linked_files(reuse.extended(own, intake), intake)

    def lab_file(self) -> Path | None:
        """The lab's own file, which receives the edits to the lab. None if the declaration names none."""
        intake = Intake(unsaved=self.unsaved())
        lab = reuse.extended(reuse.read_file(self.path, Place(self.path), intake), intake).get("lab")
        return lab.path if isinstance(lab, Scalar) and lab.text.strip() else None

    def members(self) -> list[Member]:
        """A mistake that stops the whole family from being read is returned as one nameless member."""
        self.files = set()
        try:
            return read_members(self.path, VOCABULARY, watched=self.files, unsaved=self.unsaved())
        except InputError as error:
            return [Member(None, None, error.problems)]

    def member(self) -> tuple[Member, list[str]]:
        """The member of the family that is shown, and the names of all variants."""
        members = self.members()
        shown = next((each for each in members if each.variant == self.variant), members[0])
        return shown, [each.variant for each in members if each.variant]

    def apply(self, edits: Sequence[Edit]) -> None:
        before, lab = self.drafts, self.lab_file()
        if not self.files:
            self.members()
        self._known |= set(map(os.path.realpath, self.files))
        try:
            for edit in edits:
                is_within_lab = edit.keys[0] == "lab" and len(edit.keys) > 1
                if lab and is_within_lab:
                    self._edit(lab, edit._replace(keys=edit.keys[1:]))
                else:
                    self._edit(self.path, edit)
            self._check_reach()
        except BaseException:
            self.drafts, self.files = before, set()
            raise
        if self.drafts != before:
            self._earlier = [*self._earlier[-_MOST_UNDOS:], before]

    def retype(self, field: object, edits: Callable[[], Sequence[Edit]]) -> None:
        """Each key stroke replaces the last one's edit, so text that is put back leaves no trace."""
        now, earlier = self.drafts, self._earlier
        if last := self._typed:
            is_still_typing = last.field == field and last.after is now
            if is_still_typing and last.before != now:
                self.drafts, self._earlier = last.before, earlier[:-1]
        before = self.drafts
        try:
            self.apply(edits())
        except BaseException:
            self.drafts, self._earlier = now, earlier
            raise
        self._typed = _Typed(field, before, self.drafts)

    def _edit(self, path: Path, edit: Edit) -> None:
        real = path.resolve()
        draft = self.drafts.get(real)
        if draft is None:
            base = _on_disk(real)
            draft = Draft(base, base or b"")
        draft = replace(draft, data=edited(draft.data, path, [edit]), edits=(*draft.edits, edit))
        self.drafts = {
            key: each for key, each in (self.drafts | {real: draft}).items() if each.data != each.base
        }

    def _check_reach(self) -> None:
        """Refuses an edit that names a new file outside the declaration's folder."""
        self.members()
        for path in (path for path in map(os.path.realpath, self.files) if path not in self._known):
            if not Path(path).is_relative_to(self.path.resolve().parent):
                message = "from this page, only files in the declaration's own folder can be named."
                raise InputError(
                    Problem(Place(self.path), message, "Copy the file there, or name it in a text editor.")
                )

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def undo(self) -> None:
        if self._earlier:
            self.drafts = self._earlier.pop()

    def conflicts(self) -> list[Path]:
        return [path for path, draft in self.drafts.items() if _on_disk(path) != draft.base]

    def settle(self, choice: str) -> None:
        """For each file that changed on disk: take "theirs", keep "mine", or make my edits on "both"."""
        drafts = dict(self.drafts)
        for path in self.conflicts():
            draft, now = drafts.pop(path), _on_disk(path)
            if choice != "theirs":
                drafts[path] = replace(
                    draft,
                    base=now,
                    data=edited(now, path, draft.edits) if choice == "both" and now else draft.data,
                )
        self.drafts, self._earlier = drafts, []

    def save(self) -> None:
        """Nothing is written while any file has changed on disk."""
        with contextlib.ExitStack() as locks:
            for path in sorted(self.drafts):
                locks.enter_context(locked(path))
            for path in () if self.conflicts() else list(self.drafts):
                rewrite(path, self.drafts[path].data)
                del self.drafts[path]
                self._earlier, self._typed = [], None

    def require_saved(self) -> None:
        if self.drafts:
            raise Error("Save your changes first.")
