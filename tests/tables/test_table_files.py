"""Each kind of file is read as a person sees it."""

import docx
import odfdo
import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

import rfreport
from tests.support import HEAD, about, load_text, refusal, write

ROWS = [["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"], ["b", 2412, 20, -1], ["g", 2462, 10, -1]]


def device(modes):
    return f"{HEAD}transmitters:\n  T: {{modes: {modes}}}\n"


def powers(modes):
    return [round(source["conducted_mw"], 2) for source in load_text(device(modes))["sources"]]


def xlsx(change=lambda sheet: None, rows=ROWS):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save("t.xlsx")
    return "t.xlsx"


def xls(style="", shown_as="General", rows=ROWS):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Power")
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            sheet.write(r, c, value, xlwt.easyxf(style, shown_as) if (r, c) == (1, 2) else xlwt.easyxf())
    book.save("t.xls")
    return "t.xls"


def ods(rows=ROWS):
    document, table = odfdo.Document("spreadsheet"), odfdo.Table("Power")
    table.set_values(rows)
    document.body.clear()
    document.body.append(table)
    document.save("t.ods")
    return "t.ods"


def word(*tables, change=lambda document: None):
    document = docx.Document()
    for rows in tables or [ROWS]:
        table = document.add_table(len(rows), len(rows[0]))
        for row, values in zip(table.rows, rows, strict=True):
            for cell, value in zip(row.cells, values, strict=True):
                cell.text = str(value)
    change(document)
    document.save("t.docx")
    return "t.docx"


@pytest.mark.parametrize("make", [xlsx, xls, ods, word])
def test_each_kind_of_file(make, here):
    assert powers(make()) == [100, 10]


@pytest.mark.parametrize("make", [xlsx, xls, ods, word])
def test_a_damaged_file(make, here):
    path = here / make()
    path.write_bytes(path.read_bytes()[:700])
    assert "not a readable" in refusal(device(path.name))


@pytest.mark.parametrize(
    ("shown_as", "mw"),
    [('0.0" W"', 20_000), ('0" mW"', 20), ('0.0"±3"', 199.53), ("0.00_ ;[Red]\\-0.00\\ ", 100)],
)
def test_a_number_format_counts(shown_as, mw, here):
    assert powers(xlsx(lambda sheet: setattr(sheet["C2"], "number_format", shown_as)))[0] == mw
    assert powers(xls(shown_as=shown_as))[0] == mw


def test_a_format_that_shows_another_number_is_refused(here):
    name = xlsx(lambda sheet: setattr(sheet["C2"], "number_format", '"-"0'))
    assert "column C: the cell's number format" in refusal(device(name))


def test_a_raised_footnote_mark_is_no_digit(here):
    def mark(sheet):
        sheet["D2"] = CellRichText("-1", TextBlock(InlineFont(vertAlign="superscript"), "2"))

    def mark_in_word(document):
        document.tables[0].cell(1, 3).paragraphs[0].add_run("2").font.superscript = True

    for name in (xlsx(mark), word(change=mark_in_word)):
        assert load_text(device(name)).source()["gain_dbi"] == -1


def test_struck_out_text_is_not_read_and_is_named(here):
    def correct(sheet):
        sheet["C2"] = CellRichText(TextBlock(InlineFont(strike=True), "1"), "23")

    results = load_text(device(xlsx(correct)))
    assert results.source()["conducted_mw"] == about("199.5")
    assert "row 2, column C" in results.warning("struck-out")
    assert "column C" in refusal(device(xlsx(lambda sheet: setattr(sheet["C2"], "font", Font(strike=True)))))
    assert "column C" in refusal(device(xls("font: struck_out on")))


def test_a_formula_that_was_stored_as_nought(here):
    with xlsxwriter.Workbook("t.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([ROWS[0], ["b", 2412, "=30+6", 0]]):
            sheet.write_row(number, 0, row)
    assert "stored as 0 without being calculated" in refusal(device("t.xlsx"))


def test_a_figure_in_a_comment_or_a_paragraph_has_a_fate(here):
    name = xlsx(lambda sheet: setattr(sheet["C2"], "comment", Comment("26 dBm from rev. B", "A")))
    assert '"26 dBm" could be a power' in load_text(device(name)).warning("doubt")
    assert powers(word(change=lambda document: document.add_paragraph("Tolerance: ±3 dB"))) == [199.53, 19.95]


def test_a_sheet_of_notes_is_audited_unless_the_tables_sheet_is_named(here):
    name = xlsx(lambda sheet: sheet.parent.create_sheet("Notes").append(["Now sold with 12 dBi"]))
    assert 'sheet "Notes", row 1' in load_text(device(name)).warning("doubt")
    assert not load_text(device(f"{{file: {name}, sheet: Sheet}}"))["doubts"]


def test_a_hidden_sheet_is_named_when_it_is_read(here):
    def hide(sheet):
        sheet.parent.create_sheet("Cover")["A1"] = "Tune-up procedure"
        sheet.parent.active = 1
        sheet.sheet_state = "hidden"

    assert '"Sheet"' in load_text(device(xlsx(hide))).warning("hidden-sheet")


def test_all_tables_of_a_word_file_are_read_unless_one_is_chosen(here):
    name = word(ROWS, [ROWS[0], ["a", 5180, 30, 0]])
    assert powers(name) == [100, 10, 1000]
    assert powers(f"{{file: {name}, sheet: 2}}") == [1000]


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        ("gbk", "模式,频率(MHz),功率(dBm),增益(dBi)"),
        ("big5", "模式,頻率(MHz),功率(dBm),增益(dBi)"),
        ("shift-jis", "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\n無線モジュール,2412,20,0"),
    ],
)
def test_east_asian_encodings_are_read_once_named(encoding, header, here):
    write("t.csv", f"{header}\nb,2412,20,0", encoding)
    assert "encoding" in refusal(device("t.csv"))
    assert powers(f"{{file: t.csv, encoding: {encoding}}}")[-1] == 100


def test_a_note_in_doubt_can_be_ignored(here):
    write("t.csv", "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20,0\nThe old model had 23 dBm")
    assert "{file: t.csv, ignore: [A3]}" in load_text(device("t.csv")).warning("doubt")
    assert not load_text(device("{file: t.csv, ignore: [A3]}"))["doubts"]
    assert powers("{file: t.csv, ignore: [A3]}") == [100]


WHOLE = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nWLAN,b,2412,20,0\n,g,2412,17,0\nLTE,B2,1880,23,0"


def test_a_whole_device_in_one_table(here):
    write("t.csv", WHOLE)
    results = load_text(f"{HEAD}transmitters: {{file: t.csv, LTE: {{tolerance: 1 dB}}}}")
    assert [(s["transmitter"], s["mode"], round(s["eirp_mw"])) for s in results["sources"]] == [
        ("WLAN", "b", 100),
        ("WLAN", "g", 50),
        ("LTE", "B2", 251),
    ]
    assert results.check("density-sum")["ratio"] == about("0.0699")  # 351.2 mW / 5026.5 cm²
    assert "WLAN" in load_text(device("t.csv")).warning("several-radios")


def test_a_table_that_names_no_radio_is_no_whole_device(here):
    assert "which radio" in refusal(f"{HEAD}transmitters: {xlsx()}")


@pytest.mark.parametrize(
    ("headings", "rows", "names"),
    [
        ("Module,Mode", ("Combo,802.11b", "Combo,BLE"), ["Combo", "Combo Bluetooth"]),
        ("Interface,Mode", ("WLAN,b", "BLE,1M"), ["Wi-Fi", "Bluetooth"]),
        ("Radio,Mode", ("Modem,LTE", "Modem,WCDMA"), ["Modem", "Modem"]),
    ],
)
def test_rows_of_different_technologies_are_different_radios(headings, rows, names, here):
    write("t.csv", "\n".join([f"{headings},Frequency (MHz),EIRP (dBm)", *(f"{row},2440,10" for row in rows)]))
    assert [each["transmitter"] for each in load_text(f"{HEAD}transmitters: t.csv")["sources"]] == names


def test_what_is_declared_of_a_name_holds_for_each_of_its_radios(here):
    write("t.csv", "Radio,Mode,Power (dBm)\nCombo,802.11b,10\nCombo,BLE,0")
    sources = load_text(f"{HEAD}transmitters: {{file: t.csv, Combo: {{gain: 10 dBi}}}}")["sources"]
    assert [round(each["eirp_mw"]) for each in sources] == [100, 10]


def test_a_figure_in_a_familys_note_is_a_doubt_for_every_model(here):
    write("v.csv", "Typ,T.gain (dBi)\nA,1\nB,2\nNote: add 3 dB with the booster,")
    family = "variants: {file: v.csv, columns: {A: model}}"
    path = write("d.yaml", f"{HEAD}transmitters: {{T: {{frequency: 915 MHz, conducted: 1 mW}}}}\n{family}")
    results = [rfreport.assess(each).to_dict() for each in rfreport.load_family(path)]
    assert [[doubt["stake_db"] for doubt in each["doubts"]] for each in results] == [[3], [3]]
