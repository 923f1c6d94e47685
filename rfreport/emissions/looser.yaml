# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

level-radar-bandwidths:
  least: lower
  # A lower one takes less off the limit for a narrow reading. A higher one admits wider readings.
  peak: mostly lower
  # An average reading counts only at exactly this bandwidth.
  average: either
  described_above: higher
