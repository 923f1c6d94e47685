"""What the cell of a column that was not placed could be."""

import re
from functools import cache, lru_cache
from pathlib import Path

from rfreport.arithmetic import to_db
from rfreport.packaged import read_data
from rfreport.tables.figures import Dimension, Figure, figures_in
from rfreport.tables.texts import BRACKETS, is_decibels_or_watts, is_in, is_unit, number_in, split_unit
from rfreport.values import units

_MOST_CHAINS = 16
# No greater number is taken for a level or a correction, unless its heading says so.
_MOST_PLAIN_DB = 60


@cache
def _words() -> dict[str, set[str]]:
    listed = read_data(Path(__file__).with_name("words.yaml"))
    return {kind: set(words.split()) for kind, words in listed.items()}


@lru_cache(maxsize=4096)
def figures_under(heading: str, text: str) -> tuple[Figure, ...]:
    name, unit = split_unit(heading)
    unit = unit or next(iter(re.findall(r"(?i)\b(?:db[a-zµμ/]*|mw|watts?)\b", heading)), "")
    words = set(re.findall(r"[a-z]+", name.lower()))
    if is_in(unit, units.LENGTH) and words & (_words()["other"] - {"distance"}):
        return ()
    if not re.fullmatch(r"[-+−±<>≤≥~\d.,/ ]*\d", text):
        return figures_in(text)
    if unit.lower().startswith("db") and not is_in(
        unit, units.POWER, units.GAIN, units.FIELD_LEVEL, units.READING
    ):
        unit = "dB"
    if unit:
        # Only the words that tell one dimension from another are kept with the figure.
        said = " ".join(sorted(words & {"duty", "eirp", "erp"}))
        if is_decibels_or_watts(unit) or is_in(unit, units.LENGTH, units.FREQUENCY) or unit == "%":
            return figures_in(f"{said} {text} {unit.partition('@')[0]}")
        if is_unit(unit) and not is_in(unit, units.GAIN):
            return ()
    has_other_unit = not unit and any(
        re.fullmatch(r"\S{1,5}", each) for each in re.findall(BRACKETS, heading)
    )
    number = number_in(text)
    if has_other_unit and not words & (_words()["count"] | _words()["gain"]):
        return ()
    return figures_in(text) if number is None else _plain(number, text, words)


def _plain(number: float, text: str, words: set[str]) -> tuple[Figure, ...]:
    def has(kind: str) -> bool:
        return bool(words & _words()[kind])

    is_count = number.is_integer() and 1 < number <= _MOST_CHAINS
    if (
        is_count
        and has("count")
        and not words & {"power", "slot", "slots", "channel", "ch", "index", "setting"}
    ):
        return (Figure(Dimension.COUNT, text, to_db(number)),)
    if has("identifier"):
        return ()
    for kind, dimension in (
        ("gain", Dimension.GAIN),
        ("decibels", Dimension.DECIBELS),
        ("power", Dimension.POWER),
    ):
        if has(kind) and not words & {"frequency", "freq", "rb", "sf", "spreading"}:
            return (Figure(dimension, text, number),)
    if has("other") or number > _MOST_PLAIN_DB:
        return ()
    could_be = (
        Figure(Dimension.COUNT, text, to_db(number))
        if is_count and number <= 8
        else Figure(Dimension.POWER, text, number)
    )
    return could_be, Figure(Dimension.NUMBER, text, number)
