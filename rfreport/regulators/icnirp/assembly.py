"""A market's rule set and its words, from its scheme."""

from collections.abc import Callable
from functools import partial

from rfreport.exposure.engine.rule_set import RuleSet, Terms
from rfreport.exposure.methods import farther_out, unused_results
from rfreport.exposure.methods.unused_results import NearestLimits
from rfreport.regulators.icnirp import bursts, far_field, fields, low_power, near_body, pulses, sums
from rfreport.regulators.icnirp.scheme import POPULATIONS, STIMULATION_TO_MHZ, Scheme, effects
from rfreport.regulators.regulator import ReportStyle
from rfreport.sources.source import Exposure

_TERMS = Terms(
    general="general public",
    occupational="occupational",
    exempt="Compliant by low power",
    is_exempt="within the low-power exclusion, and so needs no further assessment",
    exemption="the low-power exclusion",
)
_MANUAL_WORDS = {
    "general": "the general public",
    "occupational": "workers",
    "distance": "{metric}",
    "bands": "It transmits in these bands, with at most this power: {values}.",
}
_USE = "The conditions are those that the applicant declares. They must cover reasonably foreseeable use."
_UNCERTAINTY = (
    "Calculated results rest on declared maxima, and take the main beam. A measured result is used as "
    "reported. No allowance for uncertainty is added to either."
)
_APPLICANT = (
    "We state that the data marked ▲ in this report are complete and correct, and that the product as "
    "supplied does not exceed the powers, gains and duty cycles given."
)


def rule_set(
    scheme: Scheme, *, name: str, market: str, regulator: str, edition: str, standards: dict[str, str]
) -> RuleSet:
    """`standards` gives, for each, the words with which the clauses start that call for it on the cover."""
    by_levels = (near_body.density_rule(scheme), fields.measured_rule(scheme))
    from_elsewhere = (near_body.sar_rule(scheme), *by_levels)
    calculated = far_field.rule(scheme, from_elsewhere)
    for_heating = (low_power.rule(scheme), calculated, *from_elsewhere)
    routes = (*for_heating, fields.stimulation_rule(scheme))
    nearest = NearestLimits(
        scheme.restrictions,
        scheme.levels,
        fields=partial(fields.reference_limits, scheme),
        local_density=partial(near_body.local_density, scheme),
    )
    peak = pulses.rule(scheme, (calculated, *by_levels))
    return RuleSet(
        name=name,
        market=market,
        regulator=regulator,
        edition=edition,
        standards=tuple(standards),
        called_for_by=standards,
        rules=(
            *routes,
            peak,
            *bursts.rules(scheme, for_heating),
            farther_out.rule(scheme.method, routes),
            unused_results.rule(scheme.method, nearest),
        ),
        sums=sums.sum_rules(scheme),
        density_limits=scheme.levels,
        effects=effects,
        never_occupational=_without_levels_for_workers(scheme),
        boundary_cm=partial(far_field.boundary_cm, scheme),
        calculates_from_cm=far_field.reactive_to_cm,
        sar_up_to_mhz={each: scheme.sar_up_to_mhz(each) for each in POPULATIONS},
        terms=_TERMS,
        editions_differ=False,
    )


def _without_levels_for_workers(scheme: Scheme) -> Callable[[Exposure], str]:
    def why(exposure: Exposure) -> str:
        lacks = (
            "occupational" not in scheme.stimulation and exposure.source.band.low_mhz <= STIMULATION_TO_MHZ
        )
        return "No stimulation level for workers is known for this market" if lacks else ""

    return why


def report_style(purpose: str) -> ReportStyle:
    """`purpose` says what the report supports, and what it is not."""
    return ReportStyle(
        paper="a4",
        statements={"Use": _USE, "Uncertainty": _UNCERTAINTY, "Purpose": purpose},
        applicant_statement=_APPLICANT,
        manual_words=_MANUAL_WORDS,
    )
