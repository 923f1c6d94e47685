"""The rule tables that a lab confirms."""

from rfreport.assessment.rulebook import holds
from rfreport.declaration.models.lab import Lab
from rfreport.declaration.validation import validate
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping
from rfreport.limits.limit_table import Table
from rfreport.regulators.registry import ALL_TABLES, REGULATORS, where_published
from rfreport.workbench.editing.trees import Json, Trees


def shown(table: Table) -> Json:
    return {
        "id": table.id,
        "title": f"{table.title}: {table.clause}",
        "published": where_published(table),
        "columns": [
            {"heading": each, "kind": "num" if n else "text"} for n, each in enumerate(table.headings)
        ],
        "rows": [
            [{"text": text, "style": ""} for text in (label, *(cell.text for cell in cells))]
            for label, cells in table.rows
        ],
        "notes": [table.note],
    }


def _regulator(table: Table) -> str:
    by_id = (each for each in REGULATORS.values() if table.id.startswith(f"{each.market}-"))
    by_clause = (each for each in REGULATORS.values() if table.clause.startswith(tuple(each.published)))
    return next(each.name for each in (*by_id, *by_clause))


def of_lab(trees: Trees) -> list[Json]:
    """Each table that holds a recalled value, with who has confirmed it."""
    written = trees.whole.get("lab")
    lab = validate(Intake(), Lab, written.only("confirmed"), "") if isinstance(written, Mapping) else None
    held = {
        each.table: ", ".join(filter(None, (each.by, str(each.date or "")))) or "Confirmed"
        for each in (lab.confirmed if lab else ())
        if each.table in ALL_TABLES and holds(each)
    }
    return [
        {
            "id": name,
            "title": table.title,
            "clause": table.clause,
            "of": _regulator(table),
            "confirmed": held.get(name, ""),
        }
        for name, table in ALL_TABLES.items()
        if table.status != "seen"
    ]
