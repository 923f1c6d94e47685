"""What titles and notes say. A figure in one is used, checked or plainly harmless, or else it is refused."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rfreport.tables.headings import HARMLESS, LEVEL, Meaning, in_plain_words, meaning_of, split_unit, tidy
from rfreport.tables.page import Cell
from rfreport.values import bands

_N = r"(?:\d+(?:[.,]\d+)?|[.,]\d+)"
# Not the tail of a model's name, such as AB-100W.
_START = r"(?<![\w.,/])(?<![\w]-)"
_FIGURES = {
    "tolerance": rf"(?:(?<!\d)(?<!\d )± ?{_N}|\+ ?{_N} ?(?:db ?)?/ ?-{_N})(?: ?(?:dbm?\b|%))?",
    "gain": rf"[-+]?{_N} ?db(?:i[cl]?|[cl]i|d)\b",
    "level": rf"{_START}[-+]?{_N}(?: ?± ?{_N})? ?(?:dbm|dbw|[muk]?w|watts?|dbu[va]/m)\b(?!/)(?: ?± "
    rf"?{_N}(?: ?dbm?\b)?)?",
    "decibels": rf"[-+]?{_N} ?db\b",
    "duty": rf"[>≥]? ?{_N} ?%",
    "frequency": rf"{_START}{_N}(?: ?(?:[kmg]hz)? ?[-~] ?{_N})? ?[kmg]hz\b",
    "count": rf"{_START}(?:([1-8]) ?[x×*] ?[1-8]\b(?! ?(?:[cm]?m|x)\b)|([1-8])t[1-8]r\b|(\d|two|three|four|"
    r"eight) ?(?:tx|chains|antennas|transmit (?:chains|antennas))\b)",
}
_ANY = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _FIGURES.items()), re.IGNORECASE)
# A figure with no unit, after a word that could make it one.
_BARE = re.compile(
    r"\b(tolerance|gain|power|loss|duty(?: cycle)?|eirp|erp|frequency|tuneup|count)(?: is| of| was)?[ "
    rf":=]*[-+]?{_N}(?![\w.,-]*[a-z])",
    re.IGNORECASE,
)
_NOT_ABOUT_POWER = re.compile(
    r"uncertaint|humidit|\brh\b|temperat|voltage|pressure|supply|adapter|consum|sensitiv|[湿濕温溫]度|feucht"
)
_ALREADY_IN = re.compile(
    r"\binclu(ded|des|ding|sive)|\bincl\b|already|compensated|taken into account|已包?含|inkl|enthalten"
)
_NEGATED = re.compile(r"\b(not|without|excl\w*|nicht|ohne|sans|non)\b|[未不]")
_NUMBERS = {"two": 2, "three": 3, "four": 4, "eight": 8}


class Figure(NamedTuple):
    """Something in a line that could change a result."""

    kind: str
    text: str
    cell: Cell
    # For a count.
    number: int = 0


class Said(NamedTuple):
    figures: list[Figure]
    per_chain: bool
    says_total: bool
    # "eirp" or "erp", if the line speaks of that power alone.
    radiated: str
    # Where the whole line is a heading: "Tune-up power (dBm)".
    heading: Meaning | None
    unit: str


def said_in(cells: tuple[Cell, ...]) -> Said:
    distinct = list({cell.text: cell for cell in reversed(cells)}.values())[::-1]
    text = " ".join(_plain(cell.text) for cell in distinct)
    words = in_plain_words(text, ("zh", "de", "en"))
    powers = set(re.findall(r"\b(eirp|erp|conducted)\b", words))
    heading, unit = meaning_of(text), re.search(r"(?i)\((dbm|mw|w)\)|\b(?:units?:?|in) (dbm|mw|w)\b", text)
    return Said(
        figures=list(_figures(distinct)),
        per_chain="perchain" in words.split()
        or bool(
            re.search(
                r"(?i)\b(each|every|single) (transmit |tx )?(chain|antenna)|每[根个個]?(天|通|路)|pro "
                r"antenne|par antenne",
                text,
            )
        ),
        says_total=bool(re.search(r"\btotal\b", words)),
        radiated=powers.pop() if len(powers) == 1 and "conducted" not in powers else "",
        heading=heading if heading and heading.role == LEVEL else None,
        unit=unit[1] or unit[2] if unit else "",
    )


def _plain(text: str) -> str:
    return " ".join(map(tidy, re.findall(r"(?s).{1,150}(?:\s|$)|.{1,150}", text)))


def _figures(cells: list[Cell]) -> Iterator[Figure]:
    label, unit = None, ""
    for cell in cells:
        text = _plain(cell.text)
        if re.fullmatch(rf"[-+±]? ?{_N}", text):
            if label is None or not _is_harmless_label(label):
                # A label and its value, in two cells.
                yield from _in_clause(f"{label or ''} {text} {unit}", cell, is_value=True)
        elif label and not re.search(r"\d", label) and re.match(r"[-+±<>≤≥]? ?\d", text):
            yield from _in_clause(f"{label} {text}", cell)
        else:
            for clause in re.split(r"[;。]|\.(?= [A-Z])|,(?= [A-Za-z])", text):
                yield from _in_clause(clause, cell)
        label, unit = split_unit(text.rstrip(": ")) if re.search(r"[^\W\d_]", text) else (label, unit)


def _is_harmless_label(label: str) -> bool:
    meaning = meaning_of(label)
    return (meaning is not None and meaning.role in (HARMLESS, "remark", "channel", "band")) or bool(
        _NOT_ABOUT_POWER.search(label.lower())
    )


def _in_clause(clause: str, cell: Cell, *, is_value: bool = False) -> Iterator[Figure]:
    # "Tolerance (dB): 2" has its unit before its figure.
    clause = re.sub(
        rf"(?i)\(±? ?(db(?:[md]|i[cl]?)?|[mk]?w|%|[mg]hz)\)[ :=]*([-+±]?{_N})(?![\w.,])", r"\2 \1", clause
    )
    words = in_plain_words(clause, ("zh", "de", "fr", "en"))
    is_counted_in = _ALREADY_IN.search(clause.lower()) and not _NEGATED.search(clause.lower())
    found = list(_ANY.finditer(clause))
    for match in found:
        kind = next(name for name in _FIGURES if match[name])
        near = clause[max(0, match.start() - 40) : match.end() + 6].lower()
        if _is_harmless(kind, match[0], near, is_counted_in=bool(is_counted_in)):
            continue
        if kind == "decibels" and "tolerance" in words and len(found) == 1:
            kind = "tolerance"
        number = re.match(r"\d|[a-z]+", match[0].lower()) if kind == "count" else None
        yield Figure(kind, match[0].strip(), cell, _NUMBERS.get(number[0]) or int(number[0]) if number else 0)
    bare = None if found or bands.families(clause) else _BARE.search(words)
    if bare or (is_value and not found):
        yield Figure("number", clause.strip(), cell)


def _is_harmless(kind: str, text: str, near: str, *, is_counted_in: bool) -> bool:
    if _NOT_ABOUT_POWER.search(near) and not re.search("toleran|tune|gain|duty", near):
        return True
    if kind in ("tolerance", "decibels") and is_counted_in:
        return True
    if kind == "level":
        return bool(re.search(r"\blimit|threshold|exempt", near)) and not re.search("tune|upper", near)
    if kind == "frequency":
        is_bandwidth = re.fullmatch(r"(?i)(1\.4|3|5|10|15|20|40|80|100|160|320) ?mhz|\d+ ?khz", text)
        is_alone = near.strip() == text.lower()
        return bool(
            re.search(r"bandwidth|\b[rv]?bw\b|spacing|\bscs\b", near)
            or (is_bandwidth and (is_alone or bands.families(near)))
        )
    return False
