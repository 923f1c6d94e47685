"""What the page asks for, as edits of the YAML file."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

from rfreport.declaration.yaml_editor import Edit, plain_of
from rfreport.errors import Error, InputError, quoted
from rfreport.inputs import bounds, tree
from rfreport.inputs.tree import Mapping, Removal, Scalar, Sequence
from rfreport.workbench.editing import cells, names, pasting, radios, ticks
from rfreport.workbench.editing.session import Session, Stage
from rfreport.workbench.editing.shapes import Shape, entry_at, shape_of
from rfreport.workbench.editing.trees import (
    Keys,
    Trees,
    each_at,
    is_mode,
    is_radio,
    node_at,
    numbered,
    table_in,
)

# The form offers a row for each name that these can have.
KNOWN_ROWS = ("separation_of", "numbers")
_STEMS = {"transmitters": "Radio", "modes": "Mode", "e_field": "Position", "h_field": "Position"}


class FormChange(BaseModel):
    # "drop" takes an inherited value away, and "split" makes a radio of each technology.
    action: Literal["set", "cell", "tick", "untick", "drop", "remove", "rename", "add", "paste", "split"]
    keys: Annotated[Keys, Field(min_length=1, max_length=10)]
    value: str | list[list[str]] = ""
    # For programs: the value may be a list or mapping as YAML writes it.
    takes_structure: bool = False
    # Where a paste begins. Column 0 is the mode's name.
    row: Annotated[int, Field(ge=0)] = 0
    column: Annotated[int, Field(ge=0)] = 0


def make(change: FormChange, session: Session) -> None:
    keys, trees = change.keys, session.trees
    refuse_if_gone(keys, trees)
    if change.action == "paste":
        apply(session, *pasting.stages(keys, str(change.value), change.row, change.column, trees))
        return
    is_typed = change.action in ("set", "cell") and isinstance(change.value, str)
    check = names.refuse_if_more_changed if change.action == "rename" and _names_a_source(keys) else None
    stage = partial(_with_groundwork, partial(_ACTIONS[change.action], change))
    session.change(stage, field=keys if is_typed else None, check=check)


def apply(session: Session, *stages: Stage) -> None:
    session.change(*(partial(_with_groundwork, each) for each in stages))


def _names_a_source(keys: Keys) -> bool:
    return is_radio(keys) or is_mode(keys) or (keys[0] == "exposure" and len(keys) == 2)


def refuse_if_gone(keys: Keys, trees: Trees) -> None:
    """Only "add" makes a radio, a mode or an item, so that no late key stroke brings one back."""
    for at in (keys[: n + 1] for n in range(len(keys))):
        is_written_out = (is_radio(at) or is_mode(at)) and not table_in(node_at(trees.whole, at[:-1]))
        is_missing = isinstance(node_at(trees.whole, at), Removal | None)
        if is_missing and (is_written_out or isinstance(at[-1], int)) and at[0] != "simultaneous":
            raise Error(f"{quoted(str(at[-1])) if is_written_out else 'That entry'} is no longer there.")


def _with_groundwork(stage: Stage, trees: Trees) -> Iterator[Edit]:
    """A list replaces the one that it inherits, so an edit inside one starts from a copy.

    And a table's path must take its long form before anything can stand beside it.
    """
    done: set[Keys] = set()
    for edit in stage(trees):
        for n in range(1, len(edit.keys)):
            at = tuple(edit.keys[:n])
            own, whole = node_at(trees.own, at), node_at(trees.whole, at)
            if at in done or any(at[:m] in done for m in range(n)):
                continue
            if isinstance(whole, Sequence) and own is None:
                yield Edit(at, tree.to_plain(whole))
                done.add(at)
            elif at[-1] in ("modes", "transmitters") and isinstance(own, Scalar) and own.text.strip():
                yield Edit(at, {"file": own.text})
                done.add(at)
        yield edit
        if edit.action == "set":
            done.add(tuple(edit.keys))


def _typed(text: str, *, takes_structure: bool) -> Any:
    if text == "~":
        return None
    may_have_alias = "&" in text or "*" in text
    is_shallow = text.count("[") + text.count("{") < bounds.NESTING
    if takes_structure and text[:1] in ("[", "{") and is_shallow and not may_have_alias:
        try:
            return plain_of(f"value: {text}")["value"]
        except (InputError, KeyError, TypeError):
            return text  # it is half typed, and validation says so
    return text


def _set(change: FormChange, trees: Trees) -> Iterator[Edit]:
    value = change.value
    typed = (
        value if isinstance(value, list) else _typed(value.strip(), takes_structure=change.takes_structure)
    )
    return _set_or_clear(change.keys, typed, trees)


def _cell(change: FormChange, trees: Trees) -> Iterator[Edit]:
    return _set_or_clear(change.keys, cells.value_of(str(change.keys[-1]), str(change.value)), trees)


def _set_or_clear(keys: Keys, value: Any, trees: Trees) -> Iterator[Edit]:
    # A row of a list stays while it is blank, so that the rows below do not move under the cursor.
    is_row = isinstance(keys[-1], int) or (
        len(keys) > 1 and shape_of(entry_at(keys[:-1])) is Shape.NAMED_TEXTS and keys[-2] not in KNOWN_ROWS
    )
    if value != "" or is_row:
        yield Edit(keys, value)
        return
    # An emptied part, such as "measured", goes with its last key. A radio, mode or condition stays.
    while len(keys) > 2 and _is_only_key(keys, trees) and _is_mere_part(keys[:-1]):
        keys = keys[:-1]
    yield Edit(keys, action="remove")


def _is_only_key(keys: Keys, trees: Trees) -> bool:
    holder = node_at(trees.own, keys[:-1])
    return isinstance(holder, Mapping) and list(holder.items) == [keys[-1]]


def _is_mere_part(keys: Keys) -> bool:
    is_entry = isinstance(keys[-1], int) or shape_of(entry_at(keys[:-1])) is Shape.NAMED_GROUPS
    return not is_entry and shape_of(entry_at(keys)) in (Shape.GROUP, Shape.NAMED_TEXTS)


def _add(change: FormChange, trees: Trees) -> Iterator[Edit]:
    keys, shape, node = change.keys, shape_of(entry_at(change.keys)), node_at(trees.whole, change.keys)
    items = [tree.to_plain(each) for _, each in each_at(trees.whole, keys)]
    stem = _STEMS.get(str(keys[-1]), "Name")
    name = next(numbered(stem, list(node.items) if isinstance(node, Mapping) else []))
    if keys == ("simultaneous",):
        yield Edit(keys, [*(radios.groups_in(trees) or []), trees.radios])
    elif keys == ("transmitters",):
        yield from radios.added({name: {}}, trees)
    elif keys == ("exposure",):
        yield from _another_condition(items, trees)
    elif shape is Shape.NAMED_GROUPS:
        if table_in(node):
            raise Error("These come from a table. Add the row there.")
        yield Edit((*keys, name), {})
    elif shape is Shape.NAMED_TEXTS and isinstance(node, Scalar):
        yield Edit(keys, {name: node.text, next(numbered(stem, [name])): ""})
    elif shape is Shape.NAMED_TEXTS and not isinstance(node, Sequence):
        yield Edit((*keys, name), "")
    elif shape is Shape.GROUPS:
        yield Edit(keys, [*items, {}] if items else {})
    else:
        yield Edit(keys, [*(items or [""]), ""])


def _another_condition(present: list[Any], trees: Trees) -> Iterator[Edit]:
    keys = ("exposure",)
    named = [each | {"name": each.get("name") or "Condition 1"} for each in present if isinstance(each, dict)]
    if len(present) == len(named) == 1 and node_at(trees.own, keys) and not trees.is_inherited(keys):
        yield Edit((*each_at(trees.whole, keys)[0][0], "name"), named[0]["name"])
    yield Edit(keys, [*named, {"name": next(numbered("Condition", [each["name"] for each in named]))}])


_ACTIONS: dict[str, Callable[[FormChange, Trees], Iterator[Edit]]] = {
    "set": _set,
    "cell": _cell,
    "tick": lambda change, trees: ticks.tick(change.keys, str(change.value), trees, is_on=True),
    "untick": lambda change, trees: ticks.tick(change.keys, str(change.value), trees, is_on=False),
    "drop": lambda change, _: iter([Edit(change.keys, None)]),
    "remove": lambda change, trees: names.removed(change.keys, trees),
    "rename": lambda change, trees: names.renamed(change.keys, str(change.value), trees),
    "add": _add,
    "split": lambda change, trees: radios.split(str(change.keys[-1]), trees),
}
