"""Headroom and remedies as plain data. These keys are public: never rename or remove one."""

import math

from rfreport.exposure.advice.headroom import Headroom, headrooms
from rfreport.exposure.judging import as_json
from rfreport.exposure.judging.as_json import Json
from rfreport.exposure.judging.result import Result


def advised(own: Result, remedies: list[str]) -> Json:
    """A result in full, with its advice."""
    described = as_json.result(own, in_full=True)
    for row, found in zip(described["source_verdicts"], headrooms(own), strict=True):
        row |= _headroom(found)
    return described | {"remedies": remedies}


def _headroom(found: Headroom) -> Json:
    is_unlimited = math.inf in (found.gain_dbi, found.directional_gain_dbi)
    return {
        "max_power_key": found.power_key,
        "max_power_dbm": found.power_dbm,
        "max_gain_dbi": None if is_unlimited else found.directional_gain_dbi,
        "max_antenna_gain_dbi": None if is_unlimited else found.gain_dbi,
        "gain_unlimited": is_unlimited,
        "min_separation_cm": found.separation_cm,
    }
