"""Which reference level of RSS-102 a calculated or measured exposure meets."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from rfreport.exposure.engine.check import EVALUATION, FIELD_RATIO, HEATING, NERVE, Comparison, Rule
from rfreport.exposure.engine.sums import Checks
from rfreport.exposure.methods import calculated, domains, evaluated, farther_out, unused_results
from rfreport.exposure.methods.evaluated import FieldLimits
from rfreport.exposure.methods.unused_results import NearestLimits
from rfreport.limits.limit_table import Lowest
from rfreport.regulators.ised.edition import Edition
from rfreport.sources.source import Exposure, Source
from rfreport.values.quantities import Band

_HEATING, _NERVE, _BOTH = frozenset({HEATING}), frozenset({NERVE}), frozenset({HEATING, NERVE})


def rules(edition: Edition, levels_clause: str) -> tuple[Rule, ...]:
    from_elsewhere = (
        evaluated.sar_rule(edition.sar_limits.clause, edition.sar_limits),
        evaluated.density_rule(levels_clause, edition.levels, partial(local_density_limit, edition)),
        evaluated.field_rule(levels_clause, partial(any_field_limits, edition)),
    )
    nerve = Rule(
        name="nerve-stimulation",
        title="Nerve stimulation",
        clause=edition.nerve_levels.clause,
        weight=EVALUATION,
        symbol=FIELD_RATIO,
        unit="",
        statement="Up to 10 MHz, the highest instantaneous E and H must also each be within their nerve "
        "stimulation level.",
        test=partial(nerve_stimulation, edition),
        effect=NERVE,
        reads=evaluated.FIELDS,
    )
    predicted = calculated.rules(
        levels_clause,
        edition.levels,
        from_elsewhere=from_elsewhere,
        for_portables=lambda _: domains.NOT_PORTABLE,
    )
    return (*predicted, *from_elsewhere, nerve)


def guards(edition: Edition, levels_clause: str, others: Sequence[Rule]) -> tuple[Rule, ...]:
    nearest = NearestLimits(
        edition.sar_limits,
        edition.levels,
        fields=partial(any_field_limits, edition),
        local_density=partial(local_density_limit, edition),
    )
    return farther_out.rule(levels_clause, others), unused_results.rule(levels_clause, nearest)


def effects(edition: Edition, source: Source) -> frozenset[str]:
    if source.band.low_mhz > edition.nerve_levels.range.high_mhz:
        return _HEATING
    return _NERVE if source.band.high_mhz < edition.heating_levels.range.low_mhz else _BOTH


def local_density_limit(edition: Edition, exposure: Exposure) -> Lowest | None:
    table, band = edition.local_density, exposure.source.band
    return table.lowest(exposure.population, band) if band.high_mhz <= table.range.high_mhz else None


def field_limits(edition: Edition, against: frozenset[str], exposure: Exposure) -> FieldLimits | str:
    """The lowest E and H levels in the band, among those for the effects in `against`."""
    band, tier = exposure.source.band, exposure.population
    above_10mhz = edition.levels.by_population[tier]
    domain = Band(edition.nerve_levels.range.low_mhz, above_10mhz.range.high_mhz)
    if not domains.within(band, domain):
        return domains.outside(domain)
    if not against & effects(edition, exposure.source):
        return "the band has no level for that effect"
    too_near = (
        exposure.portable and HEATING in against and band.high_mhz > edition.nerve_levels.range.high_mhz
    )
    if too_near or exposure.category == "implant":
        return "above 10 MHz, or implanted, a portable source is not judged by its fields"
    columns = [(edition.nerve_levels, f"{tier}_")] if NERVE in against else []
    if HEATING in against:
        columns += [(edition.heating_levels, f"{tier}_"), (above_10mhz, "")]
    e, h = (
        evaluated.lowest(table.lowest(prefix + field, band) for table, prefix in columns) for field in "eh"
    )
    return FieldLimits(e, h)


def any_field_limits(edition: Edition, exposure: Exposure) -> FieldLimits | str:
    return field_limits(edition, _BOTH, exposure)


def nerve_stimulation(edition: Edition, exposure: Exposure) -> Comparison | str:
    if NERVE not in effects(edition, exposure.source):
        return "it is for sources up to 10 MHz"
    return evaluated.field_test(partial(field_limits, edition, _NERVE), power=1)(exposure)


def heating_only(edition: Edition, exposure: Exposure, checks: Checks) -> Checks:
    """With measured fields as they go into a heating sum, where nerve stimulation has no place."""
    field = checks["evaluated-field"]
    if field.comparison is None:
        return checks
    rule = replace(field.rule, test=evaluated.field_test(partial(field_limits, edition, _HEATING), power=2))
    return checks | {rule.name: rule.apply(exposure)}
