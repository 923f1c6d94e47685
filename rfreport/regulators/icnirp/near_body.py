"""Reported SAR and power density: against the basic restrictions near the body, and the levels beyond."""

from functools import partial

from rfreport.arithmetic import at_most
from rfreport.declaration.models.transmitter import Evaluated
from rfreport.exposure.engine.check import EVALUATION, GUARD, Comparison, Rule
from rfreport.exposure.methods import domains, evaluated
from rfreport.limits.limit_table import Lowest
from rfreport.notation import band as shown_band
from rfreport.notation import figure
from rfreport.regulators.icnirp.far_field import reactive_to_cm
from rfreport.regulators.icnirp.scheme import HEATING_FROM_MHZ, Scheme
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band
from rfreport.working import Step

_STANDS_IN = "The SAR over 1 g stands for that over 10 g, which cannot be greater."


def sar_rule(scheme: Scheme) -> Rule:
    return Rule(
        name="evaluated-sar",
        title="Reported SAR",
        clause=scheme.method,
        weight=EVALUATION,
        symbol="SAR",
        unit="W/kg",
        statement="Local SAR over 10 g, reported by a separate evaluation and scaled to the tune-up maximum, "
        "is compared with the basic restriction.",
        test=evaluated.on_result(evaluated.SARS, "reported SAR", partial(_sar, scheme), by_guidance=False),
        reads=frozenset({*evaluated.SARS, "body_part"}),
    )


def _edge(scheme: Scheme, exposure: Exposure) -> str:
    mhz = scheme.sar_up_to_mhz(exposure.population)
    return shown_band(mhz, mhz)


def _needs_both(scheme: Scheme, exposure: Exposure) -> str:
    return f"the band lies on both sides of {_edge(scheme, exposure)}, so it needs both SAR and power density"


def _sar(scheme: Scheme, exposure: Exposure, result: Evaluated) -> Comparison | str:
    band, population = exposure.source.band, exposure.population
    domain = Band(HEATING_FROM_MHZ, scheme.sar_up_to_mhz(population))
    if not exposure.portable:
        return domains.ONLY_PORTABLE
    if not domain.has(band.low_mhz):
        return domains.outside(domain)
    if band.high_mhz > domain.high_mhz and result.power_density is None:
        return _needs_both(scheme, exposure)
    values = result.values
    # For an extremity "sar" is over 10 g too, so there the greater of the two counts.
    keys = [key for key in evaluated.SARS if key in values]
    is_over_1_g = keys == ["sar"] and not exposure.extremity
    value = max(map(values.__getitem__, keys if exposure.extremity else keys[-1:]))
    limit = scheme.restrictions[f"{population}_{'extremity' if exposure.extremity else 'body'}"]
    where = f"{limit.text} W/kg ({scheme.restriction_clauses[population]})"
    return Comparison(
        value=value,
        limit=limit.value,
        cited=(limit, scheme.restrictions[f"{population}_sar_to"]),
        steps=lambda: [Step("Basic restriction", f"SAR_[lim] = {where}")],
        remark=f"{evaluated.origin(result)} {_STANDS_IN if is_over_1_g else ''}".strip(),
        # Over the limit, a 1 g value withholds the pass but does not show that the 10 g value is over it.
        weight=GUARD if is_over_1_g and not at_most(value, limit.value) else None,
    )


def local_density(scheme: Scheme, exposure: Exposure) -> Lowest | None:
    """The basic restriction near the body, above the range of SAR."""
    cell, band = scheme.restrictions[f"{exposure.population}_density"], exposure.source.band
    is_above = band.high_mhz > scheme.sar_up_to_mhz(exposure.population)
    return Lowest(cell.value, band.high_mhz, cell) if is_above else None


def density_rule(scheme: Scheme) -> Rule:
    return Rule(
        name="evaluated-density",
        title="Evaluated power density",
        clause=scheme.method,
        weight=EVALUATION,
        symbol="S",
        unit="W/m²",
        statement="Power density from a separate evaluation is compared with the strictest reference level, "
        "or within 20 cm with the basic restriction.",
        test=evaluated.on_result(
            ("power_density",),
            "evaluated power density",
            partial(_density, scheme),
            scale=10,
            unit="W/m²",
            by_guidance=False,
        ),
        reads=frozenset({"power_density"}),
    )


def _density(scheme: Scheme, exposure: Exposure, result: Evaluated) -> Comparison | str:
    source, population = exposure.source, exposure.population
    table, limit = scheme.levels.by_population[population], scheme.levels.limit(source, population)
    if limit is None:
        return domains.outside(table.range)
    clause = table.clause
    if exposure.portable:
        limit, clause = local_density(scheme, exposure), scheme.restriction_clauses[population]
        if limit is None:
            return f"up to {_edge(scheme, exposure)} a portable source is judged by SAR"
        if source.band.low_mhz <= scheme.sar_up_to_mhz(population) and not (result.sar or result.sar_10g):
            return _needs_both(scheme, exposure)
    elif (result.distance.value if result.distance else exposure.distance_cm) < reactive_to_cm(source):
        return "inside λ/4 a power density does not bound the fields: both E and H are needed"
    step = Step("Limit", f"S_[lim] = {figure(limit.value)} W/m² ({clause})")
    return Comparison(
        value=10 * result.values["power_density"],
        limit=limit.value,
        frequency_mhz=limit.frequency_mhz,
        cited=(limit.cell,),
        steps=lambda: [step],
        remark=evaluated.origin(result),
    )
