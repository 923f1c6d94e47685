"""A group's sum for each channel. It explains a result, and decides nothing."""

from rfreport.exposure.engine.sums import SumCheck, add_up
from rfreport.exposure.judging.group_verdict import GroupResult, as_member
from rfreport.exposure.judging.result import Result


def by_channel(result: Result, group: GroupResult, check: SumCheck) -> dict[str, SumCheck]:
    """The same sum for each mode name that all of the group's transmitters share."""
    modes = [{own.source.mode: own for own in result.by_transmitter[name]} for name in group.transmitters]
    shared = [name for name in modes[0] if all(name in others for others in modes)]
    sums = {
        name: add_up(check.rule, [as_member(result.rule_set, own[name]) for own in modes], result.spacing_cm)
        for name in shared
    }
    return sums if len(sums) > 1 else {}
