import pytest

from tests.support import judge

WIFI = "frequency: 2450 MHz, conducted: 20 dBm, gain: 2 dBi"


def figures(results, name="A"):
    found = results.headroom(name)
    return found["max_power_dbm"], found["max_gain_dbi"], found["min_separation_cm"]


def test_a_mobile_alone():
    # 1 mW/cm² at 20 cm is 37.013 dBm EIRP.
    assert figures(judge("fcc", "20 cm, category: mobile", WIFI)) == (35.01, 17.01, 20)


def test_partners_are_counted():
    # The partner takes half of the limit: 2513 mW EIRP.
    assert figures(
        judge("fcc-v06", "20 cm, category: fixed", WIFI, "frequency: 24 GHz, eirp: 2513.27 mW")
    ) == (32.0, 14.0, 20)


def test_the_service_limit_gives_no_credit_for_duty_cycle():
    results = judge("fcc", "20 cm", f"{WIFI}, duty_cycle: 10 %, radiated_limit: 1 W ERP")
    assert figures(results)[:2] == (30.15, 12.15)
    assert judge("fcc", "20 cm", f"{WIFI}, radiated_limit: 100 mW EIRP").warning("radiated-limit")


def test_the_rounding_of_step_a_decides_the_greatest_power():
    # 9 mW passes and 10 mW does not, so anything under 9.5 mW (9.777 dBm) does.
    found = judge("fcc-v06", "5 mm", WIFI).headroom()
    assert (found["max_power_dbm"], found["max_gain_dbi"], found["gain_unlimited"]) == (9.77, None, False)
    # The exclusion ignores gain, but 1 mW/cm² at 20 cm is 37.013 dBm EIRP.
    assert judge("fcc-v06", "5 mm", WIFI.replace("20 dBm", "0 dBm")).headroom()["max_gain_dbi"] == 37.01
    assert judge("fcc", "0 mm, category: implant", WIFI.replace("20 dBm", "0 dBm")).headroom()[
        "gain_unlimited"
    ]


def test_the_least_separation_is_a_column_of_the_table():
    assert figures(judge("ised", "5 mm", "frequency: 2450 MHz, conducted: 20 mW, gain: 0 dBi"))[2] == 2.0


def test_the_least_separation_clears_a_gap_where_nothing_passes():
    # Excluded as a portable from 10 cm, but over the density limit from 20 cm out to 63.08 cm.
    assert (
        figures(judge("fcc-v06", "5 mm", "frequency: 2450 MHz, conducted: 500 mW, gain: 20 dBi"))[2] == 63.1
    )


def test_a_result_from_elsewhere_has_a_margin_only():
    results = judge("fcc", "5 mm", f"{WIFI}, evaluated: {{sar: 0.8 W/kg, reference: R}}")
    assert (figures(results), results.headroom()["margin_db"]) == (
        (None, None, None),
        pytest.approx(3.0103, abs=1e-4),
    )


@pytest.mark.parametrize(
    ("rules", "exposure", "radios", "advice"),
    [
        (
            "fcc",
            "5 mm",
            ["frequency: 2480 MHz, conducted: 5 dBm, gain: 0 dBi"],
            "conducted power to 4.34 dBm",
        ),
        (
            "fcc",
            "5 mm",
            ["frequency: 2480 MHz, eirp: 0 dBm"],
            "declare the antenna gain, which passes from −4.34 dBi up",
        ),
        ("fcc", "20 cm", ["frequency: 24 GHz, eirp: 40 dBm"], "separation of 28.3 cm"),
        (
            "fcc",
            "20 cm",
            ["frequency: 24 GHz, eirp: 35 dBm"] * 2,
            "lowered by 1.00 dB or if every source is at least 22.5 cm",
        ),
        ("ised", "30 cm", ["frequency: 125 kHz, eirp: 0 dBm"], "nerve stimulation"),
        ("fcc", "20 cm", ["frequency: 122 GHz, eirp: 20 dBm, gain: 0 dBi"], "no limit for it"),
    ],
)
def test_a_device_that_does_not_pass_is_told_what_would(rules, exposure, radios, advice):
    assert advice in " ".join(judge(rules, exposure, *radios)["assessments"][0]["remedies"])


def test_no_greatest_power_is_given_where_power_plays_no_part():
    coil = "frequency: 32 kHz, conducted: 1 mW, gain: 0 dBi, coil: {turns: 10, current: 1 A, size: 40 mm}"
    assert figures(judge("ised", "5 mm", coil)) == (None, None, 0.4)  # 10 A is the limit at 3.6 mm
