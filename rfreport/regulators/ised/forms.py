"""The cover sheet and declaration that go with an RSS-102 technical brief."""

from rfreport.errors import some
from rfreport.exposure.judging.estimates import estimate_text, unanswered
from rfreport.exposure.judging.result import Result
from rfreport.exposure.methods import evaluated
from rfreport.limits.verdict import Verdict, worst
from rfreport.notation import length, share
from rfreport.regulators.ised.rss102 import ISSUE_5
from rfreport.regulators.regulator import Filing, Forms
from rfreport.values.shares import Share


def filled_in(filing: Filing) -> Forms:
    paperwork, results = filing.paperwork, filing.results
    device, verdict = paperwork.device, worst(result.verdict for result in results)
    exempt, over = verdict is Verdict.EXEMPT, _estimates_over(filing)
    title = "Declaration" if over else "Declaration of compliance"
    # The annex letters are Issue 5's. Those of Issue 6 are not known.
    letters = [
        f" (RSS-102 Annex {letter})" if results[0].rule_set.name == ISSUE_5 else ""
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
    return Forms(
        cover_sheet_title=f"Technical brief cover sheet{letters[0]}",
        identity={label: str(value or "N/V") for label, value in identity.items()},
        word_columns=("Assessment", "Worst case", "Limits", "Method"),
        figure_columns=("Duty cycle", "Distance", "Value", "Limit"),
        rows=list(map(_evaluations, results)),
        note="N/V: not available. The assessments listed are those that the report rests on.",
        declaration_title=f"{'Declaration of exemption' if exempt else title}{letters[1]}",
        declaration=_declaration(filing, over, exempt=exempt) if verdict.passes else "",
    )


def _evaluations(result: Result) -> list[tuple[str | None, ...]]:
    limits = "Uncontrolled" if result.condition.population == "general" else "Controlled"
    rows: list[tuple[str | None, ...]] = []
    for rule in result.rule_set.rules:
        deciding = [(own, check) for own in result.sources for check in own.deciding if check.rule is rule]
        if deciding:
            own, check = max(deciding, key=lambda pair: pair[1].ratio)
            title = f"{rule.title} (limb)" if own.exposure.extremity and "sar" in rule.name else rule.title
            from_elsewhere = rule.reads & evaluated.KEYS and own.exposure.evaluated
            method = f"From {from_elsewhere.reference}" if from_elsewhere else "Calculated"
            figures = (f"{each} {check.unit}".strip() for each in check.shown)
            rows.append(
                (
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
        rows.append((total.rule.title, group.name, limits, "Calculated", None, None, share(total.ratio), "1"))
    return rows


def _estimates_over(filing: Filing) -> str:
    """Below 10 MHz RSS-102 has no estimate, but another regulator's may stand in the same report."""
    if own := some(estimate_text(each) for result in filing.results for each in unanswered(result)):
        return own
    exempt = {
        own.name for result in filing.results for own in result.sources if own.verdict is Verdict.EXEMPT
    }
    return some(
        f"{estimate_text(each)}, under {result.rule_set.edition}"
        for result in filing.all_results
        for each in unanswered(result)
        if each.name in exempt
    )


def _declaration(filing: Filing, over: str, *, exempt: bool) -> str:
    edition = filing.results[0].rule_set.edition
    device = f"the device named above, used as this report describes{filing.by_adopted_values},"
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
