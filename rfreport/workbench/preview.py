"""A live view of one report, served on loopback."""

import secrets
import threading
from pathlib import Path

from flask import Flask, Response, request

from rfreport.assessment.assess import assess
from rfreport.assessment.filings import reports_of
from rfreport.errors import Error, Notice
from rfreport.history.series import own_series
from rfreport.report.render import HTML
from rfreport.report.templates import fill, template_files
from rfreport.workbench.server import REPORT_POLICY, guarded_app
from rfreport.workflows.options import Options, read
from rfreport.workflows.rendering import make_report

_BARE_PAGE = b'<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Errors</title><body></body></html>'
Stamp = tuple[int, int, int] | None


class Preview:
    """The page, rebuilt whenever a file that went into it has changed."""

    def __init__(self, path: Path, options: Options) -> None:
        self._path, self._options = path, options
        self._lock = threading.Lock()
        self._watched: set[Path] = {path}
        self._stamps: dict[Path, Stamp] = {}
        self._version = ""

    def version(self) -> str:
        with self._lock:
            stamps = self._stamp_all()
            if stamps != self._stamps:
                self._stamps, self._version = stamps, secrets.token_hex(8)
            return self._version

    def page(self, variant: str | None, nonce: str) -> bytes:
        # Taken before reading, so that a save during the build still shows as a change.
        version = self.version()
        with self._lock:
            html, errors, warnings, variants = self._build(variant)
            self._stamps = self._stamp_all() | self._stamps
        banner = fill(
            "preview.html",
            None,
            errors=errors,
            warnings=warnings,
            variants=variants,
            version=version,
            nonce=nonce,
        )
        head, end_of_body, tail = html.rpartition(b"</body>")
        return head + banner.encode() + end_of_body + tail if end_of_body else html + banner.encode()

    def _build(self, variant: str | None) -> tuple[bytes, str, list[Notice], list[str]]:
        try:
            devices = read(self._path, self._options, self._watched)
            reports = [report for each in devices for report in reports_of(each)]
            declaration = next((each for each in reports if each.label == variant), reports[0])
            self._watched.add(own_series(declaration).folder)
            assessment = assess(declaration)
            html, draft, _ = make_report(assessment, HTML, self._options.templates)
        except Error as error:
            return _BARE_PAGE, str(error), [], []
        is_choice = len(reports) > 1 or declaration.variant
        return html, "", [*assessment.warnings, *draft], [each.label for each in reports if is_choice]

    def _stamp_all(self) -> dict[Path, Stamp]:
        templates = template_files(self._options.templates).values() if self._options.templates else ()
        return {path: stamp_of(path) for path in (*self._watched, *templates)}


def stamp_of(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def preview_app(preview: Preview) -> Flask:
    app = guarded_app(__name__)

    @app.get("/")
    def page() -> Response:
        nonce = secrets.token_hex(16)
        policy = f"script-src 'nonce-{nonce}'; connect-src 'self'; {REPORT_POLICY}"
        return Response(
            preview.page(request.args.get("variant", ""), nonce), headers={"Content-Security-Policy": policy}
        )

    @app.get("/version")
    def version() -> Response:
        return Response(preview.version(), mimetype="text/plain")

    return app
