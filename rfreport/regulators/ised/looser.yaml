# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

ised-5-table-1: &grid
  ≤300: higher
  450: higher
  835: higher
  1900: higher
  2450: higher
  # The slope from this row to the last is extended to 6 GHz, so a lower value here raises the limit there.
  3500: mostly higher
  5800: higher
ised-6-table-11: *grid
ised-5-sar-factors: &factors {extremity: higher, occupational: higher, implant: higher}
ised-6-sar-factors: *factors
ised-5-one-milliwatt: &one-milliwatt {power: higher, lowest: lower, highest: higher, ratio: lower}
ised-6-one-milliwatt: *one-milliwatt
ised-5-eirp-thresholds: {eirp: higher}
ised-6-eirp-thresholds: {eirp: higher}
# A longer averaging time dilutes a burst. A shorter one can also leave the next burst out of the window.
ised-5-levels-general: &levels {e: higher, h: higher, s: higher, minutes: mostly higher}
ised-6-levels-general: *levels
ised-5-levels-occupational: *levels
ised-6-levels-occupational: *levels
ised-5-nerve-levels: &fields {general_e: higher, general_h: higher, occupational_e: higher, occupational_h: higher}
ised-6-nerve-levels: *fields
ised-5-heating-levels: *fields
ised-6-heating-levels: *fields
ised-5-sar-limits: &sar
  general_body: higher
  general_extremity: higher
  occupational_body: higher
  occupational_extremity: higher
ised-6-sar-limits: *sar
ised-5-local-density: &local {general: higher, occupational: higher}
ised-6-local-density: *local
ised-5-total-exposure: &total {estimate: lower, total: higher}
ised-6-total-exposure: *total
# The limit is scale / (slope / (x + offset)^exponent − pole).
ised-6-coil:
  scale: higher
  slope: lower
  offset: higher
  # Its base is below 1 within 0.72 mm, and above 1 beyond.
  exponent: either
  pole: higher
  nearest: lower
  farthest: higher
  size: higher
ised-mains: {quasi-peak: higher, quasi-peak to: higher, average: higher, average to: higher}
# The same field at a greater distance is a stronger emission.
ised-radiated: {field: higher, distance: higher}
ised-level-radar: {average: higher, peak: higher, beamwidth: higher, side_lobe: higher}
