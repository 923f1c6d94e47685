"""The way from what was declared or measured to a source's powers, with the numbers put in."""

import math

from rfreport.arithmetic import from_db, to_db
from rfreport.declaration.models.transmitter import Levels, Mode
from rfreport.notation import decibels, exact, figure
from rfreport.sources import levels
from rfreport.sources.array_gain import ArrayGain, array_gain
from rfreport.sources.source import Source
from rfreport.values.units import DIPOLE_GAIN_DB
from rfreport.working import Step

SYMBOLS = {"conducted": "P", "eirp": "EIRP", "erp": "ERP"}


def _plus(db: float) -> str:
    """A term with its sign. A zero that is subtracted is printed as "− 0.00", to match the formula."""
    return f"{'−' if math.copysign(1, db) < 0 else '+'} {decibels(abs(db))}"


def _level(mw: float) -> str:
    return f"{decibels(to_db(mw))} dBm = {figure(mw)} mW"


def _from_field(dbuv_m: float, distance_m: float) -> Step:
    eirp_dbm = levels.eirp_from_field_dbm(dbuv_m, distance_m)
    numbers = f"{dbuv_m:.3f} + 20 log {exact(distance_m)} − {levels.FIELD_TO_EIRP_DB:.3f}"
    return Step("From field strength", f"EIRP = frac[(E d)^[2]][30] → {numbers} = {decibels(eirp_dbm)} dBm")


def _field_steps(stated: Levels) -> list[Step]:
    field = stated.field_strength
    return [_from_field(field.dbuv_m, field.distance_m)] if field else []


def _gain_steps(source: Source) -> list[Step]:
    mode, found = source.declared, array_gain(source.declared)
    if mode.conducted and mode.radiated_key and source.gain_dbi is not None:
        symbols = "EIRP − P + L" if mode.loss_db else "EIRP − P"
        return [Step("Gain, from both powers", f"G = {symbols} = {decibels(source.gain_dbi)} dBi")]
    if not mode.conducted and source.linking_gain_dbi is not None and found:
        # The EIRP is given, so the gain serves only to find the conducted power.
        least = f"G = {decibels(source.linking_gain_dbi)} dBi"
        return [Step("Least gain", least)] if abs(source.linking_gain_dbi - found.dbi) > 1e-6 else []
    if found is None or len(found.gains) < 2:
        return []
    label = "Highest gain" if found.formula == "highest" else f"Gain, {mode.antennas.replace('-', ' ')}"
    return [Step(label, f"G = {_array_formula(mode, found)} = {decibels(found.dbi)} dBi")]


def _array_formula(mode: Mode, found: ArrayGain) -> str:
    gains, count = [decibels(gain) for gain in found.gains], len(found.gains)
    highest, per_stream = f"max({', '.join(gains)})", f"log frac[{count}][{mode.streams or 1}]"
    simple = {
        "highest": highest,
        "cyclic_delay": f"{highest} + 0",
        "cyclic_delay_narrow": f"{highest} + min(3, 5 {per_stream})",
        "multiplexing": f"{highest} + 10 {per_stream}",
    }
    if found.formula in simple:
        return simple[found.formula]
    divisor, square = (20, "^[2]") if mode.antennas == "correlated" else (10, "")
    terms, whole = [f"10^[{gain}/{divisor}]" for gain in gains], str(count)
    if found.formula == "weighted" and mode.conducted:
        powers = mode.conducted.chains_mw
        weights = (f"sqrt[{figure(mw)}]" if square else figure(mw) for mw in powers)
        terms, whole = [f"{w} × {term}" for w, term in zip(weights, terms, strict=True)], figure(sum(powers))
    total = f"({' + '.join(terms)}){square}"
    # A fraction cannot break across lines, so a long one is written with a slash.
    fits = count <= (2 if found.formula == "weighted" else 4)
    return f"10 log frac[{total}][{whole}]" if fits else f"10 log ({total} / {whole})"


def _chain_steps(mode: Mode) -> list[Step]:
    if not (mode.conducted and (chains := mode.conducted.chains_mw)):
        return []
    return [Step("Chains together", f"{' + '.join(map(figure, chains))} mW → {_level(sum(chains))}")]


def _maximum_step(source: Source) -> Step:
    key, maximum_dbm = source.declared_level
    tolerance_db = source.declared.tolerance_db
    added = f" {_plus(tolerance_db)} dB" if tolerance_db else ""
    if source.duty < 1:
        added += f" + 10 log {exact(source.duty, 4)}"
    nominal = f"{decibels(maximum_dbm - tolerance_db)} dBm{added} = " if added else ""
    formula = f"{SYMBOLS[key]} = {nominal}{_level(from_db(maximum_dbm) * source.duty)}"
    return Step("Time-averaged maximum" if source.duty < 1 else "Maximum", formula)


def _antenna_steps(source: Source, eirp_mw: float) -> list[Step]:
    """From conducted power to EIRP, or back."""
    conducted_mw, gain_dbi, loss_db = source.conducted_mw, source.linking_gain_dbi, source.declared.loss_db
    if conducted_mw is None or gain_dbi is None:
        return []
    if source.declared.conducted:
        symbols, numbers = "P + G", f"{decibels(to_db(conducted_mw))} {_plus(gain_dbi)}"
        loss = (" − L", f" {_plus(-loss_db)}") if loss_db else ("", "")
        return [Step("EIRP", f"EIRP = {symbols}{loss[0]} = {numbers}{loss[1]} = {_level(eirp_mw)}")]
    symbols, numbers = "EIRP − G", f"{decibels(to_db(eirp_mw))} {_plus(-gain_dbi)}"
    loss = (" + L", f" {_plus(loss_db)}") if loss_db else ("", "")
    return [Step("Conducted power", f"P = {symbols}{loss[0]} = {numbers}{loss[1]} = {_level(conducted_mw)}")]


def declared_steps(source: Source) -> list[Step]:
    eirp_mw, erp_mw = source.eirp_mw, source.erp_mw
    if not source.has_power:
        return []
    mode = source.declared
    first = [*_field_steps(mode), *_gain_steps(source), *_chain_steps(mode), _maximum_step(source)]
    if eirp_mw is None or erp_mw is None:
        return first
    antenna = _antenna_steps(source, eirp_mw)
    if mode.power_key == "erp":
        return [*first, Step("EIRP", f"EIRP = ERP + {DIPOLE_GAIN_DB} dB = {_level(eirp_mw)}"), *antenna]
    return [*first, *antenna, Step("ERP", f"ERP = EIRP − {DIPOLE_GAIN_DB} dB = {_level(erp_mw)}")]


def measured_steps(mode: Mode) -> list[Step]:
    """Empty where the level was measured as a power, which needs no working."""
    measured = mode.measured
    if measured is None:
        return []
    if not (measured.reading and measured.factor and measured.distance):
        return _field_steps(measured)
    dbuv_m, distance_m = measured.reading.value + measured.factor.value, measured.distance.value / 100
    numbers = f"{decibels(measured.reading.value)} dBµV {_plus(measured.factor.value)} dB/m"
    steps = [
        Step("Field strength", f"E = reading + factor = {numbers} = {decibels(dbuv_m)} dBµV/m"),
        _from_field(dbuv_m, distance_m),
    ]
    if (chirp := measured.chirp) and chirp.span and chirp.time and chirp.rbw:
        correction_db = levels.chirp_correction_db(chirp)
        eirp_dbm = levels.eirp_from_field_dbm(dbuv_m, distance_m)
        rate = f"frac[{chirp.span}][{exact(chirp.time.value * 1e6)} µs × ({chirp.rbw})^[2]]"
        formula = (
            f"CF = 5 log(1 + {levels.CHIRP_FILTER_FACTOR} × ({rate})^[2]) = {decibels(correction_db)} dB"
        )
        total = (
            f"EIRP = {decibels(eirp_dbm)} {_plus(correction_db)} = {decibels(eirp_dbm + correction_db)} dBm"
        )
        steps += [Step("Chirp correction", formula), Step("Corrected", total)]
    return steps
