"""Each standard's limits and gaps, from the cases in cases.yaml."""

import pytest

import rfreport
from tests.emissions.devices import DEVICES, declared, device, judged, read
from tests.support import EXAMPLES, about, assess_data, pdf_text

CASES = [
    pytest.param(name, case, id=f"{name} {number}")
    for name, own in read("cases.yaml").items()
    for number, case in enumerate(own, 1)
]


def merged(old, new):
    return {key: value for key, value in (old | new).items() if value is not None}


def as_list(value):
    return value if isinstance(value, list) else [value]


def changed(name, case):
    keys = device(name)
    for key, value in case.get("set", {}).items():
        if key == "each channel":
            keys["channels"] = [merged(each, value) for each in as_list(keys["channels"])]
        else:
            keys[key] = merged(keys[key], value) if key in ("radio", "hopping") else value
    dropped = tuple(f"{each} " for each in as_list(case.get("drop", [])))
    keys["readings"] = [each for each in keys["readings"] if not f"{each} ".startswith(dropped)]
    keys["readings"] += case.get("add", [])
    return keys


@pytest.mark.parametrize("name", DEVICES)
def test_each_device_passes_as_it_stands_and_can_be_printed(name, here):
    keys = declared(device(name)) | {"report": {"layout": "test-report"}}
    assessment = assess_data(keys)
    assert assessment.emissions[0].verdict == "compliant", assessment.emissions[0].gaps
    rfreport.render(assessment, "r.html")
    assert "Not tested" not in (here / "r.html").read_text("utf-8")


@pytest.mark.parametrize(("name", "case"), CASES)
def test_cases(name, case):
    results = judged(changed(name, case))
    result = results["emissions"][0]
    gaps = [gap["what"] for gap in result["not_tested"] if not gap["reason"]]
    if "warns" in case:
        assert results.warning(case["warns"])
    if "lacks" in case:
        assert result["verdict"] == "evaluation-required"
        assert any(case["lacks"] in gap for gap in gaps), gaps
        return
    outcome, verdict = ("pass", "compliant") if "passes" in case else ("fail", "exceeds")
    check, *limit = (case.get("passes") or case["fails"]).split()
    assert {each["verdict"] for each in results["emissions"]} == {verdict}, gaps
    limits = [row["limit"] for row in result["checks"] if (row["check"], row["outcome"]) == (check, outcome)]
    assert (about(limit[0]) if limit else None) in limits


@pytest.mark.parametrize(
    ("key", "reason", "counts"),
    [
        ("conducted", "Not tested: the EUT is powered by a battery.", True),
        ("conducted", "N/A, two non-rechargeable AA cells", True),
        ("conducted", "It has no connection to the AC mains.", True),
        ("conducted", "Battery powered, and does not transmit while charging.", True),
        ("conducted", "Not tested", False),
        ("conducted", "N/A", False),
        ("conducted", "Powered by a 24 V DC current loop.", True),
        ("conducted", "DC powered, from a plug-top unit.", False),
        ("conducted", "Its battery is topped up from a cradle during use.", False),
        ("conducted", "Battery powered, and charged over USB.", False),
        ("conducted", "Runs on a battery or a 120 V AC supply.", False),
        ("conducted", "Not battery powered.", False),
        ("9 kHz-30 MHz", "Emissions were more than 20 dB below the limit, and are not reported.", True),
        ("9 kHz-30 MHz", "No measurable emissions.", True),
        ("9 kHz-30 MHz", "Below the lowest frequency generated in the device.", True),
        ("9 kHz-30 MHz", "Not tested", False),
        ("9 kHz-30 MHz", "No emissions were found above 1 MHz.", False),
        ("9 kHz-30 MHz", "Only noise, up to where our loop ends.", False),
        ("9 kHz-30 MHz", "Not measured; only noise lies there.", False),
        ("9 kHz-30 MHz", "No emissions are expected.", False),
        ("9 kHz-30 MHz", "The noise floor was above the limit.", False),
        ("9 kHz-30 MHz", "The loop was away for calibration.", False),
    ],
)
def test_which_reasons_count(key, reason, counts):
    keys = device("digital")
    keys["no_readings"][key] = reason
    assert (judged(keys)["emissions"][0]["verdict"] == "compliant") == counts


def test_the_greatest_power_is_the_evidence_of_the_exposure():
    keys = device("digital")
    keys["channels"][1]["power"] = "12 dBm"
    assert judged(keys).source()["measured_eirp_dbm"] == about("12.00")
    keys["radio"]["measured"] = {"conducted": "11 dBm"}
    with pytest.raises(rfreport.InputError, match="typed once"):
        judged(keys)


def test_a_power_above_the_declared_one_costs_an_exemption_that_it_would_not_earn():
    # At 2480 MHz and 5 mm the threshold of 1.1307(b)(3)(i)(B) is 2.72 mW: above 2 mW, and below 10 mW.
    keys = device("digital") | {"exposure": {"separation": "5 mm"}}
    keys["radio"]["conducted"] = "3 dBm"
    results = judged(keys)
    assert (results["verdict"], results["doubts"][0]["stake_db"]) == ("evaluation-required", about("7.00"))
    for channel in keys["channels"]:
        channel["average_power"] = "3 dBm"
    assert judged(keys)["verdict"] == "compliant"


@pytest.mark.parametrize(
    ("keys", "why"),
    [
        ({"on_time": "20 %"}, "over what time"),
        ({"on_time": "200 ms / 100 ms"}, "longer than its pulse train"),
        ({"modes": "Other"}, "Other"),
        ({"channels": {"frequency": "2402 MHz", "out_of_band": "45 dB"}}, "minus sign"),
        ({"channels": {"frequency": "2402 MHz", "power": "3 ± 1 dBm"}}, "tolerance"),
        ({"channels": {"frequency": "2402 MHz", "density": "3 dBm/100 kHz"}}, "in 3 kHz"),
    ],
)
def test_refusals(keys, why):
    with pytest.raises(rfreport.InputError, match=why):
        judged(device("digital") | keys)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("ble-sensor", ["above 960 500 3", "Restricted band", "The laboratory states", "P 2.58 dBm"]),
        # 3750 + 8750 × 173.92 / 210, and 20 log(18.4 / 64).
        ("key-fob", ["10996.7 µV/m", "10.83 dB", "The laboratory declares that these conditions are met"]),
    ],
)
def test_what_the_examples_print(name, words, here):
    rfreport.render(rfreport.assess(rfreport.load(EXAMPLES / f"{name}-test-report.yaml")), "r.pdf")
    text = pdf_text("r.pdf")
    assert [each for each in words if each not in text] == []
