"""Renders in worker processes that stay warm, and survives the loss of any of them."""

import multiprocessing
from collections.abc import Generator, Sequence
from concurrent.futures import BrokenExecutor, Future, as_completed
from pathlib import Path

from rfreport.declaration.resolved import Declaration
from rfreport.errors import Error
from rfreport.workflows.batch import worker
from rfreport.workflows.batch.worker import Rendered

# WeasyPrint keeps some memory from each document, so a worker is replaced after this many.
REPORTS_PER_WORKER = 100


def render_all(
    declarations: Sequence[Declaration], templates: Path | None, jobs: int, timeout_s: float
) -> Generator[tuple[Declaration, Rendered | str], None, None]:
    """Each declaration as it is finished, with its report or with why there is none."""
    from pebble import ProcessExpired, ProcessPool

    waiting = dict(enumerate(declarations))
    while waiting:
        before = len(waiting)
        # Spawned, not forked: Pango does not survive a fork on macOS.
        context = multiprocessing.get_context("spawn")
        pool = ProcessPool(min(jobs, len(waiting)), REPORTS_PER_WORKER, worker.start, context=context)
        try:
            futures: dict[Future[Rendered], int] = {
                pool.schedule(worker.render, [each, templates], timeout=timeout_s): n
                for n, each in waiting.items()
            }
            for future in as_completed(futures):
                number, error = futures.pop(future), future.exception()
                if isinstance(error, BrokenExecutor):
                    continue  # a worker died holding the pool's lock; what is left gets a new pool
                if isinstance(error, ProcessExpired):
                    yield waiting.pop(number), f"its worker stopped with exit status {error.exitcode}."
                else:
                    yield waiting.pop(number), _explain(error, timeout_s) if error else future.result()
        finally:
            pool.stop()  # type: ignore[no-untyped-call]
            pool.join()
        if len(waiting) == before:
            yield from ((waiting.pop(number), "no worker could be started.") for number in list(waiting))


def _explain(error: BaseException, timeout_s: float) -> str:
    if isinstance(error, TimeoutError):
        return f"it was not rendered within {timeout_s:g} s. Allow more with --timeout."
    return str(error) if isinstance(error, Error) else f"rfreport failed, which is a bug: {error!r}"
