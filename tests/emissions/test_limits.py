"""Each edge of a limit from both sides. The figures are worked by hand from the clauses."""

import pytest
import yaml

from tests.support import about, judge

RADAR = "frequency: 76-81 GHz, eirp: 40 dBm"
LPR, GENERAL = "fcc-15.256", "fcc-15.209"


def emissions(written, rules=LPR, radio=RADAR):
    section = yaml.load(f"{{transmitter: A, rules: {rules}, {written}}}", yaml.BaseLoader)
    return judge("fcc", "5 m", radio, emissions=section)


def result_of(*arguments, **more):
    return emissions(*arguments, **more)["emissions"][0]


def listed(readings, unit):
    each = (
        f"{{frequency: {mhz} MHz, level: {db} {unit}, detector: {detector}}}"
        for mhz, db, detector in readings
    )
    return f"readings: [{', '.join(each)}]"


def mains(*readings):
    return f"conducted: {{L: {{{listed(readings, 'dBµV')}}}}}"


def radiated(*readings, distance="3 m"):
    return f"radiated: {{V: {{distance: {distance}, {listed(readings, 'dBµV/m')}}}}}"


def wanted(result):
    return [gap["what"] for gap in result["not_tested"] if gap["what"].startswith(("L:", "V:"))]


@pytest.mark.parametrize(
    ("mhz", "quasi_peak"),
    [
        (0.1499, None),
        (0.15, 66),
        (0.377409, 58.34),
        (0.4999, 56),
        (0.5, 56),
        (5, 56),
        (5.001, 60),
        (30, 60),
        (30.01, None),
    ],
)
def test_limits_on_the_mains(mhz, quasi_peak):
    limits = [check["limit"] for check in result_of(mains((mhz, 1, "QP"), (mhz, 1, "AV")))["checks"]]
    assert limits == (
        [pytest.approx(quasi_peak - less, abs=0.005) for less in (0, 10)] if quasi_peak else [None] * 2
    )


@pytest.mark.parametrize(
    ("mhz", "limit"),
    [
        *(
            (0.0089, None),
            (0.009, 128.52),
            (0.49, 73.80),
            (0.489, 93.82),
            (0.491, 73.78),
            (1.705, 62.97),
            (1.706, 69.54),
        ),
        *(
            (29.99, 69.54),
            (30, 40),
            (88, 40),
            (88.01, 43.52),
            (216, 43.52),
            (216.01, 46.02),
            (960, 46.02),
            (960.01, 53.98),
        ),
    ],
)
def test_radiated_limits_at_three_metres(mhz, limit):
    assert result_of(radiated((mhz, 1, "peak")))["checks"][0]["limit"] == (
        limit and pytest.approx(limit, abs=0.005)
    )


@pytest.mark.parametrize(
    ("mhz", "is_average"),
    [
        (0.09, True),
        (0.091, False),
        (0.109, False),
        (0.11, True),
        (0.49, True),
        (0.491, False),
        (1000, False),
        (1000.1, True),
    ],
)
def test_where_the_limit_is_an_average(mhz, is_average):
    assert (result_of(radiated((mhz, 1, "average")))["checks"][0]["outcome"] == "pass") == is_average


@pytest.mark.parametrize(
    ("mhz", "distance", "level"), [(29.9, "30 m", 70), (30, "30 m", 50), (2000, "1 m", 20.46)]
)
def test_levels_are_brought_to_three_metres(mhz, distance, level):
    assert result_of(radiated((mhz, 30, "peak"), distance=distance))["checks"][0]["value"] == pytest.approx(
        level, abs=0.005
    )


@pytest.mark.parametrize(
    ("rules", "written", "outcomes", "lacking"),
    [
        (LPR, radiated((50, 40, "QP")), "pass", ""),
        (LPR, radiated((50, 40.01, "QP")), "fail", ""),
        (LPR, radiated((50, 41, "peak")), "not-applicable", "quasi-peak"),
        (LPR, radiated((50, 41, "peak"), (50.1, 39, "QP")), "not-applicable pass", ""),
        (LPR, radiated((50, 41, "peak"), (60, 39, "QP")), "not-applicable pass", "quasi-peak"),
        (LPR, radiated((50, 39, "average")), "not-applicable", "quasi-peak"),
        (LPR, radiated((50, 41, "average")), "fail", ""),
        (LPR, radiated((2000, 80, "peak"), (2000, 50, "average")), "not-applicable pass", ""),
        (GENERAL, radiated((2000, 73.9, "peak"), (2000, 50, "average")), "pass pass", ""),
        (GENERAL, radiated((2000, 74, "peak"), (2000, 50, "average")), "fail pass", ""),
        (GENERAL, radiated((2000, 60, "peak")), "not-applicable", "average"),
        (GENERAL, radiated((2000, 50, "average")), "pass", "peak"),
        (GENERAL, radiated((78000, 120, "peak")), "fail", ""),
        (GENERAL, radiated((81001, 120, "peak")), "fail", ""),
        (LPR, mains((1, 45, "QP")), "pass", ""),
        (LPR, mains((1, 50, "QP")), "pass", "average"),
        (LPR, mains((1, 50, "QP"), (1, 46.1, "AV")), "pass fail", ""),
        (LPR, mains((1, 30, "AV")), "pass", "quasi-peak"),
    ],
)
def test_what_each_detector_shows(rules, written, outcomes, lacking):
    result = result_of(written, rules)
    assert [check["outcome"] for check in result["checks"]] == outcomes.split()
    assert [f"the {lacking} reading" in each for each in wanted(result)] == [True] * bool(lacking)


REASONS = {
    "conducted": "Battery",
    "9 kHz-30 MHz": "Noise",
    "30-1000 MHz": "Noise",
    "1-40 GHz": "Noise",
    "40-200 GHz": "Noise",
}


@pytest.mark.parametrize("left_out", [None, *REASONS])
def test_no_data_is_no_pass_without_a_reason(left_out):
    reasons = ", ".join(f"{name}: {why}" for name, why in REASONS.items() if name != left_out)
    gaps = result_of(f"no_readings: {{{reasons}}}")["not_tested"]
    assert sum(gap["test"] in ("conducted", "radiated") and not gap["reason"] for gap in gaps) == bool(
        left_out
    )


def test_a_reading_of_the_fundamental_covers_no_range():
    assert "40 GHz to 200 GHz" in str(result_of(radiated((78000, 50, "average")))["not_tested"])


def test_the_scan_ends_at_the_tenth_harmonic():
    assert result_of("", GENERAL, radio="frequency: 902-928 MHz, eirp: 1 mW")["not_tested"][-1][
        "what"
    ].endswith("9.28 GHz")


def fundamental(ghz, rbw="50 MHz"):
    """104.77 dBµV/m at 1 m is 0 dBm."""
    carrier = f"frequency: {ghz} GHz, reading: 60 dBµV, factor: 44.77 dB/m"
    return f"fundamental: {{distance: 1 m, peak: {{{carrier}, rbw: {rbw}}}, average: {{{carrier}}}}}"


@pytest.mark.parametrize(
    ("rules", "band", "ghz", "limits"),
    [
        (LPR, "6-7", 6.5, [7, -33, 12, -22]),
        (LPR, "24.05-26", 25, [26, -14, 12, -27]),
        (LPR, "75-85", 80, [34, -3, 8, -38]),
        ("ised-211", "7.5-8.5", 8, [7, -33, 12, -22]),
        (LPR, "7.5-8.5", 8, []),
    ],
)
def test_limits_of_each_band(rules, band, ghz, limits):
    written = f"{fundamental(ghz)}, antenna: {{beamwidth: 8°, side_lobe: -40 dB}}"
    result = result_of(written, rules, radio=f"frequency: {band} GHz, eirp: 40 dBm")
    assert [check["limit"] for check in result["checks"]] == limits
    assert result["verdict"] != "compliant"


@pytest.mark.parametrize(
    ("rbw", "limit"),
    [("0.99 MHz", None), ("1 MHz", "0.02"), ("3 MHz", "9.56"), ("50 MHz", "34.00"), ("51 MHz", None)],
)
def test_the_peak_limit_follows_the_resolution_bandwidth(rbw, limit):
    peak = result_of(fundamental(78, rbw))["checks"][0]
    assert peak["limit"] == about(limit) if limit else peak["outcome"] == "not-applicable"


@pytest.mark.parametrize(
    ("written", "failing"),
    [
        ("bandwidth: {ten_db: 78-78.05 GHz}", []),
        ("bandwidth: {ten_db: 78-78.049 GHz}", ["bandwidth"]),
        ("bandwidth: {ten_db: 75-85 GHz}", []),
        ("bandwidth: {ten_db: 74.999-80 GHz}", ["band-edges"]),
        ("bandwidth: {ten_db: 80-85.001 GHz}", ["band-edges"]),
        ("antenna: {attachment: professional, beamwidth: 8°, side_lobe: -38 dB}", []),
        (
            "antenna: {attachment: standard connector, beamwidth: 8.1°, side_lobe: -37.9 dB}",
            ["antenna-attachment", "beamwidth", "side-lobe"],
        ),
        (fundamental(78).replace("60 dB", "57 dB"), []),
        (fundamental(78).replace("60 dB", "57.01 dB"), ["average-eirp"]),
        (fundamental(78, "1 MHz").replace("60 dB", "60.03 dB"), ["peak-eirp", "average-eirp"]),
    ],
)
def test_edges_of_the_other_limits(written, failing):
    results = emissions(written)
    assert [
        check["check"] for check in results["emissions"][0]["checks"] if check["outcome"] == "fail"
    ] == failing
    assert results["verdict"] == ("exceeds" if failing else "evaluation-required")


def test_the_peak_is_the_transmitters_evidence():
    assert emissions(fundamental(78)).source()["measured_eirp_dbm"] == about("0.00")


def test_a_horn_needs_its_far_field_at_the_readings_frequency():
    # 2 × (46.3 mm)² / λ is 0.57 m at 40 GHz and 0.86 m at 60 GHz.
    near = radiated((40000, 40, "average"), (60000, 40, "average"), distance="0.6 m, horn: 46.3 mm")
    assert emissions(near).warning("horn-near-field").endswith(": V at 60 GHz needs 85.9 cm.")
