"""The workbench's routes. All lie under a secret path, which only the person who started it is told."""

import io
import secrets
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flask import Flask, Response, abort, jsonify, request, send_file, send_from_directory
from pydantic import ValidationError

from rfreport.errors import Error, InputError
from rfreport.inputs import bounds
from rfreport.report import fonts
from rfreport.report.render import HTML, PDF, WORD
from rfreport.workbench.actions import documents, filing, form, home, tables
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import OldStateError, Workbench
from rfreport.workbench.server import REPORT_POLICY, guarded_app
from rfreport.workbench.views.words import plain

__all__ = ["Workbench", "workbench_app"]

_PAGE = Path(__file__).with_name("page")
# The types are given here because the Windows registry may hold wrong ones.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_POLICY = "script-src 'self'; style-src 'self'; connect-src 'self'; font-src 'self'; img-src 'self' data:"
_ACTIONS = {each.__name__: each for each in (*home.ACTIONS, *form.ACTIONS, *tables.ACTIONS, *filing.ACTIONS)}


def workbench_app(bench: Workbench) -> Flask:
    app = guarded_app(__name__)
    # An upload grows by a third in base 64. The limit on files is checked again once it is decoded.
    app.config["MAX_CONTENT_LENGTH"] = 2 * bounds.FILE_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]

    @app.before_request
    def require_secret() -> None:
        if not secrets.compare_digest(request.path.split("/")[1].encode(), bench.secret.encode()):
            abort(HTTPStatus.FORBIDDEN, "Open the address that rfreport printed when it started.")

    @app.get("/<_>/")
    @app.get("/<_>/<name>")
    def get(_: str, name: str = "index.html") -> Response:
        return _document(bench, name) or _part_of_page(name)

    @app.post("/<_>/<action>")
    def act(_: str, action: str) -> Response:
        asked = Asked.model_validate_json(request.get_data() or b"{}")
        if action == "pages":
            return jsonify(documents.pages(bench, asked))
        with bench.lock:
            try:
                return jsonify((_ACTIONS.get(action) or abort(HTTPStatus.NOT_FOUND))(bench, asked))
            finally:
                bench.keep_unsaved()

    for kind in (Error, OSError, ValidationError):
        app.register_error_handler(kind, _refusal)
    return app


def _refusal(error: Exception) -> Any:
    if isinstance(error, OldStateError):
        return jsonify(error="The project has changed elsewhere. Nothing was done."), HTTPStatus.CONFLICT
    problems = error.problems if isinstance(error, InputError) else ()
    text = "\n".join(plain(each.message, each.hint) for each in problems) or plain(str(error))
    return jsonify(error=text), HTTPStatus.UNPROCESSABLE_ENTITY


def _part_of_page(name: str) -> Response:
    if fonts.is_face(name.removesuffix(".ttf")):
        return Response(fonts.font_data(name.removesuffix(".ttf")), mimetype="font/ttf")
    response = send_from_directory(_PAGE, name, mimetype=_TYPES.get(Path(name).suffix))
    response.headers["Content-Security-Policy"] = _POLICY
    return response


def _document(bench: Workbench, name: str) -> Response | None:
    query = request.args
    if name == "page.png":
        return Response(bench.printer.picture(query["of"], query.get("number", 0, int)), mimetype="image/png")
    if name == "picture":
        kind, data = documents.picture(bench, query["project"], query["key"])
        return Response(data, mimetype=kind)
    if name == "issued.pdf":
        file = documents.issued(bench, query["project"], query["at"])
    elif name in (f"report{suffix}" for suffix in (HTML, PDF, WORD)):
        asked = Asked(
            project=query.get("project"), variant=query.get("variant"), report=query.get("report", "")
        )
        file = documents.report(bench, asked, Path(name).suffix)
    else:
        return None
    if name.endswith(HTML):
        return Response(file.data, headers={"Content-Security-Policy": REPORT_POLICY})
    response = send_file(io.BytesIO(file.data), as_attachment=True, download_name=file.name)
    response.headers["Report-Notes"] = quote(file.notes)
    return response
