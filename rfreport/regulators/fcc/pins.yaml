# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

fcc-mpe-general:
  source: >-
    47 CFR 1.1310(e)(1), Table 1 (ii), as amended in 2020. No row owns a shared edge, so the lower limit is
    our choice.
  figures:
    units: {f: MHz, e: V/m, h: A/m, s: mW/cm², minutes: min}
    shared edge: lower limit
    0.3 to 1.34 MHz: {e: 614 seen, h: 1.63 seen, s: 100 seen, minutes: <30 seen}
    1.34 to 30 MHz:  # e = 824/f; h = 2.19/f; s = 180/f^2
      e: 614.9254 to 27.46667 seen
      h: 1.634328 to 0.073 seen
      s: 100.245 to 0.2 seen
      minutes: <30 seen
    30 to 300 MHz: {e: 27.5 seen, h: 0.073 seen, s: 0.2 seen, minutes: <30 seen}
    300 to 1500 MHz: {e: none, h: none, s: 0.2 to 1 seen, minutes: <30 seen}  # s = f/1500
    1500 to 100000 MHz: {e: none, h: none, s: 1 seen, minutes: <30 seen}

fcc-mpe-occupational:
  source: >-
    47 CFR 1.1310(e)(1), Table 1 (i), as amended in 2020. No row owns a shared edge, so the lower limit is
    our choice.
  figures:
    units: {f: MHz, e: V/m, h: A/m, s: mW/cm², minutes: min}
    shared edge: lower limit
    0.3 to 3 MHz: {e: 614 seen, h: 1.63 seen, s: 100 seen, minutes: ≤6 seen}
    3 to 30 MHz:  # e = 1842/f; h = 4.89/f; s = 900/f^2
      e: 614 to 61.4 seen
      h: 1.63 to 0.163 seen
      s: 100 to 1 seen
      minutes: <6 seen
    30 to 300 MHz: {e: 61.4 seen, h: 0.163 seen, s: 1 seen, minutes: <6 seen}
    300 to 1500 MHz: {e: none, h: none, s: 1 to 5 seen, minutes: <6 seen}  # s = f/300
    1500 to 100000 MHz: {e: none, h: none, s: 5 seen, minutes: <6 seen}

fcc-low-frequency-fields:
  source: >-
    KDB 680106 D01 v04, as a third party transcribes it. No independent source: the 3 kHz edge, and the
    lower limit at exactly 100 kHz, which are our choices.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.003 to 0.1 MHz: {e: 83 seen, h: 90 seen}
    0.1 to 0.3 MHz: {e: 614 seen, h: 1.63 seen}

fcc-portable-fields:
  source: >-
    No independent source: the figure repeats our table. It is where the range of KDB 680106 D01's field
    limits ends.
  figures:
    below_mhz: 0.3 MHz recalled

fcc-charger-criterion:
  source: >-
    KDB 680106 D01, section 5, as filings and a third party's notes on v04 give it.
  figures:
    share: 0.5 seen
    below_mhz: 1 MHz seen
    from_cm: 20 cm seen

fcc-portable-density:
  source: >-
    FCC practice above 6 GHz, from memory.
  figures:
    area: 4 cm² recalled

fcc-sar-limits:
  source: >-
    47 CFR 1.1310(b) and (c).
  figures:
    general_body: 1.6 W/kg seen
    general_extremity: 4 W/kg seen
    occupational_body: 8 W/kg seen
    occupational_extremity: 20 W/kg seen

fcc-one-milliwatt:
  source: >-
    47 CFR 1.1307(b)(3)(i)(A) and (ii)(A), as the report on FCC ID 2A46G-RD24912 reproduces it. The range is
    that of KDB 447498 D04, from another lab's report.
  figures:
    power: 1 mW seen
    spacing: 2 cm seen
    lowest: 0.1 MHz seen
    highest: 100000 MHz seen

fcc-erp-20cm:
  source: >-
    47 CFR 1.1307(b)(3)(i)(B), as the report on FCC ID 2A46G-RD24912 reproduces it. The rule gives 1.5 GHz
    to the upper row. Both rows are 3060 mW there, so the lower limit is the same.
  figures:
    units: {f: GHz, erp: mW}
    shared edge: lower limit
    0.3 to 1.5 GHz: {erp: 612 to 3060 seen}  # erp = 2040 × f
    1.5 to 6 GHz: {erp: 3060 seen}

fcc-pth:
  source: >-
    47 CFR 1.1307(b)(3)(i)(B), as the report on FCC ID 2A46G-RD24912 reproduces it.
  figures:
    exponent_mw: 60 mW seen
    nearest: 0.5 cm seen
    reference: 20 cm seen
    farthest: 40 cm seen

fcc-d04-pth-adjustments:
  source: >-
    KDB 447498 D04, from memory. Labs are seen to take 0.5 cm, but not that D04 says so.
  figures:
    extremity: 2.5 recalled
    floor: 0.5 cm recalled

fcc-d04-total-exposure:
  source: >-
    KDB 447498 D04, from memory.
  figures:
    mixed: 1 recalled

fcc-erp-thresholds:
  source: >-
    47 CFR 1.1307(b)(3)(i)(C), Table 1, as the report on FCC ID 2A46G-RD24912 reproduces it, at R = 1 m. No
    row owns a shared edge.
  figures:
    units: {f: MHz, erp: W/m²}
    shared edge: lower limit
    0.3 to 1.34 MHz: {erp: 1920 seen}
    1.34 to 30 MHz: {erp: 1921.363 to 3.833333 seen}  # erp = 3450/f^2
    30 to 300 MHz: {erp: 3.83 seen}
    300 to 1500 MHz: {erp: 3.84 to 19.2 seen}  # erp = 0.0128 × f
    1500 to 100000 MHz: {erp: 19.2 seen}

fcc-v06-exclusion:
  source: >-
    KDB 447498 D01 v06, 4.3.1, as the filing for FCC ID 2AOSL-M236 quotes it.
  figures:
    body: 3 seen
    extremity: 7.5 seen
    nearest: 5 mm seen
    step_a_to: 50 mm seen
    step_c_to: 200 mm seen
    step_c_below: 100 MHz seen
    slope_until: 1500 MHz seen
    slope_divisor: 150 MHz seen

fcc-v06-implant:
  source: >-
    No independent source: the figure repeats our table, which recalls KDB 447498 D01 v06, 4.2.4.
  figures:
    power: 1 mW recalled

fcc-v06-estimated-sar:
  source: >-
    KDB 447498 D01 v06, 4.3.2 b) and 7.2, from memory. The 1 g divisor counts as seen because it reproduces
    the values filed for FCC ID 2AN3WM5PAPERMONO.
  figures:
    body_divisor: 7.5 seen
    extremity_divisor: 18.75 recalled
    body_far: 0.4 W/kg recalled
    extremity_far: 1 W/kg recalled
    mixed: 1 recalled
