"""The sum of fractional contributions: 47 CFR 1.1307(b)(3)(ii)(B)."""

from collections.abc import Sequence
from functools import partial

from rfreport.exposure.engine.check import Rule
from rfreport.exposure.engine.sums import Approach, Checks, SumRule, Term, term_of
from rfreport.exposure.methods import calculated, evaluated, terms
from rfreport.sources.source import Exposure


def sum_rule(evaluations: Sequence[Rule]) -> SumRule:
    fraction = partial(_fraction, evaluations)
    return SumRule(
        name="exemption-sum",
        title="Sum of fractional contributions",
        clause="47 CFR 1.1307(b)(3)(ii)(B)",
        statement="Each source brings its share of an exemption threshold, or its evaluated share of the "
        "general-population limit.",
        formula="Σ frac[max(P, ERP)][P_[th]] + Σ frac[ERP][ERP_[th]] + Σ frac[evaluated][limit] ≤ 1",
        approaches=(
            Approach(fraction),
            # The rule lets any evaluated source bring its result. A calculated density is needed
            # only beside a portable source; otherwise the density sum says the same.
            Approach(partial(fraction, also=evaluated.NAMES)),
            Approach(partial(fraction, also=(*evaluated.NAMES, *calculated.NAMES)), needs_sar_member=True),
        ),
    )


def _fraction(
    evaluations: Sequence[Rule], exposure: Exposure, checks: Checks, also: Sequence[str] = ()
) -> Term | None:
    """The smaller threshold ratio; an evaluation where there is none, or where `also` offers a smaller."""
    if exposure.category == "implant":
        return None
    found = [term_of(checks[name]) for name in ("sar-threshold", "erp-threshold") if checks[name].comparison]
    if not found:
        return terms.any_evaluation_term(exposure, _for_the_public(evaluations, exposure, checks))
    if also:
        public = _for_the_public(evaluations, exposure, checks)
        if term := terms.evaluation_term(exposure, public, also):
            found.append(term)
    return min(found, key=lambda term: term.ratio)


def _for_the_public(evaluations: Sequence[Rule], exposure: Exposure, checks: Checks) -> Checks:
    """The evaluated terms take the general-population limit, whoever is exposed."""
    if exposure.population == "general":
        return checks
    public = exposure._replace(population="general")
    return {rule.name: rule.apply(public) for rule in evaluations}
