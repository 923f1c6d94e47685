"""A tune-up table as the modes of a transmitter."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from rfreport.declaration import tree
from rfreport.declaration.findings import Findings
from rfreport.declaration.models.transmitter import POWER_KEYS
from rfreport.declaration.tables.cells import IGNORE, Heading, Numbers, Sheet, named, read_sheet
from rfreport.declaration.tables.grid import read_grid
from rfreport.declaration.tables.headings import is_ceiling, may_change_result, role_of, words_of
from rfreport.declaration.tables.request import Request
from rfreport.declaration.tree import Mapping, Node, Removal, Scalar, merge
from rfreport.declaration.values import quantities
from rfreport.declaration.values.numbers import BadValueError
from rfreport.errors import InputError, Problem, listed, quoted
from rfreport.figures import decibels, to_db

_NAMING = ("mode", "band", "channel")
_TEXT = ("modulation", "antenna", "duty_basis", "evaluated.reference")
# A blank here has no safe default: taking it for "none" could understate exposure.
_NO_SAFE_BLANK = (*POWER_KEYS, "frequency", "gain", "tolerance")
_CEILING = "ceiling"
_ROUNDING_DB = 0.051


@dataclass(frozen=True)
class _Table:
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


def read_modes(request: Request, transmitter: Mapping, findings: Findings) -> Mapping:
    def recognise(cells: list[str]) -> int:
        return len({role_of(*named(cell, request.columns)) for cell in cells if cell} - {None})

    wanted = 'headings such as "Mode", "Frequency (MHz)" and "Conducted power (dBm)"'
    sheet = read_sheet(read_grid(request, recognise, wanted, findings), request, findings)
    roles = _place_columns(sheet, request, findings)
    numeric = [h for role, each in roles.items() if role not in (*_NAMING, *_TEXT) for h in each]
    table = _Table(sheet, roles, Numbers(sheet, numeric, findings), transmitter, findings)
    modes = {name: _read_row(table, row) for row, name in _names(table).items()}
    _warn_of_doubtful_columns(table)
    return Mapping(dict(modes), sheet.grid.place(sheet.grid.header))


def _place_columns(sheet: Sheet, request: Request, findings: Findings) -> dict[str, list[Heading]]:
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
    for role, (first, *others) in roles.items():
        if others and role in (*_NAMING, *_TEXT):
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
        sheet.grid.place(sheet.grid.header, heading.index),
        f"the column {quoted(heading.written)} {why}.",
        hint,
    )


def _separate_ceiling(roles: dict[str, list[Heading]]) -> None:
    """Tables often give both the target and the top of the tune-up range."""
    for role in POWER_KEYS:
        ceilings = [heading for heading in roles.get(role, []) if is_ceiling(heading)]
        targets = [heading for heading in roles.get(role, []) if not is_ceiling(heading)]
        if ceilings and targets:
            roles[role], roles[_CEILING] = targets, ceilings


def _names(table: _Table) -> dict[int, str]:
    """Each row by its mode, with more added only where that name repeats."""
    rows = table.sheet.data_rows
    labels: dict[str, dict[int, str]] = {}
    for role in ("mode", "band"):
        above = ""
        # In a CSV, a merged cell is its first row followed by blanks.
        labels[role] = {row: (above := table.text(row, role) or above) for row in rows}
    channels = {row: table.text(row, "channel") for row in rows}
    labels["channel"] = {
        row: re.sub(r"^([0-9]+)([.,]0+)?$", r"ch \1", text) for row, text in channels.items()
    }
    labels["frequency"] = {row: _frequency_label(table, row) for row in rows}
    labels["row"] = {row: f"row {row + 1}" for row in rows}
    names = {row: labels["mode"][row] or labels["band"][row] for row in rows}
    for role in ("channel", "frequency", "band", "row"):
        count, kinds = (
            Counter(names.values()),
            Counter(name for name, _ in set(zip(names.values(), labels[role].values(), strict=True))),
        )
        for row, name in names.items():
            if not name or (count[name] > 1 and kinds[name] > 1):
                names[row] = f"{name} {labels[role][row]}".strip()
    if len(set(names.values())) < len(rows):
        return {row: f"{name} row {row + 1}" for row, name in names.items()}
    return names


def _frequency_label(table: _Table, row: int) -> str:
    cell = table.value(row, "frequency") if "frequency" in table.roles else None
    try:
        return str(quantities.read_band(cell.text)) if cell else ""
    except BadValueError:
        return table.text(row, "frequency")


def _read_row(table: _Table, row: int) -> Mapping:
    values = {role: table.value(row, role) for role in table.roles if role not in _NAMING}
    ends = [values.pop(end) for end in ("frequency_low", "frequency_high") if end in values]
    ceiling = values.pop(_CEILING, None)
    if ends:
        values["frequency"] = _joined(table, row, ends, values.get("frequency"))
    mode = Mapping({}, table.sheet.grid.place(row))
    for role, value in values.items():
        if value:
            mode = merge(mode, Mapping(_nested(role, value), mode.place))
    power = next((role for role in POWER_KEYS if role in values), None)
    if power and ceiling:
        mode = _with_ceiling(table, mode, power, ceiling)
    for role in _NO_SAFE_BLANK:
        if role in values and role not in mode.items:
            mode = _with_blank(table, row, role, mode)
    return mode


def _nested(role: str, value: Scalar) -> dict[str, Node]:
    first, *rest = role.split(".")
    return {first: tree.nest(rest, value)}


def _joined(table: _Table, row: int, ends: list[Scalar | None], single: Scalar | None) -> Scalar:
    low, high = [*ends, None][:2]
    if not low or not high or single:
        hint = "Give both the lowest and the highest frequency, or one column with the frequency or range."
        raise InputError(Problem(table.sheet.grid.place(row), "the frequency range is unclear.", hint))
    return Scalar(f"{low.text} - {high.text}", low.place)


def _with_ceiling(table: _Table, mode: Mapping, power: str, ceiling: Scalar) -> Mapping:
    """Keep target and tolerance where they add up to the ceiling; with no tolerance, take the ceiling."""
    alone = mode.updated({power: ceiling, "tolerance": Removal(ceiling.place)})
    target, tolerance = tree.text_at(mode, power), tree.text_at(mode, "tolerance")
    try:
        nominal, top = quantities.read_power(target or ceiling.text), quantities.read_power(ceiling.text)
        added_db = (
            quantities.read_tolerance(tolerance).of_power_db if tolerance and target else nominal.tolerance_db
        )
    except BadValueError:
        return mode if _is_power(ceiling.text) and target else alone
    if top.tolerance_db is not None:
        added_db = added_db or top.tolerance_db
    reached, stated = to_db(nominal.mw) + (added_db or 0), to_db(top.mw) + (top.tolerance_db or 0)
    if reached > stated + _ROUNDING_DB or (added_db is not None and reached < stated - _ROUNDING_DB):
        message = (
            f"{quoted(ceiling.text)} disagrees with target and tolerance, which give {decibels(reached)} dBm."
        )
        table.findings.refuse(
            ceiling.place, "", message, 'Correct the row, or ignore one column under "columns".'
        )
    return mode if target and (tolerance or nominal.tolerance_db is not None) else alone


def _is_power(text: str) -> bool:
    try:
        quantities.read_power(text)
    except BadValueError:
        return False
    return True


def _with_blank(table: _Table, row: int, role: str, mode: Mapping) -> Mapping:
    has_own_tolerance = any("±" in tree.text_at(mode, key) for key in POWER_KEYS)
    if role not in table.roles or (role == "tolerance" and has_own_tolerance):
        return mode
    heading = table.roles[role][0]
    place = table.sheet.grid.place(row, heading.index)
    empty = f"the cell under {quoted(heading.written)} is empty"
    if "mode" in table.roles and not table.text(row, "mode") and role != "frequency":
        hint = "Write the value in each row, or use the XLSX file itself."
        table.findings.refuse(place, "", f"{empty}, and may have been merged with the one above.", hint)
    elif table.transmitter.get(role):
        table.findings.warn("empty-cell", place, f"{empty}: the transmitter's {role} is used.")
    elif role == "tolerance":
        table.findings.warn("empty-cell", place, f"{empty}: no tolerance is added.")
    elif role == "frequency" or not (mode.get("evaluated") or role == "gain"):
        # Validation then reports the missing value at its own cell.
        return mode.updated({role: Scalar("", place)})
    return mode


def _warn_of_doubtful_columns(table: _Table) -> None:
    grid, roles = table.sheet.grid, table.roles
    for heading in (roles[role][0] for role in POWER_KEYS if role in roles and _CEILING not in roles):
        says_maximum = {"max", "inclusive", "limit"} & set(words_of(heading.name))
        if says_maximum and ("tolerance" in roles or table.transmitter.get("tolerance")):
            message = (
                f"the tolerance is added to {quoted(heading.written)}. If that includes it, "
                "drop the tolerance."
            )
            table.findings.warn("tolerance-added", grid.place(grid.header, heading.index), message)
    for heading in roles.get("duty_cycle", []):
        cells = [
            text.replace(",", ".")
            for row in table.sheet.data_rows
            if (text := table.sheet.text(row, heading))
        ]
        if heading.unit == "%" and cells and all(_at_most_one(cell) for cell in cells):
            message = (
                f"every value under {quoted(heading.written)} is at most 1, so 0.25 may mean 0.25 % or 25 %."
            )
            table.findings.refuse(
                grid.place(grid.header, heading.index), "", message, 'Put "%" in each cell.'
            )


def _at_most_one(cell: str) -> bool:
    return cell.replace(".", "", 1).isdecimal() and float(cell) <= 1
