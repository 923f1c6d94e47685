"""Options, exit statuses and output that the commands share."""

import contextlib
import json
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import click

from rfreport.errors import Notice

if TYPE_CHECKING:
    from rfreport.assessment.assess import Assessment
    from rfreport.workflows.options import Options

PASSES, DOES_NOT_PASS, BAD_INPUT = 0, 1, 2
MARKS = {"ready": "", "draft": " (DRAFT)", "issued": " (as issued)", "uncontrolled": " (UNCONTROLLED COPY)"}
PATH = click.Path(path_type=Path, readable=False)


class _RulesOption(click.Option):
    """Its help lists the rule sets. They are loaded only when that help is shown."""

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        from rfreport.regulators.registry import ALIASES, RULE_SETS

        self.help = f"Rule sets in place of the file's: {', '.join((*ALIASES, *RULE_SETS))}."
        return super().get_help_record(ctx)


file_argument = click.argument("file", type=PATH)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, for scripts.")
rules_option = click.option("--rules", metavar="A,B", cls=_RulesOption)
layout_option = click.option(
    "--layout",
    type=click.Choice(["full", "brief", "appendix", "test-report"]),
    help="In place of the file's.",
)
templates_option = click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="A folder of templates that override the built-in ones.",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(["weasyprint", "plutoprint"]),
    help="What sets a PDF. Default: the lab's choice, or else WeasyPrint where it loads.",
)
variant_option = click.option("--variant", metavar="NAME", help="Only this member of a family.")


def options_from(
    rules: str | None = None,
    layout: str | None = None,
    templates: Path | None = None,
    variant: str | None = None,
    engine: str | None = None,
) -> "Options":
    from rfreport.workflows.options import Options

    return Options(
        tuple(rules.split(",")) if rules is not None else (), layout, templates, variant, engine=engine
    )


def assess_file(file: Path, options: "Options") -> list["Assessment"]:
    from rfreport.assessment.assess import assess
    from rfreport.workflows.options import read

    return [assess(each) for each in read(file, options)]


def warn(notices: Iterable[tuple[str, Notice]]) -> None:
    """Each warning once, with the names of the devices that it concerns. A lone device has no name."""
    concerned: dict[Notice, list[str]] = {}
    for name, notice in notices:
        concerned.setdefault(notice, []).append(name)
    for notice, names in concerned.items():
        more = f" and {len(names) - 3} more" if len(names) > 3 else ""
        whom = f" ({', '.join(names[:3])}{more})" if any(names) else ""
        click.echo(f"{click.style('warning', fg='yellow')} [{notice.code}]{whom}: {notice.message}", err=True)


@contextlib.contextmanager
def warnings_at_the_end() -> Iterator[list[tuple[str, Notice]]]:
    """So that a family says each once. They are printed even if a later device fails."""
    notices: list[tuple[str, Notice]] = []
    try:
        yield notices
    finally:
        warn(notices)


def warn_about(assessments: Iterable["Assessment"]) -> None:
    warn((each.declaration.variant or "", notice) for each in assessments for notice in each.warnings)


def finish(passes: bool) -> NoReturn:
    sys.exit(PASSES if passes else DOES_NOT_PASS)


def print_json(value: Any) -> None:
    click.echo(json.dumps(value, indent=2 if sys.stdout.isatty() else None, allow_nan=False))


def styled(verdict: str) -> str:
    return click.style(verdict, fg="green" if verdict in ("exempt", "compliant") else "red", bold=True)


def concluded(assessment: "Assessment") -> str:
    """The verdict, followed by the report's own conclusion if the chosen route leads to a different one."""
    verdict, argued = assessment.verdict, assessment.argued_verdict
    return styled(verdict) + (f", argued as {argued}" if argued is not verdict else "")


def _width(text: str) -> int:
    text = click.unstyle(text)
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> None:
    """`right` holds the columns of numbers."""
    lines, to_right = [headings, *rows], set(right)
    widths = [max(map(_width, column)) for column in zip(*lines, strict=True)]
    text = []
    for line in lines:
        gaps = [" " * (width - _width(cell)) for cell, width in zip(line, widths, strict=True)]
        cells = [gaps[n] + cell if n in to_right else cell + gaps[n] for n, cell in enumerate(line)]
        text.append(f"  {'  '.join(cells)}".rstrip())
    click.echo("\n".join([click.style(text[0], dim=True), *text[1:]]))
