"""Headings that we can place only once their remarks are left out. The audit still reads those."""

import re
from collections.abc import Iterator

from rfreport.tables.propose.words import Words
from rfreport.tables.recipe import Column, Meaning
from rfreport.tables.texts import BRACKETS, is_unit, tidy


def without_asides(column: Column, words: Words) -> Meaning | None:
    """What "Power (dBm) (at 25 °C)" means without its last bracket, or without all that follows its unit."""
    if column.meaning or column.mapped_from:
        return column.meaning
    return next(filter(None, map(words.meaning_of, _shorter(tidy(column.written)))), None)


def _shorter(text: str) -> Iterator[str]:
    brackets = list(re.finditer(BRACKETS, text))
    for bracket in reversed(brackets):
        if is_unit(bracket[1]):
            yield text[: bracket.end()]
        elif bracket[1].lower().startswith("db"):
            return  # a unit that we do not know
        else:
            text = f"{text[: bracket.start()]} {text[bracket.end() :]}".strip()
            yield text
