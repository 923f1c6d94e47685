"""Evaluated results that have stayed as they were while the power, antenna or separation became worse."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rfreport.declaration.layers.results import (
    Setting,
    beyond_scaling,
    left_unsaid,
    separations_of,
    stricter_of,
)
from rfreport.declaration.models.transmitter import HOLDING_KEYS, Evaluated, Mode
from rfreport.declaration.resolved import Declaration, Radio
from rfreport.doubts import UNBOUNDED, Doubt
from rfreport.errors import Notice, Place, Problem, listed
from rfreport.exposure.methods.scaling import scaled
from rfreport.notation import decibels, length
from rfreport.sources import levels
from rfreport.sources.rise import holds_at
from rfreport.sources.source import Source, sources_of

_WHERE = (*HOLDING_KEYS, "distance")


def notice_of(stale: Problem) -> Notice:
    return Notice("stale-result", str(stale))


class _Older(NamedTuple):
    transmitter: str
    mode: str
    result: Evaluated
    setting: Setting


def with_results_as_before(old: Declaration, new: Declaration) -> tuple[Declaration, list[Problem]]:
    """`new`, with each result that it keeps from `old` tied to the power and antenna that it had in `old`.

    The problems name the results for which that makes a difference.
    """
    older: dict[object, list[_Older]] = {}
    for radio in old.radios:
        for name, mode in radio.modes.items():
            for result in mode.evaluated:
                found = _Older(radio.name, name, result, _setting(old, radio, mode))
                older.setdefault(_values(result), []).append(found)
    stale: list[Problem] = []
    radios = tuple(_radio(radio, new, older, stale) for radio in new.radios) if older else new.radios
    return replace(new, radios=radios) if stale else new, stale


def _values(result: Evaluated) -> object:
    """A result is known by its figures, so that it is found again under another name or reference."""
    return tuple((key, f"{value:.9e}") for key, value in result.values.items())


def _setting(declaration: Declaration, radio: Radio, mode: Mode) -> Setting:
    return Setting(mode, levels.strength(mode), separations_of(radio.name, declaration.conditions))


def _radio(radio: Radio, new: Declaration, older: dict[object, list[_Older]], stale: list[Problem]) -> Radio:
    modes, doubts = dict(radio.modes), list(radio.doubts)
    for source in sources_of([radio]):
        mode, results = source.declared, []
        now = _setting(new, radio, mode)
        for result in mode.evaluated:
            candidates = older.get(_values(result), [])
            then = _same_source(candidates, source, result, new)
            held = _held(result, then, now) if then else result
            found = list(_what_moved(result, held, source, now))
            results.append(held if found else result)
            if then and (other := _other_use(result, then, candidates, source, now)):
                found.append(other)
                doubts.append(Doubt(_place(radio, source), *other, {(radio.name, source.mode): UNBOUNDED}))
            stale += [Problem(_place(radio, source), *each) for each in found]
        modes[source.mode] = mode.model_copy(update={"evaluated": tuple(results)})
    return replace(radio, modes=modes, doubts=tuple(doubts))


def _same_source(
    candidates: list[_Older], source: Source, result: Evaluated, new: Declaration
) -> _Older | None:
    """The older source of a result: the one of the same name, or else the strongest that it may come from."""
    named = [
        each for each in candidates if (each.transmitter, each.mode) == (source.transmitter, source.mode)
    ]
    in_condition = [each for each in named if each.result.condition == result.condition]
    still_declared = {radio.name for radio in new.radios} - {source.transmitter}
    kin = [
        each
        for each in candidates
        if each.transmitter not in still_declared or each.result.reference == result.reference
    ]
    return max(in_condition or named or kin, key=_strongest_dbm, default=None)


def _other_use(
    result: Evaluated, then: _Older, candidates: list[_Older], source: Source, now: Setting
) -> tuple[str, str] | None:
    """A message and its hint, if the result was found with another band, coil, dish or part of the body.

    No key of a result states these, so only a changed reference shows that it covers the new use.
    """
    bands = [each.setting.mode.frequency for each in candidates if each.setting.mode.frequency]
    changes = [what for _, what in beyond_scaling(result, then.setting, now, bands, [source.band])]
    if not changes or result.reference != then.result.reference:
        return None
    return (
        f"the result of {source.name} is unchanged, and was found with {listed(changes)}.",
        'Give the new result. If its report does cover this use, say where under "reference".',
    )


def _strongest_dbm(each: _Older) -> float:
    conducted_dbm, eirp_dbm, *_ = each.setting.strength
    return max((dbm for dbm in (conducted_dbm, eirp_dbm) if dbm is not None), default=float("-inf"))


def _held(result: Evaluated, then: _Older, now: Setting) -> Evaluated:
    """The result with the keys that say where it holds filled in.

    Its own keys count first, then those it had in the older revision, and then the older source's values.
    """
    says_power = result.conducted or result.eirp
    kept = [
        key
        for key in _WHERE
        if not getattr(result, key) and not (says_power and key in ("conducted", "eirp"))
    ]
    held = result.model_copy(update={key: getattr(then.result, key) for key in kept})
    unsaid = stricter_of(held, left_unsaid(held, then.setting, now))
    read = Evaluated.model_validate(unsaid)
    return held.model_copy(update={key: getattr(read, key) for key in unsaid})


def _what_moved(
    result: Evaluated, held: Evaluated, source: Source, now: Setting
) -> Iterator[tuple[str, str]]:
    """A message and its hint, if the result says less of where it holds than is known."""
    declared, known = scaled(result, source), scaled(held, source)
    changes, nearest_cm = [], min(cm for _, cm in now.served_by(result))
    if known.rise.power_db > declared.rise.power_db:
        changes.append(f"the power is {decibels(known.rise.power_db)} dB higher, so {known.summary}")
    if known.rise.gain_db > declared.rise.gain_db:
        changes.append(f"the gain is {decibels(known.rise.gain_db)} dB greater, with which it gives no pass")
    is_nearer = result.distance is None and held.distance is not None and nearest_cm < held.distance.value
    if is_nearer:
        changes.append(f"people come as near as {length(nearest_cm)}, for which it gives no pass")
    if changes:
        where = ", ".join(filter(None, (holds_at(held), str(held.distance) if is_nearer else "")))
        keys = listed(f'"{key}"' for key in _WHERE if getattr(held, key) and not getattr(result, key))
        yield (
            f"the result of {source.name} is unchanged. It held at {where}, and now {listed(changes)}.",
            f'Say where it holds: add its {keys} under "evaluated". Or give the new result.',
        )


def _place(radio: Radio, source: Source) -> Place:
    values = (
        each for each in radio.written if each.key.startswith("evaluated.") and source.mode in each.taken_by
    )
    return next((each.place for each in values), radio.places[source.mode])
