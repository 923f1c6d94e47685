"""A transmitter as each earlier layer left it. Each state is worked out only if it is asked for."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from rfreport.declaration.layers.new_markets import with_new_markets
from rfreport.declaration.layers.reading import ModeReading
from rfreport.declaration.layers.stricter import settle
from rfreport.declaration.layers.weighing import Weighed, weigh
from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.transmitter import Mode
from rfreport.declaration.resolved import Vocabulary
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node


@dataclass(frozen=True, eq=False)
class Earlier:
    layer: int
    # The transmitter with its table read, and the exposure conditions, as they were then.
    read_transmitter: Callable[[], Mapping | None]
    read_conditions: Callable[[], list[Condition]]
    before: Sequence["Earlier"]
    vocabulary: Vocabulary

    @cached_property
    def _modes(self) -> dict[str | None, Weighed]:
        """The modes by name. The key None holds what the transmitter would give to a mode added later."""
        transmitter = self.read_transmitter()
        if transmitter is None:
            return {}
        listed = transmitter.get("modes")
        own: dict[str | None, Node] = {None: transmitter.only()}
        for name, node in listed.present().items() if isinstance(listed, Mapping) else ():
            own[" ".join(name.split())] = node
        found = {}
        for mode, node in own.items():
            values = node if isinstance(node, Mapping) else transmitter.only()
            first, *_ = settled(transmitter, mode, values, self.before, self.vocabulary).values()
            if weighed := weigh(first.node, self.vocabulary):
                found[mode] = weighed
        return found

    def holders(self, key: str, value: Node) -> dict[str | None, Weighed]:
        """The modes that had this very value."""
        return self._holders.get((key, value.place), {})

    @cached_property
    def _holders(self) -> dict[object, dict[str | None, Weighed]]:
        found: dict[object, dict[str | None, Weighed]] = {}
        for mode, each in self._modes.items():
            for key, node in each.node.present().items():
                for value in (node, *tree.scalars_in(node)):
                    found.setdefault((key, value.place), {})[mode] = each
        return found

    def mode_with(self, mode: str | None, key: str, value: Node) -> Weighed | None:
        """The mode as this layer left it. If it lacked the value then, the strongest mode that had it."""
        holders = self.holders(key, value)
        if mode in holders and mode is not None:
            return holders[mode]
        if None in holders and holders[None].mode.power_key:
            return holders[None]
        return max(holders.values(), key=_strongest_dbm, default=None)


def _strongest_dbm(each: Weighed) -> float:
    return max((dbm for dbm in each.averages_dbm if dbm is not None), default=-math.inf)


def shared_by_modes(transmitter: Mapping) -> Mapping:
    return transmitter.only(*Mode.model_fields)


def settled(
    transmitter: Mapping, mode: str | None, own: Mapping, earlier: Sequence[Earlier], vocabulary: Vocabulary
) -> dict[tuple[str, ...], ModeReading]:
    readings = settle(shared_by_modes(transmitter), own, partial(_past, earlier, mode), vocabulary)
    return {keys: with_new_markets(each, transmitter, vocabulary) for keys, each in readings.items()}


def _past(earlier: Sequence[Earlier], mode: str | None, key: str, value: Node) -> Iterator[Weighed]:
    states = (each.mode_with(mode, key, value) for each in earlier if each.layer >= value.layer)
    return filter(None, states)
