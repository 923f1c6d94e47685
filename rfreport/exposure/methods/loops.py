"""Sources below 30 MHz, inside λ/2π, where the far-field formula is no bound.

There a loop's magnetic field falls with the cube of distance, and owes nothing to how well it radiates.
A field that was measured farther out is first brought in to λ/2π by the 40 dB a decade of 47 CFR 15.31(f)(2).
"""

from typing import NamedTuple

from rfreport.arithmetic import from_db
from rfreport.exposure.engine.check import Comparison
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods.domains import SAR_RANGE
from rfreport.exposure.methods.evaluated import limit_step
from rfreport.notation import distance_up, exact, figure
from rfreport.sources import levels
from rfreport.sources.source import Exposure, Source
from rfreport.working import Step

BELOW_MHZ = 30
FREE_SPACE_OHM = 377


def brought_in_v_m(e_v_m: float, d_m: float, edge_m: float) -> float:
    """At λ/2π, from E that was measured beyond it at d."""
    return e_v_m * (d_m / edge_m) ** 2


def h_field_a_m(e_v_m: float, d_m: float, r_m: float) -> float:
    """At R, from the plane-wave equivalent E that was measured at d."""
    return e_v_m / FREE_SPACE_OHM * (d_m / r_m) ** 3


class Field(NamedTuple):
    """A maximum, and the distance that it is for."""

    e_v_m: float
    d_m: float


def is_in_band(source: Source) -> bool:
    return source.band.low_mhz < BELOW_MHZ


def is_inside(exposure: Exposure) -> bool:
    return is_in_band(exposure.source) and exposure.distance_cm < exposure.source.reactive_range_cm


def uncredited_eirp_mw(source: Source, eirp_mw: float) -> float:
    """With no credit for negative gain."""
    gain_dbi = source.linking_gain_dbi
    if gain_dbi is None:
        gain_dbi = min(
            (g.value if g.least is None else g.least for g in source.declared.gain or ()), default=0
        )
    return eirp_mw * from_db(max(0, -gain_dbi))


def strongest_field(source: Source) -> Field | None:
    """Of the declared and the measured field strength, the one that is greater near the loop."""
    mode, measured, found = source.declared, source.declared.measured, []
    if mode.field_strength and source.eirp_mw:
        found.append(_field(source, source.eirp_mw, mode.field_strength.distance_m))
    if measured and (dbm := levels.measured_level(mode).eirp_dbm) is not None:
        # A trial at a higher power than was declared would raise the measured field with it.
        eirp_mw = from_db(dbm) * source.duty * max(1, from_db(source.raised_db))
        if measured.field_strength:
            found.append(_field(source, eirp_mw, measured.field_strength.distance_m))
        elif measured.distance:
            found.append(_field(source, eirp_mw, measured.distance.value / 100))
    return max(found, key=lambda field: _at_one_metre_a_m(source, field), default=None)


def _field(source: Source, eirp_mw: float, d_m: float) -> Field:
    # Below the range of SAR the limits guard against nerve stimulation, which no pause averages out.
    if source.band.low_mhz < SAR_RANGE.low_mhz:
        eirp_mw /= source.duty
    return Field(levels.field_from_eirp_v_m(eirp_mw, d_m), d_m)


def _where_the_cube_law_holds(source: Source, field: Field) -> Field:
    edge_m = source.reactive_range_cm / 100
    return Field(brought_in_v_m(field.e_v_m, field.d_m, edge_m), edge_m) if field.d_m > edge_m else field


def _at_one_metre_a_m(source: Source, field: Field) -> float:
    near = _where_the_cube_law_holds(source, field)
    return h_field_a_m(near.e_v_m, near.d_m, r_m=1)


def scaled_field(exposure: Exposure, limits: DensityLimits) -> Comparison | str:
    source, field = exposure.source, strongest_field(exposure.source)
    if field is None:
        return "no field strength is declared"
    limit = limits.magnetic_limit(source, exposure.population)
    assert limit, "the caller keeps to the tables' range"
    near = _where_the_cube_law_holds(source, field)
    # Beyond λ/2π the field falls more slowly than the cube law says, so its value there is kept.
    r_m = min(exposure.distance_cm, source.reactive_range_cm) / 100
    h_a_m = h_field_a_m(near.e_v_m, near.d_m, r_m=r_m)

    def working() -> list[Step]:
        steps = [limit_step("H", limit, "A/m")]
        if near != field:
            steps.append(_bringing_in_step(field, near))
        numbers = (
            f"frac[{figure(near.e_v_m)} V/m][{FREE_SPACE_OHM}] × "
            f"(frac[{exact(near.d_m, 4)} m][{exact(r_m, 4)} m])^[3]"
        )
        ratio = f"(frac[{figure(h_a_m)}][{figure(limit.value)}])^[2] = {figure((h_a_m / limit.value) ** 2)}"
        steps += [
            Step(
                "Field at the separation",
                f"H = frac[E][{FREE_SPACE_OHM}] (frac[d][R])^[3] = {numbers} = {figure(h_a_m)} A/m",
            ),
            Step("Squared ratio", f"(frac[H][H_[lim]])^[2] = {ratio}"),
        ]
        if reach_cm := field_distance_cm(source, limits, exposure.population):
            steps.append(Step("Field within its limit", f"R ≥ {distance_up(reach_cm)} cm"))
        return steps

    return Comparison(
        value=(h_a_m / limit.value) ** 2,
        limit=1.0,
        frequency_mhz=limit.frequency_mhz,
        cited=(limit.cell,),
        steps=working,
    )


def _bringing_in_step(far: Field, near: Field) -> Step:
    numbers = f"{figure(far.e_v_m)} V/m × (frac[{exact(far.d_m)} m][{exact(near.d_m, 4)} m])^[2]"
    return Step("Field at λ/2π", f"E = {numbers} = {figure(near.e_v_m)} V/m")


def field_distance_cm(source: Source, limits: DensityLimits, population: str) -> float | None:
    """Where the scaled field meets its limit. None if no field is known, or if that is beyond λ/2π."""
    field, limit = strongest_field(source), limits.magnetic_limit(source, population)
    if field is None or limit is None:
        return None
    reach_cm: float = 100 * (_at_one_metre_a_m(source, field) / limit.value) ** (1 / 3)
    return reach_cm if reach_cm <= source.reactive_range_cm else None
