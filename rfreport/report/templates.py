"""Finds and runs the Jinja templates, a lab's own before ours."""

import contextlib
import traceback
from collections.abc import Iterable
from functools import lru_cache
from itertools import combinations
from pathlib import Path
from typing import TYPE_CHECKING

from rfreport.errors import InputError, Place, Problem, quoted, suggest
from rfreport.files import digest
from rfreport.report.formulas import formula_html, heading_html
from rfreport.version import __version__

if TYPE_CHECKING:
    import jinja2

_PACKAGE = Path(__file__).parent.parent
# A wheel has them inside the package; a checkout has them beside it.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
_SUFFIXES = (".html", ".css", ".svg")
_NOT_IN_A_REPORT = ("screen.css", "index.html", "preview.html", "validation.html")


def template_files(folder: Path) -> dict[str, Path]:
    """By name, in an order that is the same on every system."""
    found = {
        path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.suffix in _SUFFIXES
    }
    return {
        name: found[name] for name in sorted(found) if found[name].is_file() and found[name].name[0] != "."
    }


def _contents(folder: Path) -> dict[str, bytes]:
    if not folder.is_dir():
        raise InputError(Problem(Place(folder), "this is not a folder of templates.", "Check the path."))
    # Line ends may change on the way through version control.
    return {name: path.read_bytes().replace(b"\r", b"") for name, path in template_files(folder).items()}


def _digest(contents: dict[str, bytes], names: Iterable[str]) -> str | None:
    parts = [name.encode() + b"\0" + contents[name] for name in names]
    return digest(b"\0".join(parts)) if parts else None


def folder_digest(folder: Path | None) -> str | None:
    contents = _contents(folder) if folder else {}
    return _digest(contents, contents)


def record_digests(folder: Path | None) -> list[str | None]:
    """The digests that an issued revision's record may hold for this folder.

    The first covers the templates that shape a report's PDF. The others are those that release 0.1 could
    have written: it counted every file, in an order that depended on the operating system.
    """
    contents = _contents(folder) if folder else {}
    printed = [name for name in contents if name not in _NOT_IN_A_REPORT]
    others = [name for name in contents if name in _NOT_IN_A_REPORT]
    return [_digest(contents, printed)] + [
        _digest(contents, sorted((*printed, *more), key=order))
        for count in range(len(others) + 1)
        for more in combinations(others, count)
        for order in (lambda name: name.split("/"), lambda name: name.lower().split("/"))
    ]


def fill(name: str, overrides: Path | None, **values: object) -> str:
    environment = _environment(overrides, folder_digest(overrides))
    try:
        return environment.get_template(name).render(values)
    except Exception as error:
        own = overrides and _place_in(overrides, error)
        if not own:
            raise
        hint = "docs/templates.md lists what a template receives. Templates are UTF-8."
        raise InputError(Problem(own, f"the template failed: {error}.", hint)) from error


def _place_in(overrides: Path, error: Exception) -> Place:
    """Jinja puts each template's file and line into the traceback."""
    frames = [
        Place(Path(frame.filename), frame.lineno or 1) for frame in traceback.extract_tb(error.__traceback__)
    ]
    own = [
        place
        for place in frames
        if place.file.resolve().is_relative_to(overrides.resolve()) and place.file.suffix in _SUFFIXES
    ]
    return own[-1] if own else Place(overrides)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None, _content: str | None) -> "jinja2.Environment":
    import jinja2

    ours = jinja2.FileSystemLoader(BUILT_IN)
    loaders: list[jinja2.BaseLoader] = [ours, jinja2.PrefixLoader({"default": ours})]
    if overrides:
        _check_names(overrides)
        loaders.insert(0, jinja2.FileSystemLoader(overrides, encoding="utf-8-sig"))
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=None if overrides else _bytecode_cache(),
    )
    environment.filters |= {"formula": formula_html, "column_heading": heading_html}
    return environment


def _bytecode_cache() -> "jinja2.BytecodeCache":
    """Keeps compiled templates in __pycache__ if it can. Jinja checks each entry against its template."""
    import jinja2

    class IfPossible(jinja2.FileSystemBytecodeCache):
        def load_bytecode(self, bucket: "jinja2.bccache.Bucket") -> None:
            with contextlib.suppress(Exception):
                super().load_bytecode(bucket)

        def dump_bytecode(self, bucket: "jinja2.bccache.Bucket") -> None:
            with contextlib.suppress(OSError):
                super().dump_bytecode(bucket)

    folder = Path(__file__).with_name("__pycache__")
    return IfPossible(str(folder), f"jinja-{jinja2.__version__}-{__version__}-%s.cache")


def _check_names(overrides: Path) -> None:
    """A misspelt override would otherwise be passed over in silence."""
    ours, theirs = template_files(BUILT_IN), template_files(overrides)
    if not theirs:
        raise InputError(Problem(Place(overrides), "the folder holds no template.", "See docs/templates.md."))
    text = b"".join(path.read_bytes() for path in theirs.values())
    problems = [
        Problem(
            Place(path), f"{quoted(name)} overrides no template, and none includes it.", suggest(name, ours)
        )
        for name, path in theirs.items()
        if name not in ours and not any(f"{q}{name}{q}".encode() in text for q in "\"'")
    ]
    if problems:
        raise InputError(*problems)
