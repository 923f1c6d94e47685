"""The standards of RSS-Gen and RSS-211."""

from rfreport.emissions import channels, general, level_radar, mains
from rfreport.emissions.findings import ANTENNA, BANDWIDTH, CONDUCTED, FUNDAMENTAL, RADIATED, USE
from rfreport.emissions.standard import Demand, Standard
from rfreport.regulators.ised.edition import NAME

_MAINS = {CONDUCTED: Demand("RSS-Gen Issue 5, 8.8", mains.WORDS)}
_TABLES = {
    "mains": "ised-mains",
    "radiated": "ised-radiated",
    # We have no Canadian text on distances and on the range of a scan, so those of Part 15 stand in.
    "measurement": "fcc-measurement",
    "scan-range": "fcc-scan-range",
}

STANDARDS = (
    Standard(
        name="ised-gen",
        regulator=NAME,
        edition="RSS-Gen Issue 5",
        demands=_MAINS
        | {
            FUNDAMENTAL: Demand(
                "RSS-Gen Issue 5",
                f"{general.FUNDAMENTAL_WORDS} Canada’s own restricted bands are not assessed here.",
                general.judge,
            ),
            RADIATED: Demand("RSS-Gen Issue 5", general.UNWANTED_WORDS),
        },
        # Nor do we have its restricted bands. Those of Part 15 can only withhold a pass.
        tables=_TABLES | {"restricted": "fcc-restricted-bands"},
        own_band=general.own_band,
        fundamental=general.fundamental,
        channels=channels.each_band_once,
    ),
    Standard(
        name="ised-211",
        regulator=NAME,
        edition="RSS-211 (March 2015)",
        demands=_MAINS
        | {
            FUNDAMENTAL: Demand("RSS-211, 5.2 (b)", level_radar.FUNDAMENTAL_WORDS, level_radar.fundamental),
            RADIATED: Demand("RSS-211, 5.1 (d)", general.UNWANTED_WORDS),
            BANDWIDTH: Demand(
                "RSS-211, 5.1; RSS-Gen Issue 5, 6.7",
                level_radar.BANDWIDTH_WORDS,
                level_radar.bandwidth_with_occupied,
            ),
            ANTENNA: Demand("RSS-211, 5.2 (a), (c)", level_radar.ANTENNA_WORDS, level_radar.antenna),
            USE: Demand("RSS-211", "The radar is a fixed one.", level_radar.is_fixed),
        },
        tables=_TABLES | {"bands": "ised-level-radar", "bandwidths": "level-radar-bandwidths"},
        keys=level_radar.KEYS,
        own_band=level_radar.own_band,
        fundamental=level_radar.as_a_field,
        channels=level_radar.one_channel,
        needs_fundamental=False,
        caps_peaks=False,
    ),
)
