"""A comparison for a terminal: verdicts first, then the inputs, then the results that moved."""

from typing import Any

import click

from rfreport.cli.common import print_table, styled
from rfreport.history.difference import Difference
from rfreport.notation import against, margin
from rfreport.workflows.diff import Compared


def show(compared: list[Compared]) -> None:
    pairs = [(each, each.difference) for each in compared]
    # Devices with a changed verdict come first, and unchanged devices last.
    for each, difference in sorted(pairs, key=lambda pair: (not pair[1].verdicts, not pair[1])):
        name = click.style(each.model, bold=True) + (f" ({each.market})" if each.market else "")
        if not each.before:
            click.echo(f"{name}: new, not in {each.against}.")
        elif not each.after:
            click.echo(f"{name}: in {each.against}, but no longer declared.")
        elif not difference:
            click.echo(f"{name}: no change from {each.against}.")
        else:
            click.echo(f"{name}: changed from {each.against}.\n")
            _details(difference, each.after.results["verdict"])


def _details(difference: Difference, verdict: str) -> None:
    if difference.verdicts:
        click.echo("Verdicts changed")
        rows = [
            (str(subject), styled(before or "-"), styled(after or "-"))
            for subject, before, after in difference.verdicts
        ]
        print_table(("Of", "Before", "After"), rows)
    else:
        click.echo(f"No verdict changed: still {styled(verdict)}.")
    if difference.inputs:
        click.echo("\nInputs changed")
        inputs = [
            (each.what, *(" ".join((text or "-").split()) for text in (each.before, each.after)))
            for each in difference.inputs
        ]
        print_table(("What", "Before", "After"), inputs)
    if difference.results:
        click.echo("\nResults moved")
        results = [
            (
                subject.scope,
                subject.item,
                subject.check or "",
                *(_pair(before, after, part) for part in range(4)),
            )
            for subject, before, after in difference.results
        ]
        print_table(("Rules", "Source", "Check", "Value", "Limit", "Margin (dB)", "Outcome"), results)
    click.echo()


def _figures(row: dict[str, Any] | None) -> tuple[str, ...]:
    if row is None or row["value"] is None:
        return "-", "-", "-", row["outcome"] if row else "-"
    value, limit = against(row["value"], row["limit"])
    return value, f"{limit} {row['unit']}".strip(), margin(row["ratio"] or 0), row["outcome"]


def _pair(before: dict[str, Any] | None, after: dict[str, Any] | None, part: int) -> str:
    return " -> ".join(dict.fromkeys((_figures(before)[part], _figures(after)[part])))
