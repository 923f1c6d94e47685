"""Keeps a heading on the page of what follows it. PlutoPrint ignores "break-after: avoid" and its twin."""

import copy
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rfreport.report.pdf.markup import Element, Markup

# Tags and classes, as templates/style.css gives them these rules.
_WITH_THE_NEXT = {"h2", "h3", "lead", "caption", "group", "aside", "name", "term"}
_WITH_THE_LAST = {"note", "figcaption", "close", "end"}
_NEVER_SPLIT = {
    "whole",
    "close",
    "manual",
    "paired",
    "tr",
    "figure",
    "worked",
    "finding",
    "statements",
    "signatures",
}
_STARTS_A_PAGE, _ENDS_A_PAGE = "appended", "cover"
_HOLDERS = {"body", "div", "section", "nav", "table", "tbody"}
_NOT_IN_THE_FLOW = {"thead", "col", "colgroup", "style"}


class _Block(NamedTuple):
    """A paragraph, a row, or anything that is never split."""

    element: Element
    # The outermost element that begins with it, before which its page break belongs.
    outermost: Element
    keeps_last: bool
    keeps_next: bool


class Keeping:
    def __init__(self, markup: Markup) -> None:
        runs: list[list[_Block]] = []
        for block in _blocks(markup.body):
            is_tied = runs and (runs[-1][-1].keeps_next or block.keeps_last)
            if is_tied and _STARTS_A_PAGE not in _names(block.outermost):
                runs[-1].append(block)
            else:
                runs.append([block])
        # For each run of blocks that belong together: where it begins, and the names of its first and last.
        self._runs = [
            (run[0].outermost, markup.mark(run[0].element), markup.mark(run[-1].element))
            for run in runs
            if len(run) > 1
        ]

    def move_one(self, pages: Mapping[str, int]) -> bool:
        """Starts a page with the first run that is split, if any. That moves all later ones, so they wait."""
        while self._runs:
            outermost, first, last = self._runs.pop(0)
            # A run that reaches a third page is longer than a page, and moving it would not help.
            if first in pages and pages.get(last) == pages[first] + 1:
                start = _rest_of_table(outermost) if outermost.tag in ("tr", "tbody") else outermost
                start.set("style", f"break-before: page; {start.get('style', '')}")
                return True
        return False


def _rest_of_table(first: Element) -> Element:
    """No page break can be forced inside a table. So it ends here, and a second one has the same headings."""
    table = next(first.iterancestors("table"))
    rest = table.makeelement("table", {key: value for key, value in table.items() if key != "id"})
    rest.extend(copy.deepcopy(each) for each in table if each.tag in _NOT_IN_THE_FLOW)
    holder, later = first.getparent(), [first, *first.itersiblings()]
    if holder is not table:
        body = holder.makeelement(holder.tag)
        body.extend(later)
        later = [body, *holder.itersiblings()]
    rest.extend(later)
    table.addnext(rest)
    return rest


def _names(element: Element) -> set[str]:
    return {element.tag, *element.get("class", "").split()}


def _blocks(element: Element) -> Iterator[_Block]:
    names = _names(element)
    children = [each for each in element if isinstance(each.tag, str) and each.tag not in _NOT_IN_THE_FLOW]
    if element.tag in _HOLDERS and not names & _NEVER_SPLIT:
        inner = [block for each in children if each.get("id") != "marks" for block in _blocks(each)]
    else:
        inner = [_Block(element, element, keeps_last=False, keeps_next=False)]
    if not inner:
        return
    if len(inner) > 1 and element.tag in ("table", "tbody"):
        # No table leaves its first or its last row alone.
        inner[0], inner[-1] = inner[0]._replace(keeps_next=True), inner[-1]._replace(keeps_last=True)
    inner[0] = inner[0]._replace(
        outermost=element, keeps_last=inner[0].keeps_last or bool(names & _WITH_THE_LAST)
    )
    keeps_next = (inner[-1].keeps_next or bool(names & _WITH_THE_NEXT)) and _ENDS_A_PAGE not in names
    yield from (*inner[:-1], inner[-1]._replace(keeps_next=keeps_next))
