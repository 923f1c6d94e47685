"""Exposure at other distances than the declared one. It explains a result, and decides nothing."""

import math

from rfreport.exposure.engine.check import Check
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import calculated, evaluated
from rfreport.exposure.methods.power_density import compliance_distance_cm


def prediction(own: SourceResult) -> Check | None:
    """The calculated density or field that speaks for the source."""
    return next((check for check in calculated.by_distance(own.checks) if check.weight.met), None)


def joint_distance_cm(result: Result, transmitters: tuple[str, ...], population: str) -> float | None:
    """From where the ratios of transmitters at one spot add up to at most 1, each in its worst mode.

    A loop's ratio falls faster than with the square of distance, so with one the figure errs outwards.
    """
    squares = nearest_cm = 0.0
    for name in transmitters:
        modes = result.by_transmitter[name]
        has_dish = not result.rule_set.boundary_cm and any(own.source.declared.aperture for own in modes)
        if len(transmitters) > 1 and has_dish:
            return None  # near a dish, density does not fall with the square of distance
        distances = [_distance_cm(result, own, population) for own in modes]
        if None in distances:
            return None
        squares += max(cm or 0 for cm in distances) ** 2
        nearest_cm = max(nearest_cm, *(result.rule_set.calculates_from_cm(own.source) for own in modes))
    return max(math.sqrt(squares), nearest_cm)


def _distance_cm(result: Result, own: SourceResult, population: str) -> float | None:
    is_predicted = any(check.comparison for check in calculated.by_distance(own.checks))
    if not is_predicted or evaluated.is_used(own.checks):
        return None
    if result.rule_set.boundary_cm:
        return result.rule_set.boundary_cm(own.exposure, population)
    return compliance_distance_cm(own.exposure, result.rule_set.density_limits, population)


def public_distance_cm(result: Result) -> float | None:
    """The distance from which the whole device meets the general-population limit."""
    sets = [*((name,) for name in result.by_transmitter), *(group.transmitters for group in result.groups)]
    distances = [joint_distance_cm(result, transmitters, "general") for transmitters in sets]
    return None if None in distances else max(distance or 0 for distance in distances)


def ratio_at(own: SourceResult, check: Check, distance_cm: float) -> float | None:
    """The check's ratio at another distance, with the source's category held as declared.

    Of a loop's density and field, the greater counts at each distance.
    """
    checks = calculated.by_distance(own.checks) if check.rule.name in calculated.BY_DISTANCE else [check]
    there = check.exposure._replace(distance_cm=distance_cm)
    moved = (each.rule.apply(there) for each in checks)
    return max((each.ratio for each in moved if each.comparison), default=None)
