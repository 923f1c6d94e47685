# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

oet-65:
  ground_reflection: lower
  # The formulas on its two sides do not meet, and which is the greater depends on the dish.
  far_field: either
  off_axis: higher
  transition: either
kdb-662911-gain:
  correlated: either
  uncorrelated: either
  multiplexing: either
  cyclic_delay: either
  cyclic_delay_narrow: either
kdb-447498-scaling: {reach: higher}
