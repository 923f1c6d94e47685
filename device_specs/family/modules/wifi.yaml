# A certified Wi-Fi module. A device adds the gain of its own antenna.
module: {name: Example Wi-Fi module, fcc_id: 2AYYY-WM1, ic: 00001-WM1}
modes:
  2.4 GHz: {frequency: 2412-2462 MHz, conducted: 17 ± 1 dBm}
  5 GHz: {frequency: 5180-5825 MHz, conducted: 15 ± 1 dBm}
