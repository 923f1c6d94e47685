"""Keeps unsaved work beside its file after every edit, since a closed terminal may leave no time for it."""

import contextlib
import re
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from rfreport.errors import OutputError
from rfreport.files import write_whole

_COPY = re.compile(r"(.+\.ya?ml)(\.[0-9]+)?\.unsaved", re.IGNORECASE)


def original_of(copy: Path) -> Path | None:
    """The file whose unsaved work this one holds, if it is such a copy."""
    return copy.with_name(found[1]) if (found := _COPY.fullmatch(copy.name)) else None


class Rescue:
    def __init__(self) -> None:
        # For each file, its copy and what that holds.
        self._kept: dict[Path, tuple[Path, bytes]] = {}

    @property
    def copies(self) -> list[Path]:
        return [copy for copy, _ in self._kept.values()]

    def adopt(self, path: Path, copy: Path, data: bytes) -> None:
        """Takes an earlier run's copy for its own, so that it goes when the work is saved."""
        self._kept[path] = copy, data

    def keep(self, unsaved: Mapping[Path, bytes]) -> None:
        """A folder that cannot be written must not stop the editing. Saving says what is wrong with it."""
        for path in set(self._kept) - set(unsaved):
            with contextlib.suppress(OSError):
                self._kept.pop(path)[0].unlink()
        for path, data in unsaved.items():
            copy, held = self._kept.get(path) or (_free_name(path), None)
            if held != data:
                with contextlib.suppress(OutputError):
                    write_whole(copy, data)
                    self._kept[path] = copy, data


def _free_name(path: Path) -> Path:
    """The copy of an earlier run may hold work that was never recovered."""
    names = (f"{path.name}{f'.{n}' if n > 1 else ''}.unsaved" for n in count(1))
    return next(copy for name in names if not (copy := path.with_name(name)).exists())
