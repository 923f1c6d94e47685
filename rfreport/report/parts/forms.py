"""The forms that a regulator wants with a filing."""

from collections.abc import Iterator
from dataclasses import dataclass

from rfreport.assessment.assess import Assessment
from rfreport.regulators.registry import REGULATORS
from rfreport.regulators.regulator import Filing
from rfreport.report import wording
from rfreport.report.parts.qualifications import by_adopted_values
from rfreport.report.tabulate import TEXT, Column, Table, row, table
from rfreport.report.wording import LabelledValue


@dataclass(frozen=True)
class FormPages:
    # The name of the rule set.
    name: str
    regulator: str
    edition: str
    cover_sheet_title: str
    identity: list[LabelledValue]
    evaluations: Table | None
    declaration_title: str
    declaration: str


def form_pages(assessment: Assessment) -> Iterator[FormPages]:
    for rules, results in assessment.by_rule_set.items():
        fill_in = REGULATORS[rules.regulator].forms
        if fill_in is None:
            continue
        paperwork, adopted = assessment.declaration.paperwork, by_adopted_values(assessment, results)
        forms = fill_in(Filing(paperwork, results, assessment.argued, adopted))
        columns = [Column(heading, TEXT) for heading in forms.word_columns]
        columns += [Column(heading) for heading in forms.figure_columns]
        own_rows = ([row(*cells) for cells in each] for each in forms.rows)
        rows = wording.under_conditions(zip(results, own_rows, strict=True), len(results) > 1)
        yield FormPages(
            name=rules.name,
            regulator=rules.regulator,
            edition=rules.edition,
            cover_sheet_title=forms.cover_sheet_title,
            identity=[LabelledValue(label, value) for label, value in forms.identity.items()],
            evaluations=table(columns, rows, notes=[forms.note]) if rows else None,
            declaration_title=forms.declaration_title,
            declaration=forms.declaration,
        )
