"""The bands that a row names, where it gives no frequency. Words about other things are passed over."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rfreport.doubts import Open
from rfreport.errors import listed, quoted
from rfreport.inputs.tree import Scalar
from rfreport.notation import exact
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import RowError
from rfreport.tables.recipe import LABEL
from rfreport.tables.texts import tidy
from rfreport.values import bands
from rfreport.values.band_numbers import NUMBERS_BELOW
from rfreport.values.band_plans import Choice, Named
from rfreport.values.band_words import CELL
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Band

_NUMBER = r"(?:\d{1,3}[A-C]?|[IVX]{1,5})"
_NUMBERS = re.compile(rf"{_NUMBER}(?: ?(?:[-~/,;&+ ]|and|to) ?{_NUMBER})*")


def channel_of(entry: Entry) -> str:
    """The channel's number, from its own column or from a label across."""
    text = entry.text("channel") or (entry.across.text if entry.across else "")
    found = re.fullmatch(r"(?i)(?:ch(?:annel)?\.? ?)?0*(\d{1,3})(?:[.,]0+)?", text)
    return found[1] if found and int(found[1]) < NUMBERS_BELOW else ""


def texts_of(entry: Entry, *, channels: str = "", radio_name: str = "") -> tuple[str, ...]:
    """The words that may name the row's band: its own first, and then those that it shares with others."""
    radio, technology, band, mode = (
        tidy(entry.labels[role]) for role in ("radio", "technology", "band", "mode")
    )
    if _NUMBERS.fullmatch(band):
        band = f"{technology} {CELL} band {band}"
    own = [mode, band, tidy(entry.across.text) if entry.across else "", channels and f"channel {channels}"]
    return (
        f" {CELL} ".join(filter(None, own)),
        f"{technology} {entry.labels[LABEL]}".strip(),
        radio,
        tidy(entry.band_title),
        radio_name,
    )


@dataclass(eq=False)
class Neighbours:
    """The rows of one table, which may settle what an ambiguous one means."""

    entries: Sequence[Entry]
    # The channels that have been held against their frequencies.
    checked: set[object] = field(default_factory=set)

    @cached_property
    def plans(self) -> dict[str, set[str]]:
        """By mode, and for the whole table: the channel plans that the unambiguous rows follow."""
        plans: dict[str, set[str]] = {"": set()}
        for entry in self.entries:
            for choice in bands.read(*texts_of(entry, channels=channel_of(entry))).choices:
                for key in ("", entry.labels["mode"]) if len(choice) == 1 else ():
                    plans.setdefault(key, set()).add(_plan(choice[0]))
        return plans

    def settle(self, entry: Entry, choice: Choice) -> Choice:
        if len(choice) == 1:
            return choice
        usual = self.plans.get(entry.labels["mode"], self.plans[""])
        return tuple(each for each in choice if _plan(each) in usual) or choice


def _plan(named: Named) -> str:
    return re.sub(r" (channel|Band) \d.*", "", named.name)


def by_name(
    entry: Entry,
    declared: Sequence[Band],
    radio_name: str,
    others: Neighbours,
    *,
    label: tuple[Item, str] | None = None,
) -> Scalar | None:
    """None where the declared band is to be used. `label` is a name in the column of frequencies."""
    texts = _texts(entry, radio_name, label[1] if label else "")
    reading = bands.read(*texts)
    choices = [others.settle(entry, choice) for choice in reading.choices]
    naming = [item for role in ("band", "channel", "mode", "technology") for item in entry.filled(role)]
    item = label[0] if label else next(iter(naming), None)
    cell = item.cell if item else entry.first
    if not choices:
        return entry.scalar(label[0]) if label and not declared else None
    inside = [band for band in declared if any(_meets(choice, band) for choice in choices)]
    outside = [choice for choice in choices if not any(_meets(choice, band) for band in declared)]
    if inside and len(bands.read(texts[0]).choices) < 2:
        # A title may list all of the device's bands, of which the declaration says which are this table's.
        outside = []
    try:
        named = [bands.the_one(choice) for choice in outside]
    except BadValueError as error:
        blamed = item or next(each for items in entry.items.values() for each in items)
        raise RowError(blamed, f"{quoted(_words(entry, label))} {error.message}", error.hint) from error
    if reading.unplaced and not declared:
        message = f"no band is known for {quoted(reading.unplaced[0])}, so the row is assessed without it."
        hint = "Give the row's frequencies in a column."
        entry.doubts.append(Open(entry.sheet.page.place_of(cell), message, hint))
    elif reading.unplaced:
        message = (
            f"no band is known for {quoted(reading.unplaced[0])}, so the declared one is taken to cover it."
        )
        entry.sheet.warn("implausible", cell, message)
    if not named and len(inside) == len(declared):
        return None
    if named and declared:
        lie = "lies" if len(named) == 1 else "lie"
        message = f"{listed(map(str, named))} {lie} outside the declared band, so the row takes both."
        entry.sheet.warn("table-looser", cell, message)
    return Scalar(_joined(named, inside or declared, is_apart=bool(inside)), entry.sheet.page.place_of(cell))


def _texts(entry: Entry, radio_name: str, label: str) -> tuple[str, ...]:
    def with_channels(channels: str) -> tuple[str, ...]:
        own, *around = texts_of(entry, channels=channels, radio_name=radio_name)
        return (label, own, *around) if label else (own, *around)

    run = re.sub(r"(?i)ch(?:annels?)?\.? ?", "", tidy(entry.text("channel")))
    if channel_of(entry) or not _NUMBERS.fullmatch(run):
        return with_channels(channel_of(entry))
    # Where a run of channels cannot be placed, the whole band covers it.
    reading = bands.read(*with_channels(run))
    is_clear = not reading.unplaced and all(len(choice) == 1 for choice in reading.choices)
    return with_channels(run if is_clear else "")


def _meets(choice: Choice, band: Band) -> bool:
    return any(each.low_mhz <= band.high_mhz and band.low_mhz <= each.high_mhz for each in choice)


def _words(entry: Entry, label: tuple[Item, str] | None) -> str:
    return " ".join(f"{entry.context} {label[1] if label else ''}".split())


def _joined(named: Sequence[Named], declared: Sequence[Band], *, is_apart: bool) -> str:
    """A text that `split_bands` takes apart again. One band that contradicts the declared one spans both."""
    ends = [(band.low_mhz, band.high_mhz) for band in declared]
    if len(named) == len(declared) == 1 and not is_apart:
        ends, named = [(min(ends[0][0], named[0].low_mhz), max(ends[0][1], named[0].high_mhz))], []
    figures = [f"{exact(low)}-{exact(high)} MHz" for low, high in ends]
    return "; ".join([*figures, *(each.name for each in named)])
