"""ICNIRP 2020 on brief exposure: a burst may bring only a part of the energy of the whole averaging time."""

from functools import partial
from math import sqrt

from rfreport.exposure.engine.check import GUARD, Comparison, Rule
from rfreport.notation import figure, share
from rfreport.regulators.icnirp.scheme import Scheme
from rfreport.sources.source import Exposure
from rfreport.working import Step


def rules(scheme: Scheme, means: tuple[Rule, ...]) -> tuple[Rule, ...]:
    """`means` are the rules by which a time-averaged value can pass."""
    rule = Rule(
        name="burst-energy",
        title="Energy of a burst",
        clause=scheme.method,
        weight=GUARD,
        symbol="Share of burst limit",
        unit="",
        statement="A time shorter than the averaging time may hold only a part of the energy allowed.",
        test=partial(_test, scheme, means),
        is_rare=True,
    )
    return (rule,) if scheme.bursts else ()


def _test(scheme: Scheme, means: tuple[Rule, ...], exposure: Exposure) -> Comparison | str:
    source, duty = exposure.source, exposure.source.declared.duty_cycle
    lowest, window, least = (scheme.bursts[each] for each in ("from", "window", "least"))
    if duty is None or not duty.cycles:
        return "no slow cycle is declared"
    if source.band.high_mhz <= lowest.value:
        return f"it is for sources above {lowest.text} MHz"
    checks = [check for each in means if (check := each.apply(exposure)).comparison and check.weight.met]
    if not checks:
        return "no mean is known"
    mean, whole_s = min(checks, key=lambda check: check.ratio), window.value

    def brought(time_s: float) -> float:
        return duty.worst_in(time_s) * time_s / (source.duty * whole_s)

    def allowed(time_s: float) -> float:
        return least.value + (1 - least.value) * sqrt(time_s / whole_s)

    # Energy rises in even steps, and its limit ever more slowly. So the first or last burst is the worst.
    ends_s = [
        min(whole_s, on_s + bursts * period_s)
        for on_s, period_s in duty.cycles
        for bursts in (0, max(0, whole_s - on_s) // period_s)
    ]
    time_s = max(ends_s, key=lambda each: brought(each) / allowed(each))
    value = mean.ratio * brought(time_s) / allowed(time_s)
    formula = (
        "mean ratio × frac[share brought][share allowed] = "
        f"{share(mean.ratio)} × frac[{share(brought(time_s))}][{share(allowed(time_s))}] = {share(value)}"
    )
    return Comparison(
        value=value,
        limit=1.0,
        cited=(window, least, *mean.cited),
        steps=lambda: [Step(f"In {figure(time_s)} s", formula)],
    )
