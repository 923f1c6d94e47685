"""Starter files for `rfreport new`."""

from functools import cache
from pathlib import Path

from rfreport.declaration.yaml_editor import plain_of

_FOLDER = Path(__file__).parent / "starters"
KINDS = ("wearable", "router", "module", "radar", "lab")


def paperwork_text() -> str:
    return (_FOLDER / "paperwork.yaml").read_text("utf-8")


def starter_text(kind: str) -> str:
    own = (_FOLDER / f"{kind}.yaml").read_text("utf-8")
    return own if kind == "lab" else f"{own}\n{paperwork_text()}"


@cache
def example_radios() -> list[object]:
    """The starters' radios, with the values that their users are to replace."""
    return [own for kind in KINDS for own in plain_of(starter_text(kind)).get("transmitters", {}).values()]
