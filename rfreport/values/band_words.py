"""A band's name as words, by the vocabulary in `bands.yaml`. No character is passed over."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from rfreport.values.band_plans import OTHER, Choice, System, data, system, unlicensed

RADIO, MARKER, LINK, NICKNAME, NEUTRAL = "radio", "marker", "link", "nickname", "neutral"
NUMBER, AND, TO, BRACKET, UNKNOWN = "number", "and", "to", "bracket", "unknown"
# Stands between two cells of a row, so that a list of numbers does not run on from one into the next.
CELL = "|"
SUB_GHZ = "sub-ghz"

# A word ends where its letters or its digits end, except before a marker, as in "LTEB4".
_END = (
    r"(?:(?<![a-z\d])|(?<=[a-z])(?:(?![a-z])|(?=b\d|band|ch\d|v\d))"
    r"|(?<=\d)(?:(?![a-z\d]|\.\d)|(?=ch|b?le|v?ht)))"
)
_ROMAN = r"(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3})(?<=[ivx])"
_CLASS = r"(?:[a-f]|\(\d[a-c]\))"
_SIGNS = {
    NUMBER: rf"\d+(?:\.\d+)?(?: ?(?:[kmg]hz|g(?![a-z]))|m|{_CLASS})?|{_ROMAN}|{SUB_GHZ}",
    AND: r"[/,;&+、]|and|or|plus",
    TO: r"[-~]|\.\.\.?|to|through|thru",
    BRACKET: r"[()\[\]:#@.®™*]",
    CELL: r"\|",
}
# After a marker a number is a band or channel, even where it could begin another word: "Band 4 RB 1".
_MARKED = re.compile(rf"\d+{_CLASS}?(?![a-z\d]|\.\d| ?(?:[kmg](?:hz|bps)|g\b|qam))")
_OTHER_WORD = re.compile(r"[a-z]+-\d+[a-z\d]*|[a-z\d]+(?:\.\d+[a-z]*)*|[^\W\da-z]+|.")
_STANDARD = r"(?:a[cdfhjxy]|b[bde]|[abgnp])"
_WIDTH = r"(?:20|40|80|160|320)"
_STANDARDS = re.compile(
    rf"(?:802\.11[ -]?|(?<![\w.])(?<!\d[a-f]-)11)"
    rf"({_STANDARD}+(?:-?{_WIDTH})?(?: ?[/,+&] ?{_STANDARD}+{_WIDTH}?)*)"
    r"(?:(?![a-z\d]|\.\d)|(?=v?ht\d|he\d))"
)


class WordMeaning(NamedTuple):
    """One entry of the vocabulary."""

    kind: str
    system: System | None = None
    usual: Choice = ()
    may: Choice = ()
    is_general: bool = False
    marker: str = ""
    links: tuple[str, ...] = ()


class Word(NamedTuple):
    text: str
    meaning: WordMeaning
    # Which text it is in: 0 is the name itself, and higher ones stand ever farther from it.
    scope: int
    # Words with no "and" between them are one part, and describe one thing.
    part: int
    position: int

    @property
    def kind(self) -> str:
        return self.meaning.kind

    @property
    def system(self) -> System:
        assert self.meaning.system, "only radios and some markers are asked for theirs"
        return self.meaning.system

    def is_beside(self, other: "Word") -> bool:
        return (self.scope, self.part) == (other.scope, other.part)


def _entries(section: str, present: frozenset[str]) -> list[Any]:
    """The entries that apply. One may need a family of radios to be `present`, or need it to be absent."""
    return [
        entry
        for entry in data()["words"][section]
        if ("needs" not in entry or entry["needs"] in present) and entry.get("unless") not in present
    ]


@cache
def _vocabulary(present: frozenset[str]) -> tuple[re.Pattern[str], list[WordMeaning]]:
    """One pattern with a group for each meaning."""
    words, entries = data()["words"], []
    for entry in _entries("radios", present):
        own = system(entry["system"])
        usual, may = unlicensed(entry.get("usual", ())) or own.usual, unlicensed(entry.get("may", ()))
        entries.append((entry["is"], WordMeaning(RADIO, own, usual, may, is_general="general" in entry)))
    for entry in _entries("markers", present):
        implied = system(entry["system"]) if "system" in entry else None
        entries.append((entry["is"], WordMeaning(MARKER, implied, marker=entry["marker"])))
    entries += [(entry["is"], WordMeaning(LINK, links=tuple(entry["links"]))) for entry in words["links"]]
    entries.append((words["nicknames"], WordMeaning(NICKNAME)))
    entries += [(f"(?x:{pattern})", WordMeaning(NEUTRAL)) for pattern in words["neutral"].values()]
    entries += [(pattern, WordMeaning(kind)) for kind, pattern in _SIGNS.items()]
    either = "|".join(f"({pattern})" for pattern, _ in entries)
    return re.compile(f"(?:{either}){_END}"), [meaning for _, meaning in entries]


def _plain(text: str, present: frozenset[str]) -> str:
    text = re.sub("[‐-―−]", "-", " ".join(text.lower().replace("_", " ").split()))
    text = re.sub(r"(?<![\d,])(\d),(?=\d\d? ?g)", r"\1.", text)
    for entry in _entries("spellings", present):
        text = re.sub(entry["is"], entry["means"], text)
    return _STANDARDS.sub(lambda run: "".join(f"802.11{s} " for s in re.findall(_STANDARD, run[1])), text)


def _split(text: str, present: frozenset[str]) -> Iterator[tuple[str, WordMeaning]]:
    pattern, meanings = _vocabulary(present)
    text, at, is_marked = _plain(text, present), 0, False
    while at < len(text):
        if text[at] == " ":
            at += 1
            continue
        if is_marked and (found := _MARKED.match(text, at)):
            meaning = WordMeaning(NUMBER)
        elif (found := pattern.match(text, at)) and found.lastindex:
            meaning = meanings[found.lastindex - 1]
        else:
            found, meaning = _OTHER_WORD.match(text, at), WordMeaning(UNKNOWN)
        assert found, "any character is some word"
        yield found[0], meaning
        at, is_marked = found.end(), meaning.kind == MARKER


@lru_cache(maxsize=4096)
def families(text: str) -> frozenset[str]:
    """The kinds of radio that the text speaks of, among those whose bands we know."""
    return frozenset(family for _, family in _radios(text)) - {OTHER}


@lru_cache(maxsize=4096)
def technologies(text: str) -> frozenset[str]:
    """The same, with each other kind of radio by its own word: "lora", "nfc"."""
    return frozenset(word if family == OTHER else family for word, family in _radios(text))


def _radios(text: str) -> Iterator[tuple[str, str]]:
    for word, meaning in _split(text, frozenset()):
        # "n20" and "DC 5" are too short to be sure of, with nothing else to go by.
        if meaning.system and (meaning.kind == RADIO or meaning.marker == "u-nii"):
            yield word, meaning.system.family


def words_of(texts: tuple[str, ...]) -> list[Word]:
    present = next(filter(None, map(families, texts)), frozenset[str]())
    return [word for scope, text in enumerate(texts) for word in _words(text, scope, present)]


@lru_cache(maxsize=4096)
def _words(text: str, scope: int, present: frozenset[str]) -> tuple[Word, ...]:
    found = list(_split(text, present | families(text)))
    padded = [("", WordMeaning(BRACKET)), *found, ("", WordMeaning(BRACKET))]
    words, part = [], 0
    for position, (written, meaning) in enumerate(found):
        (last, before), (following, after) = padded[position], padded[position + 2]
        # The comma of "Zigbee, channel 5" only gives a pause, and "1700/2100 MHz" describes one band.
        is_pause = written == "," and before.kind != NUMBER and after.kind != RADIO
        is_pair = all(re.match(r"\d\d[05]0(?!\d)|[6-9][05]0(?!\d)", each) for each in (last, following))
        if meaning.kind == AND and not is_pause and not is_pair:
            part += 1
        words.append(Word(written, meaning, scope, part, position))
    return tuple(words)
