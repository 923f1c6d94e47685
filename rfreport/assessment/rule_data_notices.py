"""Warnings on the rule values that a report rests on."""

import os
import re
from collections.abc import Iterable, Iterator

from rfreport.assessment.looser import how_looser
from rfreport.assessment.rulebook import Rulebook
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Notice, some
from rfreport.limits.limit_table import Cell
from rfreport.regulators.registry import ALL_TABLES, RULE_SETS, STANDARDS

UNCONFIRMED = "unconfirmed-rule-data"
NAME_TO_FILL_IN = "YOUR NAME"


def by_table(cells: Iterable[Cell]) -> dict[str, list[Cell]]:
    grouped: dict[str, list[Cell]] = {}
    for cell in cells:
        grouped.setdefault(cell.table_id, []).append(cell)
    return grouped


def how_to_confirm(declaration: Declaration, ids: Iterable[str]) -> str:
    lab = os.path.normpath(declaration.lab_file or "lab.yaml")
    lab = f'"{lab}"' if re.search(r"[^\w./\\:-]", lab) else lab
    command = f'rfreport confirm {" ".join(ids)} --lab {lab} --by "{NAME_TO_FILL_IN}"'
    if declaration.lab_file:
        return command
    return f'rfreport new lab; add "lab: lab.yaml" to the declaration; then: {command}'


def about_rule_data(declaration: Declaration, cited: list[Cell], book: Rulebook) -> Iterator[Notice]:
    def lines(cells: dict[str, list[Cell]]) -> list[str]:
        return [
            f"{name} ({book.tables[name].clause}): {some(c.description for c in own)}"
            + (". Its confirmation is void: it was for other values." if name in book.void else "")
            for name, own in cells.items()
        ]

    if unconfirmed := by_table(filter(book.is_unconfirmed, cited)):
        hint = f"Compare them with the original, once for the lab: {how_to_confirm(declaration, unconfirmed)}"
        yield Notice(
            UNCONFIRMED, "\n  ".join(["A verdict rests on recalled values.", *lines(unconfirmed), hint])
        )
    if own := [*lines(by_table(cell for cell in cited if cell.adopted)), *_looser_lines(declaration, book)]:
        yield Notice("adopted-rule-data", "\n  ".join(["The lab's own rule values are used.", *own]))


def _looser_lines(declaration: Declaration, book: Rulebook) -> Iterator[str]:
    """Includes values that no check cites, as a domain's edge or an averaging time can decide a verdict."""
    for name, table in book.tables.items():
        if table is ALL_TABLES[name] or not _may_read(declaration, name):
            continue
        for ours, theirs in zip(ALL_TABLES[name].cells, table.cells, strict=True):
            if theirs.adopted and (how := how_looser(ALL_TABLES[name], ours, theirs.text)):
                yield f"{name}: {theirs.description}, in place of our {ours.text}: {how}."


def _may_read(declaration: Declaration, table_id: str) -> bool:
    """A table's id starts with the name of its rule set, or else with its regulator's."""
    if any(table_id in each.tables.values() for each in STANDARDS.values()):
        return declaration.emissions is not None
    readers = [name for name in RULE_SETS if "-" in name and table_id.startswith(f"{name}-")]
    readers = readers or [name for name in RULE_SETS if name.split("-")[0] == table_id.split("-")[0]]
    return not readers or any(name in declaration.rules for name in readers)
