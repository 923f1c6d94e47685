"""KDB 447498 D01 v06, 4.3."""

import pytest

from tests.support import about, judge


def exclusion(frequency, exposure, power="1 mW"):
    radio = f"frequency: {frequency}, conducted: {power}, gain: 9 dBi"
    return judge("fcc-v06", exposure, radio).check("sar-exclusion")


# The 75 cells of Appendix A that a filing reproduces legibly: mW from 5 mm in steps of 5 mm.
APPENDIX_A = {
    150: "39 77 116 155 194 232 271 310 349 387",
    300: "27 55 82 110 137 164 192 219 246 274",
    450: "22 45 67 89 112 134 157 179 201 224",
    835: "16 33 - 66 82 98 115",
    900: "16 32 47 63 79",
    1500: "12 24 37 49",
    1900: "11 22 33 44 54",
    2450: "10 19 29 38 48",
    3600: "8 16 24 32 40",
    5200: "7 13 20 26 33",
    5400: "6 13 19 26 32",
    5800: "6 12 19 25 31",
}


@pytest.mark.parametrize("mhz", APPENDIX_A)
def test_appendix_a(mhz):
    for column, cell in enumerate(APPENDIX_A[mhz].split(), 1):
        assert cell == "-" or exclusion(f"{mhz} MHz", f"{5 * column} mm")["threshold_mw"] == about(cell)


@pytest.mark.parametrize(
    ("power", "exposure", "value", "unrounded", "outcome"),
    [
        ("9.5 mW", "5 mm", 3.1, "2.974", "fail"),
        ("9.49 mW", "5 mm", 2.8, "2.971", "pass"),
        ("2.5 mW", "0 mm", 0.9, "0.7826", "pass"),  # half up, and 5 mm for anything nearer
        ("0.4 mW", "5 mm", 0.0, "0.1252", "pass"),
        ("12 mW", "6.4 mm", 3.1, "2.935", "fail"),
        ("24 mW", "5 mm, body_part: extremity", 7.5, "7.513", "pass"),
    ],
)
def test_step_a_rounds_as_prescribed(power, exposure, value, unrounded, outcome):
    check = exclusion("2450 MHz", exposure, power)
    assert (check["value"], check["unrounded"], check["outcome"]) == (value, about(unrounded), outcome)


@pytest.mark.parametrize(
    ("frequency", "exposure", "threshold"),
    [
        ("2450 MHz", "50 mm", "95.83"),
        ("2450 MHz", "51 mm", "105.8"),
        ("2450 MHz", "100 mm, body_part: extremity", "739.6"),
        ("1499 MHz", "100 mm", "622.2"),
        ("1501 MHz", "100 mm", "622.4"),
        ("100-1500 MHz", "100 mm", "369.9"),  # least at 370 MHz, inside the band
        ("100 MHz", "50 mm", "474.3"),
        ("99.9 MHz", "50 mm", "237.3"),
        ("13.56 MHz", "5 mm", "443.0"),
        ("13.56 MHz", "100 mm", "948.2"),
        ("6000 MHz", "5 mm", "6.124"),
        ("6001 MHz", "5 mm", None),
        ("99 kHz", "5 mm", None),
        ("13.56 MHz", "20 cm, category: portable", "1073"),  # kept from just under 20 cm: 574.3 × 1.868
        ("2450 MHz", "20 cm", None),
        ("2450 MHz", "5 mm, population: occupational", None),
        ("403 MHz", "0 mm, category: implant", None),
    ],
)
def test_thresholds_and_domain(frequency, exposure, threshold):
    assert exclusion(frequency, exposure)["threshold_mw"] == (threshold and about(threshold))


REPORTED = "frequency: 1900 MHz, evaluated: {sar: 1.2 W/kg, reference: R}"


@pytest.mark.parametrize(
    ("exposure", "power", "total", "verdict"),
    [
        ("5 mm", "3.98 mW", "0.8545", "compliant"),  # a filed estimate of 0.17 W/kg
        ("5 mm, body_part: extremity", "3.98 mW", "0.3167", "compliant"),
        ("60 mm", "3.98 mW", "1.000", "compliant"),
        ("5 mm", "20 mW", None, "evaluation-required"),  # no estimate for a source that is not excluded
    ],
)
def test_estimated_sar_beside_a_reported_one(exposure, power, total, verdict):
    results = judge("fcc-v06", exposure, REPORTED, f"frequency: 2480 MHz, conducted: {power}, gain: 0 dBi")
    assert (results.check("sar-sum")["value"], results["verdict"]) == (total and about(total), verdict)


def test_estimates_alone_give_an_exemption():
    assert (
        judge("fcc-v06", "5 mm", *["frequency: 2480 MHz, conducted: 4 mW, gain: 0 dBi"] * 2)["verdict"]
        == "exempt"
    )


def test_asking_for_both_procedures_warns():
    assert "follows only one" in judge(["fcc", "fcc-v06"], "1 m", REPORTED).warning("mixed-procedures")
