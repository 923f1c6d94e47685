"""The standards of part 15. Those that Canada shares are described here, and the others in their modules."""

from rfreport.emissions import channels, general, level_radar
from rfreport.emissions.findings import ANTENNA, BANDWIDTH, FUNDAMENTAL, RADIATED, USE
from rfreport.emissions.standard import Demand, Standard
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common, low_field, periodic, sensors, spread_spectrum, tags

GENERAL = Standard(
    name="fcc-15.209",
    regulator=NAME,
    edition="47 CFR 15.207 and 15.209",
    demands=common.MAINS
    | {
        FUNDAMENTAL: Demand("47 CFR 15.209(a), 15.205(a)", general.FUNDAMENTAL_WORDS, general.judge),
        RADIATED: Demand("47 CFR 15.209(a), (c), 15.205", general.UNWANTED_WORDS),
    },
    tables=common.TABLES | {"television": "fcc-television-bands"},
    keys=("on_time",),
    own_band=general.own_band,
    fundamental=general.fundamental,
    channels=channels.each_band_once,
)
LEVEL_RADAR = Standard(
    name="fcc-15.256",
    regulator=NAME,
    edition="47 CFR 15.256",
    demands=common.MAINS
    | {
        FUNDAMENTAL: Demand("47 CFR 15.256(g)", level_radar.FUNDAMENTAL_WORDS, level_radar.fundamental),
        RADIATED: Demand("47 CFR 15.256(h), 15.209(a)", general.UNWANTED_WORDS),
        BANDWIDTH: Demand("47 CFR 15.256(f)", level_radar.BANDWIDTH_WORDS, level_radar.bandwidth),
        ANTENNA: Demand("47 CFR 15.203, 15.256(i), (j)", level_radar.ANTENNA_WORDS, level_radar.antenna),
        USE: Demand(
            "47 CFR 15.256(b) to (e)",
            "The radar has a dedicated or integrated antenna that points straight down. It works only at a "
            "fixed site, and neither while it is moved nor in a moving container. It is never held in the "
            "hand, and is not marketed to residential consumers.",
            level_radar.use,
        ),
    },
    tables=common.TABLES | {"bands": "fcc-level-radar", "bandwidths": "level-radar-bandwidths"},
    keys=level_radar.KEYS,
    own_band=level_radar.own_band,
    fundamental=level_radar.as_a_field,
    channels=level_radar.one_channel,
    needs_fundamental=False,
    # 15.205(d)(4) frees 75-85 GHz. No restricted band lies in its other two bands.
    frees_own_band=True,
    # 15.256(l)(5) lifts the cap on peaks.
    caps_peaks=False,
)
STANDARDS = (
    GENERAL,
    tags.STANDARD,
    periodic.CONTROL_SIGNALS,
    periodic.ANY_USE,
    sensors.STANDARD,
    spread_spectrum.STANDARD,
    low_field.STANDARD,
    LEVEL_RADAR,
)
