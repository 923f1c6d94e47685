# What a heading of a receiver's table means. The form is that of power_headings.yaml.
# The words cover the exports of EMC32, EZ-EMC, e3, TILE, RadiMation and Tonscend, and labs' own sheets.

phrases:
  en:
    '\([^()]*\b(h ?/ ?v|v ?/ ?h|p ?/ ?q ?/ ?a|l1? ?/ ?(l2|n))\b[^()]*\)|\b(h ?/ ?v|v ?/ ?h|l ?/ ?n)\b': polarisation
    '\b(reading|measurement|detector|det\.?) type.*|^det(ector|\.)?\b.*|^type of detector': detector
    '\bquasi([- ]?peak)?\b|\bq[-. ]{0,2}p(k|eak)?\b': quasipeak
    '\bmax\.? ?(peak|pk)\b|\bpk(\+|\d|-u|fh)?(?!\w)': peak
    '\bc?(average|averaged|aver|avg|ave|av)\b|\brms\b|\bm?av\d\b|^(ca|adr|va1t)$': average
    # The number of an instrument, as in "AF T345", or of a line.
    '\b[a-z]{1,3}-?\d+\b': ''
    # A clause, as in "Part 15.209 limit".
    '(\bfcc )?(\bpart )?\b\d+\.\d{3}(\([a-z\d]\))*( ?/ ?[\d.]+)*': ''
    '^(peak|quasipeak|average)( ?/ ?(peak|quasipeak|average))+$': detector
    '\bfreq(uency)?\b|^f$': frequency
    '\b(read|rdng|readings|raw|meter|receiver|received|rcvr|analy[sz]er|sa|spa|indicated|uncorrected|uncorr)\b': reading
    '\b(results|corrected|corr.d|corrd|final|net|absolute|actual|adjusted)\b': result
    '\b(measure ?-? ?ment|measured?|meas|emissions?|emi|amplitude|amptd|ampl|strength|lev|lvl|signal|data|fs)\b': level
    '\bpre[- ]?amp(lifier)?\b|\bamp(lifier)?\b|\bpa\b|\bag\b|\blna\b': amplifier
    '\bant\b|\baf\b|\bacf\b|\bafe\b': antenna
    '\bcl\b|\bcbl\b|\bcables\b': cable
    '\batt(en(uat(or|ion))?)?\b|\bpad\b|\b(pulse )?limiter\b': attenuator
    '\b(amn|insertion)\b': lisn
    '\bcorr(ect(ion)?)?s?\b|\badjustment\b|\btransd(ucer)?\b|\btrd\b': correction
    '\bfac(t|tors)?\b|\bc\.? ?f\b|\btrans\b': factor
    '\b(limits|lim|spec|specification)\b': limit
    '\b(over|delta|difference|diff|margins|mar|deviation)\b|Δ|δ': margin
    '\bpol(ar(ity|i[sz]ation)?)?\b': polarisation
    '\b(horiz|hori|hor)\b|\bh\b(?![ -]?field)': horizontal
    '\b(vert|ver|v)\b': vertical
    '\bdist\b': distance
    '\bdccf\b|\bdcf\b|^dc(?= (correction|factor))': duty factor
    '\bextrap(olation)?\b': distance factor
  zh:
    '准峰值|準峰值': quasipeak
    '峰值': peak
    '平均值?': average
    '[频頻][率点點]': frequency
    '[读讀][数數值]': reading
    '[结結]果': result
    '[测測]量值?|[电電]平|[场場][强強]': level
    '天[线線]': antenna
    '[线線][损損缆纜]|[电電][缆纜]': cable
    '[损損]耗': loss
    '(前置)?放大器?': amplifier
    '增益': gain
    '修正值?|校正': correction
    '因子|系[数數]': factor
    '限值|限制值?': limit
    '[余餘裕]量|裕度': margin
    '[检檢]波(器|方式)?': detector
    '[极極][化性](方向)?': polarisation
    '[备備][注註]|判定': remark
  de:
    'quasi-?spitze(nwert)?': quasipeak
    'spitze(nwert)?': peak
    'mittelwert': average
    'frequenz': frequency
    'ablesewert|anzeige': reading
    'messwert|pegel|feldstärke': level
    'ergebnis': result
    'antennen?': antenna
    'kabel': cable
    'dämpfung': loss
    'korr(ektur|\.)?': correction
    'faktor': factor
    'grenzwert': limit
    'reserve': margin
    'detektor': detector
    'bemerkung': remark

fillers: deg degs degrees external of the in at for and rf test rx e to from with measuring
# These say which of several readings a column is for.
detectors: {peak: peak, quasipeak: quasi-peak, average: average, p: peak, q: quasi-peak, a: average}
polarisations: horizontal vertical neutral live x y z

roles:
  remark: {needs: [remark remarks note notes comment comments verdict status pass fail], may: result}
  detector: {needs: [detector], may: mode function}
  frequency: {needs: [frequency], may: level}
  margin: {needs: [margin], may: cispr limit line value under class a b peak quasipeak average horizontal vertical}
  limit:
    needs: [limit]
    may: line value level class a b part 15 207 209 fcc ised rss gen cispr peak quasipeak average field
  # What makes a reading lower for another distance or for a duty cycle. It is no part of the measuring path.
  allowance: {needs: [factor correction], also: [distance duty average averaging], may: cycle peak}
  distance: {needs: [distance], may: level antenna}
  amplifier: {needs: [amplifier gain], may: factor}
  factor:
    needs: [factor correction loss antenna cable lisn attenuator offset]
    may: total value amplifier filter fltr system site
  level:
    needs: [level reading result total field value peak quasipeak average horizontal vertical]
    may: max x y z axis electric neutral live line voltage
  polarisation: {needs: [polarisation line phase conductor], may: antenna level}

harmless:
  a row's number: [no, item, index, id, mark, mk, marker, no mk, frequency no, range, rg, subrange, sr]
  a setting of the receiver: [bandwidth, if bandwidth, res bandwidth, bw, rbw, vbw, time, level time, filter, pe]
unrelated:
  a position: [height, hgt, antenna height, antenna pos, a pos, t pos, table pos, table degree, table angle, turntable degree, turntable angle, azimuth, azt, angle, degree,
    elevation, turntable, twr ht, ttbl agl]
  an uncertainty: [uncertainty, level uncertainty]
