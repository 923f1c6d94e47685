import ast
import subprocess
import sys

import pytest

import rfreport
from tests.support import EXAMPLES, MINIMAL, ROOT, write

STAGES = ["declaration", "sources", "assessment", "history", "report", "workflows", "cli"]


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_imports_only_earlier_ones(stage):
    nodes = [
        n
        for path in (ROOT / "rfreport" / stage).rglob("*.py")
        for n in ast.walk(ast.parse(path.read_bytes()))
    ]
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported = {module.split(".")[1] for module in modules if module.startswith("rfreport.")}
    assert imported
    assert not imported & {*STAGES[STAGES.index(stage) + 1 :], "api"}


def test_check_needs_neither_pango_nor_pandas():
    script = (
        "import sys\nfrom rfreport.cli import main\ntry: main()\n"
        "finally: print(sorted({'weasyprint', 'pandas', 'jinja2', 'pint'} & set(sys.modules)))"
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
