import sys

from rfreport.workflows.batch import pool


def test_windows_is_given_no_more_workers_than_it_can_wait_on(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert pool._Pool([None] * 200, jobs=128, timeout_s=1).jobs < 63
