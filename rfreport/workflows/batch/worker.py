"""What runs in a worker process. It writes no output, so killing it can leave none half-written."""

import contextlib
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from enum import Enum, auto
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.assess import assess
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Error, Notice
from rfreport.workflows.rendering import make_report


class Signal(Enum):
    READY = auto()
    BEGUN = auto()


class Task(NamedTuple):
    declaration: Declaration
    suffix: str

    @property
    def name(self) -> str:
        return self.declaration.output_stem + self.suffix


class Rendered(NamedTuple):
    data: bytes
    results: dict[str, Any]
    warnings: list[Notice]
    status: str


def serve(pipe: Any, templates: Path | None, scratch: str) -> None:
    """`scratch` is the parent's to remove, since a worker may be killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    tempfile.tempdir = scratch
    watcher = threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True)
    watcher.start()
    with contextlib.suppress(EOFError, OSError):
        pipe.send(Signal.READY)
        while True:
            task = pipe.recv()
            pipe.send(Signal.BEGUN)
            pipe.send(_render(task, templates))
    watcher.join(1)


def _end_with_parent(scratch: str) -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)


def _render(task: Task, templates: Path | None) -> Rendered | str:
    declaration = task.declaration
    try:
        assessment = assess(declaration)
        made = make_report(assessment, task.suffix, templates)
        own = [notice for notice in assessment.warnings if notice not in declaration.notices]
        results: dict[str, Any] = assessment.describe(in_full=False) | {"warnings": []}
        return Rendered(made.data, results, [*own, *made.notices], made.status)
    except (Error, OSError) as error:
        return str(error)
    except Exception as error:
        return f"rfreport failed, which is a bug: {error!r}"
