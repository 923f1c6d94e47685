# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

fcc-mains: {quasi-peak: higher, quasi-peak to: higher, average: higher, average to: higher}
# The same field at a greater distance is a stronger emission.
fcc-radiated: {field: higher, distance: higher}
# A slope helps a reading taken nearer than the limit's distance, and harms one taken farther out.
fcc-measurement: {low_slope: either, high_slope: either, break: either, peak_above: higher}
# A scan that ends sooner leaves more unexamined.
fcc-scan-range: {harmonic: lower, top: lower}
fcc-level-radar: {average: higher, peak: higher, beamwidth: higher, side_lobe: higher}
fcc-restricted-bands: {limits: either}
fcc-television-bands: {fundamental: either}
fcc-channels-and-pulses: {one_channel: higher, two_channels: higher, window: higher}
fcc-stability:
  tolerance: higher
  point_to_point: higher
  coldest: higher
  hottest: lower
  room: either
  low_supply: higher
  high_supply: lower
fcc-15.225-fields: {field: higher, distance: higher}
fcc-15.231-fields: &periodic {fundamental: higher, fundamental to: higher, spurious: higher, spurious to: higher}
fcc-15.231e-fields: *periodic
fcc-15.231-bandwidth: {share: higher}
fcc-15.231-timing: {stops_after: higher, supervision: higher, transmission: higher, silence: lower, silence_factor: lower}
fcc-15.245-fields: {fundamental: higher, harmonic: higher}
fcc-15.245-unwanted: {relief_from: lower, indoor: higher, other: higher, attenuation: lower}
fcc-15.247-digital: {six_db: lower, power: higher, density: higher}
fcc-15.247-hopping:
  channels: lower
  wide_channels: lower
  twenty_db: higher
  full_channels: lower
  power: higher
  reduced_power: higher
fcc-15.247-constants:
  separation: lower
  overlap_power: higher
  wide: lower
  dwell: higher
  # A shorter period holds fewer visits to a channel.
  window_narrow: lower
  window_wide: lower
  window_high: lower
  gain: higher
  point_to_point: higher
  after_peak: lower
  after_average: lower
fcc-15.249-fields: {fundamental: higher, harmonic: higher}
fcc-15.249-constants:
  attenuation: lower
  link_from: lower
  link_field: higher
  link_peak: higher
  link_gain: lower
  link_beamwidth: higher
