"""The text that Word shows for a cell, a paragraph or a note."""

import re
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rfreport.tables.formats import shown
from rfreport.tables.formats.archive import local_name
from rfreport.tables.formats.shown import NOT_UNDERSTOOD, Run, Shown
from rfreport.tables.formats.word_styles import Look, Styles, W, is_on, setting

_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_NESTED = ("the cell holds a text box or a table of its own.", "Type the value into the cell itself.")
_UNKNOWN = "\ufffd"
# These fonts show other signs than their codes stand for. Older reports set their signs in them.
_FONTS = {
    "Symbol": {each: each for each in " !#%&()*+,-./0123456789:;<=>?[]_{|}°±"}
    | dict(zip("mpWDlhqf£³´¸»·Ö®", "µπΩΔληθφ≤≥×÷≈•√→", strict=True)),
    "Wingdings": dict(zip(" ¨oqxýþüûnl", " ☐☐☐☒☒☑✓✗■●", strict=True)),
    "Wingdings 2": dict(zip(" £RSTPO", " ☐☑☒☒✓✗", strict=True)),
    "Wingdings 3": {},
    "Webdings": {},
}
_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}
_WRAPPERS = {
    *("sdt", "sdtContent", "customXml", "smartTag", "hyperlink", "ins", "moveTo", "dir", "bdo", "tr", "tc"),
    *("oMathPara", "oMath", "sSup", "sSub", "sSubSup", "e", "box", "AlternateContent", "Choice", "Fallback"),
}
_PICTURES = ("drawing", "pict", "object", "altChunk", "contentPart")
# Fields that have no result because they show no text.
_SILENT_FIELD = re.compile(
    r"\s*(?:(?:XE|TC|TA|RD|SET|ASK|ADDIN|PRIVATE|FORMCHECKBOX|SEQ)\b|$)", re.IGNORECASE
)
# In half points. Converters from PDF nudge ordinary text by one, and a mark stands at least three up.
_NUDGE, _MARK_HEIGHT = 1, 3


class _Within(NamedTuple):
    paragraph_style: str | None = None
    is_deleted: bool = False
    alignment: str = ""


@dataclass
class _Field:
    code: str = ""
    has_result: bool = False


def text_of(element: Element, styles: Styles, table_style: str | None = None) -> Shown:
    reader = _Reader(styles, table_style, is_cell=element.tag == f"{W}tc")
    for child in [element] if element.tag == f"{W}p" else contents(element):
        reader.walk(child, _Within())
    reader.end_line()
    if not all(field.has_result for field in reader.fields):
        # A field that is left open has swallowed the text after it.
        reader.runs.append(Run(_UNKNOWN, unreadable=NOT_UNDERSTOOD))
    seen = shown.rich_text(reader.runs)
    if "\xad" not in seen.text:
        return seen
    # A soft hyphen only marks where a word may break, but before a digit it may be meant as a minus.
    doubt = NOT_UNDERSTOOD if re.search(r"\xad\s?[.,]?\d", seen.text) else None
    return Shown(seen.text.replace("\xad", ""), seen.unreadable or doubt, seen.has_struck_text)


def contents(element: Element) -> list[Element]:
    """The children without the properties, and only one of several forms of the same content."""
    if element.tag.endswith("}AlternateContent"):
        filled = [child for child in element if len(child)]
        return filled[-1:]
    return [child for child in element if not child.tag.endswith(("Pr", "PrEx", "}tblGrid"))]


class _Reader:
    def __init__(self, styles: Styles, table_style: str | None, *, is_cell: bool) -> None:
        self.runs: list[Run] = []
        self._styles, self._table_style, self._is_cell = styles, table_style, is_cell
        self._line: list[tuple[Run, float]] = []
        self.fields: list[_Field] = []

    def walk(self, element: Element, within: _Within, look: Look | None = None) -> None:
        tag, look = local_name(element), look or {}
        if tag in ("t", "delText"):
            self._add(_in_font(element.text or "", look.get("rFonts", "")), within, look)
        elif tag in _SIGNS:
            self._add(_SIGNS[tag], within, look)
        elif tag == "sym":
            sign = chr(int(element.get(f"{W}char", "FFFD"), 16))
            self._add(_in_font(sign, element.get(f"{W}font", "Symbol")), within, look)
        elif tag in ("fldChar", "instrText", "delInstrText"):
            self._follow_field(element, within, look)
        elif tag in _PICTURES:
            self._picture(element, within, look)
        elif tag == "fldSimple" and not len(element):
            self._field_without_result(element.get(f"{W}instr", ""), within, look)
        elif len(element) or element.text:
            self._container(element, tag, within, look)
        elif tag == "p":
            self.end_line()

    def _container(self, element: Element, tag: str, within: _Within, look: Look) -> None:
        closing = ""
        if tag == "r":
            look = self._styles.look(element, within.paragraph_style, self._table_style)
        elif tag == "p":
            within = within._replace(paragraph_style=setting(element, "pPr", "pStyle"))
        elif tag in ("del", "moveFrom"):
            within = within._replace(is_deleted=True)
        elif tag in ("sup", "sub"):
            within = within._replace(alignment="superscript" if tag == "sup" else "subscript")
        elif tag == "d" and len(contents(element)) == 1:
            own = {local_name(each): each.get(f"{_M}val", "") for each in element.iterfind(f"{_M}dPr/*")}
            self._add(own.get("begChr", "("), within, look)
            closing = own.get("endChr", ")")
        elif tag == "tbl":
            if sum(map(_has_text, element.iter(f"{W}tc"))) > 1:
                self._add("", within, look, _NESTED)
        elif tag not in _WRAPPERS and tag != "fldSimple" and _has_text(element):
            # The spaces keep the parts of a fraction, say, from running together into one number.
            self._add(f" {(element.text or '').strip()}", within, look, NOT_UNDERSTOOD)
            closing = " "
        for child in contents(element):
            self.walk(child, within, look)
        self._add(closing, within, look)
        if tag == "p":
            self.end_line()

    def _picture(self, element: Element, within: _Within, look: Look) -> None:
        boxes = _text_boxes(element)
        if self._is_cell:
            self._add("", within, look, _NESTED if boxes else NOT_UNDERSTOOD)
        for box in boxes:
            self.end_line()
            for child in contents(box):
                self.walk(child, within)

    def _follow_field(self, element: Element, within: _Within, look: Look) -> None:
        step = element.get(f"{W}fldCharType")
        if step == "begin":
            self.fields.append(_Field())
        elif not self.fields:
            return
        elif step == "separate":
            self.fields[-1].has_result = True
        elif step == "end":
            if not (field := self.fields.pop()).has_result:
                self._field_without_result(field.code, within, look)
        elif len(self.fields[-1].code) < 100:
            self.fields[-1].code += element.text or ""

    def _field_without_result(self, code: str, within: _Within, look: Look) -> None:
        """Word draws such a field, EQ or SYMBOL for one, from its code."""
        if not _SILENT_FIELD.match(code):
            self._add(_UNKNOWN, within, look)

    def _add(self, text: str, within: _Within, look: Look, unreadable: tuple[str, str] | None = None) -> None:
        # The result of a field inside another field's code is part of that code.
        if not (text or unreadable) or not all(field.has_result for field in self.fields[-2:]):
            return
        is_gone = within.is_deleted or any(is_on(look, name) for name in ("strike", "dstrike", "vanish"))
        alignment = within.alignment or look.get("vertAlign")
        if _UNKNOWN in text:
            unreadable = NOT_UNDERSTOOD
        run = Run(text, is_gone, alignment == "superscript", alignment == "subscript", unreadable)
        self._line.append((run, _half_points(look["position"]) if "position" in look else 0))

    def end_line(self) -> None:
        """A whole paragraph can be moved up or down, so heights count from its least moved text."""
        heights = (height for run, height in self._line if run.text.strip() and not run.struck)
        base = min(heights, key=abs, default=0)
        for run, height in self._line:
            if height - base >= _MARK_HEIGHT:
                run = run._replace(raised=True)
            elif abs(height - base) > _NUDGE and not run.raised:
                # Too low for a mark, it is treated as lowered text: kept, but never joined to a number.
                run = run._replace(lowered=True)
            self.runs.append(run)
        self.runs.append(Run("\n"))
        self._line = []


def _has_text(element: Element) -> bool:
    return any(text.strip() for text in element.itertext())


def _text_boxes(element: Element) -> list[Element]:
    if element.tag == f"{W}txbxContent":
        return [element]
    return [box for child in contents(element) for box in _text_boxes(child)]


def _in_font(text: str, font: str) -> str:
    """Word stores the signs of a symbol font as their codes, or as those codes plus U+F000."""
    if font not in _FONTS:
        return re.sub("[\uf000-\uf0ff]", _UNKNOWN, text)
    return re.sub(
        "[ -\xff\uf000-\uf0ff]", lambda code: _FONTS[font].get(chr(ord(code[0]) % 256), _UNKNOWN), text
    )


def _half_points(position: str) -> float:
    per_unit = {"pt": 2, "mm": 5.67, "cm": 56.7, "in": 144, "pc": 24, "pi": 24}.get(position[-2:])
    return float(position[:-2]) * per_unit if per_unit else float(position)
