"""A folder for the font files that WeasyPrint hands to Fontconfig."""

import atexit
import contextlib
import locale
import os
import shutil
import tempfile
from collections.abc import Iterator
from functools import cache

from rfreport.errors import OutputError

# Folders that anyone may write to, on Windows and elsewhere.
_OTHER_PLACES = (*filter(None, map(os.environ.get, ("PUBLIC", "ProgramData"))), "/tmp", "/var/tmp")


def make_folder() -> str:
    """WeasyPrint names each file once in UTF-8 and once in the locale's encoding.

    If the two names differ, Fontconfig silently uses another font. So the path must be the same in both.
    """
    for place in (tempfile.gettempdir(), *_OTHER_PLACES):
        with contextlib.suppress(OSError, UnicodeError):
            if place.encode(locale.getpreferredencoding()) == place.encode():
                return tempfile.mkdtemp(prefix="rfreport-", dir=place)
    raise OutputError(
        "The report's font needs a temporary folder whose path is plain ASCII.\n  Set TMP or TMPDIR to one."
    )


@cache
def _own_folder() -> str:
    folder = make_folder()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


@contextlib.contextmanager
def as_temporary_folder() -> Iterator[None]:
    """WeasyPrint takes no folder as an argument, and removes its own only if it is garbage-collected."""
    before, tempfile.tempdir = tempfile.tempdir, _own_folder()
    try:
        yield
    finally:
        tempfile.tempdir = before
