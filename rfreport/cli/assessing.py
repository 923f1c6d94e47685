"""The commands that assess and render: check, render and batch."""

import os
import sys
from pathlib import Path

import click

from rfreport.cli import common
from rfreport.errors import OutputError


@click.command()
@common.file_argument
@common.json_option
@click.option("--all", "in_full", is_flag=True, help="Show every mode and check, with its working or reason.")
@common.rules_option
@common.variant_option
def check(file: Path, as_json: bool, in_full: bool, rules: str | None, variant: str | None) -> None:
    """Print the verdicts and margins of a device or a family."""
    assessments = common.assess_file(file, common.options_from(rules, variant=variant))
    is_family = variant is None and assessments[0].declaration.variant is not None
    if as_json:
        results = [each.to_dict() for each in assessments]
        common.print_json(results if is_family else results[0])
    else:
        from rfreport.cli import show_check

        if is_family and not in_full:
            show_check.family(assessments)
        else:
            for each in assessments:
                show_check.device(each, in_full=in_full)
    common.warn_about(assessments)
    common.finish(all(each.verdict.passes for each in assessments))


@click.command()
@common.file_argument
@click.option(
    "-o", "--output", type=common.PATH, help="A .pdf, .docx or .html file, or a folder. Default: beside FILE."
)
@click.option(
    "--format",
    "kind",
    type=click.Choice(["pdf", "docx", "html"]),
    default="pdf",
    help="Where -o names no file.",
)
@common.layout_option
@common.rules_option
@common.templates_option
@common.variant_option
@common.engine_option
def render(
    file: Path,
    output: Path | None,
    kind: str,
    layout: str | None,
    rules: str | None,
    templates: Path | None,
    variant: str | None,
    engine: str | None,
) -> None:
    """Write the report as PDF, Word or HTML.

    A family gives one report for each variant, and a device for several markets one for each market.
    """
    from rfreport.assessment.filings import assessed_reports
    from rfreport.report.render import format_of
    from rfreport.workflows.rendering import check_distinct_outputs, make_report, paths_beside, write_output

    is_file = output is not None and bool(output.suffix) and not output.is_dir()
    devices = common.assess_file(file, common.options_from(rules, layout, templates, variant, engine))
    assessments = [report for each in devices for report in assessed_reports(each)]
    check_distinct_outputs(each.declaration for each in assessments)
    if output and is_file:
        if len(devices) > 1:
            raise OutputError(
                f"{file} is a family of {len(devices)}.\n  Give -o a folder, or choose a --variant."
            )
        paths = paths_beside(output, assessments)
    else:
        paths = [(output or file.parent) / f"{each.declaration.output_stem}.{kind}" for each in assessments]
    reports = [
        make_report(each, format_of(path), templates) for each, path in zip(assessments, paths, strict=True)
    ]
    common.warn_about(devices)
    with common.warnings_at_the_end() as notices:
        for each, path, made in zip(assessments, paths, reports, strict=True):
            own = [*made.notices, *write_output(path, made.data)]
            notices += [(each.declaration.label, notice) for notice in own]
            click.echo(f"{path}: {common.concluded(each)}{common.MARKS[made.status]}")
    common.finish(all(each.verdict.passes for each in devices))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _progress(done: int, total: int, name: str) -> None:
    if sys.stderr.isatty():
        click.echo(f"\r\033[K[{done}/{total}] {name}" if done < total else "\r\033[K", nl=False, err=True)
    else:
        click.echo(f"[{done}/{total}] {name}", err=True)


@click.command()
@click.argument("paths", nargs=-1, required=True, type=common.PATH, metavar="PATH...")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write to.",
)
@click.option(
    "--jobs", type=click.IntRange(1), default=_cores, metavar="N", help="Workers. Default: one for each core."
)
@click.option("--format", "formats", default="pdf", metavar="pdf,docx", help="What to write. Default: pdf.")
@click.option("--force", is_flag=True, help="Render every report, changed or not.")
@click.option(
    "--timeout",
    type=click.IntRange(1),
    default=600,
    metavar="SECONDS",
    show_default=True,
    help="For each report.",
)
@common.layout_option
@common.rules_option
@common.templates_option
@common.engine_option
def batch(
    paths: tuple[Path, ...],
    output: Path,
    jobs: int,
    formats: str,
    force: bool,
    timeout: int,
    layout: str | None,
    rules: str | None,
    templates: Path | None,
    engine: str | None,
) -> None:
    """Render files, folders and families, with a summary.

    Only reports whose inputs have changed are rendered again.
    """
    from rfreport.cli import show_batch
    from rfreport.workflows.batch.run import run_batch

    suffixes = tuple(dict.fromkeys(f".{each.strip().lower()}" for each in formats.split(",")))
    if not set(suffixes) <= {".pdf", ".docx"}:
        raise click.BadParameter("write pdf, docx or pdf,docx.", param_hint="--format")
    options = common.options_from(rules, layout, templates, engine=engine)
    outcome = run_batch(
        paths,
        output,
        options,
        suffixes=suffixes,
        jobs=jobs,
        timeout_s=timeout,
        force=force,
        progress=_progress,
    )
    show_batch.show(outcome, output)
    if outcome.failures or outcome.unwritten:
        sys.exit(common.BAD_INPUT)
    common.finish(outcome.all_pass)


COMMANDS = (check, render, batch)
