"""A tree as YAML text, with a comment beside any key."""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from rfreport.inputs.tree import Mapping, Node, Scalar, to_plain

# Gives the comment for a node, from the keys that lead to it and the node itself.
Comment = Callable[[tuple[str, ...], Node], str]
_PLAIN = re.compile(r"(?:\w|[-+±]\d)[\w .±%/()+×@²|^-]*(?<! )")
_COMMENT_COLUMN = 44
_LONGEST_INLINE = 80


def quoted_if_needed(text: str) -> str:
    if _PLAIN.fullmatch(text) and text.lower() != "null":
        return text
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(text, ensure_ascii=False))


def comment_line(text: str) -> str:
    return "# " + "".join(c if c.isprintable() else " " for c in text)


def lines_of(holder: Mapping, comment: Comment, keys: tuple[str, ...] = ()) -> Iterator[str]:
    for key, node in holder.items.items():
        is_block = isinstance(node, Mapping) and bool(node.items)
        is_blank = is_block or (isinstance(node, Scalar) and not node.text)
        line = f"{'  ' * len(keys)}{quoted_if_needed(key)}:{'' if is_blank else ' ' + inline(to_plain(node))}"
        remark = comment((*keys, key), node)
        yield f"{line:{_COMMENT_COLUMN}} {comment_line(remark)}" if remark else line
        if isinstance(node, Mapping):
            yield from lines_of(node, comment, (*keys, key))


def inline(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{quoted_if_needed(k)}: {inline(v)}' for k, v in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    return "~" if value is None else quoted_if_needed(value)


def as_typed(node: Node) -> str:
    """A single value as its bare text, and a list or mapping as YAML on one line."""
    return node.text if isinstance(node, Scalar) else inline(to_plain(node))


def _fits_on_one_line(value: Any) -> bool:
    if not isinstance(value, dict | list):
        return True
    parts = value.values() if isinstance(value, dict) else value
    is_flat = not any(isinstance(part, dict) for part in parts)
    return is_flat and len(inline(value)) <= _LONGEST_INLINE


def block_lines(value: Any) -> list[str]:
    """The entries of a list or mapping. One that is short and flat stays on its line."""
    lines = []
    for key, inner in value.items() if isinstance(value, dict) else ((None, each) for each in value):
        lead = "-" if key is None else f"{quoted_if_needed(key)}:"
        if _fits_on_one_line(inner):
            lines.append(f"{lead} {inline(inner)}")
        else:
            first, *rest = block_lines(inner)
            lines += [f"- {first}"] if key is None else [lead, f"  {first}"]
            lines += [f"  {line}" for line in rest]
    return lines
