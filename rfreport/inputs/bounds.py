"""How large an input may be. Each bound is checked before the work that it guards."""

from pathlib import Path

from rfreport.errors import InputError, Place, Problem

FILE_BYTES = 5_000_000
UNPACKED_WORKBOOK_BYTES = 50_000_000
# The XML that is read from one workbook or Word file. A parsed element takes up to 400 bytes.
XML_ELEMENTS = 3_000_000
XML_ATTRIBUTES = 4_000_000
MODES = 20_000
NESTING = 50
EXTENDS_LEVELS = 20
# What a YAML file may hold once its aliases are written out.
EXPANDED_VALUES = 500_000
EXPANDED_CHARACTERS = 20_000_000
TABLE_COLUMNS = 200
TABLE_CELLS = 1_000_000
TABLE_ROWS = 100_000
# The text of all cells, once shared, repeated and merged cells are written out.
TABLE_CHARACTERS = 20_000_000
# The separator of a text table is looked for in this many rows.
TABLE_TITLE_ROWS = 50

TOO_MANY_MODES = (
    f"the device has more modes than the limit of {MODES:,}.",
    "Keep the worst case of each band.",
)


def check_table(path: Path, *, modes: int = 0, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    if modes > MODES or rows > TABLE_ROWS or columns > TABLE_COLUMNS or cells > TABLE_CELLS:
        message = (
            f"the table passes the limit of {MODES:,} modes or variants, {TABLE_ROWS:,} rows, "
            f"{TABLE_COLUMNS} columns or {TABLE_CELLS:,} cells."
        )
        hint = "Keep the worst case of each band, in a file of its own."
        raise InputError(Problem(Place(path), message, hint))


def check_size(path: Path, size: float, limit: int, unit: str) -> None:
    if size > limit:
        message = f"unpacked, the file passes the limit of {limit:,} {unit}."
        raise InputError(Problem(Place(path), message, "Copy the table into a file of its own."))
