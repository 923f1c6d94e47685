"""Finds and runs the Jinja templates, a lab's own before ours."""

import traceback
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from rfreport.errors import InputError, Place, Problem, quoted, suggest
from rfreport.files import digest
from rfreport.report.formulas import formula_html, heading_html

if TYPE_CHECKING:
    import jinja2

_PACKAGE = Path(__file__).parent.parent
# A wheel has them inside the package; a checkout has them beside it.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
_SUFFIXES = (".html", ".css", ".svg")


def template_files(folder: Path) -> dict[str, Path]:
    found = sorted(path for path in folder.rglob("*") if path.suffix in _SUFFIXES and path.is_file())
    return {path.relative_to(folder).as_posix(): path for path in found if not path.name.startswith(".")}


def templates_digest(folder: Path | None) -> str | None:
    if folder is None:
        return None
    if not folder.is_dir():
        raise InputError(Problem(Place(folder), "this is not a folder of templates.", "Check the path."))
    # Line ends may change on the way through version control.
    parts = (
        name.encode() + b"\0" + path.read_bytes().replace(b"\r", b"")
        for name, path in template_files(folder).items()
    )
    return digest(b"\0".join(parts))


def fill(name: str, overrides: Path | None, **values: object) -> str:
    environment = _environment(overrides, templates_digest(overrides))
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
    )
    environment.filters |= {"formula": formula_html, "column_heading": heading_html}
    return environment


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
