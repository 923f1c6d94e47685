"""A reader for each kind of value in a declaration. Units are settled here, once."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache

from rfreport import notation
from rfreport.arithmetic import from_db, to_db
from rfreport.errors import some
from rfreport.notation import exact
from rfreport.values import grammar, ranges, units
from rfreport.values.numbers import BadValueError, normalise
from rfreport.values.units import Kind, find_unit, label

_LOWER_BOUND = re.compile(
    r"^(?:>=?|≥|min(?:imum|\.)?:?|at least) ?| \(?min(?:imum|\.)?\)?$| or more$", re.IGNORECASE
)
_KIND_OF_POWER = re.compile(r"(?<=[A-Za-z)]),? \(?(e\.?(?:i\.?)?r\.?p\.?|conducted)\)?(?= |$)", re.IGNORECASE)
# An antenna's gain is its peak gain, so the word adds nothing.
_PEAK = re.compile(r"^peak(?: gain)?:? ?|,? ?\(?peak(?: gain)?\)?$", re.IGNORECASE)
_MASS = re.compile(r",? ?[(\[]?(?:@ ?|over )?(1|10) ?-?g(?: sar)?[)\]]?$", re.IGNORECASE)
_TOLERANCE_HINT = 'Write a tolerance such as "1 dB", "+1/-2 dB" or "20 %".'
# Power tables repeat their values, and a mode repeats its transmitter's.
_remember = lru_cache(maxsize=8192)


@dataclass(frozen=True)
class Amount:
    value: float
    unit: str

    def __str__(self) -> str:
        if self.unit == "cm":
            return notation.length(self.value)
        return f"{exact(self.value, 6)} {label(self.unit)}"


@dataclass(frozen=True)
class Band:
    low_mhz: float
    high_mhz: float
    # What it was called, where it was given by name.
    name: str = field(default="", compare=False)

    def __str__(self) -> str:
        return notation.band(self.low_mhz, self.high_mhz)

    @classmethod
    def at(cls, mhz: float) -> "Band":
        return cls(mhz, mhz)

    @classmethod
    def around(cls, bands: Collection["Band"]) -> "Band":
        return cls(min(each.low_mhz for each in bands), max(each.high_mhz for each in bands))

    @property
    def width_mhz(self) -> float:
        return round(self.high_mhz - self.low_mhz, 9)

    @property
    def centre_mhz(self) -> float:
        return (self.low_mhz + self.high_mhz) / 2

    def has(self, mhz: float) -> bool:
        return self.low_mhz <= mhz <= self.high_mhz

    def holds(self, other: "Band") -> bool:
        return self.has(other.low_mhz) and self.has(other.high_mhz)

    def meets(self, other: "Band") -> bool:
        """Whether they have a frequency in common, if only an edge."""
        return self.low_mhz <= other.high_mhz and other.low_mhz <= self.high_mhz

    def widened(self, share: float) -> "Band":
        """With each edge moved out by this share of its frequency."""
        return Band(round(self.low_mhz * (1 - share), 9), round(self.high_mhz * (1 + share), 9))


@dataclass(frozen=True)
class Power:
    mw: float
    tolerance_db: float | None = None
    # Where it is a total: each chain's part, with that chain's own tolerance.
    chains_mw: tuple[float, ...] = ()

    def __str__(self) -> str:
        total, *chains = (f"{notation.decibels(to_db(mw))} dBm" for mw in (self.mw, *self.chains_mw))
        return f"{total} (chains: {', '.join(chains)})" if chains else total


@dataclass(frozen=True)
class Gain:
    """In dBi. `value` is the most that it may be, and `least` is None where only that is said."""

    value: float
    least: float | None

    def __str__(self) -> str:
        most = f"{exact(self.value, 6)} dBi"
        if self.least is None:
            return f"at most {most}"
        return most if self.least == self.value else f"{exact(self.least, 6)} to {most}"


@dataclass(frozen=True)
class FieldStrength:
    dbuv_m: float
    distance_m: float
    tolerance_db: float | None = None

    def __str__(self) -> str:
        return f"{notation.decibels(self.dbuv_m)} dBµV/m at {exact(self.distance_m)} m"


@dataclass(frozen=True)
class Tolerance:
    """A tolerance in dB. One given in per cent comes to twice as many dB for a field as for a power."""

    of_power_db: float
    of_field_db: float


@dataclass(frozen=True)
class RadiatedLimit:
    mw: float
    reference: str

    @property
    def eirp_dbm(self) -> float:
        return to_db(self.mw) + (units.DIPOLE_GAIN_DB if self.reference == "ERP" else 0)

    def __str__(self) -> str:
        return f"{exact(self.mw / 1000, 4)} W {self.reference}"


@_remember
def read_amount(text: str, kind: Kind) -> Amount:
    return Amount(grammar.read_amount(normalise(text), kind), kind.units[0])


def read_sar(text: str) -> Amount:
    """A SAR over 1 g is never below that over 10 g, so it serves for any part of the body."""
    text = normalise(text)
    if (mass := _MASS.search(text)) and mass[1] == "10":
        raise BadValueError("is over 10 g, which does not serve every limit.", 'Write it as "sar_10g".')
    return read_sar_10g(text)


def read_sar_10g(text: str) -> Amount:
    return read_amount(_MASS.sub("", normalise(text)), units.SAR)


def read_separation(text: str) -> Amount:
    return read_amount(_LOWER_BOUND.sub("", normalise(text)), units.LENGTH)


def read_density(text: str) -> Power:
    """A conducted power in 3 kHz, whose text may name that bandwidth."""
    text = re.sub(r"(?i) ?(/|\bin |\bper ) ?3 ?kHz$", "", normalise(text))
    return Power(grammar.read_amount(text, units.SPECTRAL_DENSITY))


@_remember
def read_band(text: str) -> Band:
    first, *others = ranges.read_ranges(normalise(text))
    if others:
        several = some(each.text for each in (first, *others))
        raise BadValueError(
            f"is a list of several ranges: {several}.", "Give one frequency, range or band here."
        )
    return Band(first.band.low_mhz, first.band.high_mhz, name=first.band.name)


@_remember
def split_bands(text: str) -> tuple[str, ...]:
    """A text for each range in the value. With one range, or none that can be read, it is the value."""
    try:
        found = ranges.read_ranges(normalise(text))
    except BadValueError:
        return (text,)
    return tuple(each.text for each in found) if len(found) > 1 else (text,)


def _read_level(text: str, kind: Kind) -> tuple[float, float | None]:
    """A level and its upward tolerance in dB. A range counts as its upper end."""
    begins_approximate = re.match(r"(?i)[~≈]|(about|approx|ca\b|circa|typ)", text)
    ends_approximate = re.search(r"(?i)\b(typ(ical|\.)?|approx\.?)\)?$", text)
    if begins_approximate or ends_approximate:
        raise BadValueError(
            "is approximate, and the rules need a maximum.",
            'Write the most that it may be, or add its tolerance: "17 ± 1 dBm".',
        )
    text, again = grammar.split_said_again(grammar.UPPER_BOUND.sub("", text))
    tolerance = None
    has_tolerance = re.search(r"±|[^ ~o]\s*\+", text)
    if not has_tolerance and (ends := grammar.read_range(text, kind)):
        value = ends[1]
    else:
        nominal, upward = grammar.split_tolerance(text, kind.hint)
        value = grammar.settle(nominal, kind)
        tolerance = grammar.tolerance_db(upward, nominal, kind, _TOLERANCE_HINT) if upward else None
    if again:
        grammar.check_agreement(value, again, kind)
    return value, tolerance


@_remember
def read_power(text: str, key: str = "") -> Power:
    """The text may say again which power `key` is: `25 µW EIRP`."""
    text = normalise(text)
    if said := _KIND_OF_POWER.search(text):
        kind = re.sub(r"\W", "", said[1]).lower()
        if kind != key:
            raise BadValueError(f"says {said[1]}, which is another power.", f'Put it under "{kind}".')
        text = f"{text[: said.start()]} {text[said.end() :]}".strip()
    return Power(*_read_level(text, units.POWER))


def total_power(chains: list[Power]) -> Power:
    """The sum of the chains' nominal powers, and the tolerance that takes it to the sum of their maxima."""
    if len(chains) == 1:
        return chains[0]
    nominal_mw = sum(chain.mw for chain in chains)
    maxima = tuple(chain.mw * from_db(chain.tolerance_db or 0) for chain in chains)
    has_tolerance = any(chain.tolerance_db is not None for chain in chains)
    return Power(nominal_mw, to_db(sum(maxima) / nominal_mw) if has_tolerance else None, maxima)


@_remember
def read_gain(text: str) -> Gain:
    text = _PEAK.sub("", normalise(text))
    dbi, tolerance_db = _read_level(text, units.GAIN)
    plain = grammar.split_said_again(grammar.UPPER_BOUND.sub("", text))[0]
    if tolerance_db is not None:
        fall_db = grammar.fall_db(plain, units.GAIN)
        return Gain(dbi + tolerance_db, None if fall_db is None else dbi - fall_db)
    if ends := grammar.read_range(plain, units.GAIN):
        return Gain(dbi, ends[0])
    return Gain(dbi, None if grammar.UPPER_BOUND.search(text) else dbi)


@_remember
def read_field_strength(text: str) -> FieldStrength:
    kind, text = units.FIELD_LEVEL, normalise(text)
    match = re.fullmatch(
        r"(.+?),? ?(?:\(?(?:@|\bat)|\((?=[0-9])) ?([^)±+]+)\)? ?([±+].*)?", text, re.IGNORECASE
    )
    if not match:
        raise BadValueError("does not name the distance at which it was measured.", kind.hint)
    level, tolerance_db = _read_level(f"{match[1]} {match[3] or ''}".strip(), kind)
    return FieldStrength(level, grammar.read_amount(match[2].strip(), units.SIZE) / 100, tolerance_db)


@_remember
def read_tolerance(text: str) -> Tolerance:
    term = grammar.read_upward(normalise(text), _TOLERANCE_HINT)
    # Tune-up tables head this column "(dBm)" as often as "(dB)", and mean the same.
    unit = find_unit(term.unit_text, ("dB", "dBm", "%"))
    if unit is None:
        raise BadValueError("is not in dB or %." if term.unit_text else "has no unit.", _TOLERANCE_HINT)
    term = grammar.ValueTerm(term.number, unit.removesuffix("m"))
    return Tolerance(
        *(
            grammar.tolerance_db(term, None, kind, _TOLERANCE_HINT)
            for kind in (units.POWER, units.FIELD_LEVEL)
        )
    )


def read_radiated_limit(text: str) -> RadiatedLimit:
    match = re.fullmatch(r"(.+?) ?\(?(e\.?(i\.?)?r\.?p\.?)\)?", normalise(text), re.IGNORECASE)
    if not match:
        raise BadValueError("does not say whether it is ERP or EIRP.", 'Write "3 W ERP" or "2 W EIRP".')
    return RadiatedLimit(grammar.read_amount(match[1], units.POWER), "EIRP" if match[3] else "ERP")


@dataclass(frozen=True)
class Claim:
    """A figure that someone else worked out. `value` is in `unit`, which is empty for a pure number."""

    text: str
    value: float
    unit: str
    # Half of its last digit, in `unit`.
    rounding: float


@_remember
def read_claim(text: str, kinds: tuple[Kind, ...]) -> Claim:
    text = normalise(text)
    term = grammar.read_term(re.sub(r" ?[x×*] ?10\^?", "e", grammar.UPPER_BOUND.sub("", text)), kinds[0].hint)
    half_digit = 0.5 * 10.0 ** int(term.number.as_tuple().exponent)
    unit = find_unit(term.unit_text, tuple(unit for kind in kinds for unit in kind.units))
    is_pure_ratio = not term.unit_text and units.RATIO in kinds
    has_fitting_unit = unit is not None or is_pure_ratio
    if not has_fitting_unit or not abs(term.number) < 1e30:
        raise BadValueError(f"is not {kinds[0].name}.", kinds[0].hint)
    return Claim(text, float(term.number), unit=unit or "", rounding=min(half_digit, 1e30))
