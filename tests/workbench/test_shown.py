"""What stands beside the verdict, and in the checklist."""

import datetime
import re
from pathlib import Path

import pytest

from tests.support import COMPLETE, DEVICES, HARD_CASES, results_of, run, write
from tests.workbench.support import TWO_RADIOS, Client, parts_in

LINKED = COMPLETE.replace("conducted: 20 dBm", "modes: t.csv")
FOR_THE_FILE = re.compile(r"rfreport [a-z]|--[a-z]|\.yaml:\d|\b[a-z]+_[a-z]+\b|\{\w+:|\[[a-z0-9]")
pytestmark = pytest.mark.usefixtures("here")


def said(state, level):
    return [(each["where"], each["message"]) for each in state["attention"] if each["level"] == level]


def test_a_mistake_stands_at_its_cell_under_a_name_with_a_dot():
    client = Client(write("d.yaml", TWO_RADIOS))
    keys = ("transmitters", "A", "modes", "802.11b", "gain")
    ((where, message),) = said(client.change("cell", *keys, value="3 dB"), "mistake")
    assert (where, client.field(*keys)["error"]) == ("A › 802.11b › Antenna gain", message)


def test_a_family_has_the_verdict_of_its_worst_model():
    variants = "variants: {Low: {}, High: {transmitters: {T: {gain: 20 dBi}}}, Other: {}}\n"
    state = Client(write("d.yaml", COMPLETE + variants)).ask("state", variant="Low")
    assert (state["headline"]["passes"], state["headline"]["about"]) == (
        False,
        "1 of 3 models do not pass. The worst is High.",
    )
    assert [each["verdict"] for each in state["family"]] == ["Exempt", "Exceeds the limit", "Exempt"]
    state = Client(write("d.yaml", COMPLETE + variants.replace("20 dBi", "20"))).ask("state", variant="Low")
    assert (state["headline"]["verdict"], state["results"]) == ("No verdict", None)


@pytest.mark.parametrize(
    ("power", "level", "passes"), [("40 dBm", "doubt", False), ("10 dBm", "warning", True)]
)
def test_a_power_above_a_linked_table_is_answered_at_its_field(power, level, passes):
    write("t.csv", "Mode,Power (dBm)\nb,20\n")
    client = Client(write("d.yaml", LINKED))
    assert not client.field("transmitters", "T", "conducted")["is_first"]
    state = client.change("set", "transmitters", "T", "conducted", value=power)
    assert ([where for where, _ in said(state, level)], state["headline"]["passes"]) == (
        ["T › Conducted power"],
        passes,
    )


def test_a_radio_in_no_group_is_named_beside_the_verdict():
    state = Client(write("d.yaml", TWO_RADIOS)).change("untick", "simultaneous", 0, value="B")
    assert [where for where, _ in said(state, "warning")] == ["Sending together"]


def test_a_doubt_is_settled_at_its_cell_and_the_recipe_serves_the_next_project():
    write("t.csv", "Mode,Power (dBm),Boost (dBm)\nb,20,23\nNote: 30 dBm was tried,,\n")
    write("lab.yaml", "name: Example Lab\n")
    text = re.sub("lab: .*", "lab: lab.yaml", LINKED)
    client, keys = Client(write("d.yaml", text)), ("transmitters", "T", "modes")
    doubted = [
        cell["at"] for row in client.field(*keys)["rows"] for cell in row if "doubt" in str(cell["notes"])
    ]
    assert doubted == ["C2", "A3"]
    client.ask("settle_cell", keys=keys, columns={"Boost (dBm)": "max tune-up"})
    assert said(client.ask("settle_cell", keys=keys, ignore=["A3"]), "doubt") == []
    client.ask("keep_recipe", keys=keys, recipe="Bench")
    write("t.csv", "Mode,Power (dBm),Boost (dBm)\nb,20,30\n")
    found = results_of(write("e.yaml", text))
    assert (found["doubts"], found.source()["conducted_mw"]) == ([], pytest.approx(1000))


def texts_of(state):
    for part in parts_in(state["sections"]):
        yield from (part.get(key) or "" for key in ("label", "help", "error", "example"))
        yield "[a" if str(part.get("value")).startswith(("[", "{")) else ""
    for each in state["attention"]:
        yield from (each["where"], each["message"])
    yield from (text for each in (state["results"] or {}).get("findings", ()) for text in each["remedies"])


@pytest.mark.parametrize("path", [*DEVICES, *sorted(HARD_CASES.glob("*.yaml"))], ids=lambda path: path.stem)
def test_nothing_speaks_of_keys_yaml_or_commands(path):
    state = Client(path).ask("state")
    assert [text for text in texts_of(state) if FOR_THE_FILE.search(text) or text == "Its name."] == []
    assert [each["keys"] for each in parts_in(state["sections"]) if each["kind"] == "unreadable"] == []


def test_nor_does_any_mistake_that_can_be_typed():
    client = Client(write("d.yaml", TWO_RADIOS))
    typed = (each for each in parts_in(client.ask("state")["sections"]) if each["kind"] == "text")
    for keys in [
        each["keys"] for each in typed if each["keys"][1:2] in (["B"], ["separation"], ["date"], ["accent"])
    ]:
        for value in ("x", "5"):
            state = client.change("set", *keys, value=value)
            assert [text for text in texts_of(state) if FOR_THE_FILE.search(text)] == []
            assert all(each["field"] for each in state["problems"])
        client.ask("undo")


def checklist(client):
    found = client.ask("changes")
    return found["can_issue"], {each["where"]: each["level"] for each in found["items"]}


def test_the_checklist_leads_to_what_is_missing():
    client = Client(write("d.yaml", COMPLETE.replace("[fcc]", "[fcc, ised]").replace("number: EX-1, ", "")))
    assert checklist(client) == (
        False,
        {
            "": "confirm",
            "Report › Number": "mistake",
            "IC number": "mistake",
            "PMN": "warning",
            "HVIN": "warning",
        },
    )


def test_it_names_an_unchanged_date_and_a_stale_result():
    result = "evaluated: {reference: R, power_density: 0.1 mW/cm2}"
    client = Client(
        write("d.yaml", COMPLETE.replace("0 dBi}", f"0 dBi, {result}}}").replace("2026-12-18", "2020-01-02"))
    )
    assert checklist(client)[0]
    state = client.ask("issue", text="First")
    assert (state["standing"], checklist(client)[0]) == (
        {"is_issued": True, "text": "Revision 1 is issued"},
        False,
    )
    pdf = client.get("issued.pdf", project="d.yaml", at=state["issued"][0]["at"])
    assert pdf.data == Path("d.revisions/001/d-rev-1.pdf").read_bytes()
    state = client.change("set", "transmitters", "T", "conducted", value="21 dBm")
    can_issue, items = checklist(client)
    assert (state["standing"]["text"], can_issue, items["Report › Date"]) == (
        "Changed since revision 1",
        False,
        "warning",
    )
    assert any(where.startswith("T") and level == "doubt" for where, level in items.items())


def test_a_family_in_two_markets_is_issued_whole():
    text = (
        COMPLETE.replace("[fcc]", "[fcc, eu]")
        + "variants: {X: {report: {number: A}}, Y: {report: {number: B}}}\n"
    )
    client = Client(write("d.yaml", text))
    assert client.ask("changes", whole_family=True)["reports"] == ["X-fcc", "X-eu", "Y-fcc", "Y-eu"]
    assert len(client.ask("issue", text="First", whole_family=True)["issued"]) == 4
    assert run("verify", "d.yaml").exit_code == 0
    assert "Y-eu.pdf" in client.get("report.pdf", variant="Y", report="eu").headers["Content-Disposition"]


def test_the_pages_are_those_of_what_is_typed():
    client = Client(write("d.yaml", COMPLETE))
    first = client.ask("pages")
    stamp = client.change("set", "device", "model", value="Another")["stamp"]
    second = client.ask("pages")
    pictures = [client.get("page.png", of=each["name"], number=1).data for each in (first, second)]
    assert (second["stamp"], pictures[0][:4], pictures[0] == pictures[1]) == (stamp, b"\x89PNG", False)
    assert client.get("page.png", of=second["name"], number=99).status_code == 422


def test_a_new_project_that_keeps_the_examples_values_is_told_so():
    client = Client()
    client.ask("start", kind="radar", model="R")
    assert checklist(client)[1]["Radar"] == "warning"
    client.change("set", "transmitters", "Radar", "gain", value="3 dBi")
    assert "Radar" not in checklist(client)[1]
    assert client.field("report", "date")["value"] == str(datetime.date.today())


def test_an_ignored_cell_is_a_doubt_again_when_it_says_something_else():
    write("t.csv", "Old limit 39 dBm,\nMode,Power (dBm)\nb,20\n")
    client, keys = Client(write("d.yaml", LINKED)), ("transmitters", "T", "modes")
    doubts = [len(said(client.ask("settle_cell", keys=keys, ignore=["A1"]), "doubt")) for _ in range(3)]
    client.saved()
    write("t.csv", "All have a booster: 42 dBm,\nMode,Power (dBm)\nb,20\n")
    assert (doubts, results_of("d.yaml")["verdict"]) == ([0, 1, 0], "evaluation-required")


@pytest.mark.parametrize(
    ("keys", "asked"),
    [
        ("evaluated: {reference: R, power_density: 0.1 mW/cm2}", "Give the power at which it holds"),
        ("modes: {802.11b: {}, 802.11a: {frequency: 5180 MHz}}", "If they can send at once"),
    ],
)
def test_the_checklist_names_what_is_only_assumed(keys, asked):
    (item,) = Client(write("d.yaml", COMPLETE.replace("0 dBi}", f"0 dBi, {keys}}}"))).ask("changes")["items"]
    assert (asked in item["message"], item["where"][0]) == (True, "T")
