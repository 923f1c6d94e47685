# Every name is far too long, with and without spaces, on A4 and under all four rule sets.
rules: [fcc-d04, fcc-v06, ised-6, ised-5]
lab:
  extends: ../../device_specs/lab/lab.yaml
  name: The Example International Institute for Electromagnetic Compatibility and Radio Frequency Safety Testing Limited
  paper: a4
  accent: "#ffcc00"
report:
  number: EX-2026-0001-RF-EXPOSURE-EVALUATION-SUPPLEMENT-TO-THE-MAIN-REPORT-0000000001
  date: 2026-12-18
  title: Evaluation of Human Exposure to Radio Frequency Electromagnetic Fields
  approved_by: {name: Placeholder Approver With A Remarkably Long Double-Barrelled Name, title: Deputy Technical Manager for Radio and Exposure}
applicant:
  name: Example Shenzhen Intelligent Internet of Things Technology Development and Manufacturing Company Limited
  address: "Rooms 1201 to 1248, Floor 12, Building #7, Example Science and Technology Innovation Park, 1000 Example Avenue"
device:
  name: Ruggedised multi-constellation asset tracking gateway with integrated environmental sensing
  model: MODEL_WITHOUT_ANY_SPACES_0123456789_ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789_ABCDEFGHIJKLMNOPQRSTUVWXYZ
  fcc_id: 2AXXX-ABCDEFGHIJKLM
  ic: 00000-ABCDEFGHIJK
exposure:
  name: mounted on the inside of a refrigerated container door with a person standing beside it
  separation: 1234.5 mm
  ground_reflection: true
transmitters:
  Wireless local area network transceiver in the upper compartment, primary and diversity chains:
    antenna: A_VERY_LONG_PART_NUMBER_WITHOUT_SPACES_0123456789_0123456789_0123456789
    gain: [2.15 dBi, -12.5 dBi, 3 dBi, 3 dBi, 4 dBi, 4 dBi, 5 dBi, 5 dBi]
    antennas: correlated
    loss: 10.25 dB
    duty_cycle: 12.345 %
    module: {name: Example module with a long commercial designation, fcc_id: 2AYYY-ABCDEFGHIJKLM}
    modes:
      IEEE 802.11be extremely high throughput, 320 MHz, MCS 13, two spatial streams: {frequency: 5955.125-7115.875 MHz, conducted: 23.5 ± 1.5 dBm}
      WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW: {frequency: 2412 MHz, eirp: -62 ± 1 dBm}
  SATELLITE_UPLINK_WITHOUT_SPACES_0123456789_ABCDEFGHIJKLMNOPQRSTUVWXYZ:
    frequency: 14-14.5 GHz
    conducted: 0.2 W
    gain: 37 dBi
    aperture: {diameter: 0.6 m}
