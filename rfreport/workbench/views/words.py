"""Our labels and messages, for someone who sees a form: no keys, no YAML and no commands."""

import re
from functools import cache

from rfreport.regulators.registry import DEVICE_NAMES, IDENTIFIERS, REGULATORS, RULE_SETS
from rfreport.workbench.editing.shapes import schema

_LABELS = {
    "conducted": "Conducted power",
    "tolerance": "Tune-up tolerance",
    "gain": "Antenna gain",
    "antennas": "How the antennas combine",
    "antenna": "Antenna type",
    "loss": "Cable loss",
    "duty_basis": "Why that duty cycle",
    "evaluated": "Reported SAR or fields",
    "measured": "Measured power",
    "claimed": "Pasted results",
    "aperture": "Dish",
    "sar_10g": "SAR over 10 g",
    "separation_of": "Separation of single radios",
    "basis": "Why this condition",
    "numbers": "Number for each market",
    "history": "Earlier revisions",
    "route": "Checks to argue",
    "modular": "It is a module",
    "accent": "Accent colour",
    "engine": "PDF engine",
    "rules": "Markets",
    "transmitters": "Radios",
    "simultaneous": "Sending together",
    "lab": "Laboratory",
    **{each.key: each.name for each in IDENTIFIERS},
    **DEVICE_NAMES,
}
_CAPITALS = re.compile(
    rf"\b({'|'.join(('eirp', 'erp', 'sar', 'rbw', 'e', 'h', *REGULATORS))})\b", re.IGNORECASE
)
_EMPTY_WORDS = re.compile(r"\b(an?|the|its?|of|is|was|or|and|that|this|who|what|when|in|for|full)\b")
# A command, a flag, YAML's brackets, or talk of the file's lines.
_FOR_THE_FILE = re.compile(
    r"""rfreport |--[a-z]|\{\w+:|["“]\[|\b([Ii]ndent|quotes|YAML|(its|the|each|this) line)\b|"extends\b"""
)
_UNQUOTED_KEY = re.compile(r"\b(?:report|device|lab)\.\w+|\b[a-z]+_\w+")
_SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z])")


def label(key: str) -> str:
    return _LABELS.get(key) or _CAPITALS.sub(lambda word: word[0].upper(), key.replace("_", " ").capitalize())


def help_for(key: str, description: str) -> str:
    """Nothing, unless it says more than the label."""
    new = set(re.findall(r"\w+", _EMPTY_WORDS.sub("", description.lower()))) - {
        *label(key).lower().split(),
        key,
    }
    return without_commands(description) if len(new) > 1 and not description.startswith("Path of") else ""


@cache
def _keys() -> frozenset[str]:
    models = (schema(), *schema()["$defs"].values())
    return frozenset(key for each in models for key in each.get("properties", ()))


def _in_words(quoted: re.Match[str]) -> str:
    key, _, value = quoted[1].partition(": ")
    if quoted[1] in RULE_SETS:
        return f"“{RULE_SETS[quoted[1]].title}”"
    if not set(key.split(".")) <= _keys():
        return quoted[0]
    name = label(key.rpartition(".")[2])
    return f"“{name}: {'none' if value == '~' else value.strip('[]')}”" if value else f"“{name}”"


def without_commands(advice: str) -> str:
    """What follows a sentence that is dropped is mostly about it, and goes too."""
    sentences = _SENTENCE_END.split(advice)
    end = next((n for n, each in enumerate(sentences) if _FOR_THE_FILE.search(each)), len(sentences))
    return " ".join(sentences[:end])


def plain(message: str, hint: str = "") -> str:
    """The first sentence always stays."""
    first, *more = [*message.split("\n"), hint]
    opening, *rest = _SENTENCE_END.split(first, maxsplit=1)
    lines = [
        " ".join([opening, *map(without_commands, rest)]),
        *(without_commands(each.strip()) for each in more),
    ]
    text = re.sub(r'"([^"\n]{1,120})"', _in_words, "\n".join(filter(None, map(str.strip, lines))))
    text = _UNQUOTED_KEY.sub(_as_label, text)
    return text[:1].upper() + text[1:]


def _as_label(written: re.Match[str]) -> str:
    key = written[0].rpartition(".")[2]
    return f"“{label(key)}”" if key in _keys() else written[0]
