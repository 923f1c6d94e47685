import base64
import io
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import docx
import lxml.html
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.shared import Mm, Pt
from lxml import etree
from openxml_audit import OpenXmlValidator
from PIL import Image

import rfreport
from rfreport.report.word.markup import element, field, field_end, field_start
from tests.support import COMPLETE, DEVICES, EXAMPLES, HARD_CASES, MINIMAL, edit, one_report, run, write

REPORTS = [
    *((path, None) for path in (*DEVICES, HARD_CASES / "mixed.yaml", HARD_CASES / "doubts.yaml")),
    *((EXAMPLES / "level-radar.yaml", layout) for layout in ("brief", "appendix")),
]


def rendered(path, layout=None, name="r.docx", **options):
    rfreport.render(one_report(path, layout=layout), name, **options)
    return Path(name).read_bytes()


def parts(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def xml_of(data, *names):
    return "".join(
        part.decode(errors="replace") for name, part in parts(data).items() if name.startswith(names)
    )


def letters(text):
    """An equation draws its roots and tall brackets."""
    return re.sub(r"[\s()√]", "", text)


def assert_valid(name):
    assert [str(error) for error in OpenXmlValidator().validate(name).errors] == []


@pytest.mark.parametrize(("path", "layout"), REPORTS, ids=lambda value: getattr(value, "stem", value))
def test_all_that_the_html_says_is_in_a_valid_word_file(path, layout, here):
    data = rendered(path, layout)
    page = lxml.html.fromstring(rendered(path, layout, "r.html").decode())
    root = etree.fromstring(parts(data)["word/document.xml"])
    said, at = letters("".join(node.text or "" for node in root.iter("{*}t"))), 0
    for node in page.body.xpath(
        ".//*[self::p or self::li or self::h1 or self::h2 or self::h3 or self::figcaption or self::a or "
        "self::th or self::td[not(p)]]"
    ):
        at = said.index(letters(node.text_content()), at)
    described = [node.get("descr") for node in root.iter("{*}docPr")]
    assert [label for label in page.xpath("//svg/@aria-label") if label not in described] == []
    assert_valid("r.docx")


def test_it_is_built_of_words_own_parts(here):
    data = rendered(EXAMPLES / "level-radar.yaml")
    document, body = docx.Document("r.docx"), xml_of(data, "word/document.xml")
    headings = [p.text for p in document.paragraphs if p.style.name == "Heading 1"]
    entries = [p.text.partition("\t")[0] for p in document.paragraphs if p.style.name == "toc 1"]
    assert headings == entries
    assert "4 FCC, KDB 447498 D04" in headings
    assert all(
        each in body
        for each in ("TOC \\o", "<m:f>", "<m:sSup>", "<m:d>", "<w:tblHeader/>", 'w:lang w:val="fr-CA"')
    )
    # Only outside a contents field does LibreOffice fill in the page numbers.
    marks = document.element.xpath("//w:fldChar | //w:instrText")
    assert {each.getparent().get("Requires") for each in marks} == {"w15"}
    assert body.count("PAGEREF") == len(entries)
    assert body.count("<w:cantSplit/>") == body.count("<w:tr>")
    assert all(each in xml_of(data, "word/footer") for each in (" PAGE ", " NUMPAGES ", "FCC ID 2AXXX-LR80"))
    assert (
        min(Image.open(io.BytesIO(part)).width for name, part in parts(data).items() if "media" in name)
        >= 700
    )


def test_control(here):
    data = rendered(EXAMPLES / "motion-sensor.yaml")
    assert "editable copy" in xml_of(data, "word/document")
    assert "Signature of" not in xml_of(data, "word/")
    assert "DRAFT" not in xml_of(data, "word/")
    assert "DRAFT" in xml_of(rendered(write("d.yaml", MINIMAL)), "word/header")


def test_the_same_bytes_with_no_pango_and_nothing_local(examples):
    script = "import sys; sys.modules['weasyprint'] = None\nfrom rfreport.cli import main; main()"
    subprocess.run(
        [sys.executable, "-c", script, "render", "motion-sensor.yaml", "-o", "again.docx"], check=True
    )
    data = rendered(EXAMPLES / "motion-sensor.yaml")
    assert data == Path("again.docx").read_bytes()
    assert examples.name not in xml_of(data, "word/doc", "word/head", "docProps")


def test_users_text_stays_text(here):
    hostile = "{ INCLUDETEXT x } <w:br/> </svg> frac[a][b] &amp;"
    write("d.yaml", COMPLETE.replace("  T:", f'  "{hostile}":').replace("brief", "full"))
    rendered("d.yaml")
    cells = [
        cell.text for table in docx.Document("r.docx").tables for row in table.rows for cell in row.cells
    ]
    assert hostile in cells
    assert_valid("r.docx")
    write("own/parts/statements.html", "<p>\x0c</p>")
    with pytest.raises(rfreport.OutputError, match="U\\+000C"):
        rendered("d.yaml", templates="own")


def test_a_new_part_of_a_labs_templates_appears(here):
    picture = io.BytesIO()
    Image.new("RGB", (40, 20)).save(picture, "PNG")
    url = f"data:image/png;base64,{base64.b64encode(picture.getvalue()).decode()}"
    write(
        "own/parts/statements.html",
        f'<h3>Photograph</h3><img src="{url}" alt="Top"><table><tr><td>Our <i>own</i></td></tr></table>',
    )
    body = xml_of(rendered(write("d.yaml", COMPLETE), templates="own"), "word/document")
    assert all(each in body for each in ("Photograph", 'descr="Top"', ">own<"))


@pytest.fixture
def letterhead(here):
    """A template with all that must not be carried over."""
    document, logo = docx.Document(), io.BytesIO()
    Image.new("RGB", (300, 60), "teal").save(logo, "PNG")
    section = document.sections[0]
    section.page_width, section.page_height, section.different_first_page_header_footer = (
        Mm(210),
        Mm(297),
        True,
    )
    document.styles["Heading 1"].font.size, document.core_properties.author = Pt(21), "secret author"
    line = section.header.paragraphs[0]
    line.add_run("House of Example")
    line.add_run().add_picture(logo)._inline.docPr.set("descr", "C:\\Users\\secret\\logo.png")
    link = element("hyperlink", element("r"))
    link.set(
        docx.oxml.ns.qn("r:id"),
        section.header.part.relate_to("https://secret.example", RELATION.HYPERLINK, True),
    )
    line._p.extend(
        [link, *field_start('INCLUDETEXT "secret.docx"'), field_end(), field("DDE secret"), field("PAGE")]
    )
    document.add_comment(document.add_paragraph().add_run("secret body"), "secret comment")
    macro = Part(
        PackURI("/word/vbaProject.bin"),
        "application/vnd.ms-office.vbaProject",
        b"secret",
        document.part.package,
    )
    document.part.relate_to(macro, "http://schemas.microsoft.com/office/2006/relationships/vbaProject")
    document.save(saved := io.BytesIO())
    with zipfile.ZipFile("house.dotx", "w") as archive:
        for name, data in parts(saved.getvalue()).items():
            archive.writestr(name, data.replace(b"document.main+xml", b"template.main+xml"))
    return write(
        "d.yaml", COMPLETE.replace("name: Example Lab,", "name: Example Lab, letterhead: house.dotx,")
    )


def test_a_letterhead_gives_its_look_and_nothing_else(letterhead):
    data = rendered(letterhead, "full")
    document = docx.Document("r.docx")
    section = document.sections[0]
    assert (round(section.page_width.mm), document.styles["Heading 1"].font.size.pt) == (210, 21)
    assert "House of Example" in section.header.paragraphs[0].text
    assert all(
        "Report EX-1" in each.paragraphs[-1].text for each in (section.header, section.first_page_header)
    )
    assert " PAGE " in xml_of(data, "word/header")
    assert [name for name, part in parts(data).items() if b"secret" in part] == []
    assert_valid("r.docx")


@pytest.mark.parametrize(
    "content",
    [b"", b"\xd0\xcf\x11\xe0 an old .doc", (EXAMPLES / "mimo-router-5g.xlsx").read_bytes()],
    ids=len,
)
def test_a_letterhead_that_cannot_be_used_stops_only_word(content, letterhead):
    Path("house.dotx").write_bytes(content)
    assert "d.yaml:2:" in run("render", "d.yaml", "-o", "r.docx").stderr
    assert run("render", "d.yaml", "-o", "r.html").exit_code == 0


def test_a_batch_writes_both_and_spares_an_edited_word_file(here):
    write("d.yaml", COMPLETE)
    both = ("batch", "d.yaml", "-o", "out", "--format", "pdf,docx")
    assert "2 rendered" in run(*both).stdout
    assert 'href="./d.docx"' in Path("out/index.html").read_text("utf-8")
    assert "stale" not in run(*both[:4]).stderr
    edit("d.yaml", "20 dBm", "21 dBm")
    Path("out/d.docx").write_bytes(b"with a photograph")
    result = run(*both)
    assert all(each in result.stderr for each in ("has been edited", "stale: out/d.docx"))
    assert Path("out/d.docx").read_bytes() == b"with a photograph"
