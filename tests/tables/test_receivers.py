"""Receivers' tables as test software lays them out. The cases are in receivers.yaml."""

from pathlib import Path

import pytest
import yaml

from tests.support import HEAD, load_text, write

CASES = yaml.safe_load(Path(__file__).with_name("receivers.yaml").read_text("utf-8"))


@pytest.mark.parametrize("name", CASES)
def test_read(name, here):
    case = CASES[name]
    write("t.csv", case["table"])
    readings = f"readings: {{file: t.csv, columns: {case.get('columns', {})}}}"
    own = (
        f"conducted: {{S: {{{readings}}}}}"
        if case.get("mains")
        else f"radiated: {{S: {{distance: 3 m, {readings}}}}}"
    )
    radio = "transmitters: {T: {frequency: 76-81 GHz, eirp: 2 dBm}}"
    results = load_text(f"{HEAD}{radio}\nemissions: {{transmitter: T, rules: fcc-15.209, {own}}}")
    checks = results["emissions"][0]["checks"]
    assert [f"{each['value']:.2f} {each['detector']}" for each in checks] == case["levels"]
    assert [each["stake_db"] and round(each["stake_db"], 2) for each in results["doubts"]] == case.get(
        "stakes", []
    )
    assert bool(results.warning("claimed-differs")) == case.get("differs", False)
