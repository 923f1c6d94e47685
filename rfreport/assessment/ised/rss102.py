"""RSS-102 Issues 6 and 5 as rule sets, with their sums."""

from dataclasses import replace
from functools import partial

from rfreport.assessment import evaluated, sums
from rfreport.assessment.check import NERVE, PASS, Rule
from rfreport.assessment.ised import evaluations, exemptions
from rfreport.assessment.ised.issue import Issue, read_issue
from rfreport.assessment.rule_set import Regulator, RuleSet
from rfreport.assessment.sums import Checks, Reading, SumRule, Term
from rfreport.assessment.tables import Cell
from rfreport.sources.source import Exposure

ISED = Regulator("ISED", "ic", "IC")


def _heating_only(issue: Issue, exposure: Exposure, checks: Checks) -> Checks:
    field = checks["evaluated-field"]
    if field.comparison is None:
        return checks
    rule = replace(field.rule, test=partial(evaluations.field_heating, issue))
    return checks | {rule.name: rule.apply(exposure)}


def _total_exposure_term(issue: Issue, exposure: Exposure, checks: Checks) -> Term | None:
    """An exempt source still counts, by an estimate in proportion to its exemption limit."""
    if reported := sums.any_evaluation_term(exposure, _heating_only(issue, exposure, checks)):
        return reported
    estimates = (
        (checks["sar-threshold"], issue.total_exposure["estimate"], "Estimated SAR"),
        (checks["one-milliwatt"], issue.one_milliwatt["ratio"], "Estimated density"),
    )
    for check, factor, basis in estimates:
        if check.outcome == PASS:
            return _scaled(sums.term_of(check, exposure), factor, basis)
    return None


def _scaled(term: Term, factor: Cell, basis: str) -> Term:
    return term._replace(
        ratio=factor.value * term.ratio,
        basis=basis,
        cited=(*term.cited, factor),
        formula=lambda: f"{factor.text} × {term.formula()}",
    )


def _own_ratio(name: str) -> Reading:
    return Reading(
        lambda exposure, checks: sums.term_of(checks[name], exposure) if checks[name].comparison else None
    )


def _exemptions(issue: Issue) -> tuple[Rule, ...]:
    greater = "the greater of its time-averaged conducted power and EIRP"
    return (
        Rule(
            name="sar-threshold",
            title="SAR exemption",
            clause=issue.sar_exemption.clause,
            is_evaluation=False,
            symbol="max(P, EIRP)",
            unit="mW",
            statement=f"A portable source is exempt if {greater} is within the table's limit, "
            "interpolated in frequency.",
            test=partial(exemptions.sar_threshold, issue),
        ),
        Rule(
            name="one-milliwatt",
            title="1 mW exemption",
            clause=issue.one_milliwatt.clause,
            is_evaluation=False,
            symbol="max(P, EIRP)",
            unit="mW",
            statement=f"A portable source wholly within 6 to 30 GHz is exempt if {greater} is at most "
            f"{issue.one_milliwatt['power'].text} mW.",
            test=partial(exemptions.one_milliwatt, issue),
        ),
        Rule(
            name="eirp-threshold",
            title="EIRP exemption",
            clause=issue.eirp_thresholds.clause,
            is_evaluation=False,
            symbol="EIRP",
            unit="mW",
            statement="A mobile or fixed source is exempt if its time-averaged EIRP is within the limit "
            "for its frequency.",
            test=partial(exemptions.eirp_threshold, issue),
        ),
        Rule(
            name="coil-exemption",
            title="Coil exemption",
            clause=issue.coil.clause if issue.coil else f"RSS-102 Issue {issue.number}",
            is_evaluation=False,
            symbol="n I",
            unit="A",
            statement="A small coil needs no evaluation of nerve stimulation if its ampere-turns are "
            "within the limit for its separation. This says nothing of heating.",
            test=partial(exemptions.coil_exemption, issue),
            effect=NERVE,
        ),
    )


def _evaluations(issue: Issue, levels_clause: str) -> tuple[Rule, ...]:
    from_elsewhere = (
        evaluated.sar_rule(issue.sar_limits.clause, issue.sar_limits),
        evaluated.density_rule(levels_clause, issue.levels, partial(evaluations.local_density_limit, issue)),
        evaluated.field_rule(levels_clause, partial(evaluations.any_field_limits, issue)),
    )
    calculate = partial(evaluations.power_density, issue)
    nerve = Rule(
        name="nerve-stimulation",
        title="Nerve stimulation",
        clause=issue.nerve_levels.clause,
        is_evaluation=True,
        symbol="Field ratio",
        unit="",
        statement="Up to 10 MHz, the highest instantaneous E and H must also each be within their nerve "
        "stimulation level.",
        test=partial(evaluations.nerve_stimulation, issue),
        effect=NERVE,
    )
    return (
        evaluated.calculated_rule(levels_clause, issue.levels, calculate, from_elsewhere),
        *from_elsewhere,
        nerve,
    )


def _sums(issue: Issue, levels_clause: str) -> tuple[SumRule, ...]:
    return (
        SumRule(
            name="sar-sum",
            title="Total exposure ratio",
            clause=issue.total_exposure.clause,
            statement=sums.TOTAL_EXPOSURE_STATEMENT,
            formula=sums.TOTAL_EXPOSURE_FORMULA,
            readings=(Reading(partial(_total_exposure_term, issue), needs_sar_member=True),),
            cited=lambda _: (issue.total_exposure["total"],),
        ),
        SumRule(
            name="exemption-sum",
            title="Sum of exemption ratios",
            clause=issue.eirp_thresholds.clause,
            statement="The clause sets limits for single sources. As a precaution, "
            "their shares of those limits are added.",
            formula="Σ frac[EIRP][EIRP_[th]] ≤ 1",
            readings=(_own_ratio("eirp-threshold"),),
        ),
        sums.density_sum(
            levels_clause,
            lambda exposure, checks: sums.density_term(exposure, _heating_only(issue, exposure, checks)),
        ),
        SumRule(
            name="nerve-sum",
            title="Sum for nerve stimulation",
            clause=issue.nerve_levels.clause,
            statement="Each source up to 10 MHz brings its field as a share of the nerve stimulation "
            "level, not squared.",
            formula="Σ max(frac[E][E_[lim]], frac[H][H_[lim]]) ≤ 1",
            readings=(_own_ratio("nerve-stimulation"),),
            is_evaluation=True,
            cited=lambda _: (issue.total_exposure["total"],),
            effect=NERVE,
        ),
    )


def _rule_set(issue: Issue, date: str, levels_clause: str, superseded: str = "") -> RuleSet:
    edition = f"RSS-102 Issue {issue.number}"
    coil_edges = [issue.coil[end].value / 10 for end in ("nearest", "farthest")] if issue.coil else []
    return RuleSet(
        name=f"ised-{issue.number}",
        regulator=ISED,
        edition=edition,
        standards=(f"{edition} ({date})",),
        rules=(*_exemptions(issue), *_evaluations(issue, f"{edition}, {levels_clause}")),
        sums=_sums(issue, f"{edition}, {levels_clause}"),
        density_limits=issue.levels,
        distance_edges_cm=lambda source: coil_edges if source.declared.coil else (),
        effects=partial(evaluations.effects, issue),
        superseded=superseded,
    )


ISSUE_6 = _rule_set(read_issue(6, "ised-6-table-11", "ised-6-coil"), "December 2023", "5.3")
ISSUE_5 = _rule_set(
    read_issue(5, "ised-5-table-1", None),
    "March 2015, Amendment 1",
    "4",
    "ISED has accepted only RSS-102 Issue 6 since 2024-12-15. Issue 5 serves to reproduce old reports.",
)
