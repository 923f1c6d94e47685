"""The low-power exclusion: a power too small to reach the SAR limit, even if 10 g absorbed all of it."""

from functools import partial

from rfreport.arithmetic import at_most
from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains, loops
from rfreport.regulators.icnirp.scheme import Scheme
from rfreport.sources.source import Exposure

NAME = "low-power"


def rule(scheme: Scheme) -> Rule:
    return Rule(
        name=NAME,
        title="Low-power exclusion",
        clause=scheme.low_power_method,
        weight=EXEMPTION,
        symbol="max(P, EIRP)",
        unit="mW",
        statement="A source needs no further assessment, at any distance, if its time-averaged power is "
        "within the exclusion level. The greater of conducted power and EIRP is compared.",
        test=partial(_test, scheme),
        reads=frozenset({"body_part"}),
    )


def _test(scheme: Scheme, exposure: Exposure) -> Comparison | str:
    source, table = exposure.source, scheme.low_power
    if table is None:
        return "no exclusion level is known for this market"
    if exposure.category == "implant":
        return "it is not known to hold for an implant"
    for_limbs = f"{exposure.population}_extremity"
    column = for_limbs if exposure.extremity and for_limbs in table.columns else exposure.population
    level = table.lowest(column, source.band)
    if level is None or not table.covers(source.band):
        return domains.outside(table.range)
    if loops.is_in_band(source) and source.gain_dbi is not None and not source.declared.conducted:
        return "below 30 MHz a radiated level and a gain do not show what a loop takes: declare that power"
    conducted_mw, eirp_mw = source.conducted_mw, source.eirp_mw
    if conducted_mw is None or eirp_mw is None:
        return domains.conducted_unknown(source)
    power_mw, factor = max(conducted_mw, eirp_mw), scheme.pulse_factor
    # The level is for a mean. We let a pulse exceed it by no more than it may exceed a reference level.
    if at_most(power_mw, level.value) and not at_most(power_mw / source.duty, factor.value * level.value):
        return f"the peak power is more than {factor.text} times the level"
    return Comparison(
        value=power_mw,
        limit=level.value,
        cited=(level.cell,),
        steps=lambda: [domains.greater_power_step(conducted_mw, eirp_mw, "EIRP")],
    )
