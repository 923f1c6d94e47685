"""A family: one tree for each variant, each with a model and a report number of its own."""

from rfreport.declaration import reuse, tree
from rfreport.declaration.findings import Findings
from rfreport.declaration.radios import named_entries
from rfreport.declaration.tables.request import split_request
from rfreport.declaration.tree import Mapping, Scalar, merge
from rfreport.errors import Problem, quoted


def members(
    root: Mapping, findings: Findings
) -> tuple[dict[str | None, Mapping], dict[str, tuple[Problem, ...]]]:
    """Each variant by name, and those that are no set of keys. A plain file is its own nameless member."""
    written, base = root.get("variants"), root.without("variants")
    if written is None:
        return {None: base}, {}
    family: dict[str | None, Mapping] = {}
    misshapen: dict[str, tuple[Problem, ...]] = {}
    with findings.loading():
        request, overrides = split_request(written, "variants", findings)
        if request:
            from rfreport.declaration.tables.variant_table import read_variants

            rows = tree.shifted(read_variants(request, base, findings), request.file.layer)
            overrides = merge(rows, overrides)
        if not overrides.present():
            findings.refuse(written.place, "variants", "no variant is given.", "Give one, or delete the key.")
        for name, node in overrides.present().items():
            if not isinstance(node, Mapping) and not (isinstance(node, Scalar) and not node.text):
                apart = Findings()
                apart.mapping(
                    node, f"variants.{name}", "Write what differs below its name, or {} for nothing."
                )
                misshapen[name] = tuple(apart.problems)
        for name, own in named_entries(overrides.without(*misshapen), "variants", findings).items():
            family[name] = merge(merge(base, _identity(name, base, own)), tree.shifted(own, reuse.FAR))
    for keys in (("device", "model"), ("report", "number")):
        _check_distinct(family, keys, findings)
    return family, misshapen


def _identity(name: str, base: Mapping, own: Mapping) -> Mapping:
    """By default a variant's name is its model, and is added to the family's report number."""
    identity = {"device": tree.nest(["model"], Scalar(name, own.place))}
    if number := tree.text_at(base, "report", "number"):
        identity["report"] = tree.nest(["number"], Scalar(f"{number}-{name}", own.place))
    return Mapping(identity, own.place)


def _check_distinct(family: dict[str | None, Mapping], keys: tuple[str, str], findings: Findings) -> None:
    first_with: dict[str, str | None] = {}
    for name, member in family.items():
        node = tree.find(member, *keys)
        if isinstance(node, Scalar) and node.text and first_with.setdefault(node.text.strip(), name) != name:
            message = (
                f"{quoted(node.text)} is also that of variant {quoted(str(first_with[node.text.strip()]))}."
            )
            findings.refuse(node.place, ".".join(keys), message, f"Give each variant its own {keys[1]}.")
