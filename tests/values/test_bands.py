"""Band names, against a library that keeps the 3GPP tables."""

import nrarfcn
import pytest

from rfreport.values import band_plans
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import read_band
from tests.support import HEAD, results_of, run, write

CELLULAR = band_plans.data()["cellular"]


def ends(name):
    band = read_band(name)
    return band.low_mhz, band.high_mhz


@pytest.mark.parametrize("number", CELLULAR["NR"]["bands"])
def test_nr_uplinks(number):
    assert ends(f"n{number}") == pytest.approx(
        nrarfcn.get_frequency_range(f"n{number}", "ul", release_3gpp=19)
    )


@pytest.mark.parametrize("number", CELLULAR["LTE"]["bands"])
def test_lte_uplinks(number):
    first, last = nrarfcn.get_lte_earfcn_range(int(number), "ul", release_3gpp=19)
    low, high = (nrarfcn.get_frequency_by_lte_earfcn(each, release_3gpp=19) for each in (first, last))
    # Channels lie 0.1 MHz apart, and the last is one step below the band's edge.
    assert ends(f"LTE Band {number}") == pytest.approx((low, high + 0.1))


@pytest.mark.parametrize("number", CELLULAR["NR"]["bands"] | CELLULAR["NR"]["downlinks"])
def test_nr_downlinks(number):
    assert ends(f"n{number} downlink") == pytest.approx(
        nrarfcn.get_frequency_range(f"n{number}", "dl", release_3gpp=19)
    )


@pytest.mark.parametrize("number", CELLULAR["LTE"]["bands"] | CELLULAR["LTE"]["downlinks"])
def test_lte_downlinks(number):
    first, last = nrarfcn.get_lte_earfcn_range(int(number), "dl", release_3gpp=19)
    low, high = (nrarfcn.get_frequency_by_lte_earfcn(each, release_3gpp=19) for each in (first, last))
    assert ends(f"LTE Band {number} downlink") == pytest.approx((low, high + 0.1))


@pytest.mark.parametrize("link", ["uplink", "downlink"])
def test_older_systems_share_the_lte_bands(link):
    for number in CELLULAR["WCDMA"]["bands"]:
        assert ends(f"WCDMA Band {number} {link}") == ends(f"LTE Band {number} {link}")
    for label, number in {850: 5, 900: 8, 1800: 3, 1900: 2}.items():
        assert ends(f"GSM{label} {link}") == ends(f"LTE B{number} {link}")


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("U-NII-1", 5150, 5250),
        ("UNII 2C", 5470, 5725),
        ("Wi-Fi channel 6", 2437, 2437),
        ("802.11a ch 165", 5825, 5825),
        ("Wi-Fi 6 GHz channel 233", 7115, 7115),
        ("Bluetooth", 2402, 2480),
        ("Zigbee channel 15", 2425, 2425),
        ("UMTS VIII", 880, 915),
        ("PCS1900", 1850, 1910),
    ],
)
def test_names(name, low, high):
    assert ends(name) == (low, high)


@pytest.mark.parametrize(
    ("name", "candidates"),
    [
        ("Wi-Fi", "2.4 GHz.*5 GHz"),
        ("Wi-Fi channel 11", "2462.*6005"),
        ("U-NII-2", "2A.*2C"),
        ("Bluetooth channel 19", "2421.*2440"),
    ],
)
def test_an_ambiguous_name_is_refused_with_its_candidates(name, candidates):
    with pytest.raises(BadValueError, match=candidates):
        read_band(name)


@pytest.mark.parametrize("name", ["LTE Band 29", "LTE Band 999", "Wi-Fi channel 300", "LTE"])
def test_a_band_that_no_device_sends_in_is_refused(name):
    with pytest.raises(BadValueError):
        read_band(name)


def test_the_report_prints_what_a_name_was_taken_for(here):
    write("d.yaml", f"{HEAD}transmitters:\n  T: {{frequency: LTE B13, eirp: 1 mW}}")
    run("render", "d.yaml", "-o", "d.html")
    assert "LTE Band 13" in (here / "d.html").read_text("utf-8")
    assert results_of("d.yaml").source()["frequency_high_mhz"] == 787
