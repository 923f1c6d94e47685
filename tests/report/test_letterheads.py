"""Letterheads as word processors really write them."""

import io
import re
import zipfile
from pathlib import Path

import docx
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from PIL import Image

import rfreport
from rfreport.report.word.markup import element, field
from tests.report.test_word import assert_valid, parts, xml_of
from tests.support import COMPLETE, write


@pytest.fixture
def house(here):
    write("d.yaml", COMPLETE.replace("name: Example Lab,", "name: Example Lab, letterhead: house.docx,"))
    document, logo = docx.Document(), io.BytesIO()
    Image.new("RGB", (300, 60), "teal").save(logo, "PNG")
    header_of(document).paragraphs[0].add_run().add_picture(logo)
    return document


def header_of(document):
    return document.sections[0].header


def logo_of(document):
    return header_of(document)._element.xpath("//a:blip")[0]


def render(house, *changes):
    """Gives the warnings. Each change is a pattern in the letterhead's XML, and what replaces it."""
    house.save(saved := io.BytesIO())
    members = parts(saved.getvalue())
    for pattern, new in changes:
        changed = {name: re.sub(pattern, new, data) for name, data in members.items()}
        assert changed != members
        members = changed
    with zipfile.ZipFile("house.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    notices = rfreport.render(rfreport.assess(rfreport.load("d.yaml", layout="full")), "r.docx")
    assert_valid("r.docx")
    return " ".join(f"{each.code}: {each.message}" for each in notices)


def shown_pictures():
    header = header_of(docx.Document("r.docx"))
    keys = header._element.xpath("//@r:embed | //*[local-name()='imagedata']/@r:id")
    return [Image.open(io.BytesIO(header.part.related_parts[key].blob)).size for key in keys]


def link(house, kind=RELATION.IMAGE):
    return header_of(house).part.relate_to("file:///secret/logo.png", kind, True)


def test_a_logo_with_a_picture_effect_stays(house):
    original = Part(PackURI("/word/media/hdphoto1.wdp"), "image/vnd.ms-photo", b"II", house.part.package)
    key = header_of(house).part.relate_to(
        original, "http://schemas.microsoft.com/office/2007/relationships/hdphoto"
    )
    effect = (
        f'<a:extLst {nsdecls("a", "r")}><a:ext uri="{{BEBA8EAE-BF5A-486C-A8C5-ECC9F3942E4B}}">'
        '<imgProps xmlns="http://schemas.microsoft.com/office/drawing/2010/main">'
        f'<imgLayer r:embed="{key}"/></imgProps></a:ext></a:extLst>'
    )
    logo_of(house).append(parse_xml(effect))
    assert (render(house), shown_pictures()) == ("", [(300, 60)])


def test_a_logo_both_embedded_and_linked_loses_only_its_link(house):
    logo_of(house).set(qn("r:link"), link(house))
    assert "links" in render(house)
    assert shown_pictures() == [(300, 60)]
    assert "secret" not in xml_of(Path("r.docx").read_bytes(), "")


def test_an_embedded_object_stays_as_its_picture(house):
    key, line = logo_of(house).embed, header_of(house).paragraphs[0]
    line.clear().add_run()._r.append(
        parse_xml(
            f'<w:object {nsdecls("w", "r")} w:dxaOrig="1"><shape xmlns="urn:schemas-microsoft-com:vml">'
            f'<imagedata r:id="{key}"/></shape><OLEObject xmlns="urn:schemas-microsoft-com:office:office" '
            f'r:id="{link(house, RELATION.OLE_OBJECT)}"/></w:object>'
        )
    )
    assert "embedded objects" in render(house)
    assert shown_pictures() == [(300, 60)]


def test_what_is_dropped_is_named(house):
    logo_of(house).attrib.clear()
    logo_of(house).set(qn("r:link"), link(house))
    header_of(house)._element.xpath("//wp:docPr")[0].set("name", "Crest")
    header_of(house).paragraphs[0]._p.append(field("DATE"))
    house.add_comment(house.add_paragraph().add_run("Dear Sir"), "Too formal")
    house.element.insert(0, element("background", color="EEEEEE"))
    house.add_section()
    house.settings.element.insert(0, element("mirrorMargins"))
    said = render(house)
    named = ("letterhead:", '"Crest"', "DATE field", "its body", "comments", "page colour", "later sections")
    assert [each for each in (*named, "mirrored margins") if each not in said] == []
    assert shown_pictures() == []


@pytest.mark.parametrize("written", [b"1133.8582677165355", b"2cm", b"1.134E3"])
def test_a_length_may_be_a_fraction_or_have_a_unit(written, house):
    assert render(house, (rb'w:(left|right|top|pos)="\d+"', rb'w:\1="' + written + b'"')) == ""
    assert docx.Document("r.docx").sections[0].left_margin.twips == 1134


@pytest.mark.parametrize("absent", [rb"<w:pgSz[^>]*>", rb"<w:pgMar[^>]*>", rb"(?s)<w:sectPr.*</w:sectPr>"])
def test_a_page_that_is_not_set_up_is_like_ours(absent, house):
    render(house, (absent, b""))
    section = docx.Document("r.docx").sections[0]
    assert section.page_width.mm > 200
    assert section.left_margin.mm > 15


@pytest.mark.parametrize("numbered", ["Heading 1", "Base"])
def test_a_heading_has_only_our_number(numbered, house):
    house.styles["Heading 1"].base_style = house.styles.add_style("Base", 1)
    house.styles[numbered].element.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 5
    said = render(house, (b'<w:pStyle w:val="ListNumber"/>', b'<w:pStyle w:val="Heading1"/>'))
    assert 'numbering of "heading 1"' in said
    assert docx.Document("r.docx").styles["Heading 1"].element.pPr.numPr.numId.val == 0
    assert "Heading1" not in xml_of(Path("r.docx").read_bytes(), "word/numbering")


def test_a_list_has_one_bullet(house):
    write("own/parts/statements.html", "<ul><li>Item</li></ul>")
    render(house)
    rfreport.render(rfreport.assess(rfreport.load("d.yaml")), "r.docx", templates="own")
    assert [p.text for p in docx.Document("r.docx").paragraphs if "Item" in p.text] == ["Item"]


@pytest.mark.parametrize(
    "change",
    [
        (b' w:default="1"', b""),
        (b'w:type="paragraph" w:default="1"', b""),
        (b'<w:name w:val="Normal"/>', b'<w:name w:val="Standard"/>'),
        (rb"(?s)<w:style .*</w:style>", b""),
    ],
)
def test_there_is_always_one_default_paragraph_style(change, house):
    render(house, change)
    assert len(docx.Document("r.docx").styles.element.xpath("*[@w:type='paragraph'][@w:default='1']")) == 1


def test_a_style_of_our_name_but_of_another_kind_is_not_used(house):
    theirs = house.styles.add_style("Table Text", 2).style_id
    render(house)
    assert f'pStyle w:val="{theirs}"' not in xml_of(Path("r.docx").read_bytes(), "word/document")


@pytest.mark.parametrize("count", [400_000, 3_100_000])
def test_a_small_file_that_unpacks_to_very_much_is_refused(count, house):
    with pytest.raises(rfreport.InputError, match=r"(?s)d.yaml:2:.*passes the limit.*header and footer"):
        render(house, (b"<w:body>", b"<w:body>" + b"<w:p/>" * count))
