# The UK's limits. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled, and "status: recalled" says the same of a whole table.
# That they are those of the EU is recalled, so every table is. No UK text was read.

uk-levels-general:
  title: Reference levels for the general public
  clause: 1999/519/EC, Table 2
  edition: "1999"
  status: recalled
  columns: {e: E (V/m), h: H (A/m), b: B (µT), s: S (W/m²)}
  bands:
    - 0.003 | 0.15   | 87          | 5            | 6.25         | -
    - 0.15  | 1      | 87          | 0.73/f       | 0.92/f       | -
    - 1     | 10     | 87/f^0.5    | 0.73/f       | 0.92/f       | -
    - 10    | 400    | 28          | 0.073        | 0.092        | 2
    - 400   | 2000   | 1.375 f^0.5 | 0.0037 f^0.5 | 0.0046 f^0.5 | f/200
    - 2000  | 300000 | 61          | 0.16         | 0.20         | 10

uk-stimulation-general:
  title: Levels for nerve stimulation, general public
  clause: 1999/519/EC
  edition: "1999"
  status: recalled
  columns: {e: E (V/m), h: H (A/m), b: B (µT)}
  bands:
    - 0.003 | 10 | 87 | 5 | 6.25

uk-heating-general:
  title: Divisors of the heating sum, general public
  clause: 1999/519/EC
  edition: "1999"
  status: recalled
  columns: {e: E (V/m), h: H (A/m)}
  bands:
    - 0.1 | 1 | 87/f^0.5 | 0.73/f

uk-restrictions-general:
  title: Basic restrictions for the general public
  clause: 1999/519/EC
  edition: "1999"
  status: recalled
  constants:
    body: 2 | W/kg | SAR over 10 g, head and trunk
    extremity: 4 | W/kg | SAR over 10 g, limbs
    sar_to: 10000 | MHz | Highest frequency for SAR
    density: 10 | W/m² | Power density above that frequency

uk-averaging:
  title: Averaging time
  clause: 1999/519/EC
  edition: "1999"
  status: recalled
  frequency_unit: GHz
  columns: {minutes: Averaging time (min)}
  bands:
    - 0.0001 | 10  | 6
    - 10     | 300 | 68/f^1.05

uk-pulses:
  title: Pulses
  clause: 1999/519/EC
  edition: "1999"
  status: recalled
  constants:
    factor: 1000 | | Greatest ratio of a pulse's power density to its level

uk-levels-occupational:
  title: Action levels for workers
  clause: Control of Electromagnetic Fields at Work Regulations 2016
  edition: "2016"
  status: recalled
  columns: {e: E (V/m), b: B (µT), s: S (W/m²)}
  bands:
    - 0.1  | 1      | 610     | 2/f        | -
    - 1    | 10     | 610/f   | 2/f        | -
    - 10   | 400    | 61      | 0.2        | -
    - 400  | 2000   | 3 f^0.5 | 0.01 f^0.5 | -
    - 2000 | 6000   | 140     | 0.45       | -
    - 6000 | 300000 | 140     | 0.45       | 50

uk-stimulation-occupational:
  title: Levels for nerve stimulation, workers
  clause: Control of Electromagnetic Fields at Work Regulations 2016
  edition: "2016"
  status: recalled
  note: E is the low action level.
  columns: {e: E (V/m), b: B (µT)}
  bands:
    - 0.003 | 10 | 170 | 100

uk-restrictions-occupational:
  title: Exposure limit values for workers
  clause: Control of Electromagnetic Fields at Work Regulations 2016
  edition: "2016"
  status: recalled
  constants:
    body: 10 | W/kg | SAR over 10 g, head and trunk
    extremity: 20 | W/kg | SAR over 10 g, limbs
    sar_to: 6000 | MHz | Highest frequency for SAR
    density: 50 | W/m² | Power density above that frequency

uk-low-power:
  title: Low-power exclusion levels
  clause: BS EN 62479
  edition: "2010"
  status: recalled
  columns:
    general: Public (mW)
    general_extremity: Public, limbs (mW)
    occupational: Workers (mW)
    occupational_extremity: Workers, limbs (mW)
  bands:
    - 10 | 300000 | 20 | 40  | 100 | 200
