"""What a band's name means.

A name holds radios ("LTE", "802.11b") and numbers, each of which belongs to a radio. They narrow one another,
from the radio through a frequency and a band's number to a channel. Whatever nothing narrows stands for
itself, so no part of a name is lost. Words that have no place in this are handed back.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from rfreport.declaration.values import band_plans
from rfreport.declaration.values.band_numbers import (
    BAND,
    CHANNEL,
    FREQUENCY,
    LOOSE,
    Pick,
    ends_mhz,
    is_label,
    picked,
    picks_of,
)
from rfreport.declaration.values.band_plans import CELLULAR, UPLINK, Choice, Named, System, distinct
from rfreport.declaration.values.band_words import LINK, RADIO, UNKNOWN, Word, words_of
from rfreport.declaration.values.band_words import families as families
from rfreport.declaration.values.numbers import BadValueError
from rfreport.errors import listed, quoted

HINT = 'Write a frequency such as "2402-2480 MHz", or a name such as "LTE Band 13", "n71" or "U-NII-1".'
# A channel may straddle the edge of the band that it is named with, by this share of its frequency.
_STRADDLE = 0.01
_HIGHEST_VERSION = 7


class Reading(NamedTuple):
    """A choice for each band that is named."""

    choices: tuple[Choice, ...]
    # Words that say nothing of a band, as far as we know.
    unknown: tuple[str, ...]
    # Words that do speak of a band, but of none that we could find.
    unplaced: tuple[str, ...]


class _Found(NamedTuple):
    pick: Pick
    system: System
    choice: Choice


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
            f"holds {quoted(reading.unknown[0])}, which is not understood in a band's name.", hint
        )
    return [the_one(choice) for choice in reading.choices]


def unplaced_error(word: str) -> BadValueError:
    return BadValueError(f"holds {quoted(word)}, for which no band or channel is known there.", HINT)


@lru_cache(maxsize=4096)
def read(*texts: str) -> Reading:
    """The first text is the name. The others stand around it, nearest first, and say what it leaves open."""
    words = words_of(texts)
    radios = _exact([word for word in words if word.kind == RADIO])
    picks = [pick for _, own in groupby(words, lambda word: word.scope) for pick in picks_of(list(own))]
    readings = [_read(words, picks, _refined(radios, picks), link) for link in _links(words)]
    choices = {
        frozenset(band[1:] for band in each): each for r in reversed(readings) for each in r.choices[::-1]
    }
    in_order = [each for reading in readings for each in reading.choices if each in choices.values()]
    return readings[-1]._replace(choices=tuple(dict.fromkeys(in_order)))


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


def _exact(radios: Sequence[Word]) -> list[Word]:
    """Without the "Bluetooth" of "Bluetooth LE"."""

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
        if not word.meaning.is_general or len({each.system for each in kin}) != 1:
            return word
        own = [pick for pick in picks if pick.word.scope <= word.scope and pick.level != LOOSE]
        fits = kin[0].system is not word.system and all(picked(pick, kin[0].system) for pick in own)
        return word._replace(meaning=kin[0].meaning) if fits else word

    return list(map(refined, radios))


def _read(words: Sequence[Word], picks: Sequence[Pick], radios: Sequence[Word], link: str) -> Reading:
    found = [each for pick in picks for each in _placed(pick, picks, radios, link)]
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
        own_choices, clashes = _narrowed(own_found, own_radios, scope)
        choices += own_choices
        unknown += clashes
    unplaced: list[str] = []
    for pick in picks:
        if pick.word.scope <= scope and not _is_accounted_for(pick, found, radios, choices):
            (unplaced if _speaks_of_a_band(pick, radios) else unknown).append(_written(pick, words))
    for word in named:
        kin = [each for each in found if each.system.family == word.system.family]
        has_band = any(each.system is word.system or each.pick.word.is_beside(word) for each in kin)
        if choices and not word.meaning.usual and not has_band:
            is_listed = not kin and any(not each.is_beside(word) for each in named)
            (unplaced if is_listed else unknown).append(word.text)
    return Reading(tuple(choices), tuple(unknown), tuple(unplaced))


def _written(pick: Pick, words: Sequence[Word]) -> str:
    run = pick.word.text if pick.first == pick.last else f"{pick.first}-{pick.last}"
    return f"channel {run}" if pick.level == CHANNEL else run


def _owners(pick: Pick, radios: Sequence[Word]) -> list[Word]:
    """The radios that a number may belong to: those before it, nearest first, and then those after it."""
    at = pick.word
    if own := [word for word in radios if word.scope == at.scope]:
        return sorted(own, key=lambda word: (word.position > at.position, abs(word.position - at.position)))
    return [word for word in radios if word.scope == radios[0].scope]


def _placed(pick: Pick, picks: Sequence[Pick], radios: Sequence[Word], link: str) -> list[_Found]:
    def within(name: str, what: Pick = pick) -> list[_Found]:
        choices = picked(what, band_plans.system(name, link))
        return [_Found(what, band_plans.system(name), choice) for choice in choices]

    if pick.marker and pick.marker.system:
        return within(pick.marker.system.name)
    owners = _owners(pick, radios)
    implied = [each.marker.system for each in picks if each.marker and each.marker.system]
    if pick.level == CHANNEL and owners and owners[0].scope == pick.word.scope:
        return within(owners[0].system.name)
    if takers := [word for word in owners if within(word.system.name)]:
        sharing = [word.system.name for word in takers if _shares(word, takers[0], pick, picks)]
        return [each for name in dict.fromkeys(sharing) for each in within(name)]
    if pick.level != BAND:
        return within(implied[0].name) if implied else []
    # The cellular systems number their bands alike, and LTE has the most.
    lte = within("LTE")
    if any(system.family == CELLULAR for system in (*implied, *(word.system for word in owners))):
        return lte
    if owners:
        return []
    if implied:
        return within(implied[0].name) or lte
    # With no radio named, low numbers may also be the parts of 5 GHz.
    if all(within("Wi-Fi", each) for each in picks if each.level == BAND):
        wifi = [band for each in within("Wi-Fi") for band in each.choice]
        return [each._replace(choice=distinct([*each.choice, *wifi])) for each in lte]
    return lte


def _shares(radio: Word, nearest: Word, pick: Pick, picks: Sequence[Pick]) -> bool:
    """Radios that are listed together share the band after them: "WCDMA/LTE Band 5", "Wi-Fi/BT 2.4 GHz"."""
    if radio.scope != pick.word.scope:
        return True
    start, end = sorted((radio.position, nearest.position))
    others = [each.word for each in picks if each.level != LOOSE and each.word.scope == radio.scope]
    is_together = not any(start < word.position < end for word in others)
    return is_together and (pick.level == FREQUENCY or radio.system.family == nearest.system.family)


def _is_accounted_for(
    pick: Pick, found: Sequence[_Found], radios: Sequence[Word], choices: Sequence[Choice]
) -> bool:
    own = [each for each in found if each.pick is pick]
    owners = [word.system for word in _owners(pick, radios)]
    has_cellular = any(each.system.family == CELLULAR for each in found)
    if pick.level == CHANNEL and not own:
        # A cellular channel lies inside its band, which is taken whole.
        return has_cellular and (not owners or owners[0].family == CELLULAR)
    if pick.level in (BAND, CHANNEL):
        return bool(own)
    is_small = pick.word.text.replace(".", "", 1).isdecimal() and float(pick.word.text) < _HIGHEST_VERSION
    if is_small and owners and owners[0].has_versions:
        return True
    if pick.level == LOOSE:
        return False
    is_inside = any(band.holds(*ends_mhz(pick)) for choice in choices for band in choice)
    return is_inside or any(is_label(pick, each.system) for each in own)


def _speaks_of_a_band(pick: Pick, radios: Sequence[Word]) -> bool:
    if pick.level == BAND and pick.marker and not pick.marker.system:
        # The "Band 1" of "BLE Band 1" is the lab's own count.
        return not any(word.is_beside(pick.word) and word.meaning.usual for word in radios)
    return pick.level != LOOSE and pick.is_firm


def _meets(choice: Choice, others: Iterable[Named], slack: float = 0) -> bool:
    return any(
        band.overlaps(other.low_mhz * (1 - slack), other.high_mhz * (1 + slack))
        for other in others
        for band in choice
    )


def _preferred(choice: Choice, hints: Iterable[Sequence[Named]]) -> Choice:
    """Each hint in turn rules out the meanings that lie elsewhere, unless that would leave none."""
    for hint in hints:
        choice = tuple(band for band in choice if _meets((band,), hint)) or choice
    return choice


def _narrows(fine: _Found, coarse: _Found) -> bool:
    may_straddle = fine.pick.level == CHANNEL and fine.pick.word.is_beside(coarse.pick.word)
    is_finer = fine.pick.level > coarse.pick.level
    return is_finer and _meets(fine.choice, coarse.choice, _STRADDLE if may_straddle else 0)


def _allows(radios: Iterable[Word], choice: Choice) -> bool:
    return any(not word.meaning.may or _meets(choice, word.meaning.may, _STRADDLE) for word in radios)


def _hints(found: Sequence[_Found], radios: Sequence[Word], below: int) -> list[Sequence[Named]]:
    """What may settle an ambiguous number: coarser numbers, and then the radios; the nearest text first."""
    hints: list[Sequence[Named]] = []
    for scope in sorted({word.scope for word in (*radios, *(each.pick.word for each in found))}):
        coarser = [each for each in found if each.pick.word.scope == scope and each.pick.level < below]
        meanings = [word.meaning for word in radios if word.scope == scope]
        hints.append([band for each in coarser for band in each.choice])
        hints.append([each.usual[0] for each in meanings if len(each.usual) == 1])
        hints += [each.may for each in meanings]
    return hints


def _narrowed(found: Sequence[_Found], radios: Sequence[Word], scope: int) -> tuple[list[Choice], list[str]]:
    """The bands of one system, and the words that contradict what stands beside them."""
    named = [word for word in radios if word.scope == scope]
    found = [
        each._replace(choice=_preferred(each.choice, _hints(found, radios, each.pick.level)))
        for each in found
    ]
    own = [each for each in found if each.pick.word.scope == scope]
    # A text farther away counts where it is more exact than the nearer ones, and agrees with them.
    for _, farther in groupby((f for f in found if f.pick.word.scope > scope), lambda f: f.pick.word.scope):
        finest = max((each.pick.level for each in own), default=LOOSE)
        own += [
            each
            for each in list(farther)
            if each.pick.level > finest
            and (any(_narrows(each, near) for near in own) if own else _allows(named, each.choice))
        ]
    kept = [each for each in own if not any(_narrows(fine, each) for fine in own)]
    clashes = [
        fine.pick.word.text
        for fine in own
        for coarse in kept
        if fine.pick.level > coarse.pick.level
        and fine.pick.word.is_beside(coarse.pick.word)
        and not any(_narrows(fine, each) for each in own)
    ]
    choices, alone = [each.choice for each in kept], []
    for _, part in groupby(named, lambda word: word.part):
        group = list(part)
        beside = [each for each in own if each.pick.word.is_beside(group[0]) or each.pick.word.scope > scope]
        usual = [band for word in group for band in word.meaning.usual]
        is_narrowed = any(_allows(group, each.choice) for each in beside)
        if not is_narrowed and not any(_meets(choice, usual) for choice in choices):
            alone += [word.meaning.usual for word in group if word.meaning.usual]
            clashes += [each.pick.word.text for each in beside]
    # Of "802.11b/g/n", the letters that have one band settle the letter that has two.
    for usual_bands in sorted(alone, key=len):
        if not any(_meets(choice, usual_bands) for choice in choices):
            choices.append(_preferred(usual_bands, _hints([], [w for w in radios if w.scope > scope], LOOSE)))
    return choices, clashes
