"""The exclusion of an implant: KDB 447498 D01 v06, 4.2.4."""

from functools import partial

from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.engine.sums import SumRule, ratio_of
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Cell
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure


def rule(limits: Limits) -> Rule:
    return Rule(
        name="one-milliwatt",
        title="Implant exclusion",
        clause="KDB 447498 D01 v06, 4.2.4",
        weight=EXEMPTION,
        symbol="P",
        unit="mW",
        statement="An implant needs no SAR test if its conducted power is at most "
        f"{limits.implant['power'].text} mW.",
        test=partial(_test, limits.implant["power"]),
        is_rare=True,
    )


def _test(most: Cell, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if exposure.category != "implant":
        return "it is for implants only"
    if not domains.within(source.band, domains.SAR_RANGE):
        return domains.outside(domains.SAR_RANGE)
    if source.conducted_mw is None:
        return domains.conducted_unknown(source)
    return Comparison(value=source.conducted_mw, limit=most.value, cited=(most,))


def sum_rule(limits: Limits) -> SumRule:
    return SumRule(
        name="one-milliwatt-sum",
        title="Implant exclusion for several sources",
        clause="KDB 447498 D01 v06, 4.2.4",
        statement="The bound holds for all of an implant's transmitters together.",
        formula=f"Σ frac[P][{limits.implant['power'].text} mW] ≤ 1",
        approaches=(ratio_of("one-milliwatt"),),
        is_rare=True,
    )
