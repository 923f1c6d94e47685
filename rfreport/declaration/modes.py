"""What a mode needs once it has inherited from its transmitter, and what looks implausible."""

import re
from dataclasses import dataclass

from rfreport.declaration.models.transmitter import RESULT_KEYS, Mode
from rfreport.errors import listed
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake, shown
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.notation import band
from rfreport.values.keys import POWER_KEYS, RADIATED_KEYS

_RADAR = re.compile(r"radar|fmcw|mm-?wave", re.IGNORECASE)
# Bands that are spoken of in GHz. The same figures in MHz are nearly always a slip of the unit.
_GHZ_BANDS = ((2.4, 2.5), (5.15, 5.925), (24.0, 24.25), (76.0, 81.0))


@dataclass(frozen=True)
class WrittenMode:
    """A mode's tree, with the means to complain about it."""

    node: Mapping
    key: str
    intake: Intake

    def refuse(self, name: str, message: str, hint: str) -> None:
        value = self.node.items[name]
        self.intake.refuse(value.place, f"{self.key}.{name}", f"{shown(value)} {message}".lstrip(), hint)

    def need(self, *names: str, hint: str) -> None:
        if absent := [f'"{name}"' for name in names if self.node.get(name) is None]:
            verb = "is" if len(absent) == 1 else "are"
            self.intake.missing(self.node.place, self.key, f"{listed(absent)} {verb} missing.", hint)

    def part(self, name: str, node: Node | None = None) -> "WrittenMode | None":
        node = node or self.node.get(name)
        return WrittenMode(node, f"{self.key}.{name}", self.intake) if isinstance(node, Mapping) else None

    def given(self, *names: str) -> list[str]:
        return [name for name in self.node.present() if name in names]

    def warn_implausible(self, name: str, message: str) -> None:
        value = self.node.items[name]
        self.intake.warn("implausible", value.place, f"{shown(value) or name} {message}")


def check_keys(mode: WrittenMode, condition_names: list[str]) -> None:
    """Checks on which keys are there. They need no valid values, so they run in any case."""
    mode.need("frequency", hint='Add a frequency or a range, such as "frequency: 2402-2480 MHz".')
    powers = mode.given(*POWER_KEYS)
    if len(radiated := mode.given(*RADIATED_KEYS)) > 1:
        hint = (
            f'Keep the declared maximum; evidence goes under "measured". "{radiated[0]}: '
            '~" removes an inherited key.'
        )
        mode.refuse(radiated[1], f"is a second radiated power: {listed(radiated)} are given.", hint)
    if not powers and not mode.given("evaluated"):
        hint = 'Give one of "conducted", "eirp", "erp" or "field_strength", or a result under "evaluated".'
        mode.intake.missing(mode.node.place, mode.key, "the power is missing.", hint)
    if len(powers) == 1 and mode.given("aperture"):
        mode.need("gain", hint='The regions of a dish need its gain. Add one such as "gain: 43 dBi".')
    if isinstance(gains := mode.node.get("gain"), tree.Sequence) and not gains.items:
        mode.refuse("gain", "is an empty list.", "Give the gain of each antenna.")
    if aperture := mode.part("aperture"):
        aperture.need("diameter", hint="Add the diameter of the dish.")
    if coil := mode.part("coil"):
        coil.need("turns", "current", "size", hint="The coil exemption needs all three.")
    if measured := mode.part("measured"):
        _check_measured(measured)
    _check_results(mode, condition_names)


def _check_measured(measured: WrittenMode) -> None:
    levels = measured.given(*POWER_KEYS, "reading")
    if len(levels) != 1:
        hint = f"Give exactly one of {listed((*POWER_KEYS, 'reading'), 'or')}."
        measured.intake.refuse(measured.node.place, measured.key, f"holds {len(levels)} levels.", hint)
    elif levels == ["reading"]:
        measured.need("factor", "distance", hint="A reading becomes EIRP through its factor and distance.")
    else:
        for unused in measured.given("factor", "distance", "chirp"):
            measured.refuse(unused, "would not be used.", 'It goes with "reading".')
    if chirp := measured.part("chirp"):
        chirp.need("time", "span", "rbw", hint="The chirp correction needs all three.")


def _check_results(mode: WrittenMode, condition_names: list[str]) -> None:
    node = mode.node.get("evaluated")
    if node is None:
        return
    entries = tree.items_of(node)
    served = [tree.text_at(entry, "condition") for entry in entries]
    if not entries or len(set(served)) < len(served):
        mode.refuse("evaluated", "needs one result for each condition.", 'Give each its own "condition".')
    for result in filter(None, (mode.part("evaluated", entry) for entry in entries)):
        result.need("reference", hint="Name the report that holds the result.")
        if not result.given(*RESULT_KEYS):
            hint = 'Give "sar", "sar_10g", "power_density", or "e_field" and "h_field".'
            mode.intake.missing(result.node.place, result.key, "the result is missing.", hint)
        if result.given("e_field", "h_field"):
            result.need("e_field", "h_field", hint="Near a source, neither field follows from the other.")
        for name in result.given("e_field", "h_field"):
            readings = result.node.items[name]
            if not isinstance(readings, Scalar) and not tree.to_plain(readings):
                result.refuse(name, "holds no reading.", "Give at least one.")
        if tree.text_at(result.node, "condition") not in ("", *condition_names):
            result.refuse(
                "condition", "is no exposure condition.", f"Choose from: {', '.join(condition_names)}."
            )


def check_values(mode: Mode, written: WrittenMode) -> None:
    for name in POWER_KEYS:
        level = getattr(mode, name)
        if level and level.tolerance_db is not None and mode.tolerance:
            hint = 'Keep one. In a mode, "tolerance: ~" removes the transmitter\'s.'
            written.refuse(name, 'has a tolerance of its own, and "tolerance" gives another.', hint)
    _warn_of_frequency(mode, written)
    if mode.conducted and mode.conducted.mw > 1e6:
        written.warn_implausible("conducted", "is more than 1 kW at the transmitter. Check the unit.")
    if mode.gain and not all(-40 <= gain.value <= 60 for gain in mode.gain):
        written.warn_implausible("gain", "is outside -40 to 60 dBi.")
    if mode.tolerance and mode.tolerance.of_power_db > 6:
        written.warn_implausible("tolerance", "is more than 6 dB.")
    if mode.loss and mode.loss.value > 20:
        written.warn_implausible("loss", "is more than 20 dB.")
    _check_chains(mode, written)


def _check_chains(mode: Mode, written: WrittenMode) -> None:
    powers, gains = len(mode.conducted.chains_mw) if mode.conducted else 0, len(mode.gain or ())
    if powers and mode.antennas == "alternatives":
        hint = (
            'Say how they combine under "antennas": correlated, uncorrelated, cyclic-delay or '
            "spatial-multiplexing."
        )
        written.refuse("conducted", f"gives {powers} chains that send together.", hint)
    elif powers and gains not in (0, 1, powers):
        hint = "Give one gain for each chain, or one for all."
        written.refuse("conducted", f"gives {powers} chains, but there are {gains} gains.", hint)
    elif mode.antennas != "alternatives" and gains and mode.chains == 1:
        written.warn_implausible("antennas", "changes nothing with one gain. List the gain of each antenna.")
    if mode.streams and mode.streams > max(mode.chains, gains):
        written.refuse("streams", "is more than there are antennas.", "List the gain of each antenna.")


def _warn_of_frequency(mode: Mode, written: WrittenMode) -> None:
    if mode.frequency is None:
        return
    low, high = mode.frequency.low_mhz, mode.frequency.high_mhz
    is_radar = _RADAR.search(f"{written.key} {mode.modulation}")
    beam_too_narrow = any(gain.value > 18 for gain in mode.gain or ())
    looks_like_ghz_band = any(a <= low and high <= b for a, b in _GHZ_BANDS)
    is_too_low_for_its_use = high < 130 and (is_radar or beam_too_narrow)
    if looks_like_ghz_band or is_too_low_for_its_use:
        written.warn_implausible("frequency", f"is implausibly low. Is it {band(low * 1000, high * 1000)}?")
    elif high > 300_000 or low < 0.003:
        written.warn_implausible("frequency", "is outside 3 kHz to 300 GHz. Check the unit.")
    elif high > 100 * low:
        written.warn_implausible("frequency", "spans more than a factor of 100. Check the unit of each end.")
