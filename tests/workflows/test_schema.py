import json
import re

import jsonschema
import pytest
import yaml

from tests.support import EXAMPLES, HARD_CASES, MINIMAL, run, write


class EditorLoader(yaml.SafeLoader):
    """Types scalars as an editor does, which leaves dates as text."""


EditorLoader.add_constructor(
    "tag:yaml.org,2002:timestamp", lambda loader, node: loader.construct_scalar(node)
)


def errors(text, kind="declaration"):
    schema = json.loads(run("schema", kind).stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    document = json.loads(json.dumps(yaml.load(text, EditorLoader)))
    return list(jsonschema.Draft202012Validator(schema).iter_errors(document))


@pytest.mark.parametrize(
    "path", sorted([*EXAMPLES.rglob("*.yaml"), *HARD_CASES.glob("*.yaml")]), ids=lambda path: path.stem
)
def test_every_example_fits(path):
    kind = {"lab": "lab", "modules": "module"}.get(path.parent.name, "declaration")
    assert errors(path.read_text("utf-8"), kind) == []


@pytest.mark.parametrize("kind", ["wearable", "router", "module", "radar", "lab"])
def test_every_starter_fits(kind, here):
    run("new", kind)
    assert errors((here / f"{kind}.yaml").read_text("utf-8"), "lab" if kind == "lab" else "declaration") == []


def test_what_we_read_as_text_may_be_typed_by_an_editor(here):
    text = (
        MINIMAL.replace("model: M", "model: 1.10, name: NO")
        + "  U: ~\nvariants: {A: {report: {number: 7}}, B: }"
    )
    assert (errors(text), run("check", write("d.yaml", text)).exit_code) == ([], 0)


@pytest.mark.parametrize(
    "text",
    [
        MINIMAL.replace("gain", "gian"),
        MINIMAL.replace("10 dBm", "10"),
        MINIMAL.replace("20 cm", "20 cm, population: staff"),
        MINIMAL + "rules: [iced]",
        "device: {model: M}",
    ],
)
def test_mistakes_do_not_fit(text):
    assert errors(text)


def test_every_key_is_described_there_and_in_the_manual():
    schema = json.loads(run("schema").stdout)
    keys = {
        key: entry
        for part in (schema, *schema["$defs"].values())
        for key, entry in part["properties"].items()
    }
    manual = "".join(
        (EXAMPLES.parent / "docs" / name).read_text("utf-8")
        for name in ("declaration.md", "report.md", "rules.md", "tables.md", "emissions.md")
    )
    assert [key for key, entry in keys.items() if not entry.get("description")] == []
    assert [key for key in keys if not re.search(rf"`[^`\n]*\b{key}\b[^`\n]*`", manual)] == []
