"""RSS-102 Issues 6 and 5."""

import pytest

from tests.support import about, judge, radio


def fields(frequency, e="4.2 V/m", h="0.489 A/m"):
    return f"frequency: {frequency}, evaluated: {{e_field: {e}, h_field: {h}, reference: R}}"


# The cells that have been seen: mW from 5 mm in steps of 5 mm.
@pytest.mark.parametrize(
    ("rules", "mhz", "cells"),
    [("ised-6", 2450, [3, 7, 16, 32, 56]), ("ised-6", 5800, [1, 5, 13, 23, 32]), ("ised-5", 2450, [4, 7])],
)
def test_seen_cells_raise_no_warning(rules, mhz, cells):
    for column, cell in enumerate(cells, 1):
        results = judge(rules, f"{5 * column} mm", radio(f"{mhz} MHz"))
        assert (results.check("sar-threshold")["limit"], results.warning("unconfirmed-rule-data")) == (
            cell,
            "",
        )


@pytest.mark.parametrize(
    ("frequency", "exposure", "limit"),
    [
        ("433.92 MHz", "5 mm", "33.39"),
        ("915 MHz", "5 mm", "19.87"),
        ("2402-2480 MHz", "5 mm", "2.971"),
        ("2450 MHz", "0 mm", "3.000"),
        ("2450 MHz", "9.99 mm", "3.000"),
        ("2450 MHz", "7 mm, ised_distance: interpolate", "4.600"),
        ("2450 MHz", "49.9 mm", "209.0"),
        ("2450 MHz", "199 mm, ised_distance: interpolate", "245.0"),
        ("835-2450 MHz", "30 mm", "89.00"),
        ("450-1900 MHz", "40 mm", "172.0"),  # the 835 MHz row, inside the band
        ("100 kHz", "5 mm", "45.00"),
        ("301 MHz", "5 mm", "44.91"),
        ("6000 MHz", "5 mm", "0.9130"),
        ("2450 MHz", "5 mm, body_part: extremity", "7.500"),
        ("2450 MHz", "5 mm, population: occupational", "15.00"),
        ("2450 MHz", "5 mm, population: occupational, body_part: extremity", "15.00"),
        ("403 MHz", "0 mm, category: implant", "1.000"),
        ("99 kHz", "5 mm", None),
        ("6001 MHz", "5 mm", None),
        ("2450 MHz", "20 cm", None),
    ],
)
def test_sar_exemption(frequency, exposure, limit):
    assert judge("ised", exposure, radio(frequency)).check("sar-threshold")["limit"] == (
        limit and about(limit)
    )


@pytest.mark.parametrize(("gain", "compared"), [("-4 dBi", "1.000"), ("5 dBi", "3.162")])
def test_the_greater_of_conducted_power_and_eirp_is_compared(gain, compared):
    assert judge("ised", "5 mm", radio("2450 MHz", gain=gain)).check("sar-threshold")["value"] == about(
        compared
    )


def test_issue_5_differs_and_warns():
    results = judge("ised-5", "5 mm", radio("2402-2480 MHz"))
    assert results.check("sar-threshold")["limit"] == about("3.943")
    assert "only RSS-102 Issue 6" in results.warning("superseded-rules")


@pytest.mark.parametrize(
    ("mhz", "limit_mw"),
    [
        *[(19.9, "1000"), (20, "1004"), (47.9, "648.8"), (48, "600.0"), (299.9, "600.0"), (300, "645.9")],
        *[
            (902, "1370.4"),
            (5999, "5003"),
            (6000, "5000"),
            (24_000, "5000"),
            (300_000, "5000"),
            (300_001, None),
        ],
    ],
)
def test_eirp_exemption_edges(mhz, limit_mw):
    for rules in ("ised-5", "ised-6"):
        assert judge(rules, "1 m", radio(f"{mhz} MHz")).check("eirp-threshold")["limit"] == (
            limit_mw and about(limit_mw)
        )


@pytest.mark.parametrize(
    ("population", "limits"),
    [
        ("general", {9.99: None, 10: "2.000", 19.9: "2.000", 20.1: "1.995", 47.9: "1.292", 48.1: "1.291"}),
        (
            "general",
            {299: "1.291", 301: "1.294", 2402: "5.351", 5990: "9.991", 6001: "10.00", 14_999: "10.00"},
        ),
        ("general", {15_001: "10.00", 149_999: "10.00", 151_000: "10.07", 300_000: "20.01", 300_001: None}),
        (
            "occupational",
            {9.99: None, 10: "10.00", 19.9: "10.00", 20.1: "9.975", 47.9: "6.462", 48.1: "6.455"},
        ),
        ("occupational", {99: "6.455", 101: "6.487", 2402: "31.64", 5990: "49.96", 6001: "50.00"}),
        ("occupational", {149_999: "50.00", 150_000: "49.95", 151_000: "50.28", 300_001: None}),
    ],
)
def test_reference_level_edges(population, limits):
    for mhz, limit in limits.items():
        check = judge("ised", f"1 m, population: {population}", radio(f"{mhz} MHz")).check("power-density")
        assert check["limit"] == (limit and about(limit)), mhz


@pytest.mark.parametrize(
    ("frequency", "power", "verdict"),
    [
        ("7750-8250 MHz", "1 mW", "exempt"),
        ("7750-8250 MHz", "1.1 mW", "evaluation-required"),  # Table 12 gives no pass
        ("5925-6425 MHz", "0.1 mW", "evaluation-required"),
        ("30 GHz", "1 mW", "exempt"),
        ("30.1 GHz", "0.1 mW", "evaluation-required"),
    ],
)
def test_portables_above_6_ghz(frequency, power, verdict):
    assert judge("ised", "5 mm", radio(frequency, power))["verdict"] == verdict


def test_total_exposure_ratio():
    reported = "frequency: 1900 MHz, evaluated: {sar: 0.8 W/kg, reference: R}"
    radios = (radio("2450 MHz", "2 mW"), radio("8 GHz", "0.5 mW"), reported, radio("24 GHz", "1 W"))
    results = judge("ised", "5 mm, separation_of: {D: 20 cm}", *radios)
    terms = [term["ratio"] for term in results.check("sar-sum")["terms"]]
    assert (terms, results["verdict"]) == (
        [about("0.1667"), about("0.0500"), about("0.5000"), about("0.1989")],
        "compliant",
    )


def test_over_the_exemption_sum_but_under_the_reference_level():
    results = judge("ised", "50 cm", *[radio("24 GHz", "3 W")] * 2)
    assert (results.check("exemption-sum")["value"], results["verdict"]) == (about("1.200"), "compliant")


@pytest.mark.parametrize(
    ("exposure", "source", "verdict"),
    [
        ("30 cm", radio("125 kHz"), "evaluation-required"),
        ("5 mm", radio("10 MHz"), "evaluation-required"),
        ("5 mm", radio("10.1 MHz"), "exempt"),
        ("5 mm", radio("125 kHz", more="coil: {turns: 10, current: 1 A, size: 40 mm}"), "exempt"),
        (
            "5 mm",
            radio("125 kHz", more="coil: {turns: 12, current: 1 A, size: 40 mm}"),
            "evaluation-required",
        ),
        (
            "5 mm",
            radio("125 kHz", more="coil: {turns: 10, current: 1 A, size: 101 mm}"),
            "evaluation-required",
        ),
        (
            "51 mm",
            radio("125 kHz", more="coil: {turns: 81, current: 1 A, size: 40 mm}"),
            "evaluation-required",
        ),
        (
            "5 mm",
            radio("125 kHz", "1 W", more="coil: {turns: 1, current: 1 A, size: 40 mm}"),
            "evaluation-required",
        ),
        ("5 mm", radio("50 kHz", "1 W", more="coil: {turns: 1, current: 1 A, size: 40 mm}"), "exempt"),
        ("5 mm", "frequency: 125 kHz, evaluated: {sar: 0.1 W/kg, reference: R}", "evaluation-required"),
        ("20 cm", fields("110-205 kHz"), "compliant"),
        ("20 cm", fields("110-205 kHz", e="84 V/m"), "exceeds"),
        ("20 cm", fields("110-205 kHz", h="3.6 A/m"), "exceeds"),  # 0.73 / 0.205 = 3.56
        ("20 cm", fields("50 kHz", h="90 A/m"), "compliant"),
    ],
)
def test_below_10_mhz_both_effects_must_be_addressed(exposure, source, verdict):
    assert judge("ised", exposure, source)["verdict"] == verdict


# Table 10 as recalled, which is the formula rounded down.
@pytest.mark.parametrize(("mm", "ampere_turns"), [(0.15, 4.8), (5, 11.4), (25, 30.7), (50, 80.0)])
def test_coil_limits(mm, ampere_turns):
    coil = radio("125 kHz", more="coil: {turns: 1, current: 1 A, size: 40 mm}")
    assert 0 <= judge("ised", f"{mm} mm", coil).check("coil-exemption")["limit"] - ampere_turns < 0.1


def test_nerve_stimulation_adds_unsquared_and_apart_from_heating():
    results = judge("ised", "20 cm", *[fields("125 kHz", e="50 V/m", h="0.584 A/m")] * 2)
    assert (results.check("nerve-sum")["value"], results.check("density-sum")["value"]) == (
        about("1.205"),
        about("0.02000"),
    )
    assert results["verdict"] == "exceeds"
