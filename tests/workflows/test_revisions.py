import contextlib
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import rfreport
from rfreport.files import digest
from rfreport.history import records
from rfreport.report.templates import record_digests
from rfreport.workflows import issue
from tests.support import COMPLETE, RFREPORT, ROOT, edit, page_texts, pdf_text, run, write

FIRST, SECOND = Path("d.revisions/001/d-rev-1.pdf"), Path("d.revisions/002/d-rev-2.pdf")
RECORD = FIRST.with_name("record.json")


@pytest.fixture
def issued(here):
    write("d.yaml", COMPLETE)
    assert run("issue", "d.yaml", "--reason", "Original issue").exit_code == 0
    for path in FIRST.parent.iterdir():
        path.chmod(0o644)


def test_issue_change_diff_reissue_verify(issued):
    original = FIRST.read_bytes()
    run("render", "d.yaml")
    assert Path("d.pdf").read_bytes() == original

    edit("d.yaml", "20 dBm", "21 dBm")
    edit("d.yaml", "2026-12-18", "2026-12-21")
    assert "differs from revision 1" in run("render", "d.yaml").stderr
    assert "DRAFT" in pdf_text("d.pdf")
    assert "T: conducted  20.00 dBm   21.00 dBm" in run("diff", "d.yaml").stdout

    assert run("issue", "d.yaml", "--reason", "Tune-up raised").exit_code == 0
    text = pdf_text(SECOND)
    assert "1 2026-12-18 Original issue Superseded 2 2026-12-21 Tune-up raised Valid" in text
    assert "Revision 2 replaces revision 1 of report EX-1" in text
    assert "T: conducted 20.00 dBm 21.00 dBm" in text
    assert "DRAFT" not in text
    assert FIRST.read_bytes() == original
    verified = run("verify", "d.yaml")
    assert (verified.exit_code, verified.stdout.count("intact")) == (0, 2)


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("20 dBm", "100 mW", "unchanged since revision 1"),
        (", fcc_id: 2AXXX-M", "", "Add device.fcc_id"),
        (
            "0 dBi",
            f"[{'0 dBi, ' * 5}], antennas: cyclic-delay",
            "rfreport confirm kdb-662911-gain --lab d.yaml",
        ),
        ("2026-12-18", "2026-12-01", "is before that of revision"),
    ],
)
def test_refusals(old, new, why, issued):
    edit("d.yaml", old, new)
    result = run("issue", "d.yaml", "--reason", "Again")
    assert (result.exit_code, why in result.stderr, SECOND.parent.exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("earlier", "label"), [("V02", "V03"), ("1.0", "1.1"), ("B", "C"), ("Initial", "Initial-2")]
)
def test_labels_count_on_from_earlier_revisions(earlier, label, here):
    write(
        "d.yaml",
        COMPLETE.replace(
            "layout: brief",
            f"layout: brief, history: [{{revision: {earlier}, date: 2026-01-05, reason: First}}]",
        ),
    )
    assert f"revision {label}," in run("issue", "d.yaml", "--reason", "Second").stdout


def test_another_logo_or_template_makes_a_draft(examples):
    write("d.yaml", COMPLETE.replace("name: Example Lab,", "name: Example Lab, logo: lab/logo.svg,"))
    run("issue", "d.yaml", "--reason", "First")
    write("own/extra.css", "p { color: black }")
    assert "DRAFT" not in run("render", "d.yaml", "-o", "d.html").stdout
    assert "DRAFT" in run("render", "d.yaml", "-o", "d.html", "--templates", "own").stdout
    edit("lab/logo.svg", "EXAMPLE", "ANOTHER")
    assert "DRAFT" in run("render", "d.yaml", "-o", "d.html").stdout


def test_a_record_needs_no_other_file_and_names_no_path(examples):
    edit("lab/lab.yaml", "confirmed: []", "confirmed: [kdb-662911-gain, ised-6-eirp-thresholds]")
    assert (
        run("issue", examples / "mimo-router.yaml", "--reason", "First", "--layout", "brief").exit_code == 0
    )
    shutil.move("mimo-router.revisions", "alone/mimo-router.revisions")
    assert run("verify", "alone/mimo-router.yaml").exit_code == 0
    assert examples.name not in Path("alone/mimo-router.revisions/001/record.json").read_text("utf-8")


def test_in_a_family_only_what_changed_is_reissued(here):
    write("d.yaml", COMPLETE + "variants: {100: {}, B: {exposure: {separation: 1 m}}}")
    run("issue", "d.yaml", "--reason", "First")
    edit("d.yaml", "1 m}", "2 m}")
    assert [each["status"] for each in json.loads(run("diff", "d.yaml", "--json").stdout)] == [
        "unchanged",
        "changed",
    ]
    assert "1 unchanged" in run("issue", "d.yaml", "--reason", "Second").stdout
    assert run("verify", "d.yaml").stdout.count("intact") == 3


def test_render_does_not_write_into_an_issued_revision(issued):
    assert "never changed" in run("render", "d.yaml", "-o", FIRST).stderr


@pytest.mark.parametrize(
    ("damage", "why"),
    [
        (lambda: FIRST.write_bytes(FIRST.read_bytes() + b" "), "has been changed"),
        (FIRST.unlink, "cannot be read"),
        (
            lambda: edit(RECORD, '"limit": 3060.0', '"limit": 3070.0'),
            "sar-threshold: limit was 3070, now 3060",
        ),
        (
            lambda: edit(RECORD, '"20 dBm"', '"40 dBm"'),
            "the verdict was exempt, and today's rules give exceeds",
        ),
        (lambda: RECORD.write_text("{"), "not valid JSON"),
        (lambda: edit(RECORD, '"format": 1,\n "seq', '"format": 2,\n "seq'), "Upgrade rfreport"),
    ],
)
def test_verify_catches_tampering(damage, why, issued):
    damage()
    result = run("verify", "d.yaml")
    assert (result.exit_code, why in result.stdout) == (1, True)


def test_verify_catches_an_edited_or_missing_earlier_record(issued):
    edit("d.yaml", "20 dBm", "21 dBm")
    run("issue", "d.yaml", "--reason", "Second")
    edit(RECORD, "Original issue", "Something else")
    assert "not the one that it was issued after" in run("verify", "d.yaml").stdout
    shutil.rmtree(FIRST.parent)
    assert "a revision is missing" in run("verify", "d.yaml").stdout


def test_verify_names_a_result_that_todays_rules_move(issued):
    own = shutil.copytree(Path(rfreport.__file__).parent, "changed/rfreport")
    edit(Path(own, "regulators/fcc/limits.yaml"), "| 3060", "| 3000")
    result = subprocess.run(
        [*RFREPORT, "verify", "../d.yaml"], cwd="changed", capture_output=True, check=False
    )
    assert (result.returncode, b"limit was 3060, now 3000" in result.stdout) == (1, True)


def test_of_two_racing_commands_one_wins(here):
    assessment = rfreport.assess(rfreport.load(write("d.yaml", COMPLETE)))
    (winner,), (loser,) = (issue.prepare([assessment], reason, None) for reason in ("Winner", "Loser"))
    issue.issue(winner, None, None)
    with pytest.raises(rfreport.OutputError, match="another command"):
        issue.issue(loser, None, None)
    assert records.read_record(RECORD).reason == "Winner"
    assert sorted(path.name for path in Path("d.revisions").iterdir()) == ["001", "latest.json"]


@pytest.mark.parametrize("files_written", [1, 2])
def test_a_killed_issue_leaves_no_revision(files_written, issued):
    edit("d.yaml", "20 dBm", "21 dBm")
    script = (
        "import os, itertools\nfrom rfreport.cli import main\ncount = itertools.count(1)\n"
        f"os.fsync = lambda _: next(count) == {files_written} and os.kill(os.getpid(), 9)\nmain()"
    )
    killed = subprocess.run(
        [sys.executable, "-c", script, "issue", "d.yaml", "--reason", "Killed"], check=False
    )
    assert (killed.returncode, SECOND.parent.exists()) == (-9, False)
    assert run("issue", "d.yaml", "--reason", "Second").exit_code == 0
    assert run("verify", "d.yaml").exit_code == 0


def reissue(dbm):
    write("d.yaml", COMPLETE.replace("20 dBm", f"{dbm} dBm"))
    return run("issue", "d.yaml", "--reason", "Again")


@pytest.mark.parametrize(
    "gone", [["002"], ["003"], ["001", "002", "003"], ["003", "latest.json"]], ids=" ".join
)
def test_nothing_is_built_on_a_broken_history(gone, three):
    for path in (Path("d.revisions", name) for name in gone):
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    result = reissue(19)
    assert (result.exit_code, "broken history" in result.stderr) == (2, True)
    assert run("verify", "d.yaml").exit_code == 1
    write("d.yaml", COMPLETE.replace("20 dBm", "21 dBm"))
    assert "is not whole" in run("render", "d.yaml", "-o", "d.html").stderr


@pytest.fixture(scope="module")
def three_revisions(tmp_path_factory):
    with contextlib.chdir(tmp_path_factory.mktemp("three")):
        assert [reissue(dbm).exit_code for dbm in (20, 21, 22)] == [0, 0, 0]
        return Path.cwd()


@pytest.fixture
def three(three_revisions, here):
    shutil.copytree(three_revisions, here, dirs_exist_ok=True)


def rewrite(change):
    """As someone would who knows the format, and mends the series' end to match."""
    content = json.loads(RECORD.read_bytes())
    change(content)
    RECORD.write_text(json.dumps(content))
    end = {"variant": None, "sequence": 1, "record_sha256": records.record_digest(RECORD)}
    Path("d.revisions/latest.json").write_text(json.dumps(end))


EDITS = {
    "FCC ID": lambda record: record["inputs"]["device"].update(fcc_id="2AXXX-OTHER"),
    "model": lambda record: record["inputs"]["device"].update(model="Q9"),
    "date": lambda record: record.update(date="2026-01-01"),
}


@pytest.mark.parametrize("change", [*EDITS.values(), lambda record: record.pop("sealed")])
def test_the_last_record_is_bound_to_its_pdf(change, issued):
    rewrite(change)
    result = run("verify", "d.yaml")
    assert (result.exit_code, "the record is not the one" in result.stdout) == (1, True)
    assert reissue(19).exit_code == 2


def test_junk_in_place_of_the_pdf_is_found(issued):
    FIRST.write_bytes(b"junk")
    rewrite(lambda record: record.update(pdf_sha256=digest(b"junk"), sealed=False, signature=None))
    assert "no readable PDF" in run("verify", "d.yaml").stdout


def issue_unsealed(monkeypatch):
    """As release 0.1 did."""
    with monkeypatch.context() as patch:
        patch.setattr(records, "seal_of", lambda _: None)
        assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    for path in Path("d.revisions").rglob("*.json"):
        path.chmod(0o644)
        path.unlink() if path.name != "record.json" else edit(path, ' "sealed": true,\n', "")


@pytest.mark.parametrize("what", EDITS)
def test_a_record_without_a_seal_is_held_against_what_its_pdf_prints(what, here, monkeypatch):
    write("d.yaml", COMPLETE)
    issue_unsealed(monkeypatch)
    result = run("verify", "d.yaml")
    assert (result.exit_code, "have no seal" in result.stdout) == (0, True)
    rewrite(EDITS[what])
    assert f"another {what} than the record" in run("verify", "d.yaml").stdout


def test_after_an_upgrade_an_issued_report_is_its_frozen_pdf_or_a_marked_copy(issued, monkeypatch):
    monkeypatch.setattr("rfreport.report.document._footer", lambda _: "Other words")
    assert "(as issued)" in run("render", "d.yaml").stdout
    assert "(as issued)" in run("batch", "d.yaml", "-o", "out").stdout
    assert Path("d.pdf").read_bytes() == Path("out/d.pdf").read_bytes() == FIRST.read_bytes()
    assert "(UNCONTROLLED COPY)" in run("render", "d.yaml", "-o", "d.html").stdout
    assert "Uncontrolled copy, not for filing" in Path("d.html").read_text("utf-8")
    FIRST.unlink()
    assert "cannot be read" in run("batch", "d.yaml", "-o", "out").stderr
    assert all("Uncontrolled copy" in page for page in page_texts("out/d.pdf"))


@pytest.mark.parametrize("issued_with", [b"\n", b"\r\n"])
def test_line_ends_and_screen_styles_change_no_report(issued_with, examples):
    def check_out(line_end):
        for path in (
            Path("d.yaml"),
            *Path().glob("lab/*"),
            *Path().glob("own/*"),
            *Path("d.revisions").rglob("*.json"),
        ):
            path.chmod(0o644)
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", line_end))

    write("d.yaml", COMPLETE.replace("name: Example Lab,", "name: Example Lab, logo: lab/logo.svg,"))
    write("own/extra.css", "p { color: black }\n")
    check_out(issued_with)
    run("issue", "d.yaml", "--reason", "First", "--templates", "own")
    check_out(b"\r\n" if issued_with == b"\n" else b"\n")
    write("own/screen.css", "p { color: navy }")
    assert "(as issued)" in run("render", "d.yaml", "--templates", "own").stdout
    assert "give --templates" in run("diff", "d.yaml").stderr
    edit("own/extra.css", "black", "grey")
    assert "Templates  as issued  changed" in run("diff", "d.yaml", "--templates", "own").stdout


@pytest.mark.parametrize(
    "order", [["Z.css", "a/b.css", "a.css"], ["a/b.css", "a.css", "Z.css"]], ids=["posix", "windows"]
)
def test_a_digest_of_templates_from_any_system_is_known(order, here):
    for name in order:
        write(f"own/{name}", "x")
    known = record_digests(Path("own"))
    assert digest(b"\0".join(name.encode() + b"\0x" for name in order)) in known
    assert known[0] == digest(b"Z.css\0x\0a.css\0x\0a/b.css\0x")


def twins(first, second):
    write(
        "d.yaml",
        COMPLETE + f"variants: {{{first}: {{report: {{file: a}}}}, {second}: {{report: {{file: b}}}}}}",
    )


@pytest.mark.parametrize("names", [("GW-100/A", "GW-100-A"), ("gw", "GW")])
def test_variants_with_like_names_have_a_series_each(names, here):
    twins(*names)
    for name in names:
        assert "revision 1," in run("issue", "d.yaml", "--reason", "First", "--variant", name).stdout
    assert len({path.parent.parent.name.lower() for path in Path().rglob("record.json")}) == 2
    assert run("render", "d.yaml").stdout.count("(as issued)") == 2
    shutil.rmtree(next(Path().rglob("record.json")).parent.parent)
    assert "a revision is missing" in run("verify", "d.yaml").stdout


def test_variants_that_shared_a_folder_each_go_on_from_their_own(here):
    shutil.copytree(ROOT / "tests/history/shared_folder", here, dirs_exist_ok=True)
    assert "another variant's" in run("verify", "d.yaml").stdout
    edit("d.yaml", "20 dBm", "19 dBm")
    assert re.findall(r"revision (\d)", run("issue", "d.yaml", "--reason", "Next").stdout) == ["2", "3"]
    assert run("verify", "d.yaml").exit_code == 0
    assert run("diff", "d.yaml").stdout.count("no change") == 2


def test_a_refused_chmod_does_not_undo_an_issue(here, monkeypatch):
    def refuse(*_):
        raise PermissionError(1, "Operation not permitted")

    write("d.yaml", COMPLETE)
    monkeypatch.setattr(Path, "chmod", refuse)
    assert (run("issue", "d.yaml", "--reason", "First").exit_code, FIRST.exists()) == (0, True)
