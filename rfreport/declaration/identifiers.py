"""The identifiers that regulators give to a device."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar


class Identifier(NamedTuple):
    # Its key under "device", and under a transmitter's "module".
    key: str
    # `label` is printed before the value, and `name` is used in sentences.
    label: str
    name: str
    # `pattern` matches a well-formed value, and `shape` describes one in words.
    pattern: str
    shape: str

    def is_well_formed(self, text: str) -> bool:
        return bool(re.fullmatch(self.pattern, text))


def warn_of_identifiers(device: Mapping, identifiers: Sequence[Identifier], intake: Intake) -> None:
    """A warning, not an error: a verdict is often wanted before the ID has been assigned."""
    transmitters = device.get("transmitters")
    radios = transmitters.present().values() if isinstance(transmitters, Mapping) else []
    for holder in (device.get("device"), *(tree.find(radio, "module") for radio in radios)):
        for identifier in identifiers:
            node, text = tree.find(holder, identifier.key), tree.text_at(holder, identifier.key)
            if isinstance(node, Scalar) and text and not identifier.is_well_formed(text):
                message = f"{quoted(node.text)} does not have the shape of {identifier.shape}."
                intake.warn("id-shape", node.place, message)
