"""RSS-102's exemption for mobile and fixed sources."""

from functools import partial

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.engine.sums import SumRule, ratio_of
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Lowest, Piecewise
from rfreport.notation import exact, figure
from rfreport.regulators.ised.edition import Edition
from rfreport.sources.source import Exposure
from rfreport.working import Step


def rule(edition: Edition) -> Rule:
    return Rule(
        name="eirp-threshold",
        title="EIRP exemption",
        clause=edition.eirp_thresholds.clause,
        weight=EXEMPTION,
        symbol="EIRP",
        unit="mW",
        statement="A mobile or fixed source is exempt if its time-averaged EIRP is within the limit "
        "for its frequency.",
        test=partial(_test, edition.eirp_thresholds),
    )


def _test(table: Piecewise, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if exposure.portable:
        return domains.NOT_PORTABLE
    found = table.lowest("eirp", source.band)
    if found is None or not table.covers(source.band):
        return domains.outside(table.range)
    if source.eirp_mw is None:
        return domains.eirp_unknown(source)
    at_the_line = f"At exactly 20 cm this route is taken because the source is {exposure.category}."
    return Comparison(
        value=source.eirp_mw,
        limit=1000 * found.value,
        frequency_mhz=found.frequency_mhz,
        cited=(found.cell,),
        steps=partial(_working, table, found),
        remark=at_the_line if exposure.distance_cm == MOBILE_FROM_CM else "",
    )


def _working(table: Piecewise, found: Lowest) -> list[Step]:
    formula = f"EIRP_[th] = {table.working(found)}{figure(found.value)} W"
    return [Step(f"Limit at {exact(found.frequency_mhz)} MHz", formula)]


def sum_rule(edition: Edition) -> SumRule:
    return SumRule(
        name="exemption-sum",
        title="Sum of exemption ratios",
        clause=edition.eirp_thresholds.clause,
        statement="The clause sets limits for single sources. As a precaution, "
        "their shares of those limits are added.",
        formula="Σ frac[EIRP][EIRP_[th]] ≤ 1",
        approaches=(ratio_of("eirp-threshold", is_heating_share=True),),
    )
