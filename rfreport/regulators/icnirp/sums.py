"""Sums over transmitters that send together: for heating by three routes, and for stimulation apart."""

from functools import partial

from rfreport.exposure.engine.check import EVALUATION, NERVE
from rfreport.exposure.engine.sums import Approach, Checks, SumRule, Term, greatest, ratio_of, term_of
from rfreport.exposure.methods import evaluated, terms
from rfreport.regulators.icnirp import fields, low_power, pulses
from rfreport.regulators.icnirp.scheme import Scheme
from rfreport.sources.source import Exposure


def sum_rules(scheme: Scheme) -> tuple[SumRule, ...]:
    by_levels = Approach(partial(_by_reference_levels, scheme))
    return (
        SumRule(
            name="low-power-sum",
            title="Sum of low powers",
            clause=scheme.low_power_method,
            statement="The exclusion level is for one source. As a precaution, the shares of it are added.",
            formula="Σ frac[P][P_[max]] ≤ 1",
            approaches=(ratio_of(low_power.NAME, is_heating_share=True),),
        ),
        SumRule(
            name="density-sum",
            title="Sum for heating",
            clause=scheme.method,
            statement="Each source brings its worst ratio. Fields are added as squares.",
            formula="Σ frac[S][S_[lim]] = Σ (frac[field][level])^[2] ≤ 1",
            approaches=(by_levels,),
            weight=EVALUATION,
        ),
        SumRule(
            name="sar-sum",
            title="Total exposure ratio",
            clause=scheme.method,
            statement="Each source brings its SAR, its fields or its low power, as a share of its own limit.",
            formula="Σ frac[SAR][SAR_[lim]] + Σ frac[S][S_[lim]] + Σ frac[P][P_[max]] ≤ 1",
            approaches=(Approach(partial(_by_any_route, scheme), widens=by_levels),),
            is_rare=True,
        ),
        SumRule(
            name="nerve-sum",
            title="Sum for nerve stimulation",
            clause=scheme.method,
            statement="Each source up to 10 MHz brings its field as a share of the level, not squared.",
            formula="Σ max(frac[E][E_[lim]], frac[H][H_[lim]]) ≤ 1",
            approaches=(ratio_of(fields.NERVE_NAME),),
            weight=EVALUATION,
            effect=NERVE,
        ),
        terms.known_sum(scheme.method, partial(fields.heating_only, scheme)),
    )


def _evaluation(scheme: Scheme, exposure: Exposure, checks: Checks) -> Term | None:
    """Pulses may coincide, so a source whose peak is nearer to its limit than its mean brings the peak."""
    mean = terms.any_evaluation_term(exposure, fields.heating_only(scheme, exposure, checks))
    peak = checks[pulses.NAME]
    return greatest((mean, term_of(peak))) if mean and peak.comparison else mean


def _by_reference_levels(scheme: Scheme, exposure: Exposure, checks: Checks) -> Term | None:
    return None if checks["evaluated-sar"].comparison else _evaluation(scheme, exposure, checks)


def _by_any_route(scheme: Scheme, exposure: Exposure, checks: Checks) -> Term | None:
    """A share of the exclusion level is a bound on the share of the SAR limit, so it may be added to one."""
    found, power = _evaluation(scheme, exposure, checks), checks[low_power.NAME]
    if found or evaluated.is_used(checks) or not power.comparison:
        return found
    return term_of(power)
