"""Remote controls, alarms and sensors that send now and then: 47 CFR 15.231."""

from collections.abc import Iterator, Sequence

from rfreport.declaration.models.emissions import Channel, Timing
from rfreport.emissions import channels, declared, scan, stability
from rfreport.emissions.channels import Row
from rfreport.emissions.findings import (
    BANDWIDTH,
    FUNDAMENTAL,
    RADIATED,
    STABILITY,
    TIMING,
    USE,
    Finding,
    Found,
    Gap,
)
from rfreport.emissions.places import in_decibels
from rfreport.emissions.standard import Case, Demand, Limit, Spot, Standard
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels, exact
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15 import common
from rfreport.values.keys import AVERAGE, QUASI_PEAK
from rfreport.values.quantities import Amount, Band
from rfreport.working import Step

# A quasi-peak detector is defined up to here.
_QUASI_PEAK_TO_MHZ = 1000


def _field(case: Case, column: str, band: Band) -> Limit:
    """(b): linear in µV/m, not in decibels. No row falls with frequency, so the least is at the bottom."""
    found = []
    for edges, cells in case.piecewise("bands").rows_in(band).items():
        start, end, mhz = cells[column], cells[f"{column} to"], max(band.low_mhz, edges.low_mhz)
        microvolts = start.value + (end.value - start.value) * (mhz - edges.low_mhz) / edges.width_mhz
        low, high = exact(edges.low_mhz), exact(edges.high_mhz)
        between = (
            f"{start.text} + ({end.text} − {start.text}) × frac[{exact(mhz)} − {low}][{high} − {low}] = "
        )
        result = f"{microvolts:.1f} µV/m = {decibels(in_decibels(microvolts))} dBµV/m"
        step = Step(f"{column.capitalize()} limit", f"{between if start.value != end.value else ''}{result}")
        found.append(Limit(in_decibels(microvolts), AVERAGE, (start, end), steps=(step,)))
    return min(found, key=lambda each: each.db)


def _by_either_detector(limit: Limit, mhz: float) -> Sequence[Limit]:
    """(b)(2)."""
    return [limit, limit._replace(detector=QUASI_PEAK)] if mhz <= _QUASI_PEAK_TO_MHZ else [limit]


def _share_of_centre(case: Case, mhz: float) -> Cell | None:
    """(c). There is none at 40.66-40.70 MHz, where the band's own edges hold."""
    lowest = case.piecewise("bandwidth").lowest("share", Band.at(mhz))
    return lowest and lowest.cell


def _own_band(case: Case, band: Band) -> Band | None:
    """The section has no edges above 70 MHz, so the fundamental ends with its greatest bandwidth."""
    row, share = channels.row_of(case, band), _share_of_centre(case, band.low_mhz)
    return band.widened(share.value / 200) if share else row and row.band


def _fundamental(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    nearest_mhz = min(max(mhz, band.low_mhz), band.high_mhz)
    at = Band.at(nearest_mhz) if channels.row_of(case, Band.at(nearest_mhz)) else band
    return _by_either_detector(_field(case, "fundamental", at), mhz)


def _spurious(case: Case, spot: Spot) -> Sequence[Limit]:
    """(b)(3): by the fundamental's frequency, or the general limit if that is higher."""
    own = [_field(case, "spurious", band) for band in spot.bands if case.own_bands[band]]
    least = min(own, key=lambda each: each.db, default=spot.general)
    if spot.is_restricted or least.db <= spot.general.db:
        return [spot.general]
    return _by_either_detector(least, spot.mhz)


def _bandwidth(case: Case) -> Iterator[Found]:
    def judge(channel: Channel, row: Row) -> Iterator[Found]:
        mhz, share = channel.frequency.value, _share_of_centre(case, channel.frequency.value)
        assert channel.twenty_db
        if share is None:
            yield channels.inside_the_band(channel, "twenty_db", row.band)
            return
        yield Finding(
            test=BANDWIDTH,
            check="bandwidth",
            title="20 dB bandwidth",
            name=channel.mode or "",
            value=channel.twenty_db.value,
            limit=round(mhz * share.value / 100, 9),
            unit="MHz",
            frequency_mhz=mhz,
            cited=(share,),
        )
        yield from channels.in_restricted_bands(case, channels.span_of(channel, "twenty_db"), BANDWIDTH)

    yield from channels.on_each_channel(case, BANDWIDTH, "the 20 dB bandwidth", judge, "twenty_db")
    yield from channels.keeps_to_the_bands(case)


def _stability(case: Case) -> Iterator[Found]:
    """(d)."""
    if any(own and not _share_of_centre(case, band.high_mhz) for band, own in case.own_bands.items()):
        yield from stability.judge(case, "tolerance")
    elif case.emissions.stability:
        yield Gap(STABILITY, "the frequency stability", "The section sets no tolerance above 70 MHz.")


def _timed(what: str, time: Amount | None, cell: Cell, *, least_s: float | None = None) -> Found:
    if time is None:
        return Gap(TIMING, f"the {what}")
    return Finding(
        test=TIMING,
        check="timing",
        title=what.capitalize(),
        value=time.value,
        limit=cell.value if least_s is None else least_s,
        unit="s",
        is_least=least_s is not None,
        cited=(cell,),
    )


def _timing_of_control_signals(case: Case) -> Iterator[Found]:
    """(a)(1) to (3)."""
    own, limits = case.emissions.timing or Timing(), case.constants("timing")
    yield _timed("time on air after a release or a trigger", own.stops_after, limits["stops_after"])
    if own.supervision:
        yield _timed("supervision in one hour", own.supervision, limits["supervision"])
    elif own.silence:
        yield Gap(TIMING, 'the "supervision" in one hour. Other regular transmissions need paragraph (e)')


def _timing_of_any_use(case: Case) -> Iterator[Found]:
    own, limits = case.emissions.timing or Timing(), case.constants("timing")
    yield _timed("length of a transmission", own.transmission, limits["transmission"])
    by_length_s = limits["silence_factor"].value * own.transmission.value if own.transmission else 0
    least_s = max(limits["silence"].value, round(by_length_s, 9))
    yield _timed("silence between transmissions", own.silence, limits["silence"], least_s=least_s)


def _standard(name: str, edition: str, clause: str, demands: dict[str, Demand], *keys: str) -> Standard:
    return Standard(
        name=name,
        regulator=NAME,
        edition=edition,
        demands=common.MAINS_AND_ANTENNA
        | demands
        | {
            FUNDAMENTAL: Demand(
                clause,
                "The fundamental must keep to the limit for its frequency: as an average, with a peak at "
                "most 20 dB higher, or else as a quasi-peak value.",
            ),
            RADIATED: Demand(
                f"{clause}, 15.205, 15.209",
                "Spurious emissions must keep to the limit for the fundamental’s frequency, or to the "
                f"general limits if those are higher. {common.IN_RESTRICTED_BANDS}",
            ),
            BANDWIDTH: Demand(
                "47 CFR 15.231(c), (d)",
                "The 20 dB bandwidth may be 0.25 % of the centre frequency from 70 to 900 MHz, and 0.5 % "
                "above. At 40.66 to 40.70 MHz it must lie inside the band.",
                _bandwidth,
            ),
            STABILITY: Demand(
                "47 CFR 15.231(d)",
                f"At 40.66 to 40.70 MHz, the carrier must keep within ±0.01 % {stability.CONDITIONS_WORDS}",
                _stability,
            ),
        },
        tables=common.TABLES
        | {"bands": f"{name}-fields", "bandwidth": "fcc-15.231-bandwidth", "timing": "fcc-15.231-timing"},
        keys=(*common.KEYS, "stability", *keys),
        own_band=_own_band,
        fundamental=_fundamental,
        unwanted=_spurious,
        channels=channels.bottom_middle_and_top,
        ranges=scan.harmonics,
    )


CONTROL_SIGNALS = _standard(
    "fcc-15.231",
    "47 CFR 15.231",
    "47 CFR 15.231(b)",
    {
        TIMING: Demand(
            "47 CFR 15.231(a)(1) to (3)",
            "The transmitter must stop within 5 s of a button’s release or of an automatic trigger. Regular "
            "transmissions are allowed only to supervise a security or safety system, for 2 s an hour.",
            _timing_of_control_signals,
        ),
        USE: Demand(
            "47 CFR 15.231(a)",
            "The device sends only control signals, with which data may ride. It sends no voice or video, "
            "controls no toy, and sends neither continuously nor at regular intervals, except to supervise "
            "a security or safety system.",
            declared.conditions_of_use,
        ),
    },
    *("timing.stops_after", "timing.supervision", "timing.silence", "conditions_of_use"),
)
ANY_USE = _standard(
    "fcc-15.231e",
    "47 CFR 15.231(e)",
    "47 CFR 15.231(e)",
    {
        TIMING: Demand(
            "47 CFR 15.231(e)",
            "A transmission may last 1 s. The silence after it must be 30 times as long, and at least 10 s.",
            _timing_of_any_use,
        )
    },
    *("timing.transmission", "timing.silence"),
)
