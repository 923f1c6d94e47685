"""No printed sentence is stronger than the calculation."""

import re

import pytest

import rfreport
from rfreport.history.standing import standing
from rfreport.report.document import document
from tests.report.test_content import words
from tests.support import load_text, run, write

# (0.1 V/m / 377 × 15³ / 0.0728 A/m)² = 151.2 at 20 cm under RSS-102, and the EIRP is 3 mW.
STRONG_NFC = "frequency: 13.56 MHz, field_strength: 100 dBuV/m @ 3 m, gain: 0 dBi"
# Over ISED's EIRP exemption of 2.7 W, and within its density limit at 30 cm.
STRONG_WIFI = "frequency: 2450 MHz, conducted: 3 W, gain: 0 dBi"


def declared(rules, exposure, *radios, device="", more=""):
    lines = "".join(f"  {name}: {{{radio}}}\n" for name, radio in zip("AB", radios, strict=False))
    return (
        f"rules: [{rules}]\ndevice: {{model: M, {device}}}\nexposure: {{separation: {exposure}}}\n"
        f"transmitters:\n{lines}{more}"
    )


def report(text):
    assessment = rfreport.assess(rfreport.load(write("d.yaml", text)))
    return document(assessment, standing(assessment, None))


def manual(text, language=0):
    return report(text).manual[language].paragraphs[0].replace("\xa0", " ")


def passes(text):
    return load_text(text)["verdict"] in ("exempt", "compliant")


def two_chains(gain, power="20 dBm"):
    return f"frequency: 2450 MHz, conducted: [{power}, {power}], antennas: correlated, gain: {gain} dBi"


def test_a_modules_gain_is_that_of_each_antenna(here):
    """5026.5 mW at 20 cm is 37.01 dBm; less 23.01 dBm for both chains, and 3.01 dB for the array."""
    text = declared("fcc-v06", "20 cm", two_chains(2), device="modular: true")
    assert "must not exceed 10.99 dBi for each antenna" in manual(text)
    assert report(text).greatest_gain.rows[0].cells[-1].text == "10.99"
    found = load_text(text).headroom()
    assert (found["max_antenna_gain_dbi"], found["max_gain_dbi"]) == (10.99, 14.0)
    assert "10.99 dBi" in run("check", "d.yaml").stdout
    assert passes(declared("fcc-v06", "20 cm", two_chains(10.99)))
    assert not passes(declared("fcc-v06", "20 cm", two_chains(11.0)))


def test_so_is_a_remedys(here):
    [remedy] = report(declared("fcc-v06", "20 cm", two_chains(12))).findings[0].remedies
    assert "gain to 10.99 dBi for each antenna" in remedy
    assert "dBm for all chains together" in remedy


def test_the_manual_allows_no_more_gain_than_was_judged(here):
    source = "frequency: 2450 MHz, conducted: 30 dBm, eirp: 33 dBm, gain: 0 to 9 dBi"
    assert "must not exceed 3 dBi" in manual(declared("fcc", "20 cm", source))


@pytest.mark.parametrize(
    ("duty", "english", "french"),
    [
        ("30 s / 300 s", "10 %, that is 30 s in any 300 s.", "10 %, soit 30 s sur toute période de 300 s."),
        ("30 s / 300 s × 50 %", "5 %, that is 30 s in any 300 s × 50 %.", "de 300 s × 50 %."),
        ("2/3", "exceed 66.66 %.", "dépasser 66,66 %."),
    ],
)
def test_a_duty_cycle_keeps_its_period_and_is_rounded_down(duty, english, french, here):
    text = declared("ised", "20 cm", f"frequency: 2450 MHz, eirp: 1 W, duty_cycle: {duty}")
    assert english in manual(text)
    assert french in manual(text, 1)


def test_the_manual_keeps_the_spacing_that_an_exemption_needs(here):
    source = "frequency: 13.56 MHz, conducted: 0.8 mW, gain: 0 dBi"
    text = declared("fcc", "5 mm", source, source, more="antenna_spacing: 2 cm")
    assert "Keep its antennas at least 20 mm (0.8 in) apart" in manual(text)


@pytest.mark.parametrize(
    "text",
    [
        declared("ised", "20 cm", STRONG_NFC),
        declared("ised", "5 mm", STRONG_NFC),
        declared("ised", "20 cm, separation_of: {B: 30 cm}", STRONG_NFC, STRONG_WIFI),
    ],
    ids=["mobile", "portable", "beside an evaluated source"],
)
def test_an_exemption_beside_a_failing_estimate_is_not_called_compliance(text, here):
    whole, printed = report(text), words("d.yaml")
    assert re.findall(r"(?i)complies|keeps within|meets the exposure|respecte|of compliance", printed) == []
    assert "Compliant" not in (whole.verdicts[0].verdict, whole.findings[0].verdict)
    for sentence in (whole.findings[0].text, whole.ised_forms[0].declaration):
        assert "magnetic field of A at 20 cm (ratio 151.2)" in sentence
    assert "an estimate of that exposure is over the limit" in manual(text)


def test_iseds_declaration_minds_the_fccs_estimate_where_it_has_none(here):
    coil = "coil: {turns: 10, current: 1 A, size: 40 mm}"
    source = f"frequency: 125 kHz, field_strength: 110 dBuV/m @ 3 m, {coil}"
    declaration = report(declared("fcc, ised", "20 cm", source)).ised_forms[0].declaration
    assert "keeps within" not in declaration
    assert "under KDB 447498 D04" in declaration


def test_a_prediction_that_better_evidence_sets_aside_is_named(here):
    source = "frequency: 2450 MHz, eirp: 10 W, evaluated: {reference: R, power_density: 0.1 mW/cm2}"
    text = report(declared("fcc", "20 cm", source)).findings[0].text
    assert "the device complies" in text
    assert "(ratio 1.989), by the evaluated power density" in text


def test_an_ordinary_exempt_device_keeps_its_statement(here):
    assert "This equipment complies" in manual(declared("ised", "20 cm", STRONG_NFC.replace("100", "60")))


@pytest.mark.parametrize(
    ("paste", "radios"),
    [
        ("power 2\nspacing 2\nlowest 0.1\nhighest 100000", ["frequency: 13.56 MHz, conducted: 1.5 mW"]),
        # No check cites the edge of its domain.
        ("power 1\nspacing 2\nlowest 0.01\nhighest 100000", ["frequency: 50 kHz, conducted: 0.5 mW"]),
    ],
)
def test_a_conclusion_on_adopted_values_says_so(paste, radios, here):
    write("lab.yaml", "name: Example Lab\n")
    write("p.txt", paste)
    options = ("--lab", "lab.yaml", "--by", "Someone", "--against", "p.txt", "--adopt")
    assert run("confirm", "fcc-one-milliwatt", *options).exit_code == 0
    text = report(declared("fcc", "5 mm", *radios, more="lab: lab.yaml")).findings[0].text
    assert re.search("by rule values that the laboratory has adopted.*, the device is exempt", text)
    assert "adopted" not in report(declared("fcc", "1 m", STRONG_WIFI, more="lab: lab.yaml")).findings[0].text


def test_a_u_nii_portable_is_concluded_on_the_general_limits(here):
    source = "frequency: 5500 MHz, evaluated: {reference: R, sar: 1 W/kg}"
    alone, both = (
        declared(rules, "5 mm, population: occupational", source) for rules in ("fcc", "fcc, ised")
    )
    fcc, ised = report(both).findings
    assert "complies with the general population (uncontrolled) limits. 47 CFR 2.1093(d)(1)" in fcc.text
    assert "complies with the occupational (controlled) limits" in ised.text
    assert "for an uncontrolled environment" in manual(alone)
    assert "for a controlled environment" in manual(both)


def test_a_conclusion_claims_only_the_body_part_and_groups_that_were_judged(here):
    weak = "frequency: 2450 MHz, conducted: 0.1 mW, gain: 0 dBi"
    more = f"  C: {{{weak}}}\nsimultaneous: [[A, B], [C]]"
    text = report(declared("fcc", "5 mm, body_part: extremity", weak, weak, more=more)).findings[0].text
    assert "only an extremity" in text
    assert "alone and in the declared groups" in text


def test_a_conclusion_does_not_deny_the_evaluations_that_it_has(here):
    source = "frequency: 2450 MHz, evaluated: {reference: R, sar: 1 W/kg}"
    assert "no evaluation is at hand" not in report(declared("fcc", "5 mm", source, source)).findings[0].text


@pytest.mark.parametrize("frequency", ["13.56 MHz", "125 kHz"])
def test_a_loops_plot_is_of_its_field(frequency, here):
    source = f"frequency: {frequency}, field_strength: 110 dBuV/m @ 3 m"
    plot = report(declared("fcc", "20 cm", source)).chapters[0].plot
    assert plot.caption.startswith("Scaled magnetic field")
    assert plot.curves[0].path
