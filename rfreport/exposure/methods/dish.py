"""The regions in front of a dish, by OET Bulletin 65."""

from typing import NamedTuple

from rfreport.arithmetic import at_most, from_db
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods import oet65
from rfreport.exposure.methods.data import OET_65
from rfreport.notation import exact, figure
from rfreport.sources.source import LIGHT_CM_MHZ, Source
from rfreport.working import Step


class Dish(NamedTuple):
    """A circular aperture at one frequency. Densities are on axis, in mW/cm²."""

    diameter_cm: float
    wavelength_cm: float
    efficiency: float
    efficiency_from_gain: float
    feed_mw: float
    eirp_mw: float
    subreflector_cm: float | None

    @property
    def near_field_end_cm(self) -> float:
        return oet65.near_field_end_cm(self.diameter_cm, self.wavelength_cm)

    @property
    def far_field_start_cm(self) -> float:
        return oet65.far_field_start_cm(self.diameter_cm, self.wavelength_cm, OET_65["far_field"].value)

    @property
    def near_field_density(self) -> float:
        return oet65.near_field_density(self.feed_mw, self.diameter_cm, self.efficiency)

    @property
    def surface_density(self) -> float:
        return oet65.surface_density(self.feed_mw, self.diameter_cm)

    @property
    def subreflector_density(self) -> float | None:
        return self.subreflector_cm and oet65.surface_density(self.feed_mw, self.subreflector_cm)

    @property
    def hottest_density(self) -> float:
        return max(self.surface_density, self.subreflector_density or 0)

    @property
    def ground_density(self) -> float:
        return oet65.ground_density(self.feed_mw, self.diameter_cm)

    @property
    def off_axis_density(self) -> float:
        """One diameter off the axis, in the near field."""
        return self.near_field_density / OET_65["off_axis"].value

    def before_far_field(self, distance_cm: float) -> float:
        if distance_cm <= self.near_field_end_cm:
            return self.near_field_density
        return oet65.transition_density(self.near_field_density, self.near_field_end_cm, distance_cm)

    def density(self, distance_cm: float) -> float:
        far = oet65.far_field_density(self.eirp_mw, max(distance_cm, self.far_field_start_cm))
        if distance_cm >= self.far_field_start_cm:
            return far
        # Eq. 18 starts a little above where eq. 17 ends, and people may stand anywhere beyond the separation.
        return max(self.before_far_field(distance_cm), far)

    def distance_cm(self, density: float) -> float:
        """The outermost distance at which the density is reached."""
        far_cm = oet65.far_field_distance_cm(self.eirp_mw, density)
        if far_cm >= self.far_field_start_cm:
            return far_cm
        if self.near_field_density <= density:
            return 0.0
        return min(self.near_field_density * self.near_field_end_cm / density, self.far_field_start_cm)


def dishes(source: Source, distance_cm: float) -> list[Dish]:
    """The source's dish at each frequency that could be the worst for this distance."""
    aperture = source.declared.aperture
    if not (aperture and aperture.diameter and source.eirp_mw) or source.gain_dbi is None:
        return []
    diameter, gain, band = aperture.diameter.value, from_db(source.gain_dbi), source.band
    # Just above this frequency the distance falls in the transition region, just below it in the far field.
    boundary_mhz = distance_cm * LIGHT_CM_MHZ / (OET_65["far_field"].value * diameter**2) * (1 + 1e-9)
    found = []
    for mhz in sorted({band.low_mhz, band.high_mhz, min(max(boundary_mhz, band.low_mhz), band.high_mhz)}):
        wavelength = LIGHT_CM_MHZ / mhz
        from_gain = oet65.aperture_efficiency(gain, diameter, wavelength)
        efficiency = aperture.efficiency.fraction if aperture.efficiency else from_gain
        found.append(
            Dish(
                diameter_cm=diameter,
                wavelength_cm=wavelength,
                efficiency=efficiency,
                efficiency_from_gain=from_gain,
                feed_mw=source.eirp_mw / gain,
                eirp_mw=source.eirp_mw,
                subreflector_cm=aperture.subreflector.value if aperture.subreflector else None,
            )
        )
    return found


def surroundings_steps(dish: Dish, limits: DensityLimits, limit: float) -> list[Step]:
    """The places beside the beam that an earth station's exhibit lists. They decide nothing."""
    places = (
        ("At the subreflector", "frac[4 P][A_[sub]]", dish.subreflector_density),
        ("At the dish's surface", "frac[4 P][A]", dish.surface_density),
        ("Between dish and ground", "frac[P][A]", dish.ground_density),
        ("One diameter off axis", f"frac[S_[nf]][{OET_65['off_axis'].text}]", dish.off_axis_density),
    )
    steps = []
    for label, formula, density in places:
        if density:
            value = density * limits.scale
            sign = "≤" if at_most(value, limit) else ">"
            steps.append(Step(label, f"{formula} = {figure(value)} {limits.unit} {sign} S_[lim]"))
    return steps


def dish_steps(dish: Dish, distance_cm: float, scale: float, unit: str) -> list[Step]:
    def shown(density: float) -> str:
        return f"{figure(density * scale)} {unit}"

    d = f"({exact(dish.diameter_cm)} cm)^[2]"
    wavelength = f"{figure(dish.wavelength_cm)} cm"
    feed = f"{figure(dish.feed_mw)} mW"
    near_m, far_m = figure(dish.near_field_end_cm / 100), figure(dish.far_field_start_cm / 100)
    density, far_factor = dish.density(distance_cm), OET_65["far_field"].text
    if density > dish.before_far_field(distance_cm) or distance_cm >= dish.far_field_start_cm:
        at_cm = figure(max(distance_cm, dish.far_field_start_cm))
        region = Step(
            "Far field",
            f"S = frac[EIRP][4π R^[2]] = frac[{figure(dish.eirp_mw)} mW][4π × ({at_cm} cm)^[2]] = "
            f"{shown(density)}",
        )
    elif distance_cm > dish.near_field_end_cm:
        numbers = (
            f"frac[{figure(dish.near_field_density * scale)} × {near_m} m][{exact(distance_cm / 100)} m]"
        )
        region = Step("Transition region", f"S = frac[S_[nf] R_[nf]][R] = {numbers} = {shown(density)}")
    else:
        region = Step("Near field", f"S = S_[nf] = {shown(density)}")
    return [
        Step("End of the near field", f"R_[nf] = frac[D^[2]][4λ] = frac[{d}][4 × {wavelength}] = {near_m} m"),
        Step(
            "Start of the far field",
            f"R_[ff] = frac[{far_factor} D^[2]][λ] = frac[{far_factor} × {d}][{wavelength}] = {far_m} m",
        ),
        Step(
            "Near-field maximum",
            f"S_[nf] = frac[16 η P][π D^[2]] = frac[16 × {figure(dish.efficiency)} × {feed}][π × {d}] = "
            f"{shown(dish.near_field_density)}",
        ),
        region,
    ]
