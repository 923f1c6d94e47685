"""The rules as one lab uses them: with its confirmations, and any values of its own."""

from dataclasses import dataclass
from functools import lru_cache

from rfreport.assessment.engine.data_file import Tables
from rfreport.assessment.engine.limit_table import Cell
from rfreport.assessment.engine.rule_set import RuleSet
from rfreport.assessment.judging.registry import ALL_TABLES, RULE_SETS, adopted_table, holds, rule_sets_from
from rfreport.declaration.models.lab import Confirmation


@dataclass(frozen=True, eq=False)
class Rulebook:
    tables: Tables
    rule_sets: dict[str, RuleSet]
    # By table: those that hold, and those that were made for other values than today's.
    confirmed: dict[str, Confirmation]
    void: dict[str, Confirmation]

    def is_unconfirmed(self, cell: Cell) -> bool:
        return cell.recalled and cell.table_id not in self.confirmed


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
