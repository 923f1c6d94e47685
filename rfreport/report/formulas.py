"""Formulas as HTML: real fractions, roots and indices that are still text."""

import re

from markupsafe import Markup, escape

from rfreport.working import typeset

_ROUND_BRACKETS = re.compile(r"\(([^()]*)\)")
# Stand-ins for brackets that have been dealt with, from the private use area.
_PLAIN, _TALL = "\ue000\ue001", "\ue002\ue003"
_BRACKETS = str.maketrans(dict(zip(_PLAIN + _TALL, ("(", ")", "<big>(</big>", "<big>)</big>"), strict=True)))


def formula_html(formula: str) -> Markup:
    text, count = str(escape(formula)), 1
    while count:
        text, count = _ROUND_BRACKETS.subn(lambda m: m[1].join(_TALL if "frac[" in m[1] else _PLAIN), text)
    text = re.sub(rf"(?<={_TALL[1]})\^\[([^\[\]]*)\]", r'<sup class="high">\1</sup>', text)
    # A number stays with its unit.
    text = re.sub(r"(?<=[0-9]) (?=[A-Za-zµ%])", "\xa0", text)
    return Markup(typeset(text, _construct).translate(_BRACKETS))


def _construct(name: str, first: str, second: str) -> str:
    if name == "frac":
        return (
            f'<span class="frac"><span class="over">{first}</span><span class="under">{second}</span></span>'
        )
    if name == "sqrt" and '"frac"' in first:
        return (
            f'<span class="root"><big class="radical">√</big>{first.replace("frac", "frac roofed", 1)}</span>'
        )
    if name == "sqrt":
        return f'√<span class="roof">{first}</span>'
    tag = "sub" if name == "_" else "sup"
    return f"<{tag}>{first}</{tag}>"


def flat(formula: str) -> str:
    """With its fractions on one line, for a table's cell."""

    def construct(name: str, first: str, second: str) -> str:
        if name != "frac":
            return f"{name}\ue004{first}\ue005"
        return f"{first} / ({second})" if "×" in second else f"{first} / {second}"

    return typeset(formula, construct).replace("\ue004", "[").replace("\ue005", "]")


def heading_html(heading: str) -> Markup:
    """A column's heading, with its unit kept on one line and the applicant's mark set small."""
    text = re.sub(r"\([^()]*/[^()]*\)", r'<span class="unit">\g<0></span>', str(escape(heading)))
    return Markup(text.replace("▲", '<span class="mark">▲</span>'))
