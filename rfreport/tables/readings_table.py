"""A page of receivers' tables as a list of readings."""

from functools import partial
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import InputError, Problem
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Node, Sequence
from rfreport.tables import cautions
from rfreport.tables.apply.entries import entries_in
from rfreport.tables.apply.levels import RowError
from rfreport.tables.apply.readings import read_row
from rfreport.tables.audit.doubts import audit
from rfreport.tables.audit.stakes import Audited
from rfreport.tables.audit.taken import of_a_reading
from rfreport.tables.propose.finding import open_sheet
from rfreport.tables.propose.receiver import RECEIVER_WORDS, WANTED, propose
from rfreport.tables.recipe import LEVEL, Recipe
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet


class Readings(NamedTuple):
    readings: Sequence
    # Those of each reading, in the same order.
    doubts: list[list[Open]]


def read_readings(request: Request, distance: Node | None, intake: Intake, *, is_radiated: bool) -> Readings:
    """`distance` is that of the set."""
    sheet = open_sheet(request, RECEIVER_WORDS, WANTED, intake)
    found = read_entries(sheet, propose(sheet, is_radiated=is_radiated), distance)
    sheet.stop_if_refused()
    return found


def read_entries(sheet: Sheet, recipe: Recipe, distance: Node | None) -> Readings:
    readings: list[Node] = []
    audited = []
    for entry in entries_in(recipe, sheet):
        if LEVEL not in entry.items:
            hint = f'It needs {WANTED}. Say what a column holds under "columns".'
            sheet.refuse(entry.block.corner, "no column of this table is known to hold a level.", hint)
            continue
        try:
            own = list(read_row(entry, distance))
        except RowError as error:
            sheet.refuse(error.item.cell, error.message, error.hint)
        else:
            readings += own
            audited += [Audited(entry, partial(of_a_reading, entry, each, distance)) for each in own]
    if not readings and not sheet.refused:
        hint = 'Give a reason under "no_readings".'
        raise InputError(Problem(sheet.page.place(0), "the table holds no reading.", hint))
    cautions.warn_of_columns(sheet, recipe, None)
    cautions.warn_of_markup(sheet)
    return Readings(
        Sequence(readings, sheet.request.file.place), list(audit(sheet, recipe, audited).values())
    )
