"""What runs in a worker process. It writes no file, so killing it can leave none half-written."""

import gc
import multiprocessing
import os
import threading
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.assess import assess
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Notice
from rfreport.report.render import PDF
from rfreport.workflows.rendering import make_report


class Rendered(NamedTuple):
    pdf: bytes
    results: dict[str, Any]
    warnings: list[Notice]


def start() -> None:
    # Layout makes many short-lived objects; one collection after each report costs less than many during it.
    gc.disable()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def render(declaration: Declaration, templates: Path | None) -> Rendered:
    try:
        assessment = assess(declaration)
        pdf, draft = make_report(assessment, PDF, templates)
        own = [notice for notice in assessment.warnings if notice not in declaration.notices]
        return Rendered(pdf, assessment.describe(in_full=False) | {"warnings": []}, [*own, *draft])
    finally:
        gc.collect()
        if not gc.get_freeze_count():
            gc.freeze()  # the libraries, which later collections need not walk again
