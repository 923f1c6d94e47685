"""The manual's bounds on duty cycle, gain and antenna spacing, which a user or integrator could change.

Each bound is rounded so that the device still passes at the printed value.
"""

import math
from collections.abc import Callable, Iterator

from rfreport.arithmetic import round_down, round_up
from rfreport.assessment.assess import Assessment
from rfreport.errors import listed
from rfreport.exposure.advice.antennas import is_array
from rfreport.notation import exact, span
from rfreport.report.parts.chapter import Headrooms
from rfreport.report.parts.manual_words import Words, distance, figures
from rfreport.sources.array_gain import array_gain
from rfreport.sources.source import Source


def bounds(assessment: Assessment, headrooms: Headrooms, words: Words) -> Iterator[str]:
    sources = assessment.sources
    duties = [_duty(source, words) for source in sources]
    gains = [
        _gain(source, _greatest_dbi(assessment, headrooms, n), words) for n, source in enumerate(sources)
    ]
    for key, values in (("duty", duties), ("gain", gains)):
        if any(values):
            yield words[key].format(values="; ".join(_by_radio(sources, values, words)))
    spacings_cm = [
        result.spacing_cm or 0
        for result in assessment.argued
        for group in result.groups
        if any(basis.total and not basis.total.added for basis in group.bases)
    ]
    if spacings_cm:
        yield words["spacing"].format(distance=distance(max(spacings_cm), words))


def _duty(source: Source, words: Words) -> str:
    """The same share in a longer period may fill a whole averaging time, so the period is a bound too."""
    declared = source.declared.duty_cycle
    if declared is None or declared.fraction >= 1:
        return ""
    share = f"{_rounded(100 * declared.fraction, round_down)} %"
    if not declared.cycles:
        return share
    factors = [
        words["cycle"].format(
            on=f"{_rounded(on_s, round_down)} s", period=f"{_rounded(period_s, round_up)} s"
        )
        for on_s, period_s in declared.cycles
    ]
    while_on = declared.fraction / math.prod(on_s / period_s for on_s, period_s in declared.cycles)
    if not math.isclose(while_on, 1):
        factors.append(f"{_rounded(100 * while_on, round_down)} %")
    return words["cycles"].format(share=share, factors=" × ".join(factors))


def _rounded(value: float, direction: Callable[[float, int], float]) -> str:
    """To four figures; or to three, which is all that is printed of a very small number."""
    digits = 4 if value >= 1e-4 else 3
    return exact(direction(value, digits - 1 - math.floor(math.log10(value))))


def _greatest_dbi(assessment: Assessment, headrooms: Headrooms, index: int) -> float | None:
    """The greatest gain that a module's host may use.

    None if transmitters send together, since the gain allowed for one then depends on the others' gains.
    """
    declaration = assessment.declaration
    if not declaration.paperwork.device.modular or declaration.groups:
        return None
    gains = (headrooms[result][index].gain_dbi for result in assessment.argued)
    return min(-math.inf if dbi is None else dbi for dbi in gains)


def _gain(source: Source, greatest_dbi: float | None, words: Words) -> str:
    mode, declared = source.declared, array_gain(source.declared)
    if not mode.conducted or not mode.gain:
        return ""
    if declared is None or source.gain_dbi is None:
        return ""
    # Where both powers are declared, the gain that was judged may lie below the top of the declared range.
    unjudged_db = max(0, declared.dbi - source.gain_dbi)
    each = [gain.value - unjudged_db for gain in mode.gain]
    if len(each) == 1 and greatest_dbi is not None and math.isfinite(greatest_dbi):
        each = [greatest_dbi]
    if mode.antennas == "alternatives":
        each = [max(each)]
    gain = f"{' / '.join(exact(round_down(dbi, 2)) for dbi in each)} dBi"
    if is_array(source) and len(each) == 1:
        gain = words["each"].format(gain=gain)
    return words["loss"].format(gain=gain, loss=f"{exact(mode.loss_db)} dB") if mode.loss_db else gain


def _by_radio(sources: tuple[Source, ...], values: list[str], words: Words) -> Iterator[str]:
    alike: dict[tuple[str, str], list[Source]] = {}
    for source, value in zip(sources, values, strict=True):
        alike.setdefault((source.transmitter, value), []).append(source)
    for (transmitter, value), own in alike.items():
        name = transmitter if len({source.transmitter for source in sources}) > 1 else ""
        if len(own) < sum(1 for source in sources if source.transmitter == transmitter):
            bands = dict.fromkeys(span(source.band.low_mhz, source.band.high_mhz) for source in own)
            others = {
                s.band
                for (radio, text), each in alike.items()
                if radio == transmitter and text != value
                for s in each
            }
            is_by_band = others.isdisjoint(source.band for source in own)
            modes = (
                figures(f"{listed(bands, words['and'])} MHz", words)
                if is_by_band
                else ", ".join(s.mode for s in own)
            )
            name = ", ".join(filter(None, (name, modes)))
        if value:
            yield f"{figures(value, words)} ({name})" if name else figures(value, words)
