"""`rfreport import`: the recipe for a table, the fate of its cells, and a declaration of what they say."""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.declaration.models.transmitter import Mode
from rfreport.declaration.table_request import recipes_of
from rfreport.declaration.validation import validate
from rfreport.doubts import Doubt, Open
from rfreport.errors import InputError, Notice, Place, Problem
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence
from rfreport.tables import cautions, power_table, readings_table
from rfreport.tables.apply.entries import entries_in
from rfreport.tables.apply.radios import by_technology, radios_of
from rfreport.tables.fates import CellFate, Fated, Trial, fates_of
from rfreport.tables.page import Cell, Page, Position, column_letters, reference
from rfreport.tables.propose import power, receiver
from rfreport.tables.propose.describing import described
from rfreport.tables.propose.finding import open_sheet
from rfreport.tables.recipe import LEVEL, Recipe
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet, as_asked
from rfreport.tables.texts import is_in
from rfreport.values import units
from rfreport.workflows import imported_text
from rfreport.workflows.lab_file import lab_in

POWER, RADIATED, MAINS = "power table", "table of radiated emissions", "table of emissions on the mains"


class Run(NamedTuple):
    """Cells, one below the other, that share a fate."""

    cells: str
    first_text: str
    fate: CellFate
    what: str


class Imported(NamedTuple):
    kind: str
    recipe: Recipe
    page: Page
    fates: dict[Position, Fated]
    notices: list[Notice]
    problems: list[Problem]
    # Empty if there are problems.
    declaration: str

    @property
    def runs(self) -> Iterator[Run]:
        for (row, column), fated in sorted(self.fates.items()):
            if self.fates.get((row - 1, column)) != fated:
                last = row
                while self.fates.get((last + 1, column)) == fated:
                    last += 1
                ends = dict.fromkeys(reference(Cell("", each, column)) for each in (row, last))
                yield Run(":".join(ends), self.page.cell(row, column).text, *fated)

    @property
    def columns(self) -> Iterator[tuple[str, str, str]]:
        """The recipe: each column's letter or row, its heading, and what it is taken to hold."""
        for block in self.recipe.blocks:
            for column in block.columns:
                at = f"row {column.index + 1}" if block.is_sideways else column_letters(column.index)
                yield at, column.written, described(column)


class _Read(NamedTuple):
    recipe: Recipe
    # The modes of each transmitter, or the readings.
    found: Mapping | Sequence
    doubts: list[Open]


def import_table(
    path: Path,
    *,
    sheet: str | None,
    encoding: str | None,
    columns: dict[str, str],
    ignore: tuple[str, ...],
    lab: Path | None = None,
    output: Path | None = None,
) -> Imported:
    """Without an `output` to name the table from, it is read as a power table."""
    intake, place = Intake(), Place(path)
    intake.recipes = recipes_of(lab_in(lab)[2], intake) if lab else {}
    request = Request(Scalar(path.name, place), sheet, columns=columns, encoding=encoding)
    try:
        kind = _kind_of(replace(request, ignore=ignore), intake) if output else POWER
        words, wanted = (
            (power.POWER_WORDS, power.WANTED) if kind == POWER else (receiver.RECEIVER_WORDS, receiver.WANTED)
        )
        whole = open_sheet(request, words, wanted, intake).page
        opened = as_asked(whole, replace(request, ignore=ignore), intake)
        recipe, found, doubts = _read(opened, kind)
    except InputError as error:
        raise InputError(*intake.problems, *error.problems) from error
    fates = fates_of(opened, whole, recipe, partial(_trial, opened, kind))
    notices, text = list(dict.fromkeys(intake.notices)), ""
    if isinstance(found, Mapping):
        radios = {name: modes for name, modes in found.items.items() if isinstance(modes, Mapping)}
        _validate(radios, intake)
        # The declaration no longer names the table, and so would lose its doubts.
        intake.problems += [
            Problem(each.place, f"{each.message} {each.stake}", each.hint) for each in _merged(doubts)
        ]
        text = imported_text.of_radios(radios, place, notices)
    elif output:
        notices += [each.notice for each in _merged(doubts)]
        text = imported_text.of_readings(
            _long_form(opened, recipe, output), place, is_radiated=kind == RADIATED
        )
    return Imported(kind, recipe, whole, fates, notices, intake.problems, "" if intake.problems else text)


def _kind_of(request: Request, intake: Intake) -> str:
    """A receiver's table has levels in dBµV, and a detector, a factor or a margin for them."""
    with suppress(InputError):
        sheet = open_sheet(request, receiver.RECEIVER_WORDS, "", Intake(recipes=intake.recipes))
        block = receiver.propose(sheet, is_radiated=False).blocks[0]
        levels = [column.meaning for column in block.with_role(LEVEL) if column.meaning]
        firsts = [cell.text for column in block.with_role(LEVEL) for cell in block.under(column)[:1]]
        written = " ".join((*(column.written for column in block.columns), *firsts)).lower()
        has_detector = any(each.has("quasipeak") for each in levels) or any(
            each.detector for each in block.stated.values()
        )
        has_distance = any(each.distance for each in levels)
        is_of_a_receiver = (
            has_detector or block.with_role("detector", "factor", "margin", "limit") or not has_distance
        )
        if (
            levels
            and is_of_a_receiver
            and "dbm" not in written
            and any(each in written for each in ("µv", "μv", "uv"))
        ):
            is_field = any(is_in(each.unit, units.FIELD_LEVEL) for each in levels) or "/m" in written
            return RADIATED if is_field or any(column.has("antenna") for column in block.columns) else MAINS
    return POWER


def _read(sheet: Sheet, kind: str) -> _Read:
    place = sheet.request.file.place
    if kind != POWER:
        recipe = receiver.propose(sheet, is_radiated=kind == RADIATED)
        # Until the user supplies the distance, the usual one shows which titles speak of another.
        distance = Scalar("3 m", place) if kind == RADIATED else None
        readings, doubts = readings_table.read_entries(sheet, recipe, distance)
        return _Read(recipe, readings, [doubt for own in doubts for doubt in own])
    recipe = power.propose(sheet, needs_power=True)
    entries = entries_in(recipe, sheet)
    names_radios = any(entry.labels["radio"] or entry.labels["technology"] for entry in entries)
    radios = radios_of(entries) if names_radios else None
    names = {entry: radios[entry].name for entry in entries} if radios else by_technology(entries, "Radio")
    found = power_table.read_entries(sheet, recipe, names, lambda _: Mapping({}, place))
    if not radios and len(found.modes) == 1:
        cautions.warn_of_radios(sheet, entries)
    return _Read(
        recipe, Mapping(dict(found.modes), place), [doubt for own in found.doubts.values() for doubt in own]
    )


def _trial(sheet: Sheet, kind: str, page: Page) -> Trial | None:
    trial = Sheet(page, sheet.request, Intake(recipes=sheet.intake.recipes))
    with suppress(InputError):
        _, found, doubts = _read(trial, kind)
        trial.stop_if_refused()
        deciding, checked = [], [notice.message for notice in trial.intake.notices]
        for keys, value in _values(found, ()):
            if {"claimed", "measured"}.isdisjoint(keys):
                deciding.append((f"{keys} {value.text}", value.place))
            else:
                checked.append(value.text)
        return Trial(deciding, checked, doubts)
    return None


def _values(node: Node, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Scalar]]:
    if isinstance(node, Scalar):
        yield keys, node
    elif isinstance(node, Mapping):
        for key, inner in node.items.items():
            yield from _values(inner, (*keys, key))
    elif isinstance(node, Sequence):
        for inner in node.items:
            yield from _values(inner, keys)


def _merged(doubts: list[Open]) -> list[Doubt]:
    """Each doubt once, with its greatest stake."""
    greatest = {each[:3]: each.stake_db for each in sorted(doubts, key=lambda each: each.stake_db)}
    return [Doubt(*about, {("", ""): stake_db}) for about, stake_db in greatest.items()]


def _validate(radios: dict[str, Mapping], intake: Intake) -> None:
    for mode in (mode for modes in radios.values() for mode in modes.items.values()):
        assert isinstance(mode, Mapping)
        blanks = (key for key, value in mode.items.items() if imported_text.is_blank(value))
        validate(intake, Mode, mode.without(*blanks), "")


def _long_form(sheet: Sheet, recipe: Recipe, output: Path) -> dict[str, Any]:
    request = sheet.request
    try:
        file = Path(os.path.relpath(sheet.page.path, output.parent))
    except ValueError:  # on another drive
        file = sheet.page.path.resolve()
    keys = {
        "sheet": request.sheet,
        "encoding": request.encoding,
        "columns": recipe.mapping,
        "ignore": list(request.ignore),
    }
    return {"file": file.as_posix()} | {key: value for key, value in keys.items() if value}
