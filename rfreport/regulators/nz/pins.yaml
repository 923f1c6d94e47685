# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

nz-levels-general:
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

nz-stimulation-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: MHz, e: V/m, h: A/m, b: µT}
    shared edge: lower limit
    0.003 to 10 MHz: {e: 87 seen, h: 5 seen, b: 6.25 seen}

nz-heating-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.1 to 1 MHz:  # e = 87/sqrt(f); h = 0.73/f
      e: 275.1182 to 87 seen
      h: 7.3 to 0.73 seen

nz-restrictions-general:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    body: 2 W/kg seen
    extremity: 4 W/kg seen
    sar_to: 10000 MHz seen
    density: 10 W/m² seen

nz-averaging:
  source: Royal Decree 1066/2001, Annex II.
  figures:
    units: {f: GHz, minutes: min}
    shared edge: lower limit
    0.0001 to 10 GHz: {minutes: 6 seen}
    10 to 300 GHz:  # minutes = 68/f^1.05
      minutes: 6.060506 to 0.1704243 seen

nz-pulses:
  source: Test reports that quote ICNIRP 1998.
  figures:
    factor: 1000 seen

nz-levels-occupational:
  source: Programs and manuals that quote ICNIRP 1998.
  figures:
    units: {f: MHz, e: V/m, h: A/m, s: W/m²}
    shared edge: lower limit
    0.1 to 1 MHz:  # h = 1.6/f
      e: 610 seen
      h: 16 to 1.6 seen
      s: none
    1 to 10 MHz:  # e = 610/f; h = 1.6/f
      e: 610 to 61 seen
      h: 1.6 to 0.16 seen
      s: none
    10 to 400 MHz: {e: 61 seen, h: 0.16 recalled, s: 10 seen}
    400 to 2000 MHz:  # e = 3 sqrt(f); h = 0.008 sqrt(f); s = f/40
      e: 60 to 134.1641 recalled
      h: 0.16 to 0.3577709 recalled
      s: 10 to 50 seen
    2000 to 10000 MHz: {e: 137 recalled, h: 0.36 recalled, s: 50 seen}
    10000 to 300000 MHz: {e: 137 recalled, h: 0.36 recalled, s: 50 recalled}

nz-restrictions-occupational:
  source: Recalled from ICNIRP 1998.
  figures:
    body: 10 W/kg recalled
    extremity: 20 W/kg recalled
    sar_to: 10000 MHz recalled
    density: 50 W/m² recalled
