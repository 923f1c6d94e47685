# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

ised-5-table-1:
  source: >-
    RSS-102 Issue 5, Table 1, from memory, but for two cells that a filing and a maker's manual quote.
  figures:
    5 mm: {300: 71 recalled, 450: 52 recalled, 835: 17 recalled, 1900: 7 recalled,
           2450: 4 seen, 3500: 2 recalled, 5800: 1 recalled}
    10 mm: {300: 101 recalled, 450: 70 recalled, 835: 30 recalled, 1900: 10 recalled,
            2450: 7 seen, 3500: 6 recalled, 5800: 6 recalled}
    15 mm: {300: 132 recalled, 450: 88 recalled, 835: 42 recalled, 1900: 18 recalled,
            2450: 15 recalled, 3500: 16 recalled, 5800: 15 recalled}
    20 mm: {300: 162 recalled, 450: 106 recalled, 835: 55 recalled, 1900: 34 recalled,
            2450: 30 recalled, 3500: 32 recalled, 5800: 27 recalled}
    25 mm: {300: 193 recalled, 450: 123 recalled, 835: 67 recalled, 1900: 60 recalled,
            2450: 52 recalled, 3500: 55 recalled, 5800: 41 recalled}
    30 mm: {300: 223 recalled, 450: 141 recalled, 835: 80 recalled, 1900: 99 recalled,
            2450: 83 recalled, 3500: 86 recalled, 5800: 56 recalled}
    35 mm: {300: 254 recalled, 450: 159 recalled, 835: 92 recalled, 1900: 153 recalled,
            2450: 123 recalled, 3500: 124 recalled, 5800: 71 recalled}
    40 mm: {300: 284 recalled, 450: 177 recalled, 835: 105 recalled, 1900: 225 recalled,
            2450: 173 recalled, 3500: 170 recalled, 5800: 85 recalled}
    45 mm: {300: 315 recalled, 450: 195 recalled, 835: 117 recalled, 1900: 316 recalled,
            2450: 235 recalled, 3500: 225 recalled, 5800: 97 recalled}
    50 mm: {300: 345 recalled, 450: 213 recalled, 835: 130 recalled, 1900: 431 recalled,
            2450: 309 recalled, 3500: 290 recalled, 5800: 106 recalled}

ised-6-table-11:
  source: >-
    RSS-102 Issue 6, Table 11, from memory, but for ten cells that one third party quotes.
  figures:
    5 mm: {300: 45 recalled, 450: 32 recalled, 835: 21 recalled, 1900: 6 recalled,
           2450: 3 seen, 3500: 2 recalled, 5800: 1 seen}
    10 mm: {300: 116 recalled, 450: 71 recalled, 835: 32 recalled, 1900: 10 recalled,
            2450: 7 seen, 3500: 6 recalled, 5800: 5 seen}
    15 mm: {300: 139 recalled, 450: 87 recalled, 835: 41 recalled, 1900: 18 recalled,
            2450: 16 seen, 3500: 15 recalled, 5800: 13 seen}
    20 mm: {300: 163 recalled, 450: 104 recalled, 835: 54 recalled, 1900: 33 recalled,
            2450: 32 seen, 3500: 29 recalled, 5800: 23 seen}
    25 mm: {300: 189 recalled, 450: 124 recalled, 835: 72 recalled, 1900: 57 recalled,
            2450: 56 seen, 3500: 50 recalled, 5800: 32 seen}
    30 mm: {300: 216 recalled, 450: 147 recalled, 835: 96 recalled, 1900: 92 recalled,
            2450: 89 recalled, 3500: 72 recalled, 5800: 41 recalled}
    35 mm: {300: 246 recalled, 450: 175 recalled, 835: 129 recalled, 1900: 138 recalled,
            2450: 128 recalled, 3500: 94 recalled, 5800: 54 recalled}
    40 mm: {300: 280 recalled, 450: 208 recalled, 835: 172 recalled, 1900: 194 recalled,
            2450: 170 recalled, 3500: 114 recalled, 5800: 74 recalled}
    45 mm: {300: 319 recalled, 450: 248 recalled, 835: 228 recalled, 1900: 257 recalled,
            2450: 209 recalled, 3500: 134 recalled, 5800: 102 recalled}
    50 mm: {300: 362 recalled, 450: 296 recalled, 835: 298 recalled, 1900: 323 recalled,
            2450: 245 recalled, 3500: 158 recalled, 5800: 128 recalled}

ised-5-sar-factors:
  source: >-
    RSS-102 Issue 5, the notes to Table 1, from memory.
  figures: &factors
    extremity: 2.5 recalled
    occupational: 5 recalled
    implant: 1 mW recalled

ised-6-sar-factors:
  source: >-
    RSS-102 Issue 6, 6.3, from memory.
  figures: *factors

ised-5-one-milliwatt:
  source: >-
    ISED Notice 2021-DRS0005.
  figures:
    power: 1 mW seen
    lowest: 6000 MHz seen
    highest: 30000 MHz seen
    ratio: 0.1 per mW seen

ised-6-one-milliwatt:
  source: >-
    ISED Notice 2021-DRS0005. That Issue 6 keeps its values is from memory.
  figures:
    power: 1 mW recalled
    lowest: 6000 MHz recalled
    highest: 30000 MHz recalled
    ratio: 0.1 per mW recalled

ised-5-eirp-thresholds:
  source: >-
    RSS-102 Issue 5, 2.5.2, as a third party reproduces it. No independent source: the outermost edges,
    since the clause leaves its first and last rows open.
  figures:
    units: {f: MHz, eirp: W}
    shared edge: upper row
    0.003 to 20 MHz: {eirp: 1 seen}
    20 to 48 MHz: {eirp: 1.003995 to 0.6480757 seen}  # eirp = 4.49/f^0.5
    48 to 300 MHz: {eirp: 0.6 seen}
    300 to 6000 MHz: {eirp: 0.6458564 to 5.003338 seen}  # eirp = 0.0131 × f^0.6834
    6000 to 300000 MHz: {eirp: 5 seen}

ised-6-eirp-thresholds:
  source: >-
    RSS-102 Issue 5, 2.5.2. That Issue 6, 6.6 keeps its values is from memory. No independent source: the
    outermost edges, since the clause leaves its first and last rows open.
  figures:
    units: {f: MHz, eirp: W}
    shared edge: upper row
    0.003 to 20 MHz: {eirp: 1 recalled}
    20 to 48 MHz: {eirp: 1.003995 to 0.6480757 recalled}  # eirp = 4.49/f^0.5
    48 to 300 MHz: {eirp: 0.6 recalled}
    300 to 6000 MHz: {eirp: 0.6458564 to 5.003338 recalled}  # eirp = 0.0131 × f^0.6834
    6000 to 300000 MHz: {eirp: 5 recalled}

ised-5-levels-general:
  source: >-
    Safety Code 6 (2015), as third parties transcribe it; H and some of E are from memory. The lower limit
    at a shared edge is our choice.
  figures: &general
    units: {f: MHz, e: V/m, h: A/m, s: W/m², minutes: min}
    shared edge: lower limit
    10 to 20 MHz: {e: 27.46 recalled, h: 0.0728 recalled, s: 2 seen, minutes: 6 seen}
    20 to 48 MHz:  # e = 58.07/f^0.25; h = 0.1540/f^0.25; s = 8.944/f^0.5
      e: 27.45961 to 22.06183 seen
      h: 0.0728221 to 0.05850735 recalled
      s: 1.999939 to 1.290955 seen
      minutes: 6 seen
    48 to 300 MHz: {e: 22.06 seen, h: 0.05852 recalled, s: 1.291 seen, minutes: 6 seen}
    300 to 6000 MHz:  # e = 3.142 × f^0.3417; h = 0.008335 × f^0.3417; s = 0.02619 × f^0.6834
      e: 22.06168 to 61.40454 seen
      h: 0.05852453 to 0.162892 recalled
      s: 1.29122 to 10.00286 seen
      minutes: 6 seen
    6000 to 15000 MHz: {e: 61.4 recalled, h: 0.163 recalled, s: 10 seen, minutes: 6 seen}
    15000 to 150000 MHz:  # minutes = 616000/f^1.2
      e: 61.4 recalled
      h: 0.163 recalled
      s: 10 seen
      minutes: 6.001657 to 0.378679 seen
    150000 to 300000 MHz:  # e = 0.158 × f^0.5; h = 4.21e-4 × f^0.5; s = 6.67e-5 × f; minutes = 616000/f^1.2
      e: 61.19314 to 86.54016 recalled
      h: 0.1630526 to 0.2305912 recalled
      s: 10.005 to 20.01 seen
      minutes: 0.378679 to 0.1648296 seen

ised-6-levels-general:
  source: >-
    As for Issue 5, since both issues take Safety Code 6 (2015).
  figures: *general

ised-5-levels-occupational:
  source: >-
    Safety Code 6 (2015), as third parties transcribe it; E and H are from memory. The lower limit at a
    shared edge is our choice.
  figures: &occupational
    units: {f: MHz, e: V/m, h: A/m, s: W/m², minutes: min}
    shared edge: lower limit
    10 to 20 MHz: {e: 61.4 recalled, h: 0.163 recalled, s: 10 seen, minutes: 6 seen}
    20 to 48 MHz:  # e = 129.8/f^0.25; h = 0.3444/f^0.25; s = 44.72/f^0.5
      e: 61.37863 to 49.31334 recalled
      h: 0.1628567 to 0.1308437 recalled
      s: 9.999696 to 6.454776 seen
      minutes: 6 seen
    48 to 100 MHz: {e: 49.33 recalled, h: 0.1309 recalled, s: 6.455 seen, minutes: 6 seen}
    100 to 6000 MHz:  # e = 15.60 × f^0.25; h = 0.04138 × f^0.25; s = 0.6455 × f^0.5
      e: 49.33153 to 137.2974 recalled
      h: 0.130855 to 0.3641902 recalled
      s: 6.455 to 50.00021 seen
      minutes: 6 seen
    6000 to 15000 MHz: {e: 137 recalled, h: 0.364 recalled, s: 50 seen, minutes: 6 seen}
    15000 to 150000 MHz:  # minutes = 616000/f^1.2
      e: 137 recalled
      h: 0.364 recalled
      s: 50 seen
      minutes: 6.001657 to 0.378679 seen
    150000 to 300000 MHz:  # e = 0.354 × f^0.5; h = 9.40e-4 × f^0.5; s = 3.33e-4 × f; minutes = 616000/f^1.2
      e: 137.1036 to 193.8938 recalled
      h: 0.3640604 to 0.5148592 recalled
      s: 49.95 to 99.9 seen
      minutes: 0.378679 to 0.1648296 seen

ised-6-levels-occupational:
  source: >-
    As for Issue 5, since both issues take Safety Code 6 (2015).
  figures: *occupational

ised-5-nerve-levels:
  source: >-
    Safety Code 6 (2015), as third parties transcribe it.
  figures:
    units: {f: MHz, general_e: V/m, general_h: A/m, occupational_e: V/m, occupational_h: A/m}
    shared edge: lower limit
    0.003 to 10 MHz:
      general_e: 83 seen
      general_h: 90 seen
      occupational_e: 170 seen
      occupational_h: 180 seen

ised-6-nerve-levels:
  source: >-
    Safety Code 6 (2015). That Issue 6 keeps its values is from memory, and one lab reports that it lowered
    them.
  figures:
    units: {f: MHz, general_e: V/m, general_h: A/m, occupational_e: V/m, occupational_h: A/m}
    shared edge: lower limit
    0.003 to 10 MHz:
      general_e: 83 recalled
      general_h: 90 recalled
      occupational_e: 170 recalled
      occupational_h: 180 recalled

ised-5-heating-levels:
  source: >-
    Safety Code 6 (2015), as third parties transcribe it. That E starts at 1.1 and 1.29 MHz is from memory.
  figures:
    units: {f: MHz, general_e: V/m, general_h: A/m, occupational_e: V/m, occupational_h: A/m}
    shared edge: lower limit
    0.1 to 1.1 MHz:  # general_h = 0.73/f; occupational_h = 1.6/f
      general_e: none
      general_h: 7.3 to 0.6636364 seen
      occupational_e: none
      occupational_h: 16 to 1.454545 seen
    1.1 to 1.29 MHz:  # general_e = 87/f^0.5; general_h = 0.73/f; occupational_h = 1.6/f
      general_e: 82.95125 to 76.59923 recalled
      general_h: 0.6636364 to 0.5658915 seen
      occupational_e: none
      occupational_h: 1.454545 to 1.24031 seen
    1.29 to 10 MHz:  # general_e = 87/f^0.5; general_h = 0.73/f; occupational_e = 193/f^0.5; occupational_h = 1.6/f
      general_e: 76.59923 to 27.51182 seen
      general_h: 0.5658915 to 0.073 seen
      occupational_e: 169.927 to 61.03196 seen
      occupational_h: 1.24031 to 0.16 seen

ised-6-heating-levels:
  source: >-
    Safety Code 6 (2015). That Issue 6 keeps its values is from memory, and one lab reports that it lowered
    them.
  figures:
    units: {f: MHz, general_e: V/m, general_h: A/m, occupational_e: V/m, occupational_h: A/m}
    shared edge: lower limit
    0.1 to 1.1 MHz:  # general_h = 0.73/f; occupational_h = 1.6/f
      general_e: none
      general_h: 7.3 to 0.6636364 recalled
      occupational_e: none
      occupational_h: 16 to 1.454545 recalled
    1.1 to 1.29 MHz:  # general_e = 87/f^0.5; general_h = 0.73/f; occupational_h = 1.6/f
      general_e: 82.95125 to 76.59923 recalled
      general_h: 0.6636364 to 0.5658915 recalled
      occupational_e: none
      occupational_h: 1.454545 to 1.24031 recalled
    1.29 to 10 MHz:  # general_e = 87/f^0.5; general_h = 0.73/f; occupational_e = 193/f^0.5; occupational_h = 1.6/f
      general_e: 76.59923 to 27.51182 recalled
      general_h: 0.5658915 to 0.073 recalled
      occupational_e: 169.927 to 61.03196 recalled
      occupational_h: 1.24031 to 0.16 recalled

ised-5-sar-limits:
  source: >-
    Those of Issue 6. No independent source: that Issue 5 has the same figures and status.
  figures: &sar
    general_body: 1.6 W/kg seen
    general_extremity: 4 W/kg seen
    occupational_body: 8 W/kg recalled
    occupational_extremity: 20 W/kg recalled

ised-6-sar-limits:
  source: >-
    RSS-102 Issue 6, Table 3. A third party quotes the uncontrolled limits; the others are from memory.
  figures: *sar

ised-5-local-density:
  source: >-
    Those of Issue 6. No independent source: that Amendment 1 to Issue 5, which brought in such limits, has
    the same figures.
  figures: &local
    units: {f: GHz, general: W/m², occupational: W/m²}
    shared edge: lower limit
    6 to 300 GHz:  # general = 55/f^0.177; occupational = 275/f^0.177
      general: 40.05253 to 20.04067 recalled
      occupational: 200.2626 to 100.2033 recalled

ised-6-local-density:
  source: >-
    RSS-102 Issue 6, Table 9, from memory.
  figures: *local

ised-5-total-exposure:
  source: >-
    ISED Notice 2016-DRS001, whose 0.4 W/kg is a quarter of 1.6 W/kg. The formula and the bound are from
    memory.
  figures: &total
    estimate: 0.25 recalled
    total: 1 recalled

ised-6-total-exposure:
  source: >-
    RSS-102 Issue 6, 7.1.8 and 8, from memory.
  figures: *total

ised-6-coil:
  source: >-
    RSS-102 Issue 6, 6.2, from memory, as 24 / (7.827 / (x + 0.2786)^0.1557 − 3.953).
  figures:
    scale: 24 A recalled
    slope: 7.827 recalled
    offset: 0.2786 mm recalled
    exponent: 0.1557 recalled
    pole: 3.953 recalled
    nearest: 0.15 mm recalled
    farthest: 50 mm recalled
    size: 100 mm recalled

ised-mains:
  source: >-
    RSS-Gen Issue 5, 8.8, as the same report quotes it.
  figures:
    units: {f: MHz}
    shared edge: lower limit
    0.15 to 0.5 MHz: {quasi-peak: 66 seen, quasi-peak to: 56 seen, average: 56 seen, average to: 46 seen}
    0.5 to 5 MHz: {quasi-peak: 56 seen, quasi-peak to: 56 seen, average: 46 seen, average to: 46 seen}
    5 to 30 MHz: {quasi-peak: 60 seen, quasi-peak to: 60 seen, average: 50 seen, average to: 50 seen}

ised-radiated:
  source: >-
    47 CFR 15.209(a). That RSS-Gen has the same, below 30 MHz as magnetic equivalents, is from memory. No
    independent source: the 750 GHz edge, since the last row is open.
  figures:
    units: {f: MHz, field: µV/m, distance: m}
    shared edge: lower limit
    0.009 to 0.49 MHz:  # field = 2400/(1000 × f)
      field: 266.6667 to 4.897959 recalled
      distance: 300 recalled
    0.49 to 1.705 MHz:  # field = 24000/(1000 × f)
      field: 48.97959 to 14.07625 recalled
      distance: 30 recalled
    1.705 to 30 MHz: {field: 30 recalled, distance: 30 recalled}
    30 to 88 MHz: {field: 100 recalled, distance: 3 recalled}
    88 to 216 MHz: {field: 150 recalled, distance: 3 recalled}
    216 to 960 MHz: {field: 200 recalled, distance: 3 recalled}
    960 to 750000 MHz: {field: 500 recalled, distance: 3 recalled}

ised-level-radar:
  source: >-
    RSS-211 of March 2015, as the same report quotes it.
  figures:
    units: {f: GHz, average: dBm, peak: dBm, beamwidth: °, side_lobe: dB}
    shared edge: lower limit
    5.65 to 8.5 GHz: {average: -33 seen, peak: 7 seen, beamwidth: 12 seen, side_lobe: -22 seen}
    24.05 to 29 GHz: {average: -14 seen, peak: 26 seen, beamwidth: 12 seen, side_lobe: -27 seen}
    75 to 85 GHz: {average: -3 seen, peak: 34 seen, beamwidth: 8 seen, side_lobe: -38 seen}
