"""Reasons that several rules share for not applying, and the power that several compare."""

from rfreport.notation import band as shown_band
from rfreport.notation import figure
from rfreport.sources.levels import is_coil_band
from rfreport.sources.source import Exposure, Source
from rfreport.values.quantities import Band
from rfreport.working import Step

# 47 CFR 1.1310(a) and (d)(2); RSS-102 has the same range. Exactly 6 GHz is still SAR.
SAR_RANGE = Band(0.1, 6000)
ONLY_PORTABLE = "it is for portable sources only"
NOT_PORTABLE = "it is for mobile and fixed sources only"
SAR_GOVERNS = "up to 6 GHz a portable source is judged by SAR"
ONLY_ONE_MILLIWATT = "an implant may use only the 1 mW exemption"
NO_POWER = "no power is declared"
NO_EIRP = "the radiated power is unknown: declare the gain"
NO_GAIN = "the conducted power is unknown: declare the gain"
NO_LEAST_GAIN = "the conducted power is unknown, since the gain has only an upper bound"
NO_COIL_POWER = (
    "below 10 MHz a radiated level shows nothing of conducted power: declare the power into the coil"
)


def within(band: Band, domain: Band) -> bool:
    return domain.low_mhz <= band.low_mhz and band.high_mhz <= domain.high_mhz


def outside(domain: Band) -> str:
    low, high = (shown_band(edge, edge) for edge in (domain.low_mhz, domain.high_mhz))
    return f"the band is not wholly within {low} to {high}"


def conducted_unknown(source: Source) -> str:
    """Why one of a source's two powers is unknown, and what would give it."""
    if source.eirp_mw is None:
        return eirp_unknown(source)
    if is_coil_band(source.declared):
        return NO_COIL_POWER
    return NO_LEAST_GAIN if source.declared.gain else NO_GAIN


def eirp_unknown(source: Source) -> str:
    return NO_EIRP if source.has_power else NO_POWER


def straddles_sar_range(exposure: Exposure) -> bool:
    """A portable on both sides of 6 GHz needs SAR for one part and power density for the other."""
    band = exposure.source.band
    return exposure.portable and band.low_mhz <= SAR_RANGE.high_mhz < band.high_mhz


def greater_power_step(conducted_mw: float, radiated_mw: float, radiated: str) -> Step:
    numbers = (
        f"max({figure(conducted_mw)}, {figure(radiated_mw)}) = {figure(max(conducted_mw, radiated_mw))} mW"
    )
    return Step("Power compared", f"max(P, {radiated}) = {numbers}")
