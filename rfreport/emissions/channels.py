"""The channels that must be tested, and the figures measured on each: 47 CFR 15.31(m) and 15.215(c)."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from rfreport.declaration.models.emissions import MARKER_SHARE, Channel
from rfreport.emissions.findings import BANDWIDTH, Finding, Found, Gap
from rfreport.emissions.places import CARRIER_SHARE, restricted_bands
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Cell
from rfreport.notation import exact
from rfreport.sources.source import Source
from rfreport.values.quantities import Band

# The text says "near". A channel is near an end if it lies within this share of the range from it. The
# share is greater where the range is declared up to the section's own edge, which no carrier can reach.
_NEAR, _NEAR_THE_EDGE = 0.15, 0.3
# The middle leaves out this share at each end.
_NOT_THE_MIDDLE = 0.25


class Row(NamedTuple):
    """One band of a section, with its limits."""

    band: Band
    cells: dict[str, Cell]


def row_of(case: Case, band: Band) -> Row | None:
    """The first of the section's bands that reaches this one."""
    return next((Row(*each) for each in case.piecewise("bands").rows_in(band).items()), None)


def band_of_section(case: Case, band: Band) -> Band | None:
    row = row_of(case, band)
    return row and row.band


def joined(bands: Iterable[Band]) -> list[Band]:
    """With those that meet made one."""
    found: list[Band] = []
    for band in sorted(bands, key=lambda each: each.low_mhz):
        found.append(Band.around([found.pop(), band]) if found and found[-1].meets(band) else band)
    return found


def each_band_once(case: Case) -> dict[Band, str]:
    return {band.widened(CARRIER_SHARE): f"at {band}" for band in joined(case.bands)}


def bottom_middle_and_top(case: Case) -> dict[Band, str]:
    """Where a channel must lie, in each band in which the radio works."""
    widths, found = case.constants("channels"), {}
    for edges in joined(filter(None, case.own_bands.values())):
        declared = [band for band, own in case.own_bands.items() if own and edges.holds(own)]
        whole = Band.around(declared)
        low, high, width = whole.low_mhz, whole.high_mhz, whole.width_mhz
        if width <= widths["one_channel"].value:
            found[whole.widened(CARRIER_SHARE)] = f"at {whole}"
            continue
        bottom = Band(low, low + width * (_NEAR_THE_EDGE if low <= edges.low_mhz else _NEAR))
        top = Band(high - width * (_NEAR_THE_EDGE if high >= edges.high_mhz else _NEAR), high)
        middle = Band(low + width * _NOT_THE_MIDDLE, high - width * _NOT_THE_MIDDLE)
        # A narrow range must not let one marker stand for both of its ends.
        slack = min(MARKER_SHARE, width * _NEAR / high)
        found[bottom.widened(slack)] = f"near the bottom of {whole}"
        if width > widths["two_channels"].value and any(map(middle.meets, declared)):
            found[Band(max(middle.low_mhz, bottom.high_mhz), min(middle.high_mhz, top.low_mhz))] = (
                f"near the middle of {whole}"
            )
        found[top.widened(slack)] = f"near the top of {whole}"
    return found


def modes_of(case: Case, channel: Channel) -> list[Source]:
    """Those that may have been on."""
    return [
        each
        for each in case.sources
        if channel.mode in (None, each.mode) and each.band.widened(MARKER_SHARE).has(channel.frequency.value)
    ]


def span_of(channel: Channel, key: str) -> Band:
    """The frequencies that a bandwidth covers."""
    mhz, half = channel.frequency.value, getattr(channel, key).value / 2
    return Band(round(mhz - half, 9), round(mhz + half, 9))


def on_each_channel(
    case: Case, test: str, what: str, judge: Callable[[Channel, Row], Iterable[Found]], *keys: str
) -> Iterator[Found]:
    """Judges each channel that has one of these keys, and names the channels that 15.31(m) still lacks."""
    covered: list[tuple[str | None, Band]] = []
    for channel in case.emissions.channels:
        if not any(getattr(channel, key) for key in keys):
            continue
        mhz = channel.frequency.value
        if row := row_of(case, Band.at(mhz)):
            yield from judge(channel, row)
        if row and modes_of(case, channel):
            # The bandwidth of a sweep covers every frequency in it.
            span = span_of(channel, keys[0]) if keys == ("twenty_db",) else Band.at(mhz)
            covered.append((channel.mode, span))
        else:
            outside = "the frequencies that are declared" if row else "the bands of the section"
            yield Gap(test, f"{what} at {Band.at(mhz)}, which lies outside {outside}")
    yield from (Gap(test, f"{what} {where}") for where in _untested(case, covered))
    if not any(case.own_bands.values()):
        yield Gap(test, f"{what}, since {case.band} is in no band of the section")


def _untested(case: Case, covered: list[tuple[str | None, Band]]) -> Iterator[str]:
    """A channel that names no mode stands for all. Once some name theirs, each mode needs its own."""
    cases = {"": case}
    if any(mode for mode, _ in covered):
        cases = {each.mode: replace(case, sources=[each]) for each in case.sources}
    for name, own in cases.items():
        spans = [span for mode, span in covered if mode in (None, name)]
        for window, where in case.standard.channels(own).items():
            if not any(map(window.meets, spans)):
                yield f"of {name} {where}" if name else where


def inside_the_band(channel: Channel, key: str, allowed: Band) -> Finding:
    """15.215(c)."""
    span, down = span_of(channel, key), {"six_db": 6, "twenty_db": 20}[key]
    return Finding(
        test=BANDWIDTH,
        check="band-edges",
        title=f"{down} dB bandwidth of {exact(span.width_mhz)} MHz, inside {allowed} by",
        name=channel.mode or "",
        value=round(min(span.low_mhz - allowed.low_mhz, allowed.high_mhz - span.high_mhz), 9),
        limit=0,
        unit="MHz",
        is_least=True,
        frequency_mhz=channel.frequency.value,
    )


def keeps_to_the_bands(case: Case) -> Iterator[Found]:
    """The declared frequencies lie in the section's bands, and in no restricted band."""
    allowed = joined(case.piecewise("bands").by_band)
    for band in joined(case.bands):
        if not any(each.holds(band) for each in allowed):
            near = [each for each in allowed if each.meets(band)]
            to = near[0] if len(near) == 1 else "the bands of the section"
            yield Gap(BANDWIDTH, f"that the transmitter keeps to {to}, since it is declared as {band}")
        if not case.standard.frees_own_band:
            yield from in_restricted_bands(case, band, BANDWIDTH)


def in_restricted_bands(case: Case, band: Band, test: str) -> Iterator[Found]:
    """15.205(a). A range may be declared up to a restricted band's edge, but no carrier may lie on it."""
    for closed, cell in restricted_bands(case, band).items():
        if closed.holds(band) and not case.standard.is_general:
            note = f"The fundamental, at {band}, lies in the restricted band {closed}."
            title = "Fundamental outside the restricted bands"
            yield Finding(
                test=test, check="restricted-band", title=title, is_met=False, note=note, cited=(cell,)
            )
        elif closed.holds(band) or (closed.low_mhz < band.high_mhz and band.low_mhz < closed.high_mhz):
            name = (
                closed
                if closed.high_mhz < case.piecewise("restricted").range.high_mhz
                else f"above {Band.at(closed.low_mhz)}"
            )
            yield Gap(
                test, f"that the fundamental, declared as {band}, keeps out of the restricted band {name}"
            )


def twenty_db_in_the_band(case: Case) -> Iterator[Found]:
    whole = joined(case.piecewise("bands").by_band)

    def judge(channel: Channel, row: Row) -> Iterator[Found]:
        yield inside_the_band(channel, "twenty_db", next(each for each in whole if each.holds(row.band)))

    yield from on_each_channel(case, BANDWIDTH, "the 20 dB bandwidth", judge, "twenty_db")
    yield from keeps_to_the_bands(case)
