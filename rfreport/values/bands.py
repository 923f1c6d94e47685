"""What a band's name means.

A name holds radios ("LTE", "802.11b") and numbers, each of which belongs to a radio. They narrow one another,
from the radio through a frequency and a band's number to a channel. Whatever nothing narrows stands for
itself, so no part of a name is lost. Words that have no place in this are handed back.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from rfreport.errors import listed, quoted
from rfreport.values import band_plans
from rfreport.values.band_narrowing import STRADDLE, narrowed
from rfreport.values.band_numbers import (
    BAND,
    CHANNEL,
    LOOSE,
    Pick,
    ends_mhz,
    is_label,
    picked,
    picks_of,
    written,
)
from rfreport.values.band_owners import NumberedBand, owners_of, placed
from rfreport.values.band_plans import CELLULAR, DOWNLINK, UPLINK, Choice, Named
from rfreport.values.band_words import LINK, NICKNAME, NUMBER, RADIO, UNKNOWN, Word, words_of
from rfreport.values.band_words import families as families
from rfreport.values.band_words import technologies as technologies
from rfreport.values.numbers import BadValueError

HINT = 'Write a frequency such as "2402-2480 MHz", or a name such as "LTE Band 13", "n71" or "U-NII-1".'
# The 2484 MHz of Wi-Fi channel 14 lies outside its band, by less than this share.
_EDGE = 0.0005
_VERSION = re.compile(r"[1-6](\.\d)?")
# A cellular band goes by a round figure near it. LTE band 13 is "700 MHz", which is 7 % below its downlink.
_ROUND_MHZ, _NEAR = 50, 0.08


class ParsedName(NamedTuple):
    """A choice for each band that is named."""

    choices: tuple[Choice, ...]
    # Words that say nothing of a band, as far as we know.
    unknown: tuple[str, ...]
    # Words that do speak of a band, but of none that we could find.
    unplaced: tuple[str, ...]


def the_one(found: Choice) -> Named:
    if len(found) > 1:
        hint = f'Write which it is, such as "{found[0].name}", or give the frequency.'
        raise BadValueError(f"is ambiguous: it may mean {listed(map(str, found), 'or')}.", hint)
    return found[0]


def read_whole(text: str) -> list[Named]:
    """Every band that the text names, where it holds nothing else."""
    reading = read(text)
    if reading.unplaced:
        raise unplaced_error(reading.unplaced[0])
    if not reading.choices:
        raise BadValueError("is neither a frequency nor the name of a band that a device sends in.", HINT)
    if reading.unknown:
        hint = 'Leave it out, or add the frequencies in brackets: "Name (2402-2480 MHz)".'
        raise BadValueError(
            f"holds {quoted(reading.unknown[0])}, which is not understood or does not fit the rest.", hint
        )
    return [the_one(choice) for choice in reading.choices]


def unplaced_error(word: str) -> BadValueError:
    return BadValueError(f"holds {quoted(word)}, for which no band or channel is known there.", HINT)


@lru_cache(maxsize=4096)
def read(*texts: str) -> ParsedName:
    """The first text is the name. The others stand around it, nearest first, and say what it leaves open."""
    words = words_of(texts)
    radios = _exact([word for word in words if word.kind == RADIO])
    picks = [pick for _, own in groupby(words, lambda word: word.scope) for pick in picks_of(list(own))]
    readings = [_read(words, picks, _refined(radios, picks), link) for link in _links(words)]
    if _links(words) == [DOWNLINK] and _may_be_of_one_band(words, len(readings[0].choices)):
        readings.insert(0, _read(words, picks, _refined(radios, picks), UPLINK))
    # Two names may mean one range, and an unpaired band is the same in both directions.
    choices: dict[frozenset[tuple[float, float]], Choice] = {}
    for choice in (each for reading in readings for each in reading.choices):
        choices.setdefault(frozenset((band.low_mhz, band.high_mhz) for band in choice), choice)
    return readings[-1]._replace(choices=tuple(choices.values()))


def _links(words: Sequence[Word]) -> list[str]:
    said = [word for word in words if word.kind == LINK]
    if not said:
        return [UPLINK]
    scope = said[0].scope
    links = {link for word in said if word.scope == scope for link in word.meaning.links}
    if scope and any(word.kind == UNKNOWN and word.scope == scope for word in words):
        # A sentence nearby may speak of the downlink for another reason, so both are taken.
        links.add(UPLINK)
    return sorted(links, reverse=True)


def _may_be_of_one_band(words: Sequence[Word], bands: int) -> bool:
    """The "downlink" of "B12, B13 downlink" may be for each band or for the last, so both links count."""
    said = [word for word in words if word.kind == LINK]
    numbers = (word for word in words if word.kind == NUMBER and word.scope == said[0].scope)
    return len(said) < bands and any(word.position < said[0].position for word in numbers)


def _exact(radios: Sequence[Word]) -> list[Word]:
    """Drop a general name that stands beside a more exact one, such as the "Bluetooth" of "Bluetooth LE"."""

    def gives_way(word: Word) -> bool:
        kin = [each for each in radios if each.is_beside(word) and each.system.family == word.system.family]
        return word.meaning.is_general and any(not each.meaning.is_general for each in kin)

    return [word for word in radios if not gives_way(word)]


def _refined(radios: Sequence[Word], picks: Sequence[Pick]) -> list[Word]:
    """A row's "Bluetooth" under the title "Bluetooth LE" is LE, unless its own numbers do not fit."""

    def refined(word: Word) -> Word:
        kin = [
            each for each in radios if each.scope > word.scope and each.system.family == word.system.family
        ]
        nearest = next((each.scope for each in kin if not each.meaning.is_general), None)
        kin = [each for each in kin if each.scope == nearest]
        if not word.meaning.is_general or len({each.system for each in kin}) != 1:
            return word
        own = [p for p in picks if p.word.scope <= word.scope and p.level != LOOSE and p.is_firm]
        fits = kin[0].system is not word.system and all(picked(pick, kin[0].system) for pick in own)
        return word._replace(meaning=kin[0].meaning) if fits else word

    return list(map(refined, radios))


def _read(words: Sequence[Word], picks: Sequence[Pick], radios: Sequence[Word], link: str) -> ParsedName:
    found = [each for pick in picks for each in placed(pick, picks, radios, link)]
    # The nearest text that names a radio or a band says which systems are meant.
    scope = min((word.scope for word in (*radios, *(each.pick.word for each in found))), default=0)
    named = [word for word in radios if word.scope == scope]
    systems = [(word.position, word.system) for word in named]
    systems += [(each.pick.word.position, each.system) for each in found if each.pick.word.scope == scope]
    choices: list[Choice] = []
    unknown = [word.text for word in words if word.kind == UNKNOWN]
    for system in dict.fromkeys(system for _, system in sorted(systems, key=lambda pair: pair[0])):
        own_found = [each for each in found if each.system is system]
        own_radios = [word for word in radios if word.system is system]
        own_choices, clashes = narrowed(own_found, own_radios, scope)
        choices += own_choices
        unknown += clashes
    unplaced = [word.text for word in words if word.scope == scope and _is_lone_nickname(word, words)]
    for pick in picks:
        if pick.word.scope <= scope and not _is_accounted_for(pick, found, radios, choices):
            if _speaks_of_a_band(pick, radios):
                unplaced.append(written(pick))
            else:
                unknown.append(written(pick))
    for word in named:
        if choices and not _has_band(word, found):
            if _is_listed(word, named, found):
                unplaced.append(word.text)
            else:
                unknown.append(word.text)
    return ParsedName(tuple(choices), tuple(unknown), tuple(unplaced))


def _is_lone_nickname(word: Word, words: Sequence[Word]) -> bool:
    if word.kind != NICKNAME:
        return False
    return not any(each.kind in (RADIO, NUMBER) and each.is_beside(word) for each in words)


def _has_band(radio: Word, found: Sequence[NumberedBand]) -> bool:
    kin = [each for each in found if each.system.family == radio.system.family]
    is_numbered = any(each.system is radio.system or each.pick.word.is_beside(radio) for each in kin)
    return is_numbered or bool(radio.meaning.usual) or (radio.meaning.is_general and bool(kin))


def _is_listed(radio: Word, named: Sequence[Word], found: Sequence[NumberedBand]) -> bool:
    """Whether the radio is an item of its own, like LoRa in "BLE + LoRa".

    GSM in "GSM/LTE Band 5" is not one, because it only leads in to the band after it.
    """
    kin = [each.pick.word for each in found if each.system.family == radio.system.family]
    leads_in = any((word.scope, word.position) > (radio.scope, radio.position) for word in kin)
    return not leads_in and any(not each.is_beside(radio) for each in (*named, *kin))


def _is_accounted_for(
    pick: Pick, found: Sequence[NumberedBand], radios: Sequence[Word], choices: Sequence[Choice]
) -> bool:
    own = [each for each in found if each.pick is pick]
    owners = [word.system for word in owners_of(pick, radios)]
    cellular = [each for each in found if each.system.family == CELLULAR]
    if pick.level == CHANNEL and not own:
        # A cellular channel lies inside its band, which is taken whole.
        return bool(cellular) and (not owners or owners[0].family == CELLULAR)
    if pick.level in (BAND, CHANNEL):
        return bool(own)
    if owners and owners[0].has_versions and _VERSION.fullmatch(pick.word.text):
        return True
    if pick.level == LOOSE:
        return False
    if any(is_label(pick, each.system) for each in own) or any(_is_round_name(pick, f) for f in cellular):
        return True
    low_mhz, high_mhz = ends_mhz(pick)
    return any(_covers(band, low_mhz, high_mhz) for choice in choices for band in choice)


def _covers(band: Named, low_mhz: float, high_mhz: float) -> bool:
    """Bluetooth's channels end at 2480 MHz, and it is still said to use 2400-2483.5 MHz."""
    slack = STRADDLE if low_mhz < high_mhz else _EDGE
    return band.low_mhz * (1 - slack) <= low_mhz and high_mhz <= band.high_mhz * (1 + slack)


def _is_round_name(pick: Pick, band: NumberedBand) -> bool:
    """Cellular bands go by a round figure near one of their links: "Band 13 (700 MHz)"."""
    mhz = ends_mhz(pick)[0]
    if pick.first != pick.last or mhz % _ROUND_MHZ or not pick.word.is_beside(band.pick.word):
        return False
    links = [picked(band.pick, band_plans.system(band.system.name, link)) for link in (UPLINK, DOWNLINK)]
    near = (mhz * (1 - _NEAR), mhz * (1 + _NEAR))
    return any(each.overlaps(*near) for choices in links for choice in choices for each in choice)


def _speaks_of_a_band(pick: Pick, radios: Sequence[Word]) -> bool:
    if pick.level == BAND and pick.marker and not pick.marker.system:
        # In "BLE Band 1" the number is the lab's own numbering, since BLE has no numbered bands.
        return not any(word.is_beside(pick.word) and word.meaning.usual for word in radios)
    return pick.level != LOOSE and pick.is_firm
