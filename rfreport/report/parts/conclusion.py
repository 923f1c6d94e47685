"""The conclusion, written from the verdicts, and the cautions that go with it."""

from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.assessment.rule_data_notices import UNCONFIRMED
from rfreport.doubts import Doubt
from rfreport.errors import listed, quoted, some
from rfreport.exposure.engine.check import EXEMPTION, GUARD
from rfreport.exposure.judging.estimates import unanswered
from rfreport.exposure.judging.population_notices import about_population
from rfreport.exposure.judging.result import Result
from rfreport.exposure.methods import evaluated
from rfreport.limits.verdict import Verdict
from rfreport.notation import length
from rfreport.report import wording
from rfreport.report.parts.qualifications import about_estimates, by_adopted_values, verdict_text
from rfreport.sources.source import source_name

# The other warnings are about the input files, and have no place in a public exhibit.
_PRINTED_WARNINGS = (
    "superseded-rules",
    "mixed-procedures",
    "near-field",
    "radiated-limit",
    "unused-evidence",
    "shared-result",
    "derived-power",
    "gain-unknown",
    "averaging-time",
    "sends-alone",
    "charger-inquiry",
    "horn-near-field",
    "general-population",
)


class Conclusion(NamedTuple):
    scope: str
    verdict: str
    passes: bool
    text: str
    remedies: list[str]


def findings(assessment: Assessment) -> list[Conclusion]:
    return [
        Conclusion(
            wording.scope(each),
            verdict_text([each]),
            each.verdict.passes,
            _text(assessment, each),
            assessment.remedies(whole),
        )
        for each, whole in zip(assessment.argued, assessment.results, strict=True)
    ]


def _text(assessment: Assessment, result: Result) -> str:
    if not result.sources:
        return "No transmitter is for this market."
    sentences = [
        f"{_where(result)}{by_adopted_values(assessment, [result])}, {_finding(result)}",
        *(notice.message for notice in about_population([result])),
    ]
    if result.verdict.passes:
        sentences += about_estimates(result)
    return " ".join(sentences)


def _where(result: Result) -> str:
    distances = sorted({own.exposure.distance_cm for own in result.sources})
    where = (
        f"At {length(distances[0])}"
        if len(distances) == 1
        else f"At the declared separations ({listed(map(length, distances))})"
    )
    has_extremity = any(own.exposure.extremity for own in result.sources)
    return f"{where}, with only an extremity within 20 cm" if has_extremity else where


def _finding(result: Result) -> str:
    exempt, _, open_items, exceeding = (
        some(item.name for item in result.items if item.verdict is verdict) for verdict in Verdict
    )
    terms = result.rule_set.terms
    if result.verdict is Verdict.EXEMPT:
        return f"the device is {terms.is_exempt}{_together(result)}."
    if result.verdict is Verdict.COMPLIANT and unanswered(result):
        also = f" Exempt from routine RF exposure evaluation: {exempt}." if exempt else ""
        return f"the device passes{_together(result)}, partly by exemption.{also}"
    if result.verdict is Verdict.COMPLIANT:
        also = f" This rests on {terms.exemption} for: {exempt}." if exempt else ""
        return f"the device complies with the {_limits(result)}{_together(result)}.{also}"
    if result.verdict is Verdict.EVALUATION_REQUIRED:
        return (
            f"{_why_no_pass(result)} for: {open_items}. "
            "This is not a finding that a limit is exceeded; compliance has yet to be shown."
        )
    also = f" An evaluation is still required for: {open_items}." if open_items else ""
    return f"the {_limits(result)} are exceeded by: {exceeding}.{also}"


def _limits(result: Result) -> str:
    populations = sorted({own.exposure.population for own in result.sources})
    names = listed(map(result.rule_set.terms.population, populations), "or")
    return f"{names} limits" if len(populations) == 1 else f"{names} limits, whichever apply"


def _together(result: Result) -> str:
    if not result.groups:
        return ""
    if any(len(group.transmitters) == len(result.by_transmitter) for group in result.groups):
        return ", with its transmitters alone and together"
    return ", with its transmitters alone and in the declared groups"


def _why_no_pass(result: Result) -> str:
    if all(item.is_in_doubt for item in result.items if not item.verdict.passes):
        return "a figure of the input that is in doubt could take the pass away"
    is_guarded = any(basis.weight is GUARD for item in result.items for basis in item.bases)
    open_sources = [own for own in result.sources if not own.verdict.passes]
    is_partly_exempt = any(c.weight is EXEMPTION and c.shows for own in open_sources for c in own.bases)
    in_open_groups = {
        name for group in result.groups if not group.verdict.passes for name in group.transmitters
    }
    is_evaluated = any(
        evaluated.is_used(own.checks)
        for own in result.sources
        if not own.verdict.passes or own.source.transmitter in in_open_groups
    )
    is_in_doubt = any(item.is_in_doubt for item in result.items)
    if is_guarded or is_partly_exempt or is_evaluated or is_in_doubt:
        return "what is known does not support a pass"
    return "no exemption is met and no evaluation is at hand"


def _doubted(doubt: Doubt) -> str:
    sets = dict.fromkeys(f"the readings {quoted(name)}" for _, name, _ in doubt.reading_stakes_db)
    return some([*(source_name(*each) for each in doubt.stakes_db), *sets])


def cautions(assessment: Assessment) -> list[str]:
    # A doubt's message names input files, so the report prints only the sources concerned and the stake.
    found = [
        f"A figure of the input is in doubt for {_doubted(doubt)}. {doubt.stake}"
        for doubt in assessment.declaration.doubts
    ]
    found += [
        notice.message.partition("\n")[0]
        for notice in assessment.warnings
        if notice.code in _PRINTED_WARNINGS
    ]
    if any(not each.verdict.passes for each in assessment.emissions):
        found.append("The emission tests of this device do not show compliance.")
    if any(notice.code == UNCONFIRMED for notice in assessment.warnings):
        clauses = "; ".join(assessment.unconfirmed_clauses)
        found.append(
            f"A verdict rests on rule values ({wording.RECALLED}) that the laboratory has not yet "
            f"compared with the regulator's text: {clauses}."
        )
    return found
