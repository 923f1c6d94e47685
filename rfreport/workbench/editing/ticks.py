"""Lists that are ticked: markets, groups of radios, and the like."""

from collections.abc import Iterable, Iterator

from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.markets import names_in as written_names
from rfreport.declaration.models.document import DEFAULT_RULES
from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error
from rfreport.inputs import tree
from rfreport.workbench.editing import names, radios
from rfreport.workbench.editing.trees import Keys, Trees, node_at, plain_at


def ticked(keys: Keys, trees: Trees) -> dict[str, str]:
    """Each name that a list of ticks holds, as it is written, by its usual name."""
    node = node_at(trees.whole, keys)
    if keys[-1] not in ("rules", "markets"):
        return {each.text.strip(): each.text for each in tree.scalars_in(node)}
    written: Iterable[str] = [name for name, _ in written_names(node)]
    if keys[-1] == "rules":
        return {VOCABULARY.rule_sets.get(name.lower(), name): name for name in written or DEFAULT_RULES}
    markets = VOCABULARY.markets
    return {markets[name.lower()].name if name.lower() in markets else name: name for name in written}


def tick(keys: Keys, name: str, trees: Trees, *, is_on: bool) -> Iterator[Edit]:
    if keys[0] == "simultaneous" and isinstance(keys[-1], int):
        yield from _tick_in_group(keys[-1], name, trees, is_on=is_on)
        return
    old = ticked(keys, trees)
    if (name in old) == is_on:
        return
    new = [*old.values(), name] if is_on else [written for usual, written in old.items() if usual != name]
    if not new and keys == ("rules",):
        raise Error("A report needs one market at least. Tick another first.")
    yield Edit(keys, new) if new else trees.removal(keys)


def _tick_in_group(number: int, radio: str, trees: Trees, *, is_on: bool) -> Iterator[Edit]:
    keys, groups = ("simultaneous",), radios.groups_in(trees) or []
    if number >= len(groups) or (radio in groups[number]) == is_on:
        return
    if is_on:
        yield from (Edit(keys, groups), Edit((*keys, number), [*groups[number], radio]))
    else:
        is_flat = groups != plain_at(trees.whole, keys)
        yield from names.out_of_groups(keys, radio, trees, None if is_flat else number)
