"""The MPE-based exemption: 47 CFR 1.1307(b)(3)(i)(C)."""

from functools import partial

from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Lowest, Piecewise
from rfreport.notation import distance_up, exact, figure
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.working import Step


def rule(limits: Limits) -> Rule:
    return Rule(
        name="erp-threshold",
        title="MPE-based exemption",
        clause="47 CFR 1.1307(b)(3)(i)(C)",
        weight=EXEMPTION,
        symbol="ERP",
        unit="mW",
        statement="From λ/2π outwards, a source is exempt if its time-averaged ERP is within the "
        "threshold for its frequency and separation.",
        test=partial(_test, limits.erp_thresholds),
    )


def threshold_mw(table_w_m2: float, r_m: float) -> float:
    return 1000 * table_w_m2 * r_m**2


def _test(table: Piecewise, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if exposure.category == "implant":
        return domains.ONLY_ONE_MILLIWATT
    found = table.lowest("erp", source.band)
    if found is None or not table.covers(source.band):
        return domains.outside(table.range)
    if exposure.distance_cm < source.reactive_range_cm:
        return "the separation is inside λ/2π"
    if source.erp_mw is None:
        return domains.eirp_unknown(source)
    limit_mw = threshold_mw(found.value, exposure.distance_cm / 100)
    return Comparison(
        value=source.erp_mw,
        limit=limit_mw,
        frequency_mhz=found.frequency_mhz,
        cited=(found.cell,),
        steps=partial(_working, exposure, found, limit_mw),
    )


def _working(exposure: Exposure, found: Lowest, limit_mw: float) -> list[Step]:
    source, r_cm = exposure.source, exposure.distance_cm
    reach = f"frac[λ][2π] = {distance_up(source.reactive_range_cm)} cm ≤ R = {exact(r_cm)} cm"
    numbers = f"{found.cell.formula_at(found.frequency_mhz)} × {exact(r_cm / 100)}^[2] W"
    return [
        Step(f"Range at {exact(source.band.low_mhz)} MHz", reach),
        Step("Threshold", f"ERP_[th] = {found.cell.formula} × R^[2] = {numbers} = {figure(limit_mw)} mW"),
    ]
