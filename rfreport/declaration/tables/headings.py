"""Which key a power table's heading stands for.

A heading is placed only if we know every word of it. "Power setting" and "Peak gain, chain 1"
hold known words too, and guessing at them would put a wrong number in a filing.
"""

import re

from rfreport.declaration.tables.cells import Heading
from rfreport.declaration.values import units

_SYNONYMS = {
    r"e\.?i\.?r\.?p\b\.?": "eirp",
    r"\be\.r\.p\b\.?": "erp",
    r"\b(tune|turn)[ -]*up\b": "tuneup",
    r"\b(incl(uding|usive|\.)?|with|plus|w/) ?(tuneup )?(tolerance|tol\b\.?)": "max inclusive",
    r"\bincl(uding|\.)? tuneup": "max inclusive",
    r"\bmaximum\b|\bupper\b": "max",
    r"\bfreq(uencies|uency)?\b": "frequency",
    r"\bpwr\b|\bpout\b": "power",
    r"\btol\b|^±$": "tolerance",
    r"\bant\b": "antenna",
    r"\b(ch|chan)\b": "channel",
    r"\bmeas\b": "measured",
    r"\bcond\b": "conducted",
    r"\b(nominal|rated)\b": "target",
}
_LEVEL_WORDS = "max peak average avg output rf tx transmit declared power level tuneup target inclusive"
# For each role: the words of which it needs one, and the words that may stand beside them.
_ROLES = {
    "mode": ("mode modes name", "operating operation test tx transmit"),
    "band": ("band technology", "operating frequency"),
    "channel": ("channel", "no number test"),
    "frequency": ("frequency f", "range channel centre center carrier operating tx transmit test uplink"),
    "frequency_low": ("low lower lowest start min from", "frequency f"),
    "frequency_high": ("high highest stop end max to", "frequency f"),
    "tolerance": ("tolerance", "tuneup power"),
    "gain": ("gain", "antenna max peak directional numeric"),
    "loss": ("loss", "cable feeder feed line insertion"),
    "duty_cycle": ("duty", "cycle factor max"),
    "duty_basis": ("basis", "duty cycle"),
    "modulation": ("modulation", "type"),
    "antenna": ("antenna", "type"),
    "radiated_limit": ("radiated", "limit"),
    "measured.eirp": ("eirp", f"measured {_LEVEL_WORDS}"),
    "measured.erp": ("erp", f"measured {_LEVEL_WORDS}"),
    "measured.field_strength": ("field", f"measured strength e {_LEVEL_WORDS}"),
    "measured.conducted": ("measured", f"conducted {_LEVEL_WORDS}"),
    "eirp": ("eirp", _LEVEL_WORDS),
    "erp": ("erp", _LEVEL_WORDS),
    "field_strength": ("field", f"strength e {_LEVEL_WORDS}"),
    "conducted": ("conducted power tuneup target", f"limit {_LEVEL_WORDS}"),
    "evaluated.sar": ("sar", "reported evaluated 1 g"),
    "evaluated.reference": ("reference", "evaluated sar"),
}
_ALSO_NEEDS = {
    "measured": "measured",
    "radiated_limit": "limit",
    "frequency_low": "frequency f",
    "frequency_high": "frequency f",
}
_RESULT_WORDS = re.compile(r"\b(limit|threshold|margin|density|mpe|ratio|result|verdict)s?\b")
_WEIGHTY_WORDS = re.compile(
    r"power|gain|loss|eirp|erp\b|toleran|duty|tuneup|target|measured|conducted|attenuat|back.?off|\bsar\b"
    r"|separation|distance|field|frequency|\bdb|chains?\b|streams?\b"
)
_WEIGHTY_UNITS = ("dB", "%", *units.POWER.units, *units.GAIN.units, *units.FIELD_LEVEL.units)


def words_of(name: str) -> list[str]:
    text = name.lower().replace("_", " ")
    for pattern, word in _SYNONYMS.items():
        text = re.sub(pattern, word, text)
    return re.findall(r"[^\W\d]+|\d+", text)


def role_of(name: str, unit: str) -> str | None:
    words = set(words_of(name))
    in_hertz = units.find_unit(unit, units.FREQUENCY.units)
    if "limit" in words and not words & {"tuneup", "radiated"}:
        return None
    if words == {"frequency", "band"} and not unit:
        return "frequency"
    for role, (needed, allowed) in _ROLES.items():
        also = _ALSO_NEEDS.get(role.partition(".")[0], needed)
        if (
            words & set(needed.split())
            and words & set(also.split())
            and words <= {*needed.split(), *allowed.split()}
        ):
            if role in ("mode", "antenna", "modulation") and unit:
                return None
            return "frequency" if role in ("band", "channel") and in_hertz else role
    return None


def is_ceiling(heading: Heading) -> bool:
    """Whether a power column gives the top of the tune-up range, beside one that gives the target."""
    words = set(words_of(heading.name))
    return bool(words & {"max", "inclusive", "limit"}) or ("tuneup" in words and "target" not in words)


def may_change_result(heading: Heading, cells: list[str]) -> bool:
    text = " ".join(words_of(heading.name))
    if _RESULT_WORDS.search(text) and not re.search(r"tuneup|duty|power limit", text):
        return False
    in_cells = any(re.fullmatch(r"[-+−±0-9., ]+(db[mid]?|[mµu]?w|%)", cell, re.IGNORECASE) for cell in cells)
    return bool(_WEIGHTY_WORDS.search(text) or units.find_unit(heading.unit, _WEIGHTY_UNITS) or in_cells)
