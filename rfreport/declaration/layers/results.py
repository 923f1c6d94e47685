"""The power, antenna and distance at which an evaluated result holds.

Where the result does not state one of them, it holds at the value that its mode had when it was written.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.arithmetic import SLACK, to_db
from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.transmitter import Evaluated, Mode
from rfreport.declaration.resolved import Strength
from rfreport.values.quantities import Band, Power
from rfreport.values.shares import Share

# Our choice: a result also serves a band that lies within this share of its own edges.
_NEAR_BAND = 0.05


class Setting(NamedTuple):
    """A mode as one layer, or one revision, has it."""

    mode: Mode
    strength: Strength
    # The separation of its transmitter in each condition that is known there.
    separations_cm: Sequence[tuple[Condition, float]]

    def served_by(self, result: Evaluated) -> list[tuple[Condition, float]]:
        return [each for each in self.separations_cm if result.condition in (None, each[0].name)]

    @property
    def array_gain_db(self) -> float | None:
        """What lies between its two powers, beyond one antenna's gain and the loss."""
        conducted_dbm, eirp_dbm, _, highest_dbi, _ = self.strength
        if conducted_dbm is None or eirp_dbm is None or highest_dbi is None:
            return None
        return eirp_dbm - conducted_dbm + self.mode.loss_db - highest_dbi


def top_dbm(power: Power) -> float:
    return to_db(power.mw) + (power.tolerance_db or 0)


def separations_of(transmitter: str, conditions: Sequence[Condition]) -> list[tuple[Condition, float]]:
    return [(each, each.separation_of.get(transmitter, each.separation).value) for each in conditions]


def left_unsaid(result: Evaluated, then: Setting, now: Setting) -> dict[str, str]:
    """The keys that the result must gain, as text, for what has become worse since it was written."""
    old, new, unsaid = then.strength, now.strength, {}
    # Behind one EIRP, less gain means more power.
    hides_more_power = result.eirp and _rose(new.highest_dbi, old.highest_dbi)
    if _rose(old.highest_dbi, new.highest_dbi) or hides_more_power:
        unsaid["gain"] = _text(old.highest_dbi, "dBi")
    if _rose(now.mode.loss_db, then.mode.loss_db):
        unsaid["loss"] = _text(then.mode.loss_db, "dB")
    if (share := then.mode.duty_cycle) and share != now.mode.duty_cycle:
        is_slow = now.mode.duty_cycle is not None and bool(now.mode.duty_cycle.cycles)
        if is_slow or now.mode.duty > share.fraction:
            unsaid["duty_cycle"] = _share_text(share)
    before, after = ([cm for _, cm in each.served_by(result)] for each in (then, now))
    if before and after and min(after) < min(before):
        unsaid["distance"] = _text(min(before), "cm")
    if not result.eirp:
        unsaid |= _powers(result, then, now)
    return {key: text for key, text in unsaid.items() if getattr(result, key) is None}


def _powers(result: Evaluated, then: Setting, now: Setting) -> dict[str, str]:
    old, new = then.strength, now.strength
    if old.conducted_dbm is None or new.conducted_dbm is None:
        return {"eirp": _text(old.eirp_dbm, "dBm")} if _rose(old.eirp_dbm, new.eirp_dbm) else {}
    conducted = {"conducted": _text(old.conducted_dbm, "dBm")}
    if _rose(then.array_gain_db, now.array_gain_db) and old.eirp_dbm is not None:
        # The array gain can rise while each antenna stays the same. Only both powers together show that.
        held_dbm = top_dbm(result.conducted) if result.conducted else old.conducted_dbm
        return conducted | {"eirp": _text(old.eirp_dbm + held_dbm - old.conducted_dbm, "dBm")}
    return conducted if _rose(old.conducted_dbm, new.conducted_dbm) else {}


def stricter_of(result: Evaluated, unsaid: dict[str, str]) -> dict[str, str]:
    """Those keys which the result lacks, or which claim less for it than its own."""
    ours, theirs = _claims(result), _claims(Evaluated.model_validate(unsaid))
    return {key: text for key, text in unsaid.items() if key not in ours or theirs[key] < ours[key]}


def _claims(result: Evaluated) -> dict[str, float]:
    """The greater each figure is, the more the result covers."""
    found = {key: top_dbm(power) for key in ("conducted", "eirp") if (power := getattr(result, key))}
    if result.gain:
        found["gain"] = max(gain.value for gain in result.gain)
    if result.loss:
        found["loss"] = -result.loss.value
    if result.duty_cycle:
        found["duty_cycle"] = result.duty_cycle.fraction
    return found


def never_stated(result: Evaluated, then: Setting, now: Setting) -> Iterator[tuple[str, str]]:
    """Each key that is declared now and has nothing to be compared with; and what the result had instead."""
    old, new = then.strength, now.strength
    pairs = ((old.conducted_dbm, new.conducted_dbm), (old.eirp_dbm, new.eirp_dbm))
    can_be_compared = result.conducted or result.eirp or any(None not in pair for pair in pairs)
    if now.mode.power_key and not can_be_compared:
        yield now.mode.power_key, "no such power"
    is_antenna_known = result.gain or result.eirp or (old.highest_dbi, old.eirp_dbm) != (None, None)
    if now.mode.gain and not is_antenna_known:
        yield "gain", "no gain"


def beyond_scaling(
    result: Evaluated, then: Setting, now: Setting, bands_then: Sequence[Band], bands_now: Sequence[Band]
) -> Iterator[tuple[str, str]]:
    """Each change that scaling cannot make up for: its key, and what the result was written with."""
    if bands_then and not all(_is_near(band, bands_then) for band in bands_now):
        yield "frequency", "another frequency"
    for key in ("aperture", "coil"):
        if getattr(then.mode, key) not in (None, getattr(now.mode, key)):
            yield key, f"another {key}"
    before, after = ({each.body_part for each, _ in own.served_by(result)} for own in (then, now))
    if result.sar and before == {"extremity"} and "body" in after:
        yield "body_part", "only an extremity in view, for which SAR is averaged over 10 g"


def _is_near(band: Band, others: Sequence[Band]) -> bool:
    return any(
        other.low_mhz * (1 - _NEAR_BAND) <= band.low_mhz
        and band.high_mhz <= other.high_mhz * (1 + _NEAR_BAND)
        for other in others
    )


def _rose(before: float | None, after: float | None) -> bool:
    return before is not None and after is not None and after > before + SLACK


def _text(value: float | None, unit: str) -> str:
    return f"{f'{value:.9f}'.rstrip('0').rstrip('.')} {unit}"


def _share_text(share: Share) -> str:
    rest = share.fraction
    for on_s, period_s in share.cycles:
        rest /= on_s / period_s
    cycles = [f"{_text(on_s, 's')} / {_text(period_s, 's')}" for on_s, period_s in share.cycles]
    return " × ".join([f"{min(100 * rest, 100):.12g} %", *cycles])
