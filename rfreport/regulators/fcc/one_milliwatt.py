"""The 1 mW exemption: 47 CFR 1.1307(b)(3)(i)(A) for one source, and (ii)(A) for several."""

from collections.abc import Sequence
from functools import partial

from rfreport.arithmetic import SLACK, at_most
from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.engine.sums import SumRule, Term, Total, ratio_of
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Constants
from rfreport.notation import length
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band


def rule(limits: Limits) -> Rule:
    return Rule(
        name="one-milliwatt",
        title="1 mW exemption",
        clause="47 CFR 1.1307(b)(3)(i)(A)",
        weight=EXEMPTION,
        symbol="P",
        unit="mW",
        statement="A source is exempt at any distance if its time-averaged conducted power is at most "
        f"{limits.one_milliwatt['power'].text} mW.",
        test=partial(_test, limits.one_milliwatt),
    )


def _test(data: Constants, exposure: Exposure) -> Comparison | str:
    """Neither distance nor antenna plays a part, so a radiated level alone cannot show it."""
    source = exposure.source
    if not domains.within(source.band, domain := Band(data["lowest"].value, data["highest"].value)):
        return domains.outside(domain)
    if source.conducted_mw is None:
        return domains.conducted_unknown(source)
    return Comparison(value=source.conducted_mw, limit=data["power"].value, cited=(data["power"],))


def sum_rule(limits: Limits) -> SumRule:
    power, spacing = limits.one_milliwatt["power"], limits.one_milliwatt["spacing"]
    return SumRule(
        name="one-milliwatt-sum",
        title="1 mW exemption for several sources",
        clause="47 CFR 1.1307(b)(3)(ii)(A)",
        statement=f"Sources are exempt together if they total less than {power.text} mW, or "
        f"if none is above that and their antennas are {spacing.text} cm apart.",
        formula=f"Σ P < {power.text} mW",
        approaches=(ratio_of("one-milliwatt"),),
        total=partial(_total, spacing.value),
        unit="mW",
        reads=frozenset({"antenna_spacing"}),
    )


def _total(least_spacing_cm: float, terms: Sequence[Term], spacing_cm: float | None) -> Total:
    powers = [term.ratio for term in terms]
    # The rule says "less than" here, so a total of exactly 1 mW needs the spacing.
    if sum(powers) < 1 - SLACK:
        return Total(sum(powers), passes=True, remark="Together they count as one source.")
    if spacing_cm is not None and spacing_cm >= least_spacing_cm and at_most(max(powers), 1):
        remark = f"The antennas are {length(spacing_cm)} apart, so each counts alone."
        return Total(max(powers), passes=True, remark=remark, added=False)
    return Total(sum(powers), passes=False)
