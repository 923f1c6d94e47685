"""The standards of 47 CFR part 15."""

from rfreport.emissions import level_radar
from rfreport.emissions.findings import Standard
from rfreport.regulators.fcc.data import NAME

_CLAUSES = {"conducted": "47 CFR 15.207(a)", "radiated": "47 CFR 15.209(a)"}
_RADAR_CLAUSES = _CLAUSES | {
    "fundamental": "47 CFR 15.256(g)",
    "radiated": "47 CFR 15.256(h), 15.209(a)",
    "bandwidth": "47 CFR 15.256(f)",
    "antenna": "47 CFR 15.203, 15.256(i), (j)",
}
_TABLES = {
    "mains": "fcc-mains",
    "radiated": "fcc-radiated",
    "measurement": "fcc-measurement",
    "scan-range": "fcc-scan-range",
}
_RADAR_TABLES = _TABLES | {"level-radar": "fcc-level-radar", "bandwidths": "level-radar-bandwidths"}

STANDARDS = (
    Standard("fcc-15.209", NAME, "47 CFR 15.207 and 15.209", _CLAUSES, _TABLES),
    # 15.256(l)(5) lifts the cap on peaks.
    Standard(
        "fcc-15.256",
        NAME,
        "47 CFR 15.256",
        _RADAR_CLAUSES,
        _RADAR_TABLES,
        level_radar.judge,
        caps_peaks=False,
    ),
)
