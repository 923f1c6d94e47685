"""Figures and verdicts stay on one line, in fonts much wider than the one that we name."""

import re

import docx
import pytest
from docx.shared import Mm, Pt

import rfreport
from tests.report.test_word import assert_valid
from tests.support import DEVICES, edit, one_report

FIGURE_OR_VERDICT = re.compile(r"[−+]?[\d.,]+|Pass|Not met|Exceeds|Exempt|Compliant")


def width_em(text, is_bold):
    """The wider of Courier New, and of DejaVu Sans with every letter as narrow as its r."""
    known = dict.fromkeys("0123456789", 0.696 if is_bold else 0.636) | {".": 0.318, "−": 0.838, "+": 0.838}
    return max(0.6 * len(text), sum(known.get(each, 0.411) for each in text))


def figures_and_room(document):
    """Each figure with its width and that of its cell, in points."""
    for table in document.tables:
        margin = int(next(iter(table._tbl.xpath("w:tblPr/w:tblCellMar/w:left/@w:w")), 70)) / 20
        cells = (docx.table._Cell(each, table) for each in table._tbl.iter("{*}tc"))
        for cell in (each for each in cells if FIGURE_OR_VERDICT.fullmatch(each.text)):
            line = cell.paragraphs[0]
            run = line.runs[0]
            size = (run.font.size or line.style.font.size).pt
            is_bold = bool(run._r.style or line.style.font.bold)
            yield cell.text, size * width_em(cell.text, is_bold), cell.width.pt - 2 * margin


def assert_all_fit(name):
    rfreport.render(one_report(name), "r.docx")
    document = docx.Document("r.docx")
    found, section = list(figures_and_room(document)), document.sections[0]
    assert found
    assert [text for text, width, room in found if width > room] == []
    widest = max(sum(column.width for column in table.columns) for table in document.tables)
    assert widest <= section.page_width - section.left_margin - section.right_margin + Pt(1)


@pytest.mark.parametrize("path", DEVICES, ids=lambda path: path.stem)
def test_every_figure_fits_its_cell(path, here):
    assert_all_fit(path)


def test_so_it_does_on_a_narrow_letterhead_with_large_type(examples):
    house = docx.Document()
    house.sections[0].left_margin = house.sections[0].right_margin = Mm(35)
    for name in ("Table Text", "Table Small"):
        house.styles.add_style(name, 1).font.size = Pt(12)
    house.save("lab/house.docx")
    edit("lab/lab.yaml", "logo:", "letterhead: house.docx\nlogo:")
    assert_all_fit("ble-sensor-test-report.yaml")
    assert_valid("r.docx")
