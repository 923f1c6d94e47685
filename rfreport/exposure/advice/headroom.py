"""How far a source's power, gain and separation may go before it, or a group that it is in, stops passing."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rfreport.arithmetic import round_down
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.advice.antennas import array_factor_db, is_array
from rfreport.exposure.advice.search import Trial, greatest_db, least_cm
from rfreport.exposure.advice.trials import groups_of, is_calculated, room, trial, tried
from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result, severity
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.sources.source import Source
from rfreport.values.units import GAIN

POWER_SPAN_DBM = (-120.0, 120.0)
GAIN_SPAN_DBI = (-60.0, GAIN.most)


class Headroom(NamedTuple):
    """Each figure changes one thing alone. None: no value of it passes, or it plays no part."""

    # Which power `power_dbm` is: conducted, eirp or erp. It includes tune-up, but not the duty cycle.
    power_key: str | None = None
    power_dbm: float | None = None
    # Of each antenna, at today's conducted power. Infinite where no rule that passes looks at the gain.
    gain_dbi: float | None = None
    # The same for all modes of a transmitter, since they move together.
    separation_cm: float | None = None
    # The two bounds on `gain_dbi`.
    exposure_gain_dbi: float | None = None
    service_gain_dbi: float | None = None
    # `gain_dbi` for all antennas together.
    directional_gain_dbi: float | None = None


def headrooms(result: Result, sources: Sequence[SourceResult] | None = None) -> list[Headroom]:
    """For these sources, or for all."""
    sources = result.sources if sources is None else sources
    separations = {
        name: least_separation_cm(result, name, groups_of(result, name))
        for name in dict.fromkeys(own.source.transmitter for own in sources if is_calculated(own))
    }
    return [
        _of_mode(result, own)._replace(separation_cm=separations[own.source.transmitter])
        if is_calculated(own)
        else Headroom()
        for own in sources
    ]


def _of_mode(result: Result, own: SourceResult) -> Headroom:
    source, name = own.source, own.source.transmitter
    groups = groups_of(result, name)
    siblings = result.senders[name].without_each[source.mode] if groups else []
    left = trial(result, [own], groups, siblings).room

    def greatest(now_db: float, span: tuple[float, float], change: Callable[[float], Source]) -> float | None:
        def attempt(db: float) -> Trial:
            changed = tried(result, own, lambda exposure: exposure._replace(source=change(db)))
            return trial(result, [changed], groups, siblings)

        return greatest_db(attempt, now_db, left, span)

    (key, level_dbm), gain_dbi = source.declared_level, source.linking_gain_dbi
    power_dbm = greatest(level_dbm, POWER_SPAN_DBM, lambda dbm: source.with_more_power(dbm - level_dbm))
    # A coil below 100 kHz is judged by its current alone.
    power_dbm = None if power_dbm == POWER_SPAN_DBM[1] else _lesser(power_dbm, _by_service(source, level_dbm))
    if gain_dbi is None:
        return Headroom(key, power_dbm)

    def greatest_gains(factor_db: float) -> tuple[float | None, float | None]:
        """By exposure and by the service limit, for a gain that lies `factor_db` under the directional."""
        now_dbi = gain_dbi - factor_db
        most_dbi = greatest(now_dbi, GAIN_SPAN_DBI, lambda dbi: source.with_gain(dbi + factor_db))
        return math.inf if most_dbi == GAIN_SPAN_DBI[1] else most_dbi, _by_service(source, now_dbi)

    directional = greatest_gains(0)
    by_exposure, by_service = greatest_gains(array_factor_db(source)) if is_array(source) else directional
    return Headroom(
        key,
        power_dbm,
        gain_dbi=_lesser(by_exposure, by_service),
        exposure_gain_dbi=by_exposure,
        service_gain_dbi=by_service,
        directional_gain_dbi=_lesser(*directional),
    )


def least_separation_cm(result: Result, transmitter: str, groups: Sequence[GroupResult]) -> float | None:
    modes = result.by_transmitter[transmitter]
    now_cm = modes[0].exposure.distance_cm
    evaluated = [own for own in modes if not is_calculated(own)]
    # An evaluated result does not hold at a smaller separation, nor does a portable's hold from 20 cm on.
    nearest_cm = now_cm if evaluated else floor_cm(result)
    farthest_cm = MOBILE_FROM_CM - 0.1 if any(own.exposure.portable for own in evaluated) else math.inf
    hardest: list[SourceResult] = []

    def attempt(cm: float) -> Trial:
        """A mode that has failed once goes first, which spares trying thousands of others."""
        moved = []
        for own in (*hardest, *modes):
            moved.append(tried(result, own, lambda exposure: exposure.at(cm)))
            if not moved[-1].verdict.passes:
                hardest[:] = [own]
                return trial(result, moved[-1:], ())
        return trial(result, moved, groups)

    if len(modes) > 1:
        # The strongest mode alone gives a bound that is cheap to find, and nearly always the answer.
        hardest.append(strongest := max(modes, key=severity))
        alone = least_cm(
            lambda cm: trial(result, [tried(result, strongest, lambda exposure: exposure.at(cm))], groups),
            now_cm=now_cm,
            room=room(strongest),
            span_cm=(nearest_cm, farthest_cm),
        )
        if alone is None or attempt(alone).passes:
            return alone
        nearest_cm = alone
    return least_cm(
        attempt, now_cm=now_cm, room=trial(result, modes, groups).room, span_cm=(nearest_cm, farthest_cm)
    )


def floor_cm(result: Result) -> float:
    return MOBILE_FROM_CM if result.condition.category in ("mobile", "fixed") else 0.0


def _by_service(source: Source, level_db: float) -> float | None:
    margin_db = source.service_margin_db
    return None if margin_db is None else round_down(level_db + margin_db, 2)


def _lesser(by_exposure: float | None, by_service: float | None) -> float | None:
    return by_exposure if by_exposure is None or by_service is None else min(by_exposure, by_service)
