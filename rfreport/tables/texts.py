"""What the text of one cell looks like: a value, a unit, or nothing."""

import re
from functools import lru_cache

from rfreport.values import units
from rfreport.values.numbers import BadValueError, normalise

# What stands in round or square brackets, which may hold one pair of their own.
BRACKETS = r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]"
_KINDS = (
    *(units.FREQUENCY, units.POWER, units.GAIN, units.LENGTH, units.FIELD_LEVEL),
    *(units.SAR, units.DENSITY, units.READING, units.FACTOR),
)
_UNITS = ("dB", "%", *(unit for kind in _KINDS for unit in kind.units))
_PLACEHOLDER = re.compile(
    r"(?i)[-–—/\\]*|n/?a|n\.a\.?|n/s|not? ?(supported|support|applicable|used|required)|不支持|不适用"
)
LONGEST_HEADING = 200
# A figure that is printed to 0.1 dB may be this far from its true value.
ROUNDING_DB = 0.051
_BETWEEN_FIGURES = ("and", "max", "min", "typ", "avg", "peak", "mbps", "kbps", "dbuv", "dbµv", "dbμv")


def is_placeholder(text: str) -> bool:
    """Empty, a dash, or N/A."""
    return not text or (not text[0].isdigit() and bool(_PLACEHOLDER.fullmatch(text)))


def is_value(text: str) -> bool:
    """Whether it starts with a number that is neither "802.11" nor that of a numbered note."""
    return bool(re.match(r"[-+−–±<≤~]? ?[.,]?\d", text)) and not re.match(r"802\.1|\d+[.)] +\w{2}.* ", text)


def is_figure(text: str) -> bool:
    """Whether it is a value. "99% bandwidth (MHz)" and "2.4 GHz WLAN" start like one, and are not."""
    return is_value(text) and all(
        is_unit(word) or word.lower() in _BETWEEN_FIGURES for word in re.findall(r"[^\W\d_]{3,}", text)
    )


@lru_cache(maxsize=4096)
def number_in(text: str) -> float | None:
    """The value of a cell that holds one number, with or without a unit."""
    found = re.fullmatch(r"[*#<≤ ]*([-+]?\d{0,9}[.,]?\d{1,20}) ?(.*?)\**", tidy(text))
    return float(found[1].replace(",", ".")) if found and (not found[2] or is_unit(found[2])) else None


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    text = re.sub("[¹³⁴-⁹*▲†]", "", text)
    try:
        return normalise(text)
    except BadValueError:
        return " ".join(text.split())


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    return (
        units.find_unit(re.split(r"@| at ", tidy(text).replace("(1/m)", "/m").strip("[]±+ "))[0], _UNITS)
        is not None
    )


@lru_cache(maxsize=1024)
def is_in(unit: str, *kinds: units.Kind) -> bool:
    return any(units.find_unit(unit.partition("@")[0], kind.units) for kind in kinds)


def is_decibels_or_watts(unit: str) -> bool:
    return unit.lower().startswith("db") or is_in(unit, units.POWER)


def with_plain_units(heading: str) -> str:
    """In "dB(µV/m)" and "dB(1/m)" the bracket is part of the unit."""
    text = re.sub(r"(?i)\bdb ?\(?1/m\)?", "dB/m", tidy(heading))
    return re.sub(
        r"(?i)\bdb ?\(([^()]+)\)", lambda found: f"dB{found[1]}" if is_unit(found[0]) else found[0], text
    )


def split_remark(text: str) -> tuple[str, str]:
    """`23 dBm (Class 3)` and `17 dBm @ MCS7`, as value and remark. A second figure or a unit is no remark."""
    found = len(text) <= LONGEST_HEADING and re.fullmatch(r"(.*\d.*?) ?(?:\(([^()]+)\)|@ ?(.+))", text)
    remark = (found[2] or found[3]).strip() if found else ""
    is_rate = re.search(r"(?i)bps$", remark)
    if not found or (not is_rate and (is_figure(remark) or is_unit(remark))):
        return text, ""
    return found[1], remark


@lru_cache(maxsize=4096)
def split_unit(heading: str) -> tuple[str, str]:
    """`Power (dBm)`, `Power [dBm]`, `Power/dBm`, `Power in dBm` and `power_dbm`, as name and unit."""
    if len(heading) > LONGEST_HEADING:
        return heading, ""
    text = with_plain_units(heading)
    for bracket in re.finditer(BRACKETS, text):
        if is_unit(bracket[1]):
            name, *distance = re.split(
                r"\(?(?:@|\bat )(?= ?\d[\d.,]* ?(?:[cm]?m\b|met|ft|in))",
                f"{text[: bracket.start()]} {text[bracket.end() :]}",
                maxsplit=1,
            )
            return " ".join(name.split()), "@".join(
                [bracket[1].strip("±+ "), *(each.strip(" )") for each in distance)]
            )
    for gap in re.finditer(r"(?: in|,)?[ _/]+|(?=%)", text):
        if gap.start() and is_unit(unit := text[gap.end() :]):
            return text[: gap.start()].strip(), unit.strip("±+ ")
    return text, ""
