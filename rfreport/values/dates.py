"""Dates in their usual forms, refusing one whose day and month could swap."""

import re
from datetime import date

from rfreport.values.numbers import BadValueError, normalise

_HINT = "Write it as 2026-12-18 (year, month, day)."
# Not calendar.month_name, which follows the machine's locale.
_MONTHS = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]


def read_date(text: str) -> date:
    text = re.sub(r"[t ]00:00(:00)?z?$|(?<=[0-9])(st|nd|rd|th)\b( of)?", "", normalise(text).lower())
    text = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", text)
    parts = re.findall(r"[0-9]+|[a-z]+", text)
    if len(parts) != 3 or re.search(r"[^a-z0-9 ,./年月日년월일-]", text):
        raise BadValueError("is not a date.", _HINT)
    year_first = len(parts[0]) == 4 and parts[0].isdigit()
    year, (first, second) = (parts[0], parts[1:]) if year_first else (parts[2], parts[:2])
    if not re.fullmatch(r"(19|2[01])[0-9]{2}", year):
        raise BadValueError("has no year of four digits.", _HINT)
    orders = [(first, second)] if year_first else [(first, second), (second, first)]
    readings = sorted({found for month, day in orders if (found := _date(year, month, day))})
    if not readings:
        raise BadValueError("is not a day of the calendar.", _HINT)
    if len(readings) > 1:
        raise BadValueError(f"is ambiguous: it may mean {readings[0]} or {readings[1]}.", _HINT)
    return readings[0]


def _date(year: str, month: str, day: str) -> date | None:
    named = [n for n, name in enumerate(_MONTHS, 1) if len(month) >= 3 and name.startswith(month)]
    try:
        return date(int(year), named[0] if named else int(month), int(day))
    except (ValueError, OverflowError):
        return None
