# ISED limits and thresholds. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled: nobody has compared it with the regulator's text.
# "status: recalled" says the same of a whole table. The body of RSS-102 was not available for either
# issue, so the numbers of Issue 6's clauses from 6.4 on, and of its Tables 3, 7, 8 and 9, are recalled too.

ised-5-table-1:
  title: SAR evaluation exemption limits (mW)
  clause: RSS-102 Issue 5, 2.5.1, Table 1
  edition: &five March 2015, Amendment 1 of 2021-02-02
  source: filings that quote two cells
  distances_mm: &distances 5 | 10 | 15 | 20 | 25 | 30 | 35 | 40 | 45 | 50
  grid:
    - 300  | 71?  | 101? | 132? | 162? | 193? | 223? | 254? | 284? | 315? | 345?
    - 450  | 52?  | 70?  | 88?  | 106? | 123? | 141? | 159? | 177? | 195? | 213?
    - 835  | 17?  | 30?  | 42?  | 55?  | 67?  | 80?  | 92?  | 105? | 117? | 130?
    - 1900 | 7?   | 10?  | 18?  | 34?  | 60?  | 99?  | 153? | 225? | 316? | 431?
    - 2450 | 4    | 7    | 15?  | 30?  | 52?  | 83?  | 123? | 173? | 235? | 309?
    - 3500 | 2?   | 6?   | 16?  | 32?  | 55?  | 86?  | 124? | 170? | 225? | 290?
    - 5800 | 1?   | 6?   | 15?  | 27?  | 41?  | 56?  | 71?  | 85?  | 97?  | 106?

ised-6-table-11:
  title: SAR evaluation exemption limits (mW)
  clause: RSS-102 Issue 6, 6.3, Table 11
  edition: &six 2023-12-15
  source: one third party that quotes ten cells
  distances_mm: *distances
  grid:
    - 300  | 45?  | 116? | 139? | 163? | 189? | 216? | 246? | 280? | 319? | 362?
    - 450  | 32?  | 71?  | 87?  | 104? | 124? | 147? | 175? | 208? | 248? | 296?
    - 835  | 21?  | 32?  | 41?  | 54?  | 72?  | 96?  | 129? | 172? | 228? | 298?
    - 1900 | 6?   | 10?  | 18?  | 33?  | 57?  | 92?  | 138? | 194? | 257? | 323?
    - 2450 | 3    | 7    | 16   | 32   | 56   | 89?  | 128? | 170? | 209? | 245?
    - 3500 | 2?   | 6?   | 15?  | 29?  | 50?  | 72?  | 94?  | 114? | 134? | 158?
    - 5800 | 1    | 5    | 13   | 23   | 32   | 41?  | 54?  | 74?  | 102? | 128?

ised-5-sar-factors: &factors
  title: Notes to the SAR exemption limits
  clause: RSS-102 Issue 5, 2.5.1
  edition: *five
  constants:
    extremity: 2.5? | | Factor for a limb-worn device
    occupational: 5? | | Factor for controlled use
    implant: 1? | mW | Limit for an implanted device

ised-6-sar-factors:
  <<: *factors
  clause: RSS-102 Issue 6, 6.3
  edition: *six

ised-5-one-milliwatt: &one-milliwatt
  title: Power density exemption at 6 to 30 GHz
  clause: ISED Notice 2021-DRS0005
  edition: "2021"
  source: ISED's notice
  constants:
    power: 1 | mW | The greater of conducted power and EIRP
    lowest: 6000 | MHz | Lowest frequency
    highest: 30000 | MHz | Highest frequency
    ratio: 0.1 | per mW | Exposure ratio of a source so exempt

ised-6-one-milliwatt:
  <<: *one-milliwatt
  clause: RSS-102 Issue 6, 6.5 and 8.2.2.4
  edition: *six
  status: recalled
  source: the values are those of Notice 2021-DRS0005; that Issue 6 keeps them is recalled

ised-5-eirp-thresholds: &eirp
  title: EIRP exemption limits
  clause: RSS-102 Issue 5, 2.5.2
  edition: *five
  source: lab reports that reproduce the clause
  note: f in MHz. Each row includes its lower edge.
  edges: lower
  columns: {eirp: EIRP (W)}
  bands:
    - 0.003 | 20     | 1
    - 20    | 48     | 4.49/f^0.5
    - 48    | 300    | 0.6
    - 300   | 6000   | 0.0131 f^0.6834
    - 6000  | 300000 | 5

ised-6-eirp-thresholds:
  <<: *eirp
  clause: RSS-102 Issue 6, 6.6
  edition: *six
  status: recalled
  source: the values are those of Issue 5; that Issue 6 keeps them is recalled

ised-5-levels-general: &general
  title: Reference levels, uncontrolled environment
  clause: RSS-102 Issue 5, 4, Table 4
  edition: *five
  source: transcriptions of Safety Code 6 (2015), and a filing
  note: f in MHz.
  columns: &levels {e: E (V/m), h: H (A/m), s: S (W/m²), minutes: Averaging (min)}
  bands:
    - 10     | 20     | 27.46?         | 0.0728?            | 2                | 6
    - 20     | 48     | 58.07/f^0.25   | 0.1540/f^0.25?     | 8.944/f^0.5      | 6
    - 48     | 300    | 22.06          | 0.05852?           | 1.291            | 6
    - 300    | 6000   | 3.142 f^0.3417 | 0.008335 f^0.3417? | 0.02619 f^0.6834 | 6
    - 6000   | 15000  | 61.4?          | 0.163?             | 10               | 6
    - 15000  | 150000 | 61.4?          | 0.163?             | 10               | 616000/f^1.2
    - 150000 | 300000 | 0.158 f^0.5?   | 0.000421 f^0.5?    | 0.0000667 f      | 616000/f^1.2

ised-6-levels-general:
  <<: *general
  clause: RSS-102 Issue 6, 5.3.2, Table 7
  edition: *six

ised-5-levels-occupational: &occupational
  title: Reference levels, controlled environment
  clause: RSS-102 Issue 5, 4, Table 6
  edition: *five
  source: transcriptions of Safety Code 6 (2015)
  note: f in MHz.
  columns: *levels
  bands:
    - 10     | 20     | 61.4?         | 0.163?          | 10           | 6
    - 20     | 48     | 129.8/f^0.25? | 0.3444/f^0.25?  | 44.72/f^0.5  | 6
    - 48     | 100    | 49.33?        | 0.1309?         | 6.455        | 6
    - 100    | 6000   | 15.60 f^0.25? | 0.04138 f^0.25? | 0.6455 f^0.5 | 6
    - 6000   | 15000  | 137?          | 0.364?          | 50           | 6
    - 15000  | 150000 | 137?          | 0.364?          | 50           | 616000/f^1.2
    - 150000 | 300000 | 0.354 f^0.5?  | 0.000940 f^0.5? | 0.000333 f   | 616000/f^1.2

ised-6-levels-occupational:
  <<: *occupational
  clause: RSS-102 Issue 6, 5.3.2, Table 8
  edition: *six

ised-5-nerve-levels: &nerve
  title: Nerve stimulation reference levels
  clause: RSS-102 Issue 5, 4, Tables 4 and 6
  edition: *five
  source: transcriptions of Safety Code 6 (2015)
  note: Instantaneous RMS fields.
  columns: &both
    general_e: E, uncontrolled (V/m)
    general_h: H, uncontrolled (A/m)
    occupational_e: E, controlled (V/m)
    occupational_h: H, controlled (A/m)
  bands:
    - 0.003 | 10 | 83 | 90 | 170 | 180

ised-6-nerve-levels:
  <<: *nerve
  clause: RSS-102 Issue 6, 5.3.1, Tables 5 and 6
  edition: *six
  status: recalled
  source: &disputed the values are those of Safety Code 6 (2015), but one lab reports that Issue 6 lowered them

ised-5-heating-levels: &heating
  title: Heating reference levels below 10 MHz
  clause: RSS-102 Issue 5, 4, Tables 4 and 6
  edition: *five
  source: transcriptions of Safety Code 6 (2015); where the E levels start is recalled
  note: f in MHz. Averaged over 6 min.
  columns: *both
  bands:
    - 0.1  | 1.1  | -         | 0.73/f | -         | 1.6/f
    - 1.1  | 1.29 | 87/f^0.5? | 0.73/f | -         | 1.6/f
    - 1.29 | 10   | 87/f^0.5  | 0.73/f | 193/f^0.5 | 1.6/f

ised-6-heating-levels:
  <<: *heating
  clause: RSS-102 Issue 6, 5.3.1, Tables 5 and 6
  edition: *six
  status: recalled
  source: *disputed

ised-5-sar-limits: &sar
  title: Peak spatial-average SAR limits
  clause: RSS-102 Issue 5, 4, Tables 3 and 5
  edition: *five
  source: a third party that quotes the uncontrolled limits
  constants:
    general_body: 1.6 | W/kg | Uncontrolled, head, neck and trunk, 1 g
    general_extremity: 4 | W/kg | Uncontrolled, limbs, 10 g
    occupational_body: 8? | W/kg | Controlled, head, neck and trunk, 1 g
    occupational_extremity: 20? | W/kg | Controlled, limbs, 10 g

ised-6-sar-limits:
  <<: *sar
  clause: RSS-102 Issue 6, 5, Table 3
  edition: *six

ised-5-local-density: &local
  title: Local incident power density limits
  clause: RSS-102 Issue 5, Amendment 1
  edition: *five
  status: recalled
  note: f in GHz. Averaged over 4 cm² and 6 min. Above 30 GHz the spatial peak is also limited, to twice this.
  frequency_unit: GHz
  columns: {general: Uncontrolled (W/m²), occupational: Controlled (W/m²)}
  bands:
    - 6 | 300 | 55/f^0.177 | 275/f^0.177

ised-6-local-density:
  <<: *local
  clause: RSS-102 Issue 6, 5, Table 9
  edition: *six

ised-5-total-exposure: &total
  title: Estimated SAR and the total exposure ratio
  clause: ISED Notice 2016-DRS001
  edition: "2016"
  constants:
    estimate: 0.25? | | Share of the SAR limit taken for a source at its exemption limit
    total: 1? | | Bound on the total exposure ratio

ised-6-total-exposure:
  <<: *total
  clause: RSS-102 Issue 6, 7.1.8 and 8
  edition: *six

ised-6-coil:
  title: Nerve stimulation exemption for a coil
  clause: RSS-102 Issue 6, 6.2, Table 10
  edition: *six
  status: recalled
  constants:
    scale: 24 | A | Numerator a
    slope: 7.827 | | Coefficient b
    offset: 0.2786 | mm | Offset c
    exponent: 0.1557 | | Exponent p
    pole: 3.953 | | Constant q
    nearest: 0.15 | mm | Least separation
    farthest: 50 | mm | Greatest separation
    size: 100 | mm | Greatest diameter or side

ised-mains:
  title: Limits on the AC mains (dBµV)
  clause: RSS-Gen Issue 5, 8.8
  edition: Amendment 2, February 2021
  source: a test report that reproduces the clause
  note: Between the two ends of a row, a limit falls with the logarithm of frequency. The lower limit holds at an edge.
  columns: {quasi-peak: "Quasi-peak, from", quasi-peak to: to, average: "Average, from", average to: to}
  bands:
    - 0.15 | 0.5 | 66 | 56 | 56 | 46
    - 0.5  | 5   | 56 | 56 | 46 | 46
    - 5    | 30  | 60 | 60 | 50 | 50

ised-radiated:
  title: General radiated limits
  clause: RSS-Gen Issue 5, general field strength limits
  edition: Amendment 2, February 2021
  status: recalled
  source: the values are the FCC's; that RSS-Gen has them, below 30 MHz as magnetic equivalents, is recalled
  note: f in MHz. The tighter limit holds at an edge.
  last_row: open
  columns: {field: Field (µV/m), distance: At (m)}
  bands:
    - 0.009 | 0.49   | 2.4/f | 300
    - 0.49  | 1.705  | 24/f  | 30
    - 1.705 | 30     | 30    | 30
    - 30    | 88     | 100   | 3
    - 88    | 216    | 150   | 3
    - 216   | 960    | 200   | 3
    - 960   | 750000 | 500   | 3

ised-level-radar:
  title: Limits for a level probing radar
  clause: RSS-211, 5.2
  edition: March 2015
  source: a test report that reproduces the clause
  frequency_unit: GHz
  columns: {average: Average EIRP in 1 MHz (dBm), peak: Peak EIRP in 50 MHz (dBm), beamwidth: Beamwidth (°), side_lobe: Side lobes (dB)}
  bands:
    - 5.65  | 8.5 | -33 | 7  | 12 | -22
    - 24.05 | 29  | -14 | 26 | 12 | -27
    - 75    | 85  | -3  | 34 | 8  | -38
