"""The layout that docs/architecture.md describes, checked on the source."""

import ast
import graphlib
import re

import pytest

from rfreport.regulators.registry import DEVICE_NAMES, IDENTIFIERS, REGULATORS
from tests.support import ROOT

PACKAGE = ROOT / "rfreport"
OWN_FOLDERS = {each.folder.name for each in REGULATORS.values()}
# A part imports only parts of earlier sets. Those in one set know nothing of each other.
LAYERS = {
    "rfreport": [
        {"errors", "packaged", "version", "arithmetic", "working"},
        {"notation", "files"},
        {"doubts"},
        {"values"},
        {"inputs"},
        {"tables"},
        {"declaration"},
        {"sources"},
        {"limits"},
        {"exposure", "emissions"},
        {"regulators"},
        {"assessment"},
        {"history"},
        {"report"},
        {"workflows"},
        {"workbench", "api"},
        {"cli"},
        {"__main__"},
    ],
    "rfreport.tables": [
        {"page", "request", "texts"},
        {"formats", "figure_patterns", "recipe"},
        {"opening", "figures", "sheet"},
        {"propose"},
        {"apply", "fates"},
        {"audit", "cautions"},
        {"power_table", "readings_table", "channel_table", "variant_table"},
    ],
    "rfreport.workbench": [
        {"server", "rescue", "printing"},
        {"preview"},
        {"editing"},
        {"views", "folder", "asked"},
        {"bench"},
        {"actions"},
        {"app"},
    ],
    "rfreport.exposure": [{"engine"}, {"methods"}, {"judging"}, {"advice"}],
    "rfreport.regulators": [{"regulator"}, {"icnirp"}, OWN_FOLDERS, {"registry"}],
}
MAY_NAME_A_REGULATOR = {
    "declaration/models/document.py": "format 1 has the keys fcc_id, ic and ised_distance, and default rules",
    "declaration/models/transmitter.py": "format 1 has a module's fcc_id and ic",
    "report/document.py": "labs' templates know the forms as ised_forms",
    "tables/apply/claims.py": 'a hint names "FCC limit", one of the headings that labs write',
    "tables/propose/power_headings.yaml": "the words that labs write in their tables",
    "tables/propose/receiver_headings.yaml": "the words that test software writes",
    "values/bands.yaml": "the pattern of EARFCN and UARFCN",
    "workflows/reference_cases.yaml": "the self-test's cases are declarations, which name their rules",
    "workflows/starters": "each is a declaration, which names its rules",
}


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


MODULES = {name_of(path): path for path in PACKAGE.rglob("*.py")}


def imports_in(text):
    """Our modules that a text imports anywhere: at its top, in a function, for types, or by a string."""
    names = []
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            names += [each.name for each in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "a relative import"
            whole = [f"{node.module}.{each.name}" for each in node.names]
            names += [name if name in MODULES else node.module for name in whole]
        elif isinstance(node, ast.Call) and re.search("import_module$|^__import__$", ast.unparse(node.func)):
            names += modules_named_by(node.args[0])
    return {name for name in names if name in MODULES}


def modules_named_by(argument):
    """A name that is worked out may be that of any module which starts as it does."""
    if isinstance(argument, ast.Constant):
        return [argument.value]
    start = getattr(argument.values[0], "value", "") if isinstance(argument, ast.JoinedStr) else ""
    return [name for name in MODULES if name.startswith(start if isinstance(start, str) else "")]


IMPORTS = {name: imports_in(path.read_bytes()) - {name} for name, path in MODULES.items()}


def part_of(module, package):
    return module.removeprefix(f"{package}.").split(".")[0] if module.startswith(f"{package}.") else None


@pytest.mark.parametrize(
    "text",
    [
        "def late():\n    from rfreport.report import wording",
        "if TYPE_CHECKING:\n    from rfreport.report.wording import LabelledValue",
        "import rfreport.report.wording",
        "importlib.import_module('rfreport.report.wording')",
        "import_module(f'rfreport.report.{name}')",
        "import_module(name)",
    ],
)
def test_no_kind_of_import_is_hidden(text):
    assert "rfreport.report.wording" in imports_in(text)


@pytest.mark.parametrize("package", LAYERS)
def test_a_part_imports_only_earlier_ones(package):
    level = {part: n for n, parts in enumerate(LAYERS[package]) for part in parts}
    assert {part_of(module, package) for module in MODULES} - {None} == set(level)
    against_the_flow = [
        f"{module} imports {other}"
        for module, imported in IMPORTS.items()
        for other in imported
        if (own := part_of(module, package)) and (theirs := part_of(other, package))
        if own != theirs and level[theirs] >= level[own]
    ]
    assert against_the_flow == []


def test_no_modules_import_each_other():
    # A circle raises an error that lists it.
    assert set(graphlib.TopologicalSorter(IMPORTS).static_order()) == set(MODULES)


def test_no_module_goes_through_the_public_names():
    assert [module for module, imported in IMPORTS.items() if "rfreport" in imported] == []


def test_only_its_own_folder_and_the_registry_name_a_regulator():
    words = [*REGULATORS, *(each.key for each in IDENTIFIERS), *DEVICE_NAMES]
    # An underscore ends a word here, so that ised_distance is found and RAISED is not.
    pattern = re.compile(rf"(?<![a-z])({'|'.join(words)})(?![a-z])", re.IGNORECASE)
    files = [path for suffix in ("py", "yaml", "js", "html") for path in PACKAGE.rglob(f"*.{suffix}")]
    naming = {
        path.relative_to(PACKAGE).as_posix() for path in files if pattern.search(path.read_text("utf-8"))
    }
    allowed = ("regulators/registry.py", *(f"regulators/{name}/" for name in OWN_FOLDERS))
    assert [name for name in naming if not name.startswith((*allowed, *MAY_NAME_A_REGULATOR))] == []
    assert [start for start in MAY_NAME_A_REGULATOR if not any(n.startswith(start) for n in naming)] == []
