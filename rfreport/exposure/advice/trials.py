"""Puts a changed source, transmitter or device back through the rules."""

from collections.abc import Callable, Iterable, Sequence

from rfreport.exposure.advice.search import Trial
from rfreport.exposure.judging.group_verdict import GroupResult, Sender, judge_group
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult, judge_source
from rfreport.exposure.methods import evaluated
from rfreport.sources.source import Exposure

ExposureChange = Callable[[Exposure], Exposure]


def is_calculated(own: SourceResult) -> bool:
    """A result from elsewhere holds for one power, antenna and distance, so it leaves nothing to vary."""
    return own.source.has_power and not evaluated.is_used(own.checks)


def groups_of(result: Result, transmitter: str) -> list[GroupResult]:
    return [group for group in result.groups if transmitter in group.transmitters]


def tried(result: Result, own: SourceResult, change: ExposureChange) -> SourceResult:
    """Judges the source with the change made.

    The change may bring an unused evaluated result into use. That result was taken without the change,
    so it may deny a pass, but the source must also pass without it.
    """
    changed = change(own.exposure)
    judged = judge_source(result.rule_set, changed)
    if judged.verdict.passes and is_calculated(own) and not is_calculated(judged):
        without = judge_source(result.rule_set, changed._replace(evaluated=None))
        return judged if without.verdict.passes else without
    return judged


def trial(
    result: Result,
    modes: Sequence[SourceResult],
    groups: Iterable[GroupResult],
    beside: Sequence[Sender] = (),
) -> Trial:
    """`modes` of one transmitter, with its other modes in `beside` and its partners as declared."""
    passes, left = all(own.verdict.passes for own in modes), min(map(room, modes))
    name, sender = modes[0].source.transmitter, Sender(result.rule_set, [*modes, *beside])
    if not passes:
        return Trial(passes, left)
    for group in groups:
        senders = [sender if each == name else result.senders[each] for each in group.transmitters]
        judged = judge_group(result.rule_set, senders, result.spacing_cm)
        passes, left = passes and judged.verdict.passes, min(left, room(judged, name))
    return Trial(passes, left)


def room(item: SourceResult | GroupResult, transmitter: str | None = None) -> float:
    """The factor by which the power of `transmitter`, or of all, could grow if every ratio grew with it."""
    if isinstance(item, SourceResult):
        rooms = [(c.weight, 1 / c.ratio) for c in item.checks.values() if c.comparison]
    else:
        rooms = []
        for check in item.checks:
            own = sum(term.ratio for term in check.terms if transmitter in (None, term.source.transmitter))
            if own:
                rooms.append((check.weight, 1 + (1 - check.ratio) / own))
    best = max((factor for weight, factor in rooms if weight.met), default=0.0)
    return min([best, *(factor for weight, factor in rooms if weight.missed)])
