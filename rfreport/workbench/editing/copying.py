"""What a duplicate of a project must not take with it."""

from collections.abc import Iterator

from rfreport.declaration.models.lab import ROLES
from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error
from rfreport.regulators.registry import DEVICE_NAMES, IDENTIFIERS
from rfreport.workbench.editing.radios import EVIDENCE
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.trees import Json, Keys, Trees, names_in, node_at, table_in

# What is true of one product alone, and must not be carried into another's report.
_OF_ONE_PRODUCT: list[Keys] = [
    *(("device", key) for key in (*(each.key for each in IDENTIFIERS), *DEVICE_NAMES)),
    *(("device", key) for key in ("other_models", "model_differences")),
    *(("report", key) for key in ("numbers", "revision", "reason", "history", "file")),
    *(("report", role, "date") for role in ROLES),
    ("testing",),
    ("emissions",),
]


def without_evidence(own: Trees) -> Iterator[Edit]:
    """A module's results stay, since they are about the module."""
    radios: list[Keys] = [("transmitters", name) for name in own.radios]
    modes = [(*at, "modes", name) for at in radios for name in names_in(node_at(own.whole, (*at, "modes")))]
    evidence = [(*at, key) for at in (*radios, *modes) for key in EVIDENCE]
    for keys in (*_OF_ONE_PRODUCT, ("report", "number"), *evidence):
        is_of_base = keys not in evidence or keys[1] in own.radios_of_base
        if is_of_base and own.is_inherited(keys):
            yield Edit(keys, None)
        elif node_at(own.own, keys):
            yield Edit(keys, action="remove")
    if own.whole.get("emissions"):
        yield Edit(("report", "layout"), "full")


def without_tables(found: Reading, own: Trees) -> Iterator[Edit]:
    """A linked table's values are written out, since its file and its evidence are the original's."""
    is_one_table = table_in(own.whole.get("transmitters"))
    linking = [name for name in own.radios if table_in(node_at(own.whole, ("transmitters", name, "modes")))]
    if not (is_one_table or linking):
        return
    device = found.shown(None)
    if device is None or device.declaration.doubts:
        raise Error("Its tables are copied as they are read. So settle its mistakes and doubts first.")
    if own.own.get("extends"):
        raise Error("It builds on another file and links a table, so it cannot be duplicated here.")
    declared = device.declaration.inputs["transmitters"]
    radios = {name: _less_evidence(keys) for name, keys in declared.items() if keys}
    if is_one_table:
        yield Edit(("transmitters",), radios)
    else:
        yield from (Edit(("transmitters", name), radios[name]) for name in linking)


def _less_evidence(keys: Json) -> Json:
    """Of a radio or a mode. A mode's name is the user's text, and may be spelt like one of our keys."""
    kept = {key: value for key, value in keys.items() if key not in EVIDENCE}
    if "modes" in kept:
        kept["modes"] = {name: _less_evidence(mode) for name, mode in kept["modes"].items()}
    return kept
