"""Portables that 47 CFR 2.1093(d)(1) holds to the general-population limits, whoever uses them."""

from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band

# A declaration names no rule part, so a source that reaches into one of these bands is taken to use it.
_BANDS = {
    # 47 CFR part 15, subpart D.
    "unlicensed PCS": (Band(1920, 1930),),
    # 47 CFR part 15, subpart E.
    "U-NII": (Band(5150, 5350), Band(5470, 5895), Band(5925, 7125)),
}


def never_occupational(exposure: Exposure) -> str:
    own = exposure.source.band
    for service, bands in _BANDS.items():
        overlaps = any(own.low_mhz <= band.high_mhz and band.low_mhz <= own.high_mhz for band in bands)
        if exposure.portable and overlaps:
            return f"47 CFR 2.1093(d)(1) allows no occupational limits for a portable {service} source"
    return ""
