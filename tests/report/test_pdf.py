"""Reopens real PDFs."""

import re
import unicodedata
from itertools import pairwise

import pdfplumber
import pypdf
import pytest

import rfreport
from rfreport.declaration.models.lab import ENGINES
from tests.support import DEVICES, EXAMPLES, HARD_CASES, one_report, page_texts, run_apart

SIDE_MARGIN_PT = 18 / 25.4 * 72
ONE_RADIO = [
    "imaging-radar",
    "ground-radar",
    "wearable",
    "cellular-module",
    "push-to-talk-radio",
    "wireless-charger",
]
REPORTS = [
    *(
        (path, layout)
        for path in DEVICES
        for layout in ("full", "brief")
        if not path.stem.endswith("test-report")
    ),
    *((path, "test-report") for path in DEVICES if path.stem.endswith("test-report")),
    *((path, "appendix") for path in (EXAMPLES / "level-radar.yaml", EXAMPLES / "does-not-pass.yaml")),
    *((HARD_CASES / f"{name}.yaml", "full") for name in ("long-names", "mixed", "doubts")),
    *((HARD_CASES / f"{name}.yaml", "brief") for name in ("long-names", "many-modes", "mixed")),
]


FONTS = {
    "weasyprint": {"Report-Sans", "Report-Sans-Semi-Bold"},
    "plutoprint": {"SourceSansPro-Regular", "SourceSansPro-Semibold"},
}


def rendered(path, layout, engine, rules=None):
    assessment = one_report(path, layout=layout, rules=rules)
    rfreport.render(assessment, "report.pdf", engine=engine)
    return assessment


def assert_text_stays_inside(page):
    words = page.extract_words()
    for word in words:
        assert SIDE_MARGIN_PT - 1 <= word["x0"] <= word["x1"] <= page.width - SIDE_MARGIN_PT + 1, word
        assert 20 <= word["top"] <= word["bottom"] <= page.height - 15, word
    by_line = sorted(words, key=lambda word: (round(word["top"], 1), word["x0"]))
    for left, right in pairwise(by_line):
        assert round(left["top"], 1) != round(right["top"], 1) or left["x1"] <= right["x0"] + 0.5, (
            left,
            right,
        )
    body = [word for word in words if word["bottom"] < page.height - 50]
    assert max(word["bottom"] for word in body) > 0.2 * page.height, "a nearly empty page"


def assert_figures_agree(results, text):
    printed = {
        float(number.replace("−", "-")) for number in re.findall(r"(?<![\w.])\d+(?:\.\d+)?(?:E−?\d+)?", text)
    }
    for result in results["assessments"]:
        argued = [
            row for row in result["checks"] if row["check"] in result["argued"]["checks"] and row["ratio"]
        ]
        for source in result["source_verdicts"]:
            own = [
                row
                for row in argued
                if (row["transmitter"], row["mode"]) == (source["transmitter"], source["mode"])
            ]
            assert not own or any(
                all(
                    any(n == pytest.approx(row[key], rel=6e-4) for n in printed)
                    for key in ("value", "limit", "ratio")
                )
                for row in own
            ), own


def embedded_fonts(reader):
    fonts = (font.get_object() for page in reader.pages for font in page["/Resources"]["/Font"].values())
    descriptors = [font.get("/DescendantFonts", [font])[0]["/FontDescriptor"] for font in fonts]
    assert all("/FontFile2" in descriptor for descriptor in descriptors)
    return {descriptor["/FontName"].partition("+")[2] for descriptor in descriptors}


def bookmarks(reader, items):
    return [
        (" ".join(item.title.split()), reader.get_destination_page_number(item)) for item in flattened(items)
    ]


def assert_no_heading_ends_a_page(reader):
    """A heading lies at least two lines above the lowest text of its page."""
    with pdfplumber.open("report.pdf") as pdf:
        bottoms = [
            max(c["bottom"] for c in page.chars if c["bottom"] < page.height - 42) for page in pdf.pages
        ]
        for item in flattened(reader.outline):
            number = reader.get_destination_page_number(item)
            assert bottoms[number] - (pdf.pages[number].height - float(item.top)) > 24, item.title


def flattened(items):
    for item in items:
        yield from flattened(item) if isinstance(item, list) else [item]


def figures_and_words(texts):
    """Apart from page numbers. Running heads and tables' headings repeat with the pages, so it is a set."""
    text = re.sub(r"[Pp]age \d+( of \d+)?", "", unicodedata.normalize("NFKC", " ".join(texts)))
    return set(re.findall(r"\d+\.\d+|[^\W\d_]{3,}", text))


def words_by_position():
    with pdfplumber.open("report.pdf") as pdf:
        return [page.extract_text(x_tolerance=1, y_tolerance=1) for page in pdf.pages]


@pytest.mark.parametrize(("path", "layout"), REPORTS, ids=lambda value: getattr(value, "stem", value))
def test_every_report_and_that_both_engines_print_the_same(path, layout, here):
    printed = []
    for engine in ENGINES:
        check_report(path, layout, engine)
        printed.append(figures_and_words(words_by_position()))
    # A name that is too long for its column is cut at another letter.
    assert printed[0] == printed[1] or path.stem == "long-names"


def check_report(path, layout, engine):
    both = ["fcc", "ised"] if path.stem in ONE_RADIO else None
    assessment = rendered(path, layout, engine, both)
    reader, texts = pypdf.PdfReader("report.pdf"), page_texts("report.pdf")
    with pdfplumber.open("report.pdf") as pdf:
        for page in pdf.pages:
            assert_text_stays_inside(page)
    assert_figures_agree(assessment.to_dict(), " ".join(texts))
    assert embedded_fonts(reader) == FONTS[engine]
    assert_no_heading_ends_a_page(reader)
    for number, text in enumerate(texts, 1):
        assert f"age {number} of {len(texts)}" in text
        assert (assessment.declaration.paperwork.report.number or "Unnumbered") in text
    marks = list(bookmarks(reader, reader.outline))
    assert any(title.endswith("Conclusion") for title, _ in marks)
    assert all(title.replace(" ", "") in texts[page].replace(" ", "") for title, page in marks)
    assert "End of " in texts[-1]
    assert not both or len(texts) <= {"brief": 3, "full": 8}[layout]


def test_the_contents_give_and_link_the_right_pages(engine, here):
    rendered(EXAMPLES / "level-radar.yaml", "full", engine)
    reader = pypdf.PdfReader("report.pdf")
    with pdfplumber.open("report.pdf") as pdf:
        lines = [line["text"] for line in pdf.pages[1].extract_text_lines()]
    numbered = [
        (title, page) for title, page in bookmarks(reader, reader.outline) if re.match(r"\d|Annex", title)
    ]
    assert (len(numbered), len(reader.pages) <= 7) == (9, True)
    assert all(f"{title} {page + 1}" in lines for title, page in numbered)
    linked = {link.get_object()["/Dest"] for link in reader.pages[1]["/Annots"]}
    assert {reader.get_destination_page_number(reader.named_destinations[name]) for name in linked} == {
        p for _, p in numbered
    }


def test_an_appendix_takes_its_hosts_number_and_pages(engine, here):
    rendered(EXAMPLES / "level-radar.yaml", "appendix", engine)
    texts = page_texts("report.pdf")
    assert "Appendix C: RF Exposure Report" in texts[0]
    assert "C.1 Summary" in texts[0]
    assert all(f"Page {46 + index}" in text for index, text in enumerate(texts))
    assert "Approved by" not in " ".join(texts)


def test_two_renders_give_the_same_bytes_and_hold_nothing_local(engine, examples):
    rendered("motion-sensor.yaml", "brief", engine)
    run_apart("render", EXAMPLES / "motion-sensor.yaml", "-o", "again.pdf", "--engine", engine)
    assert (examples / "report.pdf").read_bytes() == (examples / "again.pdf").read_bytes()
    reader = pypdf.PdfReader("report.pdf")
    assert reader.metadata.title == "RF Exposure Report: MS-24, EX-2026-021"
    assert (reader.metadata.author, reader.metadata.creator) == (
        "Example Test Laboratories",
        f"rfreport {rfreport.__version__}",
    )
    assert str(reader.metadata.creation_date.date()) == "2026-12-15"
    assert (reader.root_object["/Lang"], reader.is_encrypted, dict(reader.attachments)) == ("en", False, {})
    assert examples.name not in " ".join([*page_texts("report.pdf"), str(reader.metadata)])
