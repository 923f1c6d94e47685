"""The two editions of KDB 447498 as rule sets."""

from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.methods import terms
from rfreport.limits.data_file import Tables
from rfreport.regulators.fcc import (
    charger,
    erp_threshold,
    evaluations,
    exemption_sum,
    implant,
    one_milliwatt,
    population,
    sar_exclusion,
    sar_threshold,
    total_exposure,
)
from rfreport.regulators.fcc.data import NAME, Limits, limits_from


def rule_sets(tables: Tables) -> tuple[RuleSet, ...]:
    limits = limits_from(tables)
    return _d04(limits), _v06(limits)


def _d04(limits: Limits) -> RuleSet:
    shared = evaluations.rules(limits)
    routes = (one_milliwatt.rule(limits), sar_threshold.rule(limits), erp_threshold.rule(limits), *shared)
    return RuleSet(
        name="fcc-d04",
        market="fcc",
        regulator=NAME,
        edition="KDB 447498 D04",
        standards=("47 CFR 1.1307(b)(3), 1.1310, 2.1091 and 2.1093", "KDB 447498 D04 v01 (November 2021)"),
        rules=(*routes, charger.rule(limits), *evaluations.guards(limits, routes)),
        sums=(
            one_milliwatt.sum_rule(limits),
            exemption_sum.sum_rule(shared),
            terms.density_sum("47 CFR 1.1310(e)(1); OET Bulletin 65"),
            total_exposure.d04_sum(limits),
            charger.sum_rule(limits),
            terms.known_sum("47 CFR 1.1310"),
        ),
        density_limits=limits.mpe,
        never_occupational=population.never_occupational,
    )


def _v06(limits: Limits) -> RuleSet:
    routes = (sar_exclusion.rule(limits), implant.rule(limits), *evaluations.rules(limits))
    return RuleSet(
        name="fcc-v06",
        market="fcc",
        regulator=NAME,
        edition="KDB 447498 D01 v06",
        standards=("47 CFR 1.1310, 2.1091 and 2.1093", "KDB 447498 D01 v06 (2015)"),
        rules=(*routes, charger.rule(limits), *evaluations.guards(limits, routes)),
        sums=(
            total_exposure.v06_sum(limits),
            implant.sum_rule(limits),
            terms.density_sum("KDB 447498 D01 v06, 7.2"),
            charger.sum_rule(limits),
            terms.known_sum("47 CFR 1.1310"),
        ),
        density_limits=limits.mpe,
        last_separations_cm=(limits.exclusion["step_a_to"].value / 10,),
        never_occupational=population.never_occupational,
    )
