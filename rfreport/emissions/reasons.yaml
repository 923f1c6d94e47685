# What counts as a reason for having no readings. A reason must hold one of the grounds. What is left of it
# must hold only the plain words below, or the device's own names, since any other word may limit the ground
# or take it back. A reason that does not count is printed, and leaves its gap open.
# Grounds and denials are regular expressions, matched in lower case.

conducted:
  # 47 CFR 15.207(c): the device neither uses the mains, nor works while it is joined to them.
  grounds:
    - "(not|n't|cannot|never|unable to) (be )?(transmit|operat|work|run|send|use|function)\\w* (while|when|during|whilst) (it is )?(being )?(charg|connect|plug)\\w*"
    - "(radio|transmitter|rf|bluetooth|ble|wireless)( function)? (is|will be) (off|disabled|switched off|turned off) (while|when|during) charg\\w*"
    - "(\\bno|not|never|without|n't)( (an?|the|any|be|to|from|by|for|with|direct\\w*|indirectly|or|provision|have|has|connect\\w*|power\\w*|operat\\w*|use\\w*|suppl\\w*))* (ac|a\\.c\\.|mains|power lines?|public utility)\\b( \\(?(ac|mains|power|lines?|adapt[eo]r|port|input|supply)\\b)*"
    - "non-?rechargeable"
    - "batter(y|ies)|(coin|button|primary|lithium|dry|aaa?) cells?|\\bcr ?\\d{4}"
    - "\\bv?dc\\b|\\dvdc\\b|(current|ma) loop|loop.powered|vehicle|automotive|solar|energy.harvest\\w*|self.powered"
  words: >-
    aa aaa alkaline built cell cells connect connected connection conducted directly emission emissions employ
    employs exclusively installed internal ion its li line lithium ma only operate operated operates operation
    port power powered primary replaceable run runs single solely source supplied supply two three four
    uses v volt volts wire x
  denials:
    - "\\b(no|not|without)( an?| by| from| on)* ?[.,;:]?$|\\b(no|not|without)( an?)? +(power|operat|run|only|solely)|power supply|\\bor (by|from|an?|the)\\b"

radiated:
  # 47 CFR 15.31(o): the range was examined, and nothing in it came near the limit.
  grounds:
    - "noise|ambient"
    - "\\bno\\b(?=[^.,;:]{0,40}\\b(emission|signal|spur\\w*|harmonic|peak)s?\\b)"
    - "\\b(nothing|none|not)\\b(?=[^.,;:]{0,40}\\b(found|detected|seen|observed|rose|above|within \\d+ ?db))"
    - "\\b([2-9]\\d|\\d{3})(\\.\\d+)? ?db (or more )?(below|under|lower|down|margin)"
    - "margins? (of |is |was |are |were )?(>|≥|over|above|more than|greater than|at least) ?[2-9]\\d ?db"
  words: >-
    above amplitude amplitudes analyser analyzer appreciable attenuated background band bands below between
    came could db detectable detected else emission emissions equipment every examined except far fifth floor
    found frequencies frequency from fundamental ghz greater harmonic harmonics high higher hz investigated khz
    least level levels lies limit limits line listed low lower margin measurable measured measurement measuring
    mhz more much near observed only other peak peaks permissible polarisations polarizations pre
    prescan prescanned present radiated range reading readings receiver recorded report reported result results
    rose scan scanned searched seen shown signal signals significant spectrum spur spurious spurs started swept
    system tenth than th up value values very visible well whole within
  denials:
    - "\\b(not|never|no|nothing|none|n't)( (yet|been|be|was|were|is|are|fully))* (test|measur(ed|ement)|scan|examin|investigat|perform|search|swept)"
    - "(above|higher than|greater than) (the )?(\\w+ )?limits?|\\b(except|other than) (?!(for )?(the )?(noise|fundamental|ambient))"
    - "\\b(?!5|10)\\d+th\\b|\\b1?\\d ?db (below|under|lower)"

below the fundamental:
  # 47 CFR 15.33(a): a search starts at the lowest frequency that the device generates.
  grounds:
    - "\\blowest\\b"
    - "(generates|uses) no (frequency|signal|clock)"
  words: >-
    below clock crystal frequency generated generates ghz internal internally khz mhz oscillator radio range
    signal used
  denials: []

# These may stand in any reason.
words: >-
  a according alone all also an and any applicable applies apply are as at be because been both but by can
  cannot cfr clause device do does due dut equipment eut fob for from has have hence in is it item module
  n na need needed no none not nothing of on or part per performed product radar radio remote required
  requirement rule s sample section sensor since so tag test tested testing that the there therefore this thus
  to transmitter under unit was were which with
