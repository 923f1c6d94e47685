"""Transmitters, with their modes complete and validated."""

from collections.abc import Callable, Sequence
from typing import Any

from rfreport.declaration import markets
from rfreport.declaration.layers.earlier import Earlier, shared_by_modes
from rfreport.declaration.layers.finishing import finish, first_band_only
from rfreport.declaration.layers.holding import Context
from rfreport.declaration.layers.inheritance import results_left_over
from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.fields import read_name
from rfreport.declaration.models.transmitter import Evaluated, Mode, Transmitter
from rfreport.declaration.modes import WrittenMode, check_keys, check_values
from rfreport.declaration.resolved import Radio, Vocabulary
from rfreport.declaration.validation import validate
from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs import bounds, tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.values.numbers import BadValueError

_RADIO_HINT = 'Give each radio a name, and below it keys such as "frequency: 2402-2480 MHz".'


def read_radios(
    transmitters: Mapping,
    conditions: Sequence[Condition],
    condition_names: list[str],
    earlier: Callable[[str], Sequence[Earlier]],
    vocabulary: Vocabulary,
    intake: Intake,
) -> tuple[list[Radio], dict[str, Any]]:
    """The radios, and the same again as plain text with nothing left to inherit."""
    radios, inputs, count = [], {}, 0
    as_written = {" ".join(name.split()): name for name in transmitters.items}
    for name, own in named_entries(transmitters, "transmitters", intake).items():
        context = Context(name, conditions, earlier(as_written.get(name, name)), vocabulary)
        radio, inputs[name] = _read_radio(own, condition_names, context, intake)
        if radio:
            radios.append(radio)
            count += len(radio.modes)
        if count > bounds.MODES:
            raise InputError(Problem(own.place, *bounds.TOO_MANY_MODES))
    return radios, inputs


def _read_radio(
    own: Mapping, condition_names: list[str], context: Context, intake: Intake
) -> tuple[Radio | None, dict[str, Any]]:
    name, key = context.transmitter, f"transmitters.{context.transmitter}"
    transmitter = validate(intake, Transmitter, first_band_only(own.without("modes")), key)
    entries = _entries(own.get("modes"), f"{key}.modes", intake)
    finished, values, doubts = finish(own, entries, context, intake)
    written = {
        mode: WrittenMode(each.node, key if each.entry is None else f"{key}.modes.{each.entry}", intake)
        for mode, each in finished.items()
    }
    left_over = results_left_over(shared_by_modes(own), (each.node for each in written.values()))
    inputs = tree.to_plain(own.without("modes", *Mode.model_fields))
    if entries is None and list(written) == [name]:
        inputs |= tree.to_plain(written[name].node)
    else:
        inputs |= _as_text(written, left_over)
    modes = {mode: _read_mode(each, condition_names, context.vocabulary) for mode, each in written.items()}
    if transmitter is None:
        return None, inputs
    radio = Radio(
        name=name,
        modes={mode: read for mode, read in modes.items() if read},
        module=transmitter.module,
        notes=transmitter.notes,
        places={mode: each.node.place for mode, each in written.items()},
        left_over=tuple(Evaluated.model_validate(tree.to_plain(each)) for each in left_over),
        written=values,
        doubts=doubts,
    )
    markets.check_radio(radio, own, context.vocabulary, intake)
    return radio, inputs


def _entries(listed: Node | None, key: str, intake: Intake) -> dict[str, Mapping] | None:
    if not isinstance(listed, Mapping):
        return None
    if not listed.present():
        intake.missing(listed.place, key, "no mode is left.", "Give at least one.")
    return named_entries(listed, key, intake)


def _as_text(written: dict[str, WrittenMode], left_over: list[Node]) -> dict[str, Any]:
    """Results that reach no mode stay with the transmitter, so each mode must go on declining them."""
    declined = {"evaluated": None} if left_over else {}
    modes = {mode: declined | tree.to_plain(each.node) for mode, each in written.items()}
    return {"modes": modes} | ({"evaluated": list(map(tree.to_plain, left_over))} if left_over else {})


def named_entries(holder: Mapping, key: str, intake: Intake) -> dict[str, Mapping]:
    """The entries of a mapping whose keys are the user's own names."""
    entries: dict[str, Mapping] = {}
    for written, node in holder.present().items():
        try:
            name = read_name(written)
            if not name or name in entries:
                raise BadValueError("is empty or given twice.", "Give each its own name.")
        except BadValueError as error:
            intake.refuse(holder.place_of(written), key, f"the name {quoted(written)} {error}", error.hint)
            continue
        if isinstance(node, Scalar) and not node.text:
            node = Mapping({}, node.place)
        if entry := intake.mapping(node, f"{key}.{name}", _RADIO_HINT):
            entries[name] = Mapping(entry.items, holder.place_of(written), entry.key_places)
    return entries


def _read_mode(written: WrittenMode, condition_names: list[str], vocabulary: Vocabulary) -> Mode | None:
    intake = written.intake
    before = len(intake.problems)
    mode = validate(intake, Mode, written.node, written.key)
    check_keys(written, condition_names)
    if mode is None:
        return None
    if written.node.get(markets.KEY):
        named = markets.read_markets(written.node, written.key, vocabulary, intake)
        mode = mode.model_copy(update={markets.KEY: named})
    check_values(mode, written)
    is_sound = len(intake.problems) == before and not intake.incomplete
    if is_sound and (objection := vocabulary.check_levels(mode)):
        part = written.part(objection.within) if objection.within else None
        (part or written).refuse(objection.key, objection.message, objection.hint)
    return mode if len(intake.problems) == before and mode.frequency else None
