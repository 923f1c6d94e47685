"""RSS-102 Issue 6, 6.2: a small coil's exemption from the evaluation of nerve stimulation."""

from functools import partial
from math import pow

from rfreport.exposure.engine.check import EXEMPTION, NERVE, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Constants
from rfreport.notation import exact, figure
from rfreport.regulators.ised.edition import Edition
from rfreport.sources.source import Exposure
from rfreport.working import Step


def rule(edition: Edition) -> Rule:
    return Rule(
        name="coil-exemption",
        title="Coil exemption",
        clause=edition.coil.clause if edition.coil else f"RSS-102 Issue {edition.number}",
        weight=EXEMPTION,
        symbol="n I",
        unit="A",
        statement="A small coil needs no evaluation of nerve stimulation if its ampere-turns are "
        "within the limit for its separation. This says nothing of heating.",
        test=partial(_test, edition),
        effect=NERVE,
        reads=frozenset({"coil"}),
    )


def ampere_turns_limit(x_mm: float, *, a: float, b: float, c: float, p: float, q: float) -> float:
    """It has a pole near 80 mm."""
    return a / (b / pow(x_mm + c, p) - q)


def _test(edition: Edition, exposure: Exposure) -> Comparison | str:
    coil, data, x_mm = exposure.source.declared.coil, edition.coil, exposure.distance_mm
    if not domains.within(exposure.source.band, edition.nerve_levels.range):
        return domains.outside(edition.nerve_levels.range)
    if data is None:
        return f"Issue {edition.number} has no such exemption"
    if not (coil and coil.turns and coil.current and coil.size):
        return "no coil is declared"
    if exposure.category == "implant":
        return "it is not for implants"
    if round(coil.size.value * 10, 9) > data["size"].value:
        return f"the coil is larger than {data['size'].text} mm"
    if not data["nearest"].value <= x_mm <= data["farthest"].value:
        return f"the separation is not within {data['nearest'].text} to {data['farthest'].text} mm"
    return _compare(data, x_mm, turns=coil.turns, current_a=coil.current.value)


def _compare(data: Constants, x_mm: float, *, turns: int, current_a: float) -> Comparison:
    a, b, c, p, q = cited = tuple(data[name] for name in ("scale", "slope", "offset", "exponent", "pole"))
    limit = ampere_turns_limit(x_mm, a=a.value, b=b.value, c=c.value, p=p.value, q=q.value)

    def working() -> list[Step]:
        denominator = f"{b.text} / ({exact(x_mm)} + {c.text})^[{p.text}] − {q.text}"
        return [
            Step("Ampere-turns", f"n I = {turns} × {exact(current_a)} A = {figure(turns * current_a)} A"),
            Step(f"Limit at {exact(x_mm)} mm", f"frac[{a.text}][{denominator}] = {figure(limit)} A"),
        ]

    return Comparison(value=turns * current_a, limit=limit, cited=cited, steps=working)
