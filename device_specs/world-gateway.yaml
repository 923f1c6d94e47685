# One gateway for four markets. "rfreport render" writes a report for each, with its own number.
rules: [fcc, ised, eu, au]
lab: lab/lab.yaml
report: {number: EX-26-0140, date: 2026-12-18}
applicant: {name: Example Networks Ltd., address: "3 Example Lane, Example City"}
device:
  model: WG-200
  name: Metering gateway
  description: A wall-mounted gateway that gathers meter readings. Its sub-GHz band is set at the factory.
  fcc_id: 2AXXX-WG200
  ic: 00000-WG200
  pmn: Metering gateway
  hvin: WG-200
exposure:
  separation: 20 cm
  basis: It is screwed to a wall above head height, and has no part that is held or worn.
transmitters:
  LoRa:
    gain: 3 dBi
    antenna: Whip
    antenna_size: 17 cm
    tolerance: 1 dB
    modes:
      US915: {frequency: 902-928 MHz, conducted: 26 dBm, markets: [fcc, ised]}
      EU868: {frequency: 863-870 MHz, conducted: 12 dBm, markets: [eu]}
      AU915: {frequency: 915-928 MHz, conducted: 26 dBm, markets: [au]}
  Wi-Fi:
    frequency: 2412-2462 MHz
    conducted: 16 ± 1.5 dBm
    gain: 2 dBi
    antenna: Printed
    antenna_size: 3 cm
  Wireless M-Bus:
    markets: [eu]
    frequency: 169.4-169.475 MHz
    conducted: 20 dBm
    gain: -2 dBi
    antenna: Helix
    duty_cycle: 10 %
    duty_basis: The firmware sends for no more than a tenth of any minute.
