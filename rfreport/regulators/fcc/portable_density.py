"""Portables above 6 GHz, which 47 CFR 2.1093(d)(1) judges by power density.

So near an antenna no calculation is exact, so none of these shows that a limit is exceeded.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from rfreport.exposure.engine.check import ESTIMATE, Comparison, Rule
from rfreport.exposure.methods import calculated, domains
from rfreport.exposure.methods.power_density import power_density
from rfreport.notation import figure
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.working import Step

# Our choice. Lower down, a portable's antenna is no longer small beside its separation.
_FAR_FIELD_FROM_MHZ = 10_000


def bound_rule(limits: Limits, from_elsewhere: Sequence[Rule]) -> Rule:
    return Rule(
        name="power-bound",
        title="Bound on power density",
        clause="47 CFR 1.1310(e)(1) and 2.1093(d)(1)",
        weight=ESTIMATE,
        symbol="S",
        unit=limits.mpe.unit,
        statement="No antenna can send more than its whole conducted power through the area over which "
        "density is averaged. If even that is within the limit, the source complies at any distance.",
        test=partial(_bound, limits, from_elsewhere),
        is_rare=True,
    )


def bound_density(p_mw: float, area_cm2: float) -> float:
    return p_mw / area_cm2


def _bound(limits: Limits, from_elsewhere: Sequence[Rule], exposure: Exposure) -> Comparison | str:
    source, area = exposure.source, limits.portable_density["area"]
    if exposure.category != "portable" or source.band.low_mhz <= domains.SAR_RANGE.high_mhz:
        return "it is for portable sources wholly above 6 GHz"
    limit, p_mw = limits.mpe.limit(source, exposure.population), source.conducted_mw
    if limit is None:
        return domains.outside(limits.mpe.by_population[exposure.population].range)
    if calculated.is_replaced(exposure, from_elsewhere):
        return calculated.REPLACED
    if p_mw is None:
        return domains.conducted_unknown(source)
    value = bound_density(p_mw, area.value)
    formula = f"S ≤ frac[P][A] = frac[{figure(p_mw)} mW][{area.text} cm²] = {figure(value)} {limits.mpe.unit}"
    return Comparison(
        value=value,
        limit=limit.value,
        frequency_mhz=limit.frequency_mhz,
        cited=(limit.cell, area),
        steps=lambda: [limits.mpe.limit_step(limit, exposure.population), Step("Bound", formula)],
    )


def far_field_estimate(limits: Limits, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if exposure.category == "implant":
        return "free-space density says nothing of an implant"
    if source.band.low_mhz <= domains.SAR_RANGE.high_mhz:  # 1.1310(d)(2)
        return domains.SAR_GOVERNS
    if source.band.low_mhz < _FAR_FIELD_FROM_MHZ:
        return "below 10 GHz the far-field formula is no bound for a portable source"
    if exposure.distance_cm < source.reactive_range_cm:
        return "the separation is inside λ/2π"
    found = power_density(exposure, limits.mpe)
    if isinstance(found, str):
        return found
    return replace(found, weight=ESTIMATE).with_remark(
        "For a portable source the far-field formula is an estimate."
    )
