"""PAdES signatures, through the optional pyHanko."""

import datetime
import importlib
import io
import logging
import re
import urllib.request
import warnings
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from rfreport.errors import Error, InputError, OutputError, Place, Problem, quoted
from rfreport.files import digest
from rfreport.history.records import Signature
from rfreport.inputs.encoding import read_bytes

_FIELD = "Approval"
_TIME_SERVER_WAIT_S = 20


class Key(NamedTuple):
    signer: Any
    signature: Signature
    time_stamper: Any = None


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


def read_key(path: Path, passphrase: str, time_server: str | None = None) -> Key:
    require_pyhanko()
    from pyhanko.sign.signers import SimpleSigner

    data = read_bytes(path, Place(path))
    try:
        signer = SimpleSigner.load_pkcs12_data(data, other_certs=(), passphrase=passphrase.encode() or None)
    except (ValueError, AttributeError) as error:  # the second if key or certificate is absent
        hint = "Check the passphrase, and that the file is PKCS #12 with a key and its certificate."
        raise InputError(Problem(Place(path), "the signing key cannot be opened.", hint)) from error
    if fault := _unfit(signer.signing_cert):
        hint = "Use a certificate that is valid today and made for signing."
        raise InputError(Problem(Place(path), f"the certificate {fault}.", hint))
    return Key(signer, _described(signer.signing_cert), time_server and _time_stamper(time_server))


def _unfit(certificate: Any) -> str | None:
    now, usage = datetime.datetime.now(datetime.UTC), certificate.key_usage_value
    if now > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after.date()}"
    if now < certificate.not_valid_before:
        return f"is not valid before {certificate.not_valid_before:%Y-%m-%d %H:%M} UTC"
    # RFC 5280, 4.2.1.3. A certificate that names no usage allows any.
    if usage is not None and not usage.native & {"digital_signature", "non_repudiation"}:
        return f"is not for signing, only for {', '.join(sorted(usage.native)).replace('_', ' ')}"
    return None


def _time_stamper(url: str) -> Any:
    import aiohttp
    from pyhanko.sign.timestamps import HTTPTimeStamper, TimeStamper, TimestampRequestError

    if not re.match(r"(?i)https?://\S+$", url):
        raise Error(
            f"--timestamp {quoted(url)} is no address.\n  Give that of an RFC 3161 server, with http(s)://."
        )

    class Stamper(TimeStamper):
        """pyHanko's client heeds no proxy unless it is handed a session, which needs a running event loop."""

        async def async_request_tsa_response(self, req: Any) -> Any:
            proxy = _proxy_for(url)
            async with aiohttp.ClientSession(proxy=proxy) if proxy else aiohttp.ClientSession() as session:
                client = HTTPTimeStamper(url, timeout=_TIME_SERVER_WAIT_S, session=session)
                try:
                    return await client.async_request_tsa_response(req)
                except (TimestampRequestError, TimeoutError) as error:
                    raise ConnectionError(_why_no_stamp(error, proxy)) from error

    return Stamper()  # type: ignore[no-untyped-call]


def _proxy_for(url: str) -> str | None:
    """Not aiohttp's `trust_env`, which would also send the time server a password from .netrc."""
    parts = urlsplit(url)
    proxy = urllib.request.getproxies().get(parts.scheme)
    if not proxy or urllib.request.proxy_bypass(parts.netloc.rpartition("@")[2]):
        return None
    return proxy if "://" in proxy else f"http://{proxy}"


def _why_no_stamp(error: Exception, proxy: str | None) -> str:
    """In our own words, since aiohttp's may hold the proxy's password."""
    status = getattr(error.__cause__, "status", 0)
    why = f"the answer was HTTP {status}" if status else "no time stamp came back"
    return f"through the proxy {proxy.partition('://')[2].rpartition('@')[2]}, {why}" if proxy else why


def fingerprint_of(written: str) -> str:
    """From a SHA-256 fingerprint, or from the path of a certificate in PEM or DER."""
    if re.fullmatch("[0-9a-f]{64}", digits := re.sub("[: ]", "", written.lower())):
        return digits
    require_pyhanko()
    from pyhanko.keys import load_certs_from_pemder_data

    data = read_bytes(Path(written), place := Place(Path(written)))
    try:
        (certificate,) = load_certs_from_pemder_data(data)
        return _described(certificate).certificate_sha256
    except (ValueError, TypeError) as error:
        hint = "Give the signer's own certificate as PEM or DER (.cer, .crt), or its SHA-256 fingerprint."
        raise InputError(Problem(place, "this is not one certificate.", hint)) from error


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
        signed = sign_pdf(
            IncrementalPdfFileWriter(io.BytesIO(pdf)), about, signer=key.signer, timestamper=key.time_stamper
        )
    except SigningError as error:
        raise OutputError(f"The report could not be signed: {error}") from error
    except Exception as error:  # whatever the network or a wrong answer raises
        if key.time_stamper is None:
            raise
        raise OutputError(
            f"No time stamp was had, so this revision is not issued: {error or type(error).__name__}\n"
            "  Check the address and the connection, or leave out --timestamp."
        ) from error
    data = bytes(signed.getvalue())
    if fault := signature_fault(data, key.signature, stamped=bool(key.time_stamper)):
        raise OutputError(f"This revision is not issued: {fault}.")
    return data


def signature_fault(pdf: bytes, expected: Signature, *, stamped: bool) -> str | None:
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
    stamp = status.timestamp_validity
    if stamped and not (stamp and stamp.intact and stamp.valid):
        return "the PDF's time stamp is missing, or is not for its signature"
    return None
