# Australia's limits. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled, and "status: recalled" says the same of a whole table.
# The tables of RPS S-1 were not read: the values are from those who quote them.

au-levels-general:
  title: Whole-body reference levels for the general public
  clause: ARPANSA RPS S-1, Table 4
  edition: Rev. 1, 2021
  source: a public program that transcribes the standard
  note: Power is averaged over 6 minutes, and not 30, so that the local levels are met too.
  columns: {e: E (V/m), h: H (A/m), s: S (W/m²)}
  bands:
    - 0.1  | 6.27   | -           | 2.2/f        | -
    - 6.27 | 30     | 300/f^0.7   | 2.2/f        | -
    - 30   | 400    | 27.7        | 0.073        | 2
    - 400  | 2000   | 1.375 f^0.5 | 0.0037 f^0.5 | f/200
    - 2000 | 300000 | -           | -            | 10

au-levels-occupational:
  title: Whole-body reference levels for workers
  clause: ARPANSA RPS S-1, Table 4
  edition: Rev. 1, 2021
  source: a public program that transcribes the standard
  note: Power is averaged over 6 minutes, and not 30, so that the local levels are met too.
  columns: {e: E (V/m), h: H (A/m), s: S (W/m²)}
  bands:
    - 0.1   | 6.943  | -         | 4.9/f       | -
    - 6.943 | 30     | 660/f^0.7 | 4.9/f       | -
    - 30    | 400    | 61        | 0.16        | 10
    - 400   | 2000   | 3 f^0.5   | 0.008 f^0.5 | f/40
    - 2000  | 300000 | -         | -           | 50

au-stimulation-general:
  title: Peak fields, general public
  clause: ARPANSA RPS S-1
  edition: Rev. 1, 2021
  source: a public program that transcribes the standard
  columns: {e: E (V/m), h: H (A/m)}
  bands:
    - 0.1 | 10 | 83 | 21

au-stimulation-occupational:
  title: Peak fields, workers
  clause: ARPANSA RPS S-1
  edition: Rev. 1, 2021
  source: a public program that transcribes the standard
  columns: {e: E (V/m), h: H (A/m)}
  bands:
    - 0.1 | 10 | 170 | 80

au-restrictions-general:
  title: Basic restrictions for the general public
  clause: ARPANSA RPS S-1
  edition: Rev. 1, 2021
  source: programs that transcribe ICNIRP 2020
  constants:
    body: 2? | W/kg | SAR over 10 g, head and trunk
    extremity: 4? | W/kg | SAR over 10 g, limbs
    sar_to: 6000? | MHz | Highest frequency for SAR
    density: 20 | W/m² | Absorbed power density above that frequency

au-restrictions-occupational:
  title: Basic restrictions for workers
  clause: ARPANSA RPS S-1
  edition: Rev. 1, 2021
  source: programs that transcribe ICNIRP 2020
  constants:
    body: 10? | W/kg | SAR over 10 g, head and trunk
    extremity: 20? | W/kg | SAR over 10 g, limbs
    sar_to: 6000? | MHz | Highest frequency for SAR
    density: 100 | W/m² | Absorbed power density above that frequency

au-averaging:
  title: Averaging time
  clause: ARPANSA RPS S-1, Table 5
  edition: Rev. 1, 2021
  source: a public program that transcribes the standard
  columns: {minutes: Averaging time (min)}
  bands:
    - 0.1 | 300000 | 6

au-pulses:
  title: Pulses
  clause: ICNIRP 1998
  edition: "1998"
  source: test reports that quote it
  note: RPS S-1's own limits on brief exposure were not read. This is a precaution.
  constants:
    factor: 1000 | | Greatest ratio of a pulse's power density to its level

au-bursts:
  title: Brief exposure
  clause: ICNIRP 2020
  edition: "2020"
  status: recalled
  note: >-
    A time t may hold the share a + (1 − a) √(t / T) of the energy that T allows. As a precaution, a is the
    least for any band, and the share is taken of the whole-body level.
  constants:
    from: 400 | MHz | Frequency above which it applies
    window: 360 | s | Averaging time, T
    least: 0.025 | | Share for the briefest burst, a

au-low-power:
  title: Low-power exclusion levels
  clause: ARPANSA RPS S-1
  edition: Rev. 1, 2021
  source: ARPANSA's advisory note, as far as its row for workers
  note: The lower edge of 10 MHz is a precaution.
  columns: {general: Public (mW), occupational: Workers (mW)}
  bands:
    - 10    | 6000   | 20? | 100
    - 6000  | 30000  | 8?  | 40
    - 30000 | 300000 | 4?  | 20
