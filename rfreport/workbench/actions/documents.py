"""The report as a file or as pages, issued PDFs, and the lab's pictures.

Making a report takes a while, so it is done without the workbench's lock, and typing goes on meanwhile.
"""

import base64
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.assessment.filings import assessed_reports
from rfreport.declaration.paperwork import IMAGE_KEYS
from rfreport.errors import Error
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.inputs.tree import Scalar
from rfreport.report.images import embed
from rfreport.report.render import PDF
from rfreport.workbench.actions.filing import shown
from rfreport.workbench.asked import Asked
from rfreport.workbench.bench import Workbench
from rfreport.workbench.editing.trees import Json, node_at
from rfreport.workbench.views import revisions
from rfreport.workbench.views.words import plain
from rfreport.workflows.rendering import make_report


class File(NamedTuple):
    name: str
    data: bytes
    # What the user should know of it.
    notes: str = ""


def _report(bench: Workbench, asked: Asked) -> tuple[str, Assessment, list[Assessment]]:
    """The state's version, the report that is asked for, and all of the device's."""
    with bench.lock:
        session = bench.session_for(asked.project)
        version, reports = session.versioned()[0], assessed_reports(shown(session, asked))
    return (
        version,
        next((each for each in reports if each.declaration.market == asked.report), reports[0]),
        reports,
    )


def report(bench: Workbench, asked: Asked, suffix: str) -> File:
    own = _report(bench, asked)[1]
    made = bench.printer.run(lambda: make_report(own, suffix, None))
    notes = (plain(each.message) for each in made.notices if each.code not in ("draft", "engine"))
    return File(own.declaration.output_stem + suffix, made.data, " ".join(notes))


def pages(bench: Workbench, asked: Asked) -> Json:
    version, own, reports = _report(bench, asked)
    name, sizes = bench.printer.keep(bench.printer.run(lambda: make_report(own, PDF, None)).data)
    return {
        "stamp": version,
        "name": name,
        "sizes": sizes,
        "report": own.declaration.market or "",
        "reports": [
            {"market": each.declaration.market or "", "label": " and ".join(r.name for r in each.regulators)}
            for each in reports
        ],
    }


def issued(bench: Workbench, project: str, at: str) -> File:
    with bench.lock:
        records = revisions.records_of(bench.path_of(project))
    if at not in records:
        raise Error("No such revision has been issued.")
    frozen = frozen_pdf(*records[at])
    if frozen.faults:
        raise Error(f"This revision cannot be trusted: {frozen.faults[0]}.")
    return File(records[at][0].pdf_name, frozen.data)


def picture(bench: Workbench, project: str, key: str) -> tuple[str, bytes]:
    """A logo or signature as a report would print it: its type, and its bytes."""
    keys = tuple(key.split("."))
    with bench.lock:
        image = node_at(bench.session_for(project).trees.whole, keys)
    if keys not in IMAGE_KEYS or not isinstance(image, Scalar):
        raise Error("There is no such picture.")
    kind, _, data = embed({key: image})[key].removeprefix("data:").partition(";base64,")
    return kind, base64.b64decode(data)
