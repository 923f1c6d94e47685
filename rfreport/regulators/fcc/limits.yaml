# FCC limits and thresholds. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled: nobody has compared it with the regulator's text.

fcc-mpe-general:
  title: Maximum permissible exposure, general population
  clause: 47 CFR 1.1310(e)(1), Table 1 (ii)
  edition: as amended in 2020
  source: the CFR text
  note: f in MHz. Below 30 MHz, S is the plane-wave equivalent.
  columns: &mpe {e: E (V/m), h: H (A/m), s: S (mW/cm²), minutes: Averaging (min)}
  bands:
    - 0.3  | 1.34   | 614   | 1.63   | 100     | <30
    - 1.34 | 30     | 824/f | 2.19/f | 180/f^2 | <30
    - 30   | 300    | 27.5  | 0.073  | 0.2     | <30
    - 300  | 1500   | -     | -      | f/1500  | <30
    - 1500 | 100000 | -     | -      | 1.0     | <30

fcc-mpe-occupational:
  title: Maximum permissible exposure, occupational
  clause: 47 CFR 1.1310(e)(1), Table 1 (i)
  edition: as amended in 2020
  source: the CFR text
  note: f in MHz. Below 30 MHz, S is the plane-wave equivalent.
  columns: *mpe
  bands:
    - 0.3  | 3.0    | 614    | 1.63   | 100     | ≤6
    - 3.0  | 30     | 1842/f | 4.89/f | 900/f^2 | <6
    - 30   | 300    | 61.4   | 0.163  | 1.0     | <6
    - 300  | 1500   | -      | -      | f/300   | <6
    - 1500 | 100000 | -      | -      | 5       | <6

fcc-low-frequency-fields:
  title: Field limits below 300 kHz
  clause: KDB 680106 D01
  edition: v04, 2023-10-24
  source: a third party's transcription
  note: The guidance names no lowest frequency, and is applied from 3 kHz.
  columns: {e: E (V/m), h: H (A/m)}
  bands:
    - 0.003 | 0.1 | 83  | 90
    - 0.1   | 0.3 | 614 | 1.63

fcc-portable-fields:
  title: Measured fields of a portable charger
  clause: KDB 680106 D01
  edition: v04, 2023-10-24
  constants:
    below_mhz: 0.3? | MHz | Field limits also serve a portable source below

fcc-charger-criterion:
  title: Filing a wireless charger without an inquiry
  clause: KDB 680106 D01, section 5
  edition: v04, 2023-10-24
  source: filings that quote v03r01, and a third party's notes on v04
  note: That it holds for E as well as H is recalled.
  constants:
    share: 0.5 | | Share of the field limit to stay under
    below_mhz: 1 | MHz | Frequency of the power transfer, below
    from_cm: 20 | cm | Distance from which it must hold

fcc-portable-density:
  title: Power density of a portable above 6 GHz
  clause: FCC practice under 47 CFR 2.1093(d)
  edition: since 2018
  constants:
    area: 4? | cm² | Area over which density is averaged

fcc-sar-limits:
  title: Peak spatial-average SAR limits
  clause: 47 CFR 1.1310(b), (c)
  edition: as amended in 2020
  source: the CFR text
  constants:
    general_body: 1.6 | W/kg | General population, 1 g
    general_extremity: 4 | W/kg | General population, extremity, 10 g
    occupational_body: 8 | W/kg | Occupational, 1 g
    occupational_extremity: 20 | W/kg | Occupational, extremity, 10 g

fcc-one-milliwatt:
  title: 1 mW exemption
  clause: 47 CFR 1.1307(b)(3)(i)(A), (ii)(A)
  edition: in force since 2021-05-03
  source: lab reports that reproduce the rule and KDB 447498 D04
  constants:
    power: 1 | mW | Available time-averaged power
    spacing: 2 | cm | Spacing between radiating structures
    lowest: 0.1 | MHz | Lowest frequency
    highest: 100000 | MHz | Highest frequency

fcc-erp-20cm:
  title: ERP at 20 cm, for the SAR-based threshold
  clause: 47 CFR 1.1307(b)(3)(i)(B)
  edition: in force since 2021-05-03
  source: a lab report that reproduces the rule
  note: f in GHz.
  frequency_unit: GHz
  columns: {erp: ERP at 20 cm (mW)}
  bands:
    - 0.3 | 1.5 | 2040 f
    - 1.5 | 6   | 3060

fcc-pth:
  title: SAR-based threshold
  clause: 47 CFR 1.1307(b)(3)(i)(B)
  edition: in force since 2021-05-03
  source: a lab report that reproduces the rule
  constants:
    exponent_mw: 60 | mW | Constant in the exponent x
    nearest: 0.5 | cm | Least separation
    reference: 20 | cm | Reference separation
    farthest: 40 | cm | Greatest separation

fcc-d04-pth-adjustments:
  title: Adjustments to the SAR-based threshold
  clause: KDB 447498 D04
  edition: v01, November 2021
  constants:
    extremity: 2.5? | | Factor where 10 g extremity SAR governs
    floor: 0.5? | cm | Separation taken for anything nearer

fcc-d04-total-exposure:
  title: Total exposure ratio
  clause: KDB 447498 D04
  edition: v01, November 2021
  constants:
    mixed: 1? | | Bound on SAR ratios and MPE ratios together

fcc-erp-thresholds:
  title: MPE-based ERP thresholds
  clause: 47 CFR 1.1307(b)(3)(i)(C), Table 1
  edition: in force since 2021-05-03
  source: a lab report that reproduces the rule
  note: f in MHz, R in m.
  columns: {erp: Threshold ERP / R² (W/m²)}
  bands:
    - 0.3  | 1.34   | 1920
    - 1.34 | 30     | 3450/f^2
    - 30   | 300    | 3.83
    - 300  | 1500   | 0.0128 f
    - 1500 | 100000 | 19.2

fcc-v06-exclusion:
  title: Standalone SAR test exclusion
  clause: KDB 447498 D01, 4.3.1
  edition: v06, 2015
  source: filings that quote the guidance
  constants:
    body: 3.0 | | Numeric threshold, 1 g
    extremity: 7.5 | | Numeric threshold, 10 g extremity
    nearest: 5 | mm | Separation taken for anything nearer
    step_a_to: 50 | mm | Greatest separation of step a)
    step_c_to: 200 | mm | Step c) holds below
    step_c_below: 100 | MHz | Step c) holds below
    slope_until: 1500 | MHz | Step b) 1) holds up to
    slope_divisor: 150 | MHz | Step b) 1) adds f divided by this, in mW per mm

fcc-v06-implant:
  title: SAR test exclusion for an implant
  clause: KDB 447498 D01, 4.2.4
  edition: v06, 2015
  constants:
    power: 1? | mW | Power of all its transmitters together

fcc-v06-estimated-sar:
  title: Estimated SAR and its sum
  clause: KDB 447498 D01, 4.3.2 and 7.2
  edition: v06, 2015
  source: filed values that the 1 g divisor reproduces
  constants:
    body_divisor: 7.5 | | Divisor x, 1 g
    extremity_divisor: 18.75? | | Divisor x, 10 g extremity
    body_far: 0.4? | W/kg | Estimate beyond 50 mm, 1 g
    extremity_far: 1.0? | W/kg | Estimate beyond 50 mm, 10 g extremity
    mixed: 1? | | Bound on SAR ratios and MPE ratios together
