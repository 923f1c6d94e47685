import pytest
from lxml import html

from rfreport.report.tabulate import TEXT, Column, row, table, width_em
from rfreport.report.word.tables import _shares

PAGE_EM = 58


def made(*cells):
    return table([Column("A", TEXT), *(Column("B") for _ in cells[1:])], [row(*cells)])


def test_columns_are_equal_where_there_is_room():
    narrow = made("BLE", "2402", "0.001258", "1")
    assert (narrow.widths_percent, narrow.leading_widths_percent) == ([25] * 4, [])


@pytest.mark.parametrize("length", range(10, 90, 7))
def test_no_column_is_narrower_than_its_figure(length):
    figures = ("76000–81000", "1", "0.0003170", "20")
    wide = made("n" * length, *figures)
    shares = _shares(
        html.fromstring(
            "<table>" + "".join(f'<col style="width:{each}%">' for each in wide.leading_widths_percent)
        ),
        5,
    )
    assert shares == pytest.approx(wide.widths_percent, abs=0.03)
    assert all(
        share / 100 * PAGE_EM > width_em(text) + 0.84 for share, text in zip(shares[1:], figures, strict=True)
    )
