"""Finds the lab in a file that a command is to read or add to."""

from collections.abc import Callable, Sequence
from pathlib import Path

from rfreport.declaration import reuse
from rfreport.declaration.models.lab import Lab
from rfreport.declaration.yaml_editor import Edit, edited
from rfreport.errors import InputError, Place, Problem, quoted
from rfreport.inputs import tree
from rfreport.inputs.encoding import read_bytes
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping
from rfreport.workflows.users_files import locked, rewrite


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


def change_lab(path: Path, edits: Callable[[tuple[str, ...], Mapping, Mapping], Sequence[Edit]]) -> None:
    """`edits` is given what `lab_in` finds, once nobody else can change it."""
    with locked(path):
        wanted = edits(*lab_in(path))
        rewrite(path, edited(read_bytes(path, Place(path)), path, wanted))


def save_recipe(path: Path, name: str, headings: tuple[str, ...], columns: dict[str, str]) -> None:
    recipe = {"headings": list(headings)} | ({"columns": columns} if columns else {})

    def edits(keys: tuple[str, ...], own: Mapping, whole: Mapping) -> list[Edit]:
        old = tree.find(whole, "recipes", name, "headings")
        if old and [tree.text_at(each) for each in tree.items_of(old)] != list(headings):
            message = f"the recipe {quoted(name)} is for a table with other headings, and is left as it is."
            raise InputError(Problem(old.place, message, "Give this one another name."))
        return [Edit((*keys, "recipes", name), recipe)]

    change_lab(path, edits)
