"""PAdES signatures, through the optional pyHanko."""

import importlib
import io
import logging
import warnings
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.declaration.encoding import read_bytes
from rfreport.errors import InputError, OutputError, Place, Problem
from rfreport.files import digest
from rfreport.history.records import Signature

_FIELD = "Approval"


class Key(NamedTuple):
    signer: Any
    signature: Signature


def require_pyhanko() -> None:
    try:
        # On import it touches algorithms that are deprecated, and that we do not use.
        with warnings.catch_warnings(action="ignore"):
            importlib.import_module("pyhanko.sign.validation")
    except ImportError as error:
        hint = 'Install rfreport with its "sign" extra: pip install ".[sign]"'
        raise OutputError(f"Signatures need pyHanko.\n  {hint}") from error
    # It logs a traceback for a certificate that it has not been told to trust.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)


def read_key(path: Path, passphrase: str) -> Key:
    require_pyhanko()
    from pyhanko.sign.signers import SimpleSigner

    data = read_bytes(path, Place(path))
    try:
        signer = SimpleSigner.load_pkcs12_data(data, other_certs=(), passphrase=passphrase.encode() or None)
    except (ValueError, AttributeError) as error:  # the second if key or certificate is absent
        hint = "Check the passphrase, and that the file is PKCS #12 with a key and its certificate."
        raise InputError(Problem(Place(path), "the signing key cannot be opened.", hint)) from error
    return Key(signer, _described(signer.signing_cert))


def _described(certificate: Any) -> Signature:
    return Signature(
        subject=certificate.subject.human_friendly, certificate_sha256=digest(certificate.dump())
    )


def sign(pdf: bytes, key: Key, reason: str) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import PdfSignatureMetadata, sign_pdf
    from pyhanko.sign.fields import SigSeedSubFilter
    from pyhanko.sign.general import SigningError

    about = PdfSignatureMetadata(field_name=_FIELD, reason=reason, subfilter=SigSeedSubFilter.PADES)
    try:
        signed = sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), about, signer=key.signer)
    except SigningError as error:
        raise OutputError(f"The report could not be signed: {error}") from error
    return bytes(signed.getvalue())


def signature_fault(pdf: bytes, expected: Signature) -> str | None:
    """What is wrong with the PDF's signature. Whether to trust its certificate is for the reader's viewer."""
    require_pyhanko()
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    try:
        signatures = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
        if not signatures:
            return "the PDF's signature is gone"
        context = ValidationContext(trust_roots=[signatures[0].signer_cert], allow_fetching=False)
        status = validate_pdf_signature(signatures[0], context)
    except Exception:  # a damaged PDF raises whatever its parser meets
        return "the PDF's signature cannot be read"
    if not (status.intact and status.valid):
        return "the PDF's signature does not match its content"
    if status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
        return "the PDF was added to after it was signed"
    if _described(status.signing_cert) != expected:
        return f"the PDF is signed by another certificate ({status.signing_cert.subject.human_friendly})"
    return None
