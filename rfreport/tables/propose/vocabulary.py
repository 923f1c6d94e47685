"""The words of headings, as a data file lists them."""

import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from rfreport.packaged import read_data
from rfreport.tables.recipe import HARMLESS, UNRELATED, Meaning
from rfreport.tables.texts import is_decibels_or_watts, is_in
from rfreport.values import units


class Vocabulary:
    def __init__(self, file_name: str) -> None:
        self._path = Path(__file__).with_name(file_name)

    @cached_property
    def data(self) -> Any:
        return read_data(self._path)

    @cached_property
    def _phrases(self) -> dict[str, list[tuple[re.Pattern[str], str]]]:
        return {
            language: [(re.compile(pattern), words) for pattern, words in phrases.items()]
            for language, phrases in self.data["phrases"].items()
        }

    def in_plain_words(self, text: str, languages: tuple[str, ...] = ("en",)) -> str:
        text = text.lower().replace("_", " ")
        for language in languages:
            for pattern, words in self._phrases[language]:
                if pattern.search(text):
                    text = " ".join(pattern.sub(f" {words} ", text).split())
        return text

    def translations(self, heading: str) -> Iterator[str]:
        """The heading in plain words: taken as English, and then as each other language."""
        for language in self.data["phrases"]:
            yield self.in_plain_words(heading, tuple(dict.fromkeys((language, "en"))))

    def words_in(self, text: str) -> list[str]:
        fillers = self.data["fillers"].split()
        return [word for word in re.findall(r"[^\W\d_]+|\d+", text) if word not in fillers]

    def listed(self, words: list[str], unit: str) -> Meaning | None:
        """A heading that is listed whole as saying nothing of the level."""
        phrase = " ".join(words)
        could_matter = is_decibels_or_watts(unit) or is_in(unit, units.LENGTH)
        for role in (UNRELATED,) if could_matter else (UNRELATED, HARMLESS):
            for why, phrases in self.data[role].items():
                if phrase in phrases:
                    return Meaning(role, unit, frozenset(words), why=why)
        return None

    def role_of(self, words: frozenset[str]) -> str | None:
        """The first role that finds a word of each group that it needs, and knows all the other words."""
        for role, rule in self.data["roles"].items():
            groups = [set(group.split()) for group in (*rule["needs"], *rule.get("also", ()))]
            known = set(rule.get("may", "").split()).union(*groups)
            if all(words & group for group in groups) and words <= known:
                return str(role)
        return None
