# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

fcc-mains:
  source: >-
    47 CFR 15.207(a), as a test report quotes it. The limits are in dBµV, at the start and the end of each
    row.
  figures:
    units: {f: MHz}
    shared edge: lower limit
    0.15 to 0.5 MHz: {quasi-peak: 66 seen, quasi-peak to: 56 seen, average: 56 seen, average to: 46 seen}
    0.5 to 5 MHz: {quasi-peak: 56 seen, quasi-peak to: 56 seen, average: 46 seen, average to: 46 seen}
    5 to 30 MHz: {quasi-peak: 60 seen, quasi-peak to: 60 seen, average: 50 seen, average to: 50 seen}

fcc-radiated:
  source: >-
    47 CFR 15.209(a) of 2015, which gives its laws for f in kHz. No independent source: the 750 GHz edge,
    since the last row is open.
  figures:
    units: {f: MHz, field: µV/m, distance: m}
    shared edge: lower limit
    0.009 to 0.49 MHz: {field: 266.6667 to 4.897959 seen, distance: 300 seen}  # field = 2400/(1000 × f)
    0.49 to 1.705 MHz: {field: 48.97959 to 14.07625 seen, distance: 30 seen}  # field = 24000/(1000 × f)
    1.705 to 30 MHz: {field: 30 seen, distance: 30 seen}
    30 to 88 MHz: {field: 100 seen, distance: 3 seen}
    88 to 216 MHz: {field: 150 seen, distance: 3 seen}
    216 to 960 MHz: {field: 200 seen, distance: 3 seen}
    960 to 750000 MHz: {field: 500 seen, distance: 3 seen}

fcc-measurement:
  source: >-
    47 CFR 15.31(f) and 15.35(b).
  figures:
    low_slope: 40 dB a decade seen
    high_slope: 20 dB a decade seen
    break: 30 MHz seen
    peak_above: 20 dB seen

fcc-scan-range:
  source: >-
    47 CFR 15.33(a), in its text of 1998, whose last row is open from 30 GHz. That text gives a shared edge
    to the upper row, as the program does, though the table does not say so. No independent source: the row
    from 95 GHz with its edges, which repeats our table.
  figures:
    units: {f: GHz, top: GHz}
    shared edge: lower limit
    0 to 10 GHz: {harmonic: 10 seen, top: 40 seen}
    10 to 30 GHz: {harmonic: 5 seen, top: 100 seen}
    30 to 95 GHz: {harmonic: 5 seen, top: 200 seen}
    95 to 3000 GHz: {harmonic: 3 recalled, top: 750 recalled}

fcc-level-radar:
  source: >-
    47 CFR 15.256, as a test report quotes it. The 12° is from memory.
  figures:
    units: {f: GHz, average: dBm, peak: dBm, beamwidth: °, side_lobe: dB}
    shared edge: lower limit
    5.925 to 7.25 GHz: {average: -33 seen, peak: 7 seen, beamwidth: 12 recalled, side_lobe: -22 seen}
    24.05 to 29 GHz: {average: -14 seen, peak: 26 seen, beamwidth: 12 recalled, side_lobe: -27 seen}
    75 to 85 GHz: {average: -3 seen, peak: 34 seen, beamwidth: 8 seen, side_lobe: -38 seen}

fcc-restricted-bands:
  source: >-
    47 CFR 15.205(a) of 2015, whose last column is in GHz. No independent source: the 750 GHz edge, since
    the last row is open.
  figures:
    units: {f: MHz}
    shared edge: lower limit
    0.09 to 0.11 MHz: {limits: general seen}
    0.495 to 0.505 MHz: {limits: general seen}
    2.1735 to 2.1905 MHz: {limits: general seen}
    4.125 to 4.128 MHz: {limits: general seen}
    4.17725 to 4.17775 MHz: {limits: general seen}
    4.20725 to 4.20775 MHz: {limits: general seen}
    6.215 to 6.218 MHz: {limits: general seen}
    6.26775 to 6.26825 MHz: {limits: general seen}
    6.31175 to 6.31225 MHz: {limits: general seen}
    8.291 to 8.294 MHz: {limits: general seen}
    8.362 to 8.366 MHz: {limits: general seen}
    8.37625 to 8.38675 MHz: {limits: general seen}
    8.41425 to 8.41475 MHz: {limits: general seen}
    12.29 to 12.293 MHz: {limits: general seen}
    12.51975 to 12.52025 MHz: {limits: general seen}
    12.57675 to 12.57725 MHz: {limits: general seen}
    13.36 to 13.41 MHz: {limits: general seen}
    16.42 to 16.423 MHz: {limits: general seen}
    16.69475 to 16.69525 MHz: {limits: general seen}
    16.80425 to 16.80475 MHz: {limits: general seen}
    25.5 to 25.67 MHz: {limits: general seen}
    37.5 to 38.25 MHz: {limits: general seen}
    73 to 74.6 MHz: {limits: general seen}
    74.8 to 75.2 MHz: {limits: general seen}
    108 to 121.94 MHz: {limits: general seen}
    123 to 138 MHz: {limits: general seen}
    149.9 to 150.05 MHz: {limits: general seen}
    156.52475 to 156.52525 MHz: {limits: general seen}
    156.7 to 156.9 MHz: {limits: general seen}
    162.0125 to 167.17 MHz: {limits: general seen}
    167.72 to 173.2 MHz: {limits: general seen}
    240 to 285 MHz: {limits: general seen}
    322 to 335.4 MHz: {limits: general seen}
    399.9 to 410 MHz: {limits: general seen}
    608 to 614 MHz: {limits: general seen}
    960 to 1240 MHz: {limits: general seen}
    1300 to 1427 MHz: {limits: general seen}
    1435 to 1626.5 MHz: {limits: general seen}
    1645.5 to 1646.5 MHz: {limits: general seen}
    1660 to 1710 MHz: {limits: general seen}
    1718.8 to 1722.2 MHz: {limits: general seen}
    2200 to 2300 MHz: {limits: general seen}
    2310 to 2390 MHz: {limits: general seen}
    2483.5 to 2500 MHz: {limits: general seen}
    2690 to 2900 MHz: {limits: general seen}
    3260 to 3267 MHz: {limits: general seen}
    3332 to 3339 MHz: {limits: general seen}
    3345.8 to 3358 MHz: {limits: general seen}
    3600 to 4400 MHz: {limits: general seen}
    4500 to 5150 MHz: {limits: general seen}
    5350 to 5460 MHz: {limits: general seen}
    7250 to 7750 MHz: {limits: general seen}
    8025 to 8500 MHz: {limits: general seen}
    9000 to 9200 MHz: {limits: general seen}
    9300 to 9500 MHz: {limits: general seen}
    10600 to 12700 MHz: {limits: general seen}
    13250 to 13400 MHz: {limits: general seen}
    14470 to 14500 MHz: {limits: general seen}
    15350 to 16200 MHz: {limits: general seen}
    17700 to 21400 MHz: {limits: general seen}
    22010 to 23120 MHz: {limits: general seen}
    23600 to 24000 MHz: {limits: general seen}
    31200 to 31800 MHz: {limits: general seen}
    36430 to 36500 MHz: {limits: general seen}
    38600 to 750000 MHz: {limits: general seen}

fcc-television-bands:
  source: >-
    The footnote to the table of 47 CFR 15.209(a).
  figures:
    units: {f: MHz}
    shared edge: lower limit
    54 to 72 MHz: {fundamental: barred seen}
    76 to 88 MHz: {fundamental: barred seen}
    174 to 216 MHz: {fundamental: barred seen}
    470 to 806 MHz: {fundamental: barred seen}

fcc-channels-and-pulses:
  source: >-
    47 CFR 15.31(m) of 2023, and 15.35(c) of 2017.
  figures:
    one_channel: 1 MHz seen
    two_channels: 10 MHz seen
    window: 100 ms seen

fcc-stability:
  source: >-
    47 CFR 15.225(e), 15.231(d) and 15.249(b)(2), which name the same conditions.
  figures:
    tolerance: 0.01 % seen
    point_to_point: 0.001 % seen
    coldest: -20 °C seen
    hottest: 50 °C seen
    room: 20 °C seen
    low_supply: 85 % seen
    high_supply: 115 % seen

fcc-15.225-fields:
  source: >-
    47 CFR 15.225(a) to (c) of 2003.
  figures:
    units: {f: MHz, field: µV/m, distance: m}
    shared edge: lower limit
    13.11 to 13.41 MHz: {field: 106 seen, distance: 30 seen}
    13.41 to 13.553 MHz: {field: 334 seen, distance: 30 seen}
    13.553 to 13.567 MHz: {field: 15848 seen, distance: 30 seen}
    13.567 to 13.71 MHz: {field: 334 seen, distance: 30 seen}
    13.71 to 14.01 MHz: {field: 106 seen, distance: 30 seen}

fcc-15.231-fields:
  source: >-
    47 CFR 15.231(b) of 2004. No independent source: the 750 GHz edge, since the last row is open.
  figures:
    units: {f: MHz}
    shared edge: lower limit
    40.66 to 40.7 MHz: {fundamental: 2250 seen, fundamental to: 2250 seen, spurious: 225 seen, spurious to: 225 seen}
    70 to 130 MHz: {fundamental: 1250 seen, fundamental to: 1250 seen, spurious: 125 seen, spurious to: 125 seen}
    130 to 174 MHz: {fundamental: 1250 seen, fundamental to: 3750 seen, spurious: 125 seen, spurious to: 375 seen}
    174 to 260 MHz: {fundamental: 3750 seen, fundamental to: 3750 seen, spurious: 375 seen, spurious to: 375 seen}
    260 to 470 MHz: {fundamental: 3750 seen, fundamental to: 12500 seen, spurious: 375 seen, spurious to: 1250 seen}
    470 to 750000 MHz: {fundamental: 12500 seen, fundamental to: 12500 seen, spurious: 1250 seen, spurious to: 1250 seen}

fcc-15.231e-fields:
  source: >-
    47 CFR 15.231(e) of 2004. No independent source: the 750 GHz edge, since the last row is open.
  figures:
    units: {f: MHz}
    shared edge: lower limit
    40.66 to 40.7 MHz: {fundamental: 1000 seen, fundamental to: 1000 seen, spurious: 100 seen, spurious to: 100 seen}
    70 to 130 MHz: {fundamental: 500 seen, fundamental to: 500 seen, spurious: 50 seen, spurious to: 50 seen}
    130 to 174 MHz: {fundamental: 500 seen, fundamental to: 1500 seen, spurious: 50 seen, spurious to: 150 seen}
    174 to 260 MHz: {fundamental: 1500 seen, fundamental to: 1500 seen, spurious: 150 seen, spurious to: 150 seen}
    260 to 470 MHz: {fundamental: 1500 seen, fundamental to: 5000 seen, spurious: 150 seen, spurious to: 500 seen}
    470 to 750000 MHz: {fundamental: 5000 seen, fundamental to: 5000 seen, spurious: 500 seen, spurious to: 500 seen}

fcc-15.231-bandwidth:
  source: >-
    47 CFR 15.231(c) of 2004. No independent source: the 750 GHz edge, since the last row is open.
  figures:
    units: {f: MHz, share: "%"}
    shared edge: lower limit
    70 to 900 MHz: {share: 0.25 seen}
    900 to 750000 MHz: {share: 0.5 seen}

fcc-15.231-timing:
  source: >-
    47 CFR 15.231(a)(1) to (3), and the last paragraph of (e), of 2004.
  figures:
    stops_after: 5 s seen
    supervision: 2 s seen
    transmission: 1 s seen
    silence: 10 s seen
    silence_factor: 30 seen

fcc-15.245-fields:
  source: >-
    47 CFR 15.245(b) of 2003.
  figures:
    units: {f: MHz, fundamental: mV/m, harmonic: mV/m}
    shared edge: lower limit
    902 to 928 MHz: {fundamental: 500 seen, harmonic: 1.6 seen}
    2435 to 2465 MHz: {fundamental: 500 seen, harmonic: 1.6 seen}
    5785 to 5815 MHz: {fundamental: 500 seen, harmonic: 1.6 seen}
    10500 to 10550 MHz: {fundamental: 2500 seen, harmonic: 25 seen}
    24075 to 24175 MHz: {fundamental: 2500 seen, harmonic: 25 seen}

fcc-15.245-unwanted:
  source: >-
    47 CFR 15.245(b)(1) and (3) of 2003.
  figures:
    relief_from: 17700 MHz seen
    indoor: 25 mV/m seen
    other: 7.5 mV/m seen
    attenuation: 50 dB seen

fcc-15.247-digital:
  source: >-
    47 CFR 15.247(a)(2), (b)(3) and (e) of 2014.
  figures:
    units: {f: MHz, six_db: kHz, power: W, density: dBm}
    shared edge: lower limit
    902 to 928 MHz: {six_db: 500 seen, power: 1 seen, density: 8 seen}
    2400 to 2483.5 MHz: {six_db: 500 seen, power: 1 seen, density: 8 seen}
    5725 to 5850 MHz: {six_db: 500 seen, power: 1 seen, density: 8 seen}

fcc-15.247-hopping:
  source: >-
    47 CFR 15.247(a)(1)(i) to (iii), (b)(1) and (b)(2) of 2014.
  figures:
    units: {f: MHz, twenty_db: kHz, power: W, reduced_power: W}
    shared edge: lower limit
    902 to 928 MHz:
      {channels: 50 seen, wide_channels: 25 seen, twenty_db: 500 seen, full_channels: 50 seen, power: 1 seen, reduced_power: 0.25 seen}
    2400 to 2483.5 MHz:
      {channels: 15 seen, wide_channels: 15 seen, twenty_db: none, full_channels: 75 seen, power: 1 seen, reduced_power: 0.125 seen}
    5725 to 5850 MHz:
      {channels: 75 seen, wide_channels: 75 seen, twenty_db: 1000 seen, full_channels: 75 seen, power: 1 seen, reduced_power: 1 seen}

fcc-15.247-constants:
  source: >-
    47 CFR 15.247(a)(1), (b)(4), (c)(1)(i) and (d) of 2014.
  figures:
    separation: 25 kHz seen
    overlap_power: 125 mW seen
    wide: 250 kHz seen
    dwell: 0.4 s seen
    window_narrow: 20 s seen
    window_wide: 10 s seen
    window_high: 30 s seen
    gain: 6 dBi seen
    point_to_point: 3 dB seen
    after_peak: 20 dB seen
    after_average: 30 dB seen

fcc-15.249-fields:
  source: >-
    47 CFR 15.249(a), in a copy that is current to September 2024.
  figures:
    units: {f: MHz, fundamental: mV/m, harmonic: µV/m}
    shared edge: lower limit
    902 to 928 MHz: {fundamental: 50 seen, harmonic: 500 seen}
    2400 to 2483.5 MHz: {fundamental: 50 seen, harmonic: 500 seen}
    5725 to 5875 MHz: {fundamental: 50 seen, harmonic: 500 seen}
    24000 to 24250 MHz: {fundamental: 250 seen, harmonic: 2500 seen}

fcc-15.249-constants:
  source: >-
    47 CFR 15.249(b) in the same copy, and (d) as a mailing list quotes it. The peak of a link is from memory.
  figures:
    attenuation: 50 dB seen
    link_from: 24050 MHz seen
    link_field: 2500 mV/m seen
    link_peak: 2500 mV/m recalled
    link_gain: 33 dBi seen
    link_beamwidth: 3.5 ° seen
