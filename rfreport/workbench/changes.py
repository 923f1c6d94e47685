"""What the page asks for, as edits of the YAML file."""

import csv
import io
from collections.abc import Iterator
from itertools import count
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

from rfreport.declaration.yaml_editor import Edit, plain_of
from rfreport.errors import Error, InputError, quoted
from rfreport.inputs import bounds, tree
from rfreport.inputs.tree import Mapping, Node, Sequence
from rfreport.workbench.form import Keys, mode_columns, node_at


class FormChange(BaseModel):
    action: Literal["set", "remove", "rename", "add", "paste"]
    keys: Annotated[Keys, Field(min_length=1, max_length=10)]
    value: str | list[list[str]] = ""
    takes_structure: bool = False
    # Where a paste begins. Column 0 is the mode's name.
    row: Annotated[int, Field(ge=0)] = 0
    column: Annotated[int, Field(ge=0)] = 0


def edits_for(change: FormChange, own: Mapping, whole: Mapping) -> list[Edit]:
    keys = change.keys
    # A list replaces the one that it inherits, so an edit inside one starts from a copy.
    lists = (
        keys[:n] for n, key in enumerate(keys) if isinstance(key, int) and node_at(own, keys[:n]) is None
    )
    copies = [Edit(at, tree.to_plain(node)) for at in lists if (node := node_at(whole, at))]
    return [*copies, *_ACTIONS[change.action](change, own, whole)]


def _typed(text: str, *, takes_structure: bool) -> Any:
    """The value that this text would have if it were written in the YAML file."""
    if text == "~":
        return None
    is_structure = takes_structure and text[0] in "[{"
    may_have_alias = "&" in text or "*" in text
    is_shallow = text.count("[") + text.count("{") < bounds.NESTING
    if is_structure and is_shallow and not may_have_alias:
        try:
            return plain_of(f"value: {text}")["value"]
        except (InputError, KeyError, TypeError):
            return text  # it is half typed, and validation says so
    return text


def _set(change: FormChange, own: Mapping, _: Mapping) -> Iterator[Edit]:
    keys, value = change.keys, change.value
    if isinstance(value, list):
        yield Edit(keys, value)
        return
    if value.strip():
        yield Edit(keys, _typed(value.strip(), takes_structure=change.takes_structure))
        return
    # An emptied part, such as "measured", goes with its last key. A radio, mode or condition stays.
    is_named = keys[0] == "transmitters" and (len(keys) == 3 or (len(keys) == 5 and keys[2] == "modes"))
    parent = node_at(own, keys[:-1])
    is_in_part = len(keys) > 2 and not is_named and isinstance(keys[-2], str)
    is_last_key = isinstance(parent, Mapping) and list(parent.items) == [keys[-1]]
    yield Edit(keys[:-1] if is_in_part and is_last_key else keys, action="remove")


def _mentions(name: str, new_name: str | None, whole: Mapping) -> Iterator[Edit]:
    """Edits the other places that name a radio, when it is renamed or removed."""

    def followed(value: Any) -> Any:
        if not isinstance(value, list):
            return new_name if value == name else value
        return [each for each in map(followed, value) if each]

    groups = whole.get("simultaneous")
    if isinstance(groups, Sequence):
        plain = tree.to_plain(groups)
        if followed(plain) != plain:
            yield Edit(("simultaneous",), followed(plain) or "none")
    exposure = whole.get("exposure")
    conditions: list[Keys] = [("exposure",)]
    if isinstance(exposure, Sequence):
        conditions = [("exposure", n) for n in range(len(exposure.items))]
    for at in conditions:
        yield Edit((*at, "separation_of", name), new_name, "rename" if new_name else "remove")
    if new_name and tree.text_at(whole, "emissions", "transmitter") == name:
        yield Edit(("emissions", "transmitter"), new_name)


def _is_inherited(keys: Keys, own: Mapping) -> bool:
    return node_at(own, keys) is None


def _remove(change: FormChange, own: Mapping, whole: Mapping) -> Iterator[Edit]:
    keys, siblings = change.keys, node_at(whole, change.keys[:-1])
    has_no_sibling = isinstance(siblings, Mapping) and len(siblings.present()) == 1
    if keys[-2:-1] == ("modes",) and has_no_sibling:
        keys = keys[:-1]
    if _is_inherited(keys, own) and isinstance(keys[-1], str):
        yield Edit(keys, None)
    else:
        yield Edit(keys, action="remove")
    if keys[0] == "transmitters" and len(keys) == 2:
        yield from _mentions(str(keys[1]), None, whole)


def _rename(change: FormChange, own: Mapping, whole: Mapping) -> Iterator[Edit]:
    keys, name = change.keys, " ".join(str(change.value).split())
    if name == keys[-1]:
        return
    if _is_inherited(keys, own):
        raise Error(f"{quoted(str(keys[-1]))} is inherited. Rename it in the file that declares it.")
    if not name or node_at(whole, (*keys[:-1], name)):
        raise Error(f"The name {quoted(name)} is empty, or taken.")
    yield Edit(keys, name, "rename")
    if len(keys) == 2:
        yield from _mentions(str(keys[1]), name, whole)


def _free_names(stem: str, holder: Node | None) -> Iterator[str]:
    taken = holder.items if isinstance(holder, Mapping) else {}
    return (name for number in count(len(taken) + 1) if (name := f"{stem} {number}") not in taken)


def _add(change: FormChange, own: Mapping, whole: Mapping) -> Iterator[Edit]:
    keys, holder = change.keys, node_at(whole, change.keys)
    if keys != ("exposure",):
        if isinstance(holder, tree.Scalar) and holder.text:
            raise Error("These come from a table. Add the row there.")
        yield Edit((*keys, next(_free_names("Mode" if keys[-1] == "modes" else "Radio", holder))), {})
    elif isinstance(holder, Sequence) and not _is_inherited(keys, own):
        yield Edit((*keys, len(holder.items)), {"name": f"Condition {len(holder.items) + 1}"})
    else:
        present = [
            {"name": "Condition 1"} | tree.to_plain(each)
            for each in tree.items_of(holder)
            if isinstance(each, Mapping)
        ]
        yield Edit(keys, [*present, {"name": f"Condition {len(present) + 1}"}])


def pasted_rows(text: str) -> list[list[str]]:
    return [row for row in csv.reader(io.StringIO(text), "excel-tab") if any(row)]


def _paste(change: FormChange, own: Mapping, whole: Mapping) -> Iterator[Edit]:
    """Cells from a spreadsheet, into a radio's grid of modes. It grows as needed."""
    keys, modes = (*change.keys, "modes"), node_at(whole, (*change.keys, "modes"))
    columns = ["", *mode_columns(node_at(whole, change.keys))]
    names = list(modes.present()) if isinstance(modes, Mapping) else []
    free = _free_names("Mode", modes)
    for number, row in enumerate(pasted_rows(str(change.value)), min(change.row, len(names))):
        if any(row[len(columns) - change.column :]):
            raise Error("The paste has more columns than the grid. Paste it with its headings, as a table.")
        cells = {key: text.strip() for key, text in zip(columns[change.column :], row, strict=False)}
        old = names[number] if number < len(names) else None
        name = cells.pop("", "") or old or next(free)
        if name != old and name in names:
            raise Error(f"The name {quoted(name)} would stand twice.")
        names[number : number + 1] = [name]
        if old is None:
            yield Edit(
                (*keys, name),
                {key: _typed(text, takes_structure=True) for key, text in cells.items() if text},
            )
            continue
        yield from _rename(FormChange(action="rename", keys=(*keys, old), value=name), own, whole)
        for key, text in cells.items():
            yield (
                Edit((*keys, name, key), _typed(text, takes_structure=True))
                if text
                else Edit((*keys, name, key), action="remove")
            )


_ACTIONS = {"set": _set, "remove": _remove, "rename": _rename, "add": _add, "paste": _paste}
