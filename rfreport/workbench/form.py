"""The form: each field with its help and choices from the schema, its value, and its error."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from rfreport.declaration.yaml_writer import inline
from rfreport.errors import Problem
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar
from rfreport.regulators.registry import DEVICE_NAMES, IDENTIFIERS, REGULATORS
from rfreport.values.keys import POWER_KEYS
from rfreport.workflows.schema import json_schema

Json = dict[str, Any]
Keys = tuple[str | int, ...]
# These fields are shown even while they are empty. Other empty fields are folded away under "More".
_FIRST = {
    "Device": ("model", "name", *(each.key for each in IDENTIFIERS)),
    "Transmitter": ("frequency", "conducted", "eirp", "tolerance", "gain", "duty_cycle"),
    "Condition": ("separation", "population", "body_part"),
    "Report": ("number", "date", "layout", "route"),
    "Party": ("name", "address"),
    "Lab": ("name", "address", "signatories"),
    "Signatories": ("approved_by",),
    "Signatory": ("name", "title"),
}
_LABELS = {
    "conducted": "Conducted power",
    "tolerance": "Tune-up tolerance",
    "gain": "Antenna gain",
    **{each.key: each.name for each in IDENTIFIERS},
    **DEVICE_NAMES,
    "name": "Name",
}
_ACRONYMS = ("eirp", "erp", "sar", "rbw", "e", "h", *REGULATORS)
_CAPITALS = re.compile(rf"\b({'|'.join(_ACRONYMS)})\b", re.IGNORECASE)
_NOT_SHOWN = ("extends", "modes", "confirmed", "claimed")
_MOST_ROWS = 200


@cache
def _schema() -> Json:
    return json_schema()


def _forms(entry: Json) -> list[Json]:
    return [inner for form in entry["anyOf"] for inner in _forms(form)] if "anyOf" in entry else [entry]


def _label(key: str) -> str:
    return _LABELS.get(key) or _CAPITALS.sub(lambda word: word[0].upper(), key.replace("_", " ").capitalize())


def node_at(node: Node | None, keys: Sequence[str | int]) -> Node | None:
    for key in keys:
        if isinstance(key, int):
            node = node.items[key] if isinstance(node, tree.Sequence) and key < len(node.items) else None
        else:
            node = node.items.get(key) if isinstance(node, Mapping) else None
    return node


def _text(node: Node | None) -> str:
    if node is None:
        return ""
    return node.text if isinstance(node, Scalar) else inline(tree.to_plain(node))


def mode_columns(radio: Node | None) -> list[str]:
    modes = tree.find(radio, "modes")
    used = {
        key
        for mode in (modes.items.values() if isinstance(modes, Mapping) else ())
        if isinstance(mode, Mapping)
        for key in mode.items
    }
    powers = [key for key in POWER_KEYS if key in used or tree.find(radio, key)] or ["conducted"]
    known = (key for key in _schema()["$defs"]["Mode"]["properties"] if key in used and key not in _NOT_SHOWN)
    return list(dict.fromkeys(("frequency", *powers, "tolerance", "gain", "duty_cycle", *known)))


class Form:
    def __init__(self, own: Mapping, whole: Mapping, problems: Sequence[Problem], lab_file: str) -> None:
        self._own, self._whole, self._problems, self._lab_file = own, whole, problems, lab_file

    def sections(self) -> list[Json]:
        rules = self._field(("rules",), _schema()["properties"]["rules"])
        device = self._group("", ("device",), "Device")
        parties = (self._group(name.title(), (name,), "Party") for name in ("applicant", "manufacturer"))
        paperwork = [
            self._group("Report", ("report",), "Report"),
            *parties,
            self._group("Testing", ("testing",), "Testing"),
        ]
        return [
            {"id": "device", "title": "Device", "groups": [device | {"fields": [*device["fields"], rules]}]},
            {"id": "radios", "title": "Radios", "groups": list(self._radios()), "add": "radio"},
            {"id": "exposure", "title": "Exposure", "groups": list(self._conditions()), "add": "condition"},
            {"id": "together", "title": "Sending together", "groups": [], "together": self._together()},
            {"id": "paperwork", "title": "Paperwork", "groups": paperwork},
            {
                "id": "lab",
                "title": "Laboratory",
                "note": self._lab_file and f"Kept in {self._lab_file}, which other reports may share.",
                "groups": [self._group("", ("lab",), "Lab")],
            },
        ]

    def _field(self, keys: Keys, entry: Json, fallback: Node | None = None) -> Json:
        node, forms = node_at(self._whole, keys), _forms(entry)
        is_own = node_at(self._own, keys) is not None or (keys[0] == "lab" and self._lab_file)
        handed_down = None if is_own else node
        if node is None:
            handed_down = fallback
        words = [str(each).lower() for form in forms for each in form.get("enum", ())]
        example = next((f"e.g. {each}" for form in forms for each in form.get("examples", ())), "")
        default = entry.get("default")
        if isinstance(default, list | tuple):
            example = inline(list(default))
        elif default is not None:
            example = str(default).replace("False", "false")
        return {
            "keys": keys,
            "label": _label(str(keys[-1])),
            "help": entry.get("description", ""),
            "choices": ["true", "false"] if "true" in words else words,
            "example": example,
            "takes_structure": any(
                form.get("type") in ("array", "object") or "$ref" in form for form in forms
            ),
            "value": _text(node) if is_own else "",
            "inherited": _text(handed_down),
            "inherited_from": "the radio" if node is None else node.place.file.name,
            "error": self._error(keys, node),
        }

    def _error(self, keys: Keys, node: Node | None) -> str:
        def dotted(parts: Keys) -> str:
            return ".".join(str(each + 1) if isinstance(each, int) else each for each in parts)

        parent = node_at(self._whole, keys[:-1])

        def is_here(problem: Problem) -> bool:
            if problem.key == dotted(keys):
                return True
            if node is not None:
                is_at_value = isinstance(node, Scalar) and problem.place == node.place
                return is_at_value and problem.key.endswith(str(keys[-1]))
            names_key = f'"{keys[-1]}"' in problem.message
            lacks_power = keys[-1] == "conducted" and "power is missing" in problem.message
            is_at_parent = parent is not None and problem.place == parent.place
            return (names_key or lacks_power) and (is_at_parent or problem.key == dotted(keys[:-1]))

        # The hint for a blank speaks of a line, which a form does not have.
        said = (
            "Fill this in." if each.message == "has no value." else f"{each.message} {each.hint}"
            for each in self._problems
            if is_here(each)
        )
        return " ".join(said).strip()

    def _group(self, title: str, keys: Keys, kind: str) -> Json:
        fields: list[Json] = []
        groups = []
        for key, entry in _schema()["$defs"][kind]["properties"].items():
            node, first = node_at(self._whole, (*keys, key)), _forms(entry)[0]
            is_first = key in _FIRST.get(kind, ()) or node is not None
            if key in _NOT_SHOWN:
                continue
            if "$ref" in first and not isinstance(node, tree.Sequence | Removal):
                groups.append(
                    self._group(_label(key), (*keys, key), first["$ref"].rpartition("/")[2])
                    | {"is_first": is_first}
                )
            else:
                field = self._field((*keys, key), entry)
                fields.append(field | {"is_first": is_first or bool(field["error"])})
        order = _FIRST.get(kind, ())
        fields.sort(
            key=lambda field: order.index(field["keys"][-1]) if field["keys"][-1] in order else len(order)
        )
        return {"title": title, "keys": keys, "fields": fields, "groups": groups}

    def _radios(self) -> Iterator[Json]:
        radios = self._whole.get("transmitters")
        if isinstance(radios, Scalar) or isinstance(tree.find(radios, "file"), Scalar):
            field = self._field(("transmitters",), _schema()["properties"]["transmitters"])
            yield {"title": "From a table", "keys": [], "fields": [field], "groups": []}
            return
        for name, radio in radios.present().items() if isinstance(radios, Mapping) else ():
            keys: Keys = ("transmitters", name)
            group, modes = self._group(name, keys, "Transmitter"), tree.find(radio, "modes")
            is_from_table = isinstance(modes, Scalar) or tree.find(modes, "file")
            if is_from_table:
                entry = _schema()["$defs"]["Transmitter"]["properties"]["modes"]
                group["fields"].append(self._field((*keys, "modes"), entry))
            elif len(getattr(modes, "items", ())) <= _MOST_ROWS:
                group["grid"] = self._grid(keys, radio)
            yield group | {"name": name, "removable": True}

    def _grid(self, keys: Keys, radio: Node) -> Json:
        entries = _schema()["$defs"]["Mode"]["properties"]
        modes, columns = tree.find(radio, "modes"), mode_columns(radio)
        rows = []
        for name, mode in modes.present().items() if isinstance(modes, Mapping) else ():
            has_own_power = any(tree.find(mode, key) for key in POWER_KEYS)
            cells = []
            for key in columns:
                inherited = None if key in POWER_KEYS and has_own_power else tree.find(radio, key)
                cells.append(self._field((*keys, "modes", name, key), entries[key], inherited))
            rows.append({"name": name, "keys": (*keys, "modes", name), "cells": cells})
        return {"columns": list(map(_label, columns)), "rows": rows}

    def _conditions(self) -> Iterator[Json]:
        exposure = self._whole.get("exposure")
        if not isinstance(exposure, tree.Sequence):
            yield self._group("", ("exposure",), "Condition")
            return
        for number in range(len(exposure.items)):
            yield self._group(f"Condition {number + 1}", ("exposure", number), "Condition") | {
                "removable": len(exposure.items) > 1
            }

    def _together(self) -> Json:
        radios, written = self._whole.get("transmitters"), self._whole.get("simultaneous")
        plain = tree.to_plain(written) if written else None
        groups = plain if isinstance(plain, list) else []
        return {
            "radios": [name for name, node in radios.present().items() if isinstance(node, Mapping)]
            if isinstance(radios, Mapping)
            else [],
            "how": "all" if plain is None else "groups" if isinstance(plain, list) else "none",
            "groups": groups if all(isinstance(each, list) for each in groups) else [groups],
            "help": _schema()["properties"]["simultaneous"]["description"],
        }
