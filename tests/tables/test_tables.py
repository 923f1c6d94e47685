import datetime
import zipfile

import openpyxl
import pytest

from tests.support import HEAD, about, load_text, refusal, write

HEADER = "Mode,Frequency (MHz),Conducted (dBm)"


def device(modes="t.csv", own="gain: 0 dBi"):
    return f"{HEAD}transmitters:\n  T: {{{own}, modes: {modes}}}\n"


def powers(results):
    return [(s["mode"], s["frequency_low_mhz"], round(s["conducted_mw"], 2)) for s in results["sources"]]


def workbook(*rows, merged=(), formats=None, others=()):
    book = openpyxl.Workbook()
    book.active.title = "Power"
    for sheet in (book.active, *map(book.create_sheet, others)):
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, shown_as in (formats or {}).items():
        book.active[cell].number_format = shown_as
    book.save("t.xlsx")


@pytest.mark.parametrize(
    "table",
    [
        "Mode,Frequency (MHz),Target power (dBm),Tolerance (dB)\n11b,2412,17.5,1\n11g,2462,15,1",
        "Tune-up table;;\n\nMODE;Freq. [MHz];Conducted power [dBm]\n11b;2412;17,5±1\n;;\n11g;2462;15±1\n",
        "mode\tfrequency\tconducted\n11b\t2.412 GHz\t18.5 dBm\n11g\t2462 MHz\t39.81 mW",
        'sep=,\nmode, frequency_mhz, power_dbm\n11b, "2,412", 18.5\n11g, "2,462", 16',
        "Mode;Frequency / GHz;Tune-up power in dBm\n11b;2,412;18,5\n11g;2,462;16",
        "Mode,Channel (MHz),Max. output power,\n,,dBm,mW\n11b,2412,18.5,70.8\n11g,2462,16,39.8",
        "Mode,Freq (MHz),Target (dBm),Tolerance (±dB),Max tune-up "
        "(dBm)\n11b,2412,17.5,1,18.5\n11g,2462,15,1,16",
        "Mode,Freq (MHz),Target (dBm),Tune-up limit (dBm)\n11b,2412,17,18.5\n11g,2462,15,16",
        f"{HEADER}\n,-,-\n11b,2412,18.5\n{HEADER}\n11g,2462,16\nNote: typical unit,,",
        "Band,Low frequency (MHz),High frequency (MHz),Power (dBm)\n11b,2412,2472,18.5\n11g,2462,2472,16",
    ],
)
def test_one_table_in_many_forms(table, here):
    write("t.csv", table)
    assert powers(load_text(device())) == [("11b", 2412, 70.79), ("11g", 2462, 39.81)]


def test_a_name_gets_its_channel_or_frequency_only_where_it_repeats(here):
    write(
        "t.csv",
        "Mode,Ch,Frequency (MHz),EIRP (dBm)\nb,1,2412,1\n,6.0,2437,1\ng,1,2412,1\nn,,2412,1\nn,,2462,1",
    )
    names = [source["mode"] for source in load_text(device())["sources"]]
    assert names == ["b ch 1", "b ch 6", "g", "n 2412 MHz", "n 2462 MHz"]


def test_rows_that_are_alike_are_all_kept(here):
    write("t.csv", f"{HEADER}\nb,2412,10\nb,2412,20")
    assert powers(load_text(device())) == [("b row 2", 2412, 10), ("b row 3", 2412, 100)]


def test_further_columns(here):
    write(
        "t.csv",
        f"{HEADER},Gain (dBd),Cable loss (dB),Duty (%),Measured (dBm),Remark\nb,2412,20,1,0.15,50,19.2,ok",
    )
    results = load_text(device("{file: t.csv, columns: {E: loss, Duty: duty cycle}}"))
    assert (results.source()["eirp_mw"], results.source()["measured_conducted_dbm"]) == (
        about("99.76"),
        about("19.20"),
    )
    assert '"Remark"' in results.warning("unused-columns")


def test_a_plain_measured_column_is_of_the_declared_power(here):
    write("t.csv", "Mode,Frequency (MHz),EIRP (dBm),Measured (dBm)\nb,2412,20,19")
    assert load_text(device(own="gain: 6 dBi")).source()["measured_eirp_dbm"] == about("19.00")


def test_a_row_for_each_antenna_is_pointed_out(here):
    write("t.csv", f"{HEADER},Antenna\nb,2412,20,A\nb,2412,20,B")
    assert "one at a time" in load_text(device()).warning("antenna-rows")


def test_the_user_may_map_or_ignore_a_heading(here):
    write("t.csv", "Modus,Frequenz (MHz),Leistung,Backoff (dB)\nb,2412,20,3")
    columns = "{Modus: mode, Frequenz: frequency, Leistung: conducted (dBm), Backoff: ignore}"
    assert powers(load_text(device(f"{{file: t.csv, columns: {columns}}}"))) == [("b", 2412, 100)]


def test_an_empty_cell_that_inherits_is_pointed_out(here):
    write("t.csv", f"{HEADER},Gain (dBi)\nb,2412,20,5\ng,2412,20,")
    assert "row 3, column D" in load_text(device()).warning("empty-cell")


@pytest.mark.parametrize(
    ("table", "why"),
    [
        ("Mode,Frequency (MHz),Conducted power\nb,2412,17", 't.csv:2: row 2, column C: "17" has no unit'),
        (f"{HEADER}\nb,2412,17\n\ng,2462,", "t.csv:4: row 4, column C"),
        (f"{HEADER},Conducted (mW)\nb,2412,17,60", "disagrees with itself"),
        (f"{HEADER}\nb,2412,17,5", "stands under no heading"),
        (f"{HEADER},Remark\nb,2412,17,5,\ng,2412,1,x", "stands under no heading"),
        (f'{HEADER}\nb,"2,412",17', "ambiguous"),
        ("Mode;Frequency (MHz);Power (dBm)\nb;2.412;17,5", "2412 or 2,412"),
        (f"{HEADER},Duty (%)\nb,2412,17,0.25", "0.25 % or 25 %"),
        (f"{HEADER},Tolerance (dB)\nb,2412,17,2\n,2462,17,", "may have been merged"),
        ("Mode,Freq (MHz),Target (dBm),Max power (dBm)\nb,2412,17,", "the maximum is empty"),
        (f"{HEADER}\nb,2412,17\nTotal,2412,20", "total power of several chains"),
        (
            "Mode,Freq (MHz),Target (dBm),Tolerance (dB),Max power (dBm)\nb,2412,17,1,19",
            "which give 18.00 dBm",
        ),
        (f'{HEADER}\n"b,2412,17\ng,2412,30', "quotation mark"),
        (HEADER, "headings but no rows"),
        ("a,b\n1,2", "no row of headings"),
        (HEADER + "\nb,2412,17" * 20_001, "limit of 20,000"),
    ],
    ids=lambda value: value[-30:],
)
def test_refusals(table, why, here):
    write("t.csv", table)
    assert why in refusal(device())


def test_a_workbook_with_a_title_merged_cells_and_per_cent(here):
    workbook(
        ["Tune-up"],
        [],
        ["Mode", "Channel", "Frequency (MHz)", "Power (dBm)", "Duty cycle (%)"],
        ["b", 1, 2412, 20, 0.25],
        [None, 6, 2437, None, 50],
        merged=["A1:E1", "A4:A5", "D4:D5"],
        formats={"E4": "0%", "E5": '0" %"'},
    )
    assert powers(load_text(device("t.xlsx"))) == [("b ch 1", 2412, 25), ("b ch 6", 2437, 50)]


def test_a_formula_counts_by_its_stored_value(here):
    workbook(HEADER.split(","), ["b", 2412, "=19+1"])
    assert 'sheet "Power", row 2, column C: the cell holds a formula with no stored value' in refusal(
        device("t.xlsx")
    )
    with zipfile.ZipFile("t.xlsx") as old, zipfile.ZipFile("saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(
                name, old.read(name).replace(b"<v />", b"<v>20</v>").replace(b"<v></v>", b"<v>20</v>")
            )
    assert powers(load_text(device("saved.xlsx"))) == [("b", 2412, 100)]


def test_a_ratio_that_the_spreadsheet_made_a_time_is_refused(here):
    workbook([*HEADER.split(","), "Duty"], ["b", 2412, 20, datetime.time(1, 4)])
    assert "time of day" in refusal(device("t.xlsx"))


def test_of_several_sheets_one_must_be_chosen(here):
    workbook(HEADER.split(","), ["b", 2412, 20], others=["Old"])
    assert 'on the sheets "Power" and "Old"' in refusal(device("t.xlsx"))
    assert 'Did you mean "Power"?' in refusal(device("{file: t.xlsx, sheet: Powr}"))
    assert powers(load_text(device("{file: t.xlsx, sheet: old}"))) == [("b", 2412, 100)]


def test_workbooks_that_cannot_be_read(here):
    with zipfile.ZipFile("t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 50_000_001)
    assert "limit of 50 MB" in refusal(device("t.xlsx"))
    (here / "t.xlsx").write_bytes(b"PK\x03\x04 cut short")
    assert "not a readable XLSX" in refusal(device("t.xlsx"))
    (here / "t.xlsx").write_bytes(b"\xd0\xcf\x11\xe0")
    assert "Save it as .xlsx" in refusal(device("t.xlsx"))


def test_a_third_unit_of_one_power_is_not_passed_over(here):
    headings = "Mode,Frequency (MHz),Max power (dBm),Max power (mW),Max power (W)"
    write("t.csv", f"{headings}\na,2402,10,10,50")
    assert "a third time" in refusal(f"{HEAD}transmitters: {{T: {{gain: 0 dBi, modes: t.csv}}}}")


def test_a_table_without_headings_is_read_by_letters(here):
    write("t.csv", "b,2412,20\ng,2462,10")
    columns = "{A: mode, B: frequency (MHz), C: conducted (dBm)}"
    assert powers(load_text(device(f"{{file: t.csv, columns: {columns}}}"))) == [
        ("b", 2412, 100),
        ("g", 2462, 10),
    ]


def test_a_heading_of_one_letter_wins_over_the_column_of_that_letter(here):
    write("t.csv", "Mode,Frequency (MHz),A\nb,2412,20")
    assert powers(load_text(device("{file: t.csv, columns: {A: conducted (dBm)}}"))) == [("b", 2412, 100)]
