"""What every section of part 15 shares."""

from rfreport.emissions import declared, mains
from rfreport.emissions.findings import ANTENNA, CONDUCTED
from rfreport.emissions.standard import Demand

MAINS = {CONDUCTED: Demand("47 CFR 15.207(a)", mains.WORDS)}
MAINS_AND_ANTENNA = MAINS | {ANTENNA: Demand("47 CFR 15.203", declared.ATTACHMENT_WORDS, declared.attachment)}
TABLES = {
    "mains": "fcc-mains",
    "radiated": "fcc-radiated",
    "measurement": "fcc-measurement",
    "scan-range": "fcc-scan-range",
    "restricted": "fcc-restricted-bands",
    "channels": "fcc-channels-and-pulses",
    "stability": "fcc-stability",
}
KEYS = ("on_time", "antenna.attachment", "channels.twenty_db")
IN_RESTRICTED_BANDS = (
    "In a restricted band the general limits hold. A peak may be 20 dB above an average limit, and no "
    "unwanted emission may be stronger than the fundamental."
)
