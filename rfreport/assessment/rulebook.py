"""The rules as one lab uses them: with its confirmations, and any values of its own."""

from dataclasses import dataclass
from functools import lru_cache

from rfreport.declaration.models.lab import Confirmation
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.methods import data as methods_data
from rfreport.limits.data_file import Tables, with_values
from rfreport.limits.limit_table import Cell, Table
from rfreport.regulators.registry import ALL_TABLES, RULE_SETS, rule_sets_from


@dataclass(frozen=True, eq=False)
class Rulebook:
    tables: Tables
    rule_sets: dict[str, RuleSet]
    # By table: those that hold, and those that were made for other values than today's.
    confirmed: dict[str, Confirmation]
    void: dict[str, Confirmation]

    def is_unconfirmed(self, cell: Cell) -> bool:
        return cell.recalled and cell.table_id not in self.confirmed


def adopted_table(confirmation: Confirmation) -> Table:
    """Raises `ValueError` with the reason if the lab's values cannot be used."""
    if confirmation.table in methods_data.TABLES:
        raise ValueError("it holds the constants of a method, which a lab cannot replace")
    rows = [[text.strip() for text in row.split("|")] for row in confirmation.values]
    return with_values(ALL_TABLES[confirmation.table], rows)


def adoption_fault(confirmation: Confirmation) -> str | None:
    """Why the lab's own values cannot be used. Ours must not stand in, since the lab found them wrong."""
    if not confirmation.values or confirmation.table not in ALL_TABLES:
        return None
    try:
        is_as_compared = adopted_table(confirmation).digest == confirmation.sha256
    except (ValueError, ArithmeticError) as error:
        return str(error)
    return (
        None if is_as_compared else "the lab's values, or the table's rows, are not those that were compared"
    )


def holds(confirmation: Confirmation) -> bool:
    """Whether it was made for the values that would be used. A bare id holds for any."""
    if confirmation.values:
        return adoption_fault(confirmation) is None
    return confirmation.sha256 in (None, ALL_TABLES[confirmation.table].digest)


@lru_cache(maxsize=8)
def rulebook_of(confirmations: tuple[Confirmation, ...]) -> Rulebook:
    # A bare id beside the lab's own values must not undo them.
    latest = {each.table: each for each in sorted(confirmations, key=lambda each: bool(each.values))}
    adopted = {name: adopted_table(each) for name, each in latest.items() if each.values}
    tables = Tables(ALL_TABLES | adopted)
    holding = {name: each for name, each in latest.items() if holds(each)}
    return Rulebook(
        tables=tables,
        rule_sets=rule_sets_from(tables) if adopted else RULE_SETS,
        confirmed=holding,
        void={name: each for name, each in latest.items() if name not in holding},
    )
