"""The line that settles a doubt. The stricter way comes first, and the other only with its condition."""

from rfreport.tables.audit.stakes import Audited
from rfreport.tables.figures import Dimension, Figure
from rfreport.tables.recipe import IGNORE, LEVEL, NAMING, Column

# The headings under which a figure counts in full. None is offered that could lower a level.
_OF_A_MODE = {
    Dimension.POWER: "max tune-up",
    Dimension.RADIATED: "max tune-up eirp",
    Dimension.GAIN: "gain",
    Dimension.TOLERANCE: "tolerance",
}
_OF_A_READING = {Dimension.DISTANCE: "distance", Dimension.FIELD: "level"}


def for_prose(figure: Figure, row: Audited, otherwise: str) -> str:
    levels = row.entry.filled(LEVEL)
    is_unsaid = levels and not any(item.meaning.has("perchain") for item in levels)
    if figure.dimension is Dimension.COUNT and is_unsaid:
        level = max(levels, key=lambda item: item.meaning.has("tuneup", "target"))
        name = " ".join(sorted(word for word in level.meaning.words if word.isalpha())) or "power"
        each_chain = row.entry.sheet.mapping(level.column, f"{name} per chain")
        return f'If the power is for each chain: {each_chain}. If it is for all, write "{name} total" there.'
    if figure.dimension is Dimension.PER_CHAIN:
        return f'Say how many send at once, in a column "Chains" or as "2x2" in a title. {otherwise}'
    if row.taken.is_reading:
        return f'If it holds for these readings, put it in their factor or their "distance". {otherwise}'
    return f"If it holds for this device, put it in a column or in the declaration. {otherwise}"


def for_a_column(figure: Figure, row: Audited, column: Column) -> str:
    sheet, keys = row.entry.sheet, _OF_A_READING if row.taken.is_reading else _OF_A_MODE
    if column.role in (*NAMING, "antenna"):
        return for_prose(figure, row, "If not, take it out of the name.")
    if column.role is None and figure.dimension in keys:
        mapping = sheet.mapping(column, keys[figure.dimension])
        return f'If it is: {mapping}. If it is harmless, write "ignore" there.'
    return for_prose(figure, row, f"If not: {sheet.mapping(column, IGNORE)}.")
