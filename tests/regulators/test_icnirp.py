"""The EU, the UK, Australia and New Zealand. Each figure is from a level's table, or is worked beside it."""

import pytest

from tests.support import about, judge, radio

MARKETS = ["eu", "uk", "au", "nz"]


def sar(key, value):
    return f"evaluated: {{reference: R, {key}: {value} W/kg}}"


def fields(e_v_m, h_a_m):
    return f"evaluated: {{reference: R, e_field: {e_v_m} V/m, h_field: {h_a_m} A/m}}"


@pytest.mark.parametrize(
    ("rules", "exposure", "frequency", "level_mw"),
    [
        ("eu", "5 mm", "2440 MHz", 20),
        ("eu", "5 mm", "10 MHz", 20),
        ("eu", "5 mm", "60 GHz", 20),
        ("uk", "5 mm, body_part: wrist", "2440 MHz", 40),
        ("eu", "5 mm, population: occupational", "2440 MHz", 100),
        ("au", "5 mm, body_part: wrist", "2440 MHz", 20),
        ("au", "5 mm", "5925-6425 MHz", 8),
        ("au", "5 mm", "60 GHz", 4),
    ],
)
def test_the_low_power_level_passes_and_a_little_more_does_not(rules, exposure, frequency, level_mw):
    def outcome(mw):
        return judge(rules, exposure, radio(frequency, f"{mw} mW")).check("low-power")["outcome"]

    assert (outcome(level_mw), outcome(level_mw * 1.001)) == ("pass", "fail")


@pytest.mark.parametrize(("power", "gain"), [("15 mW", "3 dBi"), ("30 mW", "-5 dBi")])
def test_low_power_takes_the_greater_of_conducted_power_and_eirp(power, gain):
    assert judge("eu", "5 mm", radio("2440 MHz", power, gain))["verdict"] == "evaluation-required"


@pytest.mark.parametrize(
    ("rules", "exposure", "keys"),
    [
        ("eu", "5 mm", radio("9.9 MHz")),
        ("nz", "5 mm", radio("2440 MHz")),
        ("eu", "0 mm, category: implant", radio("403 MHz")),
        ("eu", "5 mm", radio("2440 MHz", "100 W", more="duty_cycle: 0.01 %")),
    ],
)
def test_where_low_power_shows_nothing(rules, exposure, keys):
    found = judge(rules, exposure, keys)
    assert (found.check("low-power")["outcome"], found["verdict"]) == (
        "not-applicable",
        "evaluation-required",
    )


def test_two_low_powers_are_added():
    found = judge("eu", "5 mm", radio("2440 MHz", "12 mW"), radio("868 MHz", "9 mW"))
    assert (found.check("low-power-sum")["ratio"], found["verdict"]) == (about("1.05"), "evaluation-required")


@pytest.mark.parametrize(
    ("rules", "population", "frequency", "limit"),
    [
        ("eu", "general", "100 MHz", "2.00"),
        ("eu", "general", "863-870 MHz", "4.315"),  # 863 / 200
        ("eu", "general", "2440 MHz", "9.54"),  # (0.2 µT / µ0)² × 376.73 Ω
        ("au", "general", "2440 MHz", "10.00"),
        ("au", "occupational", "2440 MHz", "50.0"),
        ("eu", "occupational", "2440 MHz", "48.3"),  # (0.45 µT / µ0)² × 376.73 Ω
        ("nz", "occupational", "2440 MHz", "48.8"),  # (0.36 A/m)² × 376.73 Ω
    ],
)
def test_the_strictest_level_is_the_limit(rules, population, frequency, limit):
    found = judge(rules, f"2 m, population: {population}", radio(frequency, "1 W"))
    assert found.check("power-density")["limit"] == about(limit)


def test_a_density_within_its_own_level_still_exceeds_by_its_flux_density():
    # 4.9 W at 20 cm is 9.75 W/m².
    verdicts = [judge(rules, "20 cm", radio("2440 MHz", "4.9 W"))["verdict"] for rules in MARKETS]
    assert verdicts == ["exceeds", "exceeds", "compliant", "exceeds"]


@pytest.mark.parametrize("rules", MARKETS)
def test_no_calculated_pass_inside_a_quarter_wavelength(rules):
    # At 150 MHz λ/4 is 49.97 cm.
    verdicts = [judge(rules, each, radio("150 MHz", "100 mW"))["verdict"] for each in ("49 cm", "50 cm")]
    assert verdicts == ["evaluation-required", "compliant"]


def test_a_miss_in_the_radiating_near_field_is_not_called_exceeding():
    # For 30 cm at 2440 MHz, 2D²/λ is 146.5 cm.
    found = judge("eu", "20 cm", radio("2440 MHz", "10 W", more="antenna_size: 30 cm"))
    assert found.check("power-density")["far_field_from_cm"] == about("146.5")
    assert found["verdict"] == "evaluation-required"


def test_fields_are_added_as_squares():
    # The public gateway report that adds 1.61 and 2.68 V/m: 13.02 mW at 20 cm, over 9.54 W/m².
    found = judge("eu", "20 cm", radio("2402 MHz", "5.4 dBm"), radio("2412 MHz", "9.8 dBm"))
    assert found.check("density-sum")["ratio"] == about("0.00271")
    assert found.check("sar-sum")["outcome"] == "not-applicable"


def test_the_boundary_is_given_for_both_populations():
    check = judge("au", "20 cm", radio("2440 MHz", "1 W")).check("power-density")
    assert check["compliance_distance_general_cm"] == about("8.92")
    assert check["compliance_distance_occupational_cm"] == about("3.99")


@pytest.mark.parametrize(("power", "verdict"), [("4 kW", "compliant"), ("6 kW", "evaluation-required")])
def test_a_pulse_may_reach_a_thousand_times_the_level(power, verdict):
    # 9540 W/m² at 20 cm is 4.8 kW.
    assert judge("eu", "20 cm", radio("9400 MHz", power, more="duty_cycle: 0.01 %"))["verdict"] == verdict


@pytest.mark.parametrize(
    ("rules", "exposure", "result", "verdict"),
    [
        ("eu", "5 mm", sar("sar_10g", 2), "compliant"),
        ("eu", "5 mm", sar("sar_10g", 2.01), "exceeds"),
        ("eu", "5 mm", sar("sar", 1.9), "compliant"),
        ("eu", "5 mm", sar("sar", 2.1), "evaluation-required"),
        ("au", "0 mm, body_part: hand", sar("sar_10g", 3.9), "compliant"),
        ("fcc", "5 mm", sar("sar_10g", 0.5), "evaluation-required"),
        ("ised", "5 mm", sar("sar_10g", 0.5), "evaluation-required"),
    ],
)
def test_sar_over_one_gram_stands_for_ten_and_not_the_other_way(rules, exposure, result, verdict):
    assert judge(rules, exposure, radio("2440 MHz", "200 mW", more=result))["verdict"] == verdict


def test_a_sar_and_a_low_power_are_added():
    found = judge(
        "eu", "5 mm", radio("1800 MHz", "200 mW", more=sar("sar_10g", 1.2)), radio("2440 MHz", "10 mW")
    )
    assert (found.check("sar-sum")["ratio"], found["verdict"]) == (about("1.10"), "evaluation-required")


def test_stimulation_is_added_unsquared_and_apart_from_heating():
    each = f"frequency: 125 kHz, {fields(10, 3)}"
    found = judge("eu", "20 cm", each, each)
    assert found.check("nerve-sum")["ratio"] == about("1.2")  # 2 × 3 / 5, or by 6.25 µT 1.206
    assert found.check("density-sum")["ratio"] == about("0.53")  # 2 × (3 / (0.73 / 0.125))²
    assert found["verdict"] == "exceeds"


def test_a_loops_radiated_level_and_gain_do_not_show_a_low_power():
    # 42 dBµA/m at 10 m would be 7.5 mW of EIRP.
    found = judge("eu", "20 cm", "frequency: 13.56 MHz, field_strength: 42 dBµA/m @ 10 m, gain: 0 dBi")
    assert found["verdict"] == "evaluation-required"
    assert "eu-2008" not in str(found["assessments"][0]["remedies"])


@pytest.mark.parametrize(
    ("exposure", "power", "ratio"), [("20 cm", "1500 W", "10.85"), ("5 mm", "4 W", "7.27")]
)
def test_a_burst_may_not_bring_the_energy_of_six_minutes(exposure, power, ratio):
    # One second may hold 0.025 + 0.975 √(1/360) = 0.0764 of it. The means are 0.829 and 0.556.
    keys = radio("2450 MHz", power, more="duty_cycle: 1 s every 360 s")
    found = judge("au", exposure, keys)
    assert (found.check("burst-energy")["ratio"], found["verdict"]) == (about(ratio), "evaluation-required")
    assert judge("eu", exposure, keys)["verdict"] in ("exempt", "compliant")
