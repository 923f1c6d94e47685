"""A page of power tables as the modes of one transmitter, or as the transmitters of a device."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from rfreport.doubts import Open
from rfreport.errors import InputError, Problem, quoted, some
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node
from rfreport.tables import cautions
from rfreport.tables.apply.entries import Entry, entries_in
from rfreport.tables.apply.levels import RowError
from rfreport.tables.apply.named_bands import Neighbours
from rfreport.tables.apply.radios import Named, radios_of
from rfreport.tables.apply.row_names import row_names
from rfreport.tables.apply.rows import ReadRow, is_not_used, read_row
from rfreport.tables.audit.doubts import audit
from rfreport.tables.audit.stakes import Audited
from rfreport.tables.audit.taken import of_a_mode
from rfreport.tables.propose.finding import open_sheet
from rfreport.tables.propose.power import POWER_WORDS, WANTED, propose
from rfreport.tables.recipe import REMARK, Recipe
from rfreport.tables.request import Request
from rfreport.tables.sheet import Sheet
from rfreport.values.keys import POWER_KEYS

_TOTAL = re.compile(r"(grand |sub)?(total|sum|average|mean):?", re.IGNORECASE)


class Modes(NamedTuple):
    # By transmitter.
    modes: dict[str, Mapping]
    # By transmitter and mode.
    doubts: dict[tuple[str, str], list[Open]]


def read_modes(request: Request, name: str, transmitter: Mapping, intake: Intake) -> Mapping:
    sheet = open_sheet(request, POWER_WORDS, WANTED, intake)
    recipe = propose(sheet, needs_power=not any(map(transmitter.get, POWER_KEYS)))
    entries = entries_in(recipe, sheet)
    found = read_entries(sheet, recipe, dict.fromkeys(entries, name), lambda _: transmitter)
    sheet.stop_if_refused()
    cautions.warn_of_radios(sheet, entries)
    intake.unsettled |= found.doubts
    return found.modes[name]


def read_transmitters(request: Request, overrides: Mapping, intake: Intake) -> tuple[Mapping, Mapping]:
    """The table's transmitters; and the `overrides` that the declaration gives them, by their final names."""
    sheet = open_sheet(request, POWER_WORDS, WANTED, intake)
    has_power = any(
        isinstance(own, Mapping) and any(map(own.get, POWER_KEYS)) for own in overrides.items.values()
    )
    recipe = propose(sheet, needs_power=not has_power)
    radios = radios_of(entries_in(recipe, sheet))
    if radios is None:
        hint = 'Add a column "Radio" or "Technology", or name the table under the "modes" of one transmitter.'
        place = sheet.page.place_of(recipe.blocks[0].corner)
        raise InputError(Problem(place, "the table does not say which radio each row is.", hint))
    overrides = _for_each_part(overrides, set(radios.values()), sheet)

    def declared(name: str) -> Mapping:
        return own if isinstance(own := overrides.get(name), Mapping) else Mapping({}, overrides.place)

    found = read_entries(sheet, recipe, {entry: radio.name for entry, radio in radios.items()}, declared)
    sheet.stop_if_refused()
    intake.unsettled |= found.doubts
    rows: dict[str, Node] = {name: Mapping({"modes": own}, own.place) for name, own in found.modes.items()}
    return Mapping(rows, request.file.place), overrides


def _for_each_part(overrides: Mapping, radios: set[Named], sheet: Sheet) -> Mapping:
    """Where one name covers several technologies, what is declared of that name holds for each."""
    inherited: dict[str, Node] = {}
    for name, written in sorted(radios):
        if name != written:
            message = f"{quoted(written)} is several radios, so {quoted(name)} is a transmitter too."
            sheet.intake.warn("several-radios", sheet.request.file.place, message)
        if name not in overrides.items and (own := overrides.items.get(written)):
            inherited[name] = own.without("modes") if isinstance(own, Mapping) else own
    return overrides.updated(inherited)


def read_entries(
    sheet: Sheet, recipe: Recipe, names: dict[Entry, str], declared: Callable[[str], Mapping]
) -> Modes:
    """`names` gives the transmitter of each entry, and `declared` what the declaration says of that."""
    neighbours = {block: Neighbours(list(own)) for block, own in groupby(names, lambda entry: entry.block)}
    rows: dict[str, list[tuple[Entry, ReadRow]]] = {}
    not_used = []
    for entry, name in names.items():
        radio = declared(name)
        first = next(filter(None, entry.labels.values()), "")
        if total := next(filter(_TOTAL.fullmatch, (first, entry.text("mode"))), None):
            message = (
                f"{quoted(total)} may be the spreadsheet's own sum, or the total power of several chains."
            )
            sheet.refuse(entry.first, message, "Delete the row, or give it a name of its own.")
        elif is_not_used(entry, radio):
            not_used.append(entry)
        else:
            try:
                read = read_row(entry, radio, radio_name=name, others=neighbours[entry.block])
            except RowError as error:
                sheet.refuse(error.item.cell, error.message, error.hint)
            else:
                rows.setdefault(name, []).append((entry, read))
                cautions.warn_of_ignored(entry, read)
    cautions.warn_of_columns(sheet, recipe, None, REMARK)
    cautions.warn_of_markup(sheet)
    _pass_over(sheet, not_used, has_rows=bool(rows))
    cautions.warn_of_notes(sheet, recipe)

    modes, audited = {}, {}
    for name, own in rows.items():
        cautions.warn_of_narrowing(own, declared(name))
        named = dict(zip(row_names([(entry, read.mode) for entry, read in own]), own, strict=True))
        place = sheet.page.place(own[0][0].block.corner.row)
        modes[name] = Mapping({mode: read.mode for mode, (_, read) in named.items()}, place)
        for mode, (entry, read) in named.items():
            audited[Audited(entry, partial(of_a_mode, entry, *read, declared(name)))] = name, mode
    doubts = audit(sheet, recipe, list(audited))
    return Modes(modes, {_as_declared(*audited[row]): own for row, own in doubts.items() if own})


def _as_declared(transmitter: str, mode: str) -> tuple[str, str]:
    """A declaration tidies the spaces in a name."""
    return " ".join(transmitter.split()), " ".join(mode.split())


def _pass_over(sheet: Sheet, not_used: Sequence[Entry], *, has_rows: bool) -> None:
    if not not_used:
        return
    if not has_rows and not sheet.refused:
        sheet.refuse(not_used[0].first, "no row of the table has a power.", "Fill in the powers.")
    places = some(
        sheet.page.place_of(entry.first).cell if entry.across else f"row {entry.first.row + 1}"
        for entry in not_used
    )
    message = f"taken as not used by the device, for want of a power: {places}."
    sheet.warn("unused-rows", not_used[0].first, message)
