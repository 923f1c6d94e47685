"""Changes to one transmitter that make it pass, each tried with all its other modes and its partners."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import floor

from rfreport.arithmetic import from_db, round_down, to_db
from rfreport.exposure.advice.antennas import array_factor_db, is_array
from rfreport.exposure.advice.coils import coil_power_span_dbm, lacks_coil_power, with_coil_power
from rfreport.exposure.advice.headroom import GAIN_SPAN_DBI, POWER_SPAN_DBM, least_separation_cm
from rfreport.exposure.advice.search import Trial, greatest_db
from rfreport.exposure.advice.trials import trial, tried
from rfreport.exposure.judging.group_verdict import GroupResult, Sender
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import loops
from rfreport.notation import decibels, exact, length
from rfreport.sources.source import Source
from rfreport.values.quantities import Amount

POWER_NAMES = {"conducted": "conducted power", "eirp": "EIRP", "erp": "ERP"}
# Few antennas have more, so a pass that needs more is no cheap remedy.
_USUAL_GAIN_DBI = 10


@dataclass(frozen=True)
class Patient:
    """The modes to change, and what must pass with them."""

    result: Result
    modes: Sequence[SourceResult]
    groups: Sequence[GroupResult]
    siblings: Sequence[Sender]

    @property
    def sources(self) -> list[Source]:
        return [own.source for own in self.modes]

    def greatest(
        self, change: Callable[[Source, float], Source], now_db: float, span_db: tuple[float, float]
    ) -> float | None:
        def attempt(db: float) -> Trial:
            modes = [
                tried(self.result, own, lambda e: e._replace(source=change(e.source, db)))
                for own in self.modes
            ]
            return trial(self.result, modes, self.groups, self.siblings)

        return greatest_db(
            attempt, now_db, trial(self.result, self.modes, self.groups, self.siblings).room, span_db
        )


def changes(patient: Patient) -> list[str]:
    """Cheapest first: a fact that is only missing comes before any change to the device."""
    facts = list(_missing_facts(patient))
    found = (_power(patient), _gain(patient), _coil_current(patient), _separation(patient))
    return [
        *(text for text, usual in facts if usual),
        *filter(None, found),
        *(text for text, usual in facts if not usual),
    ]


def _missing_facts(patient: Patient) -> Iterator[tuple[str, bool]]:
    sources = patient.sources
    if any(source.eirp_mw is None for source in sources):
        most = patient.greatest(
            lambda s, dbi: s if s.eirp_mw else s.with_gain(dbi + array_factor_db(s)), 0, GAIN_SPAN_DBI
        )
        if most is not None:
            yield f"declare the antenna gain, which passes up to {_gain_text(patient, most)}", most >= 0
    unknown = [source for source in sources if source.conducted_mw is None]
    if unknown and all(map(lacks_coil_power, unknown)):
        span_dbm = coil_power_span_dbm(unknown)
        if (most := patient.greatest(with_coil_power, span_dbm[0], span_dbm)) is not None:
            level = f"{decibels(most)} dBm (tune-up included)"
            yield f"declare the conducted power into the coil, which passes up to {level}", True
    # Nobody knows a loop's gain, so asking for it would invite a guess.
    if unknown and not any(map(loops.is_in_band, unknown)):
        # The less gain, the more conducted power lies behind a radiated level.
        most_dbi = min((gain.value for source in unknown for gain in source.declared.gain or ()), default=60)
        loss = patient.greatest(
            lambda s, db: s if s.conducted_mw else s.with_gain(-db), 0, (0.01 - most_dbi, -GAIN_SPAN_DBI[0])
        )
        what = (
            "the least antenna gain too, as a range"
            if any(s.declared.gain for s in unknown)
            else "the antenna gain"
        )
        if loss is not None:
            yield f"declare {what}, which passes from {decibels(-loss)} dBi up", -loss <= _USUAL_GAIN_DBI


def _power(patient: Patient) -> str | None:
    levels = [source.declared_level for source in patient.sources]
    keys, now_dbm = {key for key, _ in levels}, max(dbm for _, dbm in levels)
    if len(keys) > 1:
        change_db = patient.greatest(Source.with_more_power, 0, (-100, 0))
        return f"lower the power by {decibels(-change_db)} dB" if change_db else None
    most = patient.greatest(
        lambda s, dbm: s.with_more_power(min(0, dbm - s.declared_level[1])),
        now_dbm,
        (POWER_SPAN_DBM[0], now_dbm),
    )
    if most is None:
        return None
    has_chains = any(s.declared.conducted and s.declared.conducted.chains_mw for s in patient.sources)
    together = " for all chains together" if has_chains or any(map(is_array, patient.sources)) else ""
    return f"lower the maximum {POWER_NAMES[keys.pop()]} to {decibels(most)} dBm{together} (tune-up included)"


def _gain(patient: Patient) -> str | None:
    gains = [gain - array_factor_db(s) for s in patient.sources if (gain := s.linking_gain_dbi) is not None]
    if len(gains) < len(patient.modes):
        return None
    most = patient.greatest(
        lambda s, dbi: s.with_gain(min(dbi + array_factor_db(s), s.linking_gain_dbi or 0)),
        max(gains),
        (GAIN_SPAN_DBI[0], max(gains)),
    )
    if most is None:
        return None
    return f"lower the antenna gain to {_gain_text(patient, most)} at the same conducted power"


def _gain_text(patient: Patient, dbi: float) -> str:
    each = " for each antenna" if any(map(is_array, patient.sources)) else ""
    return f"{decibels(dbi)} dBi{each}"


def _coil_current(patient: Patient) -> str | None:
    currents = [
        s.declared.coil.current.value for s in patient.sources if s.declared.coil and s.declared.coil.current
    ]
    if not currents:
        return None
    now_db = to_db(max(currents))
    most_db = patient.greatest(_with_current, now_db, (now_db - 40, now_db))
    if most_db is None:
        return None
    return f"lower the coil's current to {exact(round_down(from_db(most_db), 2 - floor(most_db / 10)))} A"


def _with_current(source: Source, db: float) -> Source:
    coil = source.declared.coil
    if not (coil and coil.current):
        return source
    coil = coil.model_copy(update={"current": Amount(min(from_db(db), coil.current.value), "A")})
    return source._replace(declared=source.declared.model_copy(update={"coil": coil}))


def _separation(patient: Patient) -> str | None:
    first = patient.modes[0]
    least_cm = least_separation_cm(patient.result, first.source.transmitter, patient.groups)
    return (
        f"keep a separation of {length(least_cm)}"
        if least_cm and least_cm > first.exposure.distance_cm
        else None
    )
