# A router with beamforming. Its tune-up tables come from spreadsheets.
format: 1
lab: lab/lab.yaml
report: {number: EX-2026-033, date: 2026-12-17}
applicant: {name: Example Networks Ltd., address: "22 Example Quay, Example City"}
device: {name: Dual-band router, model: RT-6, fcc_id: 2AXXX-RT6, ic: 00000-RT6, hvin: RT-6}
testing: {site: Main site}
exposure:
  separation: 25 cm
  basis: The user manual requires this distance.
transmitters:
  Wi-Fi 2.4 GHz:
    antenna: Two dipoles
    gain: [3 dBi, 3.5 dBi]
    antennas: correlated
    modes: mimo-router-2g.csv
  Wi-Fi 5 GHz:
    antenna: Four dipoles
    gain: [4 dBi, 4 dBi, 4.5 dBi, 5 dBi]
    antennas: correlated
    modes: {file: mimo-router-5g.xlsx, sheet: Tune-up}
simultaneous:
  - [Wi-Fi 2.4 GHz, Wi-Fi 5 GHz]
