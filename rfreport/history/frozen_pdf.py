"""Whether an issued PDF and its record belong together."""

import io
import logging
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.files import digest
from rfreport.history.records import Record, read_json, seal_of
from rfreport.regulators.registry import IDENTIFIERS

# In the PDF's document information. WeasyPrint keeps only letters and digits of a key.
SEAL_KEY = "RfreportRecordSha256"
_PAGES_READ = 2


class FrozenPdf(NamedTuple):
    data: bytes
    faults: list[str]


def frozen_pdf(record: Record, path: Path) -> FrozenPdf:
    try:
        pdf = (path.parent / record.pdf_name).read_bytes()
    except OSError as error:
        return FrozenPdf(b"", [f"{record.pdf_name} cannot be read: {error.strerror}"])
    if digest(pdf) != record.pdf_sha256:
        return FrozenPdf(pdf, [f"{record.pdf_name} has been changed since it was issued"])
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    content = read_json(path)
    try:
        reader = pypdf.PdfReader(io.BytesIO(pdf))
        seal = reader.metadata.get(f"/{SEAL_KEY}") if reader.metadata else None
        faults = [] if seal or record.sealed else list(_contradictions(record, reader))
    except Exception:  # a damaged PDF raises whatever its parser meets
        return FrozenPdf(pdf, [f"{record.pdf_name} is no readable PDF"])
    if (seal or record.sealed) and seal != seal_of(content):
        faults.append(f"the record is not the one that {record.pdf_name} was issued with")
    return FrozenPdf(pdf, faults)


def is_issued_for(path: Path, model: str) -> bool:
    """Whether there is an issued PDF of this model at `path`. No other render holds a seal."""
    if not path.is_file():
        return False
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        about = pypdf.PdfReader(path).metadata
        # The title reads "RF Exposure Report: model, number".
        return bool(about and about.get(f"/{SEAL_KEY}") and f": {model}," in f"{about.title},")
    except Exception:  # a damaged PDF raises whatever its parser meets
        return False


def _contradictions(record: Record, reader: Any) -> Iterator[str]:
    """With no seal, what our own templates print is all that ties the two together."""
    if record.signature is None and "/AcroForm" in reader.root_object:
        yield "the PDF is signed, and the record says that it is not"
    about, device = reader.metadata, record.inputs.get("device", {})
    if record.templates_sha256 or not about or not str(about.creator).startswith("rfreport"):
        return
    if _squeezed(device.get("model", "")) not in _squeezed(about.title or ""):
        yield "the PDF is for another model than the record"
    if about.creation_date and about.creation_date.date() != record.date:
        yield "the PDF has another date than the record"
    text = _squeezed("".join(page.extract_text() for page in reader.pages[:_PAGES_READ]))
    for key, label, *_ in IDENTIFIERS:
        # A long identifier is cut short with "..." in the footer, and then cannot be compared.
        is_printed_whole = f"·{_squeezed(label)}" in text and "..." not in text
        if is_printed_whole and _squeezed(device.get(key) or "") not in text:
            yield f"the PDF has another {label} than the record"


def _squeezed(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c.isalnum() or c in "·.")
