# The limits of 47 CFR part 15. docs/rule-data.md describes the format.

fcc-mains:
  title: Limits on the AC mains (dBµV)
  clause: 47 CFR 15.207(a)
  edition: as quoted in 2024
  source: a test report that reproduces the clause
  note: Between the two ends of a row, a limit falls with the logarithm of frequency. The lower limit holds at an edge.
  columns: {quasi-peak: "Quasi-peak, from", quasi-peak to: to, average: "Average, from", average to: to}
  bands:
    - 0.15 | 0.5 | 66 | 56 | 56 | 46
    - 0.5  | 5   | 56 | 56 | 46 | 46
    - 5    | 30  | 60 | 60 | 50 | 50

fcc-radiated:
  title: General radiated limits
  clause: 47 CFR 15.209(a)
  edition: "2015"
  source: the CFR text
  note: f in MHz. The tighter limit holds at an edge.
  last_row: open
  columns: {field: Field (µV/m), distance: At (m)}
  bands:
    - 0.009 | 0.49   | 2.4/f | 300
    - 0.49  | 1.705  | 24/f  | 30
    - 1.705 | 30     | 30    | 30
    - 30    | 88     | 100   | 3
    - 88    | 216    | 150   | 3
    - 216   | 960    | 200   | 3
    - 960   | 750000 | 500   | 3

fcc-measurement:
  title: Distance and detector
  clause: 47 CFR 15.31(f) and 15.35(b)
  edition: 2023 and 2017
  source: the CFR text
  constants:
    low_slope: 40 | dB a decade | Change with distance, below the break
    high_slope: 20 | dB a decade | Change with distance, from the break up
    break: 30 | MHz | The break
    peak_above: 20 | dB | Most by which a peak may pass an average limit

fcc-scan-range:
  title: Highest frequency to be examined
  clause: 47 CFR 15.33(a)
  edition: "1998"
  source: the CFR text; the row from 95 GHz was added later, and is recalled
  note: f is the transmitter's highest frequency. The lower of the two holds.
  frequency_unit: GHz
  columns: {harmonic: Harmonic, top: At most (GHz)}
  bands:
    - 0  | 10   | 10  | 40
    - 10 | 30   | 5   | 100
    - 30 | 95   | 5   | 200
    - 95 | 3000 | 3?  | 750?

fcc-level-radar:
  title: Limits for a level probing radar
  clause: 47 CFR 15.256(g), (i) and (j)
  edition: "2021"
  source: a test report that reproduces the clause
  frequency_unit: GHz
  columns: {average: Average EIRP in 1 MHz (dBm), peak: Peak EIRP in 50 MHz (dBm), beamwidth: Beamwidth (°), side_lobe: Side lobes (dB)}
  bands:
    - 5.925 | 7.25 | -33 | 7  | 12? | -22
    - 24.05 | 29   | -14 | 26 | 12? | -27
    - 75    | 85   | -3  | 34 | 8   | -38

fcc-restricted-bands:
  title: Restricted bands
  clause: 47 CFR 15.205(a)
  edition: "2015"
  source: the CFR text
  note: Only spurious emissions may fall here, within the general limits. An edge counts as inside.
  last_row: open
  columns: {limits: Limits}
  bands:
    - 0.090     | 0.110     | general
    - 0.495     | 0.505     | general
    - 2.1735    | 2.1905    | general
    - 4.125     | 4.128     | general
    - 4.17725   | 4.17775   | general
    - 4.20725   | 4.20775   | general
    - 6.215     | 6.218     | general
    - 6.26775   | 6.26825   | general
    - 6.31175   | 6.31225   | general
    - 8.291     | 8.294     | general
    - 8.362     | 8.366     | general
    - 8.37625   | 8.38675   | general
    - 8.41425   | 8.41475   | general
    - 12.29     | 12.293    | general
    - 12.51975  | 12.52025  | general
    - 12.57675  | 12.57725  | general
    - 13.36     | 13.41     | general
    - 16.42     | 16.423    | general
    - 16.69475  | 16.69525  | general
    - 16.80425  | 16.80475  | general
    - 25.5      | 25.67     | general
    - 37.5      | 38.25     | general
    - 73        | 74.6      | general
    - 74.8      | 75.2      | general
    - 108       | 121.94    | general
    - 123       | 138       | general
    - 149.9     | 150.05    | general
    - 156.52475 | 156.52525 | general
    - 156.7     | 156.9     | general
    - 162.0125  | 167.17    | general
    - 167.72    | 173.2     | general
    - 240       | 285       | general
    - 322       | 335.4     | general
    - 399.9     | 410       | general
    - 608       | 614       | general
    - 960       | 1240      | general
    - 1300      | 1427      | general
    - 1435      | 1626.5    | general
    - 1645.5    | 1646.5    | general
    - 1660      | 1710      | general
    - 1718.8    | 1722.2    | general
    - 2200      | 2300      | general
    - 2310      | 2390      | general
    - 2483.5    | 2500      | general
    - 2690      | 2900      | general
    - 3260      | 3267      | general
    - 3332      | 3339      | general
    - 3345.8    | 3358      | general
    - 3600      | 4400      | general
    - 4500      | 5150      | general
    - 5350      | 5460      | general
    - 7250      | 7750      | general
    - 8025      | 8500      | general
    - 9000      | 9200      | general
    - 9300      | 9500      | general
    - 10600     | 12700     | general
    - 13250     | 13400     | general
    - 14470     | 14500     | general
    - 15350     | 16200     | general
    - 17700     | 21400     | general
    - 22010     | 23120     | general
    - 23600     | 24000     | general
    - 31200     | 31800     | general
    - 36430     | 36500     | general
    - 38600     | 750000    | general

fcc-television-bands:
  title: Bands closed to a fundamental under the general limits
  clause: 47 CFR 15.209(a), footnote
  edition: "1997"
  source: the CFR text
  columns: {fundamental: Fundamental}
  bands:
    - 54  | 72  | barred
    - 76  | 88  | barred
    - 174 | 216 | barred
    - 470 | 806 | barred

fcc-channels-and-pulses:
  title: Channels to be tested, and pulse averaging
  clause: 47 CFR 15.31(m) and 15.35(c)
  edition: 2023 and 2017
  source: the CFR text
  constants:
    one_channel: 1 | MHz | Widest operating range that needs only its middle
    two_channels: 10 | MHz | Widest operating range that needs only its bottom and top
    window: 100 | ms | Longest time over which pulses are averaged

fcc-stability:
  title: Frequency tolerance, and the conditions of its test
  clause: 47 CFR 15.225(e), 15.231(d) and 15.249(b)(2)
  edition: 2003, 2004 and 2024
  source: the CFR text
  constants:
    tolerance: 0.01 | % | Tolerance under 15.225 and 15.231
    point_to_point: 0.001 | % | Tolerance under 15.249(b)
    coldest: -20 | °C | Lowest temperature
    hottest: 50 | °C | Highest temperature
    room: 20 | °C | Temperature at which the supply is varied
    low_supply: 85 | % | Lowest supply voltage
    high_supply: 115 | % | Highest supply voltage

fcc-15.225-fields:
  title: Field strength around 13.56 MHz
  clause: 47 CFR 15.225(a) to (c)
  edition: "2003"
  source: the CFR text
  note: The lower limit holds at an edge.
  columns: {field: Field (µV/m), distance: At (m)}
  bands:
    - 13.110 | 13.410 | 106   | 30
    - 13.410 | 13.553 | 334   | 30
    - 13.553 | 13.567 | 15848 | 30
    - 13.567 | 13.710 | 334   | 30
    - 13.710 | 14.010 | 106   | 30

fcc-15.231-fields:
  title: Field strength of control signals at 3 m (µV/m)
  clause: 47 CFR 15.231(b)
  edition: "2004"
  source: the CFR text
  note: &interpolated f is the fundamental. Between the two ends of a row, a limit is linear in frequency.
  last_row: open
  columns: &periodic {fundamental: "Fundamental, from", fundamental to: to, spurious: "Spurious, from", spurious to: to}
  bands:
    - 40.66 | 40.70  | 2250  | 2250  | 225  | 225
    - 70    | 130    | 1250  | 1250  | 125  | 125
    - 130   | 174    | 1250  | 3750  | 125  | 375
    - 174   | 260    | 3750  | 3750  | 375  | 375
    - 260   | 470    | 3750  | 12500 | 375  | 1250
    - 470   | 750000 | 12500 | 12500 | 1250 | 1250

fcc-15.231e-fields:
  title: Field strength of periodic transmitters at 3 m (µV/m)
  clause: 47 CFR 15.231(e)
  edition: "2004"
  source: the CFR text
  note: *interpolated
  last_row: open
  columns: *periodic
  bands:
    - 40.66 | 40.70  | 1000 | 1000 | 100 | 100
    - 70    | 130    | 500  | 500  | 50  | 50
    - 130   | 174    | 500  | 1500 | 50  | 150
    - 174   | 260    | 1500 | 1500 | 150 | 150
    - 260   | 470    | 1500 | 5000 | 150 | 500
    - 470   | 750000 | 5000 | 5000 | 500 | 500

fcc-15.231-bandwidth:
  title: Greatest 20 dB bandwidth
  clause: 47 CFR 15.231(c)
  edition: "2004"
  source: the CFR text
  last_row: open
  columns: {share: Share of the centre frequency (%)}
  bands:
    - 70  | 900    | 0.25
    - 900 | 750000 | 0.5

fcc-15.231-timing:
  title: Timing of periodic transmitters
  clause: 47 CFR 15.231(a) and (e)
  edition: "2004"
  source: the CFR text
  constants:
    stops_after: 5 | s | Longest time on air after a release or a trigger
    supervision: 2 | s | Most supervision in an hour
    transmission: 1 | s | Longest transmission under paragraph (e)
    silence: 10 | s | Least silence under paragraph (e)
    silence_factor: 30 | | Least silence as a multiple of the transmission

fcc-15.245-fields:
  title: Field strength of field disturbance sensors at 3 m
  clause: 47 CFR 15.245(b)
  edition: "2003"
  source: the CFR text
  note: f is the fundamental.
  columns: {fundamental: Fundamental (mV/m), harmonic: Harmonics (mV/m)}
  bands:
    - 902   | 928   | 500  | 1.6
    - 2435  | 2465  | 500  | 1.6
    - 5785  | 5815  | 500  | 1.6
    - 10500 | 10550 | 2500 | 25
    - 24075 | 24175 | 2500 | 25

fcc-15.245-unwanted:
  title: Unwanted emissions of field disturbance sensors
  clause: 47 CFR 15.245(b)(1) and (3)
  edition: "2003"
  source: the CFR text
  constants:
    relief_from: 17700 | MHz | Harmonics in restricted bands have limits of their own from
    indoor: 25 | mV/m | Those of an indoor sensor, and the second and third of a 24 GHz one
    other: 7.5 | mV/m | Those of any other sensor
    attenuation: 50 | dB | Attenuation below the fundamental that is enough for other emissions

fcc-15.247-digital:
  title: Digital transmission systems
  clause: 47 CFR 15.247(a)(2), (b)(3) and (e)
  edition: "2014"
  source: the CFR text
  columns: {six_db: Least 6 dB bandwidth (kHz), power: Conducted power (W), density: Density in 3 kHz (dBm)}
  bands:
    - 902  | 928    | 500 | 1 | 8
    - 2400 | 2483.5 | 500 | 1 | 8
    - 5725 | 5850   | 500 | 1 | 8

fcc-15.247-hopping:
  title: Frequency hopping systems
  clause: 47 CFR 15.247(a)(1), (b)(1) and (b)(2)
  edition: "2014"
  source: the CFR text
  columns:
    channels: Least channels
    wide_channels: Least, if each is 250 kHz or wider
    twenty_db: Greatest 20 dB bandwidth (kHz)
    full_channels: Channels for full power
    power: Full power (W)
    reduced_power: Otherwise (W)
  bands:
    - 902  | 928    | 50 | 25 | 500  | 50 | 1 | 0.25
    - 2400 | 2483.5 | 15 | 15 | -    | 75 | 1 | 0.125
    - 5725 | 5850   | 75 | 75 | 1000 | 75 | 1 | 1

fcc-15.247-constants:
  title: Separation, dwell time, antenna gain and attenuation
  clause: 47 CFR 15.247(a)(1), (b)(4), (c)(1) and (d)
  edition: "2014"
  source: the CFR text
  constants:
    separation: 25 | kHz | Least separation of hopping channels
    overlap_power: 125 | mW | Greatest power at which two thirds of the bandwidth is separation enough
    wide: 250 | kHz | Bandwidth from which fewer channels will do
    dwell: 0.4 | s | Longest time on one channel
    window_narrow: 20 | s | Period of that time at 902–928 MHz, for narrow channels
    window_wide: 10 | s | Period of that time at 902–928 MHz, for wide channels
    window_high: 30 | s | Period of that time at 5725–5850 MHz
    gain: 6 | dBi | Gain above which the power limit falls
    point_to_point: 3 | dB | Gain for each dB of that fall, from point to point at 2.4 GHz
    after_peak: 20 | dB | Attenuation outside the band, if the power is a peak
    after_average: 30 | dB | Attenuation outside the band, if the power is an average

fcc-15.249-fields:
  title: Field strength at 3 m
  clause: 47 CFR 15.249(a)
  edition: "2024"
  source: the CFR text
  note: f is the fundamental.
  columns: {fundamental: Fundamental (mV/m), harmonic: Harmonics (µV/m)}
  bands:
    - 902   | 928    | 50  | 500
    - 2400  | 2483.5 | 50  | 500
    - 5725  | 5875   | 50  | 500
    - 24000 | 24250  | 250 | 2500

fcc-15.249-constants:
  title: Other emissions, and point-to-point links
  clause: 47 CFR 15.249(b), (d) and (e)
  edition: "2024"
  source: the CFR text of paragraph (b), and a quotation of (d)
  constants:
    attenuation: 50 | dB | Attenuation below the fundamental that is enough for other emissions
    link_from: 24050 | MHz | Lowest frequency of a link
    link_field: 2500 | mV/m | Field strength of a link
    link_peak: 2500? | mV/m | Peak field strength of a link
    link_gain: 33 | dBi | Least gain of a link
    link_beamwidth: 3.5 | ° | Greatest beamwidth that will do in place of that gain
