"""Which radio each number in a band's name belongs to."""

from collections.abc import Sequence
from typing import NamedTuple

from rfreport.values import band_plans
from rfreport.values.band_numbers import BAND, CHANNEL, FREQUENCY, LOOSE, Pick, picked
from rfreport.values.band_plans import CELLULAR, WIFI, Choice, System, distinct
from rfreport.values.band_words import Word


class NumberedBand(NamedTuple):
    """One band that a number means in a system."""

    pick: Pick
    system: System
    choice: Choice


def owners_of(pick: Pick, radios: Sequence[Word]) -> list[Word]:
    """The radios that a number may belong to: those before it, nearest first, and then those after it."""
    at = pick.word
    if own := [word for word in radios if word.scope == at.scope]:
        return sorted(own, key=lambda word: (word.position > at.position, abs(word.position - at.position)))
    return [word for word in radios if word.scope == radios[0].scope]


def placed(pick: Pick, picks: Sequence[Pick], radios: Sequence[Word], link: str) -> list[NumberedBand]:
    """The bands that a number means, among the other numbers and the radios."""
    if pick.marker and pick.marker.system:
        return _within(pick.marker.system.name, pick, link)
    owners = owners_of(pick, radios)
    if pick.level == CHANNEL and owners and owners[0].scope == pick.word.scope:
        return _within(owners[0].system.name, pick, link)
    takers = [word for word in owners if _within(word.system.name, pick, link)]
    if not takers:
        return _without_a_radio(pick, picks, owners, link)
    names = [word.system.name for word in takers if _shares(word, takers[0], pick, picks)]
    coarser = [p for p in picks if p.word.scope == pick.word.scope and p.level in (FREQUENCY, BAND)]
    is_in_wifi_band = bool(coarser) and all(_within(WIFI, each, link) for each in coarser)
    may_be_wifi_channel = pick.level == CHANNEL and WIFI in names
    if may_be_wifi_channel and is_in_wifi_band:
        # Under a title such as "Wi-Fi/BT", the channel narrows only Wi-Fi. The others keep the whole band.
        names = [WIFI]
    return [each for name in dict.fromkeys(names) for each in _within(name, pick, link)]


def _within(name: str, pick: Pick, link: str) -> list[NumberedBand]:
    choices = picked(pick, band_plans.system(name, link))
    return [NumberedBand(pick, band_plans.system(name), choice) for choice in choices]


def _without_a_radio(
    pick: Pick, picks: Sequence[Pick], owners: Sequence[Word], link: str
) -> list[NumberedBand]:
    """No radio that is named has this number, but a marker such as "U-NII" may say what is spoken of."""
    implied = [each.marker.system for each in picks if each.marker and each.marker.system]
    by_marker = _within(implied[0].name, pick, link) if implied else []
    if pick.level != BAND:
        return by_marker
    # The cellular systems number their bands alike, and LTE has the most.
    lte = _within("LTE", pick, link)
    if any(system.family == CELLULAR for system in (*implied, *(word.system for word in owners))):
        return lte
    if owners:
        return []
    if implied:
        return by_marker or lte
    # With nothing else to go by, low numbers may also be the parts of 5 GHz.
    if all(_within(WIFI, each, link) for each in picks if each.level == BAND):
        wifi = [band for each in _within(WIFI, pick, link) for band in each.choice]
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
