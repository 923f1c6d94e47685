"""Compares a rule table with the regulator's, and records a confirmation in the lab file."""

import datetime
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.looser import how_looser
from rfreport.assessment.rule_data_notices import NAME_TO_FILL_IN
from rfreport.assessment.rulebook import adopted_table, holds
from rfreport.declaration.models.lab import Confirmation
from rfreport.declaration.validation import validate
from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error, InputError, quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Sequence
from rfreport.limits.limit_table import Table
from rfreport.regulators.registry import ALL_TABLES, RULE_SETS
from rfreport.workflows.confirm.pasted import agrees, find_values
from rfreport.workflows.lab_file import change_lab, lab_in


class CellDifference(NamedTuple):
    """A value of ours that the file gives otherwise."""

    ours: str
    theirs: str
    # In words, where theirs would or might pass something that ours does not. Otherwise empty.
    looser: str

    @property
    def effect(self) -> str:
        return self.looser or "stricter"


class TableComparison(NamedTuple):
    differences: list[CellDifference]
    # What keeps the two from being compared cell by cell.
    gaps: list[str]
    values: list[str]


def table_named(name: str) -> Table:
    if name not in ALL_TABLES:
        raise Error(f"{quoted(name)} is no rule table.\n  {suggest(name, ALL_TABLES)}")
    return ALL_TABLES[name]


def compare(table: Table, path: Path) -> TableComparison:
    found = find_values(table, path)
    differences, values = [], []
    gaps = [f"Not in our table: {line}" for line in found.surplus]
    for (label, cells), theirs in zip(table.rows, found.rows, strict=True):
        if None in theirs:
            gaps.append(f"Not found in the file: {table.headings[0]} {label}")
        own = [
            cell.text if text is None or agrees(cell, text) else text
            for cell, text in zip(cells, theirs, strict=True)
        ]
        differences += [
            CellDifference(cell.description, text, how_looser(table, cell, text))
            for cell, text in zip(cells, own, strict=True)
            if text != cell.text
        ]
        values.append(" | ".join(own))
    return TableComparison(differences, gaps, values)


def confirmations_in(path: Path) -> tuple[Confirmation, ...]:
    intake = Intake()
    entries = (validate(intake, Confirmation, node, "confirmed") for node in _entries(lab_in(path)[2]))
    found = tuple(each for each in entries if each and each.table in ALL_TABLES)
    if intake.problems:
        raise InputError(*intake.problems)
    return found


def _entries(lab: Mapping) -> list[Node]:
    return [node for node in tree.items_of(lab.get("confirmed")) if tree.to_plain(node)]


def record(path: Path, table: Table, by: str, *, against: str = "", values: list[str] | None = None) -> None:
    """`values` are the lab's own, to be used from now on."""
    entry: dict[str, Any] = {
        "table": table.id,
        "by": by,
        "date": str(datetime.date.today()),
        "sha256": table.digest,
    }
    if against:
        entry["against"] = against
    if values:
        try:
            entry |= {
                "sha256": adopted_table(Confirmation.model_validate(entry | {"values": values})).digest,
                "values": values,
            }
        except (ValueError, ArithmeticError) as error:
            raise Error(f"{table.id} cannot be adopted: {error}.") from error
    change_lab(path, partial(_with_entry, entry))


def _with_entry(entry: dict[str, Any], keys: tuple[str, ...], own: Mapping, whole: Mapping) -> list[Edit]:
    entries, keys = _entries(whole), (*keys, "confirmed")
    same = [
        n
        for n, node in enumerate(entries)
        if entry["table"] in (tree.text_at(node), tree.text_at(node, "table"))
    ]
    if isinstance(own.get("confirmed"), Sequence) and entries:
        edits = [Edit((*keys, n), action="remove") for n in reversed(same[1:])]
        edits.append(Edit((*keys, same[0] if same else len(entries)), entry))
    else:
        edits = [
            Edit(keys, [*(tree.to_plain(node) for n, node in enumerate(entries) if n not in same), entry])
        ]
    return edits


def still_recalled(path: Path) -> list[str]:
    """The tables that the lab has yet to confirm, those of today's editions first."""
    held = {each.table for each in confirmations_in(path) if holds(each)}
    names = [name for name, table in ALL_TABLES.items() if table.status != "seen" and name not in held]
    superseded = tuple(name for name, rules in RULE_SETS.items() if rules.superseded)
    return sorted(names, key=lambda name: name.startswith(superseded))


def name_in(written: str) -> str:
    """The name, tidied. Empty if it is the placeholder that our hint prints for the user to replace."""
    name = " ".join("".join(c if c.isprintable() else " " for c in written).split())
    return "" if name == NAME_TO_FILL_IN else name
