"""Which table a declaration asks for."""

from dataclasses import dataclass

from rfreport.declaration.findings import Findings, shown
from rfreport.declaration.models.transmitter import Table
from rfreport.declaration.tree import Mapping, Node, Scalar
from rfreport.errors import InputError, Problem


@dataclass(frozen=True)
class Request:
    file: Scalar
    sheet: str | None
    # From a heading to the key that it holds.
    columns: dict[str, str]


def split_request(written: Node, key: str, findings: Findings) -> tuple[Request | None, Mapping]:
    """The table that `modes` or `variants` names, if any, and the entries written out beside it."""
    if isinstance(written, Scalar) and written.text.strip():
        return Request(written, None, {}), Mapping({}, written.place)
    if not isinstance(written, Mapping):
        message = f"{shown(written)} must be named entries or the path of a table.".lstrip()
        raise InputError(Problem(written.place, message, 'Write "name:" above the keys of each entry.', key))
    file = written.get("file")
    if not isinstance(file, Scalar):
        return None, written
    entries = [
        k for k, node in written.items.items() if k not in Table.model_fields and not isinstance(node, Scalar)
    ]
    table = findings.validate(Table, written.without(*entries), key)
    if table is None:
        raise InputError
    return Request(file, table.sheet, table.columns), written.without(*Table.model_fields)
