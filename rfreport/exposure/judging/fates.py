"""What became of each written value. It is "used" only if another value in its place moves a result."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.transmitter import HOLDING_KEYS, RESULT_KEYS, Mode
from rfreport.declaration.resolved import Declaration, Radio, Written
from rfreport.errors import Place
from rfreport.exposure.judging import probes
from rfreport.exposure.judging.probes import Judged
from rfreport.exposure.judging.result import Result, by_source
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.sources.source import source_name


class Fate(StrEnum):
    USED = "used"
    CHECKED = "checked"
    PRINTED = "printed"
    REPLACED = "replaced"
    IN_DOUBT = "in doubt"
    OTHER_MARKET = "for another market"
    UNUSED = "unused"


class Fact(NamedTuple):
    # A transmitter, one of its modes, or a condition.
    subject: str
    key: str
    fate: Fate
    # Why it is unused, or what has replaced it.
    reason: str = ""
    text: str = ""
    place: Place | None = None
    # The modes that took it.
    modes: tuple[str, ...] = ()


def _needs_power(_: Mode) -> str:
    return "it goes with a declared power, and changes no evaluated result"


def _antennas(mode: Mode) -> Fate | str:
    if not mode.gain:
        return "no gain is declared"
    return Fate.CHECKED if mode.conducted and mode.radiated_key else Fate.PRINTED


def _radiated_limit(mode: Mode) -> Fate | str:
    is_known = mode.radiated_key or (mode.conducted and mode.gain)
    return Fate.CHECKED if is_known else "the radiated power is unknown"


# For a value that moves no result: what else is done with it, or why nothing is. None of these says "used".
WITHOUT_EFFECT: dict[str, Callable[[Mode], Fate | str]] = {
    **dict.fromkeys(("modulation", "antenna", "gain"), lambda _: Fate.PRINTED),
    **dict.fromkeys(("measured", "claimed"), lambda _: Fate.CHECKED),
    **dict.fromkeys(("tolerance", "duty_cycle"), _needs_power),
    "antennas": _antennas,
    "streams": lambda _: "it is for multiplexing, and for cyclic delay on more than 4 antennas",
    "channel_width": lambda _: "it is for cyclic delay on more than 4 antennas",
    "loss": lambda mode: (
        Fate.CHECKED
        if mode.conducted and mode.radiated_key
        else "it lies between a declared power and a declared gain"
    ),
    "duty_basis": lambda mode: (
        Fate.PRINTED if mode.duty_cycle and mode.power_key else "no duty cycle is applied"
    ),
    "radiated_limit": _radiated_limit,
    "aperture": lambda _: "no power density is calculated",
    "antenna_size": lambda _: "no rule set that asks for the field regions calculates a field",
    "coil": lambda _: "no exemption for a coil applies",
}
# A rule that reads one of these sets the separation against the far field's start.
_SIZES = ("antenna_size", "aperture")
# Every rule takes these keys of a condition in. Any other counts only where a check that applies reads it.
_ALWAYS_READ = ("separation", "separation_of", "population", "category")
_WHY_UNREAD = {
    "body_part": "no source is judged by SAR",
    "ground_reflection": "no power density is calculated",
    "antenna_spacing": "only the 1 mW exemption for a group asks for it",
}
_PRINTED_OF_CONDITION = ("name", "basis")


def facts(declaration: Declaration, results: Sequence[Result]) -> Iterator[Fact]:
    judged = by_source(results)
    for radio in declaration.radios:
        for value in radio.written:
            takers = [own for mode in value.taken_by if (own := judged.get((radio.name, mode)))]
            if value.key == "markets" and value.taken_by:
                # It moves a result if it keeps its mode out of one.
                is_in_all = sum(map(len, takers)) == len(value.taken_by) * len(results)
                found: Fate | str = Fate.CHECKED if is_in_all else Fate.USED
            elif value.taken_by:
                found = _of_taken(value, takers) if takers else Fate.OTHER_MARKET
            else:
                found = _of_untaken(value, radio)
            fate, reason = (found, "") if isinstance(found, Fate) else (Fate.UNUSED, found)
            reason = f"by {value.replaced_at}" if fate is Fate.REPLACED else reason
            subject = source_name(radio.name, value.mode or radio.name)
            yield Fact(subject, value.key, fate, reason, value.text, value.place, value.taken_by)
    yield from _of_conditions(declaration, results)


def _of_untaken(value: Written, radio: Radio) -> Fate | str:
    if value.key == "markets" and not value.replaced_at:
        return Fate.CHECKED  # some mode must be for each that it names
    if any(doubt.place == value.place for doubt in radio.doubts):
        return Fate.IN_DOUBT
    if value.replaced_at:
        return Fate.REPLACED
    if value.key.startswith("evaluated.") and radio.left_over:
        return Fate.CHECKED  # it is held against the nearest limit of its kind
    return "every mode has a value of its own, or declines this one"


def _of_taken(value: Written, takers: Sequence[Judged]) -> Fate | str:
    key, _, part = value.key.partition(".")
    if key == "evaluated":
        return _of_result(part, takers)
    if any(probes.moves(key, judged) for judged in takers):
        return Fate.USED
    if key in _SIZES and _is_read(key, takers):
        return Fate.CHECKED
    if key not in WITHOUT_EFFECT:
        return "no result moves with it"
    fates = [WITHOUT_EFFECT[key](judged[0][1].source.declared) for judged in takers]
    return next((fate for fate in fates if isinstance(fate, Fate)), fates[0])


def _is_read(key: str, takers: Sequence[Judged]) -> bool:
    return any(key in _read_by(own) for judged in takers for _, own in judged)


def _of_result(key: str, takers: Sequence[Judged]) -> Fate:
    """A result that no check takes in is still held against the nearest limit of its kind."""
    if key in RESULT_KEYS:
        return Fate.USED if _is_read(key, takers) else Fate.CHECKED
    return Fate.CHECKED if key in (*HOLDING_KEYS, "distance", "condition") else Fate.PRINTED


def _of_conditions(declaration: Declaration, results: Sequence[Result]) -> Iterator[Fact]:
    for condition in declaration.conditions:
        subject = "exposure" if condition.name == "default" else condition.name
        read = _read_in([result for result in results if result.condition is condition])
        yield from (_of_condition(subject, key, read) for key in _stated(condition))
    if declaration.antenna_spacing:
        read = _read_in([result for result in results if not result.condition.antenna_spacing])
        yield _of_condition("the device", "antenna_spacing", read)


def _of_condition(subject: str, key: str, read: set[str]) -> Fact:
    if key in _PRINTED_OF_CONDITION:
        return Fact(subject, key, Fate.PRINTED)
    if key in _ALWAYS_READ or key in read:
        return Fact(subject, key, Fate.USED)
    return Fact(subject, key, Fate.UNUSED, _WHY_UNREAD.get(key, "no check that applies takes it in"))


def _stated(condition: Condition) -> list[str]:
    """The keys that say more than their default."""
    fields = Condition.model_fields
    return [
        key for key in sorted(condition.model_fields_set) if getattr(condition, key) != fields[key].default
    ]


def _read_by(own: SourceResult) -> set[str]:
    return {key for check in own.checks.values() if check.comparison for key in check.rule.reads}


def _read_in(results: Sequence[Result]) -> set[str]:
    sums = (check for result in results for group in result.groups for check in group.checks)
    by_sums = {key for check in sums if check.terms for key in check.rule.reads}
    return by_sums.union(*(_read_by(own) for result in results for own in result.sources))
