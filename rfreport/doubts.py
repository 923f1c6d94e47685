"""A doubt: a figure in the input that no result took, and that would make the device worse if it applied."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from rfreport.errors import Notice, Place
from rfreport.notation import decibels

# The stake of a doubt on which no bound can be put. No pass survives it.
UNBOUNDED = math.inf
# No device survives this much, and far more would pass the range of a number.
_MOST_DB = 300


def total_stake_db(stakes_db: Iterable[float]) -> float:
    total_db = sum(stakes_db)
    return UNBOUNDED if total_db > _MOST_DB else total_db


class Open(NamedTuple):
    """A doubt about one mode or reading, before the sources that it bears on are known."""

    place: Place
    message: str
    hint: str
    stake_db: float = UNBOUNDED


@dataclass(frozen=True)
class Doubt:
    place: Place
    message: str
    # What the user can write to settle the doubt.
    hint: str
    # How many dB worse each source could be, by its transmitter and mode.
    stakes_db: dict[tuple[str, str], float]
    # The same for each reading of an emission, by its test, its set and its number there.
    reading_stakes_db: dict[tuple[str, str, int], float] = field(default_factory=dict)

    @property
    def stake_db(self) -> float:
        return max([*self.stakes_db.values(), *self.reading_stakes_db.values()])

    @property
    def stake(self) -> str:
        if self.stake_db == UNBOUNDED:
            return "No bound can be put on what is at stake."
        return f"At stake: {decibels(self.stake_db)} dB."

    @property
    def notice(self) -> Notice:
        return Notice("doubt", f"{self.place}: {self.message} {self.stake}\n  {self.hint}")

    def as_json(self) -> dict[str, object]:
        """The keys are part of the public JSON output, so scripts may rely on them."""
        stake_db = None if self.stake_db == UNBOUNDED else self.stake_db
        return {"place": str(self.place), "stake_db": stake_db, "message": self.message}
