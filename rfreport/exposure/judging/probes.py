"""Finds out whether a mode's key moves a result, by putting another value in its place."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult, judge_source
from rfreport.sources.rise import rise_above
from rfreport.sources.source import Source
from rfreport.values.quantities import Amount, Band, Gain, Tolerance
from rfreport.values.shares import Share

# One source, in each result that judges it.
Judged = Sequence[tuple[Result, SourceResult]]
# The steps are small, so that a changed gain still agrees with a declared conducted and radiated power.
_STEP_DB, _FACTOR = 0.02, 1.005

# For each key that could move a result: the other values to try.
OTHER_VALUES: dict[str, Callable[[Any], Sequence[object]]] = {
    **dict.fromkeys(("conducted", "eirp", "erp"), lambda power: [replace(power, mw=power.mw * _FACTOR)]),
    "field_strength": lambda field: [replace(field, dbuv_m=field.dbuv_m + _STEP_DB)],
    "frequency": lambda band: [Band(band.low_mhz * _FACTOR, band.high_mhz * _FACTOR)],
    "tolerance": lambda own: [Tolerance(own.of_power_db + _STEP_DB, own.of_field_db + _STEP_DB)],
    "gain": lambda gains: [tuple(map(_higher, gains))],
    "antennas": lambda _: ["correlated", "uncorrelated"],
    "streams": lambda count: [count + 1, count * 100],
    "channel_width": lambda _: [Amount(1, "MHz"), Amount(1000, "MHz")],
    "loss": lambda loss: [Amount(loss.value + _STEP_DB, loss.unit)],
    "duty_cycle": lambda share: [Share(share.fraction / 2)],
    **dict.fromkeys(("aperture", "coil"), lambda _: [None]),
}
# Some rules read these for themselves. Any other key reaches a rule only through a source's powers and band.
_READ_BY_RULES = ("gain", "aperture", "coil")


def _higher(gain: Gain) -> Gain:
    return Gain(gain.value + _STEP_DB, None if gain.least is None else gain.least + _STEP_DB)


def moves(key: str, judged: Judged) -> bool:
    if key not in OTHER_VALUES:
        return False
    mode = judged[0][1].source.declared
    source = judged[0][1].source.declared_as(mode)
    others = (mode.model_copy(update={key: value}) for value in OTHER_VALUES[key](getattr(mode, key)))
    for other in map(source.declared_as, others):
        if _figures(other) != _figures(source):
            return True
        if key in _READ_BY_RULES and any(
            _checks(judge_source(result.rule_set, own.exposure._replace(source=other))) != _checks(own)
            for result, own in judged
        ):
            return True
    return False


def _figures(source: Source) -> tuple[object, ...]:
    rises = [rise_above(result, source) for result in source.declared.evaluated]
    return source.band, _rounded(source.conducted_mw), _rounded(source.eirp_mw), rises


def _rounded(mw: float | None) -> str | None:
    """Drops floating-point noise, which would otherwise count as a changed result."""
    return None if mw is None else f"{mw:.9e}"


def _checks(own: SourceResult) -> list[tuple[str, str | None]]:
    return [(check.outcome, _rounded(check.ratio)) for check in own.checks.values()]
