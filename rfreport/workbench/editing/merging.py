"""Makes unsaved changes on a file that has itself changed. Things are found by name, never by position."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rfreport.declaration.yaml_editor import Edit, edited, plain_in
from rfreport.errors import Error
from rfreport.workbench.editing.trees import Keys

_ABSENT = object()


def merged(path: Path, base: bytes, mine: bytes, theirs: bytes) -> bytes:
    """Raises where both changed one thing, since only the user can say which is right."""
    return edited(theirs, path, list(_edits((), *(plain_in(each, path) for each in (base, mine, theirs)))))


def _clash(keys: Keys) -> Error:
    what = " › ".join(str(key).replace("_", " ") for key in keys if isinstance(key, str)) or "the file"
    return Error(f"Both cannot be kept: {what} was changed here and on disk. Drop one of the two.")


def _edits(keys: Keys, base: Any, mine: Any, theirs: Any) -> Iterator[Edit]:
    three = (base, mine, theirs)
    if mine in (base, theirs):
        return
    if all(isinstance(each, dict) for each in three):
        yield from _of_mapping(keys, *three)
    elif all(map(_by_name, three)):
        yield from _of_named_list(keys, *map(_by_name, three))
    elif theirs == base:
        yield Edit(keys, action="remove") if mine is _ABSENT else Edit(keys, mine)
    else:
        raise _clash(keys)


def _of_mapping(
    keys: Keys, base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any]
) -> Iterator[Edit]:
    # A key that stands where a lost one stood was renamed, unless its value changed on both sides.
    renamed = {
        old: new
        for old, new in zip(base, mine, strict=False)
        if old not in mine and new not in base and old in theirs and new not in theirs
        if base[old] in (mine[new], theirs[old])
    }
    yield from (Edit((*keys, old), new, "rename") for old, new in renamed.items())
    base, theirs = ({renamed.get(key, key): value for key, value in each.items()} for each in (base, theirs))
    for key in mine | base:
        yield from _edits((*keys, key), *(each.get(key, _ABSENT) for each in (base, mine, theirs)))


def _by_name(value: Any) -> dict[str, Any]:
    """A list such as that of the exposure conditions. Empty unless each item has a name of its own."""
    items = value if isinstance(value, list) else []
    named = {
        each["name"]: each for each in items if isinstance(each, dict) and isinstance(each.get("name"), str)
    }
    return named if len(named) == len(items) else {}


def _of_named_list(
    keys: Keys, base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any]
) -> Iterator[Edit]:
    places = list(theirs)
    for name in mine | base:
        at = (*keys, places.index(name) if name in places else len(places))
        edits = list(_edits(at, *(each.get(name, _ABSENT) for each in (base, mine, theirs))))
        yield from edits
        if edits and name not in mine:
            places.remove(name)
        elif edits and name not in places:
            places.append(name)
