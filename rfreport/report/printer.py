"""A second process for one PDF, which loads WeasyPrint while the first reads and assesses."""

import contextlib
import gc
import pickle
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextvars import ContextVar
from pathlib import Path

from rfreport.errors import OutputError

_helper: ContextVar[subprocess.Popen[bytes] | None] = ContextVar("helper", default=None)
_START = "import sys; sys.path.insert(0, sys.argv[1]); from rfreport.report.printer import serve; serve()"


@contextlib.contextmanager
def ahead() -> Iterator[None]:
    command = [sys.executable, "-P", "-c", _START, str(Path(__file__).parents[2])]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        token = _helper.set(process)
        try:
            yield
        finally:
            _helper.reset(token)
            assert process.stdin
            with contextlib.suppress(OSError):  # the helper may have ended without reading its job
                process.stdin.close()


def printed(html: str, css: str, info: dict[str, str] | None) -> bytes:
    """If the helper fails, the PDF is made again in this process, where the error can be reported."""
    if (process := _helper.get()) and process.stdin and process.stdout:
        with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
            pickle.dump((html, css, info), process.stdin)
            process.stdin.flush()
            return bytes(pickle.load(process.stdout))
    from rfreport.report.pdf import to_pdf

    return to_pdf(html, css, info)


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the helper ends when its parent closes the pipe
    gc.disable()
    from rfreport.report.pdf import to_pdf, weasyprint

    with contextlib.suppress(EOFError, OutputError, OSError):
        weasyprint()
        pickle.dump(to_pdf(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
        sys.stdout.flush()
    gc.freeze()
