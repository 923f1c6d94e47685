"""The named styles, which follow templates/style.css. A letterhead's style of the same name wins."""

from typing import NamedTuple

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
        element("ind", left=twips(style.indent), hanging=twips(style.hanging)) if style.indent else None,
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


def add_styles(styles: Element, look: Look) -> dict[str, str]:
    """Returns the id of each style by its name. Word translates ids, but not names."""
    ids = {each.name_val.lower(): each.styleId for each in styles.style_lst if each.name_val}
    wanted = [
        *(
            (name, "paragraph", (_paragraph_properties(s), _run_properties(s)))
            for name, s in _paragraph_styles(look).items()
        ),
        *((name, "character", (_run_properties(s),)) for name, s in _CHARACTER_STYLES.items()),
        ("Report Table", "table", _table_style()),
    ]
    for name, kind, properties in (each for each in wanted if each[0].lower() not in ids):
        style_id = name.title().replace(" ", "").replace("Toc", "TOC")
        ids[name.lower()] = f"{style_id}Report" if style_id in ids.values() else style_id
        base = element("basedOn", val=ids["normal"]) if kind == "paragraph" and name != "Normal" else None
        made = element(
            "style",
            element("name", val=name),
            base,
            element("qFormat"),
            *properties,
            type=kind,
            styleId=ids[name.lower()],
        )
        made.default = name == "Normal"
        styles.append(made)
    return {name: ids[name.lower()] for name, _, _ in wanted}
