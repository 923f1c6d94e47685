"""At 20 cm the FCC allows 37.01 dBm EIRP above 1500 MHz."""

import json

import pytest

import rfreport
from tests.layered import results_in_layers
from tests.support import COMPLETE, HEAD, edit, judge, load_text, run, write

MODE = "{frequency: 2437 MHz, conducted: 20 dBm, gain: 2 dBi}"


def with_untaken(value, mode=MODE):
    return judge("fcc", "20 cm", f"{value}, modes: {{M: {mode}}}")


@pytest.mark.parametrize(
    ("value", "mode", "stake_db"),
    [
        ("gain: 8 dBi", MODE, 6),
        ("conducted: 1 W", MODE, 10),
        ("eirp: 25 dBm", MODE, 3),
        ("loss: 1 dB", MODE.replace("}", ", loss: 3 dB}"), 2),
        ("duty_cycle: 100 %", MODE.replace("}", ", duty_cycle: 10 %}"), 10),
        ("tolerance: 3 dB", MODE.replace("}", ", tolerance: 1 dB}"), 2),
        ("gain: 8 dBi", MODE.replace("conducted", "eirp"), 6),
    ],
)
def test_a_worse_value_that_no_mode_takes_is_a_doubt(value, mode, stake_db):
    results = with_untaken(value, mode)
    assert [doubt["stake_db"] for doubt in results["doubts"]] == [pytest.approx(stake_db)]
    assert f"At stake: {stake_db:.2f} dB" in results.warning("doubt")
    assert results["verdict"] == "exempt"
    assert not results.warning("unused-input")


@pytest.mark.parametrize("value", ["gain: 1 dBi", "gain: 2 dBi", "conducted: 10 dBm", "frequency: 900 MHz"])
def test_any_other_is_only_named(value):
    results = with_untaken(value)
    assert results["doubts"] == []
    assert "every mode has a value of its own" in results.warning("unused-input")


def test_a_value_that_one_mode_takes_is_no_doubt_for_the_others():
    results = judge(
        "fcc", "20 cm", f"gain: 9 dBi, modes: {{M: {MODE}, N: {{frequency: 5500 MHz, conducted: 1 mW}}}}"
    )
    assert (results["doubts"], results["warnings"]) == ([], [])


def test_nor_does_it_become_one_where_a_variant_removes_that_mode(here):
    radio = {
        "frequency": "2437 MHz",
        "conducted": "9 dBm",
        "gain": "9 dBi",
        "modes": {"M": {"gain": "2 dBi"}, "N": {}},
    }
    results = results_in_layers("variant", radio, {"modes": {"N": None}})
    assert (results["doubts"], results["warnings"]) == ([], [])


@pytest.mark.parametrize(("gain", "verdict"), [("17 dBi", "exempt"), ("17.1 dBi", "evaluation-required")])
def test_a_pass_must_survive_the_stake(gain, verdict):
    results = with_untaken(f"gain: {gain}")
    assert results["verdict"] == verdict
    assert results.source()["eirp_mw"] == pytest.approx(158.49, abs=0.01)


def test_stakes_add_up():
    assert with_untaken("gain: 10 dBi")["verdict"] == with_untaken("conducted: 28 dBm")["verdict"] == "exempt"
    assert with_untaken("gain: 10 dBi, conducted: 28 dBm")["verdict"] == "evaluation-required"


def test_a_sum_must_survive_it_too():
    """Each would be 35 dBm, which is 0.63 of the limit."""
    radio = f"gain: 15 dBi, modes: {{M: {MODE}}}"
    result = judge("fcc", "20 cm", radio, radio)["assessments"][0]
    assert [each["verdict"] for each in result["source_verdicts"]] == ["exempt", "exempt"]
    assert [each["verdict"] for each in result["group_verdicts"]] == ["evaluation-required"]


def test_a_reported_sar_rises_with_the_stake():
    mode = "{frequency: 2437 MHz, conducted: 15 dBm, gain: 0 dBi, evaluated: {reference: R, sar: 1.4 W/kg}}"
    verdicts = [
        judge("fcc", "5 mm", f"conducted: {dbm} dBm, modes: {{M: {mode}}}")["verdict"] for dbm in (15.5, 16)
    ]
    assert verdicts == ["compliant", "evaluation-required"]


def test_a_device_that_exceeds_as_it_is_read_still_does():
    assert with_untaken("gain: 30 dBi", MODE.replace("20 dBm", "40 dBm"))["verdict"] == "exceeds"


def test_headroom_leaves_room_for_the_stake():
    assert with_untaken("gain: 8 dBi").headroom()["max_power_dbm"] == 29.01


def test_the_first_remedy_is_to_settle_it(here):
    results = load_text(f"{HEAD}transmitters:\n  T: {{gain: 30 dBi, modes: {{M: {MODE}}}}}")
    assert results["doubts"][0]["place"] == "device.yaml:4:13"
    assert results["assessments"][0]["remedies"][0].startswith("Settle the doubt")


def in_doubt(gain):
    return COMPLETE.replace("T: {frequency", f"T: {{gain: {gain}, modes: {{T: {{frequency").rstrip() + "}}\n"


def test_a_report_with_a_doubt_is_a_draft_and_is_not_issued(here):
    write("d.yaml", in_doubt("3 dBi"))
    rendered = run("render", "d.yaml", "-o", "d.html")
    assert (rendered.exit_code, rendered.stdout) == (0, "d.html: exempt (DRAFT)\n")
    html = (here / "d.html").read_text("utf-8")
    assert "At stake: 3.00 dB" in html
    assert "d.yaml" not in html
    refused = run("issue", "d.yaml", "--reason", "First")
    assert (refused.exit_code, "d.yaml:8:13: nothing is issued with an open doubt" in refused.stderr) == (
        2,
        True,
    )
    edit("d.yaml", "gain: 3 dBi, ", "")
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0


def test_the_conclusion_says_why_there_is_no_pass(here):
    write("d.yaml", in_doubt("30 dBi"))
    assert run("render", "d.yaml", "-o", "d.html").exit_code == 1
    assert "a figure of the input that is in doubt could take the pass away" in (here / "d.html").read_text(
        "utf-8"
    )


def test_a_doubt_that_comes_after_an_issue_makes_a_draft_again(here):
    write("d.yaml", in_doubt("0 dBi"))
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    edit("d.yaml", "T: {gain: 0 dBi", "T: {gain: 3 dBi")
    assert "(DRAFT)" in run("render", "d.yaml", "-o", "d.html").stdout


def test_a_batch_sees_a_doubt_that_leaves_the_inputs_as_they_were(here):
    write("d.yaml", in_doubt("0 dBi"))
    assert run("batch", "d.yaml", "-o", "out", "--format", "docx").exit_code == 0
    edit("d.yaml", "T: {gain: 0 dBi", "T: {gain: 30 dBi")
    assert run("batch", "d.yaml", "-o", "out", "--format", "docx").exit_code == 1


def test_an_unbounded_stake_is_valid_json(here):
    write("module.yaml", "frequency: 2437 MHz\nevaluated: {reference: R, sar: 1 W/kg}")
    write(
        "d.yaml",
        f"{HEAD.replace('20 cm', '5 mm')}transmitters: {{T: {{extends: module.yaml, conducted: 1 W}}}}",
    )
    assert json.loads(run("check", "d.yaml", "--json").stdout)["doubts"][0]["stake_db"] is None


def test_what_an_earlier_release_issued_still_verifies_and_renders_as_issued(here, monkeypatch):
    write("d.yaml", in_doubt("30 dBi"))
    to_dict = rfreport.Assessment.to_dict
    with monkeypatch.context() as earlier:
        earlier.setattr("rfreport.declaration.layers.finishing.doubts_about", lambda *_: ())
        earlier.setattr(
            rfreport.Assessment,
            "to_dict",
            lambda self: {k: v for k, v in to_dict(self).items() if k != "doubts"},
        )
        assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    assert run("verify", "d.yaml").exit_code == 0
    rendered = run("render", "d.yaml")
    assert (here / "d.pdf").read_bytes() == (here / "d.revisions/001/d-rev-1.pdf").read_bytes()
    assert (rendered.exit_code, "takes no account of the open doubts" in rendered.stderr) == (1, True)


def test_a_doubt_does_not_hide_the_remedy_for_a_source_that_fails_as_it_is_read():
    results = judge(
        "fcc", "20 cm", f"gain: 30 dBi, modes: {{M: {MODE}}}", "frequency: 2437 MHz, eirp: 40 dBm"
    )
    assert [each.split(":")[0] for each in results["assessments"][0]["remedies"][:2]] == [
        "Settle the doubts in the input",
        "B",
    ]
