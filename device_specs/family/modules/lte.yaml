# A certified cellular module.
module: {name: Example LTE module, fcc_id: 2AYYY-CM1, ic: 00001-CM1}
conducted: 23 ± 2 dBm
modes:
  Band 2: {frequency: 1850-1910 MHz}
  Band 12: {frequency: 699-716 MHz}
