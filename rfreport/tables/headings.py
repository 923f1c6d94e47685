"""What a heading means, by the words in `headings.yaml`."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.packaged import read_data
from rfreport.values import units
from rfreport.values.numbers import BadValueError, normalise

IGNORE, HARMLESS, LEVEL = "ignore", "harmless", "level"
# A chain that is the sum of the others.
TOTAL = "total"
# What stands in round or square brackets, which may hold one pair of their own.
BRACKETS = r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]"
_KINDS = (units.FREQUENCY, units.POWER, units.GAIN, units.LENGTH, units.FIELD_LEVEL, units.SAR, units.DENSITY)
_UNITS = ("dB", "%", *(unit for kind in _KINDS for unit in kind.units))
_HARMLESS_UNITS = re.compile(r"(?i)[(\[] ?(°[CF]|℃|v|vdc|vac|[km]bps|[km]bit/s|k?pa|hpa|% ?rh) ?[)\]]")
_TOLERANCE = re.compile(
    r"(?i)[(,]? ?(± ?[0-9][0-9.,]*|\+ ?[0-9][0-9.,]* ?(?:db ?)?/ ?-[0-9.,]+|\+ ?[0-9][0-9.,]*(?= "
    r"?db\b)) ?(dbm?|%)?"
)
_CHAIN = re.compile(
    r"\b(?:antenna|chain|port|core|path|tx) ?[#.]? ?([0-9]|[a-h]\b)(?:( ?[+&] ?(?:antenna |chain "
    r")?[0-9a-h]\b)+|\b)|\b(main|aux|auxiliary)\b"
)
_PLACEHOLDER = re.compile(
    r"(?i)[-–—/\\]*|n/?a|n\.a\.?|n/s|not? ?(supported|support|applicable|used)|不支持|不适用"
)


class Meaning(NamedTuple):
    role: str
    unit: str = ""
    words: frozenset[str] = frozenset()
    chain: str = ""
    # As written in the heading: "±2 dB".
    tolerance: str = ""
    # Why it is harmless, if it is.
    why: str = ""

    @property
    def quantity(self) -> str:
        """Which power a level is; empty where the heading does not say."""
        if "field" in self.words or units.find_unit(self.unit.partition("@")[0], units.FIELD_LEVEL.units):
            return "field_strength"
        return next((key for key in ("eirp", "erp", "conducted") if key in self.words), "")

    def has(self, *words: str) -> bool:
        return not self.words.isdisjoint(words)


@cache
def _vocabulary() -> Any:
    return read_data(Path(__file__).with_name("headings.yaml"))


def is_placeholder(text: str) -> bool:
    """Empty, a dash, or N/A."""
    return not text or (not text[0].isdigit() and bool(_PLACEHOLDER.fullmatch(text)))


def is_value(text: str) -> bool:
    return bool(re.match(r"[-+−–±<≤~]? ?[.,]?\d", text)) and not re.match(r"802\.1|\d+[.)] +\w{2}.* ", text)


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    text = re.sub("[¹³⁴-⁹*▲†]", "", text)
    try:
        return normalise(text)
    except BadValueError:
        return " ".join(text.split())


def is_unit(text: str) -> bool:
    return units.find_unit(re.split(r"@| at ", tidy(text).strip("[]±+ "))[0], _UNITS) is not None


def is_in(unit: str, kind: units.Kind) -> bool:
    return units.find_unit(unit.partition("@")[0], kind.units) is not None


def split_unit(heading: str) -> tuple[str, str]:
    """`Power (dBm)`, `Power [dBm]`, `Power/dBm`, `Power in dBm` and `power_dbm`, as name and unit."""
    text = tidy(heading)
    for bracket in re.finditer(BRACKETS, text):
        if is_unit(bracket[1]):
            name, *distance = re.split(
                r"\(?(?:@|\bat (?=\d))", f"{text[: bracket.start()]} {text[bracket.end() :]}", maxsplit=1
            )
            return " ".join(name.split()), "@".join(
                [bracket[1].strip("±+ "), *(each.strip(" )") for each in distance)]
            )
    for gap in re.finditer(r"(?: in|,)?[ _/]+|(?=%)", text):
        if gap.start() and is_unit(unit := text[gap.end() :]):
            return text[: gap.start()].strip(), unit.strip("±+ ")
    return text, ""


def in_plain_words(text: str, languages: tuple[str, ...] = ("en",)) -> str:
    text = text.lower().replace("_", " ")
    for language in languages:
        for pattern, words in _vocabulary()["phrases"][language].items():
            text, count = re.subn(pattern, f" {words} ", text)
            text = " ".join(text.split()) if count else text
    return text


@lru_cache(maxsize=8192)
def meaning_of(heading: str) -> Meaning | None:
    if not heading or len(heading) > 150 or not re.search(r"[^\W\d_]|[±#]", heading):
        return None
    if heading.strip().lower() == IGNORE:
        return Meaning(IGNORE)
    text, tolerance = tidy(heading), ""
    if found := _TOLERANCE.search(text):
        tolerance = f"{found[1].rstrip('.,')} {found[2] or 'dB'}"
        rest = text[found.end() :]
        text = text[: found.start()] + (rest.removeprefix(")") if found[0].startswith("(") else rest)
    name, unit = split_unit(_HARMLESS_UNITS.sub("", text))
    for languages in (
        ("en",),
        *((language, "en") for language in _vocabulary()["phrases"] if language != "en"),
    ):
        meaning = _placed(in_plain_words(name, languages), unit)
        if meaning and (not tolerance or meaning.role == LEVEL):
            return meaning._replace(tolerance=tolerance)
    return Meaning(HARMLESS, why="a condition of the test") if _HARMLESS_UNITS.search(text) else None


def _placed(text: str, unit: str) -> Meaning | None:
    vocabulary, chain = _vocabulary(), ""
    if found := _CHAIN.search(text):
        chain, text = TOTAL if found[2] else found[1] or found[3], _CHAIN.sub(" ", text)
    listed = [
        word for word in re.findall(r"[^\W\d_]+|\d+", text) if word not in vocabulary["fillers"].split()
    ]
    words, phrase = frozenset(listed), " ".join(listed) or ("no" if text == "#" else "")
    for why, phrases in vocabulary["harmless"].items():
        is_setting_in_dbm = is_in(unit, units.POWER) and "setting" in why
        if phrase in phrases and not is_setting_in_dbm:
            return Meaning(HARMLESS, unit, words, why=why)
    role = _by_unit(words, unit, has_chain=bool(chain)) or next(
        (name for name, rule in vocabulary["roles"].items() if _knows(rule, words)), None
    )
    if role is None or not _fits(role, words, unit) or (chain and role not in (LEVEL, "gain", "tolerance")):
        return None
    if role in ("band", "channel") and is_in(unit, units.FREQUENCY):
        role = "frequency"
    unit = unit or ("numeric" if role == "gain" and "numeric" in words else "")
    return Meaning(
        role, unit, words, chain=TOTAL if role == LEVEL and not chain and words & {"total", "mimo"} else chain
    )


def _knows(rule: dict[str, Any], words: frozenset[str]) -> bool:
    groups = [set(group.split()) for group in (*rule["needs"], *rule.get("also", ()))]
    return all(words & group for group in groups) and words <= set(rule.get("may", "").split()).union(*groups)


def _by_unit(words: frozenset[str], unit: str, *, has_chain: bool) -> str | None:
    """Where the words only say which of several it is: "Ant 1 (dBm)", "Total (dBm)", "Upper limit (dBm)"."""
    level_words = set(_vocabulary()["level_words"].split())
    if "limit" in words:
        return LEVEL if words <= level_words and words & {"tuneup", "upper", "lower", "max", "min"} else None
    if words <= level_words and (is_in(unit, units.POWER) or is_in(unit, units.FIELD_LEVEL)):
        return LEVEL if words or has_chain else None
    if is_in(unit, units.GAIN) and words <= {"antenna", "max", "peak"} and (words or has_chain):
        return "gain"
    return "density" if is_in(unit, units.DENSITY) and words <= {"result", "calculated"} and words else None


def _fits(role: str, words: frozenset[str], unit: str) -> bool:
    if role == LEVEL:
        is_one_power = len(words & {"conducted", "eirp", "erp", "field"}) < 2
        is_limit = "limit" in words and not words & {"tuneup", "upper", "lower", "max", "min"}
        return is_one_power and not is_limit and not is_in(unit, units.FREQUENCY)
    if role == "limit":
        return words != {"power", "limit"}  # a maker's cap as often as a regulator's
    if role == "distance":
        return "distance" in words or is_in(unit, units.LENGTH)
    if role == "density":
        return "density" in words or is_in(unit, units.DENSITY)
    return not (unit and role in ("mode", "antenna", "modulation", "radio", "technology", "remark"))


def mapped(parts: list[str], columns: dict[str, str]) -> tuple[str, str] | None:
    """The user's key for a heading of these parts, and the heading that they gave it."""
    whole = " ".join(parts)
    forms = {form.casefold() for text in (whole, *parts) for form in (tidy(text), split_unit(text)[0])}
    for theirs, ours in columns.items():
        if tidy(theirs).casefold() in forms:
            unit = "" if split_unit(ours)[1] or ours.lower() == IGNORE else split_unit(whole)[1]
            return theirs, f"{ours} ({unit})" if unit else ours
    return None
