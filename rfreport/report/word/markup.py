"""Short ways to write WordprocessingML."""

from typing import Any

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement, parse_xml

# An element of lxml or python-docx.
Element = Any
TWIPS_PER_PT, TWIPS_PER_MM, EMU_PER_TWIP = 20, 1440 / 25.4, 635


def element(tag: str, *children: Element | None, **attributes: object) -> Element:
    """Tags and attributes are in the namespace `w`, unless the tag names another."""
    prefix, _, name = tag.rpartition(":")
    made = OxmlElement(f"{prefix or 'w'}:{name}")
    for key, value in attributes.items():
        made.set(qn(f"{prefix or 'w'}:{key}"), str(value))
    made.extend(child for child in children if child is not None)
    return made


def text(words: str, tag: str = "t") -> Element:
    made = element(tag)
    made.text = words
    made.set(qn("xml:space"), "preserve")
    return made


def field_start(instruction: str) -> list[Element]:
    """No user's text may go into `instruction`."""
    parts = (
        element("fldChar", fldCharType="begin"),
        text(f" {instruction} ", "instrText"),
        element("fldChar", fldCharType="separate"),
    )
    return [element("r", part) for part in parts]


def field_end() -> Element:
    return element("r", element("fldChar", fldCharType="end"))


def field(instruction: str) -> Element:
    """A page number. Only the program that lays out the pages can know it."""
    return element("fldSimple", element("r", text("–")), instr=f" {instruction} ")


def for_word_alone(run: Element) -> Element:
    """The run, with its content hidden from programs that do not know the markup of Word 2013."""
    choices = parse_xml(
        '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
        'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
        '<mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>'
    )
    choices[0].extend(list(run))
    run.append(choices)
    return run


def classes(node: Element) -> set[str]:
    return set(node.get("class", "").split())


def text_width(section: Any) -> int:
    """Between the margins, in twips."""
    taken = section.left_margin + section.right_margin + section.gutter
    return int((section.page_width - taken) // EMU_PER_TWIP)
