"""What a project's files come to at one moment."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rfreport.assessment.assess import Assessment, assess
from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.load import Member, read_members
from rfreport.declaration.paperwork import read_paperwork
from rfreport.errors import InputError, Place, Problem
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.limits.verdict import Verdict, worst
from rfreport.workbench.editing import trees
from rfreport.workbench.editing.trees import Trees
from rfreport.workflows.options import heeding_issued


@dataclass(frozen=True)
class Reading:
    # None if the file is no YAML that can be edited.
    trees: Trees | None
    # A mistake that stops the whole family from being read is one nameless member.
    members: list[Member]
    files: set[Path]

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        return InputError(*(problem for each in self.members for problem in each.problems)).problems

    @cached_property
    def assessments(self) -> dict[str | None, Assessment]:
        """By variant. One with a mistake has none."""
        declarations = (heeding_issued(each).declaration for each in self.members)
        return {each.variant: assess(each) for each in declarations if each}

    @property
    def verdict(self) -> Verdict | None:
        """Of the whole family. With a mistake in any variant there is none."""
        return None if self.problems else worst(each.verdict for each in self.assessments.values())

    def shown(self, variant: str | None) -> Assessment | None:
        """The one asked for, or else the worst."""
        ranked: Iterable[Assessment] = self.assessments.values()
        chosen = self.assessments.get(variant) if variant else None
        return chosen or max(ranked, key=lambda each: each.verdict.rank, default=None)


def of_project(path: Path, unsaved: dict[Path, bytes]) -> Reading:
    files: set[Path] = set()
    found = None
    try:
        found = trees.of_declaration(path, unsaved)
        members = read_members(path, VOCABULARY, watched=files, unsaved=unsaved)
    except InputError as error:
        members = [Member(None, None, error.problems)]
    return Reading(found, members, {path, *files})


def of_lab(path: Path, unsaved: dict[Path, bytes]) -> Reading:
    intake, found = Intake(), None
    with intake.loading():
        found = trees.of_lab(path, unsaved)
        any_device = tree.from_plain({"model": "any"}, Place(path))
        read_paperwork(found.whole.updated({"device": any_device}), VOCABULARY, intake)
        if isinstance(letterhead := tree.find(found.whole, "lab", "letterhead"), tree.Scalar):
            intake.files.add(letterhead.path)
    written = (each.place.file for each in tree.scalars_in(found and found.whole))
    return Reading(found, [Member(None, None, tuple(intake.problems))], {path, *intake.files, *written})
