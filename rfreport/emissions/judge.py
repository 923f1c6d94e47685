"""A declaration's emissions under each of its standards."""

from collections.abc import Iterator, Mapping
from typing import Any

from rfreport.declaration.resolved import Declaration
from rfreport.emissions import mains, radiated
from rfreport.emissions.findings import TESTS, Case, Finding, Gap, Standard, Tested
from rfreport.emissions.readings import level_db
from rfreport.limits.data_file import Tables
from rfreport.limits.verdict import PASS
from rfreport.notation import band


def judge(declaration: Declaration, standards: Mapping[str, Standard], tables: Tables) -> tuple[Tested, ...]:
    emissions = declaration.emissions
    if emissions is None:
        return ()
    radio = next(each for each in declaration.radios if each.name == emissions.transmitter)
    bands = [mode.frequency for mode in radio.modes.values() if mode.frequency]
    return tuple(
        _tested(Case(standards[name], emissions, bands, tables)) for name in dict.fromkeys(emissions.rules)
    )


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
