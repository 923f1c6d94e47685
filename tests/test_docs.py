"""Runs the manual's examples.

A block after a line that ends in `NAME`: is saved as that file. In a `console` block each command
is run, and each line below it must be part of what it prints.
"""

import re
import shlex

import pytest

from rfreport.cli import commands
from rfreport.regulators.registry import RULE_SETS
from tests.support import ROOT, run, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:`([\w./-]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def text_of(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search("```(console|python)", page.read_text("utf-8"))],
    ids=lambda page: page.name,
)
def test_examples(page, here):
    (here / "device_specs").symlink_to(ROOT / "device_specs")
    for name, language, body in BLOCK.findall(page.read_text("utf-8")):
        if name:
            write(name, body)
        elif language == "python":
            exec(body, {})
        elif language == "console":
            for command, *expected in (
                part.splitlines() for part in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]
            ):
                result = run(*shlex.split(command)[1:])
                assert result.exit_code < 2 or expected, result.output
                for line in expected:
                    assert line.strip() == "..." or squeezed(line) in squeezed(result.output), result.output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_command_flag_check_and_warning_is_in_the_manual():
    flags = {
        max(each.opts, key=len)
        for command in commands.commands.values()
        for each in command.params
        if each.opts[0][0] == "-"
    }
    source = "".join(path.read_text("utf-8") for path in (ROOT / "rfreport").rglob("*.py"))
    codes = set(re.findall(r'(?:Notice|\.warn)\(\s*"([a-z-]+)"', source))
    checks = {rule.name for rules in RULE_SETS.values() for rule in (*rules.rules, *rules.sums)}
    assert [name for name in (*commands.commands, *flags, *codes) if name not in text_of("commands.md")] == []
    assert [name for name in checks if f"`{name}`" not in text_of("rules.md") + text_of("markets.md")] == []
