"""The lists of issued variants and markets. Each outlives their folders, so that the loss of one shows."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rfreport import files
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Place, Problem, quoted
from rfreport.history.series import all_series, last_record, markets_on_disk, series_of, top_folder
from rfreport.inputs.encoding import read_bytes


def _variants_path(declaration_path: Path, market: str | None) -> Path:
    return top_folder(declaration_path, market) / "variants.txt"


def _markets_path(declaration_path: Path) -> Path:
    return top_folder(declaration_path) / "markets.txt"


def _lines(path: Path) -> list[str]:
    data = read_bytes(path, Place(path)) if path.exists() else b""
    return [line.decode("utf-8-sig", "replace") for line in data.splitlines() if line.strip()]


def _write(path: Path, names: Iterable[str | None]) -> None:
    if (after := sorted(set(filter(None, names)))) != _lines(path):
        files.write_whole(path, "".join(f"{name}\n" for name in after).encode())


def enrolled(declaration_path: Path, market: str | None = None) -> list[str]:
    return _lines(_variants_path(declaration_path, market))


def enrolled_markets(declaration_path: Path) -> list[str]:
    return _lines(_markets_path(declaration_path))


def enrol(declaration: Declaration, former: str | None = None) -> None:
    """Also takes in those that an older release issued, or that a racing command left out."""
    path, market = declaration.path, declaration.market
    names = {*enrolled(path, market), declaration.variant}
    # A variant's folder is mostly its name, which spares a large family the reading of every record.
    unlisted = (each for each in all_series(path, market) if each.folder.name.partition("-")[2] not in names)
    names |= {last.variant for last in map(last_record, unlisted) if last}
    _write(_variants_path(path, market), names - {former})
    issued = (each for each in markets_on_disk(path) if each and all_series(path, each))
    _write(_markets_path(path), (*enrolled_markets(path), *issued))


def loss_faults(
    declaration_path: Path, only: str | None = None, market: str | None = None
) -> Iterator[Problem]:
    """A problem for the market, and for each of its listed variants, of which nothing is left."""
    if market and market in enrolled_markets(declaration_path) and not all_series(declaration_path, market):
        yield _gone(f"the report for {market}", _markets_path(declaration_path))
    for variant in enrolled(declaration_path, market):
        if only in (None, variant):
            series = series_of(declaration_path, variant, market)
            if not series.paths and not series.end_path.exists():
                yield _gone(f"variant {quoted(variant)}", _variants_path(declaration_path, market))


def _gone(what: str, listed_in: Path) -> Problem:
    return Problem(
        Place(listed_in),
        f"{what} was issued, and its history is gone.",
        "Restore it. If it is lost for good, delete its line here, and declare its revisions "
        'under "report.history".',
    )
