"""Editing a project or the lab."""

import os
from http import HTTPStatus

from flask import abort

from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error
from rfreport.tables.propose.power import POWER_WORDS
from rfreport.workbench import folder
from rfreport.workbench.actions.home import home
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing import changes, pasting, uploads
from rfreport.workbench.editing.trees import Json


def state(bench: Workbench, asked: Asked) -> Json:
    return bench.state(asked) if asked.project or bench.session else home(bench, asked)


def stamp(bench: Workbench, asked: Asked) -> Json:
    is_open = asked.project or bench.session
    return {"stamp": bench.session_for(asked.project).versioned()[0] if is_open else None}


def edit(bench: Workbench, asked: Asked) -> Json:
    session, change = bench.to_change(asked), asked.change
    if change is None:
        abort(HTTPStatus.BAD_REQUEST)
    if change.action == "paste" and POWER_WORDS.score(pasting.rows_of(str(change.value))) > 1:
        return {"has_headings": True}
    before = session.trees.radios
    changes.make(change, session)
    return bench.state(
        asked, said="" if change.action == "rename" else about_new(before, session.trees.radios)
    )


def about_new(before: list[str], after: list[str]) -> str:
    new = [name for name in after if name not in before]
    if not new or len(after) < 2:
        return ""
    return f"New: {', '.join(new)}. A new radio is taken to send together with the others."


def upload(bench: Workbench, asked: Asked) -> Json:
    said = uploads.upload(bench.to_change(asked), asked.keys, asked.name, asked.data)
    return bench.state(asked, said=" ".join(said))


def use_lab(bench: Workbench, asked: Asked) -> Json:
    session, lab = bench.to_change(asked), bench.lab_file()
    if not lab.exists():
        raise Error("Set the laboratory up first, from the list of projects.")
    if session.trees.whole.get("lab"):
        raise Error("This project has a laboratory already.")
    session.allowed |= set(map(os.path.realpath, folder.files_of_lab(lab)))
    session.change(lambda _: [Edit(("lab",), folder.link_to(lab, session.path))])
    return bench.state(asked)


def undo(bench: Workbench, asked: Asked) -> Json:
    bench.to_change(asked).undo()
    return bench.state(asked)


def redo(bench: Workbench, asked: Asked) -> Json:
    bench.to_change(asked).redo()
    return bench.state(asked)


def variant(bench: Workbench, asked: Asked) -> Json:
    bench.session_for(asked.project).variant = asked.name
    return bench.state(asked)


def save(bench: Workbench, asked: Asked) -> Json:
    bench.to_change(asked).save()
    return bench.state(asked)


def settle(bench: Workbench, asked: Asked) -> Json:
    bench.to_change(asked).settle(asked.choice)
    return bench.state(asked)


ACTIONS = (state, stamp, edit, upload, use_lab, undo, redo, variant, save, settle)
