"""One row of a receiver's table as its readings: one for each detector and polarisation that it shows."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from rfreport.doubts import Open
from rfreport.errors import quoted
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.notation import decibels
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import RowError
from rfreport.tables.propose.receiver import HELD, LESS, PARTS
from rfreport.tables.propose.receiver_headings import detector_in, detectors_among, polarisations_among
from rfreport.tables.recipe import LEVEL, REMARK, TOTAL
from rfreport.tables.texts import is_in, number_in, tidy
from rfreport.values import quantities, units
from rfreport.values.keys import AVERAGE, PEAK
from rfreport.values.numbers import BadValueError

_DECIBELS = (units.ANY_READING, units.EMISSION_LEVEL, units.ANY_FACTOR)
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
    return not _kind(raw) and abs(_db(entry, raw) + (_factor_db(entry) or 0) - _db(entry, final)) <= _slack(
        entry
    )


def _scalar(entry: Entry, item: Item) -> Scalar:
    """A level may be followed by its detector, as in "51.2 PK"."""
    cell, unit = item.cell, item.meaning.unit or ("" if item.meaning.role in (LEVEL, "limit") else "dB")
    # A level "< 23.8" is at most that.
    if cell.text[0] in "<≤" and item.meaning.role == LEVEL:
        cell = cell._replace(text=cell.text[1:].strip() or cell.text)
    word = None if cell.text[-1].isdigit() else re.search(r"(?<=\d) ?\(?([A-Za-z]+)\)?$", cell.text)
    if word and detector_in(word[1]):
        cell = cell._replace(text=cell.text[: word.start()])
    return entry.numbers.scalar(cell, unit)


@lru_cache(maxsize=4096)
def in_decibels(text: str) -> float:
    """Of a reading, a level or a factor."""
    unit = re.sub(r"^[^a-zA-Z]*", "", text)
    kind = next((kind for kind in _DECIBELS if is_in(tidy(unit), kind)), units.ANY_READING)
    return quantities.read_amount(text, kind).value


def _db(entry: Entry, item: Item) -> float:
    text = _scalar(entry, item).text
    try:
        return in_decibels(text)
    except BadValueError as error:
        raise RowError(item, f"{quoted(text)} {error.message}", error.hint) from error


def _signed(entry: Entry, item: Item) -> float:
    db = _db(entry, item)
    if item.meaning.role == "amplifier":
        return -abs(db)
    # A loss may be written below nought. Only a printed level can show that it is meant to lower the reading.
    is_loss = item.meaning.has("cable", "loss", "attenuator") and not item.meaning.has("amplifier", "antenna")
    if (
        is_loss
        and db < 0
        and not item.meaning.has(LESS)
        and all(each.meaning.has("reading") for each in entry.filled(LEVEL))
    ):
        message = f"{quoted(item.column.name)} is below nought, and is added all the same, as a loss."
        entry.sheet.warn("no-credit", entry.block.heading_of(item.column), message)
        return -db
    return -db if item.meaning.has(LESS) else db


def _factor_db(entry: Entry) -> float | None:
    """Transducer, cables and amplifier together. A total is never added to its own parts."""
    items = [*entry.filled("factor"), *entry.filled("amplifier")]
    totals = [_db(entry, item) for item in entry.filled(TOTAL)]
    if totals:
        return max(totals[0], sum(_signed(entry, item) for item in items)) if len(items) > 1 else totals[0]
    if not items:
        return None
    whole = [item for item in items if item.meaning.role == "factor" and not item.meaning.has(*PARTS)]
    parts = [item for item in items if item not in whole]
    whole_db, parts_db = (sum(_signed(entry, item) for item in each) for each in (whole, parts))
    if not whole or not parts or all(item.column.mapped_from or item.meaning.has(HELD) for item in whole):
        return whole_db + parts_db
    has_transducer = any(item.meaning.has("antenna", "lisn") for item in parts)
    says_total = any(item.meaning.has("total") for item in whole)
    # A factor that is negative, or that stands beside the transducer's, may be a total that does not add up.
    sums = [] if says_total else [whole_db + parts_db]
    if says_total or whole_db < 0 or any(item.meaning.has("antenna") for item in parts):
        sums += [whole_db, parts_db] if has_transducer else [whole_db]
    if max(sums) != sums[0]:
        message = (
            f"{quoted(whole[0].column.name)} may be a total, so the stricter sum counts. "
            f"If it is to be added to them: {entry.sheet.mapping(whole[0].column, 'factor')}."
        )
        entry.sheet.warn("no-credit", entry.block.heading_of(whole[0].column), message)
    return max(sums)


def _slack(entry: Entry) -> float:
    """How far the row's printed figures may miss their own sum."""
    items = (item for role in (LEVEL, "factor", "amplifier", "allowance") for item in entry.filled(role))
    return sum(0.005 if re.search(r"[.,]\d\d", item.cell.text) else 0.05 for item in items) + 1e-6


def _allowances(
    entry: Entry, detector: str, final: Item | None, *, has_distance: bool
) -> tuple[float, float]:
    """What the printed level holds for distance and duty cycle, and how much of that we keep."""
    held_db = kept_db = 0.0
    for item in entry.filled("allowance"):
        db, is_held = _signed(entry, item), final is not None and item.meaning.has(HELD)
        # We bring each level to the limit's distance ourselves, and a duty cycle never lowers a peak.
        is_fitting = has_distance if item.meaning.has("distance") else detector == AVERAGE
        held_db += db if is_held else 0
        if (is_held and is_fitting) or (db > 0 and not item.meaning.has("distance")):
            kept_db += db
        elif db:
            message = (
                f"{quoted(item.column.name)} is not applied to the {detector} readings. "
                'Give the distance of the test under "distance", and an average in a row of its own.'
            )
            entry.sheet.warn("no-credit", entry.block.heading_of(item.column), message)
    return held_db, kept_db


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
    # A level is for the distance in its own heading. A reading is for that in either heading, the farther.
    headed = [Scalar(item.meaning.distance, place) for item in own if item.meaning.distance]
    if headed and "level" not in keys:
        headed += [
            each
            for each in [keys.get("distance") or distance]
            if isinstance(each, Scalar) and not _keeps_distance(entry)
        ]
    if headed:
        keys["distance"] = max(headed, key=centimetres)
    for role in ("limit", "margin"):
        if item := _claim(entry, role, own[0], is_alone=is_alone):
            claimed[role] = _scalar(
                entry, item._replace(meaning=item.meaning._replace(unit="dB")) if role == "margin" else item
            )
    return Mapping(keys | ({"claimed": Mapping(claimed, place)} if claimed else {}), place)


def _keeps_distance(entry: Entry) -> bool:
    return any(item.meaning.has("distance") and item.meaning.has(HELD) for item in entry.filled("allowance"))


def centimetres(node: Node | None) -> float:
    try:
        return quantities.read_amount(node.text, units.SIZE).value if isinstance(node, Scalar) else 0
    except BadValueError:
        return 0


def _levels(
    entry: Entry, raw: Item | None, final: Item | None, detector: str, distance: Node | None
) -> tuple[dict[str, Node], dict[str, Node]]:
    """The keys that give the level, and the printed result if it is only to be checked."""
    factor_db = _factor_db(entry) if raw else None
    if raw is None or factor_db is None:
        item = final or raw
        assert item
        is_level = final or is_in(item.meaning.unit, units.FIELD_LEVEL)
        return {"level" if is_level else "reading": _scalar(entry, item)}, {}
    held_db, kept_db = _allowances(
        entry, detector, final, has_distance=bool(final and final.meaning.distance)
    )
    reading = _scalar(entry, raw._replace(meaning=raw.meaning._replace(unit=raw.meaning.unit and "dBµV")))
    claimed: dict[str, Node] = {}
    if final:
        missing_db = _db(entry, final) - (_db(entry, raw) + factor_db + held_db)
        moved_db = 20 * math.log10((centimetres(distance) or _USUAL_CM) / _USUAL_CM)
        is_moved = moved_db > 0 and abs(missing_db - moved_db) <= _slack(entry)
        if missing_db > _slack(entry) and not is_moved:
            message = (
                f"the result is given as {final.cell.text}, and its parts give "
                f"{decibels(_db(entry, final) - missing_db)}. The higher counts."
            )
            entry.sheet.warn("claimed-differs", final.cell, message)
        if missing_db >= -_slack(entry) and not is_moved:
            factor_db += missing_db
        if held_db == kept_db:
            claimed["result"] = _scalar(entry, final)
    first = next(item for role in (TOTAL, "factor", "amplifier") for item in entry.filled(role))
    factor = Scalar(f"{round(factor_db + kept_db, 9):.10g} dB", entry.sheet.page.place_of(first.cell))
    return {"reading": reading, "factor": factor}, claimed


def _detector(entry: Entry, items: list[Item]) -> str:
    """From the cell, its heading, a column, or a title. Of two that differ, the lower shows the less."""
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


def _claim(entry: Entry, role: str, level: Item, *, is_alone: bool) -> Item | None:
    """The limit or margin of this level: by its detector, or else by standing next after it."""
    items = [
        item
        for item in entry.filled(role)
        if number_in(item.cell.text) is not None and item.cell.text[0] not in "<≤"
    ]
    items = [
        item for item in items if role == "margin" or item.meaning.unit or not item.cell.text[-1].isdigit()
    ]
    items = [item for item in items if item.meaning.unit.lower()[:2] not in ("uv", "mv")]
    named = [item for item in items if _kind(item) and _kind(item) <= _kind(level)]
    bare = [item for item in items if not _kind(item) or not _kind(level)]
    if named or len(entry.items.get(role, ())) == 1:
        return named[0] if named else bare[0] if bare and is_alone else None
    later = [item.column.index for item in entry.items[LEVEL] if item.column.index > level.column.index]
    following = [
        item for item in bare if level.column.index < item.column.index < min(later, default=math.inf)
    ]
    return following[0] if len(following) == 1 else None
