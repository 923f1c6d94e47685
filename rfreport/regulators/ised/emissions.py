"""The standards of RSS-Gen and RSS-211."""

from rfreport.emissions import level_radar
from rfreport.emissions.findings import Standard
from rfreport.regulators.ised.edition import NAME

_CLAUSES = {"conducted": "RSS-Gen Issue 5, 8.8", "radiated": "RSS-Gen Issue 5"}
_RADAR_CLAUSES = _CLAUSES | {
    "fundamental": "RSS-211, 5.2 (b)",
    "radiated": "RSS-211, 5.1 (d)",
    "bandwidth": "RSS-211, 5.1; RSS-Gen Issue 5, 6.7",
    "antenna": "RSS-211, 5.2 (a), (c)",
}
_TABLES = {
    "mains": "ised-mains",
    "radiated": "ised-radiated",
    # We have no Canadian text on distances and on the range of a scan, so those of Part 15 stand in.
    "measurement": "fcc-measurement",
    "scan-range": "fcc-scan-range",
}
_RADAR_TABLES = _TABLES | {"level-radar": "ised-level-radar", "bandwidths": "level-radar-bandwidths"}

STANDARDS = (
    Standard("ised-gen", NAME, "RSS-Gen Issue 5", _CLAUSES, _TABLES),
    Standard(
        "ised-211",
        NAME,
        "RSS-211 (March 2015)",
        _RADAR_CLAUSES,
        _RADAR_TABLES,
        level_radar.judge,
        caps_peaks=False,
        needs_occupied_bandwidth=True,
    ),
)
