"""A result that is kept from an older state. 1.4 W/kg at 3 dB more is 2.793 W/kg."""

import json

import pytest

from tests.support import COMPLETE, edit, run, write

RESULT = "evaluated: {reference: R, sar: 1.4 W/kg}"
DEVICE = COMPLETE.replace("20 cm", "10 mm").replace("20 dBm, gain: 0 dBi", f"15 dBm, gain: 0 dBi, {RESULT}")


def changed(*pairs, before=DEVICE):
    write("old.yaml", before)
    write("new.yaml", before)
    for old, new in pairs:
        edit("new.yaml", old, new)
    return run("diff", "old.yaml", "new.yaml")


def test_diff_gives_the_scaled_figure_and_its_verdict(here):
    result = changed(("15 dBm", "18 dBm"))
    assert "warning [stale-result]: new.yaml:8" in result.stderr
    assert "SAR 1.4 W/kg becomes 2.793 W/kg" in result.stderr
    assert (result.exit_code, "still compliant" in result.stdout) == (1, False)
    found = json.loads(run("diff", "old.yaml", "new.yaml", "--json").stdout)
    assert (found["verdict_after"], found["warnings"][0]["code"]) == ("exceeds", "stale-result")
    assert [each["what"] for each in found["inputs"]] == ["T: conducted"]


@pytest.mark.parametrize(
    "pairs",
    [
        [("15 dBm", "15 ± 0.1 dBm")],
        [("0 dBi", "1 dBi")],
        [("0 dBi", "[0 dBi, 0 dBi], antennas: correlated")],
        [("10 mm", "5 mm")],
        [("15 dBm", "18 dBm"), ("reference: R", "reference: R2")],
        [("15 dBm", "18 dBm"), ("  T:", "  Wi-Fi:")],
        [("15 dBm", "18 dBm"), ("  T:", "  Wi-Fi:"), ("reference: R", "reference: R Rev. 1")],
        [("2402-2480 MHz", "5180-5240 MHz")],
        [("15 dBm", "18 dBm"), ("1.4 W/kg", "1400 mW/kg")],
        [("15 dBm", "18 dBm"), ("1.4 W/kg", "1.4 W/kg, gain: 0 dBi")],
        [("conducted: 15 dBm, gain: 0 dBi", "eirp: 18 dBm")],
    ],
)
def test_what_makes_it_stale(pairs, here):
    assert "stale-result" in changed(*pairs).stderr


@pytest.mark.parametrize(
    "pairs",
    [
        [("15 dBm", "12 dBm"), ("0 dBi", "-1 dBi"), ("10 mm", "15 mm")],
        [("15 dBm", "14 ± 1 dBm")],
        [("2402-2480 MHz", "2400-2483.5 MHz")],
        [("2402-2480 MHz", "5180-5240 MHz"), ("reference: R", "reference: R part 2")],
        [("15 dBm", "18 dBm"), ("1.4 W/kg", "1.5 W/kg")],
        [("15 dBm", "18 dBm"), ("1.4 W/kg", "1.4 W/kg, conducted: 18 dBm")],
        [("15 dBm", "15.5 dBm"), ("1.4 W/kg", "1.4 W/kg, conducted: 15 dBm")],
        [("0 dBi", "1 dBi"), ("1.4 W/kg", "1.4 W/kg, gain: 1 dBi")],
        [("0 dBi", "[0 dBi, 0 dBi], antennas: correlated"), ("1.4 W/kg", "1.4 W/kg, eirp: 18.02 dBm")],
    ],
)
def test_what_does_not(pairs, here):
    result = changed(*pairs)
    assert (result.exit_code, "stale-result" in result.stderr) == (0, False)


def test_deleting_where_it_holds_does_not_move_it(here):
    before = DEVICE.replace("1.4 W/kg", "1.4 W/kg, conducted: 14.5 dBm")
    assert "0.50 dB higher" in changed((", conducted: 14.5 dBm", ""), before=before).stderr


def test_issue_refuses_until_the_result_says_where_it_holds(here):
    write("d.yaml", DEVICE)
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    edit("d.yaml", "15 dBm", "18 dBm")
    assert "2.793 W/kg" in run("diff", "d.yaml").stderr
    assert run("check", "d.yaml").stdout.endswith("M: exceeds\n")
    rendered = run("render", "d.yaml", "-o", "d.html")
    assert ("stale-result" in rendered.stderr, "exceeds" in rendered.stdout, rendered.exit_code) == (
        True,
        True,
        1,
    )
    assert "the device complies" not in (here / "d.html").read_text("utf-8")
    refused = run("issue", "d.yaml", "--reason", "More power")
    assert (refused.exit_code, 'add its "conducted" under "evaluated"' in refused.stderr) == (2, True)
    edit("d.yaml", "1.4 W/kg", "1.4 W/kg, conducted: 18 dBm")
    assert run("issue", "d.yaml", "--reason", "More power").exit_code == 0
    assert run("verify", "d.yaml").exit_code == 0
