"""A declaration under all of its rule sets and conditions."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rfreport.assessment.rule_data_notices import about_rule_data, by_table
from rfreport.assessment.rulebook import Rulebook, rulebook_of
from rfreport.declaration.resolved import Declaration
from rfreport.emissions import judge as emission_judge
from rfreport.emissions.notices import notices as emission_notices
from rfreport.emissions.standard import Tested
from rfreport.errors import Notice
from rfreport.exposure.advice.as_json import advised
from rfreport.exposure.advice.remedies import remedies
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging import as_json
from rfreport.exposure.judging.argument import about_route, argue
from rfreport.exposure.judging.evidence import judge_conditions
from rfreport.exposure.judging.notices import notices
from rfreport.exposure.judging.result import Result, cited_by
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import Verdict, worst
from rfreport.regulators.registry import REGULATORS, STANDARDS
from rfreport.regulators.regulator import Regulator, ReportStyle
from rfreport.sources.source import Source, sources_of


@dataclass(frozen=True, eq=False)
class Assessment:
    """The results for one device. Only `verdict`, `warnings` and `to_dict` are public."""

    declaration: Declaration
    sources: tuple[Source, ...]
    results: tuple[Result, ...]
    # The same, with only the routes that the report argues.
    argued: tuple[Result, ...]
    rulebook: Rulebook
    warnings: tuple[Notice, ...]
    emissions: tuple[Tested, ...]
    # The rule values that the report rests on.
    cited: list[Cell]

    @property
    def verdict(self) -> Verdict:
        return worst([self.exposure_verdict, *(each.verdict for each in self.emissions)])

    @property
    def exposure_verdict(self) -> Verdict:
        return worst(result.verdict for result in self.results)

    @property
    def argued_verdict(self) -> Verdict:
        return worst([self.verdict, *(result.verdict for result in self.argued)])

    @cached_property
    def unconfirmed(self) -> dict[str, list[Cell]]:
        """By table, the recalled values that the report rests on and the lab has not confirmed."""
        return by_table(filter(self.rulebook.is_unconfirmed, self.cited))

    @property
    def by_rule_set(self) -> dict[RuleSet, list[Result]]:
        """As argued."""
        grouped: dict[RuleSet, list[Result]] = {}
        for result in self.argued:
            grouped.setdefault(result.rule_set, []).append(result)
        return grouped

    @property
    def regulators(self) -> list[Regulator]:
        return list(dict.fromkeys(REGULATORS[result.rule_set.regulator] for result in self.results))

    @property
    def style(self) -> ReportStyle:
        """Regulators that share a report have no style of their own."""
        return self.regulators[0].style

    @property
    def unconfirmed_clauses(self) -> list[str]:
        return list(dict.fromkeys(self.rulebook.tables[name].clause for name in self.unconfirmed))

    def remedies(self, result: Result) -> list[str]:
        return remedies(result, self.declaration, self.rulebook.rule_sets.values())

    def to_dict(self) -> dict[str, Any]:
        """What `rfreport check --json` prints."""
        return self.describe(in_full=True)

    def describe(self, *, in_full: bool) -> dict[str, Any]:
        """Without `in_full`, the figures alone: no working, headroom or remedies, which cost the most."""
        tested = [emission_judge.as_json(each, in_full=in_full) for each in self.emissions]
        return {
            "format": as_json.FORMAT,
            "model": self.declaration.model,
            "variant": self.declaration.variant,
            "verdict": self.verdict.value,
            "sources": [as_json.source(source, in_full) for source in self.sources],
            "assessments": [
                (advised(result, self.remedies(result)) if in_full else as_json.result(result, in_full=False))
                | {"argued": as_json.argument(argued)}
                for result, argued in zip(self.results, self.argued, strict=True)
            ],
            **({"emissions": tested} if tested else {}),
            "doubts": [doubt.as_json() for doubt in self.declaration.doubts],
            "warnings": [{"code": notice.code, "message": notice.message} for notice in self.warnings],
        }


def assess(declaration: Declaration) -> Assessment:
    """Apply each of the declaration's rule sets in each of its exposure conditions."""
    sources, book = sources_of(declaration.radios), rulebook_of(declaration.paperwork.lab.confirmed)
    results = tuple(
        each
        for name in declaration.rules
        for each in judge_conditions(book.rule_sets[name], declaration, sources)
    )
    route = declaration.paperwork.report.route
    argued = tuple(argue(result, route) for result in results)
    tested = emission_judge.judge(declaration, sources, STANDARDS, book.tables)
    cited = [*cited_by(argued), *(cell for each in tested for cell in each.cited)]
    warnings = (
        *(doubt.notice for doubt in declaration.doubts),
        *declaration.notices,
        *notices(declaration, sources, results),
        *about_route(argued, route),
        *(emission_notices(tested) if tested else ()),
        *about_rule_data(declaration, cited, book),
    )
    return Assessment(declaration, sources, results, argued, book, warnings, tested, cited)
