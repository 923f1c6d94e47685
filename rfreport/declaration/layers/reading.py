"""One reading of a mode, made whole where its values come from different layers."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from rfreport.arithmetic import SLACK, to_db
from rfreport.declaration.layers.weighing import Weighed, weigh
from rfreport.declaration.resolved import Vocabulary
from rfreport.declaration.yaml_writer import inline
from rfreport.doubts import Open
from rfreport.errors import Place
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence
from rfreport.notation import decibels
from rfreport.values import quantities
from rfreport.values.keys import POWER_KEYS, RADIATED_KEYS
from rfreport.values.numbers import BadValueError

# Given a key and its value, yields the mode as each layer left it, from the layer that wrote the value.
Past = Callable[[str, Node], Iterator[Weighed]]


class Note(NamedTuple):
    """What the value at `place` did to a value of another layer."""

    place: Place
    key: str
    message: str


class ModeReading(NamedTuple):
    node: Mapping
    notes: tuple[Note, ...] = ()
    unsettled: tuple[Open, ...] = ()

    def changed(self, items: dict[str, Node], note: Note | None) -> "ModeReading":
        return self._replace(node=self.node.updated(items), notes=(*self.notes, note) if note else self.notes)


def stated(key: str, node: Node) -> str:
    return f'"{key}: {"~" if isinstance(node, Removal) else inline(tree.to_plain(node))}"'


def made_whole(node: Mapping, past: Past, vocabulary: Vocabulary) -> ModeReading:
    reading = _with_gain_of_each_antenna(ModeReading(node))
    try:
        reading = _with_radiated_level_raised(_with_one_tolerance(reading), past, vocabulary)
        return reading._replace(unsettled=tuple(_of_an_unknown_antenna(reading.node, past, vocabulary)))
    except BadValueError:
        return reading  # validation names the value where it was written


def _with_gain_of_each_antenna(reading: ModeReading) -> ModeReading:
    """One gain laid over those of an array may be the gain of each antenna, which is the stricter."""
    gain = reading.node.get("gain")
    if not isinstance(gain, Scalar) or tree.text_at(reading.node, "antennas").lower() in ("", "alternatives"):
        return reading
    earlier = gain.under
    while isinstance(earlier, Scalar):
        earlier = earlier.under
    if not isinstance(earlier, Sequence) or earlier.layer >= gain.layer or len(earlier.items) < 2:
        return reading
    count = len(earlier.items)
    message = (
        f"{stated('gain', gain)} is taken for each of the {count} antennas of {earlier.place}.\n"
        '  Write a list to say otherwise; or for one antenna, "antennas: alternatives".'
    )
    gains = Sequence([gain] * count, gain.place, layer=gain.layer)
    return reading.changed({"gain": gains}, Note(gain.place, "gain", message))


def _with_one_tolerance(reading: ModeReading) -> ModeReading:
    """A power may hold its own tolerance. Where another layer gives one too, the greater counts."""
    for key, level in reading.node.only(*POWER_KEYS).present().items():
        tolerance = reading.node.get("tolerance")
        if not isinstance(tolerance, Scalar) or tolerance.layer == level.layer:
            continue
        own_db = [db for each in tree.scalars_in(level) if (db := _level(key, each).tolerance_db) is not None]
        if not own_db:
            continue
        read = quantities.read_tolerance(tolerance.text)
        db = read.of_field_db if key == "field_strength" else read.of_power_db
        message = (
            f"{stated('tolerance', tolerance)} meets the tolerance in {stated(key, level)} at {level.place}. "
            f"The greater counts: {decibels(max(db, *own_db))} dB."
        )
        items = {key: _restated(key, level, least_tolerance_db=db), "tolerance": Removal(tolerance.place)}
        if db >= max(own_db):
            items = {key: _restated(key, level, with_tolerance=False)}
        is_news = any(abs(db - each) > SLACK for each in own_db)
        reading = reading.changed(items, Note(tolerance.place, "tolerance", message) if is_news else None)
    return reading


def _with_radiated_level_raised(reading: ModeReading, past: Past, vocabulary: Vocabulary) -> ModeReading:
    """A radiated level was that of one power into one antenna. With more of either, it rises."""
    for key, level in reading.node.only(*RADIATED_KEYS).present().items():
        then = next((each for each in past(key, level) if each.strength.gain_dbi is not None), None)
        now = weigh(reading.node.without(*RADIATED_KEYS), vocabulary) if then else None
        if then is None or now is None:
            continue
        rise_db = _radiated_rise_db(then, now)
        if rise_db <= SLACK:
            continue
        causes = {name: node for name, node in reading.node.items.items() if name in _BEHIND_RADIATED}
        name, cause = max(causes.items(), key=lambda each: _is_new(each[1], then.node.items.get(each[0])))
        message = (
            f"{stated(name, cause)} raises {stated(key, level)} of {level.place} by {decibels(rise_db)} dB, "
            "since that level was reached with less power or a weaker antenna.\n"
            f'  If it still holds, write "{key}" here too.'
        )
        raised = {key: _restated(key, level, raised_db=rise_db)}
        reading = reading.changed(raised, Note(cause.place, name, message))
    return reading


def _of_an_unknown_antenna(node: Mapping, past: Past, vocabulary: Vocabulary) -> Iterator[Open]:
    """Doubts about a radiated level whose antenna is not known.

    A later gain or conducted power may be the one with which the level was reached, or may be a new one.

    The stake is what the level would rise by, had it been reached with 0 dBi.
    """
    for key, level in node.only(*RADIATED_KEYS).present().items():
        states = list(past(key, level))
        later = [(name, each) for name in ("gain", "conducted") if (each := node.get(name))]
        had_no_gain = states and states[0].strength.gain_dbi is None
        if not later or not had_no_gain:
            continue
        now = weigh(node, vocabulary)
        if now is None or now.strength.gain_dbi is None:
            continue
        if any(band.low_mhz < _LOOPS_BELOW_MHZ for band in now.bands):
            continue
        name, cause = later[0]
        # With a gain, the level rises by it. With a conducted power, it rises to that power.
        first = next((each for each in states if each.strength.gain_dbi is not None), now)
        gain_dbi = first.strength.gain_dbi or 0
        stake_db = -gain_dbi if first.mode.conducted else gain_dbi
        if stake_db > SLACK:
            message = (
                f'{stated(name, cause)} is laid over an earlier layer\'s "{key}", '
                "whose antenna is not known, and has not raised it."
            )
            yield Open(cause.place, message, f'Write the "{key}" that holds with it here too.', stake_db)


# A loop's radiated level says next to nothing of the power that drives it.
_LOOPS_BELOW_MHZ = 30
_BEHIND_RADIATED = ("conducted", "gain", "antennas", "streams", "channel_width", "loss")


def _is_new(node: Node, before: Node | None) -> bool:
    return before is None or before.place != node.place


def _radiated_rise_db(then: Weighed, now: Weighed) -> float:
    """How far the changes of power, loss and gain raise a radiated level. `now` is weighed without it."""
    old, new = then.strength, now.strength
    rise_db = then.mode.loss_db - now.mode.loss_db
    if now.mode.conducted and old.conducted_dbm is not None:
        rise_db += to_db(now.mode.conducted.mw) - (old.conducted_dbm - then.mode.tolerance_db)
    if old.gain_dbi is None or new.gain_dbi is None:
        return rise_db
    gain_db = new.gain_dbi - old.gain_dbi
    raises_radiated_only = gain_db > SLACK and not now.mode.conducted
    if raises_radiated_only and old.least_dbi is not None and new.least_dbi is not None:
        # The conducted power is found from the least gain, and must not fall.
        gain_db = max(gain_db, new.least_dbi - old.least_dbi)
    return rise_db + gain_db


def _level(key: str, node: Scalar) -> quantities.Power | quantities.FieldStrength:
    if key == "field_strength":
        return quantities.read_field_strength(node.text)
    return quantities.read_power(node.text, key)


def _restated(
    key: str, node: Node, *, raised_db: float = 0, with_tolerance: bool = True, least_tolerance_db: float = 0
) -> Node:
    """A level, or each chain's, as text that says the new value."""

    def one(scalar: Scalar) -> Scalar:
        level = _level(key, scalar)
        if isinstance(level, quantities.Power):
            text = f"{to_db(level.mw) + raised_db:.9f} dBm"
        else:
            text = f"{level.dbuv_m + raised_db:.9f} dBµV/m @ {level.distance_m:.9f} m"
        if with_tolerance and (level.tolerance_db is not None or least_tolerance_db):
            text += f" + {max(level.tolerance_db or 0, least_tolerance_db):.9f} dB"
        return replace(scalar, text=text)

    if isinstance(node, Sequence):
        return replace(node, items=list(map(one, tree.scalars_in(node))))
    return one(node) if isinstance(node, Scalar) else node
