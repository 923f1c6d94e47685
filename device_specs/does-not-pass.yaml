# A hand-held reader that does not pass. The report says what would make it pass.
format: 1
lab: lab/lab.yaml
report: {number: EX-2026-036, date: 2026-12-17}
applicant: {name: Example Logistics Devices Ltd., address: "2 Example Wharf, Example City"}
device: {name: RFID reader, model: RR-9, fcc_id: 2AXXX-RR9, ic: 00000-RR9, hvin: RR-9}
testing: {site: Main site}
exposure:
  - {name: in the hand, separation: 25 mm, body_part: extremity}
  - {name: on its stand, separation: 20 cm}
transmitters:
  RFID:
    frequency: 902-928 MHz
    conducted: 29 ± 1 dBm
    gain: 3 dBi
  Bluetooth LE:
    frequency: 2402-2480 MHz
    conducted: 3 ± 1 dBm
    gain: 1 dBi
