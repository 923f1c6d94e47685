"""A power table as its cells: one that was just pasted, or one that the declaration links."""

from collections.abc import Mapping as ReadOnly
from dataclasses import replace
from typing import NamedTuple

from rfreport.declaration.table_request import recipes_of, split_request
from rfreport.errors import InputError
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar
from rfreport.tables.fates import CellFate, Fated
from rfreport.tables.page import Page, Position, column_letters, reference
from rfreport.tables.propose import power
from rfreport.tables.propose.describing import described
from rfreport.tables.propose.finding import open_sheet
from rfreport.tables.recipe import Recipe
from rfreport.tables.request import Request
from rfreport.tables.sheet import as_asked, ignored_on
from rfreport.workbench.editing.trees import Json, Keys, Trees, node_at
from rfreport.workbench.preview import stamp_of
from rfreport.workbench.views.fields import Builder
from rfreport.workbench.views.words import plain
from rfreport.workflows.importing import Imported

_MOST_ROWS, _MOST_KEPT = 300, 16
# What a column that is not understood may be said to hold.
_COLUMN_CHOICES = (
    *("max tune-up", "target", "tolerance", "conducted", "eirp", "erp", "measured"),
    *("power per chain", "total power", "gain", "loss", "duty cycle"),
    *("frequency", "channel", "mode", "radio", "ignore"),
)


class Linked(NamedTuple):
    # With the cells that are ignored.
    page: Page
    recipe: Recipe
    ignore: tuple[str, ...]


# Kept, since the form is made again at each key stroke.
_opened: dict[str, Linked] = {}


def _rows(page: Page, recipe: Recipe, fates: ReadOnly[Position, Fated]) -> list[list[Json]]:
    """A heading has its `column`'s name. The cells of a column that is not understood have it as `under`."""
    unplaced = {
        cell.position: each.name
        for block in recipe.blocks
        for each in block.with_role(None)
        for cell in block.under(each)
    }
    columns = {c.cells[-1].position: c for block in recipe.blocks for c in block.columns if c.cells}

    def cell(row: int, column: int) -> Json:
        own, headed = page.cell(row, column), columns.get((row, column))
        fate, what = fates.get((row, column), ("", ""))
        return {
            "text": own.text,
            "at": reference(own),
            "fate": fate,
            "what": described(headed) if headed else what,
            "column": headed.mapped_from or headed.name if headed else "",
            "under": unplaced.get((row, column), ""),
            "error": "",
            "notes": [],
        }

    return [[cell(r, c) for c in range(len(texts))] for r, texts in enumerate(page.rows[:_MOST_ROWS])]


def _sheet(page: Page, rows: list[list[Json]]) -> Json:
    return {
        "rows": rows,
        "letters": list(map(column_letters, range(max(map(len, rows), default=0)))),
        "more_rows": max(0, len(page.rows) - _MOST_ROWS),
        "choices": _COLUMN_CHOICES,
    }


def of_import(imported: Imported) -> Json:
    page = imported.page
    return _sheet(page, _rows(page, imported.recipe, imported.fates)) | {
        "problems": [f"{each.place.cell}: {plain(each.message)}" for each in imported.problems],
        "warnings": [
            plain(each.message.removeprefix(str(page.path)).lstrip(":0123456789 "))
            for each in imported.notices
        ],
    }


def linked(keys: Keys, trees: Trees) -> Linked:
    intake, lab, written = Intake(), trees.whole.get("lab"), node_at(trees.whole, keys)
    request, _ = split_request(written or Scalar("", trees.own.place), "", intake)
    if request is None:
        raise InputError
    recipes = recipes_of(lab, intake) if isinstance(lab, Mapping) else {}
    key = repr((request, recipes, stamp_of(request.file.path)))
    if key not in _opened:
        if len(_opened) >= _MOST_KEPT:
            _opened.clear()
        _opened[key] = _open(request, Intake(recipes=recipes))
    return _opened[key]


def _open(request: Request, intake: Intake) -> Linked:
    page = open_sheet(replace(request, ignore=(), ignore_if={}), power.POWER_WORDS, power.WANTED, intake).page
    return Linked(
        page, power.propose(as_asked(page, request, intake), needs_power=False), ignored_on(page, request)
    )


def of_link(form: Builder, keys: Keys, trail: tuple[str, ...], file: Scalar) -> Json:
    part = form.part("sheet", keys, trail, file=file.text, removable=len(keys) > 1, rows=[])
    part["parts"] = [form.field((*keys, key), (*trail, key.capitalize())) for key in ("sheet", "encoding")]
    try:
        page, recipe, ignore = linked(keys, form.trees)
    except InputError:
        return part  # reading the declaration says what is wrong
    if not (page.beside or tree.find(form.node(keys), "sheet")):
        part["parts"] = []
    rows = _rows(page, recipe, {})
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            is_ignored = cell["text"] and (cell["at"] in ignore or str(r + 1) in ignore)
            cell["id"] = f"{part['id']}{cell['at']}"
            cell["fate"] = CellFate.IGNORED if is_ignored else CellFate.HEADING if cell["column"] else ""
            for place in (page.place(r, c), *([] if c else [page.place(r)])):
                form.spots.add_cell(cell, place, f"{file.path.name} › {cell['at']}")
    part |= _sheet(page, rows) | {"can_keep": bool(tree.find(form.node(keys), "columns"))}
    return part
