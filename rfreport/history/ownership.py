"""Whose a history is. A folder can be copied or renamed, so only its sealed records can say."""

from collections.abc import Iterator
from pathlib import Path

from rfreport.declaration.resolved import Declaration
from rfreport.errors import Place, Problem, quoted
from rfreport.history.frozen_pdf import is_issued_for
from rfreport.history.records import Change, Names, Record
from rfreport.history.series import all_series, last_record, top_folder


def names_of(declaration: Declaration) -> Names:
    model = declaration.paperwork.device.model
    return {
        "variant": declaration.variant,
        "model": model,
        "file": declaration.path.name,
        "market": declaration.market,
    }


def called(names: Names) -> str:
    return ", ".join(f"{what} {quoted(name)}" if name else f"no {what}" for what, name in names.items())


def former_names(record: Record, declaration: Declaration) -> Names:
    """Those of the record's names that the declaration no longer has. Older records name no file."""
    now = names_of(declaration)
    was = {
        "variant": record.variant,
        "model": record.model,
        "file": record.file or now["file"],
        "market": record.market,
    }
    return {what: name for what, name in was.items() if name != now[what]}


def foreign_names(record: Record, declaration: Declaration) -> Names:
    """The names by which the record is another device's. Empty if it is this one's."""
    names, path = former_names(record, declaration), declaration.path
    # A file may be renamed along with its folder. But while the old file is still there, this is a copy.
    if file := names.get("file"):
        old = path.parent / file
        if not old.is_file() or old.stem.casefold() == path.stem.casefold():
            del names["file"]
    return names


def name_to_give(record: Record, declaration: Declaration) -> str | None:
    """What `--renamed-from` must say for the declaration to go on from this record."""
    names = foreign_names(record, declaration)
    if "market" in names:
        return None  # one market's report never becomes another's
    if "variant" in names:
        return record.variant or record.model
    return next(iter(names.values()), None)


def how_to_rename(record: Record, declaration: Declaration) -> str:
    name = quoted(name_to_give(record, declaration) or "")
    return f"If it was renamed on purpose, issue the next revision with --renamed-from {name}."


def foreign_fault(record: Record, path: Path, declaration: Declaration) -> Problem | None:
    names = foreign_names(record, declaration)
    if not names:
        return None
    now = {what: name for what, name in names_of(declaration).items() if what in names}
    hint = f"{how_to_rename(record, declaration)} If not, put" if "market" not in names else "Put"
    return Problem(
        Place(path),
        f"this history was issued for {called(names)}, and not for {called(now)}.",
        f"{hint} the right folder in its place.",
    )


def name_changes(record: Record, declaration: Declaration) -> list[Change]:
    """The model is left out: it is an input, and is compared like any other."""
    now = names_of(declaration)
    return [
        Change(what=what.capitalize(), before=name, after=now[what])
        for what, name in foreign_names(record, declaration).items()
        if what != "model"
    ]


def signs_of_a_history(declaration: Declaration) -> Iterator[Problem]:
    """For a device that has no revisions: what else on disk shows that it was issued."""
    path, model = declaration.path, declaration.paperwork.device.model
    if declaration.paperwork.report.history:
        return  # the lab has itself said which revisions came before
    for series in all_series(path, declaration.market):
        if (last := last_record(series)) and last.model == model and last.variant != declaration.variant:
            message = (
                f"this holds revisions of model {quoted(model)}, as {called({'variant': last.variant})}."
            )
            yield Problem(Place(series.folder), message, how_to_rename(last, declaration))
    for folder in _folders_without_a_file(path):
        if any(
            last and last.model == model for last in map(last_record, all_series(folder, declaration.market))
        ):
            message = f"{folder.name} holds revisions of model {quoted(model)}, and has no declaration."
            hint = f"If the file was renamed, rename that folder to {top_folder(path).name}."
            yield Problem(Place(path), message, hint)
    copy = path.with_name(f"{declaration.output_stem}.pdf")
    if is_issued_for(copy, model):
        message = f"{copy.name} is an issued report of model {quoted(model)}, but its history is gone."
        hint = 'Restore the history, or declare the earlier revisions under "report.history".'
        yield Problem(Place(path), message, hint)


def _folders_without_a_file(path: Path) -> list[Path]:
    """The histories beside `path` that no file of its kind is named after, as a renamed file leaves one."""
    stems = {each.stem for each in path.parent.iterdir() if each.suffix in (path.suffix, ".yaml", ".yml")}
    return [folder for folder in sorted(path.parent.glob("*.revisions")) if folder.stem not in stems]
