"""How figures are written in prose. The patterns are tried in order, on text that `plain` has folded."""

import re

from rfreport.tables.texts import tidy

NUMBER = r"(?:\d{1,9}(?:[.,]\d{1,9})?|[.,]\d{1,9})"
# A hyphen that follows a word or a number is no minus sign.
SIGNED = rf"(?:(?<![\w)])[-+])?(?<![\d.]){NUMBER}"
_SEVERAL = rf"(?:{SIGNED} ?(?:[/~-]|to|or|and) ?){{0,5}}{SIGNED}"
_OTHER_UNIT = r"(?:°|℃|deg|[ck]\b|m?v(?:[ad]c)?\b|m?a\b|ppm|[kmg]?hz|[mun]?s\b|[cm]?m\b|[kh]?pa\b|% ?rh)"
_SENDER = (
    r"(?:chain|antenna|port|path|stream|radio|module|transmitter|amplifier|pa|branche?|element|radiator"
    r"|output|polari[sz]ation)"
)
_COUNT = r"(?:[1-8]|16)"
_UNSIGNED_DB = r"(?<![-+±\d.])\d+ ?db"

# These look like figures and are none: the names of standards and measures, and other dimensions.
_NO_FIGURES = (
    r"802\.11\w*",
    rf"{_UNSIGNED_DB}[ -](?:bandwidth|[eo]?bw)\b",
    rf"{_UNSIGNED_DB} (?:or more )?(?:below|under|lower than) (?:the )?(?:\w+ )?(?:limit|permi)",
    rf"\bmargin\W+(?:of |is |was )?(?:more|greater) than {_UNSIGNED_DB}\b",
    rf"{NUMBER} ?(?:{_OTHER_UNIT}|%)? ?± ?{NUMBER} ?(?:{_OTHER_UNIT}|%)",
    rf"± ?{NUMBER} ?{_OTHER_UNIT}",
    rf"\b(?:band|table|ant|antenna|chain|port|ch|channel) ?\d+ (?=tx|{_SENDER})",
)
_POWERS = (
    rf"(?P<base>{_SEVERAL})(?: ?± ?(?P<more>{NUMBER}))? ?"
    r"(?P<unit>dbm|dbw|[muk]w|(?<= )w|(?:milli|kilo)?watts?)\b"
    # It is no density and no SAR.
    r"(?! ?/ ?(?:c?m\b|c?m[2^]|kg|g\b|\d* ?[km]?hz))"
    rf"(?: ?\(?± ?(?P<after>{NUMBER})(?: ?dbm?\b)?(?! ?%))?",
    # Without its space, a watt must be told from the end of a model's name, such as AB-100W.
    rf"(?<![\w.,])(?<![a-z]-)(?P<watts>{NUMBER})w\b(?!/)",
)
_COUNTS = (
    rf"{_COUNT} ?[x×] ?{_COUNT}\b(?! ?(?:[cm]?m|x|mhz)\b)",
    r"[1-8]t[1-8]r\b",
    rf"{_COUNT}(?: ?x)? (?:[a-z]+ ){{0,2}}?{_SENDER}s\b",
    rf"{_COUNT}(?:-{_SENDER}| ?(?:chain|antenna|stream)s?)\b",
    r"[1-8] ?(?:tx|ss)\b(?![ -]?(?:time ?)?slot)",
    r"nss ?[1-8]\b",
    r"[x×][2-8]\b|[2-8][x×](?! ?\d|\w)",
)
_PATTERNS = {
    "none": "|".join(_NO_FIGURES),
    # Above 6 dBi the limit on conducted power falls, so reports often say that a gain is less.
    "bound": r"(?:[<≤]=?|less than|lower than|below|not (?:exceed|\w+ than)) ?6(?:\.0+)? ?dbi\b",
    "power": "|".join(_POWERS),
    "magnetic": r"\bdb ?[(/]? ?(?:ua|pt|s ?/ ?m|(?:ω|ohm) ?[·.]?m)\b",
    "field": rf"{SIGNED} ?db ?\(?uv\b",
    "linear_field": rf"{NUMBER} ?[um]v ?/ ?m\b",
    "gain": rf"{_SEVERAL} ?db(?:i[cl]?|[cl]i|d)\b",
    "tolerance": rf"(?:± ?{NUMBER}|\+ ?{NUMBER} ?(?:db ?)?/ ?-{NUMBER})(?: ?(?:dbm?\b|%))?",
    "decibels": rf"{SIGNED} ?(?:db|decibels?)\b",
    "logarithm": r"10 ?[x×]? ?log(?:10)? ?\(\d{1,2}\)",
    "doubling": r"\btwice\b|\bdoubl(?:es|ed|ing|e the)\b",
    "percent": rf"{NUMBER} ?%",
    "frequency": rf"(?<![\w.,/])(?<!\w-){NUMBER}(?: ?(?:[kmg]hz)? ?[-~] ?{NUMBER})? ?[kmg]hz\b",
    "count": rf"(?<![\w.,])(?:{'|'.join(_COUNTS)})|[1-8] ?(?:[根个個]?(?:天[线線]|通道)|路)",
    "distance": rf"(?<![\w.,]){NUMBER}[ -]?(?:c?m\b(?![/^])|met(?:er|re)s?\b|ft\b|feet\b|米)",
    # A number with no unit, after a word that gives it one.
    "named": r"\b(?P<name>tolerance|gain|power|eirp|erp|tune-?up|offset"
    r"|chains|antennas|ports|streams|nss|ntx)"
    rf"(?: is| of| was)?[ :=]+(?P<number>{SIGNED})"
    rf"(?![\w.,-]*[a-z]|[.,]?\d| ?(?:[%±/~×-]|db|[mk]?w\b|watt|x\b|{_OTHER_UNIT}))",
}
KINDS = tuple(_PATTERNS)
ANY_FIGURE = re.compile(
    "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()), re.IGNORECASE
)

PER_CHAIN = re.compile(
    rf"(?i)(?:\b(?:per|each|every|for (?:1|one|a single))|/)[ -]?(?:of (?:the |its )?(?:\d+ )?)?"
    rf"(?:transmit |tx |rf )?{_SENDER}s?\b(?! power| gain)"
    rf"|\bsingle[ -]{_SENDER} (?:power|values?)|\beach\W*$"
    r"|[每单單][根个個]?(?:天|通|路)|pro antenne|par antenne"
)
# A sentence that has several senders at work, and no number for them.
TOGETHER = re.compile(
    rf"(?i)(?:^|[.;] )(?![^.;]*\b(?:not|no|never|cannot|non)\b)(?=[^.;]*\b(?:ant|{_SENDER})s?\b)"
    r"[^.;]*?\b(simultaneous(?:ly)?|at the same time|together|concurrently)"
)
# A number that no word names and that has no unit, as in "raised to 33". The first group is such a word.
LOOSE_NUMBER = re.compile(
    r"(?i)(\b(?:temp\w*|humidity|channel|ch|setting|index|no|id|rate|mcs|sample|page|rev\w*)\b\W{0,3})?"
    rf"(?:^|\b(?:to|is|was|reaches|about) |[:=] ?)({SIGNED})"
    rf"(?![\w-]|[.,/:]\d| ?(?:[%±×]|db|[mk]?w\b|[km]bps|{_OTHER_UNIT}))"
)

_IN_WORDS = {
    "two": "2",
    "three": "3",
    "four": "4",
    "five": "5",
    "six": "6",
    "seven": "7",
    "eight": "8",
    "nine": "9",
    "ten": "10",
    "twelve": "12",
    "twenty": "20",
    "thirty": "30",
    "both": "2",
    "dual": "2",
    "triple": "3",
    "quad": "4",
}
_NUMBER_WORD = re.compile(rf"\b({'|'.join(_IN_WORDS)})\b", re.IGNORECASE | re.ASCII)
_CHINESE_NUMBERS = str.maketrans("两兩双雙四", "22224")
_UNIT_FIRST = re.compile(
    r"(?i)[(\[]±? ?(db(?:[md]|i[cl]?)?|[mk]?w|%|[mg]hz|c?m)[)\]][ :=]*"
    rf"([-+±]?{NUMBER})(?!\w|[.,]\d| ?(?:db|{_OTHER_UNIT}))"
)


def plain(text: str) -> str:
    """With signs folded, numbers in digits, and each unit after its number and a space at most."""
    text = re.sub(r"(?<=\d) ?\* ?(?=\d|log)", "x", text)
    # `tidy` folds only short texts.
    text = " ".join(map(tidy, re.findall(r"(?s).{1,150}(?:\s|$)|.{1,150}", text)))
    text = _NUMBER_WORD.sub(lambda word: _IN_WORDS[word[0].lower()], text.translate(_CHINESE_NUMBERS))
    text = re.sub(r"(?i)(?<=\d)-(?=db|[mk]?w\b|watt)", " ", text)
    return _UNIT_FIRST.sub(r"\2 \1", text)
