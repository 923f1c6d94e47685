"""Whether another value for a cell would pass something that ours does not."""

import math
from functools import cache

import yaml

from rfreport.limits.data_file import power_law
from rfreport.limits.limit_table import Cell, Constants, Piecewise, Table
from rfreport.notation import exact
from rfreport.regulators.registry import DATA_FOLDERS

LOOSER, MAY_BE_LOOSER = "looser", "may be looser"
# For each direction in the data file, what is said of a higher value and of a lower one.
EFFECTS = {
    "higher": (LOOSER, ""),
    "lower": ("", LOOSER),
    "mostly higher": (LOOSER, MAY_BE_LOOSER),
    "mostly lower": (MAY_BE_LOOSER, LOOSER),
    "either": (MAY_BE_LOOSER, MAY_BE_LOOSER),
}


@cache
def directions() -> dict[str, dict[str, str]]:
    """By table, and then by the name of a constant, a column of bands, or a grid's row."""
    texts = ((folder / "looser.yaml").read_text("utf-8") for folder in DATA_FOLDERS)
    return {name: entry for text in texts for name, entry in yaml.load(text, yaml.BaseLoader).items()}


def how_looser(table: Table, ours: Cell, text: str) -> str:
    """In words, for `text` in place of one of the table's cells. Empty if it is never looser."""
    row, column = next((n, cells.index(ours)) for n, (_, cells) in enumerate(table.rows) if ours in cells)
    if_higher, if_lower = EFFECTS[directions()[table.id][_name_of(table, row, column)]]
    coefficient, exponent = power_law(text)
    if coefficient is None or ours.coefficient is None:
        return MAY_BE_LOOSER
    if (coefficient, exponent) == (ours.coefficient, ours.exponent):
        return ""
    if exponent == ours.exponent:
        return if_higher if coefficient > ours.coefficient else if_lower
    # If a column holds only plain numbers, its rule may take a power law's coefficient and ignore its f.
    takes_laws = any(cells[column].exponent for _, cells in table.rows)
    have_one_sign = coefficient * ours.coefficient > 0
    if not (isinstance(table, Piecewise) and takes_laws and have_one_sign):
        return MAY_BE_LOOSER
    # Two power laws cross once. The steeper one is the higher above that frequency, and the lower below it.
    log_crossing = math.log(ours.coefficient / coefficient) / (exponent - ours.exponent)
    below, above = (if_lower, if_higher) if exponent > ours.exponent else (if_higher, if_lower)
    return _across_row(table, row, log_crossing, below=below, above=above)


def _name_of(table: Table, row: int, column: int) -> str:
    if isinstance(table, Constants):
        return list(table.by_name)[row]
    return table.columns[column] if isinstance(table, Piecewise) else table.rows[row][0]


def _across_row(table: Piecewise, row: int, log_crossing: float, *, below: str, above: str) -> str:
    """The crossing is a logarithm, since nearly parallel laws cross beyond the range of a float."""
    log_low, log_high = (math.log(mhz / table.unit_mhz) for mhz in table.edges_mhz[row])
    if round(log_crossing - log_low, 9) <= 0:
        return above
    if round(log_crossing - log_high, 9) >= 0 or below == above:
        return below
    at = f"{exact(math.exp(log_crossing) * table.unit_mhz, 4)} MHz"
    return ", ".join(f"{how} {side} {at}" for how, side in ((below, "below"), (above, "above")) if how)
