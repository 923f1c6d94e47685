"""Tables as labs lay them out. The cases are in layouts.yaml."""

import math
import re
from pathlib import Path

import pytest
import yaml

from tests.support import HEAD, load_text, refusal, write

CASES = yaml.safe_load(Path(__file__).with_name("layouts.yaml").read_text("utf-8"))


def device(case):
    write("t.csv", case["table"])
    return f"rules: [fcc]\n{HEAD}transmitters:\n  T: {{modes: t.csv, {case.get('radio', 'gain: 0 dBi')}}}\n"


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if "refused" not in case])
def test_read(name, here):
    case = CASES[name]
    results = load_text(device(case))
    sources = results["sources"]
    assert [10 * math.log10(s["eirp_mw"]) for s in sources] == pytest.approx(case["dbm"], abs=0.011)
    bands = [
        "-".join(dict.fromkeys(f"{s[f'frequency_{end}_mhz']:g}" for end in ("low", "high"))) for s in sources
    ]
    assert bands == list(map(str, case.get("mhz", bands)))
    stakes = [each["stake_db"] and round(each["stake_db"], 2) for each in results["doubts"]]
    assert stakes == case.get("stakes", [])
    if "modes" in case:
        assert [s["mode"] for s in sources] == case["modes"]
    if "warns" in case:
        code, _, words = case["warns"].partition(" ")
        assert re.search(words or ".", results.warning(code))
    if "quiet" in case:
        assert not results.warning(case["quiet"])


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if "refused" in case])
def test_refused(name, here):
    assert re.search(CASES[name]["refused"], refusal(device(CASES[name])))
