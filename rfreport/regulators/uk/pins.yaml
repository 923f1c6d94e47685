# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

uk-levels-general:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, e: V/m, h: A/m, b: µT, s: W/m²}
    shared edge: lower limit
    0.003 to 0.15 MHz: {e: 87 recalled, h: 5 recalled, b: 6.25 recalled, s: none}
    0.15 to 1 MHz:  # h = 0.73/f; b = 0.92/f
      e: 87 recalled
      h: 4.866667 to 0.73 recalled
      b: 6.133333 to 0.92 recalled
      s: none
    1 to 10 MHz:  # e = 87/sqrt(f); h = 0.73/f; b = 0.92/f
      e: 87 to 27.51182 recalled
      h: 0.73 to 0.073 recalled
      b: 0.92 to 0.092 recalled
      s: none
    10 to 400 MHz: {e: 28 recalled, h: 0.073 recalled, b: 0.092 recalled, s: 2 recalled}
    400 to 2000 MHz:  # e = 1.375 sqrt(f); h = 0.0037 sqrt(f); b = 0.0046 sqrt(f); s = f/200
      e: 27.5 to 61.49187 recalled
      h: 0.074 to 0.165469 recalled
      b: 0.092 to 0.2057183 recalled
      s: 2 to 10 recalled
    2000 to 300000 MHz: {e: 61 recalled, h: 0.16 recalled, b: 0.2 recalled, s: 10 recalled}

uk-stimulation-general:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, e: V/m, h: A/m, b: µT}
    shared edge: lower limit
    0.003 to 10 MHz: {e: 87 recalled, h: 5 recalled, b: 6.25 recalled}

uk-heating-general:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.1 to 1 MHz:  # e = 87/sqrt(f); h = 0.73/f
      e: 275.1182 to 87 recalled
      h: 7.3 to 0.73 recalled

uk-restrictions-general:
  source: Recalled to be as in the EU.
  figures:
    body: 2 W/kg recalled
    extremity: 4 W/kg recalled
    sar_to: 10000 MHz recalled
    density: 10 W/m² recalled

uk-averaging:
  source: Recalled to be as in the EU.
  figures:
    units: {f: GHz, minutes: min}
    shared edge: lower limit
    0.0001 to 10 GHz: {minutes: 6 recalled}
    10 to 300 GHz:  # minutes = 68/f^1.05
      minutes: 6.060506 to 0.1704243 recalled

uk-pulses:
  source: Recalled to be as in the EU.
  figures:
    factor: 1000 recalled

uk-levels-occupational:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, e: V/m, b: µT, s: W/m²}
    shared edge: lower limit
    0.1 to 1 MHz:  # b = 2/f
      e: 610 recalled
      b: 20 to 2 recalled
      s: none
    1 to 10 MHz:  # e = 610/f; b = 2/f
      e: 610 to 61 recalled
      b: 2 to 0.2 recalled
      s: none
    10 to 400 MHz: {e: 61 recalled, b: 0.2 recalled, s: none}
    400 to 2000 MHz:  # e = 3 sqrt(f); b = 0.01 sqrt(f)
      e: 60 to 134.1641 recalled
      b: 0.2 to 0.4472136 recalled
      s: none
    2000 to 6000 MHz: {e: 140 recalled, b: 0.45 recalled, s: none}
    6000 to 300000 MHz: {e: 140 recalled, b: 0.45 recalled, s: 50 recalled}

uk-stimulation-occupational:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, e: V/m, b: µT}
    shared edge: lower limit
    0.003 to 10 MHz: {e: 170 recalled, b: 100 recalled}

uk-restrictions-occupational:
  source: Recalled to be as in the EU.
  figures:
    body: 10 W/kg recalled
    extremity: 20 W/kg recalled
    sar_to: 6000 MHz recalled
    density: 50 W/m² recalled

uk-low-power:
  source: Recalled to be as in the EU.
  figures:
    units: {f: MHz, general: mW, general_extremity: mW, occupational: mW, occupational_extremity: mW}
    shared edge: lower limit
    10 to 300000 MHz:
      general: 20 recalled
      general_extremity: 40 recalled
      occupational: 100 recalled
      occupational_extremity: 200 recalled
