"""The rule data that a chapter uses, printed from the very cells that it was calculated with."""

from collections.abc import Collection, Iterable

from rfreport.assessment.rule_data_notices import by_table
from rfreport.assessment.rulebook import Rulebook
from rfreport.errors import some
from rfreport.limits import limit_table
from rfreport.report.formulas import formula_html
from rfreport.report.tabulate import ABSENT, WORD, Cell, Column, Row, Table, table
from rfreport.report.wording import RECALLED

_IN_USE = "◀"
_ADOPTED = "*"


def limit_tables(cited: Iterable[limit_table.Cell], book: Rulebook, *, whole: bool) -> dict[str, Table]:
    """Tables of limits by frequency, by their ids. Single constants stand in the working instead."""
    return {
        name: _printed(book.tables[name], used, book, whole=whole)
        for name, used in by_table(dict.fromkeys(cited)).items()
        if _is_tabular(book.tables[name])
    }


def data_notes(cited: Iterable[limit_table.Cell], book: Rulebook, *, tables_shown: bool) -> list[str]:
    """Names the unconfirmed values, and the lab's own, that no printed table marks."""
    notes = []
    for name, cells in by_table(dict.fromkeys(cited)).items():
        data = book.tables[name]
        if tables_shown and _is_tabular(data):
            continue
        if unconfirmed := some(cell.description for cell in cells if book.is_unconfirmed(cell)):
            notes.append(f"{RECALLED} Not compared with the text of {data.clause}: {unconfirmed}.")
        if own := some(cell.description for cell in cells if cell.adopted):
            notes.append(f"{_adopted_from(data, book)}: {own}.")
    return notes


def _adopted_from(data: limit_table.Table, book: Rulebook) -> str:
    return f"The laboratory’s own value, taken from {data.clause} on {book.confirmed[data.id].date}"


def _is_tabular(data: limit_table.Table) -> bool:
    return not isinstance(data, limit_table.Constants)


def _printed(
    data: limit_table.Table, used: Collection[limit_table.Cell], book: Rulebook, *, whole: bool
) -> Table:
    rows = []
    for label, cells in data.rows:
        in_use = any(cell in used for cell in cells)
        if whole:
            shown = [_cell(cell, book, "strong" if cell in used else "") for cell in cells]
            heading = Cell(f"{label} {_IN_USE}" if in_use else label)
            rows.append(Row([heading, *shown], "used" if in_use else ""))
        elif in_use:
            shown = [_cell(cell, book, "") if cell in used else Cell(ABSENT) for cell in cells]
            rows.append(Row([Cell(label), *shown]))
    columns = [Column(data.headings[0], WORD), *map(Column, data.headings[1:])]
    printed = list(data.cells if whole else used)
    notes = (
        data.note,
        f"{_IN_USE} Row in use, with the values used in bold."
        if whole
        else "Only the values in use are shown.",
        f"{RECALLED} Not compared with the regulator's text."
        if any(map(book.is_unconfirmed, printed))
        else "",
        f"{_ADOPTED} {_adopted_from(data, book)}." if any(cell.adopted for cell in printed) else "",
    )
    return table(columns, rows, f"{data.title}: {data.clause}", [" ".join(filter(None, notes))], snug=True)


def _cell(cell: limit_table.Cell, book: Rulebook, style: str) -> Cell:
    if cell.text == "-":
        return Cell(ABSENT)
    mark = f"\xa0{RECALLED}" if book.is_unconfirmed(cell) else f"\xa0{_ADOPTED}" if cell.adopted else ""
    return Cell(formula_html(cell.formula.replace("-", "−") + mark), style)
