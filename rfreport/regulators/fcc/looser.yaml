# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

# A longer averaging time dilutes a burst. A shorter one can also leave the next burst out of the window.
fcc-mpe-general: &levels {e: higher, h: higher, s: higher, minutes: mostly higher}
fcc-mpe-occupational: *levels
fcc-low-frequency-fields: {e: higher, h: higher}
fcc-portable-fields: {below_mhz: higher}
fcc-charger-criterion: {share: higher, below_mhz: higher, from_cm: higher}
fcc-portable-density: {area: higher}
fcc-sar-limits:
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
