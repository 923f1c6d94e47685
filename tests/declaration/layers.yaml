# A later layer over an earlier one. Each case is run as a host over its module, a file over its base,
# and a variant over its family. `eirp` lists each source's time-averaged EIRP in dBm, added up by hand.

a greater gain reaches a mode:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 27 dBm, gain: 2 dBi}}}
  later: {gain: 15 dBi}
  eirp: [42]
  overridden: which is the first
a smaller gain does not:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 27 dBm, gain: 5 dBi}}}
  later: {gain: 2 dBi}
  eirp: [32]
  overridden: which is the second
each mode takes the stricter for itself:
  earlier: {frequency: 2437 MHz, conducted: 10 dBm, modes: {A: {gain: 2 dBi}, B: {gain: 8 dBi}}}
  later: {gain: 5 dBi}
  eirp: [15, 18]
  overridden: 1 more mode
the same value in another unit is no news:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 100 mW, gain: 2 dBi}}}
  later: {conducted: 20 dBm}
  eirp: [22]
a mode that is named is simply changed:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 27 dBm, gain: 5 dBi}}}
  later: {modes: {A: {gain: 2 dBi}}}
  eirp: [29]
a transmitter's value is simply changed:
  earlier: {frequency: 2437 MHz, conducted: 27 dBm, gain: 5 dBi}
  later: {gain: 2 dBi}
  eirp: [29]
a later mode may be below an earlier transmitter:
  earlier: {frequency: 2437 MHz, conducted: 20 dBm, gain: 9 dBi}
  later: {modes: {A: {gain: 2 dBi}}}
  eirp: [22]
each key is the stricter by itself:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 2 dBi, loss: 3 dB, duty_cycle: 10 %}}}
  later: {conducted: 10 dBm, gain: 4 dBi, loss: 1 dB, duty_cycle: 1 %}
  eirp: [13]
  overridden: which is the second
taking away a credit reaches a mode:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 2 dBi, loss: 3 dB, duty_cycle: 10 %}}}
  later: {loss: ~, duty_cycle: ~}
  eirp: [22]
  overridden: '"loss: ~"'
a mode that declined the tolerance takes a later one:
  earlier: {frequency: 2437 MHz, gain: 0 dBi, tolerance: 1 dB, modes: {A: {conducted: 20 dBm, tolerance: ~}}}
  later: {tolerance: 3 dB}
  eirp: [23]
  overridden: which is the first
a tolerance meets one inside the power:
  earlier: {gain: 0 dBi, frequency: 2437 MHz, modes: {A: {conducted: 20 ± 1 dBm}, B: {conducted: 10 ± 4 dBm}}}
  later: {tolerance: 3 dB}
  eirp: [23, 14]
  overridden: The greater counts
a radiated power meets a conducted one:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 2 dBi}}}
  later: {erp: 30 dBm}
  eirp: [32.15]
  overridden: which is the first
one gain over an array is that of each antenna:
  earlier: {frequency: 2437 MHz, conducted: 20 dBm, gain: [2 dBi, 2 dBi], antennas: correlated}
  later: {gain: 4 dBi}
  eirp: [27.01]
  overridden: each of the 2 antennas
the same for a mode's array:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: [2 dBi, 2 dBi], antennas: correlated}}}
  later: {gain: 4 dBi}
  eirp: [27.01]
  overridden: each of the 2 antennas
gain and antennas act together:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 6 dBi, antennas: alternatives}}}
  later: {gain: [5 dBi, 5 dBi], antennas: correlated}
  eirp: [28.01]
  overridden: which is the first
another frequency is assessed as well:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 0 dBi}}}
  later: {frequency: 900 MHz}
  eirp: [20, 20]
  mhz: [2437, 900]
  overridden: both are assessed
a slow cycle and a greater plain share are both assessed:
  earlier: {modes: {A: {frequency: 2437 MHz, conducted: 20 dBm, gain: 0 dBi, duty_cycle: 6 min / 600 min}}}
  later: {duty_cycle: 10 %}
  eirp: [0, 10]
  overridden: both are assessed

# A radiated level was that of one power into one antenna.

a greater gain raises an EIRP:
  earlier: {frequency: 2437 MHz, eirp: 22 ± 1 dBm, gain: 2 dBi}
  later: {gain: 15 dBi}
  eirp: [36]
  overridden: by 13.00 dB
and that of a mode:
  earlier: {modes: {A: {frequency: 2437 MHz, erp: 20 dBm, gain: 2 dBi}}}
  later: {gain: 5 dBi}
  eirp: [25.15]
  overridden: by 3.00 dB
and a field strength:
  earlier: {frequency: 915 MHz, field_strength: 95.23 dBµV/m @ 3 m, gain: 0 dBi}
  later: {gain: 6 dBi}
  eirp: [6]
  overridden: by 6.00 dB
and that of a mode which is added:
  earlier: {frequency: 2437 MHz, eirp: 22 dBm, gain: 2 dBi}
  later: {modes: {New: {gain: 12 dBi}}}
  eirp: [32]
  overridden: by 10.00 dB
the conducted power behind a range of gains is kept:
  earlier: {frequency: 2437 MHz, eirp: 22 dBm, gain: 1 to 3 dBi}
  later: {gain: 6 dBi}
  eirp: [27]
  overridden: by 5.00 dB
less loss raises it:
  earlier: {frequency: 2437 MHz, eirp: 22 dBm, gain: 2 dBi, loss: 3 dB}
  later: {loss: 1 dB}
  eirp: [24]
  overridden: by 2.00 dB
more conducted power raises it, and does not lower the gain:
  earlier: {frequency: 2437 MHz, conducted: 20 dBm, eirp: 22 dBm}
  later: {conducted: 30 dBm}
  eirp: [32]
  overridden: by 10.00 dB
a smaller gain does not lower it:
  earlier: {frequency: 2437 MHz, eirp: 22 dBm, gain: 5 dBi}
  later: {gain: 2 dBi}
  eirp: [22]
a level that is written again stands:
  earlier: {frequency: 2437 MHz, eirp: 22 dBm, gain: 2 dBi}
  later: {eirp: 22 dBm, gain: 15 dBi}
  eirp: [22]
