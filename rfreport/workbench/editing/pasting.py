"""Cells from a spreadsheet, into a radio's grid of modes. It grows as needed."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial

from rfreport.declaration.yaml_editor import Edit
from rfreport.errors import Error
from rfreport.tables.propose.power import POWER_WORDS
from rfreport.workbench.editing import cells, names, radios
from rfreport.workbench.editing.session import Stage
from rfreport.workbench.editing.trees import Keys, Trees, distinct, names_in, node_at, numbered, table_in


def rows_of(text: str) -> list[list[str]]:
    """An empty row stays, since the rows below it must keep their places."""
    try:
        return [row or [""] for row in csv.reader(io.StringIO(text, newline=""), "excel-tab")]
    except csv.Error as error:
        raise Error("The paste cannot be read as cells.") from error


def stages(radio: Keys, text: str, row: int, column: int, trees: Trees) -> Iterator[Stage]:
    """Column 0 is the mode's name."""
    keys = (*radio, "modes")
    if table_in(node_at(trees.whole, keys)):
        raise Error("These modes come from a table. Change them there.")
    old, columns = (
        names_in(node_at(trees.whole, keys)),
        ["", *cells.columns_of(node_at(trees.whole, radio))][column:],
    )
    pasted, first = rows_of(text), min(row, len(old))
    if any(any(each[len(columns) :]) for each in pasted):
        raise Error("The paste has more columns than the grid. Paste it with its headings, as a table.")
    if len(pasted) > 1 and POWER_WORDS.score(pasted[:1]) and not re.search("[0-9]", "".join(pasted[0])):
        raise Error(
            "The paste starts with a heading. Leave that out, or paste the table with all its headings."
        )
    rows = [dict(zip(columns, each, strict=False)) for each in pasted]
    there, rest = old[first : first + len(rows)], rows[len(old) - first :]
    rows = [*rows[: len(there)], *(each for each in rest if any(map(str.strip, each.values())))]
    new = _names(rows, there, [name for name in old if name not in there])
    # By way of spare names, since two rows may be changing places.
    spare = numbered("Pasted", [*old, *new])
    moves = [(was, next(spare), name) for was, name in zip(there, new, strict=False) if was != name]
    yield lambda now: (edit for was, by, _ in moves for edit in names.renamed((*keys, was), by, now))
    yield lambda now: (edit for _, by, name in moves for edit in names.renamed((*keys, by), name, now))
    yield lambda _: (
        edit for n, name in enumerate(new) for edit in _filled((*keys, name), rows[n], is_new=n >= len(there))
    )
    yield partial(_apart_if_newly_mixed, str(radio[1]), set(radios.technologies_of(str(radio[1]), trees)))


def _names(rows: list[dict[str, str]], there: list[str], others: list[str]) -> list[str]:
    typed = [" ".join(each.get("", "").split()) for each in rows]
    kept = {n: name for n, name in enumerate(there) if typed[n] in ("", name)}
    found: list[str] = []
    for n, name in enumerate(typed):
        taken = list({*others, *kept.values(), *found})
        found.append(kept.get(n) or (distinct(name, taken) if name else next(numbered("Mode", taken))))
    return found


def _filled(keys: Keys, row: dict[str, str], *, is_new: bool) -> Iterator[Edit]:
    values = {key: cells.value_of(key, text) for key, text in row.items() if key}
    if is_new:
        yield Edit(keys, {key: value for key, value in values.items() if value})
    else:
        yield from (Edit((*keys, key), value, "set" if value else "remove") for key, value in values.items())


def _apart_if_newly_mixed(radio: str, before: set[str], trees: Trees) -> Iterator[Edit]:
    if not set(radios.technologies_of(radio, trees)) <= before:
        yield from radios.split(radio, trees)
