"""Ties each evaluated result of a mode to the power and antenna of the layer that holds it."""

from collections.abc import Sequence
from typing import NamedTuple

from rfreport.declaration.layers.earlier import Earlier
from rfreport.declaration.layers.results import (
    Setting,
    beyond_scaling,
    left_unsaid,
    never_stated,
    separations_of,
    stricter_of,
)
from rfreport.declaration.layers.weighing import Weighed, weigh
from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.transmitter import HOLDING_KEYS, RESULT_KEYS, Evaluated
from rfreport.declaration.resolved import Vocabulary
from rfreport.doubts import Open
from rfreport.errors import listed
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar


class Context(NamedTuple):
    transmitter: str
    conditions: Sequence[Condition]
    earlier: Sequence[Earlier]
    vocabulary: Vocabulary


def with_results_held(node: Mapping, mode: str | None, context: Context) -> tuple[Mapping, list[Open]]:
    written = node.get("evaluated")
    now = weigh(node, context.vocabulary) if written and context.earlier else None
    if written is None or now is None:
        return node, []
    entries: list[Node] = []
    unsettled: list[Open] = []
    for entry, result in zip(tree.items_of(written), now.mode.evaluated, strict=True):
        assert isinstance(entry, Mapping), "it has been validated"
        held, found = _held(entry, result, now, mode, context)
        entries.append(held)
        unsettled += found
    whole = tree.Sequence(entries, written.place) if isinstance(written, tree.Sequence) else entries[0]
    return node.updated({"evaluated": whole}), unsettled


def _held(
    entry: Mapping, result: Evaluated, now: Weighed, mode: str | None, context: Context
) -> tuple[Mapping, list[Open]]:
    value = min(tree.scalars_in(entry.only(*RESULT_KEYS)), key=lambda each: each.layer, default=None)
    state = next((each for each in context.earlier if value and each.layer >= value.layer), None)
    if value is None or state is None:
        return entry, []
    then = state.mode_with(mode, "evaluated", value)
    if then is None:
        return entry, [_open(value, ["a transmitter that cannot be worked out by itself"], [])]
    old = Setting(then.mode, then.strength, separations_of(context.transmitter, state.read_conditions()))
    new = Setting(now.mode, now.strength, separations_of(context.transmitter, context.conditions))
    # A power or gain from an earlier layer than the result may describe the result that this one replaced.
    older = [key for key, node in entry.only(*HOLDING_KEYS).present().items() if node.layer < value.layer]
    unsaid = stricter_of(result, left_unsaid(result.model_copy(update=dict.fromkeys(older)), old, new))
    held = entry.updated({key: Scalar(text, value.place) for key, text in unsaid.items()})
    bands = [band for each in state.holders("evaluated", value).values() for band in each.bands]
    changes = dict((*never_stated(result, old, new), *beyond_scaling(result, old, new, bands, now.bands)))
    keys = ["eirp" if key in ("erp", "field_strength") else key for key in changes]
    return held, [_open(value, list(changes.values()), keys)] if changes else []


def _open(value: Scalar, then: list[str], keys: list[str]) -> Open:
    hint = "Write the result that holds for this device beside the values that it changes."
    if keys and set(keys) <= set(HOLDING_KEYS):
        named = listed(f'"{key}"' for key in keys)
        hint = f'Say where the result holds: add its {named} under "evaluated".'
    message = (
        f"this result was written with {listed(then)}, and may not hold for what a later layer declares."
    )
    return Open(value.place, message, hint)
