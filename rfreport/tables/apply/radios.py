"""Which transmitter each row of a whole device's table belongs to."""

from collections.abc import Sequence
from typing import NamedTuple

from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.row_names import title_of
from rfreport.tables.recipe import LABEL
from rfreport.values import bands


class Named(NamedTuple):
    name: str
    # As the table names it. It differs where rows of several technologies share one name.
    written: str


def radios_of(entries: Sequence[Entry]) -> dict[Entry, Named] | None:
    """By a column, or else by each table's title, or else by the technology. None if some row has no name.

    Rows of different technologies are different radios under any name: as modes, they would escape the sum.
    """
    kinds = _kinds(entries)
    ways = [{entry: entry.labels["radio"] or entry.labels["technology"] for entry in entries}]
    if len({(entry.block, entry.row.section) for entry in entries}) > 1 or entries[0].row.section:
        ways.append({entry: title_of(entry) for entry in entries})
    written = next((way for way in (*ways, kinds) if all(way.values())), None)
    if written is None:
        return None
    first_kind: dict[str, str] = {}
    found = {}
    for entry, name in written.items():
        is_first = not kinds[entry] or first_kind.setdefault(name, kinds[entry]) == kinds[entry]
        found[entry] = Named(name if is_first else f"{name} {kinds[entry]}", name)
    return found


def by_technology(entries: Sequence[Entry], otherwise: str) -> dict[Entry, str]:
    """For rows that need not name a radio. Only rows of several technologies are told apart."""
    kinds = _kinds(entries)
    is_mixed = len(set(filter(None, kinds.values()))) > 1
    return {entry: kind if is_mixed and kind else otherwise for entry, kind in kinds.items()}


def _kinds(entries: Sequence[Entry]) -> dict[Entry, str]:
    """The technology of each row, by the nearest of its names that gives only one."""
    kinds = {}
    for entry in entries:
        names = [entry.labels[role] for role in ("mode", "band", LABEL, "technology", "radio")]
        named = map(bands.technologies, (entry.across.text if entry.across else "", *names, entry.title))
        kinds[entry] = next((min(each) for each in named if len(each) == 1), "")
    return kinds
