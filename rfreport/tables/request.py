"""Which table a declaration asks for."""

from dataclasses import dataclass, field

from rfreport.inputs.tree import Scalar


@dataclass(frozen=True)
class Request:
    file: Scalar
    sheet: str | None = None
    # From a heading to the key that it holds.
    columns: dict[str, str] = field(default_factory=dict)
    encoding: str | None = None
    # Cells such as A1, and rows by their numbers.
    ignore: tuple[str, ...] = ()
    # Cells that are ignored only while they hold this text.
    ignore_if: dict[str, str] = field(default_factory=dict)

    def example(self, more: str) -> str:
        """The long form, for a hint."""
        return f"{{file: {self.file.text}, {more}}}"
