"""The HTML of a formula as Word's own, editable equations."""

import re
from collections.abc import Iterator

from rfreport.report.word.markup import Element, classes, element, text
from rfreport.report.word.styles import FONT

# What an index belongs to: the number, word or sign before it.
_BASE = re.compile(r"(?s)(.*?)([\w.]+|\S?)$")


def equations(nodes: list[Element | str]) -> list[Element]:
    """One for each side of an equals sign, so that a long line of working can wrap between them."""
    sides: list[list[Element | str]] = [[]]
    for node in nodes:
        first, *others = re.split(" (?== )", node) if isinstance(node, str) else [node]
        sides[-1].append(first)
        sides += [[each] for each in others]
    parts = [element("m:oMath", *own) for side in sides if (own := _math(iter(side)))]
    return [each for part in parts for each in (element("r", text(" ")), part)][1:]


def content(node: Element) -> list[Element | str]:
    return [
        part
        for part in (node.text, *(each for child in node for each in (child, child.tail)))
        if part is not None
    ]


def _run(words: str) -> Element:
    """As text: upright like the PDF's, and with units and spaces as they are written."""
    font = element("rPr", element("rFonts", ascii=FONT, hAnsi=FONT))
    return element("m:r", element("m:rPr", element("m:nor")), font, text(words, "m:t"))


def _math(nodes: Iterator[Element | str]) -> list[Element]:
    """Up to the end, or to the tall bracket that closes this part."""
    made: list[Element | str] = []
    for node in nodes:
        if isinstance(node, str):
            if node:
                made.append(node)
        elif node.tag == "big" and node.text == ")":
            break
        elif node.tag == "big" and node.text == "(":
            made.append(element("m:d", element("m:e", *_math(nodes))))
        elif node.tag in ("sub", "sup"):
            base = made.pop() if made else ""
            if isinstance(base, str) and (found := _BASE.match(base)):
                made += filter(None, [found[1]])
                base = _run(found[2])
            made.append(element(f"m:s{node.tag.title()}", element("m:e", base), _part(f"m:{node.tag}", node)))
        elif "frac" in classes(node):
            made.append(element("m:f", _part("m:num", node[0]), _part("m:den", node[1])))
        elif classes(node) & {"root", "roof"}:
            if made and isinstance(made[-1], str):
                made[-1:] = filter(None, [made[-1].removesuffix("√")])
            made.append(
                element(
                    "m:rad",
                    element("m:radPr", element("m:degHide", val=1)),
                    element("m:deg"),
                    _part("m:e", node),
                )
            )
        elif "radical" not in classes(node):
            made += _math(iter(content(node)))
    return [_run(each) if isinstance(each, str) else each for each in made]


def _part(tag: str, node: Element) -> Element:
    return element(tag, *_math(iter(content(node))))
