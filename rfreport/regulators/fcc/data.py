"""The FCC's limits, by the names that its rules use."""

from dataclasses import dataclass

from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.limits.data_file import Tables
from rfreport.limits.limit_table import Constants, Piecewise

NAME = "FCC"


@dataclass(frozen=True, eq=False, kw_only=True)
class Limits:
    mpe: DensityLimits
    low_frequency_fields: Piecewise
    portable_fields: Constants
    charger: Constants
    portable_density: Constants
    sar: Constants
    one_milliwatt: Constants
    erp_20cm: Piecewise
    pth: Constants
    pth_adjustments: Constants
    erp_thresholds: Piecewise
    total_exposure: Constants
    exclusion: Constants
    implant: Constants
    estimated_sar: Constants


def limits_from(tables: Tables) -> Limits:
    mpe = {tier: tables.piecewise(f"fcc-mpe-{tier}") for tier in ("general", "occupational")}
    fields = tables.piecewise("fcc-low-frequency-fields")
    return Limits(
        mpe=DensityLimits(mpe, unit="mW/cm²", scale=1, low_frequency_fields=fields),
        low_frequency_fields=fields,
        portable_fields=tables.constants("fcc-portable-fields"),
        charger=tables.constants("fcc-charger-criterion"),
        portable_density=tables.constants("fcc-portable-density"),
        sar=tables.constants("fcc-sar-limits"),
        one_milliwatt=tables.constants("fcc-one-milliwatt"),
        erp_20cm=tables.piecewise("fcc-erp-20cm"),
        pth=tables.constants("fcc-pth"),
        pth_adjustments=tables.constants("fcc-d04-pth-adjustments"),
        erp_thresholds=tables.piecewise("fcc-erp-thresholds"),
        total_exposure=tables.constants("fcc-d04-total-exposure"),
        implant=tables.constants("fcc-v06-implant"),
        exclusion=tables.constants("fcc-v06-exclusion"),
        estimated_sar=tables.constants("fcc-v06-estimated-sar"),
    )
