"""What a column is taken to hold, in words."""

from rfreport.tables.recipe import HARMLESS, IGNORE, LEVEL, REMARK, TOTAL, UNRELATED, Column, Meaning
from rfreport.tables.texts import is_in
from rfreport.values import units

# The words of a level's heading that change how it is read, in the order in which they are said.
_TELLING = {
    **{
        word: word
        for word in ("max", "min", "upper", "lower", "target", "measured", "burst", "peak", "average")
    },
    "tuneup": "tune-up",
    "frame": "frame-averaged",
    "quasipeak": "quasi-peak",
    "perchain": "per-chain",
    **{word: word for word in ("horizontal", "vertical", "conducted")},
    "eirp": "EIRP",
    "erp": "ERP",
}
_ROLES = {
    TOTAL: "total factor",
    "allowance": "allowance for distance or duty cycle",
    "reach": "safe distance",
}


def described(column: Column) -> str:
    meaning = column.meaning
    if meaning is None or meaning.role in (HARMLESS, UNRELATED, REMARK, IGNORE):
        return "not used"
    parts = [
        _level(meaning) if meaning.role == LEVEL else _ROLES.get(meaning.role, meaning.role.replace("_", " "))
    ]
    if meaning.chain:
        parts.append("of all chains" if meaning.chain == TOTAL else f"of chain {meaning.chain}")
    if meaning.unit:
        parts.append(f"in {meaning.unit}")
    if meaning.distance:
        parts.append(f"at {meaning.distance}")
    if column.across:
        parts.append(f"for {column.across.text}")
    return " ".join(parts)


def _level(meaning: Meaning) -> str:
    words = [said for word, said in _TELLING.items() if meaning.has(word)]
    if meaning.has("reading"):
        return " ".join((*words, "reading"))
    return " ".join((*words, "level" if is_in(meaning.unit, units.READING, units.FIELD_LEVEL) else "power"))
