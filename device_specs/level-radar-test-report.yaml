# The level radar's whole test report. Its peak reading is also the evidence of the exposure appendix.
# The readings are invented, and the pictures are placeholders.
extends: level-radar.yaml
report: {number: EX-2026-015, layout: test-report, route: power-density}
testing: {date: 2026-12-08, end_date: 2026-12-10}
transmitters:
  Radar: {measured: ~}
emissions:
  transmitter: Radar
  rules: [fcc-15.256, ised-211]
  operation: The radar swept without pause at its greatest power. No test software was needed.
  modifications: None.
  support_equipment:
    - {description: "Mains adapter, 24 V", manufacturer: Example Power Co., model: PA-24, serial: "000505"}
  cables:
    - {description: "DC cable, from adapter to radar", length: 1.5 m, shielded: no, ferrite: no}
  figures:
    - {image: level-radar-tests/set-up.svg, caption: The set-up for radiated tests.}
  conducted:
    Live: {readings: level-radar-tests/live.csv}
    Neutral:
      readings:
        - {frequency: 0.38 MHz, level: 46.9 dBµV, detector: quasi-peak}
        - {frequency: 0.38 MHz, level: 30.4 dBµV, detector: average}
  fundamental:
    distance: 1 m
    horn: 30 mm
    peak: {frequency: 78.24 GHz, reading: 62.35 dBµV, factor: 43.65 dB/m, rbw: 3 MHz, chirp: {time: 430 µs, span: 2553 MHz}}
    average: {frequency: 78.24 GHz, reading: 48.65 dBµV, factor: 43.65 dB/m}
  radiated:
    Below 1 GHz: {distance: 3 m, readings: level-radar-tests/below-1-ghz.csv}
    Above 40 GHz: {readings: level-radar-tests/above-40-ghz.csv}
  no_readings:
    1-40 GHz: The range was scanned, and nothing rose above the noise floor.
  bandwidth: {ten_db: 76.95-79.516 GHz, occupied: 76.963-79.516 GHz}
  antenna: {attachment: permanent, beamwidth: 7.5°, side_lobe: -40 dB}
  conditions_of_use: met
  tests:
    conducted: {date: 2026-12-08, equipment: [RX-03, LN-02], environment: {Temperature: 24.2 °C, Relative humidity: 55 %}}
    radiated: {date: 2026-12-09, equipment: [RX-03, BL-30, SA-01, HA-24, MX-12], environment: {Temperature: 24.8 °C}}
  photographs:
    - {image: level-radar-tests/photograph.svg, caption: "The radar, from the front."}
