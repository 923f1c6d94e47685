"""A declaration as it is written, and with all that it inherits."""

from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.declaration import reuse
from rfreport.declaration.models.transmitter import Table
from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Place
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar

Keys = tuple[str | int, ...]
Json = dict[str, Any]
_BELOW_THE_FILE = -1


class Trees(NamedTuple):
    # If the lab has a file of its own, that stands here under "lab", and receives the lab's edits.
    own: Mapping
    whole: Mapping
    lab_file: Path | None
    # The radios that a base declares. One that only names a module is still the file's own.
    radios_of_base: frozenset[str] = frozenset()

    def is_inherited(self, keys: Keys) -> bool:
        """Whether an earlier layer gives it too, so that taking it out of this file would not remove it."""
        if is_radio(keys):
            return keys[1] in self.radios_of_base
        if any(isinstance(key, int) for key in keys):
            return False  # a list is replaced whole
        return node_at(tree.as_of(self.whole, _BELOW_THE_FILE), keys) is not None

    def removal(self, keys: Keys) -> Edit:
        """What is inherited is taken away by a "~"."""
        return Edit(keys, None) if self.is_inherited(keys) else Edit(keys, action="remove")

    @property
    def radios(self) -> list[str]:
        return names_in(self.whole.get("transmitters"))


def of_declaration(path: Path, unsaved: dict[Path, bytes]) -> Trees:
    intake = Intake(unsaved=unsaved)
    own = reuse.read_file(path, Place(path), intake)
    merged = reuse.extended(own, intake)
    base = frozenset(names_in(tree.find(tree.as_of(merged, _BELOW_THE_FILE), "transmitters")))
    whole, link = reuse.with_linked_files(merged, intake), merged.get("lab")
    if isinstance(link, Scalar) and link.text.strip():
        with intake.loading():
            lab = of_lab(link.path, unsaved)
            return Trees(own.updated(lab.own.items), whole.updated(lab.whole.items), link.path, base)
    return Trees(own, whole, None, base)


def of_lab(path: Path, unsaved: dict[Path, bytes]) -> Trees:
    """As of a declaration that holds nothing but this lab."""
    intake = Intake(unsaved=unsaved)
    own = reuse.read_file(path, Place(path), intake)
    return Trees(
        Mapping({"lab": own}, own.place), Mapping({"lab": reuse.extended(own, intake)}, own.place), path
    )


def node_at(node: Node | None, keys: Sequence[str | int]) -> Node | None:
    for key in keys:
        if isinstance(key, int):
            node = node.items[key] if isinstance(node, tree.Sequence) and 0 <= key < len(node.items) else None
        else:
            node = node.items.get(key) if isinstance(node, Mapping) else None
    return node


def plain_at(node: Node | None, keys: Keys) -> Any:
    found = node_at(node, keys)
    return tree.to_plain(found) if found else None


def each_at(root: Node, keys: Keys) -> list[tuple[Keys, Node]]:
    """The entries of a key that takes one or a list, each with its own keys."""
    node = node_at(root, keys)
    if isinstance(node, tree.Sequence):
        return [((*keys, n), item) for n, item in enumerate(node.items)]
    return [(keys, node)] if isinstance(node, Mapping | Scalar) else []


def is_radio(keys: Keys) -> bool:
    return keys[:1] == ("transmitters",) and len(keys) == 2


def is_mode(keys: Keys) -> bool:
    return is_radio(keys[:2]) and keys[2:3] == ("modes",) and len(keys) == 4


def table_in(node: Node | None) -> Scalar | None:
    """The table that a key links, in the short form or the long one."""
    file = node if isinstance(node, Scalar) else tree.find(node, "file")
    return file if isinstance(file, Scalar) and file.text.strip() else None


def names_in(node: Node | None) -> list[str]:
    """Of radios or modes, without the keys of a linked table's long form."""
    if not isinstance(node, Mapping):
        return []
    if table_in(node):
        return [
            name
            for name, own in node.items.items()
            if isinstance(own, Mapping) and name not in Table.model_fields
        ]
    return list(node.present())


def numbered(stem: str, taken: Sequence[str]) -> Iterator[str]:
    return (name for number in count(len(taken) + 1) if (name := f"{stem} {number}") not in taken)


def distinct(name: str, taken: Sequence[str]) -> str:
    """A name that is repeated, as a mode is for each channel, gets a number."""
    return next(own for n in count(1) if (own := f"{name} ({n})" if n > 1 else name) not in taken)
