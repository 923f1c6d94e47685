"""All that the page shows of one project, or of the lab."""

from typing import NamedTuple

from rfreport.workbench.editing import drafts
from rfreport.workbench.editing.session import Session
from rfreport.workbench.editing.trees import Json
from rfreport.workbench.views import attention, form, results, revisions, rule_tables
from rfreport.workbench.views.fields import Builder
from rfreport.workbench.views.spots import Spots


class Drawn(NamedTuple):
    sections: list[Json]
    spots: Spots
    noticed: list[Json]


def drawn(session: Session, expanded: str = "") -> Drawn:
    reading = session.reading
    spots, sections = Spots(reading.files), []
    if reading.trees:
        builder = Builder(reading.trees, session.ids, spots)
        sections = form.of_lab(builder) if session.is_lab else form.of_project(builder, expanded)
    noticed = attention.items(reading, spots)
    attention.mark(noticed, spots)
    return Drawn(sections, spots, noticed)


def state(session: Session, variant: str | None, expanded: str) -> Json:
    version, reading = session.versioned()
    sections, _, noticed = drawn(session, expanded)
    shown = None if reading.problems else reading.shown(variant)
    common = {
        "file": session.path.name,
        "stamp": version,
        "unsaved": bool(session.drafts),
        "can_undo": session.can_undo,
        "can_redo": session.can_redo,
        "conflicts": [path.name for path in drafts.conflicts(session.drafts)],
        "sections": sections,
        "attention": noticed,
        "problems": [each for each in noticed if each["level"] == attention.MISTAKE],
    }
    if session.is_lab:
        return common | {"rule_tables": rule_tables.of_lab(reading.trees) if reading.trees else []}
    return common | {
        "has_lab": bool(reading.trees and reading.trees.whole.get("lab")),
        "headline": results.headline(reading),
        "family": results.family(reading),
        "variants": [each.variant for each in reading.members if each.variant],
        "variant": shown and shown.declaration.variant,
        "results": shown and results.of_device(shown),
        "standing": revisions.status([shown]) if shown else None,
        "issued": revisions.issued(session.path),
    }
