"""Records as each released format wrote them. Never change these: add a folder for a new format.

A blank page stands in for each PDF, with its hash in the record.
"""

import shutil
from pathlib import Path

import pytest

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
