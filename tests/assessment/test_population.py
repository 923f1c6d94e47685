"""47 CFR 2.1093(d)(1): U-NII and unlicensed PCS portables meet the general-population limits."""

import pytest

from rfreport.exposure.judging.population_notices import about_population
from tests.support import about, assess_data, judge, radio

AT_WORK = "5 mm, population: occupational"


def with_sar(frequency, sar):
    return f"frequency: {frequency}, evaluated: {{reference: R, sar: {sar} W/kg}}"


@pytest.mark.parametrize("rules", ["fcc-d04", "fcc-v06"])
@pytest.mark.parametrize(
    ("frequency", "limit"),
    [
        *(
            (each, 1.6)
            for each in ("U-NII-1", "5150 MHz", "4900-5200 MHz", "5890 MHz", "5955 MHz", "1925 MHz")
        ),
        *((each, 8) for each in ("2450 MHz", "4940-4990 MHz", "5400 MHz", "5910 MHz", "1850-1910 MHz")),
    ],
)
def test_the_band_decides(rules, frequency, limit):
    assert judge(rules, AT_WORK, with_sar(frequency, 6)).check("evaluated-sar")["limit"] == limit


def test_it_holds_above_6_ghz_too():
    source = "frequency: 7000 MHz, evaluated: {reference: R, power_density: 2 mW/cm2}"
    assert judge("fcc", AT_WORK, source)["verdict"] == "exceeds"


def test_it_is_neither_for_ised_nor_for_a_mobile_source():
    assert judge("ised", AT_WORK, with_sar("5500 MHz", 6))["verdict"] == "compliant"
    mobile = judge("fcc", "20 cm, population: occupational", radio("5500 MHz", "10 W"))
    assert mobile.check("power-density")["limit"] == 5


def test_a_source_that_is_moved_out_to_20_cm_is_occupational_again():
    """10 W gives 1.99 mW/cm² at 20 cm, which the general population could have only from 28.3 cm."""
    assert judge("fcc", AT_WORK, radio("5500 MHz", "10 W")).headroom()["min_separation_cm"] == 20


def test_each_member_of_a_sum_has_its_own_limit():
    """1.2 / 1.6 + 4 / 8."""
    results = judge("fcc-v06", AT_WORK, with_sar("5500 MHz", 1.2), with_sar("450 MHz", 4))
    assert (results.check("sar-sum")["value"], results["verdict"]) == (about("1.250"), "evaluation-required")


def test_the_declarer_is_told():
    device = {"device": {"model": "M"}, "exposure": {"separation": "5 mm", "population": "occupational"}}
    radios = {"W": {"frequency": "5500 MHz", "conducted": "1 mW", "gain": "0 dBi"}}
    [notice] = about_population(assess_data(device | {"transmitters": radios}).results)
    assert "2.1093(d)(1)" in notice.message
    assert notice.message.endswith("applied to: W.")
