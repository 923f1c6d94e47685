"""A document as text that remembers where each value was written, and how two of them merge.

Each node knows its `layer`: a number that is greater for a file than for its base, for a host than for
its module, and for a variant than for its family. What a merge replaces stays `under` its successor.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeAlias

from rfreport.errors import Place


@dataclass(frozen=True, slots=True, kw_only=True)
class _Layered:
    layer: int = field(default=0, compare=False)
    under: "Node | None" = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Scalar(_Layered):
    text: str
    place: Place

    @property
    def path(self) -> Path:
        """The text as a path, relative to the file that holds it. Either slash will do."""
        return self.place.file.parent / self.text.strip().replace("\\", "/")


@dataclass(frozen=True, slots=True)
class Removal(_Layered):
    """A `~`. It stays in the tree through merges, and is `spent` once it has removed something."""

    place: Place
    spent: bool = False


@dataclass(frozen=True, slots=True)
class Sequence(_Layered):
    items: list["Node"]
    place: Place


@dataclass(frozen=True, slots=True)
class Mapping(_Layered):
    """A set of keys. Its `layer` is the earliest layer that wrote any part of it."""

    items: dict[str, "Node"]
    place: Place
    key_places: dict[str, Place] = field(default_factory=dict)

    def get(self, key: str) -> "Node | None":
        node = self.items.get(key)
        return None if isinstance(node, Removal) else node

    def present(self) -> dict[str, "Node"]:
        return {key: node for key, node in self.items.items() if not isinstance(node, Removal)}

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key) or self.items[key].place

    def only(self, *keys: str) -> "Mapping":
        return self.holding({key: node for key, node in self.items.items() if key in keys})

    def without(self, *keys: str) -> "Mapping":
        return self.holding({key: node for key, node in self.items.items() if key not in keys})

    def updated(self, items: dict[str, "Node"]) -> "Mapping":
        return self.holding(self.items | items)

    def holding(self, items: dict[str, "Node"]) -> "Mapping":
        return Mapping(items, self.place, self.key_places, layer=self.layer, under=self.under)


Node: TypeAlias = Scalar | Removal | Sequence | Mapping

# Keys whose value is a file's path or a mapping, and the key that holds the path in the long form.
_PATH_KEYS = {"lab": "extends", "modes": "file", "variants": "file", "transmitters": "file"}


def merge(base: Mapping, over: Mapping) -> Mapping:
    """Mappings merge, other values replace, and `~` removes."""
    items = dict(base.items)
    for key, new in over.items.items():
        items[key] = _merged(key, items[key], new) if key in items else new
    key_places, layer = base.key_places | over.key_places, min(base.layer, over.layer)
    return Mapping(items, over.place, key_places, layer=layer, under=base.under or over.under)


def _merged(key: str, old: Node, new: Node) -> Node:
    if isinstance(new, Mapping) and key in _PATH_KEYS:
        if isinstance(new.get(_PATH_KEYS[key]), Scalar):
            return _laid_over(new, old)
        if isinstance(old, Scalar):
            old = Mapping({_PATH_KEYS[key]: old}, old.place, layer=old.layer, under=old.under)
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        return merge(old, new)
    return _laid_over(replace(new, spent=True) if isinstance(new, Removal) else new, old)


def _laid_over(new: Node, old: Node) -> Node:
    return replace(new, under=_laid_over(new.under, old) if new.under else old)


def shifted(node: Mapping, by: int) -> Mapping:
    """The same tree, with `by` added to the layer of every node."""

    def moved(each: Node) -> Node:
        layer, under = each.layer + by, each.under and moved(each.under)
        if isinstance(each, Mapping):
            items = {key: moved(inner) for key, inner in each.items.items()}
            return replace(each, items=items, layer=layer, under=under)
        if isinstance(each, Sequence):
            return replace(each, items=list(map(moved, each.items)), layer=layer, under=under)
        return replace(each, layer=layer, under=under)

    result = moved(node) if by else node
    assert isinstance(result, Mapping)
    return result


def as_of(node: Node | None, layer: int) -> Node | None:
    """What a merged tree held before any later layer was laid over it."""
    while node is not None and node.layer > layer:
        node = node.under
    if not isinstance(node, Mapping):
        return node
    return node.holding({key: old for key, new in node.items.items() if (old := as_of(new, layer))})


def layers_in(node: Node | None) -> set[int]:
    if node is None:
        return set()
    inner = node.items.values() if isinstance(node, Mapping) else ()
    return {node.layer}.union(layers_in(node.under), *map(layers_in, inner))


def scalars_in(node: Node | None) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, Mapping | Sequence):
        for inner in node.items.values() if isinstance(node, Mapping) else node.items:
            yield from scalars_in(inner)


def nest(keys: Iterable[str], leaf: Node) -> Node:
    for key in reversed(list(keys)):
        leaf = Mapping({key: leaf}, leaf.place)
    return leaf


def find(node: Node | None, *keys: str) -> Node | None:
    for key in keys:
        node = node.get(key) if isinstance(node, Mapping) else None
    return node


def items_of(node: Node | None) -> list[Node]:
    """The entries of a key that takes one or a list."""
    if isinstance(node, Sequence):
        return node.items
    return [node] if node else []


def text_at(node: Node | None, *keys: str) -> str:
    found = find(node, *keys)
    return found.text.strip() if isinstance(found, Scalar) else ""


def to_plain(node: Node) -> Any:
    match node:
        case Scalar():
            return node.text
        case Mapping():
            return {k: to_plain(v) for k, v in node.items.items() if not isinstance(v, Removal)}
        case Sequence():
            return [to_plain(item) for item in node.items]
    return None


def from_plain(value: object, place: Place, keys: tuple[str, ...] = ()) -> Node:
    """Plain data has no lines, so each value's path of keys stands for its place."""
    own = place._replace(cell=place.cell or ".".join(keys))
    match value:
        case dict():
            return Mapping({str(k): from_plain(v, place, (*keys, str(k))) for k, v in value.items()}, own)
        case list() | tuple():
            return Sequence([from_plain(v, place, (*keys, str(n))) for n, v in enumerate(value, 1)], own)
        case None:
            return Removal(own)
    return Scalar(str(value), own)
