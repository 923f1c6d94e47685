"""Follows `extends` and the path of a lab file, giving one merged tree."""

import os
from pathlib import Path

from rfreport.declaration import yaml_reader
from rfreport.declaration.models.document import FORMAT
from rfreport.errors import InputError, Place, Problem, quoted, suggest
from rfreport.inputs import bounds, tree
from rfreport.inputs.encoding import CODECS, read_bytes
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, merge

# How many layers lie between a module and its host, and between a family and its variant.
# Each of them may have a chain of bases of its own, for which this leaves room.
FAR = 2 * (bounds.EXTENDS_LEVELS + 1)


def read_file(path: Path, named_at: Place, intake: Intake) -> Mapping:
    """One YAML file, without the keys that only serve the file itself."""
    intake.files.add(path)
    data = intake.unsaved.get(Path(os.path.realpath(path))) if intake.unsaved else None
    root, problems, notices = yaml_reader.parse(read_bytes(path, named_at) if data is None else data, path)
    _check_format(root.get("format"))
    intake.problems += problems
    if (encoding := root.get("encoding")) and tree.text_at(encoding).lower().replace("_", "-") not in CODECS:
        intake.refuse(encoding.place, "encoding", "is not known.", suggest(tree.text_at(encoding), CODECS))
    intake.notices += notices
    # Keys that start with "x-" give anchors a place to live.
    return root.without("format", "encoding", *(key for key in root.items if key.startswith("x-")))


def _check_format(node: Node | None) -> None:
    written = node.text.strip() if isinstance(node, Scalar) else ""
    if node is None or written == str(FORMAT):
        return
    hint = "Upgrade rfreport to read it." if written.isdecimal() else f'Write "format: {FORMAT}".'
    message = f"format {quoted(written)} is not known to this release, which reads format {FORMAT}."
    raise InputError(Problem(node.place, message, hint, "format"))


def extended(own: Mapping, intake: Intake, chain: tuple[str, ...] = (), *, below: int = 1) -> Mapping:
    """`own` merged over the chain of files that it extends. Its base lies `below` layers under it."""
    link, own = own.get("extends"), own.without("extends")
    if link is None:
        return own
    with intake.loading():
        if not isinstance(link, Scalar) or not link.text.strip() or "\0" in link.text:
            raise InputError(Problem(link.place, "must be the path of one file.", "", "extends"))
        chain = (*chain, os.path.realpath(link.place.file))
        if os.path.realpath(link.path) in chain:
            message = f"{quoted(link.text)} leads back to itself."
            raise InputError(Problem(link.place, message, "Remove one link of the circle.", "extends"))
        if len(chain) > bounds.EXTENDS_LEVELS:
            message = f"{quoted(link.text)} passes the limit of {bounds.EXTENDS_LEVELS} levels."
            raise InputError(Problem(link.place, message, "Join some of the files.", "extends"))
        base = extended(read_file(link.path, link.place, intake), intake, chain)
        return merge(tree.shifted(base, -below), own)
    return own


def lab_file_of(device: Mapping) -> Path | None:
    """The file that holds the lab's confirmations, or would."""
    lab = device.get("lab")
    if confirmed := tree.find(lab, "confirmed"):
        return confirmed.place.file
    link = tree.find(lab, "extends") or lab
    if isinstance(link, Scalar):
        return link.path if link.text.strip() else None
    return lab.place.file if lab else None


def with_linked_files(device: Mapping, intake: Intake) -> Mapping:
    """Bring in the lab file and each transmitter's module."""
    device = with_lab(device, intake)
    if isinstance(transmitters := device.get("transmitters"), Mapping):
        return device.updated({"transmitters": with_modules(transmitters, intake)})
    return device


def with_lab(device: Mapping, intake: Intake) -> Mapping:
    lab = device.get("lab")
    if isinstance(lab, Scalar) and lab.text.strip():
        lab = Mapping({"extends": lab}, lab.place)
    return device.updated({"lab": extended(lab, intake)}) if isinstance(lab, Mapping) else device


def with_modules(transmitters: Mapping, intake: Intake) -> Mapping:
    """It follows all overrides, so that a variant which names another module keeps nothing of the old."""
    radios = {name: own for name, own in transmitters.items.items() if isinstance(own, Mapping)}
    return transmitters.updated({name: extended(own, intake, below=FAR) for name, own in radios.items()})
