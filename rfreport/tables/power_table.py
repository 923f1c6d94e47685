"""A page of power tables as the modes of one transmitter, or as the transmitters of a device."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from rfreport.errors import InputError, Problem, quoted, some, suggest
from rfreport.inputs import bounds
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node
from rfreport.tables import layout
from rfreport.tables.columns import TEXT, settle_columns
from rfreport.tables.cross_checks import cross_check
from rfreport.tables.entries import Entry, Numbers, entries_of
from rfreport.tables.frequencies import Neighbours
from rfreport.tables.header import NAMING
from rfreport.tables.headings import HARMLESS, IGNORE
from rfreport.tables.layout import Layout, Line
from rfreport.tables.ledger import CellFate, Ledger, open_ledger
from rfreport.tables.levels import RowError
from rfreport.tables.notes import Lines
from rfreport.tables.opening import open_page
from rfreport.tables.remarks import said_in
from rfreport.tables.request import Request
from rfreport.tables.row_names import row_names, title_of
from rfreport.tables.rows import Read, is_not_used, read_row
from rfreport.values import bands

_WANTED = 'headings such as "Mode", "Frequency (MHz)" and "Conducted power (dBm)"'
_TOTAL = re.compile(r"(grand |sub)?(total|sum|average|mean):?", re.IGNORECASE)


@dataclass
class Sheet:
    """A page whose tables have been found."""

    ledger: Ledger
    layout: Layout
    entries: list[Entry] = field(default_factory=list)
    # The titles and notes, and the text of columns that are not used.
    lines: list[Line] = field(default_factory=list)

    @property
    def names_radios(self) -> bool:
        return any(entry.labels["radio"] or entry.labels["technology"] for entry in self.entries)


def open_sheet(request: Request, intake: Intake) -> Sheet:
    page = open_page(request, partial(layout.score, columns=request.columns), _WANTED, intake)
    ledger = open_ledger(page, request, intake)
    found = layout.find_tables(ledger.page, request.columns)
    sheet = Sheet(ledger, found, lines=[*found.lines, *(Line((cell,)) for cell in ledger.page.asides)])
    _check_mapping(sheet)
    for table in found.tables:
        sheet.lines += settle_columns(table, [said_in(line.cells) for line in table.titles], ledger)
        numeric = [
            n
            for n, c in enumerate(table.columns)
            if c.role not in (None, IGNORE, HARMLESS, "remark", *NAMING, *TEXT)
        ]
        numbers = Numbers(
            (row.cells[n].text for row in table.rows for n in numeric if n < len(row.cells)), ledger
        )
        for entry in entries_of(table, ledger, numbers):
            sheet.entries.append(entry)
            bounds.check_table(page.path, modes=len(sheet.entries))
    for cell in found.headings:
        ledger.mark(cell, CellFate.HEADING, "")
    if not sheet.entries:
        at = page.place_of(found.tables[0].corner) if found.tables else page.place(0)
        message = "the table has headings but no rows." if found.tables else "no row of headings was found."
        raise InputError(Problem(at, message, f"A table needs {_WANTED}, and rows below them."))
    return sheet


def _check_mapping(sheet: Sheet) -> None:
    request, columns = sheet.ledger.request, [c for table in sheet.layout.tables for c in table.columns]
    for theirs, ours in request.columns.items():
        own = [column for column in columns if column.mapped_from == theirs]
        if not own:
            hint = suggest(theirs, [column.written for column in columns if column.cells])
            sheet.ledger.intake.refuse(
                request.file.place, "columns", f"the table has no heading {quoted(theirs)}.", hint
            )
        elif own[0].meaning is None:
            hint = (
                'Write a heading that we know, such as "conducted", "max tune-up", "gain" or "tolerance"; '
                'or "ignore".'
            )
            sheet.ledger.intake.refuse(request.file.place, "columns", f"{quoted(ours)} is not known.", hint)


def read_modes(request: Request, name: str, transmitter: Mapping, intake: Intake) -> Mapping:
    sheet = open_sheet(request, intake)
    modes = _loaded(sheet, read_sheet(sheet, lambda _: name, lambda _: transmitter))[name]
    warn_of_radios(sheet)
    return modes


def read_transmitters(request: Request, overrides: Mapping, intake: Intake) -> Mapping:
    """`overrides` hold what the declaration says of each transmitter beside the table."""
    sheet = open_sheet(request, intake)
    name_of = radio_names(sheet)
    if name_of is None:
        hint = 'Add a column "Radio" or "Technology", or name the table under the "modes" of one transmitter.'
        raise InputError(
            Problem(
                sheet.ledger.page.place_of(sheet.layout.tables[0].corner),
                "the table does not say which radio each row is.",
                hint,
            )
        )

    def declared(name: str) -> Mapping:
        return own if isinstance(own := overrides.get(name), Mapping) else Mapping({}, overrides.place)

    found = _loaded(sheet, read_sheet(sheet, name_of, declared))
    return Mapping(
        {name: Mapping({"modes": modes}, modes.place) for name, modes in found.items()}, request.file.place
    )


def radio_names(sheet: Sheet) -> Callable[[Entry], str] | None:
    """How each row's transmitter is named: by a column, or else by its table's title."""
    ways = (lambda entry: entry.labels["radio"] or entry.labels["technology"], title_of)
    has_several = len(sheet.layout.tables) > 1 or any(entry.section for entry in sheet.entries)
    return next((way for way in ways[: 1 + has_several] if all(map(way, sheet.entries))), None)


def _loaded(sheet: Sheet, found: dict[str, Mapping]) -> dict[str, Mapping]:
    if sheet.ledger.refusals:
        raise InputError  # each refusal is among the intake
    return found


def read_sheet(
    sheet: Sheet, name_of: Callable[[Entry], str], declared: Callable[[str], Mapping]
) -> dict[str, Mapping]:
    """The modes of each transmitter. Afterwards every cell has its fate."""
    ledger, lines = sheet.ledger, Lines(sheet.lines, sheet.ledger)
    titles = {line for table in sheet.layout.tables[1:] for line in table.titles if not line.is_note}
    first_titles = sheet.layout.tables[0].titles[-1:] if titles else []
    general = [line for line in sheet.lines if line not in titles and line not in first_titles]
    # A tolerance that stands between two tables may be meant for either.
    general += [
        line
        for line in (*titles, *first_titles)
        if any(f.kind == "tolerance" for f in lines.said[line].figures)
    ]
    neighbours = {
        table: Neighbours([e for e in sheet.entries if e.table is table]) for table in sheet.layout.tables
    }
    rows: dict[str, list[tuple[Entry, Read]]] = {}
    not_used = []
    for entry in sheet.entries if not ledger.refusals else ():
        name = name_of(entry)
        if _TOTAL.fullmatch(
            first := next((text for text in entry.labels.values() if text), "")
        ) or _TOTAL.fullmatch(first := entry.text("mode")):
            message = (
                f"{quoted(first)} may be the spreadsheet's own sum, or the total power of several chains."
            )
            ledger.refuse(entry.first, message, "Delete the row, or give it a name of its own.")
        elif is_not_used(entry, declared(name)):
            not_used.append(entry)
        else:
            notes = lines.notes_for((*entry.table.titles, *filter(None, [entry.section])), general)
            try:
                read = read_row(entry, declared(name), notes, radio_name=name, others=neighbours[entry.table])
                rows.setdefault(name, []).append((entry, read))
            except RowError as error:
                ledger.refuse(error.item.cell, error.message, error.hint)
    _pass_over(sheet, not_used, has_rows=bool(rows))
    if not ledger.refusals:
        cross_check(
            ledger,
            lines,
            [(entry, read, declared(name)) for name, own in rows.items() for entry, read in own],
        )
    ledger.close()
    return {name: _named(own) for name, own in rows.items()}


def _named(rows: list[tuple[Entry, Read]]) -> Mapping:
    names = row_names([(entry, read.mode) for entry, read in rows])
    table, page = rows[0][0].table, rows[0][0].ledger.page
    modes: dict[str, Node] = {name: read.mode for name, (_, read) in zip(names, rows, strict=True)}
    return Mapping(modes, page.place(table.corner.row))


def _pass_over(sheet: Sheet, not_used: list[Entry], *, has_rows: bool) -> None:
    ledger = sheet.ledger
    for entry in not_used:
        entry.mark(
            (item for items in entry.items.values() for item in items),
            CellFate.HARMLESS,
            "its row has no power",
        )
    if not_used and not has_rows and not ledger.refusals:
        ledger.refuse(not_used[0].first, "no row of the table has a power.", "Fill in the powers.")
    elif not_used:
        places = some(
            ledger.page.place_of(entry.first).cell if entry.across else f"row {entry.first.row + 1}"
            for entry in not_used
        )
        ledger.warn(
            "unused-rows",
            not_used[0].first,
            f"taken as not used by the device, for want of a power: {places}.",
        )
    titles = {line for table in sheet.layout.tables for line in table.titles if not line.is_note}
    if notes := [
        line
        for line in sheet.layout.lines
        if line not in titles and line.cells[0].row > sheet.layout.tables[0].corner.row
    ]:
        ledger.warn(
            "unused-rows",
            notes[0].cells[0],
            f"read as notes, not as data: row {some(str(line.cells[0].row + 1) for line in notes)}.",
        )


def warn_of_radios(sheet: Sheet) -> None:
    """Rows are modes, of which a transmitter sends one at a time."""
    entries = sheet.entries
    radios = dict.fromkeys(
        filter(None, (entry.labels["radio"] or entry.labels["technology"] for entry in entries))
    )
    kinds = dict.fromkeys(family for entry in entries for family in sorted(bands.families(entry.context))[:1])
    if len(radios) > 1 or len(kinds) > 1:
        file = sheet.ledger.request.file.text
        message = (
            f"the table holds several radios ({some(radios if len(radios) > 1 else kinds)}), which are taken "
            f'to send one at a time. To add them up, write "transmitters: {file}".'
        )
        sheet.ledger.warn("several-radios", entries[0].table.corner, message)
    if len({entry.text("antenna") for entry in entries}) > 1:
        message = "rows are taken to send one at a time. Antennas that send together need a transmitter each."
        sheet.ledger.warn(
            "antenna-rows",
            next(item.column.cells[-1] for e in entries for item in e.items.get("antenna", ())),
            message,
        )
