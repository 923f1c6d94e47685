"""What a test is given, and what it returns."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.arithmetic import SLACK, from_db
from rfreport.declaration.models.emissions import Emissions, Reading
from rfreport.limits.data_file import Tables
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS, Verdict
from rfreport.values.quantities import Band
from rfreport.working import Step

# In the order of a report.
TESTS = ("conducted", "fundamental", "radiated", "bandwidth", "antenna")


class Standard(NamedTuple):
    """One regulator's demands on emissions."""

    name: str
    regulator: str
    edition: str
    # The clause of each of its tests, and the id of each table that they read.
    clauses: dict[str, str]
    tables: dict[str, str]
    # Judges the fundamental, if the standard has limits for it.
    section: "Callable[[Case], Iterator[Finding | Gap]] | None" = None
    # Whether peaks are limited to 20 dB above an average limit.
    caps_peaks: bool = True
    needs_occupied_bandwidth: bool = False

    @property
    def title(self) -> str:
        return f"{self.regulator}, {self.edition}"


class Case(NamedTuple):
    standard: Standard
    emissions: Emissions
    # Those of the transmitter's modes.
    bands: Sequence[Band]
    tables: Tables

    @property
    def band(self) -> Band:
        return Band(min(each.low_mhz for each in self.bands), max(each.high_mhz for each in self.bands))


@dataclass(frozen=True, kw_only=True, eq=False)
class Finding:
    test: str
    check: str
    # The set's name, for a reading.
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
    # How far the level was moved, to the distance at which it is compared.
    moved_db: float = 0
    cited: tuple[Cell, ...] = ()
    steps: Sequence[Step] = ()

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
    # The declared reason why it need not be shown.
    reason: str | None = None
    cited: tuple[Cell, ...] = ()


@dataclass(frozen=True, eq=False)
class Tested:
    """The emissions under one standard."""

    case: Case
    findings: tuple[Finding, ...]
    gaps: tuple[Gap, ...]

    def verdict_on(self, *tests: str) -> Verdict:
        if any(each.outcome == FAIL for each in self.findings if each.test in tests):
            return Verdict.EXCEEDS
        is_open = any(gap.reason is None for gap in self.gaps if gap.test in tests)
        return Verdict.EVALUATION_REQUIRED if is_open else Verdict.COMPLIANT

    @property
    def verdict(self) -> Verdict:
        return self.verdict_on(*TESTS)

    @property
    def cited(self) -> list[Cell]:
        items: list[Finding | Gap] = [*self.findings, *self.gaps]
        return list(dict.fromkeys(cell for item in items for cell in item.cited))

    def tightest(self, *tests: str) -> Finding | None:
        own = (each for each in self.findings if each.margin_db is not None and each.test in (tests or TESTS))
        return min(own, key=lambda each: each.margin_db or 0, default=None)
