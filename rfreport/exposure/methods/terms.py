"""What an evaluated source brings to a sum, and the sum of those shares."""

from collections.abc import Callable, Sequence

from rfreport.exposure.engine.check import ESTIMATE, EVALUATION, GUARD, Check
from rfreport.exposure.engine.sums import Approach, Checks, SumRule, Term, greatest, term_of
from rfreport.exposure.methods import calculated, domains, evaluated, farther_out, unused_results
from rfreport.limits.verdict import Verdict
from rfreport.notation import length
from rfreport.sources.source import Exposure

TOTAL_EXPOSURE_STATEMENT = (
    "Each source brings its reported or estimated SAR, or its power density, as a share of its own limit."
)
TOTAL_EXPOSURE_FORMULA = "Σ frac[SAR][SAR_[lim]] + Σ frac[S][S_[lim]] ≤ 1"


def evaluation_term(exposure: Exposure, checks: Checks, names: Sequence[str]) -> Term | None:
    """The highest of the named evaluations, or else the best estimate.

    A band across 6 GHz has both a SAR and a density. They are of one transmission, so they are not added.
    """
    firm = [term_of(checks[name]) for name in names if name in checks and checks[name].weight is EVALUATION]
    estimates = (
        term_of(checks[name]) for name in names if name in checks and checks[name].weight is ESTIMATE
    )
    return greatest(firm) or min(estimates, key=lambda term: term.ratio, default=None)


def any_evaluation_term(exposure: Exposure, checks: Checks) -> Term | None:
    return evaluation_term(exposure, checks, (*evaluated.NAMES, *calculated.NAMES))


def density_term(exposure: Exposure, checks: Checks) -> Term | None:
    if domains.straddles_sar_range(exposure):
        return None
    return evaluation_term(exposure, checks, ("evaluated-density", "evaluated-field", *calculated.NAMES))


def guard_term(check: Check) -> Term | None:
    if check.comparison is None:
        return None
    basis = check.comparison.remark.rstrip(".") if check.rule.name == farther_out.NAME else "Unused result"
    return term_of(check)._replace(basis=basis)


def _loop_term(exposure: Exposure, checks: Checks) -> Term | None:
    """A loop's greatest estimate as a mobile source. None if it is exempt as a mobile source."""
    routes = farther_out.as_a_mobile_loop(exposure, checks)
    if any(check.shows is Verdict.EXEMPT for check in routes):
        return None
    return greatest(
        term_of(check)._replace(basis=f"{check.rule.title} at {length(check.distance_cm)}")
        for check in routes
        if check.weight is ESTIMATE
    )


def _as_they_are(_: Exposure, checks: Checks) -> Checks:
    return checks


def density_sum(clause: str, heating_only: Callable[[Exposure, Checks], Checks] = _as_they_are) -> SumRule:
    return SumRule(
        name="density-sum",
        title="Sum of exposure ratios",
        clause=clause,
        statement="Each source brings its power density, or its squared field, as a share of its own limit.",
        formula="Σ frac[S][S_[lim]] ≤ 1",
        approaches=(
            Approach(lambda exposure, checks: density_term(exposure, heating_only(exposure, checks))),
        ),
        weight=EVALUATION,
    )


def known_sum(clause: str, heating_only: Callable[[Exposure, Checks], Checks] = _as_they_are) -> SumRule:
    """Adds known exposures even of exempt sources: an exemption waives the evaluation, never the limit."""

    def here_or_farther_out(exposure: Exposure, checks: Checks) -> Term | None:
        here = any_evaluation_term(exposure, heating_only(exposure, checks))
        firm = here if here and here.check.weight is EVALUATION else None
        return greatest((firm, guard_term(checks[farther_out.NAME]), _loop_term(exposure, checks)))

    def declared_results(exposure: Exposure, checks: Checks) -> Term | None:
        used = evaluation_term(exposure, heating_only(exposure, checks), evaluated.NAMES)
        return greatest((used, guard_term(checks[unused_results.NAME])))

    return SumRule(
        name="known-sum",
        title="Sum of what is known",
        clause=clause,
        statement="Reported results and calculated densities are always added, whichever route each source "
        "takes. If they total more than the limit, the group has no pass.",
        formula=TOTAL_EXPOSURE_FORMULA,
        approaches=(Approach(here_or_farther_out), Approach(declared_results)),
        weight=GUARD,
        is_rare=True,
    )
