import pytest

from rfreport.assessment.looser import EFFECTS, directions, how_looser
from rfreport.limits.data_file import with_values
from rfreport.limits.limit_table import Constants, Piecewise
from rfreport.regulators.registry import ALL_TABLES
from tests.support import judge, radio

MAY = "may be looser"


def names_in(table):
    if isinstance(table, Constants):
        return set(table.by_name)
    return set(table.columns) if isinstance(table, Piecewise) else {label for label, _ in table.rows}


def cell_at(table, where):
    return table[where] if isinstance(where, str) else table.rows[where[0]][1][where[1]]


def lab_with(name, where, text):
    table = ALL_TABLES[name]
    rows = [[text if c is cell_at(table, where) else c.text for c in cells] for _, cells in table.rows]
    values = [" | ".join(row) for row in rows]
    return {"confirmed": [{"table": name, "sha256": with_values(table, rows).digest, "values": values}]}


def test_every_constant_column_and_grid_row_has_a_direction():
    assert {name: set(own) for name, own in directions().items()} == {
        name: names_in(table) for name, table in ALL_TABLES.items()
    }
    assert {each for own in directions().values() for each in own.values()} <= set(EFFECTS)


@pytest.mark.parametrize(
    ("name", "where", "text", "said"),
    [
        ("fcc-mpe-general", (4, 2), "1.1", "looser"),
        ("fcc-mpe-general", (4, 2), "0.9", ""),
        ("fcc-mpe-general", (3, 2), "f/150", "looser"),
        ("fcc-mpe-general", (4, 3), "60", "looser"),
        # The laws meet at the row's edge: f/1500 is 1 at its top and 0.2 at its bottom.
        ("fcc-mpe-general", (3, 2), "1", "looser"),
        ("fcc-mpe-general", (3, 2), "0.2", ""),
        ("fcc-mpe-general", (3, 2), "0.6", "looser below 900 MHz"),
        ("fcc-mpe-general", (1, 2), "18/f", "looser above 10 MHz"),
        ("ised-6-local-density", (0, 0), "550/f^1.177", "looser below 10000 MHz"),
        ("ised-6-eirp-thresholds", (3, 0), "0.013 f^0.683400001", ""),
        ("ised-6-levels-general", (5, 3), "616000/f^1.3", MAY),
        ("ised-6-coil", "exponent", "0.15", MAY),
        ("fcc-level-radar", (0, 0), "-30", "looser"),
        ("fcc-level-radar", (0, 0), "-35", ""),
        ("fcc-mains", (2, 0), "70/f", MAY),
        ("fcc-scan-range", (0, 0), "5", "looser"),
        ("fcc-one-milliwatt", "spacing", "2.0", ""),
        ("oet-65", "ground_reflection", "4", ""),
    ],
)
def test_what_is_said(name, where, text, said):
    assert how_looser(ALL_TABLES[name], cell_at(ALL_TABLES[name], where), text) == said


# Two bursts fall in 30 minutes, and only one in 25.
SLOW = radio("2450 MHz", "100 W", more="duty_cycle: 1 min / 25 min")


@pytest.mark.parametrize(
    ("name", "where", "text", "rules", "separation", "source", "check"),
    [
        ("fcc-erp-20cm", (1, 0), "2000", "fcc", "5 mm", radio("2450 MHz", "3 mW"), "sar-threshold"),
        ("fcc-pth", "exponent_mw", "70", "fcc", "5 mm", radio("2450 MHz", "3 mW"), "sar-threshold"),
        ("fcc-pth", "reference", "18", "fcc", "5 mm", radio("2450 MHz", "3 mW"), "sar-threshold"),
        ("fcc-pth", "farthest", "50", "fcc", "45 cm", radio("2450 MHz", "3 mW"), "sar-threshold"),
        ("fcc-one-milliwatt", "lowest", "0.05", "fcc", "5 mm", radio("80 kHz"), "one-milliwatt"),
        ("fcc-mpe-general", (4, 3), "25", "fcc", "20 cm", SLOW, "power-density"),
        (
            "fcc-v06-exclusion",
            "slope_divisor",
            "100",
            "fcc-v06",
            "10 cm",
            radio("2450 MHz", "700 mW"),
            "sar-exclusion",
        ),
        ("ised-6-table-11", (5, 0), "1", "ised", "5 mm", radio("5900 MHz", "0.98 mW"), "sar-threshold"),
    ],
)
def test_a_value_that_brings_a_pass_is_named_though_it_is_lower_or_not_cited(
    name, where, text, rules, separation, source, check
):
    ours, theirs = (judge(rules, separation, source, lab=lab) for lab in ({}, lab_with(name, where, text)))
    assert ours.check(check)["outcome"] != "pass"
    assert theirs.check(check)["outcome"] == "pass"
    line = theirs.warning("adopted-rule-data").splitlines()[-1]
    assert f"in place of our {cell_at(ALL_TABLES[name], where).text}: " in line
    assert line.endswith("looser.")


@pytest.mark.parametrize(
    ("name", "where", "text"),
    [
        ("fcc-pth", "farthest", "30"),
        ("fcc-v06-exclusion", "body", "4"),
        ("ised-6-table-11", (4, 0), "4"),
        ("fcc-mains", (2, 0), "70"),
    ],
)
def test_no_warning_of_an_uncited_value_that_is_stricter_or_for_other_rules(name, where, text):
    assert not judge("fcc", "5 mm", radio("2450 MHz"), lab=lab_with(name, where, text)).warning(
        "adopted-rule-data"
    )
