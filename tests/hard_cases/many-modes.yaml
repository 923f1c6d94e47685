# 120 modes.
lab: ../../device_specs/lab/lab.yaml
report: {number: EX-2026-120, date: 2026-12-18}
applicant: {name: Example Networks Ltd.}
device: {model: AP-120, fcc_id: 2AXXX-AP120, ic: 00000-AP120}
exposure: {separation: 20 cm}
transmitters:
  Wi-Fi: {gain: 4 dBi, modes: many-modes.csv}
  Zigbee: {frequency: 2405-2480 MHz, conducted: 10 ± 1 dBm, gain: 1 dBi}
