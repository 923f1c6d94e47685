"""A result holds at a power and an antenna. 1 dB is a factor of 1.2589, and 2 dB one of 1.5849."""

import pytest

import rfreport
from tests.layered import WAYS, layered, results_in_layers
from tests.support import HEAD, Results, about, assess_data, judge, refusal, write

NEAR = {"separation": "5 mm"}
SAR = {"reference": "R", "sar": "1.0 W/kg"}
RADIO = {"frequency": "2450 MHz", "conducted": "15 dBm", "gain": "0 dBi", "evaluated": SAR}


def sar_at(declared, held, sar="1.0"):
    return judge(
        "fcc",
        "5 mm",
        f"frequency: 2450 MHz, {declared}, evaluated: {{reference: R, sar: {sar} W/kg, {held}}}",
    )


@pytest.mark.parametrize(
    ("declared", "held", "value"),
    [
        ("conducted: 16 dBm, gain: 0 dBi", "conducted: 15 dBm", "1.259"),
        ("conducted: 15 ± 2 dBm, gain: 0 dBi", "conducted: 15 dBm", "1.585"),
        ("conducted: 16 dBm, gain: 0 dBi", "conducted: 14 ± 1 dBm", "1.259"),
        ("conducted: 12 dBm, gain: 0 dBi", "conducted: 15 dBm", "1.000"),
        ("conducted: 16 dBm, gain: 2 dBi", "eirp: 17 dBm", "1.259"),
        ("eirp: 18 dBm, gain: 2 dBi", "conducted: 15 dBm", "1.259"),
        ("eirp: 18 dBm, gain: 1 dBi", "eirp: 18 dBm, gain: 2 dBi", "1.259"),
        ("conducted: 16 dBm, gain: 0 dBi", "conducted: 15 dBm, gain: 3 dBi", "1.259"),
        ("conducted: 15 dBm, gain: 0 dBi, loss: 1 dB", "loss: 2 dB", "1.259"),
        ("conducted: 15 dBm, gain: 0 dBi, duty_cycle: 60 %", "duty_cycle: 40 %", "1.500"),
        ("conducted: 16 dBm, gain: 0 dBi, duty_cycle: 50 %", "conducted: 15 dBm, duty_cycle: 100 %", "1.259"),
        ("conducted: 15 dBm, gain: [3 dBi, 3 dBi], antennas: correlated", "gain: 3 dBi", "1.000"),
    ],
)
def test_a_sar_is_scaled_up_and_never_down(declared, held, value):
    results = sar_at(declared, held)
    assert (results.check("evaluated-sar")["value"], results["verdict"]) == (about(value), "compliant")
    assert ("kdb-447498-scaling" in results.warning("unconfirmed-rule-data")) == (value != "1.000")


def test_its_working_is_shown():
    check = sar_at("conducted: 16 dBm, gain: 0 dBi", "conducted: 15 dBm").check("evaluated-sar")
    assert "1 × 10^(1.00/10) = 1.259 W/kg" in check["working"][1]
    assert "It holds at 15.00 dBm conducted" in check["note"]


@pytest.mark.parametrize(
    ("declared", "held", "sar", "verdict"),
    [
        ("conducted: 16 dBm, gain: 0 dBi", "conducted: 15 dBm", "1.4", "exceeds"),
        ("conducted: 17.1 dBm, gain: 0 dBi", "conducted: 15 dBm", "0.3", "evaluation-required"),
        ("conducted: 25 dBm, gain: 0 dBi", "conducted: 15 dBm", "0.3", "exceeds"),
        ("conducted: 15 dBm, gain: 1.1 dBi", "gain: 1 dBi", "0.3", "evaluation-required"),
        # SAR is not in proportion to gain, so a greater gain shows no excess.
        ("conducted: 15 dBm, gain: 11 dBi", "gain: 1 dBi", "1.5", "evaluation-required"),
        ("conducted: 15 dBm, gain: 4 dBi", "conducted: 15 dBm, eirp: 16 dBm", "0.3", "evaluation-required"),
        ("conducted: 25 dBm", "conducted: 15 dBm", "0.01", "evaluation-required"),
    ],
)
def test_where_it_gives_no_pass(declared, held, sar, verdict):
    results = sar_at(declared, held, sar)
    assert results["verdict"] == verdict
    if verdict == "evaluation-required":
        assert "the result holds at" in results.warning("stale-result")
        assert "repeat the evaluation at the declared power" in results["assessments"][0]["remedies"][-1]


def test_fields_are_scaled_by_the_root():
    result = "evaluated: {reference: R, e_field: 1 V/m, h_field: 0.815 A/m, conducted: 30 dBm}"
    results = judge("fcc", "20 cm", f"frequency: 125 kHz, conducted: 32 dBm, {result}")
    # (0.815 × 1.2589 / 1.63)²
    assert results.check("evaluated-field")["value"] == about("0.3962")


def test_a_stale_density_gives_way_to_the_calculation():
    result = "evaluated: {reference: R, power_density: 0.3 mW/cm2, gain: 2 dBi}"
    results = judge("fcc", "20 cm", f"frequency: 2450 MHz, conducted: 30 dBm, gain: 20 dBi, {result}")
    assert (results["verdict"], results.headroom()["check"]) == ("exceeds", "power-density")


def test_a_power_that_cannot_be_compared_is_refused(here):
    radio = "{frequency: 2450 MHz, eirp: 20 dBm, evaluated: {reference: R, sar: 1 W/kg, conducted: 9 dBm}}"
    assert 'Give its "eirp", or declare the gain' in refusal(f"{HEAD}transmitters: {{T: {radio}}}")


def test_a_mode_s_own_result_does_not_hold_where_the_transmitter_s_does():
    modes = "modes: {a: {}, b: {evaluated: {sar: 0.5 W/kg}}}"
    results = sar_at(f"conducted: 16 dBm, gain: 0 dBi, {modes}", "conducted: 15 dBm")
    assert [results.check("evaluated-sar", mode)["value"] for mode in "ab"] == [about("1.259"), 0.5]


ARRAY = {"gain": ["0 dBi", "0 dBi"], "antennas": "uncorrelated"}
NEW_MODE = {"modes": {"New": {"conducted": "16 dBm"}}}
IN_A_MODE = {
    "frequency": "2450 MHz",
    "gain": "0 dBi",
    "modes": {"A": {"conducted": "15 dBm", "evaluated": SAR}},
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("earlier", "later", "value"),
    [
        (RADIO, {"conducted": "16 dBm"}, "1.259"),
        (RADIO, {"tolerance": "1 dB"}, "1.259"),
        (RADIO, {"conducted": "10 dBm", "gain": "-3 dBi"}, "1.000"),
        (RADIO, NEW_MODE, "1.259"),
        (IN_A_MODE, {"conducted": "16 dBm"}, "1.259"),
        (RADIO | {"loss": "1 dB"}, {"loss": None}, "1.259"),
        (RADIO | {"duty_cycle": "40 %"}, {"duty_cycle": "60 %"}, "1.500"),
        (RADIO, {"conducted": "16 dBm", "evaluated": {"reference": "Another"}}, "1.259"),
        (RADIO, {"conducted": "25 dBm", "evaluated": {"sar": "1.1 W/kg"}}, "1.100"),
        (RADIO, {"conducted": "25 dBm", "evaluated": {"conducted": "25 dBm"}}, "1.000"),
        (RADIO | {"evaluated": SAR | {"conducted": "14 dBm"}}, {"conducted": "16 dBm"}, "1.585"),
        (IN_A_MODE, {"conducted": "25 dBm", "evaluated": SAR | {"sar": "1.1 W/kg"}}, "1.100"),
        (RADIO, {"conducted": "17.1 dBm", "evaluated": {"sar": "0.2 W/kg", "conducted": "15 dBm"}}, None),
        (RADIO, {"gain": "0.5 dBi"}, None),
        (RADIO | ARRAY, {"antennas": "correlated"}, None),
    ],
)
def test_left_unsaid_it_holds_as_its_layer_is(earlier, later, value, way, here):
    assessment = layered(way, earlier, later, NEAR)
    results = Results(assessment.to_dict())
    assert results.check("evaluated-sar")["value"] == (value and about(value))
    assert (results["verdict"], results["doubts"]) == ("compliant" if value else "evaluation-required", [])
    assert assess_data(assessment.declaration.inputs).to_dict()["assessments"] == results["assessments"]


@pytest.mark.parametrize(
    ("earlier", "later", "words"),
    [
        ({"frequency": "2450 MHz", "evaluated": SAR}, {"conducted": "15 dBm"}, 'add its "conducted"'),
        (RADIO | {"gain": None}, {"gain": "0 dBi"}, 'add its "gain"'),
        (RADIO, {"frequency": "5500 MHz"}, "another frequency"),
    ],
)
def test_a_change_that_no_figure_can_follow_is_a_doubt(earlier, later, words, here):
    results = results_in_layers("host", earlier, later, NEAR)
    assert (results["verdict"], words in results.warning("doubt")) == ("evaluation-required", True)


def test_saying_where_it_holds_settles_that(here):
    later = {"gain": "0 dBi", "evaluated": {"gain": "0 dBi"}}
    results = results_in_layers("host", RADIO | {"gain": None}, later, NEAR)
    assert (results["verdict"], results["doubts"]) == ("compliant", [])


def variant_of(base, variant):
    path = write("family.yaml", f"rules: [fcc]\ndevice: {{model: M}}\n{base}\nvariants: {{V: {variant}}}")
    return Results(rfreport.assess(rfreport.load_family(path)[0]).to_dict())


@pytest.mark.parametrize(
    ("key", "suffix", "text"),
    [
        ("extends", "yaml", "frequency: 2450 MHz\nconducted: {} dBm"),
        ("modes", "csv", "Mode,Frequency (MHz),Power (dBm)\nb,2450,{}"),
    ],
)
def test_another_module_or_table_under_the_same_result(key, suffix, text, here):
    write(f"low.{suffix}", text.format(15))
    write(f"high.{suffix}", text.format(16))
    radio = f"{{{key}: low.{suffix}, gain: 0 dBi, evaluated: {{reference: R, sar: 1 W/kg}}}}"
    base = f"exposure: {{separation: 5 mm}}\ntransmitters: {{T: {radio}}}"
    results = variant_of(base, f"{{transmitters: {{T: {{{key}: high.{suffix}}}}}}}")
    assert results.check("evaluated-sar")["value"] == about("1.259")


@pytest.mark.parametrize(
    ("exposure", "verdict"),
    [
        ("separation: 15 mm", "compliant"),
        ("separation: 5 mm", "evaluation-required"),
        ("body_part: body", "evaluation-required"),
    ],
)
def test_a_variant_that_is_used_otherwise(exposure, verdict, here):
    radio = "{frequency: 2450 MHz, conducted: 20 dBm, gain: 0 dBi, evaluated: {reference: R, sar: 1 W/kg}}"
    base = f"exposure: {{separation: 10 mm, body_part: wrist}}\ntransmitters: {{T: {radio}}}"
    assert variant_of(base, f"{{exposure: {{{exposure}}}}}")["verdict"] == verdict


def test_a_weaker_estimate_does_not_pass_a_source_whose_density_may_follow_its_gain():
    """The calculation gives 0.08 mW/cm², and 0.9 mW/cm² with 6 dB more is 3.6."""
    result = "evaluated: {reference: R, power_density: 0.9 mW/cm2, gain: 0 dBi}"
    results = judge("fcc", "20 cm", f"frequency: 2450 MHz, conducted: 20 dBm, gain: 6 dBi, {result}")
    assert (results["verdict"], results.check("unused-result")["value"]) == (
        "evaluation-required",
        about("3.58"),
    )
