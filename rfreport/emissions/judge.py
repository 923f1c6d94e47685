"""A declaration's emissions under each of its standards."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rfreport.declaration.resolved import Declaration
from rfreport.doubts import Doubt
from rfreport.emissions import mains, radiated
from rfreport.emissions.findings import TESTS, Case, Finding, Gap, Standard, Tested
from rfreport.emissions.readings import level_db, raised_by
from rfreport.limits.data_file import Tables
from rfreport.limits.verdict import PASS
from rfreport.notation import band


def judge(declaration: Declaration, standards: Mapping[str, Standard], tables: Tables) -> tuple[Tested, ...]:
    emissions = declaration.emissions
    if emissions is None:
        return ()
    radio = next(each for each in declaration.radios if each.name == emissions.transmitter)
    bands = [mode.frequency for mode in radio.modes.values() if mode.frequency]
    cases = (Case(standards[name], emissions, bands, tables) for name in dict.fromkeys(emissions.rules))
    return tuple(_with_doubts(_tested(case), declaration.reading_doubts) for case in cases)


def _with_doubts(tested: Tested, doubts: Sequence[Doubt]) -> Tested:
    """A test passes only if it still does with the stakes of all doubts added to its readings."""
    if not doubts:
        return tested
    emissions, stakes_db = tested.case.emissions, defaultdict[tuple[str, str, int], float](float)
    for doubt in doubts:
        for reading, stake_db in doubt.reading_stakes_db.items():
            stakes_db[reading] += stake_db
    raised = {
        test: {
            name: own.model_copy(
                update={
                    "readings": [
                        raised_by(each, stakes_db[test, name, n]) for n, each in enumerate(own.readings)
                    ]
                }
            )
            for name, own in getattr(emissions, test).items()
        }
        for test in ("conducted", "radiated")
    }
    worse = _tested(tested.case._replace(emissions=emissions.model_copy(update=raised)))
    lost = [test for test in raised if tested.verdict_on(test).passes and not worse.verdict_on(test).passes]
    gaps = (Gap(test, f"the {test} readings, should the figures in doubt apply to them") for test in lost)
    return replace(tested, gaps=(*tested.gaps, *gaps))


def _tested(case: Case) -> Tested:
    found = [*mains.judge(case), *radiated.judge(case)]
    if case.standard.section:
        found += case.standard.section(case)
    findings = sorted(
        (each for each in found if isinstance(each, Finding)), key=lambda each: TESTS.index(each.test)
    )
    gaps = (*(each for each in found if isinstance(each, Gap)), *_disputed(findings))
    return Tested(case, tuple(findings), tuple(dict.fromkeys(gaps)))


def _disputed(findings: list[Finding]) -> Iterator[Gap]:
    """A table's own result that is over the limit may hold a factor that the table does not show."""
    for each in findings:
        result = each.reading and each.reading.claimed and each.reading.claimed.result
        if each.reading and result and each.outcome == PASS and each.frequency_mhz:
            added_db = min(
                (result.value - level_db(each.reading) - moved for moved in (0, each.moved_db)), key=abs
            )
            if added_db - result.rounding > (each.room or 0):
                where = band(each.frequency_mhz, each.frequency_mhz)
                yield Gap(
                    each.test,
                    f"{each.name}: the level at {where}, which the table itself puts over the limit",
                )


def as_json(tested: Tested, *, in_full: bool) -> dict[str, Any]:
    """These keys are public."""
    standard, transmitter = tested.case.standard, tested.case.emissions.transmitter
    checks = [
        {
            "transmitter": transmitter,
            "mode": each.name or transmitter,
            "check": each.check,
            "clause": standard.clauses[each.test],
            "outcome": each.outcome,
            "reason": each.reason,
            "frequency_mhz": each.frequency_mhz,
            "detector": each.reading and each.reading.detector,
            "value": each.value,
            "limit": each.limit,
            "unit": each.unit.replace("µ", "u").replace("°", "deg"),
            "ratio": each.ratio,
            "margin_db": each.margin_db,
            "note": each.note or None,
        }
        | ({"working": list(map(str, each.steps))} if in_full else {})
        for each in tested.findings
    ]
    gaps = [{"test": gap.test, "what": gap.what, "reason": gap.reason} for gap in tested.gaps]
    return {"rules": standard.name, "verdict": tested.verdict.value, "checks": checks, "not_tested": gaps}
