"""Changes one value of a YAML file, and leaves every other byte as it is.

Libraries that load and dump a file keep its comments, but not its spacing, quotes or line ends.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from rfreport.declaration import yaml_reader
from rfreport.declaration.yaml_writer import block_lines, inline, quoted_if_needed
from rfreport.errors import InputError, Place, Problem
from rfreport.inputs import tree
from rfreport.inputs.encoding import codec_of, decode
from rfreport.inputs.tree import Node

Keys = Sequence[str | int]


class Edit(NamedTuple):
    keys: Keys
    # Text, or lists and mappings of it. None writes "~".
    value: Any = None
    # "set", "remove", or "rename" to the value.
    action: str = "set"


@dataclass
class _Span:
    start: int
    end: int
    event: Any
    # For a mapping, its keys; for a list, nothing.
    keys: list["_Span"] = field(default_factory=list)
    values: list["_Span"] = field(default_factory=list)

    @property
    def is_list(self) -> bool:
        return isinstance(self.event, yaml.SequenceStartEvent)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.event, yaml.MappingStartEvent)

    @property
    def is_block(self) -> bool:
        return (self.is_list or self.is_mapping) and not self.event.flow_style

    def index(self, key: str | int) -> int | None:
        if isinstance(key, int):
            return key if self.is_list and 0 <= key < len(self.values) else None
        return next(
            (n for n, each in enumerate(self.keys) if getattr(each.event, "value", "").strip() == key), None
        )


def edited(data: bytes, path: Path, edits: Sequence[Edit]) -> bytes:
    codec = codec_of(data, path, yaml_reader.declared_encoding(data))
    mark, text = re.fullmatch("(?s)(\ufeff?)(.*)", data.decode(codec)).groups()  # type: ignore[union-attr]
    for edit in edits:
        # A value that is set again part by part keeps the comments among its parts.
        ways = (list(_in_parts(plain_of(text, path), edit)), [edit])
        changed = next((each for way in ways if (each := _tried(text, way)) is not None), None)
        if changed is None:
            raise _cannot(
                path, edit, "cannot be changed as the file is written.", "Change it in a text editor."
            )
        text = changed
        try:
            text.encode(codec)
        except UnicodeError as error:
            message = f"cannot be written in the file's encoding, {codec}."
            raise _cannot(path, edit, message, "Save the file as UTF-8 in a text editor.") from error
    return (mark + text).encode(codec)


def _cannot(path: Path, edit: Edit, message: str, hint: str) -> InputError:
    return InputError(Problem(Place(path), message, hint, ".".join(map(str, edit.keys))))


def _tried(text: str, edits: Sequence[Edit]) -> str | None:
    """None unless the reader finds the result to be as it was meant."""
    for edit in edits:
        try:
            before, text = text, _apply(text, edit)
            if not _is_as_meant(before, text, edit):
                return None
        except (InputError, LookupError, TypeError):
            return None
    return text


def _in_parts(whole: Any, edit: Edit) -> Iterator[Edit]:
    """The same change, as edits of the innermost values that differ."""
    old, new = whole, edit.value
    for key in edit.keys:
        old = old[key] if key in _keys_of(old) else None
    items = old if isinstance(old, list) else [old]
    # Where items are only added at the end, those that are there stay as they are written.
    is_longer = isinstance(new, list) and len(new) > len(items) and new[: len(items)] == items
    if edit.action == "set" and old and is_longer:
        yield Edit(edit.keys, items)
        yield from (Edit((*edit.keys, n), new[n]) for n in range(len(items), len(new)))
        return
    # A list's items are known only by their places, which shift if it grows or shrinks.
    are_alike = type(old) is type(new) and (isinstance(new, dict) or _keys_of(old) == _keys_of(new))
    # With no key in common, a mapping is another one, and its order may matter.
    if edit.action != "set" or not are_alike or not any(key in _keys_of(old) for key in _keys_of(new)):
        yield edit
        return
    for key in _keys_of(new):
        if key not in _keys_of(old) or old[key] != new[key]:
            yield from _in_parts(whole, Edit((*edit.keys, key), new[key]))
    yield from (Edit((*edit.keys, key), action="remove") for key in _keys_of(old) if key not in _keys_of(new))


def _keys_of(value: Any) -> Collection[Any]:
    return value.keys() if isinstance(value, dict) else range(len(value) if isinstance(value, list) else 0)


def plain_of(text: str, path: Path = Path()) -> Any:
    """The text as the reader sees it, as plain data. A "~" is None."""

    def plain(node: Node | None) -> Any:
        if isinstance(node, tree.Mapping):
            return {key: plain(inner) for key, inner in node.items.items()}
        if isinstance(node, tree.Sequence):
            return list(map(plain, node.items))
        return node.text if isinstance(node, tree.Scalar) else None

    return plain(yaml_reader.tree_of(text, path)) or {}


def plain_in(data: bytes, path: Path) -> Any:
    return plain_of(decode(data, path, yaml_reader.declared_encoding(data)), path)


def applied(holder: Any, edit: Edit) -> Any:
    """The same edit on plain data."""
    if not edit.keys:
        return edit.value
    key, rest = edit.keys[0], edit._replace(keys=edit.keys[1:])
    if isinstance(key, int):
        items = list(holder) if isinstance(holder, list) else []
        gone = edit.action == "remove" and not rest.keys
        items[key : key + 1] = [] if gone else [applied(items[key] if key < len(items) else None, rest)]
        return items
    entries = dict(holder) if isinstance(holder, dict) else {}
    if edit.action == "set" or (rest.keys and key in entries):
        return entries | {key: applied(entries.get(key), rest)}
    if edit.action == "rename":
        return {edit.value if name == key else name: value for name, value in entries.items()}
    return {name: value for name, value in entries.items() if name != key}


def _is_as_meant(before: str, after: str, edit: Edit) -> bool:
    """An alias follows its anchor, so in a file that has one, other places may change too."""
    got = plain_of(after)
    if any(isinstance(event, yaml.AliasEvent) for event in yaml_reader.events_in(after)):
        # Any edit but the removal of a list's item changes nothing when it is made a second time.
        removes_item = edit.action == "remove" and isinstance(edit.keys[-1], int)
        return removes_item or bool(applied(got, edit) == got)
    return bool(applied(plain_of(before), edit) == got)


def _spans(event: Any, events: Iterator[Any], text: str) -> _Span:
    span = _Span(event.start_mark.index, event.end_mark.index, event)
    if isinstance(event, yaml.CollectionStartEvent):
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            is_key = span.is_mapping and len(span.keys) == len(span.values)
            (span.keys if is_key else span.values).append(_spans(inner, events, text))
        span.end = span.values[-1].end if span.is_block else inner.end_mark.index  # type: ignore[union-attr]
    elif getattr(event, "style", None) in ("|", ">"):
        span.end = span.start + len(text[span.start : span.end].rstrip())
    return span


def _apply(text: str, edit: Edit) -> str:
    newline = "\r\n" if "\r\n" in text else "\n"
    events = (
        e for e in yaml_reader.events_in(text) if isinstance(e, yaml.NodeEvent | yaml.CollectionEndEvent)
    )
    first = next(events, None)
    if first is None:
        if text and not text.endswith("\n"):
            text += newline
        return text + "".join(line + newline for line in block_lines(applied({}, edit)))
    holder, plain = _spans(first, events, text), plain_of(text)
    for depth, key in enumerate(edit.keys):
        at, rest = holder.index(key), edit._replace(keys=edit.keys[depth + 1 :])
        if at is None:
            # A key that "<<" brings in is overridden whole, so the rest of its value is written out too.
            old = plain[key] if key in _keys_of(plain) else None
            value = applied(old, rest)
            is_needed = edit.action == "set" or (old is not None and rest.keys and value != old)
            return _added(text, holder, key, value, newline) if is_needed else text
        inner, plain = holder.values[at], plain[key]
        if not rest.keys and edit.action == "rename":
            return text[: holder.keys[at].start] + quoted_if_needed(edit.value) + text[holder.keys[at].end :]
        if not rest.keys and edit.action == "remove":
            return _removed(text, holder, at)
        if not _can_be_edited_within(inner, rest):
            value = applied(plain, rest)
            if inner.is_mapping and value == [plain]:
                return _as_first_item(text, inner)
            return text if value == plain else _replaced(text, holder, at, value, newline)
        holder = inner
    return text


def _can_be_edited_within(span: _Span, edit: Edit) -> bool:
    """Whether the edit can change a part of the span. If not, the whole span is written again."""
    if not edit.keys or not span.values:
        return False
    is_right_kind = span.is_list if isinstance(edit.keys[0], int) else span.is_mapping
    removes_only_entry = edit.action == "remove" and len(edit.keys) == len(span.values) == 1
    # YAML has no way to write an empty block, which must become {} or [].
    return is_right_kind and not (removes_only_entry and span.is_block)


def _line_end(text: str, at: int) -> int:
    return at + len(re.match(r"[^\r\n]*", text[at:])[0])  # type: ignore[index]


def _line_start(text: str, at: int) -> int:
    return text.rfind("\n", 0, at) + 1


def _entry_start(text: str, holder: _Span, at: int) -> int:
    if holder.is_mapping:
        return holder.keys[at].start
    return text.rfind("-", 0, holder.values[at].start) if holder.is_block else holder.values[at].start


def _indent(text: str, holder: _Span) -> str:
    start = _entry_start(text, holder, 0)
    return " " * (start - _line_start(text, start))


def _added(text: str, holder: _Span, key: str | int, value: Any, newline: str) -> str:
    entry = [value] if holder.is_list else {key: value}
    if holder.is_block:
        end = _line_end(text, holder.end)
        return (
            text[:end]
            + "".join(newline + _indent(text, holder) + line for line in block_lines(entry))
            + text[end:]
        )
    end = holder.values[-1].end if holder.values else holder.end - 1
    comma = ", " if holder.values else ""
    return text[:end] + comma + inline(entry)[1:-1] + text[end:]


def _replaced(text: str, holder: _Span, at: int, value: Any, newline: str) -> str:
    old = holder.values[at]
    is_alias = isinstance(old.event, yaml.AliasEvent)
    anchor = f"&{old.event.anchor} " if old.event.anchor and not is_alias else ""
    is_nested = holder.is_block and holder.is_mapping and len(block_lines({"": value})) > 1
    start = old.start
    if holder.is_mapping and (old.is_block or is_nested):
        start = text.index(":", holder.keys[at].end) + 1
    if is_nested:
        end = _line_end(text, old.end)
        lines = "".join(f"{newline}{_indent(text, holder)}  {line}" for line in block_lines(value))
        return text[:start] + f" {anchor}".rstrip() + text[old.end : end] + lines + text[end:]
    space = " " if text[start - 1] in ":-" else ""
    written = space + anchor + inline(value)
    # A comment stays in its column, if there is room.
    gap = re.match(r"  +(?=#)", text[old.end :])
    spaces = " " * max(2, len(gap[0]) + old.end - start - len(written)) if gap else ""
    return text[:start] + written + spaces + text[old.end + (len(gap[0]) if gap else 0) :]


def _as_first_item(text: str, mapping: _Span) -> str:
    """Makes a list of a mapping, and keeps the comments in it."""
    if not mapping.is_block:
        return f"{text[: mapping.start]}[{text[mapping.start : mapping.end]}]{text[mapping.end :]}"
    start = mapping.keys[0].start
    indented = re.sub(r"\n(?![\r\n])", "\n  ", text[start : mapping.end])
    return f"{text[:start]}- {indented}{text[mapping.end :]}"


def _removed(text: str, holder: _Span, at: int) -> str:
    start, end, is_last = _entry_start(text, holder, at), holder.values[at].end, at + 1 == len(holder.values)
    if holder.is_block and not text[_line_start(text, start) : start].strip():
        return text[: _line_start(text, start)] + re.sub(r"\A\r?\n", "", text[_line_end(text, end) :])
    if not is_last:
        return text[:start] + text[_entry_start(text, holder, at + 1) :]
    return text[: holder.values[at - 1].end] + text[end:] if at else text[:start] + text[holder.end - 1 :]
