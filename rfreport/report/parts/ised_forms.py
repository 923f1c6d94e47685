"""The cover sheet and declaration that go with an RSS-102 technical brief."""

from dataclasses import dataclass

from rfreport.assessment.assess import Assessment
from rfreport.assessment.engine.check import Verdict
from rfreport.assessment.engine.rule_set import RuleSet
from rfreport.assessment.ised.rss102 import ISED, ISSUE_5
from rfreport.assessment.judging.estimates import unanswered
from rfreport.assessment.judging.result import Result
from rfreport.assessment.judging.verdicts import worst
from rfreport.assessment.methods import evaluated
from rfreport.errors import some
from rfreport.notation import length, share
from rfreport.report import wording
from rfreport.report.parts.qualifications import by_adopted_values, estimate_text
from rfreport.report.tabulate import TEXT, Column, Row, Table, row, table
from rfreport.report.wording import Fact
from rfreport.values.shares import Share


@dataclass(frozen=True)
class IsedForms:
    name: str
    edition: str
    cover_sheet_title: str
    identity: list[Fact]
    evaluations: Table | None
    declaration_title: str
    # Empty where the device does not pass, since nobody could sign it.
    declaration: str


def ised_forms(assessment: Assessment) -> list[IsedForms]:
    return [
        _forms(assessment, rules, results)
        for rules, results in assessment.by_rule_set.items()
        if rules.regulator == ISED
    ]


def _forms(assessment: Assessment, rules: RuleSet, results: list[Result]) -> IsedForms:
    paperwork = assessment.declaration.paperwork
    device, verdict = paperwork.device, worst(result.verdict for result in results)
    exempt, over = verdict is Verdict.EXEMPT, _estimates_over(assessment, results)
    title = "Declaration" if over else "Declaration of compliance"
    # The annex letters are Issue 5's. Those of Issue 6 are not known.
    letters = [
        f" (RSS-102 Annex {letter})" if rules.name == ISSUE_5 else ""
        for letter in ("A", "C" if exempt else "B")
    ]
    identity = {
        "Company number": device.ic and device.ic.partition("-")[0],
        "IC number": device.ic,
        "Model": device.model,
        "PMN": device.pmn,
        "HVIN": ", ".join(device.hvin),
        "FVIN": ", ".join(device.fvin),
        "HMN": device.hmn,
        "Applicant": paperwork.applicant and paperwork.applicant.name,
        "Test laboratory": paperwork.lab.name,
        "Simultaneous": "Yes" if results[0].groups else "No",
    }
    columns = [Column(heading, TEXT) for heading in ("Assessment", "Worst case", "Limits", "Method")]
    columns += [Column(heading) for heading in ("Duty cycle", "Distance", "Value", "Limit")]
    rows = wording.under_conditions(((result, _evaluations(result)) for result in results), len(results) > 1)
    return IsedForms(
        name=rules.name,
        edition=rules.edition,
        cover_sheet_title=f"Technical brief cover sheet{letters[0]}",
        identity=[Fact(label, str(value or "N/V")) for label, value in identity.items()],
        evaluations=table(
            columns,
            rows,
            notes=["N/V: not available. The assessments listed are those that the report rests on."],
        )
        if rows
        else None,
        declaration_title=f"{'Declaration of exemption' if exempt else title}{letters[1]}",
        declaration=_declaration(assessment, results, over, exempt=exempt) if verdict.passes else "",
    )


def _evaluations(result: Result) -> list[Row]:
    limits = "Uncontrolled" if result.condition.population == "general" else "Controlled"
    rows = []
    for rule in result.rule_set.rules:
        deciding = [(own, check) for own in result.sources for check in own.deciding if check.rule is rule]
        if deciding:
            own, check = max(deciding, key=lambda pair: pair[1].ratio)
            title = f"{rule.title} (limb)" if own.exposure.extremity and "sar" in rule.name else rule.title
            from_elsewhere = rule.reads & evaluated.KEYS and own.exposure.evaluated
            method = f"From {from_elsewhere.reference}" if from_elsewhere else "Calculated"
            figures = (f"{each} {check.unit}".strip() for each in check.shown)
            rows.append(
                row(
                    title,
                    own.name,
                    limits,
                    method,
                    str(Share(own.source.duty)),
                    length(check.distance_cm),
                    *figures,
                )
            )
    if sums := [(each, each.tightest) for each in result.groups if each.tightest]:
        group, total = max(sums, key=lambda pair: pair[1].ratio)
        rows.append(
            row(total.rule.title, group.name, limits, "Calculated", None, None, share(total.ratio), "1")
        )
    return rows


def _estimates_over(assessment: Assessment, results: list[Result]) -> str:
    """Below 10 MHz RSS-102 has no estimate, but another regulator's may stand in the same report."""
    if own := some(estimate_text(each) for result in results for each in unanswered(result)):
        return own
    exempt = {own.name for result in results for own in result.sources if own.verdict is Verdict.EXEMPT}
    return some(
        f"{estimate_text(each)}, under {result.rule_set.edition}"
        for result in assessment.argued
        for each in unanswered(result)
        if each.name in exempt
    )


def _declaration(assessment: Assessment, results: list[Result], over: str, *, exempt: bool) -> str:
    edition = results[0].rule_set.edition
    device = f"the device named above, used as this report describes{by_adopted_values(assessment, results)},"
    if exempt:
        within = "" if over else " that it keeps within the exposure limits of that standard,"
        text = (
            f"I declare that {device} qualifies under {edition} for exemption from routine evaluation,"
            f"{within} and that this report is the technical brief which shows how its power was obtained."
        )
    else:
        outcome = (
            "passes that standard partly by exemption"
            if over
            else "meets the exposure limits of that standard"
        )
        text = (
            "I declare that this cover sheet and the report that it belongs to are correct, that I "
            f"carried out or supervised the assessment in it by the methods of {edition}, and that "
            f"{device} {outcome}."
        )
    if over:
        return f"{text} I do not declare that the limits are met where an estimate is over them: {over}."
    return text
