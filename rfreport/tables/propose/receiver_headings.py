"""What a heading of a receiver's table means, by the words in `receiver_headings.yaml`."""

import re
from functools import lru_cache

from rfreport.tables.propose.vocabulary import Vocabulary
from rfreport.tables.recipe import IGNORE, LEVEL, Meaning
from rfreport.tables.texts import LONGEST_HEADING, is_in, is_unit, split_unit, tidy, with_plain_units
from rfreport.values import units

WORDS = Vocabulary("receiver_headings.yaml")
# The distance that a column is for stands after "@" or "at", or alone in brackets.
_DISTANCE = re.compile(
    r"(?i)(?:@|\bat\b|\((?=[\d., ]+[a-z]+ ?\))) ?(\d+(?:[.,]\d+)?) ?(m|cm)(?:et(?:er|re)s?)?\b\)?"
)
_FITTING_UNITS = {
    "frequency": (units.FREQUENCY,),
    "distance": (units.LENGTH,),
    **dict.fromkeys((LEVEL, "limit"), (units.READING, units.FIELD_LEVEL)),
    **dict.fromkeys(("factor", "amplifier", "allowance"), (units.FACTOR,)),
    "margin": (units.FACTOR, units.READING, units.FIELD_LEVEL),
}


@lru_cache(maxsize=8192)
def meaning_of(heading: str) -> Meaning | None:
    if len(heading) > LONGEST_HEADING:
        return None
    if heading.strip().lower() == IGNORE:
        return Meaning(IGNORE)
    text, distance = with_plain_units(heading), ""
    if at := _DISTANCE.search(text):
        # A bracket that the distance only closes belongs to the unit.
        closing = ")" if at[0].endswith(")") and not at[0].startswith("(") else ""
        text, distance = text.replace(at[0], closing).replace("()", ""), f"{at[1]} {at[2]}"
    name, unit = split_unit(text.strip())
    meanings = (_placed(words, unit) for words in WORDS.translations(name))
    meaning = next(filter(None, meanings), None)
    return meaning and meaning._replace(distance=distance)


def _placed(text: str, unit: str) -> Meaning | None:
    listed = WORDS.words_in(text)
    if meaning := WORDS.listed(listed, unit):
        return meaning
    if listed == ["correction"] and is_in(unit, units.FIELD_LEVEL):
        listed = ["result"]  # here "Corr." is short for "corrected"
    # A corrected reading is a result.
    words = frozenset(listed) - ({"reading"} if "result" in listed else set())
    role = WORDS.role_of(words)
    # Only a transducer's factor is in dB/m.
    if role is None and re.fullmatch(r"(?i)db ?/ ?m", unit):
        return Meaning("factor", unit)
    if role is None or (unit and not is_in(unit, *_FITTING_UNITS.get(role, ()))):
        return None
    return Meaning(role, unit, words)


def is_qualifier(text: str) -> bool:
    """Whether it only says which of several columns this is: a detector, a polarisation or a unit."""
    words = set(WORDS.words_in(WORDS.in_plain_words(split_unit(text)[0])))
    qualifiers = {*WORDS.data["detectors"], *WORDS.data["polarisations"].split()}
    return is_unit(text) or (bool(words) and words <= qualifiers)


@lru_cache(maxsize=256)
def detector_in(text: str) -> str:
    """The detector that a cell names, if it says nothing else."""
    for words in WORDS.translations(tidy(text)):
        if detector := WORDS.data["detectors"].get(
            re.sub(r"\b(max|scan|final|value)\b", "", words).strip(" .()")
        ):
            return str(detector)
    return ""


def detectors_among(words: frozenset[str]) -> list[str]:
    return [name for word, name in WORDS.data["detectors"].items() if len(word) > 1 and word in words]


def polarisations_among(words: frozenset[str]) -> list[str]:
    return [word for word in WORDS.data["polarisations"].split() if word in words]
