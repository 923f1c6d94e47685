"""What must hold for every device, under every rule set."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rfreport.history.standing import standing
from rfreport.limits.verdict import Verdict
from rfreport.report.document import document
from tests.support import assess_data

EDGES_MHZ = [0.1, 0.3, 1.34, 10, 20, 30, 48, 100, 300, 1500, 2450, 5800, 6000, 30_000, 100_000]
frequencies = st.one_of(
    st.sampled_from(EDGES_MHZ), st.floats(-1.5, 5.2).map(lambda x: round(10**x, 3)), st.integers(300, 7000)
)
radios = st.fixed_dictionaries(
    {
        "mhz": frequencies,
        "width": st.sampled_from([1, 1, 1.03, 1.25]),
        "dbm": st.integers(-150, 400).map(lambda tenths: tenths / 10),
        "dbi": st.integers(-10, 25),
        "duty": st.sampled_from([100, 100, 25]),
        "mm": st.one_of(st.sampled_from([0, 5, 50, 200, 400]), st.integers(0, 60), st.integers(0, 3000)),
        "more": st.sampled_from(
            [
                *[{}] * 6,
                {"coil": {"turns": "10", "current": "1 A", "size": "40 mm"}},
                {"evaluated": {"sar": "0.7 W/kg", "reference": "R"}},
            ]
        ),
    }
)
devices = st.fixed_dictionaries(
    {
        "radios": st.lists(radios, min_size=1, max_size=3),
        "rules": st.sampled_from(["fcc-d04", "fcc-v06", "ised-6", "ised-5", "eu", "uk", "au", "nz"]),
        "population": st.sampled_from(["general", "general", "occupational"]),
        "body_part": st.sampled_from(["body", "extremity"]),
        "ised_distance": st.sampled_from(["smaller", "interpolate"]),
        "category": st.sampled_from([None, None, None, "portable", "implant"]),
        "antenna_spacing": st.sampled_from([None, "3 cm"]),
    }
)


def usual_units(radio):
    return {
        "frequency": f"{radio['mhz']:.6f}-{radio['mhz'] * radio['width']:.6f} MHz",
        "conducted": f"{radio['dbm']:.4f} dBm",
        "gain": f"{radio['dbi']:.4f} dBi",
        "duty_cycle": f"{radio['duty']} %",
    }, f"{radio['mm']:.1f} mm"


def other_units(radio):
    return {
        "frequency": f"{radio['mhz'] * 1000:.3f} kHz to {radio['mhz'] * radio['width'] / 1000:.9f} GHz",
        "conducted": f"{10 ** (radio['dbm'] / 10 - 3)!r} W",
        "gain": f"{radio['dbi'] - 2.15:.2f} dBd",
        "duty_cycle": f"{radio['duty']}/100",
    }, f"{radio['mm'] / 1000:.4f} m"


def assessed(device, spell=usual_units, **first_radio):
    """`first_radio` changes the first radio."""
    own = [device["radios"][0] | first_radio, *device["radios"][1:]]
    spelt = dict(zip("ABC", map(spell, own), strict=False))
    exposure = {key: value for key, value in device.items() if key not in ("radios", "rules")}
    exposure |= {
        "separation": "1 m",
        "separation_of": {name: distance for name, (_, distance) in spelt.items()},
    }
    transmitters = {
        name: keys | radio["more"] for (name, (keys, _)), radio in zip(spelt.items(), own, strict=True)
    }
    return assess_data(
        {
            "rules": device["rules"],
            "device": {"model": "M"},
            "exposure": exposure,
            "transmitters": transmitters,
        }
    )


def checks(assessment):
    result = assessment.describe(in_full=False)["assessments"][0]
    return result["checks"] + result["groups"]


@given(devices, st.sampled_from(["dbm", "dbi"]), st.floats(0.01, 20))
def test_more_power_or_gain_never_improves_a_verdict(device, key, more_db):
    raised = assessed(device, **{key: device["radios"][0][key] + more_db})
    assert raised.verdict.rank >= assessed(device).verdict.rank


@given(devices, st.floats(1, 3), st.floats(1, 3))
def test_a_wider_band_never_raises_a_limit(device, down, up):
    radio = device["radios"][0]
    wider = assessed(device, mhz=radio["mhz"] / down, width=radio["width"] * down * up)
    for before, after in zip(checks(assessed(device)), checks(wider), strict=True):
        # Steps a) and c) of v06 have limits in different units, so compare their thresholds.
        key = "threshold_mw" if before["check"] == "sar-exclusion" else "limit"
        same_step = (before.get("unrounded") is None) == (after.get("unrounded") is None)
        if before[key] and after[key] and same_step:
            assert after[key] <= before[key] * (1 + 1e-6)
        if before["outcome"] == "fail" and "transmitter" in before:
            assert after["outcome"] != "pass"


@given(devices)
def test_other_units_give_the_same_result(device):
    usual, other = assessed(device), assessed(device, other_units)
    assert usual.verdict == other.verdict
    for first, second in zip(checks(usual), checks(other), strict=True):
        assert first["outcome"] == second["outcome"]
        assert (first["ratio"] or 0) == pytest.approx(second["ratio"] or 0, rel=1e-4)


def first_radio_passes(device, **change):
    result = assessed(device, **change).describe(in_full=False)["assessments"][0]
    return all(
        Verdict(row["verdict"]).passes for row in (result["source_verdicts"][0], *result["group_verdicts"])
    )


@given(devices)
def test_each_headroom_figure_passes_and_a_step_beyond_does_not(device):
    found = assessed(device).to_dict()["assessments"][0]["source_verdicts"][0]
    mm = found["min_separation_cm"] and 10 * found["min_separation_cm"]
    for key, figure, step in (
        ("dbm", found["max_power_dbm"], 0.01),
        ("dbi", found["max_gain_dbi"], 0.01),
        ("mm", mm, -1),
    ):
        if figure is not None:
            assert first_radio_passes(device, **{key: figure})
            # A SAR that is not in use might pass nearer in, but headroom does not count on it.
            has_end = key != "mm" or (figure > 0 and "evaluated" not in device["radios"][0]["more"])
            assert not has_end or not first_radio_passes(device, **{key: figure + step})
    if first_radio_passes(device) and "evaluated" not in device["radios"][0]["more"]:
        assert device["radios"][0]["mhz"] < 0.1 or found["max_power_dbm"] >= device["radios"][0]["dbm"]
        assert mm <= device["radios"][0]["mm"] + 1e-6


@given(devices)
def test_every_device_can_be_printed(device):
    assessment = assessed(device)
    report = document(assessment, standing(assessment, None))
    assert all(each.passes or each.remedies for each in report.findings)
    assert bool(report.manual) == assessment.verdict.passes
