"""The result columns of a pasted exhibit, as claims for the assessment to recompute."""

import re

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.inputs.tree import Node, Scalar
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import TARGET, RowError
from rfreport.tables.apply.powers import Powers
from rfreport.tables.texts import ROUNDING_DB, is_value
from rfreport.values import quantities
from rfreport.values.numbers import BadValueError

_KEYS = {"density": "power_density", "ratio": "ratio", "reach": "compliance_distance", "distance": "distance"}
_PASSES = re.compile(
    r"(?i)pass(ed)?|p|ok|compli(es|ed|ant)|comply|exempt(ed)?|合格|通[过過]|符合|bestanden|conforme"
)
_FAILS = re.compile(
    r"(?i)fail(ed)?|f|ng|non-?compliant|not exempt|exceed(s|ed)?|不(合格|通[过過]|符合)|nicht bestanden"
    r"|non conforme"
)
# A regulator's limit seldom lies this close above a target; the top of a tune-up range always does.
_NEAR_TARGET_DB = 3


def read_claims(entry: Entry, powers: Powers) -> dict[str, Node]:
    claimed = dict(powers.claimed)
    for role, key in _KEYS.items():
        _claim(entry, claimed, key, entry.filled(role))
    limits = entry.filled("limit")
    of_power = [item for item in limits if _is_on_power(entry, item)]
    for item in of_power:
        _check_power_limit(entry, item, powers)
    _claim(entry, claimed, "limit", [item for item in limits if item not in of_power])
    results = [*entry.filled("result"), *entry.filled("verdict")]
    _claim(entry, claimed, "ratio", [item for item in results if is_value(item.cell.text)])
    for item in (item for item in results if not is_value(item.cell.text)):
        text = item.cell.text
        # Without figures of exposure beside it, "Pass" is about some other limit.
        if claimed.keys() & {"power_density", "limit", "ratio"} and (
            _PASSES.fullmatch(text) or _FAILS.fullmatch(text)
        ):
            claimed["verdict"] = Scalar(
                "pass" if _PASSES.fullmatch(text) else "fail", entry.scalar(item).place
            )
    return claimed


def _is_on_power(entry: Entry, item: Item) -> bool:
    """A limit in mW is a threshold for exemption only where the table is about exposure."""
    text = entry.scalar(item).text
    is_threshold = entry.filled("distance") or item.meaning.has(
        "threshold", "thresholds", "pth", "exemption", "exempt", "exclusion", "sar", "erp"
    )
    return bool(re.search(r"(?i)(dbm|dbw|\d ?w)$", text) or (text.endswith("mW") and not is_threshold))


def _claim(entry: Entry, claimed: dict[str, Node], key: str, items: list[Item]) -> None:
    if items and key not in claimed:
        scalar, unit = entry.scalar(items[0]), items[0].meaning.unit
        if key == "power_density" and (at := re.search(r"@ ?(.+)", unit)):
            # "Power density (mW/cm²) at 20 cm".
            scalar, claimed["distance"] = (
                Scalar(scalar.text.partition("@")[0], scalar.place),
                Scalar(at[1], scalar.place),
            )
        claimed[key] = scalar
        items = items[1:]
    for item in items:
        if key == "distance":
            raise RowError(item, "the row has a second distance.", 'Say what it is under "columns".')
        entry.sheet.warn(
            "unused-columns",
            entry.block.heading_of(item.column),
            f"columns not used: {quoted(item.column.written)}. Only the first such result is recomputed.",
        )


def _check_power_limit(entry: Entry, item: Item, powers: Powers) -> None:
    level, top_db = powers.maximum, powers.top_db
    try:
        limit_db = to_db(quantities.read_power(entry.scalar(item).text).mw)
    except BadValueError as error:
        raise RowError(item, f"{quoted(item.cell.text)} {error.message}", error.hint) from error
    if level is None or top_db is None or item.meaning.has("eirp", "erp"):
        return
    if (
        item.meaning.words == {"limit"}
        and level.stage == TARGET
        and top_db == level.db < limit_db <= top_db + _NEAR_TARGET_DB
    ):
        hint = f'Say which under "columns": {{{quoted(item.column.written)}: tune-up limit}}, or "FCC limit".'
        raise RowError(
            item,
            f"{quoted(item.cell.text)} may be the top of the tune-up range, or a regulator's limit.",
            hint,
        )
    if top_db > limit_db + ROUNDING_DB and level.meaning.quantity in ("", "conducted"):
        entry.sheet.warn("implausible", item.cell, "the row's maximum is above its own limit on power.")
