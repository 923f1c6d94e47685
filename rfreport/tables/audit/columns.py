"""What the cell of a column that was not placed could be."""

import re
from functools import cache, lru_cache
from pathlib import Path

from rfreport.arithmetic import to_db
from rfreport.packaged import read_data
from rfreport.tables.figures import Dimension, Figure, figures_in, figures_in_a_remark
from rfreport.tables.texts import BRACKETS, is_in, number_in, split_unit
from rfreport.values import units

_MOST_CHAINS, _MOST_UNNAMED_CHAINS = 16, 8
# No greater number is taken for a level or a correction, unless its heading says so.
_MOST_PLAIN_DB = 60
_NAMED = {"gain": Dimension.GAIN, "decibels": Dimension.DECIBELS, "power": Dimension.POWER}


@cache
def _words() -> dict[str, set[str]]:
    listed = read_data(Path(__file__).with_name("words.yaml"))
    return {kind: set(words.split()) for kind, words in listed.items()}


@lru_cache(maxsize=4096)
def figures_under(heading: str, text: str) -> tuple[Figure, ...]:
    name, unit = split_unit(heading)
    unit = unit.partition("@")[0] or next(iter(re.findall(r"(?i)\b(?:db[a-zµμ/]*|mw|watts?)\b", heading)), "")
    words = set(re.findall(r"[a-z]+", name.lower()))
    is_length = is_in(unit or text.lstrip("0123456789., "), units.LENGTH)
    if is_length and words & _words()["position"]:
        return ()
    if not re.fullmatch(r"[-+−±<>≤≥~\d.,/ ]*\d", text):
        return figures_in_a_remark(text)
    is_level = is_in(unit, units.POWER, units.GAIN, units.FIELD_LEVEL, units.READING)
    if unit.lower().startswith("db") and not is_level:
        # A path's loss is also written as a gain below nought.
        return *figures_in(f"{text} dB"), Figure(Dimension.NEGATIVE, text, -(number_in(text) or 0))
    if unit and units.find_unit(unit, ("numeric",)) is None:
        # Only the words that tell one dimension from another are kept with the figure.
        return figures_in(" ".join((*sorted(words & {"duty", "eirp", "erp"}), text, unit)))
    has_other_unit = any(re.fullmatch(r"\S{1,5}", each) for each in re.findall(BRACKETS, heading))
    if has_other_unit and not words & (_words()["count"] | _words()["gain"]):
        return ()
    number = number_in(text)
    return figures_in(text) if number is None else _plain(number, text, words)


def _plain(number: float, text: str, words: set[str]) -> tuple[Figure, ...]:
    kinds = {kind for kind, listed in _words().items() if words & listed}
    count = Figure(Dimension.COUNT, text, to_db(number)) if number.is_integer() and number > 1 else None
    if "never" in kinds:
        return ()
    if count and number <= _MOST_CHAINS and "count" in kinds and "power" not in kinds:
        return (count,)
    if "identifier" in kinds:
        return ()
    if named := [dimension for kind, dimension in _NAMED.items() if kind in kinds]:
        return (Figure(named[0], text, number),)
    if kinds & {"other", "position"} or number > _MOST_PLAIN_DB:
        return ()
    of_a_mode = count if count and number <= _MOST_UNNAMED_CHAINS else Figure(Dimension.POWER, text, number)
    return of_a_mode, Figure(Dimension.NUMBER, text, number)
