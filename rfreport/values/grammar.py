"""The shapes that a value may take, whatever its kind.

A term is a number and a unit. A value is a term, a range of two, or a term with a tolerance,
and may be said again in another unit: `0.52 dBm (1.127 mW)`.
"""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.notation import exact
from rfreport.values import units
from rfreport.values.numbers import NUMBER, BadValueError, read_number
from rfreport.values.units import TEMPERATURE, Kind, convert, find_unit, is_logarithmic, label

_TERM = re.compile(rf"([+-]?) ?({NUMBER}) ?((?:[^0-9+±~,;:-]|(?<=[mM^])2)*)")
_RANGE_SIGN = re.compile(r" ?(?:~|\.\.\.?|(?<![a-z])to(?![a-z])|(?<=[^ ])(?<![0-9]e) ?-) ?", re.IGNORECASE)
_SAID_AGAIN = re.compile(r"(.*?[^0-9 ]) ?(?:[(\[]=? ?([+-]? ?[0-9.][^)\]]*)[)\]]|[/=] ?([+-]?[0-9.].*))")
_TOLERANCE_START = re.compile(
    r"(.+?)[ ,]*\(?(±.*?|(?<![0-9]e)\+.*?|-[^-+]*/ ?\+.*?)\)?(?: ?(?<=\) )(\D+))?", re.I
)
UPPER_BOUND = re.compile(
    r"^(?:<=?|≤|max(?:imum|\.)?:?|up to) ?| ?\(?max(?:imum|\.)?\)?$| or (?:less|lower|below)$", re.IGNORECASE
)
# Two writings of one level may differ by this much: the rounding of a figure in dB to one decimal.
_AGREEMENT_DB = 0.05
_LARGEST_TOLERANCE_DB = 30


class ValueTerm(NamedTuple):
    number: Decimal
    unit_text: str


def read_term(text: str, hint: str) -> ValueTerm:
    match = _TERM.fullmatch(text.strip())
    if not match:
        raise BadValueError("is not a number with a unit." if text else "is empty.", hint)
    sign, digits, unit_text = match.groups()
    return ValueTerm(read_number(digits).copy_sign(Decimal(f"{sign}1")), unit_text.strip())


def unit_of(term: ValueTerm, kind: Kind) -> str:
    if not term.unit_text:
        raise BadValueError("has no unit.", kind.hint)
    unit = find_unit(term.unit_text, kind.units)
    if unit is None and kind is units.GAIN and term.unit_text.lower() == "db":
        hint = f'Write "{term.number:f} dBi" (isotropic) or "{term.number:f} dBd" (dipole).'
        raise BadValueError("does not say what the gain is relative to.", hint)
    if unit is None:
        raise BadValueError(f"is not {kind.name}: {quoted(term.unit_text)} is not its unit.", kind.hint)
    if unit in ("mW", "mV_m") and re.match(r"M[WwVv]", term.unit_text):
        raise BadValueError(
            "is ambiguous: a capital M means mega, but may be a slip for milli.",
            f'Write "{label(unit)}" for milli, or use {label(unit[1:])}.',
        )
    return unit


def settle(term: ValueTerm, kind: Kind) -> float:
    """The term in the kind's own unit."""
    unit, into, number = unit_of(term, kind), kind.units[0], float(term.number)
    # Decibels and degrees may be nought or less.
    if is_logarithmic(unit) or kind is TEMPERATURE:
        possible = abs(number) < 1000
    else:
        possible = math.isfinite(number) and (number > 0 or number == kind.least == 0)
    value = convert(number, unit, into) if possible and abs(number) < 1e30 else math.nan
    if not kind.least <= value <= kind.most:
        why = "is negative, which is impossible" if number < 0 and kind.least == 0 else "is impossible"
        raise BadValueError(f"{why} for {kind.name}.", kind.hint)
    return value + 0.0


def read_amount(text: str, kind: Kind) -> float:
    """One term, perhaps said twice."""
    first, again = split_said_again(text)
    term = read_term(first, kind.hint)
    value = settle(term, kind)
    if again:
        check_agreement(value, again, kind)
    return value


def split_said_again(text: str) -> tuple[str, str]:
    match = _SAID_AGAIN.fullmatch(text)
    if not match:
        return text, ""
    first, again = match[1], match[2] or match[3]
    has_number_and_unit = re.search(r"[0-9].*[^0-9 .,]", first)
    if first.endswith("+") or not has_number_and_unit:
        return text, ""
    # "+1 dB/-2 dB" and "(+1 dB)" are tolerances, not a second writing.
    is_tolerance = re.search(r"/ ?[+-]|(?:db|%)$", again, re.IGNORECASE)
    goes_on_from_tolerance = match[3] and "+" in first[1:]
    if is_tolerance or goes_on_from_tolerance:
        return text, ""
    return first, again


def check_agreement(value: float, again: str, kind: Kind) -> None:
    """The second writing must be the first one rounded. The first is the one that counts."""
    term = read_term(again, kind.hint)
    if kind is units.GAIN and not term.unit_text:
        term = ValueTerm(term.number, "numeric")
    settle(term, kind)
    unit = unit_of(term, kind)
    expected = convert(value, kind.units[0], unit)
    if is_logarithmic(unit):
        allowed = _AGREEMENT_DB + 1e-9
    else:
        half_digit = 0.5 * 10.0 ** int(term.number.as_tuple().exponent)
        allowed = half_digit + (0 if kind is units.FREQUENCY else 0.012 * expected)
    if abs(float(term.number) - expected) > allowed:
        raise BadValueError(
            f"disagrees with itself: the first value is {exact(expected, 4)} {label(unit)}, "
            f"not {term.number:f}.",
            "Keep the one that is right.",
        )


def read_range(text: str, kind: Kind) -> tuple[float, float] | None:
    """Both ends, if the text is a range. One unit may serve both."""
    parts = _RANGE_SIGN.split(re.sub("(?i)^from ", "", text), maxsplit=1)
    if len(parts) < 2:
        return None
    first, second = (read_term(part, kind.hint) for part in parts)
    shared = second.unit_text or first.unit_text
    low, high = (settle(ValueTerm(end.number, end.unit_text or shared), kind) for end in (first, second))
    if low > high:
        raise BadValueError(
            "is a range that runs downwards.", "Write the lower end first, each with its unit."
        )
    return low, high


def split_tolerance(text: str, hint: str) -> tuple[ValueTerm, ValueTerm | None]:
    """`17 ± 1 dBm` as its nominal term and its upward tolerance, each with a unit where one is given."""
    match = _TOLERANCE_START.fullmatch(text)
    if not match:
        return read_term(text, hint), None
    nominal, upward = read_term(match[1], hint), read_upward(match[2], hint)
    shared = nominal.unit_text or (match[3] or "").strip() or upward.unit_text
    if match[3] and nominal.unit_text:
        raise BadValueError("has a unit too many.", hint)
    return ValueTerm(nominal.number, shared), ValueTerm(upward.number, upward.unit_text or shared)


def read_upward(text: str, hint: str) -> ValueTerm:
    """The upward part of `± 1 dB`, `+1/-2 dB` or `-2/+1 dB`. Only it can raise exposure."""
    terms = _sides(text, hint)
    upward = max(terms, key=lambda term: term.number)
    both_rise = len(terms) == 2 and min(term.number for term in terms) > 0
    if len(terms) > 2 or upward.number < 0 or both_rise:
        raise BadValueError("does not say how far the level may rise.", hint)
    return ValueTerm(upward.number, upward.unit_text or terms[-1].unit_text)


def _sides(text: str, hint: str) -> list[ValueTerm]:
    sides = re.split(r"(?:/|, |~| (?=[+-][0-9.]))(?= ?[+-]| ?0)", text)
    return [read_term(side.strip().removeprefix("±"), hint) for side in sides]


def fall_db(text: str, kind: Kind) -> float | None:
    """How far a term with a tolerance may lie below its nominal value. None if it may fall to zero."""
    nominal, upward = split_tolerance(text, kind.hint)
    match = _TOLERANCE_START.fullmatch(text)
    assert match, "the caller has read its tolerance"
    assert upward
    lowest = min(_sides(match[2], kind.hint), key=lambda term: term.number)
    amount = -upward.number if match[2].startswith("±") else min(lowest.number, Decimal(0))
    try:
        return -tolerance_db(
            ValueTerm(amount, lowest.unit_text or upward.unit_text), nominal, kind, kind.hint
        )
    except ValueError:
        return None


def tolerance_db(tolerance: ValueTerm, nominal: ValueTerm | None, kind: Kind, hint: str) -> float:
    """A tolerance in dB, %, or the unit of the level that it belongs to."""
    amount = float(tolerance.number)
    unit = find_unit(tolerance.unit_text, ("dB", "%")) or unit_of(tolerance, kind)
    # A field strength is an amplitude: 10 % more of it is 21 % more power.
    exponent = 2 if kind is units.FIELD_LEVEL else 1
    is_in_db_of_level = nominal and is_logarithmic(unit) and unit != "dB" and unit == unit_of(nominal, kind)
    if unit == "%":
        db = exponent * to_db(1 + amount / 100)
    elif unit == "dB" or is_in_db_of_level:
        db = amount
    elif nominal and not is_logarithmic(unit) and not is_logarithmic(unit_of(nominal, kind)):
        db = exponent * to_db(1 + convert(amount, unit, unit_of(nominal, kind)) / float(nominal.number))
    else:
        raise BadValueError("has a tolerance that is not in dB or %.", hint)
    if not db <= _LARGEST_TOLERANCE_DB:
        raise BadValueError(f"has a tolerance of more than {_LARGEST_TOLERANCE_DB} dB.", hint)
    return db
