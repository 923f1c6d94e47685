"""How numbers are printed."""

from rfreport.arithmetic import at_most, round_down, round_up, to_db


def figure(value: float, digits: int = 4) -> str:
    """A computed value, to about four significant figures and never as 0.0000."""
    if value == 0:
        return "0"
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    plain = f"{value:.{max(0, digits - 1 - exponent)}f}"
    text = plain if -5 < exponent < 7 else f"{mantissa}E{exponent}"
    return text.replace("-", "−")


def exact(value: float, digits: int = 9) -> str:
    """A declared or tabulated value, without padding zeros."""
    text = f"{float(f'{value:.{digits}g}'):.9g}"
    return figure(value, 3) if "e" in text else text.replace("-", "−")


def decibels(value: float) -> str:
    return f"{round(value, 2) + 0.0:.2f}".replace("-", "−")


def against(value: float, limit: float) -> tuple[str, str]:
    """A value and its limit, with digits enough that a failing value never prints as the limit."""
    digits = 4
    if not at_most(value, limit):
        while figure(value, digits) == figure(limit, digits):
            digits += 1
    shown_limit = exact(limit) if len(exact(limit).lstrip("0.")) <= digits else figure(limit, digits)
    return figure(value, digits), shown_limit


def share(ratio: float) -> str:
    """A ratio against 1."""
    return against(ratio, 1)[0]


def percent(ratio: float) -> str:
    return f"{against(100 * ratio, 100)[0]} %"


def margin(ratio: float) -> str:
    """The margin in dB, rounded down so that a miss is always negative."""
    if ratio <= 0:
        return "–"
    if at_most(ratio, 1):
        return decibels(round_down(-to_db(ratio), 2))
    return decibels(min(-0.01, round_down(-to_db(ratio), 2)))


def distance_up(cm: float) -> str:
    """A distance to keep, in cm: rounded up to the millimetre, or to 0.1 mm under 1 cm."""
    places = 2 if cm < 1 else 1
    return f"{max(round_up(cm, places), 0.01):.{places}f}" if cm else "0"


def length(cm: float) -> str:
    """A declared distance, in the unit that exhibits use at that range."""
    if cm < 5:
        return f"{exact(cm * 10)} mm"
    return f"{exact(cm)} cm" if cm < 100 else f"{exact(cm / 100)} m"


def span(low_mhz: float, high_mhz: float) -> str:
    """A frequency or a range, in MHz and without the unit."""
    return exact(low_mhz) if low_mhz == high_mhz else f"{exact(low_mhz)}–{exact(high_mhz)}"


def band(low_mhz: float, high_mhz: float) -> str:
    """A frequency or a range, with the unit that suits it."""
    if low_mhz >= 10_000:
        scale, unit = 1e-3, "GHz"
    elif high_mhz < 1:
        scale, unit = 1e3, "kHz"
    else:
        scale, unit = 1, "MHz"
    return f"{span(low_mhz * scale, high_mhz * scale)} {unit}"
