"""What a process has printed before must never show in a report."""

import logging
import re

import pdfplumber
import pytest

import rfreport
from rfreport.report import pdf
from rfreport.report.page_numbers import PageNumbers
from tests.support import COMPLETE, write

FULL = COMPLETE.replace("layout: brief", "layout: full").replace(
    "model: M,", "model: M, description: Short.,"
)
# The same rows and paragraphs, on more pages.
LONGER = FULL.replace("Short.", "Long. " * 1000)


@pytest.fixture
def layouts(monkeypatch):
    """The number of each page as WeasyPrint reports laying it out, in a process that has printed nothing."""
    monkeypatch.setattr(pdf, "_page_numbers", PageNumbers())
    pages = []

    class Counter(logging.Handler):
        def emit(self, record):
            pages.extend(map(int, re.findall(r"Page (\d+)$", record.getMessage())))

    logger = logging.getLogger("weasyprint.progress")
    monkeypatch.setattr(logger, "handlers", [Counter()])
    logger.setLevel(logging.INFO)
    yield pages
    logger.setLevel(logging.NOTSET)


def printed(text, here, **options):
    rfreport.render(rfreport.assess(rfreport.load(write("d.yaml", text))), "d.pdf", **options)
    return (here / "d.pdf").read_bytes()


def conclusion_pages():
    """As the contents give it, and where its heading is."""
    with pdfplumber.open("d.pdf") as opened:
        lines = [
            (number, line["text"])
            for number, page in enumerate(opened.pages, 1)
            for line in page.extract_text_lines()
        ]
    [listed] = (int(found[1]) for _, text in lines if (found := re.fullmatch(r"\d Conclusion (\d+)", text)))
    [actual] = (number for number, text in lines if re.fullmatch(r"\d Conclusion", text))
    return listed, actual


def test_the_second_report_is_the_same_and_has_each_page_laid_out_once(here, layouts):
    first = printed(FULL, here)
    assert layouts.count(2) > 1
    layouts.clear()
    assert printed(FULL, here) == first
    assert layouts == list(range(1, max(layouts) + 1))


def test_a_heading_that_has_moved_gets_its_own_page_number(here, layouts):
    printed(FULL, here)
    _, before = conclusion_pages()
    printed(LONGER, here)
    listed, actual = conclusion_pages()
    assert listed == actual > before
    assert layouts.count(1) == 3
    printed(FULL, here)
    assert (conclusion_pages(), layouts.count(1)) == ((before, before), 4)


def test_a_report_of_another_shape_is_not_guessed_at(here, layouts):
    printed(FULL, here)
    printed(LONGER.replace("model: M,", "model: M, brand: B,"), here)
    assert layouts.count(1) == 2


@pytest.mark.parametrize(
    ("css", "offset"),
    [
        ("@page :first { counter-reset: page 11 }", 10),
        ("nav a::after { content: '1' target-counter(attr(href), page) }", 10),
    ],
)
def test_a_labs_own_numbering_is_kept(css, offset, here, layouts):
    write("house/extra.css", css)
    first, second = (printed(FULL, here, templates="house") for _ in range(2))
    listed, actual = conclusion_pages()
    assert (second, listed) == (first, actual + offset)
