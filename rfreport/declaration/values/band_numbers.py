"""The numbers in a band's name: which are frequencies, bands or channels, and what each picks out."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.declaration.values import band_plans
from rfreport.declaration.values.band_plans import CELLULAR, Choice, System
from rfreport.declaration.values.band_words import (
    AND,
    CELL,
    MARKER,
    NUMBER,
    RADIO,
    SUB_GHZ,
    TO,
    Meaning,
    Word,
)

# From coarse to fine. A loose number is none of these, such as a version or the number of an antenna.
LOOSE, FREQUENCY, BAND, CHANNEL = range(4)
# No band or short-range channel is numbered this high, and no band with a name lies this low in MHz.
NUMBERS_BELOW = 300
_ROMAN = {"i": 1, "v": 5, "x": 10}
_MHZ_IN = {"khz": 1e-3, "m": 1, "mhz": 1, "g": 1e3, "ghz": 1e3}


class Pick(NamedTuple):
    """A number, or a run from `first` to `last`. A frequency is in MHz."""

    level: int
    first: str
    last: str
    marker: Meaning | None
    word: Word
    # It has a unit, or stands right after a radio's name, so it is surely about the band.
    is_firm: bool = True


def picks_of(words: Sequence[Word]) -> Iterator[Pick]:
    """For the words of one scope. A marker holds for the whole list after it: "Band 2, 4 and 12"."""
    marker: Meaning | None = None
    before, held = CELL, None
    for at, word in enumerate(words):
        if word.kind == NUMBER:
            pick = _pick(words[at:], marker if before in (MARKER, RADIO, NUMBER, AND, TO) else None, before)
            if held and before == TO and words[at - 2].kind == NUMBER and _runs_on(held, pick):
                pick = held._replace(last=pick.last, is_firm=held.is_firm or pick.is_firm)
            elif held:
                yield held
            marker, held = pick.marker, pick
        elif word.kind == MARKER:
            is_within_combination = (
                marker and marker.marker == "combination" and word.meaning.marker == "band"
            )
            marker = word.meaning._replace(marker="combination") if is_within_combination else word.meaning
        elif word.kind == RADIO:
            # "LTE 13" and "WCDMA V" need no marker.
            is_numbered = word.system.family == CELLULAR and word.system.numbers["band"]
            marker = Meaning(RADIO, marker="band") if is_numbered else None
        elif word.kind == CELL:
            marker = None
        # The sign in "Band #4" or "Channel: 6" does not part a marker from its number.
        before = before if before == MARKER and word.text in ":#(" else word.kind
    if held:
        yield held


def _runs_on(start: Pick, end: Pick) -> bool:
    is_combination = start.marker is not None and start.marker.marker == "combination"
    # "2A-12A" has the letters of a combination, even without "CA".
    has_classes = not start.first.isdecimal() and not end.first.isdecimal()
    is_alike = start.level == end.level != LOOSE and start.marker == end.marker
    if not is_alike or SUB_GHZ in (start.first, end.first):
        return False
    if start.level == BAND and (is_combination or (has_classes and start.first[-1] == end.first[-1])):
        return False
    return _figure(start.last) < _figure(end.first)


def _figure(text: str) -> float:
    return float(re.split(r"[^\d.]", text)[0])


def _unit(text: str) -> str:
    found = re.search(r"(?<=[\d ])(?:[kmg]hz|[gm])$", text)
    return found[0] if found else ""


def _pick(words: Sequence[Word], marker: Meaning | None, before: str) -> Pick:
    """The first of the words, which is a number."""
    word, text = words[0], words[0].text
    if text == SUB_GHZ:
        return Pick(FREQUENCY, text, text, None, word)
    if text[0] in _ROMAN:
        values = [_ROMAN[letter] for letter in text]
        text = str(sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True)))
    figure, is_channel = _figure(text), marker is not None and marker.marker == "channel"
    unit = _unit(text) or ("" if marker else _shared_unit(words))
    is_whole = "." not in text
    if is_channel and is_whole and not unit and (figure < NUMBERS_BELOW or before == MARKER or figure > 7125):
        return Pick(CHANNEL, f"{figure:.0f}", f"{figure:.0f}", marker, word)
    is_bare_ghz = not is_whole and figure < 10 and (before in (RADIO, CELL, AND) or figure == 2.4)
    if unit or is_bare_ghz or figure >= NUMBERS_BELOW:
        mhz = f"{figure * _MHZ_IN[unit or ('ghz' if is_bare_ghz else 'mhz')]:.6f}".rstrip("0").rstrip(".")
        is_firm = bool(unit) or (before in (RADIO, MARKER) and not is_bare_ghz)
        return Pick(FREQUENCY, mhz, mhz, None, word, is_firm)
    if marker and is_whole:
        number = text.lstrip("0") or "0"
        number = number if number[0].isdecimal() else "0"
        return Pick(BAND, number, number, marker, word)
    return Pick(LOOSE, text, text, None, word)


def _shared_unit(words: Sequence[Word]) -> str:
    """In "2.4/5 GHz" the last unit serves the whole list."""
    for word in words:
        if word.kind not in (NUMBER, AND, TO):
            break
        if unit := _unit(word.text):
            return unit
    return ""


def is_label(pick: Pick, system: System) -> bool:
    return pick.first in system.labels and pick.last in system.labels


def ends_mhz(pick: Pick) -> tuple[float, float]:
    return (0, 0) if pick.first == SUB_GHZ else (float(pick.first), float(pick.last))


def picked(pick: Pick, system: System) -> list[Choice]:
    """A choice for each band that it means in this system. There are none if it means nothing there."""
    if pick.level == CHANNEL:
        found = band_plans.channels(system, int(pick.first), int(pick.last))
        return [found] if found else []
    if pick.level == BAND:
        return _numbered(pick, system)
    if pick.level == LOOSE:
        return []
    if pick.first == pick.last and is_label(pick, system):
        return [(system.labels[pick.first],)]
    others = () if system.family == CELLULAR else system.labels.values()
    if holding := [band for band in (*system.usual, *others) if band.holds(*ends_mhz(pick))]:
        return [(holding[0],)]
    if is_label(pick, system):
        return [(system.labels[label],) for label in _between(list(system.labels), pick.first, pick.last)]
    return []


def _numbered(pick: Pick, system: System) -> list[Choice]:
    assert pick.marker
    table = system.numbers.get("u-nii" if pick.marker.marker == "u-nii" else "band", {})
    first, last = pick.first, pick.last
    if system.family == CELLULAR:
        # A letter is the class of an aggregated carrier, or a part of the band.
        first, last = (f"{_figure(end):.0f}" for end in (first, last))
    if first not in table or last not in table:
        return []
    if first == last:
        return [table[first]]
    # A run takes in every meaning of its numbers, so it is never ambiguous.
    return [(band,) for number in _between(list(table), first, last) for band in table[number]]


def _between(keys: list[str], first: str, last: str) -> list[str]:
    return keys[keys.index(first) : keys.index(last) + 1]
