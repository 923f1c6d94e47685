# A Bluetooth Low Energy sensor's test report under 47 CFR 15.247. Its measured power is typed once, in
# the table of channels, and is also the evidence of the exposure appendix. The readings are invented.
format: 1
rules: [fcc]
lab: lab/lab.yaml
report: {number: EX-2026-041, date: 2026-12-18, layout: test-report}
applicant: {name: Example Sensors Ltd., address: "1 Example Road, Example City"}
device:
  name: Temperature sensor
  model: TS-2
  fcc_id: 2AXXX-TS2
  details: {Supply: One CR2477 cell}
testing:
  site: Main site
  engineer: Placeholder Engineer
  sample: Serial numbers 0001 and 0002, the second with an antenna port
  received: 2026-12-07
  date: 2026-12-09
  end_date: 2026-12-10
  equipment: [SA-01]
  environment: {Temperature: 23.4 °C, Relative humidity: 48 %}
exposure: {separation: 20 cm}
transmitters:
  BLE:
    frequency: 2402-2480 MHz
    modulation: GFSK
    antenna: Printed
    conducted: 2 ± 1 dBm
    gain: 1.5 dBi
emissions:
  transmitter: BLE
  rules: [fcc-15.247]
  operation: Test software held the sensor on each channel in turn, sending without pause at full power.
  modifications: None.
  power_method: peak
  channels: ble-sensor-tests/channels.csv
  radiated:
    Below 1 GHz: {distance: 3 m, readings: ble-sensor-tests/below-1-ghz.csv}
    Above 1 GHz: {distance: 3 m, readings: ble-sensor-tests/above-1-ghz.csv}
  no_readings:
    conducted: The sensor runs on a coin cell alone.
    9 kHz-30 MHz: The range was scanned, and nothing rose above the noise floor.
  antenna: {attachment: permanent}
  tests:
    radiated: {date: 2026-12-10, equipment: [RX-03, BL-30, SA-01, HB-18, HA-24], environment: {Temperature: 22.8 °C}}
