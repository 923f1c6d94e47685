"""What must be said beside a verdict, so that it reads no stronger than its calculation."""

from collections.abc import Iterator

from rfreport.assessment.assess import Assessment
from rfreport.errors import some
from rfreport.exposure.judging.estimates import estimate_text, overshoots, unanswered
from rfreport.exposure.judging.evidence import judge_conditions
from rfreport.exposure.judging.result import Result, cited_by
from rfreport.limits.verdict import Verdict, worst
from rfreport.regulators.registry import RULE_SETS
from rfreport.report import wording


def verdict_text(results: list[Result]) -> str:
    """A device is not called compliant as a whole while an estimate for an exempt source is over a limit."""
    verdict = worst(result.verdict for result in results)
    if verdict is Verdict.COMPLIANT and any(map(unanswered, results)):
        return "Passes, partly by exemption"
    return results[0].rule_set.terms.exempt if verdict is Verdict.EXEMPT else wording.VERDICTS[verdict]


def about_estimates(result: Result) -> Iterator[str]:
    found = sorted(overshoots(result), key=lambda each: -each.ratio)
    if standing := some(estimate_text(each) for each in found if not each.answered_by):
        yield (
            f"An estimate is over its limit: {standing}. An exemption waives the evaluation and not the "
            "limit, so this report does not show that the limit is met there."
        )
    answered = (
        f"{estimate_text(each)}, by the {each.answered_by[0].lower()}{each.answered_by[1:]}"
        for each in found
        if each.answered_by
    )
    if names := some(answered):
        yield f"A prediction over its limit is set aside by better evidence: {names}."


def by_adopted_values(assessment: Assessment, results: list[Result]) -> str:
    """The clause to add to a sentence that rests on the lab's own rule values; empty if it does not."""
    tables = assessment.rulebook.tables
    phrase = ", by rule values that the laboratory has adopted as its own"
    if clauses := some(tables[cell.table_id].clause for cell in cited_by(results) if cell.adopted):
        return f"{phrase} ({clauses})"
    return phrase if any(_differs_by_our_values(assessment, result) for result in results) else ""


def _differs_by_our_values(assessment: Assessment, argued: Result) -> bool:
    """Whether the built-in rule values would give another verdict than the lab's own.

    The cited cells cannot tell: no check cites a value that only decides whether a route applies.
    """
    ours = RULE_SETS[argued.rule_set.name]
    if ours is argued.rule_set:
        return False
    whole = assessment.results[assessment.argued.index(argued)]
    again = judge_conditions(ours, assessment.declaration, assessment.sources)
    return any(each.condition is whole.condition and each.verdict is not whole.verdict for each in again)
