"""A later layer's separation for the whole device, against an earlier one's for a single transmitter."""

from rfreport.declaration.layers.reading import stated
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.values import quantities
from rfreport.values.numbers import BadValueError


def with_nearer_separation(device: Mapping, intake: Intake) -> Mapping:
    """Where a layer brings people nearer to the device, they come as near to each of its transmitters."""
    exposure = device.get("exposure")
    whole, singles = tree.find(exposure, "separation"), tree.find(exposure, "separation_of")
    if not (isinstance(exposure, Mapping) and isinstance(singles, Mapping) and whole):
        return device
    kept = singles
    for name, own in singles.present().items():
        if _is_nearer(whole, own) and _is_nearer(whole, tree.as_of(whole, own.layer)):
            kept = kept.without(name)
            message = (
                f"{stated('separation', whole)} brings people nearer than {own.place} has it for {name}. "
                'The stricter counts.\n  To keep that distance, write it here too, under "separation_of".'
            )
            intake.warn("overridden", whole.place, message)
    return device.updated({"exposure": exposure.updated({"separation_of": kept})})


def _is_nearer(later: Node, earlier: Node | None) -> bool:
    if not (isinstance(later, Scalar) and isinstance(earlier, Scalar)):
        return False
    try:
        return quantities.read_separation(later.text).value < quantities.read_separation(earlier.text).value
    except BadValueError:
        return False  # validation names the value where it was written
