"""The data of one issue of RSS-102."""

from dataclasses import dataclass

from rfreport.assessment import rule_data
from rfreport.assessment.density import DensityLimits
from rfreport.assessment.tables import Constants, Grid, Piecewise


@dataclass(frozen=True, eq=False)
class Issue:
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


def read_issue(number: int, sar_table: str, coil: str | None) -> Issue:
    prefix = f"ised-{number}"
    levels = {tier: rule_data.piecewise(f"{prefix}-levels-{tier}") for tier in ("general", "occupational")}
    return Issue(
        number=number,
        sar_exemption=rule_data.grid(sar_table),
        sar_factors=rule_data.constants(f"{prefix}-sar-factors"),
        one_milliwatt=rule_data.constants(f"{prefix}-one-milliwatt"),
        eirp_thresholds=rule_data.piecewise(f"{prefix}-eirp-thresholds"),
        levels=DensityLimits(levels, "W/m²", 10),
        nerve_levels=rule_data.piecewise(f"{prefix}-nerve-levels"),
        heating_levels=rule_data.piecewise(f"{prefix}-heating-levels"),
        sar_limits=rule_data.constants(f"{prefix}-sar-limits"),
        local_density=rule_data.piecewise(f"{prefix}-local-density"),
        total_exposure=rule_data.constants(f"{prefix}-total-exposure"),
        coil=rule_data.constants(coil) if coil else None,
    )
