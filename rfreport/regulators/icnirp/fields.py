"""E and H against the levels for heating and for nerve stimulation."""

from dataclasses import replace
from functools import partial

from rfreport.declaration.models.transmitter import Evaluated
from rfreport.exposure.engine.check import EVALUATION, FIELD_RATIO, HEATING, NERVE, Comparison, Rule
from rfreport.exposure.engine.sums import Checks
from rfreport.exposure.methods import domains, evaluated
from rfreport.exposure.methods.evaluated import FieldLimits
from rfreport.limits.limit_table import Piecewise
from rfreport.regulators.icnirp import far_field
from rfreport.regulators.icnirp.levels import B, E, H, level
from rfreport.regulators.icnirp.scheme import STIMULATION_TO_MHZ, Scheme, effects
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Amount, Band

NERVE_NAME = "nerve-stimulation"


def _lowest(stretches: list[tuple[Piecewise, Band]]) -> FieldLimits:
    e, h, b = (evaluated.lowest(level(table, each, band) for table, band in stretches) for each in (E, H, B))
    return FieldLimits(e, h, b=b)


def reference_limits(scheme: Scheme, exposure: Exposure) -> FieldLimits | str:
    table, band = scheme.levels.by_population[exposure.population], exposure.source.band
    if exposure.category == "implant" or (exposure.portable and band.high_mhz > STIMULATION_TO_MHZ):
        return "above 10 MHz, or implanted, a portable source is not judged by its fields"
    # What lies below the table is for the check on stimulation to judge, or to refuse.
    if not table.range.has(band.high_mhz):
        return domains.outside(table.range)
    # No table has fields in a row above one that has none, so the top of the band settles it.
    has_fields = any(level(table, each, Band.at(band.high_mhz)) for each in (E, H, B))
    return _lowest([(table, band)]) if has_fields else "the band has a level for power density alone"


def _heating_limits(scheme: Scheme, exposure: Exposure) -> FieldLimits | str:
    """Where a level guards against stimulation, a heating sum has a divisor of its own in its place."""
    divisors, band = scheme.heating_divisors.get(exposure.population), exposure.source.band
    if divisors is None or band.low_mhz > divisors.range.high_mhz:
        return reference_limits(scheme, exposure)
    stretches = [(divisors, divisors.clipped(band))]
    if band.high_mhz > divisors.range.high_mhz:
        above = Band(divisors.range.high_mhz, band.high_mhz)
        stretches.append((scheme.levels.by_population[exposure.population], above))
    return _lowest(stretches)


def _stimulation_limits(scheme: Scheme, exposure: Exposure) -> FieldLimits | str:
    table, band = scheme.stimulation[exposure.population], exposure.source.band
    if exposure.category == "implant":
        return "an implant is not judged by its fields"
    if band.low_mhz < table.range.low_mhz:
        return domains.outside(table.range)
    return _lowest([(table, band)])


def measured_rule(scheme: Scheme) -> Rule:
    return evaluated.field_rule(scheme.method, partial(reference_limits, scheme), by_guidance=False)


def stimulation_rule(scheme: Scheme) -> Rule:
    return Rule(
        name=NERVE_NAME,
        title="Nerve stimulation",
        clause=scheme.method,
        weight=EVALUATION,
        symbol=FIELD_RATIO,
        unit="",
        statement="Up to 10 MHz, the highest E and H while the source is on must also each be within the "
        "level for nerve stimulation. No pause averages them out.",
        test=partial(_stimulation, scheme),
        effect=NERVE,
        reads=evaluated.FIELDS,
    )


def _stimulation(scheme: Scheme, exposure: Exposure) -> Comparison | str:
    source, limits_for = exposure.source, partial(_stimulation_limits, scheme)
    if NERVE not in effects(source):
        return "it is for sources up to 10 MHz"
    is_measured = exposure.evaluated and exposure.evaluated.e_field
    if is_measured or not source.eirp_mw or exposure.distance_cm < far_field.reactive_to_cm(source):
        return evaluated.field_test(limits_for, power=1, by_guidance=False)(exposure)
    on_air_w_m2 = far_field.density_w_m2(exposure, source.eirp_mw / source.duty)
    calculated = Evaluated.model_construct(
        reference="the far-field formula, at the power on air",
        e_field={"": Amount(E.of(on_air_w_m2), E.unit)},
        h_field={"": Amount(H.of(on_air_w_m2), H.unit)},
    )
    return evaluated.compare_fields(limits_for, exposure, calculated, power=1)


def heating_only(scheme: Scheme, exposure: Exposure, checks: Checks) -> Checks:
    """With measured fields as they go into a heating sum."""
    field = checks["evaluated-field"]
    if field.comparison is None or HEATING not in effects(exposure.source):
        return checks
    test = evaluated.field_test(partial(_heating_limits, scheme), power=2, by_guidance=False)
    return checks | {field.rule.name: replace(field.rule, test=test).apply(exposure)}
