"""What is saved is what was meant."""

from pathlib import Path

import pytest

from tests.support import COMPLETE, edit, results_of, write
from tests.workbench.support import TWO_RADIOS, Client

MODES = ("transmitters", "A", "modes")
CONDITIONS = COMPLETE.replace(
    "exposure: {separation: 20 cm}",
    "exposure:\n- {name: Desk, separation: 20 cm}\n- {name: Wall, separation: 50 cm}",
)


@pytest.fixture
def client(here):
    return Client(write("d.yaml", TWO_RADIOS))


def test_a_rename_changes_the_name_everywhere_and_nothing_else(client):
    before = client.field("transmitters", "A", "gain")["id"]
    client.change("rename", "transmitters", "A", value="Main")
    assert client.field("transmitters", "Main", "gain")["id"] == before
    assert client.saved() == TWO_RADIOS.replace("A:", "Main:").replace("[A,", "[Main,")


@pytest.mark.parametrize(
    "keys", [("transmitters", "Gone", "gain"), (*MODES, "Gone", "gain"), ("exposure", 3, "basis")]
)
def test_no_edit_brings_back_what_is_gone(keys, client):
    assert "no longer there" in client.change("set", *keys, value="1 dBi")["error"]
    assert client.saved() == TWO_RADIOS


def test_a_radio_that_is_partly_inherited_is_not_renamed_and_is_removed_whole(client):
    client = Client(write("e.yaml", "extends: d.yaml\ntransmitters: {A: {gain: 9 dBi}}\n"))
    assert "inherited" in client.change("rename", "transmitters", "A", value="Z")["error"]
    assert client.change("remove", "transmitters", "A")["problems"] == []
    client.saved()
    assert [each["transmitter"] for each in results_of("e.yaml")["sources"]] == ["B"]


def test_a_rename_follows_into_variants_or_is_refused(here):
    client = Client(write("d.yaml", TWO_RADIOS + "variants: {X: {transmitters: {A: {gain: 9 dBi}}}}\n"))
    client.change("rename", "transmitters", "A", value="Z")
    assert "{X: {transmitters: {Z: {gain" in client.saved()
    write("v.csv", "variant,transmitters.A.gain\nX,9 dBi\n")
    client = Client(write("d.yaml", TWO_RADIOS + "variants: v.csv\n"))
    assert client.ask("state")["problems"] == []
    assert "goes by that name" in client.change("rename", "transmitters", "A", value="Z")["error"]


def test_a_result_follows_its_condition(here):
    result = "evaluated: {reference: R, power_density: 0.1 mW/cm2, condition: Wall}"
    client = Client(write("d.yaml", CONDITIONS.replace("0 dBi}", f"0 dBi, {result}}}")))
    client.change("rename", "exposure", 1, value="Ceiling")
    assert (client.saved().count("Ceiling"), "Wall" in client.saved()) == (2, False)


def test_a_second_condition_keeps_the_comments_of_the_first(client):
    client.change("add", "exposure")
    client.change("set", "exposure", 1, "separation", value="1 m")
    assert "# As the manual says." in client.saved()
    assert [each["condition"] for each in results_of("d.yaml")["assessments"]] == [
        "Condition 1",
        "Condition 2",
    ]


def test_undo_goes_back_past_a_save_but_never_over_a_change_on_disk(client):
    client.change("set", "device", "model", value="N")
    client.saved()
    assert client.ask("undo")["unsaved"]
    assert client.saved() == TWO_RADIOS
    client.ask("redo")
    assert "model: N" in client.saved()
    edit("d.yaml", "4 dBm", "5 dBm")
    assert (client.ask("undo")["unsaved"], "5 dBm" in client.saved()) == (False, True)


@pytest.mark.parametrize("action", ["edit", "save", "undo", "issue", "upload", "confirm", "table"])
def test_a_request_on_an_old_state_is_refused(action, client):
    old = client.ask("state")["stamp"]
    client.change("set", "device", "model", value="Other tab")
    change = {"action": "set", "keys": ["device", "model"], "value": "N"}
    assert client.request(action, stamp=old, change=change).status_code == 409
    assert (client.field("device", "model")["value"], Path("d.yaml").read_text()) == ("Other tab", TWO_RADIOS)


def test_keep_both_finds_a_condition_by_its_name(here):
    client = Client(write("d.yaml", CONDITIONS))
    client.change("set", "exposure", 1, "separation", value="60 cm")
    client.change("rename", "transmitters", "T", value="U")
    theirs = CONDITIONS.replace("exposure:", "exposure:\n- {name: Lap, separation: 30 cm}").replace(
        "0 dBi", "1 dBi"
    )
    write("d.yaml", theirs)
    client.ask("settle", choice="both")
    assert client.saved() == theirs.replace("50 cm", "60 cm").replace(" T:", " U:")


@pytest.mark.parametrize(
    ("old", "new"), [("50 cm", "40 cm"), ("Wall", "Floor"), ("\n- {name: Wall, separation: 50 cm}", "")]
)
def test_keep_both_is_refused_where_both_changed_one_thing(old, new, here):
    client = Client(write("d.yaml", CONDITIONS))
    client.change("set", "exposure", 1, "separation", value="60 cm")
    edit("d.yaml", old, new)
    assert "Both cannot be kept" in client.ask("settle", choice="both")["error"]
    assert client.ask("state")["conflicts"] == ["d.yaml"]


@pytest.mark.parametrize(
    ("key", "typed", "written"),
    [
        ("conducted", "17 ± 1", "17 ± 1 dBm"),
        ("conducted", "50 mW", "50 mW"),
        ("frequency", "2412-2437", "2412-2437 MHz"),
        ("gain", "3; -1.5", "[3 dBi, -1.5 dBi]"),
        ("duty_cycle", "25", "25 %"),
        ("duty_cycle", "1/4", "1/4"),
    ],
)
def test_a_cell_takes_the_unit_of_its_heading(key, typed, written, client):
    assert client.change("cell", *MODES, "802.11g", key, value=typed)["problems"] == []
    assert client.field(*MODES, "802.11g", key)["value"] == typed
    assert f"{key}: {written}}}" in client.saved()


def powers(path="d.yaml"):
    return {
        (each["transmitter"], each["mode"]): round(each["conducted_mw"])
        for each in results_of(path)["sources"]
    }


def test_a_paste_may_repeat_names_swap_them_and_leave_a_cell_empty(client):
    rows = "802.11g\t\t10\n802.11b\t\t20\n802.11b\t2437\t30\n"
    assert client.change("paste", "transmitters", "A", value=rows)["problems"] == []
    client.saved()
    assert powers() == {
        ("A", "802.11g"): 10,
        ("A", "802.11b"): 100,
        ("A", "802.11b (2)"): 1000,
        ("B", "B"): 3,
    }
    client.change("paste", "transmitters", "A", value="1\r\n\r\n3\r\n", column=4)
    assert [
        client.field(*MODES, name, "gain")["value"] for name in ("802.11g", "802.11b", "802.11b (2)")
    ] == ["1", "", "3"]
    client.ask("undo")
    client.ask("undo")
    assert client.saved() == TWO_RADIOS


# At 20 cm each is exempt alone, at 2000 mW of 3060 mW. Together they are not.
MIXED = "802.11b\t2437\t33\nBLE\t2440\t33\n"
HEADED = "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\n" + MIXED.replace("\n", "\t0\n")


@pytest.mark.parametrize("groups", ["", "simultaneous: none\n", "simultaneous: [[T]]\n"])
@pytest.mark.parametrize("way", ["cells", "into", "beside"])
def test_rows_of_two_technologies_are_added_up(way, groups, here):
    client = Client(write("d.yaml", COMPLETE + groups))
    if way == "cells":
        state = client.change("paste", "transmitters", "T", value=MIXED)
    else:
        state = client.ask("table", text=HEADED, use=True, name="T" if way == "into" else "")
    client.saved()
    assert results_of("d.yaml").check("exemption-sum")["ratio"] > 1.3
    assert state["headline"]["verdict"] != "Exempt"


def test_so_they_are_in_a_new_project(here):
    client = Client()
    client.ask("table", text=HEADED + "Other\t915\t0\t0\n", use=True, model="N")
    client.change("set", "exposure", "separation", value="20 cm")
    client.saved()
    assert {radio for radio, _ in powers("N.yaml")} == {"Wi-Fi", "Bluetooth", "Radio"}


def test_modes_that_are_typed_as_two_technologies_are_named_and_can_be_parted(client):
    (said,) = client.change("rename", *MODES, "802.11g", value="BLE")["attention"]
    assert ("not added up" in said["message"], said["split"]) == (
        True,
        client.field("transmitters", "A")["id"],
    )
    assert client.change("split", "transmitters", "A")["attention"] == []
    assert "{A: 25 cm, Bluetooth: 25 cm}" in client.saved()
    assert "- [A, B, Bluetooth]   # checked on the bench" in client.saved()


def test_ticks_and_rows_write_lists_and_mappings(client):
    client.change("tick", "rules", value="eu")
    client.change("tick", "transmitters", "B", "markets", value="eu")
    client.change("untick", "rules", value="fcc-d04")
    assert "one market" in client.change("untick", "rules", value="eu")["error"]
    client.change("add", "transmitters", "A", "gain")
    client.change("set", "transmitters", "A", "gain", 1, value="3 dBi")
    result = ("transmitters", "B", "evaluated")
    client.change("add", *result)
    client.change("set", *result, "e_field", value="4.2 V/m")
    client.change("add", *result, "e_field")
    client.change("rename", *result, "e_field", "Position 1", value="Top")
    client.change("remove", *result, "e_field", "Position 2")
    client.change("untick", "simultaneous", 0, value="A")
    for written in (
        "rules: [eu]",
        "markets: [eu]",
        "gain: [2 dBi, 3 dBi]",
        "e_field: {Top: 4.2 V/m}",
        "- [B]   #",
    ):
        assert written in client.saved()


def test_a_pasted_table_keeps_a_modes_other_values_or_says_that_they_go(client):
    for mode in ("802.11b", "802.11g"):
        client.change("cell", *MODES, mode, "gain", value="12")
    table = "Mode\tFrequency (MHz)\tPower (dBm)\n802.11b\t2412\t29\n802.11n\t2437\t21\n"
    assert client.ask("table", text=table, name="A")["table"]["replaced"][1:] == [
        "Lost from 802.11g: Antenna gain."
    ]
    client.ask("table", text=table, name="A", use=True)
    client.saved()
    assert results_of("d.yaml").source("802.11b")["eirp_mw"] == pytest.approx(10**4.1)


def test_a_column_is_not_pasted_under_its_own_heading(client):
    assert (
        "heading" in client.change("paste", "transmitters", "A", value="Power (W)\n4\n5\n", column=2)["error"]
    )
