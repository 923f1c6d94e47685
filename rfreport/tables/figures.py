"""The figures in a piece of prose, each with its dimension and its size."""

import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.tables.figure_patterns import (
    ANY_FIGURE,
    KINDS,
    LOOSE_NUMBER,
    NUMBER,
    PER_CHAIN,
    SIGNED,
    TOGETHER,
    plain,
)
from rfreport.tables.page import Cell
from rfreport.tables.texts import is_unit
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
    MAGNETIC = "magnetic unit"
    # "Less than 6 dBi".
    BOUND = "bound on the gain"
    # In a remark: a number with no unit, which counts only a little above the row's level.
    LOOSE = "level without its unit"
    # Of a column: what a test adds to its reading, a number with no unit, and decibels below nought.
    CORRECTION = "correction"
    NUMBER = "factor without its unit"
    NEGATIVE = "loss"


class Figure(NamedTuple):
    dimension: Dimension
    text: str
    # In decibels of power, so that one subtraction compares any two. A frequency has none.
    db: float = 0.0

    @property
    def could_be(self) -> str:
        return f"could be a {self.dimension} that no result has taken."


# Where a text says "per chain" and gives no number, this many are allowed for.
_MOST_CHAINS = 8
# A field of 0 dBµA/m is this many dBµV/m: 20 log(377 Ω).
_MAGNETIC_DB = 51.53
_DBM_OF_ONE = {"uw": -30, "mw": 0, "milliwatt": 0, "w": 30, "watt": 30, "kw": 60, "kilowatt": 60}
_METRES = {"c": 0.01, "f": 0.3048}
_NAMED = {"tolerance": Dimension.TOLERANCE, "gain": Dimension.GAIN, "offset": Dimension.DECIBELS}
_NAMED |= dict.fromkeys(("eirp", "erp"), Dimension.RADIATED)
_NAMED |= dict.fromkeys(("chains", "antennas", "ports", "streams", "nss", "ntx"), Dimension.COUNT)


def texts_of(cells: Sequence[Cell]) -> Iterator[tuple[Cell, str]]:
    """A line's cells. Each value is joined with the last label before it, and with a unit after it."""
    distinct = list({cell.text: cell for cell in reversed(cells)}.values())[::-1]
    label = ""
    for cell, after in zip_longest(distinct, distinct[1:]):
        if re.match(r"[-+−±<>≤≥]? ?\d", cell.text):
            unit = after.text if after and is_unit(after.text) else ""
            yield cell, f"{label} {cell.text} {unit}".strip()
        else:
            label = "" if re.search(r"\d", cell.text) else cell.text
            yield cell, cell.text


@lru_cache(maxsize=4096)
def figures_in(text: str) -> tuple[Figure, ...]:
    text = plain(text)
    found = [figure for match in ANY_FIGURE.finditer(text) if (figure := _figure(match))]
    counts = [figure.db for figure in found if figure.dimension is Dimension.COUNT]
    if each := PER_CHAIN.search(text):
        found.append(Figure(Dimension.PER_CHAIN, each[0], max(counts, default=to_db(_MOST_CHAINS))))
    elif not counts and (together := TOGETHER.search(text)):
        found.append(Figure(Dimension.COUNT, together[1], to_db(2)))
    return tuple(found)


def figures_in_a_remark(text: str) -> tuple[Figure, ...]:
    """A remark or comment stands by a level, so a bare number in it may be another."""
    loose = (
        Figure(Dimension.LOOSE, each, _greatest(each))
        for name, each in LOOSE_NUMBER.findall(plain(text))
        if not name
    )
    return *figures_in(text), *loose


def _greatest(text: str) -> float:
    """1,000 is taken for a thousand, which is the greater of its two meanings."""
    text = re.sub(r"(?<=[1-9]),(?=\d{3}\b)", "", text).replace(",", ".")
    return max(map(float, re.findall(SIGNED, text) or re.findall(NUMBER, text)))


def _db(ratio: float) -> float:
    return to_db(max(ratio, 1e-12))


def _figure(match: re.Match[str]) -> Figure | None:
    kind, text = next(name for name in KINDS if match[name]), match[0].strip()
    # The nearest words may tell one dimension from another. They never make a figure harmless.
    before = match.string[max(0, match.start() - 30) : match.start()].lower()
    if kind == "none" or (kind == "percent" and "duty" not in match.string.lower()):
        return None
    if kind == "power":
        word = re.search(r"e\.?i?\.?r\.?p(?=\W*(?:is |of )?$)", before) or re.match(
            r"\W*e\.?i?\.?r\.?p", match.string[match.end() :].lower()
        )
        if word is None:
            return Figure(Dimension.POWER, text, _dbm(match))
        return Figure(Dimension.RADIATED, text, _dbm(match) + (0 if "i" in word[0] else units.DIPOLE_GAIN_DB))
    if kind in ("magnetic", "doubling"):
        is_magnetic = kind == "magnetic"
        return (
            Figure(Dimension.MAGNETIC, text, _MAGNETIC_DB)
            if is_magnetic
            else Figure(Dimension.DECIBELS, text, to_db(2))
        )
    if kind == "logarithm":
        return Figure(Dimension.DECIBELS, text, _db(_greatest(text.partition("(")[2])))
    if kind == "named":
        dimension, number = _NAMED.get(match["name"].lower(), Dimension.POWER), _greatest(match["number"])
        return Figure(dimension, text, _db(number) if dimension is Dimension.COUNT else number)
    return _sized(kind, text, before)


def _sized(kind: str, text: str, before: str) -> Figure:
    size, first = _greatest(text), _greatest(re.findall(NUMBER, text)[0])
    is_tolerance = re.search(r"(?:toleran\w+|公差)\W*(?:is |of )?\W*$", before)
    is_gain = re.search(r"antenna gain\W*(?:is |of )?$", before)
    in_dbi = size + units.DIPOLE_GAIN_DB if text.lower().endswith("dbd") else size
    metres = size * _METRES.get(re.sub(r"[\d.,\s-]", "", text.lower())[:1], 1)
    dimension, db = {
        "field": (Dimension.FIELD, size),
        "linear_field": (Dimension.FIELD, 2 * _db(size * 1000 if "mv" in text.lower() else size)),
        "bound": (Dimension.BOUND, size),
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
