"""What this stage hands on, and what it needs to be told by later ones."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rfreport.declaration.models.document import Condition, Paperwork
from rfreport.declaration.models.transmitter import Mode, Module
from rfreport.declaration.tree import Scalar
from rfreport.declaration.values.quantities import Amount
from rfreport.errors import Notice, Place
from rfreport.files import safe_name


@dataclass(frozen=True)
class Radio:
    """A transmitter whose modes are complete: each holds all that it inherits."""

    name: str
    modes: dict[str, Mode]
    module: Module | None
    notes: tuple[str, ...]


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
    antenna_spacing: Amount | None
    # Image files by the text that stands for them in `paperwork` and `inputs`.
    images: dict[str, Scalar]
    # The same device as one self-contained declaration: no reuse, no tables, no paths.
    inputs: dict[str, Any]
    notices: tuple[Notice, ...]

    @property
    def model(self) -> str:
        return self.paperwork.device.model

    @property
    def has_measurements(self) -> bool:
        """Whether the lab's equipment and uncertainty have a bearing on this report."""
        testing = self.paperwork.testing
        modes = (mode for radio in self.radios for mode in radio.modes.values())
        return bool(testing and testing.equipment) or any(
            mode.measured or (testing and mode.evaluated) for mode in modes
        )

    @property
    def place(self) -> Place:
        return Place(self.path)

    @property
    def output_stem(self) -> str:
        chosen = self.paperwork.report.file
        return safe_name(chosen.removesuffix(".pdf") if chosen else self.variant or self.path.stem)


@dataclass(frozen=True)
class Vocabulary:
    """What later stages know, handed in so that their objections come in the same run as ours."""

    rule_sets: dict[str, str]
    table_ids: tuple[str, ...]
    # What is wrong with a mode's `measured` level, and the way out.
    check_evidence: Callable[[Mode], tuple[str, str] | None]
