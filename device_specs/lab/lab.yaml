# The lab file of the examples. Every name in it is a placeholder.
name: Example Test Laboratories
address: 100 Example Parkway, Example City
contact: lab.example.com
logo: logo.svg
accent: "#1f4e79"
paper: letter

sites:
  - name: Main site
    address: 100 Example Parkway, Example City
    accreditations: {ISO/IEC 17025: EXAMPLE-0000.01, FCC designation: XX0000, ISED CAB: XX0000}
  - name: Open area site
    address: 7 Example Field Road, Example County
    accreditations: {ISO/IEC 17025: EXAMPLE-0000.02}

signatories:
  prepared_by: {name: Placeholder Engineer, title: RF engineer}
  reviewed_by: {name: Placeholder Reviewer, title: Senior RF engineer}
  approved_by: {name: Placeholder Approver, title: Technical manager, signature: signature.svg}

equipment:
  SA-01: {description: Spectrum analyser, manufacturer: Example Instruments, model: SA-40, serial: "000101", calibrated: 2026-03-02, due: 2027-03-01}
  HB-18: {description: "Horn antenna, 1–18 GHz", manufacturer: Example Antennas, model: H-18, serial: "000909", calibrated: 2025-06-10, due: 2028-06-09}
  HA-24: {description: "Horn antenna, 18–40 GHz", manufacturer: Example Antennas, model: H-28, serial: "000202", calibrated: 2025-06-10, due: 2028-06-09}
  MX-12: {description: "Mixer and horn, 60–90 GHz", manufacturer: Example Antennas, model: M-12, serial: "000303", calibrated: 2025-02-16, due: 2028-02-15}
  RX-03: {description: EMI receiver, manufacturer: Example Instruments, model: RX-3, serial: "000606", calibrated: 2026-08-18, due: 2027-08-17}
  LN-02: {description: Artificial mains network, manufacturer: Example Instruments, model: LN-2, serial: "000707", calibrated: 2026-10-18, due: 2027-10-17}
  BL-30: {description: Loop and hybrid antennas, manufacturer: Example Antennas, model: B-30, serial: "000808", calibrated: 2026-01-12, due: 2029-01-11}
  FP-01: {description: E and H field probe, manufacturer: Example Instruments, model: FP-200, serial: "000404", calibrated: 2026-05-20, due: 2027-05-19}

uncertainty:
  Radiated level: ±4.9 dB (k = 2)
  E and H field: ±1.8 dB (k = 2)

disclaimer: >
  This report may be reproduced only in full, unless the laboratory agrees otherwise in writing.
  Measurements are traceable to the SI through the calibration of the equipment used.

# "rfreport confirm" records here the rule tables that you have compared with the regulator's text.
# Nobody has done so for the examples, so some of them warn of unconfirmed rule data.
confirmed: []
