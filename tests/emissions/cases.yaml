# Each case changes one of devices.yaml. The limits are worked from the CFR by separate arithmetic. Model-labelled.
#   set: keys to replace; ~ removes one. In "radio", "hopping" and "each channel", only those that are named.
#   add, drop: radiated readings; "drop" takes all that start with its text.
#   fails: the check and the limit of the worst failure.   lacks: words of an open gap.
#   passes: a check that passes, and its limit; the whole device must pass too.   warns: a warning's code.

digital:
  - {set: {radio: {gain: 9 dBi}, each channel: {power: 27.01 dBm}}, fails: output-power 27.00}
  - {set: {radio: {gain: 9 dBi}}, passes: spectral-density 5.00, warns: declared-over-limit}
  - {set: {radio: {gain: [5 dBi, 5 dBi], antennas: correlated}}, passes: output-power 27.99}
  - {set: {radio: {gain: 24 dBi}, point_to_point: true}, passes: output-power 24.00}
  - {set: {point_to_point: true, exposure: {separation: 5 mm}}, lacks: that the link is fixed}
  - {set: {radio: {conducted: ~, gain: ~, eirp: 30 dBm}}, lacks: antenna gain}
  - {set: {each channel: {power: [27 dBm, 27 dBm]}}, fails: output-power 30.00}
  - {set: {each channel: {density: 8.01 dBm/3 kHz}}, fails: spectral-density 8.00}
  - {set: {each channel: {density: 7 dBm, power: 6 dBm}}, lacks: since its power in 3 kHz is greater}
  - {set: {each channel: {density: -24 dBm}}, lacks: too low for its power}
  - {set: {radio: {gain: [5 dBi, 5 dBi], antennas: cyclic-delay}}, passes: spectral-density 5.99}
  - {set: {radio: {gain: [5 dBi, 5 dBi], antennas: cyclic-delay}}, passes: output-power 30.00}
  - {set: {radio: {modes: {1M: {}, 2M: {}}}, each channel: {mode: 1M}}, lacks: power of 2M near the top}
  - {set: {each channel: {six_db: 499 kHz}}, fails: bandwidth 0.5}
  - {set: {each channel: {six_db: 8 MHz}}, fails: band-edges 0}
  - {set: {each channel: {twenty_db: 600 kHz}}, lacks: wider at 6 dB}
  - {set: {each channel: {out_of_band: -20 dBc}}, passes: out-of-band -20}
  - {set: {each channel: {out_of_band: -29 dB}, power_method: average}, fails: out-of-band -30}
  - {set: {power_method: ~}, lacks: power_method}
  - {set: {each channel: {density: ~}}, lacks: spectral density near the middle}
  - {set: {radio: {frequency: 2402-2500 MHz}}, lacks: keeps to 2400–2483.5 MHz}
  - {set: {radio: {frequency: 2400-2483.5 MHz}}, passes: output-power 30.00}
  - {set: {radio: {frequency: 2402-2460 MHz}}, lacks: "at 2480 MHz, which lies outside"}
  - {set: {radio: {modes: {A: {}, B: {frequency: 5180-5240 MHz}}}}, lacks: declared as 5180–5240 MHz}
  - {set: {radio: {modes: {A: {}, B: {frequency: 5180-5240 MHz}}}, modes: A}, passes: output-power 30.00}
  - {set: {antenna: ~}, lacks: how the antenna is attached}
  - {set: {timing: {silence: 1 s}}, passes: output-power 30.00, warns: unused-input}
  - {set: {rules: [fcc-15.247, fcc-15.209]}, add: [2440 105 PK, 7206 70 PK], passes: radiated-emission 85.00}
  - {set: {rules: [ised-gen, fcc-15.247]}, add: [2440 105 PK], lacks: No standard that this program holds}
  # Outside the restricted bands: 20 dB below the carrier, which 10 dBm puts at 105.23 dBµV/m.
  - {add: [7206 85 PK], passes: radiated-emission 85.23}
  - {add: [7206 86 PK], lacks: far enough below the carrier}
  - {add: [7206 70 AV], lacks: far enough below the carrier}
  - {add: [2402 80 PK, 2480 95 PK, 7206 70 PK, 7206 58 AV], fails: radiated-emission 60.00}
  - {add: [7250 60 PK, 7250 54 AV], fails: radiated-emission 53.98}
  - {add: [2440 132 PK, 2440 120 AV], lacks: stronger than the limit of power allows}
  - {drop: 2483.5, lacks: 2.4835 GHz to 2.5 GHz}
  - {drop: 4804, lacks: to 24.8 GHz}
  # One emission.
  - {drop: 2483.5 50 AV, add: [2480 50 AV], lacks: average reading at 2483.5}
  - {add: [4880 72 PK], lacks: average reading at 4880}
  - {add: [4810 72 PK], lacks: average reading at 4810}
  - {add: [4804 72 PK], lacks: average reading at 4804}
  - {add: [4960 72 PK H, 4960 40 AV V, 4960 50 PK V], lacks: average reading at 4960}
  - {add: [4960 72 PK H, 4961 40 AV Horizontal], passes: radiated-emission 73.98}
  - {add: [4960 45 PK, 4960 46 AV], lacks: average reading is above its peak}
  - {add: [110 30 PK, 110 32 QP], passes: radiated-emission 43.52}
  - {add: [110 30 PK, 110 34 QP], lacks: quasi-peak reading is above its peak}
  # Distance.
  - {set: {set: {distance: 3 cm}}, lacks: near field}
  - {set: {set: {distance: 1 m}}, add: [40 30 QP], lacks: "40 MHz, since it was read at 1 m"}
  - {set: {set: {distance: 1 m}}, add: [4960 83 PK, 4960 63 AV], passes: radiated-emission 53.98}
  - set: {set: {distance: 1 m}}
    add: [4960 70 PK, {frequency: 4960 MHz, level: 59 dBµV/m, detector: AV, claimed: {margin: -5 dB}}]
    lacks: may have moved it there already
  - add: [{frequency: 12.29 MHz, level: 35 dBµV/m, detector: QP, claimed: {limit: 29.5 dBµV/m}}]
    lacks: may have moved it there already
  - {add: [0.005 20 PK], lacks: no limit covers}
  # Reasons.
  - {set: {no_readings: {conducted: Battery., 9-150 kHz: Noise only., 0.15-30 MHz: None found.}}, passes: output-power 30.00}
  - {set: {no_readings: {conducted: Battery., 9-150 kHz: Noise only., 0.2-30 MHz: None found.}}, lacks: 9 kHz to 30 MHz}
  - {set: {no_readings: {conducted: Battery., 9 kHz-30 MHz: Noise., 18-25 GHz: No horn.}}, lacks: 18 GHz to 25 GHz}
  # Measured power.
  - {set: {radio: {conducted: 9 dBm}}, passes: output-power 30.00, warns: doubt}
  - {set: {radio: {conducted: 10 dBm}}, add: [2440 106 PK], passes: output-power 30.00, warns: doubt}

hopping:
  - {passes: output-power 30.00}
  - {set: {hopping: {channels: 74}}, passes: output-power 20.97}
  - {set: {hopping: {channels: 14}}, fails: hopping-channels 15}
  - {set: {hopping: {channels: 90}}, lacks: do not fit}
  - {set: {hopping: {dwell: 401 ms}}, fails: dwell-time 0.4}
  - {set: {hopping: {dwell: ~}}, lacks: dwell time}
  - {set: {each channel: {twenty_db: 1.35 MHz}}, passes: channel-separation 0.9}
  - {set: {each channel: {twenty_db: 1.35 MHz}}, passes: output-power 20.97}
  - {set: {each channel: {twenty_db: 1.53 MHz}}, fails: channel-separation 1.02}
  - {set: {each channel: {twenty_db: 10 kHz}, hopping: {separation: 24 kHz}}, fails: channel-separation 0.025}
  - {set: {power_method: average}, lacks: peak power}

hopping at 900 MHz:
  - {set: {radio: {frequency: 902.3-908.5 MHz}}, lacks: do not fit}
  - {set: {hopping: {channels: 49}}, fails: hopping-channels 50}
  - {set: {hopping: {channels: 25}, each channel: {twenty_db: 250 kHz}}, passes: output-power 23.98}
  - {set: {each channel: {twenty_db: 310 kHz}}, fails: channel-separation 0.31}
  - {set: {hopping: {channels: 30, separation: 600 kHz}, each channel: {twenty_db: 501 kHz}}, fails: bandwidth 0.5}
  - {set: {radio: {gain: 12 dBi}, point_to_point: true}, passes: output-power 24.00}

low field:
  - {add: [2450 100 PK, 2450 94 AV], fails: radiated-emission 93.98}
  - {add: [2450 114 PK, 2450 90 AV], fails: radiated-emission 113.98}
  - {add: [2400 70 PK, 2400 55 AV], fails: radiated-emission 53.98}
  - {drop: 2440, lacks: fundamental near the middle}
  - {drop: 2402, add: [2401 55 PK], lacks: fundamental near the bottom}
  - {add: [915 60 QP], fails: radiated-emission 46.02}
  - {set: {each channel: {twenty_db: 4.1 MHz}}, fails: band-edges 0}
  - {set: {channels: {frequency: 2441 MHz, twenty_db: 80 MHz}}, passes: band-edges 0}
  - {set: {on_time: 10 ms / 100 ms}, add: [4960 73.9 PK], passes: radiated-emission 53.98}
  - {set: {on_time: 10 ms / 100 ms}, add: [1500 60 PK], lacks: average reading at 1500}
  - {set: {on_time: 90 ms / 100 ms}, lacks: that its peak and the time on air give}

link:
  - {passes: radiated-emission 127.96}
  - {passes: radiated-emission 67.96}
  - {set: {point_to_point: false}, add: [24150 120 AV], fails: radiated-emission 107.96}
  - {drop: 24150, add: [24150 128 PK, 24150 120 AV], fails: radiated-emission 127.96}
  - {set: {radio: {gain: 32 dBi}}, fails: antenna-gain 33}
  - {set: {radio: {gain: 32 dBi}, antenna: {attachment: permanent, beamwidth: 3.5°}}, passes: beamwidth 3.5}
  - {set: {stability: {readings: {temperature: 20 °C, frequency: 24150.3 MHz}}}, fails: frequency-stability 10}
  - {add: [96600 60 PK, 96600 55 AV], fails: radiated-emission 53.98}
  - {add: [24150 124 AV, 30000 73 PK], passes: radiated-emission 74.00}

remote control:
  - {passes: radiated-emission 80.83}
  - {passes: radiated-emission 60.83}
  - {set: {on_time: 28 ms / 100 ms}, fails: radiated-emission 80.83}
  - {set: {on_time: 28 ms / 10 s}, fails: radiated-emission 80.83}
  - {set: {on_time: 6 ms / 30 ms}, passes: radiated-emission 80.83}
  - {set: {on_time: 1 ms / 100 ms}, add: [433.92 101 PK H], fails: radiated-emission 100.83}
  - {set: {on_time: ~}, lacks: average reading at 433.92}
  - {drop: 433.92, add: [433.92 80 QP], passes: radiated-emission 80.83}
  - {drop: 433.92, add: [433.92 81 QP], fails: radiated-emission 80.83}
  - {add: [408 47 QP], fails: radiated-emission 46.02}
  - {add: [435 61 QP], fails: radiated-emission 60.83}
  - {drop: 433.92, add: [433.92 69 PK], fails: below-fundamental 69.00}
  - {set: {each channel: {twenty_db: 1.1 MHz}}, fails: bandwidth 1.0848}
  - {set: {timing: {stops_after: 5.1 s}}, fails: timing 5}
  - {set: {timing: {stops_after: 1 s, supervision: 2.1 s}}, fails: timing 2}
  - {set: {timing: {stops_after: 1 s, silence: 60 s}}, lacks: need paragraph (e)}
  - {set: {conditions_of_use: ~}, lacks: conditions of use}
  - {set: {conditions_of_use: not met}, fails: conditions-of-use}
  - {set: {radio: {frequency: 404 MHz}, each channel: {frequency: 404 MHz}}, drop: 433.92, fails: restricted-band}
  - {set: {radio: {frequency: 40.68 MHz}}, drop: [433.92, 867.84], lacks: frequency stability}
  - set: {radio: {modes: {A: {}, B: {frequency: 868 MHz}}}}
    drop: 867.84
    add: [867.84 80 PK]
    lacks: another’s harmonic

periodic sensor:
  - {passes: radiated-emission 67.66}
  - {passes: radiated-emission 47.66}
  - {set: {timing: {transmission: 0.5 s, silence: 14 s}}, fails: timing 15}
  - {set: {timing: {transmission: 0.1 s, silence: 9 s}}, fails: timing 10}
  - {set: {timing: {transmission: 1.1 s, silence: 60 s}}, fails: timing 1}
  - {set: {timing: {transmission: 0.5 s}}, lacks: silence}

tag reader:
  - {passes: radiated-emission 124.00}
  - {passes: radiated-emission 90.47}
  - {add: [13.38 80 QP], passes: radiated-emission 80.51}
  - {add: [13.71 81 QP], fails: radiated-emission 80.51}
  - {add: [14.01 70 QP], fails: radiated-emission 69.54}
  - {drop: 13.56 100, lacks: the fundamental in 13.553–13.567 MHz}
  - {set: {no_readings: {conducted: Battery.}}, drop: 13.567, lacks: 13.567 MHz to 14.01 MHz}
  - {set: {stability: {readings: {temperature: 0 °C, frequency: 13.5614 MHz}}}, fails: frequency-stability 100}
  - {set: {stability: {readings: {temperature: -10 °C, frequency: 13.56 MHz}}}, lacks: at −20 °C}
  - {set: {stability: {readings: {temperature: 50 °C, supply: 85 %, frequency: 13.56 MHz}}}, lacks: at 85 % of}
  - {set: {radio: {frequency: 13.553-13.567 MHz}}, lacks: nominal}
  - {set: {radio: {field_strength: 59 dBµV/m @ 30 m}}, passes: radiated-emission 124.00, warns: doubt}

motion sensor:
  - {passes: radiated-emission 127.96}
  - {passes: radiated-emission 77.50}
  - {set: {indoor: true}, passes: radiated-emission 87.96}
  - {add: [10000 63 PK], passes: radiated-emission 64.00}
  - {add: [10600 60 PK, 10600 55 AV], fails: radiated-emission 53.98}

coil:
  - {passes: radiated-emission 105.67}
  - {drop: "0.125", lacks: the fundamental at 125 kHz}
  - {add: [0.125 110 PK H, 0.125 106 AV H], lacks: the fundamental is over the general limit}
  - {add: [0.25 91 PK], fails: below-fundamental 90.00}
  - {set: {radio: {frequency: 100-148 kHz}}, lacks: restricted band 90–110 kHz}
  - {set: {radio: {frequency: 600 MHz}}, lacks: television band}
  - {set: {radio: {frequency: 315 MHz}}, add: [315.3 106 QP], lacks: fcc-15.231 or fcc-15.231e}
  - {set: {radio: {frequency: 5180-5825 MHz}}, add: [5400 70 PK, 5400 60 AV], fails: radiated-emission 53.98}

level radar:
  - {add: [78000 90 AV], passes: radiated-emission 92.23}
  - {add: [80900 93 AV], fails: radiated-emission 92.23}
  - {add: [83000 60 AV], fails: radiated-emission 53.98}
  - {add: [159000 90 PK], lacks: average reading at 159 GHz}
  - {set: {radio: {modulation: FMCW}}, lacks: chirp}
  - {set: {bandwidth: {ten_db: 79-80 GHz}}, lacks: outside its own 10 dB bandwidth}
  - {set: {exposure: {separation: 10 cm}}, lacks: never held in the hand}
  - {set: {exposure: {separation: 10 cm}, conditions_of_use: met}, passes: average-eirp -3}
  - {set: {exposure: {separation: 10 cm, body_part: hand}, conditions_of_use: met}, lacks: never held in the hand}
  - set:
      fundamental:
        distance: 1 m
        peak: {frequency: 78 GHz, reading: 40 dBµV, factor: 43 dB/m, rbw: 3 MHz}
        average: {frequency: 78 GHz, reading: 48 dBµV, factor: 43 dB/m}
    lacks: average reading is above the peak
  - set:
      fundamental:
        distance: 1 m
        peak: {frequency: 78 GHz, reading: 62 dBµV, factor: 43 dB/m, rbw: 3 MHz, chirp: {time: 1 ms, span: 400 MHz}}
    lacks: corrected too little
