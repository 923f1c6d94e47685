"""Power tables: taking one in, and settling how it is read."""

import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from rfreport.declaration.yaml_editor import Edit, plain_of
from rfreport.errors import Error, listed
from rfreport.files import safe_name
from rfreport.inputs import tree
from rfreport.tables.page import reference
from rfreport.tables.recipe import Recipe
from rfreport.workbench.actions.form import about_new
from rfreport.workbench.actions.home import begin
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing import changes, radios
from rfreport.workbench.editing.trees import Json, Keys, Trees, node_at, table_in
from rfreport.workbench.views import sheets
from rfreport.workbench.views.words import label
from rfreport.workflows.imported_text import TO_SUPPLY
from rfreport.workflows.importing import Imported, import_table
from rfreport.workflows.lab_file import save_recipe

# In place of a project's name: the table is to start one.
_NEW = ":new"


def _imported(asked: Asked, lab: Path | None) -> Imported:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, safe_name(asked.kind or "pasted.txt"))
        path.write_bytes(asked.data or asked.text.encode())
        try:
            return import_table(
                path,
                sheet=asked.sheet or None,
                encoding=asked.encoding or None,
                columns=asked.columns,
                ignore=asked.ignore,
                lab=lab,
            )
        except Error as error:
            raise Error(str(error).replace(folder + os.sep, "")) from error


def _keep(recipe: Recipe, name: str, lab: Path | None) -> None:
    if lab is None:
        raise Error("Set the laboratory up first: its recipes are kept with it.")
    save_recipe(lab, " ".join(name.split()), recipe.headings, recipe.mapping)


def _about_replaced(found: Json, into: str, trees: Trees) -> list[str]:
    if (name := radios.replacing(found, into, trees)) is None:
        return []
    old = radios.own_modes(into, trees)
    new = radios.with_kept_keys(found[name]["modes"], old)
    lost = {
        mode: [key for key in radios.beside_the_power(own) if key not in new.get(mode, {})]
        for mode, own in old.items()
    }
    return [
        *(
            [f"These rows replace the modes of {into}. A mode of the same name keeps its other values."]
            if old
            else []
        ),
        *(f"Lost from {mode}: {listed(map(label, keys))}." for mode, keys in lost.items() if keys),
    ]


def table(bench: Workbench, asked: Asked) -> Json:
    """Its values are copied into the project."""
    is_new = asked.project == _NEW or (asked.project is None and bench.session is None)
    session = None if is_new else bench.to_change(asked)
    lab = session.trees.lab_file if session else bench.lab_file()
    imported = _imported(asked, lab := lab if lab and lab.exists() else None)
    found = plain_of(imported.declaration)["transmitters"] if imported.declaration else {}
    if not asked.use or imported.problems:
        replaced = _about_replaced(found, asked.name, session.trees) if session else []
        more = {"radios": list(found), "replaced": replaced, "can_keep": bool(lab and asked.columns)}
        return {"table": sheets.of_import(imported) | more}
    if asked.recipe.strip():
        _keep(imported.recipe, asked.recipe, lab)
    if session is None:
        # The form shows what is still to supply, and the remarks would outlast it.
        return begin(bench, asked, re.sub(f"(?m) *#.*{TO_SUPPLY}.*$", "", imported.declaration).lstrip())
    if table_in(session.trees.whole.get("transmitters")):
        raise Error("The radios come from a linked table. Add the rows there.")
    before = session.trees.radios
    changes.apply(session, lambda trees: radios.from_table(found, asked.name, trees))
    return bench.state(asked, said=about_new(before, session.trees.radios))


def _toggled(at: str, keys: Keys, trees: Trees) -> Iterator[Edit]:
    """A cell is ignored for the text that the user saw, so that other text there is a doubt again."""
    page, _, ignored = sheets.linked(keys, trees)
    cells = {reference(cell): cell for row in range(len(page.rows)) for cell in page.filled(row)}
    if at not in cells:
        raise Error("That cell is empty now.")
    names = {at, str(cells[at].row + 1)}
    if names.isdisjoint(ignored):
        yield Edit((*keys, "ignore_if", at), " ".join(cells[at].text.split()))
        return
    yield Edit((*keys, "ignore_if", at), action="remove")
    always = [each.text for each in tree.scalars_in(node_at(trees.whole, (*keys, "ignore")))]
    if (left := [each for each in always if each.upper() not in names]) != always:
        yield Edit((*keys, "ignore"), left)


def settle_cell(bench: Workbench, asked: Asked) -> Json:
    """For a linked table: says what a column holds, or ignores a cell, or heeds it again."""
    session, keys = bench.to_change(asked), asked.keys
    written = node_at(session.trees.whole, keys)
    if not table_in(written):
        raise Error("That table is no longer linked.")
    edits = [Edit((*keys, "columns", heading), holds) for heading, holds in asked.columns.items()]
    edits += [edit for at in asked.ignore for edit in _toggled(at, keys, session.trees)]
    changes.apply(session, lambda _: edits)
    return bench.state(asked)


def keep_recipe(bench: Workbench, asked: Asked) -> Json:
    trees = bench.to_change(asked).trees
    if not asked.recipe.strip():
        raise Error("Give the recipe a name.")
    _keep(sheets.linked(asked.keys, trees).recipe, asked.recipe, trees.lab_file)
    return bench.state(asked, said="The laboratory now reads every table with these headings this way.")


ACTIONS = (table, settle_cell, keep_recipe)
