"""What a declaration may leave out only where no deciding rule needs it."""

from collections.abc import Iterable, Iterator, Sequence

from rfreport.arithmetic import SLACK
from rfreport.declaration.models.document import Condition
from rfreport.declaration.resolved import Radio
from rfreport.errors import Problem
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging.source_verdict import SourceResult, judge_source
from rfreport.exposure.judging.verdicts import objects
from rfreport.exposure.methods.scaling import scaled
from rfreport.sources.source import exposure_to, sources_of


def unmet_needs(
    rule_sets: Iterable[RuleSet], conditions: Sequence[Condition], radios: Sequence[Radio]
) -> Iterator[Problem]:
    yield from _missing_gains(rule_sets, conditions, radios)
    if not conditions:
        return
    for radio in radios:
        nearest = min(
            (c.separation_of.get(radio.name, c.separation) for c in conditions), key=lambda each: each.value
        )
        for name, mode in radio.modes.items():
            distance = mode.claimed.distance if mode.claimed else None
            if distance and distance.value < nearest.value * (1 - SLACK):
                message = (
                    f"the row is for {distance}, which is nearer than the declared separation of {nearest}."
                )
                yield Problem(
                    radio.places[name], message, f'Declare "separation: {distance}", or correct the row.'
                )


def _is_decided(own: SourceResult) -> bool:
    """Whether its verdict has a reason other than the missing gain."""
    result = own.exposure.evaluated
    is_stale = result is not None and bool(scaled(result, own.source).why_stale)
    return own.verdict.passes or own.is_in_doubt or is_stale or any(map(objects, own.checks.values()))


def _missing_gains(
    rule_sets: Iterable[RuleSet], conditions: Sequence[Condition], radios: Sequence[Radio]
) -> Iterator[Problem]:
    modes = (mode for radio in radios for mode in radio.modes.values())
    if all(mode.gain or not mode.conducted for mode in modes):
        return
    places = {radio.name: radio.places for radio in radios}
    sources = [source for source in sources_of(radios) if source.conducted_mw and not source.eirp_mw]
    for rule_set in rule_sets:
        own_sources = (source for source in sources if source.declared.is_for(rule_set.market))
        for exposure in (exposure_to(s, condition) for s in own_sources for condition in conditions):
            own, source = judge_source(rule_set, exposure), exposure.source
            if own.lacks_eirp and not _is_decided(own):
                mode = "" if source.mode == source.transmitter else f".modes.{source.mode}"
                yield Problem(
                    places[source.transmitter][source.mode],
                    '"gain" is missing.',
                    f"{rule_set.title} needs the radiated power. Add the antenna gain, such as "
                    '"gain: 2 dBi".',
                    key=f"transmitters.{source.transmitter}{mode}",
                )
