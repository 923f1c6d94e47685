"""A family: one tree for each variant, each with a model and a report number of its own."""

from rfreport.declaration import reuse
from rfreport.declaration.models.document import Condition, Device, Report
from rfreport.declaration.models.transmitter import Transmitter
from rfreport.declaration.radios import named_entries
from rfreport.declaration.table_request import split_request
from rfreport.declaration.validation import TOP_KEYS
from rfreport.errors import Problem, quoted
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar, merge
from rfreport.tables.request import Request


def members(
    root: Mapping, intake: Intake
) -> tuple[dict[str | None, Mapping], dict[str, tuple[Problem, ...]]]:
    """Each variant's tree by name, and the problems of the variants that are not written as a set of keys.

    A file without variants has one member, whose name is None.
    """
    written, base = root.get("variants"), root.without("variants")
    if written is None:
        return {None: base}, {}
    family: dict[str | None, Mapping] = {}
    misshapen: dict[str, tuple[Problem, ...]] = {}
    with intake.loading():
        request, overrides = split_request(written, "variants", intake)
        if request:
            rows = tree.shifted(_rows(request, base, intake), request.file.layer)
            overrides = merge(rows, overrides)
        if not overrides.present():
            intake.refuse(written.place, "variants", "no variant is given.", "Give one, or delete the key.")
        for name, node in overrides.present().items():
            is_blank = isinstance(node, Scalar) and not node.text
            if not isinstance(node, Mapping) and not is_blank:
                apart = Intake()
                apart.mapping(
                    node, f"variants.{name}", "Write what differs below its name, or {} for nothing."
                )
                misshapen[name] = tuple(apart.problems)
        for name, own in named_entries(overrides.without(*misshapen), "variants", intake).items():
            family[name] = merge(merge(base, _identity(name, base, own)), tree.shifted(own, reuse.FAR))
    numbers = dict.fromkeys(keys for member in family.values() for keys in _number_keys(member))
    for keys in (("device", "model"), *numbers):
        _check_distinct(family, keys, intake)
    return family, misshapen


def _rows(request: Request, base: Mapping, intake: Intake) -> Mapping:
    # The table readers are imported only here, so that a declaration without a table starts no slower.
    from rfreport.tables.variant_table import Known, read_variants

    transmitters = base.get("transmitters")
    known = Known(
        short={
            **{key: ("exposure", key) for key in Condition.model_fields},
            **{key: ("device", key) for key in Device.model_fields},
            **{f"report_{key}": ("report", key) for key in Report.model_fields},
        },
        top=TOP_KEYS,
        of_radio=(*Transmitter.model_fields, "extends", "modes"),
        radios=tuple(transmitters.items) if isinstance(transmitters, Mapping) else (),
        has_several_conditions=isinstance(base.get("exposure"), tree.Sequence),
    )
    return read_variants(request, known, intake)


def _identity(name: str, base: Mapping, own: Mapping) -> Mapping:
    """By default a variant's name is its model, and is added to the family's report number."""
    identity = {"device": tree.nest(["model"], Scalar(name, own.place))}
    found = Mapping(identity, own.place)
    for keys in _number_keys(base):
        if number := tree.text_at(base, *keys):
            own_number = tree.nest(keys[1:], Scalar(f"{number}-{name}", own.place))
            found = merge(found, Mapping({keys[0]: own_number}, own.place))
    return found


def _number_keys(device: Mapping) -> list[tuple[str, ...]]:
    by_market = tree.find(device, "report", "numbers")
    markets = by_market.present() if isinstance(by_market, Mapping) else ()
    return [("report", "number"), *(("report", "numbers", market) for market in markets)]


def _check_distinct(family: dict[str | None, Mapping], keys: tuple[str, ...], intake: Intake) -> None:
    first_with: dict[str, str | None] = {}
    for name, member in family.items():
        node = tree.find(member, *keys)
        if not isinstance(node, Scalar) or not node.text:
            continue
        first = first_with.setdefault(node.text.strip(), name)
        if first != name:
            message = f"{quoted(node.text)} is also that of variant {quoted(str(first))}."
            intake.refuse(
                node.place, ".".join(keys), message, f"Give each variant its own {keys[1].removesuffix('s')}."
            )
