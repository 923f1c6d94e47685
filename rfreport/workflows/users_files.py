"""Changes a file that its user owns, such as a lab file on a shared drive."""

import contextlib
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from rfreport.errors import OutputError
from rfreport.files import cannot_write, partial_name, refuse_if_read_only, write_synced, write_whole

_WAIT_S = 30


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Holds off every other rfreport, from the reading of the file to its writing."""
    # A marker file works on network drives too. The library clears one whose process has died.
    from filelock import SoftFileLock, Timeout

    real = path.resolve()
    marker = real.with_name(f".{real.name}.lock")
    with contextlib.ExitStack() as stack:
        try:
            # Without the folder there is no file either, and its reader says so.
            if real.parent.is_dir():
                stack.enter_context(SoftFileLock(marker, timeout=_WAIT_S))
        except Timeout as error:
            message = f"{path}: another rfreport is changing it. Nothing was changed."
            raise OutputError(f"{message}\n  Try again. If none is running, delete {marker}.") from error
        except OSError as error:
            raise cannot_write(path, error) from error
        yield


def rewrite(path: Path, data: bytes) -> None:
    """Gives the file new bytes, and leaves it its owner, group, mode and links."""
    real = path.resolve()
    if not real.exists():
        write_whole(real, data)
        return
    partial = partial_name(real.parent)
    try:
        refuse_if_read_only(real)
        # Written first in either case, so that a full disk is met before the file is touched.
        write_synced(partial, data)
        if _can_stand_in(partial, real):
            partial.replace(real)
        else:
            _overwrite(real, data)
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


def _can_stand_in(new: Path, old: Path) -> bool:
    """Gives the new file the old one's access, if that can be done. Only root may give a file away."""
    status = old.stat()
    # On Windows, access is a list that Python cannot copy.
    if sys.platform == "win32" or status.st_nlink > 1:
        return False
    try:
        os.chown(new, status.st_uid, status.st_gid)
        shutil.copystat(old, new)
        new.touch()
    except OSError:
        return False
    return True


def _overwrite(path: Path, data: bytes) -> None:
    with path.open("r+b") as file:
        file.write(data)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())
