"""Reading a file with the choices made on the command line."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.load import Member, declarations_of, read_members
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Place, Problem, quoted, suggest


@dataclass(frozen=True)
class Options:
    rules: tuple[str, ...] = ()
    layout: str | None = None
    templates: Path | None = None
    variant: str | None = None
    # Whether an evaluated result is tied to the power at which it was last issued.
    heeds_issued: bool = True
    engine: str | None = None


def heeding_issued(member: Member) -> Member:
    if member.declaration is None or not member.declaration.has_results:
        return member
    # Imported here, so that a device with no evaluated result is checked no slower.
    from rfreport.history.standing import with_results_as_issued

    return member._replace(declaration=with_results_as_issued(member.declaration))


def _with_engine(member: Member, engine: str | None) -> Member:
    if member.declaration is None or engine is None:
        return member
    return member._replace(declaration=replace(member.declaration, engine=engine))


def members_of(path: Path, options: Options, watched: set[Path] | None = None) -> list[Member]:
    """Rules and layout become part of the inputs, so that records and diffs see them like any other."""
    overrides: dict[str, Any] = {"rules": options.rules} if options.rules else {}
    if options.layout:
        overrides["report"] = {"layout": options.layout}
    family = read_members(path, VOCABULARY, overrides, watched)
    family = list(map(heeding_issued, family)) if options.heeds_issued else family
    family = [_with_engine(each, options.engine) for each in family]
    if options.variant is None:
        return family
    if chosen := [each for each in family if each.variant == options.variant]:
        return chosen
    hint = (
        suggest(options.variant, (each.variant for each in family if each.variant))
        or "The file is no family."
    )
    raise InputError(Problem(Place(path), f"there is no variant {quoted(options.variant)}.", hint))


def read(path: Path, options: Options, watched: set[Path] | None = None) -> tuple[Declaration, ...]:
    return declarations_of(members_of(path, options, watched))
