# A cellular module. Replace the example values with yours, then run: rfreport check FILE
format: 1
rules: [fcc, ised]

device:
  model: MY-MODEL
  modular: true               # adds the table of greatest antenna gain
  # name: LTE module
  # fcc_id: 2AXXX-MODEL
  # ic: 00000-MODEL

exposure:
  separation: 20 cm           # what every host must keep

transmitters:
  LTE:
    conducted: 23 ± 2 dBm     # each mode inherits these
    gain: 2 dBi
    modes:                    # radiated_limit is the band's service limit
      Band 2: {frequency: 1850-1910 MHz, radiated_limit: 2 W EIRP}
      Band 4: {frequency: 1710-1755 MHz, radiated_limit: 1 W EIRP}
      Band 12: {frequency: 699-716 MHz, radiated_limit: 3 W ERP}
