import datetime
from pathlib import Path

import openpyxl
import pytest

from tests.support import COMPLETE, edit, pdf_text, results_of, run, write

BY = ("--lab", "lab.yaml", "--by", "Placeholder Engineer")
TABLE_11 = "ised-6-table-11"
# Typed apart from the data file. One cell that the device below does not use would show a slip.
ROWS = """\
≤ 300 45 116 139 163 189 216 246 280 319 362
450 32 71 87 104 124 147 175 208 248 296
835 21 32 41 54 72 96 129 172 228 298
1900 6 10 18 33 57 92 138 194 257 323
2450 3 7 16 32 56 89 128 170 209 245
3500 2 6 15 29 50 72 94 114 134 158
5800 1 5 13 23 32 41 54 74 102 128
"""
HEADINGS = "Table 11: Power limits\nFrequency (MHz) ≤ 5 mm (mW) " + " ".join(
    f"{mm} mm (mW)" for mm in range(10, 51, 5)
)
PASTE = f"{HEADINGS}\n{ROWS}"
LAB = """\
# Our lab.
name:   Example Lab     # as on the letterhead
confirmed: []  # see the manual
signatories: {approved_by: {name: Placeholder Approver}}
"""


@pytest.fixture
def wearable(here):
    write("lab.yaml", LAB)
    device = COMPLETE.replace("[fcc]", "[ised]").replace("fcc_id: 2AXXX-M", "ic: 00000-M")
    lab = next(line for line in device.splitlines() if line.startswith("lab:"))
    write("d.yaml", device.replace(lab, "lab: lab.yaml").replace("20 cm", "5 mm").replace("20 dBm", "2.9 mW"))


def is_confirmed():
    return not results_of("d.yaml").warning("unconfirmed-rule-data")


def test_a_canadian_wearable_goes_through_confirm_to_a_clean_issue(wearable):
    command = f'rfreport confirm {TABLE_11} --lab lab.yaml --by "YOUR NAME"'
    assert command in run("check", "d.yaml").stderr
    assert command in run("issue", "d.yaml", "--reason", "First").stderr
    assert run("confirm", TABLE_11, *BY[:3], "YOUR NAME").exit_code == 2
    assert (run("confirm", "d.yaml", *BY[2:], input="n\n").exit_code, is_confirmed()) == (1, False)
    walked = run("confirm", "d.yaml", *BY[2:], input="y\n")
    assert (walked.exit_code, "ised-isde.canada.ca" in walked.stdout) == (0, True)
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    text = pdf_text("d.revisions/001/d-rev-1.pdf")
    assert not any(mark in text for mark in ("†", "not yet compared", "Not applicable"))
    run("confirm", *BY, input="y\n" * 50)
    assert "(as issued)" in run("render", "d.yaml").stdout


def test_the_lab_file_keeps_its_comments_and_line_ends(wearable):
    write("lab.yaml", LAB.replace("\n", "\r\n"))
    for _ in range(2):
        assert run("confirm", TABLE_11, *BY).exit_code == 0
    lines = Path("lab.yaml").read_bytes().decode().split("\r\n")
    assert [*lines[:3], *lines[-2:]] == [*LAB.replace(" []", "").splitlines(), ""]
    assert "".join(lines).count(TABLE_11) == 1
    assert all(part in "".join(lines) for part in ("Placeholder Engineer", str(datetime.date.today())))


def test_a_plain_list_goes_on_and_other_values_void_a_confirmation(wearable):
    edit("lab.yaml", "[]", "[oet-65]")
    run("confirm", TABLE_11, *BY)
    assert is_confirmed()
    edit("lab.yaml", "sha256: ", "sha256: 0")
    assert "void" in results_of("d.yaml").warning("unconfirmed-rule-data")
    run("selftest", "-o", "record.html")
    assert all(
        part in Path("record.html").read_text("utf-8") for part in ("oet-65", "Void", "Placeholder Engineer")
    )


def in_halves(rows):
    cells = [row.replace("≤ ", "").split() for row in rows.splitlines()]
    halves = ([[row[0], *(f"{mw} mW" for mw in row[start : start + 5])] for row in cells] for start in (1, 6))
    return "\n".join("\t".join(row) for half in halves for row in half)


@pytest.mark.parametrize(
    "paste",
    [
        PASTE,
        PASTE.replace(" ", "\n"),
        ROWS.replace("≤ ", "").replace(" ", ","),
        in_halves(ROWS),
        PASTE.replace("5800", "5,800"),
    ],
    ids=["from a PDF", "a cell on each line", "CSV", "in two halves", "thousands"],
)
def test_a_paste_is_compared_cell_by_cell(paste, wearable):
    write("p.txt", paste.replace("158", "157"))
    differing = run("confirm", TABLE_11, *BY, "--against", "p.txt")
    assert (differing.exit_code, "158 mW at 3500 MHz and 50 mm  157" in differing.stdout) == (1, True)
    assert Path("lab.yaml").read_text() == LAB
    write("p.txt", paste)
    assert "all 70 cells agree" in run("confirm", TABLE_11, *BY, "--against", "p.txt").stdout
    assert is_confirmed()


def test_a_spreadsheet(wearable):
    book = openpyxl.Workbook()
    for row in (
        ["MHz", *range(5, 51, 5)],
        *([int(n) for n in row.replace("≤", "").split()] for row in ROWS.splitlines()),
    ):
        book.active.append(row)
    book.save("p.xlsx")
    assert run("confirm", TABLE_11, *BY, "--against", "p.xlsx").exit_code == 0


@pytest.mark.parametrize(
    "paste",
    [
        "",
        PASTE.replace(" 158", ""),
        PASTE + "7000 1 4 12 20 30 40 50 70 90 110",
        PASTE.replace("45 mm", "44 mm"),
    ],
    ids=["empty", "a cell short", "a row more", "other columns"],
)
def test_a_table_of_another_shape_is_neither_confirmed_nor_adopted(paste, wearable):
    write("p.txt", paste)
    assert run("confirm", TABLE_11, *BY, "--against", "p.txt", "--adopt").exit_code == 1
    assert Path("lab.yaml").read_text() == LAB


@pytest.mark.parametrize(
    ("table", "paste"),
    [
        (
            "ised-6-eirp-thresholds",
            """below 20 MHz, where the e.i.r.p. is equal to or less than 1 W
            at or above 20 MHz and below 48 MHz, equal to or less than 4.49/ƒ0.5 W, where ƒ is in MHz
            at or above 48 MHz and below 300 MHz, equal to or less than 0.6 W
            at or above 300 MHz and below 6 GHz, equal to or less than 1.31 x 10-2 ƒ0.6834 W
            at or above 6 GHz, equal to or less than 5 W""",
        ),
        (
            "fcc-mpe-general",
            "0.3-1.34\t614\t1.63\t*(100)\t<30\n1.34-30\t824/f\t2.19/f\t*(180/f²)\t<30\n"
            "30-300\t27.5\t0.073\t0.2\t<30\n"
            "300-1,500\t\t\tf/1500\t<30\n1,500-100,000\t\t\t1.0\t<30",
        ),
        (
            "ised-6-levels-general",
            """10-20 27.46 0.0728 2 6
            20-48 58.07/ f 0.25 0.1540/ f 0.25 8.944/ f 0.5 6
            48-300 22.06 0.05852 1.291 6
            300-6000 3.142 f 0.3417 0.008335 f 0.3417 0.02619 f 0.6834 6
            6000-15000 61.4 0.163 10 6
            15000-150000 61.4 0.163 10 616000/ f 1.2
            150000-300000 0.158 f 0.5 4.21 x 10-4 f 0.5 6.67 x 10-5 f 616000/ f 1.2""",
        ),
        ("ised-6-sar-factors", "extremity,2.5\noccupational,5\nimplant,1 mW"),
    ],
    ids=lambda value: value[:22],
)
def test_formulas_clauses_and_constants(table, paste, wearable):
    write("p.txt", paste)
    assert "cells agree" in run("confirm", table, *BY, "--against", "p.txt").stdout
    write("p.txt", paste.replace("0.6834", "0.6843").replace("824", "842").replace("2.5", "2"))
    assert "the table differs" in run("confirm", table, *BY, "--against", "p.txt").stdout


def test_adopted_values_are_used_printed_and_kept_in_the_record(wearable):
    run("batch", "d.yaml", "-o", "out")
    write("p.txt", PASTE.replace("2450 3 ", "2450 4 "))
    assert run("confirm", TABLE_11, *BY, "--against", "p.txt", "--adopt").exit_code == 0
    # 2480 MHz lies 30/1050 of the way from 4 mW to 2 mW.
    assert results_of("d.yaml").check("sar-threshold")["limit"] == pytest.approx(4 - 2 * 30 / 1050)
    assert "rendered" in run("batch", "d.yaml", "-o", "out").stdout.splitlines()[1]
    assert "The laboratory’s own value" in pdf_text("out/d.pdf")
    assert run("issue", "d.yaml", "--reason", "First").exit_code == 0
    assert run("confirm", TABLE_11, *BY).exit_code == 2
    edit("lab.yaml", "4 | 7", "40 | 7")
    assert "not those that were compared" in run("check", "d.yaml").stderr
    run("selftest", "-o", "record.html")
    assert "Void" in Path("record.html").read_text("utf-8")
    assert run("verify", "d.yaml").exit_code == 0
    write("lab.yaml", LAB.replace("[]", f"[{TABLE_11}]"))
    assert "lab.own values" in run("diff", "d.yaml").stdout


@pytest.mark.parametrize("flags", [(), ("--adopt",)], ids=["compared", "adopted"])
def test_each_differing_cell_is_called_looser_or_not(flags, wearable):
    write("p.txt", PASTE.replace("2450 3 7", "2450 4 6").replace("158", "157"))
    said = " ".join(run("confirm", TABLE_11, *BY, "--against", "p.txt", *flags).stdout.split())
    assert "3 mW at 2450 MHz and 5 mm 4 looser 7 mW at 2450 MHz and 10 mm 6 stricter" in said
    assert "50 mm 157 may be looser In 2 of these cells" in said


def test_a_stricter_table_is_not_called_looser(wearable):
    write("p.txt", PASTE.replace("2450 3 ", "2450 2.99 "))
    said = run("confirm", TABLE_11, *BY, "--against", "p.txt", "--adopt").stdout
    assert ("stricter" in said, "looser" in said, "could pass" in said) == (True, False, False)
    assert "looser" not in results_of("d.yaml").warning("adopted-rule-data")


def test_a_division_by_zero_is_no_value(wearable):
    write("p.txt", "0.3-1.5\tf/0\n1.5-6\t3060")
    result = run("confirm", "fcc-erp-20cm", *BY, "--against", "p.txt", "--adopt")
    assert (result.exit_code, "Not found in the file: f (GHz) 0.3–1.5" in result.stdout) == (1, True)
