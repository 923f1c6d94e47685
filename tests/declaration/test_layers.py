import math
from pathlib import Path

import pytest
import yaml

import rfreport
from tests.layered import WAYS, layered, results_in_layers
from tests.support import HEAD, MINIMAL, Results, assess_data, load_text, refusal, run, write

CASES = yaml.safe_load(Path(__file__).with_name("layers.yaml").read_text("utf-8"))
MODULE = "modes:\n  2G: {frequency: 2412-2462 MHz, conducted: 27 dBm, gain: 2 dBi}\n"


def eirps_dbm(results):
    return [10 * math.log10(source["eirp_mw"]) for source in results["sources"]]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("name", CASES)
def test_case(name, way, here):
    case = CASES[name]
    assessment = layered(way, case["earlier"], case["later"])
    results = Results(assessment.to_dict())
    assert eirps_dbm(results) == pytest.approx(case["eirp"], abs=0.005)
    assert [s["frequency_low_mhz"] for s in results["sources"]] == case.get("mhz") or "mhz" not in case
    warning = results.warning("overridden")
    assert case["overridden"] in warning if "overridden" in case else not warning
    assert results["doubts"] == []
    assert not results.warning("unused-input")
    # An issued record holds the same device with no layers.
    again = assess_data(assessment.declaration.inputs).to_dict()
    assert (again["sources"], again["assessments"]) == (results["sources"], results["assessments"])


def test_the_warning_names_both_places(here):
    write("module.yaml", MODULE)
    results = load_text(f"{HEAD}transmitters:\n  W: {{extends: module.yaml, gain: 15 dBi}}")
    # 42 dBm over 4π (20 cm)² is 3.15 mW/cm².
    assert (results["verdict"], round(results.check("power-density")["value"], 2)) == ("exceeds", 3.15)
    assert "device.yaml:4:35" in results.warning("overridden")
    assert "module.yaml:2:59" in results.warning("overridden")


def test_a_column_of_a_family_reaches_the_rows_of_a_module(here):
    write("power.csv", "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20,2\ng,2412,18,9")
    write("module.yaml", "modes: power.csv")
    write("models.csv", "Model,W gain (dBi)\nLow,1\nHigh,6")
    path = write("family.yaml", f"{HEAD}transmitters: {{W: {{extends: module.yaml}}}}\nvariants: models.csv")
    low, high = (Results(rfreport.assess(each).to_dict()) for each in rfreport.load_family(path))
    assert (eirps_dbm(low), eirps_dbm(high)) == (pytest.approx([22, 27]), pytest.approx([26, 27]))
    assert not high.warning("table-looser")


def test_a_variant_reaches_a_table_of_the_whole_device(here):
    write("radios.csv", "Radio,Frequency (MHz),Power (dBm),Gain (dBi)\nW,2412,20,2")
    path = write(
        "f.yaml", f"{HEAD}transmitters: radios.csv\nvariants: {{V: {{transmitters: {{W: {{gain: 7 dBi}}}}}}}}"
    )
    assert eirps_dbm(rfreport.assess(rfreport.load_family(path)[0]).to_dict()) == pytest.approx([27])


def test_a_later_tolerance_is_not_added_to_a_maximum_that_covers_it(here):
    write("power.csv", "Mode,Frequency (MHz),Target (dBm),Max tune-up (dBm)\nb,2412,17,20")
    earlier = {"modes": "power.csv", "gain": "0 dBi"}
    assert eirps_dbm(results_in_layers("host", earlier, {"tolerance": "2 dB"})) == pytest.approx([20])
    assert eirps_dbm(results_in_layers("host", earlier, {"tolerance": "4 dB"})) == pytest.approx([21])


def test_of_three_layers_the_last_gain_meets_the_module(here):
    write("module.yaml", "frequency: 2437 MHz\neirp: 22 dBm\ngain: 2 dBi")
    write("base.yaml", f"{HEAD}transmitters: {{W: {{extends: module.yaml, gain: 15 dBi}}}}")
    assert eirps_dbm(load_text("extends: base.yaml\ntransmitters: {W: {gain: 3 dBi}}")) == pytest.approx([23])


def test_a_mode_s_own_mistake_is_not_hidden_by_a_later_value(here):
    write("module.yaml", MODULE.replace("2 dBi", "20 dB"))
    assert "module.yaml:2" in refusal(f"{HEAD}transmitters: {{W: {{extends: module.yaml, gain: 3 dBi}}}}")


def test_a_later_value_that_fits_no_reading_gives_no_pass(here):
    mode = {
        "frequency": "2437 MHz",
        "conducted": ["1 dBm"] * 2,
        "gain": ["0 dBi"] * 2,
        "antennas": "correlated",
    }
    results = results_in_layers("host", {"modes": {"A": mode}}, {"gain": ["9 dBi"] * 3})
    assert results["verdict"] == "evaluation-required"
    assert [doubt["stake_db"] for doubt in results["doubts"]] == [None]


def test_several_bands_are_several_modes(here):
    results = load_text(
        f"{HEAD}transmitters:\n  T: {{frequency: LTE Band 4 and 12, eirp: 20 dBm}}\n"
        "  U: {eirp: 20 dBm, modes: {Voice: {frequency: WCDMA II/V}}}"
    )
    assert [(source["mode"], source["frequency_low_mhz"]) for source in results["sources"]] == [
        ("LTE Band 4", 1710),
        ("LTE Band 12", 699),
        ("Voice (WCDMA Band 2)", 1850),
        ("Voice (WCDMA Band 5)", 824),
    ]


def fates(name="device.yaml"):
    text = run("check", name, "--all").stdout.partition("What became of each written value:")[2]
    return [" ".join(line.split()) for line in text.splitlines()]


def test_each_written_value_is_followed_to_the_source_that_took_it(here):
    write("module.yaml", f"loss: 2 dB\nmodulation: OFDM\n{MODULE}")
    write(
        "device.yaml",
        f"{HEAD}transmitters:\n  W: {{extends: module.yaml, gain: 15 dBi, loss: 1 dB, streams: 1}}",
    )
    assert set(fates()) >= {
        "W gain: 15 dBi device.yaml:4:35 used in 2G",
        "W, 2G gain: 2 dBi module.yaml:4:59 replaced by device.yaml:4:35",
        "W, 2G conducted: 27 dBm module.yaml:4:45 used",
        "W loss: 2 dB module.yaml:1:7 replaced by device.yaml:4:49",
        "W modulation: OFDM module.yaml:2:13 printed in 2G",
    }
    assert any(line.startswith("W streams: 1 device.yaml:4:64 unused") for line in fates())


def test_a_value_that_does_not_reach_the_source_is_not_called_used(here, monkeypatch):
    """The fate comes from the result, so it shows a fault in the arithmetic too."""
    text = f"{HEAD}transmitters:\n  T: {{frequency: 2437 MHz, conducted: 20 dBm, gain: 2 dBi, loss: 3 dB}}"
    assert not load_text(text).warning("unused-input")
    monkeypatch.setattr("rfreport.declaration.models.transmitter.Mode.loss_db", 0.0)
    assert '"loss" of T plays no part' in load_text(text).warning("unused-input")


def test_a_later_value_that_no_mode_takes_is_named(here):
    mode = {"frequency": "2437 MHz", "conducted": "20 dBm", "gain": "0 dBi", "radiated_limit": "4 W EIRP"}
    results = results_in_layers("host", {"modes": {"A": mode}}, {"radiated_limit": "1 mW EIRP"})
    assert '"radiated_limit" of T plays no part' in results.warning("unused-input")


@pytest.mark.parametrize(("separation", "cm"), [("10 cm", 10), ("25 cm", 30)])
def test_a_smaller_separation_reaches_a_transmitter_that_had_its_own(separation, cm, here):
    write("base.yaml", MINIMAL.replace("20 cm", "20 cm, separation_of: {T: 30 cm}"))
    results = load_text(f"extends: base.yaml\nexposure: {{separation: {separation}}}")
    assert results.headroom()["separation_cm"] == cm
    assert bool(results.warning("overridden")) == (cm == 10)


@pytest.mark.parametrize(
    ("later", "stake_db", "verdict"),
    [
        ({"gain": "20 dBi"}, 20, "evaluation-required"),
        ({"gain": "1 dBi"}, 1, "exempt"),
        ({"conducted": "39 dBm"}, 6, "evaluation-required"),
        ({"gain": "-1 dBi"}, None, "exempt"),
        ({"gain": "20 dBi", "eirp": "33 dBm"}, None, "exempt"),
    ],
)
def test_an_antenna_over_a_level_whose_antenna_is_unknown(later, stake_db, verdict, here):
    results = results_in_layers("host", {"frequency": "2437 MHz", "eirp": "33 dBm"}, later)
    assert [doubt["stake_db"] for doubt in results["doubts"]] == (
        [pytest.approx(stake_db)] if stake_db else []
    )
    assert results["verdict"] == verdict


def test_a_later_duty_cycle_over_averaged_powers_is_a_doubt(here):
    write("power.csv", "Mode,Frequency (MHz),Frame average power (dBm)\nGPRS 1 Tx slot,824.2,24")
    results = results_in_layers("host", {"modes": "power.csv", "gain": "6 dBi"}, {"duty_cycle": "50 %"})
    assert (results["verdict"], "already averaged" in results.warning("doubt")) == (
        "evaluation-required",
        True,
    )


@pytest.mark.parametrize(
    ("frequency", "lows"),
    [
        ("[2402 MHz, LTE B12/B13]", [2402, 699, 777]),
        ("[LTE B12]", [699]),
        ("[824 MHz, 849 MHz]", [824]),
        ("[433.92 MHz, 915 MHz]", [433.92, 915]),
        ('"LTE B12, LTE B13 (downlink)"', [699, 777, 729, 746]),
        ("Downlink LTE B12/B13", [729, 746]),
    ],
)
def test_no_band_of_a_list_is_lost(frequency, lows, here):
    results = load_text(f"{HEAD}transmitters:\n  T: {{frequency: {frequency}, eirp: 20 dBm}}")
    assert [source["frequency_low_mhz"] for source in results["sources"]] == lows


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("gain: 0.5 dBi (peak)", "gain: 0.5 dBi"),
        ("duty_cycle: 400 ms every 20 s", "duty_cycle: 0.4 s / 20 s"),
        ("duty_cycle: 1 s in every 600 s", "duty_cycle: 1 s / 600 s"),
        ('duty_cycle: "100 s on, 900 s off"', "duty_cycle: 100 s / 1000 s"),
        ("evaluated: {reference: R, sar: 0.9 W/kg (1g)}", "evaluated: {reference: R, sar: 0.9 W/kg}"),
    ],
)
def test_wordings_of_labs(written, plain, here):
    ours, theirs = (
        load_text(f"{HEAD}transmitters:\n  T: {{frequency: 2437 MHz, eirp: 20 dBm, {each}}}")["assessments"]
        for each in (written, plain)
    )
    assert ours == theirs


@pytest.mark.parametrize(
    ("written", "hint"),
    [
        ("duty_cycle: 50% (typical)", "duty_basis"),
        ("evaluated: {reference: R, sar: 2 W/kg (10 g)}", "sar_10g"),
    ],
)
def test_a_wording_that_could_mean_less_is_refused(written, hint, here):
    assert hint in refusal(f"{HEAD}transmitters:\n  T: {{frequency: 2437 MHz, eirp: 20 dBm, {written}}}")
