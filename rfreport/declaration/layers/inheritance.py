"""What a mode takes from its transmitter."""

from collections.abc import Iterable

from rfreport.declaration.models.transmitter import HOLDING_KEYS, RESULT_KEYS
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Sequence, merge
from rfreport.values.keys import POWER_KEYS

# E and H are one result, and a mode may replace single readings of it.
_FIELDS = ("e_field", "h_field")


def own_values(mode: Mapping) -> Mapping:
    """A `~` that has removed an override leaves the mode to inherit again."""
    return mode.without(*(k for k, node in mode.items.items() if isinstance(node, Removal) and node.spent))


def inherit(shared: Mapping, own: Mapping) -> Mapping:
    own = own_values(own)
    if any(own.get(name) for name in POWER_KEYS):
        shared = shared.without(*POWER_KEYS)
    theirs, ours = shared.get("evaluated"), own.get("evaluated")
    if isinstance(theirs, Mapping) and isinstance(ours, Mapping):
        shared = shared.updated({"evaluated": _beside(theirs, ours)})
    elif isinstance(theirs, Mapping) and isinstance(ours, Sequence):
        about = _without_results(theirs).without("condition")
        entries = [merge(about, each) if isinstance(each, Mapping) else each for each in ours.items]
        own = own.updated({"evaluated": Sequence(entries, ours.place)})
    return merge(shared, own)


def _beside(theirs: Mapping, ours: Mapping) -> Mapping:
    """A mode with a result of its own inherits no other, which may come from another report."""
    if not any(map(ours.get, RESULT_KEYS)):
        return theirs
    if any(map(ours.get, _FIELDS)) and any(map(theirs.get, _FIELDS)):
        return theirs.without(*(key for key in RESULT_KEYS if key not in _FIELDS))
    return _without_results(theirs)


def _without_results(entry: Mapping) -> Mapping:
    """The power and antenna at which those results hold go with them."""
    return entry.without(*RESULT_KEYS, *(HOLDING_KEYS if any(map(entry.get, RESULT_KEYS)) else ()))


def results_left_over(shared: Mapping, modes: Iterable[Mapping]) -> list[Node]:
    """The transmitter's results that reach none of its modes, each entry with only those."""
    entries = [each for each in tree.items_of(shared.get("evaluated")) if isinstance(each, Mapping)]
    if not entries:
        return []
    theirs = [each for mode in modes for each in tree.items_of(mode.get("evaluated"))]
    left: list[Node] = []
    for entry in entries:
        taken = [key for key in RESULT_KEYS if any(_holds(each, entry, key) for each in theirs)]
        rest = entry.without(*taken, *(_FIELDS if set(taken) & set(_FIELDS) else ()))
        if any(map(rest.get, RESULT_KEYS)):
            left.append(rest)
    return left


def _holds(result: Node, entry: Mapping, key: str) -> bool:
    ours, theirs = tree.find(result, key), entry.get(key)
    if ours is None or theirs is None:
        return False
    if isinstance(ours, Mapping) and isinstance(theirs, Mapping):
        return set(theirs.present()) <= set(ours.items)
    return bool(tree.to_plain(ours) == tree.to_plain(theirs))
