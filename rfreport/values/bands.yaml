# Bands in MHz, their channels, and the words that name them.

# "bands" are what a user's device sends in. An unpaired band has no entry in "downlinks", since it serves both ways.
cellular:
  LTE:
    source: 3GPP TS 36.101, Table 5.5-1. A test compares each with the nrarfcn library.
    bands: {
      1: 1920-1980, 2: 1850-1910, 3: 1710-1785, 4: 1710-1755, 5: 824-849, 6: 830-840, 7: 2500-2570, 8: 880-915,
      9: 1749.9-1784.9, 10: 1710-1770, 11: 1427.9-1447.9, 12: 699-716, 13: 777-787, 14: 788-798, 17: 704-716,
      18: 815-830, 19: 830-845, 20: 832-862, 21: 1447.9-1462.9, 22: 3410-3490, 23: 2000-2020, 24: 1626.5-1660.5,
      25: 1850-1915, 26: 814-849, 27: 807-824, 28: 703-748, 30: 2305-2315, 31: 452.5-457.5, 33: 1900-1920,
      34: 2010-2025, 35: 1850-1910, 36: 1930-1990, 37: 1910-1930, 38: 2570-2620, 39: 1880-1920, 40: 2300-2400,
      41: 2496-2690, 42: 3400-3600, 43: 3600-3800, 44: 703-803, 45: 1447-1467, 46: 5150-5925, 48: 3550-3700,
      49: 3550-3700, 50: 1432-1517, 51: 1427-1432, 52: 3300-3400, 53: 2483.5-2495, 54: 1670-1675, 65: 1920-2010,
      66: 1710-1780, 68: 698-728, 70: 1695-1710, 71: 663-698, 72: 451-456, 73: 450-455, 74: 1427-1470,
      85: 698-716, 87: 410-415, 88: 412-417, 103: 787-788, 106: 896-901, 111: 1800-1810}
    downlinks: {
      1: 2110-2170, 2: 1930-1990, 3: 1805-1880, 4: 2110-2155, 5: 869-894, 6: 875-885, 7: 2620-2690, 8: 925-960,
      9: 1844.9-1879.9, 10: 2110-2170, 11: 1475.9-1495.9, 12: 729-746, 13: 746-756, 14: 758-768, 17: 734-746,
      18: 860-875, 19: 875-890, 20: 791-821, 21: 1495.9-1510.9, 22: 3510-3590, 23: 2180-2200, 24: 1525-1559,
      25: 1930-1995, 26: 859-894, 27: 852-869, 28: 758-803, 29: 717-728, 30: 2350-2360, 31: 462.5-467.5,
      32: 1452-1496, 65: 2110-2200, 66: 2110-2200, 67: 738-758, 68: 753-783, 69: 2570-2620, 70: 1995-2020,
      71: 617-652, 72: 461-466, 73: 460-465, 74: 1475-1518, 75: 1432-1517, 76: 1427-1432, 85: 728-746,
      87: 420-425, 88: 422-427, 103: 757-758, 106: 935-940, 111: 1820-1830}
  NR:
    source: 3GPP TS 38.101-1 and -2, Table 5.2-1. A test compares each with the nrarfcn library.
    bands: {
      1: 1920-1980, 2: 1850-1910, 3: 1710-1785, 5: 824-849, 7: 2500-2570, 8: 880-915, 12: 699-716, 13: 777-787,
      14: 788-798, 18: 815-830, 20: 832-862, 24: 1626.5-1660.5, 25: 1850-1915, 26: 814-849, 28: 703-748,
      30: 2305-2315, 31: 452.5-457.5, 34: 2010-2025, 38: 2570-2620, 39: 1880-1920, 40: 2300-2400, 41: 2496-2690,
      46: 5150-5925, 48: 3550-3700, 50: 1432-1517, 51: 1427-1432, 53: 2483.5-2495, 54: 1670-1675, 65: 1920-2010,
      66: 1710-1780, 68: 698-728, 70: 1695-1710, 71: 663-698, 72: 451-456, 74: 1427-1470, 77: 3300-4200,
      78: 3300-3800, 79: 4400-5000, 85: 698-716, 90: 2496-2690, 96: 5925-7125, 100: 874.4-880, 101: 1900-1910,
      102: 5925-6425, 104: 6425-7125, 105: 663-703, 106: 896-901, 257: 26500-29500, 258: 24250-27500,
      259: 39500-43500, 260: 37000-40000, 261: 27500-28350, 262: 47200-48200, 263: 57000-71000}
    downlinks: {
      1: 2110-2170, 2: 1930-1990, 3: 1805-1880, 5: 869-894, 7: 2620-2690, 8: 925-960, 12: 729-746, 13: 746-756,
      14: 758-768, 18: 860-875, 20: 791-821, 24: 1525-1559, 25: 1930-1995, 26: 859-894, 28: 758-803,
      29: 717-728, 30: 2350-2360, 31: 462.5-467.5, 65: 2110-2200, 66: 2110-2200, 67: 738-758, 68: 753-783,
      70: 1995-2020, 71: 617-652, 72: 461-466, 74: 1475-1518, 75: 1432-1517, 76: 1427-1432, 85: 728-746,
      100: 919.4-925, 105: 612-652, 106: 935-940}
  WCDMA:
    source: 3GPP TS 25.101, Table 5.0, as recalled. A test compares each with the LTE band of its number.
    bands: {
      1: 1920-1980, 2: 1850-1910, 3: 1710-1785, 4: 1710-1755, 5: 824-849, 6: 830-840, 7: 2500-2570, 8: 880-915,
      9: 1749.9-1784.9, 10: 1710-1770, 11: 1427.9-1447.9, 12: 699-716, 13: 777-787, 14: 788-798, 19: 830-845}
    downlinks: {
      1: 2110-2170, 2: 1930-1990, 3: 1805-1880, 4: 2110-2155, 5: 869-894, 6: 875-885, 7: 2620-2690, 8: 925-960,
      9: 1844.9-1879.9, 10: 2110-2170, 11: 1475.9-1495.9, 12: 729-746, 13: 746-756, 14: 758-768, 19: 875-890}
  GSM:
    source: 3GPP TS 45.005, clause 2, as recalled. A test compares them with LTE bands 5, 8, 3 and 2.
    bands: {850: 824-849, 900: 880-915, 1800: 1710-1785, 1900: 1850-1910}
    downlinks: {850: 869-894, 900: 925-960, 1800: 1805-1880, 1900: 1930-1990}

unlicensed:
  source: 47 CFR parts 15 and 90, and the Bluetooth, Zigbee and IEEE 802 channel plans, all as recalled.
  bands:
    Wi-Fi 2.4 GHz: 2400-2483.5
    Wi-Fi 5 GHz: 5150-5895
    Wi-Fi 6 GHz: 5925-7125
    U-NII-1: 5150-5250
    U-NII-2A: 5250-5350
    U-NII-2C: 5470-5725
    U-NII-3: 5725-5850
    U-NII-4: 5850-5895
    U-NII-5: 5925-6425
    U-NII-6: 6425-6525
    U-NII-7: 6525-6875
    U-NII-8: 6875-7125
    Bluetooth: 2402-2480
    802.15.4: 2405-2480
    802.15.4 868 MHz: 863-876
    802.15.4 915 MHz: 902-928
    802.15.4 sub-GHz: 863-928
    802.11ah: 902-928
    802.11ah 868 MHz: 863-870
    802.11p: 5850-5925
    802.11ad: 57000-71000
    UWB: 3100-10600

# Each run is: first channel, last channel, step between channels, MHz of the first, MHz for each step of 1.
# A sixth figure is the width in MHz, for channels so wide that their centre cannot stand for them.
channels:
  source: IEEE 802.11, the Bluetooth Core Specification and IEEE 802.15.4, as recalled.
  plans:
    Wi-Fi 2.4 GHz: [&low [1, 13, 1, 2412, 5], [14, 14, 1, 2484, 0]]
    Wi-Fi 5 GHz: [&a [36, 64, 2, 5180, 5], &b [100, 144, 2, 5500, 5], &c [149, 177, 2, 5745, 5]]
    Wi-Fi 6 GHz: [[1, 233, 2, 5955, 5]]
    # Without this plan, "channels 1-165" would be taken for channels of 6 GHz.
    Wi-Fi 2.4/5 GHz: [*low, *a, *b, *c]
    802.11ah: [[1, 51, 1, 902.5, 0.5]]  # as numbered in the USA and Canada
    802.11p: [[171, 184, 1, 5855, 5]]
    802.11ad: [[1, 6, 1, 58320, 2160, 2160]]
    802.11ay: [[9, 13, 1, 59400, 2160, 4320], [17, 20, 1, 60480, 2160, 6480], [25, 27, 1, 61560, 2160, 8640]]
    Bluetooth BR/EDR: [[0, 78, 1, 2402, 1]]
    # As test modes count them. The link layer puts 37 and 38 elsewhere, so those two are ambiguous.
    Bluetooth LE: [[0, 39, 1, 2402, 2]]
    Bluetooth LE advertising: [[37, 38, 1, 2402, 24], [39, 39, 1, 2480, 0]]
    802.15.4: [[0, 0, 1, 868.3, 0], [1, 10, 1, 906, 2], [11, 26, 1, 2405, 5]]
    UWB: [[0, 0, 1, 499.2, 0, 499.2], [1, 3, 1, 3494.4, 499.2, 499.2], [4, 4, 1, 3993.6, 0, 1331.2],
      [5, 6, 1, 6489.6, 499.2, 499.2], [7, 7, 1, 6489.6, 0, 1081.6], [8, 10, 1, 7488, 499.2, 499.2],
      [11, 11, 1, 7987.2, 0, 1331.2], [12, 14, 1, 8985.6, 499.2, 499.2], [15, 15, 1, 9484.8, 0, 1354.97]]

# A system is one way to number bands and channels. All of this is recalled.
#   usual:    what its name means alone. More than one band is ambiguous.
#   labels:   round frequencies in MHz that stand for a band, as in "GSM850" and "Wi-Fi 5.8 GHz".
#   numbers:  for each marker, what the number after it may mean. A cellular system also has those of its table.
#   versions: a small number after its name is a version, as in "Bluetooth 5.2".
systems:
  Wi-Fi:
    family: Wi-Fi
    usual: [Wi-Fi 2.4 GHz, Wi-Fi 5 GHz, Wi-Fi 6 GHz]
    plans: [Wi-Fi 2.4 GHz, Wi-Fi 5 GHz, Wi-Fi 6 GHz, Wi-Fi 2.4/5 GHz]
    labels: {2000: Wi-Fi 2.4 GHz, 2400: Wi-Fi 2.4 GHz, 5000: Wi-Fi 5 GHz, 5100: U-NII-1, 5200: U-NII-1, 5300: U-NII-2A,
      5500: U-NII-2C, 5600: U-NII-2C, 5800: U-NII-3, 6000: Wi-Fi 6 GHz, 60000: 802.11ad}
    numbers:
      u-nii: {1: [U-NII-1], 2a: [U-NII-2A], 2: [U-NII-2A, U-NII-2C], 2c: [U-NII-2C], 2e: [U-NII-2C], 3: [U-NII-3],
        4: [U-NII-4], 5: [U-NII-5], 6: [U-NII-6], 7: [U-NII-7], 8: [U-NII-8]}
      # Reports also number the parts of 5 GHz as bands 1 to 4, and not all in the same way.
      band: {1: [U-NII-1], 2: [U-NII-2A], 2a: [U-NII-2A], 2c: [U-NII-2C], 3: [U-NII-2C, U-NII-3], 4: [U-NII-3, U-NII-4]}
  802.11ah: {family: Wi-Fi, usual: [802.11ah], plans: [802.11ah],
    labels: {868: 802.11ah 868 MHz, 900: 802.11ah, sub-ghz: 802.11ah}}
  802.11p: {family: Wi-Fi, usual: [802.11p], plans: [802.11p], labels: {5000: 802.11p, 5900: 802.11p}}
  802.11ad: {family: Wi-Fi, usual: [802.11ad], plans: [802.11ad, 802.11ay], labels: {60000: 802.11ad}}
  other 802.11: {family: Wi-Fi}
  Bluetooth: {family: Bluetooth, usual: [Bluetooth], labels: {2400: Bluetooth}, versions: true,
    plans: [Bluetooth BR/EDR, Bluetooth LE, Bluetooth LE advertising]}
  BR/EDR: {family: Bluetooth, usual: [Bluetooth], labels: {2400: Bluetooth}, versions: true,
    plans: [Bluetooth BR/EDR]}
  LE: {family: Bluetooth, usual: [Bluetooth], labels: {2400: Bluetooth}, versions: true,
    plans: [Bluetooth LE, Bluetooth LE advertising]}
  LE advertising: {family: Bluetooth, usual: [Bluetooth], labels: {2400: Bluetooth}, versions: true,
    plans: [Bluetooth LE advertising]}
  802.15.4: {family: 802.15.4, usual: [802.15.4], plans: [802.15.4], versions: true,
    labels: &mesh {868: 802.15.4 868 MHz, 900: 802.15.4 915 MHz, 915: 802.15.4 915 MHz, 2400: 802.15.4,
      sub-ghz: 802.15.4 sub-GHz}}
  802.15.4g: {family: 802.15.4, usual: [802.15.4 915 MHz, 802.15.4 868 MHz, 802.15.4], labels: *mesh}
  UWB: {family: 802.15.4, usual: [UWB], plans: [UWB]}
  LTE: {family: cellular, name: LTE Band N}
  NR: {family: cellular, name: NR nN}
  WCDMA: {family: cellular, name: WCDMA Band N, labels: {850: 5, 900: 8, 1700: 4, 1900: 2, 2100: 1}}
  GSM: {family: cellular, name: GSM N, labels: {850: 850, 900: 900, 1800: 1800, 1900: 1900}}
  # We hold no bands for these. They are known so that they are not given the band of a name beside them.
  other: {family: other}

# Patterns in lower case, tried in order. "802.11a/b/g" has been spelled out as three words by then.
words:
  # These are rewritten first.
  spellings:
  - {is: 'sub[ -]?1? ?g(?:hz|iga?)?\b', means: sub-ghz}
  - {is: '(?<=2)[ -]?ext(?:ended)?\b', means: e}
  - {is: 'ieee(?=802)', means: 'ieee '}
  - {is: 'dual[ -]?band', means: ' 2.4/5 ghz ', needs: Wi-Fi, unless: cellular}
  - {is: 'tri[ -]?band', means: ' 2.4/5/6 ghz ', needs: Wi-Fi, unless: cellular}
  # A radio's own "usual" replaces its system's, and "may" are the bands that it can be in if the text says so.
  # A "general" word gives way to a more exact one beside it.
  # Here and elsewhere, "needs" and "unless" name a family that the text must, or must not, speak of.
  radios:
  - {is: '802\.11[bg]', system: Wi-Fi, usual: [Wi-Fi 2.4 GHz], may: [Wi-Fi 2.4 GHz]}
  - {is: '802\.11a', system: Wi-Fi, usual: [Wi-Fi 5 GHz], may: [Wi-Fi 5 GHz]}
  - {is: '802\.11ac', system: Wi-Fi, usual: [Wi-Fi 5 GHz], may: &dual [Wi-Fi 2.4 GHz, Wi-Fi 5 GHz]}
  - {is: '802\.11n|v?ht[ -]?(?:20|40|80|160)(?:[/+](?:40|80|160))*', system: Wi-Fi, usual: *dual, may: *dual}
  - {is: 'n[24]0', system: Wi-Fi, usual: *dual, may: *dual, needs: Wi-Fi, unless: cellular}
  - {is: '802\.11(?:ax|be)|(?:hew?|eht)[ -]?(?:20|40|80|160|320)(?:[/+](?:40|80|160|320))*', system: Wi-Fi}
  - {is: 'wi-?fi ?6e', system: Wi-Fi, usual: [Wi-Fi 6 GHz]}
  - {is: '6e', system: Wi-Fi, usual: [Wi-Fi 6 GHz], needs: Wi-Fi}
  - {is: '802\.11ah|ha-?low', system: 802.11ah}
  - {is: '802\.11(?:p|bd)|dsrc', system: 802.11p}
  - {is: '802\.11a[dy]|wigig', system: 802.11ad}
  - {is: '802\.11(?:a[fj]|bb|[jy])', system: other 802.11}
  - {is: 'wi[ -]?fi(?: ?[4-7](?![\d.]| ?g| ?[/,&+~-] ?\d| and \d))?|[wr]lan|802\.11[a-z]{0,2}', system: Wi-Fi, general: true}
  - {is: 'b?le adv(?:ertising)?', system: LE advertising, needs: Bluetooth}
  - {is: 'ble|btle', system: LE}
  - {is: 'le|low energy|smart', system: LE, needs: Bluetooth}
  - {is: 'edr', system: BR/EDR}
  - {is: 'bd?r|classic|basic rate|(?:(?:π|pi) ?/ ?4[ -]?)?dqpsk|8?-?dpsk|(?:[123]-?)?dh[135]', system: BR/EDR, needs: Bluetooth}
  - {is: 'bluetooth|bt|802\.15\.1', system: Bluetooth, general: true}
  - {is: '802\.15\.4 ?(?:ab|[afz])|uwb|ultra[ -]?wide[ -]?band', system: UWB}
  - {is: '802\.15\.4g|wi-?sun', system: 802.15.4g}
  - {is: 'zig-?bee|(?:open)?thread|rf4ce', system: 802.15.4}
  - {is: '802\.15\.4e?(?:-20\d\d)?', system: 802.15.4, general: true}
  - {is: '(?:4g[ -]?)?lte(?:-(?:m1?|a|advanced))?|4g|e-?utran?|nb[ -]?iot|emtc|cat[ .-]?(?:m|nb)?[ -]?\d{0,2}(?: ?bis)?', system: LTE}
  - {is: '5g[ -]?nr|nr(?: 5g)?', system: NR}
  - {is: 'w-?cdma|umts|utra|(?:dc-)?hs[du]?pa|3g', system: WCDMA}
  - {is: '(?:2g )?(?:[ep]-?)?gsm|e?gprs|(?<!band )(?<!low )(?<!high )(?<![wp]er )edge|[pd]cs', system: GSM}
  - {is: '[ft]dd|wwan|cell(?:ular)?', system: LTE, general: true}
  - {is: 'lora(?:wan)?|sigfox|z-?wave|nfc|rfid|dect|cdma(?:2000)?|td-?scdma|ev-?do', system: other}
  # What the numbers after it are. The bands of a combination are joined by dashes, which then mean "and".
  markers:
  - {is: 'u-?nii(?:[ -]*bands?)?', marker: u-nii, system: Wi-Fi}
  - {is: '5g (?:band |fr[12] |n?sa )?n(?=\d)', marker: band, system: NR, unless: Wi-Fi}
  - {is: 'n(?=\d)', marker: band, system: NR}
  - {is: '(?:ca|(?:en-?)?dc)(?=[ -]?\(?[bn]?\d)', marker: combination, system: LTE}
  - {is: 'bands?(?: no\b\.?)?|b(?=[ -]?\d)', marker: band}
  - {is: '(?:channels?|chan|ch)\.?(?: no\b\.?)?|(?:nr-|[eu])?arfcn', marker: channel}
  links:
  # A device is tested in its uplink while its downlink is aggregated, and a base station in its downlink.
  - {is: '(?:down[ -]?link|dl)[ -](?:\d?ca|carrier aggregation|mimo)', links: [uplink, downlink]}
  - {is: 'down[ -]?link|dl(?!-?\d)', links: [downlink]}
  - {is: 'up[ -]?link|ul', links: [uplink]}
  # Beside a band these are its other name. Standing alone, they are a band that we cannot place.
  nicknames: 'ism|aws(?:-?\d)?|cbrs|c-band|mmwave|sub-?6(?: ?ghz)?|fr[12]'
  # These cannot change a band.
  neutral:
    bandwidth: >-
      (?:(?<![/,&+])(?:(?:1\.4|3|5|10|15|20|40|80|160)[/+])+)?(?:1\.4|[1-58]|1[056]|[2-9]0|25|100|160|[24]00|320)\ ?m(?:hz)?
      | (?:3\.75|15|30|60|120|180|200)\ ?khz | bw(?:\ ?\d+(?!\d|\ ?m))? | bandwidth | scs | wide
    modulation: >-
      \d+[\ -]?qam | qam(?:[\ -]?(?:16|64|256|1024))? | (?:(?:π|pi)\ ?/\ ?[24][\ -]?)?(?:o-?|d)?[bq]psk | 8-?psk
      | (?:[24]-?)?g?[fm]sk | (?:cp-|dft-s-)?ofdma? | sc-fdma | dsss | fhss | cck | dts | dss | bpm | hrp | [bh]prf | modulation
    rate: >-
      (?:(?<![/,&+])(?:[\d.]+/)+)?\d+(?:\.\d+)?\ ?[kmg](?:bps|bit/s|b/s) | \d\d?(?:\.\d)?m
      | (?:125|250|500|12\.2)\ ?k | mcs\ ?\d+(?:-\d+)? | nss\ ?\d | phy
      | coded | s\ ?=?\ ?[28] | rmc | amr | voice | data | rate | v?ht | he | eht | su | mu | long\ range
    count: >-
      \d\ ?[x×]\ ?\d | \dt\dr | \d+%?(?:tx|rb|ts|slots?|cc|ca)(?:\ ?\#\d+)?
      | \d+\ (?:rb|(?:tx\ |up\ |time\ ?)?slots?)(?!\ ?\#?\d) | (?<![-~/,&+])\d+\ channels(?!\ ?\d)
      | (?<![/,&+])(?<![/,&+]\ )(?<!and\ )\d+\ (?:tx|rb|antennas|chains|streams)
      | (?:rb(?:\ size|\ offset)?|ru|offset|ant(?:enna)?|chain|port|core|(?:power\ )?class|pc|sub-?test|rel(?:ease)?\.?
      |version|v(?=\d))\ ?\#?\d+(?:[.\#]\d+)?
    level: '[-+]?\d+(?:\.\d+)?\ ?(?:dbm|m?w|%)'
    use: >-
      tx | transmit(?:ter)? | siso | mimo | cdd | beamforming | txbf | (?:time\ ?)?slots? | rb | hpue | n?sa | redcap
      | ca | en-?dc | mode | main | aux | ant(?:enna)? | low(?:est)? | mid(?:dle)? | high(?:est)? | lower | upper | all | full
      | edge | indoor | outdoor | client | ap | sta | lpi | vlp | (?:non-)?dfs | direct | mesh | hopping | adv(?:ertising)?
      | (?:dual|tri|quad)(?:[\ -](?:band|mode))? | only | pro | radio | ieee | 3gpp
      | the | in | on | at | of | with
