"""The folder of projects, its lab, and uploads."""

import base64
import os
import re
from pathlib import Path

import docx
import pytest

from rfreport.inputs import tree
from tests.support import COMPLETE, EXAMPLES, results_of, write
from tests.workbench.support import Client

LOGO = (EXAMPLES / "lab" / "logo.svg").read_bytes()
pytestmark = pytest.mark.usefixtures("here")


def upload(client, keys, name, data, project=":lab"):
    return client.ask("upload", project=project, keys=keys, name=name, data=base64.b64encode(data).decode())


def test_projects_are_listed_with_their_verdicts_and_revisions():
    write("2026/a/d.yaml", COMPLETE)
    write("broken.yaml", "device: [")
    write("lab.yaml", "name: Example Lab")
    client = Client()
    assert sorted(client.ask("home")["start"]["files"]) == ["2026/a/d.yaml", "broken.yaml"]
    client.ask("issue", project="2026/a/d.yaml", text="First")
    found = client.ask("summary", name="2026/a/d.yaml")
    assert (found["headline"]["verdict"], found["standing"]["text"], found["issued"][0]["name"]) == (
        "Exempt",
        "Revision 1 is issued",
        "d-rev-1.pdf",
    )
    assert client.ask("summary", name="broken.yaml")["headline"]["verdict"] == "No verdict"


@pytest.mark.parametrize(
    "name", ["../out.yaml", "link.yaml", "folder/out.yaml", "lab.yaml", "notes.txt", "/etc"]
)
def test_only_what_is_listed_can_be_opened(name):
    write("out.yaml", COMPLETE)
    write("in/lab.yaml", "name: Example Lab")
    write("in/notes.txt", "device: {model: M}")
    Path("in/link.yaml").symlink_to("../out.yaml")
    Path("in/folder").symlink_to("..")
    client = Client("in")
    for action in ("state", "summary", "duplicate", "recover", "discard"):
        assert client.request(action, project=name, name=name, text=name, model="N").status_code == 422
    assert client.get("issued.pdf", project=name, at="001").status_code == 422


def test_an_issued_pdf_that_has_been_changed_is_not_served():
    client = Client(write("d.yaml", COMPLETE))
    client.ask("issue", text="First")
    assert client.get("issued.pdf", project="d.yaml", at="../d.revisions/001").status_code == 422
    (pdf := Path("d.revisions/001/d-rev-1.pdf")).chmod(0o644)
    pdf.write_bytes(pdf.read_bytes() + b" ")
    assert "has been changed" in client.get("issued.pdf", project="d.yaml", at="001").json["error"]


def test_a_new_project_takes_the_lab_the_usual_markets_and_the_next_number():
    write("shared/lab.yaml", "name: Example Lab")
    for age, number in enumerate(("EX-26-009", "EX-26-010")):
        path = write(
            f"{number}.yaml", re.sub("lab: .*", "lab: shared/lab.yaml", COMPLETE).replace("EX-1", number)
        )
        os.utime(path, (0, 100 - age))
    client = Client()
    client.ask("start", kind="router", model="AP/1")
    assert all(
        each in client.saved() for each in ("rules: [fcc]", "AP/1", "EX-26-011", "lab: shared/lab.yaml")
    )
    assert "exists already" in client.ask("start", kind="router", model="ap/1")["error"]


@pytest.mark.parametrize("name", ["wearable.yaml", "wireless-charger.yaml", "level-radar-test-report.yaml"])
def test_a_duplicate_has_no_identifier_or_evidence_of_the_original(name, examples):
    client = Client()
    client.ask("duplicate", text=name, model="Copy")
    client.saved()
    whole = tree.to_plain(client.bench.session.trees.whole)
    holders = (whole, whole["device"], *whole["transmitters"].values())
    assert {"emissions", "fcc_id", "ic", "evaluated", "measured"}.isdisjoint(
        key for each in holders for key in each
    )
    assert whole["device"]["model"] == "Copy"


def test_unsaved_work_of_an_earlier_run_is_recovered_or_discarded():
    Client(write("d.yaml", COMPLETE)).change("set", "device", "model", value="N")
    Client().ask("start", kind="radar", model="Fresh")
    client = Client()
    assert [each["of"] for each in client.ask("home")["start"]["left"]] == ["Fresh.yaml", "d.yaml"]
    assert client.ask("recover", name="d.yaml.unsaved")["unsaved"]
    assert client.saved() == COMPLETE.replace("model: M", "model: N")
    assert client.ask("recover", name="Fresh.yaml.unsaved")["headline"]["is_known"]
    assert client.ask("discard", name="Fresh.yaml")["start"]["left"] == []
    assert [path.name for path in Path().iterdir()] == ["d.yaml"]


def test_the_lab_is_set_up_with_its_files_and_confirmations():
    write("logo.svg", "someone else's")
    client = Client()
    client.ask("state", project=":lab")
    client.change("set", "lab", "name", value="Example Lab")
    upload(client, ["lab", "logo"], "../../logo.svg", LOGO)
    docx.Document().save("own.docx")
    assert upload(client, ["lab", "letterhead"], "Head.docx", Path("own.docx").read_bytes())["problems"] == []
    assert re.search(r"logo: logo-\w{8}\.svg\nletterhead: Head.docx", client.saved())
    assert Path("logo.svg").read_text() == "someone else's"
    assert client.get("picture", project=":lab", key="lab.logo").mimetype == "image/svg+xml"
    assert client.get("picture", project=":lab", key="lab.letterhead").status_code == 422
    tables = client.ask("confirm", kind="ised-6-eirp-thresholds", name="Placeholder Engineer")["rule_tables"]
    assert [each["id"] for each in tables if each["confirmed"]] == ["ised-6-eirp-thresholds"]
    assert client.ask("start", kind="wearable", model="W")["has_lab"]


@pytest.mark.parametrize(
    ("keys", "name", "data"),
    [
        (["lab", "logo"], "logo.html", LOGO),
        (["lab", "logo"], "logo.png", b"no picture"),
        (["lab", "logo"], "logo.svg", b'<svg xmlns="http://www.w3.org/2000/svg"><image href="x.png"/></svg>'),
        (["lab", "logo"], "logo.svg", LOGO + b" " * 5_000_000),
        (["lab", "letterhead"], "head.docx", b"no Word file"),
        (["lab", "name"], "logo.svg", LOGO),
        (["transmitters", "T", "modes"], "t.csv", b"Mode"),
    ],
    ids=range(7),
)
def test_an_upload_that_is_refused_leaves_nothing(keys, name, data):
    assert "error" in upload(Client(), keys, name, data)
    assert list(Path().iterdir()) == []


def test_an_uploaded_table_is_linked():
    client = Client(write("d.yaml", COMPLETE.replace("conducted: 20 dBm, ", "")))
    upload(client, ["transmitters", "T", "modes"], "t.csv", b"Mode,Power (dBm)\nb,30\n", "d.yaml")
    client.saved()
    assert results_of("d.yaml").source()["conducted_mw"] == pytest.approx(1000)


@pytest.mark.parametrize("radios", ["{W: {gain: 3 dBi, modes: t.csv}}", "{file: t.csv, W: {gain: 3 dBi}}"])
def test_a_duplicate_takes_a_tables_powers_and_not_its_results(radios):
    write("t.csv", "Radio,Mode,Frequency (MHz),Power (dBm),SAR (W/kg),Reference\nW,b,2412,20,0.7,SAR-OLD\n")
    write(
        "d.yaml",
        f"rules: fcc\ndevice: {{model: M}}\nexposure: {{separation: 5 mm}}\ntransmitters: {radios}\n",
    )
    client = Client()
    client.ask("duplicate", text="d.yaml", model="N")
    assert [each for each in ("SAR-OLD", "t.csv") if each in client.saved()] == []
    old, new = results_of("d.yaml"), results_of("N.yaml")
    assert (old["verdict"], new["verdict"]) == ("compliant", "evaluation-required")
    assert new.source()["eirp_mw"] == pytest.approx(10**2.3)


@pytest.mark.parametrize("radios", ["{W: {gain: 0 dBi, modes: t.csv}}", "{file: t.csv, W: {gain: 0 dBi}}"])
def test_a_duplicate_keeps_a_mode_that_is_named_like_evidence(radios):
    write("t.csv", "Radio,Mode,Frequency (MHz),Power (dBm)\nW,b,2412,0\nW,claimed,2412,30\n")
    write(
        "d.yaml",
        f"rules: fcc\ndevice: {{model: M}}\nexposure: {{separation: 5 mm}}\ntransmitters: {radios}\n",
    )
    client = Client()
    client.ask("duplicate", text="d.yaml", model="N")
    client.saved()
    assert results_of("N.yaml")["verdict"] == "evaluation-required"
