"""Tells devices from the lab, base and module files that lie beside them."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from rfreport.declaration import reuse
from rfreport.declaration.models.lab import Lab
from rfreport.declaration.models.transmitter import Transmitter
from rfreport.declaration.validation import TOP_KEYS
from rfreport.errors import InputError, Place
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Scalar

_DEVICE_KEYS = set(TOP_KEYS) - {"format", "extends"}
_PART_KEYS = {"a lab file": set(Lab.model_fields), "a module": {*Transmitter.model_fields, "modes"}}


class DiscoveredFiles(NamedTuple):
    devices: list[Path]
    # The files that are no devices, each with what it is, such as "a lab file".
    others: dict[Path, str]


class _File(NamedTuple):
    path: Path
    named: bool
    own: Mapping | None
    # With all that it extends.
    merged: Mapping | None


def find_devices(paths: Iterable[Path]) -> DiscoveredFiles:
    files: dict[Path, _File] = {}
    for path, named in _yaml_files(paths):
        if named or path.resolve() not in files:
            files[path.resolve()] = _peek(path, named)
    children: dict[Path, list[_File]] = {}
    for each in files.values():
        if isinstance(link := tree.find(each.own, "extends"), Scalar) and "\0" not in link.text:
            children.setdefault(link.path.resolve(), []).append(each)
    kinds = {each.path: _other_kind(each, children.get(real, [])) for real, each in files.items()}
    return DiscoveredFiles(
        [path for path, kind in kinds.items() if not kind],
        {path: kind for path, kind in kinds.items() if kind},
    )


def _yaml_files(paths: Iterable[Path]) -> Iterator[tuple[Path, bool]]:
    for path in paths:
        if not path.is_dir():
            yield path, True
            continue
        for found in sorted(path.rglob("*")):
            hidden = any(part.startswith(".") for part in found.relative_to(path).parts)
            if found.suffix.lower() in (".yaml", ".yml") and not hidden:
                yield found, False


def _peek(path: Path, named: bool) -> _File:
    """A file that cannot be read is taken for a device, so that loading it reports why."""
    intake = Intake()
    try:
        own = reuse.read_file(path, Place(path), intake)
    except InputError:
        return _File(path, named, None, None)
    merged = reuse.extended(own, intake)
    return _File(path, named, own, None if intake.incomplete else merged)


def _other_kind(file: _File, children: list[_File]) -> str | None:
    if file.merged is None:
        return None
    keys = set(file.merged.items)
    if not keys & _DEVICE_KEYS:
        kind = next((kind for kind, known in _PART_KEYS.items() if keys & known), None)
        return kind or (None if file.named else "no declaration")
    if file.merged.get("variants"):
        return None
    if not tree.text_at(file.merged, "device", "model"):
        return "a base" if children or file.path.stem.lower().startswith(("base", "_")) else None
    # A base is also a product if it has a report number, and each file that extends it has its own.
    number = tree.text_at(file.merged, "report", "number")
    is_product = number and all(tree.text_at(child.own, "report", "number") for child in children)
    return (
        "a base (name it on the command line to render it)"
        if children and not (file.named or is_product)
        else None
    )
