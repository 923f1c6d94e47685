"""The commands that need no declaration: schema and selftest."""

import datetime
import json
from pathlib import Path

import click

from rfreport.cli import common
from rfreport.files import write_whole
from rfreport.version import __version__


@click.command()
@click.argument("kind", type=click.Choice(["declaration", "lab", "module"]), default="declaration")
def schema(kind: str) -> None:
    """Print the JSON Schema, for completion in an editor."""
    from rfreport.workflows.schema import json_schema

    click.echo(json.dumps(json_schema(kind), indent=2))


@click.command()
@click.option("-o", "--output", type=common.PATH, help="Also write the validation record, as .pdf or .html.")
@click.option(
    "--lab",
    type=common.PATH,
    metavar="FILE",
    help="List its confirmations in the record. Default: lab.yaml, if there is one.",
)
@common.engine_option
def selftest(output: Path | None, lab: Path | None, engine: str | None) -> None:
    """Recompute the reference cases and check the rule tables. The exit status is 1 if a figure is off."""
    from rfreport.regulators.registry import ALL_TABLES
    from rfreport.report.render import HTML, PDF, format_of
    from rfreport.workflows.confirm.recording import confirmations_in
    from rfreport.workflows.reference_tables import compare_tables
    from rfreport.workflows.selftest import record_bytes, run_cases, tally

    if output and not lab and Path("lab.yaml").is_file():
        lab = Path("lab.yaml")
    confirmations = confirmations_in(lab) if lab else ()
    # The tables come first, so that a changed cell is named even if a case cannot be run with it.
    tables = compare_tables(ALL_TABLES)
    click.echo("Rule tables [each cell with its edges, units and status]")
    for table_id, figures, differences in tables:
        same = f"{figures - len(differences)} of {figures} as expected"
        click.echo(f"  {table_id}: {same}: {_state(agrees=not differences)}")
        for name, expected, obtained in differences:
            click.echo(f"    {name}: expected {expected}, obtained {obtained}")
    outcomes, case = run_cases(), None
    for each in outcomes:
        if each.case != case:
            case = each.case
            click.echo(f"{case} [{each.source}]")
        state = _state(agrees=each.agrees)
        click.echo(f"  {each.quantity}: expected {each.expected}, obtained {each.obtained}: {state}")
    differing, total = tally(outcomes, tables)
    click.echo(f"rfreport {__version__}: {total - differing} of {total} figures agree.")
    if output:
        suffix = format_of(output, (PDF, HTML))
        data, notices = record_bytes(outcomes, tables, suffix, datetime.date.today(), confirmations, engine)
        write_whole(output, data)
        common.warn(("", each) for each in notices)
        click.echo(f"Wrote {output}.")
    common.finish(not differing)


def _state(*, agrees: bool) -> str:
    return "agrees" if agrees else click.style("DIFFERS", fg="red", bold=True)


COMMANDS = (schema, selftest)
