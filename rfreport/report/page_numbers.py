"""Page numbers for the contents, carried from one report to the next as LaTeX carries them between runs.

Left to count for itself, WeasyPrint lays the contents page out three times. The reports of a family
mostly have the same page breaks, so the numbers of an earlier report with the same sections and the same
count of HTML tags are tried first. They are kept only if they match the pages that result.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

# Users' text cannot match, since its quotes are escaped.
_LINK = re.compile(r'<a href="#([\w-]+)"')
# With these a template may number the pages in its own way.
_RENUMBERED = re.compile(r"counter-(reset|set|increment)", re.IGNORECASE)


@dataclass
class PageNumbers:
    known: dict[tuple[int, tuple[str, ...]], dict[str, int]] = field(default_factory=dict)
    # Guessing stops after the first wrong guess, because that costs a whole extra layout, while a right
    # guess saves only a tenth of one.
    has_erred: bool = False

    def laid_out(self, html: str, css: str, lay_out: Callable[[str], Any]) -> Any:
        names = tuple(_LINK.findall(html))
        if self.has_erred or not names or _RENUMBERED.search(css + html):
            return lay_out(html)
        shape = (html.count("<"), names)
        if guess := self.known.get(shape):
            document = lay_out(_LINK.sub(lambda link: f'{link[0]} data-page="{guess[link[1]]}"', html))
            if _pages_of(names, document) == guess:
                return document
            self.has_erred = True
        document = lay_out(html)
        self.known[shape] = _pages_of(names, document)
        return document


def _pages_of(names: tuple[str, ...], document: Any) -> dict[str, int]:
    """Empty unless every link has its target."""
    first: dict[str, int] = {}
    for number, page in enumerate(document.pages, 1):
        first = dict.fromkeys(page.anchors, number) | first
    return {name: first[name] for name in names} if first.keys() >= set(names) else {}
