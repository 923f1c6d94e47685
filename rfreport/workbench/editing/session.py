"""One project while it is open: its drafts, what they come to, and what can be undone."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from rfreport.declaration.yaml_editor import Edit, edited
from rfreport.errors import Error, InputError
from rfreport.files import digest
from rfreport.history.series import top_folder
from rfreport.workbench.editing import drafts, reading
from rfreport.workbench.editing.identities import Identities
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.trees import Trees
from rfreport.workbench.preview import Stamp, stamp_of

# Gives the edits for the files as they are when its turn comes.
Stage = Callable[[Trees], Iterable[Edit]]
_MOST_UNDOS = 200


class _State(NamedTuple):
    contents: dict[Path, bytes]
    ids: Identities


class _Step(NamedTuple):
    before: _State
    after: _State
    # The field that was typed in, if that made the step.
    field: object = None


class Session:
    def __init__(self, path: Path, folder: Path, first: bytes | None = None, *, is_lab: bool = False) -> None:
        """`first` is what a new file starts with. Only files in `folder` may be newly named."""
        self.path, self.folder, self.is_lab = path, folder, is_lab
        self.drafts = {} if first is None else drafts.with_content({}, path.resolve(), first)
        self.variant: str | None = None
        self.ids = Identities()
        # Files outside the folder that the user has named elsewhere than on this page.
        self.allowed: set[str] = set()
        self._undo: list[_Step] = []
        self._redo: list[_Step] = []
        self._read: tuple[str, Reading] | None = None

    def unsaved(self) -> dict[Path, bytes]:
        return {path: draft.data for path, draft in self.drafts.items()}

    def _stamps(self) -> dict[Path, Stamp]:
        files = self._read[1].files if self._read else {self.path}
        ends = (
            path
            for inside in ("", "*.revisions/")
            for path in top_folder(self.path).glob(f"{inside}*latest.json")
        )
        return {path: stamp_of(path) for path in (*files, *ends)}

    def _version_of(self, stamps: dict[Path, Stamp]) -> str:
        return digest(repr((sorted(self.drafts.items()), sorted(stamps.items()))).encode())

    def versioned(self) -> tuple[str, Reading]:
        """The version changes with every draft, file and issued revision that the reading rests on."""
        before = self._stamps()
        if self._read is None or self._read[0] != self._version_of(before):
            found = (reading.of_lab if self.is_lab else reading.of_project)(self.path, self.unsaved())
            self._read = "", found
            # The stamps from before the reading count, so that a file saved during it is read again.
            stamps = {path: before.get(path, stamp) for path, stamp in self._stamps().items()}
            self._read = self._version_of(stamps), found
        return self._read

    @property
    def reading(self) -> Reading:
        return self.versioned()[1]

    @property
    def trees(self) -> Trees:
        found = self.reading
        if found.trees is None:
            raise InputError(*found.problems)
        return found.trees

    def file_for(self, keys: Iterable[str | int]) -> tuple[Path, tuple[str | int, ...]]:
        """The file that an edit of these keys changes, and the keys there."""
        first, *rest = keys
        lab = self.trees.lab_file if first == "lab" and rest else None
        if self.is_lab and not lab:
            raise Error("That is no part of a laboratory.")
        return (lab, tuple(rest)) if lab else (self.path, (first, *rest))

    def change(
        self, *stages: Stage, field: object = None, check: Callable[[Reading, Reading], None] | None = None
    ) -> None:
        """One step of Undo, made whole or not at all. `check` may refuse it, on seeing what it came to.

        Each key stroke in a `field` replaces the last one's edit, so text that is put back leaves no trace.
        """
        kept = dict(self.drafts), self.ids, list(self._undo)
        try:
            if field and self.can_undo and self._undo[-1].field == field:
                self._restore(self._undo.pop().before)
            self._step(stages, field, check)
        except BaseException:
            self.drafts, self.ids, self._undo = kept
            raise

    def _step(
        self, stages: Iterable[Stage], field: object, check: Callable[[Reading, Reading], None] | None
    ) -> None:
        old, ids = self.reading, self.ids
        self.allowed |= set(map(os.path.realpath, old.files))
        before: dict[Path, bytes] = {}
        for stage in stages:
            edits = [(edit, *self.file_for(edit.keys)) for edit in stage(self.trees)]
            for edit, path, keys in edits:
                data = drafts.content(self.drafts, real := path.resolve())
                before.setdefault(real, data)
                self.drafts = drafts.with_content(
                    self.drafts, real, edited(data, path, [edit._replace(keys=keys)])
                )
                self.ids = self.ids.after(edit)
        self._check_reach()
        if check:
            check(old, self.reading)
        self._record(_State(before, ids), field)

    def _record(self, before: _State, field: object = None) -> None:
        after = {path: drafts.content(self.drafts, path) for path in before.contents}
        if after != before.contents:
            self._undo = [*self._undo[-_MOST_UNDOS:], _Step(before, _State(after, self.ids), field)]
            self._redo = []

    def _check_reach(self) -> None:
        for path in set(map(os.path.realpath, self.reading.files)) - self.allowed:
            if not Path(path).is_relative_to(self.folder.resolve()):
                raise Error(
                    "From this page, only files in the project's own folder can be named. Copy it there."
                )

    def replace_file(self, path: Path, data: bytes) -> None:
        real = path.resolve()
        before = _State({real: drafts.content(self.drafts, real)}, self.ids)
        self.drafts, self.ids = drafts.with_content(self.drafts, real, data), Identities()
        self._record(before)

    def _holds(self, state: _State) -> bool:
        """If not, a file has changed on disk since, and going back would undo someone else's work."""
        return all(drafts.content(self.drafts, path) == data for path, data in state.contents.items())

    def _restore(self, state: _State) -> None:
        for path, data in state.contents.items():
            self.drafts = drafts.with_content(self.drafts, path, data)
        self.ids = state.ids

    @property
    def can_undo(self) -> bool:
        return bool(self._undo) and self._holds(self._undo[-1].after)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo) and self._holds(self._redo[-1].before)

    def undo(self) -> None:
        if self.can_undo:
            self._redo.append(self._undo.pop()._replace(field=None))
            self._restore(self._redo[-1].before)
            self._end_typing()

    def redo(self) -> None:
        if self.can_redo:
            self._undo.append(self._redo.pop())
            self._restore(self._undo[-1].after)

    def _end_typing(self) -> None:
        self._undo[-1:] = [step._replace(field=None) for step in self._undo[-1:]]

    def settle(self, choice: str) -> None:
        self.drafts, self._undo, self._redo = drafts.settled(self.drafts, choice), [], []

    def save(self) -> None:
        drafts.save(self.drafts)
        self._end_typing()

    def require_saved(self) -> None:
        if self.drafts:
            raise Error("Save your changes first.")
