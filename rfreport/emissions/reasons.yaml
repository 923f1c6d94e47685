# What counts as a reason for having no readings. A reason counts if it holds one of the grounds, and what is
# left of it then holds none of the words that undo them. Any other is printed, and leaves its gap open.
# Each entry is a regular expression, matched in lower case.

conducted:
  # 47 CFR 15.207(c): the device neither uses the mains, nor works while it is joined to them.
  grounds:
    - "(not|n't|cannot|never|unable to) (be )?(transmit|operat|work|run|send|use)\\w* (while|when|during|whilst) (it is )?(being )?(charg|connect|plug)\\w*"
    - "(radio|transmitter|rf|bluetooth|wireless)( function)? is (off|disabled|switched off) (while|when|during) charg\\w*"
    - "(no|not|never|without|n't)\\b[^.,;:]{0,40}\\b(ac|a\\.c\\.|mains|power lines?|public utility)\\b( (mains|power|adapt[eo]r|port|input))*"
    - "non-?rechargeable"
    - "batter(y|ies)|(coin|button|primary|lithium|dry|aaa?) cells?|\\bcr ?\\d{4}"
    - "vehicle|automotive|solar|energy.harvest\\w*|self.powered"
  undone_by:
    - "charg|adapt[eo]r|\\busb\\b|\\bpoe\\b|\\bmains\\b|\\bv? ?ac\\b|\\dv ?ac\\b|power supply|\\bpsu\\b|back.?up|\\bhost\\b"
    - "\\b(no|not|without)( an?)? ?[.,;:]?$|\\b(no|not|without)( an?)? +(power|operat)"

radiated:
  # 47 CFR 15.31(o): the range was examined, and nothing in it came near the limit.
  grounds:
    - "noise|ambient"
    - "\\bno\\b[^.,;:]{0,40}\\b(emission|signal|spur\\w*|harmonic|peak)s?\\b"
    - "\\b(nothing|none|not)\\b[^.,;:]{0,40}\\b(found|detected|seen|observed|rose|above|within \\d+ ?db)"
    - "\\b([2-9]\\d|\\d{3})(\\.\\d+)? ?db (or more )?(below|under|lower|down|margin)"
    - "margins? (of |is |was |are |were )?(>|≥|over|above|more than|greater than|at least) ?[2-9]\\d ?db"
  undone_by:
    - "(over|above|exceed\\w*|beyond|higher than) (the )?(\\w+ )?limits?|\\bfail|\\bmask|\\bhid|\\bobscur|too (high|noisy)"

below the fundamental:
  # 47 CFR 15.33(a): a search starts at the lowest frequency that the device generates.
  grounds:
    - "lowest\\b[^.;:]{0,40}\\b(frequency|clock|oscillator|signal|crystal)"
    - "(generates|uses) no (frequency|signal|clock)"

# A reason for a radiated range must not say that the work was left undone.
not examined:
  - "\\b(not|never|no|nothing|none|n't)( (yet|been|be|was|were|is|are|fully))* (test|measur(ed|ement)|scan|examin|investigat|perform|done|check|evaluat|search|carried|cover)"
  - "\\bun(tested|measured|scanned|checked)|\\bskip|\\bomitted|\\bwaived"

# Nor may any reason put the work off, or guess its result.
unfinished:
  - "pending|\\btb[acd]\\b|\\bto ?do\\b|to be (test|meas|done|conf|check|scan|add)|to follow|\\blater\\b|\\bwill\\b|\\byet\\b|await|postpone|defer"
  - "expect|assum|presum|probabl|likely|should|\\bwould\\b|believe|similar|\\?"
  - "unavailable|not available|broken|out of (order|service|cal)|\\bno (time|chamber|horn|mixer|antenna|lisn|equipment)\\b"
