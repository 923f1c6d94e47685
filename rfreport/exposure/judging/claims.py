"""Recomputes the results that a declaration quotes from someone else's exhibit."""

import math
from collections.abc import Iterator, Sequence

from rfreport.arithmetic import from_db, to_db
from rfreport.declaration.models.transmitter import Claimed
from rfreport.errors import Notice, itemised
from rfreport.exposure.engine.check import Check
from rfreport.exposure.judging.result import Result, by_source
from rfreport.exposure.judging.source_verdict import SourceResult, judge_source
from rfreport.exposure.methods.power_density import compliance_distance_cm, power_density
from rfreport.notation import decibels, figure, length
from rfreport.sources.levels import measured_level
from rfreport.sources.source import Source
from rfreport.values import units
from rfreport.values.quantities import Claim

# An exhibit works from figures that it has itself rounded, such as a gain of 1.58 for 1.585.
_ROUNDED_INPUTS, _ROUNDED_INPUTS_DB = 0.005, 0.016
# Each figure that the claim could be, in the first of its kind's units.
Figures = list[tuple[float, units.Kind]]


def about_claims(results: Sequence[Result]) -> Iterator[Notice]:
    lines = []
    for judged in by_source(results).values():
        own = judged[0][1]
        if claimed := own.source.declared.claimed:
            lines += [f"{own.name}: {line}." for line in _differences(claimed, judged)]
    if lines:
        yield Notice("claimed-differs", itemised("The table's own results differ from ours.", lines))


def _differences(claimed: Claimed, judged: list[tuple[Result, SourceResult]]) -> Iterator[str]:
    source = judged[0][1].source
    if claimed.distance:
        separations = dict.fromkeys(own.exposure.distance_cm for _, own in judged)
        if not any(math.isclose(cm, claimed.distance.value) for cm in separations):
            yield f"it is for {claimed.distance}, and the declared separation is {length(min(separations))}"
        judged = [(r, judge_source(r.rule_set, own.exposure.at(claimed.distance.value))) for r, own in judged]
    ours: dict[str, tuple[Claim | None, Figures]] = {
        "EIRP": (claimed.eirp, _radiated(source, 0)),
        "ERP": (claimed.erp, _radiated(source, units.DIPOLE_GAIN_DB)),
        "the power density": (
            claimed.power_density,
            [each for pair in judged for each in _density(*pair)[:1]],
        ),
        "the limit": (
            claimed.limit,
            [each for pair in judged for each in (*_density(*pair)[1:], *_limits(pair[1]))],
        ),
        "the ratio": (claimed.ratio, [(ratio, units.RATIO) for pair in judged for ratio in _ratios(*pair)]),
        "the compliance distance": (
            claimed.compliance_distance,
            [each for pair in judged for each in _reach(*pair)],
        ),
    }
    for what, (claim, figures) in ours.items():
        if claim and (nearest := _nearest_if_none_agrees(claim, figures)):
            yield f"{what} is given as {claim.text}, and we get {nearest}"
    verdicts = {
        result.rule_set.name: own.verdict
        for result, own in sorted(judged, key=lambda pair: pair[1].verdict.rank)
    }
    # The claim does not say which regulator it is for, so agreement with any rule set is enough.
    if claimed.verdict and not any(
        verdict.passes == (claimed.verdict == "pass") for verdict in verdicts.values()
    ):
        yield (
            f"the verdict is given as {claimed.verdict}, and we get "
            f"{', '.join(dict.fromkeys(verdicts.values()))}"
        )


def _radiated(source: Source, less_db: float) -> Figures:
    """On air, time-averaged, or as measured: exhibits print any of them."""
    if source.eirp_mw is None:
        return []
    levels = (
        to_db(source.eirp_mw / source.duty),
        to_db(source.eirp_mw),
        measured_level(source.declared).eirp_dbm,
    )
    return [(from_db(dbm - less_db), units.POWER) for dbm in levels if dbm is not None]


def _density(result: Result, own: SourceResult) -> Figures:
    """The density and its limit, whether or not the rule set would judge the source by them."""
    limits = result.rule_set.density_limits
    found = power_density(own.exposure, limits) if own.exposure.distance_cm else ""
    if isinstance(found, str):
        return []
    return [(each / limits.scale, units.DENSITY) for each in (found.value, found.limit)]


def _applying(own: SourceResult) -> list[Check]:
    return [check for check in own.checks.values() if check.comparison and check.weight.met]


def _limits(own: SourceResult) -> Figures:
    found: Figures = []
    for check in _applying(own):
        assert check.comparison
        if check.unit == "mW":
            found.append((check.comparison.limit, units.POWER))
        elif check.unit == "":
            found.append((check.comparison.limit, units.RATIO))
        if threshold_mw := check.comparison.details().get("threshold_mw"):
            found.append((threshold_mw, units.POWER))
    return found


def _ratios(result: Result, own: SourceResult) -> list[float]:
    density = _density(result, own)
    found = [density[0][0] / density[1][0]] if density else []
    for check in _applying(own):
        assert check.comparison
        unrounded = check.comparison.details().get("unrounded")
        found += [check.ratio] if unrounded is None else [check.comparison.value, unrounded, check.ratio]
    return found


def _reach(result: Result, own: SourceResult) -> Figures:
    rules, exposure = result.rule_set, own.exposure
    cm = (
        rules.boundary_cm(exposure, exposure.population)
        if rules.boundary_cm
        else compliance_distance_cm(exposure, rules.density_limits, exposure.population)
    )
    return [] if cm is None else [(cm, units.LENGTH)]


def _nearest_if_none_agrees(claim: Claim, figures: Figures) -> str | None:
    def in_its_unit(value: float, kind: units.Kind) -> float:
        if kind is units.RATIO:
            return value * 100 if claim.unit else value
        return units.convert(value, kind.units[0], claim.unit)

    alike = [(v, k) for v, k in figures if claim.unit in k.units or (not claim.unit and k is units.RATIO)]
    values = [in_its_unit(value, kind) for value, kind in alike]
    if not claim.unit:
        # A limit with no unit may be a density in the unit of the column beside it: mW/cm² or W/m².
        densities = [value for value, kind in figures if kind is units.DENSITY]
        values += [density * scale for density in densities for scale in (1, 10)]
    if not values:
        return "no such figure for this source"
    in_db = units.is_logarithmic(claim.unit)
    nearest = min(values, key=lambda value: abs(value - claim.value))
    allowance = _ROUNDED_INPUTS_DB if in_db else _ROUNDED_INPUTS * abs(nearest)
    if abs(nearest - claim.value) <= claim.rounding + allowance:
        return None
    return f"{decibels(nearest) if in_db else figure(nearest)} {units.label(claim.unit)}".strip()
