"""The commands for rule tables: rules and confirm."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rfreport.cli import common
from rfreport.errors import Error, quoted, suggest

if TYPE_CHECKING:
    from rfreport.limits.limit_table import Table


def _show(table: "Table", status: str) -> None:
    from rfreport.regulators.registry import where_published

    lines = (
        f"{click.style(table.id, bold=True)}: "
        f"{click.style(status, fg='green' if status == 'seen' else 'yellow')}",
        f"{table.title}. {table.clause} ({table.edition}).",
        f"Published: {where_published(table)}",
        table.source and f"Our source: {table.source}.",
        table.note,
    )
    click.echo("\n  ".join(filter(None, lines)))
    rows = [
        (label, *(f"{c.text}?" if c.recalled and c.text != "-" else c.text for c in cells))
        for label, cells in table.rows
    ]
    common.print_table(table.headings, rows)
    click.echo()


@click.command()
@click.argument("ids", nargs=-1, metavar="[ID]...")
def rules(ids: tuple[str, ...]) -> None:
    """Print the rule tables with their ids and status.

    With IDs, only the tables whose id starts with one of them.
    """
    from rfreport.regulators.registry import ALL_TABLES

    for wanted in ids:
        if not any(name.startswith(wanted) for name in ALL_TABLES):
            raise Error(f"No rule table's id starts with {quoted(wanted)}.\n  {suggest(wanted, ALL_TABLES)}")
    for table in (table for name, table in ALL_TABLES.items() if name.startswith(ids or "")):
        _show(table, table.status)
    click.echo(
        "seen: compared with the source named, which may be second-hand.\n"
        "recalled (?): from memory; nobody has compared it with the regulator's text.\n"
        'Once you have, record it with "rfreport confirm".'
    )


@click.command()
@click.argument("ids", nargs=-1, metavar="[ID... | DECLARATION]")
@click.option(
    "--lab", type=common.PATH, metavar="FILE", help="The lab file. Default: that of the declaration."
)
@click.option("--by", metavar="NAME", help="Who compared the tables.")
@click.option(
    "--against", type=common.PATH, metavar="FILE", help="The regulator's table, pasted or as a spreadsheet."
)
@click.option("--adopt", is_flag=True, help="Where that table differs, use its values from now on.")
def confirm(
    *, ids: tuple[str, ...], lab: Path | None, by: str | None, against: Path | None, adopt: bool
) -> None:
    """Record that the lab has compared rule tables with the regulator's text.

    With a declaration, it asks about each table that its report rests on; with nothing, about each table
    that holds a recalled value. The exit status is 1 if one is left unconfirmed.
    """
    from rfreport.workflows.confirm import recording

    is_declaration = len(ids) == 1 and Path(ids[0]).suffix.lower() in (".yaml", ".yml")
    if is_declaration:
        assessments = common.assess_file(Path(ids[0]), common.options_from())
        lab = lab or assessments[0].declaration.lab_file
    if lab is None:
        raise Error('Say where to record it: --lab FILE.\n  "rfreport new lab" writes a lab file.')
    is_one_table = len(ids) == 1 and not is_declaration
    if (against and not is_one_table) or (adopt and not against):
        raise Error("--against takes one table's id, and --adopt needs --against.")
    if is_declaration:
        names = list(dict.fromkeys(name for each in assessments for name in each.unconfirmed))
    else:
        names = list(ids) or recording.still_recalled(lab)
    tables = list(map(recording.table_named, names))
    name = _name(by) if names else ""
    if against:
        common.finish(_compared(tables[0], against, lab, name, adopt=adopt))
    adopted = {each.table for each in recording.confirmations_in(lab) if each.values} & set(names)
    if adopted:
        raise Error(f"The lab has its own values for {min(adopted)}.\n  Compare again with --against.")
    # A script cannot answer a question, so naming the ids counts as its confirmation.
    asks = is_declaration or not ids or sys.stdin.isatty()
    left = [table.id for table in tables if not _confirmed(table, lab, name, asks=asks)]
    if left:
        click.echo(f"Not confirmed: {', '.join(left)}.")
    elif is_declaration or not ids:
        click.echo("Nothing is left to confirm.")
    common.finish(not left)


def _name(by: str | None) -> str:
    from rfreport.workflows.confirm.recording import name_in

    if not name_in(by or "") and sys.stdin.isatty():
        by = click.prompt("Your name")
    if name := name_in(by or ""):
        return name
    raise Error("Say who compared the tables.\n  Give your own name after --by.")


def _confirmed(table: "Table", lab: Path, by: str, *, asks: bool) -> bool:
    from rfreport.workflows.confirm.recording import record

    _show(table, table.status)
    if asks:
        click.echo("Is every value as in the regulator's text? [y/N]: ", nl=False)
        if sys.stdin.readline().strip().lower() not in ("y", "yes"):
            click.echo("Not recorded. If a value differs, use --against and --adopt.\n")
            return False
    record(lab, table, by)
    click.echo(f"{table.id}: confirmed by {by}, in {lab}.\n")
    return True


def _compared(table: "Table", against: Path, lab: Path, by: str, *, adopt: bool) -> bool:
    from rfreport.workflows.confirm.recording import compare, record

    differences, gaps, values = compare(table, against)
    if differences:
        rows = [(each.ours, each.theirs, each.effect) for each in differences]
        common.print_table(("Ours", f"In {against.name}", "The file's value"), rows)
    if looser := sum(1 for each in differences if each.looser):
        warning = f"In {looser} of these cells, the file's value could pass a device that ours does not."
        click.secho(warning, fg="yellow", bold=True)
    if gaps:
        hint = f'Each row needs its label and all its values, as "rfreport rules {table.id}" prints them.'
        click.echo(
            "\n  ".join([f"{table.id}: not every cell can be compared. Nothing was recorded.", *gaps, hint])
        )
    elif differences and not adopt:
        click.echo(
            f"{table.id}: the table differs. Nothing was recorded.\n  If the file is right, add --adopt."
        )
    else:
        record(lab, table, by, against=against.name, values=values if differences else None)
        found = (
            "the file's values are used from now on"
            if differences
            else f"all {len(list(table.cells))} cells agree"
        )
        click.echo(f"{table.id}: {found}. Confirmed by {by}, in {lab}.")
    return not gaps and (adopt or not differences)


COMMANDS = (rules, confirm)
