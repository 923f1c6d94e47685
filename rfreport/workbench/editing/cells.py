"""A cell of the grid of modes. Its unit stands in the heading, and a list has semicolons."""

import re

from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node
from rfreport.values.keys import POWER_KEYS
from rfreport.workbench.editing.shapes import Shape, entry_at, forms_of, keys_of, shape_of

UNITS = {
    "frequency": "MHz",
    **dict.fromkeys(("conducted", "eirp", "erp"), "dBm"),
    **dict.fromkeys(("tolerance", "loss"), "dB"),
    "gain": "dBi",
    "duty_cycle": "%",
}
_LISTS = ("frequency", "conducted", "gain")
_NUMBER = r"[-+−]?(?:\d+[.,]?\d*|[.,]\d+)"
# A number, a tolerance, a range, or a number with its tolerance. "1/4" is a whole duty cycle as it stands.
_BARE = re.compile(rf"(?:±|\+/-)? ?{_NUMBER}(?: ?(?:[-–~±]|\+/-|to) ?{_NUMBER})?")


def value_of(key: str, text: str) -> str | list[str]:
    parts = [each.strip() for each in (text.split(";") if key in _LISTS else [text])]
    values = [
        f"{each} {UNITS[key]}" if key in UNITS and _BARE.fullmatch(each) else each for each in parts if each
    ]
    return values if len(values) > 1 else "".join(values)


def text_of(key: str, node: Node | None) -> str:
    def short(text: str) -> str:
        bare = text.removesuffix(f" {UNITS.get(key)}")
        return bare if _BARE.fullmatch(bare) else text

    return "; ".join(short(each.text) for each in tree.scalars_in(node))


def columns_of(radio: Node | None) -> list[str]:
    """The usual keys, and each other text that some mode has."""
    modes = tree.find(radio, "modes")
    entries = modes.items.values() if isinstance(modes, Mapping) else ()
    used = {key for mode in entries if isinstance(mode, Mapping) for key in mode.items}
    powers = [key for key in POWER_KEYS if key in used or tree.find(radio, key)] or ["conducted"]
    others = (key for key in keys_of("Mode") if key in used and _is_text(key))
    return list(dict.fromkeys(("frequency", *powers, "tolerance", "gain", "duty_cycle", *others)))


def _is_text(key: str) -> bool:
    entry = entry_at(("transmitters", "any", key))
    return shape_of(entry) is Shape.TEXT and not any("enum" in form for form in forms_of(entry))
