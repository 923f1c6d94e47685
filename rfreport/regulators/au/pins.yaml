# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

au-levels-general:
  source: A public program that transcribes RPS S-1.
  figures:
    units: {f: MHz, e: V/m, h: A/m, s: W/m²}
    shared edge: lower limit
    0.1 to 6.27 MHz:  # h = 2.2/f
      e: none
      h: 22 to 0.3508772 seen
      s: none
    6.27 to 30 MHz:  # e = 300/f^0.7; h = 2.2/f
      e: 82.99157 to 27.74191 seen
      h: 0.3508772 to 0.07333333 seen
      s: none
    30 to 400 MHz: {e: 27.7 seen, h: 0.073 seen, s: 2 seen}
    400 to 2000 MHz:  # e = 1.375 sqrt(f); h = 0.0037 sqrt(f); s = f/200
      e: 27.5 to 61.49187 seen
      h: 0.074 to 0.165469 seen
      s: 2 to 10 seen
    2000 to 300000 MHz: {e: none, h: none, s: 10 seen}

au-levels-occupational:
  source: A public program that transcribes RPS S-1.
  figures:
    units: {f: MHz, e: V/m, h: A/m, s: W/m²}
    shared edge: lower limit
    0.1 to 6.943 MHz:  # h = 4.9/f
      e: none
      h: 49 to 0.7057468 seen
      s: none
    6.943 to 30 MHz:  # e = 660/f^0.7; h = 4.9/f
      e: 170.0047 to 61.0322 seen
      h: 0.7057468 to 0.1633333 seen
      s: none
    30 to 400 MHz: {e: 61 seen, h: 0.16 seen, s: 10 seen}
    400 to 2000 MHz:  # e = 3 sqrt(f); h = 0.008 sqrt(f); s = f/40
      e: 60 to 134.1641 seen
      h: 0.16 to 0.3577709 seen
      s: 10 to 50 seen
    2000 to 300000 MHz: {e: none, h: none, s: 50 seen}

au-stimulation-general:
  source: A public program that transcribes RPS S-1.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.1 to 10 MHz: {e: 83 seen, h: 21 seen}

au-stimulation-occupational:
  source: A public program that transcribes RPS S-1.
  figures:
    units: {f: MHz, e: V/m, h: A/m}
    shared edge: lower limit
    0.1 to 10 MHz: {e: 170 seen, h: 80 seen}

au-restrictions-general:
  source: Programs that transcribe ICNIRP 2020.
  figures:
    body: 2 W/kg recalled
    extremity: 4 W/kg recalled
    sar_to: 6000 MHz recalled
    density: 20 W/m² seen

au-restrictions-occupational:
  source: Programs that transcribe ICNIRP 2020.
  figures:
    body: 10 W/kg recalled
    extremity: 20 W/kg recalled
    sar_to: 6000 MHz recalled
    density: 100 W/m² seen

au-averaging:
  source: A public program that transcribes RPS S-1.
  figures:
    units: {f: MHz, minutes: min}
    shared edge: lower limit
    0.1 to 300000 MHz: {minutes: 6 seen}

au-pulses:
  source: Test reports that quote ICNIRP 1998.
  figures:
    factor: 1000 seen

au-bursts:
  source: ICNIRP 2020, as recalled.
  figures:
    from: 400 MHz recalled
    window: 360 s recalled
    least: 0.025 recalled

au-low-power:
  source: ARPANSA's advisory note. The 10 MHz edge is our choice.
  figures:
    units: {f: MHz, general: mW, occupational: mW}
    shared edge: lower limit
    10 to 6000 MHz: {general: 20 recalled, occupational: 100 seen}
    6000 to 30000 MHz: {general: 8 recalled, occupational: 40 seen}
    30000 to 300000 MHz: {general: 4 recalled, occupational: 20 seen}
