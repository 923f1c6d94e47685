"""The mark by which a Word file shows that it is still as we wrote it.

The file ends in a ZIP comment, which ends in the digest of all that comes before. A word processor
writes no such comment, and any other change spoils the digest. Checking it unpacks nothing.
"""

import io
import zipfile

from rfreport.files import digest

_DIGITS = len(digest(b""))


def sealed(package: io.BytesIO) -> bytes:
    with zipfile.ZipFile(package, "a") as archive:
        archive.comment = b"rfreport sha256 " + b"0" * _DIGITS
    data = package.getvalue()[:-_DIGITS]
    return data + digest(data).encode()


def is_as_written(data: bytes) -> bool:
    return data[-_DIGITS:] == digest(data[:-_DIGITS]).encode()
