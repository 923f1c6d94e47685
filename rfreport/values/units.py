"""The units that each kind of value may have, and their conversion through pint.

pint's default registry would take dBi for a current and "2,4 GHz" for 24 GHz. Ours knows only
the units below, and is never handed text to parse.
"""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

DIPOLE_GAIN_DB = 2.15
# E/H of a plane wave. A loop's reading in dBµA/m is 51.5 dB below the same in dBµV/m.
_PLANE_WAVE_OHMS = 377

_DEFINITIONS = f"""
mW = [power]
cm = [length]
s = [time]
A = [current]
kg = [mass]
numeric = [gain]
V_m = [electric_field]
A_m = [magnetic_field]
W = 1000 * mW
kW = 1000 * W
uW = mW / 1e3
nW = mW / 1e6
pW = mW / 1e9
dBm = mW; logbase: 10; logfactor: 10
dBW = 1000 * mW; logbase: 10; logfactor: 10
dBuW = 0.001 * mW; logbase: 10; logfactor: 10
dBi = numeric; logbase: 10; logfactor: 10
dBd = {10 ** (DIPOLE_GAIN_DB / 10)!r} * numeric; logbase: 10; logfactor: 10
mm = cm / 10
m = 100 * cm
km = 1000 * m
inch = 2.54 * cm
ft = 12 * inch
yd = 3 * ft
ms = s / 1e3
us = s / 1e6
ns = s / 1e9
min = 60 * s
h = 60 * min
Hz = 1 / s
kHz = 1e3 * Hz
MHz = 1e6 * Hz
GHz = 1e9 * Hz
mA = A / 1000
kV_m = 1e3 * V_m
mV_m = V_m / 1e3
uV_m = V_m / 1e6
dBV_m = V_m; logbase: 10; logfactor: 20
dBmV_m = 1e-3 * V_m; logbase: 10; logfactor: 20
dBuV_m = 1e-6 * V_m; logbase: 10; logfactor: 20
mA_m = A_m / 1e3
uA_m = A_m / 1e6
dBA_m = A_m; logbase: 10; logfactor: 20
dBmA_m = 1e-3 * A_m; logbase: 10; logfactor: 20
dBuA_m = 1e-6 * A_m; logbase: 10; logfactor: 20
uT = A_m / 1.25663706212
W_kg = W / kg
mW_kg = mW / kg
mW_cm2 = mW / cm ** 2
uW_cm2 = uW / cm ** 2
W_m2 = W / m ** 2
mW_m2 = mW / m ** 2
"""
_OTHER_SPELLINGS = {
    "W": "watt watts",
    "deg": "° degree degrees",
    "mW": "milliwatt milliwatts",
    "dBm": "dbmw",
    # No linear antenna receives more from a circular one than its gain in dBic.
    "dBi": "dbic dbci dbil dbli dbi-c dbicircular dbilinear dbisotropic dbirhcp dbilhcp dbicrhcp dbiclhcp",
    "numeric": "linear num lin x numerical numerics times ratio",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "m": "meter meters metre metres",
    "inch": 'in inches "',
    "ft": "foot feet '",
    "yd": "yard yards",
    "s": "sec second seconds",
    "ms": "msec",
    "us": "usec",
    "min": "minute minutes",
    "h": "hr hour hours",
    "Hz": "hertz",
    "kHz": "kilohertz",
    "MHz": "megahertz",
    "GHz": "gigahertz",
    "A": "arms",
    "W_kg": "mw/g",
    "dB_m": "db",
    "dB_c": "db dbc",
    "degC": "°c c",
    "%": "percent pct",
}
_LABELS = {"dB_c": "dB", "degC": "°C"}


@dataclass(frozen=True)
class Kind:
    """A kind of value. It is settled in the first of `units`, and must lie in `least..most` there."""

    name: str
    units: tuple[str, ...]
    example: str
    least: float
    most: float

    @property
    def hint(self) -> str:
        shown = ", ".join(map(label, self.units))
        return f'Write {self.name} such as "{self.example}" (units: {shown}).'


_E_UNITS = ("V_m", "kV_m", "mV_m", "uV_m", "dBV_m", "dBmV_m", "dBuV_m")
_H_UNITS = ("A_m", "mA_m", "uA_m", "dBA_m", "dBmA_m", "dBuA_m")
FREQUENCY = Kind("a frequency", ("MHz", "GHz", "kHz", "Hz"), "2402 MHz", 1e-6, 3e6)
POWER = Kind("a power", ("mW", "dBm", "W", "kW", "uW", "nW", "pW", "dBW", "dBuW"), "17 dBm", 1e-20, 1e15)
GAIN = Kind("a gain", ("dBi", "dBd", "numeric"), "2.5 dBi", -150, 100)
LENGTH = Kind("a distance", ("cm", "mm", "m", "km", "inch", "ft", "yd"), "20 cm", 0, 1e7)
SIZE = Kind("a length", LENGTH.units, "3 m", 1e-3, 1e7)
TIME = Kind("a time", ("s", "ms", "us", "ns", "min", "h"), "2.5 ms", 1e-12, 1e6)
LOSS = Kind("a loss", ("dB",), "1.5 dB", 0, 100)
FIELD_LEVEL = Kind("a field strength", ("dBuV_m", *_E_UNITS[:-1], *_H_UNITS), "96.5 dBµV/m @ 3 m", -100, 240)
E_FIELD = Kind("an electric field", _E_UNITS, "4.2 V/m", 1e-12, 1e6)
H_FIELD = Kind("a magnetic field", (*_H_UNITS, "uT"), "0.49 A/m", 1e-15, 1e6)
SAR = Kind("a SAR", ("W_kg", "mW_kg"), "1.2 W/kg", 1e-12, 1e4)
DENSITY = Kind("a power density", ("mW_cm2", "W_m2", "uW_cm2", "mW_m2"), "0.4 mW/cm²", 1e-15, 1e6)
CURRENT = Kind("a current", ("A", "mA"), "1.2 A", 1e-9, 1e5)
RATIO = Kind("a ratio", ("%",), "0.25", 0, 1e30)
READING = Kind("a receiver reading", ("dBuV",), "62.35 dBµV", -100, 250)
FACTOR = Kind("a transducer factor", ("dB_m",), "43.65 dB/m", -100, 150)
# Some receiver software exports an absurd reading and an absurd factor whose sum is sound. These wider
# kinds let such a pair be read, so that it gets a warning and not an error.
ANY_READING = Kind(READING.name, READING.units, READING.example, -1000, 1000)
ANY_FACTOR = Kind(FACTOR.name, FACTOR.units, FACTOR.example, -1000, 1000)
VOLTAGE_LEVEL = Kind("a level", ("dBuV",), "46.06 dBµV", -100, 250)
EMISSION_LEVEL = Kind("a field strength", ("dBuV_m",), "37.96 dBµV/m", -100, 250)
DIFFERENCE = Kind("a difference of levels", ("dB",), "-40 dB", -1000, 1000)
BELOW_CARRIER = Kind("a level relative to the carrier", ("dB_c",), "-45 dB", -1000, 1000)
SPECTRAL_DENSITY = Kind("a power in 3 kHz", ("mW", "dBm"), "-12.16 dBm/3 kHz", 1e-20, 1e15)
TEMPERATURE = Kind("a temperature", ("degC",), "-20 °C", -100, 200)
SUPPLY = Kind("a share of the rated voltage", ("%",), "85 %", 1, 1000)
ANGLE = Kind("an angle", ("deg",), "7.5°", 0.001, 360)


def label(unit: str) -> str:
    if unit in _LABELS:
        return _LABELS[unit]
    return re.sub("u(?=[A-Zs])", "µ", unit).replace("_", "/").replace("2", "²")


def is_logarithmic(unit: str) -> bool:
    return unit.startswith("dB")


def find_unit(written: str, units: tuple[str, ...]) -> str | None:
    """Which of `units` this normalised text names, in any case."""
    return _spellings(units).get(re.sub(r"[ ()^]", "", written).rstrip(".").lower())


@cache
def _spellings(units: tuple[str, ...]) -> dict[str, str]:
    return {
        spelling: unit
        for unit in units
        for spelling in (unit.lower().replace("_", "/"), *_OTHER_SPELLINGS.get(unit, "").split())
    }


def convert(value: float, unit: str, into: str) -> float:
    if unit == into:
        return value
    if unit in _H_UNITS and into in _E_UNITS:
        return convert(convert(value, unit, "A_m") * _PLANE_WAVE_OHMS, "V_m", into)
    if unit in _E_UNITS and into in _H_UNITS:
        return convert(convert(value, unit, "V_m") / _PLANE_WAVE_OHMS, "A_m", into)
    # Twelve digits drop the noise of the conversion, so 0.07 m and 7 cm are the same float.
    converted = float(_registry().convert(value, unit, into))
    return round(converted, 10) if is_logarithmic(into) else float(f"{converted:.12g}")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(_DEFINITIONS.strip().splitlines())
