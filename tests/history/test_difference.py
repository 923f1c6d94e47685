import json

import pytest

from tests.support import COMPLETE, about, run, write


def diff(old, new, *flags):
    result = run("diff", write("old.yaml", old), write("new.yaml", new), *flags)
    return json.loads(result.stdout) if flags else result


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("20 dBm", "100 mW"),
        ("2402-2480 MHz", "2.402 to 2.48 GHz"),
        ("20 cm", "0.2 m"),
        ("0 dBi", "-2.15 dBd"),
        ("0 dBi", "0 dBi, duty_cycle: 100 %, loss: 0 dB, tolerance: 0 dB"),
        ("[fcc]", "[fcc-d04]"),
        ("2026-12-18", "18 December 2026"),
        (
            "name: Example Lab",
            "name: Example Lab, confirmed: [ised-6-coil], equipment: {A: {description: Unused}}",
        ),
    ],
)
def test_spelling_is_no_change(old, new, here):
    assert diff(COMPLETE, COMPLETE.replace(old, new), "--json")["status"] == "unchanged"


def test_a_tune_up_change(here):
    found = diff(COMPLETE, COMPLETE.replace("20 dBm", "23 dBm"), "--json")
    assert (found["verdicts"], found["inputs"]) == (
        [],
        [{"what": "T: conducted", "before": "20.00 dBm", "after": "23.00 dBm"}],
    )
    density = next(each for each in found["results"] if each["check"] == "power-density")
    assert (density["before"]["margin_db"], density["after"]["margin_db"]) == (about("17.01"), about("14.01"))


def test_changed_verdicts_come_first(here):
    result = diff(COMPLETE, COMPLETE.replace("20 dBm", "40 dBm"))
    assert result.exit_code == 1
    assert (
        result.stdout.index("exceeds")
        < result.stdout.index("Inputs changed")
        < result.stdout.index("17.01 -> −2.99")
    )


def test_an_inherited_change_is_one_line_and_a_new_mode_another(here):
    old = COMPLETE.replace("0 dBi", "0 dBi, modes: {a: {}, b: {}}")
    found = diff(old, old.replace("0 dBi", "1 dBi").replace("b: {}", "b: {}, c: {}"), "--json")
    assert [each["what"] for each in found["inputs"]] == ["T, c", "T, all modes: gain"]


def test_families(here):
    old = COMPLETE + "variants: {A: {}, B: {}, C: {}}"
    found = diff(old, COMPLETE + "variants: {A: {}, B: {exposure: {separation: 1 m}}, D: {}}", "--json")
    assert {each["variant"]: each["status"] for each in found} == {
        "A": "unchanged",
        "B": "changed",
        "C": "removed",
        "D": "added",
    }
