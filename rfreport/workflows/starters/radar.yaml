# A radar sensor. Replace the example values with yours, then run: rfreport check FILE
format: 1
rules: [fcc, ised]

device:
  model: MY-MODEL
  # name: Motion radar
  # fcc_id: 2AXXX-MODEL
  # ic: 00000-MODEL

exposure:
  separation: 20 cm           # as the user manual states

transmitters:
  Radar:
    frequency: 24.05-24.25 GHz
    eirp: 15 ± 1 dBm          # or conducted, erp, or field_strength: 110 dBµV/m @ 3 m
    gain: 12 dBi
    # measured: {field_strength: 109.5 dBµV/m @ 3 m}    # evidence; never above the maximum
    # A result from elsewhere, with the EIRP and gain at which it holds. At more power it is scaled up.
    # evaluated: {reference: PD-0001, power_density: 0.01 mW/cm2, distance: 20 cm, eirp: 16 dBm, gain: 12 dBi}
