# The cases of "rfreport selftest". No expected figure comes from this program: each is printed in
# the source named, or was worked from the clause's formula apart from this program.
# "expect" maps "RULES CHECK KEY" (or "source KEY") to a figure, which must agree to its last digit.

- name: EIRP from a field strength
  source: FCC ID 2AFEJ-HWT19A, filed exhibit
  given: {frequency: 2406 MHz, field_strength: 96.72 dBµV/m @ 3 m, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {source conducted_mw: 1.41, fcc-v06 sar-exclusion unrounded: 0.44}

- name: Receiver reading with the chirp correction
  source: Worked from (E·d)²/30 and application note 1EF107
  given:
    frequency: 76-81 GHz
    eirp: 2 dBm
    measured: {reading: 62.35 dBµV, factor: 43.65 dB/m, distance: 1 m, chirp: {time: 430 µs, span: 2553 MHz, rbw: 3 MHz}}
  exposure: {separation: 20 cm}
  expect: {source measured_eirp_dbm: 1.41}

- name: Correlated antennas of 2 and 5 dBi
  source: Worked from the formula of KDB 662911 D01
  given: {frequency: 5180 MHz, conducted: 20 dBm, gain: [2 dBi, 5 dBi], antennas: correlated}
  exposure: {separation: 20 cm}
  expect: {source gain_dbi: 6.64}

- name: Power density and greatest gain at 20 cm
  source: FCC ID XXMJN5189M16, filed exhibit
  given: {frequency: 2405 MHz, conducted: 20.37 dBm, gain: 2 dBi}
  exposure: {separation: 20 cm}
  expect: {fcc-d04 power-density value: 0.034334, fcc-d04 power-density max_gain_dbi: 16.6427}

- name: Limit and compliance distance at 698 MHz
  source: FCC ID DD4P10TD, filed exhibit
  given: {frequency: 698 MHz, conducted: 100 mW, gain: 2.15 dBi}
  exposure: {separation: 1 m}
  expect: {fcc-v06 power-density limit: 0.47, fcc-v06 power-density compliance_distance_cm: 5.3}

- name: Occupational limit with ground reflection
  source: Worked from 47 CFR 1.1310 Table 1 and OET Bulletin 65
  given: {frequency: 420 MHz, conducted: 123 W, gain: 2 dBi}
  exposure: {separation: 10 m, population: occupational, ground_reflection: true}
  expect: {fcc-d04 power-density value: 0.03971, fcc-d04 power-density limit: 1.400}

- name: Near field of a 1.2 m dish
  source: Earth station filing SES-LIC-20180501-00417
  given: {frequency: 14.25 GHz, conducted: 87.10 W, gain: 43.2 dBi, aperture: {diameter: 1.2 m, efficiency: 65 %}}
  exposure: {separation: 10 m}
  expect: {fcc-d04 power-density value: 20.02, fcc-d04 power-density outcome: fail}

- name: Exactly 1 mW is exempt
  source: 47 CFR 1.1307(b)(3)(i)(A)
  given: {frequency: 3100-10600 MHz, conducted: 0 dBm, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {fcc-d04 one-milliwatt outcome: pass}

- name: SAR-based threshold at 450 MHz and 1 cm
  source: FCC 19-126 Table 1, as transcribed by a third party
  given: {frequency: 450 MHz, conducted: 40 mW, gain: 0 dBi}
  exposure: {separation: 1 cm}
  expect: {fcc-d04 sar-threshold limit: 44}

- name: SAR-based threshold takes conducted power when the gain is low
  source: Worked from 47 CFR 1.1307(b)(3)(i)(B)
  given: {frequency: 2402-2480 MHz, conducted: 5 dBm, gain: -4 dBi}
  exposure: {separation: 5 mm}
  expect: {fcc-d04 sar-threshold value: 3.162, fcc-d04 sar-threshold limit: 2.717, fcc-d04 sar-threshold outcome: fail}

- name: MPE-based threshold at 24 GHz
  source: FCC ID 2A46G-RD24912, filed exhibit
  given: {frequency: 24.05-24.25 GHz, eirp: 16 dBm}
  exposure: {separation: 0.2 m}
  expect: {fcc-d04 erp-threshold value: 24.27, fcc-d04 erp-threshold limit: 768}

- name: Two sources that pass alone and not together
  source: Worked from 47 CFR 1.1310 Table 1 and OET Bulletin 65
  given: {frequency: 2450 MHz, conducted: 30 dBm, gain: 5 dBi}
  partner: {frequency: 5500 MHz, conducted: 30 dBm, gain: 5 dBi}
  exposure: {separation: 20 cm}
  expect: {fcc-d04 density-sum value: 1.258, fcc-d04 density-sum outcome: fail}

- name: SAR test exclusion, step a)
  source: FCC ID 2AGYNBT1502, filed exhibit
  given: {frequency: 2480 MHz, conducted: 6.41 dBm, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {fcc-v06 sar-exclusion unrounded: 1.378}

- name: Step a) rounds before it compares
  source: Worked from KDB 447498 D01 v06, 4.3.1 a)
  given: {frequency: 2450 MHz, conducted: 9.5 mW, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {fcc-v06 sar-exclusion value: 3.1, fcc-v06 sar-exclusion outcome: fail}

- name: SAR test exclusion, step b)
  source: Worked from KDB 447498 D01 v06, 4.3.1 b)
  given: {frequency: 2450 MHz, conducted: 500 mW, gain: 0 dBi}
  exposure: {separation: 100 mm}
  expect: {fcc-v06 sar-exclusion limit: 595.8}

- name: SAR test exclusion, step c), for NFC
  source: FCC ID 2AN3WM5PAPERMONO, as a third party reports it
  given: {frequency: 13.56 MHz, conducted: 100 mW, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {fcc-v06 sar-exclusion limit: 443}

- name: Measured fields of a charger
  source: Worked from the 614 V/m and 1.63 A/m of KDB 680106 D01
  given: {frequency: 110-205 kHz, evaluated: {e_field: 4.2 V/m, h_field: 0.489 A/m, reference: Case}}
  exposure: {separation: 20 cm}
  expect: {fcc-d04 evaluated-field value: 0.0900}

- name: EIRP exemption at 902 MHz
  source: Worked from RSS-102 Issue 5, 2.5.2
  given: {frequency: 902-928 MHz, eirp: 30 dBm}
  exposure: {separation: 30 cm}
  expect: {ised-5 eirp-threshold limit: 1370.4}

- name: The EIRP power law stops at 6 GHz
  source: RSS-102 Issue 5, 2.5.2
  given: {frequency: 24.05-24.25 GHz, eirp: 18 dBm}
  exposure: {separation: 30 cm}
  expect: {ised-5 eirp-threshold limit: 5000}

- name: Uncontrolled reference level at 2402 MHz
  source: Worked from Safety Code 6 (2015)
  given: {frequency: 2402 MHz, eirp: 1 W}
  exposure: {separation: 20 cm}
  expect: {ised-6 power-density limit: 5.351, ised-6 power-density value: 1.989}

- name: Controlled reference level at 2402 MHz
  source: Worked from Safety Code 6 (2015)
  given: {frequency: 2402 MHz, eirp: 50 W}
  exposure: {separation: 1 m, population: occupational}
  expect: {ised-6 power-density limit: 31.64}

- name: SAR exemption takes EIRP when it is the greater
  source: RSS-102 Issue 6 Table 11 and Issue 5 Table 1, as third parties quote them
  given: {frequency: 2450 MHz, conducted: 0 dBm, gain: 5 dBi}
  exposure: {separation: 5 mm}
  expect: {ised-6 sar-threshold value: 3.162, ised-6 sar-threshold limit: 3.000, ised-5 sar-threshold limit: 4.000}

- name: SAR exemption between two rows
  source: Worked from RSS-102 Issue 6 Table 11, with one recalled cell
  given: {frequency: 2402-2480 MHz, conducted: 3 mW, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {ised-6 sar-threshold limit: 2.971, ised-6 sar-threshold outcome: fail}

- name: Coil exemption at 5 mm
  source: Worked from RSS-102 Issue 6, 6.2, as recalled
  given: {frequency: 125 kHz, conducted: 10 mW, gain: 0 dBi, coil: {turns: 10, current: 1 A, size: 40 mm}}
  exposure: {separation: 5 mm}
  expect: {ised-6 coil-exemption limit: 11.5}

- name: Electric field at 20 cm
  source: CE report CTL1906244051-WH, by EN 62311:2008
  given: {frequency: 2412 MHz, conducted: 15.89 dBm, gain: 1.5 dBi}
  exposure: {separation: 20 cm}
  expect: {eu power-density e_v_m: 6.4125, eu power-density e_limit_v_m: 61, uk power-density e_v_m: 6.4125}

- name: The flux density is the strictest level above 2 GHz
  source: Worked from 1999/519/EC Table 2, as a plane wave
  given: {frequency: 5180 MHz, conducted: 7.54 dBm, gain: 1.5 dBi}
  exposure: {separation: 20 cm}
  expect: {eu power-density e_v_m: 2.4521, eu power-density limit: 9.54, nz power-density limit: 9.54, au power-density limit: 10.00}

- name: Low-power exclusion
  source: CE report AGC10232210502EH02, by EN 62479
  given: {frequency: 2402-2480 MHz, conducted: 5.87 dBm, gain: 0 dBi}
  exposure: {separation: 5 mm}
  expect: {eu low-power value: 3.86, eu low-power limit: 20, au low-power limit: 20}

- name: Workers' action level at 900 MHz
  source: Worked from 2013/35/EU Annex III Table B1
  given: {frequency: 900 MHz, eirp: 100 W}
  exposure: {separation: 1 m, population: occupational}
  expect: {eu power-density e_v_m: 54.77, eu power-density e_limit_v_m: 90.00}
