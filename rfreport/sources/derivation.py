"""The way from what was declared or measured to a source's powers, with the numbers put in."""

from rfreport.declaration.models.transmitter import Levels, Mode
from rfreport.declaration.values.units import DIPOLE_GAIN_DB
from rfreport.figures import decibels, exact, figure, to_db
from rfreport.sources import levels
from rfreport.sources.source import Source
from rfreport.working import Step


def _plus(db: float) -> str:
    return f"{'−' if db < 0 else '+'} {decibels(abs(db))}"


def _level(mw: float) -> str:
    return f"{decibels(to_db(mw))} dBm = {figure(mw)} mW"


def _from_field(dbuv_m: float, distance_m: float, label: str) -> Step:
    eirp_dbm = levels.eirp_from_field_dbm(dbuv_m, distance_m)
    numbers = f"{dbuv_m:.3f} + 20 log {exact(distance_m)} − {levels.FIELD_TO_EIRP_DB:.3f}"
    return Step(label, f"EIRP = frac[(E d)^[2]][30] → {numbers} = {decibels(eirp_dbm)} dBm")


def _to_eirp(stated: Levels, label: str) -> list[Step]:
    if field := stated.field_strength:
        return [_from_field(field.dbuv_m, field.distance_m, label)]
    return []


def gain_steps(source: Source) -> list[Step]:
    mode = source.declared
    if source.gain_dbi is None or not mode.gain or len(mode.gain) < 2:
        return []
    gains, result = [decibels(gain.value) for gain in mode.gain], f"{decibels(source.gain_dbi)} dBi"
    if mode.antennas == "alternatives":
        return [Step("Highest gain", f"G = max({', '.join(gains)}) = {result}")]
    divisor = 20 if mode.antennas == "correlated" else 10
    total = " + ".join(f"10^[{gain}/{divisor}]" for gain in gains)
    top = f"({total})^[2]" if divisor == 20 else total
    # A fraction cannot break across lines.
    formula = (
        f"frac[{top}][{len(gains)}]"
        if len(gains) <= 4
        else f"({top if divisor == 20 else f'({top})'}/{len(gains)})"
    )
    return [Step(f"Gain, {mode.antennas}", f"G = 10 log {formula} = {result}")]


def declared_steps(source: Source) -> list[Step]:
    mode, key = source.declared, source.declared.power_key
    if key is None or source.eirp_mw is None or source.erp_mw is None:
        return []
    steps = [*gain_steps(source), *_to_eirp(mode, "From field strength")]
    symbol, mw = {"conducted": ("P", source.conducted_mw), "erp": ("ERP", source.erp_mw)}.get(
        key, ("EIRP", source.eirp_mw)
    )
    assert mw, "the declared level is known"
    added = [f"{_plus(mode.tolerance_db)} dB"] if mode.tolerance_db else []
    added += [f"+ 10 log {exact(float(f'{source.duty:.4g}'))}"] if source.duty < 1 else []
    nominal = (
        f"{decibels(to_db(mw / source.duty) - mode.tolerance_db)} dBm {' '.join(added)} = " if added else ""
    )
    steps.append(
        Step("Time-averaged maximum" if source.duty < 1 else "Maximum", f"{symbol} = {nominal}{_level(mw)}")
    )
    eirp, loss = decibels(to_db(source.eirp_mw)), source.loss_db
    if key == "erp":
        steps.append(Step("EIRP", f"EIRP = ERP + {DIPOLE_GAIN_DB} dB = {_level(source.eirp_mw)}"))
    if source.gain_dbi is not None and source.conducted_mw:
        if key == "conducted":
            numbers = f"{decibels(to_db(mw))} {_plus(source.gain_dbi)}{f' {_plus(-loss)}' if loss else ''}"
            steps.append(
                Step("EIRP", f"EIRP = P + G{' − L' if loss else ''} = {numbers} = {_level(source.eirp_mw)}")
            )
        else:
            numbers = f"{eirp} {_plus(-source.gain_dbi)}{f' {_plus(loss)}' if loss else ''}"
            formula = f"P = EIRP − G{' + L' if loss else ''} = {numbers} = {_level(source.conducted_mw)}"
            steps.append(Step("Conducted power", formula))
    if key != "erp":
        steps.append(Step("ERP", f"ERP = EIRP − {DIPOLE_GAIN_DB} dB = {_level(source.erp_mw)}"))
    return steps


def measured_steps(mode: Mode) -> list[Step]:
    """Empty where the level was measured as a power, which needs no working."""
    measured = mode.measured
    if measured is None:
        return []
    if not (measured.reading and measured.factor and measured.distance):
        return _to_eirp(measured, "From field strength")
    dbuv_m, distance_m = measured.reading.value + measured.factor.value, measured.distance.value / 100
    numbers = f"{decibels(measured.reading.value)} dBµV {_plus(measured.factor.value)} dB/m"
    steps = [
        Step("Field strength", f"E = reading + factor = {numbers} = {decibels(dbuv_m)} dBµV/m"),
        _from_field(dbuv_m, distance_m, "From field strength"),
    ]
    if (chirp := measured.chirp) and chirp.span and chirp.time and chirp.rbw:
        correction_db, eirp_dbm = (
            levels.chirp_correction_db(chirp),
            levels.eirp_from_field_dbm(dbuv_m, distance_m),
        )
        rate = f"frac[{chirp.span}][{exact(chirp.time.value * 1e6)} µs × ({chirp.rbw})^[2]]"
        formula = (
            f"CF = 5 log(1 + {levels.CHIRP_FILTER_FACTOR} × ({rate})^[2]) = {decibels(correction_db)} dB"
        )
        total = (
            f"EIRP = {decibels(eirp_dbm)} {_plus(correction_db)} = {decibels(eirp_dbm + correction_db)} dBm"
        )
        steps += [Step("Chirp correction", formula), Step("Corrected", total)]
    return steps
