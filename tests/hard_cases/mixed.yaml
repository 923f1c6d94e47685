# Every kind of source at once, held near the body, with no paperwork.
rules: [fcc-v06, ised]
device: {model: MX-1}
exposure: {separation: 7 mm, ised_distance: interpolate, separation_of: {NFC: 60 mm}}
transmitters:
  LTE: {frequency: 1850-1910 MHz, evaluated: {sar: 1.1 W/kg, reference: SAR-1}}
  Bluetooth: {frequency: 2402-2480 MHz, conducted: 2.5 mW, gain: 0 dBi}
  NFC: {frequency: 13.56 MHz, conducted: 100 mW, gain: -40 dBi}
  UWB: {frequency: 7750-8250 MHz, erp: -10 dBm, gain: 3 dBi}
  Radar: {frequency: 57-64 GHz, evaluated: {power_density: 0.1 mW/cm², reference: PD-1}}
  Key fob:
    frequency: 125 kHz
    conducted: 20 mW
    gain: -60 dBi
    coil: {turns: 20, current: 300 mA, size: 30 mm}
simultaneous: [[LTE, Bluetooth, NFC, UWB, Radar], [Key fob, Bluetooth]]
