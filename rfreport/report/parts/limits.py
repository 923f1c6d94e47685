"""The rule data that a chapter uses, printed from the very cells that it was calculated with."""

from collections.abc import Collection, Iterable

from rfreport.assessment import rule_data, tables
from rfreport.report.formulas import formula_html
from rfreport.report.tables import ABSENT, TEXT, WORD, Cell, Column, Row, Table, table
from rfreport.report.wording import RECALLED


def limit_tables(
    cited: Iterable[tables.Cell], confirmed: Collection[str], *, only_rows_in_use: bool
) -> list[Table]:
    """Tables of limits by frequency. Single constants stand in the working instead."""
    used = dict.fromkeys(cited)
    sources = [rule_data.all_tables()[name] for name in dict.fromkeys(cell.table_id for cell in used)]
    return [
        _printed(data, used, data.id in confirmed, only_rows_in_use)
        for data in sources
        if not isinstance(data, tables.Constants)
    ]


def recalled_constants(cited: Iterable[tables.Cell], confirmed: Collection[str]) -> list[str]:
    data = rule_data.all_tables()
    return [
        f"{RECALLED} Not compared with the text of {data[cell.table_id].clause}: {cell.description}."
        for cell in dict.fromkeys(cited)
        if cell.recalled
        and cell.table_id not in confirmed
        and isinstance(data[cell.table_id], tables.Constants)
    ]


def _printed(
    data: tables.Table, used: Collection[tables.Cell], confirmed: bool, only_rows_in_use: bool
) -> Table:
    rows, doubtful = [], False
    for label, cells in data.rows:
        in_use = any(cell in used for cell in cells)
        if in_use or not only_rows_in_use:
            doubtful |= not confirmed and any(cell.recalled and cell.text != "-" for cell in cells)
            first = Cell(f"► {label}" if in_use and not only_rows_in_use else label)
            shown = [_cell(cell, cell in used, confirmed) for cell in cells]
            rows.append(Row([first, *shown], "used" if in_use and not only_rows_in_use else ""))
    first_kind = WORD if isinstance(data, tables.Grid) else TEXT
    columns = [Column(data.headings[0], first_kind), *map(Column, data.headings[1:])]
    notes = [
        data.note,
        "Only the rows in use are shown; values in use are bold."
        if only_rows_in_use
        else "► Row in use; values in use are bold.",
        f"{RECALLED} Not compared with the regulator's text." if doubtful else "",
    ]
    return table(columns, rows, f"{data.title}: {data.clause}", [" ".join(filter(None, notes))])


def _cell(cell: tables.Cell, in_use: bool, confirmed: bool) -> Cell:
    if cell.text == "-":
        return Cell(ABSENT)
    mark = f"\xa0{RECALLED}" if cell.recalled and not confirmed else ""
    return Cell(formula_html(cell.formula + mark), "strong" if in_use else "")
