"""RSS-102 Issues 6 and 5 as rule sets."""

from functools import partial

from rfreport.exposure.engine.rule_set import Allowance, RuleSet
from rfreport.exposure.methods import terms
from rfreport.limits.data_file import Tables
from rfreport.regulators.ised import (
    coil_exemption,
    eirp_exemption,
    evaluations,
    one_milliwatt,
    sar_exemption,
    total_exposure,
)
from rfreport.regulators.ised.edition import NAME, Edition, edition_from

ISSUE_5 = "ised-5"


def rule_sets(tables: Tables) -> tuple[RuleSet, ...]:
    six = edition_from(tables, 6, sar_table="ised-6-table-11", coil="ised-6-coil")
    five = edition_from(tables, 5, sar_table="ised-5-table-1", coil=None)
    superseded = (
        "ISED has accepted only RSS-102 Issue 6 since 2024-12-15. Issue 5 serves to reproduce old reports."
    )
    return (
        _rule_set(six, date="December 2023", levels="5.3"),
        _rule_set(five, date="March 2015, Amendment 1", levels="4", superseded=superseded),
    )


def _rule_set(edition: Edition, *, date: str, levels: str, superseded: str = "") -> RuleSet:
    title = f"RSS-102 Issue {edition.number}"
    clause, heating_only = f"{title}, {levels}", partial(evaluations.heating_only, edition)
    routes = (
        sar_exemption.rule(edition),
        one_milliwatt.rule(edition),
        eirp_exemption.rule(edition),
        coil_exemption.rule(edition),
        *evaluations.rules(edition, clause),
    )
    return RuleSet(
        name=f"ised-{edition.number}",
        market="ised",
        regulator=NAME,
        edition=title,
        standards=(f"{title} ({date})",),
        rules=(*routes, *evaluations.guards(edition, clause, routes)),
        sums=(
            total_exposure.sar_sum(edition),
            eirp_exemption.sum_rule(edition),
            terms.density_sum(clause, heating_only),
            total_exposure.nerve_sum(edition),
            terms.known_sum(clause, heating_only),
        ),
        density_limits=edition.levels,
        last_separations_cm=(edition.coil["farthest"].value / 10,) if edition.coil else (),
        effects=partial(evaluations.effects, edition),
        allowances=(
            Allowance("ised_distance", "interpolate", "the table is interpolated between distances"),
        ),
        superseded=superseded,
    )
