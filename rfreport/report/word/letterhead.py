"""Opening a lab's own Word file, whichever program wrote it."""

import io
import re
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm

from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs import bounds
from rfreport.inputs.encoding import read_bytes
from rfreport.inputs.tree import Scalar
from rfreport.report.word.cutting import cut_down
from rfreport.report.word.markup import TWIPS_PER_MM, Element, text_width
from rfreport.tables.formats.archive import Archive

_MAIN_TYPE = re.compile(
    rb"application/vnd\.(openxmlformats-officedocument\.wordprocessingml|"
    rb"ms-word)\.\w+(\.macroEnabled\w*)?\.main\+xml"
)
_LEAST_WIDTH_MM = 120
# A letterhead is all in memory at once and is walked many times, so it gets less than a table's file.
_MOST_TAGS_AND_ATTRIBUTES = bounds.XML_ELEMENTS // 10
_STARTS_AS_XML = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*<")
_LENGTH = re.compile(r"(-?\d{1,9}(?:\.\d*)?(?:[eE][-+]?\d)?)(mm|cm|in|pt|pc|pi|)")
_TWIPS = {"mm": TWIPS_PER_MM, "cm": 10 * TWIPS_PER_MM, "in": 1440, "pt": 20, "pc": 240, "pi": 240, "": 1}
# The attributes that hold a length, and the tags whose `val` does.
_LENGTHS = re.compile(
    r"[whxy]|top|bottom|left|right|start|end|header|footer|gutter|pos|before|after|line|hanging|firstLine|"
    r"sz|[hv]?[sS]pace|linePitch|tblp[XY]|\w+FromText"
)
_IN_HALF_POINTS = {"sz", "szCs", "kern", "position"}
_IN_TWIPS = {"spacing", "trHeight"}


def open_letterhead(named: Scalar, set_up: Callable[[Any], None], dropped: list[str]) -> Any:
    """`set_up` gives the page whatever size and margins it lacks. `dropped` gains the name of each loss."""

    def refusal(why: str) -> InputError:
        hint = (
            "Save it from Word as .docx or .dotx, with no password, and with the letterhead in its "
            "header and footer."
        )
        return InputError(Problem(named.place, f"{quoted(named.text)} {why}.", hint, "lab.letterhead"))

    data = read_bytes(named.path, named.place)
    try:
        document = docx.Document(_as_document(data, named.path))
        dropped += cut_down(document)
        for part in document.part.package.iter_parts():
            if hasattr(part, "element"):
                _round_lengths(part.element)
        set_up(document.sections[0])
        width = text_width(document.sections[0])
    except InputError as error:  # a bound, whose own advice is about tables
        raise refusal(f"is too large: {error.problems[0].message.removesuffix('.')}") from error
    except Exception as error:  # a damaged file raises whatever its parser meets
        raise refusal("is no Word file that can be read") from error
    if width < Mm(_LEAST_WIDTH_MM).twips:
        raise refusal(f"leaves less than {_LEAST_WIDTH_MM} mm between its margins")
    return document


def _as_document(data: bytes, path: Path) -> io.BytesIO:
    """Measures each part before python-docx parses it. A template differs in its content type alone."""
    source, copy, count = Archive(data, path), io.BytesIO(), 0
    with zipfile.ZipFile(copy, "w") as archive:
        for name in sorted(source.names):
            part = source.read(name)
            if _STARTS_AS_XML.match(part):
                count += part.count(b"<") + part.count(b"=")
                bounds.check_size(path, count, _MOST_TAGS_AND_ATTRIBUTES, "XML tags and attributes")
            if name == "[Content_Types].xml":
                part = _MAIN_TYPE.sub(CONTENT_TYPE.WML_DOCUMENT_MAIN.encode(), part)
            archive.writestr(name, part)
    return copy


def _round_lengths(root: Element) -> None:
    """Google Docs writes fractions, and other programs write units. python-docx reads whole numbers."""
    own = qn("w:x")[:-1]
    for node in root.iter(f"{own}*"):
        tag = node.tag.removeprefix(own)
        for key, value in node.items():
            name = key.removeprefix(own)
            is_length = tag in _IN_HALF_POINTS | _IN_TWIPS if name == "val" else _LENGTHS.fullmatch(name)
            if is_length and (found := _LENGTH.fullmatch(value)):
                unit = _TWIPS[found[2]] / (10 if found[2] and tag in _IN_HALF_POINTS else 1)
                node.set(key, str(round(float(found[1]) * unit)))
