"""What this stage hands on, and what it needs to be told by later ones."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.declaration.identifiers import Identifier
from rfreport.declaration.models.document import Condition, Paperwork
from rfreport.declaration.models.emissions import Emissions
from rfreport.declaration.models.lab import Confirmation
from rfreport.declaration.models.transmitter import Evaluated, Measured, Mode, Module
from rfreport.doubts import Doubt
from rfreport.errors import Notice, Place, Problem
from rfreport.files import safe_name
from rfreport.inputs.tree import Scalar
from rfreport.values.quantities import Amount


class Written(NamedTuple):
    """One value of a transmitter, as some layer wrote it."""

    # None where it is for the whole transmitter.
    mode: str | None
    key: str
    text: str
    place: Place
    # The modes that hold it in the end.
    taken_by: tuple[str, ...]
    # If no mode holds the value because a layer replaced it, this is the place of the replacement.
    replaced_at: Place | None


@dataclass(frozen=True)
class Radio:
    """A transmitter whose modes are complete: each holds all that it inherits."""

    name: str
    modes: dict[str, Mode]
    module: Module | None
    notes: tuple[str, ...]
    # Where each mode was written.
    places: dict[str, Place]
    # The transmitter's results that no mode inherits.
    left_over: tuple[Evaluated, ...]
    written: tuple[Written, ...]
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class Declaration:
    """One device, validated. Pass it to `rfreport.assess`; only `model` and `variant` are public."""

    path: Path
    variant: str | None
    paperwork: Paperwork
    rules: tuple[str, ...]
    conditions: tuple[Condition, ...]
    radios: tuple[Radio, ...]
    groups: tuple[tuple[str, ...], ...]
    groups_assumed: bool
    # Transmitters that the declared groups leave out.
    ungrouped: tuple[str, ...]
    antenna_spacing: Amount | None
    # Image files by the text that stands for them in `paperwork` and `inputs`.
    images: dict[str, Scalar]
    # The same device as one self-contained declaration: no reuse, no tables, no paths.
    inputs: dict[str, Any]
    notices: tuple[Notice, ...]
    # The file in which the lab's confirmations belong, if there is a lab.
    lab_file: Path | None = None
    # For Word output. It is no part of an issued report, and so is not among the inputs.
    letterhead: Scalar | None = None
    # The PDF engine that the lab or the command asks for. It is no input either.
    engine: str | None = None
    emissions: Emissions | None = None
    reading_doubts: tuple[Doubt, ...] = ()
    # Results that are unchanged since the last issued revision, although the power or gain has risen.
    # Each is taken to hold only at the power and gain of that revision.
    stale_results: tuple[Problem, ...] = ()
    # The rule sets that the file itself names, where the command names others.
    rules_of_file: tuple[str, ...] = ()
    # Whether it has been narrowed to what one report holds; and the market, if that has its own history.
    is_one_report: bool = False
    market: str | None = None
    has_derived_number: bool = False

    @property
    def model(self) -> str:
        return self.paperwork.device.model

    @property
    def label(self) -> str:
        """What tells it from the other reports of its file. Empty for a lone device."""
        return ", ".join(filter(None, (self.variant, self.market)))

    @property
    def doubts(self) -> list[Doubt]:
        return [*(doubt for radio in self.radios for doubt in radio.doubts), *self.reading_doubts]

    @property
    def has_results(self) -> bool:
        return any(mode.evaluated for radio in self.radios for mode in radio.modes.values())

    @property
    def has_measurements(self) -> bool:
        """Whether the lab's equipment and uncertainty have a bearing on this report."""
        testing = self.paperwork.testing
        modes = (mode for radio in self.radios for mode in radio.modes.values())
        return bool(self.emissions or (testing and testing.equipment)) or any(
            mode.measured or (testing and mode.evaluated) for mode in modes
        )

    @property
    def place(self) -> Place:
        return Place(self.path)

    @property
    def output_stem(self) -> str:
        chosen = self.paperwork.report.file
        return safe_name(chosen.removesuffix(".pdf") if chosen else self.variant or self.path.stem)


class Objection(NamedTuple):
    """Why one key of a mode is refused. `within` names the part that holds the key, such as "measured"."""

    key: str
    message: str
    hint: str
    within: str = ""


class Strength(NamedTuple):
    """What a mode comes to on air: tune-up included, before any duty cycle. None is unknown."""

    conducted_dbm: float | None
    eirp_dbm: float | None
    # The gain of all its antennas together, of the best of them, and of the worst.
    gain_dbi: float | None
    highest_dbi: float | None
    least_dbi: float | None


class Market(NamedTuple):
    """Where one regulator's rules hold."""

    name: str
    # Its rule sets and standards for emissions.
    rules: tuple[str, ...]
    # Whether it takes a report that serves another such market too.
    shares_a_report: bool


@dataclass(frozen=True)
class Vocabulary:
    """What later stages know, handed in so that their objections come in the same run as ours."""

    rule_sets: dict[str, str]
    # By each name that may be written for one.
    markets: dict[str, Market]
    table_ids: tuple[str, ...]
    # The standards for emission tests.
    standards: tuple[str, ...]
    identifiers: tuple[Identifier, ...]
    # The checks that a report can argue.
    routes: tuple[str, ...]
    # Why a lab's own values cannot be used, if they cannot.
    check_adoption: Callable[[Confirmation], str | None]
    # Whether a mode's powers, gain and measured level contradict each other.
    check_levels: Callable[[Mode], Objection | None]
    # How far a measured level is above a mode's declared maximum. None if they cannot be compared.
    excess_db: Callable[[Mode, Measured], float | None]
    strength: Callable[[Mode], Strength]
    # What these rule sets, in these conditions, turn out to need of modes that are otherwise sound.
    check_needs: Callable[[Sequence[str], Sequence[Condition], Sequence[Radio]], Iterable[Problem]]
