"""A lab file that several people change loses nothing."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from rfreport.workflows import users_files
from rfreport.workflows.confirm.recording import confirmations_in
from tests.support import RFREPORT, run, write

TABLES = [
    "ised-6-table-11",
    "ised-5-table-1",
    "ised-radiated",
    "fcc-level-radar",
    "fcc-v06-implant",
    "fcc-mains",
]
BY = ("--lab", "lab.yaml", "--by", "Placeholder Engineer")


def confirmed():
    return sorted(each.table for each in confirmations_in(Path("lab.yaml")))


def test_runs_at_the_same_time_all_count(here):
    # A long file widens the time between reading it and writing it.
    write("lab.yaml", "name: Lab\nuncertainty:\n" + "".join(f"  Level {n}: 1 dB\n" for n in range(1500)))
    runs = [
        subprocess.Popen(
            [*RFREPORT, "confirm", each, *BY], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL
        )
        for each in TABLES
    ]
    assert [each.wait(120) for each in runs] == [0] * len(TABLES)
    assert (confirmed(), os.listdir()) == (sorted(TABLES), ["lab.yaml"])


def test_a_lock_holds_others_off_until_its_process_dies(here, monkeypatch):
    write("lab.yaml", "name: Lab\n")
    monkeypatch.setattr(users_files, "_WAIT_S", 0.5)
    holding = (
        "import pathlib, sys; from rfreport.workflows.users_files import locked\n"
        "with locked(pathlib.Path('lab.yaml')): print(flush=True); sys.stdin.read()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", holding], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        assert "another rfreport is changing it" in run("confirm", TABLES[0], *BY).stderr
        other.kill()
    assert run("confirm", TABLES[0], *BY).exit_code == 0


@pytest.mark.parametrize("may_give_away", [True, False])
def test_owner_and_mode_stay(may_give_away, here, monkeypatch):
    path = write("lab.yaml", "name: Lab\n")
    path.chmod(0o660)
    if os.geteuid() == 0:
        os.chown(path, 1234, 5678)
    before = path.stat()

    def refuse(*_):
        raise PermissionError

    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    run("confirm", TABLES[0], *BY)
    after = path.stat()
    assert (after.st_mode, after.st_uid, after.st_gid) == (before.st_mode, before.st_uid, before.st_gid)
    assert (confirmed(), os.listdir()) == (TABLES[:1], ["lab.yaml"])


def test_comments_inside_an_entry_outlive_a_second_confirmation(here):
    entry = f"  - table: {TABLES[0]}\t# page 12\n    # with a colleague\n    by: Someone  # on leave\n"
    path = write("lab.yaml", f"name: Lab\nconfirmed:\n{entry}")
    run("confirm", TABLES[0], *BY)
    assert entry.replace("Someone", "Placeholder Engineer") in path.read_text()


def test_entries_that_a_merge_key_brings_in_are_kept(here):
    write("lab.yaml", f"name: Lab\n<<: {{confirmed: [{TABLES[1]}]}}\n")
    run("confirm", TABLES[0], *BY)
    assert confirmed() == sorted(TABLES[:2])


def test_a_recipe_for_another_layout_is_not_replaced(here):
    lab = write("lab.yaml", "name: Lab\nrecipes: {B: {headings: [Freq, Pout]}}\n").read_text()
    write("t.csv", "Frequency (MHz),Max tune-up (dBm)\n2402,3\n")
    assert "other headings" in run("import", "t.csv", "--lab", "lab.yaml", "--save-recipe", "B").stderr
    assert Path("lab.yaml").read_text() == lab
