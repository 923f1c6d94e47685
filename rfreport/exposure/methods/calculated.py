"""The calculated evaluations, and how much each may show."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import ESTIMATE, EVALUATION, INFORMATION, Check, Comparison, Rule
from rfreport.exposure.engine.density_limits import DensityLimits
from rfreport.exposure.methods import domains, loops
from rfreport.exposure.methods.power_density import power_density
from rfreport.sources.source import Exposure

NAMES = ("power-density", "loop-field", "power-bound")
# Those of them that fall with distance.
BY_DISTANCE = ("power-density", "loop-field")
REPLACED = "an evaluated result replaces the calculation"
_NO_BOUND = "Inside λ/2π this is only an estimate, so missing it does not show that a limit is exceeded."
# For a portable source: its comparison, or why there is none.
ForPortables = Callable[[Exposure], Comparison | str]


def rules(
    clause: str, limits: DensityLimits, *, from_elsewhere: Sequence[Rule], for_portables: ForPortables
) -> tuple[Rule, Rule]:
    density = Rule(
        name="power-density",
        title="Power density",
        clause=clause,
        weight=EVALUATION,
        symbol="S",
        unit=limits.unit,
        statement="Power density in the main beam is predicted by OET Bulletin 65, "
        "and compared with the lowest limit in the band.",
        test=partial(_density, limits, from_elsewhere, for_portables),
        reads=frozenset({"aperture", "ground_reflection"}),
    )
    field = Rule(
        name="loop-field",
        title="Scaled magnetic field",
        clause=clause,
        weight=ESTIMATE,
        symbol="Squared ratio",
        unit="",
        statement="The field strength is scaled to the separation: by 40 dB a decade from beyond λ/2π in "
        "to it, and from there with the cube of nearness, as a loop's magnetic field grows. Where power "
        "density has a limit, the greater of the two ratios counts.",
        test=partial(_field, limits, from_elsewhere),
        is_rare=True,
    )
    return density, field


def by_distance(checks: Mapping[str, Check]) -> list[Check]:
    return [checks[name] for name in BY_DISTANCE if name in checks]


def is_replaced(exposure: Exposure, from_elsewhere: Sequence[Rule]) -> bool:
    """Only a result that this rule set can use replaces a calculation."""
    return bool(exposure.evaluated) and any(rule.apply(exposure).comparison for rule in from_elsewhere)


def _density(
    limits: DensityLimits, from_elsewhere: Sequence[Rule], for_portables: ForPortables, exposure: Exposure
) -> Comparison | str:
    replaced = is_replaced(exposure, from_elsewhere)
    at_the_line = exposure.category == "portable" and exposure.distance_cm >= MOBILE_FROM_CM
    if exposure.portable and not at_the_line:
        return REPLACED if replaced else for_portables(exposure)
    found = power_density(exposure, limits)
    if isinstance(found, str):
        return REPLACED if replaced and found == domains.NO_POWER else found
    if replaced:
        return replace(found, weight=INFORMATION).with_remark(
            "The evaluated result decides, not this prediction."
        )
    if at_the_line:
        own = for_portables(exposure)
        remark = "The source is declared portable, so this gives no pass."
        return own if isinstance(own, Comparison) else replace(found, weight=INFORMATION).with_remark(remark)
    return (
        _weighed(found, beside=loops.scaled_field(exposure, limits)) if loops.is_inside(exposure) else found
    )


def _field(limits: DensityLimits, from_elsewhere: Sequence[Rule], exposure: Exposure) -> Comparison | str:
    stands_alone = limits.has_only_field_limits(exposure.source)
    if exposure.portable or not (stands_alone or loops.is_inside(exposure)):
        return "it is for mobile and fixed sources below 30 MHz, inside λ/2π"
    if is_replaced(exposure, from_elsewhere):
        return REPLACED
    density = power_density(exposure, limits)
    if isinstance(density, str) and not stands_alone:
        return density
    found = loops.scaled_field(exposure, limits)
    return found if isinstance(found, str) else _weighed(found, beside=density)


def _weighed(own: Comparison, *, beside: Comparison | str) -> Comparison:
    """A loop has a density and a field estimate. The greater counts; the other is for information."""
    if isinstance(beside, Comparison) and beside.value / beside.limit > own.value / own.limit:
        return replace(own, weight=INFORMATION)
    return replace(own, weight=ESTIMATE).with_remark(_NO_BOUND if own.value > own.limit else "")
