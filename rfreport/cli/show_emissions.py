"""Emission tests for a terminal."""

from collections.abc import Sequence

import click

from rfreport.cli.common import print_table, styled
from rfreport.emissions.findings import CONDUCTED, FUNDAMENTAL, RADIATED, Finding, Gap
from rfreport.emissions.standard import Tested
from rfreport.errors import listed
from rfreport.limits.verdict import PASS
from rfreport.notation import exact
from rfreport.report.parts.emission_results import figures, outcome_cell


def _is_passing_reading(finding: Finding) -> bool:
    return bool(finding.reading) and finding.outcome == PASS


def show(tested: Sequence[Tested], *, in_full: bool) -> None:
    for own in tested:
        standard = own.standard
        click.echo(f"{click.style(f'{standard.title} [{standard.name}]', bold=True)}: {styled(own.verdict)}")
        readings = [each for each in own.findings if each.reading and each.margin_db is not None]
        worst = [
            min(
                (each for each in readings if each.test == test),
                key=lambda each: each.room or 0,
                default=None,
            )
            for test in (CONDUCTED, FUNDAMENTAL, RADIATED)
        ]
        rows = [
            (
                each.check,
                each.name,
                exact(each.frequency_mhz) if each.frequency_mhz else "",
                *figures(each),
                each.unit,
                outcome_cell(each).text.lower(),
            )
            for each in own.findings
            if in_full or each in worst or not _is_passing_reading(each)
        ]
        if rows:
            print_table(
                ("Check", "Set", "MHz", "Value", "Limit", "Margin", "Unit", "Outcome"),
                rows,
                right=[2, 3, 4, 5],
            )
        for each in own.findings:
            if each.reason and not any(each.reason in gap.what for gap in own.gaps):
                click.echo(f"  Note, {exact(each.frequency_mhz or 0)} MHz: {each.reason}.")
        if modes := own.case.emissions.modes:
            click.echo(f"  The tests cover only {listed(modes)}.")
        for gap in own.gaps:
            click.echo(f"  {_line(gap)}")
        click.echo()


def _line(gap: Gap) -> str:
    if gap.reason is None:
        return f"Not tested: {gap.what}"
    if gap.test in (CONDUCTED, RADIATED):
        return f"No readings of {gap.what}. The lab states: {gap.reason}"
    return f"Not assessed: {gap.what}. {gap.reason}"
