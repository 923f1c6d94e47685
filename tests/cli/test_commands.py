import json
import os

import pytest

import rfreport
from rfreport.cli import commands
from rfreport.workflows import selftest
from tests.support import COMPLETE, EXAMPLES, MINIMAL, pdf_text, run, run_apart, write


@pytest.mark.parametrize("name", commands.commands)
def test_every_command_has_help(name):
    assert commands.commands[name].help.split("\n")[0][:40] in run(name, "--help").stdout


def test_version():
    assert run("--version").stdout == f"rfreport, version {rfreport.__version__}\n"


@pytest.mark.parametrize(("power", "status"), [("10 dBm", 0), ("50 dBm", 1), ("10 dB", 2)])
def test_exit_status_and_whether_a_report_is_written(power, status, here):
    write("d.yaml", MINIMAL.replace("10 dBm", power))
    assert run("check", "d.yaml").exit_code == run("render", "d.yaml", "-o", "d.html").exit_code == status
    assert (here / "d.html").exists() == (status < 2)


def test_results_go_to_standard_output_and_warnings_to_standard_error():
    result = run_apart("check", EXAMPLES / "wearable.yaml", "--json", "--rules", "fcc-v06,ised")
    assert [each["rules"] for each in json.loads(result.stdout)["assessments"]] == ["fcc-v06"] * 2 + [
        "ised-6"
    ] * 2
    assert result.stderr.count("[unconfirmed-rule-data]") == 1


def test_a_terminal_without_unicode(here):
    result = run_apart(
        "check",
        EXAMPLES / "does-not-pass.yaml",
        "--all",
        env=os.environ | {"PYTHONIOENCODING": "cp437:strict"},
        errors="replace",
    )
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)


def test_check_shows_working_and_reasons_on_request():
    text = run("check", EXAMPLES / "imaging-radar.yaml", "--all").stdout
    assert "ERP_th = 19.2 × R^2 = 19.2 × 0.2^2 W = 768.0 mW" in text
    assert "not-applicable: the band is not wholly within 300 MHz to 6000 MHz" in text


def test_check_takes_a_family():
    family = EXAMPLES / "family" / "gateways.yaml"
    assert len(json.loads(run("check", family, "--json").stdout)) == 12
    assert json.loads(run("check", family, "--json", "--variant", "GW-420").stdout)["model"] == "GW-420"
    assert run("check", family).stdout.count("GW-") == 12
    assert 'Did you mean "GW-420"?' in run("check", family, "--variant", "gw420").stderr


def test_render_gives_one_report_for_each_variant(here):
    write("d.yaml", COMPLETE + "variants: {A: {}, B: {}}")
    assert "family of 2" in run("render", "d.yaml", "-o", "one.pdf").stderr
    run("render", "d.yaml", "-o", "out")
    assert ["EX-1-B" in pdf_text(f"out/{name}.pdf") for name in "AB"] == [False, True]


def test_render_never_writes_over_its_input(here):
    path = write("d.yaml", MINIMAL)
    assert (run("render", path, "-o", path).exit_code, path.read_text()) == (2, MINIMAL)


@pytest.mark.parametrize("kind", ["wearable", "router", "module", "radar"])
def test_a_starter_passes_as_it_is_and_is_never_overwritten(kind, here):
    assert run("new", kind).exit_code == run("check", f"{kind}.yaml").exit_code == 0
    write(f"{kind}.yaml", "mine")
    assert (run("new", kind).exit_code, (here / f"{kind}.yaml").read_text()) == (2, "mine")


def test_rules_prints_ids_status_and_marks():
    assert "fcc-mpe-general: seen" in run("rules").stdout
    text = " ".join(run("rules", "ised-6-table").stdout.split())
    assert "ised-6-table-11: partly recalled" in text
    assert "2450 3 7 16 32 56 89? " in text
    assert run("rules", "none").exit_code == 2


def test_selftest_writes_its_record(here):
    assert run("selftest", "-o", "record.pdf").exit_code == 0
    text = pdf_text("record.pdf")
    assert all(
        part in text for part in ("Passed.", f"rfreport {rfreport.__version__}", "XXMJN5189M16", "0.034334")
    )


def test_selftest_fails_when_a_figure_is_off(here, monkeypatch):
    monkeypatch.setattr(
        selftest, "CASES", write("cases.yaml", selftest.CASES.read_text("utf-8").replace("24.27", "24.28"))
    )
    result = run("selftest", "-o", "record.html")
    assert (result.exit_code, result.stdout.count("DIFFERS")) == (1, 1)
    assert "Failed." in (here / "record.html").read_text("utf-8")
