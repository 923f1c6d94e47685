# A charger judged by measured fields. Canada also asks about nerve stimulation below 10 MHz.
format: 1
lab: lab/lab.yaml
report: {number: EX-2026-035, date: 2026-12-17}
applicant: {name: Example Power Co., address: "17 Example Court, Example City"}
device: {name: 15 W charging pad, model: WC-15, fcc_id: 2AXXX-WC15, ic: 00000-WC15, hvin: WC-15}
testing:
  site: Main site
  date: 2026-12-09
  equipment: [FP-01]
  environment: {Temperature: 22.8 °C, Relative humidity: 45 %}
exposure:
  separation: 20 cm
  basis: The pad lies on a desk and charges only a device that is in contact with it.
transmitters:
  Charging coil:
    frequency: 110-205 kHz
    antenna: Coil
    evaluated:
      reference: EX-2026-035-F
      distance: 20 cm
      e_field: {Top: 4.2 V/m, Front: 2.9 V/m, Back: 2.7 V/m, Left: 3.1 V/m, Right: 3.0 V/m}
      h_field: {Top: 0.489 A/m, Front: 0.21 A/m, Back: 0.19 A/m, Left: 0.24 A/m, Right: 0.22 A/m}
