"""The numbers in a band's name: which are frequencies, bands or channels, and what each picks out."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rfreport.values import band_plans
from rfreport.values.band_plans import CELLULAR, Choice, System
from rfreport.values.band_words import (
    AND,
    BRACKET,
    CELL,
    MARKER,
    NUMBER,
    RADIO,
    SUB_GHZ,
    TO,
    Word,
    WordMeaning,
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
    marker: WordMeaning | None
    word: Word
    # Whether the number is surely about the band: it has a unit, or stands right after a radio's name.
    is_firm: bool = True


def picks_of(words: Sequence[Word]) -> list[Pick]:
    """The numbers in the words of one scope. A marker holds for the list after it: "Band 2, 4 and 12"."""
    marker: WordMeaning | None = None
    before = CELL
    picks: list[Pick] = []
    for at, word in enumerate(words):
        if word.kind == NUMBER:
            own_marker = marker if before in (MARKER, RADIO, NUMBER, AND) else None
            # Cellular channels count into the thousands. After one of them, a high number is another
            # channel and not a frequency.
            follows_channel = own_marker and picks and picks[-1].level == CHANNEL
            follows_high_channel = follows_channel and int(picks[-1].last) >= NUMBERS_BELOW
            pick = _pick(words[at:], own_marker, MARKER if follows_high_channel else before)
            if picks and _runs_on(picks[-1], pick, words[picks[-1].word.position + 1 : at]):
                start = picks.pop()
                pick = pick._replace(first=start.first, is_firm=start.is_firm or pick.is_firm)
            picks.append(pick)
            marker = pick.marker
        elif word.kind in (MARKER, RADIO, CELL):
            marker = _marker_after(word, marker)
        # Signs do not part a number from what stands before it: "Band #4", "U-NII-1", "B12 (17)".
        if word.kind not in (TO, BRACKET):
            before = word.kind
    return picks


def _marker_after(word: Word, marker: WordMeaning | None) -> WordMeaning | None:
    if word.kind == MARKER:
        is_in_combination = marker is not None and marker.marker == "combination"
        stays = is_in_combination and word.meaning.marker == "band"
        return word.meaning._replace(marker="combination") if stays else word.meaning
    # "LTE 13" and "WCDMA V" need no marker.
    is_numbered = word.kind == RADIO and word.system.family == CELLULAR and word.system.numbers["band"]
    return WordMeaning(MARKER, marker="band") if is_numbered else None


def _runs_on(start: Pick, end: Pick, between: Sequence[Word]) -> bool:
    """Whether two numbers are the ends of one run, as in "channel 1-11" and "CH1 to CH11"."""
    is_joined = bool(between) and between[0].kind == TO and all(w.kind in (TO, MARKER) for w in between)
    is_alike = start.level == end.level != LOOSE and start.marker == end.marker
    if not is_joined or not is_alike or SUB_GHZ in (start.first, end.first):
        return False
    is_combination = start.marker is not None and start.marker.marker == "combination"
    # "2A-12A" has the letters of a combination, even without "CA".
    has_classes = start.first[-1].isalpha() and start.first[-1] == end.first[-1]
    return not is_combination and not has_classes and _figure(start.last) < _figure(end.first)


def _figure(text: str) -> float:
    return float(re.split(r"[^\d.]", text)[0])


def _unit(text: str) -> str:
    found = re.search(r"(?<=[\d ])(?:[kmg]hz|[gm])$", text)
    return found[0] if found else ""


def _pick(words: Sequence[Word], marker: WordMeaning | None, before: str) -> Pick:
    """Read the first word, a number, as a channel, a frequency, a band's number or a loose number."""
    word, text = words[0], words[0].text
    if text == SUB_GHZ:
        return Pick(FREQUENCY, text, text, None, word)
    if text[0] in _ROMAN:
        values = [_ROMAN[letter] for letter in text]
        text = str(sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True)))
    figure, is_channel = _figure(text), marker is not None and marker.marker == "channel"
    unit = _unit(text) or ("" if marker else _shared_unit(words))
    is_whole = "." not in text
    # The 2437 of "channel 6 (2437)" is its frequency.
    is_countable = figure < NUMBERS_BELOW or before == MARKER
    if is_channel and is_whole and not unit and is_countable:
        return Pick(CHANNEL, f"{figure:.0f}", f"{figure:.0f}", marker, word)
    is_bare_ghz = not is_whole and figure < 10 and (before in (RADIO, CELL, AND) or figure == 2.4)
    if unit or is_bare_ghz or figure >= NUMBERS_BELOW:
        in_mhz = figure * _MHZ_IN[unit or ("ghz" if is_bare_ghz else "mhz")]
        mhz = f"{in_mhz:.6f}".rstrip("0").rstrip(".")
        # A low frequency is a bandwidth or a clock, unless it is listed as one more thing.
        is_carrier = in_mhz >= NUMBERS_BELOW or before == AND
        follows_name = before in (RADIO, MARKER)
        is_firm = is_carrier if unit else (follows_name and not is_bare_ghz)
        return Pick(FREQUENCY, mhz, mhz, None, word, is_firm)
    if marker and is_whole:
        number = re.sub(r"^0+(?=\d)", "", text)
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


def written(pick: Pick) -> str:
    run = pick.word.text if pick.first == pick.last else f"{pick.first}-{pick.last}"
    return f"channel {run}" if pick.level == CHANNEL else run


def is_label(pick: Pick, system: System) -> bool:
    return pick.first in system.labels and pick.last in system.labels


def ends_mhz(pick: Pick) -> tuple[float, float]:
    return (0, 0) if pick.first == SUB_GHZ else (float(pick.first), float(pick.last))


def picked(pick: Pick, system: System) -> list[Choice]:
    """A choice for each band that the number means in this system. Empty if it means nothing there."""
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
