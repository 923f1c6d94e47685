"""Exposure conditions, and the 20 cm line between portable and mobile."""

from rfreport.declaration.models.document import Condition
from rfreport.declaration.validation import validate
from rfreport.errors import quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake, shown
from rfreport.inputs.tree import Mapping, Node
from rfreport.values.quantities import Amount

# 47 CFR 2.1091(b) and 2.1093(b); RSS-102 draws the same line.
MOBILE_FROM_CM = 20.0


def names(exposure: Node | None) -> list[str]:
    return [" ".join(tree.text_at(entry, "name").split()) or "default" for entry in tree.items_of(exposure)]


def read_conditions(device: Mapping, radio_names: list[str], intake: Intake) -> list[Condition]:
    exposure = device.get("exposure")
    if not tree.items_of(exposure):
        hint = 'Add "exposure:" and below it a line such as "separation: 20 cm".'
        intake.missing((exposure or device).place, "", '"exposure" with its "separation" is missing.', hint)
    conditions = []
    seen: set[str] = set()
    for entry, name in zip(tree.items_of(exposure), names(exposure), strict=True):
        lacks_name = len(tree.items_of(exposure)) > 1 and not tree.text_at(entry, "name")
        if name in seen or lacks_name:
            hint = 'Add a line such as "name: on the desk".'
            intake.refuse(entry.place, "exposure", "each condition needs a name of its own.", hint)
        seen.add(name)
        if isinstance(own := tree.find(entry, "separation_of"), Mapping):
            for radio in (radio for radio in own.present() if radio not in radio_names):
                message = f"{quoted(radio)} is no transmitter."
                intake.missing(
                    own.place_of(radio), "exposure.separation_of", message, suggest(radio, radio_names)
                )
        if condition := validate(intake, Condition, entry, "exposure"):
            _check_category(condition, entry, intake)
            conditions.append(condition)
    return conditions


def _check_category(condition: Condition, entry: Node, intake: Intake) -> None:
    distances: list[tuple[tuple[str, ...], Amount]] = [(("separation",), condition.separation)]
    distances += [(("separation_of", radio), amount) for radio, amount in condition.separation_of.items()]
    for keys, amount in distances:
        node = tree.find(entry, *keys) or entry
        if condition.category in ("mobile", "fixed") and amount.value < MOBILE_FROM_CM:
            message = f"{shown(node)} is under the 20 cm that a {condition.category} device must keep."
            hint = 'Declare at least 20 cm, or "category: portable".'
            intake.refuse(node.place, ".".join(("exposure", *keys)), message, hint)
        if condition.category == "portable" and amount.value > MOBILE_FROM_CM:
            message = f"{shown(node)} is beyond 20 cm, so that source is assessed as mobile, not portable."
            intake.warn("category", node.place, message)


def without_radios(condition: Condition, removed: list[str]) -> Condition:
    kept = {radio: amount for radio, amount in condition.separation_of.items() if radio not in removed}
    return condition.model_copy(update={"separation_of": kept})
