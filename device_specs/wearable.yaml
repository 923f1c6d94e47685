# A portable: on the wrist, or clipped to clothing.
format: 1
lab: lab/lab.yaml
report: {number: EX-2026-031, date: 2026-12-17}
applicant: {name: Example Wearables Inc., address: "3 Example Lane, Example City"}
device: {name: Activity tracker, model: AT-2, fcc_id: 2AXXX-AT2, ic: 00000-AT2, pmn: Activity tracker, hvin: AT-2}
testing: {site: Main site}
exposure:
  - {name: on the wrist, separation: 2 mm, body_part: extremity, basis: The case keeps the antenna off the skin.}
  - {name: on the clip, separation: 8 mm, basis: The supplied clip sets the distance.}
transmitters:
  Bluetooth LE:
    frequency: 2402-2480 MHz
    modulation: GFSK
    antenna: Printed inverted-F
    conducted: 3 ± 1 dBm
    gain: -2.5 dBi
