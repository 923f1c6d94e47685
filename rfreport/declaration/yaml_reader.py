"""YAML text to a tree. Every scalar stays text, and the schema types it later.

The tree is built from the parser's events, not by its composer, so that depth and alias
expansion are bounded while the file is being read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

import yaml

from rfreport.errors import InputError, Notice, Place, Problem, quoted
from rfreport.inputs import bounds
from rfreport.inputs.encoding import CODECS, decode
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence
from rfreport.packaged import LOADER

_NULLS = frozenset({"~", "null", "Null", "NULL"})
_STANDARD_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge)")
# Word processors and web pages turn an indent into spaces that YAML takes for letters.
_ODD_INDENT = re.compile(r"^[ \xa0]*\xa0|(?<=:)\xa0", re.MULTILINE)
_TOO_DEEP = (f"the nesting is deeper than the limit of {bounds.NESTING}.", "Check the brackets.")
_PATH_WITH_ESCAPE = re.compile(
    r'"[^"\n]*(?<!\\)\\[0abtnvfreNLP_][^"\n]*\.(csv|tsv|txt|xls[xm]?|ods|docx|ya?ml|png|jpe?g|svg)"', re.I
)
_CUT_AT_HASH = re.compile(r" #\d[^\n]*")
_BACKSLASH_HINT = (
    "In double quotes a backslash starts an escape. Put a Windows path in single quotes, or write it with /."
)
_SYNTAX_HINT = (
    'Check the indent (spaces, not tabs). Put quotes around a value that holds ": " or starts with a sign.'
)


class Parsed(NamedTuple):
    root: Mapping
    problems: tuple[Problem, ...]
    notices: tuple[Notice, ...]


@dataclass
class _Open:
    """A mapping or sequence whose end has not been read yet."""

    node: Mapping | Sequence
    anchor: str | None
    size_before: tuple[int, int]
    # Whether its keys are modes of the device itself. Counting them here refuses a huge file early.
    holds_modes: bool
    key: Scalar | None = None
    merged: list[Mapping] = field(default_factory=list)
    depth: int = 1


class _Anchored(NamedTuple):
    node: Node
    values: int
    characters: int
    depth: int


@lru_cache(maxsize=64)
def parse(data: bytes, path: Path) -> Parsed:
    """Cached, because every model of a family reads the same lab and module files."""
    builder = _built(decode(data, path, declared_encoding(data)), path)
    if builder.root is None:
        hint = 'Write a declaration in it; "rfreport new" gives a starter.'
        raise InputError(Problem(Place(path), "the file is empty.", hint))
    if not isinstance(builder.root, Mapping):
        hint = 'A declaration is YAML with lines such as "device:" and "transmitters:".'
        raise InputError(Problem(builder.root.place, "the file holds no keys.", hint))
    return Parsed(builder.root, tuple(builder.problems), tuple(builder.notices))


def events_in(text: str) -> Iterator[Any]:
    """Their marks count the characters of `text`. The editor reads these too, so that the two agree."""
    return iter(yaml.parse(_with_plain_indents(text), LOADER))


def _with_plain_indents(text: str) -> str:
    return _ODD_INDENT.sub(lambda odd: " " * len(odd[0]), text)


def tree_of(text: str, path: Path) -> Node | None:
    return _built(text, path).root


def _built(text: str, path: Path) -> "_Builder":
    builder = _Builder(text, path)
    try:
        for event in events_in(text):
            builder.take(event)
    except yaml.YAMLError as error:
        raise InputError(*builder.problems, _syntax_problem(error, text, path)) from error
    return builder


def declared_encoding(data: bytes) -> str | None:
    found = re.search(rb"^encoding: *([\w-]+)", data, re.MULTILINE)
    if not found:
        return None
    name = found[1].decode().lower().replace("_", "-")
    return name if name in CODECS else None


def _syntax_problem(error: yaml.YAMLError, text: str, path: Path) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        odd = yaml.reader.Reader.NON_PRINTABLE.search(text)
        place = Place(path, text.count("\n", 0, odd.start() if odd else 0) + 1)
        return Problem(
            place, "the file holds a control character.", "Delete it, or save the file as plain text."
        )
    if "nesting depth" in getattr(error, "problem", ""):
        # The parser looks ahead within a line, and so may meet its own, higher bound before we meet ours.
        return Problem(Place(path, mark.line + 1), *_TOO_DEEP)
    lines = text.split("\n")
    near = f" near {quoted(lines[mark.line].strip())}" if mark.line < len(lines) else ""
    start = getattr(error, "context_mark", None)
    begun = f" (in what begins on line {start.line + 1})" if start and start.line != mark.line else ""
    message = f"not valid YAML{near}: {getattr(error, 'problem', '')}{begun}."
    context = getattr(error, "context", "") or ""
    is_in_quotes = "double-quoted" in context or "a quoted scalar" in context
    hint = _BACKSLASH_HINT if is_in_quotes and start and "\\" in lines[start.line] else _SYNTAX_HINT
    return Problem(Place(path, mark.line + 1, mark.column + 1), message, hint)


class _Builder:
    def __init__(self, text: str, path: Path) -> None:
        self.text, self.path = text, path
        self.root: Node | None = None
        self.problems: list[Problem] = []
        self.notices: list[Notice] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, _Anchored] = {}
        self._values = self._characters = self._modes = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            self._close()
        elif isinstance(event, yaml.NodeEvent):
            place = Place(self.path, event.start_mark.line + 1, event.start_mark.column + 1)  # type: ignore[union-attr]
            if isinstance(event, yaml.AliasEvent):
                self._alias(str(event.anchor), place)
            else:
                self._begin(event, place)

    def _begin(self, event: Any, place: Place) -> None:
        if event.tag and not _STANDARD_TAG.fullmatch(event.tag):
            hint = 'Put quotes around a value that starts with "!". To reuse a file, use "extends".'
            self._stop(place, f"the YAML tag {quoted(event.tag)} is not supported.", hint)
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(event, place)
            return
        node = Mapping({}, place) if isinstance(event, yaml.MappingStartEvent) else Sequence([], place)
        key = self._open[-1].key if self._open else None
        holds_modes = key is not None and key.text == "modes" and len(self._open) <= 3
        self._open.append(_Open(node, event.anchor, (self._values, self._characters), holds_modes))
        self._grow(1, 0, 0, place)

    def _scalar(self, event: Any, place: Place) -> None:
        text, plain = event.value, not event.style
        is_key = self._open and isinstance(self._open[-1].node, Mapping) and self._open[-1].key is None
        node = Removal(place) if plain and text in _NULLS and not is_key else Scalar(text, place)
        if plain and text and (cut := _CUT_AT_HASH.match(self.text, event.end_mark.index)):
            message = f"{place}: {quoted(cut[0].strip())} is read as a comment. If it belongs to "
            self.notices.append(Notice("cut-at-hash", f"{message}{quoted(text)}, quote the whole value."))
        if event.style == '"' and _PATH_WITH_ESCAPE.fullmatch(
            self.text, event.start_mark.index, event.end_mark.index
        ):
            # "tables\new.csv" is valid YAML, for a name with a line break in it.
            self.problems.append(
                Problem(place, "the path holds a backslash in double quotes.", _BACKSLASH_HINT)
            )
        if event.anchor:
            self._anchors[event.anchor] = _Anchored(node, 1, len(text), 0)
        self._grow(1, len(text), 0, place)
        if self._open or text:
            self._add(node, 0)

    def _alias(self, name: str, place: Place) -> None:
        if name not in self._anchors:
            hint = f"An anchor (&{name}) must be complete before its alias, and in the same file."
            self._stop(place, f"the alias {quoted('*' + name)} has no anchor.", hint)
        anchored = self._anchors[name]
        self._grow(anchored.values, anchored.characters, anchored.depth, place)
        self._add(anchored.node, anchored.depth)

    def _close(self) -> None:
        done = self._open.pop()
        node = done.node
        if isinstance(node, Mapping) and done.merged:
            items: dict[str, Node] = {}
            for merged in reversed(done.merged):
                items |= merged.items
            node = Mapping(items | node.items, node.place, node.key_places)
        if done.anchor:
            values, characters = done.size_before
            size = (self._values - values, self._characters - characters)
            self._anchors[done.anchor] = _Anchored(node, *size, done.depth)
        self._add(node, done.depth)

    def _add(self, node: Node, depth: int) -> None:
        if not self._open:
            if self.root is not None:
                self._stop(
                    node.place, "a second YAML document starts here.", "Keep one document in each file."
                )
            self.root = node
            return
        parent = self._open[-1]
        parent.depth = max(parent.depth, depth + 1)
        if isinstance(parent.node, Sequence):
            parent.node.items.append(node)
        elif parent.key is not None:
            self._set(parent, parent.node, parent.key, node)
            parent.key = None
        elif isinstance(node, Scalar):
            parent.key = node
        else:
            self._stop(node.place, "a key must be plain text.", "Put quotes around a name with brackets.")
        if len(parent.node.items) > bounds.MODES:
            message = f"there are more entries here than the limit of {bounds.MODES:,} (modes or others)."
            self._stop(parent.node.place, message, "Keep the worst case of each band.")

    def _set(self, parent: _Open, mapping: Mapping, key: Scalar, value: Node) -> None:
        name = key.text.strip()
        if name in mapping.key_places:
            message = f"{quoted(name)} is given twice; the first is on line {mapping.key_places[name].line}."
            self.problems.append(Problem(key.place, message, "Keep one of them."))
            return
        mapping.key_places[name] = key.place
        if parent.holds_modes:
            self._modes += 1
        if self._modes > bounds.MODES:
            self._stop(key.place, *bounds.TOO_MANY_MODES)
        if name != "<<":
            mapping.items[name] = value
            return
        for merged in value.items if isinstance(value, Sequence) else [value]:
            if not isinstance(merged, Mapping):
                self._stop(key.place, '"<<" merges mappings only.', 'Write "<<: *name", naming a mapping.')
            parent.merged.append(merged)

    def _grow(self, values: int, characters: int, depth: int, place: Place) -> None:
        self._values += values
        self._characters += characters
        if len(self._open) + depth > bounds.NESTING:
            self._stop(place, *_TOO_DEEP)
        if self._values > bounds.EXPANDED_VALUES or self._characters > bounds.EXPANDED_CHARACTERS:
            message = (
                f"with its aliases expanded, the file passes the limit of {bounds.EXPANDED_VALUES:,} values "
                f"or {bounds.EXPANDED_CHARACTERS:,} characters."
            )
            self._stop(place, message, "Put keys that all modes share on their transmitter.")

    def _stop(self, place: Place, message: str, hint: str) -> NoReturn:
        raise InputError(*self.problems, Problem(place, message, hint))
