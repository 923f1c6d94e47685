# Which way each rule value is looser: which change, made alone, would pass something that ours does not.
# There is an entry for each constant, each column of a table of bands, and each row of a grid.
#
#   higher, lower                 That way is looser, and the other way never is.
#   mostly higher, mostly lower   That way is looser, and the other way may be.
#   either                        It depends on the device, or the value is a formula in words.

# A longer averaging time dilutes a burst. A shorter one can also leave the next burst out of the window.
fcc-mpe-general: &levels {e: higher, h: higher, s: higher, minutes: mostly higher}
fcc-mpe-occupational: *levels
fcc-low-frequency-fields: {e: higher, h: higher}
fcc-portable-fields: {below_mhz: higher}
fcc-charger-criterion: {share: higher, below_mhz: higher, from_cm: higher}
fcc-portable-density: {area: higher}
fcc-sar-limits: &sar
  general_body: higher
  general_extremity: higher
  occupational_body: higher
  occupational_extremity: higher
fcc-one-milliwatt: {power: higher, spacing: lower, lowest: lower, highest: higher}
# This ERP is also in the exponent x. A higher one raises the threshold beyond 2 cm, and lowers it within.
fcc-erp-20cm: {erp: either}
fcc-pth:
  # A higher constant makes x smaller, so the threshold falls less on the way in.
  exponent_mw: higher
  # The floor is taken for anything nearer, and that may be more or less than the real separation.
  nearest: either
  reference: lower
  farthest: higher
fcc-d04-pth-adjustments: {extremity: higher, floor: higher}
fcc-d04-total-exposure: {mixed: higher}
fcc-erp-thresholds: {erp: higher}
fcc-v06-exclusion:
  body: higher
  extremity: higher
  nearest: higher
  # This and step_c_below move a device from one step to another, and neither step is always the stricter.
  step_a_to: either
  step_c_to: higher
  step_c_below: either
  slope_until: higher
  slope_divisor: lower
fcc-v06-implant: {power: higher}
fcc-v06-estimated-sar:
  body_divisor: higher
  extremity_divisor: higher
  body_far: lower
  extremity_far: lower
  mixed: higher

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
ised-5-levels-general: *levels
ised-6-levels-general: *levels
ised-5-levels-occupational: *levels
ised-6-levels-occupational: *levels
ised-5-nerve-levels: &fields {general_e: higher, general_h: higher, occupational_e: higher, occupational_h: higher}
ised-6-nerve-levels: *fields
ised-5-heating-levels: *fields
ised-6-heating-levels: *fields
ised-5-sar-limits: *sar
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

fcc-mains: &mains {quasi-peak: higher, quasi-peak to: higher, average: higher, average to: higher}
ised-mains: *mains
# The same field at a greater distance is a stronger emission.
fcc-radiated: &radiated {field: higher, distance: higher}
ised-radiated: *radiated
# A slope helps a reading taken nearer than the limit's distance, and harms one taken farther out.
fcc-measurement: {low_slope: either, high_slope: either, break: either, peak_above: higher}
# A scan that ends sooner leaves more unexamined.
fcc-scan-range: {harmonic: lower, top: lower}
fcc-level-radar: &radar {average: higher, peak: higher, beamwidth: higher, side_lobe: higher}
ised-level-radar: *radar
level-radar-bandwidths:
  least: lower
  # A lower one takes less off the limit for a narrow reading. A higher one admits wider readings.
  peak: mostly lower
  # An average reading counts only at exactly this bandwidth.
  average: either
  described_above: higher
