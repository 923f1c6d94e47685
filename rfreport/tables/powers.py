"""The power keys of one row: its maximum, its measured level, and the radiated powers that it claims."""

from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.tables import levels as lv
from rfreport.tables.antenna import least_gain_dbi
from rfreport.tables.entries import Entry, Item
from rfreport.tables.headings import TOTAL
from rfreport.tables.ledger import CellFate
from rfreport.tables.levels import Level, RowError
from rfreport.tables.maximum import Tolerance, maximum_of, split_tolerances, tolerance_from
from rfreport.tables.notes import Notes
from rfreport.values.keys import POWER_KEYS
from rfreport.values.units import DIPOLE_GAIN_DB

_PREFERRED = ("conducted", "field_strength", "eirp", "erp")


class Powers(NamedTuple):
    keys: dict[str, Node]
    claimed: dict[str, Node]
    # Losses and duty factors of the test, which the level already holds.
    spent: list[Item]
    maximum: Level | None = None
    top_db: float | None = None


def read_powers(entry: Entry, radio: Mapping, notes: Notes) -> Powers:
    spent: list[Item] = []
    levels, own = split_tolerances(entry, lv.levels_in(entry))
    levels = _corrected(
        entry, lv.without_readings(entry, lv.with_chains_added(entry, levels, spent), spent), spent
    )
    levels = [_for_all_chains(entry, level, radio, notes) for level in levels]
    by_key: dict[str, list[Level]] = {}
    for level in levels:
        by_key.setdefault(
            level.meaning.quantity or _unsaid_power(entry, level, levels, radio, notes), []
        ).append(level)
    declared_key = next((key for key in POWER_KEYS if radio.get(key)), None)
    stating = [
        key
        for key in _PREFERRED
        if any(level.stage not in (lv.MEASURED, lv.READING) for level in by_key.get(key, ()))
    ]
    if not stating and (declared_key or not by_key):
        keys = {"tolerance": own.scalar} if own and not _is_below(own, radio) else {}
        return Powers({**keys, **_measured(entry, by_key, declared_key)}, {}, spent)
    tuned = [key for key in stating if any(level.stage in (lv.TARGET, lv.CEILING) for level in by_key[key])]
    key = (tuned or stating or [key for key in _PREFERRED if key in by_key])[0]
    evidence = (
        {k: [level for level in each if level.stage == lv.MEASURED] for k, each in by_key.items()}
        if stating
        else {}
    )
    chosen = [level for level in by_key.pop(key) if level not in evidence.get(key, ())]
    found = maximum_of(entry, chosen, own or _said_tolerance(chosen, notes), _declared_tolerance(radio))
    powers = Powers({key: found.level.scalar}, {}, spent, maximum=found.level, top_db=found.top_db)
    if found.tolerance:
        powers.keys["tolerance"] = found.tolerance
    for other, each in by_key.items():
        if stated := [level for level in each if level not in evidence.get(other, ())]:
            _beside(
                entry,
                powers,
                other,
                stated,
                evidence,
                has_gain=least_gain_dbi(entry, radio, notes) is not None,
            )
    powers.keys.update(_measured(entry, {k: each for k, each in evidence.items() if each}, key))
    return powers


def _declared_tolerance(radio: Mapping) -> Tolerance | None:
    return tolerance_from(node) if isinstance(node := radio.get("tolerance"), Scalar) else None


def _is_below(own: Tolerance, radio: Mapping) -> bool:
    declared = _declared_tolerance(radio)
    return declared is not None and own.db < declared.db


def _said_tolerance(levels: list[Level], notes: Notes) -> Tolerance | None:
    """From a heading, or else a title or note, unless the level is said to hold it already."""
    for level in levels:
        if level.meaning.tolerance:
            return tolerance_from(Scalar(level.meaning.tolerance, level.scalar.place))
    is_in_level = all(level.meaning.has("inclusive") for level in levels)
    return tolerance_from(notes.tolerance) if notes.tolerance and not is_in_level else None


def _corrected(entry: Entry, levels: list[Level], spent: list[Item]) -> list[Level]:
    """A reading with no result beside it still lacks its corrections."""
    left = [(item, db) for item, db in lv.corrections_in(entry) if item not in spent]
    entry.mark(spent, CellFate.CHECKED, "already in the result")
    readings = [level for level in levels if level.stage == lv.READING]
    if (
        left
        and readings
        and len(levels) > len(readings)
        and not any(level.stage in (lv.TARGET, lv.CEILING) for level in levels)
    ):
        total = sum(db for _, db in left)
        raise RowError(
            readings[0].items[0],
            f"with its corrections the reading gives {readings[0].db + total:.2f}, which no column shows.",
            lv.CORRECT_IT,
        )
    if left and readings:
        spent += [item for item, _ in left]
        entry.mark(spent, CellFate.USED, "added to the reading")
        return [
            level.raised_by(sum(db for _, db in left)) if level in readings else level for level in levels
        ]
    for item, db in left:
        if db and item.meaning.role != "loss":
            hint = (
                'Add a column with the result; or if the power lacks it, map the power to "reading" '
                'under "columns".'
            )
            raise RowError(item, f"{quoted(item.cell.text)} may or may not be in the row's power.", hint)
        if item.meaning.role != "loss":
            spent.append(item)
            entry.mark([item], CellFate.CHECKED, "nothing to add")
    return levels


def _for_all_chains(entry: Entry, level: Level, radio: Mapping, notes: Notes) -> Level:
    counts = entry.filled("count")
    is_total = level.meaning.chain != "" or (notes.says_total and not notes.per_chain)
    per_chain = level.meaning.has("perchain") or (notes.per_chain is not None and not is_total)
    gains = tree.items_of(radio.get("gain"))
    declared = len(gains) if tree.text_at(radio, "antennas") not in ("", "alternatives") else 0
    try:
        count = int(float(counts[0].cell.text)) if counts else notes.chains or declared
    except (ValueError, OverflowError) as error:
        raise RowError(
            counts[0], f"{quoted(counts[0].cell.text)} is no count.", "Write a whole number."
        ) from error
    entry.mark(counts, CellFate.USED if per_chain else CellFate.CHECKED, "the number of chains")
    if per_chain and count < 1:
        hint = (
            'Say how many send at once: a column "Chains", "2x2" in the title, or a list under "gain" '
            'with "antennas".'
        )
        raise RowError(
            level.items[0], "the power is for each chain, and the number of chains is not known.", hint
        )
    if counts and count != 1 and not per_chain and not is_total:
        column = quoted(level.items[0].column.written)
        hint = f'Say which under "columns": {{{column}: power per chain}}, or "total power".'
        raise RowError(
            counts[0], f"with {count} antennas, the power may be for each of them or for all.", hint
        )
    if (count > 1 or level.meaning.chain == TOTAL) and not declared:
        entry.ledger.warn(
            "antenna-rows",
            level.items[0].cell,
            "several chains send together, and no array gain is added. If they are correlated, "
            'declare "antennas".',
        )
    return level.raised_by(to_db(count)) if per_chain else level


def _unsaid_power(entry: Entry, level: Level, levels: list[Level], radio: Mapping, notes: Notes) -> str:
    """Which power a heading such as "Tune-up (dBm)" means."""
    named = {
        each.meaning.quantity for each in levels if each.stage != lv.MEASURED or level.stage != lv.MEASURED
    } - {""}
    if level.stage == lv.MEASURED and (named or not any(each.stage != lv.MEASURED for each in levels)):
        return next(iter(named)) if len(named) == 1 and len(levels) == 2 else "conducted"
    plain = [each for each in levels if not each.meaning.quantity and each.stage == lv.SHOWN]
    radiated = next((key for key in ("eirp", "erp") if key in named), notes.radiated)
    if "conducted" in named or not radiated or (plain and named):
        return "conducted"
    # It may be either, so it takes the stricter reading.
    gain_dbi = least_gain_dbi(entry, radio, notes)
    if gain_dbi is None:
        return radiated
    adds_up = any(
        abs(each.db - level.top_db - gain_dbi) <= 3 * lv.ROUNDING_DB
        for each in levels
        if each.meaning.quantity == "eirp"
    )
    key = "conducted" if adds_up or gain_dbi >= DIPOLE_GAIN_DB * (radiated == "erp") else radiated
    if not adds_up:
        column = level.items[0].column
        entry.ledger.warn(
            "power-unsaid",
            column.cells[-1],
            f'{quoted(column.written)} may be conducted or radiated, and is read as "{key}", which is '
            'stricter. Say which under "columns".',
        )
    return key


def _beside(
    entry: Entry,
    powers: Powers,
    key: str,
    stated: list[Level],
    evidence: dict[str, list[Level]],
    *,
    has_gain: bool,
) -> None:
    """A second kind of power in the row."""
    is_tuned = [level for level in stated if level.stage in (lv.TARGET, lv.CEILING)]
    has_average = any(level.meaning.has("average", "frame") for level in stated)
    top = max(
        is_tuned or [level for level in stated if not (has_average and level.meaning.has("peak"))] or stated,
        key=lambda level: level.top_db,
    )
    entry.mark((item for level in stated for item in level.items), CellFate.CHECKED, "recomputed")
    if (
        "conducted" in powers.keys
        and not has_gain
        and not any(each in powers.keys for each in POWER_KEYS[1:])
    ):
        powers.keys[key] = top.scalar
        entry.mark(top.items, CellFate.USED, "with the conducted power it fixes the gain")
    elif key == "conducted" and not has_gain:
        raise RowError(
            top.items[0],
            "a conducted power cannot be set against a radiated maximum without the gain.",
            "Declare the gain.",
        )
    elif key in ("eirp", "erp"):
        text = (
            top.scalar.text if len(top.items) == 1 and top.tolerance_db is None else f"{top.top_db:.2f} dBm"
        )
        powers.claimed[key] = Scalar(text, top.scalar.place)
    else:
        evidence.setdefault(key, []).append(top)


def _measured(entry: Entry, by_key: dict[str, list[Level]], declared_key: str | None) -> dict[str, Node]:
    """A mode holds one measured level: that of the declared power, if the row has it."""
    if not by_key:
        return {}
    key = declared_key if declared_key in by_key else next(iter(by_key))
    averages = [level for level in by_key[key] if level.meaning.has("average")]
    top = max(averages or by_key[key], key=lambda level: level.db)
    others = [item for each in by_key.values() for level in each if level is not top for item in level.items]
    if others:
        entry.mark(others, CellFate.IGNORED, "a mode holds one measured level")
        entry.ledger.warn(
            "unused-columns",
            others[0].column.cells[-1],
            f"columns not used: {quoted(others[0].column.written)}. One measured level is kept.",
        )
    entry.mark(top.items, CellFate.CHECKED, "measured, and held against the maximum")
    return {"measured": tree.nest([key], top.scalar)}
