"""The data of one issue of RSS-102."""

from dataclasses import dataclass

from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.limits.data_file import Tables
from rfreport.limits.limit_table import Constants, Grid, Piecewise

NAME = "ISED"


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition:
    number: int
    sar_exemption: Grid
    sar_factors: Constants
    one_milliwatt: Constants
    eirp_thresholds: Piecewise
    levels: DensityLimits
    nerve_levels: Piecewise
    heating_levels: Piecewise
    sar_limits: Constants
    local_density: Piecewise
    total_exposure: Constants
    coil: Constants | None


def edition_from(tables: Tables, number: int, *, sar_table: str, coil: str | None) -> Edition:
    prefix = f"ised-{number}"
    levels = {tier: tables.piecewise(f"{prefix}-levels-{tier}") for tier in ("general", "occupational")}
    return Edition(
        number=number,
        sar_exemption=tables.grid(sar_table),
        sar_factors=tables.constants(f"{prefix}-sar-factors"),
        one_milliwatt=tables.constants(f"{prefix}-one-milliwatt"),
        eirp_thresholds=tables.piecewise(f"{prefix}-eirp-thresholds"),
        levels=DensityLimits(levels, unit="W/m²", scale=10),
        nerve_levels=tables.piecewise(f"{prefix}-nerve-levels"),
        heating_levels=tables.piecewise(f"{prefix}-heating-levels"),
        sar_limits=tables.constants(f"{prefix}-sar-limits"),
        local_density=tables.piecewise(f"{prefix}-local-density"),
        total_exposure=tables.constants(f"{prefix}-total-exposure"),
        coil=tables.constants(coil) if coil else None,
    )
