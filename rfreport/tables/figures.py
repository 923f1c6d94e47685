"""The figures in a piece of prose, each with its dimension and its size."""

import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.tables.page import Cell
from rfreport.tables.texts import is_unit, tidy
from rfreport.values import units


class Dimension(StrEnum):
    POWER = "power"
    RADIATED = "radiated power"
    FIELD = "level"
    GAIN = "gain"
    TOLERANCE = "tolerance"
    DECIBELS = "figure in decibels"
    COUNT = "number of chains"
    PER_CHAIN = "power for each chain"
    DUTY = "duty cycle"
    DISTANCE = "measuring distance"
    FREQUENCY = "frequency"
    # Of a column: what a test adds to its reading, and a number that has no unit.
    CORRECTION = "correction"
    NUMBER = "number"


class Figure(NamedTuple):
    dimension: Dimension
    text: str
    # In decibels of power, so that one subtraction compares any two. A frequency has none.
    db: float = 0.0

    @property
    def could_be(self) -> str:
        return f"could be a {self.dimension} that no result has taken."


_N = r"(?:\d{1,9}(?:[.,]\d{1,9})?|[.,]\d{1,9})"
# A hyphen that follows a word or a number is no minus sign.
_SIGNED = rf"(?:(?<![\w)])[-+])?(?<![\d.]){_N}"
_SEVERAL = rf"(?:{_SIGNED} ?(?:[/~-]|to|or|and) ?){{0,5}}{_SIGNED}"
_OTHER_UNIT = r"(?:°|℃|deg|[ck]\b|m?v(?:[ad]c)?\b|m?a\b|ppm|[kmg]?hz|[mun]?s\b|[cm]?m\b|[kh]?pa\b|% ?rh)"
_SENDERS = (
    r"(?:chain|antenna|port|path|stream|radio|transmitter|amplifier|pa|branche?|element|radiator|output)"
)
_PATTERNS = {
    # Names of standards and of measures, and quantities of other dimensions with their tolerances.
    "other": rf"802\.11\w*|(?<![-+±\d.])\d+ ?db[ -](?:bandwidth|[eo]?bw)\b"
    rf"|(?<![-+±\d.])\d+ ?db (?:or more )?(?:below|under|lower than) (?:the )?(?:\w+ )?(?:limit|permi)"
    rf"|{_N} ?(?:{_OTHER_UNIT}|%)? ?± ?{_N} ?(?:{_OTHER_UNIT}|%)|± ?{_N} ?{_OTHER_UNIT}"
    rf"|\b(?:band|table|ant|antenna|chain|port|ch|channel) ?\d+ (?=tx|{_SENDERS})",
    "power": rf"(?P<base>{_SEVERAL})(?: ?± ?(?P<more>{_N}))? ?"
    r"(?P<unit>dbm|dbw|[muk]w|(?<= )w|(?:milli|kilo)?watts?)\b(?! ?/ ?(?:c?m\b|c?m[2^]|kg|g\b|\d* ?[km]?hz))"
    rf"(?: ?\(?± ?(?P<after>{_N})(?: ?dbm?\b)?(?! ?%))?"
    # Without its space, the W of a model's name such as AB-100W must be told from a watt.
    rf"|(?<![\w.,])(?<![a-z]-)(?P<watts>{_N})w\b(?!/)",
    "field": rf"{_SIGNED} ?db ?\(?uv\b",
    "gain": rf"{_SEVERAL} ?db(?:i[cl]?|[cl]i|d)\b",
    "tolerance": rf"(?:± ?{_N}|\+ ?{_N} ?(?:db ?)?/ ?-{_N})(?: ?(?:dbm?\b|%))?",
    "decibels": rf"{_SIGNED} ?(?:db|decibels?)\b",
    "percent": rf"{_N} ?%",
    "frequency": rf"(?<![\w.,/])(?<!\w-){_N}(?: ?(?:[kmg]hz)? ?[-~] ?{_N})? ?[kmg]hz\b",
    "count": r"(?<![\w.,])(?:(?:[1-8]|16) ?[x×] ?(?:[1-8]|16)\b(?! ?(?:[cm]?m|x|mhz)\b)|[1-8]t[1-8]r\b"
    rf"|(?:[1-8]|16)(?: ?x)?(?: (?:[a-z]+ ){{0,2}}?{_SENDERS}s|-{_SENDERS}| ?(?:chain|antenna|stream)s?)\b"
    r"|[1-8] ?(?:tx|ss)\b(?![ -]?(?:time ?)?slot)|nss ?[1-8]\b|[x×][2-8]\b|[2-8][x×](?! ?\d|\w)"
    r"|[1-8] ?[根个個路]?(?:天[线線]|通道))",
    "distance": rf"(?<![\w.,]){_N}[ -]?(?:c?m\b(?![/^])|met(?:er|re)s?\b|ft\b|feet\b|米)",
    # A number with no unit, after a word that gives it one.
    "named": r"\b(?P<name>tolerance|gain|power|eirp|erp|tune-?up|offset|chains|"
    r"antennas|ports|streams|nss|ntx)"
    rf"(?: is| of| was)?[ :=]+(?P<number>{_SIGNED})(?![\w.,-]*[a-z]|"
    rf"[.,]?\d| ?(?:[%±/~×-]|db|[mk]?w\b|watt|x\b"
    rf"|{_OTHER_UNIT}))",
}
_ANY = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()), re.IGNORECASE)
PER_CHAIN = re.compile(
    rf"(?i)(?:\b(?:per|each|every|single)|/)[ -]?(?:of (?:the |its )?(?:\d+ )?)?(?:transmit |tx |rf )?"
    rf"{_SENDERS}s?\b"
    r"(?! power| gain)|每[根个個]?(?:天|通|路)|pro antenne|par antenne"
)
# Where a text says "per chain" and gives no number, this many are allowed for.
_MOST_CHAINS = 8
_IN_WORDS = {
    **dict(zip(("two", "three", "four", "five", "six"), "23456", strict=True)),
    "seven": "7",
    "eight": "8",
    "nine": "9",
    "ten": "10",
    "twelve": "12",
    "twenty": "20",
    "thirty": "30",
    "both": "2",
    "dual": "2",
    "triple": "3",
    "quad": "4",
    "twice": "x2",
    "doubled": "x2",
    "doubles": "x2",
}
_DBM_OF_ONE = {"uw": -30, "mw": 0, "milliwatt": 0, "w": 30, "watt": 30, "kw": 60, "kilowatt": 60}
_METRES = {"c": 0.01, "f": 0.3048}
_NAMED = {"tolerance": Dimension.TOLERANCE, "gain": Dimension.GAIN, "offset": Dimension.DECIBELS}
_NAMED |= dict.fromkeys(("eirp", "erp"), Dimension.RADIATED)
_NAMED |= dict.fromkeys(("chains", "antennas", "ports", "streams", "nss", "ntx"), Dimension.COUNT)


def texts_of(cells: Sequence[Cell]) -> Iterator[tuple[Cell, str]]:
    """A line's cells. A value is joined with the label before it, and with a unit after it."""
    distinct = list({cell.text: cell for cell in reversed(cells)}.values())[::-1]
    for at, cell in enumerate(distinct):
        before, after = distinct[at - 1].text if at else "", distinct[at + 1 :]
        if not re.match(r"[-+−±<>≤≥]? ?\d", cell.text):
            yield cell, cell.text
            continue
        label = "" if re.search(r"\d", before) else before
        unit = after[0].text if after and is_unit(after[0].text) else ""
        yield cell, f"{label} {cell.text} {unit}".strip()


def plain(text: str) -> str:
    """With signs folded, numbers in digits, and each unit after its number."""
    text = re.sub(r"(?<=\d) ?\* ?(?=\d)", "x", text)
    # `tidy` folds only short texts.
    text = " ".join(map(tidy, re.findall(r"(?s).{1,150}(?:\s|$)|.{1,150}", text)))
    text = re.sub(rf"(?i)\b({'|'.join(_IN_WORDS)})\b", lambda word: _IN_WORDS[word[0].casefold()], text)
    unit_first = (
        rf"(?i)[(\[]±? ?(db(?:[md]|i[cl]?)?|[mk]?w|%|[mg]hz|c?m)[)\]][ :=]*"
        rf"([-+±]?{_N})(?!\w|[.,]\d| ?(?:db|{_OTHER_UNIT}))"
    )
    return re.sub(unit_first, r"\2 \1", text)


@lru_cache(maxsize=4096)
def figures_in(text: str) -> tuple[Figure, ...]:
    text = plain(text)
    found = [figure for match in _ANY.finditer(text) if (figure := _figure(match))]
    if each := PER_CHAIN.search(text):
        counts = [figure.db for figure in found if figure.dimension is Dimension.COUNT]
        found.append(Figure(Dimension.PER_CHAIN, each[0], max(counts, default=to_db(_MOST_CHAINS))))
    return tuple(found)


def _greatest(text: str) -> float:
    """1,000 is taken for a thousand, which is the greater of its two meanings."""
    text = re.sub(r"(?<=[1-9]),(?=\d{3}\b)", "", text).replace(",", ".")
    return max(map(float, re.findall(_SIGNED, text) or re.findall(_N, text)))


def _db(ratio: float) -> float:
    return to_db(max(ratio, 1e-12))


def _figure(match: re.Match[str]) -> Figure | None:
    kind, text = next(name for name in _PATTERNS if match[name]), match[0].strip()
    # The nearest words may tell one dimension from another. They never make a figure harmless.
    before = match.string[max(0, match.start() - 30) : match.start()].lower()
    if kind == "other" or (kind == "percent" and "duty" not in match.string.lower()):
        return None
    if kind == "power":
        word = re.search(r"e\.?i?\.?r\.?p(?=\W*(?:is |of )?$)", before) or re.match(
            r"\W*e\.?i?\.?r\.?p", match.string[match.end() :].lower()
        )
        if word is None:
            return Figure(Dimension.POWER, text, _dbm(match))
        return Figure(Dimension.RADIATED, text, _dbm(match) + (0 if "i" in word[0] else units.DIPOLE_GAIN_DB))
    if kind == "named":
        dimension, number = _NAMED.get(match["name"].lower(), Dimension.POWER), _greatest(match["number"])
        return Figure(dimension, text, _db(number) if dimension is Dimension.COUNT else number)
    return _sized(kind, text, before)


def _sized(kind: str, text: str, before: str) -> Figure:
    size, first = _greatest(text), _greatest(re.findall(_N, text)[0])
    is_tolerance = re.search(r"(?:toleran\w+|公差)\W*(?:is |of )?\W*$", before)
    is_gain = re.search(r"antenna gain\W*(?:is |of )?$", before)
    in_dbi = size + units.DIPOLE_GAIN_DB if text.lower().endswith("dbd") else size
    metres = size * _METRES.get(re.sub(r"[\d.,\s-]", "", text.lower())[:1], 1)
    dimension, db = {
        "field": (Dimension.FIELD, size),
        "gain": (Dimension.GAIN, in_dbi),
        "tolerance": (Dimension.TOLERANCE, _db(1 + first / 100) if "%" in text else first),
        "decibels": (
            Dimension.TOLERANCE if is_tolerance else Dimension.GAIN if is_gain else Dimension.DECIBELS,
            size,
        ),
        "percent": (Dimension.DUTY, _db(size / 100)),
        "frequency": (Dimension.FREQUENCY, 0.0),
        "count": (Dimension.COUNT, _db(first)),
        "distance": (Dimension.DISTANCE, 2 * _db(metres)),
    }[kind]
    return Figure(dimension, text, db)


def _dbm(match: re.Match[str]) -> float:
    number, unit = _greatest(match["base"] or match["watts"]), (match["unit"] or "w").lower().rstrip("s")
    tolerance_db = _greatest(match["more"] or match["after"] or "0")
    if unit in ("dbm", "dbw"):
        return number + tolerance_db + (30 if unit == "dbw" else 0)
    return _db(number) + _DBM_OF_ONE.get(unit, 30) + tolerance_db
