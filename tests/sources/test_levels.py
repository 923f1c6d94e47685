import pytest

from tests.support import about, judge


@pytest.mark.parametrize(
    ("radio", "expected"),
    [
        # 25 W × 1.2 × 0.5, then 5.15 dBi less 1 dB.
        (
            "conducted: 25 W, tolerance: 20 %, gain: 3 dBd, loss: 1 dB, duty_cycle: 50 %",
            {"conducted_mw": "15000", "eirp_mw": "39002", "erp_mw": "23773"},
        ),
        ("eirp: 20 dBm, gain: -3 dBi, loss: 1 dB", {"conducted_mw": "251.2", "eirp_mw": "100.0"}),
        ("erp: 100 mW, gain: 0 dBd", {"conducted_mw": "100.0", "eirp_mw": "164.1"}),
        ("field_strength: 2500 mV/m @ 3 m", {"eirp_mw": "1875.0"}),  # (2.5 × 3)² / 30 W
        ("field_strength: 93.2 dBuV/m @ 3 m, tolerance: 3 dB", {"eirp_mw": "1.251"}),  # FCC ID PQN44497RX2G4
        ("conducted: 1 mW, gain: [2 dBi, 5 dBi]", {"gain_dbi": "5.00"}),
        ("conducted: 1 mW, gain: [2 dBi, 5 dBi], antennas: correlated", {"gain_dbi": "6.64"}),
        ("conducted: 1 mW, gain: [2 dBi, 5 dBi], antennas: uncorrelated", {"gain_dbi": "3.75"}),
        ("conducted: 1 mW, gain: [3 dBi, 3 dBi, 3 dBi, 3 dBi], antennas: correlated", {"gain_dbi": "9.02"}),
        (
            "conducted: 10 dBm, gain: 2 dBi, measured: {conducted: 9 dBm}",
            {"eirp_mw": "15.85", "measured_eirp_dbm": "11.00"},
        ),
    ],
)
def test_powers(radio, expected):
    source = judge("fcc", "1 m", f"frequency: 900 MHz, {radio}").source()
    assert {key: source[key] for key in expected} == {key: about(figure) for key, figure in expected.items()}


def test_without_a_gain_conducted_power_is_unknown():
    results = judge("fcc", "5 mm", "frequency: 2450 MHz, eirp: -3 dBm")
    assert results.source()["conducted_mw"] is None
    assert "declare the gain" in results.check("one-milliwatt")["reason"]
    assert results["verdict"] == "evaluation-required"


@pytest.mark.parametrize(
    ("exposure", "category"),
    [
        ("199 mm", "portable"),
        ("20 cm", "mobile"),
        ("20 cm, category: portable", "portable"),
        ("21 cm, category: portable", "mobile"),
        ("1 m, separation_of: {A: 5 mm}", "portable"),
    ],
)
def test_categories(exposure, category):
    assert judge("fcc", exposure, "frequency: 1 GHz, eirp: 1 mW").headroom()["category"] == category
