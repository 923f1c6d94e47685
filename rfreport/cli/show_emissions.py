"""Emission tests for a terminal."""

from collections.abc import Sequence

import click

from rfreport.cli.common import print_table, styled
from rfreport.emissions.findings import Finding, Tested
from rfreport.limits.verdict import PASS
from rfreport.notation import exact
from rfreport.report.parts.emission_results import figures, outcome_cell


def _is_passing_reading(finding: Finding) -> bool:
    return bool(finding.reading) and finding.outcome == PASS


def show(tested: Sequence[Tested], *, in_full: bool) -> None:
    for own in tested:
        standard = own.case.standard
        click.echo(f"{click.style(f'{standard.title} [{standard.name}]', bold=True)}: {styled(own.verdict)}")
        worst = [own.tightest(test) for test in ("conducted", "radiated")]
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
        for gap in own.gaps:
            click.echo(
                f"  No readings of {gap.what}: {gap.reason}" if gap.reason else f"  Not tested: {gap.what}"
            )
        click.echo()
