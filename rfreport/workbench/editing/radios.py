"""New radios. Each is taken to send with all the others, until the user says otherwise."""

from collections.abc import Iterator
from typing import Any

from rfreport.declaration.yaml_editor import Edit
from rfreport.inputs import tree
from rfreport.values.band_words import technologies
from rfreport.values.keys import POWER_KEYS
from rfreport.workbench.editing.trees import (
    Json,
    Trees,
    distinct,
    each_at,
    names_in,
    node_at,
    plain_at,
    table_in,
)

EVIDENCE = ("evaluated", "measured", "claimed")
_GROUPS = ("simultaneous",)


def groups_in(trees: Trees) -> list[list[Any]] | None:
    """None where all are assumed to send together."""
    plain = plain_at(trees.whole, _GROUPS)
    if not isinstance(plain, list):
        return None if plain is None else []
    return plain if all(isinstance(each, list) for each in plain) else [plain]


def added(radios: Json, trees: Trees) -> Iterator[Edit]:
    yield from (Edit(("transmitters", name), keys) for name, keys in radios.items())
    groups = groups_in(trees)
    if radios and groups is not None:
        alone = [[name] for name in trees.radios if not any(name in group for group in groups)]
        yield Edit(_GROUPS, groups)
        yield from (Edit((*_GROUPS, n), [*group, *radios]) for n, group in enumerate(groups + alone))


def _technology(name: str) -> str:
    return min(found) if len(found := technologies(name)) == 1 else ""


def technologies_of(radio: str, trees: Trees) -> dict[str, list[str]]:
    """The radio's own modes, by the technology that their names show."""
    keys, found = ("transmitters", radio, "modes"), dict[str, list[str]]()
    modes = node_at(trees.own, keys)
    for name in () if table_in(modes) or trees.is_inherited(keys) else names_in(modes):
        found.setdefault(_technology(name), []).append(name)
    return {kind: names for kind, names in found.items() if kind}


def split(radio: str, trees: Trees) -> Iterator[Edit]:
    """Modes send one at a time, so those of another technology would escape the sum."""
    keys, kinds = ("transmitters", radio), technologies_of(radio, trees)
    own, stays = plain_at(trees.whole, keys), _technology(radio)
    kinds.pop(stays if stays in kinds else next(iter(kinds), ""), None)
    new: Json = {}
    for kind, names in kinds.items():
        name = distinct(kind, [*trees.radios, *new])
        new[name] = own | {"modes": {mode: own["modes"][mode] for mode in names}}
        yield from (Edit((*keys, "modes", mode), action="remove") for mode in names)
        for at, condition in each_at(trees.whole, ("exposure",)):
            if separation := tree.text_at(condition, "separation_of", radio):
                yield Edit((*at, "separation_of", name), separation)
    yield from added(new, trees)


def replacing(radios: Json, into: str, trees: Trees) -> str | None:
    """Which of a table's radios is the one `into` which it was pasted."""
    kinds = {_technology(into), *technologies_of(into, trees)} - {""}
    fitting = (name for name in radios if name == into or not kinds or _technology(name) in {"", *kinds})
    return next(fitting, None) if into in trees.radios else None


def own_modes(radio: str, trees: Trees) -> Json:
    keys = ("transmitters", radio, "modes")
    found = {name: plain_at(trees.own, (*keys, name)) for name in names_in(node_at(trees.own, keys))}
    return {name: mode for name, mode in found.items() if isinstance(mode, dict)}


def beside_the_power(mode: Json) -> Json:
    return {key: value for key, value in mode.items() if key not in (*POWER_KEYS, "frequency")}


def with_kept_keys(rows: Json, old: Json) -> Json:
    """A row keeps what its mode had and the table does not give, but no evidence for the old power."""

    def kept(name: str, row: Json) -> Json:
        gone = (*EVIDENCE, *(["tolerance"] if any("±" in str(row.get(key)) for key in POWER_KEYS) else []))
        return {
            key: own for key, own in beside_the_power(old.get(name, {})).items() if key not in (*row, *gone)
        }

    return {name: row | kept(name, row) for name, row in rows.items()}


def from_table(radios: Json, into: str, trees: Trees) -> Iterator[Edit]:
    """The rows of the radio `into` which the table was pasted replace its modes. Other radios are added."""
    own = replacing(radios, into, trees)
    new: Json = {}
    for name, keys in radios.items():
        if name == own:
            # Set twice, so that no row keeps the place or the keys of an old one.
            yield Edit(("transmitters", into, "modes"), {})
            yield Edit(("transmitters", into, "modes"), with_kept_keys(keys["modes"], own_modes(into, trees)))
        else:
            new[distinct(name, [*trees.radios, *new])] = keys
    yield from added(new, trees)
