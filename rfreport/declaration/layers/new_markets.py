"""A market that a later layer gives to a transmitter whose modes have markets of their own."""

from rfreport.declaration.layers.reading import ModeReading, Note, stated
from rfreport.declaration.markets import KEY, names_in
from rfreport.declaration.resolved import Vocabulary
from rfreport.errors import listed
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence


def with_new_markets(reading: ModeReading, transmitter: Mapping, vocabulary: Vocabulary) -> ModeReading:
    """If no mode is meant for that market, any of them may be used there."""
    later, own, modes = transmitter.get(KEY), reading.node.get(KEY), transmitter.get("modes")
    if not (later and own and isinstance(modes, Mapping)) or later.layer <= own.layer:
        return reading

    def markets_in(node: Node | None) -> set[str]:
        found = (vocabulary.markets.get(name.lower()) for name, _ in names_in(node))
        return {market.name for market in found if market}

    new = sorted(markets_in(later).difference(*(markets_in(tree.find(m, KEY)) for m in modes.items.values())))
    if not new:
        return reading
    message = (
        f"{stated(KEY, later)} is for every mode, and {own.place} has {stated(KEY, own)} for one. "
        f"No mode names {listed(new)}, so each is assessed there.\n"
        '  To choose, write it under that mode\'s name in "modes".'
    )
    both = [*tree.items_of(own), *(Scalar(name, later.place) for name in new)]
    return reading.changed({KEY: Sequence(both, own.place, layer=own.layer)}, Note(later.place, KEY, message))
