"""What a mode's tree comes to, so that two readings of it can be compared."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from rfreport.arithmetic import SLACK, to_db
from rfreport.declaration.models.transmitter import Mode
from rfreport.declaration.modes import WrittenMode, check_values
from rfreport.declaration.resolved import Strength, Vocabulary
from rfreport.declaration.validation import validate
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping
from rfreport.values import quantities
from rfreport.values.keys import POWER_KEYS, RADIATED_KEYS
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Band

ANTENNA_KEYS = ("gain", "antennas", "streams", "channel_width")
# The keys that make a mode stronger or weaker.
LEVEL_KEYS = (*POWER_KEYS, "tolerance", *ANTENNA_KEYS, "loss", "duty_cycle")
# Our choice of the most by which the top of one band may exceed its bottom.
_WIDEST_BAND = 1.3


class Weighed(NamedTuple):
    node: Mapping
    # It holds only the keys that bear on exposure, and the first of the bands.
    mode: Mode
    bands: tuple[Band, ...]
    strength: Strength

    @property
    def averages_dbm(self) -> tuple[float | None, ...]:
        """Conducted power and EIRP, over time."""
        on_air = (self.strength.conducted_dbm, self.strength.eirp_dbm)
        return tuple(None if dbm is None else dbm + to_db(self.mode.duty) for dbm in on_air)

    @property
    def factors_db(self) -> tuple[float | None, ...]:
        """What else makes it stronger, even where its power is not known."""
        return self.strength.gain_dbi, to_db(self.mode.duty), -self.mode.loss_db


def weigh(node: Mapping, vocabulary: Vocabulary) -> Weighed | None:
    """None if the mode has a mistake, which validation reports later if the mode is kept."""
    try:
        bands = tuple(map(quantities.read_band, band_texts(node)))
    except BadValueError:
        return None
    part, quiet = node.only(*LEVEL_KEYS, "aperture", "coil", "evaluated"), Intake()
    mode = validate(quiet, Mode, part, "")
    if mode is None or sum(getattr(mode, key) is not None for key in RADIATED_KEYS) > 1:
        return None
    check_values(mode, WrittenMode(part, "", quiet))
    mode = mode.model_copy(update={"frequency": bands[0] if bands else None})
    if quiet.problems or vocabulary.check_levels(mode.model_copy(update={"evaluated": ()})):
        return None
    return Weighed(node, mode, bands, vocabulary.strength(mode))


def band_texts(node: Mapping) -> tuple[str, ...]:
    """One text for each range that its frequency names. Empty if that is no text or list of texts."""
    texts = [tree.text_at(each) for each in tree.items_of(node.get("frequency"))]
    bands = (band for text in texts for band in quantities.split_bands(text))
    distinct = tuple(dict.fromkeys(bands)) if all(texts) else ()
    return _as_one_band(distinct) if len(distinct) > 1 else distinct


def _as_one_band(texts: tuple[str, ...]) -> tuple[str, ...]:
    """Single frequencies that lie close are the edges or test channels of a band, and stand for all of it."""
    try:
        bands = list(map(quantities.read_band, texts))
    except BadValueError:
        return texts
    low, high = min(band.low_mhz for band in bands), max(band.high_mhz for band in bands)
    are_single = all(band.low_mhz == band.high_mhz for band in bands)
    return (f"{low:.6f}-{high:.6f} MHz",) if are_single and high <= _WIDEST_BAND * low else texts


def in_band(node: Mapping, band: str) -> Mapping:
    first = next(tree.scalars_in(node.get("frequency")))
    return node.updated({"frequency": replace(first, text=band)})


def worse_by_db(one: Weighed, other: Weighed) -> float:
    """By how much `one` is the stronger, in whichever respect that is most. Negative if in none."""
    rises = [
        ours - theirs
        for ours, theirs in zip(_figures(one), _figures(other), strict=True)
        if ours is not None and theirs is not None
    ]
    powers = [_known(each.averages_dbm) for each in (one, other)]
    if all(powers):
        rises.append(max(powers[0]) - max(powers[1]))
    moved = [db for db in rises if abs(db) > SLACK]
    return max(moved, default=0.0)


def _figures(each: Weighed) -> tuple[float | None, ...]:
    return (*each.averages_dbm, *each.factors_db)


def _known(figures: Iterable[float | None]) -> list[float]:
    return [db for db in figures if db is not None]


def covers(one: Weighed, other: Weighed) -> bool:
    """Whether every rule is at least as hard on `one` as on `other`."""
    if not (_has_every_band(one, other) and _has_every_cycle(one, other) and _has_every_result(one, other)):
        return False
    if (one.mode.aperture, one.mode.coil) != (other.mode.aperture, other.mode.coil):
        return False
    if not _at_least(one.averages_dbm, other.averages_dbm):
        return False
    are_equal = _at_least(other.averages_dbm, one.averages_dbm)
    return _at_least(one.factors_db, other.factors_db) if are_equal else True


def _at_least(ours: Iterable[float | None], theirs: Iterable[float | None]) -> bool:
    """A known figure and an unknown one cannot be compared."""
    return all(
        a is b if a is None or b is None else a >= b - SLACK for a, b in zip(ours, theirs, strict=True)
    )


def _has_every_band(one: Weighed, other: Weighed) -> bool:
    return all(
        any(ours.low_mhz <= theirs.low_mhz and theirs.high_mhz <= ours.high_mhz for ours in one.bands)
        for theirs in other.bands
    )


def _has_every_cycle(one: Weighed, other: Weighed) -> bool:
    """A slow duty cycle may count for more than its share, by how long each regulator averages."""
    ours, theirs = (each.mode.duty_cycle.cycles if each.mode.duty_cycle else () for each in (one, other))
    return not theirs or ours == theirs or one.mode.duty == 1


def _has_every_result(one: Weighed, other: Weighed) -> bool:
    if one.mode.evaluated == other.mode.evaluated:
        return True
    return all(
        ours.distance == theirs.distance
        and all(ours.values.get(key, 0) >= value for key, value in theirs.values.items())
        for ours, theirs in zip(one.mode.evaluated, other.mode.evaluated, strict=True)
    )
