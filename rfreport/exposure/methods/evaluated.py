"""Results from elsewhere (SAR, power density, E and H) against a regulator's limits."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from math import pi
from typing import NamedTuple

from rfreport.arithmetic import at_most
from rfreport.declaration.models.transmitter import RESULT_KEYS, Evaluated
from rfreport.exposure.engine.check import EVALUATION, Check, Comparison, Rule
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods import domains
from rfreport.exposure.methods.scaling import scaled
from rfreport.limits.limit_table import Cell, Constants, Lowest
from rfreport.notation import exact, figure, length
from rfreport.sources.source import Exposure
from rfreport.values.quantities import Band
from rfreport.working import Step

NAMES = ("evaluated-sar", "evaluated-density", "evaluated-field")
KEYS = frozenset(RESULT_KEYS)
FIELDS = frozenset({"e_field", "h_field"})
SARS = ("sar", "sar_10g")
# B = µ0 H.
UT_PER_A_M = 0.4 * pi
NOT_OVER_1_G = "the limit is for SAR over 1 g, for which one over 10 g cannot stand"
_NEEDS_BOTH = "the band lies on both sides of 6 GHz, so it needs both SAR and power density"


class FieldLimits(NamedTuple):
    """A side is None where there is no limit for that field."""

    e: Lowest | None
    h: Lowest | None
    also_cited: tuple[Cell, ...] = ()
    # On the flux density, in µT, which follows from H.
    b: Lowest | None = None

    @property
    def magnetic(self) -> Lowest | None:
        """The stricter of the limits on H and B, in A/m."""
        return lowest((self.h, self.b and self.b._replace(value=self.b.value / UT_PER_A_M)))


Test = Callable[[Exposure, Evaluated], Comparison | str]


def is_used(checks: Mapping[str, Check]) -> bool:
    return any(checks[name].comparison for name in NAMES)


def on_result(
    keys: tuple[str, ...],
    what: str,
    test: Test,
    *,
    scale: float = 1,
    unit: str = "",
    by_guidance: bool = True,
) -> Callable[[Exposure], Comparison | str]:
    """Applies `test` to the result at the source's power, and at the distance where it was taken.

    A result for another antenna, a much lower power or a greater distance gives no pass, but counts
    if it fails. `scale` and `unit` are for a regulator with another unit than ours. Without `by_guidance`,
    how far a result is scaled is our own precaution, and no guidance is cited for it.
    """

    def apply(exposure: Exposure) -> Comparison | str:
        declared = exposure.evaluated
        if declared is None or not any(getattr(declared, key) for key in keys):
            return f"no {what} is declared"
        here = scaled(declared, exposure.source)
        found = _where_taken(test, exposure, here.result)
        if isinstance(found, str):
            return found
        if here.why_stale and at_most(found.value, found.limit):
            return here.why_stale
        steps = found.steps
        return replace(
            found.with_remark(here.remark),
            cited=(*found.cited, *(here.cited if by_guidance and at_most(found.value, found.limit) else ())),
            steps=lambda: [*here.steps(keys, scale=scale, unit=unit), *steps()],
        )

    return apply


def _where_taken(test: Test, exposure: Exposure, result: Evaluated) -> Comparison | str:
    """A result from beyond the separation gives no pass. Its failure counts, as people may stand there."""
    if not result.distance or result.distance.value <= exposure.distance_cm:
        return test(exposure, result)
    found = test(exposure.at(result.distance.value), result)
    if isinstance(found, str) or at_most(found.value, found.limit):
        return f"the result is for {result.distance}, not for {length(exposure.distance_cm)}"
    remark = f"It was taken at {result.distance}, where people may also be."
    return replace(found, distance_cm=result.distance.value).with_remark(remark)


def origin(result: Evaluated) -> str:
    return f"Result taken from {result.reference}."


def sar_limit(exposure: Exposure, limits: Constants) -> Cell:
    return limits[f"{exposure.population}_{'extremity' if exposure.extremity else 'body'}"]


def sar_rule(clause: str, limits: Constants) -> Rule:
    statement = (
        "SAR reported by a separate evaluation, scaled to the tune-up maximum, is compared with the limit."
    )
    return Rule(
        name="evaluated-sar",
        title="Reported SAR",
        clause=clause,
        weight=EVALUATION,
        symbol="SAR",
        unit="W/kg",
        statement=statement,
        test=on_result(SARS, "reported SAR", partial(_sar, limits)),
        reads=frozenset({*SARS, "body_part"}),
    )


def _sar(limits: Constants, exposure: Exposure, result: Evaluated) -> Comparison | str:
    band = exposure.source.band
    if not exposure.portable:
        return domains.ONLY_PORTABLE
    if domains.straddles_sar_range(exposure):
        if result.power_density is None:
            return _NEEDS_BOTH
        band = Band(band.low_mhz, domains.SAR_RANGE.high_mhz)
    if not domains.within(band, domains.SAR_RANGE):
        return domains.outside(domains.SAR_RANGE)
    if not _has_sar(exposure, result):
        return NOT_OVER_1_G
    # A SAR over 1 g cannot be below that over 10 g. If it is given so, the greater counts.
    value, limit = (
        max(each.value for each in (result.sar, result.sar_10g) if each),
        sar_limit(exposure, limits),
    )
    return Comparison(value=value, limit=limit.value, cited=(limit,), remark=origin(result))


def _has_sar(exposure: Exposure, result: Evaluated) -> bool:
    return bool(result.sar or (result.sar_10g and exposure.extremity))


def density_rule(
    clause: str, limits: DensityLimits, local: Callable[[Exposure], Lowest | None] | None = None
) -> Rule:
    """`local` gives the limit for a portable source, where the regulator has a separate one."""

    def test(exposure: Exposure, result: Evaluated) -> Comparison | str:
        source = exposure.source
        if exposure.portable and source.band.high_mhz <= domains.SAR_RANGE.high_mhz:
            return domains.SAR_GOVERNS
        if domains.straddles_sar_range(exposure) and not _has_sar(exposure, result):
            return _NEEDS_BOTH
        limit = local(exposure) if local and exposure.portable else limits.limit(source, exposure.population)
        if limit is None or result.power_density is None:
            return domains.outside(limits.by_population[exposure.population].range)
        value = result.power_density.value * limits.scale
        return Comparison(
            value=value,
            limit=limit.value,
            frequency_mhz=limit.frequency_mhz,
            cited=(limit.cell,),
            steps=lambda: [limit_step("S", limit, limits.unit)],
            remark=origin(result),
        )

    statement = "Power density from a separate evaluation is compared with the limit."
    return Rule(
        name="evaluated-density",
        title="Evaluated power density",
        clause=clause,
        weight=EVALUATION,
        symbol="S",
        unit=limits.unit,
        statement=statement,
        test=on_result(
            ("power_density",), "evaluated power density", test, scale=limits.scale, unit=limits.unit
        ),
        reads=frozenset({"power_density"}),
    )


def field_rule(
    clause: str, limits_for: Callable[[Exposure], FieldLimits | str], *, by_guidance: bool = True
) -> Rule:
    statement = (
        "The highest measured E and H are each divided by their limit. The greater ratio, squared, "
        "must not exceed 1."
    )
    return Rule(
        name="evaluated-field",
        title="Measured fields",
        clause=clause,
        weight=EVALUATION,
        symbol="Squared ratio",
        unit="",
        statement=statement,
        test=field_test(limits_for, power=2, by_guidance=by_guidance),
        reads=FIELDS,
    )


def field_test(
    limits_for: Callable[[Exposure], FieldLimits | str], *, power: int, by_guidance: bool = True
) -> Callable[[Exposure], Comparison | str]:
    test = partial(compare_fields, limits_for, power=power)
    return on_result(("e_field", "h_field"), "measured field", test, by_guidance=by_guidance)


def compare_fields(
    limits_for: Callable[[Exposure], FieldLimits | str], exposure: Exposure, result: Evaluated, *, power: int
) -> Comparison | str:
    limits = limits_for(exposure)
    if isinstance(limits, str):
        return limits
    e_v_m, h_a_m = (result.values.get(key) for key in ("e_field", "h_field"))
    sides = (
        ("E", e_v_m, limits.e, "V/m"),
        ("H", h_a_m, limits.h, "A/m"),
        ("B", h_a_m and h_a_m * UT_PER_A_M, limits.b, "µT"),
    )
    fields = [(symbol, top, limit, unit) for symbol, top, limit, unit in sides if top is not None and limit]
    value, worst = max(
        (((top / limit.value) ** power, limit) for _, top, limit, _ in fields), key=lambda f: f[0]
    )

    def steps() -> list[Step]:
        lines = []
        for symbol, top, limit, unit in fields:
            ratios = (
                f"frac[{symbol}][{symbol}_[lim]]",
                f"frac[{exact(top, 6)} {unit}][{figure(limit.value)} {unit}]",
            )
            general, numbers = (f"({ratio})^[2]" if power == 2 else ratio for ratio in ratios)
            if limit.cell.exponent:
                lines.append(limit_step(symbol, limit, unit))
            lines.append(
                Step(f"Highest {symbol}", f"{general} = {numbers} = {figure((top / limit.value) ** power)}")
            )
        return lines

    cited = (*(limit.cell for _, _, limit, _ in fields), *limits.also_cited)
    return Comparison(
        value=value,
        limit=1.0,
        frequency_mhz=worst.frequency_mhz,
        cited=cited,
        steps=steps,
        remark=origin(result),
    )


def limit_step(symbol: str, limit: Lowest, unit: str) -> Step:
    law = f"{limit.cell.formula} = " if limit.cell.exponent else ""
    return Step(
        f"Limit at {exact(limit.frequency_mhz)} MHz", f"{symbol}_[lim] = {law}{figure(limit.value)} {unit}"
    )


def lowest(limits: Iterable[Lowest | None]) -> Lowest | None:
    return min(filter(None, limits), key=lambda limit: limit.value, default=None)
