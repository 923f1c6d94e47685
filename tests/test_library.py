import subprocess
import sys

import pytest

import rfreport
from tests.support import EXAMPLES, MINIMAL, write


def test_check_needs_neither_pango_nor_pandas():
    script = (
        "import sys\nfrom rfreport.cli import main\ntry: main()\n"
        "finally: print(sorted({'weasyprint', 'pandas', 'jinja2', 'pint', 'rfreport.tables.power_table'} & "
        "set(sys.modules)))"
    )
    command = [sys.executable, "-c", script, "check", EXAMPLES / "level-radar.yaml"]
    assert subprocess.run(command, capture_output=True, check=True).stdout.splitlines()[-1] == b"['pint']"


def test_the_library(here):
    declaration = rfreport.load(str(write("m.yaml", MINIMAL)), rules=["fcc-v06"], layout="brief")
    assessment = rfreport.assess(declaration)
    assert (declaration.model, declaration.variant, assessment.verdict) == ("M", None, "compliant")
    assert [notice.code for notice in rfreport.render(assessment, "m.html")] == ["draft"]
    assert 'class="brief"' in (here / "m.html").read_text("utf-8")


def test_load_does_not_pick_one_of_a_family():
    with pytest.raises(rfreport.InputError, match="load_family"):
        rfreport.load(EXAMPLES / "family" / "gateways.yaml")
