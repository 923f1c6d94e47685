import re
from pathlib import Path

import pytest
import yaml

from rfreport.declaration.models.transmitter import Mode
from rfreport.exposure.judging.fates import WITHOUT_EFFECT
from rfreport.exposure.judging.probes import OTHER_VALUES
from rfreport.history.standing import standing
from rfreport.report.render import HTML, report_bytes
from tests.support import Results, about, assess_data

CASES = yaml.load(Path(__file__).with_name("cases.yaml").read_text("utf-8"), yaml.BaseLoader)
BY_NAME = pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])


def assessed(case):
    device = {"device": {"model": "M"}, "exposure": case["at"], "transmitters": case["given"]}
    return assess_data(
        device | {"rules": case.get("rules", ["fcc", "ised"]), "simultaneous": case.get("groups")}
    )


def found(results, selector):
    *where, key = selector.split()
    if len(where) < 2:
        return (results.source() if where else results)[key]
    at = [each["rules"] for each in results["assessments"]].index(where[0])
    return (results.headroom(at=at) if where[1] == "headroom" else results.check(where[1], at=at))[key]


@BY_NAME
def test_case(case):
    results = Results(assessed(case).to_dict())
    advice = results["assessments"][0]["remedies"]
    assert case["source"]
    assert case.keys() & {"expect", "warns", "silent", "advises", "leads"}
    for selector, wanted in case.get("expect", {}).items():
        wanted = about(wanted) if re.fullmatch("[0-9.]+", wanted) else None if wanted == "null" else wanted
        assert found(results, selector) == wanted, selector
    for code, words in case.get("warns", {}).items():
        assert words in results.warning(code)
    assert not any(map(results.warning, case.get("silent", [])))
    assert case.get("advises", "") in " ".join(advice)
    assert "leads" not in case or case["leads"] in advice[0]
    assert "never" not in case or case["never"] not in " ".join(advice)


@BY_NAME
def test_a_record_of_its_inputs_gives_the_same_results(case):
    first = assessed(case)
    assert assess_data(first.declaration.inputs).to_dict() == first.to_dict()


@pytest.mark.parametrize(
    "case", [case for case in CASES if "unused-evidence" in case.get("warns", {})], ids=lambda c: c["name"]
)
def test_an_unused_result_is_printed(case):
    assessment = assessed(case)
    html = report_bytes(assessment, standing(assessment, None), HTML, None).decode()
    assert "Results that no check uses" in html
    assert case["warns"]["unused-evidence"] in html


def test_every_key_is_probed_or_has_another_purpose():
    assert {*OTHER_VALUES, *WITHOUT_EFFECT, "evaluated", "markets"} == set(Mode.model_fields)
