"""One declaration, and a report for each market."""

import json
import re
from pathlib import Path

import pytest

from tests.support import COMPLETE, edit, load_text, refusal, run, write

WORLD = """\
rules: [fcc, eu]
lab: {name: Example Lab, signatories: {approved_by: {name: Placeholder Approver}}}
report: {number: EX-1, date: 2026-12-18, layout: brief}
applicant: {name: Example Ltd.}
device: {model: M, fcc_id: 2AXXX-M}
exposure: {separation: 20 cm}
transmitters:
  LoRa:
    gain: 0 dBi
    modes:
      US915: {frequency: 902-928 MHz, conducted: 30 dBm, markets: [fcc]}
      EU868: {frequency: 863-870 MHz, conducted: 14 dBm, markets: [eu]}
  T: {frequency: 2402-2480 MHz, conducted: 20 dBm, gain: 0 dBi}
"""
pytestmark = pytest.mark.usefixtures("here")


def text_of(name):
    body = Path(name).read_text("utf-8").partition("<body")[2]
    return " ".join(re.sub("<[^>]*>", " ", body).split())


def modes_in(assessment):
    return [each["mode"] for each in assessment["source_verdicts"]]


def test_each_rule_set_judges_its_own_markets_modes():
    assert list(map(modes_in, load_text(WORLD)["assessments"])) == [["US915", "T"], ["EU868", "T"]]


def test_a_market_with_no_radio_gives_no_pass_and_no_report():
    text = COMPLETE.replace("[fcc]", "[fcc, eu]").replace("0 dBi}", "0 dBi, markets: [fcc]}")
    found = load_text(text)
    assert found["verdict"] == "evaluation-required"
    assert found.warning("empty-market")
    assert run("render", "device.yaml", "--format", "html").exit_code == 2


def test_a_radio_with_no_mode_for_an_assessed_market_is_named():
    assert "no mode of LoRa is for au" in load_text(WORLD.replace("[fcc, eu]", "[eu, au]")).warning(
        "no-mode-for-market"
    )


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("markets: [eu]", "markets: [japan]", '"japan" is no market'),
        ("markets: [eu]", "markets: []", "the list is empty"),
        ("    gain: 0 dBi\n", "    gain: 0 dBi\n    markets: [au]\n", "no mode of LoRa is for au"),
        ("number: EX-1,", "number: EX-1, numbers: {eu: A, au: A},", "is also the number of"),
    ],
)
def test_mistakes(old, new, said):
    assert said in refusal(WORLD.replace(old, new))


def test_each_report_holds_its_own_radios_number_and_matter():
    write("d.yaml", WORLD.replace("layout: brief", "layout: full"))
    assert run("render", "d.yaml", "--format", "html").exit_code == 0
    ce, us = text_of("d-eu.html"), text_of("d-fcc.html")
    assert [each in ce for each in ("EX-1-EU", "EU868", "EN IEC 62311:2020", "Boundary")] == [True] * 4
    assert re.findall("US915|FCC|ISED|KDB|OET|2AXXX|[Hh]armonised|DRAFT", ce) == []
    assert [each in us for each in ("EX-1-FCC", "US915", "2AXXX-M", "EU868", "62311")] == [1, 1, 1, 0, 0]


def test_the_edition_is_a_setting():
    write("d.yaml", WORLD.replace("[fcc, eu]", "[eu-2008]"))
    run("render", "d.yaml", "-o", "r.html")
    assert ("EN 62311:2008" in text_of("r.html"), "IEC" in text_of("r.html")) == (True, False)


def test_a_change_reissues_only_the_markets_that_it_touches():
    write("d.yaml", WORLD)
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    edit("d.yaml", "14 dBm", "13 dBm")
    compared = json.loads(run("diff", "d.yaml", "--json").stdout)
    assert {each["market"]: each["status"] for each in compared} == {"fcc": "unchanged", "eu": "changed"}
    assert run("issue", "d.yaml", "--reason", "Less power").exit_code == 0
    issued = sorted(path.parent.as_posix() for path in Path("d.revisions").rglob("*.pdf"))
    assert issued == [
        f"d.revisions/{each}" for each in ("eu.revisions/001", "eu.revisions/002", "fcc.revisions/001")
    ]
    assert run("verify", "d.yaml").exit_code == 0
    Path("d.revisions/eu.revisions").rename("elsewhere")
    assert run("verify", "d.yaml").exit_code == 1


def test_a_market_is_added_to_an_issued_report_without_losing_its_history():
    write("d.yaml", COMPLETE)
    run("issue", "d.yaml", "--reason", "First")
    edit("d.yaml", "[fcc]", "[fcc, eu]")
    refused = run("issue", "d.yaml", "--reason", "Europe")
    assert (refused.exit_code, "numbers" in refused.output) == (2, True)
    edit("d.yaml", "number: EX-1,", "number: EX-1, numbers: {fcc: EX-1},")
    assert run("issue", "d.yaml", "--reason", "Europe").exit_code == 0
    issued = sorted(path.parent.as_posix() for path in Path("d.revisions").rglob("*.pdf"))
    assert issued == ["d.revisions/001", "d.revisions/eu.revisions/001"]
    assert run("verify", "d.yaml").exit_code == 0


def test_a_batch_writes_each_markets_report():
    write("in/d.yaml", WORLD)
    assert run("batch", "in", "-o", "out", "--format", "docx", "--jobs", "1").exit_code == 0
    assert sorted(path.name for path in Path("out").glob("*.docx")) == ["d-eu.docx", "d-fcc.docx"]


def test_a_radio_that_is_left_out_of_a_market_which_nothing_names_is_named():
    text = WORLD.replace("[fcc, eu]", "[uk]").replace(
        "    gain: 0 dBi\n", "    gain: 0 dBi\n    markets: [fcc, eu]\n"
    )
    assert "no mode of LoRa is for uk" in load_text(text).warning("no-mode-for-market")


@pytest.mark.parametrize(("market", "modes"), [("eu", ["EU868", "T"]), ("uk", ["US915", "EU868", "T"])])
def test_a_later_layers_market_takes_its_own_modes_or_else_all(market, modes):
    write("base.yaml", WORLD)
    found = load_text(
        f"extends: base.yaml\nrules: [{market}]\ntransmitters: {{LoRa: {{markets: [{market}]}}}}"
    )
    assert (modes_in(found["assessments"][0]), bool(found.warning("overridden"))) == (modes, market == "uk")
