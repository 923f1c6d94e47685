"""Names for the rows of a power table."""

import re
from collections import Counter

from rfreport.declaration.tables.power_columns import PowerColumns
from rfreport.declaration.values import quantities
from rfreport.declaration.values.numbers import BadValueError


def row_names(table: PowerColumns) -> dict[int, str]:
    """Each row by its mode, with more added only where that name repeats."""
    rows = table.sheet.data_rows
    labels: dict[str, dict[int, str]] = {}
    for role in ("mode", "band"):
        above = ""
        # In a CSV, a merged cell is its first row followed by blanks.
        labels[role] = {row: (above := table.text(row, role) or above) for row in rows}
    channels = {row: table.text(row, "channel") for row in rows}
    labels["channel"] = {
        row: re.sub(r"^([0-9]+)([.,]0+)?$", r"ch \1", text) for row, text in channels.items()
    }
    labels["frequency"] = {row: _frequency_label(table, row) for row in rows}
    labels["row"] = {row: f"row {row + 1}" for row in rows}
    names = {row: labels["mode"][row] or labels["band"][row] for row in rows}
    for role in ("channel", "frequency", "band", "row"):
        count = Counter(names.values())
        kinds = Counter(name for name, _ in set(zip(names.values(), labels[role].values(), strict=True)))
        for row, name in names.items():
            if not name or (count[name] > 1 and kinds[name] > 1):
                names[row] = f"{name} {labels[role][row]}".strip()
    if len(set(names.values())) < len(rows):
        return {row: f"{name} row {row + 1}" for row, name in names.items()}
    return names


def _frequency_label(table: PowerColumns, row: int) -> str:
    cell = table.value(row, "frequency") if "frequency" in table.roles else None
    try:
        return str(quantities.read_band(cell.text)) if cell else ""
    except BadValueError:
        return table.text(row, "frequency")
