import errno
from pathlib import Path

import pytest

from rfreport import OutputError
from rfreport.files import safe_name, write_whole


@pytest.mark.parametrize(
    ("text", "name"),
    [("../../etc/x", "etc-x"), ("C:\\a/b", "C-a-b"), ("..", "report"), ("NUL", "_NUL"), ("型号 1", "型号-1")],
)
def test_a_name_is_one_harmless_component(text, name):
    assert safe_name(text) == name


def test_a_long_name_fits_every_file_system():
    assert len(safe_name("型" * 300).encode()) <= 150


def test_a_read_only_file_stays_whole(here):
    target = here / "report.pdf"
    target.write_bytes(b"old")
    target.chmod(0o444)
    with pytest.raises(OutputError, match="read-only"):
        write_whole(target, b"new")
    assert target.read_bytes() == b"old"


def test_a_file_locked_by_a_viewer_stays_whole(here, monkeypatch):
    def locked(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    target = here / "report.pdf"
    target.write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(OutputError, match="open in a viewer"):
        write_whole(target, b"new")
    assert [(path, path.read_bytes()) for path in here.iterdir()] == [(target, b"old")]
