"""A letterhead cut down to its styles, page set-up, headers and footers, with the name of each loss."""

import posixpath
import re
from collections.abc import Callable, Iterator
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.oxml.ns import nsmap, qn

from rfreport.errors import quoted
from rfreport.report.word.markup import Element, element

# All else is dropped: macros, comments, custom XML, properties, and whatever a later Word may add.
_KEPT = {RELATION.STYLES, RELATION.THEME, RELATION.NUMBERING, RELATION.HEADER, RELATION.FOOTER}
_PART_NAMES = {"vbaProject": "macros", "comments": "comments", "font": "embedded fonts"}
_PAGE_FIELD = re.compile(r"\s*(PAGE|NUMPAGES|SECTIONPAGES)(\s+\\\*\s*\w+)*\s*")
# What each tag is called in a warning. Those with no name show nothing on the page.
_DROPPED = {
    **dict.fromkeys(("del", "moveFrom", "pPrChange", "rPrChange", "sectPrChange"), "tracked changes"),
    **dict.fromkeys(("commentRangeStart", "commentRangeEnd", "commentReference"), "comments"),
    **dict.fromkeys(("footnoteReference", "endnoteReference"), "footnotes"),
    "altChunk": "an inserted document",
    **dict.fromkeys(("dataBinding", "placeholder"), ""),
}
_VML = "{urn:schemas-microsoft-com:vml}"
_PICTURES = (qn("w:drawing"), qn("w:pict"))
_LINK_ATTRIBUTES = (f"{{{nsmap['r']}}}", "{urn:schemas-microsoft-com:office:office}relid")


def cut_down(document: Any) -> list[str]:
    part, body = document.part, document.element.body
    section = document.sections[0]._sectPr if len(document.sections) else element("sectPr")
    dropped = list(_losses_outside_headers(document, section))
    has_even_pages = document.settings.odd_and_even_pages_header_footer
    document.element[:] = [body]
    body[:] = [section]
    for each in section.xpath("w:printerSettings | w:cols | w:footnotePr | w:endnotePr | w:sectPrChange"):
        section.remove(each)
    used = set(section.xpath(".//@r:id"))
    _drop(part.package.rels, lambda _, link: link.reltype != RELATION.OFFICE_DOCUMENT)
    _drop(
        part.rels,
        lambda key, link: (
            link.reltype not in _KEPT
            or (link.reltype in (RELATION.HEADER, RELATION.FOOTER) and key not in used)
        ),
    )
    for inner in (link.target_part for link in part.rels.values()):
        _drop(inner.rels, lambda _, link: link.reltype != RELATION.IMAGE)
        if hasattr(inner, "element"):
            dropped += _clean(inner.element, set(inner.rels))
    document.settings.element[:] = [element("evenAndOddHeaders")] if has_even_pages else []
    return [name for name in dropped if name]


def _losses_outside_headers(document: Any, section: Element) -> Iterator[str]:
    if document.element.xpath("w:body//w:t[normalize-space()]"):
        yield "the text of its body"
    if document.element.xpath("w:body//*[self::w:drawing or self::w:pict or self::w:object]"):
        yield "the pictures in its body (move them into the header)"
    if document.element.xpath("w:background[@w:color != 'FFFFFF' or *]"):
        yield "the page colour"
    if len(document.sections) > 1:
        yield "its later sections"
    if section.xpath("w:cols[@w:num > 1]"):
        yield "its columns"
    if document.settings.element.xpath("w:mirrorMargins[not(@w:val='0' or @w:val='false' or @w:val='off')]"):
        yield "its mirrored margins"
    for link in document.part.package.iter_rels():
        yield _PART_NAMES.get(posixpath.basename(link.reltype), "")


def _drop(links: Any, is_unwanted: Callable[[str, Any], bool]) -> None:
    for key in [key for key, link in links.items() if link.is_external or is_unwanted(key, link)]:
        del links[key]


def _remove(node: Element) -> None:
    if (parent := node.getparent()) is not None:
        parent.remove(node)


def _clean(root: Element, links: set[str]) -> Iterator[str]:
    for tag, name in _DROPPED.items():
        for node in list(root.iter(qn(f"w:{tag}"))):
            _remove(node)
            yield name
    for node in list(root.iter(qn("w:object"))):
        # An object from another program comes with a picture of itself.
        node[:] = [child for child in node if str(child.tag).startswith(_VML)]
        node.tag = qn("w:pict")
        node.attrib.clear()
        yield "embedded objects (their pictures stay)"
    for node in list(root.iter(*(qn(f"w:{tag}") for tag in ("hyperlink", "ins", "moveTo", "fldSimple")))):
        instruction = node.get(qn("w:instr"), "")
        if not _PAGE_FIELD.fullmatch(instruction):
            for child in list(node):
                node.addprevious(child)
            _remove(node)
            yield "links" if node.tag == qn("w:hyperlink") else _field_name(instruction)
    for node in list(root.iter("{*}*")):
        for name, value in node.items():
            if name in ("descr", "name", "title", "alt", "href", "src") and re.search(r"[\\/]", value):
                node.set(name, "Picture")  # Word describes a picture by the path that it came from
        yield _cut_loose(node, links)
    yield from _flatten_fields(root)


def _cut_loose(node: Element, links: set[str]) -> str:
    """Removes as little as it can with a reference to something that was dropped."""
    references = {name: value for name, value in node.items() if name.startswith(_LINK_ATTRIBUTES)}
    loose = [name for name, value in references.items() if value not in links]
    if not loose:
        return ""
    if len(loose) < len(references):  # embedded as well as linked
        for name in loose:
            del node.attrib[name]
        return "links" if any(references[name] for name in loose) else ""
    if (extra := next(node.iterancestors(qn("a:ext")), None)) is not None:
        # Such as the original of a picture with an effect. The picture that is shown has the effect in it.
        _remove(extra)
        return ""
    if "hlink" in node.tag:
        _remove(node)
        return "links"
    gone = next(node.iterancestors(*_PICTURES), node)
    _remove(gone)
    name = next((each.get("name") for each in gone.iter(qn("wp:docPr"))), None)
    what = "linked picture" if node.tag in (qn("a:blip"), f"{_VML}imagedata") else "chart or other object"
    return f"the {what} {quoted(name)} (embed it as a picture)" if name else f"a {what}"


def _field_name(instruction: str) -> str:
    found = re.search("[A-Za-z]{1,20}", instruction)
    return f"the {found[0].upper()} field (its last result stays)" if found else ""


def _flatten_fields(root: Element) -> Iterator[str]:
    """Any field but a page number could fetch a file, or show a path or name. Its last result stays."""
    open_fields: list[list[Element]] = []
    unwanted = []
    for node in root.iter(qn("w:fldChar"), qn("w:instrText")):
        kind = node.get(qn("w:fldCharType"))
        if kind == "begin" or not open_fields:
            open_fields.append([])
        open_fields[-1].append(node)
        if kind == "end" and not _PAGE_FIELD.fullmatch(_instruction(closed := open_fields.pop())):
            unwanted.append(closed)
    for nodes in (*unwanted, *open_fields):
        yield _field_name(_instruction(nodes))
        for each in nodes:
            _remove(each)


def _instruction(nodes: list[Element]) -> str:
    return "".join(each.text or "" for each in nodes)
