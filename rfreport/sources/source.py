"""A source, and a source as one exposure condition meets it."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from rfreport.arithmetic import from_db, to_db
from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.declaration.models.document import Condition
from rfreport.declaration.models.transmitter import Evaluated, Mode
from rfreport.declaration.resolved import Radio
from rfreport.doubts import total_stake_db
from rfreport.sources import levels
from rfreport.values.quantities import Band
from rfreport.values.units import DIPOLE_GAIN_DB

LIGHT_CM_MHZ = 29_979.2458
_DIPOLE_GAIN = from_db(DIPOLE_GAIN_DB)


class Source(NamedTuple):
    """One mode of one transmitter. Its powers include tune-up and duty cycle, and are None if unknown."""

    transmitter: str
    mode: str
    band: Band
    conducted_mw: float | None
    eirp_mw: float | None
    gain_dbi: float | None
    declared: Mode
    duty: float
    # Results of its transmitter that no mode inherits.
    left_over: tuple[Evaluated, ...] = ()
    # How much worse its open doubts could make the source.
    stake_db: float = 0.0
    # How much has been added to its powers, in a trial of whether a pass survives those doubts.
    staked_db: float = 0.0

    @property
    def name(self) -> str:
        return source_name(self.transmitter, self.mode)

    @property
    def erp_mw(self) -> float | None:
        return None if self.eirp_mw is None else self.eirp_mw / _DIPOLE_GAIN

    @property
    def has_power(self) -> bool:
        return self.conducted_mw is not None or self.eirp_mw is not None

    @property
    def linking_gain_dbi(self) -> float | None:
        """The gain between its two powers. From a radiated level that is the least gain, not the greatest."""
        if self.conducted_mw is None or self.eirp_mw is None:
            return None
        return round(to_db(self.eirp_mw / self.conducted_mw) + self.declared.loss_db, 10)

    @property
    def declared_level(self) -> tuple[str, float]:
        """The declared key, and its maximum in dBm before the duty cycle. A field strength counts as EIRP."""
        if self.declared.conducted:
            key, mw = "conducted", self.conducted_mw
        elif self.declared.erp:
            key, mw = "erp", self.erp_mw
        else:
            key, mw = "eirp", self.eirp_mw
        assert mw, "only a source with a power has a level"
        return key, to_db(mw / self.duty)

    @property
    def raised_db(self) -> float:
        """How far a trial has taken its EIRP above the declared one."""
        declared_dbm = levels.declared_maximum(self.declared).eirp_dbm
        return (
            to_db(self.eirp_mw / self.duty) - declared_dbm if self.eirp_mw and declared_dbm is not None else 0
        )

    @property
    def reactive_range_cm(self) -> float:
        """λ/2π, at the bottom of the band where it is longest."""
        return LIGHT_CM_MHZ / self.band.low_mhz / (2 * math.pi)

    @property
    def service_margin_db(self) -> float | None:
        """How far the EIRP on air is below `radiated_limit`, which gives no credit for duty cycle."""
        limit = self.declared.radiated_limit
        return limit.eirp_dbm - to_db(self.eirp_mw / self.duty) if limit and self.eirp_mw else None

    def with_more_power(self, db: float) -> "Source":
        conducted, eirp = (mw and mw * from_db(db) for mw in (self.conducted_mw, self.eirp_mw))
        return self._replace(conducted_mw=conducted, eirp_mw=eirp)

    def with_stake_added(self) -> "Source":
        return self.with_more_power(self.stake_db)._replace(stake_db=0.0, staked_db=self.stake_db)

    def declared_as(self, mode: Mode) -> "Source":
        return _source(self.transmitter, self.mode, mode)._replace(
            left_over=self.left_over, stake_db=self.stake_db
        )

    def with_gain(self, dbi: float) -> "Source":
        """The same conducted power on another antenna; or, where only the EIRP is known, the same EIRP."""
        net = from_db(dbi - self.declared.loss_db)
        if self.conducted_mw is not None:
            return self._replace(eirp_mw=self.conducted_mw * net, gain_dbi=dbi)
        return self._replace(conducted_mw=self.eirp_mw and self.eirp_mw / net, gain_dbi=dbi)

    def averaged_over(self, window_s: float) -> "Source":
        duty = self.declared.duty_cycle.worst_in(window_s) if self.declared.duty_cycle else 1.0
        return (
            self if duty == self.duty else self.with_more_power(to_db(duty / self.duty))._replace(duty=duty)
        )


class Exposure(NamedTuple):
    """All that a rule may ask about: a source, and a person at some distance from it."""

    source: Source
    condition: Condition
    distance_cm: float
    category: str
    population: str
    evaluated: Evaluated | None
    # The results for this condition that no check of the rule set uses, in this or any other condition.
    unused: tuple[Evaluated, ...] = ()

    @property
    def distance_mm(self) -> float:
        """Rounded, so that float error cannot carry a distance across the edge of a table's column."""
        return round(self.distance_cm * 10, 9)

    @property
    def portable(self) -> bool:
        return self.category in ("portable", "implant")

    @property
    def extremity(self) -> bool:
        return self.condition.body_part == "extremity" and self.portable

    def at(self, distance_cm: float) -> "Exposure":
        return self._replace(distance_cm=distance_cm, category=category_at(self.condition, distance_cm))

    def as_mobile_at(self, distance_cm: float) -> "Exposure":
        category = "mobile" if self.portable else self.category
        return self._replace(distance_cm=distance_cm, category=category)

    def as_portable_at(self, distance_cm: float) -> "Exposure":
        category = self.category if self.portable else "portable"
        return self._replace(distance_cm=distance_cm, category=category)


def source_name(transmitter: str, mode: str) -> str:
    return transmitter if mode == transmitter else f"{transmitter}, {mode}"


def category_at(condition: Condition, distance_cm: float) -> str:
    """47 CFR 2.1091(b) and 2.1093(b). Both reach exactly 20 cm, so there the declaration decides."""
    if condition.category == "portable" and distance_cm > MOBILE_FROM_CM:
        return "mobile"
    return condition.category or ("portable" if distance_cm < MOBILE_FROM_CM else "mobile")


def sources_of(radios: Iterable[Radio]) -> tuple[Source, ...]:
    return tuple(
        _source(radio.name, name, mode)._replace(
            left_over=radio.left_over,
            stake_db=total_stake_db(doubt.stakes_db.get((radio.name, name), 0.0) for doubt in radio.doubts),
        )
        for radio in radios
        for name, mode in radio.modes.items()
    )


def _source(transmitter: str, name: str, mode: Mode) -> Source:
    assert mode.frequency, "validation requires a frequency"
    conducted, eirp = (
        None if dbm is None else from_db(dbm) * mode.duty for dbm in levels.declared_maximum(mode)
    )
    return Source(
        transmitter=transmitter,
        mode=name,
        band=mode.frequency,
        conducted_mw=conducted,
        eirp_mw=eirp,
        gain_dbi=levels.gain_dbi(mode),
        declared=mode,
        duty=mode.duty,
    )


def exposure_to(source: Source, condition: Condition) -> Exposure:
    distance_cm = condition.separation_of.get(source.transmitter, condition.separation).value
    results = {result.condition: result for result in source.declared.evaluated}
    evaluated = results.get(condition.name) or results.get(None)
    category = category_at(condition, distance_cm)
    return Exposure(source, condition, distance_cm, category, condition.population, evaluated)
