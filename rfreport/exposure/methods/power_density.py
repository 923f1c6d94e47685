"""Predicted power density against a regulator's limits."""

from functools import partial

from rfreport.arithmetic import to_db
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import Comparison
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods import domains, loops
from rfreport.exposure.methods.data import OET_65
from rfreport.exposure.methods.dish import Dish, dish_steps, dishes, surroundings_steps
from rfreport.exposure.methods.oet65 import far_field_density, far_field_distance_cm
from rfreport.limits.limit_table import Cell, Lowest
from rfreport.notation import distance_up, exact, figure
from rfreport.sources.levels import is_coil_band
from rfreport.sources.source import Exposure
from rfreport.working import Step

DETAILS = (
    *("compliance_distance_cm", "compliance_distance_general_cm", "compliance_distance_occupational_cm"),
    *("max_gain_dbi", "dish_surface", "dish_subreflector", "dish_ground", "dish_off_axis"),
)


def _reflection(exposure: Exposure) -> tuple[Cell, ...]:
    return (OET_65["ground_reflection"],) if exposure.condition.ground_reflection else ()


def reflection_factor(exposure: Exposure) -> float:
    return OET_65["ground_reflection"].value if exposure.condition.ground_reflection else 1.0


def power_density(exposure: Exposure, limits: DensityLimits) -> Comparison | str:
    source, distance_cm = exposure.source, exposure.distance_cm
    limit = limits.limit(source, exposure.population)
    if limit is None:
        return domains.outside(limits.by_population[exposure.population].range)
    if source.eirp_mw is None:
        return domains.eirp_unknown(source)
    if found := dishes(source, distance_cm):
        return _of_dish(exposure, limits, limit, dish=max(found, key=lambda each: each.density(distance_cm)))
    is_loop = loops.is_inside(exposure)
    is_coil = is_loop and is_coil_band(source.declared)
    if is_coil and not (source.conducted_mw or loops.strongest_field(source)):
        return domains.NO_COIL_POWER
    eirp_mw = loops.uncredited_eirp_mw(source, source.eirp_mw) if is_loop else source.eirp_mw
    value = far_field_density(eirp_mw, distance_cm) * reflection_factor(exposure) * limits.scale
    return Comparison(
        value=value,
        limit=limit.value,
        frequency_mhz=limit.frequency_mhz,
        cited=(limit.cell, *_reflection(exposure)),
        steps=partial(_far_field_steps, exposure, limits, limit, eirp_mw=eirp_mw),
        remark="Inside λ/2π, negative gain gives no credit." if eirp_mw > source.eirp_mw else "",
        details=lambda: (
            _distances(exposure, limits) | {"max_gain_dbi": _max_gain_dbi(exposure, value / limit.value)}
        ),
    )


def _of_dish(exposure: Exposure, limits: DensityLimits, limit: Lowest, *, dish: Dish) -> Comparison:
    distance_cm, scale = exposure.distance_cm, limits.scale
    # Within arm's reach the beam has not formed, and the hottest surface is what a person meets.
    within_reach = distance_cm < MOBILE_FROM_CM and dish.hottest_density > dish.density(distance_cm)
    value = (
        (dish.hottest_density if within_reach else dish.density(distance_cm))
        * reflection_factor(exposure)
        * scale
    )
    in_transition = dish.near_field_end_cm < distance_cm < dish.far_field_start_cm
    transition = (OET_65["transition"],) if in_transition else ()
    remark = ""
    if dish.hottest_density * scale > limit.value:
        remark = "The limit is exceeded at the dish itself: keep people from its surface and feed."

    def working() -> list[Step]:
        reflected = [f"{cell.text} × S = {figure(value)} {limits.unit}" for cell in _reflection(exposure)]
        steps = [
            limits.limit_step(limit, exposure.population),
            *surroundings_steps(dish, limits, limit.value),
            *dish_steps(dish, distance_cm, scale, limits.unit),
        ]
        if within_reach:
            steps.append(Step("Within 20 cm", f"S = {figure(dish.hottest_density * scale)} {limits.unit}"))
        return [*steps, *(Step("Ground reflection", formula) for formula in reflected)]

    def details() -> dict[str, float | None]:
        return _distances(exposure, limits) | {
            "dish_surface": dish.surface_density * scale,
            "dish_subreflector": dish.subreflector_density and dish.subreflector_density * scale,
            "dish_ground": dish.ground_density * scale,
            "dish_off_axis": dish.off_axis_density * scale,
        }

    return Comparison(
        value=value,
        limit=limit.value,
        frequency_mhz=limit.frequency_mhz,
        cited=(limit.cell, *_reflection(exposure), *transition),
        steps=working,
        remark=remark,
        details=details,
    )


def compliance_distance_cm(exposure: Exposure, limits: DensityLimits, population: str) -> float | None:
    source = exposure.source
    if limits.has_only_field_limits(source):
        return loops.field_distance_cm(source, limits, population)
    limit = limits.limit(source, population)
    if limit is None or source.eirp_mw is None:
        return None
    density = limit.value / limits.scale / reflection_factor(exposure)
    far_cm = far_field_distance_cm(source.eirp_mw, density)
    if found := dishes(source, far_cm):
        return max(
            max(dish.distance_cm(density), MOBILE_FROM_CM if dish.hottest_density > density else 0.0)
            for dish in found
        )
    if loops.is_in_band(source) and far_cm < source.reactive_range_cm:
        by_power_cm = far_field_distance_cm(loops.uncredited_eirp_mw(source, source.eirp_mw), density)
        by_field_cm = 0.0
        if loops.strongest_field(source):
            by_field_cm = loops.field_distance_cm(source, limits, population) or source.reactive_range_cm
        return min(max(by_power_cm, by_field_cm), source.reactive_range_cm)
    return far_cm


def _distances(exposure: Exposure, limits: DensityLimits) -> dict[str, float | None]:
    return dict.fromkeys(DETAILS) | {
        "compliance_distance_cm": compliance_distance_cm(exposure, limits, exposure.population),
        "compliance_distance_general_cm": compliance_distance_cm(exposure, limits, "general"),
        "compliance_distance_occupational_cm": compliance_distance_cm(exposure, limits, "occupational"),
    }


def _max_gain_dbi(exposure: Exposure, ratio: float) -> float | None:
    gain_dbi = exposure.source.linking_gain_dbi
    if gain_dbi is None:
        return None
    if not loops.is_inside(exposure):
        return gain_dbi - to_db(ratio)
    most_dbi = max(gain_dbi, 0) - to_db(ratio)
    return most_dbi if most_dbi >= 0 else None


def _far_field_steps(
    exposure: Exposure, limits: DensityLimits, limit: Lowest, *, eirp_mw: float
) -> list[Step]:
    k = "".join(f"{cell.text} × " for cell in _reflection(exposure))
    value = far_field_density(eirp_mw, exposure.distance_cm) * reflection_factor(exposure) * limits.scale
    if limits.scale == 1:
        power, distance = f"{figure(eirp_mw)} mW", f"{exact(exposure.distance_cm)} cm"
    else:
        power, distance = f"{figure(eirp_mw / 1000)} W", f"{exact(exposure.distance_cm / 100)} m"
    density = (
        f"S = frac[{k}EIRP][4π R^[2]] = frac[{k}{power}][4π × ({distance})^[2]] = {figure(value)} "
        f"{limits.unit}"
    )
    steps = [limits.limit_step(limit, exposure.population), Step("Power density", density)]
    if loops.is_in_band(exposure.source) and (loops.is_inside(exposure) or value < limit.value):
        return steps  # the distance then follows from other figures than these
    reach = distance_up(compliance_distance_cm(exposure, limits, exposure.population) or 0)
    numbers = f"sqrt[frac[{k}{power}][4π × {figure(limit.value)} {limits.unit}]] = {reach} cm"
    return [*steps, Step("Compliance distance", f"R_[min] = sqrt[frac[{k}EIRP][4π S_[lim]]] = {numbers}")]
