"""What a regulator's folder gives to the rest of the program."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from rfreport.declaration.identifiers import Identifier
from rfreport.declaration.models.document import Paperwork
from rfreport.emissions.standard import Standard
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.judging.result import Result
from rfreport.limits.data_file import Tables


class Filing(NamedTuple):
    """What the forms for one rule set are filled in from. The results are those that the report argues."""

    paperwork: Paperwork
    # One for each exposure condition.
    results: Sequence[Result]
    # Of every rule set in the report.
    all_results: Sequence[Result]
    # The clause to add to a sentence, where these results rest on the lab's own rule values.
    by_adopted_values: str


class Forms(NamedTuple):
    """A cover sheet and a declaration, as text. The report lays them out."""

    cover_sheet_title: str
    identity: dict[str, str]
    # The table of assessments: its headings over words, those over figures, and its rows for each result.
    word_columns: tuple[str, ...]
    figure_columns: tuple[str, ...]
    rows: list[list[tuple[str | None, ...]]]
    note: str
    declaration_title: str
    # Empty where the device does not pass, since nobody could sign it.
    declaration: str


@dataclass(frozen=True, kw_only=True)
class ReportStyle:
    """What a report for this regulator alone holds, beyond what every report does."""

    # Where the lab names none.
    paper: str | None = None
    # By their titles, beside the decision rule.
    statements: dict[str, str] = field(default_factory=dict)
    # For the applicant to sign.
    applicant_statement: str = ""
    # In place of the usual English words of the statement for the manual.
    manual_words: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, kw_only=True)
class Regulator:
    name: str
    # It holds limits.yaml, looser.yaml and pins.yaml, and so may the folders in it.
    folder: Path
    # Builds its rule sets, from our tables or from a lab's own.
    rule_sets: Callable[[Tables], Sequence[RuleSet]]
    # Short names for rule sets, such as its own name for the edition in force.
    aliases: dict[str, str]
    standards: Sequence[Standard] = ()
    # The identifier that a filing needs, if any; and the labels of further keys under "device".
    identifier: Identifier | None = None
    device_names: dict[str, str] = field(default_factory=dict)
    # Those of them that its forms ask of every device.
    usual_names: tuple[str, ...] = ()
    # The languages that a user manual must be in; and the regulator's name in each language of any manual.
    languages: tuple[str, ...] = ("en",)
    called: dict[str, str]
    # Where a text is published, by the words with which its clauses start.
    published: dict[str, str]
    forms: Callable[[Filing], Forms] | None = None
    # Whether it takes a report that serves another such regulator too.
    shares_a_report: bool = False
    # For its market, beside the names of its rule sets.
    other_names: tuple[str, ...] = ()
    style: ReportStyle = field(default_factory=ReportStyle)

    @property
    def market(self) -> str:
        return self.folder.name
