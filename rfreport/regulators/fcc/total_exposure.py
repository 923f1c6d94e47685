"""The total exposure ratio: KDB 447498 D01 v06, 4.3.2 and 7.2, and its like under D04."""

from collections.abc import Sequence
from functools import partial
from math import sqrt

from rfreport.exposure.engine.sums import Approach, Checks, SumRule, Term
from rfreport.exposure.methods import evaluated, terms
from rfreport.limits.limit_table import Cell, Constants
from rfreport.limits.verdict import PASS
from rfreport.notation import exact, figure
from rfreport.regulators.fcc.data import Limits
from rfreport.regulators.fcc.sar_exclusion import distance_taken_mm
from rfreport.sources.source import Exposure


def v06_sum(limits: Limits) -> SumRule:
    return SumRule(
        name="sar-sum",
        title="Total exposure ratio",
        clause="KDB 447498 D01 v06, 4.3.2 and 7.2",
        statement=terms.TOTAL_EXPOSURE_STATEMENT,
        formula=terms.TOTAL_EXPOSURE_FORMULA,
        approaches=(Approach(partial(_term, limits), needs_sar_member=True),),
        cited=partial(_if_mixed, limits.sar, limits.estimated_sar["mixed"]),
    )


def d04_sum(limits: Limits) -> SumRule:
    return SumRule(
        name="sar-sum",
        title="Total exposure ratio",
        clause="47 CFR 1.1310; KDB 447498 D04",
        statement="Each source brings its reported SAR, or its power density, as a share of its own limit.",
        formula=terms.TOTAL_EXPOSURE_FORMULA,
        approaches=(Approach(terms.any_evaluation_term, needs_sar_member=True),),
        cited=partial(_if_mixed, limits.sar, limits.total_exposure["mixed"]),
        is_rare=True,
    )


def estimated_sar_w_kg(p_mw: float, d_mm: float, f_ghz: float, x: float) -> float:
    """4.3.2 b), up to 50 mm."""
    return p_mw / d_mm * sqrt(f_ghz) / x


def _term(limits: Limits, exposure: Exposure, checks: Checks) -> Term | None:
    """SAR is estimated only for a source that is itself excluded."""
    source, reported = exposure.source, terms.any_evaluation_term(exposure, checks)
    if reported or checks["sar-exclusion"].outcome != PASS or source.conducted_mw is None:
        return reported
    part, limit = "extremity" if exposure.extremity else "body", evaluated.sar_limit(exposure, limits.sar)
    p_mw, d_mm, ghz = (
        source.conducted_mw,
        distance_taken_mm(limits.exclusion, exposure),
        source.band.high_mhz / 1000,
    )
    is_near = d_mm <= limits.exclusion["step_a_to"].value
    used = limits.estimated_sar[f"{part}_divisor" if is_near else f"{part}_far"]
    sar = estimated_sar_w_kg(p_mw, d_mm, f_ghz=ghz, x=used.value) if is_near else used.value

    def formula() -> str:
        ratio = f"frac[{figure(sar)} W/kg][{limit.text} W/kg]"
        estimate = f"frac[{figure(p_mw)} × sqrt[{exact(ghz)}]][{exact(d_mm)} × {used.text} × {limit.text}]"
        return f"{estimate} = {ratio}" if is_near else ratio

    return Term(
        ratio=sar / limit.value,
        basis="Estimated SAR",
        exempting=True,
        cited=(used, limit),
        formula=formula,
        check=checks["sar-exclusion"],
    )


def _if_mixed(sar_limits: Constants, bound: Cell, added: Sequence[Term]) -> tuple[Cell, ...]:
    only_sar = all(any(cell.table_id == sar_limits.id for cell in term.cited) for term in added)
    return () if only_sar else (bound,)
