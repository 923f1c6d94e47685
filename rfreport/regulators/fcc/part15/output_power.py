"""Power, density and attenuation at the antenna port: 47 CFR 15.247(b) to (e)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.declaration.models.emissions import Channel
from rfreport.emissions import channels
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import POWER, Finding, Found, Gap
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels
from rfreport.regulators.fcc.part15 import hopping
from rfreport.sources.array_gain import density_gain_dbi
from rfreport.sources.source import Source
from rfreport.values.keys import AVERAGE, PEAK
from rfreport.working import Step

_DENSITY_MHZ = 0.003
# The strongest 3 kHz holds at least its even share of the power. This much allows for the detectors.
_MOST_BELOW_EVEN_DB = 10


class Reduction(NamedTuple):
    """What an antenna's gain takes off the limits of power and density."""

    db: float
    working: str
    cited: tuple[Cell, ...]


def highest_gain_dbi(case: Case, modes: Sequence[Source], *, for_density: bool = False) -> float | None:
    gains = [
        dbi + case.gain_stakes_db.get(each.mode, 0)
        for each in modes
        for dbi in (each.gain_dbi, density_gain_dbi(each.declared) if for_density else None)
        if dbi is not None
    ]
    return max(gains, default=None)


def reduction(case: Case, row: Row, dbi: float | None) -> Reduction:
    """(b)(4) and (c)(1). The text leaves open whether the third is stepped; unstepped is the stricter."""
    free, step = (case.constants("constants")[name] for name in ("gain", "point_to_point"))
    if dbi is None or dbi <= free.value:
        return Reduction(0, "", (free,))
    excess = f"{decibels(dbi)} − {free.text}"
    if not case.emissions.point_to_point or row.band.has(hopping.AT_900_MHZ):
        return Reduction(dbi - free.value, f"({excess})", (free,))
    if row.band.has(hopping.AT_2400_MHZ):
        return Reduction((dbi - free.value) / step.value, f"frac[{excess}][{step.text}]", (free, step))
    return Reduction(0, "", ())


def power_limit(case: Case, row: Row) -> tuple[float, Cell]:
    """In dBm, before any reduction."""
    cell = hopping.power_limit(case, row.band) if case.emissions.hopping else row.cells["power"]
    return to_db(1000 * cell.value), cell


def attenuation(case: Case) -> Cell:
    """(d). Where the method is not named, the greater one."""
    return case.constants("constants")[
        "after_peak" if case.emissions.power_method == PEAK else "after_average"
    ]


def measured_dbm(case: Case, channel: Channel) -> float | None:
    powers = (channel.power, channel.average_power) if _may_be_average(case) else (channel.power,)
    return max((to_db(each.mw) for each in powers if each), default=None)


def _may_be_average(case: Case) -> bool:
    return case.emissions.power_method == AVERAGE


def judge(case: Case) -> Iterator[Found]:
    method, on_each = case.emissions.power_method, partial(channels.on_each_channel, case, POWER)
    keys = ("power", "average_power") if _may_be_average(case) else ("power",)
    yield from on_each("the output power", partial(_power, case), *keys)
    densities = on_each("the power spectral density", partial(_density, case), "density")
    # A hopping system needs no density, but one that is given is judged.
    yield from (each for each in densities if not case.emissions.hopping or isinstance(each, Finding))
    yield from on_each("the attenuation outside the band", partial(_out_of_band, case), "out_of_band")
    if method is None:
        yield Gap(POWER, 'whether the power is a peak or an average: "power_method"')
    elif method == AVERAGE and case.emissions.hopping:
        yield Gap(POWER, "the peak power, which alone counts for a hopping system")
    for each in case.sources:
        if each.gain_dbi is None and case.own_bands[each.band]:
            yield Gap(POWER, f"the antenna gain of {each.name}, on which the limits depend")
    for channel in case.emissions.channels:
        yield from _impossible(channel)


def _impossible(channel: Channel) -> Iterator[Gap]:
    for key, what in (("average_power", "average"), ("density", "power in 3 kHz")):
        part = getattr(channel, key)
        if part and channel.power and part.mw > channel.power.mw:
            yield Gap(POWER, f"the output power at {channel.frequency}, since its {what} is greater")
    if channel.power and channel.density and channel.six_db:
        even_mw = channel.power.mw * _DENSITY_MHZ / channel.six_db.value
        if to_db(even_mw / channel.density.mw) > _MOST_BELOW_EVEN_DB:
            yield Gap(
                POWER, f"the density at {channel.frequency}, which is too low for its power and bandwidth"
            )


def _reduced(case: Case, channel: Channel, row: Row, finding: Finding) -> Finding:
    assert finding.limit is not None
    modes = channels.modes_of(case, channel) or case.sources
    less = reduction(
        case, row, highest_gain_dbi(case, modes, for_density=finding.check == "spectral-density")
    )
    limit = finding.limit - less.db
    step = Step(
        f"Limit of {finding.title.lower()}",
        f"{decibels(finding.limit)} − {less.working} = {decibels(limit)} dBm",
    )
    return replace(
        finding, limit=limit, cited=(*finding.cited, *less.cited), steps=(step,) if less.db else ()
    )


def _on(channel: Channel) -> partial[Finding]:
    return partial(Finding, test=POWER, name=channel.mode or "", frequency_mhz=channel.frequency.value)


def _power(case: Case, channel: Channel, row: Row) -> Iterator[Found]:
    dbm, cell = power_limit(case, row)
    title = f"{case.emissions.power_method or ''} output power".strip().capitalize()
    finding = _on(channel)(
        check="output-power",
        title=title,
        value=measured_dbm(case, channel),
        limit=dbm,
        unit="dBm",
        cited=(cell,),
    )
    yield _reduced(case, channel, row, finding)


def _density(case: Case, channel: Channel, row: Row) -> Iterator[Found]:
    """(e) points to (b), so the gain lowers this limit too."""
    assert channel.density
    cell, dbm = row.cells["density"], to_db(channel.density.mw)
    finding = _on(channel)(
        check="spectral-density",
        title="Power in 3 kHz",
        value=dbm,
        limit=cell.value,
        unit="dBm",
        cited=(cell,),
    )
    yield _reduced(case, channel, row, finding)


def _out_of_band(case: Case, channel: Channel, row: Row) -> Iterator[Found]:
    assert channel.out_of_band
    cell = attenuation(case)
    yield _on(channel)(
        check="out-of-band",
        title="Strongest 100 kHz outside the band, relative to the carrier",
        value=channel.out_of_band.value,
        limit=-cell.value,
        unit="dB",
        cited=(cell,),
    )
