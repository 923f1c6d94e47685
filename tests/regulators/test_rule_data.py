from itertools import pairwise

import pytest

from rfreport.limits.limit_table import Piecewise
from rfreport.regulators.registry import ALL_TABLES, STANDARDS
from tests.support import judge

BLE = "frequency: 2402-2480 MHz, conducted: 2 mW, gain: 0 dBi"
PIECEWISE = [table for table in ALL_TABLES.values() if isinstance(table, Piecewise)]
# The bands of a section, and those closed to it, lie apart.
APART = {
    table_id
    for each in STANDARDS.values()
    for name, table_id in each.tables.items()
    if name in ("bands", "hopping", "restricted", "television")
}


@pytest.mark.parametrize("table", ALL_TABLES.values(), ids=lambda table: table.id)
def test_every_table_is_cited(table):
    assert table.clause
    assert table.edition
    assert table.source or table.status == "recalled"


@pytest.mark.parametrize("table", PIECEWISE, ids=lambda table: table.id)
def test_bands_join_and_every_limit_can_be_evaluated(table):
    gaps = [above[0] - below[1] for below, above in pairwise(table.edges_mhz)]
    assert all(gap >= 0 if table.id in APART else gap == 0 for gap in gaps)
    for _, cells in table.rows:
        limits = [cell for cell, column in zip(cells, table.columns, strict=True) if column != "minutes"]
        assert all(cell.coefficient or cell.text in ("-", "general", "barred") for cell in limits)


@pytest.mark.parametrize(
    ("name", "seen"), [("ised-6-table-11", 10), ("ised-5-table-1", 2), ("ised-6-eirp-thresholds", 0)]
)
def test_how_many_cells_have_been_seen(name, seen):
    assert sum(not cell.recalled for cell in ALL_TABLES[name].cells) == seen


def test_a_verdict_on_a_recalled_value_warns_once_with_value_and_clause():
    results = judge("ised", "5 mm", BLE, BLE, simultaneous="none")
    assert [warning["code"] for warning in results["warnings"]] == ["unconfirmed-rule-data"]
    assert (
        "ised-6-table-11 (RSS-102 Issue 6, 6.3, Table 11): 2 mW at 3500 MHz and 5 mm"
        in results["warnings"][0]["message"]
    )


def test_the_lab_file_clears_only_what_it_confirms():
    lab = {"confirmed": ["ised-6-table-11"]}
    assert judge("ised", "5 mm", BLE, lab=lab)["warnings"] == []
    assert "ised-6-sar-factors" in judge("ised", "5 mm, body_part: extremity", BLE, lab=lab).warning(
        "unconfirmed-rule-data"
    )


@pytest.mark.parametrize(
    ("exposure", "radio", "table"),
    [
        ("0 mm", BLE, "fcc-d04-pth-adjustments"),
        ("20 cm", BLE.replace("0 dBi", "[0 dBi, 0 dBi], antennas: correlated"), None),
        ("20 cm", BLE.replace("0 dBi", f"[{'0 dBi, ' * 5}], antennas: cyclic-delay"), "kdb-662911-gain"),
        ("5 mm", BLE, None),
        ("0 mm", BLE.replace("2 mW", "0.5 mW"), None),  # the 1 mW route needs no recalled value
    ],
)
def test_what_an_fcc_verdict_rests_on(exposure, radio, table):
    warning = judge("fcc", exposure, radio).warning("unconfirmed-rule-data")
    assert table in warning if table else not warning
