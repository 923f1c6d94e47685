"""The steps of this folder, in order."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from rfreport.declaration import tree
from rfreport.declaration.findings import Findings
from rfreport.declaration.layers.earlier import settled
from rfreport.declaration.layers.holding import Context, Open, with_results_held
from rfreport.declaration.layers.reading import Note, Reading, stated
from rfreport.declaration.layers.stricter import Contest
from rfreport.declaration.layers.untaken import Finished, doubts_about, written_values
from rfreport.declaration.layers.weighing import band_texts
from rfreport.declaration.resolved import Written
from rfreport.declaration.tree import Mapping, Scalar
from rfreport.doubts import UNBOUNDED, Doubt
from rfreport.errors import Place, listed


class Modes(NamedTuple):
    finished: dict[str, Finished]
    written: tuple[Written, ...]
    doubts: tuple[Doubt, ...]


def finish(
    transmitter: Mapping, entries: dict[str, Mapping] | None, context: Context, findings: Findings
) -> Modes:
    """`entries` are those under "modes". A transmitter without any has one mode, named as itself."""
    radio, _, earlier, vocabulary = context
    modes: dict[str, Finished] = {}
    notes: dict[tuple[Place, str], dict[str | None, Note]] = {}
    unsettled: dict[Open, list[str]] = {}
    own_values: dict[str | None, Mapping] = {None: transmitter.only()}
    if entries is not None:
        own_values = dict(entries.items())
    for entry, own in own_values.items():
        readings, misfits = settled(transmitter, entry, own, earlier, vocabulary)
        for wanted, reading in _named(entry, radio, readings):
            name = wanted if wanted == entry else _free(wanted, modes.keys() | own_values.keys())
            node, found = with_results_held(reading.node, entry, context)
            modes[name] = Finished(node, entry, own)
            for each in (*found, *map(_misfit, misfits)):
                unsettled.setdefault(each, []).append(name)
            for note in reading.notes:
                notes.setdefault((note.place, note.key), {})[entry] = note
    for (place, _), by_entry in notes.items():
        findings.warn("overridden", place, _message(list(by_entry.values())))
    overridden = {place for place, _ in notes} | {each.place for each in unsettled}
    written = tuple(written_values(transmitter, modes, earlier, overridden)) if modes else ()
    doubts = [Doubt(*each, {(radio, name): UNBOUNDED for name in names}) for each, names in unsettled.items()]
    return Modes(modes, written, (*doubts, *doubts_about(radio, transmitter, modes, written, vocabulary)))


def _named(
    entry: str | None, radio: str, readings: dict[tuple[str, ...], Reading]
) -> Iterator[tuple[str, Reading]]:
    """A transmitter sends in one band at a time, so each band of each reading is a mode."""
    for number, (keys, reading) in enumerate(readings.items()):
        name = entry or radio
        if number:
            name += f" ({listed(keys).replace('_', ' ')} of {radio})" if keys else " (own values)"
        bands, frequency = band_texts(reading.node), reading.node.get("frequency")
        if len(bands) < 2 or not isinstance(frequency, Scalar):
            yield name, reading
            continue
        for band in bands:
            node = reading.node.updated({"frequency": replace(frequency, text=band)})
            yield f"{name} ({band})" if entry else band.removeprefix(f"{radio} "), reading._replace(node=node)


def _free(name: str, taken: set[str | None]) -> str:
    names = (f"{name} {number}" if number > 1 else name for number in count(1))
    return next(each for each in names if each not in taken)


def _misfit(contest: Contest) -> Open:
    message = (
        f"{stated(contest.key, contest.shared)} is for every mode, but does not fit the other values of "
        f"the mode that has {stated(contest.own_key, contest.own)} at {contest.own.place}."
    )
    return Open(contest.shared.place, message, 'Write all that changes under that mode\'s name in "modes".')


def _message(notes: list[Note]) -> str:
    """One warning for each written value, however many modes it meets."""
    first, _, hint = notes[0].message.partition("\n")
    if len(notes) > 1:
        first += f" It meets {len(notes) - 1} more {'mode' if len(notes) == 2 else 'modes'} too."
    return f"{first}\n{hint}" if hint else first


def first_band_only(transmitter: Mapping) -> Mapping:
    """For validating a transmitter's own keys, since a `Band` is one range."""
    frequency = transmitter.get("frequency")
    if not isinstance(frequency, Scalar) or not tree.text_at(frequency):
        return transmitter
    return transmitter.updated({"frequency": replace(frequency, text=band_texts(transmitter)[0])})
