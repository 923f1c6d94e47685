"""A device under one rule set, in one exposure condition."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from rfreport.declaration.models.document import Condition
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging.group_verdict import GroupResult, Sender, judge_group
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import Verdict, worst


@dataclass(frozen=True, eq=False)
class Result:
    rule_set: RuleSet
    condition: Condition
    spacing_cm: float | None
    sources: tuple[SourceResult, ...]
    # By transmitter, for those that are in some group.
    senders: dict[str, Sender]
    groups: tuple[GroupResult, ...]

    @property
    def items(self) -> tuple[SourceResult | GroupResult, ...]:
        return (*self.sources, *self.groups)

    @cached_property
    def verdict(self) -> Verdict:
        """Where no source is for its market, nothing has been shown."""
        return worst(item.verdict for item in self.items) if self.sources else Verdict.EVALUATION_REQUIRED

    @cached_property
    def worst_item(self) -> SourceResult | GroupResult:
        return max(self.items, key=severity)

    @property
    def population(self) -> str:
        """The declared one, unless the rules hold every source to the general-population limits."""
        is_general = all(own.exposure.population == "general" for own in self.sources)
        return "general" if is_general else self.condition.population

    @cached_property
    def by_transmitter(self) -> dict[str, list[SourceResult]]:
        grouped: dict[str, list[SourceResult]] = {}
        for each in self.sources:
            grouped.setdefault(each.source.transmitter, []).append(each)
        return grouped


def severity(item: SourceResult | GroupResult) -> tuple[int, float]:
    if item.is_in_doubt:
        return item.verdict.rank, 0.0  # an item that fails even without its doubts ranks as worse
    tightest = item.tightest
    return severity_of(
        item.verdict, tightest.ratio if tightest else None, is_group=isinstance(item, GroupResult)
    )


def severity_of(verdict: Verdict, ratio: float | None, *, is_group: bool) -> tuple[int, float]:
    """Orders by verdict, then by ratio.

    A source that could not be judged at all is the worst of its verdict. A group that could not be judged
    is the mildest, because the cause is usually one of its sources, and that source should be named.
    """
    if ratio is None:
        ratio = 0.0 if verdict.passes or is_group else math.inf
    return verdict.rank, ratio


def with_groups(
    rule_set: RuleSet,
    sources: tuple[SourceResult, ...],
    groups: Sequence[tuple[str, ...]],
    spacing_cm: float | None,
) -> Result:
    present = {each.source.transmitter for each in sources}
    here = (tuple(name for name in group if name in present) for group in groups)
    groups = list({frozenset(group): group for group in here if len(group) > 1}.values())
    modes: dict[str, list[Sender]] = {name: [] for group in groups for name in group}
    for each in sources:
        if each.source.transmitter in modes:
            modes[each.source.transmitter].append(Sender(rule_set, [each]))
    senders = {name: Sender(rule_set, own) for name, own in modes.items()}
    return Result(
        rule_set=rule_set,
        condition=sources[0].exposure.condition,
        spacing_cm=spacing_cm,
        sources=sources,
        senders=senders,
        groups=tuple(
            judge_group(rule_set, [senders[name] for name in group], spacing_cm) for group in groups
        ),
    )


def by_source(results: Iterable[Result]) -> dict[tuple[str, str], list[tuple[Result, SourceResult]]]:
    """By transmitter and mode: each result that judges the source. Markets need not have the same sources."""
    found: dict[tuple[str, str], list[tuple[Result, SourceResult]]] = {}
    for result in results:
        for own in result.sources:
            found.setdefault((own.source.transmitter, own.source.mode), []).append((result, own))
    return found


def cited_by(results: Iterable[Result]) -> list[Cell]:
    return list(dict.fromkeys(cell for result in results for item in result.items for cell in item.cited))
