"""Receivers' tables, and the test report from end to end."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rfreport
from tests.support import EXAMPLES, HEAD, edit, load_text, pdf_text, refusal, results_of, run, write

ROWS = (
    "No.,Frequency (MHz),Reading (dBµV),Factor (dB/m),Result (dBµV/m),Limit (dBµV/m),Margin (dB),Detector\n"
)
COLUMNS = (
    "Frequency (MHz),QuasiPeak (dB µ V),Average (dB µ V),Limit (dB µ V),Margin (dB),Bandwidth "
    "(kHz),Line,Corr. (dB)\n"
)
RADIATED, MAINS = "radiated: {V: {distance: 3 m, readings: t.csv}}", "conducted: {L: {readings: t.csv}}"
RADIO = "transmitters: {T: {frequency: 76-81 GHz, eirp: 2 dBm}}\n"
PEAK = (
    "fundamental: {distance: 1 m, peak: {frequency: 78 GHz, reading: 62 dBµV, factor: 43 dB/m, rbw: 3 MHz}}"
)


def device(table, section=RADIATED):
    write("t.csv", table)
    return f"{HEAD}{RADIO}emissions: {{transmitter: T, rules: fcc-15.256, {section}}}"


@pytest.mark.parametrize(
    ("table", "section", "levels"),
    [
        (ROWS + "1,100,42,-13,29.00,43.50,14.50,Peak", RADIATED, [29]),
        (COLUMNS + "1,41,---,56.00,15.00,9.000,L1,10.8\n1,---,25,46.00,21.00,9.000,L1,10.8", MAINS, [41, 25]),
        ("Freq (MHz),QP (dBuV),Limit (dBuV),AV (dBuV),Limit (dBuV)\n1,41,56,25,46", MAINS, [41, 25]),
        ("Frequency (MHz),QP (dBuV),Factor (dB)\n1,31,10", MAINS, [41]),
        (
            "Frequency;Reading;Antenna factor;Cable loss;Preamp gain;Detector\nMHz;dBµV;dB/m;dB;dB;\n"
            "100;42,5;10;2;25;QP",
            RADIATED,
            [29.5],
        ),
        (
            "Test distance: 3 m\nFrequency (GHz),Field strength@3m (dBµV/m),Detector\n41,49.78,AV",
            RADIATED,
            [49.78],
        ),
        (
            "Frequency (GHz),Field strength@3m (dBµV/m),Detector\n41,49.78,AV",
            RADIATED.replace("3 m", "1 m"),
            [49.78],
        ),
        (f"Horizontal\n{ROWS}1,100,42,-13,,,,PK\n\nVertical\n{ROWS}1,100,43,-13,,,,PK", RADIATED, [29, 30]),
    ],
)
def test_shapes(table, section, levels, here):
    results = load_text(device(table, section))
    assert [check["value"] for check in results["emissions"][0]["checks"]] == pytest.approx(levels)
    assert not results.warning("claimed-differs")


@pytest.mark.parametrize(
    ("row", "code", "words"),
    [
        (
            "1,100,42,-13,29.00,46.00,17.00,QP",
            "claimed-differs",
            "limit is given as 46.00 dBuV/m, and we get 43.52",
        ),
        ("1,100,42,-13,39.00,43.50,4.50,QP", "claimed-differs", "result is given as 39.00"),
        ("1,0.24,578.18,-531.60,46.58,,,Peak", "implausible", "V at 240 kHz"),
    ],
)
def test_warnings(row, code, words, here):
    assert words in load_text(device(ROWS + row)).warning(code)


def under_the_general_limits(rows):
    write("t.csv", ROWS + rows)
    radio = "transmitters: {T: {frequency: 2402-2480 MHz, eirp: 3 dBm}}\n"
    return load_text(f"{HEAD}{radio}emissions: {{transmitter: T, rules: fcc-15.209, {RADIATED}}}")


def test_a_carrier_left_to_another_section_may_show_that_sections_limit(here):
    # 15.249 allows 50 mV/m, which is 94 dBµV/m.
    results = under_the_general_limits("1,2440,80,10,90,114,24,PK\n2,2440,75,10,85,94,9,AV")
    assert results["emissions"][0]["verdict"] == "evaluation-required"
    assert not results.warning("claimed-differs")


def test_a_peak_limit_is_20_db_above_the_average_limit_and_no_more(here):
    results = under_the_general_limits("1,4880,50,10,60,94,34,PK\n2,4880,40,10,50,54,4,AV")
    assert "given as 94 dBuV/m, and we get 73.98" in results.warning("claimed-differs")


def test_a_printed_result_counts_if_it_is_the_higher(here):
    assert load_text(device(ROWS + "1,100,42,-13,45,,,QP"))["emissions"][0]["verdict"] == "exceeds"


def test_a_claimed_result_over_the_limit_gives_no_pass(here):
    reading = "{frequency: 100 MHz, detector: QP, level: 29 dBµV/m, claimed: {result: 45 dBµV/m}}"
    results = load_text(device("", RADIATED.replace("t.csv", f"[{reading}]")))
    assert "puts over the limit" in str(results["emissions"][0]["not_tested"])


@pytest.mark.parametrize(
    ("table", "section", "why"),
    [
        ("Frequency (MHz),Reading (dBµV),Detector\n100,42,QP", RADIATED, "needs its factor"),
        ("Frequency (MHz),QuasiPeak (dBµV)\n100,42", RADIATED, "needs its factor"),
        ("Frequency (MHz),QP (dBµV/m)\n100,42,6", RADIATED, "stands under no heading"),
        ("Frequency (MHz),QP (dBµV/m)\n100,42\n200,", RADIATED, "t.csv:3"),
        ("Frequency (MHz),QP (dBµV/m)\n1,42", MAINS, "no level for this test"),
        (
            "Frequency (MHz),QP (dBµV/m)\n100,42",
            RADIATED.replace("distance: 3 m, ", ""),
            "distance is missing",
        ),
        (ROWS, RADIATED, "headings but no rows"),
        (ROWS + "1,100,--,--,--,43.5,--,QP", RADIATED, "holds no reading"),
        ("", "no_readings: {fundamental: Too hard}", "No other test can be waived"),
        ("", PEAK.replace("62", "66"), "above the declared maximum"),
        ("", PEAK.replace("78", "60"), "outside the frequencies"),
        ("", PEAK.replace(", rbw: 3 MHz", ""), 'needs its "rbw"'),
        ("", "antenna: {side_lobe: 40 dB}", "minus sign"),
    ],
)
def test_refusals(table, section, why, here):
    assert why in refusal(device(table, section))


def test_the_two_parts_cannot_disagree(here):
    assert "typed once" in refusal(device("", PEAK).replace("2 dBm", "2 dBm, measured: {eirp: -5 dBm}"))
    assert 'needs "emissions"' in refusal(f"{HEAD}{RADIO}report: {{layout: test-report}}")


def test_a_calibration_must_cover_its_own_tests_date(examples):
    edit("level-radar-test-report.yaml", "conducted: {date: 2026-12-08", "conducted: {date: 2026-10-01")
    assert '"LN-02"' in results_of("level-radar-test-report.yaml").warning("calibration")


def test_the_report_is_issued_compared_verified_and_summed_up(examples):
    path = "level-radar-test-report.yaml"
    run("confirm", path, "--by", "Placeholder Engineer", input="y\n")
    assert run("issue", path, "--reason", "First").exit_code == 0
    text = pdf_text(next(Path().glob("*.revisions/001/*.pdf")))
    order = [
        "Equipment under test",
        "Summary of results",
        "Support equipment",
        "LN-02",
        "noise floor",
        "Side lobes",
        "placeholder photograph",
        "Declaration of compliance",
    ]
    assert [text.rindex(each) for each in order] == sorted(text.rindex(each) for each in order)
    edit("level-radar-tests/below-1-ghz.csv", "44.70,-6.80,37.90,40.00,2.10", "47.70,-6.80,40.90,40.00,-0.90")
    assert run("verify", path).exit_code == 0
    changed = json.loads(run("diff", path, "--json").stdout)
    assert (changed["verdict_after"], changed["results"][0]["check"]) == (
        "exceeds",
        "radiated-emission at 35.6 MHz, quasi-peak",
    )
    assert run("batch", path, "-o", "out", "--format", "docx").exit_code == 1
    assert "fcc-15.256,default,exceeds,Below 1 GHz,radiated-emission" in Path("out/summary.csv").read_text(
        "utf-8"
    )


TABLES = [
    [line.split(",") for line in path.read_text("utf-8").splitlines()]
    for path in sorted(EXAMPLES.glob("level-radar-tests/*.csv"))
]
TEXTS = sorted(
    {text for table in TABLES for row in table for text in row} | {"", "0", "1e9", "Peak (dBµV/m)"}
)


@given(st.sampled_from(TABLES), st.sampled_from([RADIATED, MAINS]), st.data())
def test_properties_of_any_change_to_a_table(tmp_path_factory, table, section, data):
    lines, folder = [list(row) for row in table], tmp_path_factory.getbasetemp()
    for _ in range(data.draw(st.integers(0, 3))):
        row = data.draw(st.sampled_from(lines))
        row[data.draw(st.integers(0, len(row) - 1))] = data.draw(st.sampled_from(TEXTS))
    (folder / "t.csv").write_text("\n".join(map(",".join, lines)), "utf-8")
    (folder / "d.yaml").write_text(
        f"{HEAD}{RADIO}emissions: {{transmitter: T, rules: ised-gen, {section}}}", "utf-8"
    )
    try:
        assessment = rfreport.assess(rfreport.load(folder / "d.yaml", layout="test-report"))
    except rfreport.InputError:
        return
    rfreport.render(assessment, folder / "r.html")
    assert not assessment.verdict.passes, "one set of readings never covers every test"


def test_excels_brackets_for_a_minus_sign_are_named(here):
    declared = device("Frequency (MHz),Reading (dBµV),Factor (dB/m),Detector\n100,44.7,(6.8),QP")
    assert '"(6.8)" is read as positive' in load_text(declared).warning("bracketed-number")
