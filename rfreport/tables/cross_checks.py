"""Checks that need all of a page's rows: its notes, its ignored columns, and the declared band."""

from collections.abc import Sequence

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping
from rfreport.tables.entries import Entry
from rfreport.tables.frequencies import bands_of
from rfreport.tables.headings import IGNORE, LEVEL, is_in, split_unit
from rfreport.tables.ledger import Ledger
from rfreport.tables.levels import ROUNDING_DB
from rfreport.tables.notes import Known, Lines
from rfreport.tables.rows import Read
from rfreport.values import quantities, shares, units
from rfreport.values.numbers import BadValueError

Rows = Sequence[tuple[Entry, Read, Mapping]]
# The outermost channels of a band lie about this far inside its edges.
_EDGE = 0.01


def cross_check(ledger: Ledger, lines: Lines, rows: Rows) -> None:
    def own_or_declared(key: str) -> list[tree.Node | None]:
        return [read.mode.get(key) or radio.get(key) for _, read, radio in rows]

    has_chains = any(
        tree.text_at(radio, "antennas")
        or any(item.meaning.chain or item.meaning.has("perchain") for item in entry.items.get(LEVEL, ()))
        for entry, _, radio in rows
    )
    lines.settle(
        Known(
            top_dbm=max(
                (read.powers.top_db for _, read, _ in rows if read.powers.top_db is not None),
                default=float("-inf"),
            ),
            bands=list({band for node in own_or_declared("frequency") for band in bands_of(node)}),
            duties=list({_fraction(tree.text_at(node)) for node in own_or_declared("duty_cycle")}),
            has_chains=has_chains or any(said.per_chain for said in lines.said.values()),
        )
    )
    for entry, read, _ in rows:
        _warn_of_ignored(entry, read)
    _warn_of_narrowing(ledger, rows)


def _fraction(text: str) -> float:
    try:
        return shares.read_share(text).fraction if text else 1.0
    except BadValueError:
        return 1.0


def _warn_of_ignored(entry: Entry, read: Read) -> None:
    for item in entry.filled(IGNORE):
        name, unit = split_unit(item.column.written)
        try:
            dbm = (
                to_db(quantities.read_power(entry.numbers.scalar(item.cell, unit).text).mw)
                if is_in(unit, units.POWER)
                else None
            )
        except BadValueError:
            continue
        if (
            dbm is not None
            and read.powers.top_db is not None
            and dbm > read.powers.top_db + ROUNDING_DB
            and "limit" not in name.lower()
        ):
            entry.ledger.warn(
                "ignored-higher",
                item.column.cells[-1],
                f"{quoted(item.column.written)} is ignored, and shows more power than is used.",
            )


def _warn_of_narrowing(ledger: Ledger, rows: Rows) -> None:
    """Where every row has its own frequency, the declared band would be dropped."""
    by_radio: dict[int, list[tuple[Entry, Read, Mapping]]] = {}
    for row in rows:
        by_radio.setdefault(id(row[2].items), []).append(row)
    for own in by_radio.values():
        declared = bands_of(own[0][2].get("frequency"))
        reached = [band for _, read, _ in own for band in bands_of(read.mode.get("frequency")) or declared]
        for band in declared:
            low, high = min(each.low_mhz for each in reached), max(each.high_mhz for each in reached)
            is_met = any(each.low_mhz <= band.high_mhz and band.low_mhz <= each.high_mhz for each in reached)
            if not is_met or low > band.low_mhz * (1 + _EDGE) or high < band.high_mhz * (1 - _EDGE):
                ledger.warn(
                    "table-looser",
                    own[0][0].table.corner,
                    f"the rows do not reach the edges of the declared band, {band}, and only they "
                    "are assessed.",
                )
