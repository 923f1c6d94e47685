"""Power tables: taking one in, and settling how it is read."""

import os
import tempfile
from pathlib import Path

from rfreport.declaration.yaml_editor import Edit, plain_of
from rfreport.errors import Error
from rfreport.files import safe_name
from rfreport.inputs import tree
from rfreport.tables.recipe import Recipe
from rfreport.workbench.actions.form import about_new
from rfreport.workbench.actions.home import begin
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing import changes, radios
from rfreport.workbench.editing.trees import Json, node_at, table_in
from rfreport.workbench.views import sheets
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


def table(bench: Workbench, asked: Asked) -> Json:
    """Its values are copied into the project."""
    is_new = asked.project == _NEW or (asked.project is None and bench.session is None)
    session = None if is_new else bench.to_change(asked)
    lab = session.trees.lab_file if session else bench.lab_file()
    imported = _imported(asked, lab := lab if lab and lab.exists() else None)
    if not asked.use or imported.problems:
        return {"table": sheets.of_import(imported) | {"can_keep": bool(lab and asked.columns)}}
    if asked.recipe.strip():
        _keep(imported.recipe, asked.recipe, lab)
    if session is None:
        return begin(bench, asked, imported.declaration)
    if table_in(session.trees.whole.get("transmitters")):
        raise Error("The radios come from a linked table. Add the rows there.")
    before, found = session.trees.radios, plain_of(imported.declaration)["transmitters"]
    changes.apply(session, lambda trees: radios.from_table(found, asked.name, trees))
    return bench.state(asked, said=about_new(before, session.trees.radios))


def settle_cell(bench: Workbench, asked: Asked) -> Json:
    """For a linked table: says what a column holds, or ignores a cell, or heeds it again."""
    session, keys = bench.to_change(asked), asked.keys
    written = node_at(session.trees.whole, keys)
    if not table_in(written):
        raise Error("That table is no longer linked.")
    old = [each.text.upper() for each in tree.scalars_in(tree.find(written, "ignore"))]
    new = [each for each in (*old, *asked.ignore) if (each in old) != (each in asked.ignore)]
    edits = [Edit((*keys, "columns", heading), holds) for heading, holds in asked.columns.items()]
    if new != old:
        edits.append(Edit((*keys, "ignore"), new) if new else Edit((*keys, "ignore"), action="remove"))
    changes.apply(session, lambda _: edits)
    return bench.state(asked)


def keep_recipe(bench: Workbench, asked: Asked) -> Json:
    trees = bench.to_change(asked).trees
    if not asked.recipe.strip():
        raise Error("Give the recipe a name.")
    _keep(sheets.linked(asked.keys, trees).recipe, asked.recipe, trees.lab_file)
    return bench.state(asked, said="The laboratory now reads every table with these headings this way.")


ACTIONS = (table, settle_cell, keep_recipe)
