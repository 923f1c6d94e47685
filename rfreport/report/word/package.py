"""From a report's HTML to the bytes of a Word file."""

import base64
import datetime
import io
import re
import zipfile
from functools import partial
from html import escape, unescape
from pathlib import Path
from typing import Any

import docx
import lxml.html
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from rfreport.errors import Notice, OutputError, listed, quoted
from rfreport.inputs.tree import Scalar
from rfreport.report.look import Look
from rfreport.report.word.body import Body
from rfreport.report.word.letterhead import open_letterhead
from rfreport.report.word.markup import Element, element, field, text, text_width
from rfreport.report.word.seal import sealed
from rfreport.report.word.styles import FONT, Styles
from rfreport.report.word.within import Within

_PAPER_MM = {"letter": (215.9, 279.4), "a4": (210, 297)}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LANGUAGE = "en-CA"
# The earliest time that a ZIP file can hold. The time of writing would make each file differ.
_NO_TIME = (1980, 1, 1, 0, 0, 0)
_PACKAGES = "http://schemas.openxmlformats.org/package/2006"
_BLANK = {
    "[Content_Types].xml": f'<Types xmlns="{_PACKAGES}/content-types">'
    f'<Override PartName="/word/document.xml" ContentType="{CONTENT_TYPE.WML_DOCUMENT_MAIN}"/></Types>',
    "_rels/.rels": f'<Relationships xmlns="{_PACKAGES}/relationships">'
    f'<Relationship Id="rId1" Type="{RELATION.OFFICE_DOCUMENT}" Target="word/document.xml"/></Relationships>',
    "word/document.xml": "<w:document "
    f"{nsdecls('w', 'r', 'm', 'wp')}><w:body><w:sectPr/></w:body></w:document>",
}


def try_letterhead(letterhead: Scalar) -> list[str]:
    """What a report would drop of it. Raises if it cannot be used."""
    dropped: list[str] = []
    open_letterhead(letterhead, partial(_set_up, Look()), dropped)
    return dropped


def to_word(html: str, look: Look, letterhead: Scalar | None) -> tuple[bytes, list[Notice]]:
    if odd := _NOT_XML.search(html):
        raise OutputError(
            f"A Word file cannot hold the character U+{ord(odd[0]):04X}.\n  Delete it from the template."
        )
    page = lxml.html.document_fromstring(re.sub(r"(?s)<svg\b.*?</svg>", _as_image, html))
    unwanted = "//style | //script | //comment()"
    if letterhead:
        unwanted += ' | //table[@class="letterhead"]'
    for node in page.xpath(unwanted):
        node.drop_tree()
    dropped: list[str] = []
    document = open_letterhead(letterhead, partial(_set_up, look), dropped) if letterhead else _blank(look)
    styles = Styles(document.styles.element, look)
    dropped += styles.drop_numbering(document.part)
    body = Body(document.part, styles, text_width(document.sections[0]), look.tint[1:].upper())
    document.element.body[:0] = body.blocks(page.body, Within())
    _add_running_heads(document, body, page.body, look)
    _describe(document, page, has_contents=bool(body.bookmarks))
    _number_pictures(document)
    _add_font_table(document)
    _add_theme(document)
    saved = io.BytesIO()
    document.save(saved)
    archive = zipfile.ZipFile(saved)
    data = sealed(_zipped({name: archive.read(name) for name in archive.namelist()}))
    if not (letterhead and dropped):
        return data, []
    message = f"The letterhead {quoted(letterhead.text)} is used without {listed(dict.fromkeys(dropped))}."
    return data, [Notice("letterhead", message)]


def _as_image(svg: re.Match[str]) -> str:
    """Hides an SVG from the HTML parser, which would put names such as viewBox in lower case."""
    label = re.search(r'aria-label="([^"]*)"', svg[0])
    url = f"data:image/svg+xml;base64,{base64.b64encode(svg[0].encode()).decode()}"
    return f'<img data-chart="1" src="{url}" alt="{escape(unescape(label[1])) if label else ""}">'


def _zipped(members: dict[str, Any]) -> io.BytesIO:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name, _NO_TIME), data, zipfile.ZIP_DEFLATED)
    return output


def _set_up(look: Look, section: Any) -> None:
    """Gives the page our size and margins, where it has none of its own."""
    width, height = _PAPER_MM[look.paper]
    ours_mm = {
        "page_width": width,
        "page_height": height,
        "left_margin": 18,
        "right_margin": 18,
        "top_margin": 18 if look.compact else 21,
        "bottom_margin": 16 if look.compact else 19,
        "header_distance": 10,
        "footer_distance": 9,
        "gutter": 0,
    }
    for name, mm in ours_mm.items():
        if getattr(section, name) is None:
            setattr(section, name, Mm(mm))


def _blank(look: Look) -> Any:
    document = docx.Document(_zipped(_BLANK))
    _set_up(look, document.sections[0])
    font = element("rPr", element("rFonts", ascii=FONT, hAnsi=FONT, cs=FONT))
    document.styles.element[:] = [element("docDefaults", element("rPrDefault", font))]
    document.settings.element[:] = []
    return document


def _add_running_heads(document: Any, body: Body, marks: Element, look: Look) -> None:
    """Puts the report number, the page number and the draft mark on each page, below any letterhead."""

    def run(words: str, style: str = "") -> Element:
        return element(
            "r", element("rPr", element("rStyle", val=body.styles.ids[style])) if style else None, text(words)
        )

    def pages() -> list[Element]:
        if look.first_page:
            return [
                run(f"Appendix {marks.get('data-appendix')} ("),
                field("NUMPAGES"),
                run(" pages) · Page "),
                field("PAGE"),
            ]
        return [run("Page "), field("PAGE"), run(" of "), field("NUMPAGES")]

    def add(story: Any, style: str, left: str, right: list[Element]) -> None:
        is_new, story.is_linked_to_previous = story.is_linked_to_previous, False
        line = body.paragraph(style, [run(left), element("r", element("tab")), *right])
        theirs = document.styles.element.get_by_id(body.styles.ids[style]).xpath(".//w:tab/@w:pos")
        cleared = (element("tab", val="clear", pos=pos) for pos in theirs if pos != str(body.width))
        line.pPr.append(element("tabs", *cleared, element("tab", val="right", pos=body.width)))
        if style == "header":  # a tall letterhead pushes the text down, and would leave no gap
            line.pPr.append(element("spacing", after=120))
        story._element[:] = [*(() if is_new else story._element), line]

    section = document.sections[0]
    kinds = [""]
    if section.different_first_page_header_footer:
        kinds.append("first_page_")
    if document.settings.odd_and_even_pages_header_footer:
        kinds.append("even_page_")
    for kind in kinds:
        state = [run("Editable copy "), run(marks.get("data-draft", ""), "Fail")]
        add(getattr(section, f"{kind}header"), "header", marks.get("data-header", ""), state)
        add(getattr(section, f"{kind}footer"), "footer", marks.get("data-footer", ""), pages())
    if look.first_page:
        for old in section._sectPr.findall(qn("w:pgNumType")):
            section._sectPr.remove(old)
        later = (
            "w:cols",
            "w:formProt",
            "w:vAlign",
            "w:noEndnote",
            "w:titlePg",
            "w:textDirection",
            "w:bidi",
            "w:docGrid",
        )
        section._sectPr.insert_element_before(element("pgNumType", start=look.first_page), *later)


def _number_pictures(document: Any) -> None:
    """python-docx counts within one part, and Word wants each number once in the file."""
    parts = (document.part, *(link.target_part for link in document.part.rels.values()))
    pictures = (
        each for part in parts if hasattr(part, "element") for each in part.element.iter(qn("wp:docPr"))
    )
    for number, picture in enumerate(pictures, 1):
        picture.set("id", str(number))


def _add_font_table(document: Any) -> None:
    """The font table tells a machine that lacks the font to use another sans-serif font."""
    xml = f'<w:fonts {nsdecls("w")}><w:font w:name="{FONT}"><w:family w:val="swiss"/></w:font></w:fonts>'
    part = Part(
        PackURI("/word/fontTable.xml"), CONTENT_TYPE.WML_FONT_TABLE, xml.encode(), document.part.package
    )
    document.part.relate_to(part, RELATION.FONT_TABLE)


def _add_theme(document: Any) -> None:
    """The report does not use a theme, but text that a user pastes in may need one."""
    if all(link.reltype != RELATION.THEME for link in document.part.rels.values()):
        with zipfile.ZipFile(Path(docx.__file__).with_name("templates") / "default.docx") as usual:
            theme = usual.read("word/theme/theme1.xml")
        part = Part(PackURI("/word/theme/theme1.xml"), CONTENT_TYPE.OFC_THEME, theme, document.part.package)
        document.part.relate_to(part, RELATION.THEME)


def _describe(document: Any, page: Element, *, has_contents: bool) -> None:
    def meta(name: str) -> str:
        return "".join(page.xpath(f'//meta[@name="{name}"]/@content'))

    about, day = document.core_properties, meta("dcterms.created")
    about.title, about.author = page.findtext(".//title", "")[:255], meta("author")[:255]
    about.last_modified_by, about.language = meta("generator"), _LANGUAGE
    about.created = about.modified = (
        datetime.datetime.fromisoformat(day) if day else datetime.datetime(*_NO_TIME)
    )
    normal = document.styles.element.default_for(WD_STYLE_TYPE.PARAGRAPH).get_or_add_rPr()
    for old in normal.findall(qn("w:lang")):
        normal.remove(old)
    normal.insert_element_before(
        element("lang", val=_LANGUAGE), "w:eastAsianLayout", "w:specVanish", "w:oMath"
    )
    if has_contents:
        document.settings.element.append(element("updateFields", val=1))
    # Without this setting, Word opens the file in its mode for Word 2007.
    mode = element(
        "compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15
    )
    document.settings.element.append(element("compat", mode))
