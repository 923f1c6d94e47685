"""What kind of value each key takes, from the schema. The form and its edits both follow it."""

from enum import Enum, auto
from functools import cache

from rfreport.workbench.editing.trees import Json, Keys
from rfreport.workflows.schema import json_schema


class Shape(Enum):
    TEXT = auto()
    # One text or a list of them; and texts by their names.
    TEXTS = auto()
    NAMED_TEXTS = auto()
    # A set of keys; one or a list of such sets; and such sets by their names.
    GROUP = auto()
    GROUPS = auto()
    NAMED_GROUPS = auto()


@cache
def schema() -> Json:
    return json_schema()


def forms_of(entry: Json) -> list[Json]:
    return [inner for form in entry["anyOf"] for inner in forms_of(form)] if "anyOf" in entry else [entry]


def kind_of(entry: Json) -> str:
    """The name of the model that it takes, such as "Mode". Empty if it takes none."""
    return next((form["$ref"].rpartition("/")[2] for form in forms_of(entry) if "$ref" in form), "")


def keys_of(kind: str) -> Json:
    return schema()["$defs"][kind]["properties"] if kind else {}


def _inner(entry: Json, key: str) -> Json:
    return next((form[key] for form in forms_of(entry) if isinstance(form.get(key), dict)), {})


def shape_of(entry: Json) -> Shape:
    if named := _inner(entry, "additionalProperties"):
        return Shape.NAMED_GROUPS if kind_of(named) else Shape.NAMED_TEXTS
    if kind_of(entry):
        return Shape.GROUPS if _inner(entry, "items") else Shape.GROUP
    return Shape.TEXTS if _inner(entry, "items") else Shape.TEXT


def entry_at(keys: Keys) -> Json:
    """Empty for a key that the schema does not know."""
    entry: Json = schema()["properties"].get(keys[0], {})
    for key in keys[1:]:
        if isinstance(key, int):
            entry = _inner(entry, "items")
        else:
            entry = keys_of(kind_of(entry)).get(key) or _inner(entry, "additionalProperties")
    return entry
