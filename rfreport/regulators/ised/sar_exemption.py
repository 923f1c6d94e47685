"""The SAR exemption of RSS-102. Of two powers compared, the radiated one is EIRP, not ERP."""

from functools import partial

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import EXEMPTION, Comparison, Rule
from rfreport.exposure.methods import domains
from rfreport.limits.limit_table import Cell
from rfreport.notation import figure
from rfreport.regulators.ised.edition import Edition
from rfreport.regulators.ised.sar_table import TableLimit, lowest_limit
from rfreport.sources.source import Exposure
from rfreport.working import Step


def rule(edition: Edition) -> Rule:
    return Rule(
        name="sar-threshold",
        title="SAR exemption",
        clause=edition.sar_exemption.clause,
        weight=EXEMPTION,
        symbol="max(P, EIRP)",
        unit="mW",
        statement="A portable source is exempt if the greater of its time-averaged conducted power and EIRP "
        "is within the table's limit, interpolated in frequency.",
        test=partial(_test, edition),
        reads=frozenset({"body_part", "ised_distance"}),
    )


def _test(edition: Edition, exposure: Exposure) -> Comparison | str:
    source = exposure.source
    if not exposure.portable or exposure.distance_cm > MOBILE_FROM_CM:
        return domains.ONLY_PORTABLE
    if not domains.within(source.band, domains.SAR_RANGE):
        has_table_12 = edition.number == 6 and source.band.high_mhz > domains.SAR_RANGE.high_mhz
        return domains.outside(domains.SAR_RANGE) + (
            ", and no pass is given on Table 12" if has_table_12 else ""
        )
    conducted_mw, eirp_mw = source.conducted_mw, source.eirp_mw
    if conducted_mw is None or eirp_mw is None:
        return domains.conducted_unknown(source)
    if exposure.category != "implant":
        return _by_table(edition, exposure, conducted_mw=conducted_mw, eirp_mw=eirp_mw)
    implant = edition.sar_factors["implant"]
    return Comparison(
        value=max(conducted_mw, eirp_mw),
        limit=implant.value,
        cited=(implant,),
        steps=lambda: [domains.greater_power_step(conducted_mw, eirp_mw, "EIRP")],
        remark="The limit for implants is taken.",
    )


def _by_table(edition: Edition, exposure: Exposure, *, conducted_mw: float, eirp_mw: float) -> Comparison:
    interpolate = exposure.condition.ised_distance == "interpolate"
    found = lowest_limit(edition.sar_exemption, exposure.source.band, exposure.distance_mm, interpolate)
    label, factor = _factor(edition, exposure)
    limit_mw = found.across.value * (factor.value if factor else 1)

    def working() -> list[Step]:
        steps = [domains.greater_power_step(conducted_mw, eirp_mw, "EIRP"), *found.steps()]
        if factor:
            steps.append(Step(label, f"{factor.text} × {figure(found.across.value)} = {figure(limit_mw)} mW"))
        return steps

    return Comparison(
        value=max(conducted_mw, eirp_mw),
        limit=limit_mw,
        frequency_mhz=found.frequency_mhz,
        cited=(*found.cited, *([factor] if factor else [])),
        steps=working,
        remark=_choices(edition, found),
    )


def _factor(edition: Edition, exposure: Exposure) -> tuple[str, Cell | None]:
    """No rule for multiplying the two factors is known, so only the larger counts."""
    if exposure.population == "occupational":
        return "Controlled use", edition.sar_factors["occupational"]
    return "Limb-worn", edition.sar_factors["extremity"] if exposure.extremity else None


def _choices(edition: Edition, found: TableLimit) -> str:
    columns, distance_mm, remarks = list(found.by_column), found.across.at, []
    if len(columns) > 1:
        remarks.append("The limit is interpolated between two distances.")
    elif columns[0] != distance_mm:
        remarks.append(f"The {columns[0]:g} mm column is taken for the separation of {distance_mm:g} mm.")
    if found.frequency_mhz > (last := edition.sar_exemption.frequencies_mhz[-1]):
        remarks.append(
            f"Above {last:g} MHz the table's last slope is extended, which is stricter than its last row."
        )
    return " ".join(remarks)
