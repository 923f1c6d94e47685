from dataclasses import replace

import pytest
import yaml

from rfreport.limits.limit_table import Cell, Constants, Grid, Piecewise
from rfreport.regulators.registry import ALL_TABLES
from rfreport.workflows.reference_tables import PIN_FILES, compare_table, compare_tables
from tests.support import run

EACH_TABLE = pytest.mark.parametrize("table", ALL_TABLES.values(), ids=lambda table: table.id)
# Less than a slip in the last digit of any value.
NUDGE = 1.00001


def with_item(items, index, item):
    return (*items[:index], item, *items[index + 1 :])


def with_cell(table, row, column, cell):
    label, cells = table.rows[row]
    table = replace(table, rows=with_item(table.rows, row, (label, with_item(cells, column, cell))))
    if isinstance(table, Constants):
        return replace(table, by_name=table.by_name | {list(table.by_name)[row]: cell})
    return table


def other_cells(cell):
    if cell.text == "-":
        yield replace(cell, text="1", coefficient=1.0)
        return
    yield replace(cell, recalled=not cell.recalled)
    yield replace(cell, text="-", coefficient=None, exponent=0.0)
    if cell.coefficient is None:
        yield replace(cell, text=f"{cell.text} + 1")
        return
    yield replace(cell, coefficient=cell.coefficient * NUDGE)
    yield replace(cell, text=f"{cell.text} f^0.0001", exponent=cell.exponent + 0.0001)
    if cell.text[0] in "<≤":
        yield replace(cell, text=cell.text[1:])


def other_shapes(table):
    if isinstance(table, Piecewise):
        yield replace(table, owns_lower_edge=not table.owns_lower_edge)
        yield replace(table, unit_mhz=1000.0 if table.unit_mhz == 1 else 1.0)
        yield replace(table, rows=table.rows[1:], edges_mhz=table.edges_mhz[1:])
        yield replace(table, rows=table.rows * 2, edges_mhz=table.edges_mhz * 2)
        if len(table.rows) > 1:
            yield replace(table, rows=table.rows[::-1], edges_mhz=table.edges_mhz[::-1])
        for n, (low, high) in enumerate(table.edges_mhz):
            for edges in ((low * NUDGE or 1.0, high), (low, high * NUDGE)):
                yield replace(table, edges_mhz=with_item(table.edges_mhz, n, edges))
        for n, column in enumerate(table.columns):
            yield replace(table, columns=with_item(table.columns, n, f"other {column}"))
            yield replace(table, headings=with_item(table.headings, n + 1, "Limit (kW)"))
    elif isinstance(table, Grid):
        for axis in ("frequencies_mhz", "distances_mm"):
            values = getattr(table, axis)
            for n, value in enumerate(values):
                yield replace(table, **{axis: with_item(values, n, value * NUDGE)})
    else:
        new = Cell(table.id, "1", coefficient=1.0)
        yield replace(table, rows=(*table.rows, ("New", (new,))), by_name=table.by_name | {"new": new})
        for n, (_, cells) in enumerate(table.rows):
            yield replace(table, rows=with_item(table.rows, n, ("Limit (kW)", cells)))


@EACH_TABLE
def test_every_table_is_as_pinned(table):
    assert compare_table(table.id, table).differences == []


@EACH_TABLE
def test_a_change_to_any_cell_or_status_is_noticed_there_alone(table):
    for row, (label, cells) in enumerate(table.rows):
        for column, cell in enumerate(cells):
            for other in other_cells(cell):
                changed = with_cell(table, row, column, other)
                assert len(compare_table(table.id, changed).differences) == 1, (label, other)


@EACH_TABLE
def test_a_change_to_any_edge_axis_or_unit_is_noticed(table):
    for changed in other_shapes(table):
        assert compare_table(table.id, changed).differences, changed.keys


def test_a_table_without_pins_and_pins_without_a_table_both_differ():
    tables = dict(ALL_TABLES)
    tables["new"] = tables.pop("fcc-pth")
    assert [each.table_id for each in compare_tables(tables) if each.differences] == ["new", "fcc-pth"]


def test_every_entry_names_its_source():
    assert all(
        entry["source"] for path in PIN_FILES for entry in yaml.safe_load(path.read_text("utf-8")).values()
    )


def test_selftest_names_the_cell_and_fails(here, monkeypatch):
    table = ALL_TABLES["fcc-mpe-occupational"]
    slip = replace(table.rows[2][1][1], text="0.168", coefficient=0.168)
    monkeypatch.setitem(ALL_TABLES, table.id, with_cell(table, 2, 1, slip))
    result = run("selftest", "-o", "record.html")
    record = (here / "record.html").read_text("utf-8")
    named = "30 to 300 MHz, h: expected 0.163 seen, obtained 0.168 seen"
    assert (result.exit_code, result.stdout.count("DIFFERS")) == (1, 1)
    assert named in result.stdout
    assert named in " ".join(record.split())
    assert "Failed." in record
    _, _, agreeing, _, total, *_ = result.stdout.splitlines()[-2].split()
    assert int(agreeing) == int(total) - 1
