"""One row of a receiver's table as its readings: one for each detector and polarisation that it shows."""

import math
import re
from collections.abc import Iterator

from rfreport.doubts import Open
from rfreport.errors import quoted
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.notation import decibels
from rfreport.tables.apply.declared import value_of
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.factors import allowances_db, db_of, path_db, scalar_of, slack_db
from rfreport.tables.apply.levels import RowError
from rfreport.tables.propose.receiver import HELD
from rfreport.tables.propose.receiver_headings import detector_in, detectors_among, polarisations_among
from rfreport.tables.recipe import LEVEL, REMARK, TOTAL
from rfreport.tables.texts import is_in, number_in
from rfreport.values import quantities, units
from rfreport.values.keys import PEAK

_NOT_FOUND = re.compile(r"(?i)\*+|n\.?[fd]\.?|noise( floor)?|not? (detect|found|emission|signal)\w*|none|nil")
# Software that brings a result to the limit's distance most often brings it here.
_USUAL_CM = 300


def read_row(entry: Entry, distance: Node | None) -> Iterator[Mapping]:
    """`distance` is that of the set. A row of dashes has no reading."""
    every = entry.items.get(LEVEL, [])
    if every and not any(item.cell.text for item in every):
        raise RowError(every[0], "the row has no level.", "Fill it in, or write a dash.")
    levels = [item for item in entry.filled(LEVEL) if not _NOT_FOUND.fullmatch(item.cell.text)]
    raws = [item for item in levels if item.meaning.has("reading")]
    finals = [item for item in levels if item not in raws]
    for item in entry.filled(REMARK):
        if item.cell.text.lower() in ("fail", "failed", "ng"):
            hint = f"Find what fails. If it was judged by another limit: {entry.sheet.ignoring(item.cell)}."
            entry.doubts.append(
                Open(entry.sheet.page.place_of(item.cell), "the table itself fails this row.", hint)
            )
    pairs: list[tuple[Item | None, Item | None]] = []
    for final in finals:
        pairs.append((next((raw for raw in raws if _is_raw_of(entry, raw, final, finals)), None), final))
    pairs += [(raw, None) for raw in raws if all(raw is not paired for paired, _ in pairs)]
    for pair in pairs:
        yield _reading(entry, *pair, distance, is_alone=len(pairs) == 1)


def _kind(item: Item) -> set[str]:
    return {*detectors_among(item.meaning.words), *polarisations_among(item.meaning.words)}


def _is_raw_of(entry: Entry, raw: Item, final: Item, finals: list[Item]) -> bool:
    if _kind(raw) == _kind(final) or (len(finals) == 1 and not (_kind(raw) and _kind(final))):
        return True
    # One reading beside the results of several detectors belongs to the result that it gives.
    if _kind(raw):
        return False
    missing_db = db_of(entry, final) - db_of(entry, raw) - (path_db(entry) or 0)
    return abs(missing_db) <= slack_db(entry)


def _reading(
    entry: Entry, raw: Item | None, final: Item | None, distance: Node | None, *, is_alone: bool
) -> Mapping:
    own = [item for item in (final, raw) if item]
    page, words = entry.sheet.page, frozenset[str]().union(*(item.meaning.words for item in own))
    place, detector = page.place(entry.first.row), _detector(entry, own)
    keys: dict[str, Node] = {
        role: entry.scalar(items[0]) for role in ("frequency", "distance") if (items := entry.filled(role))
    }
    keys["detector"] = Scalar(detector, place)
    polarisation = (
        " ".join(polarisations_among(words)).title()
        or entry.text("polarisation")
        or entry.stated.polarisation
    )
    if polarisation:
        keys["polarisation"] = Scalar(polarisation, place)
    levels, claimed = _levels(entry, raw, final, detector, keys.get("distance") or distance)
    keys |= levels
    if headed := [Scalar(item.meaning.distance, place) for item in own if item.meaning.distance]:
        # A level is for the distance in its heading. A reading may also be for that of the test, if farther.
        of_the_test = keys.get("distance") or distance
        if "reading" in keys and isinstance(of_the_test, Scalar) and not _keeps_distance(entry):
            headed.append(of_the_test)
        keys["distance"] = max(headed, key=centimetres)
    if limit := _claim(entry, "limit", own[0], is_alone=is_alone):
        claimed["limit"] = scalar_of(entry, limit)
    if margin := _claim(entry, "margin", own[0], is_alone=is_alone):
        claimed["margin"] = scalar_of(entry, margin._replace(meaning=margin.meaning._replace(unit="dB")))
    return Mapping(keys | ({"claimed": Mapping(claimed, place)} if claimed else {}), place)


def _keeps_distance(entry: Entry) -> bool:
    return any(item.meaning.has("distance") and item.meaning.has(HELD) for item in entry.filled("allowance"))


def centimetres(node: Node | None) -> float:
    return value_of(node, lambda text: quantities.read_amount(text, units.SIZE).value) or 0


def _levels(
    entry: Entry, raw: Item | None, final: Item | None, detector: str, distance: Node | None
) -> tuple[dict[str, Node], dict[str, Node]]:
    """The keys that give the level, and the printed result if it is only to be checked."""
    factor_db = path_db(entry) if raw else None
    if raw is None or factor_db is None:
        item = final or raw
        assert item
        is_level = final or is_in(item.meaning.unit, units.FIELD_LEVEL)
        return {"level" if is_level else "reading": scalar_of(entry, item)}, {}
    moved_db = 20 * math.log10((centimetres(distance) or _USUAL_CM) / _USUAL_CM)
    held_db, kept_db = allowances_db(entry, detector, final, moved_db)
    if is_in(raw.meaning.unit, units.EMISSION_LEVEL):
        # Some software heads its readings with the unit that they will have once the factor is added.
        raw = raw._replace(meaning=raw.meaning._replace(unit="dBµV"))
    reading = scalar_of(entry, raw)
    claimed: dict[str, Node] = {}
    if final:
        missing_db = db_of(entry, final) - (db_of(entry, raw) + factor_db + held_db)
        # A result that is higher by just our own move has been brought to 3 m, and lacks nothing.
        is_moved = moved_db > 0 and abs(missing_db - moved_db) <= slack_db(entry)
        if missing_db > slack_db(entry) and not is_moved:
            message = (
                f"the result is given as {final.cell.text}, and its parts give "
                f"{decibels(db_of(entry, final) - missing_db)}. The higher counts."
            )
            entry.sheet.warn("claimed-differs", final.cell, message)
        if missing_db >= -slack_db(entry) and not is_moved:
            factor_db += missing_db
        if held_db == kept_db:
            claimed["result"] = scalar_of(entry, final)
    first = next(item for role in (TOTAL, "factor", "amplifier") for item in entry.filled(role))
    factor = Scalar(f"{round(factor_db + kept_db, 9):.10g} dB", entry.sheet.page.place_of(first.cell))
    return {"reading": reading, "factor": factor}, claimed


def _detector(entry: Entry, items: list[Item]) -> str:
    """From the cell, its heading, a column, or a title."""
    in_cells = [detector_in(word) for item in items for word in re.findall(r"[A-Za-z]+", item.cell.text)[-1:]]
    in_headings = [each for item in items for each in detectors_among(item.meaning.words)]
    written = entry.text("detector")
    if named := next(filter(None, in_cells), ""):
        return named
    # "Peak/QP" over a column leaves it to the row.
    if len(set(in_headings)) == 1 and not (written and _is_sole(entry, items)):
        return in_headings[0]
    if detector := detector_in(written) or (entry.stated.detector if not written else ""):
        return detector
    column = items[0].column
    hint = f'Say which: {entry.sheet.mapping(column, "quasi-peak")}, or "peak" or "average".'
    place = entry.sheet.page.place_of(entry.block.heading_of(column))
    entry.doubts.append(Open(place, f"no detector is named for {quoted(column.name)}.", hint))
    return PEAK


def _is_sole(entry: Entry, items: list[Item]) -> bool:
    """Whether the table has no other level than these, so that its column of detectors speaks of them."""
    return len(entry.items[LEVEL]) == len(items) and bool(detector_in(entry.text("detector")))


def _can_be_checked(item: Item) -> bool:
    text, unit = item.cell.text, item.meaning.unit
    is_exact = number_in(text) is not None and text[0] not in "<≤"
    return is_exact and (item.meaning.role == "margin" or "db" in f"{text} {unit}".lower())


def _claim(entry: Entry, role: str, level: Item, *, is_alone: bool) -> Item | None:
    """The limit or margin of this level: by its detector, or else by standing next after it."""
    items = list(filter(_can_be_checked, entry.filled(role)))
    named = [item for item in items if _kind(item) and _kind(item) <= _kind(level)]
    bare = [item for item in items if not _kind(item) or not _kind(level)]
    if named:
        return named[0]
    if len(entry.items.get(role, ())) == 1:
        return bare[0] if bare and is_alone else None
    later = [item.column.index for item in entry.items[LEVEL] if item.column.index > level.column.index]
    following = [
        item for item in bare if level.column.index < item.column.index < min(later, default=math.inf)
    ]
    return following[0] if len(following) == 1 else None
