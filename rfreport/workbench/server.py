"""A web server for one person on this machine."""

import socket
import sys
from http import HTTPStatus

from flask import Flask, Response, abort, request
from werkzeug.serving import ThreadedWSGIServer, WSGIRequestHandler

from rfreport.errors import OutputError

LOOPBACK = "127.0.0.1"
# For a report, which holds its own styles, fonts and pictures.
REPORT_POLICY = "style-src 'unsafe-inline'; img-src data:; font-src data:"


def guarded_app(name: str) -> Flask:
    app = Flask(name, static_folder=None)
    app.url_map.merge_slashes = False

    @app.before_request
    def refuse_strangers() -> None:
        # Another host's name means that a web page is reaching for us through DNS rebinding.
        hosts = [f"{host}:{request.environ['SERVER_PORT']}" for host in (LOOPBACK, "localhost")]
        host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
        is_reading = origin is None and request.method in ("GET", "HEAD")
        if host not in hosts or not (is_reading or origin == f"http://{host}"):
            abort(HTTPStatus.FORBIDDEN, "This server answers only its own page, at 127.0.0.1 or localhost.")

    @app.after_request
    def confine(response: Response) -> Response:
        allowed = response.headers.get("Content-Security-Policy", "")
        response.headers["Content-Security-Policy"] = (
            f"default-src 'none'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'; {allowed}"
        )
        response.headers.update(
            {
                "Cache-Control": "no-store",
                "X-Content-Type-Options": "nosniff",
                "Referrer-Policy": "same-origin",
            }
        )
        return response

    return app


class _Quiet(WSGIRequestHandler):
    def log(self, type: str, message: str, *args: object) -> None:
        """Logs nothing: the page sends a request every second, and each address holds the secret."""


class Server(ThreadedWSGIServer):
    def __init__(self, app: Flask, port: int) -> None:
        super().__init__(LOOPBACK, port, app, _Quiet)

    def server_bind(self) -> None:
        # On Windows, SO_REUSEADDR binds a port that is in use, and either program may then get a request.
        if sys.platform == "win32":
            self.allow_reuse_address = False
            self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
        try:
            super().server_bind()
        except OSError as error:
            raise OutputError(
                f"Port {self.port} cannot be used: {error.strerror}.\n  Choose another with --port."
            ) from error
