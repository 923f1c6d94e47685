"""What we tell users when something is wrong. Any other exception is a bug of ours."""

import difflib
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

_MOST_NAMED = 4
_MOST_LINES = 40


class Place(NamedTuple):
    """Where a value was written. In a table, `line` is the row and `cell` names sheet and column."""

    file: Path
    line: int = 1
    column: int = 0
    cell: str = ""

    def __str__(self) -> str:
        where = f"{os.path.normpath(self.file)}:{self.line}"
        if self.cell:
            return f"{where}: {self.cell}"
        return f"{where}:{self.column}" if self.column else where


@dataclass(frozen=True)
class Problem:
    """One mistake in the input: the place, what is wrong, and the way out."""

    place: Place
    message: str
    hint: str = ""
    key: str = ""

    def __str__(self) -> str:
        key = "" if self.key == self.place.cell else self.key
        line = ": ".join(part for part in (str(self.place), key, self.message) if part)
        return f"{line}\n  {self.hint}" if self.hint else line


@dataclass(frozen=True)
class Notice:
    """A warning. Scripts may rely on `code`; `message` is for people."""

    code: str
    message: str


class Error(Exception):
    """Base of every error that a user can mend."""


class InputError(Error):
    """The input has mistakes. `problems` holds all that were found, in file order."""

    def __init__(self, *problems: Problem) -> None:
        # A value that many modes inherit is one mistake, not one for each mode.
        distinct = {(p.place, p.message): p for p in reversed(problems)}
        self.problems = tuple(sorted(distinct.values(), key=lambda p: (p.place, p.message)))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class OutputError(Error):
    """A report could not be made or written. Nothing was left half-written."""


def quoted(text: str) -> str:
    """A user's value, fit for one line of a message."""
    shown = text if len(text) <= 80 else text[:77] + "..."
    return f'"{"".join(map(_printable, shown))}"'


def _printable(character: str) -> str:
    if character.isprintable():
        return character
    return " " if character.isspace() else ascii(character)[1:-1]


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *most, last = list(items) or [""]
    return f"{', '.join(most)} {conjunction} {last}" if most else last


def suggest(word: str, choices: Iterable[str]) -> str:
    """The hint for a misspelt name: the nearest choice, or else a list of the choices."""
    by_folded = {choice.casefold(): choice for choice in choices}
    near = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1, cutoff=0.65)
    if near:
        return f"Did you mean {quoted(by_folded[near[0]])}?"
    return f"Choose from: {', '.join(list(by_folded.values())[:40])}." if by_folded else ""


def some(names: Iterable[str]) -> str:
    """A list that stays short however many modes there are."""
    distinct = list(dict.fromkeys(names))
    if len(distinct) <= _MOST_NAMED + 1:
        return "; ".join(distinct)
    return "; ".join([*distinct[:_MOST_NAMED], f"{len(distinct) - _MOST_NAMED} more"])


def itemised(heading: str, lines: list[str]) -> str:
    """A message with one finding on each line, which stays short however many rows there are."""
    more = [f"And {len(lines) - _MOST_LINES} more."] if len(lines) > _MOST_LINES else []
    return "\n  ".join([heading, *lines[:_MOST_LINES], *more])
