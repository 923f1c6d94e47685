"""What a standard says of itself, and what its tests are given."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from rfreport.declaration.models.emissions import Emissions
from rfreport.emissions.findings import TESTS, Finding, Found, Gap
from rfreport.limits.data_file import Tables
from rfreport.limits.limit_table import Cell, Constants, Piecewise
from rfreport.limits.verdict import FAIL, Verdict
from rfreport.sources.source import Exposure, Source
from rfreport.values.quantities import Band
from rfreport.working import Step

# Where a radiated reading may lie.
CARRIER, MASK, HARMONIC, RESTRICTED, ELSEWHERE = "fundamental", "mask", "harmonic", "restricted", "elsewhere"


class Limit(NamedTuple):
    """A limit of field strength, in dBµV/m at 3 m."""

    db: float
    detector: str
    cited: tuple[Cell, ...] = ()
    # What was added to bring it to 3 m from the distance that its text names.
    moved_db: float = 0
    # The limit for peaks, where that is not the usual 20 dB above an average.
    peak_db: float | None = None
    # False where another test shows the peak, so that an average may stand alone.
    needs_peak: bool = True
    # Why a level over it may comply all the same. Such a level is a gap, and no failure.
    excuse: str = ""
    steps: tuple[Step, ...] = ()


class Spot(NamedTuple):
    """The frequency of an unwanted emission, and what a section may ask about it."""

    mhz: float
    # The declared bands that may have been in use, and those of which it may be a harmonic.
    bands: Sequence[Band]
    parents: Sequence[Band]
    is_restricted: bool
    general: Limit
    # By detector, the least that the fundamental has been shown to reach.
    carrier_db: Mapping[str, float]


class Demand(NamedTuple):
    """One test of a standard."""

    clause: str
    # What it requires, for the report.
    words: str
    # The mains and the radiated readings have none: they are judged alike under every standard.
    judge: "Callable[[Case], Iterable[Found]] | None" = None


def _general_limit(case: "Case", spot: Spot) -> Sequence[Limit]:
    return [spot.general]


def _no_ranges(case: "Case") -> Iterable[Band]:
    return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Standard:
    """One regulator's demands on one kind of radio."""

    name: str
    regulator: str
    edition: str
    demands: dict[str, Demand]
    # The id of each table that it reads, by the name that its code uses. Its bands are the rows of "bands".
    tables: dict[str, str]
    # The keys under "emissions" that it reads, beside those of every standard.
    keys: tuple[str, ...] = ()
    # Where a reading is the fundamental's, for one declared band. None if it does not cover that band.
    own_band: "Callable[[Case, Band], Band | None]"
    # The limits at a frequency. Where there are several, an emission has to meet only one of them.
    fundamental: "Callable[[Case, Band, float], Sequence[Limit]]"
    unwanted: "Callable[[Case, Spot], Sequence[Limit]]" = _general_limit
    # The ranges in which a reading of the fundamental is needed, with a name for each.
    channels: "Callable[[Case], dict[Band, str]]"
    needs_fundamental: bool = True
    # The ranges near the fundamental, or above it, that each need a reading or a reason.
    ranges: "Callable[[Case], Iterable[Band]]" = _no_ranges
    # Whether restricted bands that lie in its own band are open to it.
    frees_own_band: bool = False
    # Whether peaks are limited to 20 dB above an average limit.
    caps_peaks: bool = True

    @property
    def title(self) -> str:
        return f"{self.regulator}, {self.edition}"

    @property
    def is_general(self) -> bool:
        """Whether it holds only the limits for any radio, and no band of its own."""
        return "bands" not in self.tables


@dataclass(frozen=True, eq=False)
class Case:
    standard: Standard
    emissions: Emissions
    # The modes that were tested, and each of them in each exposure condition.
    sources: Sequence[Source]
    exposures: Sequence[Exposure]
    tables: Tables
    # The regulator's standards that have bands of their own.
    sections: Sequence[Standard] = ()
    # What the device and the radio are called, and all that the declaration says of them in words.
    names: str = ""
    description: str = ""
    # Added to each antenna's gain, in a trial of whether a pass survives the doubts.
    gain_stakes_db: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def bands(self) -> list[Band]:
        return self.bands_of(None)

    @cached_property
    def band(self) -> Band:
        return Band.around(self.bands)

    @cached_property
    def own_bands(self) -> dict[Band, Band | None]:
        return {band: self.standard.own_band(self, band) for band in self.bands}

    def bands_of(self, mode: str | None) -> list[Band]:
        return list(dict.fromkeys(each.band for each in self.sources if mode in (None, each.mode)))

    def piecewise(self, name: str) -> Piecewise:
        return self.tables.piecewise(self.standard.tables[name])

    def constants(self, name: str) -> Constants:
        return self.tables.constants(self.standard.tables[name])


@dataclass(frozen=True, eq=False)
class Tested:
    """The emissions under one standard."""

    standard: Standard
    # That of a section, where the general limits are applied through it.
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
    def tests(self) -> list[str]:
        """Those of the standard's tests that bear on this radio."""
        items: list[Found] = [*self.findings, *self.gaps]
        return sorted({each.test for each in items}, key=TESTS.index)

    @property
    def cited(self) -> list[Cell]:
        items: list[Found] = [*self.findings, *self.gaps]
        return list(dict.fromkeys(cell for item in items for cell in item.cited))

    def tightest(self, *tests: str) -> Finding | None:
        own = (each for each in self.findings if each.margin_db is not None and each.test in (tests or TESTS))
        return min(own, key=lambda each: each.margin_db or 0, default=None)
