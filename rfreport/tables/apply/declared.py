"""Setting a row's value beside the one that the declaration gives."""

from collections.abc import Callable

from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.tables.apply.entries import Entry
from rfreport.tables.page import Cell
from rfreport.values.numbers import BadValueError


def value_of(node: Node | None, reader: Callable[[str], float]) -> float | None:
    """None for a bad value too, which validation names where it was written."""
    try:
        return reader(node.text) if isinstance(node, Scalar) else None
    except BadValueError:
        return None


def has_array(radio: Mapping) -> bool:
    """Whether the declared antennas send together."""
    return tree.text_at(radio, "antennas") not in ("", "alternatives")


def warn_of_replacing(entry: Entry, cell: Cell, declared: Node, how: str) -> None:
    """A row replaces no value of a later layer. There the stricter counts, with a warning of its own."""
    if declared.layer <= entry.sheet.request.file.layer:
        entry.sheet.warn("table-looser", cell, f"the table's {how} the declared one, which is replaced.")
