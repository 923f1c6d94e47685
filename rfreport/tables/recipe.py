"""How a page is to be read, as plain data: where its tables are, and what each column holds."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rfreport.inputs.tree import Scalar
from rfreport.tables.page import Cell, column_letters
from rfreport.tables.texts import is_in, is_placeholder
from rfreport.values import units

IGNORE, LEVEL, REMARK = "ignore", "level", "remark"
# A column that cannot hold a level; and one whose decibels or watts are known to be about something else.
HARMLESS, UNRELATED = "harmless", "unrelated"
NAMING = ("radio", "technology", "mode", "band", "channel")
# Names under a heading that we do not know.
LABEL = "label"
# The roles whose cells are words, and not figures.
PROSE = (*NAMING, LABEL, REMARK, HARMLESS, "antenna", "modulation", "duty_basis", "reference", "verdict")
# A chain or a factor that is the sum of the others.
TOTAL = "total"
# This many rows are enough to tell what a column holds.
SAMPLE_ROWS = 200
_NOTE = re.compile(
    r"[*#†]|\(?\d{1,2}[.)] ?[^\W\d]{2}|\(\d\)|(note|remark|comment|hinweis|anmerkung|remarque)s?\b"
    r"|[备備]?[注註]",
    re.IGNORECASE,
)


class Meaning(NamedTuple):
    role: str
    unit: str = ""
    # The heading in the plain words of its vocabulary.
    words: frozenset[str] = frozenset()
    chain: str = ""
    # As written in the heading: "±2 dB", "10 m".
    tolerance: str = ""
    distance: str = ""
    # Why it is harmless, if it is.
    why: str = ""

    @property
    def quantity(self) -> str:
        """Which power a level is; empty where the heading does not say."""
        if "field" in self.words or is_in(self.unit, units.FIELD_LEVEL):
            return "field_strength"
        return next((key for key in ("eirp", "erp", "conducted") if key in self.words), "")

    def has(self, *words: str) -> bool:
        return not self.words.isdisjoint(words)

    def with_words(self, *words: str) -> "Meaning":
        return self._replace(words=self.words.union(words))


@dataclass(frozen=True, eq=False)
class Column:
    # Its heading's cells, top first. There are none where it has no heading.
    cells: tuple[Cell, ...]
    # In a table that stands on its side, this is a row.
    index: int
    # None where we cannot place it.
    meaning: Meaning | None
    # The channel, rate or mode that it is for, where those stand across the columns.
    across: Cell | None = None
    # The labels across that it is for, if it has none of its own and does not serve them all.
    serves: tuple[str, ...] = ()
    # The heading or letter by which the user said what it holds.
    mapped_from: str = ""

    @property
    def written(self) -> str:
        return " ".join(dict.fromkeys(" ".join(cell.text.split()) for cell in self.cells))

    @property
    def name(self) -> str:
        return self.written or column_letters(self.index)

    @property
    def role(self) -> str | None:
        return self.meaning and self.meaning.role

    def has(self, *words: str) -> bool:
        return self.meaning is not None and self.meaning.has(*words)


class Line(NamedTuple):
    """A row of text outside the tables' own cells."""

    cells: tuple[Cell, ...]

    @property
    def text(self) -> str:
        return " ".join(dict.fromkeys(" ".join(cell.text.split()) for cell in self.cells))

    @property
    def is_note(self) -> bool:
        return bool(_NOTE.match(self.text))


class Row(NamedTuple):
    # One for each column of its table.
    cells: list[Cell]
    # The line among the rows that it stands under.
    section: Line | None = None


class Stated(NamedTuple):
    """What titles and notes say of rows that do not say it themselves."""

    tolerance: Scalar | None = None
    gains: tuple[Scalar, ...] = ()
    # "Less than 6 dBi", which serves only where no gain is given at all.
    gain_bounds: tuple[Scalar, ...] = ()
    frequency: Scalar | None = None
    chains: int = 0
    is_per_chain: bool = False
    is_averaged: bool = False
    # "eirp" or "erp", if they speak of that power alone.
    radiated: str = ""
    band_title: str = ""
    detector: str = ""
    polarisation: str = ""


@dataclass(eq=False)
class Block:
    """One table of a page, in one plain form: headed columns, and rows."""

    columns: list[Column]
    titles: list[Line]
    # Its first heading, or its first cell if it has no headings.
    corner: Cell
    rows: list[Row] = field(default_factory=list)
    footers: list[Line] = field(default_factory=list)
    is_sideways: bool = False
    # By section.
    stated: dict[Line | None, Stated] = field(default_factory=dict)

    def under(self, column: Column) -> list[Cell]:
        at = self.columns.index(column)
        return [row.cells[at] for row in self.rows if at < len(row.cells)]

    def sample(self, column: Column) -> list[str]:
        """The texts in a column's first rows, without blanks and dashes."""
        return [cell.text for cell in self.under(column)[:SAMPLE_ROWS] if not is_placeholder(cell.text)]

    def with_role(self, *roles: str | None) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def heading_of(self, column: Column) -> Cell:
        """The cell at which to speak of a column."""
        return column.cells[-1] if column.cells else self.corner._replace(column=column.index, text="")


@dataclass
class Recipe:
    blocks: list[Block] = field(default_factory=list)
    # Tables that hold no level, such as a list of antennas. They are only audited.
    others: list[Block] = field(default_factory=list)
    # Every title, section and note.
    lines: list[Line] = field(default_factory=list)
    # What the user has said under "columns", here or in the lab file.
    mapping: dict[str, str] = field(default_factory=dict)

    @property
    def headings(self) -> tuple[str, ...]:
        """Those of its first table, by which a lab's own recipe is found."""
        columns = self.blocks[0].columns if self.blocks else []
        return tuple(column.written for column in columns if column.cells)

    def set_aside_all_without(self, *roles: str) -> None:
        if kept := dict.fromkeys(block for block in self.blocks if block.with_role(*roles) and block.rows):
            self.others, self.blocks = [block for block in self.blocks if block not in kept], list(kept)
