"""The power keys of one row: its maximum, its measured level, and the radiated powers that it claims."""

import math
from typing import NamedTuple

from rfreport.arithmetic import from_db, to_db
from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.tables.apply import levels as lv
from rfreport.tables.apply.antenna import least_gain_dbi
from rfreport.tables.apply.declared import has_array
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import Level, RowError
from rfreport.tables.apply.maximum import Tolerance, maximum_of, split_tolerances, tolerance_from
from rfreport.tables.figures import Dimension, figures_in
from rfreport.tables.recipe import LEVEL, TOTAL
from rfreport.tables.texts import ROUNDING_DB, number_in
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
    # All of the row's levels, with their chains added.
    levels: tuple[Level, ...] = ()
    # By how many a power for each chain was multiplied.
    chains: int = 0


def read_powers(entry: Entry, radio: Mapping) -> Powers:
    spent: list[Item] = []
    levels, own = split_tolerances(entry, lv.levels_in(entry))
    levels = _corrected(
        entry, lv.without_readings(entry, lv.with_chains_added(entry, levels, spent), spent), spent
    )
    chains = _chains(entry, radio)
    are_per_chain = [_is_per_chain(entry, level) for level in levels]
    levels = [
        level.raised_by(to_db(chains)) if is_per_chain and chains else level
        for level, is_per_chain in zip(levels, are_per_chain, strict=True)
    ]
    if (
        (chains > 1 or any(level.meaning.chain == TOTAL for level in levels))
        and levels
        and not declared_chains(radio)
    ):
        message = (
            "several chains send together, and no array gain is added. "
            'If they are correlated, declare "antennas".'
        )
        entry.sheet.warn("antenna-rows", levels[0].items[0].cell, message)
    powers = _powers(entry, radio, levels, own, spent)
    return powers._replace(levels=tuple(levels), chains=chains if any(are_per_chain) else 0)


def _powers(
    entry: Entry, radio: Mapping, levels: list[Level], own: Tolerance | None, spent: list[Item]
) -> Powers:
    by_key: dict[str, list[Level]] = {}
    for level in levels:
        by_key.setdefault(level.meaning.quantity or _unsaid_power(entry, level, levels, radio), []).append(
            level
        )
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
    found = maximum_of(entry, chosen, own or _said_tolerance(entry, chosen), _declared_tolerance(radio))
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
                has_gain=least_gain_dbi(entry, radio) is not None,
            )
    powers.keys.update(_measured(entry, {k: each for k, each in evidence.items() if each}, key))
    return powers


def _declared_tolerance(radio: Mapping) -> Tolerance | None:
    return tolerance_from(node) if isinstance(node := radio.get("tolerance"), Scalar) else None


def _is_below(own: Tolerance, radio: Mapping) -> bool:
    declared = _declared_tolerance(radio)
    return declared is not None and own.db < declared.db


def _said_tolerance(entry: Entry, levels: list[Level]) -> Tolerance | None:
    """From a heading, or else a title or note, unless the level is said to hold it already."""
    for level in levels:
        if level.meaning.tolerance:
            return tolerance_from(Scalar(level.meaning.tolerance, level.scalar.place))
    is_in_level = all(level.meaning.has("inclusive") for level in levels)
    return tolerance_from(entry.stated.tolerance) if entry.stated.tolerance and not is_in_level else None


def _corrected(entry: Entry, levels: list[Level], spent: list[Item]) -> list[Level]:
    """A reading with no result beside it still lacks its corrections."""
    left = [(item, db) for item, db in lv.corrections_in(entry) if item not in spent]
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
        return [
            level.raised_by(sum(db for _, db in left)) if level in readings else level for level in levels
        ]
    return levels


def declared_chains(radio: Mapping) -> int:
    """How many antennas the declaration says to send together. Nought if it does not say."""
    return len(tree.items_of(radio.get("gain"))) if has_array(radio) else 0


def _chains(entry: Entry, radio: Mapping) -> int:
    """From a column, or else from the row's name and the titles, or else from the declaration."""
    for item in entry.filled("count"):
        count = number_in(item.cell.text)
        if count is None or count < 1:
            raise RowError(item, f"{quoted(item.cell.text)} is no count.", "Write a whole number.")
        return math.ceil(count)
    if not entry.stated.is_per_chain and not any(
        item.meaning.has("perchain") for item in entry.filled(LEVEL)
    ):
        return entry.stated.chains
    named = (
        round(from_db(each.db)) for each in figures_in(entry.context) if each.dimension is Dimension.COUNT
    )
    return max([entry.stated.chains, *named]) or declared_chains(radio)


def _is_per_chain(entry: Entry, level: Level) -> bool:
    return level.meaning.has("perchain") or (entry.stated.is_per_chain and not level.meaning.chain)


def _unsaid_power(entry: Entry, level: Level, levels: list[Level], radio: Mapping) -> str:
    """Which power a heading such as "Tune-up (dBm)" means."""
    named = {
        each.meaning.quantity for each in levels if each.stage != lv.MEASURED or level.stage != lv.MEASURED
    } - {""}
    if level.stage == lv.MEASURED and (named or not any(each.stage != lv.MEASURED for each in levels)):
        return next(iter(named)) if len(named) == 1 and len(levels) == 2 else "conducted"
    plain = [each for each in levels if not each.meaning.quantity and each.stage == lv.SHOWN]
    radiated = next((key for key in ("eirp", "erp") if key in named), entry.stated.radiated)
    if "conducted" in named or not radiated or (plain and named):
        return "conducted"
    # It may be either, so it takes the stricter reading.
    gain_dbi = least_gain_dbi(entry, radio)
    if gain_dbi is None:
        return radiated
    adds_up = any(
        abs(each.db - level.top_db - gain_dbi) <= 3 * ROUNDING_DB
        for each in levels
        if each.meaning.quantity == "eirp"
    )
    key = "conducted" if adds_up or gain_dbi >= (DIPOLE_GAIN_DB if radiated == "erp" else 0) else radiated
    if not adds_up:
        column = level.items[0].column
        entry.sheet.warn(
            "power-unsaid",
            entry.block.heading_of(column),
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
    if (
        "conducted" in powers.keys
        and not has_gain
        and not any(each in powers.keys for each in POWER_KEYS[1:])
    ):
        powers.keys[key] = top.scalar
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
        entry.sheet.warn(
            "unused-columns",
            entry.block.heading_of(others[0].column),
            f"columns not used: {quoted(others[0].column.written)}. One measured level is kept.",
        )
    return {"measured": tree.nest([key], top.scalar)}
