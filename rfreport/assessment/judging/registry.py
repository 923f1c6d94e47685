"""Every rule set and table, by name. A new regulator is added here and nowhere else."""

import json

from rfreport.assessment.engine.data_file import Tables, with_values
from rfreport.assessment.engine.limit_table import Table
from rfreport.assessment.engine.rule_set import RuleSet
from rfreport.assessment.fcc import data as fcc_data
from rfreport.assessment.fcc import procedures
from rfreport.assessment.ised import edition, rss102
from rfreport.assessment.judging.needs import unmet_needs
from rfreport.assessment.methods import data as methods_data
from rfreport.declaration.models.lab import Confirmation
from rfreport.declaration.resolved import Vocabulary
from rfreport.emissions import standards
from rfreport.files import digest
from rfreport.sources.levels import check_levels, strength

ALL_TABLES = Tables(fcc_data.TABLES | methods_data.TABLES | edition.TABLES | standards.TABLES)


def rule_sets_from(tables: Tables) -> dict[str, RuleSet]:
    return {rules.name: rules for rules in (*procedures.rule_sets(tables), *rss102.rule_sets(tables))}


def adopted_table(confirmation: Confirmation) -> Table:
    """Raises `ValueError` with the reason if the lab's values cannot be used."""
    if confirmation.table in methods_data.TABLES:
        raise ValueError("it holds the constants of a method, which a lab cannot replace")
    rows = [[text.strip() for text in row.split("|")] for row in confirmation.values]
    return with_values(ALL_TABLES[confirmation.table], rows)


def _check_adoption(confirmation: Confirmation) -> str | None:
    """Our values are no fallback here: the lab has found them wrong."""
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
        return _check_adoption(confirmation) is None
    return confirmation.sha256 in (None, ALL_TABLES[confirmation.table].digest)


RULE_SETS = rule_sets_from(ALL_TABLES)
ALIASES = {"fcc": "fcc-d04", "ised": "ised-6"}
VOCABULARY = Vocabulary(
    rule_sets=ALIASES | {name: name for name in RULE_SETS},
    table_ids=tuple(ALL_TABLES),
    routes=tuple(dict.fromkeys(name for rules in RULE_SETS.values() for name in rules.routes)),
    standards=tuple(standards.STANDARDS),
    check_adoption=_check_adoption,
    check_levels=check_levels,
    strength=strength,
    check_needs=lambda names, conditions, radios: unmet_needs(
        map(RULE_SETS.__getitem__, names), conditions, radios
    ),
)


def rule_data_digest() -> str:
    """Of every value with its status and citation."""
    content = [
        (table.id, table.clause, [(cell.description, cell.recalled) for cell in table.cells])
        for table in ALL_TABLES.values()
    ]
    return digest(json.dumps(content).encode())
