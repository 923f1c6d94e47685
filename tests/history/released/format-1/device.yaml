format: 1
rules: [fcc, ised-5]
lab: lab.yaml
report:
  number: EX-2026-900
  date: 2026-12-18
  layout: brief
  history: [{revision: V01, date: 2026-06-01, reason: Original issue}]
applicant: {name: Example Ltd.}
device: {model: "1.10", fcc_id: 2AXXX-F1, ic: 00000-F1}
exposure: {separation: 20 cm}
transmitters:
  Wi-Fi: {gain: 2 dBi, modes: power.csv}
  Radar:
    frequency: 76-81 GHz
    eirp: 1 ± 1 dBm
    measured: {reading: 62.35 dBµV, factor: 43.65 dB/m, distance: 1 m, chirp: {time: 430 µs, span: 2553 MHz, rbw: 3 MHz}}
simultaneous: [[Wi-Fi, Radar]]
