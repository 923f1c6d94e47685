"""RSS-102's exemption from power density evaluation at 6 to 30 GHz."""

from functools import partial

from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Constants
from rfreport.regulators.ised.edition import Edition
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band


def rule(edition: Edition) -> Rule:
    return Rule(
        name="one-milliwatt",
        title="1 mW exemption",
        clause=edition.one_milliwatt.clause,
        weight=EXEMPTION,
        symbol="max(P, EIRP)",
        unit="mW",
        statement="A portable source wholly within 6 to 30 GHz is exempt if the greater of its "
        f"time-averaged conducted power and EIRP is at most {edition.one_milliwatt['power'].text} mW.",
        test=partial(_test, edition.one_milliwatt),
    )


def _test(data: Constants, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if not exposure.portable:
        return domains.ONLY_PORTABLE
    if not domains.within(source.band, domain := Band(data["lowest"].value, data["highest"].value)):
        return domains.outside(domain)
    conducted_mw, eirp_mw = source.conducted_mw, source.eirp_mw
    if conducted_mw is None or eirp_mw is None:
        return domains.conducted_unknown(source)
    return Comparison(
        value=max(conducted_mw, eirp_mw),
        limit=data["power"].value,
        cited=(data["power"],),
        steps=lambda: [domains.greater_power_step(conducted_mw, eirp_mw, "EIRP")],
    )
