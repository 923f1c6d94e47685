"""Recomputes the packaged reference cases, and writes the validation that ISO/IEC 17025 (7.11.2) asks for."""

import datetime
import platform
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from rfreport.assessment.assess import assess
from rfreport.assessment.rulebook import holds
from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.load import read_inputs
from rfreport.declaration.models.lab import Confirmation
from rfreport.errors import Notice
from rfreport.regulators.registry import ALL_TABLES, RULE_SETS, rule_data_digest
from rfreport.report.look import Look
from rfreport.report.render import Page, page_bytes
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Row, Table, group, row, table
from rfreport.report.wording import facts
from rfreport.version import __version__
from rfreport.workflows.reference_tables import TableOutcome

CASES = Path(__file__).parent / "reference_cases.yaml"


class CaseOutcome(NamedTuple):
    case: str
    source: str
    inputs: str
    quantity: str
    expected: str
    obtained: str
    agrees: bool


def run_cases() -> list[CaseOutcome]:
    return [each for case in yaml.load(CASES.read_text("utf-8"), yaml.BaseLoader) for each in _run(case)]


def _run(case: dict[str, Any]) -> Iterator[CaseOutcome]:
    transmitters = {name: case[name] for name in ("given", "partner") if name in case}
    inputs = {
        "rules": list(RULE_SETS),
        "device": {"model": "Case"},
        "exposure": case["exposure"],
        "transmitters": transmitters,
    }
    results = assess(read_inputs(inputs, CASES, VOCABULARY)).describe(in_full=False)
    rows = {"source": results["sources"][0]}
    for result in results["assessments"]:
        rows |= {
            f"{result['rules']} {each['check']}": each
            for each in reversed([*result["checks"], *result["groups"]])
        }
    given = "; ".join(map(_written, (*transmitters.values(), case["exposure"])))
    for quantity, expected in case["expect"].items():
        where, _, key = quantity.rpartition(" ")
        obtained = rows[where][key]
        unit = f" ({rows[where]['unit']})" if key in ("value", "limit") and rows[where]["unit"] else ""
        shown = f"{obtained:.6g}" if isinstance(obtained, float) else str(obtained)
        yield CaseOutcome(
            case["name"], case["source"], given, quantity + unit, expected, shown, _agrees(obtained, expected)
        )


def _written(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_written(inner)}" for key, inner in value.items())
    return " and ".join(value) if isinstance(value, list) else str(value)


def _agrees(obtained: object, expected: str) -> bool:
    try:
        number = Decimal(expected)
    except InvalidOperation:
        return obtained == expected
    half_digit = 0.5 * 10.0 ** int(number.as_tuple().exponent)
    return isinstance(obtained, int | float) and abs(obtained - float(number)) <= half_digit


def tally(outcomes: Sequence[CaseOutcome], tables: Sequence[TableOutcome]) -> tuple[int, int]:
    """How many figures differ, and how many there are, in the cases and the rule tables together."""
    differing = sum(not each.agrees for each in outcomes) + sum(len(each.differences) for each in tables)
    return differing, len(outcomes) + sum(each.figures for each in tables)


def _result(*, agrees: bool) -> Cell:
    return Cell("Agrees", "good") if agrees else Cell("Differs", "bad")


def _table_rows(tables: Sequence[TableOutcome]) -> Iterator[Row]:
    yield group("Rule tables")
    yield group(
        "Each cell, with its edges, units and status, is compared with pins.yaml, which is installed with "
        "the software and names its sources. Some figures there are from memory, or repeat the table. "
        "Agreement shows that a table is unchanged, not that it is the regulator’s."
    )._replace(style="aside")
    for each in tables:
        same = each.figures - len(each.differences)
        yield row(
            f"{each.table_id}, figures as expected",
            str(each.figures),
            str(same),
            _result(agrees=not each.differences),
        )
        for name, expected, obtained in each.differences:
            yield group(f"{name}: expected {expected}, obtained {obtained}.")._replace(style="aside")


def _confirmations(confirmations: Sequence[Confirmation]) -> Table:
    def state(each: Confirmation) -> Cell:
        if not holds(each):
            return Cell("Void: the values have changed", "bad")
        if each.values:
            return Cell("The lab’s own values are used")
        return Cell("Holds", "good") if each.sha256 else Cell("Listed, with no digest")

    rows = [
        row(
            each.table, ALL_TABLES[each.table].clause, each.by, str(each.date or ""), each.sha256, state(each)
        )
        for each in confirmations
    ]
    columns = [Column(heading, TEXT) for heading in ("Table", "Clause", "By", "Date", "Digest", "State")]
    return table(columns, rows, "Rule tables that the laboratory has compared with the regulator’s text")


def record_bytes(
    outcomes: list[CaseOutcome],
    tables: Sequence[TableOutcome],
    suffix: str,
    today: datetime.date,
    confirmations: Sequence[Confirmation] = (),
    engine: str | None = None,
) -> tuple[bytes, list[Notice]]:
    columns = (
        Column("Case, source and inputs", TEXT),
        Column("Expected"),
        Column("Obtained"),
        Column("Result", WORD),
    )
    rows, case = [], None
    for each in outcomes:
        if each.case != case:
            case = each.case
            rows += [group(case), group(f"{each.source}. Given: {each.inputs}.")._replace(style="aside")]
        rows.append(row(each.quantity, each.expected, each.obtained, _result(agrees=each.agrees)))
    rows += _table_rows(tables)
    about = facts(
        ("Software", f"rfreport {__version__}"),
        ("Rule data", f"SHA-256 {rule_data_digest()}"),
        ("Run on", f"{today}, Python {platform.python_version()}, {platform.system()} {platform.machine()}"),
    )
    differing, total = tally(outcomes, tables)
    values: dict[str, object] = {
        "about": about,
        "cases": table(columns, rows),
        "confirmations": _confirmations(confirmations) if confirmations else None,
        "total": total,
        "differing": differing,
        "version": __version__,
    }
    return page_bytes(Page("validation.html", Look(), None, values), suffix, engine, {})
