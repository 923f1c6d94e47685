"""Records as each released format wrote them. Never change these: add a folder for a new format.

A blank page stands in for each PDF, with its hash in the record.
"""

import shutil
from pathlib import Path

import pytest

from rfreport.history.difference import reassess
from rfreport.history.records import read_record
from tests.support import edit, pdf_text, run

FORMATS = sorted((Path(__file__).parent / "released").iterdir())


@pytest.mark.parametrize("folder", FORMATS, ids=lambda path: path.name)
def test_a_released_record_opens_verifies_and_can_be_followed(folder, here):
    shutil.copytree(folder, here, dirs_exist_ok=True)
    assert run("verify", "device.yaml").exit_code == 0
    assert "no change" in run("diff", "device.yaml").stdout
    edit("device.yaml", "gain: 2 dBi", "gain: 1 dBi")
    assert run("issue", "device.yaml", "--reason", "Later").exit_code == 0
    assert "Tune-up raised Superseded" in pdf_text(next(here.glob("device.revisions/003/*.pdf")))


def test_verify_names_each_verdict_that_is_now_corrected(here):
    """Release 0.1.0 called this exempt: it passed over the density at 30 cm."""
    shutil.copytree(Path(__file__).parent / "corrected", here, dirs_exist_ok=True)
    result = run("verify", "device.yaml")
    assert result.exit_code == 1
    assert [line.strip() for line in result.stdout.splitlines() if "the verdict was" in line] == [
        "device: the verdict was exempt, and today's rules give exceeds",
        "fcc-d04: the verdict was exempt, and today's rules give exceeds",
        "fcc-d04: Link: the verdict was exempt, and today's rules give exceeds, by evaluated-density",
    ]
    assert "(DRAFT)" in run("render", "device.yaml", "-o", "now.html").stdout


def test_a_record_opens_though_its_band_s_name_is_now_refused():
    path = FORMATS[0] / "device.revisions/001/record.json"
    record = read_record(path)
    source = record.results["sources"][0]
    radio = record.inputs["transmitters"][source["transmitter"]]
    radio.get("modes", {source["mode"]: radio})[source["mode"]]["frequency"] = "Bluetooth of the second board"
    assert reassess(record, path).sources[0].band.low_mhz == source["frequency_low_mhz"]
