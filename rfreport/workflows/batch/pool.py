"""Renders in worker processes that stay warm. It survives the loss of any of them, and always ends.

The libraries' pools share one queue and its lock among the workers, so that one which dies at the wrong
moment stalls the rest. Here each worker has a pipe of its own, and every wait has a deadline.
"""

import contextlib
import multiprocessing
import shutil
import sys
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from multiprocessing.connection import wait
from pathlib import Path

from rfreport.report.pdf.font_folder import make_folder
from rfreport.workflows.batch import worker
from rfreport.workflows.batch.worker import Rendered, Task

# WeasyPrint keeps some memory from each document, so a worker is replaced after this many.
REPORTS_PER_WORKER = 100
# A short --timeout is meant for a report, and should not cut off a slow start.
LEAST_START_S = 30
_STARTS_PER_JOB = 3
# Before Python 3.13, Windows waits on at most 63 handles at once.
_MOST_JOBS_ON_WINDOWS = 61
Finished = tuple[Task, Rendered | str]


class _Worker:
    def __init__(self, templates: Path | None, scratch: str, start_s: float) -> None:
        # Spawned, not forked: Pango does not survive a fork on macOS, and Windows has none.
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=worker.serve, args=(theirs, templates, scratch), daemon=True)
        with theirs:
            self.process.start()
        self.deadline = time.monotonic() + start_s
        self.task: Task | None = None
        # If the worker dies before it has begun its task, the report is not at fault and is tried again.
        self.has_begun = False
        self.count = 0

    def stop(self) -> None:
        self.process.kill()
        self.process.join(LEAST_START_S)
        self.pipe.close()


class _Pool:
    def __init__(self, tasks: Sequence[Task], jobs: int, timeout_s: float) -> None:
        self.waiting, self.workers = deque(tasks), list[_Worker]()
        most = _MOST_JOBS_ON_WINDOWS if sys.platform == "win32" else jobs
        self.jobs, self.timeout_s = min(jobs, most, len(tasks)), timeout_s
        self.failed_starts = 0

    def fill(self, templates: Path | None, scratch: str) -> None:
        wanted = min(self.jobs, len(self.waiting) + sum(each.task is not None for each in self.workers))
        while len(self.workers) < wanted and self.failed_starts < _STARTS_PER_JOB * self.jobs:
            try:
                self.workers.append(_Worker(templates, scratch, max(self.timeout_s, LEAST_START_S)))
            except OSError:
                self.failed_starts += 1

    def step(self) -> Iterator[Finished]:
        soonest = min(each.deadline for each in self.workers)
        # Windows cannot wait for much longer in one call.
        wait([each.pipe for each in self.workers], min(3600, max(0, soonest - time.monotonic())))
        for each in list(self.workers):
            try:
                if each.pipe.poll():
                    yield from self._heard(each, each.pipe.recv())
                elif time.monotonic() > each.deadline:
                    why = f"it was not rendered within {self.timeout_s:g} s. Allow more with --timeout."
                    yield from self._lost(each, why)
            except (EOFError, OSError):
                each.process.join(1)
                yield from self._lost(each, f"its worker stopped with exit status {each.process.exitcode}.")

    def _heard(self, each: _Worker, message: Rendered | str | worker.Signal) -> Iterator[Finished]:
        if message is worker.Signal.BEGUN:
            each.has_begun, self.failed_starts = True, 0
            return
        done, each.task, each.has_begun = each.task, None, False
        if self.waiting and each.count < REPORTS_PER_WORKER:
            each.task, each.count = self.waiting.popleft(), each.count + 1
            each.deadline = time.monotonic() + self.timeout_s
            with contextlib.suppress(OSError):  # the next wait finds it dead
                each.pipe.send(each.task)
        else:
            self._dismiss(each)
        if done and not isinstance(message, worker.Signal):
            yield done, message

    def _lost(self, each: _Worker, why: str) -> Iterator[Finished]:
        self._dismiss(each)
        if each.task and each.has_begun:
            yield each.task, why
        else:
            self.failed_starts += 1
            if each.task:
                self.waiting.appendleft(each.task)

    def _dismiss(self, each: _Worker) -> None:
        self.workers.remove(each)
        each.stop()


def render_all(
    tasks: Sequence[Task],
    templates: Path | None,
    jobs: int,
    timeout_s: float,
    meanwhile: Callable[[], object],
) -> Generator[Finished, None, None]:
    """Each task as it is finished, with its report or with why there is none.

    `meanwhile` is run while the workers start.
    """
    if not tasks:
        return
    pool, scratch = _Pool(tasks, jobs, timeout_s), make_folder()
    try:
        pool.fill(templates, scratch)
        meanwhile()
        while pool.workers and (pool.waiting or any(each.task for each in pool.workers)):
            yield from pool.step()
            pool.fill(templates, scratch)
        why = f"no worker could be started in {pool.failed_starts} tries."
        yield from ((task, why) for task in pool.waiting)
    finally:
        for each in pool.workers:
            each.stop()
        shutil.rmtree(scratch, ignore_errors=True)
