"""Opens the page that a request names, and finds its tables and the meaning of their headings."""

import re
from dataclasses import replace

from rfreport.errors import InputError, Problem, quoted, suggest
from rfreport.inputs.intake import Intake
from rfreport.tables.opening import open_page
from rfreport.tables.page import Page
from rfreport.tables.propose.layout import find_tables
from rfreport.tables.propose.words import HEAD_ROWS, Words
from rfreport.tables.recipe import LEVEL, Block, Recipe
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet, as_asked
from rfreport.tables.texts import tidy


def open_sheet(request: Request, words: Words, wanted: str, intake: Intake) -> Sheet:
    """`wanted` describes the headings, for the message when no row has them."""

    def score(rows: list[list[str]]) -> int:
        choices = (request.columns, *(each | request.columns for each in intake.recipes.values()))
        return max(words.with_columns(columns, rows).score(rows) for columns in choices)

    return as_asked(open_page(request, score, wanted, intake), request, intake)


def find_recipe(sheet: Sheet, words: Words, wanted: str) -> Recipe:
    page = sheet.page
    # The request's columns are merged twice: first to be tried before the lab's, and last to replace them.
    columns = sheet.request.columns | _of_the_lab(sheet, words) | sheet.request.columns
    recipe = find_tables(page, words.with_columns(columns, page.rows))
    recipe.mapping = columns
    _check_mapping(sheet, recipe)
    if not any(block.rows for block in recipe.blocks):
        at = page.place_of(recipe.blocks[0].corner) if recipe.blocks else page.place(0)
        message = "the table has headings but no rows." if recipe.blocks else "no row of headings was found."
        raise InputError(Problem(at, message, f"A table needs {wanted}, and rows below them."))
    for block in recipe.blocks:
        _refuse_split_numbers(sheet, block)
    return recipe


def _of_the_lab(sheet: Sheet, words: Words) -> dict[str, str]:
    """The columns of the lab's recipe that has exactly this table's headings."""
    head: Page = replace(sheet.page, rows=sheet.page.rows[:HEAD_ROWS])
    for headings, columns in sheet.intake.recipes.items():
        found = find_tables(head, words.with_columns(columns, head.rows)).headings
        if [tidy(each).casefold() for each in found] == [tidy(each).casefold() for each in headings]:
            return columns
    return {}


def _check_mapping(sheet: Sheet, recipe: Recipe) -> None:
    """A slip under "columns" only warns where the table has a level, since the audit sees the rest."""
    columns = [column for block in recipe.blocks for column in block.columns]
    headings, slips = [column.written for column in columns if column.cells], []
    for theirs, ours in sheet.request.columns.items():
        own = [column for column in columns if column.mapped_from == theirs]
        if not own:
            slips.append((f"the table has no heading {quoted(theirs)}.", suggest(theirs, headings)))
        elif own[0].meaning is None:
            hint = 'Write a heading that we know, such as "max tune-up" or "margin"; or "ignore".'
            slips.append((f"{quoted(ours)} is not known.", hint))
    has_level = any(column.role == LEVEL for column in columns)
    for message, hint in slips:
        if has_level:
            sheet.intake.warn("unused-columns", sheet.request.file.place, f"{message}\n  {hint}")
        else:
            sheet.intake.refuse(sheet.request.file.place, "columns", message, hint)


def _refuse_split_numbers(sheet: Sheet, block: Block) -> None:
    """Between commas, one cell too many may be the second half of 17,5."""
    if block.is_sideways or not sheet.page.comma_separated:
        return
    width = max(
        len(sheet.page.rows[cell.row]) for column in block.columns for cell in (*column.cells, block.corner)
    )
    for row in block.rows:
        texts = sheet.page.rows[row.cells[0].row]
        if len(texts) <= width:
            continue
        has_comma, has_point = re.search(r"\d,\d", ",".join(texts)), re.search(r"\d\.\d", ",".join(texts[1:]))
        if has_comma and not has_point and len(texts) == width + 1:
            cell = sheet.page.cell(row.cells[0].row, width)
            hint = 'Give the column a heading. Between commas, a decimal comma needs quotes: "17,5".'
            sheet.refuse(cell, f"{quoted(cell.text)} stands under no heading.", hint)
