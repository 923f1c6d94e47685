"""Starter files for `rfreport new`."""

from pathlib import Path

from rfreport.errors import OutputError
from rfreport.files import cannot_write, write_synced

_FOLDER = Path(__file__).parent / "starters"
KINDS = ("wearable", "router", "module", "radar", "lab")


def starter_text(kind: str) -> str:
    parts = (f"{kind}.yaml",) if kind == "lab" else (f"{kind}.yaml", "paperwork.yaml")
    return "\n".join((_FOLDER / name).read_text("utf-8") for name in parts)


def write_starter(kind: str, path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_synced(path, starter_text(kind).encode())
    except OSError as error:
        if isinstance(error, FileExistsError) and path.exists():
            raise OutputError(
                f"{path} exists already, and is left as it is.\n  Give another name."
            ) from error
        raise cannot_write(path, error) from error
