"""How the headings of one page are read: by a vocabulary, and by what the user has said."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from rfreport.tables.page import column_letters
from rfreport.tables.recipe import HARMLESS, IGNORE, LEVEL, REMARK, UNRELATED, Meaning
from rfreport.tables.texts import is_figure, is_in, split_unit, tidy
from rfreport.values import units

# Headings are looked for in this many rows.
HEAD_ROWS = 300


def _bare(heading: str) -> str:
    """A unit in a row of its own has no brackets, and the user may write it with or without."""
    return re.sub(r"[()\[\] ]", "", tidy(heading).casefold())


@dataclass(frozen=True)
class Words:
    meaning_of: Callable[[str], Meaning | None]
    is_qualifier: Callable[[str], bool]
    # Whether channels or modes may stand across the columns, and headings down the side.
    has_labels_across: bool
    # The user's "columns": by heading, and by the letter of a column.
    by_heading: dict[str, str] = field(default_factory=dict)
    by_letter: dict[str, str] = field(default_factory=dict)

    def with_columns(self, columns: dict[str, str], rows: list[list[str]]) -> "Words":
        """A key such as "D" is a column's letter, unless the page has a heading of that name."""
        letters = {key: ours for key, ours in columns.items() if re.fullmatch("[A-Z]{1,2}", key)}
        for texts in rows[:HEAD_ROWS] if letters else ():
            # Among figures, "H" or "N" is a polarisation or a line.
            for text in () if any(map(is_figure, texts)) else texts:
                letters.pop(split_unit(text)[0].upper(), None)
        headings = {key: ours for key, ours in columns.items() if key not in letters}
        return replace(self, by_heading=headings, by_letter=letters)

    def mapped(self, parts: list[str], index: int | None = None) -> tuple[str, str] | None:
        """The user's key for a column with these rows of heading, and the heading that they gave it."""
        whole = " ".join(parts)
        keys = [letter for letter in self.by_letter if index is not None and letter == column_letters(index)]
        for text in (whole, *reversed(parts)) if self.by_heading else ():
            forms = (_bare(text), _bare(split_unit(text)[0]))
            keys += [key for key in self.by_heading if _bare(key) in forms]
        if not keys:
            return None
        ours = self.by_letter.get(keys[0]) or self.by_heading[keys[0]]
        unit = "" if split_unit(ours)[1] or ours.lower() == IGNORE else split_unit(whole)[1]
        return keys[0], f"{ours} ({unit})" if unit else ours

    def known(self, text: str) -> Meaning | None:
        # A mode called "b" is not the heading "B".
        is_small_letter = len(text) == 1 and text not in self.by_heading
        if self.by_heading and not is_small_letter and (user := self.mapped([text])):
            return self.meaning_of(user[1])
        return None if is_figure(text) else self.meaning_of(text)

    def roles_in(self, texts: list[str]) -> set[str]:
        """The roles that a row would give its columns, of those that make it a table's header."""
        roles = set()
        for index, text in enumerate(texts):
            by_letter = self.by_letter.get(column_letters(index)) if self.by_letter else None
            meaning = text and (self.meaning_of(by_letter) if by_letter else self.known(text))
            if meaning:
                roles.add(meaning.role)
            elif not is_figure(text) and is_in(split_unit(text)[1], units.POWER, units.FIELD_LEVEL):
                roles.add(LEVEL)
        return roles - {HARMLESS, UNRELATED, REMARK}

    def score(self, rows: list[list[str]]) -> int:
        """The most roles that any of the first rows, or their first column, holds."""
        head = rows[:HEAD_ROWS]
        firsts = [next((text for text in row if text), "") for row in head if sum(map(bool, row)) > 1]
        lines = (*head, firsts) if self.has_labels_across and not self.by_letter else head
        return max((len(self.roles_in(texts)) for texts in lines), default=0)
