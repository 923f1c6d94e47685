from pathlib import Path

import pytest

from rfreport.tables.fates import CellFate
from tests.support import HEAD, edit, load_text, results_of, run, write

TABLE = """\
Tolerance: ±1 dB,,,
Technology,Mode,Channel,Target (dBm)
WLAN,"b: #1, [long]",6,17
WLAN,802.11a,149,15
LTE,Band 12,,23
"""


def test_each_cell_has_its_fate(here):
    write("t.csv", TABLE)
    lines = [" ".join(line.split()) for line in run("import", "t.csv").stdout.splitlines()]
    assert "D Target (dBm) target power in dBm" in lines
    assert "D3:D5 17, ... used target power in dBm" in lines
    assert any(line.startswith("A1 Tolerance: ±1 dB used") for line in lines)


def test_the_declaration_gives_what_the_table_gives_once_it_is_filled_in(here):
    write("t.csv", TABLE)
    assert run("import", "t.csv", "-o", "d.yaml").exit_code == 0
    text = Path("d.yaml").read_text("utf-8")
    assert "# row 5, column D" in text
    assert text.count("# TO SUPPLY") == 4
    assert run("check", "d.yaml").exit_code == 2
    for key, value in {"model": "M", "separation": "20 cm", "gain": "2 dBi"}.items():
        edit("d.yaml", f" {key}: ", f" {key}: {value} ")
    direct = load_text(f"{HEAD}transmitters: {{file: t.csv, WLAN: {{gain: 2 dBi}}, LTE: {{gain: 2 dBi}}}}")
    assert results_of("d.yaml")["sources"] == direct["sources"]
    assert direct.source("LTE")["eirp_mw"] == pytest.approx(10**2.6)


def fates(text, *options):
    write("t.csv", text)
    lines = [
        line.split() for line in run("import", "t.csv", *options).stdout.partition("Fate")[2].splitlines()
    ]
    return {
        line[0]: next(word for word in line if word in set(CellFate))
        for line in lines
        if set(line) & set(CellFate)
    }


def test_a_fate_comes_from_what_the_cell_moves(here):
    table = "Frequency (MHz),Max tune-up (dBm),Measured (dBm),Cable loss (dB),Temp (C)\n2412,20,19,10,25"
    assert fates(table) == {"A2": "used", "B2": "used", "C2": "checked", "D2": "harmless", "E2": "harmless"}
    assert fates(table, "--column", "D=loss", "-o", "other.yaml")["D2"] == "used"


BOOSTED = "Mode,Frequency (MHz),Power (dBm),Boost (dBm)\nb,2412,17,21"


def test_a_doubt_stops_the_file_until_it_is_settled(here):
    assert fates(BOOSTED)["D1:D2"] == "doubt"
    assert not Path("t.yaml").exists()
    assert run("import", "t.csv", "--column", "Boost=max tune-up").exit_code == 0
    assert "conducted: 21 dBm" in Path("t.yaml").read_text("utf-8")


def test_a_saved_recipe_serves_every_table_with_its_headings(here):
    write("t.csv", BOOSTED)
    write("lab.yaml", "name: Example Lab  # ours\n")
    assert (
        run(
            "import", "t.csv", "--column", "D=max tune-up", "--lab", "lab.yaml", "--save-recipe", "Bench"
        ).exit_code
        == 0
    )
    assert "# ours" in Path("lab.yaml").read_text("utf-8")
    declared = f"{HEAD}lab: lab.yaml\ntransmitters: {{T: {{gain: 0 dBi, modes: next.csv}}}}"
    write("next.csv", BOOSTED.replace("21", "30"))
    assert load_text(declared).source()["eirp_mw"] == pytest.approx(1000)
    write("next.csv", BOOSTED.replace("Boost", "Other"))
    assert load_text(declared)["doubts"][0]["stake_db"] == pytest.approx(4)


def test_a_receivers_table_is_named_by_its_declaration(here):
    write("t.csv", "Freq (MHz),Reading (dBµV),Factor (dB/m),Remark\n100,42,-13,QP")
    assert "radiated emissions" in run("import", "t.csv").stdout
    values = {"model": "M", "separation": "20 cm", "frequency": "2440 MHz", "eirp": "1 mW", "distance": "3 m"}
    for key, value in values.items():
        edit("t.yaml", f" {key}: ", f" {key}: {value} ")
    edit("t.yaml", "  rules: ", "  rules: fcc-15.209 ")
    assert results_of("t.yaml")["emissions"][0]["checks"][0]["value"] == pytest.approx(29)


def test_a_file_is_never_overwritten(here):
    write("t.csv", TABLE)
    write("t.yaml", "mine")
    assert run("import", "t.csv").exit_code == 2
    assert Path("t.yaml").read_text() == "mine"
