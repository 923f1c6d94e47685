"""Which modes took each written value, as the finished modes show it; and the doubts among the rest."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.arithmetic import SLACK
from rfreport.declaration.layers.earlier import Earlier, shared_by_modes
from rfreport.declaration.layers.reading import made_whole, stated
from rfreport.declaration.layers.stricter import Contest, contests, with_shared
from rfreport.declaration.layers.weighing import LEVEL_KEYS, weigh, worse_by_db
from rfreport.declaration.resolved import Vocabulary, Written
from rfreport.declaration.yaml_writer import as_typed
from rfreport.doubts import Doubt
from rfreport.errors import Place
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal
from rfreport.values.keys import POWER_KEYS


class Finished(NamedTuple):
    """A complete mode, and the entry under "modes" that it comes from."""

    node: Mapping
    entry: str | None
    own: Mapping


def written_values(
    transmitter: Mapping, modes: dict[str, Finished], earlier: Sequence[Earlier], overridden: set[Place]
) -> Iterator[Written]:
    holders: dict[tuple[str, Place], list[str]] = {}
    for name, mode in modes.items():
        for key, node in mode.node.present().items():
            for place in {each.place for each in tree.scalars_in(node)}:
                holders.setdefault((key, place), []).append(name)
    for key, node, successor in _values(shared_by_modes(transmitter)):
        top = key.partition(".")[0]
        takers = {name: None for each in tree.scalars_in(node) for name in holders.get((top, each.place), ())}
        if not takers and not successor and _is_superseded(top, node, modes, earlier, overridden):
            successor = _standing_for(top, next(iter(modes.values())).node)
        yield _written(None, key, node, () if successor else tuple(takers), successor)
    yield from _of_modes(transmitter, modes)


def _of_modes(transmitter: Mapping, modes: dict[str, Finished]) -> Iterator[Written]:
    by_entry: dict[str | None, dict[str, Finished]] = {}
    for name, mode in modes.items():
        by_entry.setdefault(mode.entry, {})[name] = mode
    for entry, own_modes in by_entry.items():
        first = next(iter(own_modes.values()))
        for key, node, successor in _values(first.own):
            top = key.partition(".")[0]
            takers = tuple(name for name, mode in own_modes.items() if _holds(mode.node.get(top), node))
            if successor or not takers:
                yield _written(entry, key, node, (), successor or _standing_for(top, first.node))
            else:
                yield _written(entry, key, node, takers, None)
    listed = transmitter.items.get("modes")
    for name, node in listed.items.items() if isinstance(listed, Mapping) else ():
        for key, value, successor in _replaced(node, ""):
            yield _written(name, key, value, (), successor)


def _holds(holder: Node | None, value: Node) -> bool:
    return holder is value or not {each.place for each in tree.scalars_in(value)}.isdisjoint(
        each.place for each in tree.scalars_in(holder)
    )


def _values(holder: Mapping, prefix: str = "") -> Iterator[tuple[str, Node, Place | None]]:
    """Each value by its path, with the place of the one that has replaced it, if any has."""
    for name, node in holder.items.items():
        key, parts = prefix + name, [each for each in tree.items_of(node) if isinstance(each, Mapping)]
        for part in parts:
            yield from _values(part, f"{key}.")
        if not parts and not isinstance(node, Removal):
            yield key, node, None
        yield from _replaced(node, key)


def _replaced(node: Node, key: str) -> Iterator[tuple[str, Node, Place | None]]:
    if (old := node.under) is None:
        return
    if key:
        old = Mapping({key: old}, old.place)
    if isinstance(old, Mapping):
        yield from ((path, value, successor or node.place) for path, value, successor in _values(old))


def _written(
    mode: str | None, key: str, node: Node, takers: tuple[str, ...], successor: Place | None
) -> Written:
    return Written(mode, key, as_typed(node), node.place, takers, successor)


def _rivals(key: str, mode: Mapping) -> list[Node]:
    return list(mode.only(*(POWER_KEYS if key in POWER_KEYS else [key])).items.values())


def _standing_for(key: str, mode: Mapping) -> Place:
    return next((each.place for each in _rivals(key, mode)), mode.place)


def _is_superseded(
    key: str, node: Node, modes: dict[str, Finished], earlier: Sequence[Earlier], overridden: set[Place]
) -> bool:
    """Whether a later layer explains why no mode takes a transmitter's value. If so, it is no oversight."""
    if node.place in overridden:
        return True
    if any(set(each.holders(key, node)) - {None} for each in earlier if each.layer == node.layer):
        return True
    rivals = [each for mode in modes.values() for each in _rivals(key, mode.own)]
    return bool(rivals) and all(max(tree.layers_in(each)) > node.layer for each in rivals)


def doubts_about(
    name: str,
    transmitter: Mapping,
    modes: dict[str, Finished],
    written: Sequence[Written],
    vocabulary: Vocabulary,
) -> Iterator[Doubt]:
    """A transmitter's value that no mode takes may be the true one."""
    shared = shared_by_modes(transmitter)
    for value in written:
        is_shared_level = value.mode is None and value.key in LEVEL_KEYS
        is_accounted_for = value.taken_by or value.replaced_at
        if not is_shared_level or is_accounted_for:
            continue
        rises = {
            mode_name: _rise_db(mode.node, shared, contest, vocabulary)
            for mode_name, mode in modes.items()
            for contest in contests(shared.only(value.key), mode.own)
            if contest.layers_later == 0 and not isinstance(contest.own, Removal)
        }
        # Where a mode has the very same value, the transmitter's only repeats it.
        stakes = {(name, mode): db for mode, db in rises.items() if db is not None and db > SLACK}
        if stakes and None not in rises.values():
            given = stated(value.key, shared.items[value.key])
            message = f"no mode of {name} takes {given}, which is worse than a mode's own value."
            yield Doubt(value.place, message, "Write it in the modes that it is for, or delete it.", stakes)


def _rise_db(node: Mapping, shared: Mapping, contest: Contest, vocabulary: Vocabulary) -> float | None:
    """How much worse the mode would be with the transmitter's value. None if it has that value already."""
    now = weigh(node, vocabulary)
    if now is None:
        return 0.0
    # As a later layer's value would, a greater gain raises a radiated level.
    other = made_whole(with_shared(node, shared, (contest,)), lambda *_: iter([now]), vocabulary)
    changed = weigh(other.node, vocabulary)
    if changed is None:
        return 0.0
    if getattr(changed.mode, contest.key) == getattr(now.mode, contest.key):
        return None
    return worse_by_db(changed, now)
