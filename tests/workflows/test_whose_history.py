"""A history belongs to one device and variant, and passes to another name only when that is asked for."""

import contextlib
import json
import shutil
from pathlib import Path

import pytest

from rfreport.history.records import read_record
from tests.support import COMPLETE, ROOT, edit, pdf_text, run, write

TOP = Path("f.revisions")
FAMILY = COMPLETE + "variants:\n  Good: {}\n  Bad: {transmitters: {T: {conducted: 50 dBm}}}\n"


def issue(file, *more):
    return run("issue", file, "--reason", "Why", *more)


def said(result):
    return result.exit_code, result.stdout + result.stderr


def assert_refused(file, why):
    """No command takes the history for the device's own, and nothing is added to it."""
    before = sorted(Path().rglob("record.json"))
    verified, issued = run("verify", file), issue(file)
    assert (verified.exit_code, why in verified.stdout, "Proved" in verified.stdout) == (1, True, False)
    assert (issued.exit_code, why in issued.stderr) == (2, True)
    assert sorted(Path().rglob("record.json")) == before


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    with contextlib.chdir(tmp_path_factory.mktemp("originals")):
        issue(write("f.yaml", FAMILY))
        issue(write("d.yaml", COMPLETE))
        issue(write("d.yaml", COMPLETE.replace("20 dBm", "21 dBm")))
        assert len(list(Path().rglob("record.json"))) == 4
        return Path.cwd()


@pytest.fixture(autouse=True)
def issued(originals, here):
    shutil.copytree(originals, here, dirs_exist_ok=True)


def delete(variant):
    shutil.rmtree(TOP / f"variant-{variant}")
    (TOP / f"variant-{variant}.latest.json").unlink()


def test_another_product_s_history_is_not_taken():
    write("e.yaml", COMPLETE.replace("model: M", "model: Other"))
    shutil.copytree("d.revisions", "e.revisions")
    assert_refused("e.yaml", 'issued for model "M"')
    assert "(DRAFT)" in run("render", "e.yaml", "-o", "e.html").stdout
    assert "Superseded" not in Path("e.html").read_text("utf-8")
    assert 'issued for model "M"' in run("diff", "e.yaml").stdout


def test_nor_is_that_of_another_file_for_the_same_model():
    shutil.copy("d.yaml", "e.yaml")
    shutil.copytree("d.revisions", "e.revisions")
    assert_refused("e.yaml", 'issued for file "d.yaml"')
    assert json.loads(run("diff", "e.yaml", "--json").stdout)["status"] == "changed"
    assert "revision 3" in issue("e.yaml", "--renamed-from", "d.yaml").stdout


def test_a_history_of_nothing_that_is_declared_proves_nothing():
    write("e.yaml", COMPLETE.replace("model: M", "model: Other"))
    shutil.copytree(TOP, "e.revisions")
    status, text = said(run("verify", "e.yaml"))
    assert (status, "none of these revisions" in text) == (1, True)


@pytest.mark.parametrize("with_its_end", [False, True])
def test_a_passing_variant_does_not_stand_in_for_a_failing_one(with_its_end):
    shutil.rmtree(TOP / "variant-Bad")
    shutil.copytree(TOP / "variant-Good", TOP / "variant-Bad")
    if with_its_end:
        shutil.copy(TOP / "variant-Good.latest.json", TOP / "variant-Bad.latest.json")
    assert_refused("f.yaml", 'issued for variant "Good"')
    assert "still declared" in issue("f.yaml", "--renamed-from", "Good").stderr
    write("f.yaml", "variants: [")
    assert run("verify", "f.yaml").exit_code == 1


@pytest.mark.parametrize("variant", ["Good", "Bad"])
def test_a_history_that_was_deleted_whole_is_missed(variant):
    delete(variant)
    assert_refused("f.yaml", f'variant "{variant}" was issued')
    assert "(DRAFT)" in run("render", "f.yaml", "--variant", variant, "-o", "f.html").stdout
    edit(TOP / "variants.txt", f"{variant}\n", "")
    assert "revision 1" in issue("f.yaml").stdout
    assert run("verify", "f.yaml").exit_code == 0


def test_a_copy_of_an_issued_pdf_shows_that_there_was_a_history():
    run("render", "d.yaml")
    shutil.rmtree("d.revisions")
    assert_refused("d.yaml", "d.pdf is an issued report")
    edit("d.yaml", "layout: brief", "layout: brief, history: [{revision: 2, date: 2026-12-18, reason: Lost}]")
    assert "revision 3" in issue("d.yaml").stdout


def test_a_variant_that_was_never_issued_or_is_no_longer_declared_is_named():
    edit("f.yaml", "Bad:", "New:")
    run("render", "f.yaml", "--variant", "New")
    status, text = said(run("verify", "f.yaml"))
    assert status == 0
    assert 'variant "New" has no issued revision' in text
    assert 'variant "Bad" is no longer declared' in text


@pytest.mark.parametrize("name", ["007", "0002"])
def test_a_renumbered_revision_is_found(name):
    Path("d.revisions/002").rename(f"d.revisions/{name}")
    assert_refused("d.yaml", f"its folder is named {name}")


@pytest.mark.parametrize("spoil", [Path.unlink, lambda path: path.write_text("device: [")])
def test_without_a_readable_declaration_verify_says_what_it_left_out(spoil):
    spoil(Path("f.yaml"))
    status, text = said(run("verify", "f.yaml"))
    assert (status, text.count("intact")) == (0, 2)
    assert "f.yaml cannot be read" in text.partition("Not proved")[2]
    delete("Bad")
    assert run("verify", "f.yaml").exit_code == 1


def test_a_mistake_in_one_variant_leaves_the_others_checked():
    edit("f.yaml", "50 dBm", "50")
    assert 'variant "Bad" cannot be read' in run("verify", "f.yaml").stdout
    edit("f.yaml", "Good: {}", "Good: {device: {model: N}}")
    assert run("verify", "f.yaml").exit_code == 1


def test_another_identifier_is_named():
    edit("d.yaml", "2AXXX-M", "2AXXX-N")
    status, text = said(run("verify", "d.yaml"))
    assert (status, "FCC ID 2AXXX-M" in text) == (0, True)


def test_a_model_is_renamed():
    edit("d.yaml", "model: M", "model: N")
    assert '--renamed-from "M"' in issue("d.yaml").stderr
    assert issue("d.yaml", "--renamed-from", "X").exit_code == 2
    assert "revision 3" in issue("d.yaml", "--renamed-from", "M").stdout
    assert read_record(Path("d.revisions/003/record.json")).renamed_from == {"model": "M"}
    status, text = said(run("verify", "d.yaml"))
    assert (status, 'renamed from model "M"' in text) == (0, True)
    assert "(as issued)" in run("render", "d.yaml").stdout


def test_a_model_that_an_older_release_renamed_verifies_and_goes_on(monkeypatch):
    edit("d.yaml", "model: M", "model: N")
    with monkeypatch.context() as patch:
        patch.setattr("rfreport.workflows.issue.former_names", lambda *_: {})
        issue("d.yaml", "--renamed-from", "M")
    status, text = said(run("verify", "d.yaml"))
    assert (status, 'before it is of model "M"' in text) == (0, True)
    edit("d.yaml", "21 dBm", "22 dBm")
    assert "revision 4" in issue("d.yaml").stdout


@pytest.mark.parametrize("moved_by_hand", [False, True])
@pytest.mark.parametrize("name", ["Fine", "Fine/2", "GOOD"])
def test_a_variant_is_renamed(name, moved_by_hand):
    edit("f.yaml", "Good:", f"{name}:")
    for path in TOP.glob("variant-Good*") if moved_by_hand else ():
        path.rename(str(path).replace("Good", name.replace("/", "-")))
    assert "revision 2" in issue("f.yaml", "--renamed-from", "Good").stdout
    assert f"Variant Good {name}" in pdf_text(next(TOP.rglob("002/*.pdf")))
    status, text = said(run("verify", "f.yaml"))
    assert (status, text.count("intact"), 'renamed from variant "Good"' in text) == (0, 3, True)
    assert "no longer declared" not in text
    edit("f.yaml", "20 dBm", "19 dBm")
    assert "revision 3" in issue("f.yaml", "--variant", name).stdout


def test_a_model_does_not_start_again_under_another_variant_s_name():
    edit("f.yaml", "Good: {}", "Fine: {device: {model: Good}}")
    assert_refused("f.yaml", '--renamed-from "Good"')
    assert "revision 2" in issue("f.yaml", "--renamed-from", "Good").stdout


def test_a_device_becomes_a_variant_and_a_device_again():
    single = Path("d.yaml").read_text("utf-8")
    write("d.yaml", single + "variants: {A: {}, B: {}}")
    assert "--variant" in issue("d.yaml", "--renamed-from", "M").stderr
    assert "revision 3" in issue("d.yaml", "--renamed-from", "M", "--variant", "A").stdout
    assert run("verify", "d.yaml").exit_code == 0
    write("d.yaml", single)
    assert "revision 4" in issue("d.yaml", "--renamed-from", "A").stdout
    assert run("verify", "d.yaml").exit_code == 0


def test_a_rename_does_not_free_a_kept_result():
    kept = COMPLETE.replace("0 dBi}", "0 dBi, evaluated: {reference: S-1, sar: 1.4 W/kg}}").replace(
        "20 cm", "5 mm"
    )
    assert issue(write("k.yaml", kept + "variants: {A: {}}")).exit_code == 0
    write("k.yaml", kept.replace("20 dBm", "23 dBm") + "variants: {B: {}}")
    status, text = said(issue("k.yaml", "--renamed-from", "A"))
    assert (status, "the result of T is unchanged" in text) == (2, True)
    assert Path("k.revisions/variant-A/001").exists()


def test_a_move_that_fails_is_undone(monkeypatch):
    rename = Path.rename

    def refuse_the_end(path, target):
        if path.suffix == ".json":
            raise PermissionError(13, "Permission denied")
        return rename(path, target)

    edit("f.yaml", "Good:", "Fine:")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", refuse_the_end)
        assert issue("f.yaml", "--renamed-from", "Good").exit_code == 2
    assert run("verify", "f.yaml").exit_code == 0
    assert "revision 2" in issue("f.yaml", "--renamed-from", "Good").stdout


def test_a_file_is_renamed():
    Path("d.yaml").rename("e.yaml")
    assert_refused("e.yaml", "d.revisions holds revisions")
    Path("d.revisions").rename("e.revisions")
    assert "(as issued)" in run("render", "e.yaml").stdout
    edit("e.yaml", "21 dBm", "22 dBm")
    assert "revision 3" in issue("e.yaml").stdout
    assert 'renamed from file "d.yaml"' in run("verify", "e.yaml").stdout


def test_a_variant_in_a_shared_folder_is_not_moved_out_of_it():
    shutil.rmtree("d.revisions")
    shutil.copytree(ROOT / "tests/history/shared_folder", ".", dirs_exist_ok=True)
    edit("d.yaml", "GW/A:", "GW-B:")
    status, text = said(issue("d.yaml", "--renamed-from", "GW/A"))
    assert (status, "report.history" in text) == (2, True)
