"""The names of the kinds of power and of the detectors, which tables and declarations share."""

RADIATED_KEYS = ("eirp", "erp", "field_strength")
POWER_KEYS = ("conducted", *RADIATED_KEYS)
# The detectors are in order, from the one that reads lowest to the one that reads highest.
AVERAGE, QUASI_PEAK, PEAK = DETECTORS = ("average", "quasi-peak", "peak")
