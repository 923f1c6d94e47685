"""How large an input may be. Each bound is checked before the work that it guards."""

from pathlib import Path

from rfreport.errors import InputError, Place, Problem

FILE_BYTES = 5_000_000
UNPACKED_WORKBOOK_BYTES = 50_000_000
MODES = 20_000
NESTING = 50
EXTENDS_LEVELS = 20
# What a YAML file may hold once its aliases are written out.
EXPANDED_VALUES = 500_000
EXPANDED_CHARACTERS = 20_000_000
TABLE_COLUMNS = 200
TABLE_CELLS = 1_000_000
# Titles and notes may take this many rows of a table beside its modes.
TABLE_SPARE_ROWS = 50
VALUE_CHARACTERS = 200


def check_table(path: Path, filled_rows: int, rows: int, columns: int) -> None:
    if filled_rows > MODES + TABLE_SPARE_ROWS or columns > TABLE_COLUMNS or rows * columns > TABLE_CELLS:
        message = (
            f"the table passes the limit of {MODES:,} modes (rows), {TABLE_COLUMNS} columns "
            f"or {TABLE_CELLS:,} cells."
        )
        raise InputError(
            Problem(Place(path), message, "Keep the worst case of each band, in a file of its own.")
        )
