from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rfreport.declaration.yaml_editor import Edit, applied, edited
from rfreport.errors import InputError
from tests.support import DEVICES


def after(text, *edits, encoding="utf-8"):
    return edited(text.encode(encoding), Path("d.yaml"), edits).decode(encoding)


@pytest.mark.parametrize(
    ("text", "edit", "expected"),
    [
        ("a:  1     # one\nb: 2\n", Edit(["a"], "100"), "a:  100   # one\nb: 2\n"),
        ("a:        # fill in\n", Edit(["a"], "x: y"), 'a: "x: y" # fill in\n'.replace(" #", "  #")),
        ("a: {b: 1}  # c\n", Edit(["a", "c"], "2"), "a: {b: 1, c: 2}  # c\n"),
        ("a:\n   b: 1  # c\n\nz: 1", Edit(["a", "c", "d"], "2"), "a:\n   b: 1  # c\n   c: {d: 2}\n\nz: 1"),
        ("a: 1\r\nb: 2\r\n", Edit(["c"], None), "a: 1\r\nb: 2\r\nc: ~\r\n"),
        ("a: 1  # x\n# about b\nb: 2\n", Edit(["a"], action="remove"), "# about b\nb: 2\n"),
        ("a: {b: 1, c: 2}", Edit(["a", "c"], action="remove"), "a: {b: 1}"),
        ("a:\n  b: 1\nz: 1\n", Edit(["a", "b"], action="remove"), "a: {}\nz: 1\n"),
        ("a:\n- b: 1\n  c: 2\n", Edit(["a", 0, "b"], action="remove"), "a:\n- c: 2\n"),
        ("a:\n- x\n", Edit(["a", 1], "y"), "a:\n- x\n- y\n"),
        ("a: >\n  long\n  text\nb: 1\n", Edit(["a"], "short"), "a: short\nb: 1\n"),
        ("a: &x {n: 1}\nb: *x\n", Edit(["b", "n"], "2"), "a: &x {n: 1}\nb: {n: 2}\n"),
        ("a:  # c\n  b: 1\n", Edit(["a"], "Wi-Fi: 5", "rename"), '"Wi-Fi: 5":  # c\n  b: 1\n'),
        ("a: 1\t# tab\nb: 2\t\n", Edit(["b"], "3"), "a: 1\t# tab\nb: 3\t\n"),
        ("é: 😀\r\nb:\r\n\xa0 c: 1\r\n", Edit(["b", "c"], "2"), "é: 😀\r\nb:\r\n\xa0 c: 2\r\n"),
        ("<<: {a: [x]}\n", Edit(["a", 1], "y"), "<<: {a: [x]}\na: [x, y]\n"),
        ("<<: {a: {b: 1, c: 2}}\n", Edit(["a", "c"], action="remove"), "<<: {a: {b: 1, c: 2}}\na: {b: 1}\n"),
        (
            "a:\n  b: 1  # x\n  # y\n  c: 2\n",
            Edit(["a"], {"b": "1", "c": "3"}),
            "a:\n  b: 1  # x\n  # y\n  c: 3\n",
        ),
        ("a: [&x p, q, r]\nb: *x\n", Edit(["a", 1], action="remove"), "a: [&x p, r]\nb: *x\n"),
        ("# only a comment", Edit(["a"], "1"), "# only a comment\na: 1\n"),
    ],
)
def test_only_the_value_changes(text, edit, expected):
    assert after(text, edit) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_stays(encoding):
    assert after("a: Müller\n", Edit(["b"], "±1"), encoding=encoding) == "a: Müller\nb: ±1\n"


def paths(node, keys=()):
    for key, inner in (
        node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    ):
        yield (*keys, key)
        yield from paths(inner, (*keys, key))


TEXTS = [text for path in DEVICES if "&" not in (text := path.read_text("utf-8"))]
values = st.recursive(
    st.text(min_size=1, max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from("abc"), inner, max_size=2),
    max_leaves=4,
)


@given(st.sampled_from(TEXTS), values, st.sampled_from(["set", "add", "remove"]), st.data())
def test_properties_of_any_edit_to_an_example(text, value, action, data):
    before = yaml.load(text, yaml.BaseLoader)
    keys = data.draw(st.sampled_from(list(paths(before))))
    edit = Edit((*keys, "new"), value) if action == "add" else Edit(keys, value, action)
    changed = after(text, edit)
    assert yaml.load(changed, yaml.BaseLoader) == applied(before, edit)
    assert changed.splitlines()[0] == text.splitlines()[0]


@pytest.mark.parametrize(
    ("text", "edit", "why"),
    [
        ("x: &x {a: 1}\ny: {<<: *x}\n", Edit(["y", "a"], action="remove"), "as the file is written"),
        ("a: [1\n", Edit(["a"], "2"), "not valid YAML"),
    ],
)
def test_an_edit_that_cannot_be_made_says_why(text, edit, why):
    with pytest.raises(InputError, match=why):
        after(text, edit)
