"""The step "Open": cells as a person sees them, alike in every format, and within the bounds."""

import io
import struct
import textwrap
import tracemalloc
import zipfile
from pathlib import Path

import docx
import odfdo
import pytest
import xlsxwriter
import xlwt
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from rfreport import InputError
from rfreport.inputs import bounds
from rfreport.tables.formats import text
from rfreport.tables.opening import _read_pages

DOUBT = "unreadable"
BRACKETS = "0.00_);(0.00)"


def page_of(data):
    return _read_pages(data, Path("t"), None)[1][0]


def first_cell(data):
    page = page_of(data)
    return DOUBT if (0, 0) in page.unreadable else "".join(page.rows[0][:1])


def saved(document):
    document.save(file := io.BytesIO())
    return file.getvalue()


def edited(data, part, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as target:
        assert old.encode() in source.read(part)
        for name in source.namelist():
            content = source.read(name)
            content = content.replace(old.encode(), new.encode(), 1) if name == part else content
            target.writestr(name, content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


# A cell is a negative number in brackets, a formula that gives 0, or runs of text.
# A run that starts with ^ is raised, and one that starts with _ is lowered.
def runs_of(cell):
    return [(run.lstrip("^_"), {"^": 1, "_": 2}.get(run[0], 0)) for run in cell]


def xlsx(cell=("A",)):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        if cell == "formula":
            sheet.write_formula(0, 0, "=1-1", value=0)
        elif isinstance(cell, float):
            sheet.write(0, 0, cell, book.add_format({"num_format": BRACKETS}))
        else:
            runs = [(book.add_format({"font_script": height}), words) for words, height in runs_of(cell)]
            if len(runs) == 1:
                sheet.write_string(0, 0, runs[0][1], runs[0][0])
            else:
                sheet.write_rich_string(0, 0, *(part for run in runs for part in run))
    # A spreadsheet program that has calculated the formulas does not ask for that again.
    return edited(file.getvalue(), "xl/workbook.xml", ' fullCalcOnLoad="1"', "")


def xls(cell):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    if cell == "formula":
        sheet.write(0, 0, xlwt.Formula("1-1"))
        # xlwt stores an empty text as each result, where Excel stores the number.
        return saved(book).replace(struct.pack("<Q", 0xFFFF000000000003), struct.pack("<d", 0))
    if isinstance(cell, float):
        sheet.write(0, 0, cell, xlwt.easyxf(num_format_str=BRACKETS))
    else:
        fonts = [xlwt.easyfont(f"escapement {name}") for name in ("none", "superscript", "subscript")]
        sheet.write_rich_text(0, 0, [(words, fonts[height]) for words, height in runs_of(cell)])
    return saved(book)


def ods_of(rows):
    document = odfdo.Document("spreadsheet")
    document.body.clear()
    document.body.append(odfdo.Element.from_tag(f'<table:table table:name="S">{rows}</table:table>'))
    for name, position in (("T1", "super 58%"), ("T2", "-33% 58%")):
        style = f'<style:text-properties style:text-position="{position}"/>'
        style = f'<style:style style:name="{name}" style:family="text">{style}</style:style>'
        document.insert_style(odfdo.Element.from_tag(style), automatic=True)
    return saved(document)


def ods(cell):
    if cell == "formula":
        about, words = 'table:formula="of:=1-1" office:value-type="float" office:value="0"', "0"
    elif isinstance(cell, float):
        about, words = f'office:value-type="float" office:value="{cell}"', f"({-cell:.2f})"
    else:
        spans = (f'<text:span text:style-name="T{n}">{words}</text:span>' for words, n in runs_of(cell))
        about, words = "", "".join(spans)
    cell = f"<table:table-cell {about}><text:p>{words}</text:p></table:table-cell>"
    return ods_of(f"<table:table-row>{cell}</table:table-row>")


def r(words, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'


def field(code, result=None):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{s}"/></w:r>' for s in ("begin", "separate", "end")
    )
    code = code if "<" in code else f"<w:r><w:instrText>{code}</w:instrText></w:r>"
    return begin + code + ("" if result is None else separate + result) + end


def word_of(paragraph):
    document = docx.Document()
    mark, child = (document.styles.add_style(name, 2) for name in ("Mark", "Child"))
    mark.font.superscript, child.base_style = True, mark
    document.styles.add_style("Unseen", 1).font.hidden = True
    circle = document.styles.add_style("Circle", 2)
    circle.base_style = circle
    names = f'{nsdecls("w", "m")} xmlns:x="urn:example"'
    document.add_table(1, 1).cell(0, 0)._tc[1:] = parse_xml(f"<w:tc {names}><w:p>{paragraph}</w:p></w:tc>")
    return saved(document)


def word(cell):
    if cell == "formula":
        return word_of(field("=1-1", r("0")))
    looks = ("", '<w:vertAlign w:val="superscript"/>', '<w:vertAlign w:val="subscript"/>')
    return word_of("".join(r(words, looks[height]) for words, height in runs_of(cell)))


SAME_CELLS = [
    (-3.5, "-3.5"),
    (("(3.50)",), "(3.50)"),
    ("formula", "0"),
    (("-3", "^1"), "-3"),
    (("-3", "_1"), DOUBT),
    (("1", "^2", "5"), DOUBT),
    (("17", "^0.5"), DOUBT),
    (("17", "^+1"), "17+1"),
    (("^1",), DOUBT),
    (("^20",), "20"),
    (("P", "_1", " (dBm)"), "P1 (dBm)"),
    (("mW/cm", "^2"), "mW/cm2"),
    (("1.2×10", "^-", "^3"), "1.2×10^-3"),
    (("10", "^-3"), DOUBT),
]


@pytest.mark.parametrize(
    ("make", "cell", "expected"),
    [
        (make, cell, expected)
        for make in (xlsx, xls, ods, word)
        for cell, expected in SAME_CELLS
        # Word stores text alone, with no number behind it.
        if not (make is word and isinstance(cell, float))
    ],
)
def test_the_formats_agree(make, cell, expected):
    assert first_cell(make(cell)) == expected


@pytest.mark.parametrize("make", [xlsx, ods])
def test_formulas_that_are_all_zero_get_a_caution(make):
    assert "every formula is stored as 0" in page_of(make("formula")).cautions[0]


def test_a_merged_cell_is_unreadable_wherever_it_stands():
    merged = '</sheetData><mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>'
    page = page_of(edited(xlsx(("-3", "_1")), "xl/worksheets/sheet1.xml", "</sheetData>", merged))
    assert len(page.unreadable) == bounds.TABLE_COLUMNS


def m(words):
    return f"<m:r><m:t>{words}</m:t></m:r>"


def table(*cells):
    row = "".join(f"<w:tc><w:p>{r(cell)}</w:p></w:tc>" for cell in cells)
    return f"</w:p><w:tbl><w:tr>{row}</w:tr></w:tbl><w:p>"


@pytest.mark.parametrize(
    ("paragraph", "expected"),
    [
        *(
            (r("-3") + r("1", f'<w:rStyle w:val="{s}"/>'), "-3")
            for s in ("Mark", "Child", "FootnoteReference")
        ),
        (r("-3") + r("1", '<w:rStyle w:val="Mark"/><w:vertAlign w:val="baseline"/>'), "-31"),
        (r("-3") + r("1", '<w:rStyle w:val="Circle"/>'), "-31"),
        (r("-3") + r("1", '<w:position w:val="6"/>'), "-3"),
        (r("-3") + r("1", '<w:position w:val="2"/>'), DOUBT),
        (r("-3") + r("1", '<w:position w:val="-3pt"/>'), DOUBT),
        (r("-3", '<w:position w:val="6"/>') + r("1", '<w:position w:val="6"/>'), "-31"),
        (r("2") + r("0", "<w:vanish/>"), "2"),
        ('<w:pPr><w:pStyle w:val="Unseen"/></w:pPr>' + r("2", '<w:vanish w:val="0"/>') + r("0"), "2"),
        (r("3") + '<w:r><w:sym w:font="Symbol" w:char="F0B1"/></w:r>' + r("1"), "3±1"),
        (r("3") + '<w:r><w:sym w:font="Wingdings" w:char="F0B1"/></w:r>', DOUBT),
        (r("3 ") + r("m", '<w:rFonts w:ascii="Symbol"/>') + r("W"), "3 µW"),
        ("<w:r><w:noBreakHyphen/><w:t>3</w:t></w:r>", "-3"),
        ("<w:r><w:softHyphen/><w:t>3</w:t></w:r>", DOUBT),
        ("<w:r><w:t>Fre</w:t><w:softHyphen/><w:t>quency</w:t></w:r>", "Frequency"),
        (field(field("REF a", r("9")), r("2")), "2"),
        (r("2") + field('XE "gain"'), "2"),
        (r("2") + field("SYMBOL 177"), DOUBT),
        (r("2") + '<w:r><w:fldChar w:fldCharType="begin"/></w:r>' + r("0"), DOUBT),
        (f'<w:fldSimple w:instr="REF a">{r("2")}</w:fldSimple>', "2"),
        (f"<w:sdt><w:sdtPr/><w:sdtContent>{r('2')}</w:sdtContent></w:sdt>", "2"),
        (f"<w:del><w:hyperlink>{r('1')}</w:hyperlink></w:del><w:ins>{r('2')}</w:ins>", "2"),
        (r("34 ") + f"<m:oMath>{m('±2')}</m:oMath>", "34 ±2"),
        (f"<m:oMath><m:d><m:e>{m('34±2')}</m:e></m:d></m:oMath>", "(34±2)"),
        (f"<m:oMath><m:sSup><m:e>{m('2×10')}</m:e><m:sup>{m('3')}</m:sup></m:sSup></m:oMath>", "2×10^3"),
        (f"<m:oMath><m:f><m:num>{m('1')}</m:num><m:den>{m('2')}</m:den></m:f></m:oMath>", DOUBT),
        (table("2"), "2"),
        (table("2", "3"), DOUBT),
        (r("2") + f"<w:r><w:pict><w:txbxContent><w:p>{r('3')}</w:p></w:txbxContent></w:pict></w:r>", DOUBT),
        (r("2") + "<w:r><w:object/></w:r>", DOUBT),
        (r("2") + "<x:new>3</x:new>", DOUBT),
        (
            f"<x:AlternateContent><x:Choice>{r('2')}</x:Choice><x:Fallback>{r('2')}</x:Fallback></x:AlternateContent>",
            "2",
        ),
        (r("2") + '<w:bookmarkStart w:id="1"/><x:new/>', "2"),
    ],
)
def test_word_markup(paragraph, expected):
    assert first_cell(word_of(paragraph)) == expected


def test_a_deleted_row_is_struck_out():
    page = page_of(edited(word_of(r("2")), "word/document.xml", "<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>"))
    assert (page.rows[0], page.struck_out) == ([], [(0, 0)])


def cells_of(log):
    def score(rows):
        return max((len({"Freq", "Level", "Mode", "Read Level"} & set(row)) for row in rows), default=0)

    return ["|".join(row) for row in text.read(textwrap.dedent(log), Path("t"), score).rows]


def test_a_log_with_row_numbers_and_headings_of_three_rows():
    log = """\
        Site      : Chamber 2
        Temp : 23     Humidity : 50
        Radiated scan, vertical
                       Read          Limit
               Freq   Level  Factor   Line  Remark
                MHz    dBuV    dB/m dBuV/m
        --- ------- ------- ------- ------  ------
          9   88.10   41.00 -112.10  43.50  Peak
         10 1250.00    9.50          54.00  Not found

        1.  Level is the reading plus the factor, in dB"""
    assert cells_of(log) == [
        "Site      : Chamber 2",
        "Temp : 23     Humidity : 50",
        "Radiated scan, vertical",
        "||Read||Limit|",
        "|Freq|Level|Factor|Line|Remark",
        "|MHz|dBuV|dB/m|dBuV/m|",
        "",
        "9|88.10|41.00|-112.10|43.50|Peak",
        "10|1250.00|9.50||54.00|Not found",
        "",
        "1.  Level is the reading plus the factor, in dB",
    ]


def test_left_aligned_columns_an_empty_column_and_a_second_table():
    log = """\
        Mode          Freq        Note    Read Level
        ============================================
        802.11n HT20  2412 MHz            17,5
        LTE B2        1880 MHz            9,25
        GSM           n/a                 n/a

        Test       Conducted power
        Freq      Level     Chain 1
             30   1.0       2.0"""
    assert cells_of(log) == [
        "Mode|Freq|Note|Read Level",
        "",
        "802.11n HT20|2412 MHz||17,5",
        "LTE B2|1880 MHz||9,25",
        "GSM|n/a||n/a",
        "",
        "Test|Conducted power|Conducted power",
        "Freq|Level|Chain 1",
        "30|1.0|2.0",
    ]


def test_a_delimited_table_is_never_split_at_its_spaces():
    assert cells_of("Mode  ;  Freq  Level\nb     ;  2412  20") == ["Mode|Freq  Level", "b|2412  20"]


SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize(
    ("make", "part", "before", "filling"),
    [
        (xlsx, SHEET, "</row>", "<c/>" * 2000),
        (xlsx, SHEET, "</row>", '<c t="s"><v>0</v></c>' * 150),
        (xlsx, SHEET, "</worksheet>", '<mergeCell ref="A1:XFD1048576"/>' * 2),
        (xlsx, SHEET, "</sheetData>", '<row r="5000"><c><v>1</v></c></row>'),
        (xlsx, "xl/styles.xml", "</cellXfs>", "<xf/>" * 20_000),
        (xlsx, "xl/styles.xml", "</cellXfs>", '<xf a="" b="" c="" d=""/>' * 10_000),
        (xlsx, "xl/sharedStrings.xml", "</sst>", "<si/>" * 20_000),
        (word, "word/document.xml", "</w:p>", "<w:r/>" * 20_000),
        (word, "word/document.xml", "</w:tcPr>", '<w:gridSpan w:val="150"/>'),
        (ods, "content.xml", "><text:p>", ' table:number-columns-repeated="150"'),
        (ods, "content.xml", "><table:table-cell", ' table:number-rows-repeated="999999999999"'),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_what_a_small_file_stands_for_is_bounded(make, part, before, filling, monkeypatch):
    small = {
        "XML_ELEMENTS": 20_000,
        "XML_ATTRIBUTES": 30_000,
        "TABLE_CELLS": 1000,
        "TABLE_CHARACTERS": 10_000,
    }
    for name, limit in small.items():
        monkeypatch.setattr(bounds, name, limit)
    data = make(("long " * 20,))
    assert page_of(data).rows
    with pytest.raises(InputError, match="passes the limit"):
        page_of(edited(data, part, before, filling + before))


def test_a_zip_that_understates_a_size_is_not_unpacked():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", b" " * 20_000_000)
        archive.getinfo("content.xml").file_size = 100
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match="not a readable"):
            page_of(file.getvalue())
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()


def test_entities_are_not_expanded():
    with pytest.raises(InputError, match="not a readable"):
        page_of(edited(xlsx(), SHEET, "<worksheet", '<!DOCTYPE w [<!ENTITY a "b">]><worksheet'))
