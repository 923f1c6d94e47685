"""The shape of FCC IDs and ISED certification numbers."""

import re

from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar

_SHAPES = {
    "fcc_id": (
        r"(?:[A-Z][A-Z0-9]{2}|[2-9][A-Z0-9]{4})[A-Z0-9-]{1,14}",
        "an FCC ID: a grantee code (3 characters from a letter, or 5 from a digit), "
        "then 1 to 14 capitals, digits or hyphens",
    ),
    "ic": (
        r"[0-9]{1,6}[A-Z]?-[A-Z0-9]{1,11}",
        "an IC number: a company number, a hyphen, then 1 to 11 capitals or digits",
    ),
}


def well_formed(key: str, text: str) -> bool:
    return bool(re.fullmatch(_SHAPES[key][0], text))


def warn_of_identifiers(device: Mapping, intake: Intake) -> None:
    """A warning, not an error: a verdict is often wanted before the ID has been assigned."""
    transmitters = device.get("transmitters")
    radios = transmitters.present().values() if isinstance(transmitters, Mapping) else []
    for holder in (device.get("device"), *(tree.find(radio, "module") for radio in radios)):
        for key, (_, shape) in _SHAPES.items():
            node = tree.find(holder, key)
            if isinstance(node, Scalar) and node.text.strip() and not well_formed(key, node.text.strip()):
                intake.warn(
                    "id-shape", node.place, f"{quoted(node.text)} does not have the shape of {shape}."
                )
