# What "rfreport selftest" expects of every rule table. A model transcribed these figures from notes on
# the sources named, and worked the power laws in decimal arithmetic apart from this program. Never fill
# this file from the program's own tables: it would then agree with any slip in them.
#
# To audit it, lay each entry beside the clause. A figure ends in its status, "seen" or "recalled".
# Agreement shows that a table has not changed. It does not confirm a recalled value.
#
#   614 seen             A number, with no padding zeros. It must be the same exactly.
#   614.9254 to 27.46667 A power law of frequency, at the row's two edges, to seven digits.
#                        The comment on the row gives the laws that were worked.
#   none                 The table has no entry there.
#   shared edge          What holds where two rows meet: the "lower limit", or the "upper row".
#
# A grid has a line for each distance, which gives the mW at each frequency in MHz.
# The order of rows and columns counts too.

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

oet-65:
  source: >-
    OET Bulletin 65, section 2. Third parties quote 2.56, and 0.6 reproduces the filing
    SES-LIC-20180501-00417. The divisor is the 20 dB off axis. The notes have that from memory only; it
    counts as seen because it reproduces the filing SES-LIC-INTR2009-07567.
  figures:
    ground_reflection: 2.56 seen
    far_field: 0.6 D²/λ seen
    off_axis: 100 seen
    transition: Snf × Rnf / R recalled

kdb-447498-scaling:
  source: KDB 447498 D01 v06, 4.1, from memory. SAR is measured no more than 2 dB below the tune-up maximum.
  figures:
    reach: 2 dB recalled

kdb-662911-gain:
  source: >-
    KDB 662911 D01 v02r01, F) 2), as filings quote it; the last formula is from memory. A formula is
    compared letter by letter, so these are in our notation.
  figures:
    correlated: 10 log((Σ 10^(G/20))² / N) dBi seen
    uncorrelated: 10 log(Σ 10^(G/10) / N) dBi seen
    multiplexing: G + 10 log(N / Nss) dBi seen
    cyclic_delay: G + 0 dBi seen
    cyclic_delay_narrow: G + min(3, 5 log(N / Nss)) dBi recalled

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

fcc-mains:
  source: >-
    47 CFR 15.207(a), as a test report quotes it. The limits are in dBµV, at the start and the end of each
    row.
  figures: &mains
    units: {f: MHz}
    shared edge: lower limit
    0.15 to 0.5 MHz: {quasi-peak: 66 seen, quasi-peak to: 56 seen, average: 56 seen, average to: 46 seen}
    0.5 to 5 MHz: {quasi-peak: 56 seen, quasi-peak to: 56 seen, average: 46 seen, average to: 46 seen}
    5 to 30 MHz: {quasi-peak: 60 seen, quasi-peak to: 60 seen, average: 50 seen, average to: 50 seen}

ised-mains:
  source: >-
    RSS-Gen Issue 5, 8.8, as the same report quotes it.
  figures: *mains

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
    from 95 GHz with its edges, and each recalled status, which repeat our table.
  figures:
    units: {f: GHz, top: GHz}
    shared edge: lower limit
    0 to 10 GHz: {harmonic: 10 recalled, top: 40 recalled}
    10 to 30 GHz: {harmonic: 5 recalled, top: 100 recalled}
    30 to 95 GHz: {harmonic: 5 recalled, top: 200 seen}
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

ised-level-radar:
  source: >-
    RSS-211 of March 2015, as the same report quotes it.
  figures:
    units: {f: GHz, average: dBm, peak: dBm, beamwidth: °, side_lobe: dB}
    shared edge: lower limit
    5.65 to 8.5 GHz: {average: -33 seen, peak: 7 seen, beamwidth: 12 seen, side_lobe: -22 seen}
    24.05 to 29 GHz: {average: -14 seen, peak: 26 seen, beamwidth: 12 seen, side_lobe: -27 seen}
    75 to 85 GHz: {average: -3 seen, peak: 34 seen, beamwidth: 8 seen, side_lobe: -38 seen}

level-radar-bandwidths:
  source: >-
    47 CFR 15.256(f) and (g), and RSS-211, as the same report quotes them.
  figures:
    least: 50 MHz seen
    peak: 50 MHz seen
    average: 1 MHz seen
    described_above: 3 MHz seen
