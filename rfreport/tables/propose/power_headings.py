"""What a heading of a power table means, by the words in `power_headings.yaml`."""

import re
from functools import lru_cache

from rfreport.tables.propose.vocabulary import Vocabulary
from rfreport.tables.recipe import IGNORE, LEVEL, TOTAL, Meaning
from rfreport.tables.texts import LONGEST_HEADING, is_in, is_unit, is_value, split_unit, tidy
from rfreport.values import units

WORDS = Vocabulary("power_headings.yaml")
# A unit of another dimension is dropped, so that the name alone is looked up.
_OTHER_UNITS = re.compile(r"(?i)[(\[] ?(°?[CF]|℃|v|vdc|vac|[km]bps|[km]bit/s|k?pa|hpa|% ?rh) ?[)\]]$")
_TOLERANCE = re.compile(
    r"(?i)[(,]? ?(± ?[0-9][0-9.,]*|\+ ?[0-9][0-9.,]* ?(?:db ?)?/ ?-[0-9.,]+|\+ ?[0-9][0-9.,]*(?= "
    r"?db\b)) ?(dbm?|%)?"
)
_CHAIN = re.compile(
    r"\b(?:antenna|chain|port|core|path|tx) ?[#.]? ?([0-9]|[a-h]\b)(?:( ?[+&] ?(?:antenna |chain "
    r")?[0-9a-h]\b)+|\b)|\b(main|aux|auxiliary)\b"
)
_RANGE_ENDS = frozenset({"tuneup", "upper", "lower", "max", "min"})


@lru_cache(maxsize=8192)
def meaning_of(heading: str) -> Meaning | None:
    if len(heading) > LONGEST_HEADING or not re.search(r"[^\W\d_]|[±#]", heading):
        return None
    if heading.strip().lower() == IGNORE:
        return Meaning(IGNORE)
    text, tolerance = tidy(heading), ""
    if found := _TOLERANCE.search(text):
        tolerance = f"{re.sub('(?i) |db', '', found[1].rstrip('.,'))} {found[2] or 'dB'}"
        rest = text[found.end() :]
        text = text[: found.start()] + (rest.removeprefix(")") if found[0].startswith("(") else rest)
    name, unit = split_unit(_OTHER_UNITS.sub("", text).strip())
    for words in WORDS.translations(name):
        meaning = _placed(words, unit)
        if meaning and (not tolerance or meaning.role == LEVEL):
            return meaning._replace(tolerance=tolerance)
    return None


def is_qualifier(text: str) -> bool:
    """Whether it is the rest of a heading that stands above it: "Min" under "Output power (dBm)"."""
    return is_unit(text) or (not is_value(text) and meaning_of(f"Power {text} (dBm)") is not None)


def _placed(text: str, unit: str) -> Meaning | None:
    chain = ""
    if found := _CHAIN.search(text):
        chain, text = TOTAL if found[2] else found[1] or found[3], _CHAIN.sub(" ", text)
    listed = ["no"] if text == "#" else WORDS.words_in(text)
    if meaning := WORDS.listed(listed, unit):
        return meaning
    words = frozenset(listed)
    role = _by_unit(words, unit, has_chain=bool(chain)) or WORDS.role_of(words)
    if role is None or not _fits(role, words, unit) or (chain and role not in (LEVEL, "gain", "tolerance")):
        return None
    if role in ("band", "channel") and is_in(unit, units.FREQUENCY):
        role = "frequency"
    if role == "gain" and "numeric" in words:
        unit = unit or "numeric"
    if role == LEVEL and words & {"total", "mimo"}:
        chain = chain or TOTAL
    return Meaning(role, unit, words, chain=chain)


def _by_unit(words: frozenset[str], unit: str, *, has_chain: bool) -> str | None:
    """Where the words only say which of several it is: "Ant 1 (dBm)", "Total (dBm)", "Upper limit (dBm)"."""
    level_words = set(WORDS.data["level_words"].split())
    if "limit" in words:
        return LEVEL if words <= level_words and words & _RANGE_ENDS else None
    if words <= level_words and is_in(unit, units.POWER, units.FIELD_LEVEL):
        return LEVEL if words or has_chain else None
    if is_in(unit, units.GAIN) and words <= {"antenna", "max", "peak"} and (words or has_chain):
        return "gain"
    return "density" if is_in(unit, units.DENSITY) and words <= {"result", "calculated"} and words else None


def _fits(role: str, words: frozenset[str], unit: str) -> bool:
    if role == LEVEL:
        is_one_power = len(words & {"conducted", "eirp", "erp", "field"}) < 2
        is_limit = "limit" in words and not words & _RANGE_ENDS
        return is_one_power and not is_limit and not is_in(unit, units.FREQUENCY)
    if role in ("result", "verdict", "ratio"):
        return not unit.lower().startswith("db")
    if role == "limit":
        return words != {"power", "limit"}  # a maker's cap as often as a regulator's
    if role == "distance":
        return "distance" in words or is_in(unit, units.LENGTH)
    if role == "density":
        return "density" in words or is_in(unit, units.DENSITY)
    return not (unit and role in ("mode", "antenna", "modulation", "radio", "technology", "remark"))
