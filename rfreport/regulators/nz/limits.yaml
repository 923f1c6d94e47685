# New Zealand's limits. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled, and "status: recalled" says the same of a whole table.
# NZS 2772.1 was not read. The Ministry of Health says that it follows ICNIRP 1998, whose values these are.

nz-levels-general:
  title: Reference levels for the general public
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: Spain's Royal Decree 1066/2001, which has ICNIRP's values, and test reports that quote it
  columns: {e: E (V/m), h: H (A/m), b: B (µT), s: S (W/m²)}
  bands:
    - 0.003 | 0.15   | 87          | 5            | 6.25         | -
    - 0.15  | 1      | 87          | 0.73/f       | 0.92/f       | -
    - 1     | 10     | 87/f^0.5    | 0.73/f       | 0.92/f       | -
    - 10    | 400    | 28          | 0.073        | 0.092        | 2
    - 400   | 2000   | 1.375 f^0.5 | 0.0037 f^0.5 | 0.0046 f^0.5 | f/200
    - 2000  | 300000 | 61          | 0.16         | 0.20         | 10

nz-stimulation-general:
  title: Levels for nerve stimulation, general public
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: Spain's Royal Decree 1066/2001, which has ICNIRP's values
  columns: {e: E (V/m), h: H (A/m), b: B (µT)}
  bands:
    - 0.003 | 10 | 87 | 5 | 6.25

nz-heating-general:
  title: Divisors of the heating sum, general public
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: Spain's Royal Decree 1066/2001, which has ICNIRP's values
  columns: {e: E (V/m), h: H (A/m)}
  bands:
    - 0.1 | 1 | 87/f^0.5 | 0.73/f

nz-restrictions-general:
  title: Basic restrictions for the general public
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: Spain's Royal Decree 1066/2001, which has ICNIRP's values
  constants:
    body: 2 | W/kg | SAR over 10 g, head and trunk
    extremity: 4 | W/kg | SAR over 10 g, limbs
    sar_to: 10000 | MHz | Highest frequency for SAR
    density: 10 | W/m² | Power density above that frequency

nz-averaging:
  title: Averaging time
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: Spain's Royal Decree 1066/2001, which has ICNIRP's values
  frequency_unit: GHz
  columns: {minutes: Averaging time (min)}
  bands:
    - 0.0001 | 10  | 6
    - 10     | 300 | 68/f^1.05

nz-pulses:
  title: Pulses
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: test reports that quote it
  constants:
    factor: 1000 | | Greatest ratio of a pulse's power density to its level

nz-levels-occupational:
  title: Reference levels for workers
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  source: programs and manuals that quote ICNIRP 1998
  columns: {e: E (V/m), h: H (A/m), s: S (W/m²)}
  bands:
    - 0.1   | 1      | 610      | 1.6/f        | -
    - 1     | 10     | 610/f    | 1.6/f        | -
    - 10    | 400    | 61       | 0.16?        | 10
    - 400   | 2000   | 3 f^0.5? | 0.008 f^0.5? | f/40
    - 2000  | 10000  | 137?     | 0.36?        | 50
    - 10000 | 300000 | 137?     | 0.36?        | 50?

nz-restrictions-occupational:
  title: Basic restrictions for workers
  clause: NZS 2772.1 (ICNIRP 1998)
  edition: "1999"
  status: recalled
  constants:
    body: 10 | W/kg | SAR over 10 g, head and trunk
    extremity: 20 | W/kg | SAR over 10 g, limbs
    sar_to: 10000 | MHz | Highest frequency for SAR
    density: 50 | W/m² | Power density above that frequency
