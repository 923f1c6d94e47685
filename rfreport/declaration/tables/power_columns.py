"""Gives each column of a power table its role, or says why it cannot."""

import re
from dataclasses import dataclass, replace

from rfreport.declaration.findings import Findings
from rfreport.declaration.models.transmitter import POWER_KEYS
from rfreport.declaration.tables.cells import IGNORE, Heading, Numbers, Sheet, named, read_sheet
from rfreport.declaration.tables.grid import read_grid
from rfreport.declaration.tables.headings import is_ceiling, may_change_result, role_of, words_of
from rfreport.declaration.tables.request import Request
from rfreport.declaration.tree import Mapping, Scalar
from rfreport.errors import InputError, Problem, listed, quoted

NAMING = ("mode", "band", "channel")
_TEXT = ("modulation", "antenna", "duty_basis", "evaluated.reference")
# The top of the tune-up range, where it stands beside the target.
CEILING = "ceiling"


@dataclass(frozen=True)
class PowerColumns:
    sheet: Sheet
    # A role has two headings where a value is given in two units.
    roles: dict[str, list[Heading]]
    numbers: Numbers
    transmitter: Mapping
    findings: Findings

    def text(self, row: int, role: str) -> str:
        return " ".join(self.sheet.text(row, self.roles[role][0]).split()) if role in self.roles else ""

    def value(self, row: int, role: str) -> Scalar | None:
        if role in _TEXT:
            place = self.sheet.grid.place(row, self.roles[role][0].index)
            return Scalar(text, place) if (text := self.text(row, role)) else None
        cells = [cell for heading in self.roles[role] if (cell := self.numbers.scalar(row, heading))]
        if len(cells) == 2:
            return Scalar(f"{cells[0].text} ({cells[1].text})", cells[0].place)
        return cells[0] if cells else None


def read_columns(request: Request, transmitter: Mapping, findings: Findings) -> PowerColumns:
    def recognise(cells: list[str]) -> int:
        return len({role_of(*named(cell, request.columns)) for cell in cells if cell} - {None})

    wanted = 'headings such as "Mode", "Frequency (MHz)" and "Conducted power (dBm)"'
    sheet = read_sheet(read_grid(request, recognise, wanted, findings), request, findings)
    roles = _roles(sheet, request, findings)
    numeric = [h for role, each in roles.items() if role not in (*NAMING, *_TEXT) for h in each]
    table = PowerColumns(sheet, roles, Numbers(sheet, numeric, findings), transmitter, findings)
    _doubt_maximum(table)
    _doubt_duty(table)
    _doubt_antennas(table)
    return table


def _roles(sheet: Sheet, request: Request, findings: Findings) -> dict[str, list[Heading]]:
    roles: dict[str, list[Heading]] = {}
    unused, problems = [], []
    for heading in sheet.headings:
        if heading.name.lower() == IGNORE:
            continue
        if role := role_of(heading.name, heading.unit):
            in_numeric = role == "gain" and not heading.unit and "numeric" in words_of(heading.name)
            roles.setdefault(role, []).append(replace(heading, unit="numeric") if in_numeric else heading)
        elif may_change_result(heading, [sheet.raw(row, heading) for row in sheet.data_rows]):
            problems.append(
                _misplaced(sheet, request, heading, "may change the result, and we cannot place it")
            )
        else:
            unused.append(heading)
    _separate_ceiling(roles)
    _match_measured(roles)
    for role, (first, *others) in roles.items():
        if others and role in (*NAMING, *_TEXT):
            unused += others
        elif len(others) > 1 or (others and others[0].unit.lower() == first.unit.lower()):
            problems.append(
                _misplaced(sheet, request, others[-1], f"gives the same key as {quoted(first.written)}")
            )
    powers = [roles[role][0] for role in POWER_KEYS if role in roles]
    if len(powers) > 1:
        why = f"is a second declared power beside {quoted(powers[0].written)}"
        problems.append(_misplaced(sheet, request, powers[1], why))
    if problems:
        raise InputError(*problems)
    if unused:
        message = f"columns not used: {listed(quoted(heading.written) for heading in unused)}."
        findings.warn("unused-columns", sheet.grid.place(sheet.grid.header), message)
    return roles


def _misplaced(sheet: Sheet, request: Request, heading: Heading, why: str) -> Problem:
    mapping = f"{{file: {request.file.text}, columns: {{{quoted(heading.written)}: ignore}}}}"
    hint = f'Say what it holds, such as "conducted", "gain" or "loss", or to ignore it: modes: {mapping}'
    return Problem(
        sheet.place_of(heading),
        f"the column {quoted(heading.written)} {why}.",
        hint,
    )


def _separate_ceiling(roles: dict[str, list[Heading]]) -> None:
    """Tables often give both the target and the top of the tune-up range."""
    for role in POWER_KEYS:
        ceilings = [heading for heading in roles.get(role, []) if is_ceiling(heading)]
        targets = [heading for heading in roles.get(role, []) if not is_ceiling(heading)]
        if ceilings and targets:
            roles[role], roles[CEILING] = targets, ceilings


def _match_measured(roles: dict[str, list[Heading]]) -> None:
    """A plain "Measured" is a measurement of whichever power the table declares."""
    declared = next((role for role in POWER_KEYS if role in roles), "conducted")
    measured = roles.get("measured.conducted", [])
    if measured and not any("conducted" in words_of(heading.name) for heading in measured):
        del roles["measured.conducted"]
        roles.setdefault(f"measured.{declared}", []).extend(measured)


def _doubt_maximum(table: PowerColumns) -> None:
    has_tolerance = "tolerance" in table.roles or table.transmitter.get("tolerance")
    for heading in (table.roles[role][0] for role in POWER_KEYS if role in table.roles):
        if has_tolerance and {"max", "inclusive", "limit"} & set(words_of(heading.name)):
            message = (
                f"the tolerance is added to {quoted(heading.written)}. If that includes it, "
                "drop the tolerance."
            )
            table.findings.warn("tolerance-added", table.sheet.place_of(heading), message)


def _doubt_duty(table: PowerColumns) -> None:
    for heading in table.roles.get("duty_cycle", []):
        cells = [text for row in table.sheet.data_rows if (text := table.sheet.text(row, heading))]
        if heading.unit == "%" and cells and all(re.fullmatch(r"0?[.,][0-9]+|1([.,]0*)?", c) for c in cells):
            message = (
                f"every value under {quoted(heading.written)} is at most 1, so 0.25 may mean 0.25 % or 25 %."
            )
            table.findings.refuse(table.sheet.place_of(heading), "", message, 'Put "%" in each cell.')


def _doubt_antennas(table: PowerColumns) -> None:
    if len({table.text(row, "antenna") for row in table.sheet.data_rows}) > 1:
        message = "rows are taken to send one at a time. Antennas that send together need a transmitter each."
        table.findings.warn("antenna-rows", table.sheet.place_of(table.roles["antenna"][0]), message)
