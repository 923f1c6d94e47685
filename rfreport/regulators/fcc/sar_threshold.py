"""The SAR-based exemption: 47 CFR 1.1307(b)(3)(i)(B), as KDB 447498 D04 applies it."""

from functools import lru_cache, partial
from math import log10, pow, sqrt
from typing import NamedTuple

from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Cell, Lowest
from rfreport.notation import exact, figure, length
from rfreport.regulators.fcc.data import Limits
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band
from rfreport.working import Step


def rule(limits: Limits) -> Rule:
    return Rule(
        name="sar-threshold",
        title="SAR-based exemption",
        clause=limits.pth.clause,
        weight=EXEMPTION,
        symbol="max(P, ERP)",
        unit="mW",
        statement="A source is exempt if the greater of its time-averaged conducted power and ERP is "
        "within the threshold for its frequency and separation.",
        test=partial(_test, limits),
        reads=frozenset({"body_part"}),
    )


def exponent_x(f_ghz: float, erp_20cm_mw: float, sixty_mw: float) -> float:
    return -log10(sixty_mw / (erp_20cm_mw * sqrt(f_ghz)))


def pth_mw(d_cm: float, x: float, erp_20cm_mw: float, twenty_cm: float) -> float:
    return erp_20cm_mw * pow(min(1, d_cm / twenty_cm), x)


class _Threshold(NamedTuple):
    mw: float
    erp_20cm: Lowest
    x: float


def _test(limits: Limits, exposure: Exposure) -> Comparison | str:
    source, farthest = exposure.source, limits.pth["farthest"]
    if exposure.category == "implant":
        return domains.ONLY_ONE_MILLIWATT
    if not limits.erp_20cm.covers(source.band):
        return domains.outside(limits.erp_20cm.range)
    if exposure.distance_cm > farthest.value:
        return f"the separation is beyond {farthest.text} cm"
    if source.conducted_mw is None or source.erp_mw is None:
        return domains.conducted_unknown(source)
    return _compare(limits, exposure, conducted_mw=source.conducted_mw, erp_mw=source.erp_mw)


def _compare(limits: Limits, exposure: Exposure, *, conducted_mw: float, erp_mw: float) -> Comparison:
    floor = limits.pth_adjustments["floor"] if exposure.distance_cm < limits.pth["nearest"].value else None
    factor = limits.pth_adjustments["extremity"] if exposure.extremity else None
    d_cm = floor.value if floor else exposure.distance_cm
    pth = _lowest_in(limits, exposure.source.band, d_cm)
    remark = f"{length(d_cm)} is taken for the separation of {length(exposure.distance_cm)}." if floor else ""
    return Comparison(
        value=max(conducted_mw, erp_mw),
        limit=pth.mw * factor.value if factor else pth.mw,
        frequency_mhz=pth.erp_20cm.frequency_mhz,
        cited=(pth.erp_20cm.cell, *filter(None, (floor, factor))),
        steps=lambda: [
            domains.greater_power_step(conducted_mw, erp_mw, "ERP"),
            *_working(limits, pth, d_cm),
            *([_extremity_step(pth, factor)] if factor else []),
        ],
        remark=remark,
    )


@lru_cache(maxsize=4096)
def _lowest_in(limits: Limits, band: Band, d_cm: float) -> _Threshold:
    # On each side of the break in ERP at 20 cm, Pth is a power law of frequency.
    breaks = [low for low, _ in limits.erp_20cm.edges_mhz if band.low_mhz < low < band.high_mhz]
    found = []
    for mhz in dict.fromkeys((band.low_mhz, *breaks, band.high_mhz)):
        erp_20cm = limits.erp_20cm.lowest("erp", Band(mhz, mhz))
        assert erp_20cm, "the caller keeps to the table's range"
        x = exponent_x(mhz / 1000, erp_20cm.value, sixty_mw=limits.pth["exponent_mw"].value)
        mw = pth_mw(d_cm, x, erp_20cm_mw=erp_20cm.value, twenty_cm=limits.pth["reference"].value)
        found.append(_Threshold(mw, erp_20cm, x=x))
    return min(found, key=lambda pth: pth.mw)


def _working(limits: Limits, pth: _Threshold, d_cm: float) -> list[Step]:
    erp, ghz, x = figure(pth.erp_20cm.value), exact(pth.erp_20cm.frequency_mhz / 1000), figure(pth.x)
    at_20cm, twenty = f"{limits.erp_20cm.working(pth.erp_20cm)}{erp} mW", limits.pth["reference"]
    if d_cm >= twenty.value:
        return [Step(f"Threshold at {ghz} GHz", f"P_[th] = ERP_[20cm] = {at_20cm}")]
    sixty = limits.pth["exponent_mw"].text
    return [
        *([Step(f"At {ghz} GHz", f"ERP_[20cm] = {at_20cm}")] if pth.erp_20cm.cell.exponent else []),
        Step(
            "Exponent",
            f"x = −log frac[{sixty}][ERP_[20cm] sqrt[f]] = −log frac[{sixty}][{erp} × sqrt[{ghz}]] = {x}",
        ),
        Step(
            "Threshold",
            f"P_[th] = ERP_[20cm] (frac[d][{twenty.text} cm])^[x] = "
            f"{erp} × (frac[{exact(d_cm)}][{twenty.text}])^[{x}] = {figure(pth.mw)} mW",
        ),
    ]


def _extremity_step(pth: _Threshold, factor: Cell) -> Step:
    numbers = f"{factor.text} × {figure(pth.mw)} = {figure(pth.mw * factor.value)} mW"
    return Step("Extremity", f"{factor.text} × P_[th] = {numbers}")
