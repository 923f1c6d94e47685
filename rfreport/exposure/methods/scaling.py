"""An evaluated result at a higher power than its own: KDB 447498 D01, 4.1."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.arithmetic import from_db
from rfreport.declaration.models.transmitter import Evaluated
from rfreport.exposure.methods.data import SCALING
from rfreport.limits.limit_table import Cell
from rfreport.notation import decibels, exact, figure
from rfreport.sources.levels import PRINTED_DB
from rfreport.sources.rise import Rise, holds_at, rise_above
from rfreport.sources.source import Source
from rfreport.values.quantities import Amount
from rfreport.working import Step

# For each key: its symbol, and the divisor of its decibels. A field grows with the root of the power.
_KINDS = {
    "sar": ("SAR", 10),
    "sar_10g": ("SAR", 10),
    "power_density": ("S", 10),
    "e_field": ("E", 20),
    "h_field": ("H", 20),
}


class Scaled(NamedTuple):
    declared: Evaluated
    rise: Rise

    @property
    def result(self) -> Evaluated:
        """With each value at the source's power."""
        if not self.rise.power_db:
            return self.declared
        values: dict[str, Amount | dict[str, Amount]] = {}
        for key in self.declared.values:
            found, factor = getattr(self.declared, key), self._factor(key)
            if isinstance(found, Amount):
                values[key] = Amount(found.value * factor, found.unit)
            else:
                values[key] = {where: Amount(each.value * factor, each.unit) for where, each in found.items()}
        return self.declared.model_copy(update=values)

    @property
    def with_gain_too(self) -> Evaluated:
        """Scales densities and fields by the rise in gain too. This may withhold a pass, but gives none."""
        both = self._replace(rise=self.rise._replace(power_db=self.rise.power_db + self.rise.gain_db))
        return both.result.model_copy(update={"sar": self.result.sar, "sar_10g": self.result.sar_10g})

    def _factor(self, key: str) -> float:
        return from_db(self.rise.power_db * 10 / _KINDS[key][1])

    @property
    def cited(self) -> tuple[Cell, ...]:
        return (SCALING["reach"],) if self.rise.power_db else ()

    @property
    def why_stale(self) -> str:
        """Why it can give no pass. Empty if it can."""
        reach, held = SCALING["reach"], f"the result holds at {holds_at(self.declared) or 'a lower power'}"
        if self.rise.gain_db:
            return f"{held}, and the declared gain is {decibels(self.rise.gain_db)} dB greater"
        if self.rise.power_db > reach.value + PRINTED_DB:
            above = decibels(self.rise.power_db)
            return (
                f"{held}, and is scaled by no more than {reach.text} dB; the source is {above} dB above that"
            )
        return ""

    @property
    def remark(self) -> str:
        held = holds_at(self.declared)
        if not self.rise.power_db:
            return f"It holds at {held}." if held else ""
        return (
            f"It holds at {held or 'a lower power'}, and is scaled up by {decibels(self.rise.power_db)} dB."
        )

    def steps(self, keys: tuple[str, ...], *, scale: float = 1, unit: str = "") -> list[Step]:
        """`scale` and `unit` are for a regulator that has another unit than ours."""
        if not self.rise.power_db:
            return []
        db = decibels(self.rise.power_db)
        parts = " + ".join(f"{decibels(each)} dB of {what}" for each, what in self.rise.parts)
        steps = [Step("Rise above the result", f"Δ = {parts}")]
        for key, before, after, own_unit in self._figures(keys):
            symbol, divisor = _KINDS[key]
            numbers = (
                f"{exact(before * scale)} × 10^[{db}/{divisor}] = {figure(after * scale)} {unit or own_unit}"
            )
            steps.append(Step(f"Scaled {symbol}", f"{symbol} × 10^[Δ/{divisor}] = {numbers}"))
        return steps

    @property
    def summary(self) -> str:
        """Such as "SAR 1.4 W/kg becomes 2.793 W/kg"."""
        return ", ".join(
            f"{_KINDS[key][0]} {exact(before)} {unit} becomes {figure(after)} {unit}"
            for key, before, after, unit in self._figures(tuple(_KINDS))
        )

    def _figures(self, keys: tuple[str, ...]) -> Iterator[tuple[str, float, float, str]]:
        for key, value in self.declared.values.items():
            if key in keys:
                yield key, value, value * self._factor(key), _UNITS[key]


_UNITS = {"sar": "W/kg", "sar_10g": "W/kg", "power_density": "mW/cm²", "e_field": "V/m", "h_field": "A/m"}


def scaled(result: Evaluated, source: Source) -> Scaled:
    return Scaled(result, rise_above(result, source))
