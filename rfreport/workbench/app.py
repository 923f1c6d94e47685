"""The workbench's routes. All lie under a secret path, which only the person who started it is told."""

import io
import os
import secrets
import tempfile
import threading
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from typing import Any, Literal

from flask import Flask, Response, abort, jsonify, request, send_file, send_from_directory
from pydantic import Base64Bytes, BaseModel, ValidationError

from rfreport.declaration.yaml_editor import Edit, plain_of
from rfreport.errors import Error, quoted
from rfreport.files import safe_name
from rfreport.inputs import bounds
from rfreport.report import fonts
from rfreport.report.render import HTML, PDF, WORD
from rfreport.tables.propose.power import POWER_WORDS
from rfreport.workbench import views
from rfreport.workbench.changes import FormChange, edits_for, pasted_rows
from rfreport.workbench.form import Json, node_at
from rfreport.workbench.rescue import Rescue
from rfreport.workbench.server import REPORT_POLICY, guarded_app
from rfreport.workbench.session import Session
from rfreport.workflows import issue as issuing
from rfreport.workflows import starter
from rfreport.workflows.batch.discovery import find_devices
from rfreport.workflows.confirm import recording
from rfreport.workflows.importing import import_table
from rfreport.workflows.rendering import make_report

_PAGE = Path(__file__).with_name("page")
# The types are given here because the Windows registry may hold wrong ones.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_POLICY = "script-src 'self'; style-src 'self'; connect-src 'self'; font-src 'self'; img-src data:"


class Asked(BaseModel):
    """The body of any request."""

    name: str = ""
    kind: str = ""
    text: str = ""
    change: FormChange | None = None
    choice: Literal["theirs", "mine", "both"] = "both"
    data: Base64Bytes = b""
    columns: dict[str, str] = {}
    ignore: tuple[str, ...] = ()
    sheet: str = ""
    encoding: str = ""
    use: bool = False


class Workbench:
    """One declaration at a time, in `folder`."""

    def __init__(self, path: Path | None) -> None:
        self.secret, self.lock = secrets.token_urlsafe(24), threading.Lock()
        self.folder, self.suggested = (path.parent, path.name) if path else (Path(), "device.yaml")
        self.session = Session(path) if path and path.exists() else None
        self.rescue = Rescue()

    @property
    def _open(self) -> Session:
        if self.session is None:
            raise Error("No declaration is open.")
        return self.session

    def _declarations(self) -> list[str]:
        near = (path for path in sorted(self.folder.glob("*")) if path.suffix.lower() in (".yaml", ".yml"))
        return [path.name for path in find_devices(near).devices]

    def state(self, _: Asked | None = None) -> Json:
        if self.session is None:
            kinds = [kind for kind in starter.KINDS if kind != "lab"]
            return {
                "start": {
                    "kinds": kinds,
                    "files": self._declarations(),
                    "name": self.suggested,
                    "folder": str(self.folder.resolve()),
                }
            }
        return views.state(self.session)

    def stamp(self, _: Asked) -> Json:
        return {"stamp": self.session and views.disk_stamp(self.session)}

    def _begin(self, name: str, text: str) -> Json:
        path = self.folder / f"{safe_name(name.removesuffix('.yaml'))}.yaml"
        if self.session or path.exists():
            raise Error(f"{quoted(path.name)} exists already. Give another name.")
        self.session = Session(path, text)
        return self.state()

    def start(self, asked: Asked) -> Json:
        if asked.kind in starter.KINDS:
            return self._begin(asked.name, starter.starter_text(asked.kind))
        if self.session or asked.name not in self._declarations():
            raise Error(f"{quoted(asked.name)} cannot be opened from here.")
        self.session = Session(self.folder / asked.name)
        return self.state()

    def table(self, asked: Asked) -> Json:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, safe_name(asked.kind or "pasted.txt"))
            path.write_bytes(asked.data or asked.text.encode())
            try:
                imported = import_table(
                    path,
                    sheet=asked.sheet or None,
                    encoding=asked.encoding or None,
                    columns=asked.columns,
                    ignore=asked.ignore,
                )
            except Error as error:
                raise Error(str(error).replace(folder + os.sep, "")) from error
        if not asked.use or imported.problems:
            return {"table": views.fates(imported)}
        if self.session is None:
            return self._begin(asked.name, imported.declaration)
        whole, edits = self.session.trees()[1], []
        for name, radio in plain_of(imported.declaration)["transmitters"].items():
            # A table of one radio goes to the radio into which it was pasted.
            target = asked.name if asked.name and name == "Radio" else name
            is_known = node_at(whole, ("transmitters", target))
            edits.append(
                Edit(("transmitters", target, "modes"), radio["modes"])
                if is_known
                else Edit(("transmitters", target), radio)
            )
        self.session.apply(edits)
        return self.state()

    def edit(self, asked: Asked) -> Json:
        if (change := asked.change) is None:
            abort(HTTPStatus.BAD_REQUEST)
        if change.action == "paste" and POWER_WORDS.score(pasted_rows(str(change.value))) > 1:
            return {"has_headings": True}
        field = change.keys if change.action == "set" and isinstance(change.value, str) else object()
        self._open.retype(field, lambda: edits_for(change, *self._open.trees()))
        return self.state()

    def undo(self, _: Asked) -> Json:
        self._open.undo()
        return self.state()

    def variant(self, asked: Asked) -> Json:
        self._open.variant = asked.name
        return self.state()

    def save(self, _: Asked) -> Json:
        self._open.save()
        return self.state()

    def settle(self, asked: Asked) -> Json:
        self._open.settle(asked.choice)
        return self.state()

    def changes(self, _: Asked) -> Json:
        return views.changes(views.assessment_of(self._open.member()[0]))

    def confirm(self, asked: Asked) -> Json:
        session, by = self._open, recording.name_in(asked.name)
        session.require_saved()
        assessment = views.assessment_of(session.member()[0])
        if not by:
            raise Error("Say who compared the table.")
        if asked.kind not in assessment.unconfirmed:
            raise Error("The report does not need this table.")
        if assessment.declaration.lab_file is None:
            raise Error("Name the laboratory first: its confirmations are kept with it.")
        table, against = recording.table_named(asked.kind), ""
        if asked.text.strip():
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "pasted.txt").write_bytes(asked.text.encode())
                differences, gaps, _ = recording.compare(table, Path(folder, "pasted.txt"))
            if differences or gaps:
                lines = [
                    f"We have {each.ours}; the paste has {each.theirs}: {each.effect}."
                    for each in differences
                ]
                hint = 'Nothing was recorded. To use the paste\'s values: "rfreport confirm --adopt".'
                raise Error("\n".join([*lines, *gaps, hint]))
            against = "a paste"
        recording.record(assessment.declaration.lab_file, table, by, against=against)
        return self.state()

    def issue(self, asked: Asked) -> Json:
        self._open.require_saved()
        (pending,) = issuing.prepare([views.assessment_of(self._open.member()[0])], asked.text, None)
        path, notices = issuing.issue(pending, None, None)
        said = [
            f"Revision {pending.revision.current.label} is issued: {path}",
            *(each.message for each in notices),
        ]
        return self.state() | {"said": " ".join(said)}

    def report(self, suffix: str) -> Response:
        assessment = views.assessment_of(self._open.member()[0])
        data = make_report(assessment, suffix, None).data
        if suffix == HTML:
            return Response(data, headers={"Content-Security-Policy": REPORT_POLICY})
        return send_file(
            io.BytesIO(data), as_attachment=True, download_name=assessment.declaration.output_stem + suffix
        )


def workbench_app(bench: Workbench) -> Flask:
    app = guarded_app(__name__)
    # An upload grows by a third in base 64. The limit on files is checked again once it is decoded.
    app.config["MAX_CONTENT_LENGTH"] = 2 * bounds.FILE_BYTES
    actions: dict[str, Callable[[Asked], Json]] = {
        each.__name__: each
        for each in (
            bench.state,
            bench.stamp,
            bench.start,
            bench.table,
            bench.edit,
            bench.undo,
            bench.variant,
            bench.save,
            bench.settle,
            bench.changes,
            bench.confirm,
            bench.issue,
        )
    }

    @app.before_request
    def require_secret() -> None:
        if not secrets.compare_digest(request.path.split("/")[1].encode(), bench.secret.encode()):
            abort(HTTPStatus.FORBIDDEN, "Open the address that rfreport printed when it started.")

    @app.get("/<_>/")
    @app.get("/<_>/<name>")
    def page(_: str, name: str = "index.html") -> Response:
        if fonts.is_face(name.removesuffix(".ttf")):
            return Response(fonts.font_data(name.removesuffix(".ttf")), mimetype="font/ttf")
        if name in (f"report{suffix}" for suffix in (HTML, PDF, WORD)):
            with bench.lock:
                return bench.report(Path(name).suffix)
        response = send_from_directory(_PAGE, name, mimetype=_TYPES.get(Path(name).suffix))
        response.headers["Content-Security-Policy"] = _POLICY
        return response

    @app.post("/<_>/<action>")
    def act(_: str, action: str) -> Response:
        asked = Asked.model_validate_json(request.get_data() or b"{}")
        with bench.lock:
            try:
                return jsonify((actions.get(action) or abort(HTTPStatus.NOT_FOUND))(asked))
            finally:
                bench.rescue.keep(bench.session.unsaved() if bench.session else {})

    @app.errorhandler(Error)
    @app.errorhandler(OSError)
    @app.errorhandler(ValidationError)
    def refuse(error: Exception) -> Any:
        return jsonify(error=str(error)), HTTPStatus.UNPROCESSABLE_ENTITY

    return app
