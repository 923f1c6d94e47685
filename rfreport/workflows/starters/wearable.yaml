# A wearable. Replace the example values with yours, then run: rfreport check FILE
format: 1
rules: [fcc, ised]

device:
  model: MY-MODEL
  # name: Fitness band
  # fcc_id: 2AXXX-MODEL
  # ic: 00000-MODEL

exposure:
  separation: 5 mm            # from the antenna to the skin; under 20 cm means portable
  body_part: body             # or extremity, if it is only ever on a wrist, hand or ankle

transmitters:
  Bluetooth LE:
    frequency: 2402-2480 MHz
    conducted: 0 ± 1 dBm      # target and tune-up tolerance
    gain: -1 dBi
    # duty_cycle: 25 %        # only a duty cycle that the radio cannot exceed
    # duty_basis: Limited by the firmware's connection interval
    # A reported SAR, with the power and gain at which it holds. At more power it is scaled up.
    # evaluated: {reference: SAR-0001, sar: 0.4 W/kg, conducted: 1 dBm, gain: -1 dBi}
