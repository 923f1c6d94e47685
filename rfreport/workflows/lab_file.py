"""Finds the lab in a file that a command is to read or add to."""

from pathlib import Path

from rfreport.declaration import reuse
from rfreport.declaration.models.lab import Lab
from rfreport.declaration.yaml_editor import Edit, edited
from rfreport.errors import InputError, Place, Problem
from rfreport.files import write_whole
from rfreport.inputs.encoding import read_bytes
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping


def lab_in(path: Path) -> tuple[tuple[str, ...], Mapping, Mapping]:
    """The keys that lead to the lab in this file; the lab as written there; and with what it extends."""
    intake = Intake()
    root = reuse.read_file(path, Place(path), intake)
    keys, lab = (("lab",), root.get("lab")) if root.get("lab") else ((), root)
    if not isinstance(lab, Mapping) or not set(lab.items) <= {*Lab.model_fields, "extends"}:
        raise InputError(Problem(Place(path), "this is no lab file.", 'Name the file that "lab" leads to.'))
    whole = reuse.extended(lab, intake)
    if intake.problems:
        raise InputError(*intake.problems)
    return keys, lab, whole


def save_recipe(path: Path, name: str, headings: tuple[str, ...], columns: dict[str, str]) -> None:
    keys, own, _ = lab_in(path)
    recipe = {"headings": list(headings)} | ({"columns": columns} if columns else {})
    if isinstance(own.get("recipes"), Mapping):
        edit = Edit((*keys, "recipes", name), recipe)
    else:
        edit = Edit((*keys, "recipes"), {name: recipe})
    write_whole(path.resolve(), edited(read_bytes(path, Place(path)), path, [edit]))
