"""The formulas of OET Bulletin 65, section 2. In mW, cm and mW/cm²."""

from math import pi, sqrt


def far_field_density(eirp_mw: float, r_cm: float) -> float:
    """Equations 3 and 18."""
    return eirp_mw / (4 * pi * r_cm**2)


def far_field_distance_cm(eirp_mw: float, density: float) -> float:
    """Equation 3, solved for R."""
    return sqrt(eirp_mw / (4 * pi * density))


def surface_density(p_mw: float, d_cm: float) -> float:
    """Equation 11: 4 P / A."""
    return 16 * p_mw / (pi * d_cm**2)


def ground_density(p_mw: float, d_cm: float) -> float:
    """Between a dish's rim and the ground, as earth-station filings take it: P / A."""
    return 4 * p_mw / (pi * d_cm**2)


def near_field_end_cm(d_cm: float, wavelength_cm: float) -> float:
    """Equation 12."""
    return d_cm**2 / (4 * wavelength_cm)


def near_field_density(p_mw: float, d_cm: float, efficiency: float) -> float:
    """Equation 13."""
    return 16 * efficiency * p_mw / (pi * d_cm**2)


def aperture_efficiency(gain: float, d_cm: float, wavelength_cm: float) -> float:
    """Equation 14."""
    return gain * (wavelength_cm / (pi * d_cm)) ** 2


def far_field_start_cm(d_cm: float, wavelength_cm: float, factor: float) -> float:
    """Equation 16, whose factor is 0.6."""
    return factor * d_cm**2 / wavelength_cm


def transition_density(near_density: float, near_end_cm: float, r_cm: float) -> float:
    """Equation 17."""
    return near_density * (near_end_cm / r_cm)
