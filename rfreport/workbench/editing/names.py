"""Renaming and removing what has a name, with every other place that mentions it."""

from collections.abc import Iterator

from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error, quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.trees import (
    Keys,
    Trees,
    distinct,
    each_at,
    is_mode,
    is_radio,
    names_in,
    node_at,
)


def _layers(trees: Trees) -> list[Keys]:
    """The device, and each variant that the file writes out."""
    return [(), *(("variants", name) for name in names_in(trees.own.get("variants")))]


def _texts_at(root: Node, keys: Keys, text: str) -> list[Keys]:
    """Where the text stands in a value, a list, or a list of lists."""
    node = node_at(root, keys)
    if isinstance(node, Sequence):
        return [at for n in range(len(node.items)) for at in _texts_at(root, (*keys, n), text)]
    return [keys] if isinstance(node, Scalar) and " ".join(node.text.split()) == text else []


def _keys_named_alike(keys: Keys, trees: Trees) -> Iterator[Keys]:
    """The other keys that stand for a radio or mode."""
    for layer in _layers(trees) if is_radio(keys) or is_mode(keys) else ():
        conditions = each_at(trees.whole, (*layer, "exposure")) if is_radio(keys) else []
        found = [(*layer, *keys), *((*at, "separation_of", keys[1]) for at, _ in conditions)]
        yield from (at for at in found if at != keys and node_at(trees.whole, at))


def _texts_naming(keys: Keys, name: str, trees: Trees) -> Iterator[Keys]:
    whole = trees.whole
    for layer in _layers(trees):
        tested = node_at(whole, (*layer, "emissions", "transmitter")) or tree.find(
            whole, "emissions", "transmitter"
        )
        if is_radio(keys):
            yield from _texts_at(whole, (*layer, "simultaneous"), name)
            yield from _texts_at(whole, (*layer, "emissions", "transmitter"), name)
        elif is_mode(keys) and tree.text_at(tested) == keys[1]:
            yield from _texts_at(whole, (*layer, "emissions", "modes"), name)
        elif keys[0] == "exposure" and isinstance(keys[-1], int):
            for result in _results(whole, (*layer, "transmitters")):
                yield from _texts_at(whole, (*result, "condition"), name)


def _results(whole: Mapping, holder: Keys) -> Iterator[Keys]:
    for name in names_in(node_at(whole, holder)):
        yield from (at for at, _ in each_at(whole, (*holder, name, "evaluated")))
        yield from _results(whole, (*holder, name, "modes"))


def renamed(keys: Keys, typed: str, trees: Trees) -> Iterator[Edit]:
    """`keys` end in the name itself, or in the place of a list's item that has a name."""
    name, last = " ".join(typed.split()), keys[-1]
    if isinstance(last, int):
        old = tree.text_at(node_at(trees.whole, keys), "name")
        taken = [tree.text_at(each, "name") for _, each in each_at(trees.whole, keys[:-1])]
    else:
        holder = node_at(trees.whole, keys[:-1])
        old, taken = last, list(holder.items) if isinstance(holder, Mapping) else []
    if name and is_mode(keys):
        name = distinct(name, [each for each in taken if each != old])
    if name == old:
        return
    if trees.is_inherited(keys) or (isinstance(last, str) and not node_at(trees.own, keys)):
        raise Error(f"{quoted(old)} is inherited. Rename it in the file that declares it.")
    if not name or name in taken:
        raise Error(f"The name {quoted(name)} is taken." if name else "It needs a name.")
    yield from (Edit(at, name) for at in _texts_naming(keys, old, trees))
    yield from (Edit(at, name, "rename") for at in _keys_named_alike(keys, trees))
    yield Edit((*keys, "name"), name) if isinstance(last, int) else Edit(keys, name, "rename")


def refuse_if_more_changed(before: Reading, after: Reading) -> None:
    """A name may also stand where we cannot change it, such as in a family's table."""
    is_worse = len(after.problems) > len(before.problems)
    if is_worse or (not before.problems and _figures(before) != _figures(after)):
        raise Error("It cannot be renamed here, since a table or another file goes by that name too.")


def _figures(reading: Reading) -> list[object]:
    return [
        (
            [(source.band, source.conducted_mw, source.eirp_mw) for source in each.sources],
            [[(own.verdict, own.exposure.distance_cm) for own in result.sources] for result in each.results],
            sorted(map(len, each.declaration.groups)),
        )
        for each in reading.assessments.values()
    ]


def removed(keys: Keys, trees: Trees) -> Iterator[Edit]:
    for at in _keys_named_alike(keys, trees):
        yield Edit(at, action="remove")
    for layer in _layers(trees) if is_radio(keys) else ():
        yield from out_of_groups((*layer, "simultaneous"), str(keys[1]), trees)
    siblings = node_at(trees.whole, keys[:-1])
    is_only = isinstance(siblings, Mapping | Sequence) and len(siblings.items) == 1
    yield trees.removal(keys[:-1] if is_only and not is_radio(keys) else keys)


def out_of_groups(keys: Keys, radio: str, trees: Trees, only: int | None = None) -> Iterator[Edit]:
    """Item by item, which keeps the comments. A group goes with its last radio."""
    found = [at for at in _texts_at(trees.whole, keys, radio) if only in (None, at[-2]) and at != keys]
    gone = [at[:-1] if len(each_at(trees.whole, at[:-1])) == 1 else at for at in found]
    if gone and {keys, *(at for at, _ in each_at(trees.whole, keys))} - set(gone) <= {keys}:
        yield Edit(keys, "none")
    else:
        yield from (Edit(at, action="remove") for at in reversed(gone))
