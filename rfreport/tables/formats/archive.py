"""The XML parts of an XLSX, ODS or DOCX file, measured before they are parsed.

openpyxl, odfdo and python-docx unpack and parse without a bound, so the readers do not load files with them.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rfreport.inputs import bounds


class Archive:
    def __init__(self, data: bytes, path: Path) -> None:
        self.path = path
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self.names = set(self._zip.namelist())
        # These add up over all reads, since many sheets can point to one part.
        self._bytes = self._elements = self._attributes = 0
        self._check_bytes(sum(member.file_size for member in self._zip.infolist()))

    def _check_bytes(self, size: int) -> None:
        bounds.check_size(self.path, size / 10**6, bounds.UNPACKED_WORKBOOK_BYTES // 10**6, "MB")

    def read(self, name: str) -> bytes:
        member = self._zip.getinfo(name)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("zipfile unpacks other methods without a bound, and office files use none.")
        self._bytes += member.file_size
        self._check_bytes(self._bytes)
        with self._zip.open(member) as file:
            # Without a size, zipfile unpacks up to 1 GB before it cuts the data to the size that is stated.
            xml = file.read(member.file_size)
        # Without its zero bytes, markup in UTF-16 is found like any other.
        markup = xml.replace(b"\0", b"")
        if re.search(rb"<!(?:ENTITY|ATTLIST)", markup):
            raise ValueError("Declarations can multiply the text, and office files have none.")
        self._elements += markup.count(b"<") - markup.count(b"</")
        self._attributes += markup.count(b"=")
        bounds.check_size(self.path, self._elements, bounds.XML_ELEMENTS, "XML elements")
        bounds.check_size(self.path, self._attributes, bounds.XML_ATTRIBUTES, "XML attributes")
        return xml

    def tree(self, name: str) -> Element:
        return ElementTree.fromstring(self.read(name))

    def links(self, name: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that a part links to. The file's own name is ""."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        found = {}
        for link in self.tree(listing) if listing in self.names else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            if target in self.names:
                found[link.get("Id", "")] = posixpath.basename(link.get("Type", "")), target
        return found

    def linked(self, name: str, *kinds: str) -> Iterator[str]:
        return (target for kind, target in self.links(name).values() if kind in kinds)


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]
