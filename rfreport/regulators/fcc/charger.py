"""The field criterion of KDB 680106 D01, section 5. It decides no verdict."""

from dataclasses import replace
from functools import partial

from rfreport.arithmetic import SLACK
from rfreport.errors import Notice
from rfreport.exposure.engine.check import FIELD_RATIO, INFORMATION, Comparison, Rule
from rfreport.exposure.engine.sums import SumRule, ratio_of
from rfreport.exposure.methods import domains, evaluated
from rfreport.notation import exact
from rfreport.regulators.fcc.data import Limits
from rfreport.regulators.fcc.evaluations import field_limits
from rfreport.sources.source import Exposure

NAME = "charger-criterion"
_INQUIRY = Notice(
    "charger-inquiry",
    "As a wireless charger it would miss the field criterion of KDB 680106, and need an FCC inquiry",
)


def rule(limits: Limits) -> Rule:
    share = exact(100 * limits.charger["share"].value)
    return Rule(
        name=NAME,
        title="Charger criterion",
        clause=limits.charger.clause,
        weight=INFORMATION,
        symbol=FIELD_RATIO,
        unit="",
        statement="One condition for filing a wireless charger without an inquiry is that its "
        "fields stay under "
        f"{share} % of the general-population limits from {limits.charger['from_cm'].text} cm. This is "
        "no exposure "
        "limit, and the other conditions (power for each coil, a client in contact) are not assessed here.",
        test=partial(_test, limits),
        is_rare=True,
        if_missed=_INQUIRY,
    )


def _test(limits: Limits, exposure: Exposure) -> Comparison | str:
    result, below, at = exposure.evaluated, limits.charger["below_mhz"], limits.charger["from_cm"]
    if not (result and result.h_field) or exposure.source.band.high_mhz >= below.value:
        return f"it is for measured fields below {below.text} MHz"
    if exposure.portable:
        return domains.NOT_PORTABLE
    if (result.distance.value if result.distance else exposure.distance_cm) > at.value:
        return f"the fields were not taken within {at.text} cm"
    public = exposure._replace(population="general")
    found = evaluated.compare_fields(partial(field_limits, limits), public, result, power=1)
    if isinstance(found, str):
        return found
    # The guidance says "less than", so a field at exactly that share does not meet it.
    share = limits.charger["share"]
    return replace(found, limit=share.value * (1 - 2 * SLACK), cited=(*found.cited, share), remark="")


def sum_rule(limits: Limits) -> SumRule:
    return SumRule(
        name="charger-sum",
        title="Charger criterion for several coils",
        clause=limits.charger.clause,
        statement="The criterion holds for the fields of all coils together, which are added as if in phase.",
        formula=f"Σ frac[field ratio][{limits.charger['share'].text}] < 1",
        approaches=(ratio_of(NAME),),
        weight=INFORMATION,
        is_rare=True,
        if_missed=_INQUIRY,
    )
