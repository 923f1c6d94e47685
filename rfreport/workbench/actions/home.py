"""The home page: the projects, new ones, and unsaved work."""

import datetime
import os
from pathlib import Path

from rfreport.declaration.yaml_editor import Edit, edited
from rfreport.errors import Error, InputError, Place, quoted
from rfreport.files import safe_name
from rfreport.history.series import top_folder
from rfreport.inputs import tree
from rfreport.inputs.encoding import read_bytes
from rfreport.workbench import folder
from rfreport.workbench.asked import LAB, Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing import copying, reading, trees
from rfreport.workbench.editing.session import Session
from rfreport.workbench.editing.trees import Json
from rfreport.workbench.rescue import original_of
from rfreport.workbench.views import attention, results, revisions
from rfreport.workbench.views.spots import Spots
from rfreport.workflows import starter


def home(bench: Workbench, _: Asked) -> Json:
    on_disk = map(bench.name_of, folder.discovered(bench.folder).devices)
    unsaved = [name for name, each in bench.sessions.items() if each.drafts and name != LAB]
    start = {
        "kinds": [kind for kind in starter.KINDS if kind != "lab"],
        "files": list(dict.fromkeys([*unsaved, *on_disk])),
        "unsaved": unsaved,
        "name": bench.suggested or "device.yaml",
        "folder": str(bench.folder.resolve()),
        "lab": _lab_name(bench.lab_file()),
        "left": [_left(bench, copy, original) for copy, original in _copies(bench).values()],
    }
    return {"start": start}


def _lab_name(path: Path) -> str:
    try:
        return tree.text_at(trees.of_lab(path, {}).whole, "lab", "name")
    except InputError:
        return ""


def summary(bench: Workbench, asked: Asked) -> Json:
    """Of the file as it is saved. The page asks for one at a time, so a large folder opens at once."""
    path = bench.path_of(asked.name)
    found = reading.of_project(path, {})
    whole = found.trees.whole if found.trees else None
    standing = None if found.problems else revisions.status(list(found.assessments.values()))
    return {
        "is_saved": path.exists(),
        "model": tree.text_at(whole, "device", "model"),
        "product": tree.text_at(whole, "device", "name"),
        "applicant": tree.text_at(whole, "applicant", "name"),
        "number": tree.text_at(whole, "report", "number"),
        "is_family": bool(tree.find(whole, "variants")),
        "headline": results.headline(found),
        "open": len(attention.items(found, Spots(found.files))),
        "standing": standing,
        "issued": revisions.issued(path),
    }


def _free_path(bench: Workbench, asked: Asked, beside: Path, lab: Path) -> Path:
    name = asked.name or bench.suggested or asked.model or "device"
    path = beside / f"{safe_name(name.removesuffix('.yaml'))}.yaml"
    taken = [each.casefold() for each in bench.sessions]
    # An orphaned history would be taken for the new project's.
    is_used = os.path.lexists(path) or top_folder(path).exists() or path == lab
    if is_used or bench.name_of(path).casefold() in taken:
        raise Error(f"{quoted(path.name)} exists already. Give another name.")
    return path


def begin(bench: Workbench, asked: Asked, text: str) -> Json:
    lab = bench.lab_file()
    path, others = _free_path(bench, asked, bench.folder, lab), bench.others()
    edits = [*folder.usual_markets(others), *folder.beginnings(asked.model, others)]
    edits += [Edit(("lab",), folder.link_to(lab, path))] if lab.exists() else []
    session = bench.open(Session(path, bench.folder, edited(text.encode(), path, edits)))
    bench.suggested = ""
    return bench.state(asked, session)


def start(bench: Workbench, asked: Asked) -> Json:
    if asked.kind in starter.KINDS and asked.kind != "lab":
        return begin(bench, asked, starter.starter_text(asked.kind))
    return bench.state(asked, bench.open(bench.session_for(asked.name)))


def duplicate(bench: Workbench, asked: Asked) -> Json:
    original = bench.path_of(asked.text)
    own = trees.of_declaration(original, {})
    if own.whole.get("variants") or not asked.model.strip():
        raise Error(
            "A family cannot be duplicated here." if asked.model.strip() else "Give the new model's name."
        )
    named = asked.model_copy(update={"name": asked.model})
    path = _free_path(bench, named, original.parent, bench.lab_file())
    edits = [*copying.without_evidence(own), *copying.without_tables(reading.of_project(original, {}), own)]
    edits += folder.beginnings(asked.model, bench.others())
    data = edited(read_bytes(original, Place(original)), original, edits)
    said = "The copy has none of the original’s identifiers, revisions, measurements or reported results."
    return bench.state(asked, bench.open(Session(path, bench.folder, data)), said=said)


def _copies(bench: Workbench) -> dict[str, tuple[Path, Path]]:
    """What earlier runs left unsaved: each copy, and the file that it is of."""
    ours = {each.resolve() for each in bench.copies}
    found = ((path, original_of(path)) for path in folder.files_in(bench.folder))
    return {bench.name_of(copy): (copy, own) for copy, own in found if own and copy.resolve() not in ours}


def _left(bench: Workbench, copy: Path, original: Path) -> Json:
    changed = copy.stat().st_mtime
    return {
        "name": bench.name_of(copy),
        "of": bench.name_of(original),
        "when": f"{datetime.datetime.fromtimestamp(changed):%Y-%m-%d %H:%M}",
        "is_outdated": original.exists() and original.stat().st_mtime > changed,
    }


def _copy_named(bench: Workbench, name: str) -> tuple[Path, Path]:
    if name not in (copies := _copies(bench)):
        raise Error(f"{quoted(name)} is no longer there.")
    return copies[name]


def recover(bench: Workbench, asked: Asked) -> Json:
    """As an unsaved change, which can be looked at and undone."""
    copy, original = _copy_named(bench, asked.name)
    data, is_lab = read_bytes(copy, Place(copy)), original.resolve() == bench.lab_file().resolve()
    name = LAB if is_lab else bench.name_of(original)
    session = bench.sessions.get(name) or Session(original, bench.folder, is_lab=is_lab)
    if session.drafts and session.can_undo:
        raise Error(f"{quoted(original.name)} has other unsaved changes. Save or undo them first.")
    if original.is_symlink() or (original.exists() and not is_lab and not folder.is_project(original)):
        raise Error(f"{quoted(original.name)} cannot be opened from here. Rename the copy yourself.")
    session.replace_file(original, data)
    bench.rescue_of(bench.open(session)).adopt(original.resolve(), copy, data)
    return bench.state(asked, session, said="The work is recovered. Save it to keep it.")


def discard(bench: Workbench, asked: Asked) -> Json:
    """An earlier run's copy, or the unsaved changes of an open project."""
    if asked.name in bench.sessions:
        session = bench.sessions.pop(asked.name)
        bench.rescue_of(session).keep({})
        bench.session = None if bench.session is session else bench.session
    else:
        _copy_named(bench, asked.name)[0].unlink()
    return home(bench, asked)


ACTIONS = (home, summary, start, duplicate, recover, discard)
