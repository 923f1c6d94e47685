"""Figures that explain a result and decide nothing: sums by channel, joint distances, curves."""

import math

from rfreport.assessment.check import Check
from rfreport.assessment.density import compliance_distance_cm
from rfreport.assessment.result import Result
from rfreport.assessment.rule_set import GroupResult, SourceResult, as_member
from rfreport.assessment.sums import SumCheck, add_up


def by_channel(result: Result, group: GroupResult, check: SumCheck) -> dict[str, SumCheck]:
    """The same sum for each mode name that all of the group's transmitters share."""
    modes = [{own.source.mode: own for own in result.by_transmitter[name]} for name in group.transmitters]
    shared = [name for name in modes[0] if all(name in others for others in modes)]
    sums = {
        name: add_up(check.rule, [as_member(result.rule_set, own[name]) for own in modes], result.spacing_cm)
        for name in shared
    }
    return sums if len(sums) > 1 else {}


def joint_distance_cm(result: Result, transmitters: tuple[str, ...], population: str) -> float | None:
    """Where the density ratios of transmitters at one spot add up to 1, each in its worst mode."""
    squares = 0.0
    for name in transmitters:
        modes = result.by_transmitter[name]
        if not all(own.checks["power-density"].comparison for own in modes):
            return None
        if len(transmitters) > 1 and any(own.source.declared.aperture for own in modes):
            return None  # near a dish, density does not fall with the square of distance
        limits = result.rule_set.density_limits
        squares += max(compliance_distance_cm(own.exposure, limits, population) or 0 for own in modes) ** 2
    return math.sqrt(squares)


def public_distance_cm(result: Result) -> float | None:
    """The distance from which the whole device meets the general-population limit."""
    sets = [*((name,) for name in result.by_transmitter), *(group.transmitters for group in result.groups)]
    distances = [joint_distance_cm(result, transmitters, "general") for transmitters in sets]
    return None if None in distances else max(distance or 0 for distance in distances)


def ratio_at(own: SourceResult, check: Check, distance_cm: float) -> float | None:
    """The check's ratio at another distance, with the source's category held as declared."""
    moved = check.rule.apply(own.exposure._replace(distance_cm=distance_cm))
    return moved.ratio if moved.comparison else None
