"""A value for a whole transmitter, against the value that one of its modes has of its own."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from rfreport.declaration.layers.inheritance import inherit, own_values
from rfreport.declaration.layers.reading import ModeReading, Note, Past, made_whole, stated
from rfreport.declaration.layers.weighing import LEVEL_KEYS, Weighed, covers, weigh
from rfreport.declaration.models.transmitter import RESULT_KEYS
from rfreport.declaration.resolved import Vocabulary
from rfreport.doubts import Open
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, merge
from rfreport.values.keys import POWER_KEYS

_KEYS = (*LEVEL_KEYS, "frequency", "aperture", "coil", "evaluated")
# Taking one of these away makes a source stronger.
_CREDITS = ("loss", "duty_cycle")


class Contest(NamedTuple):
    """A key that both the transmitter and a mode give. Any power stands against any other."""

    key: str
    shared: Node
    own_key: str
    own: Node

    @property
    def layers_later(self) -> int:
        """By how much the transmitter's value is later than the mode's."""
        return max(tree.layers_in(self.shared)) - max(tree.layers_in(self.own))


def contests(shared: Mapping, own: Mapping) -> Iterator[Contest]:
    own = own_values(own)
    own_power = next((key for key in POWER_KEYS if own.get(key)), None)
    for key, node in shared.only(*_KEYS).items.items():
        own_key = own_power if key in POWER_KEYS and key not in own.items else key
        says_nothing = isinstance(node, Removal) and key not in _CREDITS
        if own_key is None or own_key not in own.items or says_nothing:
            continue
        if key != "evaluated" or _are_of_one_kind(node, own.items[key]):
            yield Contest(key, node, own_key, own.items[own_key])


def _are_of_one_kind(one: Node, other: Node) -> bool:
    """Whether two results give the same quantities for the same condition, so that they compete.

    A transmitter's result that competes with none is left over, and is held against its limit by itself.
    """
    if not (isinstance(one, Mapping) and isinstance(other, Mapping)):
        return False
    ours, theirs = (set(each.only(*RESULT_KEYS).present()) for each in (one, other))
    is_for_one_use = tree.text_at(one, "condition") == tree.text_at(other, "condition")
    return bool(ours) and ours == theirs and is_for_one_use


def with_shared(node: Mapping, shared: Mapping, chosen: tuple[Contest, ...]) -> Mapping:
    """A mode with the transmitter's values in place of its own."""
    taken = {each.key: each.shared for each in chosen}
    if any(each.key != each.own_key for each in chosen):
        node, taken = node.without(*POWER_KEYS), taken | shared.only(*POWER_KEYS).present()
    if taken.keys() & set(POWER_KEYS) and node.get("tolerance") is None:
        # The mode may have declined the tolerance, but only for a power of its own.
        taken |= shared.only("tolerance").present()
    if "duty_cycle" in taken:
        node, taken = node.without("duty_basis"), taken | shared.only("duty_basis").present()
    if "evaluated" in taken:
        node = node.without("evaluated")
    return merge(node, replace(node, items=taken))


def settle(
    shared: Mapping, own: Mapping, past: Past, vocabulary: Vocabulary
) -> dict[tuple[str, ...], ModeReading]:
    """A mode's own value wins, except against a later layer's: then the stricter counts.

    Where neither is the stricter in every respect, there are several readings. Each is keyed by the names
    of the later values that it takes.
    """
    inherited = inherit(shared, own)
    later = [each for each in contests(shared, own) if each.layers_later > 0]
    plain: dict[tuple[str, ...], ModeReading] = {(): made_whole(inherited, past, vocabulary)}
    if not later:
        return plain
    # Gain, antennas and chains act together, so each choice among the later values is tried.
    choices = (chosen for count in range(len(later), -1, -1) for chosen in combinations(later, count))
    readings = {
        tuple(each.key for each in chosen): made_whole(
            with_shared(inherited, shared, chosen), past, vocabulary
        )
        for chosen in choices
    }
    sound = {keys: found for keys, each in readings.items() if (found := weigh(each.node, vocabulary))}
    if () not in sound:
        return plain  # so that validation names the mode's own mistake
    kept = _strictest(sound)
    misfits = [each for each in later if _is_averaged(each) or not any(each.key in keys for keys in sound)]
    notes = tuple(_note(each, kept) for each in later if each not in misfits and _differs(each, sound))
    unsettled = tuple(map(_misfit, misfits))
    return {
        keys: ModeReading(
            readings[keys].node, notes + readings[keys].notes, unsettled + readings[keys].unsettled
        )
        for keys in kept
    }


def _is_averaged(contest: Contest) -> bool:
    """Whether the transmitter's duty cycle meets a table's row whose power is already an average.

    Such a row declines the duty cycle, but it may have been averaged over less time on air.
    """
    is_declined_by_row = isinstance(contest.own, Removal) and bool(contest.own.place.cell)
    return contest.key == "duty_cycle" and is_declined_by_row and not isinstance(contest.shared, Removal)


def _misfit(contest: Contest) -> Open:
    given = f"{stated(contest.key, contest.shared)} is for every mode"
    if _is_averaged(contest):
        message = f"{given}, but a table's power is already averaged, perhaps over less time on air."
        return Open(contest.shared.place, message, "Give the table its burst powers, or delete this value.")
    message = (
        f"{given}, but does not fit the other values of the mode that has "
        f"{stated(contest.own_key, contest.own)} at {contest.own.place}."
    )
    return Open(contest.shared.place, message, 'Write all that changes under that mode\'s name in "modes".')


def _strictest(sound: dict[tuple[str, ...], Weighed]) -> list[tuple[str, ...]]:
    """The readings that no other covers, the one nearest to the mode's own values first."""
    kept: list[tuple[str, ...]] = []
    for keys, each in sound.items():
        if not any(covers(sound[other], each) for other in kept):
            kept = [keys, *(other for other in kept if not covers(each, sound[other]))]
    return kept


def _differs(contest: Contest, sound: dict[tuple[str, ...], Weighed]) -> bool:
    """Whether it matters which of the two values is taken."""
    pairs = (
        (each, sound.get(tuple(key for key in keys if key != contest.key)))
        for keys, each in sound.items()
        if contest.key in keys
    )
    return any(other and not (covers(one, other) and covers(other, one)) for one, other in pairs)


def _note(contest: Contest, kept: list[tuple[str, ...]]) -> Note:
    key, ours, own_key, theirs = contest
    both = f"{stated(key, ours)} is for every mode, and {theirs.place} has {stated(own_key, theirs)} for one."
    taken = [key in keys for keys in kept]
    if all(taken):
        outcome = "The stricter counts, which is the first."
    elif any(taken):
        outcome = "Neither is the stricter in every respect, so both are assessed."
    else:
        outcome = "The stricter counts, which is the second."
    return Note(
        ours.place, key, f'{both} {outcome}\n  To choose, write it under that mode\'s name in "modes".'
    )
