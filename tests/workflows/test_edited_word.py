"""No edit to a Word report is lost, whichever command writes over it."""

import io
import json
import shutil
import zipfile
from pathlib import Path

import docx
import pytest

import rfreport
from rfreport.files import digest
from tests.support import COMPLETE, edit, run, write

REPORT = Path("out/d.docx")
RENDER = ("render", "d.yaml", "-o", REPORT)
BATCH = ("batch", "d.yaml", "-o", "out", "--format", "docx", "--jobs", 1)


@pytest.fixture(autouse=True)
def device(here):
    write("d.yaml", COMPLETE)


def add_a_line(words="Ours"):
    document = docx.Document(REPORT)
    document.add_paragraph(words)
    document.save(REPORT)
    return REPORT.read_bytes()


def add_a_part():
    """Unlike a word processor, a ZIP tool leaves all else in the file as it is."""
    with zipfile.ZipFile(REPORT, "a") as archive:
        archive.writestr("word/media/more.png", b"more")
    return REPORT.read_bytes()


def as_an_earlier_release_wrote_it():
    with zipfile.ZipFile(io.BytesIO(REPORT.read_bytes())) as old, zipfile.ZipFile(REPORT, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name))
    return REPORT.read_bytes()


def kept():
    return {path.name: path.read_bytes() for path in REPORT.parent.glob("*.docx") if path != REPORT}


@pytest.mark.parametrize(
    ("command", "change"),
    [
        (RENDER, add_a_line),
        (RENDER, add_a_part),
        (RENDER, as_an_earlier_release_wrote_it),
        (BATCH, add_a_line),
    ],
)
def test_a_changed_file_is_kept_and_the_report_is_written(command, change):
    first = run(*RENDER)
    fresh, edited = REPORT.read_bytes(), change()
    again = run(*command)
    assert (again.exit_code, REPORT.read_bytes()) == (first.exit_code, fresh)
    assert kept() == {"d~edited-1.docx": edited}
    assert all(each in again.stderr for each in ("[edit-kept]", "d~edited-1.docx"))
    assert "edit-kept" not in run(*command).stderr


def test_each_edit_gets_a_name_of_its_own():
    assessment, edits = rfreport.assess(rfreport.load("d.yaml")), {}
    rfreport.render(assessment, REPORT)
    for number in (1, 2):
        edits[f"d~edited-{number}.docx"] = add_a_line(str(number))
        assert [each.code for each in rfreport.render(assessment, REPORT)] == ["edit-kept"]
    assert kept() == edits


def test_an_empty_or_untouched_file_is_replaced_without_a_word():
    write(REPORT, "")
    for old, new in (("20 dBm", "21 dBm"), ("21 dBm", "22 dBm")):
        assert "edit-kept" not in run(*RENDER).stderr
        edit("d.yaml", old, new)
    assert kept() == {}


def test_a_write_that_fails_leaves_no_copy():
    run(*RENDER)
    edited = add_a_line()
    REPORT.chmod(0o444)
    assert "Nothing there was changed" in run(*RENDER).stderr
    assert (REPORT.read_bytes(), kept()) == (edited, {})


def test_a_forced_batch_keeps_the_edit():
    run(*BATCH)
    edited = add_a_line()
    assert "[edit-kept]" in run(*BATCH, "--force").stderr
    assert kept() == {"d~edited-1.docx": edited}


def test_a_batch_knows_its_file_of_an_earlier_release():
    run(*BATCH)
    entry = Path("out/.rfreport/d~word.json")
    older = {"sha256": digest(as_an_earlier_release_wrote_it()), "fingerprint": "older"}
    entry.write_text(json.dumps(json.loads(entry.read_bytes()) | older))
    assert "1 rendered" in run(*BATCH).stdout
    assert kept() == {}


def test_a_batch_does_not_take_another_render_for_an_edit():
    run(*BATCH)
    fresh = REPORT.read_bytes()
    shutil.copy("d.yaml", "other.yaml")
    edit("other.yaml", "20 dBm", "21 dBm")
    run("render", "other.yaml", "-o", REPORT)
    assert "1 rendered" in run(*BATCH).stdout
    assert (REPORT.read_bytes(), kept()) == (fresh, {})
