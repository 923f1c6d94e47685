"""Standalone SAR test exclusion: KDB 447498 D01 v06, 4.3.1. Powers are conducted, distances in mm."""

from dataclasses import replace
from functools import partial
from math import log10, pow, sqrt
from typing import NamedTuple

from rfreport.arithmetic import round_half_up
from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Cell, Constants
from rfreport.notation import exact, figure
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band
from rfreport.working import Step


def rule(limits: Limits) -> Rule:
    return Rule(
        name="sar-exclusion",
        title="SAR test exclusion",
        clause="KDB 447498 D01 v06, 4.3.1",
        weight=EXEMPTION,
        symbol="Value",
        unit="mW",
        statement="A portable source needs no SAR test if its time-averaged conducted power meets the "
        "step for its frequency and separation. Step a) rounds to whole mW and mm, and its result to "
        "one decimal.",
        test=partial(_test, limits.exclusion),
        reads=frozenset({"body_part"}),
    )


def step_a_value(p_mw: float, d_mm: float, f_ghz: float) -> float:
    return p_mw / d_mm * sqrt(f_ghz)


def step_a_threshold_mw(numeric: float, d_mm: float, f_ghz: float) -> float:
    """The power at which step a) reaches the numeric threshold."""
    return numeric * d_mm / sqrt(f_ghz)


def step_b_threshold_mw(at_50mm_mw: float, beyond_50mm: float, f_mhz: float, divisor_mhz: float) -> float:
    """Step b) 1). Step b) 2) is the same with f held at 1500 MHz."""
    return at_50mm_mw + beyond_50mm * f_mhz / divisor_mhz


def step_c_threshold_mw(at_100mhz_mw: float, f_mhz: float, hundred_mhz: float) -> float:
    """Step c) 1). Step c) 2) is half of it at 50 mm."""
    return at_100mhz_mw * (1 + log10(hundred_mhz / f_mhz))


class _Given(NamedTuple):
    kdb: Constants
    p_mw: float
    d_mm: float
    numeric: Cell


def distance_taken_mm(kdb: Constants, exposure: Exposure) -> float:
    return max(exposure.distance_mm, kdb["nearest"].value)


def _test(kdb: Constants, exposure: Exposure) -> Comparison | str:
    source, band, d_mm = exposure.source, exposure.source.band, distance_taken_mm(kdb, exposure)
    if exposure.category != "portable":
        return "it is not for implants" if exposure.portable else domains.ONLY_PORTABLE
    if exposure.population != "general":
        return "it is for the general population only; assess the device as such to use it"
    if not domains.within(band, domains.SAR_RANGE):
        return domains.outside(domains.SAR_RANGE)
    if band.low_mhz < kdb["step_c_below"].value and d_mm >= kdb["step_c_to"].value:
        return f"step c) holds only below {kdb['step_c_to'].text} mm"
    if source.conducted_mw is None:
        return domains.conducted_unknown(source)
    numeric = kdb["extremity" if exposure.extremity else "body"]
    given = _Given(kdb, p_mw=source.conducted_mw, d_mm=d_mm, numeric=numeric)
    worst = max(_steps_in(band, given), key=lambda each: each.value / each.limit)
    if d_mm > exposure.distance_mm:
        remark = f"{exact(d_mm)} mm is taken for the separation of {exact(exposure.distance_cm * 10)} mm."
        return replace(worst, remark=remark)
    return worst


def _steps_in(band: Band, given: _Given) -> list[Comparison]:
    """Each step at each frequency where it could be the worst."""
    kdb = given.kdb
    hundred_mhz = kdb["step_c_below"].value
    found = [_step_c(given, min(band.high_mhz, hundred_mhz))] if band.low_mhz < hundred_mhz else []
    if band.high_mhz < hundred_mhz:
        return found
    if given.d_mm <= kdb["step_a_to"].value:
        return [*found, _step_a(given, band.high_mhz)]
    low_mhz = max(band.low_mhz, hundred_mhz)
    turning = (low_mhz, _least_step_b_mhz(given), kdb["slope_until"].value, band.high_mhz)
    return found + [_step_b(given, mhz) for mhz in turning if low_mhz <= mhz <= band.high_mhz]


def _least_step_b_mhz(given: _Given) -> float:
    """Where the falling and the rising term of step b) 1) balance."""
    fifty_mm, divisor = given.kdb["step_a_to"].value, given.kdb["slope_divisor"].value
    falling = given.numeric.value * fifty_mm * sqrt(1000)
    return pow(falling * divisor / (2 * (given.d_mm - fifty_mm)), 2 / 3)


def _step_a(given: _Given, mhz: float) -> Comparison:
    _, p_mw, d_mm, numeric = given
    whole_mw, whole_mm = round_half_up(p_mw), round_half_up(d_mm)
    value = round_half_up(step_a_value(whole_mw, whole_mm, f_ghz=mhz / 1000), 1)
    unrounded = step_a_value(p_mw, d_mm, f_ghz=mhz / 1000)
    threshold_mw = step_a_threshold_mw(numeric.value, d_mm, f_ghz=mhz / 1000)

    def working() -> list[Step]:
        root, d = f"sqrt[{exact(mhz / 1000)}]", exact(d_mm)
        rounded = f"frac[{exact(whole_mw)} mW][{exact(whole_mm)} mm] × {root} → {value:.1f}"
        return [
            Step("Step a), rounded", f"frac[P][d] sqrt[f] = {rounded}"),
            Step("Unrounded", f"frac[{figure(p_mw)} mW][{d} mm] × {root} = {figure(unrounded)}"),
            Step("As a power", f"P_[th] = frac[{numeric.text} × {d}][{root}] = {figure(threshold_mw)} mW"),
        ]

    return Comparison(
        value=value,
        limit=numeric.value,
        frequency_mhz=mhz,
        cited=(numeric,),
        steps=working,
        details=lambda: {"unrounded": unrounded, "threshold_mw": threshold_mw},
        finer_ratio=None if value else unrounded / numeric.value,
        places=1,
    )


def _step_b(given: _Given, mhz: float) -> Comparison:
    step = f"Step b) {1 if mhz <= given.kdb['slope_until'].value else 2})"
    return _against(
        given, mhz, threshold_mw=_step_b_mw(given, mhz), working=Step(step, _step_b_formula(given, mhz))
    )


def _step_b_mw(given: _Given, mhz: float) -> float:
    kdb, fifty_mm = given.kdb, given.kdb["step_a_to"].value
    return step_b_threshold_mw(
        at_50mm_mw=step_a_threshold_mw(given.numeric.value, fifty_mm, f_ghz=mhz / 1000),
        beyond_50mm=max(given.d_mm - fifty_mm, 0),
        f_mhz=min(mhz, kdb["slope_until"].value),
        divisor_mhz=kdb["slope_divisor"].value,
    )


def _step_b_formula(given: _Given, mhz: float) -> str:
    fifty, until, divisor = (given.kdb[name] for name in ("step_a_to", "slope_until", "slope_divisor"))
    at_50mm = f"frac[{given.numeric.text} × {fifty.text}][sqrt[{exact(mhz / 1000)}]]"
    slope = (
        f"frac[{exact(mhz)}][{divisor.text}]" if mhz <= until.value else exact(until.value / divisor.value)
    )
    return (
        f"{at_50mm} + ({exact(given.d_mm)} − {fifty.text}) × {slope}" if given.d_mm > fifty.value else at_50mm
    )


def _step_c(given: _Given, mhz: float) -> Comparison:
    hundred = given.kdb["step_c_below"]
    mw = step_c_threshold_mw(_step_b_mw(given, hundred.value), mhz, hundred_mhz=hundred.value)
    formula = f"({_step_b_formula(given, hundred.value)}) × (1 + log frac[{hundred.text}][{exact(mhz)}])"
    if given.d_mm > given.kdb["step_a_to"].value:
        return _against(given, mhz, threshold_mw=mw, working=Step("Step c) 1)", formula))
    return _against(given, mhz, threshold_mw=mw / 2, working=Step("Step c) 2)", f"frac[1][2] × {formula}"))


def _against(given: _Given, mhz: float, *, threshold_mw: float, working: Step) -> Comparison:
    return Comparison(
        value=given.p_mw,
        limit=threshold_mw,
        frequency_mhz=mhz,
        cited=(given.numeric,),
        steps=lambda: [Step(working.label, f"P_[th] = {working.formula} = {figure(threshold_mw)} mW")],
        details=lambda: {"unrounded": None, "threshold_mw": threshold_mw},
    )
