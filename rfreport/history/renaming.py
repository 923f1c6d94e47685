"""Handing a history over to a device's new name."""

import contextlib
from collections.abc import Collection, Sequence

from rfreport import files
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Place, Problem, quoted
from rfreport.history.ownership import name_to_give
from rfreport.history.records import Record, read_record
from rfreport.history.series import Series, all_series, last_record, own_series, series_of


def handed_over(
    name: str, declarations: Sequence[Declaration], declared: Collection[str | None]
) -> dict[str | None, Series]:
    """The history that was issued under `name`, by the variant that is to go on from it.

    The declarations are of one market. `declared` holds every variant of the file, also those that are not
    being issued.
    """
    path, market = declarations[0].path, declarations[0].market

    def refusal(why: str, hint: str) -> InputError:
        return InputError(Problem(Place(path), f"--renamed-from {quoted(name)}: {why}.", hint))

    def is_meant(last: Record | None, heir: Declaration) -> bool:
        return bool(last and name_to_give(last, heir) == name)

    if name not in declared and series_of(path, name, market).shared:
        hint = 'Release 0.1 put it there. Declare its revisions under "report.history" instead.'
        raise refusal("its history cannot be moved, as it shares a folder with another variant's", hint)
    own = [(each, own_series(each)) for each in declarations]
    # The history is in the device's own folder if only a model or file was renamed, or it was moved by hand.
    found = [(each, series) for each, series in own if is_meant(last_record(series), each)]
    if not found:
        left = [(series, last) for series in all_series(path, market) if (last := last_record(series))]
        found = [
            (each, series)
            for each, empty in own
            if not empty.paths
            for series, last in left
            if is_meant(last, each)
        ]
        if len(found) > 1:
            raise refusal("several variants could go on from it", "Name the one with --variant.")
    for each, series in found:
        former = read_record(series.paths[-1]).variant
        if former != each.variant and former in declared:
            raise refusal("that variant is still declared", "Its history stays its own.")
    return {each.variant: series for each, series in found}


def move(source: Series, target: Series) -> None:
    """Move every revision and the series' end, or none of them."""
    moves = [(path.parent, target.folder / path.parent.name) for path in source.own]
    if source.end_path.exists():
        moves.append((source.end_path, target.end_path))
    try:
        with contextlib.ExitStack() as undo:
            target.folder.mkdir(exist_ok=True)
            for old, new in moves:
                old.rename(new)
                undo.callback(new.rename, old)
            undo.pop_all()
    except OSError as error:
        raise files.cannot_write(target.folder, error) from error
    finally:
        for folder in (source.folder, target.folder):
            with contextlib.suppress(OSError):
                folder.rmdir()  # only the one that is now empty goes
