"""What 47 CFR 15.247(a)(1) asks of a frequency hopping system, and the power that its channels earn."""

from collections.abc import Iterator
from functools import partial

from rfreport.arithmetic import at_most
from rfreport.declaration.models.emissions import Channel, Hopping
from rfreport.emissions import channels
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import BANDWIDTH, HOPPING, Finding, Found, Gap
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell
from rfreport.notation import exact
from rfreport.values.quantities import Band

# A frequency in each of the section's first two bands, by which a row is known.
AT_900_MHZ, AT_2400_MHZ = 915, 2440
_OVERLAP_SHARE = 2 / 3
# A separation is read between two markers, so the channels may seem to spread this much too far.
_MOST_SPREAD = 1.1


def _cells(case: Case, band: Band) -> dict[str, Cell]:
    return case.piecewise("hopping").by_band[band]


def _widths_mhz(case: Case, band: Band) -> list[float]:
    return [
        each.twenty_db.value
        for each in case.emissions.channels
        if each.twenty_db and band.has(each.frequency.value)
    ]


def power_limit(case: Case, band: Band) -> Cell:
    """(b)(1) and (2). Whatever is not given here is a gap of its own."""
    own, cells = case.emissions.hopping or Hopping(), _cells(case, band)
    has_enough = own.channels is None or own.channels >= cells["full_channels"].value
    overlap = own.separation and any(width > own.separation.value for width in _widths_mhz(case, band))
    return cells["power" if has_enough and not (overlap and band.has(AT_2400_MHZ)) else "reduced_power"]


def bandwidth(case: Case, channel: Channel, row: Row) -> Iterator[Found]:
    most = _cells(case, row.band)["twenty_db"]
    assert channel.twenty_db
    if most.coefficient:
        yield Finding(
            test=BANDWIDTH,
            check="bandwidth",
            title="20 dB bandwidth",
            name=channel.mode or "",
            value=channel.twenty_db.value,
            limit=most.value / 1000,
            unit="MHz",
            frequency_mhz=channel.frequency.value,
            cited=(most,),
        )
    yield channels.inside_the_band(channel, "twenty_db", row.band)


def judge(case: Case) -> Iterator[Found]:
    own = case.emissions.hopping
    if own is None:
        return
    for band in dict.fromkeys(filter(None, case.own_bands.values())):
        widths = _widths_mhz(case, band)
        is_wide = bool(widths) and 1000 * min(widths) >= case.constants("constants")["wide"].value
        yield _count(own, _cells(case, band)["wide_channels" if is_wide else "channels"])
        yield _separation(case, own, band)
        yield _dwell(case, own, band, is_wide=is_wide)
        declared = Band.around([each for each, edges in case.own_bands.items() if edges == band])
        span_mhz = (own.channels - 1) * own.separation.value if own.channels and own.separation else 0
        if span_mhz > min(band.width_mhz, _MOST_SPREAD * declared.width_mhz):
            yield Gap(HOPPING, f"the hopping channels, since so many so far apart do not fit in {declared}")


_judged = partial(Finding, test=HOPPING)


def _count(own: Hopping, least: Cell) -> Found:
    if own.channels is None:
        return Gap(HOPPING, "the number of hopping channels")
    return _judged(
        check="hopping-channels",
        title="Hopping channels",
        value=own.channels,
        limit=least.value,
        is_least=True,
        cited=(least,),
    )


def _separation(case: Case, own: Hopping, band: Band) -> Found:
    if own.separation is None:
        return Gap(HOPPING, "the separation of the channels")
    figures, widest_mhz = case.constants("constants"), max(_widths_mhz(case, band), default=0)
    powers = (each.power.mw for each in case.emissions.channels if each.power)
    may_overlap = band.has(AT_2400_MHZ) and all(at_most(mw, figures["overlap_power"].value) for mw in powers)
    share, words = (_OVERLAP_SHARE, "two thirds of ") if may_overlap else (1, "")
    return _judged(
        check="channel-separation",
        title="Channel separation",
        value=own.separation.value,
        limit=max(figures["separation"].value / 1000, round(share * widest_mhz, 6)),
        unit="MHz",
        is_least=True,
        note=f"The least separation is {figures['separation'].text} kHz, or {words}the widest 20 dB "
        "bandwidth.",
        cited=(figures["separation"], figures["overlap_power"]),
    )


def _dwell(case: Case, own: Hopping, band: Band, *, is_wide: bool) -> Found:
    if own.dwell is None:
        return Gap(HOPPING, "the dwell time")
    figures = case.constants("constants")
    if band.has(AT_2400_MHZ):
        period = f"{figures['dwell'].text} s × {own.channels or 'the number of'} channels"
    elif band.has(AT_900_MHZ):
        period = f"{exact(figures['window_wide' if is_wide else 'window_narrow'].value)} s"
    else:
        period = f"{exact(figures['window_high'].value)} s"
    return _judged(
        check="dwell-time",
        title=f"Time on one channel in {period}",
        value=own.dwell.value,
        limit=figures["dwell"].value,
        unit="s",
        cited=(figures["dwell"],),
    )
