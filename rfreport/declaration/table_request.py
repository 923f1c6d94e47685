"""Which table a key names, in its short or its long form."""

from rfreport.declaration.models.lab import Lab
from rfreport.declaration.models.transmitter import Table
from rfreport.declaration.validation import validate
from rfreport.errors import InputError, Problem
from rfreport.inputs.intake import Intake, shown
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.tables.request import Request


def split_request(written: Node, key: str, intake: Intake) -> tuple[Request | None, Mapping]:
    """The table that a key names, if any, and the entries written out beside it."""
    if isinstance(written, Scalar) and written.text.strip():
        return Request(written), Mapping({}, written.place)
    if not isinstance(written, Mapping):
        message = f"{shown(written)} must be named entries or the path of a table.".lstrip()
        raise InputError(Problem(written.place, message, 'Write "name:" above the keys of each entry.', key))
    file = written.get("file")
    if not isinstance(file, Scalar):
        return None, written
    entries = [
        k for k, node in written.items.items() if k not in Table.model_fields and not isinstance(node, Scalar)
    ]
    table = validate(intake, Table, written.without(*entries), key)
    if table is None:
        raise InputError
    ignore = tuple(each.upper() for each in table.ignore)
    ignore_if = {cell.upper(): text for cell, text in table.ignore_if.items()}
    request = Request(file, table.sheet, table.columns, table.encoding, ignore, ignore_if)
    return request, written.without(*Table.model_fields)


def recipes_of(lab: Mapping, intake: Intake) -> dict[tuple[str, ...], dict[str, str]]:
    found = validate(intake, Lab, lab.only("recipes"), "lab")
    return {tuple(each.headings): each.columns for each in found.recipes.values()} if found else {}
