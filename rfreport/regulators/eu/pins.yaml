# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

eu-levels-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: MHz, e: V/m, h: A/m, b: µT, s: W/m²}
    shared edge: lower limit
    0.003 to 0.15 MHz: {e: 87 seen, h: 5 seen, b: 6.25 seen, s: none}
    0.15 to 1 MHz:  # h = 0.73/f; b = 0.92/f
      e: 87 seen
      h: 4.866667 to 0.73 seen
      b: 6.133333 to 0.92 seen
      s: none
    1 to 10 MHz:  # e = 87/sqrt(f); h = 0.73/f; b = 0.92/f
      e: 87 to 27.51182 seen
      h: 0.73 to 0.073 seen
      b: 0.92 to 0.092 seen
      s: none
    10 to 400 MHz: {e: 28 seen, h: 0.073 seen, b: 0.092 seen, s: 2 seen}
    400 to 2000 MHz:  # e = 1.375 sqrt(f); h = 0.0037 sqrt(f); b = 0.0046 sqrt(f); s = f/200
      e: 27.5 to 61.49187 seen
      h: 0.074 to 0.165469 seen
      b: 0.092 to 0.2057183 seen
      s: 2 to 10 seen
    2000 to 300000 MHz: {e: 61 seen, h: 0.16 seen, b: 0.2 seen, s: 10 seen}

eu-stimulation-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: MHz, e: V/m, h: A/m, b: µT}
    shared edge: lower limit
    0.003 to 10 MHz: {e: 87 seen, h: 5 seen, b: 6.25 seen}

eu-heating-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.1 to 1 MHz:  # e = 87/sqrt(f); h = 0.73/f
      e: 275.1182 to 87 seen
      h: 7.3 to 0.73 seen

eu-restrictions-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    body: 2 W/kg seen
    extremity: 4 W/kg seen
    sar_to: 10000 MHz seen
    density: 10 W/m² seen

eu-averaging:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: GHz, minutes: min}
    shared edge: lower limit
    0.0001 to 10 GHz: {minutes: 6 seen}
    10 to 300 GHz:  # minutes = 68/f^1.05
      minutes: 6.060506 to 0.1704243 seen

eu-pulses:
  source: Test reports that quote ICNIRP 1998.
  figures:
    factor: 1000 seen

eu-levels-occupational:
  source: Royal Decree 299/2016, Annexes II and III.
  figures:
    units: {f: MHz, e: V/m, b: µT, s: W/m²}
    shared edge: lower limit
    0.1 to 1 MHz:  # b = 2/f
      e: 610 seen
      b: 20 to 2 seen
      s: none
    1 to 10 MHz:  # e = 610/f; b = 2/f
      e: 610 to 61 seen
      b: 2 to 0.2 seen
      s: none
    10 to 400 MHz: {e: 61 seen, b: 0.2 seen, s: none}
    400 to 2000 MHz:  # e = 3 sqrt(f); b = 0.01 sqrt(f)
      e: 60 to 134.1641 seen
      b: 0.2 to 0.4472136 seen
      s: none
    2000 to 6000 MHz: {e: 140 seen, b: 0.45 seen, s: none}
    6000 to 300000 MHz: {e: 140 seen, b: 0.45 seen, s: 50 seen}

eu-stimulation-occupational:
  source: Royal Decree 299/2016, Annexes II and III.
  figures:
    units: {f: MHz, e: V/m, b: µT}
    shared edge: lower limit
    0.003 to 10 MHz: {e: 170 seen, b: 100 seen}

eu-restrictions-occupational:
  source: Royal Decree 299/2016, Annexes II and III.
  figures:
    body: 10 W/kg seen
    extremity: 20 W/kg seen
    sar_to: 6000 MHz seen
    density: 50 W/m² seen

eu-low-power:
  source: A test lab's summary of EN 62479.
  figures:
    units: {f: MHz, general: mW, general_extremity: mW, occupational: mW, occupational_extremity: mW}
    shared edge: lower limit
    10 to 300000 MHz:
      general: 20 seen
      general_extremity: 40 recalled
      occupational: 100 seen
      occupational_extremity: 200 recalled
