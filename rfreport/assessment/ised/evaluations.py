"""Which reference level of RSS-102 a calculated or measured exposure meets."""

from functools import partial

from rfreport.assessment import domains, evaluated
from rfreport.assessment.check import HEATING, NERVE, Comparison
from rfreport.assessment.density import power_density as calculated_density
from rfreport.assessment.evaluated import FieldLimits
from rfreport.assessment.ised.issue import Issue
from rfreport.assessment.tables import Lowest
from rfreport.declaration.values.quantities import Band
from rfreport.sources.source import Exposure, Source

_HEATING, _NERVE, _BOTH = frozenset({HEATING}), frozenset({NERVE}), frozenset({HEATING, NERVE})


def effects(issue: Issue, source: Source) -> frozenset[str]:
    if source.band.low_mhz > issue.nerve_levels.range.high_mhz:
        return _HEATING
    return _NERVE if source.band.high_mhz < issue.heating_levels.range.low_mhz else _BOTH


def power_density(issue: Issue, exposure: Exposure) -> Comparison | str:
    if exposure.portable:
        return domains.NOT_PORTABLE
    return calculated_density(exposure, issue.levels)


def local_density_limit(issue: Issue, exposure: Exposure) -> Lowest | None:
    table, band = issue.local_density, exposure.source.band
    return table.lowest(exposure.population, band) if band.high_mhz <= table.range.high_mhz else None


def field_limits(issue: Issue, against: frozenset[str], exposure: Exposure) -> FieldLimits | str:
    """The lowest E and H levels in the band, among those for the effects in `against`."""
    band, tier = exposure.source.band, exposure.population
    above_10mhz = issue.levels.by_population[tier]
    if not domains.within(band, domain := Band(issue.nerve_levels.range.low_mhz, above_10mhz.range.high_mhz)):
        return domains.outside(domain)
    if not against & effects(issue, exposure.source):
        return "the band has no level for that effect"
    too_near = exposure.portable and HEATING in against and band.high_mhz > issue.nerve_levels.range.high_mhz
    if too_near or exposure.category == "implant":
        return "above 10 MHz, or implanted, a portable source is not judged by its fields"
    columns = [(issue.nerve_levels, f"{tier}_")] if NERVE in against else []
    columns += [(issue.heating_levels, f"{tier}_"), (above_10mhz, "")] if HEATING in against else []
    e, h = (
        evaluated.lowest(table.lowest(prefix + field, band) for table, prefix in columns) for field in "eh"
    )
    return FieldLimits(e, h)


def any_field_limits(issue: Issue, exposure: Exposure) -> FieldLimits | str:
    return field_limits(issue, _BOTH, exposure)


def nerve_stimulation(issue: Issue, exposure: Exposure) -> Comparison | str:
    if NERVE not in effects(issue, exposure.source):
        return "it is for sources up to 10 MHz"
    return evaluated.compare_fields(exposure, partial(field_limits, issue, _NERVE), power=1)


def field_heating(issue: Issue, exposure: Exposure) -> Comparison | str:
    """The part of a measured field that goes into a heating sum, where nerve stimulation has no place."""
    return evaluated.compare_fields(exposure, partial(field_limits, issue, _HEATING), power=2)
