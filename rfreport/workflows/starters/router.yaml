# A Wi-Fi router. Replace the example values with yours, then run: rfreport check FILE
format: 1
rules: [fcc, ised]

device:
  model: MY-MODEL
  # name: Dual-band router
  # fcc_id: 2AXXX-MODEL
  # ic: 00000-MODEL

exposure:
  separation: 20 cm           # as the user manual states

transmitters:
  Wi-Fi 2.4 GHz:
    frequency: 2412-2462 MHz
    gain: [3 dBi, 3 dBi]      # one for each antenna
    antennas: correlated      # beamforming; or uncorrelated, or alternatives
    modes:                    # or the path of a CSV or XLSX power table
      802.11b: {conducted: 21 ± 1 dBm}      # the total of all chains
      802.11ax: {conducted: 19 ± 1 dBm}
  Wi-Fi 5 GHz:
    frequency: 5180-5825 MHz
    conducted: 20 ± 1 dBm
    gain: [4 dBi, 4 dBi]
    antennas: correlated

simultaneous:                 # which radios send together, or none
  - [Wi-Fi 2.4 GHz, Wi-Fi 5 GHz]
