"""Names for the rows of a power table."""

import re
from collections import Counter
from collections.abc import Sequence

from rfreport.inputs.tree import Mapping
from rfreport.tables.apply.entries import Entry
from rfreport.tables.apply.frequencies import band_of
from rfreport.tables.page import reference

# What tells rows of one name apart, in the order in which it is added.
_ADDED = ("channel", "frequency", "band", "technology", "title", "across", "slots", "label", "place")
_LONGEST_TITLE = 40


def row_names(rows: Sequence[tuple[Entry, Mapping]]) -> list[str]:
    """Each row by its mode, with more added only where that name repeats."""
    labels = [_labels(entry, mode) for entry, mode in rows]
    names = [each["mode"] or each["band"] or each["technology"] or each["lone title"] for each in labels]
    for kind in _ADDED:
        count = Counter(names)
        kinds = Counter(
            name for name, _ in {(name, each[kind]) for name, each in zip(names, labels, strict=True)}
        )
        names = [
            f"{name} {each[kind]}".strip() if not name or (count[name] > 1 and kinds[name] > 1) else name
            for name, each in zip(names, labels, strict=True)
        ]
    if len(set(names)) < len(names):
        return [f"{name} {reference(entry.first)}" for name, (entry, _) in zip(names, rows, strict=True)]
    return names


def title_of(entry: Entry) -> str:
    return entry.title if len(entry.title) <= _LONGEST_TITLE else ""


def _labels(entry: Entry, mode: Mapping) -> dict[str, str]:
    across = entry.across.text if entry.across else ""
    band = band_of(mode.get("frequency")) if "frequency" in entry.items or entry.across else None
    is_named_by_title = entry.block.is_sideways or entry.across or entry.row.section
    return entry.labels | {
        "channel": re.sub(r"^([0-9]+)([.,]0+)?$", r"ch \1", entry.text("channel")),
        "frequency": str(band) if band else entry.text("frequency"),
        "title": title_of(entry),
        "lone title": title_of(entry) if is_named_by_title else "",
        "across": across,
        "slots": f"{entry.text('slots')} slots" if entry.text("slots").isdecimal() else entry.text("slots"),
        "place": reference(entry.first)
        if entry.block.is_sideways or across
        else f"row {entry.first.row + 1}",
    }
