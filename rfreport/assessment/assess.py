"""A declaration under all of its rule sets and conditions."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from rfreport.assessment.advice.as_json import advised
from rfreport.assessment.engine.check import Verdict
from rfreport.assessment.engine.limit_table import Cell
from rfreport.assessment.engine.rule_set import Regulator, RuleSet
from rfreport.assessment.judging import as_json
from rfreport.assessment.judging.argument import about_route, argue
from rfreport.assessment.judging.evidence import judge_conditions
from rfreport.assessment.judging.notices import notices
from rfreport.assessment.judging.result import Result
from rfreport.assessment.judging.rule_data_notices import about_rule_data, by_table, cited_by
from rfreport.assessment.judging.rulebook import Rulebook, rulebook_of
from rfreport.assessment.judging.verdicts import worst
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Notice
from rfreport.sources.source import Source, sources_of

if TYPE_CHECKING:
    from rfreport.emissions.findings import Tested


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
    emissions: "tuple[Tested, ...]"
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
        return list(dict.fromkeys(result.rule_set.regulator for result in self.results))

    @property
    def unconfirmed_clauses(self) -> list[str]:
        return list(dict.fromkeys(self.rulebook.tables[name].clause for name in self.unconfirmed))

    def to_dict(self) -> dict[str, Any]:
        """What `rfreport check --json` prints."""
        return self.describe(in_full=True)

    def describe(self, *, in_full: bool) -> dict[str, Any]:
        """Without `in_full`, the figures alone: no working, headroom or remedies, which cost the most."""
        return {
            "format": as_json.FORMAT,
            "model": self.declaration.model,
            "variant": self.declaration.variant,
            "verdict": self.verdict.value,
            "sources": [as_json.source(source, in_full) for source in self.sources],
            "assessments": [
                (advised(result, self.declaration) if in_full else as_json.result(result, in_full=False))
                | {"argued": as_json.argument(argued)}
                for result, argued in zip(self.results, self.argued, strict=True)
            ],
            **({"emissions": _emissions_json(self.emissions, in_full=in_full)} if self.emissions else {}),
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
    tested, doubts = _emissions(declaration, book) if declaration.emissions else ((), ())
    cited = [*cited_by(argued), *(cell for each in tested for cell in each.cited)]
    warnings = (
        *(doubt.notice for doubt in declaration.doubts),
        *declaration.notices,
        *notices(declaration, sources, results),
        *about_route(argued, route),
        *doubts,
        *about_rule_data(declaration, cited, book),
    )
    return Assessment(declaration, sources, results, argued, book, warnings, tested, cited)


# These import late, so that a declaration without emissions starts no slower.


def _emissions(declaration: Declaration, book: Rulebook) -> "tuple[tuple[Tested, ...], tuple[Notice, ...]]":
    from rfreport.emissions.doubts import doubts
    from rfreport.emissions.judge import judge

    tested = judge(declaration, book.tables)
    return tested, tuple(doubts(tested))


def _emissions_json(tested: "tuple[Tested, ...]", *, in_full: bool) -> list[dict[str, Any]]:
    from rfreport.emissions import judge

    return [judge.as_json(each, in_full=in_full) for each in tested]
