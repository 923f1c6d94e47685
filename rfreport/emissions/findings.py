"""What a test returns: figures against their limits, and what has not been shown."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.arithmetic import SLACK, from_db
from rfreport.declaration.models.emissions import Reading
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS
from rfreport.working import Step

# In the order of a report.
CONDUCTED, FUNDAMENTAL, POWER, HOPPING, RADIATED, BANDWIDTH, TIMING, STABILITY, ANTENNA, USE = TESTS = (
    *("conducted", "fundamental", "power", "hopping", "radiated"),
    *("bandwidth", "timing", "stability", "antenna", "use"),
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Finding:
    test: str
    check: str
    # What the report calls it, unless it is a reading.
    title: str = ""
    # The name of a reading's set, or of a channel's mode.
    name: str = ""
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    is_least: bool = False
    # The outcome of a check that has no value and limit to compare.
    is_met: bool | None = None
    frequency_mhz: float | None = None
    # Why the finding shows neither a pass nor a failure. None if it shows one.
    reason: str | None = None
    note: str = ""
    reading: Reading | None = None
    # The detector that the value is for, and the one that the limit is for.
    detector: str | None = None
    limit_detector: str | None = None
    # Where a radiated reading lies: at the fundamental, in a restricted band, and so on.
    place: str | None = None
    # How far the level was moved, to the distance at which it is compared.
    moved_db: float = 0
    cited: tuple[Cell, ...] = ()
    steps: Sequence[Step] = ()

    @property
    def is_as_read(self) -> bool:
        """False of an average that was worked out from a peak."""
        return self.reading is not None and self.reading.detector == self.detector

    @property
    def room(self) -> float | None:
        """Limit less value, in their unit."""
        if self.value is None or self.limit is None:
            return None
        return self.value - self.limit if self.is_least else self.limit - self.value

    @property
    def outcome(self) -> str:
        if self.reason:
            return NOT_APPLICABLE
        is_met = self.is_met if self.room is None else self.room >= -SLACK
        return PASS if is_met else FAIL

    @property
    def margin_db(self) -> float | None:
        return self.room if self.unit.startswith("dB") and not self.reason else None

    @property
    def ratio(self) -> float | None:
        return None if self.margin_db is None else from_db(-self.margin_db)


class Gap(NamedTuple):
    """Something that has not been shown."""

    test: str
    what: str
    # The lab's statement of why it need not be shown.
    reason: str | None = None
    cited: tuple[Cell, ...] = ()


Found = Finding | Gap
