"""The JSON Schema of format 1, from the models that validate it."""

from typing import Any

from pydantic.json_schema import models_json_schema

from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.models.document import FORMAT, Condition, Paperwork, Use
from rfreport.declaration.models.emissions import Emissions
from rfreport.declaration.models.fields import ANY_SCALAR
from rfreport.declaration.models.transmitter import Mode, Table, Transmitter
from rfreport.inputs.encoding import CODECS

Schema = dict[str, Any]
KINDS = {"declaration": "Declaration", "lab": "Lab", "module": "Transmitter"}
_PATH = {"type": "string"}
_EXTENDS = {"extends": _PATH | {"description": "Path of a file whose keys this one builds on."}}
_FORMAT = {
    "format": {"enum": [FORMAT, str(FORMAT)], "description": "The version of the file format."},
    "encoding": {"enum": list(CODECS), "description": "The file's own, if it is not Unicode."},
}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _one_or_more(item: Schema, description: str) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}], "description": description}


def _entries(name: str, table: Schema, description: str) -> Schema:
    """Named entries, a table's path, or a table's long form with entries beside it."""
    entries = {"type": "object", "additionalProperties": _ref(name)}
    return {
        "anyOf": [_PATH, entries, entries | {"properties": table["properties"], "required": ["file"]}],
        "description": description,
    }


def json_schema(kind: str = "declaration") -> Schema:
    models = (Paperwork, Use, Condition, Transmitter, Mode, Table, Emissions)
    defs: Schema = models_json_schema([(model, "validation") for model in models])[1]["$defs"]
    top = defs.pop("Paperwork")["properties"] | defs.pop("Use")["properties"]
    for name in ("Device", "Condition", "Instrument", "Emissions", "Readings", "Fundamental", "Carrier"):
        del defs[name]["required"]  # `extends` may supply them
    table = defs.pop("Table")
    defs["Transmitter"]["properties"] |= _EXTENDS | {
        "modes": _entries("Mode", table, "Modes by name, or a power table.")
    }
    defs["Lab"]["properties"] |= _EXTENDS
    confirmed = defs["Lab"]["properties"]["confirmed"]
    confirmed |= _one_or_more(
        {"anyOf": [{"enum": list(VOCABULARY.table_ids)}, _ref("Confirmation")]}, confirmed["description"]
    )
    route = defs["Report"]["properties"]["route"]
    route |= _one_or_more({"enum": list(VOCABULARY.routes)}, route["description"])
    readings, standards = defs["Readings"]["properties"]["readings"], defs["Emissions"]["properties"]["rules"]
    readings["anyOf"] += [_PATH, table]
    defs["Emissions"]["properties"]["channels"]["anyOf"] += [_PATH, table]
    standards |= _one_or_more({"enum": list(VOCABULARY.standards)}, standards["description"])
    group = {"type": "array", "items": ANY_SCALAR}
    top |= {
        "rules": _one_or_more({"enum": list(VOCABULARY.rule_sets)}, top["rules"]["description"]),
        "lab": {"anyOf": [_PATH, _ref("Lab")], "description": top["lab"]["description"]},
        "exposure": _one_or_more(_ref("Condition"), "The exposure condition, or a list of named ones."),
        "transmitters": _entries("Transmitter", table, "The radios by name, or a table of the whole device."),
        "emissions": _ref("Emissions") | {"description": "The readings of an emission test."},
        "simultaneous": {
            "anyOf": [{"const": "none"}, group, {"type": "array", "items": group}],
            "description": "Groups of transmitters that send together, or none. Left out, all do.",
        },
    }
    defs["Variant"] = {"type": "object", "additionalProperties": False, "properties": top}
    variants = {
        "variants": _entries("Variant", table, "The models of a family: overrides by name, or a table.")
    }
    defs["Declaration"] = defs["Variant"] | {"properties": top | _EXTENDS | variants}
    defs = _for_editors(defs)
    root = defs[KINDS[kind]] | {
        "title": f"rfreport {kind}, format {FORMAT}",
        "patternProperties": {"^x-": {}},
    }
    root["properties"] = root["properties"] | _FORMAT
    if kind == "declaration":
        # A file that names its model and builds on no other must be complete.
        root["if"] = {
            "required": ["device"],
            "properties": {"device": {"required": ["model"]}, "extends": False, "variants": False},
        }
        root["then"] = {"required": ["exposure", "transmitters"]}
    del defs["Declaration"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **root, "$defs": defs}


def _for_editors(node: Any) -> Any:
    """Lets `~` stand for any value, and drops what pydantic adds that means nothing in YAML."""
    if isinstance(node, list):
        return [_for_editors(item) for item in node]
    if not isinstance(node, dict):
        return node
    schema = {key: _for_editors(value) for key, value in node.items() if key != "properties"}
    if isinstance(schema.get("title"), str):
        del schema["title"]
    if schema.get("default") in (None, [], {}):
        schema.pop("default", None)
    if "properties" in node:
        schema["properties"] = {
            name: _or_null(_for_editors(each)) for name, each in node["properties"].items()
        }
    if isinstance(schema.get("additionalProperties"), dict):
        schema["additionalProperties"] = _or_null(schema["additionalProperties"])
    return schema


def _or_null(schema: Schema) -> Schema:
    notes: Schema = {key: schema[key] for key in ("description", "default") if key in schema}
    forms = schema.get("anyOf") or [{key: value for key, value in schema.items() if key not in notes}]
    return {"anyOf": [*(form for form in forms if form != {"type": "null"}), {"type": "null"}], **notes}
