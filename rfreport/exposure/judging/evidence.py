"""Judges a device under one rule set, so that no evaluated result is passed over."""

from collections.abc import Sequence

from rfreport.declaration.models.transmitter import RESULT_KEYS, Evaluated
from rfreport.declaration.resolved import Declaration
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging.result import Result, with_groups
from rfreport.exposure.judging.source_verdict import SourceResult, judge_source
from rfreport.sources.source import Source, exposure_to


def judge_conditions(rule_set: RuleSet, declaration: Declaration, sources: Sequence[Source]) -> list[Result]:
    """One result for each exposure condition."""
    sources = [source for source in sources if source.declared.is_for(rule_set.market)]
    if not sources:
        return [Result(rule_set, condition, None, (), {}, ()) for condition in declaration.conditions]
    by_source = [_in_each_condition(rule_set, declaration, source) for source in sources]
    results = []
    for condition, judged in zip(declaration.conditions, zip(*by_source, strict=True), strict=True):
        spacing = condition.antenna_spacing or declaration.antenna_spacing
        results.append(with_groups(rule_set, judged, declaration.groups, spacing.value if spacing else None))
    return results


def _in_each_condition(rule_set: RuleSet, declaration: Declaration, source: Source) -> list[SourceResult]:
    judged = [judge_source(rule_set, exposure_to(source, condition)) for condition in declaration.conditions]
    unused = [
        *filter(None, (_unused_part(result, judged) for result in source.declared.evaluated)),
        *source.left_over,
    ]
    if not unused:
        return judged
    names = {condition.name for condition in declaration.conditions}

    def again(own: SourceResult) -> SourceResult:
        ours = tuple(
            r for r in unused if r.condition == own.exposure.condition.name or r.condition not in names
        )
        return judge_source(rule_set, own.exposure._replace(unused=ours))

    return list(map(again, judged))


def _unused_part(result: Evaluated, judged: Sequence[SourceResult]) -> Evaluated | None:
    read = {
        key
        for own in judged
        if own.exposure.evaluated is result
        for check in own.checks.values()
        if check.comparison
        for key in check.rule.reads
    }
    rest = result.model_copy(update={key: None for key in RESULT_KEYS if key in read})
    return rest if any(getattr(rest, key) for key in RESULT_KEYS) else None
