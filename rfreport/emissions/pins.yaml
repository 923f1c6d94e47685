# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

level-radar-bandwidths:
  source: >-
    47 CFR 15.256(f) and (g), and RSS-211, as the same report quotes them.
  figures:
    least: 50 MHz seen
    peak: 50 MHz seen
    average: 1 MHz seen
    described_above: 3 MHz seen
