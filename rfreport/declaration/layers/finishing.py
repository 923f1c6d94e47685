"""Finishes a transmitter's modes: settles their values, ties down their results, and gathers doubts."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from rfreport.declaration.layers.earlier import settled
from rfreport.declaration.layers.holding import Context, with_results_held
from rfreport.declaration.layers.reading import ModeReading, Note
from rfreport.declaration.layers.untaken import Finished, doubts_about, written_values
from rfreport.declaration.layers.weighing import band_texts, in_band
from rfreport.declaration.resolved import Written
from rfreport.doubts import Doubt
from rfreport.errors import Place, listed
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping


class Modes(NamedTuple):
    finished: dict[str, Finished]
    written: tuple[Written, ...]
    doubts: tuple[Doubt, ...]


def finish(
    transmitter: Mapping, entries: dict[str, Mapping] | None, context: Context, intake: Intake
) -> Modes:
    """`entries` are those under "modes". A transmitter without any has one mode, named as itself."""
    radio, _, earlier, vocabulary = context
    modes: dict[str, Finished] = {}
    notes: dict[tuple[Place, str], dict[str | None, Note]] = {}
    unsettled: dict[tuple[Place, str, str], dict[tuple[str, str], float]] = {}
    own_values: dict[str | None, Mapping] = {None: transmitter.only()}
    if entries is not None:
        own_values = dict(entries.items())
    for entry, own in own_values.items():
        readings = settled(transmitter, entry, own, earlier, vocabulary)
        for wanted, reading in _named(entry, radio, readings):
            name = wanted if wanted == entry else _free(wanted, modes.keys() | own_values.keys())
            node, found = with_results_held(reading.node, entry, context)
            modes[name] = Finished(node, entry, own)
            of_row = (*intake.unsettled.get((radio, entry or ""), ()), *intake.unsettled_for_all)
            for place, message, hint, stake_db in (*reading.unsettled, *found, *of_row):
                unsettled.setdefault((place, message, hint), {})[radio, name] = stake_db
            for note in reading.notes:
                notes.setdefault((note.place, note.key), {})[entry] = note
    for (place, _), by_entry in notes.items():
        intake.warn("overridden", place, _message(list(by_entry.values())))
    overridden = {place for place, _ in notes} | {place for place, *_ in unsettled}
    written = tuple(written_values(transmitter, modes, earlier, overridden)) if modes else ()
    doubts = [Doubt(*about, stakes_db) for about, stakes_db in unsettled.items()]
    return Modes(modes, written, (*doubts, *doubts_about(radio, transmitter, modes, written, vocabulary)))


def _named(
    entry: str | None, radio: str, readings: dict[tuple[str, ...], ModeReading]
) -> Iterator[tuple[str, ModeReading]]:
    """A transmitter sends in one band at a time, so each band of each reading is a mode."""
    for number, (keys, reading) in enumerate(readings.items()):
        name = entry or radio
        if number:
            name += f" ({listed(keys).replace('_', ' ')} of {radio})" if keys else " (own values)"
        bands = band_texts(reading.node)
        if len(bands) == 1 and bands[0] != tree.text_at(reading.node, "frequency"):
            reading = reading._replace(node=in_band(reading.node, bands[0]))
        if len(bands) < 2:
            yield name, reading
            continue
        for band in bands:
            own_name = f"{name} ({band})" if entry else band.removeprefix(f"{radio} ")
            yield own_name, reading._replace(node=in_band(reading.node, band))


def _free(name: str, taken: set[str | None]) -> str:
    names = (f"{name} {number}" if number > 1 else name for number in count(1))
    return next(each for each in names if each not in taken)


def _message(notes: list[Note]) -> str:
    """One warning for each written value, however many modes it meets."""
    first, _, hint = notes[0].message.partition("\n")
    if len(notes) > 1:
        first += f" It meets {len(notes) - 1} more {'mode' if len(notes) == 2 else 'modes'} too."
    return f"{first}\n{hint}" if hint else first


def first_band_only(transmitter: Mapping) -> Mapping:
    """The transmitter in its first band, so that its keys can be validated: a `Band` holds one range."""
    return in_band(transmitter, bands[0]) if (bands := band_texts(transmitter)) else transmitter
