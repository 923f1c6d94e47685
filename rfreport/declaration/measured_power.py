"""What an emission test measured of the fundamental, set against the maximum that the exposure uses."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.declaration.models.emissions import MARKER_SHARE, Emissions, Reading
from rfreport.declaration.models.transmitter import Measured, Mode
from rfreport.declaration.resolved import Radio, Vocabulary
from rfreport.doubts import Doubt
from rfreport.errors import Place, quoted
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping
from rfreport.notation import decibels
from rfreport.values.quantities import Amount, Band, FieldStrength

# Labs convert a field with 95.2 for 95.23, and round to 0.01 dB.
_AGREEMENT_DB = 0.04
# Below this frequency a field falls by 40 dB a decade, and not by 20 (47 CFR 15.31(f)(2)).
_STEEP_BELOW_MHZ = 30


class Evidence(NamedTuple):
    place: Place
    mhz: float
    # The mode that was on, if that is said.
    mode: str | None
    measured: Measured


def with_measurements(
    radio: Radio, emissions: Emissions, node: Mapping, vocabulary: Vocabulary, intake: Intake
) -> Radio:
    radio = _with_peak(radio, emissions, node, vocabulary, intake)
    powers = list(_powers(emissions, node))
    # The worst of each mode is enough, and a scan may hold many markers on one carrier.
    worst: dict[tuple[str, ...], Doubt] = {}
    for each in (*powers, *_fields(radio, emissions, node)):
        modes = _modes_of(radio, emissions, each)
        if doubt := _doubt(radio, modes, each, vocabulary):
            worst[*modes] = max(doubt, worst.get((*modes,), doubt), key=lambda each: each.stake_db)
    radio = _with_power(radio, emissions, powers, vocabulary, intake)
    return replace(radio, doubts=(*radio.doubts, *worst.values()))


def _modes_of(radio: Radio, emissions: Emissions, evidence: Evidence) -> dict[str, Mode]:
    return {
        name: mode
        for name, mode in radio.modes.items()
        if name in (emissions.modes or radio.modes) and evidence.mode in (None, name)
        if mode.frequency and mode.frequency.widened(MARKER_SHARE).has(evidence.mhz)
    }


def _powers(emissions: Emissions, node: Mapping) -> Iterator[Evidence]:
    for channel, row in zip(emissions.channels, tree.items_of(node.get("channels")), strict=False):
        # Exposure is averaged over time, so an average is the better evidence where both are given.
        if power := channel.average_power or channel.power:
            measured = Measured.model_construct(conducted=power)
            yield Evidence(row.place, channel.frequency.value, channel.mode, measured)


def _fields(radio: Radio, emissions: Emissions, node: Mapping) -> Iterator[Evidence]:
    if (own := emissions.fundamental) and (average := own.average):
        measured = Measured.model_construct(
            reading=average.reading, factor=average.factor, distance=own.distance
        )
        yield Evidence(
            (tree.find(node, "fundamental", "average") or node).place, average.frequency.value, None, measured
        )
    bands = [mode.frequency for mode in radio.modes.values() if mode.frequency]
    whole = Band.around(bands).widened(MARKER_SHARE) if bands else Band.at(0)
    for readings, written in zip(emissions.radiated.values(), _sets(node), strict=True):
        for reading, row in zip(
            readings.readings, tree.items_of(tree.find(written, "readings")), strict=True
        ):
            distance, mhz = reading.distance or readings.distance, reading.frequency.value
            if distance and whole.has(mhz):
                measured = Measured.model_construct(field_strength=_field(radio, reading, distance))
                yield Evidence(row.place, mhz, readings.mode, measured)


def _sets(node: Mapping) -> list[tree.Node]:
    sets = node.get("radiated")
    return list(sets.present().values()) if isinstance(sets, Mapping) else []


def _field(radio: Radio, reading: Reading, distance: Amount) -> FieldStrength:
    db, metres = reading.level_db, distance.value / 100
    declared = next((mode.field_strength for mode in radio.modes.values() if mode.field_strength), None)
    if declared and reading.frequency.value < _STEEP_BELOW_MHZ:
        # Two fields in the near zone can be compared only at one distance.
        return FieldStrength(db + 40 * math.log10(metres / declared.distance_m), declared.distance_m)
    return FieldStrength(db, metres)


def _doubt(radio: Radio, modes: dict[str, Mode], evidence: Evidence, vocabulary: Vocabulary) -> Doubt | None:
    """A level that the strongest of the modes covers may have been that mode's."""
    excesses = [vocabulary.excess_db(mode, evidence.measured) for mode in modes.values()]
    excess_db = min((each for each in excesses if each is not None), default=0)
    if excess_db <= _AGREEMENT_DB:
        return None
    what = "power" if evidence.measured.conducted else "fundamental"
    message = (
        f"the {what} measured at {Band.at(evidence.mhz)} is {decibels(excess_db)} dB above the declared "
        f"maximum of {quoted(radio.name)}, from which the exposure is worked out."
    )
    hint = "Raise the declared power or its tolerance to cover it."
    if evidence.measured.conducted:
        hint += ' If it is a peak and the maximum is an average, add the channel\'s "average_power".'
    return Doubt(evidence.place, message, hint, {(radio.name, name): excess_db for name in modes})


def _with_power(
    radio: Radio, emissions: Emissions, powers: list[Evidence], vocabulary: Vocabulary, intake: Intake
) -> Radio:
    """The greatest power of each mode's channels becomes its evidence, so that it is typed once."""
    modes = dict(radio.modes)
    for name, mode in radio.modes.items():
        own = [each for each in powers if list(_modes_of(radio, emissions, each)) == [name]]
        if not own:
            continue
        top = max(own, key=lambda each: _mw(each.measured))
        linked = mode.model_copy(update={"measured": top.measured})
        if mode.measured is None:
            modes[name] = mode if vocabulary.check_levels(linked) else linked
        elif mode.measured.conducted and abs(to_db(_mw(mode.measured) / _mw(top.measured))) > _AGREEMENT_DB:
            message = f'the power is not what "measured" of {quoted(name)} says.'
            intake.refuse(
                top.place, "emissions.channels", message, 'Delete "measured": the power is typed once.'
            )
    return replace(radio, modes=modes)


def _mw(measured: Measured) -> float:
    assert measured.conducted
    return measured.conducted.mw


def _with_peak(
    radio: Radio, emissions: Emissions, node: Mapping, vocabulary: Vocabulary, intake: Intake
) -> Radio:
    measured = emissions.measured_peak
    if measured is None or not radio.modes:
        return radio
    assert emissions.fundamental
    assert emissions.fundamental.peak
    mhz, place = (
        emissions.fundamental.peak.frequency.value,
        (tree.find(node, "fundamental", "peak") or node).place,
    )
    there = {
        name: mode
        for name, mode in radio.modes.items()
        if mode.frequency and mode.frequency.low_mhz <= mhz <= mode.frequency.high_mhz
    }
    objections = {
        name: vocabulary.check_levels(mode.model_copy(update={"measured": measured}))
        for name, mode in there.items()
    }
    name = min(objections, key=lambda name: objections[name] is not None, default=None)
    key = "emissions.fundamental.peak"
    if name is None:
        intake.refuse(
            place, key, f"lies outside the frequencies of {quoted(radio.name)}.", "Correct one of them."
        )
    elif objection := objections[name]:
        intake.refuse(place, key, objection.message, objection.hint)
    elif _has_another(there[name], measured):
        intake.refuse(
            place,
            key,
            f'is not what "measured" of {quoted(name)} says.',
            'Delete "measured": the peak is typed once.',
        )
    elif there[name].measured is None:
        return replace(
            radio, modes=radio.modes | {name: there[name].model_copy(update={"measured": measured})}
        )
    return radio


def _has_another(mode: Mode, peak: Measured) -> bool:
    own = mode.measured
    return own is not None and not own.conducted and dict(own) | {"reference": None} != dict(peak)
