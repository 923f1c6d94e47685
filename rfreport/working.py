"""A line of working, written by the code that computes it.

A formula is text with four constructs: `frac[a][b]`, `sqrt[a]`, `a_[b]` and `a^[b]`. It holds
symbols and numbers only. Users' text goes in the label.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

_INNERMOST = re.compile(r"(frac)\[([^\[\]]*)\]\[([^\[\]]*)\]|(sqrt|_|\^)\[([^\[\]]*)\]")


class Step(NamedTuple):
    label: str
    formula: str

    def __str__(self) -> str:
        return f"{self.label}: {typeset(self.formula, _as_text)}"


def typeset(formula: str, construct: Callable[[str, str, str], str]) -> str:
    """Rewrite each construct, from the inside out, as `construct(name, first, second)`."""
    count = 1
    while count:
        formula, count = _INNERMOST.subn(lambda m: construct(m[1] or m[4], m[2] or m[5], m[3] or ""), formula)
    return formula


def _as_text(name: str, first: str, second: str) -> str:
    if name == "_":
        return f"_{first}"
    first, second = (f"({part})" if re.search("[ /]", part) else part for part in (first, second))
    return {"frac": f"{first}/{second}", "sqrt": f"√{first}", "^": f"^{first}"}[name]
