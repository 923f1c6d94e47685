"""What a report says, read from its HTML."""

import html
import re
from pathlib import Path

import pytest

import rfreport
from tests.support import COMPLETE, EXAMPLES, MINIMAL, write


def page(path, **options):
    notices = rfreport.render(rfreport.assess(rfreport.load(path, **options)), "report.html")
    return Path("report.html").read_text("utf-8").partition("</head>")[2], notices


def words(path, **options):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page(path, **options)[0])).split())


@pytest.mark.parametrize(
    ("example", "phrases"),
    [
        (
            "imaging-radar",
            ["V01 2026-12-07 Original issue Superseded", "V02 replaces revision V01", "EXAMPLE-0000.01"],
        ),
        ("imaging-radar", ["Supply 24 to 56 V DC", "Manufacturer Example Robotics", "1500–100000 19.2"]),
        (
            "level-radar",
            ["FCC ID: 2AYYY-BM1", "Chirp correction", "MX-12", "Relative humidity 53 %", "±4.9 dB"],
        ),
        (
            "level-radar",
            ["Declaration of exemption", "HVIN LR-80, LR-80X", "no credit for the pauses", "Decision rule"],
        ),
        ("level-radar", ["at least 20 cm (8 in)", "au moins 20 cm (8 po)", "Supplied by the applicant"]),
        ("cellular-module", ["uses one mode at a time"]),
        # The filed sums by channel are 0.00017, 0.00021 and 0.00021, from rounded terms.
        ("video-link", ["by channel", "0.0001705 Pass", "0.0002040 Pass", "0.0002081 Pass"]),
        # 1 W EIRP less 25 dBm; and ISED's 2.302 W/m² at 699 MHz and 20 cm.
        (
            "cellular-module",
            ["Band 4 1710–1755 25.00 1 W EIRP 12.01 8.28 5.00 5.00", "3 W ERP 8.69 5.63 11.92 5.63"],
        ),
        ("mimo-router", ["Gain, correlated", "= 10.41 dBi", "Four dipoles 4.00, 4.00, 4.50, 5.00"]),
        ("ground-radar", ["EIRP − G = 0.00 − 0.00"]),
        (
            "push-to-talk-radio",
            [
                "push-to-talk operation",
                "1.5 m (60 in) between its antennas and any other person",
                "metal roof",
            ],
        ),
        ("wireless-charger", ["Top 4.200 0.4890", "Declaration of compliance", "Nerve stimulation"]),
        (
            "wearable",
            [
                "5 mm is taken for the separation of 2 mm",
                "The 5 mm column is taken for the separation of 8 mm",
            ],
        ),
        (
            "does-not-pass",
            ["What would make it pass", "not a finding that a limit is exceeded", "No declaration is made"],
        ),
        ("does-not-pass", ["all transmitters are assumed to send at the same time"]),
    ],
)
def test_phrases(example, phrases, here):
    text = words(EXAMPLES / f"{example}.yaml")
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_a_device_that_does_not_pass_gets_no_statement_of_compliance(here):
    text = words(EXAMPLES / "does-not-pass.yaml")
    assert "This equipment complies" not in text
    assert "I declare" not in text


def test_annex_letters_of_rss_102_are_printed_for_issue_5_only(here):
    path = EXAMPLES / "level-radar.yaml"
    assert re.findall(r"Annex [A-Z]\b", words(path, rules=["ised-5"])) == ["Annex A", "Annex C"]
    assert re.findall(r"Annex [A-Z]\b", words(path, rules=["ised-6"])) == []


def test_the_manuals_distance_is_rounded_up(here):
    assert "at least 20.4 cm (9 in)" in words(write("d.yaml", MINIMAL.replace("20 cm", "20.33 cm")))


def test_recalled_values_are_marked_until_the_lab_confirms_them(here):
    portable = MINIMAL.replace("20 cm", "5 mm").replace("10 dBm", "0 dBm") + "rules: [ised]\n"
    assert "not yet compared" in words(write("d.yaml", portable))
    assert "†" not in words(write("d.yaml", portable + "lab: {confirmed: [ised-6-table-11]}"))


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("number: EX-1, ", "", "report.number"),
        ("date: 2026-12-18, ", "", "report.date"),
        ("name: Example Lab, ", "", "lab.name"),
        ("name: Example Ltd.", "", "applicant.name"),
        ("name: Placeholder Approver", "", "report.approved_by.name"),
        ("2AXXX-M", "to be assigned", "device.fcc_id"),
        ("[fcc]", "[fcc, ised]", "device.ic"),
        ("layout: brief", "history: {revision: A, date: 2026-01-01, reason: First}", "report.reason"),
    ],
)
def test_what_makes_a_draft(old, new, key, here):
    body, notices = page(write("d.yaml", COMPLETE.replace(old, new)))
    assert "DRAFT, not for filing" in body
    assert re.findall(r"\((.*?)\)", notices[0].message) == [key]


@pytest.mark.parametrize("text", [COMPLETE, MINIMAL + "report: {number: HOST-1, layout: appendix}"])
def test_what_is_enough_for_no_draft(text, here):
    body, notices = page(write("d.yaml", text))
    assert ("DRAFT" in body, notices) == (False, [])


@pytest.mark.parametrize(
    ("report", "signed"),
    [
        ("{approved_by: {date: 2026-12-18}}", True),
        ("{approved_by: {name: Someone Else}}", False),
        ("{number: ~}", False),
    ],
)
def test_a_signature_is_printed_for_its_owner_only_and_never_on_a_draft(report, signed, here):
    body, _ = page(write("d.yaml", f"extends: {EXAMPLES / 'motion-sensor.yaml'}\nreport: {report}"))
    assert ("Signature of" in body) == signed


def variant(example, more):
    return write("d.yaml", f"extends: {EXAMPLES / example}.yaml\n{more}")


def test_a_report_makes_one_argument_unless_all_detail_is_asked_for(here):
    spare = ["Not applicable", "SAR-based exemption", "Power density", "headroom", "0.0128 f"]
    deciding, everything = (
        words(variant("level-radar", f"report: {{detail: {d}}}")) for d in ("deciding", "all")
    )
    assert [each for each in spare if each in deciding] == []
    assert [each for each in spare if each not in everything] == []


def test_a_report_concludes_on_the_route_that_it_argues(here):
    text = words(variant("level-radar", "report: {route: power-density}"))
    assert all(each in text for each in ("Declaration of compliance", "the device complies", "0.0007829"))
    assert not any(each in text for each in ("Exempt", "†"))


def test_a_device_with_no_pass_shows_each_route_that_was_tried(here):
    text = words(EXAMPLES / "does-not-pass.yaml")
    assert all(each in text for each in ("1 mW exemption", "SAR-based exemption", "MPE-based exemption"))


def test_each_condition_that_is_judged_differently_is_worked(here):
    assert all(
        f"Bluetooth LE ({name})" in words(EXAMPLES / "wearable.yaml")
        for name in ("on the wrist", "on the clip")
    )


OCCUPATIONAL = "exposure: {separation: 60 cm, population: occupational}\n"
EVALUATED = "transmitters: {X: {frequency: 5800 MHz, evaluated: {reference: R, power_density: 0.1 mW/cm2}}}"


@pytest.mark.parametrize(
    ("example", "more", "said", "unsaid"),
    [
        (
            "wearable",
            "",
            ["with its antennas 2 mm (0.1 in) from the skin", "keep at least 8 mm"],
            ["[", "least 2 mm"],
        ),
        (
            "push-to-talk-radio",
            "",
            ["must not exceed 50 %", "5.15 dBi with a cable loss of at least 1 dB", "5,15 dBi"],
            ["["],
        ),
        ("push-to-talk-radio", OCCUPATIONAL, ["Keep the public at least 1.35 m"], []),
        ("push-to-talk-radio", OCCUPATIONAL + EVALUATED, ["Keep the public away", "Tenez le public"], []),
        (
            "ground-radar",
            "",
            ["20 cm (8 in) between its antennas and any person"],
            ["Only people", "its user"],
        ),
        ("push-to-talk-radio", "", ["60 cm (24 in)", "Only people who know", "1.5 m (60 in)"], []),
        ("cellular-module", "", ["5 dBi (1710–1755 MHz)", "5.63 dBi (699–716 MHz)"], []),
    ],
)
def test_the_statement_for_the_manual(example, more, said, unsaid, here):
    text = words(variant(example, more)).partition("English.")[2]
    assert ([each for each in said if each not in text], [each for each in unsaid if each in text]) == (
        [],
        [],
    )


def test_templates_of_the_first_release_still_fill(here):
    """They printed the headroom of every chapter, and one working for each route."""
    write(
        "own/parts/chapter.html",
        '{% from "macros.html" import table %}{{ table(chapter.headroom) }}{{ '
        "chapter.routes[0].worked.title }}",
    )
    rfreport.render(rfreport.assess(rfreport.load(EXAMPLES / "level-radar.yaml")), "r.html", templates="own")
    assert "Greatest power" in Path("r.html").read_text("utf-8")


def test_a_curve_of_the_distance_plot_is_straight_up_to_the_edges(here):
    """Density falls with the square of distance: a straight line on logarithmic axes."""
    [path, _] = re.findall(
        r'<path d="(M[\d. ]+(?:L[\d. ]+){9,})M', page(EXAMPLES / "push-to-talk-radio.yaml")[0]
    )
    (x0, y0), *between, (x1, y1) = ([*map(float, each.split())] for each in re.split("[ML]", path)[1:])
    assert all(y == pytest.approx(y0 + (y1 - y0) * (x - x0) / (x1 - x0), abs=0.05) for x, y in between)


def test_the_margin_of_a_ratio_of_fields_is_explained(here):
    text = words(EXAMPLES / "wireless-charger.yaml")
    assert text.count("In dB of field strength it is twice as large") == text.count("Field ratio") == 2
