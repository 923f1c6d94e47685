import os
import shutil
import signal

import pytest
from hypothesis import HealthCheck, settings

from rfreport.declaration.models.lab import ENGINES
from tests.support import EXAMPLES

_SHARED = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=150, derandomize=True, **_SHARED)
settings.register_profile(
    "long", max_examples=int(os.environ.get("EXAMPLES", 10_000)), derandomize=False, **_SHARED
)
settings.load_profile("quick")


def pytest_configure():
    """A run in the background ignores Ctrl-C and hang-ups, and so would the commands that tests must stop.

    A child inherits an ignored signal, but not a handler that does nothing.
    """
    for stop in signal.Signals:
        if stop.name in ("SIGINT", "SIGHUP") and signal.getsignal(stop) is signal.SIG_IGN:
            signal.signal(stop, lambda *_: None)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder, so that messages hold short paths."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(params=ENGINES)
def engine(request):
    return request.param


@pytest.fixture
def examples(here):
    """A working folder with a copy of the examples."""
    shutil.copytree(EXAMPLES, here, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.pdf", "*.revisions"))
    return here


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs all that the tests need, so there a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("RFREPORT_NO_SKIPS"):
        report.outcome = "failed"
    return report
