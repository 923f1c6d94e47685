# Each table is the "modes" of a transmitter with 0 dBi, unless "radio" says more.
# "stakes" are those of its doubts, in dB. A table without them has no doubt.
# "dbm" is each mode's time-averaged EIRP, added up by hand. Band edges are those of 3GPP TS 36.101 and 38.101-1.

# Shapes

sideways blocks, one under the other:
  table: |
    802.11a,,,
    Channel,36,40,48
    Target (dBm),13,14,13
    Tolerance (dB),1.5,1.5,1.5
    802.11n HT40,,,
    Channel,38,46,
    Target (dBm),11,12,
    Tolerance (dB),1,1,
  dbm: [14.5, 15.5, 14.5, 12, 13]
  mhz: [5180, 5200, 5240, 5190, 5230]
sideways with the mode in the first column:
  table: |
    GFSK,Frequency (MHz),2402,2441,2480
    ,Target (dBm),2,3,2
    ,Tolerance (±dB),1,1,1
  dbm: [3, 4, 3]
sideways with channel names above the frequencies:
  table: |
    BT LE (Peak),,,
    Channel,Channel 0,Channel 19,Channel 39
    Target (dBm),-1,0,-1
    Tolerance ±(dB),1.0,1.0,1.0
  dbm: [0, 1, 0]
  mhz: [2402, 2440, 2480]
a sideways table after an upright one:
  table: |
    Mode,Frequency (MHz),Target (dBm),Tolerance (dB)
    BLE,2402-2480,3,1
    ,,,
    802.11g,,,
    Frequency (MHz),2412,2437,2462
    Target (dBm),14,19,14
    Tolerance (dB),1,1,1
  dbm: [4, 15, 20, 15]
modes across and channels down:
  table: |
    Tune-up power (dBm),,,
    Frequency (MHz),802.11b,802.11g,802.11n
    2412,17,15,14
    2462,18,16,13
  dbm: [17, 15, 14, 18, 16, 13]
modes across under one heading:
  table: |
    Channel,Frequency (MHz),Max tune-up (dBm),
    ,,802.11b,802.11g
    1,2412,17,15
  dbm: [17, 15]
one mode as a list of labels:
  table: |
    Frequency (MHz),915
    Max tune-up power (dBm),20
    Antenna gain (dBi),3
  radio: ""
  dbm: [23]
modes across as a list of labels:
  table: |
    Mode,LoRa,FSK
    Frequency (MHz),903,915
    Conducted power (dBm),20,14
    Antenna gain (dBi),3,3
  radio: ""
  dbm: [23, 17]
  modes: [LoRa, FSK]
frequencies across:
  table: |
    Mode,Max tune-up power (dBm),,
    ,2412 MHz,2437 MHz,2462 MHz
    802.11b,17,18,17.5
  dbm: [17, 18, 17.5]
  mhz: [2412, 2437, 2462]
channel numbers across:
  table: |
    Mode,Tune-up (dBm),,
    ,CH36,CH44,CH149
    802.11a,14,15,16
  dbm: [14, 15, 16]
  mhz: [5180, 5220, 5745]
channels in the headings themselves:
  table: |
    Mode,CH1 (dBm),CH6 (dBm),CH11 (dBm)
    802.11b,17,18,16
  dbm: [17, 18, 16]
  mhz: [2412, 2437, 2462]
low, middle and high of a named band:
  table: |
    Band,Low CH (dBm),Mid CH (dBm),High CH (dBm),Tolerance (dB)
    LTE B4,22,23,22.5,1
  dbm: [23, 24, 23.5]
  mhz: [1710-1755, 1710-1755, 1710-1755]
channels and frequencies in two rows across:
  table: |
    Mode,Tune-up power (dBm),,
    ,CH 1,CH 6,CH 11
    ,2412,2437,2462
    802.11b,17,18,16
  dbm: [17, 18, 16]
  mhz: [2412, 2437, 2462]
the power first, and a comma after each row:
  table: |
    Tolerance (dB),Target power (dBm),Frequency (MHz),Channel,Mode,
    1,23,2412,1,802.11b,
  dbm: [24]
two tables side by side:
  table: |
    Mode,Frequency (MHz),Power (dBm),,Mode,Frequency (MHz),Power (dBm)
    b,2412,17,,a,5180,19
  dbm: [17, 19]
section rows inside one table:
  table: |
    Mode,Frequency (MHz),Max tune-up (dBm)
    2.4 GHz,,
    802.11b,2437,18
    5 GHz,,
    802.11a,5785,19
  dbm: [18, 19]
a second table in other units and order, with no gap:
  table: |
    Mode,Frequency (MHz),Max tune-up (dBm)
    802.11b,2437,18
    Mode,Max power (mW),Frequency (GHz)
    802.11a,100,5.785
  dbm: [18, 20]
  mhz: [2437, 5785]
titles of stacked tables with a report's numbering:
  table: |
    Table 3-1: Bluetooth,,
    Mode,Frequency (MHz),Max tune-up (dBm)
    GFSK,2402,8
    Table 3-2: WLAN 5 GHz (U-NII-3),,
    Mode,Frequency (MHz),Max tune-up (dBm)
    802.11a,5785,19
  dbm: [8, 19]
a min, typ and max datasheet:
  table: |
    Band,Output power (dBm),,
    ,Min.,Typ.,Max.
    LTE B13,21,23,25
  dbm: [25]
  mhz: [777-787]

# Chains

chains counted from nought, with MIMO as their sum:
  table: |
    Mode,Frequency (MHz),Chain 0 (dBm),Chain 1 (dBm),MIMO (dBm)
    802.11ac,5180,14,15,17.54
    802.11a,5180,16,-,-
  dbm: [17.54, 16]
chains under one heading:
  table: |
    Mode,Frequency (MHz),Tune-up power (dBm),,
    ,,ANT A,ANT B,Total
    802.11n,2437,16,16,19.01
  dbm: [19.01]
chains with no total are added:
  table: |
    Mode,Frequency (MHz),Ant 1 (dBm),Ant 2 (dBm)
    802.11n,2437,17,17
  dbm: [20.01]
  warns: antenna-rows
a total that is not the sum:
  table: |
    Mode,Frequency (MHz),Ant 1 (dBm),Ant 2 (dBm),Total (dBm)
    802.11n,2437,17,17,18
  refused: "column E: .*not the sum of the chains, which is 20.01"
per chain in the heading:
  table: |
    Mode,Frequency (MHz),Tune-up per chain (dBm),Number of chains
    802.11n,2437,17,4
  dbm: [23.02]
per chain in a note:
  table: |
    Mode,Frequency (MHz),Max tune-up (dBm)
    802.11n,2437,17
    Note: the power is for each antenna port of a 3x3 radio.,,
  dbm: [21.77]
per chain with no count:
  table: |
    Mode,Frequency (MHz),Power per chain (dBm)
    802.11n,2437,17
  dbm: [17]
  stakes: [9.03]
a count of antennas beside a plain power:
  table: |
    Mode,Frequency (MHz),Power (dBm),NTX
    802.11n,2437,17,2
  dbm: [17]
  stakes: [3.01]
a MIMO title that does not say whose power it is:
  table: |
    4x4 MIMO,,
    Mode,Frequency (MHz),Power (dBm)
    802.11n,2437,17
  dbm: [17]
  stakes: [6.02]
a gain for each antenna, of an array:
  radio: "gain: [3 dBi, 3 dBi], antennas: correlated"
  table: |
    Mode,Frequency (MHz),Total power (dBm),Gain (dBi)
    802.11n,2437,17,3
  dbm: [23.01]
one gain does not replace a list of antennas:
  radio: "gain: [2 dBi, 8 dBi]"
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11n,2437,17,2
  dbm: [25]
  warns: table-looser

# Tolerances and maxima

a tolerance in a footnote:
  table: |
    Mode,Frequency (MHz),Target power (dBm)
    802.11b,2412,18
    * Tune-up tolerance is +1.5/-2 dB,,
  dbm: [19.5]
a tolerance as a label and its value:
  table: |
    Tolerance (dB),1.5,
    Mode,Frequency (MHz),Target power (dBm)
    802.11b,2412,18
  dbm: [19.5]
a tolerance inside the unit's brackets:
  table: |
    Mode,Frequency (MHz),"Target power (dBm, ±1.5 dB)"
    802.11b,2412,18
  dbm: [19.5]
a tolerance before the unit:
  table: |
    Mode,Frequency (MHz),Nominal power +/-1 dB (dBm)
    802.11b,2412,18
  dbm: [19]
a tolerance said to be included:
  table: |
    Mode,Frequency (MHz),Max tune-up (dBm)
    802.11b,2412,18
    Note: a tolerance of 1 dB is already included.,,
  dbm: [18]
  stakes: [1]
upper and lower tolerance:
  table: |
    Mode,Frequency (MHz),Target (dBm),Tolerance + (dB),Tolerance - (dB)
    802.11b,2412,18,1,2
  dbm: [19]
a smaller tolerance than declared:
  radio: "gain: 0 dBi, tolerance: 2 dB"
  table: |
    Mode,Frequency (MHz),Target (dBm),Tolerance (dB)
    802.11b,2412,18,0.5
  dbm: [20]
  warns: table-looser
a maximum below the declared tolerance:
  radio: "gain: 0 dBi, tolerance: 1.5 dB"
  table: |
    Mode,Frequency (MHz),Rated power (dBm),Maximum power (dBm)
    FSK,915,20,20.2
  dbm: [21.5]
the maximum under the heading of a tolerance:
  table: |
    Mode,Frequency (MHz),Peak power (dBm),Tune up tolerance (dBm)
    GFSK,2402,7.2,8
  dbm: [8]
a figure that may be the maximum or the tolerance:
  table: |
    Mode,Frequency (MHz),Output power (dBm),Tune-up tolerance (dBm)
    GFSK,2402,1.4,2
  refused: "column D: .*may be the tolerance, or the maximum"
a level with its tolerance under the heading of a tolerance:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Tune-up tolerance (dBm),Maximum tune-up power,
    ,,,,(dBm),(mW)
    GFSK,2402,-1.6,-2±1,-1,0.79
  dbm: [-1]
a tune-up range:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Tune-up range (dBm)
    GFSK,2402,2.6,2~4
  dbm: [4]
a tune-up limit beside the target:
  table: |
    Mode,Frequency (MHz),Nominal (dBm),Tune-up limit (dBm)
    GFSK,2402,5,6.5
  dbm: [6.5]
min and max beside the target:
  table: |
    Mode,Frequency (MHz),Target (dBm),Min (dBm),Max (dBm)
    GFSK,2402,5,3,7
  dbm: [7]
a maximum that is not target and tolerance:
  table: |
    Mode,Frequency (MHz),Target (dBm),Tolerance (dB),Max tune-up (dBm)
    GFSK,2402,5,2,6
  refused: "column E: .*give 7.00 dBm"
EIRP above a target and its tolerance:
  radio: "gain: -6 dBi"
  table: |
    ,,ERP,
    Mode,Frequency (MHz),Nominal (dBm),Tolerance (dB)
    FSK,915,10,1
  dbm: [13.15]
EIRP in the title:
  radio: "gain: -6 dBi"
  table: |
    EIRP,,,
    Mode,Frequency (MHz),Target (dBm),Tolerance (dB)
    FSK,915,10,1
  dbm: [11]
a measured ERP beside its tune-up:
  table: |
    Frequency (MHz),Max. ERP (dBm),Max tune-up ERP (dBm)
    433.92,-12.4,-11
  dbm: [-8.85]
a measured conducted power beside its tune-up:
  table: |
    Frequency (MHz),Max. conducted power (dBm),Tune-up conducted power (dBm)
    2440,8.3,9
  dbm: [9]
peak and average under one heading, with a tune-up:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),,Tune-up limit (dBm)
    ,,Peak,Average,
    802.11g,2437,23.4,15.6,16
  dbm: [16]

# Corrections of the test

an offset that is in the result:
  table: |
    Mode,Frequency (MHz),Meter reading (dBm),Attenuator (dB),Cable loss (dB),Conducted power (dBm)
    802.11b,2437,-2.5,20,0.5,18
  dbm: [18]
a path loss that is in the result:
  table: |
    Mode,Frequency (MHz),Measured (dBm),Path loss (dB),Result (dBm)
    802.11b,2437,7,11,18
  dbm: [18]
a duty factor beside the test signal's duty cycle:
  table: |
    Mode,Frequency (MHz),Duty cycle (%),Measured power (dBm),Duty factor (dB),Total power (dBm),Limit (dBm),Verdict
    802.11g,2437,50,13,3.01,16.01,30,Pass
  dbm: [16.01]
a reading whose corrections do not give the result:
  table: |
    Mode,Frequency (MHz),Reading (dBm),Cable loss (dB),Output power (dBm)
    802.11b,2437,7.5,10.5,12
  refused: "gives 18.00"
a reading with no result gains its loss:
  table: |
    Mode,Frequency (MHz),Reading (dBm),Cable loss (dB)
    802.11b,2437,7.5,10.5
  dbm: [18]
a feeder's loss is taken off:
  table: |
    Mode,Frequency (MHz),Tx power (dBm),Tx loss (dB)
    FM,146,40,2
  dbm: [38]
an offset that may or may not be in the power:
  table: |
    Mode,Frequency (MHz),Power (dBm),Offset (dB)
    802.11b,2437,17,1
  dbm: [17]
  stakes: [1]

# Other units

a circular gain:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Antenna gain (dBic)
    RFID,915,27,6
  radio: ""
  dbm: [33]
a circular gain in a note:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm)
    RFID,915,27
    Antenna gain: 6 dBiC,,
  radio: ""
  dbm: [33]
# 20 dBµA/m is 71.53 dBµV/m, and (E × 10 m)²/30 is 84.77 dB less in dBm.
a magnetic field strength:
  table: |
    Mode,Frequency (MHz),H-field (dBµA/m @ 10 m)
    NFC,13.56,20
  radio: ""
  dbm: [-13.24]

# Bands, channels and slots

cellular names:
  table: |
    Band,Max tune-up (dBm)
    B13,24
    UMTS II,24
    LTE FDD 71,24
    NR n41,26
    WCDMA Band IV,24
    Band 66,24
    LTE-M B12,23
  dbm: [24, 24, 24, 26, 24, 24, 23]
  mhz: [777-787, 1850-1910, 663-698, 2496-2690, 1710-1755, 1710-1780, 699-716]
a band's number beside its technology:
  table: |
    Technology,Band,Max tune-up (dBm)
    LTE,5,24
    WCDMA,2,24
  dbm: [24, 24]
  mhz: [824-849, 1850-1910]
a band's name as the mode:
  table: |
    Mode,Max tune-up (dBm)
    LTE Band 7,24
    U-NII-3,20
  dbm: [24, 20]
  mhz: [2500-2570, 5725-5850]
slots in the names:
  table: |
    Mode,Burst tune-up power (dBm)
    GSM 850 GPRS 1 Tx slot,33
    GSM 850 GPRS 2 Tx slots,32
    PCS1900 EDGE (4 slots),24
  dbm: [23.97, 25.98, 20.99]
  mhz: [824-849, 824-849, 1850-1910]
slots beside the frame average:
  table: |
    Band,Time slots,Burst power (dBm),Frame-averaged power (dBm)
    GSM1900,2,30,23.98
  dbm: [23.98]
slots across:
  table: |
    Band,Tune-up (dBm),
    ,1 slot,4 slots
    GSM850,33,29
  dbm: [23.97, 25.99]
slots outside GSM:
  table: |
    Mode,Frequency (MHz),Slots,Power (dBm)
    DMR,446,1,30
  dbm: [30]
  warns: unused-columns no credit
channels of Bluetooth LE:
  table: |
    Mode,Channel,Power (dBm)
    BLE,0,4
    BLE,19,4
  dbm: [4, 4]
  mhz: [2402, 2440]
channels of classic Bluetooth:
  table: |
    Mode,Channel,Power (dBm)
    Bluetooth EDR,39,4
    Bluetooth EDR,78,4
  dbm: [4, 4]
  mhz: [2441, 2480]
channels of Zigbee:
  table: |
    Mode,Channel,Power (dBm)
    Zigbee,11,8
    Zigbee,26,2
  dbm: [8, 2]
  mhz: [2405, 2480]
channels of 2.4 GHz Wi-Fi:
  table: |
    Mode,CH,Power (dBm)
    802.11n HT20,CH01,15
    802.11n HT20,CH11,15
  dbm: [15, 15]
  mhz: [2412, 2462]
a channel in two bands:
  table: |
    Mode,Channel,Power (dBm)
    802.11ax,5,15
  refused: "2432.*5975"
a channel with its frequency in brackets:
  table: |
    Mode,Channel (MHz),Power (dBm)
    802.11b,CH01 (2412),17
    802.11b,6 (2437),17
  dbm: [17, 17]
  mhz: [2412, 2437]
a channel with its frequency and unit:
  table: |
    Mode,Channel,Power (dBm)
    802.11b,CH11 (2462 MHz),17
    802.11b,Low (2412MHz),17
  dbm: [17, 17]
  mhz: [2462, 2412]
frequency before channel:
  table: |
    Mode,Frequency (MHz)/Channel,Power (dBm)
    802.11b,2412/1,17
  dbm: [17]
  mhz: [2412]
a list of frequencies:
  table: |
    Mode,Frequency (MHz),Power (dBm)
    FSK,"903, 915, 927",18
    OOK,315 & 433.92,0
  dbm: [18, 0]
  mhz: [903-927, 315-433.92]
a band's label keeps the declared range:
  radio: "gain: 0 dBi, frequency: 2412-2462 MHz"
  table: |
    Mode,Frequency,Power (dBm)
    802.11b,2.4GHz,17
    802.11g,2.4G,17
  dbm: [17, 17]
  mhz: [2412-2462, 2412-2462]
a channel that is not at its frequency:
  table: |
    Mode,Channel,Frequency (MHz),Power (dBm)
    802.11b,11,2412,17
  dbm: [17]
  warns: implausible channel 11

# Titles, notes and columns that we cannot place

a dash for a mode that is not used:
  table: |
    Mode,Frequency (MHz),Max tune-up (dBm)
    802.11b,2412,18
    802.11n,2412,--
    802.11g,2412,Not supported
  dbm: [18]
  warns: unused-rows row 3
paperwork above the table:
  table: |
    Example Lab Ltd.,,
    Model: EX-100W,Date: 20 Dec 2026,
    FCC ID,2AXXX-EX100,
    Temperature 23 °C / humidity 54 %,,
    Test date,2026-12-01,
    Rev,2,
    Mode,Frequency (MHz),Power (dBm)
    b,2412,18
    Tested by: A. Tester,Page 1 of 2,
  dbm: [18]
remarks below the table:
  table: |
    Mode,Frequency (MHz),Power (dBm)
    b,2412,18
    Remark:,(1) See KDB 447498 D01 v06 and 47 CFR 2.1091.,
    ,(2) The distance is 20 cm.,
  dbm: [18]
a title for two bands above the table of one:
  table: |
    Dual-band router 2.4 GHz / 5 GHz,,,
    Mode,Frequency (MHz),Power (dBm),Comment
    b,2412,18,20 MHz
    g,2412,17,100% duty
  dbm: [18, 17]
a greater power in a note:
  table: |
    Mode,Frequency (MHz),Power (dBm)
    b,2412,18
    Note: boost mode reaches 23 dBm.,,
  dbm: [18]
  stakes: [5]
  warns: 'doubt row 3, column A: "23 dBm" could be a power'
a gain in a note:
  table: |
    Mode,Frequency (MHz),Power (dBm)
    b,2412,18
    Antenna gain: 6 dBi,,
  dbm: [24]
decibels in a remark:
  table: |
    Mode,Frequency (MHz),Power (dBm),Remark
    b,2412,18,add 3 dB with the amplifier
  dbm: [18]
  stakes: [3]
a number under no heading:
  table: |
    Mode,Frequency (MHz),Power (dBm),
    b,2412,18.5,21
  dbm: [18.5]
  stakes: [2.5]
a column of numbers that we do not know:
  table: |
    Mode,Frequency (MHz),Power (dBm),Boost (dBm)
    b,2412,18,21
  dbm: [18]
  stakes: [3]
  warns: 'doubt "Boost \(dBm\)": max tune-up'
settings and rates are harmless:
  table: |
    No.,Mode,Data rate (Mbps),Frequency (MHz),Power setting,Power (dBm)
    1,b,11,2412,60,18
  dbm: [18]

# Languages

French headings:
  table: |
    Mode;Fréquence (MHz);Puissance cible (dBm);Tolérance (dB);Gain d'antenne (dBi)
    LoRa;915,2;13,5;1,5;2
  radio: ""
  dbm: [17]
French radiated power:
  table: |
    Bande de fréquences (MHz);PIRE max. (dBm)
    2400-2483,5;19,5
  dbm: [19.5]
German compounds:
  table: |
    Modus;Kanal;Frequenz / MHz;Max. Ausgangsleistung in dBm;Antennengewinn (dBi)
    WLAN;6;2437;17,5;2,5
  radio: ""
  dbm: [20]
traditional Chinese headings:
  table: |
    模式,頻率（MHz）,最大輸出功率（dBm）,天線增益（dBi）
    802.11b,2437,17,3
  radio: ""
  dbm: [20]
headings in two languages:
  table: |
    模式 Mode,频率 Frequency (MHz),目标功率 Target power (dBm),公差 Tolerance (dB)
    802.11b,2437,17,1
  dbm: [18]

# Pasted results. 20 dBm at 20 cm is 100 mW / (4 pi 400 cm²) = 0.01989 mW/cm².

a pasted exhibit that is right:
  table: |
    Band,Frequency (MHz),Max tune-up power (dBm),Max tune-up power (mW),Antenna gain (dBi),Antenna gain (numeric),EIRP (dBm),EIRP (mW),R (cm),S (mW/cm2),Limit (mW/cm2),MPE ratio,Verdict
    WLAN,2437,18,63.10,2,1.585,20,100,20,0.0199,1.0,0.02,PASS
  radio: ""
  dbm: [20]
  quiet: claimed-differs
a pasted EIRP that forgets the gain:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Gain (dBi),EIRP (dBm)
    b,2437,18,2,18
  radio: ""
  dbm: [20]
  warns: claimed-differs 18.*20
a pasted limit of the wrong band:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Gain (dBi),Power density (mW/cm²),Limit (mW/cm²)
    FSK,903,18,2,0.0199,1.0
  radio: ""
  dbm: [20]
  warns: claimed-differs 0\.602
a pasted density in W/m²:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Gain (dBi),Power density at 20 cm (W/m²)
    b,2437,18,2,0.0199
  radio: ""
  dbm: [20]
  warns: claimed-differs
a pasted pass that is none:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Gain (dBi),Limit (mW/cm²),Result
    b,2437,36,6,1,Complies
  radio: ""
  dbm: [42]
  warns: claimed-differs pass
a pasted exhibit for a nearer distance:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Distance (mm)
    b,2437,8,5
  refused: nearer than the declared separation
a pasted SAR exclusion:
  table: |
    Mode,Frequency (GHz),Max tune-up (dBm),Max tune-up (mW),Test distance (cm),Calculated result,Exclusion threshold
    BLE,2.48,3,2.0,20,0.016,3.0
  dbm: [3]

# Cellular tables. An uplink channel's frequency is in 3GPP TS 36.101, table 5.7.3-1, and TS 25.101, table 5.1.

channels and frequencies in labelled rows across:
  table: |
    LTE Band 5,,,,
    Modulation,RB size,Power Low Ch. / Freq.,Power High Ch. / Freq.,Tune-up limit (dBm)
    Channel,,20407,20643,
    Frequency (MHz),,824.7,848.3,
    QPSK,1,22.4,22.6,23.5
  dbm: [23.5, 23.5]
  mhz: [824.7, 848.3]
two bands across, each with its own tune-up:
  table: |
    Band,WCDMA IV,WCDMA IV,Tune-up (dBm),WCDMA V,WCDMA V,Tune-up (dBm)
    Frequency (MHz),1712.4,1752.6,,826.4,846.6,
    RMC,21.1,21.3,22,23.2,23.4,24
  dbm: [22, 22, 24, 24]
  mhz: [1712.4, 1752.6, 826.4, 846.6]
a channel and its frequency in one cell:
  table: |
    Band,Channel,Max tune-up (dBm)
    LTE B2,18607/1850.7,24
    LTE B2,1880/18900,24
  dbm: [24, 24]
  mhz: [1850.7, 1880]
a cellular channel is no frequency:
  table: |
    Band,Channel,Max tune-up (dBm)
    LTE B12,CH 23095,24
    WCDMA V,4182,24
  dbm: [24, 24]
  mhz: [699-716, 824-849]
bare numbers across that may be channels:
  table: |
    Mode,Max tune-up (dBm),
    ,4132,4233
    RMC,24,24
  dbm: [24, 24]
  stakes: [null, null]
a frame average gives the slots:
  table: |
    GSM 1900,,Burst tune-up (dBm),Frame-averaged tune-up (dBm)
    GSM,Voice,30,20.97
    GPRS,3 Tx slots,27,22.74
  dbm: [20.97, 22.74]
  mhz: [1850-1910, 1850-1910]
a downlink with no uplink beside it:
  table: |
    Mode,Downlink (MHz),Max power (dBm)
    Repeater,728-746,24
  dbm: [24]
  mhz: [728-746]

# Credits

a loss beside measured powers is the test's:
  table: |
    Mode,Frequency (MHz),Cable loss (dB),Measured (dBm),Max tune-up (dBm)
    b,2437,11,16.2,17
  dbm: [17]
  warns: no-credit Cable loss
a loss that the table's own EIRP takes off:
  table: |
    Frequency (MHz),Average power (dBm),Feeder loss (dB),Gain (dBi),EIRP (dBm)
    450,30,2,5,33
  radio: ""
  dbm: [33]
a duty cycle under a title that says the powers are averaged:
  table: |
    Time-averaged values,,
    Frequency (MHz),Duty cycle (%),Max power (dBm)
    450,25,27
  dbm: [27]
  warns: no-credit
a duty cycle that the table's own average takes:
  table: |
    Frequency (MHz),Duty cycle (%),Max power (dBm),Time-averaged power (dBm)
    450,25,30,23.98
  dbm: [23.98]
a test's full duty cycle still replaces a lower declared one:
  radio: "gain: 0 dBi, duty_cycle: 10 %, duty_basis: protocol"
  table: |
    Frequency (MHz),Duty cycle (%),Average power (dBm)
    450,100,20
  dbm: [20]

# What is not placed

two powers under one heading:
  table: |
    Frequency (MHz),Power (dBm),Power (dBm)
    915,17,19
  dbm: [19]
the only power, under a heading that we do not know:
  table: |
    Frequency (MHz),Sendeniveau (dBm)
    915,17
  dbm: [17]
  warns: heading-guessed
columns of other dimensions:
  table: |
    WLAN (20 MHz bandwidth),,,,,
    Frequency (MHz),Power (dBm),Temperature (C),Icc (mA),EVM (dB),6 dB bandwidth (MHz)
    2437,17,25,310,-30,16.4
  dbm: [17]
a gain in a name:
  table: |
    Frequency (MHz),Power (dBm),Antenna
    5785,17,Dish 23 dBi
  dbm: [17]
  stakes: [23]
a remark is set against its own row:
  table: |
    Band,Max tune-up (dBm),Remark
    LTE B14,24,27 dBm in an emergency
    LTE B41,27,
  dbm: [24, 27]
  stakes: [3]
a note that repeats a row's power:
  table: |
    Band,Max tune-up (dBm)
    LTE B14,24
    LTE B41,27
    Note: the greatest power is 27 dBm.,
  dbm: [24, 27]
a gain under each table:
  table: |
    Frequency (MHz),Power (dBm)
    2437,20
    Gain 7 dBi,
    ,
    Frequency (MHz),Max power (dBm)
    5785,15
    Gain 1 dBi,
  radio: ""
  dbm: [27, 16]
a row's own number of chains:
  table: |
    Power per chain (2x2),,
    Mode,Frequency (MHz),Power (dBm)
    n,2437,17
    ax 4x4,5785,17
  dbm: [20.01, 23.02]
a forgotten total:
  table: |
    Mode,Frequency (MHz),Chain 0 (dBm),Chain 1 (dBm),Total (dBm)
    n,2437,20,20,
  dbm: [23.01]
a band in the corner, over bursts and their frame averages:
  table: |
    GSM 850,Burst average power (dBm),,Tune-up (dBm),Frame-averaged power (dBm),
    Channel,128,251,,128,251
    GPRS 2 Tx slots,31,31.2,32,24.98,25.18
  dbm: [25.98, 25.98]
a unit in a column of its own:
  table: |
    Mode,Frequency (MHz),Min.,Typ.,Max.,Unit
    LoRa,915,18,20,21.5,dBm
  dbm: [21.5]
a remark after a power:
  table: |
    Band,Power
    LTE B4,23 dBm ±2 dB (Class 3)
    LTE B5,23 dBm (or 26 dBm)
  dbm: [25, 23]
  stakes: [3]
a mode that is called like a heading:
  table: |
    Mode,Frequency (MHz),Power (dBm)
    TX,915,10
    RX,915,20
    Channel,915,15
  dbm: [10, 20, 15]
a list of antennas beside the table:
  table: |
    Frequency (MHz),Power (dBm)
    915,10

    Antenna,Gain (dBi)
    Yagi,11
  dbm: [10]
  stakes: [11]
the usual note on 6 dBi:
  table: |
    Frequency (MHz),Power (dBm)
    2437,10
    The gain is less than 6 dBi; the limit is not reduced.
  dbm: [10]
a second chain in words:
  table: |
    Frequency (MHz),Power (dBm)
    2437,10
    The ports send simultaneously. WLAN and LTE antennas do not.
  dbm: [10]
  stakes: [3.01]
a bare number in a remark:
  table: |
    Frequency (MHz),Power (dBm),Remark
    2437,10,raised to 14 in firmware 12.1
  dbm: [10]
  stakes: [4]
a gain for each band across:
  table: |
    Mode,Max tune-up (dBm),
    ,2437 MHz,5785 MHz
    OFDM,20,20
    Antenna gain (dBi),3,14
  dbm: [34, 34]
a band in the title above the title:
  table: |
    WCDMA Band IV,,
    Conducted power (dBm),,
    Channel,1312,1513
    RMC,22,23
  dbm: [22, 23]
  mhz: [1710-1755, 1710-1755]
a word under the heading of a power:
  table: |
    Frequency (MHz),Power level,Max power (W)
    450,High,10
  dbm: [40]
a peak above the tune-up, with no average beside it:
  table: |
    Frequency (MHz),Peak power (dBm),Tune-up (dBm)
    2437,23,16
  dbm: [16]
  stakes: [7]
a stake beyond all reason:
  table: |
    Frequency (MHz),Power (dBm),Boost (dBm)
    2437,10,9010
  dbm: [10]
  stakes: [9000]
a row for each antenna of a MIMO mode, and none for their total:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm)
    n MIMO,Ant1,2437,15
    ,Ant2,2437,15
  dbm: [15, 15]
  stakes: [3.01]
