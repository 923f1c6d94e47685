"""Which of the routes that pass a report argues."""

import pytest

from tests.support import EXAMPLES, judge, load_text, radio, refusal

RADAR = f"extends: {EXAMPLES / 'level-radar.yaml'}\n"


def argued(results):
    return [(each["argued"]["verdict"], *each["argued"]["checks"]) for each in results["assessments"]]


def test_one_route_for_all_sources_is_preferred_to_a_mix(here):
    assert argued(load_text(RADAR)) == [
        ("exempt", "erp-threshold", "exemption-sum"),
        ("exempt", "eirp-threshold", "exemption-sum"),
    ]


def test_the_warning_follows_the_route_that_the_lab_chooses(here):
    results = load_text(RADAR + "report: {route: power-density}")
    assert argued(results) == [("compliant", "power-density", "density-sum")] * 2
    assert (results["verdict"], results.warning("unconfirmed-rule-data")) == ("exempt", "")


def test_a_mix_stays_where_one_route_would_lose_the_sum():
    # ERP thresholds at 20 cm are 768 mW, and 3060 mW by SAR: 0.6 + 0.6 is over 1, and 0.15 + 0.6 is not.
    results = judge(
        "fcc", "20 cm", "frequency: 2450 MHz, erp: 460 mW, gain: 2.15 dBi", "frequency: 24 GHz, erp: 460 mW"
    )
    assert argued(results) == [("exempt", "sar-threshold", "erp-threshold", "exemption-sum")]


@pytest.mark.parametrize(
    ("exposure", "power", "verdict"), [("20 cm", "10 W", "exceeds"), ("5 mm", "2 mW", "exempt")]
)
def test_a_route_that_gives_no_pass_changes_nothing(exposure, power, verdict):
    results = judge("fcc", exposure, radio("2450 MHz", power), report={"route": "power-density"})
    assert (results["verdict"], argued(results)[0][0]) == (verdict, verdict)


def test_a_route_that_is_not_used_or_not_known_is_named(here):
    assert "sar-exclusion" in load_text(RADAR + "report: {route: sar-exclusion}").warning("unused-route")
    assert 'Did you mean "power-density"' in refusal(RADAR + "report: {route: power density}")
