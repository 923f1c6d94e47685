"""The evaluations of 47 CFR 1.1310, which both FCC procedures share."""

from rfreport.assessment import domains, evaluated, rule_data
from rfreport.assessment.check import Comparison
from rfreport.assessment.density import DensityLimits, power_density
from rfreport.assessment.evaluated import FieldLimits
from rfreport.assessment.rule_set import Regulator
from rfreport.declaration.values.quantities import Band
from rfreport.sources.source import Exposure

FCC = Regulator("FCC", "fcc_id", "FCC ID")
MPE = DensityLimits(
    {tier: rule_data.piecewise(f"fcc-mpe-{tier}") for tier in ("general", "occupational")}, "mW/cm²", 1
)
SAR_LIMITS = rule_data.constants("fcc-sar-limits")
_LOW_FIELDS = rule_data.piecewise("fcc-low-frequency-fields")
_PORTABLE_FIELDS = rule_data.constants("fcc-portable-fields")["below_mhz"]
# Table 1 gives no field limits above this.
_FIELD_RANGE = Band(_LOW_FIELDS.range.low_mhz, 300)
_MPE_CLAUSE = "47 CFR 1.1310(e)(1)"


def _power_density(exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if exposure.category == "implant":
        return "free-space density says nothing of an implant"
    if exposure.portable and source.band.low_mhz <= domains.SAR_RANGE.high_mhz:  # 1.1310(d)(2)
        return domains.SAR_GOVERNS
    if exposure.portable and exposure.distance_cm < source.reactive_range_cm:
        return "the separation is inside λ/2π"
    return power_density(exposure, MPE)


def _field_limits(exposure: Exposure) -> FieldLimits | str:
    band = exposure.source.band
    if not domains.within(band, _FIELD_RANGE):
        return domains.outside(_FIELD_RANGE)
    if exposure.category == "implant" or (exposure.portable and band.high_mhz >= _PORTABLE_FIELDS.value):
        return domains.SAR_GOVERNS
    tables = (_LOW_FIELDS, MPE.by_population[exposure.population])
    e, h = (evaluated.lowest(table.lowest(column, band) for table in tables) for column in "eh")
    return FieldLimits(e, h, (_PORTABLE_FIELDS,) if exposure.portable else ())


_FROM_ELSEWHERE = (
    evaluated.sar_rule(SAR_LIMITS.clause, SAR_LIMITS),
    evaluated.density_rule(_MPE_CLAUSE, MPE),
    evaluated.field_rule(f"{_MPE_CLAUSE}; KDB 680106 D01", _field_limits),
)
EVALUATIONS = (evaluated.calculated_rule(_MPE_CLAUSE, MPE, _power_density, _FROM_ELSEWHERE), *_FROM_ELSEWHERE)
