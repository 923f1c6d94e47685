# A device that passes under each standard. cases.yaml changes one thing in it at a time.
# A radiated reading is "MHz dBµV/m detector", and may end with its polarisation. Model-labelled.

digital:
  radio: {frequency: 2402-2480 MHz, conducted: 30 dBm, gain: 0 dBi}
  rules: fcc-15.247
  power_method: peak
  channels:
    - &digital {frequency: 2402 MHz, power: 10 dBm, density: -5 dBm, six_db: 700 kHz, out_of_band: -45 dB}
    - {<<: *digital, frequency: 2440 MHz}
    - {<<: *digital, frequency: 2480 MHz}
  readings: [100 30 QP, 2390 50 PK, 2483.5 60 PK, 2483.5 50 AV, 4804 60 PK, 4804 50 AV]

hopping:
  radio: {frequency: 2402-2480 MHz, conducted: 30 dBm, gain: 0 dBi}
  rules: fcc-15.247
  power_method: peak
  hopping: {channels: 79, separation: 1 MHz, dwell: 310 ms}
  channels:
    - &hop {frequency: 2402 MHz, power: 10 dBm, twenty_db: 900 kHz, out_of_band: -45 dB}
    - {<<: *hop, frequency: 2441 MHz}
    - {<<: *hop, frequency: 2480 MHz}
  readings: [100 30 QP, 2390 50 PK, 2483.5 50 PK, 4804 50 PK]

hopping at 900 MHz:
  radio: {frequency: 902.3-927.7 MHz, conducted: 30 dBm, gain: 0 dBi}
  rules: fcc-15.247
  power_method: peak
  hopping: {channels: 64, separation: 300 kHz, dwell: 370 ms}
  channels:
    - &low {frequency: 902.3 MHz, power: 20 dBm, twenty_db: 140 kHz, out_of_band: -45 dB}
    - {<<: *low, frequency: 915 MHz}
    - {<<: *low, frequency: 927.7 MHz}
  readings: [100 30 QP, 2745 50 PK]

low field:
  radio: {frequency: 2402-2480 MHz, eirp: 20 dBm}
  rules: fcc-15.249
  channels:
    - {frequency: 2402 MHz, twenty_db: 1.2 MHz}
    - {frequency: 2440 MHz, twenty_db: 1.2 MHz}
    - {frequency: 2480 MHz, twenty_db: 1.2 MHz}
  readings: [2402 90 PK, 2440 91 PK, 2480 97 PK, 2480 89 AV, 100 30 QP, 2390 50 PK, 2483.5 50 PK, 4880 50 PK]

link:
  radio: {frequency: 24.15 GHz, eirp: 40 dBm, gain: 35 dBi}
  rules: fcc-15.249
  point_to_point: true
  channels: {frequency: 24.15 GHz, twenty_db: 20 MHz}
  stability:
    new_battery: true
    readings: [{temperature: -20 °C, frequency: 24150.1 MHz}, {temperature: 50 °C, frequency: 24149.9 MHz}]
  readings: [24150 125 PK, 100 30 QP, 24000 50 PK, 48300 60 PK]

remote control:
  radio: {frequency: 433.92 MHz, eirp: 10 dBm}
  rules: fcc-15.231
  on_time: 20 ms / 100 ms
  channels: {frequency: 433.92 MHz, twenty_db: 60 kHz}
  timing: {stops_after: 1 s}
  conditions_of_use: met
  readings: [433.92 92 PK, 867.84 70 PK, 1301.76 60 PK]

periodic sensor:
  radio: {frequency: 315 MHz, eirp: 10 dBm}
  rules: fcc-15.231e
  channels: {frequency: 315 MHz, twenty_db: 60 kHz}
  timing: {transmission: 0.5 s, silence: 15 s}
  readings: [315 80 PK, 315 65 AV, 630 45 PK, 1575 50 PK]

tag reader:
  radio: {frequency: 13.56 MHz, field_strength: 130 dBµV/m @ 3 m}
  rules: fcc-15.225
  channels: {frequency: 13.56 MHz, twenty_db: 5 kHz}
  stability:
    readings:
      - {temperature: -20 °C, frequency: 13.5601 MHz}
      - {temperature: 50 °C, frequency: 13.5599 MHz}
      - {temperature: 20 °C, supply: 85 %, frequency: 13.56 MHz}
      - {temperature: 20 °C, supply: 115 %, frequency: 13.56 MHz}
  readings: [13.56 100 QP, 13.553 70 QP, 13.567 70 QP, 27.12 40 QP, 40.68 35 QP]

motion sensor:
  radio: {frequency: 10525 MHz, eirp: 40 dBm}
  rules: fcc-15.245
  channels: {frequency: 10525 MHz, twenty_db: 2 MHz}
  conditions_of_use: met
  readings: [10525 115 PK, 10525 114 AV, 100 30 QP, 21050 70 PK, 42100 70 PK]

coil:
  radio: {frequency: 125 kHz, field_strength: 130 dBµV/m @ 3 m}
  rules: fcc-15.209
  readings: [0.125 90 PK, 0.375 60 PK]

level radar:
  radio: {frequency: 76-81 GHz, eirp: 20 dBm}
  rules: fcc-15.256
  fundamental:
    distance: 1 m
    peak: {frequency: 78 GHz, reading: 62 dBµV, factor: 43 dB/m, rbw: 3 MHz}
    average: {frequency: 78 GHz, reading: 48 dBµV, factor: 43 dB/m}
  bandwidth: {ten_db: 77-79.5 GHz}
  antenna: {attachment: permanent, beamwidth: 7.5°, side_lobe: -40 dB}
  readings: [100 30 QP, 19200 50 PK, 156000 60 PK, 156000 45 AV]
