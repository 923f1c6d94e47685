"""Helpers that the tests share."""

import subprocess
import sys
import textwrap
from decimal import Decimal
from pathlib import Path

import pypdf
import pytest
import yaml
from click.testing import CliRunner

import rfreport
from rfreport.assessment.filings import assessed_reports
from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.cli import commands
from rfreport.declaration.load import read_inputs

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "device_specs"
HARD_CASES = ROOT / "tests" / "hard_cases"
DEVICES = sorted(EXAMPLES.glob("*.yaml"))
RFREPORT = [sys.executable, "-m", "rfreport"]

HEAD = "device: {model: M}\nexposure: {separation: 20 cm}\n"
RADIO = "{frequency: 2402-2480 MHz, conducted: 10 dBm, gain: 0 dBi}"
MINIMAL = f"{HEAD}transmitters:\n  T: {RADIO}\n"
# All that a report needs to be no draft, under rules whose data has been seen.
COMPLETE = """\
rules: [fcc]
lab: {name: Example Lab, signatories: {approved_by: {name: Placeholder Approver}}}
report: {number: EX-1, date: 2026-12-18, layout: brief}
applicant: {name: Example Ltd.}
device: {model: M, fcc_id: 2AXXX-M}
exposure: {separation: 20 cm}
transmitters:
  T: {frequency: 2402-2480 MHz, conducted: 20 dBm, gain: 0 dBi}
"""


def about(printed):
    """Equal to a figure as far as it is printed."""
    return pytest.approx(float(printed), abs=0.50001 * 10.0 ** Decimal(printed).as_tuple().exponent)


def write(name, text, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(textwrap.dedent(text).encode(encoding))
    return path


def edit(name, old, new):
    text = Path(name).read_text("utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), "utf-8")


def results_of(path, **options):
    return Results(rfreport.assess(rfreport.load(path, **options)).to_dict())


def one_report(path, **options):
    """The assessment behind one report. Of several markets it is the EU's, which has the most tables."""
    reports = assessed_reports(rfreport.assess(rfreport.load(path, **options)))
    return max(reports, key=lambda each: each.declaration.market == "eu")


def load_text(text):
    return results_of(write("device.yaml", text))


def refusal(text):
    with pytest.raises(rfreport.InputError) as raised:
        rfreport.load_family(write("device.yaml", text))
    return str(raised.value)


def assess_data(data):
    return rfreport.assess(read_inputs(data, Path("device.yaml"), VOCABULARY))


def judge(rules, exposure, /, *radios, **more):
    """Results for radios named A, B, ..., each given as the inside of a YAML flow mapping."""

    def read(text):
        return yaml.load(f"{{{text}}}", yaml.BaseLoader)

    transmitters = {name: read(radio) for name, radio in zip("ABCD", radios, strict=False)}
    data = {"rules": rules, "device": {"model": "M"}, "exposure": read(f"separation: {exposure}")}
    return Results(assess_data(data | {"transmitters": transmitters} | more).to_dict())


class Results(dict):
    """What `check --json` prints, with short ways into it."""

    def source(self, name=None):
        return _first(self["sources"], name)

    def check(self, check, name=None, at=0):
        result = self["assessments"][at]
        return _first([row for row in result["checks"] + result["groups"] if row["check"] == check], name)

    def headroom(self, name=None, at=0):
        return _first(self["assessments"][at]["source_verdicts"], name)

    def warning(self, code):
        return "\n".join(each["message"] for each in self["warnings"] if each["code"] == code)


def _first(rows, name):
    return next(row for row in rows if name is None or name in (row["transmitter"], row["mode"]))


def run(*arguments, **options):
    """A command, in this process."""
    return CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False, **options)


def run_apart(*arguments, **options):
    """A command, in a process of its own."""
    command = [*RFREPORT, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


def page_texts(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def pdf_text(path):
    return " ".join(page_texts(path))


def radio(frequency, power="1 mW", gain="0 dBi", more=""):
    return f"frequency: {frequency}, conducted: {power}, gain: {gain}, {more}"
