"""Loops that are known by a field strength. λ/2π is 3.5187 m at 13.56 MHz, and 381.7 m at 125 kHz."""

import pytest

from tests.support import about, judge, radio

FCC = pytest.mark.parametrize("rules", ["fcc-d04", "fcc-v06"])
WATCH_NFC = "frequency: 13.56 MHz, field_strength: 60 dBuV/m @ 3 m"
BLE = radio("2402-2480 MHz", "2 dBm")


def loop(frequency, field, more=""):
    return f"frequency: {frequency}, field_strength: {field}, {more}"


@FCC
def test_a_field_from_beyond_the_near_field_comes_in_by_40_db_a_decade(rules):
    """31.62 µV/m / 377 × (30 / 3.5187)² × (3.5187 / 0.2)³ = 0.03320 A/m, against 2.19 / 13.56."""
    results = judge(rules, "20 cm", loop("13.56 MHz", "30 dBuV/m @ 30 m"))
    assert (results.check("loop-field")["value"], results["verdict"]) == (about("0.0423"), "compliant")
    # 20 cm × (0.03320 / 0.1615)^(1/3)
    assert results.check("power-density")["compliance_distance_cm"] == about("11.8")


def test_the_two_laws_meet():
    inside, beyond = (
        judge("fcc", "20 cm", loop("13.56 MHz", f"60 dBuV/m @ {m} m")).check("loop-field")["value"]
        for m in (3.518, 3.519)
    )
    assert beyond == pytest.approx(inside, rel=0.002)


def test_of_two_readings_the_one_that_is_greater_near_the_loop_counts():
    """60 dBµV/m at 10 m is 352 mV·m² by the two laws, and 70 dBµV/m at 3 m is 85."""
    source = loop("13.56 MHz", "71 dBuV/m @ 3 m", "measured: {field_strength: 60 dBuV/m @ 10 m}")
    # 1 mV/m / 377 × 10² × 3.5187 / 0.2³ = 0.11667 A/m
    assert judge("fcc", "20 cm", source).check("loop-field")["value"] == about("0.522")


@FCC
@pytest.mark.parametrize(
    ("frequency", "more", "ratio"),
    [
        # 3.162 mV/m / 377 × 15³ = 0.02831 A/m, against 1.63 A/m, or 90 A/m below 100 kHz.
        ("125 kHz", "", "0.000302"),
        ("110-360 kHz", "", "0.000302"),
        ("125 kHz", "duty_cycle: 50 %", "0.000151"),
        ("50 kHz", "", "9.89e-8"),
        ("50 kHz", "duty_cycle: 50 %", "9.89e-8"),
    ],
)
def test_below_300_khz_the_field_meets_the_limit_of_kdb_680106(rules, frequency, more, ratio):
    results = judge(rules, "20 cm", loop(frequency, "70 dBuV/m @ 3 m", more))
    assert (results.check("loop-field")["value"], results["verdict"]) == (about(ratio), "compliant")


@pytest.mark.parametrize(
    ("rules", "separation", "frequency"),
    [("ised", "20 cm", "125 kHz"), ("fcc", "5 mm", "125 kHz"), ("fcc", "20 cm", "0.2-14 MHz")],
)
def test_where_that_limit_does_not_serve(rules, separation, frequency):
    assert judge(rules, separation, loop(frequency, "70 dBuV/m @ 3 m"))["verdict"] == "evaluation-required"


@FCC
def test_a_low_loop_keeps_its_pass_at_any_distance(rules):
    """110 dBµV/m gives 2.831 A/m at 20 cm, and so 1.63 A/m at 24.04 cm."""
    source = loop("125 kHz", "110 dBuV/m @ 3 m")
    near = judge(rules, "20 cm", source)
    assert (near["verdict"], near.headroom()["min_separation_cm"]) == ("evaluation-required", 24.1)
    assert judge(rules, "500 m", source)["verdict"] == "compliant"


@FCC
def test_a_low_loop_enters_a_sum(rules):
    """(1.592 / 1.63)² = 0.954, and 1 W over 4π (20 cm)² is 0.199."""
    results = judge(rules, "20 cm", loop("125 kHz", "105 dBuV/m @ 3 m"), radio("2450 MHz", "1 W"))
    assert (results.check("density-sum")["value"], results["verdict"]) == (
        about("1.153"),
        "evaluation-required",
    )


@pytest.mark.parametrize("separation", ["5 mm", "20 cm"])
def test_excluded_loops_have_no_pass_if_their_estimates_add_up_to_more_than_1(separation):
    """Each has (14.13 mV/m / 377 × 15³ / 0.1615 A/m)² = 0.613 at 20 cm."""
    nfc = loop("13.56 MHz", "83 dBuV/m @ 3 m", "gain: -20 dBi")
    results = judge("fcc-v06", separation, nfc, nfc)
    assert (results.check("known-sum")["value"], results["verdict"]) == (about("1.23"), "evaluation-required")


def advice(*radios):
    return " ".join(judge("fcc", "5 mm", *radios)["assessments"][0]["remedies"])


def test_a_watch_is_told_to_declare_the_power_into_its_coil():
    """1 mW under D04, and 443 mW by step c) 2) of v06."""
    assert "into the coil, which passes up to 0.00 dBm" in advice(WATCH_NFC)
    assert 'into the coil (A), up to 26.46 dBm with tune-up: "fcc-v06"' in advice(WATCH_NFC)
    assert judge("fcc", "5 mm", f"{WATCH_NFC}, conducted: 0 dBm")["verdict"] == "exempt"


def test_beside_bluetooth_only_the_other_procedure_passes():
    assert "which passes up to" not in advice(WATCH_NFC, BLE)
    assert 'into the coil (A), up to 26.46 dBm with tune-up: "fcc-v06"' in advice(WATCH_NFC, BLE)
    assert judge("fcc-v06", "5 mm", f"{WATCH_NFC}, conducted: 26.46 dBm", BLE)["verdict"] == "exempt"


def test_the_other_procedure_is_not_named_if_a_partner_fails_it():
    assert "v06" not in advice(WATCH_NFC, radio("2450 MHz", "100 mW"))
