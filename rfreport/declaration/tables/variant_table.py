"""A table with a row for each model, as the overrides of a family's variants."""

import re

from rfreport.declaration import tree
from rfreport.declaration.findings import TOP_KEYS, Findings
from rfreport.declaration.models.document import Condition, Device, Report
from rfreport.declaration.models.transmitter import POWER_KEYS, Transmitter
from rfreport.declaration.tables.cells import IGNORE, Heading, Numbers, Sheet, named, read_sheet
from rfreport.declaration.tables.grid import read_grid
from rfreport.declaration.tables.headings import role_of
from rfreport.declaration.tables.request import Request
from rfreport.declaration.tree import Mapping, Node, Removal, Scalar, Sequence, merge
from rfreport.errors import InputError, Problem, quoted

Keys = tuple[str, ...]
_NAME: Keys = ("variant",)
_MODEL: Keys = ("device", "model")
_SHORT: dict[str, Keys] = {
    **{key: ("exposure", key) for key in Condition.model_fields},
    **{key: ("device", key) for key in Device.model_fields},
    **{f"report_{key}": ("report", key) for key in Report.model_fields},
    **dict.fromkeys(("model_no", "model_number"), _MODEL),
    **dict.fromkeys(("report_no", "number"), ("report", "number")),
    **dict.fromkeys(("product", "product_name"), ("device", "name")),
    **dict.fromkeys(("file", "file_name"), ("report", "file")),
    "variant": _NAME,
    "rules": ("rules",),
    "antenna_spacing": ("antenna_spacing",),
}
_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks")
_RADIO_KEYS = (*Transmitter.model_fields, "extends", "modes")
_MEASURES = (*POWER_KEYS, "frequency", "tolerance", "gain", "loss", "duty_cycle", "separation")


def read_variants(request: Request, base: Mapping, findings: Findings) -> Mapping:
    def recognise(cells: list[str]) -> int:
        known = {_keys(named(cell, request.columns)[0], base) for cell in cells if cell} - {None}
        return len(known) if known & {_NAME, _MODEL, ("device", "name")} else 0

    wanted = 'a "Model" or "Variant" heading'
    sheet = read_sheet(read_grid(request, recognise, wanted, findings), request, findings)
    columns = _place_columns(sheet, base, findings)
    naming = columns.pop(_NAME, None) or columns.get(_MODEL) or columns.pop(("device", "name"))
    measured = [heading for keys, heading in columns.items() if heading.unit or keys[-1] in _MEASURES]
    numbers = Numbers(sheet, measured, findings)
    variants = Mapping({}, sheet.grid.place(sheet.grid.header))
    for row in sheet.data_rows:
        name, own = sheet.text(row, naming), Mapping({}, sheet.grid.place(row))
        if not name or name in variants.items:
            message = f"{quoted(name)} is given twice." if name else "the row has no model."
            findings.refuse(sheet.grid.place(row, naming.index), "", message, "Give each row its own model.")
        for keys, heading in columns.items():
            if value := _value(sheet, row, heading, keys, numbers if heading in measured else None):
                own = merge(own, Mapping({keys[0]: tree.nest(keys[1:], value)}, own.place))
        variants.items[name or f"row {row + 1}"] = own
    return variants


def _place_columns(sheet: Sheet, base: Mapping, findings: Findings) -> dict[Keys, Heading]:
    columns: dict[Keys, Heading] = {}
    problems = []
    for heading in (heading for heading in sheet.headings if heading.name.lower() != IGNORE):
        place, keys = sheet.place_of(heading), _keys(heading.name, base)
        if heading.name.lower() in _REMARKS:
            findings.warn("unused-columns", place, f"columns not used: {quoted(heading.written)}.")
        elif keys is None or keys in columns:
            why = "names no key" if keys is None else f"gives the same key as {quoted(columns[keys].written)}"
            hint = (
                'Use headings such as "Model", "Wi-Fi.gain (dBi)" or "device.fcc_id", '
                'or map it under "columns".'
            )
            problems.append(Problem(place, f"the column {quoted(heading.written)} {why}.", hint))
        elif keys[0] == "exposure" and isinstance(base.get("exposure"), Sequence):
            message = f"{quoted(heading.written)} cannot change one of several exposure conditions."
            problems.append(
                Problem(place, message, "Write these variants as a mapping, each with its whole list.")
            )
        else:
            columns[keys] = heading
    if problems:
        raise InputError(*problems)
    return columns


def _snake(text: str) -> str:
    return re.sub(r"[ _-]+", "_", text.strip(" .").lower())


def _keys(name: str, base: Mapping) -> Keys | None:
    """The path of keys that a heading names. Names of transmitters and modes may hold dots."""
    if _snake(name) in _SHORT:
        return _SHORT[_snake(name)]
    section, dot, rest = name.partition(".")
    in_full = _snake(section) == "transmitters"
    transmitters = base.get("transmitters")
    radios = list(transmitters.items) if isinstance(transmitters, Mapping) else []
    text = rest if in_full else name
    for radio in sorted(radios, key=len, reverse=True):
        if own := re.fullmatch(rf"{re.escape(radio)}(?:[ ._:]+(.+))?", text, re.IGNORECASE):
            keys = _radio_keys(own[1]) if own[1] else ()
            if keys is not None:
                return ("transmitters", radio, *keys)
    if (
        in_full
        and (added := re.fullmatch(r"(.+?)\.([a-z_]+(?:\..+)?)", rest))
        and (keys := _radio_keys(added[2]))
    ):
        return ("transmitters", added[1], *keys)
    if dot and not in_full and _snake(section) in TOP_KEYS:
        return (_snake(section), *(part.strip() for part in rest.split(".")))
    return None


def _radio_keys(text: str) -> Keys | None:
    if mode := re.fullmatch(r"modes\.(.+?)\.([a-z_]+(?:\.[a-z_]+)*)", text):
        return ("modes", mode[1], *mode[2].split("."))
    keys = tuple(_snake(part) for part in text.split("."))
    if keys[0] in _RADIO_KEYS:
        return keys
    role = role_of(text, "")
    return (role,) if role in _RADIO_KEYS else None


def _value(sheet: Sheet, row: int, heading: Heading, keys: Keys, numbers: Numbers | None) -> Node | None:
    text, place = sheet.text(row, heading), sheet.grid.place(row, heading.index)
    if text == "~":
        return Removal(place)
    if numbers:
        return numbers.scalar(row, heading)
    if text and keys[0] == "transmitters" and len(keys) == 2:
        # A column named after a transmitter says which module it is.
        return tree.nest(["extends"], Scalar(text, place))
    return Scalar(text, place) if text else None
