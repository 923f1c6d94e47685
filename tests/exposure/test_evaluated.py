import pytest

from tests.support import about, judge

FIELDS = "e_field: {top: 4.2 V/m, side: 30 V/m}, h_field: [0.1 A/m, 0.05 A/m]"


def result(frequency, what):
    return f"frequency: {frequency}, evaluated: {{{what}, reference: R}}"


@pytest.mark.parametrize(
    ("rules", "exposure", "source", "check", "value", "limit"),
    [
        ("fcc", "5 mm", result("1900 MHz", "sar: 1.2 W/kg"), "evaluated-sar", "1.200", "1.600"),
        (
            "fcc",
            "0 mm, body_part: extremity",
            result("1900 MHz", "sar: 3 W/kg"),
            "evaluated-sar",
            "3.000",
            "4.000",
        ),
        ("fcc", "2 mm", result("60 GHz", "power_density: 5 W/m2"), "evaluated-density", "0.5000", "1.000"),
        ("ised", "1 m", result("60 GHz", "power_density: 5 W/m2"), "evaluated-density", "5.000", "10.00"),
        ("ised", "2 mm", result("60 GHz", "power_density: 5 W/m2"), "evaluated-density", "5.000", "26.65"),
        ("fcc", "20 cm", result("13.56 MHz", FIELDS), "evaluated-field", "0.3834", "1"),  # (0.1 / 0.1615)²
        ("fcc", "15 cm", result("125 kHz", FIELDS), "evaluated-field", "0.003764", "1"),
        ("fcc", "20 cm", result("99 kHz", FIELDS), "evaluated-field", "0.1306", "1"),  # (30 / 83)²
        ("ised", "20 cm", result("13.56 MHz", FIELDS), "evaluated-field", "1.887", "1"),  # (0.1 / 0.0728)²
    ],
)
def test_results_against_their_limits(rules, exposure, source, check, value, limit):
    found = judge(rules, exposure, source).check(check)
    assert (found["value"], found["limit"]) == (about(value), about(limit))


@pytest.mark.parametrize("rules", ["fcc", "fcc-v06", "ised"])
@pytest.mark.parametrize(
    "source",
    [
        result("2450 MHz", "power_density: 0.1 W/m2"),
        result("13.56 MHz", "e_field: 1 V/m, h_field: 0.001 A/m"),
        result("7 GHz", "sar: 0.1 W/kg"),
        result("5925-6425 MHz", "sar: 0.1 W/kg"),
        result("5925-6425 MHz", "power_density: 0.1 W/m2"),
        result("2450 MHz", "sar: 0.1 W/kg, distance: 10 mm"),
    ],
)
def test_a_result_that_does_not_fit_a_portable_gives_no_pass(rules, source):
    assert judge(rules, "5 mm", source)["verdict"] == "evaluation-required"


def test_a_band_across_6_ghz_brings_its_greater_ratio_to_a_sum():
    """The greater of 0.4 / 1.6 and 0.3 / 1, and the partner's 0.4 / 1.6."""
    both = result("5925-6425 MHz", "sar: 0.4 W/kg, power_density: 0.3 mW/cm2")
    results = judge("fcc-v06", "5 mm", both, result("900 MHz", "sar: 0.4 W/kg"))
    assert (results.check("sar-sum")["value"], results["verdict"]) == (about("0.5500"), "compliant")


def test_a_result_replaces_the_calculation_only_where_it_applies():
    strong = "conducted: 100 W, gain: 0 dBi"
    assert (
        judge("fcc", "20 cm", f"{strong}, {result('900 MHz', 'power_density: 0.1 mW/cm2')}")["verdict"]
        == "compliant"
    )
    assert judge("fcc", "20 cm", f"{strong}, {result('900 MHz', FIELDS)}")["verdict"] == "exceeds"


def test_a_failed_evaluation_overrules_an_exemption():
    assert (
        judge("fcc", "5 mm", f"conducted: 1 mW, gain: 0 dBi, {result('900 MHz', 'sar: 1.7 W/kg')}")["verdict"]
        == "exceeds"
    )


def test_a_result_for_one_condition_serves_no_other():
    source = result("900 MHz", "sar: 3 W/kg, condition: hand")
    conditions = [
        {"name": "hand", "separation": "0 mm", "body_part": "extremity"},
        {"name": "belt", "separation": "5 mm"},
    ]
    results = judge("fcc", "0 mm", source, exposure=conditions)
    assert [each["verdict"] for each in results["assessments"]] == ["compliant", "evaluation-required"]
