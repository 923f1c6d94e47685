"""Writing files whole or not at all, and naming them safely."""

import contextlib
import errno
import hashlib
import os
import re
import stat
import unicodedata
from pathlib import Path

from rfreport.errors import OutputError

PARTIAL_SUFFIX = ".rfreport-partial"
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME_BYTES = 150


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def safe_name(text: str) -> str:
    """A file name from a user's text: one path component, valid on Windows, macOS and Linux."""
    name = re.sub(r"[^\w.+()-]+", "-", unicodedata.normalize("NFC", text))
    name = name.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore").strip(".-") or "report"
    return f"_{name}" if _WINDOWS_DEVICES.match(name) else name


def partial_name(folder: Path) -> Path:
    """A hidden name in `folder`, so that the final move stays on one file system."""
    return folder / f".{os.urandom(8).hex()}{PARTIAL_SUFFIX}"


def write_synced(path: Path, data: bytes) -> None:
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def refuse_if_read_only(path: Path) -> None:
    """A rename would ignore the read-only mark that someone set to protect the file."""
    if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
        raise PermissionError(errno.EACCES, "the file is read-only")


def write_whole(path: Path, data: bytes) -> None:
    """Put `data` at `path` in one step, or leave what is there untouched."""
    partial = partial_name(path.parent)
    try:
        refuse_if_read_only(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        write_synced(partial, data)
        partial.replace(path)
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


def write_new(path: Path, data: bytes) -> None:
    """For a file that its user goes on to edit, and that we must therefore never replace."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_synced(path, data)
    except OSError as error:
        if isinstance(error, FileExistsError) and path.exists():
            raise OutputError(
                f"{path} exists already, and is left as it is.\n  Give another name."
            ) from error
        raise cannot_write(path, error) from error


def cannot_write(path: Path, error: OSError) -> OutputError:
    hint = "Check the path and the free space, or choose another place."
    if isinstance(error, PermissionError):
        hint = "If it is open in a viewer, close it. If it or its folder is read-only, choose another place."
    return OutputError(f"{path}: cannot be written: {error.strerror}. Nothing there was changed.\n  {hint}")
