"""Collects what one run of reading comes upon, so that every mistake is told at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from rfreport.doubts import Open
from rfreport.errors import InputError, Notice, Place, Problem, quoted
from rfreport.inputs.tree import Mapping, Node, Scalar


@dataclass
class Intake:
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    # The doubts that tables raise: by transmitter and mode, and those about every mode.
    unsettled: dict[tuple[str, str], list[Open]] = field(default_factory=dict)
    unsettled_for_all: list[Open] = field(default_factory=list)
    # The lab's recipes for tables: from a table's headings to its "columns".
    recipes: dict[tuple[str, ...], dict[str, str]] = field(default_factory=dict)
    # Every file that was asked for, read or not, so that a preview can watch them.
    files: set[Path] = field(default_factory=set)
    # A file that failed to load may have held the keys that now seem to be missing.
    incomplete: bool = False
    # What an editor holds of a YAML file and has not saved, by the file's resolved path.
    unsaved: dict[Path, bytes] = field(default_factory=dict)

    def refuse(self, place: Place, key: str, message: str, hint: str = "") -> None:
        self.problems.append(Problem(place, message, hint, key))

    def missing(self, place: Place, key: str, message: str, hint: str = "") -> None:
        if not self.incomplete:
            self.refuse(place, key, message, hint)

    def warn(self, code: str, place: Place, message: str) -> None:
        self.notices.append(Notice(code, f"{place}: {message}"))

    @contextmanager
    def loading(self) -> Iterator[None]:
        """Carry on without a file that cannot be loaded."""
        try:
            yield
        except InputError as error:
            self.problems += error.problems
            self.incomplete = True

    def mapping(self, node: Node | None, key: str, hint: str) -> Mapping | None:
        if node is None or isinstance(node, Mapping):
            return node
        self.refuse(node.place, key, f"{shown(node)} must be a set of keys.".lstrip(), hint)
        return None


def shown(node: Node) -> str:
    return quoted(node.text) if isinstance(node, Scalar) and node.text else ""
