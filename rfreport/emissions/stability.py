"""The carrier's frequency over temperature and supply voltage: 47 CFR 15.225(e), 15.231(d), 15.249(b)(2)."""

from collections.abc import Iterator

from rfreport.declaration.models.emissions import Drift, Stability
from rfreport.emissions.findings import STABILITY, Finding, Found, Gap
from rfreport.emissions.standard import Case
from rfreport.limits.limit_table import Constants
from rfreport.notation import exact

CONDITIONS_WORDS = (
    "from −20 to +50 °C, and from 85 to 115 % of the rated supply at 20 °C. A device on batteries is tested "
    "with a new one."
)
_RATED_PERCENT = 100
# A chamber that is set to 20 °C, or a room, is taken to be this near to it.
_ROOM_SPREAD_K = 5


def judge(case: Case, tolerance: str) -> Iterator[Found]:
    """`tolerance` names the constant that holds for this section."""
    own, figures = case.emissions.stability, case.constants("stability")
    if own is None:
        yield Gap(STABILITY, "the frequency stability")
        return
    nominal_mhz = own.nominal.value if own.nominal else case.band.low_mhz
    if not any(band.has(nominal_mhz) for band in case.bands) or (case.band.width_mhz and not own.nominal):
        yield Gap(STABILITY, f'the frequency stability, which needs a "nominal" frequency in {case.band}')
        return
    for each in own.readings:
        yield Finding(
            test=STABILITY,
            check="frequency-stability",
            title=f"Drift at {each.temperature} and {each.supply} of the supply",
            value=round(abs(each.frequency.value / nominal_mhz - 1) * 1e6, 6),
            limit=round(figures[tolerance].value * 1e4, 6),
            unit="ppm",
            frequency_mhz=each.frequency.value,
            note=f"From {exact(nominal_mhz)} MHz.",
            cited=(figures[tolerance],),
        )
    yield from _untried(own, figures)


def _untried(own: Stability, figures: Constants) -> Iterator[Gap]:
    def at_room(each: Drift) -> bool:
        return abs(each.temperature.value - figures["room"].value) <= _ROOM_SPREAD_K

    temperatures = [each.temperature.value for each in own.readings if each.supply.value == _RATED_PERCENT]
    supplies = [each.supply.value for each in own.readings if at_room(each)]
    coldest, hottest, low, high = (
        figures[name].value for name in ("coldest", "hottest", "low_supply", "high_supply")
    )
    battery = "A new battery was used." if own.new_battery else None
    needs = (
        (any(each <= coldest for each in temperatures), f"{exact(coldest)} °C", None),
        (any(each >= hottest for each in temperatures), f"{exact(hottest)} °C", None),
        (any(each <= low for each in supplies), f"{exact(low)} % of the supply", battery),
        (any(each >= high for each in supplies), f"{exact(high)} % of the supply", battery),
    )
    yield from (
        Gap(STABILITY, f"the frequency at {what}", reason) for is_met, what, reason in needs if not is_met
    )
