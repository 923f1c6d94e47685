"""Random devices are written into each layout and read back; and no number on a sheet is without effect."""

import csv
import math
import re
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import rfreport
from rfreport.workflows.importing import import_table
from tests.support import HEAD

F, NAMES = "Frequency (MHz)", ("802.11b", "802.11g", "802.11n")


class Row(NamedTuple):
    mode: str
    mhz: int
    target: float
    tolerance: float

    @property
    def top(self):
        return round(self.target + self.tolerance, 1)


@st.composite
def devices(draw):
    """Each mode has the same channels and tolerance, so that every layout can hold it."""
    channels = sorted(draw(st.sets(st.sampled_from(range(2412, 2463, 5)), min_size=2, max_size=3)))
    tolerance = draw(st.sampled_from([0.5, 1, 1.5, 2]))
    modes = NAMES[: draw(st.integers(1, 3))]
    return [
        Row(mode, mhz, draw(st.integers(-100, 280)) / 10, tolerance) for mode in modes for mhz in channels
    ]


def by_mode(rows):
    return {
        mode: [row for row in rows if row.mode == mode] for mode in dict.fromkeys(row.mode for row in rows)
    }


def plain(rows):
    return [["Mode", F, "Target (dBm)", "Tolerance (dB)"], *map(list, rows)]


def with_maximum(rows):
    return [[*plain([])[0], "Max tune-up (dBm)"], *([*row, row.top] for row in rows)]


def tolerance_in_a_title(rows):
    return [[f"Tolerance: ±{rows[0].tolerance} dB"], ["Mode", F, "Target (dBm)"], *(row[:3] for row in rows)]


def tolerance_in_each_cell(rows):
    return [["Mode", F, "Tune-up (dBm)"], *([r.mode, r.mhz, f"{r.target}±{r.tolerance}"] for r in rows)]


def two_units(rows):
    head = [["Mode", F, "Max tune-up power", ""], ["", "", "dBm", "mW"]]
    return [*head, *([r.mode, r.mhz, r.top, f"{10 ** (r.top / 10):.5g}"] for r in rows)]


def stacked(rows):
    return [line for mode, own in by_mode(rows).items() for line in ([f"WLAN {mode}"], *plain(own), [])]


def sideways(rows):
    def block(mode, own):
        return [[mode], *([heading, *(row[n] for row in own)] for n, heading in enumerate(plain([])[0]) if n)]

    return [line for mode, own in by_mode(rows).items() for line in block(mode, own)]


def channels_across(rows):
    modes = by_mode(rows)
    head = [["Mode", "Max tune-up (dBm)"], ["", *(f"{row.mhz} MHz" for row in modes[rows[0].mode])]]
    return [*head, *([mode, *(row.top for row in own)] for mode, own in modes.items())]


def channel_numbers(rows):
    return [["Mode", "Channel", "Power (dBm)"], *([r.mode, (r.mhz - 2407) // 5, r.top] for r in rows)]


def chains(rows):
    head = ["Mode", F, "Ant 1 (dBm)", "Ant 2 (dBm)", "Total (dBm)"]
    return [head, *([r.mode, r.mhz, *[round(r.top - 3.01, 2)] * 2, r.top] for r in rows)]


def corrected(rows):
    head = ["Mode", F, "Reading (dBm)", "Cable loss (dB)", "Result (dBm)"]
    return [head, *([r.mode, r.mhz, round(r.top - 10.5, 1), 10.5, r.top] for r in rows)]


def exhibit(rows):
    head = [
        "Mode",
        F,
        "Max tune-up (dBm)",
        "Gain (dBi)",
        "EIRP (dBm)",
        "Power density (mW/cm²)",
        "Limit (mW/cm²)",
    ]
    return [
        head,
        *([r.mode, r.mhz, r.top, 0, r.top, f"{10 ** (r.top / 10) / 5026.55:.9f}", "1.0"] for r in rows),
    ]


LAYOUTS = st.sampled_from(
    [
        *(plain, with_maximum, tolerance_in_a_title, tolerance_in_each_cell, two_units, stacked, sideways),
        *(channels_across, channel_numbers, chains, corrected, exhibit),
    ]
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables")
    (path / "d.yaml").write_text(f"rules: [fcc]\n{HEAD}transmitters:\n  T: {{gain: 0 dBi, modes: t.csv}}")
    return path


def read(folder, lines, delimiter=","):
    """The sources and the warnings; or the refusal."""
    with (folder / "t.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, delimiter=delimiter).writerows(lines)
    try:
        assessment = rfreport.assess(rfreport.load(folder / "d.yaml"))
    except rfreport.InputError as error:
        return str(error), None
    sources = [(s.band.low_mhz, round(10 * math.log10(s.eirp_mw), 2)) for s in assessment.sources]
    return sources, assessment.warnings


@given(devices(), LAYOUTS, st.sampled_from(",;\t"), st.integers(0, 2), st.booleans())
def test_a_device_comes_back_from_any_layout(folder, rows, layout, delimiter, margin, has_title):
    lines = [["Report EX-2026-014 of 2026-12-01"]] * has_title + layout(rows)
    sources, _ = read(folder, [[""] * margin + list(line) for line in lines], delimiter)
    assert sources == [(row.mhz, row.top) for row in rows]


@given(devices(), LAYOUTS, st.data())
def test_no_number_can_change_without_effect(folder, rows, layout, data):
    lines = [list(map(str, line)) for line in layout(rows)]
    before = read(folder, lines)
    spots = [
        (r, c, found)
        for r, line in enumerate(lines)
        for c, text in enumerate(line)
        for found in re.finditer(r"\d+(\.\d+)?", text)
        if not re.search("802.11|Ant ", text)  # names are harmless by rule
    ]
    r, c, found = data.draw(st.sampled_from(spots))
    lines[r][c] = f"{found.string[: found.start()]}{float(found[0]) * 1.5 + 1:g}{found.string[found.end() :]}"
    assert read(folder, lines) != before


CASES = yaml.safe_load(Path(__file__).with_name("layouts.yaml").read_text("utf-8"))
TABLES = [list(csv.reader(case["table"].splitlines())) for case in CASES.values()]
TEXTS = sorted({text for table in TABLES for row in table for text in row} | {"1e999", "-0", "²", "9" * 30})


@given(st.sampled_from(TABLES), st.data())
def test_any_change_to_a_table_ends_in_a_result_or_a_refusal(folder, table, data):
    lines = [list(row) for row in table]
    for _ in range(data.draw(st.integers(1, 4))):
        row = data.draw(st.sampled_from(lines))
        at = data.draw(st.integers(0, len(row)))
        row[at : at + data.draw(st.integers(0, 1))] = data.draw(st.lists(st.sampled_from(TEXTS), max_size=1))
        if data.draw(st.integers(0, 4)) == 0:
            lines.insert(data.draw(st.integers(0, len(lines))), list(data.draw(st.sampled_from(TABLES))[0]))
    assert read(folder, lines)[0]
    try:
        imported = import_table(folder / "t.csv", sheet=None, encoding=None, columns={}, ignore=())
    except rfreport.InputError:
        return
    assert imported.problems or yaml.load(imported.declaration, yaml.BaseLoader)["transmitters"]
