"""S, E, H and B by the far-field formula; where that formula holds; and the compliance boundary."""

from dataclasses import replace
from functools import partial
from math import sqrt

from rfreport.arithmetic import at_most, to_db
from rfreport.exposure.engine.check import ESTIMATE, EVALUATION, INFORMATION, Comparison, Rule
from rfreport.exposure.methods import domains, evaluated, power_density
from rfreport.exposure.methods.calculated import REPLACED, is_replaced
from rfreport.exposure.methods.oet65 import far_field_density, far_field_distance_cm
from rfreport.limits.limit_table import Lowest
from rfreport.notation import exact, figure
from rfreport.regulators.icnirp.levels import (
    FREE_SPACE_OHM,
    QUANTITIES,
    B,
    E,
    H,
    Quantity,
    S,
    levels_in,
    strictest,
)
from rfreport.regulators.icnirp.scheme import POPULATIONS, Scheme
from rfreport.sources.source import LIGHT_CM_MHZ, Exposure, Source
from rfreport.working import Step

NAME = "power-density"
TOO_NEAR = "within 20 cm of a person the basic restrictions apply, and not the reference levels"
_REACTIVE = "Inside λ/4 the formula may give too little, so this gives no pass."
_RADIATING = "Inside 2D²/λ the formula gives too much, so this does not show that a level is exceeded."
_DETAILS = (
    *(f"{each.column}{part}_{each.key}" for each in QUANTITIES for part in ("", "_limit")),
    *("reactive_to_cm", "far_field_from_cm"),
)


def reactive_to_cm(source: Source) -> float:
    """λ/4, at the bottom of the band where it is longest."""
    return LIGHT_CM_MHZ / source.band.low_mhz / 4


def far_field_from_cm(source: Source) -> float | None:
    """2D²/λ, at the top of the band where it is longest. None if the antenna's size is not declared."""
    mode = source.declared
    sizes = [each.value for each in (mode.antenna_size, mode.aperture and mode.aperture.diameter) if each]
    return 2 * max(sizes) ** 2 * source.band.high_mhz / LIGHT_CM_MHZ if sizes else None


def density_w_m2(exposure: Exposure, eirp_mw: float) -> float:
    return 10 * far_field_density(eirp_mw, exposure.distance_cm) * power_density.reflection_factor(exposure)


def boundary_cm(scheme: Scheme, exposure: Exposure, population: str) -> float | None:
    """Where the formula meets the strictest level, for the mean and for a pulse's peak."""
    source, limit = exposure.source, scheme.levels.limit(exposure.source, population)
    if limit is None or source.eirp_mw is None:
        return None
    eirp_mw = source.eirp_mw * max(1, 1 / source.duty / scheme.pulse_factor.value)
    return far_field_distance_cm(eirp_mw * power_density.reflection_factor(exposure), limit.value / 10)


def rule(scheme: Scheme, from_elsewhere: tuple[Rule, ...]) -> Rule:
    return Rule(
        name=NAME,
        title="Calculated fields",
        clause=scheme.method,
        weight=EVALUATION,
        symbol="S",
        unit="W/m²",
        statement="The fields in the main beam are calculated by the far-field formula, and each is compared "
        "with its lowest reference level in the band. The limit on S is that of the strictest level, taken "
        "as a plane wave.",
        test=partial(_test, scheme, from_elsewhere),
        reads=frozenset({"aperture", "antenna_size", "ground_reflection"}),
        more_details=_DETAILS,
    )


def _test(scheme: Scheme, from_elsewhere: tuple[Rule, ...], exposure: Exposure) -> Comparison | str:
    replaced = is_replaced(exposure, from_elsewhere)
    found = TOO_NEAR if exposure.portable else _calculated(scheme, exposure)
    if isinstance(found, str):
        return REPLACED if replaced else found
    if replaced:
        return replace(found, weight=INFORMATION).with_remark(
            "The evaluated result decides, not this prediction."
        )
    if exposure.distance_cm < reactive_to_cm(exposure.source):
        return replace(found, weight=INFORMATION).with_remark(_REACTIVE)
    is_radiating_near = exposure.distance_cm < (far_field_from_cm(exposure.source) or 0)
    if is_radiating_near and not at_most(found.value, found.limit):
        return replace(found, weight=ESTIMATE).with_remark(_RADIATING)
    return found


def _calculated(scheme: Scheme, exposure: Exposure) -> Comparison | str:
    source, table = exposure.source, scheme.levels.by_population[exposure.population]
    limit = scheme.levels.limit(source, exposure.population)
    if limit is None:
        return domains.outside(table.range)
    if source.eirp_mw is None:
        return domains.eirp_unknown(source)
    levels, value = levels_in(table, source.band), density_w_m2(exposure, source.eirp_mw)

    def details() -> dict[str, float | None]:
        found = dict.fromkeys((*power_density.DETAILS, *_DETAILS))
        for each in QUANTITIES:
            found[f"{each.column}_{each.key}"] = each.of(value)
            found[f"{each.column}_limit_{each.key}"] = levels[each].value if each in levels else None
        gain_dbi = source.linking_gain_dbi
        return found | {
            "compliance_distance_cm": boundary_cm(scheme, exposure, exposure.population),
            **{f"compliance_distance_{each}_cm": boundary_cm(scheme, exposure, each) for each in POPULATIONS},
            "max_gain_dbi": None if gain_dbi is None else gain_dbi - to_db(value / limit.value),
            "reactive_to_cm": reactive_to_cm(source),
            "far_field_from_cm": far_field_from_cm(source),
        }

    return Comparison(
        value=value,
        limit=limit.value,
        frequency_mhz=limit.frequency_mhz,
        cited=tuple(each.cell for each in levels.values()),
        steps=partial(_working, exposure, levels, source.eirp_mw),
        details=details,
    )


def _working(exposure: Exposure, levels: dict[Quantity, Lowest], eirp_mw: float) -> list[Step]:
    factor, s = power_density.reflection_factor(exposure), density_w_m2(exposure, eirp_mw)
    k = f"{exact(factor)} × " if factor > 1 else ""
    power, r = f"{figure(eirp_mw / 1000)} W", f"{exact(exposure.distance_cm / 100)} m"
    formulas = {
        S: f"frac[{k}EIRP][4π R^[2]] = frac[{k}{power}][4π × ({r})^[2]]",
        E: f"frac[sqrt[30 × {k}EIRP]][R] = frac[sqrt[30 × {k}{power}]][{r}]",
        H: f"sqrt[frac[S][η_[0]]] = sqrt[frac[{figure(s)} W/m²][{FREE_SPACE_OHM} Ω]]",
        B: "µ_[0] H",
    }
    names = {S: "Power density", E: "Electric field", H: "Magnetic field", B: "Flux density"}
    steps = [
        Step(names[each], f"{each.symbol} = {formulas[each]} = {figure(each.of(s))} {each.unit}")
        for each in QUANTITIES
        if each is S or each in levels or (each is H and B in levels)
    ]
    worst = strictest(levels)
    level, limit = levels[worst], worst.as_density(levels[worst].value)
    steps.append(evaluated.limit_step(worst.symbol, level, worst.unit))
    if worst is not S:
        ratio = f"(frac[{figure(level.value)}][{figure(worst.of(s))}])^[2]"
        general = f"S (frac[{worst.symbol}_[lim]][{worst.symbol}])^[2]"
        steps.append(
            Step("As a plane wave", f"S_[lim] = {general} = {figure(s)} × {ratio} = {figure(limit)} W/m²")
        )
    reach_cm = exposure.distance_cm * sqrt(s / limit)
    numbers = f"{exact(exposure.distance_cm)} cm × sqrt[{figure(s / limit)}] = {figure(reach_cm)} cm"
    return [*steps, Step("Level reached at", f"R sqrt[frac[S][S_[lim]]] = {numbers}")]
