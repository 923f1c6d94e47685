"""Confirming rule tables, and issuing."""

import tempfile
from pathlib import Path

from rfreport.assessment.assess import Assessment
from rfreport.errors import Error, InputError, listed
from rfreport.limits.limit_table import Table
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing.session import Session
from rfreport.workbench.editing.trees import Json
from rfreport.workbench.views import revisions, rule_tables
from rfreport.workbench.views.state import drawn
from rfreport.workbench.views.words import plain
from rfreport.workflows import issue as issuing
from rfreport.workflows.confirm import recording


def shown(session: Session, asked: Asked) -> Assessment:
    assessment = session.reading.shown(asked.variant or session.variant)
    if session.reading.problems or assessment is None:
        raise InputError(*session.reading.problems)
    return assessment


def _chosen(session: Session, asked: Asked) -> list[Assessment]:
    one = shown(session, asked)
    return list(session.reading.assessments.values()) if asked.whole_family else [one]


def rule_table(_: Workbench, asked: Asked) -> Json:
    return rule_tables.shown(recording.table_named(asked.kind))


def _refuse_if_different(table: Table, pasted: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pasted.txt").write_bytes(pasted.encode())
        differences, gaps, _ = recording.compare(table, Path(folder, "pasted.txt"))
    if differences or gaps:
        lines = [f"We have {each.ours}; the paste has {each.theirs}: {each.effect}." for each in differences]
        raise Error("\n".join([*lines, *gaps, "Nothing was recorded."]))


def confirm(bench: Workbench, asked: Asked) -> Json:
    session, by, table = (
        bench.to_change(asked),
        recording.name_in(asked.name),
        recording.table_named(asked.kind),
    )
    session.require_saved()
    if not by:
        raise Error("Say who compared the table.")
    lab = session.path if session.is_lab else shown(session, asked).declaration.lab_file
    if lab is None:
        raise Error("Name the laboratory first: its confirmations are kept with it.")
    if asked.text.strip():
        _refuse_if_different(table, asked.text)
    recording.record(lab, table, by, against="a paste" if asked.text.strip() else "")
    return bench.state(asked)


def changes(bench: Workbench, asked: Asked) -> Json:
    """The checklist, and what has changed since the last issue."""
    session = bench.to_change(asked)
    _, spots, noticed = drawn(session, asked.expanded)
    return revisions.checklist(_chosen(session, asked), spots, noticed)


def issue(bench: Workbench, asked: Asked) -> Json:
    session = bench.to_change(asked)
    session.require_saved()
    if not asked.text.strip():
        raise Error("Say why this revision is issued.")
    pending = issuing.prepare(_chosen(session, asked), asked.text, None)
    done = bench.printer.run(lambda: [issuing.issue(each, None, None) for each in pending])
    labels = listed(dict.fromkeys(each.revision.current.label for each in pending))
    notes = dict.fromkeys(plain(each.message) for _, own in done for each in own if each.code != "engine")
    return bench.state(asked, said=" ".join([f"Revision {labels} is issued.", *notes]))


ACTIONS = (rule_table, confirm, changes, issue)
