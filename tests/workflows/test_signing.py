import base64
import datetime
import http.client
import json
import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from asn1crypto import keys, tsp
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12

from rfreport.files import digest
from rfreport.workflows import signing
from tests.support import COMPLETE, edit, run, write

FIRST = Path("d.revisions/001/d-rev-1.pdf")
RECORD = FIRST.with_name("record.json")
FOR_ENCRYPTION = x509.KeyUsage(False, False, True, True, False, False, False, False, False)


def certificate_for(private, days=(-1, 1), extension=None):
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Placeholder Approver")])
    start, end = (datetime.datetime.now(datetime.UTC) + datetime.timedelta(each) for each in days)
    builder = x509.CertificateBuilder(name, name, private.public_key(), 1, start, end)
    return (builder.add_extension(extension, True) if extension else builder).sign(private, hashes.SHA256())


def make_key(name="key", **about):
    private = ec.generate_private_key(ec.SECP256R1())
    certificate, encryption = (
        certificate_for(private, **about),
        serialization.BestAvailableEncryption(b"secret"),
    )
    Path(f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(b"k", private, certificate, None, encryption)
    )
    Path(f"{name}.pem").write_bytes(certificate.public_bytes(Encoding.PEM))
    return certificate


def sign(*more, passphrase="secret"):
    write("d.yaml", COMPLETE)
    command = ("issue", "d.yaml", "--reason", "Signed", "--sign", "key.p12", *more)
    return run(*command, env={"RFREPORT_PASSPHRASE": passphrase})


@pytest.fixture
def signed(here):
    certificate = make_key()
    assert sign().exit_code == 0
    for path in (FIRST, RECORD):
        path.chmod(0o644)
    return certificate


@pytest.mark.parametrize(
    ("tamper", "why"),
    [
        (lambda pdf: pdf.replace(b"%PDF-1.7", b"%PDF-1.6"), "does not match"),
        (lambda pdf: pdf + b"\n", "added to after"),
    ],
)
def test_the_signature_shows_a_change_that_the_record_was_made_to_hide(tamper, why, signed):
    pdf = FIRST.read_bytes()
    assert b"/ETSI.CAdES.detached" in pdf
    FIRST.write_bytes(tamper(pdf))
    edit(RECORD, digest(pdf), digest(tamper(pdf)))
    assert why in run("verify", "d.yaml").stdout


def test_a_signature_cannot_be_dropped_from_the_record(signed):
    RECORD.write_text(json.dumps(json.loads(RECORD.read_bytes()) | {"signature": None}))
    assert "the record is not the one" in run("verify", "d.yaml").stdout


def test_verify_can_require_a_signer(signed):
    plain = run("verify", "d.yaml").stdout
    assert "intact, results agree, signed by Common Name: Placeholder Approver" in plain
    assert "Not proved: who issued them" in plain
    for signer in ("key.pem", signed.fingerprint(hashes.SHA256()).hex(":")):
        result = run("verify", "d.yaml", "--signed-by", signer)
        assert (result.exit_code, "each pair is signed" in result.stdout) == (0, True)
    make_key("namesake")
    assert run("verify", "d.yaml", "--signed-by", "namesake.pem").exit_code == 1
    assert "not one certificate" in run("verify", "d.yaml", "--signed-by", "d.yaml").stderr
    run("render", "d.yaml")
    assert Path("d.pdf").read_bytes() == FIRST.read_bytes()
    edit("d.yaml", "20 dBm", "21 dBm")
    run("issue", "d.yaml", "--reason", "Unsigned")
    assert "it is not signed" in run("verify", "d.yaml", "--signed-by", "key.pem").stdout


@pytest.mark.parametrize(
    ("about", "passphrase", "why"),
    [
        ({}, "wrong", "cannot be opened"),
        ({}, None, "Set RFREPORT_PASSPHRASE"),
        ({"days": (-9, -2)}, "secret", "expired on"),
        ({"days": (2, 9)}, "secret", "not valid before"),
        ({"extension": FOR_ENCRYPTION}, "secret", "not for signing"),
    ],
)
def test_with_an_unfit_key_nothing_is_issued(about, passphrase, why, here):
    make_key(**about)
    result = sign(passphrase=passphrase)
    assert (result.exit_code, why in result.stderr, Path("d.revisions").exists()) == (2, True, False)


@pytest.fixture
def time_server(monkeypatch):
    """pyHanko's dummy behind HTTP. It answers at / and fails at any other path."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    signing.require_pyhanko()
    from pyhanko.sign.timestamps import DummyTimeStamper

    private = rsa.generate_private_key(65537, 2048)
    usage = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    key = private.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    certificate = certificate_for(private, extension=usage).public_bytes(Encoding.DER)
    dummy = DummyTimeStamper(Certificate.load(certificate), keys.PrivateKeyInfo.load(key))

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200 if self.path == "/" else 503)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(dummy.request_tsa_response(request).dump() if self.path == "/" else b"")

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_a_time_stamp(time_server, here):
    make_key()
    failed = sign("--timestamp", f"{time_server}down")
    assert (failed.exit_code, "No time stamp" in failed.stderr, FIRST.exists()) == (2, True, False)
    assert sign("--timestamp", time_server).exit_code == 0
    result = run("verify", "d.yaml")
    assert (result.exit_code, "time-stamped" in result.stdout) == (0, True)


@pytest.fixture
def proxy(time_server):
    """Its address, and what it was asked. It passes requests on to the time server, and refuses tunnels."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            asked.append((self.command, self.path, self.headers["Proxy-Authorization"]))
            onward = http.client.HTTPConnection(urlsplit(time_server).netloc)
            onward.request("POST", "/", self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(onward.getresponse().read())
            onward.close()

        def do_CONNECT(self):
            asked.append((self.command, self.path, self.headers["Proxy-Authorization"]))
            self.send_error(407)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"127.0.0.1:{server.server_port}", asked
        server.shutdown()


LOGIN = f"Basic {base64.b64encode(b'lab:p@ss').decode()}"


@pytest.mark.parametrize(
    ("variable", "start", "login"), [("HTTP_PROXY", "http://lab:p%40ss@", LOGIN), ("http_proxy", "", None)]
)
def test_a_time_stamp_is_had_through_the_proxy(variable, start, login, proxy, time_server, here, monkeypatch):
    address, asked = proxy
    monkeypatch.setenv(variable, start + address)
    make_key()
    assert sign("--timestamp", time_server).exit_code == 0
    assert set(asked) == {("POST", time_server, login)}
    assert "time-stamped" in run("verify", "d.yaml").stdout


@pytest.mark.parametrize("variable", ["HTTP_PROXY", "HTTPS_PROXY"])
def test_a_proxy_is_not_used_for_an_excepted_host_or_another_scheme(
    variable, proxy, time_server, here, monkeypatch
):
    address, asked = proxy
    monkeypatch.setenv(variable, f"http://{address}")
    monkeypatch.setenv("NO_PROXY", "lab.example, 127.0.0.1" if variable == "HTTP_PROXY" else "")
    make_key()
    assert (sign("--timestamp", time_server).exit_code, asked) == (0, [])


def test_a_proxy_that_refuses_is_named_without_its_password(proxy, time_server, here, monkeypatch):
    address, asked = proxy
    monkeypatch.setenv("HTTPS_PROXY", f"http://lab:p%40ss@{address}")
    make_key()
    result = sign("--timestamp", time_server.replace("http:", "https:"))
    assert asked == [("CONNECT", urlsplit(time_server).netloc, LOGIN)]
    assert (result.exit_code, FIRST.exists()) == (2, False)
    assert f"through the proxy {address}, the answer was HTTP 407" in result.stderr
    assert "lab:" not in result.stderr


def test_a_pdf_of_either_engine_can_be_signed(engine, here):
    make_key()
    assert sign("--engine", engine).exit_code == 0
    assert "intact, results agree, signed by" in run("verify", "d.yaml").stdout
