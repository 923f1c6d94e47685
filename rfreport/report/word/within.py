"""What the elements around a paragraph say of its style."""

from dataclasses import dataclass, replace

from rfreport.report.word.markup import Element, classes

# The style of the plain paragraphs inside.
_CONTAINERS = {"finding": "Finding", "manual": "Manual", "statements": "Statement"}
_MARKS = {"good": "Pass", "bad": "Fail", "strong": "Strong", "clause": "Aside", "label": "Aside"}
_LANGUAGES = {"fr": "fr-CA"}


@dataclass(frozen=True)
class Within:
    """What the enclosing elements say of a paragraph."""

    style: str = "Normal"
    classes: frozenset[str] = frozenset()
    align: str = ""
    mark: str = ""
    language: str = ""
    position: str = ""

    def entering(self, node: Element) -> "Within":
        own = classes(node)
        return replace(
            self,
            style=next((style for name, style in _CONTAINERS.items() if name in own), self.style),
            classes=self.classes | own,
            mark=next(
                (mark for name, mark in _MARKS.items() if name in own),
                "Strong" if node.tag in ("b", "strong") else self.mark,
            ),
            language=_LANGUAGES.get(node.get("lang"), node.get("lang")) or self.language,
            position={"sub": "subscript", "sup": "superscript"}.get(
                node.tag, "superscript" if "mark" in own else self.position
            ),
        )
