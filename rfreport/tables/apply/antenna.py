"""The gain of one row. It never loosens the declaration in silence."""

from rfreport.arithmetic import to_db
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence
from rfreport.tables.apply.declared import has_array, value_of, warn_of_replacing
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.texts import ROUNDING_DB
from rfreport.values import quantities


def dbi(node: Node) -> float | None:
    return value_of(node, lambda text: quantities.read_gain(text).value)


def _gains(entry: Entry) -> tuple[list[Scalar], Scalar | None]:
    """The gain of each antenna, and the directional gain."""
    alike: dict[tuple[str, bool], list[Item]] = {}
    for item in entry.filled("gain"):
        alike.setdefault((item.meaning.chain, item.meaning.has("directional", "dg", "total")), []).append(
            item
        )
    found = {key: entry.said_twice(items) for key, items in alike.items()}
    each = [scalar for (_, is_directional), scalar in found.items() if not is_directional]
    directional = next((scalar for (_, is_directional), scalar in found.items() if is_directional), None)
    return each or ([] if directional else list(entry.stated.gains)), directional


def least_gain_dbi(entry: Entry, radio: Mapping) -> float | None:
    each, directional = _gains(entry)
    nodes: list[Node] = [*each, *filter(None, [directional])] or tree.items_of(radio.get("gain"))
    return min((dbi(node) or 0 for node in nodes), default=None)


def read_gain(entry: Entry, radio: Mapping) -> dict[str, Node]:
    each, directional = _gains(entry)
    ours: list[Node] = [*each, *filter(None, [directional])]
    if not ours:
        bounds = entry.stated.gain_bounds
        return {"gain": bounds[0]} if bounds and not radio.get("gain") else {}
    declared, place = tree.items_of(radio.get("gain")), ours[0].place
    cell = entry.filled("gain")[0].cell if entry.filled("gain") else entry.first
    is_array = has_array(radio)
    values, theirs = [dbi(node) for node in ours], [dbi(node) or 0 for node in declared]
    if None in values or not declared:
        return {
            "gain": ours[0] if len(ours) == 1 else Sequence(ours[: len(each)] if is_array else ours, place)
        }
    most = max(value or 0 for value in values)
    if is_array and len(declared) > 1:
        array_db = to_db(len(theirs)) if tree.text_at(radio, "antennas") == "correlated" else 0
        if directional and most >= max(theirs) + array_db - ROUNDING_DB:
            return {"gain": directional, "antennas": Removal(place)}
        paired: list[Node] = [*each] or declared
        if each and len(each) != len(declared):
            paired = [max(each, key=lambda node: dbi(node) or 0)] * len(declared)
        if len(each) != len(declared) or any((dbi(a) or 0) < b for a, b in zip(each, theirs, strict=True)):
            entry.sheet.warn(
                "table-looser",
                cell,
                f"the {len(declared)} declared antennas are kept, each with the greater of its own gain and "
                "the table's.",
            )
        return {
            "gain": Sequence(
                [max(pair, key=lambda node: dbi(node) or 0) for pair in zip(declared, paired, strict=True)],
                place,
            )
        }
    if most < max(theirs) - 1e-9:
        # One gain may be a default for rows that give none. A list names antennas that the table does not.
        is_kept = len(declared) > 1 or not entry.filled("gain")
        if is_kept:
            entry.sheet.warn(
                "table-looser", cell, "the table's gain is below the declared one, which is kept."
            )
            return {}
        warn_of_replacing(entry, cell, declared[0], "gain is below")
    return {"gain": ours[0] if len(ours) == 1 else Sequence(ours, place)}
