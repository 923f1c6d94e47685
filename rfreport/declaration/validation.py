"""Gives a tree its types, and ties each of pydantic's errors to its line."""

import re
from collections.abc import Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rfreport.declaration.models import document, lab, transmitter
from rfreport.errors import quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake, shown
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.values.numbers import BadValueError

M = TypeVar("M", bound=BaseModel)
TOP_KEYS = (
    *("format", "extends", "exposure", "transmitters", "simultaneous", "variants", "emissions"),
    *document.Use.model_fields,
    *document.Paperwork.model_fields,
)
_HOMES: dict[str, Sequence[str]] = {
    "at the top level": TOP_KEYS,
    'under "exposure"': list(document.Condition.model_fields),
    "under a transmitter": [*transmitter.Transmitter.model_fields, "modes"],
    'under "device"': list(document.Device.model_fields),
    'under "report"': list(document.Report.model_fields),
    'under "lab"': list(lab.Lab.model_fields),
}
_USUAL_SLIPS = {
    "power": 'Say which power it is: "conducted", "eirp", "erp" or "field_strength".',
    "distance": 'Did you mean "separation", under "exposure"?',
    "freq": 'Did you mean "frequency"?',
    "duty": 'Did you mean "duty_cycle"?',
    "antenna_gain": 'Did you mean "gain"?',
    "cable_loss": 'Did you mean "loss"?',
    "tune_up": 'Did you mean "tolerance"?',
    "radios": 'Did you mean "transmitters"?',
    "colour": 'Did you mean "accent"?',
    "color": 'Did you mean "accent"?',
}


def unknown_key(intake: Intake, holder: Mapping, name: str, key: str, known: Sequence[str]) -> None:
    message = f"{quoted(name)} is not a known key."
    intake.refuse(holder.place_of(name), key, message, _key_hint(name, holder.items[name], known))


def validate(intake: Intake, model: type[M], node: Node, key: str) -> M | None:
    try:
        return model.model_validate(tree.to_plain(node))
    except ValidationError as failure:
        for error in failure.errors(include_url=False):
            _explain(intake, error, model, node, key)
    return None


def _explain(intake: Intake, error: ErrorDetails, model: type[BaseModel], root: Node, key: str) -> None:
    kind, steps = error["type"], error["loc"]
    about_key = kind in ("missing", "extra_forbidden")
    node, walked = _walk(root, steps[:-1] if about_key else steps)
    key = ".".join(filter(None, [key, *walked]))
    cause = error.get("ctx", {}).get("error")
    if kind == "missing":
        meaning = _model_at(model, steps[:-1]).model_fields[str(steps[-1])].description
        intake.missing(node.place, key, f'"{steps[-1]}" is missing.', f"Add it. {meaning}")
    elif kind == "extra_forbidden" and isinstance(node, Mapping):
        known = list(_model_at(model, steps[:-1]).model_fields)
        more = ["modes", "extends"] if model is transmitter.Transmitter and len(steps) == 1 else []
        unknown_key(intake, node, str(steps[-1]), key, known + more)
    elif isinstance(cause, BadValueError):
        intake.refuse(node.place, key, f"{shown(node)} {cause.message}".lstrip(), cause.hint)
    else:
        known = list(_model_at(model, steps).model_fields) if kind == "model_type" else []
        hint = f"Indent its keys below it: {', '.join(known)}." if known else 'Write "name: value" lines.'
        intake.refuse(node.place, key, f"{shown(node)} must be a set of keys.".lstrip(), hint)


def _key_hint(name: str, value: Node, known: Sequence[str]) -> str:
    if isinstance(value, Scalar) and not value.text and not re.fullmatch(r"[a-z_]+", name):
        return (
            "Inside { }, a comma ends a value and a colon needs a space. Put quotes around the whole value."
        )
    folded = re.sub(r"[ -]", "_", name.lower())
    if folded in _USUAL_SLIPS:
        return _USUAL_SLIPS[folded]
    homes = [home for home, keys in _HOMES.items() if folded in keys and folded not in known]
    return f"It belongs {' or '.join(homes)}. Check the indent." if homes else suggest(folded, known)


def _walk(node: Node, steps: Sequence[int | str]) -> tuple[Node, list[str]]:
    """Follow an error's location. Steps into a list or mapping that was implied are passed over."""
    walked = []
    for step in steps:
        if isinstance(node, Mapping) and isinstance(step, str) and step in node.items:
            node = node.items[step]
            walked.append(step)
        elif isinstance(node, tree.Sequence) and str(step).isdecimal():
            index = step if isinstance(step, int) else int(step) - 1
            node = node.items[index]
            walked.append(str(index + 1))
    return node, walked


def _model_at(model: type[BaseModel], steps: Sequence[int | str]) -> type[BaseModel]:
    annotation: Any = model
    for step in steps:
        if get_origin(annotation) is dict:
            annotation = get_args(annotation)[1]
        elif get_origin(annotation) is tuple:
            annotation = get_args(annotation)[0]
        else:
            annotation = annotation.model_fields[step].annotation
        while get_origin(annotation) in (Annotated, Union, UnionType):
            annotation = next(arg for arg in get_args(annotation) if arg is not NoneType)
    return annotation  # type: ignore[no-any-return]
