# What a heading means. Its phrases become plain words, and it is placed only if one role knows every word:
# "Power setting" and "Gain margin" hold known words too, and a guess would put a wrong number in a filing.

# Patterns in lower case, tried in order. Other languages are tried only on a heading that English does not place.
phrases:
  en:
    'e\.? ?i\.? ?r\.? ?p\b\.?': eirp
    '\be\.r\.p\b\.?': erp
    '\b(tune|turn|tuned)[ -]*up\b': tuneup
    '\b(incl(uding|usive|udes?|\.)?|with|plus|w/|after) ?(the )?(tuneup )?(tolerance|tol\b\.?)|\btolerance included': max inclusive
    '\bincl(uding|\.)? tuneup': max inclusive
    '\b(per|each|/) ?(tx )?(chain|antenna|ant|port|path)\b': perchain
    '\b(source[ -]based )?(frame|time)[ -]*(averaged?|avg)\b\.?': frame
    '\b(number|no|qty|quantity|count)\.? of (tx |transmit )?(antennas|chains|ports|tx|transmitters|streams|paths)\b|\bn ?(tx|ant)\b|\bantenna (count|quantity|qty)\b': count
    '\b(time ?)?slots?\b|\bts\b': slots
    '\bmaximum\b|\bhighest(?! (freq|ch))': max
    '\bminimum\b': min
    '\b(low|mid|middle|high) ?ch(annel)?\.? ?/ ?freq\w*\.?': ''
    '\batten\b': attenuator
    '\bfreq(uencies|uency)?\b': frequency
    '\bpwr\b|\bpout\b|\bpowers\b': power
    '\btol\b|^±$|\btolerances\b': tolerance
    '(tolerance ?\(?[-−]\)?|(^[-−] ?|lower |minus |negative )tolerance)$': lowering
    '\bant\b|\bantennas\b': antenna
    '\b(ch|chan|channels)\b': channel
    '\bbands\b': band
    '\bmodes\b': mode
    '\bmeas\b|\bmeasurement\b|\bmeasure\b': measured
    '\b(h|magnetic|electric)[ -]?field\b': field
    '\bcond\b': conducted
    '\b(nominal|rated|typ|typical)\b': target
    '\b(avg|av|ave|averaged|mean|rms)\b': average
    '\bpk\b': peak
    '\b(read|raw|meter)\b': reading
    '\b(results|corrected|corr.d|final)\b': result
    '\b(numerical|linear|num)\b': numeric
    '\b(sum|summed|combined|aggregate)\b': total
    '\b(limits|lim)\b': limit
    '\b(separation|dist)\b': distance
    '\bdccf\b|\bdcf\b': duty factor
    '\b(pd|mpe(?! (limit|ratio|dist|result)))\b': density
  zh:
    '等效全向[辐輻]射功率': eirp
    '有效[辐輻]射功率': erp
    '功率密度': density
    '(含|包含|包括)(公差|容差|[误誤]差)': max inclusive
    '公差|容差|[误誤]差|偏差': tolerance
    '[调調][谐諧试試整]': tuneup
    '目[标標]值?|[额額]定|[标標][称稱]|典型值?': target
    '最大值?|最高': max
    '最小值?|最低': min
    '上限': upper
    '下限': lower
    '限值|限制': limit
    '[实實][测測]值?|[测測]量值?': measured
    '[读讀][数數值]': reading
    '[传傳][导導]': conducted
    '[发發]射|[输輸]出|工作|[测測][试試]|中心|[范範][围圍]': ''
    '峰值': peak
    '平均值?': average
    '功率|[电電]平': power
    '天[线線]': antenna
    '增益': gain
    '[线線][损損]|[损損]耗': loss
    '[占佔]空比': duty
    '[频頻][率点點]': frequency
    '[频頻][段带帶]': band
    '信道|通道|[频頻]道': channel
    '[调調][制變变](方式)?': modulation
    '模式': mode
    '制式|技[术術]': technology
    '距[离離]': distance
    '[结結][果论論]|判定': result
    '[总總]|合[计計]': total
    '序[号號]|[编編][号號]': item
    '速率': rate
    '[带頻][宽寬]': bandwidth
    '[备備][注註]|[说說]明': remark
  de:
    'leistungs(fluss)?dichte': density
    'inkl(usive|\.)? toleranz': max inclusive
    'toleranz': tolerance
    'betriebs(art|modus)|modus': mode
    'frequenz(bereich)?': frequency
    'kanal': channel
    'sende|ausgangs|mitten|betriebs|\bhf\b|wert': ''
    'leistung|pegel': power
    'soll|ziel|nenn|typisch\w*': target
    'maximal(e[rs]?\b)?|höchst': max
    'minimal(e[rs]?\b)?': min
    'gemessen\w*|mess': measured
    'leitungsgebunden\w*': conducted
    'spitzen': peak
    'mittlere|mittel': average
    'antennen?': antenna
    'gewinn': gain
    '(kabel)?(dämpfung|verlust)': loss
    'tast(grad|verhältnis)': duty
    'abstand': distance
    'grenz': limit
    'ergebnis': result
    'gesamt|summe': total
    'technologie|funk(technik|dienst)': technology
    'bemerkung(en)?|hinweis|anmerkung': remark
    'datenrate': rate
    'bandbreite': bandwidth
    '\bnr\b': item
  fr:
    'densité( de puissance)?': density
    'p\.?i\.?r\.?e\b\.?': eirp
    '\bp\.?a\.?r\b\.?$': erp
    'tolérance (incluse|comprise)': max inclusive
    'tolérance': tolerance
    'fréquences?': frequency
    'largeur de bande': bandwidth
    'bande': band
    'canal|canaux': channel
    'puissance|niveau': power
    'cible|nominale|typique': target
    'maximale?': max
    'minimale?': min
    'mesurée?': measured
    'conduite': conducted
    'crête': peak
    'moyenne': average
    'antenne': antenna
    'pertes?': loss
    'rapport cyclique|facteur d.utilisation': duty
    'limite': limit
    'résultat': result
    'totale': total
    'technologie': technology
    'remarques?|commentaires?': remark
    'débit': rate
    '\b(de|du|la|en|des|sortie|émission|émise|câble|plage|fonctionnement)\b|\b[dl][’\x27]': ''

# These may stand in any heading.
fillers: modulated of the in at for and rf tx transmit transmitting transmitted value values test operating operation

level_words: &level >-
  conducted eirp erp power level output declared max min upper lower peak average burst frame tuneup target
  inclusive measured reading result total mimo siso perchain limit radiated field strength e rms antenna port to range

# Tried in order. A role needs one word of each group in "needs", and knows those in "may" too.
roles:
  remark: {needs: [remark remarks note notes comment comments description condition conditions]}
  radio: {needs: [radio transmitter function module], may: name type}
  technology: {needs: [technology rat system standard protocol service wireless], may: radio type name interface}
  mode: {needs: [mode name], may: band modulation technology rate data}
  band: {needs: [band], may: no number lte nr wcdma gsm}
  channel: {needs: [channel arfcn earfcn uarfcn], may: no number ul uplink}
  downlink: {needs: [downlink dl rx receive], may: frequency range band channel}
  frequency:
    needs: [frequency f fc uplink]
    may: evaluation range channel centre center carrier band ul low lower lowest start min from high highest upper stop end max to target no
  tolerance: {needs: [tolerance], may: tuneup power max upper output conducted eirp erp target manufacturing range}
  gain: {needs: [gain dg], may: antenna max peak directional numeric total}
  correction: {needs: [offset attenuator attenuation correction factor cf], may: cable loss antenna}
  loss: {needs: [loss], may: cable feeder feed line insertion path}
  duty_basis: {needs: [basis], may: duty cycle}
  duty_cycle: {needs: [duty], may: cycle factor max transmitter correction}
  slots: {needs: [slots], may: number no uplink ul up}
  count: {needs: [count chains], may: mimo number}
  modulation: {needs: [modulation], may: type}
  sar: {needs: [sar], may: reported evaluated scaled 1 g max}
  reference: {needs: [reference], may: evaluated sar}
  reach: {needs: [distance], also: [safe safety compliance calculated mpe required], may: min}
  distance: {needs: [distance r d], may: evaluation evaluated min exposure user measured}
  ratio: {needs: [ratio], may: mpe exposure density power result}
  radiated_limit: {needs: [radiated], also: [limit]}
  limit:
    needs: [limit threshold thresholds pth]
    may: measured mpe density power fcc ised ic sar exclusion exemption exempt eirp erp conducted general population uncontrolled s 1 10 g
  density: {needs: [density s], may: power calculated evaluation result max}
  verdict: {needs: [verdict pass fail conclusion status compliance compliant exempt exemption exclusion], may: result sar}
  level: {needs: [conducted eirp erp power level tuneup target measured reading field output], may: *level}
  antenna: {needs: [antenna], may: type no port model}
  result: {needs: [result calculated calculation]}

# Headings whose plain numbers are no level, tolerance, gain or count. In decibels or watts they are not placed.
harmless:
  a row's number: [no, item, index, id, s n, sn, number, serial, serial no, serial number, line]
  a data rate or bandwidth: [rate, data rate, bit rate, mcs, mcs index, bw, bandwidth, channel bandwidth, channel bw, width,
    channel width, scs, rb, rb size, rb offset, rb allocation, ru, ru size, tones, sf, spreading factor, packet, packet type,
    subtest, sub, nss, phy, guard interval, gi, coding rate, mod index, modulation index, fm deviation, frequency deviation]
  a setting of the software: [setting, power setting, power index, power level setting, power set, q, software setting,
    power class, class, pcl, level setting, set]
  a condition of the test: [temperature, temp, humidity, voltage, supply, pressure, polarization, polarisation, pol,
    polarity, detector, position, site]
  paperwork: [date, time, report, report no, report number, model, model no, model name, model number, product, eut,
    fcc id, ic, applicant, manufacturer, customer, project, job, job no, engineer, tester, tested by, prepared by,
    approved by, reviewed by, rev, revision, version, firmware, software, hardware, page, sample, samples, sample no, order no]

# Headings whose decibels or watts are about something else.
unrelated:
  it can only lower the power: [lowering, tuneup lowering, mpr, a mpr, 3gpp mpr, mpr allowed, allowed mpr, target mpr, max mpr,
    backoff, back off, power backoff, power back off, power reduction]
  a margin: [margin, power margin, eirp margin]
  an uncertainty: [uncertainty, measured uncertainty]
  a quality of the signal: [evm, evm limit, par, papr, peak to average ratio, crest factor, aclr, snr, return loss, isolation,
    psd, psd limit, power spectral density]
  it is about the receiver: [sensitivity, rx sensitivity, receiver sensitivity, receive sensitivity, rssi, noise figure]

# An unknown heading in dBm or watts is taken for the power if the device has no other, unless it holds one of these.
no_power: limit threshold min lower margin setting density psd spurious harmonic noise sensitivity rssi rx receive input
  average frame reading reduced perchain consumption supply
