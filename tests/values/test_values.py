import datetime

import pytest

from rfreport.declaration.models.document import Condition
from rfreport.values import quantities as q
from rfreport.values import shares, units
from rfreport.values.dates import read_date
from rfreport.values.numbers import BadValueError
from tests.support import about


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ("2402.00 ~ 2480.00 MHz", 2402, 2480),
        ("2.412GHz～2.462GHz", 2412, 2462),
        ("2402 to 2480 mhz", 2402, 2480),
        ("902 MHz – 2.4 GHz", 902, 2400),
        ("2400—2483,5 MHz", 2400, 2483.5),
        ("2\u202f480 ㎒", 2480, 2480),
        ("2,4 GHz", 2400, 2400),
        ("2,402.5 MHz", 2402.5, 2402.5),
        ("2.402,5 MHz", 2402.5, 2402.5),
        ("2'402 MHz", 2402, 2402),
        ("０.１２５ MHz", 0.125, 0.125),
        ("0,125 MHz", 0.125, 0.125),
        ("2.4e9 Hz", 2400, 2400),
        ("from 2402 MHz to 2480", 2402, 2480),
        ("(2402-2480) MHz", 2402, 2480),
        ("2412 ± 10 MHz", 2402, 2422),
        ("2.4 GHz (2400 MHz)", 2400, 2400),
    ],
)
def test_frequencies(text, low, high):
    assert q.read_band(text) == q.Band(low, high)


@pytest.mark.parametrize(
    ("text", "maximum_mw"),
    [
        ("12.0±1dBm", "19.95"),
        ("12 dBm +/- 3 dB", "31.62"),
        ("−6.7 dbm", "0.2138"),
        ("- 3 DBM", "0.5012"),
        ("20,37 dBm", "108.9"),
        ("-10 dBW", "100.0"),
        (".02 W", "20.00"),
        ("500 µW", "0.5000"),
        ("1 000 mW", "1000.0"),
        ("1e-3 W", "1.000"),
        ("17 +1/-2 dBm", "63.10"),
        ("17 -2/+1 dBm", "63.10"),
        ("17 dBm (+1/-2 dB)", "63.10"),
        ("17 (±1) dBm", "63.10"),
        ("(17 ± 1) dBm", "63.10"),
        ("100 ± 10 mW", "110.0"),
        ("25 W ± 20%", "30000"),
        ("-3 ~ -1 dBm", "0.7943"),
        ("-3 to +1 dBm", "1.259"),
        ("≤ 17 dBm", "50.12"),
        ("0.52dBm(1.127mW)", "1.127"),
        ("20 dBm / 100 mW", "100.0"),
    ],
)
def test_powers(text, maximum_mw):
    power = q.read_power(text)
    assert power.mw * 10 ** ((power.tolerance_db or 0) / 10) == about(maximum_mw)


@pytest.mark.parametrize(
    ("read", "text", "value"),
    [
        (q.read_gain, "3dbI", "3.00"),
        (q.read_gain, "6 dBiC", "6.00"),
        (q.read_gain, "6 dBi(c)", "6.00"),
        (q.read_gain, "3 ± 1 dBil", "4.00"),
        (q.read_gain, "9.0 dBd", "11.15"),
        (q.read_gain, "1.995 numeric", "3.00"),
        (q.read_gain, "2 dBi (1.58)", "2.00"),
        (q.read_gain, "2 ± 0.5 dBi", "2.50"),
        (q.read_separation, "20 CM", "20.00"),
        (q.read_separation, '8"', "20.32"),
        (q.read_separation, "2 feet", "60.96"),
        (q.read_separation, "≥ 20 cm (8 in)", "20.00"),
        (lambda text: q.read_amount(text, units.DENSITY), "10 W/m²", "1.000"),
        (lambda text: q.read_amount(text, units.DENSITY), "3 µW/cm^2", "0.003000"),
        (lambda text: q.read_amount(text, units.H_FIELD), "1 µT", "0.7958"),
        (lambda text: q.read_amount(text, units.E_FIELD), "120 dB(µV/m)", "1.000"),
        (lambda text: q.read_amount(text, units.SAR), "1.2 mW/g", "1.200"),
    ],
)
def test_amounts(read, text, value):
    assert read(text).value == about(value)


def test_conversion_leaves_no_noise():
    assert (q.read_power("20 dBm").mw, q.read_separation("0.07 m").value) == (100, 7)


@pytest.mark.parametrize(
    "text", ["25 %", "1/4", "1:4", "2.5 ms / 10 ms", "500 µs/2 ms", "25% (1/4)", "25,0 %"]
)
def test_duty_cycles(text):
    assert shares.read_share(text).fraction == pytest.approx(0.25)


def test_field_strengths():
    assert q.read_field_strength("96.72 dBμV/m at 3m") == q.FieldStrength(96.72, 3)
    assert q.read_field_strength("96 dB(µV/m) (3 m)") == q.FieldStrength(96, 3)
    assert q.read_field_strength("1000 mV/m (@ 10 ft)") == q.FieldStrength(120, 3.048)
    assert q.read_field_strength("96 dBuV/m @ 3 m ± 3 dB").tolerance_db == 3


@pytest.mark.parametrize(
    "level", ["20 dBµA/m", "10 µA/m", "0.01 mA/m", "-100 dB(A/m)", "20 dBuA/m (71.5 dBuV/m)"]
)
def test_a_magnetic_field_strength_is_a_plane_wave(level):
    # 20 log 377 = 51.53 dB.
    assert q.read_field_strength(f"{level} @ 10 m").dbuv_m == about("71.53")


@pytest.mark.parametrize(
    ("key", "text", "plain"),
    [
        ("population", "Uncontrolled Exposure", "general"),
        ("population", "General Population/Uncontrolled Exposure", "general"),
        ("population", "general public (uncontrolled environment)", "general"),
        ("population", "Occupational/Controlled Exposure", "occupational"),
        ("population", "controlled use", "occupational"),
        ("body_part", "Head and Body", "body"),
        ("body_part", "limb-worn", "extremity"),
        ("category", "Mobile device", "mobile"),
    ],
)
def test_choices_as_the_regulations_word_them(key, text, plain):
    assert getattr(Condition.model_validate({"separation": "1 m", key: text}), key) == plain


@pytest.mark.parametrize("text", ["general/controlled", "not controlled", "un-controlled", "exposure"])
def test_a_choice_that_is_not_clear_is_refused(text):
    with pytest.raises(ValueError, match="is not one of"):
        Condition.model_validate({"separation": "1 m", "population": text})


def test_a_tolerance_in_per_cent_of_a_field_is_twice_the_decibels():
    assert q.read_field_strength("100 mV/m ± 10 % @ 3 m").tolerance_db == about("0.828")
    assert (q.read_tolerance("10 %").of_field_db, q.read_tolerance("10 %").of_power_db) == (
        about("0.828"),
        about("0.414"),
    )


@pytest.mark.parametrize(
    "text",
    [
        "2026-12-18",
        "2026/12/18",
        "18.12.2026",
        "12/18/2026",
        "18 December 2026",
        "Dec 18th, 2026",
        "2026年12月18日",
        "20261218",
    ],
)
def test_dates(text):
    assert read_date(text) == datetime.date(2026, 12, 18)


@pytest.mark.parametrize(
    ("read", "text", "why"),
    [
        (q.read_band, "24,110 MHz", "24110 or 24.110"),
        (q.read_band, "2402,2480 MHz", "is a list"),
        (q.read_band, "2412/2437 MHz", "is a list"),
        (q.read_band, "2402 2480 MHz", "not a number"),
        (q.read_band, "902-2.4 GHz", "downwards"),
        (q.read_band, "20 cm", "neither a frequency"),
        (q.read_band, "1.2.3 MHz", "one number"),
        (q.read_power, "17", "no unit"),
        (q.read_power, "16.5 dB", "not a power"),
        (q.read_power, "100 MW", "mega"),
        (q.read_power, "17 dBm/MHz", "not a power"),
        (q.read_power, "17 dBm typ.", "is approximate"),
        (q.read_power, "17¹ dBm", "holds the sign"),
        (q.read_power, "nan mW", "not a number"),
        (q.read_power, "0 mW", "impossible"),
        (q.read_power, "1e999 W", "impossible"),
        (q.read_power, "20 dBm (110 mW)", "disagrees"),
        (q.read_power, "17 dBm ± 5 mW", "not in dB or %"),
        (q.read_gain, "7 dB", "relative to"),
        (q.read_gain, "1.0 dBi (1.12 numeric)", "disagrees"),
        (q.read_separation, "-20 cm", "negative"),
        (q.read_separation, "< 5 mm", "not a number"),
        (q.read_separation, "1½ in", "holds the sign"),
        (shares.read_share, "0.25", "0.25 % or 25 %"),
        (shares.read_share, "150 %", "at most 100"),
        (shares.read_share, "1/0", "not a share"),
        (q.read_tolerance, "-1 dB", "how far"),
        (q.read_field_strength, "96 dBuV/m", "distance"),
        (q.read_radiated_limit, "3 W", "ERP or EIRP"),
        (read_date, "03/08/2025", "2025-03-08 or 2025-08-03"),
        (read_date, "2026-13-45", "calendar"),
        (read_date, "4/24/24", "four digits"),
    ],
)
def test_refusals(read, text, why):
    with pytest.raises(BadValueError, match=why):
        read(text)
