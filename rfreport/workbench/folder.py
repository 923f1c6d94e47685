"""The folder of projects: which there are, their lab, and what a new one starts with."""

import datetime
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import InputError
from rfreport.inputs import tree
from rfreport.workbench.editing import reading, trees
from rfreport.workbench.editing.trees import Trees, plain_at
from rfreport.workbench.preview import stamp_of
from rfreport.workflows.batch.discovery import DiscoveredFiles, find_devices

# A lab may keep a folder for each project, and those in a folder for each year.
_LEVELS = 3
_YAML = (".yaml", ".yml")


def files_in(folder: Path, levels: int = _LEVELS) -> Iterator[Path]:
    """Without hidden files, issued revisions and links, which may lead out of it."""
    with suppress(OSError):
        for path in sorted(folder.iterdir()):
            if path.name.startswith(".") or path.suffix == ".revisions" or path.is_symlink():
                continue
            if path.is_file():
                yield path
            elif levels > 1:
                yield from files_in(path, levels - 1)


def is_project(path: Path) -> bool:
    return path.suffix.lower() in _YAML and bool(find_devices([path]).devices)


def discovered(folder: Path) -> DiscoveredFiles:
    """The projects come newest first."""
    found = find_devices(path for path in files_in(folder) if path.suffix.lower() in _YAML)
    return found._replace(devices=sorted(found.devices, key=lambda path: stamp_of(path) or (), reverse=True))


def read_all(paths: Iterable[Path]) -> list[Trees]:
    found = []
    for path in paths:
        with suppress(InputError):
            found.append(trees.of_declaration(path, {}))
    return found


def lab_of(folder: Path) -> Path:
    """The lab file that most projects name; or else any in the folder; or else where a new one belongs."""
    found = discovered(folder)
    named = Counter(
        Path(os.path.normpath(each.lab_file)) for each in read_all(found.devices) if each.lab_file
    )
    others = (path for path, kind in found.others.items() if kind == "a lab file")
    return next(iter([*(path for path, _ in named.most_common(1)), *others]), folder / "lab.yaml")


def files_of_lab(lab: Path) -> set[Path]:
    return reading.of_lab(lab, {}).files


def link_to(lab: Path, project: Path) -> str:
    try:
        return Path(os.path.relpath(lab, project.parent)).as_posix()
    except ValueError:  # on another drive
        return lab.resolve().as_posix()


def _next_number(projects: list[Trees]) -> str:
    """Counts on from the newest project's, past any that is taken."""
    taken = [number for each in projects if (number := tree.text_at(each.whole, "report", "number"))]
    number = next((each for each in taken if re.search("[0-9]", each)), "")
    while number in taken:
        number = re.sub("[0-9]{1,9}(?=[^0-9]*$)", lambda n: f"{int(n[0]) + 1:0{len(n[0])}d}", number)
    return number


def beginnings(model: str, projects: list[Trees]) -> list[Edit]:
    """What every new project is given. `projects` are the others, newest first."""
    values = {
        ("device", "model"): " ".join(model.split()),
        ("report", "number"): _next_number(projects),
        ("report", "date"): str(datetime.date.today()),
    }
    return [Edit(keys, value) for keys, value in values.items() if value]


def usual_markets(projects: list[Trees]) -> list[Edit]:
    rules = Counter(repr(plain_at(each.whole, ("rules",))) for each in projects)
    usual = max(projects, key=lambda each: rules[repr(plain_at(each.whole, ("rules",)))], default=None)
    return [Edit(("rules",), plain_at(usual.whole, ("rules",)))] if usual and usual.whole.get("rules") else []
