# A key fob's test report under 47 CFR 15.231. Its averages are worked out from the peaks and the time on air.
# The readings are invented.
format: 1
rules: [fcc]
lab: lab/lab.yaml
report: {number: EX-2026-042, date: 2026-12-18, layout: test-report}
applicant: {name: Example Doors Ltd., address: "2 Example Road, Example City"}
device:
  name: Key fob
  model: KF-4
  fcc_id: 2AXXX-KF4
  details: {Supply: One CR2032 cell}
testing:
  site: Main site
  engineer: Placeholder Engineer
  sample: Serial number 0001, with a new battery
  received: 2026-12-07
  date: 2026-12-11
  equipment: [RX-03, BL-30, SA-01, HB-18]
  environment: {Temperature: 23.1 °C, Relative humidity: 46 %}
exposure: {separation: 5 mm}
transmitters:
  Fob:
    frequency: 433.92 MHz
    modulation: OOK
    antenna: Printed loop
    eirp: -8 ± 1 dBm
    gain: -6 dBi
emissions:
  transmitter: Fob
  rules: [fcc-15.231]
  operation: The fob was turned through three axes, with a button held down.
  modifications: None.
  on_time: 18.4 ms / 64 ms
  channels:
    - {frequency: 433.92 MHz, twenty_db: 54 kHz}
  timing: {stops_after: 0.38 s}
  conditions_of_use: met
  radiated:
    Horizontal:
      distance: 3 m
      readings:
        - {frequency: 433.92 MHz, reading: 92.9 dBµV, factor: -5.6 dB/m, detector: peak}
        - {frequency: 867.84 MHz, reading: 61.2 dBµV, factor: 2.3 dB/m, detector: peak}
        - {frequency: 1301.76 MHz, reading: 66.8 dBµV, factor: -7.9 dB/m, detector: peak}
        - {frequency: 1735.68 MHz, reading: 61.5 dBµV, factor: -6.2 dB/m, detector: peak}
    Vertical:
      distance: 3 m
      readings:
        - {frequency: 54.24 MHz, reading: 35.4 dBµV, factor: -10.1 dB/m, detector: quasi-peak}
        - {frequency: 433.92 MHz, reading: 84.6 dBµV, factor: -5.6 dB/m, detector: peak}
        - {frequency: 867.84 MHz, reading: 54.8 dBµV, factor: 2.3 dB/m, detector: peak}
        - {frequency: 3905.28 MHz, reading: 49.7 dBµV, factor: 1.6 dB/m, detector: peak}
  no_readings:
    conducted: The fob runs on a coin cell alone.
    9 kHz-30 MHz: The range was scanned, and every emission was more than 20 dB below the limit.
  antenna: {attachment: permanent}
