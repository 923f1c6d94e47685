"""47 CFR 1.1307 and 1.1310. Expected values are worked by hand from the rule's text."""

import pytest

from tests.support import about, judge, radio


# Each edge of Table 1 from below, on it, and from above.
@pytest.mark.parametrize(
    ("population", "limits"),
    [
        ("general", {0.299: None, 0.3: "100.0", 1.339: "100.0", 1.34: "100.0", 1.341: "100.1"}),
        (
            "general",
            {29.9: "0.2013", 30: "0.2000", 30.1: "0.2000", 299: "0.2000", 300: "0.2000", 301: "0.2007"},
        ),
        ("general", {1499: "0.9993", 1500: "1.0000", 1501: "1.0000", 100_000: "1.000", 100_001: None}),
        ("occupational", {0.299: None, 0.3: "100.0", 2.99: "100.0", 3: "100.0", 3.01: "99.34"}),
        (
            "occupational",
            {29.9: "1.007", 30: "1.000", 30.1: "1.000", 299: "1.000", 300: "1.000", 301: "1.003"},
        ),
        ("occupational", {1499: "4.997", 1500: "5.000", 1501: "5.000", 100_000: "5.000", 100_001: None}),
    ],
)
def test_mpe_edges(population, limits):
    for mhz, limit in limits.items():
        check = judge("fcc", f"1 m, population: {population}", radio(f"{mhz} MHz")).check("power-density")
        assert check["limit"] == (limit and about(limit)), mhz


@pytest.mark.parametrize(
    ("mhz", "watts_per_m2"),
    [
        *[(0.299, None), (0.3, "1920"), (1.339, "1920"), (1.34, "1920"), (1.341, "1918.5")],
        *[(29.9, "3.859"), (30, "3.830"), (30.1, "3.830"), (299, "3.830"), (300, "3.830"), (301, "3.853")],
        *[(1499, "19.19"), (1500, "19.20"), (1501, "19.20"), (100_000, "19.20"), (100_001, None)],
    ],
)
def test_erp_threshold_edges(mhz, watts_per_m2):
    limit = judge("fcc", "1000 m", radio(f"{mhz} MHz")).check("erp-threshold")["limit"]
    assert (limit and limit / 1e9) == (watts_per_m2 and about(watts_per_m2))


# FCC 19-126 Table 1, the cells that have been seen: MHz, then mW at 5, 10, 15 and 20 mm.
@pytest.mark.parametrize(
    ("mhz", "cells"), [(300, "39 65 88 110"), (450, "22 44 67 89"), (835, "9.2 25 44 66")]
)
def test_pth_table(mhz, cells):
    for mm, cell in zip((5, 10, 15, 20), cells.split(), strict=True):
        assert judge("fcc", f"{mm} mm", radio(f"{mhz} MHz")).check("sar-threshold")["limit"] == about(cell)


@pytest.mark.parametrize(
    ("frequency", "exposure", "limit", "mhz"),
    [
        ("2402-2480 MHz", "5 mm", "2.717", 2480),
        ("2402-2480 MHz", "0 mm", "2.717", 2480),
        ("5800 MHz", "5 mm", "1.38", 5800),
        ("2450 MHz", "5 mm, body_part: extremity", "6.860", 2450),
        ("2450 MHz", "30 cm, body_part: extremity", "3060", 2450),
        ("699-849 MHz", "20 cm", "1426", 699),
        ("1499 MHz", "40 cm", "3058", 1499),
        ("1501 MHz", "40 cm", "3060", 1501),
        ("6000 MHz", "20 cm", "3060", 6000),
        ("2450 MHz", "401 mm", None, None),
        ("299 MHz", "20 cm", None, None),
        ("5925-6425 MHz", "5 mm", None, None),
        ("403 MHz", "0 mm, category: implant", None, None),
    ],
)
def test_pth(frequency, exposure, limit, mhz):
    check = judge("fcc", exposure, radio(frequency)).check("sar-threshold")
    assert (check["limit"], check["frequency_mhz"]) == (limit and about(limit), mhz)


@pytest.mark.parametrize(("gain", "compared"), [("-4 dBi", "1.000"), ("5 dBi", "1.928")])
def test_pth_compares_the_greater_of_conducted_power_and_erp(gain, compared):
    assert judge("fcc", "5 mm", radio("2450 MHz", gain=gain)).check("sar-threshold")["value"] == about(
        compared
    )


def test_the_erp_threshold_starts_at_lambda_over_two_pi_of_the_lowest_frequency():
    # λ/2π is 31.81 cm at 150 MHz.
    near, far = (judge("fcc", distance, radio("150-174 MHz")) for distance in ("31.8 cm", "31.9 cm"))
    assert [each.check("erp-threshold")["outcome"] for each in (near, far)] == ["not-applicable", "pass"]
    assert [bool(each.warning("near-field")) for each in (near, far)] == [True, False]


def test_the_worst_frequency_may_lie_inside_the_band():
    check = judge("fcc", "10 m", radio("20-450 MHz")).check("power-density")
    assert (check["limit"], check["frequency_mhz"]) == (about("0.2000"), 30)


@pytest.mark.parametrize(
    ("exposure", "source", "verdict"),
    [
        ("20 cm", "frequency: 24 GHz, erp: 768 mW", "exempt"),
        ("20 cm", "frequency: 24 GHz, erp: 768.001 mW", "compliant"),
        ("20 cm", radio("60 GHz", gain="40 dBi"), "exceeds"),  # 1 mW does not lift the limit
        ("20 cm", radio("122 GHz", "2 mW"), "evaluation-required"),
        ("5 mm", radio("99 kHz"), "evaluation-required"),
        ("5 mm", radio("100 kHz"), "exempt"),
        ("0 mm, category: implant", radio("403 MHz"), "exempt"),
        ("0 mm, category: implant", radio("403 MHz", "1.1 mW"), "evaluation-required"),
        ("1 cm", radio("8 GHz", "10 mW"), "evaluation-required"),  # no far-field pass below 10 GHz
        ("1 cm", radio("10 GHz", "10 mW"), "compliant"),  # 0.796 mW/cm² beyond λ/2π
        ("4 mm", radio("10 GHz", "4.1 mW", "-10 dBi"), "evaluation-required"),  # inside λ/2π
        ("19 cm", radio("6 GHz", "4 W"), "evaluation-required"),  # exactly 6 GHz is SAR
    ],
)
def test_verdicts(exposure, source, verdict):
    assert judge("fcc", exposure, source)["verdict"] == verdict


def test_ground_reflection_and_compliance_distances():
    check = judge("fcc", "10 m, ground_reflection: true", radio("420 MHz", "123 W", "2 dBi")).check(
        "power-density"
    )
    assert check["value"] == about("0.03971")
    assert check["compliance_distance_general_cm"] == about("376.6")
    assert check["compliance_distance_occupational_cm"] == about("168.4")


DISH = radio("14.25 GHz", "87.10 W", "43.2 dBi", "aperture: {diameter: 1.2 m, efficiency: 0.65}")


# Filing SES-LIC-20180501-00417: the near field ends at 17.11 m, and the far field starts at 41.07 m.
@pytest.mark.parametrize(
    ("distance", "density"),
    [("17 m", "20.02"), ("30 m", "11.42"), ("41 m", "8.586"), ("41.07 m", "8.585"), ("100 m", "1.448")],
)
def test_the_regions_of_a_dish(distance, density):
    assert judge("fcc", distance, DISH).check("power-density")["value"] == about(density)


def test_a_dish_complies_from_its_outermost_crossing():
    assert judge("fcc", "17 m", DISH).check("power-density")["compliance_distance_cm"] == about("12034")


@pytest.mark.parametrize(
    ("powers", "spacing", "outcome"),
    [
        (("0.4 mW", "0.5 mW"), None, "pass"),
        (("0.5 mW", "0.5 mW"), None, "fail"),  # the rule says "less than"
        (("1 mW", "1 mW"), "2 cm", "pass"),
        (("1 mW", "1 mW"), "19 mm", "fail"),
        (("1.1 mW", "0.1 mW"), "2 cm", "fail"),
    ],
)
def test_one_milliwatt_sources_together(powers, spacing, outcome):
    results = judge("fcc", "5 mm", *(radio("13.56 MHz", power) for power in powers), antenna_spacing=spacing)
    assert results.check("one-milliwatt-sum")["outcome"] == outcome
    assert (results["verdict"] == "exempt") == (outcome == "pass")


def test_a_one_milliwatt_source_is_never_dropped_from_the_sum():
    results = judge("fcc", "5 mm", radio("2480 MHz", "2.5 mW"), radio("2480 MHz", "0.9 mW"))
    assert (results.check("exemption-sum")["value"], results["verdict"]) == (
        about("1.251"),
        "evaluation-required",
    )
    with_nfc = judge("fcc", "5 mm", radio("2480 MHz", "2 mW"), radio("13.56 MHz", "0.1 mW"))
    assert (with_nfc.check("exemption-sum")["reason"], with_nfc["verdict"]) == (
        "there is no term for B",
        "evaluation-required",
    )


def test_each_term_is_its_transmitters_worst_mode():
    modes = "modes: {strong: {conducted: 1 W}, low: {frequency: 600 MHz, conducted: 500 mW}}"
    check = judge("fcc", "20 cm", radio("2450 MHz", more=modes), radio("2450 MHz", "1 W")).check(
        "density-sum"
    )
    assert ([term["mode"] for term in check["terms"]], check["value"]) == (["low", "B"], about("0.4476"))


def test_sources_that_pass_alone_may_exceed_together():
    radios = [radio("2450 MHz", "30 dBm", "5 dBi")] * 2
    assert judge("fcc", "20 cm", *radios)["verdict"] == "exceeds"
    assert judge("fcc", "20 cm", *radios, simultaneous="none")["verdict"] == "exempt"


def test_an_evaluated_term_takes_the_general_population_limit():
    sar = "frequency: 1900 MHz, evaluated: {sar: 1.2 W/kg, reference: R}"
    results = judge("fcc", "5 mm, population: occupational", sar, radio("2480 MHz", "0.5 mW"))
    assert results.check("evaluated-sar")["limit"] == 8
    assert (results.check("exemption-sum")["value"], results["verdict"]) == (about("0.9340"), "compliant")


def test_a_source_over_its_threshold_brings_its_reported_sar():
    phone = radio("1900 MHz", "200 mW", more="evaluated: {sar: 0.8 W/kg, reference: R}")
    results = judge("fcc", "5 mm", phone, radio("2480 MHz", "1 mW"))
    assert (results.check("exemption-sum")["value"], results["verdict"]) == (about("0.8680"), "compliant")
