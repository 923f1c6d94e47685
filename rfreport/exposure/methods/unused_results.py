"""A result that no check can use is still held against the nearest limit of its kind."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from rfreport.declaration.models.transmitter import Evaluated
from rfreport.exposure.engine.check import GUARD, Comparison, Rule
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods.evaluated import FieldLimits
from rfreport.exposure.methods.loops import FREE_SPACE_OHM
from rfreport.exposure.methods.scaling import scaled
from rfreport.limits.limit_table import Cell, Constants, Lowest
from rfreport.notation import against, share
from rfreport.sources.source import Exposure
from rfreport.working import Step

NAME = "unused-result"


class NearestLimits(NamedTuple):
    # By population and part of the body.
    sar: Constants | dict[str, Cell]
    density: DensityLimits
    # For a mobile source.
    fields: Callable[[Exposure], FieldLimits | str]
    # For a portable source, where the regulator has a separate one.
    local_density: Callable[[Exposure], Lowest | None] = lambda _: None


class _Held(NamedTuple):
    label: str
    value: float
    limit: float
    unit: str
    cell: Cell
    # A field's ratio is squared.
    power: int = 1

    @property
    def ratio(self) -> float:
        return (self.value / self.limit) ** self.power


def rule(clause: str, limits: NearestLimits) -> Rule:
    return Rule(
        name=NAME,
        title="Results that no check uses",
        clause=clause,
        weight=GUARD,
        symbol="Share of limit",
        unit="",
        statement="These results do not fit the source's frequency, category, separation, power or "
        "antenna, and give no pass. Each is still compared with the nearest limit of its kind: over it, "
        "the source has no pass.",
        test=partial(_test, limits),
        is_rare=True,
    )


def _test(limits: NearestLimits, exposure: Exposure) -> Comparison | str:
    results = [scaled(result, exposure.source).with_gain_too for result in exposure.unused]
    held = [(result, each) for result in results for each in _held(limits, exposure, result)]
    if not held:
        return "every result is used"
    return Comparison(
        value=max(each.ratio for _, each in held),
        limit=1.0,
        cited=tuple(each.cell for _, each in held),
        steps=lambda: [_step(each) for _, each in held],
        remark=" ".join(dict.fromkeys(f"{_stated(result, each)}." for result, each in held)),
    )


def _held(limits: NearestLimits, exposure: Exposure, result: Evaluated) -> Iterator[_Held]:
    scale = limits.density.scale
    density = limits.density.nearest(exposure.source, exposure.population)
    for label, sar in (("SAR", result.sar), ("SAR over 10 g", result.sar_10g)):
        if sar:
            cell = limits.sar[f"{exposure.population}_{exposure.condition.body_part}"]
            yield _Held(label, sar.value, limit=cell.value, unit="W/kg", cell=cell)
    if result.power_density:
        there = exposure.at(result.distance.value) if result.distance else exposure
        limit = (limits.local_density(there) if there.portable else None) or density
        value = result.power_density.value * scale
        yield _Held("Power density", value, limit=limit.value, unit=limits.density.unit, cell=limit.cell)
    tabled = limits.fields(exposure._replace(category="mobile"))
    e, h = (None, None) if isinstance(tabled, str) else (tabled.e, tabled.magnetic)
    # Where no field is tabled, that of a plane wave at the density limit stands in.
    plane_e = math.sqrt(FREE_SPACE_OHM * 10 * density.value / scale)
    sides = (
        ("E", result.e_field, e, plane_e, "V/m"),
        ("H", result.h_field, h, plane_e / FREE_SPACE_OHM, "A/m"),
    )
    for label, readings, own, plane_wave, unit in sides:
        if readings:
            top, most = max(reading.value for reading in readings.values()), own.value if own else plane_wave
            yield _Held(label, top, limit=most, unit=unit, cell=(own or density).cell, power=2)


def _stated(result: Evaluated, held: _Held) -> str:
    where = f" at {result.distance}" if result.distance else ""
    origin = f", from {result.reference}" if result.reference else ""
    return f"{held.label} {against(held.value, held.limit)[0]} {held.unit}{where}{origin}"


def _step(held: _Held) -> Step:
    value, limit = against(held.value, held.limit)
    ratio = f"frac[{value} {held.unit}][{limit} {held.unit}]"
    return Step(held.label, f"{f'({ratio})^[2]' if held.power == 2 else ratio} = {share(held.ratio)}")
