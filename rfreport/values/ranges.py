"""The ranges that a `frequency` holds: as figures, by name, or as a name with its figures."""

import re
from typing import NamedTuple

from rfreport.values import bands, grammar
from rfreport.values.band_plans import Named
from rfreport.values.numbers import BadValueError
from rfreport.values.units import FREQUENCY

_FIGURES = re.compile(r"(?i)(?!802\.1[15](?![\d ]*[kmg]?hz))(from|to|and|[kmg]?hz|\w*hertz|e|[\W\d_])*")
_NAME_AND_FIGURES = re.compile(r"(?i)(.+?) ?\(([0-9](?:[^()]|\([^()]*\))*hz)\)")
# A comma between short figures may be a decimal comma with a stray space.
_BETWEEN_FIGURES = re.compile(
    r"(?i) ?(?:[/;&、]|,? and |(?<=z) ?[,+]|(?:(?<=\d{3})|(?<=\d\.\d)|(?<=\.\d\d)), (?=\d{3})) ?"
)
_BETWEEN_NAMES = re.compile(r"(?i) ?; ?|(?<=hz\)) ?(?:[,/&+]|and) ?")
_LABELS = re.compile(r"(?i)(?:\d\d?(?:\.\d)? ?(?:ghz)? ?[/,&+] ?)*\d\d?(?:\.\d)? ?ghz")
_UNIT = re.compile(r"(?i)[kmg]?hz$")
_RANGE_IN_NAME = re.compile(r"(?i)(?<![\w.])\d[\d.]{2,} ?(?:[kmg]hz)? ?[-~] ?\d[\d.]* ?[kmg]hz")


class Range(NamedTuple):
    # A text that is read as this range alone.
    text: str
    band: Named


def read_ranges(text: str) -> list[Range]:
    """The distinct ranges in a text that has been through `normalise`."""
    found: dict[tuple[float, float], Range] = {}
    for each in _figures(text) if _FIGURES.fullmatch(text) else _names(text):
        found.setdefault((each.band.low_mhz, each.band.high_mhz), each)
    return list(found.values())


def _figures(text: str) -> list[Range]:
    try:
        return [Range(text, Named("", *_ends(text)))]
    except BadValueError:
        items = _BETWEEN_FIGURES.split(text)
        unit = _UNIT.search(text)
        if len(items) < 2 or not unit:
            raise
        texts = [item if _UNIT.search(item) else f"{item} {unit[0]}" for item in items]
        found = [Range(each, Named("", *_ends(each))) for each in texts]
        lows = [each.band.low_mhz for each in found]
        # "2.4/5 GHz" names bands and not two frequencies, and "1/2412 MHz" begins with a channel.
        has_label = any(re.fullmatch(r"(?i)\d(\.\d)? ?ghz", each) for each in texts)
        has_channel = texts != items and any(item.isdecimal() and int(item) < 300 for item in items)
        if has_label or (has_channel and max(lows) > 4 * min(lows)):
            raise
        return found


def _ends(text: str) -> tuple[float, float]:
    if "±" in text:
        centre, half = grammar.split_tolerance(text, FREQUENCY.hint)
        middle, width = grammar.settle(centre, FREQUENCY), grammar.settle(half or centre, FREQUENCY)
        if width >= middle:
            raise BadValueError("reaches down to zero.", FREQUENCY.hint)
        return middle - width, middle + width
    if re.search(r"[0-9] ?(, |/|;) ?[0-9]|[0-9]{3},[1-9][0-9]{3}", text):
        hint = 'Write each range with its unit, such as "2412-2462 MHz, 5180-5240 MHz", or name the bands.'
        raise BadValueError("is a list that could be read in more than one way.", hint)
    if ends := grammar.read_range(text, FREQUENCY):
        return ends
    mhz = grammar.read_amount(text, FREQUENCY)
    return mhz, mhz


def _names(text: str) -> list[Range]:
    items = _BETWEEN_NAMES.split(text)
    if len(items) > 1 and all(map(_stands_alone, items)):
        return [each for item in items for each in read_ranges(item)]
    if both := _NAME_AND_FIGURES.fullmatch(text):
        return _name_and_figures(text, *both.groups())
    return _named(text)


def _stands_alone(item: str) -> bool:
    """Whether an item is a band by itself. The "6 GHz" of "Wi-Fi 5 GHz; 6 GHz" needs the name before it."""
    try:
        return all(each.band.name or each.band.low_mhz < each.band.high_mhz for each in read_ranges(item))
    except BadValueError:
        return False


def _named(text: str) -> list[Range]:
    return [Range(band.name, band) for band in bands.read_whole(text)]


def _name_and_figures(text: str, name: str, figures: str) -> list[Range]:
    """The figures count, and the name is free text. A named band that the figures omit is added."""
    alone, whole = bands.read(name), bands.read(text)
    are_understood = len(whole.unknown + whole.unplaced) <= len(alone.unknown + alone.unplaced)
    if whole.choices and are_understood:
        # In "Wi-Fi (5 GHz)" and "LTE Band 4 (20 MHz)" the figures are a part of the name.
        if _LABELS.fullmatch(figures) and not whole.unplaced:
            return [Range(band.name, band) for band in map(bands.the_one, whole.choices)]
        if not _lie_in(figures, [band for choice in whole.choices for band in choice]):
            return _named(text)
    given = read_ranges(figures)
    is_list = len(alone.choices) > 1 or bool(alone.unplaced and re.search(r"[/,&+]| and ", name))
    written = [(Named(each, *_ends(each)),) for each in _RANGE_IN_NAME.findall(name)]
    left_out = [
        choice
        for choice in (*(alone.choices if is_list else ()), *written)
        if not any(band.overlaps(each.band.low_mhz, each.band.high_mhz) for band in choice for each in given)
    ]
    if not left_out and len(given) == 1:
        return [Range(text, given[0].band._replace(name=name))]
    return [*given, *(Range(band.name, band) for band in map(bands.the_one, left_out))]


def _lie_in(figures: str, named: list[Named]) -> bool:
    try:
        given = [each.band for each in read_ranges(figures)]
    except BadValueError:
        return False
    return all(any(band.overlaps(each.low_mhz, each.high_mhz) for band in named) for each in given)
