"""The state as a program gets it. Its keys are released, whereas the page's own may change with the page."""

from collections.abc import Iterator
from dataclasses import dataclass

from rfreport.assessment.assess import Assessment
from rfreport.declaration.yaml_writer import as_typed
from rfreport.errors import InputError
from rfreport.history.standing import standing
from rfreport.inputs.tree import Node, Removal, Sequence
from rfreport.regulators.registry import ALL_TABLES
from rfreport.report.render import draft_notices
from rfreport.workbench.editing import cells
from rfreport.workbench.editing.radios import groups_in
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.shapes import entry_at, forms_of, keys_of, kind_of
from rfreport.workbench.editing.trees import Json, Keys, Trees, each_at, names_in, node_at, plain_at, table_in
from rfreport.workbench.views import rule_tables
from rfreport.workbench.views.revisions import OUR_TEMPLATES
from rfreport.workbench.views.words import label

_NO_FIELDS = ("extends", "modes", "confirmed", "claimed")
_PAPERWORK = ("report", "applicant", "manufacturer", "testing")


def for_programs(state: Json, reading: Reading) -> Json:
    """`state` is the page's."""
    sections: list[Json] = []
    if reading.trees:
        parts = {part["keys"]: part for each in state["sections"] for part in _within(each)}
        outline = _Outline(reading.trees, parts)
        notes = {each["id"]: each.get("note") or "" for each in state["sections"]}
        sections = [each | {"note": notes.get(each["id"], "")} for each in outline.sections()]
    problems = [(each, *each["message"].partition("\n")) for each in state["problems"]]
    shown = reading.shown(state.get("variant")) if state.get("results") else None
    return state | {
        "sections": sections,
        "problems": [each | {"message": message, "hint": hint} for each, message, _, hint in problems],
        "results": shown and state["results"] | _open_points(shown, state["attention"]),
    }


def _open_points(shown: Assessment, noticed: list[Json]) -> Json:
    try:
        draft = [each.message for each in draft_notices(shown, standing(shown, OUR_TEMPLATES))]
    except InputError as error:
        draft = [str(error)]
    return {
        "warnings": [*(each["message"] for each in noticed if "table" not in each), *draft],
        "unconfirmed": [rule_tables.shown(ALL_TABLES[each["table"]]) for each in noticed if "table" in each],
    }


def _within(holder: Json) -> Iterator[Json]:
    for part in holder.get("parts", ()):
        yield part
        yield from _within(part)


def _text(node: Node | None) -> str:
    return "" if node is None else as_typed(node)


@dataclass(frozen=True)
class _Outline:
    """The form as groups of text fields, in which a list or mapping is written as YAML."""

    trees: Trees
    # The page's parts, by their keys.
    parts: dict[Keys, Json]

    def _node(self, keys: Keys) -> Node | None:
        return node_at(self.trees.whole, keys)

    def sections(self) -> list[Json]:
        device = self._group("", ("device",), "Device")
        device["fields"].append(self._field(("rules",)))
        papers = [self._group(label(key), (key,), kind_of(entry_at((key,)))) for key in _PAPERWORK]
        return [
            {"id": "device", "title": "Device", "groups": [device]},
            {"id": "radios", "title": "Radios", "groups": self._radios(), "add": "radio"},
            {"id": "exposure", "title": "Exposure", "groups": self._conditions(), "add": "condition"},
            {"id": "together", "title": "Sending together", "groups": [], "together": self._together()},
            {"id": "paperwork", "title": "Paperwork", "groups": papers},
            {"id": "lab", "title": "Laboratory", "groups": [self._group("", ("lab",), "Lab")]},
        ]

    def _field(self, keys: Keys) -> Json:
        entry, node, part = entry_at(keys), self._node(keys), self.parts.get(keys, {})
        forms, is_own = forms_of(entry), node_at(self.trees.own, keys) is not None
        words = [str(each).lower() for form in forms for each in form.get("enum", ())]
        is_from_radio = node is None and part.get("inherited")
        handed_down = self._node((*keys[:2], keys[-1])) if is_from_radio else None if is_own else node
        return {
            "keys": keys,
            "label": label(str(keys[-1])),
            "help": entry.get("description", ""),
            "choices": ["true", "false"] if "true" in words else words,
            "example": part.get("example", ""),
            "takes_structure": any(f.get("type") in ("array", "object") or "$ref" in f for f in forms),
            "value": _text(node) if is_own else "",
            "inherited": _text(handed_down),
            "inherited_from": "the radio" if node is None else node.place.file.name,
            "error": " ".join(each["error"] for each in (part, *_within(part)) if each.get("error")),
            "is_first": part.get("is_first", False),
        }

    def _group(self, title: str, keys: Keys, kind: str) -> Json:
        fields, groups = [], []
        for key in (key for key in keys_of(kind) if key not in _NO_FIELDS):
            at = (*keys, key)
            inner = kind_of(forms_of(entry_at(at))[0])
            if inner and not isinstance(self._node(at), Sequence | Removal):
                groups.append(self._group(label(key), at, inner))
            else:
                fields.append(self._field(at))
        is_first = self.parts.get(keys, {}).get("is_first", False)
        return {"title": title, "keys": keys, "fields": fields, "groups": groups, "is_first": is_first}

    def _radios(self) -> list[Json]:
        keys = ("transmitters",)
        if table_in(self._node(keys)):
            return [{"title": "From a table", "keys": [], "fields": [self._field(keys)], "groups": []}]
        return [self._radio(name) for name in self.trees.radios]

    def _radio(self, name: str) -> Json:
        keys, modes = ("transmitters", name), ("transmitters", name, "modes")
        radio: Json = self._group(name, keys, "Transmitter") | {"name": name, "removable": True}
        if table_in(self._node(modes)):
            radio["fields"].append(self._field(modes))
            return radio
        columns = cells.columns_of(self._node(keys))
        rows = [
            {"name": mode, "keys": (*modes, mode), "cells": [self._field((*modes, mode, c)) for c in columns]}
            for mode in names_in(self._node(modes))
        ]
        return radio | {"grid": {"columns": list(map(label, columns)), "rows": rows}}

    def _conditions(self) -> list[Json]:
        keys = ("exposure",)
        if not isinstance(self._node(keys), Sequence):
            return [self._group("", keys, "Condition")]
        found = each_at(self.trees.whole, keys)
        return [
            self._group(f"Condition {number}", at, "Condition") | {"removable": len(found) > 1}
            for number, (at, _) in enumerate(found, 1)
        ]

    def _together(self) -> Json:
        plain = plain_at(self.trees.whole, ("simultaneous",))
        return {
            "radios": self.trees.radios,
            "how": "all" if plain is None else "groups" if isinstance(plain, list) else "none",
            "groups": groups_in(self.trees) or [],
            "help": entry_at(("simultaneous",))["description"],
        }
