"""The evaluations of 47 CFR 1.1310, which both FCC procedures share."""

from collections.abc import Sequence
from functools import partial

from rfreport.exposure.engine.check import Rule
from rfreport.exposure.methods import calculated, domains, evaluated, farther_out, unused_results
from rfreport.exposure.methods.evaluated import FieldLimits
from rfreport.exposure.methods.unused_results import NearestLimits
from rfreport.regulators.fcc import portable_density
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band

_MPE_CLAUSE = "47 CFR 1.1310(e)(1)"
# Table 1 gives no field limits above this.
_FIELDS_UP_TO_MHZ = 300


def rules(limits: Limits) -> tuple[Rule, ...]:
    from_elsewhere = (
        evaluated.sar_rule(limits.sar.clause, limits.sar),
        evaluated.density_rule(_MPE_CLAUSE, limits.mpe),
        evaluated.field_rule(f"{_MPE_CLAUSE}; KDB 680106 D01", partial(field_limits, limits)),
    )
    for_portables = partial(portable_density.far_field_estimate, limits)
    return (
        *calculated.rules(
            _MPE_CLAUSE, limits.mpe, from_elsewhere=from_elsewhere, for_portables=for_portables
        ),
        portable_density.bound_rule(limits, from_elsewhere),
        *from_elsewhere,
    )


def guards(limits: Limits, others: Sequence[Rule]) -> tuple[Rule, ...]:
    nearest = NearestLimits(limits.sar, limits.mpe, fields=partial(field_limits, limits))
    return farther_out.rule(_MPE_CLAUSE, others), unused_results.rule("47 CFR 1.1310", nearest)


def field_limits(limits: Limits, exposure: Exposure) -> FieldLimits | str:
    band, portable_below = exposure.source.band, limits.portable_fields["below_mhz"]
    domain = Band(limits.low_frequency_fields.range.low_mhz, _FIELDS_UP_TO_MHZ)
    if not domains.within(band, domain):
        return domains.outside(domain)
    if exposure.category == "implant" or (exposure.portable and band.high_mhz >= portable_below.value):
        return domains.SAR_GOVERNS
    tables = (limits.low_frequency_fields, limits.mpe.by_population[exposure.population])
    e, h = (evaluated.lowest(table.lowest(column, band) for table in tables) for column in "eh")
    return FieldLimits(e, h, also_cited=(portable_below,) if exposure.portable else ())
