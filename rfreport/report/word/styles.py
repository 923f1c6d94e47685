"""The named styles, which follow templates/style.css. A letterhead's style of the same name wins."""

from typing import Any, NamedTuple

from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.oxml.ns import qn

from rfreport.report.look import Look
from rfreport.report.word.markup import TWIPS_PER_PT, Element, element

# Readers' machines lack the report's own typeface. They have Calibri, which is as narrow.
FONT = "Calibri"
GREY, RULE, GOOD, BAD = "555555", "CFCFCF", "1D5C34", "A3231C"
LABEL_PT = 112


class Style(NamedTuple):
    size: float | None = None
    bold: bool = False
    colour: str = ""
    before: float = 0
    after: float = 0
    keep: bool = False
    align: str = ""
    # Side, width in points and colour.
    border: tuple[str, float, str] | None = None
    fill: str = ""
    indent: float = 0
    hanging: float = 0
    outline: int | None = None


def _paragraph_styles(look: Look) -> dict[str, Style]:
    ink, accent, tight = look.ink[1:].upper(), look.accent[1:].upper(), 0.5 if look.compact else 1
    small, heading = 8.5 if look.compact else 9, 11 if look.compact else 13
    h2 = Style(heading, True, ink, 16 * tight, 6 * tight, keep=True, border=("bottom", 1, accent))
    box = Style(9, before=4, after=5, indent=7)
    return {
        "Normal": Style(9 if look.compact else 10, after=5 * tight),
        "Title": Style(17, True, ink, 6, 4, keep=True),
        "Cover Title": Style(28, True, ink, 70, 4),
        "Subtitle": Style(colour=GREY, after=5),
        "Cover Subtitle": Style(12, colour=GREY, after=28),
        "heading 1": h2._replace(outline=0),
        "Front Heading": h2,
        "heading 2": Style(
            10 if look.compact else 11, True, before=10 * tight, after=3, keep=True, outline=1
        ),
        "toc 1": Style(after=2),
        "caption": Style(small, True, before=3, after=2, keep=True),
        "header": Style(8, colour=GREY),
        "footer": Style(8, colour=GREY),
        "List Bullet": Style(after=2, indent=20, hanging=10),
        "Note": Style(8, colour=GREY, before=2, after=7 * tight),
        "Route": Style(small, after=2),
        "Figure": Style(before=6, keep=True),
        "Formula": Style(small, after=4, keep=True, indent=9),
        "Working Title": Style(
            small, True, before=6 * tight, after=1, keep=True, border=("left", 1.5, RULE), indent=8
        ),
        "Working": Style(
            small, after=2 * tight, border=("left", 1.5, RULE), indent=8 + LABEL_PT, hanging=LABEL_PT
        ),
        "Caution": box._replace(border=("left", 2.5, "9A7400"), fill="FAF6E8"),
        "Draft": box._replace(border=("left", 2.5, BAD), fill="FBEFEE"),
        "Finding": Style(after=5 * tight, border=("left", 2.5, GOOD), indent=8),
        "Finding Fails": Style(after=5 * tight, border=("left", 2.5, BAD), indent=8),
        "Manual": Style(after=5 * tight, border=("left", 1.5, RULE), indent=8),
        "Statement": Style(8.5, colour="444444", after=2),
        "End": Style(8.5, True, GREY, before=6 * tight, align="center"),
        "Table Text": Style(small),
        "Table Small": Style(7.5),
        "Table Small Heading": Style(7.5, True, keep=True),
        "Table Heading": Style(small, True, keep=True),
        "Table Label": Style(small, colour=GREY),
        "Table Group": Style(small, True, ink, before=2, keep=True),
        "Table Gap": Style(4),
        "Verdict": Style(16, True, GOOD),
        "Verdict Fails": Style(16, True, BAD),
    }


_CHARACTER_STYLES = {
    "Strong": Style(bold=True),
    "Pass": Style(bold=True, colour=GOOD),
    "Fail": Style(bold=True, colour=BAD),
    "Aside": Style(8.5, colour=GREY),
}


def border(side: str, points: float, colour: str, space: int = 0) -> Element:
    return element(side, val="single", sz=round(8 * points), space=space, color=colour)


def shading(fill: str) -> Element:
    return element("shd", val="clear", color="auto", fill=fill)


def _run_properties(style: Style) -> Element:
    return element(
        "rPr",
        element("b", val=1) if style.bold else None,
        element("color", val=style.colour) if style.colour else None,
        element("sz", val=round(2 * style.size)) if style.size else None,
    )


def _paragraph_properties(style: Style) -> Element:
    def twips(points: float) -> int:
        return round(TWIPS_PER_PT * points)

    return element(
        "pPr",
        element("keepNext") if style.keep else None,
        element("pBdr", border(*style.border, space=2 if style.border[0] == "bottom" else 6))
        if style.border
        else None,
        shading(style.fill) if style.fill else None,
        element("spacing", before=twips(style.before), after=twips(style.after), line=240, lineRule="auto"),
        # Even where it is none, or a letterhead's indent for plain text would narrow every cell.
        element("ind", left=twips(style.indent), right=0, hanging=twips(style.hanging)),
        element("jc", val=style.align or "left"),
        None if style.outline is None else element("outlineLvl", val=style.outline),
    )


def _table_style() -> tuple[Element, ...]:
    margins = (
        element(side, w=width, type="dxa")
        for side, width in (("top", 35), ("left", 70), ("bottom", 35), ("right", 70))
    )
    lines = element("tblBorders", border("bottom", 0.5, RULE), border("insideH", 0.5, RULE))
    return (element("tblPr", lines, element("tblCellMar", *margins)),)


class Face(NamedTuple):
    half_points: int
    is_bold: bool
    is_capitals: bool


class Styles:
    """The styles of a document, with those of ours that it lacked."""

    def __init__(self, root: Element, look: Look) -> None:
        self._root = root
        self._faces: dict[tuple[str, str], Face] = {}
        # The id of each of our styles by its name. Word translates ids, but not names.
        self.ids: dict[str, str] = {}
        for each in root.style_lst:
            each.type = each.type or WD_STYLE_TYPE.PARAGRAPH
        for name, style in _paragraph_styles(look).items():
            self._add(name, "paragraph", _paragraph_properties(style), _run_properties(style))
        for name, style in _CHARACTER_STYLES.items():
            self._add(name, "character", _run_properties(style))
        self._add("Report Table", "table", *_table_style())
        if root.default_for(WD_STYLE_TYPE.PARAGRAPH) is None:
            root.get_by_id(self.ids["Normal"]).default = True
        self.has_own_bullet = self._is_numbered("List Bullet")

    def _add(self, name: str, kind: str, *properties: Element) -> None:
        theirs = {(each.name_val or "").lower(): each for each in self._root.style_lst if each.styleId}
        same = theirs.get(name.lower())
        if same is None and name == "Normal":
            same = self._root.default_for(WD_STYLE_TYPE.PARAGRAPH)
        if same is not None and same.styleId and same.get(qn("w:type")) == kind:
            self.ids[name] = same.styleId
            return
        style_id = name.title().replace(" ", "").replace("Toc", "TOC")
        is_taken = self._root.get_by_id(style_id) is not None
        self.ids[name] = f"{style_id}Report" if is_taken else style_id
        base = (
            element("basedOn", val=self.ids["Normal"]) if kind == "paragraph" and name != "Normal" else None
        )
        title = element("name", val=name if same is None else f"{name} (report)")
        self._root.append(
            element("style", title, base, element("qFormat"), *properties, type=kind, styleId=self.ids[name])
        )

    def inherited(self, style_id: str, path: str) -> Any:
        """The first match of an XPath in a style or in those that it is based on, or None."""
        by_id = {each.styleId: each for each in self._root.style_lst}
        # Each is taken out as it is visited, since a damaged file may base styles on each other in a ring.
        while (style := by_id.pop(style_id, None)) is not None:
            if found := style.xpath(path):
                return found[0]
            style_id = style.basedOn_val
        return None

    def face(self, paragraph_id: str, character_id: str) -> Face:
        def value(tag: str) -> str:
            found = (
                *(self.inherited(each, f"w:rPr/w:{tag}") for each in (character_id, paragraph_id)),
                *self._root.xpath(f"w:docDefaults/w:rPrDefault/w:rPr/w:{tag}"),
            )
            return next((each.get(qn("w:val"), "1") for each in found if each is not None), "0")

        key, off = (paragraph_id, character_id), ("0", "false", "off")
        if key not in self._faces:
            size = int(value("sz")) if value("sz").isdecimal() else 0
            self._faces[key] = Face(size or 20, value("b") not in off, value("caps") not in off)
        return self._faces[key]

    def _is_numbered(self, name: str) -> bool:
        return self.inherited(self.ids[name], "w:pPr/w:numPr/w:numId/@w:val") not in (None, "0")

    def drop_numbering(self, part: Any) -> list[str]:
        """Headings and captions carry numbers that the text refers to. Returns what was dropped."""
        names = [name for name in self.ids if name != "List Bullet" and self._is_numbered(name)]
        ids = [self.ids[name] for name in names]
        for style_id in ids:
            numbering = self._root.get_by_id(style_id).get_or_add_pPr().get_or_add_numPr()
            numbering[:] = [element("numId", val=0)]
        # A level of a list can also claim a style.
        for link in (each for each in part.rels.values() if each.reltype == RELATION.NUMBERING):
            for claim in link.target_part.element.xpath(".//w:lvl/w:pStyle"):
                if claim.val in ids:
                    claim.getparent().remove(claim)
        return [f'the numbering of "{name}" (the report has its own)' for name in names]
