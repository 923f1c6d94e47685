"""Pictures, letterheads and tables that the page sends, as files beside the one that names them."""

import os
import tempfile
from pathlib import Path

from rfreport.declaration.paperwork import IMAGE_KEYS
from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error, Place, listed, quoted
from rfreport.files import digest, safe_name, write_new
from rfreport.inputs import bounds
from rfreport.inputs.tree import Scalar
from rfreport.report.images import embed
from rfreport.workbench.editing import changes
from rfreport.workbench.editing.session import Session
from rfreport.workbench.editing.trees import Keys, is_radio

PICTURES = (".png", ".jpg", ".jpeg", ".svg")
TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".docx")
_LETTERHEADS = (".docx", ".dotx")


def suffixes_for(keys: Keys) -> tuple[str, ...]:
    """Empty for a key that takes no file."""
    if keys in IMAGE_KEYS:
        return PICTURES
    if is_radio(keys[:2]) and keys[2:] == ("modes",):
        return TABLES
    return _LETTERHEADS if keys == ("lab", "letterhead") else ()


def upload(session: Session, keys: Keys, name: str, data: bytes) -> list[str]:
    """Never replaces a file. Returns what there is to say of it."""
    suffixes, suffix = suffixes_for(keys), Path(name).suffix.lower()
    if suffix not in suffixes:
        raise Error(
            f"Choose a file that ends in {listed(suffixes, 'or')}." if suffixes else "That takes no file."
        )
    if len(data) > bounds.FILE_BYTES:
        raise Error(f"The file is larger than the limit of {bounds.FILE_BYTES // 10**6} MB.")
    changes.refuse_if_gone(keys, session.trees)
    stem = safe_name(Path(name).stem)
    dropped = _tried(stem + suffix, data, suffixes)
    path = session.file_for(keys)[0].with_name(stem + suffix)
    if os.path.lexists(path) and not _holds(path, data):
        path = path.with_stem(f"{stem}-{digest(data)[:8]}")
    if not _holds(path, data):
        write_new(path, data)
    session.allowed.add(os.path.realpath(path))
    changes.apply(session, lambda _: [Edit(keys, path.name)])
    return [f"Word reports will leave out of {quoted(name)}: {listed(dropped)}."] if dropped else []


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data


def _tried(name: str, data: bytes, suffixes: tuple[str, ...]) -> list[str]:
    """Opens it as a report would, before it is kept. Returns what of a letterhead is dropped."""
    dropped: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(data)
        named = Scalar(name, Place(Path(folder, "upload")))
        if suffixes == PICTURES:
            embed({"": named})
        elif suffixes == _LETTERHEADS:
            from rfreport.report.word.package import try_letterhead

            dropped = try_letterhead(named)
    return dropped
