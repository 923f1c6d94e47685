"""The library's public functions, which join the stages: load, assess and render."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rfreport.assessment.assess import Assessment, assess
from rfreport.declaration.models.lab import ENGINES
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Notice, OutputError, Place, Problem, quoted, suggest
from rfreport.workflows.options import Options, read

__all__ = ["Assessment", "Declaration", "assess", "load", "load_family", "render"]

StrPath = str | os.PathLike[str]


def load_family(
    path: StrPath, *, rules: Sequence[str] | None = None, layout: str | None = None
) -> list[Declaration]:
    """Read every device of a file: one for each variant, or just the one.

    `rules` and `layout` replace those of the file. Raises `InputError` with all the mistakes found.
    """
    names = [rules] if isinstance(rules, str) else rules or ()
    return list(read(Path(path), Options(rules=tuple(names), layout=layout)))


def load(path: StrPath, *, rules: Sequence[str] | None = None, layout: str | None = None) -> Declaration:
    """Read the declaration of one device. As `load_family`, but a file with variants is an error."""
    first, *_ = load_family(path, rules=rules, layout=layout)
    if first.variant is not None:
        raise InputError(
            Problem(Place(Path(path)), "the file is a family.", "Read it with rfreport.load_family.")
        )
    return first


def render(
    assessment: Assessment, path: StrPath, *, templates: StrPath | None = None, engine: str | None = None
) -> list[Notice]:
    """Write the report as PDF, Word (.docx) or HTML, by the suffix of `path`, whole or not at all.

    Where markets have reports of their own, each is written with its market added to the name.
    An edited Word file at `path` is first kept under another name. Returns the warnings: why the report is
    not for filing, where that file is, and what a letterhead lost. Raises `InputError` for a bad
    image or template, and `OutputError` if it cannot be printed or written.

    `engine` is "weasyprint" or "plutoprint", in place of the lab's choice.
    """
    from rfreport.workflows.rendering import write_report

    if engine is not None:
        if engine not in ENGINES:
            raise OutputError(f"{quoted(engine)} is no PDF engine.\n  {suggest(engine, ENGINES)}")
        assessment = replace(assessment, declaration=replace(assessment.declaration, engine=engine))
    return write_report(assessment, Path(path), None if templates is None else Path(templates))
