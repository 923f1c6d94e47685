"""The peak of a pulsed source, which a long pause does not average out."""

from functools import partial

from rfreport.exposure.engine.check import GUARD, Comparison, Rule
from rfreport.notation import figure, percent, share
from rfreport.regulators.icnirp.scheme import Scheme
from rfreport.sources.source import Exposure
from rfreport.working import Step

NAME = "pulse-peak"


def rule(scheme: Scheme, means: tuple[Rule, ...]) -> Rule:
    """`means` are the rules that hold a time-averaged field to its reference level."""
    return Rule(
        name=NAME,
        title="Peak of a pulse",
        clause=scheme.method,
        weight=GUARD,
        symbol="Share of peak limit",
        unit="",
        statement=f"During a pulse, power density may reach {scheme.pulse_factor.text} times its level.",
        test=partial(_test, scheme, means),
        is_rare=True,
    )


def _test(scheme: Scheme, means: tuple[Rule, ...], exposure: Exposure) -> Comparison | str:
    factor, duty = scheme.pulse_factor, exposure.source.duty
    if duty * factor.value >= 1:
        return f"from a duty cycle of {percent(1 / factor.value)} up, the mean is the stricter test"
    # A measured result is taken as a mean, which is the stricter of its two readings.
    checks = [check for each in means if (check := each.apply(exposure)).comparison]
    deciding = [check for check in checks if check.weight.met] or checks
    if not deciding:
        return "no field is known"
    mean = max(deciding, key=lambda check: check.ratio)
    value = mean.ratio / duty / factor.value
    numbers = f"frac[{share(mean.ratio)}][{figure(duty)} × {factor.text}] = {share(value)}"
    return Comparison(
        value=value,
        limit=1.0,
        cited=(factor, *mean.cited),
        steps=lambda: [Step("Peak", f"frac[mean ratio][duty × {factor.text}] = {numbers}")],
    )
