"""Results as plain data. These keys are public: add to them, but never rename or remove one."""

from typing import Any

from rfreport.arithmetic import to_db
from rfreport.exposure.engine.check import Check
from rfreport.exposure.engine.sums import SumCheck
from rfreport.exposure.judging.group_verdict import GroupResult
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import power_density
from rfreport.sources import derivation
from rfreport.sources.levels import measured_level
from rfreport.sources.source import Source

FORMAT = 1
Json = dict[str, Any]
# A check has the same keys whether or not it applies.
_DETAILS = {
    "power-density": power_density.DETAILS,
    "sar-exclusion": ("unrounded", "threshold_mw"),
}


def _named(own: Source) -> Json:
    return {"transmitter": own.transmitter, "mode": own.mode}


def _margin(ratio: float | None) -> Json:
    return {"ratio": ratio, "margin_db": 0 - to_db(ratio) if ratio else None}


def source(own: Source, in_full: bool) -> Json:
    measured = measured_level(own.declared)
    described = _named(own) | {
        "conducted_mw": own.conducted_mw,
        "eirp_mw": own.eirp_mw,
        "erp_mw": own.erp_mw,
        "gain_dbi": own.gain_dbi,
        "duty_cycle": own.duty,
        "frequency_low_mhz": own.band.low_mhz,
        "frequency_high_mhz": own.band.high_mhz,
        "measured_conducted_dbm": measured.conducted_dbm,
        "measured_eirp_dbm": measured.eirp_dbm,
    }
    if in_full:
        described["working"] = [
            *map(str, derivation.declared_steps(own)),
            *(f"Measured. {step}" for step in derivation.measured_steps(own.declared)),
        ]
    return described


def result(own: Result, in_full: bool) -> Json:
    return {
        "rules": own.rule_set.name,
        "condition": own.condition.name,
        "verdict": own.verdict.value,
        "checks": [
            _check(each.source, check, in_full) for each in own.sources for check in each.checks.values()
        ],
        "groups": [_sum(group, check, in_full) for group in own.groups for check in group.checks],
        "source_verdicts": [_source_verdict(each) for each in own.sources],
        "group_verdicts": [
            {"transmitters": list(group.transmitters)} | _verdict(group) for group in own.groups
        ],
    }


def argument(own: Result) -> Json:
    """What the report concludes, and by which checks."""
    names = (basis.rule.name for item in own.items for basis in item.bases)
    return {"verdict": own.verdict.value, "checks": list(dict.fromkeys(names))}


def _check(own: Source, check: Check, in_full: bool) -> Json:
    found = check.comparison
    described = _named(own) | {
        "check": check.rule.name,
        "clause": check.rule.clause,
        "outcome": check.outcome,
        "reason": check.reason,
        "frequency_mhz": found and found.frequency_mhz,
        "value": found and found.value,
        "limit": found and found.limit,
        "unit": check.unit.replace("²", "2"),
        **_margin(check.ratio if found else None),
        **(
            found.details()
            if found
            else dict.fromkeys((*_DETAILS.get(check.rule.name, ()), *check.rule.more_details))
        ),
        "note": (found and found.remark) or None,
    }
    return described | {"working": list(map(str, check.working()))} if in_full else described


def _sum(group: GroupResult, check: SumCheck, in_full: bool) -> Json:
    described = {
        "transmitters": list(group.transmitters),
        "check": check.rule.name,
        "clause": check.rule.clause,
        "outcome": check.outcome,
        "reason": check.reason,
        "value": check.total and check.total.value,
        "limit": 1,
        "unit": check.rule.unit,
        **_margin(check.ratio if check.total else None),
        "terms": [_named(term.source) | {"basis": term.basis, "ratio": term.ratio} for term in check.terms],
        "note": (check.total and check.total.remark) or None,
    }
    return described | {"working": list(map(str, check.working()))} if in_full else described


def _verdict(item: SourceResult | GroupResult) -> Json:
    tightest = item.tightest
    return {
        "verdict": item.verdict.value,
        "check": tightest and tightest.rule.name,
        **_margin(tightest and tightest.ratio),
    }


def _source_verdict(each: SourceResult) -> Json:
    where = {"category": each.exposure.category, "separation_cm": each.exposure.distance_cm}
    return _named(each.source) | where | _verdict(each)
