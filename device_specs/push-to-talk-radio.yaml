# A vehicle radio: occupational limits for its user, general limits for bystanders.
format: 1
lab: lab/lab.yaml
report:
  number: EX-2026-034
  date: 2026-12-17
  notes: The antenna is mounted at the centre of the vehicle's metal roof.
applicant: {name: Example Radio Systems Inc., address: "5 Example Crescent, Example City"}
device: {name: UHF mobile radio, model: MR-450, fcc_id: 2AXXX-MR450, ic: 00000-MR450, hvin: MR-450}
testing: {site: Main site}
exposure:
  - {name: operator, separation: 60 cm, population: occupational, basis: Operators are trained and use it for work.}
  - {name: bystanders, separation: 1.5 m}
transmitters:
  UHF:
    frequency: 450-470 MHz
    modulation: FM
    antenna: Roof-mounted collinear
    conducted: 25 W
    tolerance: 20 %
    gain: 3 dBd
    loss: 1 dB
    duty_cycle: 50 %
    duty_basis: push-to-talk operation
