import csv
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import openpyxl
import psutil
import pytest

from rfreport.declaration.models.lab import ENGINES
from rfreport.regulators.registry import RULE_SETS
from rfreport.workflows.batch import pool
from rfreport.workflows.batch.discovery import find_devices
from tests.support import COMPLETE, DEVICES, EXAMPLES, MINIMAL, RFREPORT, about, edit, pdf_text, run, write

BATCH = ("batch", "in", "-o", "out")


@pytest.fixture
def family(here):
    write("in/modules/radio.yaml", "frequency: 2450 MHz\nconducted: 20 dBm")
    write("in/base.yaml", COMPLETE)
    write("in/own.yaml", "extends: base.yaml\ndevice: {model: Own}")
    with_module = "{transmitters: {T: {extends: modules/radio.yaml, conducted: ~, eirp: 1 W}}}"
    write("in/family.yaml", f"extends: base.yaml\nvariants:\n  A: {{}}\n  B: {with_module}")


def states(result):
    rows = [line.split() for line in result.stdout.splitlines() if ".pdf" in line]
    return {row[0].removesuffix(".pdf"): row[-1] for row in rows}


def test_the_examples_are_told_from_their_parts():
    found = find_devices([EXAMPLES])
    assert set(found.devices) == {*DEVICES, EXAMPLES / "family" / "gateways.yaml"}
    assert sorted(found.others.values()) == ["a base", "a lab file", "a module", "a module", "a module"]


def test_a_product_may_also_be_a_base(here):
    write("standard.yaml", COMPLETE)
    write("pro.yaml", "extends: standard.yaml\nreport: {number: EX-2}")
    assert len(find_devices([Path()]).devices) == 2


def test_only_what_changed_is_rendered_again(family):
    assert states(run(*BATCH)) == {"A": "rendered", "B": "rendered", "own": "rendered"}
    run("render", "in/own.yaml", "-o", "alone.pdf")
    assert Path("alone.pdf").read_bytes() == Path("out/own.pdf").read_bytes()
    edit("in/base.yaml", "rules:", "# a comment\nrules:")
    assert set(states(run(*BATCH)).values()) == {"unchanged"}
    edit("in/modules/radio.yaml", "20 dBm", "20 dBm\ntolerance: 1 dB")
    Path("out/own.pdf").write_bytes(b"damaged")
    assert states(run(*BATCH)) == {"A": "unchanged", "B": "rendered", "own": "rendered"}
    assert " 1259 " in pdf_text("out/B.pdf")


def test_options_templates_images_and_issues_count_as_changes(examples):
    write("in/d.yaml", COMPLETE.replace("name: Example Lab,", "name: Example Lab, logo: ../lab/logo.svg,"))
    write("own/extra.css", "p { color: black }")
    steps = [
        (lambda: None, ()),
        (lambda: None, ("--force",)),
        (lambda: edit("lab/logo.svg", "EXAMPLE", "ANOTHER"), ()),
        (lambda: run("issue", "in/d.yaml", "--reason", "First"), ()),
        (lambda: None, ("--templates", "own")),
        (lambda: None, ("--templates", "own", "--rules", "fcc-v06")),
    ]
    for change, flags in steps:
        change()
        assert states(run(*BATCH, *flags)) == {"d": "rendered"}


def test_a_bad_file_stops_nothing_and_its_old_report_is_stale(family):
    run(*BATCH)
    edit("in/own.yaml", "model:", "modle:")
    edit("in/family.yaml", "A: {}", "C: {lab: {logo: gone.png}}")
    result = run(*BATCH)
    assert (result.exit_code, states(result)) == (2, {"B": "unchanged"})
    assert all(
        part in result.stderr
        for part in ("in/own.yaml:2:", "in/family.yaml (C)", "stale: out/own.pdf", "stale: out/A.pdf")
    )
    assert "Stale, do not file:</b> A.pdf, own.pdf" in Path("out/index.html").read_text("utf-8")


def test_two_outputs_with_one_name_are_refused_before_anything_is_written(family):
    write("in/more/a.yaml", MINIMAL)
    result = run(*BATCH)
    assert (result.exit_code, "would both be written" in result.stderr, Path("out").exists()) == (
        2,
        True,
        False,
    )


def test_the_summary_and_names_that_try_to_be_paths_or_formulas(here):
    variants = (
        'variants:\n  "../../up": {}\n  "=1+1": {transmitters: {T: {conducted: 40 dBm}}}\n  "<i>#1": {}'
    )
    write("in/d.yaml", COMPLETE + variants)
    assert run(*BATCH).exit_code == 1
    assert sorted(
        path.relative_to(here).as_posix() for path in here.parent.glob(f"{here.name}/**/*.pdf")
    ) == [
        "out/1+1.pdf",
        "out/i-1.pdf",
        "out/up.pdf",
    ]
    book = openpyxl.load_workbook("out/summary.xlsx")
    model, _, _, _, verdict, _, _, _, margin, *_ = book["Verdicts"][3]
    assert (model.value, model.data_type, verdict.value, margin.value) == (
        "=1+1",
        "s",
        "exceeds",
        about("-2.99"),
    )
    assert book["Checks"].max_row == 1 + 3 * len(RULE_SETS["fcc-d04"].rules)
    rows = list(csv.DictReader(Path("out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert (rows[1]["Model"], float(rows[1]["Margin (dB)"])) == ("'=1+1", about("-2.99"))
    index = Path("out/index.html").read_text("utf-8")
    assert 'Worst model: <a href="./1%2B1.pdf"><b>=1+1</b>' in index
    assert "&lt;i&gt;#1" in index


HANGS_FOR_A = (
    "{% if report.model == 'A' %}{% for a in range(10**5) %}{% for b in range(10**6) %}{% endfor %}{% "
    "endfor %}{% endif %}"
)


def test_a_hung_render_stops_nothing(family):
    write("own/parts/statements.html", HANGS_FOR_A)
    result = run(*BATCH, "--templates", "own", "--timeout", "20")
    assert (result.exit_code, states(result)) == (2, {"B": "rendered", "own": "rendered"})
    assert "not rendered within 20 s" in result.stderr


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


@pytest.fixture
def stuck(family, request):
    """A batch that has written the other reports, and whose one busy worker is stuck on A."""
    write("own/parts/statements.html", HANGS_FOR_A)
    command = [*RFREPORT, *BATCH, "--templates", "own", "--jobs", "2"]
    command += ["--engine", request.param] if hasattr(request, "param") else []
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True, start_new_session=True
    ) as batch:
        wait_for(lambda: len(list(Path("out/.rfreport").glob("*.json"))) == 2)
        workers = [
            child
            for child in psutil.Process(batch.pid).children()
            if "spawn_main" in " ".join(child.cmdline())
        ]
        yield batch, workers
        batch.kill()


@pytest.mark.parametrize("stuck", ENGINES, indirect=True)
def test_a_crash_loses_one_report_and_sets_the_exit_status(stuck):
    batch, workers = stuck
    max(workers, key=lambda worker: worker.cpu_percent(interval=1)).send_signal(signal.SIGSEGV)
    assert "in/family.yaml (A)\nits worker stopped" in batch.communicate(timeout=120)[1]
    assert (batch.returncode, sorted(path.stem for path in Path("out").glob("*.pdf"))) == (2, ["B", "own"])


@pytest.mark.parametrize(
    ("stop", "status"),
    [(lambda pid: os.killpg(pid, signal.SIGINT), 130), (lambda pid: os.kill(pid, signal.SIGKILL), -9)],
)
def test_after_ctrl_c_or_a_kill_the_next_run_carries_on(stop, status, stuck):
    batch, workers = stuck
    stop(batch.pid)
    assert "Traceback" not in batch.communicate(timeout=120)[1]
    assert batch.returncode == status
    wait_for(lambda: not any(worker.is_running() and worker.status() != "zombie" for worker in workers))
    assert sorted(path.name for path in Path("out").iterdir()) == [".rfreport", "B.pdf", "own.pdf"]
    edit("in/family.yaml", "A: {}", "C: {}")
    assert states(run(*BATCH, "--templates", "own")) == {
        "C": "rendered",
        "B": "unchanged",
        "own": "unchanged",
    }


def test_workers_are_replaced_without_losing_a_report(family, monkeypatch):
    monkeypatch.setattr(pool, "REPORTS_PER_WORKER", 2)
    assert list(states(run(*BATCH, "--jobs", "1")).values()) == ["rendered"] * 3


def test_a_bad_variant_fails_only_itself(family):
    edit("in/family.yaml", "A: {}", "A/1: {transmitters: {T: {gain: high}}}\n  C: 5")
    result = run(*BATCH)
    assert (result.exit_code, states(result)) == (2, {"B": "rendered", "own": "rendered"})
    assert "family.yaml (A/1), family.yaml (C)" in Path("out/index.html").read_text("utf-8")
    assert run("check", "in/family.yaml", "--variant", "B").exit_code == 0


def test_a_locked_summary_hides_nothing(here, monkeypatch):
    def locked(self, *arguments, **options):
        if any(path.name == "summary.xlsx" for path in (self, *arguments)):
            raise PermissionError(13, "The process cannot access the file")
        return replace(self, *arguments) if arguments else os.unlink(self)

    write("in/d.yaml", COMPLETE)
    run(*BATCH)
    edit("in/d.yaml", "20 dBm", "40 dBm")
    replace = Path.replace
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", locked)
        patch.setattr(Path, "unlink", locked)
        result = run(*BATCH)
    assert (result.exit_code, "exceeds" in result.stdout) == (2, True)
    assert f"stale: {Path('out/summary.xlsx')}" in result.stderr
    for name in ("index.html", "summary.csv"):
        assert re.search("(?si)(?=.*exceed)(?=.*stale)", Path("out", name).read_text("utf-8"))
    assert run(*BATCH).exit_code == 1
    assert openpyxl.load_workbook("out/summary.xlsx")["Verdicts"]["E2"].value == "exceeds"


@pytest.mark.parametrize(
    ("trouble", "times", "status"),
    [("os._exit(3)", 2, 0), ("os._exit(3)", 99, 2), ("time.sleep(999)", 1, 0)],
    ids=["dies twice", "always dies", "hangs once"],
)
def test_a_worker_that_does_not_start_is_tried_again(trouble, times, status, here, monkeypatch):
    write("in/d.yaml", COMPLETE)
    write(
        "site/sitecustomize.py",
        f"""
        import os, sys, time
        if "--multiprocessing-fork" in sys.orig_argv:
            with open("starts", "a") as file:
                file.write("x")
            if os.path.getsize("starts") <= {times}:
                {trouble}
        """,
    )
    monkeypatch.setenv("PYTHONPATH", str(here / "site"), prepend=os.pathsep)
    monkeypatch.setattr(pool, "LEAST_START_S", 1)
    result = run(*BATCH, "--timeout", "15")
    assert (result.exit_code, "no worker could be started" in result.stderr) == (status, bool(status))
