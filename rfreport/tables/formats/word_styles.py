"""How a run of a Word file looks, from its own formatting and all the styles that apply to it."""

from functools import lru_cache
from xml.etree.ElementTree import Element

from rfreport.inputs import bounds

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
Look = dict[str, str]
_OFF = ("0", "false", "off")
# Set in both a paragraph's and a character style, these cancel out.
_TOGGLES = ("strike", "vanish")
_PROPERTIES = {f"{W}{name}": name for name in (*_TOGGLES, "dstrike", "vertAlign", "position", "rFonts")}
# Programs that write Word files may use these built-in styles without defining them.
_RAISED_STYLES = ("FootnoteReference", "EndnoteReference")


class Styles:
    def __init__(self, part: Element) -> None:
        self._own = dict.fromkeys(_RAISED_STYLES, ({"vertAlign": "superscript"}, ""))
        self._defaults = _own_look(part.find(f"{W}docDefaults/{W}rPrDefault"))
        self._normal = ""
        for style in part.findall(f"{W}style"):
            name = style.get(f"{W}styleId", "")
            self._own[name] = _own_look(style), setting(style, "basedOn") or ""
            if style.get(f"{W}type") == "paragraph" and style.get(f"{W}default", "0") not in _OFF:
                self._normal = name
        self._styled = lru_cache(maxsize=None)(self._combine)

    def look(self, run: Element, paragraph_style: str | None, table_style: str | None) -> Look:
        styled = self._styled(table_style, paragraph_style or self._normal, setting(run, "rPr", "rStyle"))
        return styled | _own_look(run)

    def _combine(self, *names: str | None) -> Look:
        look: Look = {}
        for own in map(self._inherited, names):
            toggled = {
                key: "1" if is_on(look, key) != is_on(own, key) else "0" for key in _TOGGLES if key in own
            }
            look |= own | toggled
        return self._defaults | look

    def _inherited(self, name: str | None) -> Look:
        look: Look = {}
        # The bound ends a circle of styles that are based on each other.
        for _ in range(bounds.NESTING):
            if not name or name not in self._own:
                break
            own, name = self._own[name]
            look = own | look
        return look


def is_on(look: Look, name: str) -> bool:
    return look.get(name, "0") not in _OFF


def setting(element: Element, *path: str) -> str | None:
    """The value of the element at the end of the path: "" if it has none, None if there is no element."""
    for name in path:
        if (child := element.find(W + name)) is None:
            return None
        element = child
    return element.get(f"{W}val", "")


def _own_look(holder: Element | None) -> Look:
    look = {}
    properties = None if holder is None else holder.find(f"{W}rPr")
    for child in () if properties is None else properties:
        name = _PROPERTIES.get(child.tag)
        value = child.get(f"{W}ascii") if name == "rFonts" else child.get(f"{W}val", "1")
        if name and value:
            look[name] = value
    return look
