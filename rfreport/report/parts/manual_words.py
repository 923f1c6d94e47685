"""The words and figures of the statement for the user manual, in each of its languages."""

import re
from functools import cache
from pathlib import Path

from rfreport.arithmetic import round_up
from rfreport.notation import exact, length
from rfreport.packaged import read_data

_CM_PER_INCH = 2.54
Words = dict[str, str]


@cache
def words_in(language: str) -> Words:
    words: Words = read_data(Path(__file__).with_suffix(".yaml"))[language]
    return words


def figures(text: str, words: Words) -> str:
    """With the language's decimal mark, and each number kept on one line with its unit."""
    return re.sub(
        r"(?<=\d) (?=%|dB|[cm]?m\b|MHz|in\b|po\b|s\b)", "\xa0", text.replace(".", words["decimal mark"])
    )


def distance(cm: float, words: Words) -> str:
    """In both systems, each rounded up so that it is never below the evaluated distance."""
    inches = round_up(cm / _CM_PER_INCH, 1 if cm < 15 else 0)
    return figures(words["distance"].format(metric=length(round_up(cm, 1)), inches=exact(inches)), words)
