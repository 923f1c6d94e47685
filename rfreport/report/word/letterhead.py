"""A lab's own Word file, cut down to its styles, page set-up, headers and footers."""

import io
import re
import zipfile
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.oxml.ns import nsmap, qn

from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs import bounds
from rfreport.inputs.encoding import read_bytes
from rfreport.inputs.tree import Scalar
from rfreport.report.word.markup import Element, element

# All else is dropped: macros, comments, custom XML, properties, and whatever a later Word may add.
_KEPT = {RELATION.STYLES, RELATION.THEME, RELATION.NUMBERING, RELATION.HEADER, RELATION.FOOTER}
_MAIN_TYPE = re.compile(
    rb"application/vnd\.(openxmlformats-officedocument\.wordprocessingml|"
    rb"ms-word)\.\w+(\.macroEnabled\w*)?\.main\+xml"
)
_PAGE_FIELD = re.compile(r"\s*(PAGE|NUMPAGES|SECTIONPAGES)(\s+\\\*\s*\w+)*\s*")
_DROPPED = (
    "del",
    "moveFrom",
    "commentRangeStart",
    "commentRangeEnd",
    "commentReference",
    "footnoteReference",
    "endnoteReference",
    "dataBinding",
    "placeholder",
    "object",
    "pPrChange",
    "rPrChange",
    "sectPrChange",
)
_LEAST_WIDTH_MM = 120


def open_letterhead(named: Scalar) -> Any:
    def refusal(why: str) -> InputError:
        hint = (
            "Save it from Word as .docx or .dotx, with no password, and with the letterhead in its "
            "header and footer."
        )
        return InputError(Problem(named.place, f"{quoted(named.text)} {why}.", hint, "lab.letterhead"))

    data = read_bytes(named.path, named.place)
    try:
        source = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in source.infolist()) > bounds.UNPACKED_WORKBOOK_BYTES:
            raise refusal(f"passes the limit of {bounds.UNPACKED_WORKBOOK_BYTES // 10**6} MB when unpacked")
        document = docx.Document(_as_document(source))
        section = document.sections[0]
        width_mm = (
            (section.page_width or 0) - (section.left_margin or 0) - (section.right_margin or 0)
        ) / 36000
        _cut_down(document)
    except InputError:
        raise
    except Exception as error:  # a damaged file raises whatever its parser meets
        raise refusal("is no Word file that can be read") from error
    if width_mm < _LEAST_WIDTH_MM:
        raise refusal(f"leaves less than {_LEAST_WIDTH_MM} mm between its margins")
    return document


def _as_document(source: zipfile.ZipFile) -> io.BytesIO:
    """A template differs from a document in its content type alone."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as archive:
        for name in source.namelist():
            data = source.read(name)
            if name == "[Content_Types].xml":
                data = _MAIN_TYPE.sub(CONTENT_TYPE.WML_DOCUMENT_MAIN.encode(), data)
            archive.writestr(name, data)
    return copy


def _cut_down(document: Any) -> None:
    part, section = document.part, document.sections[0]._sectPr
    has_even_pages = document.settings.odd_and_even_pages_header_footer
    document.element[:] = [document.element.body]
    document.element.body[:] = [section]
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
            _clean(inner.element, set(inner.rels))
    document.settings.element[:] = [element("evenAndOddHeaders")] if has_even_pages else []


def _drop(links: Any, is_unwanted: Any) -> None:
    for key in [key for key, link in links.items() if link.is_external or is_unwanted(key, link)]:
        del links[key]


def _unwrap(node: Element) -> None:
    parent = node.getparent()
    at = parent.index(node)
    parent[at : at + 1] = list(node)


def _clean(root: Element, links: set[str]) -> None:
    for node in list(root.iter(*(qn(f"w:{tag}") for tag in _DROPPED))):
        node.getparent().remove(node)
    for node in list(root.iter(*(qn(f"w:{tag}") for tag in ("hyperlink", "ins", "moveTo", "fldSimple")))):
        if not _PAGE_FIELD.fullmatch(node.get(qn("w:instr"), "")):
            _unwrap(node)
    for node in list(root.iter()):
        if any(nsmap["r"] in name and value not in links for name, value in node.items()):
            # A picture kept in an outside file is removed. A clickable picture loses only its link.
            pictures = node.iterancestors(qn("w:drawing"), qn("w:pict"))
            gone = node if "hlink" in node.tag else next(pictures, node)
            gone.getparent().remove(gone)
        for name, value in node.items():
            if name in ("descr", "name", "title", "alt", "href") and re.search(r"[\\/]", value):
                node.set(name, "Picture")  # Word describes a picture by the path that it came from
    _flatten_fields(root)


def _flatten_fields(root: Element) -> None:
    """Any field but a page number could fetch a file, or show a path or name. Its last result stays."""
    open_fields: list[list[Element]] = []
    for node in list(root.iter(qn("w:fldChar"), qn("w:instrText"))):
        kind = node.get(qn("w:fldCharType"))
        if kind == "begin" or not open_fields:
            open_fields.append([])
        open_fields[-1].append(node)
        if kind == "end" and _PAGE_FIELD.fullmatch("".join(each.text or "" for each in open_fields[-1])):
            open_fields.pop()
        elif kind == "end":
            for each in open_fields.pop():
                each.getparent().remove(each)
    for each in (node for unclosed in open_fields for node in unclosed):
        each.getparent().remove(each)
