"""A declaration's emissions under each of its standards."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rfreport.declaration.resolved import Declaration, Radio
from rfreport.emissions import mains, radiated
from rfreport.emissions.detectors import lacking
from rfreport.emissions.findings import CONDUCTED, RADIATED, TESTS, Finding, Gap
from rfreport.emissions.levels import raised_by
from rfreport.emissions.standard import Case, Standard, Tested
from rfreport.limits.data_file import Tables
from rfreport.limits.verdict import PASS
from rfreport.sources.source import Source, exposure_to


def judge(
    declaration: Declaration, sources: Sequence[Source], standards: Mapping[str, Standard], tables: Tables
) -> tuple[Tested, ...]:
    emissions = declaration.emissions
    if emissions is None:
        return ()
    radio = next(each for each in declaration.radios if each.name == emissions.transmitter)
    own = [
        each
        for each in sources
        if each.transmitter == radio.name and each.mode in (emissions.modes or radio.modes)
    ]
    exposures = [exposure_to(each, condition) for each in own for condition in declaration.conditions]
    names = f"{declaration.model} {declaration.paperwork.device.name or ''} {radio.name}"
    tested = []
    for standard in map(standards.__getitem__, dict.fromkeys(emissions.rules)):
        sections = [s for s in standards.values() if s.regulator == standard.regulator and not s.is_general]
        # A section stands in for the general limits (47 CFR 15.215(a)), and says where they still hold.
        named = (each for each in sections if each.name in emissions.rules)
        through = next(named, standard) if standard.is_general else standard
        case = Case(
            through, emissions, own, exposures, tables, sections, names, _description(declaration, radio)
        )
        found = _with_doubts(_tested(case), declaration)
        tested.append(found if through is standard else _general_part(found, standard))
    return tuple(tested)


def _description(declaration: Declaration, radio: Radio) -> str:
    device, emissions = declaration.paperwork.device, declaration.emissions
    texts = (
        *(
            device.name,
            device.description,
            *device.details.values(),
            emissions.operation if emissions else None,
        ),
        *(radio.name, *radio.notes, *radio.modes, *(mode.modulation for mode in radio.modes.values())),
    )
    return " ".join(filter(None, texts))


def _general_part(of_section: Tested, standard: Standard) -> Tested:
    findings = tuple(each for each in of_section.findings if each.test in (CONDUCTED, RADIATED))
    gaps = tuple(each for each in of_section.gaps if each.test in (CONDUCTED, RADIATED))
    return Tested(standard, of_section.case, findings, gaps)


def _with_doubts(tested: Tested, declaration: Declaration) -> Tested:
    """A test passes only if it still does with the stakes of all doubts added to its readings and gains."""
    case, stakes_db = tested.case, defaultdict[tuple[str, str, int], float](float)
    for doubt in declaration.reading_doubts:
        for reading, stake_db in doubt.reading_stakes_db.items():
            stakes_db[reading] += stake_db
    of_gains = {each.mode: each.stake_db for each in case.sources if each.stake_db}
    if not (stakes_db or of_gains):
        return tested
    raised = {
        test: {
            name: own.model_copy(
                update={
                    "readings": [
                        raised_by(each, stakes_db[test, name, n]) for n, each in enumerate(own.readings)
                    ]
                }
            )
            for name, own in getattr(case.emissions, test).items()
        }
        for test in (CONDUCTED, RADIATED)
    }
    worse = _tested(
        replace(case, emissions=case.emissions.model_copy(update=raised), gain_stakes_db=of_gains)
    )
    lost = [test for test in TESTS if tested.verdict_on(test).passes and not worse.verdict_on(test).passes]
    gaps = (Gap(test, f"the {test} readings, should the figures in doubt apply to them") for test in lost)
    return replace(tested, gaps=(*tested.gaps, *gaps))


def _tested(case: Case) -> Tested:
    found = [each for demand in case.standard.demands.values() if demand.judge for each in demand.judge(case)]
    found += [*mains.judge(case), *radiated.judge(case)]
    found.sort(key=lambda each: TESTS.index(each.test))
    findings = [each for each in found if isinstance(each, Finding)]
    gaps = (*(each for each in found if isinstance(each, Gap)), *_disputed(findings))
    return Tested(case.standard, case, tuple(findings), tuple(dict.fromkeys(gaps)))


def _disputed(findings: list[Finding]) -> Iterator[Gap]:
    """A table's own result that is over the limit may hold a factor that the table does not show."""
    for each in findings:
        result = each.reading and each.reading.claimed and each.reading.claimed.result
        if each.reading and result and each.outcome == PASS:
            added_db = min(
                (result.value - each.reading.level_db - moved for moved in (0, each.moved_db)), key=abs
            )
            if added_db - result.rounding > (each.room or 0):
                yield lacking(each, "the level at {at}, which the table itself puts over the limit")


def as_json(tested: Tested, *, in_full: bool) -> dict[str, Any]:
    """These keys are public."""
    standard, transmitter = tested.standard, tested.case.emissions.transmitter
    checks = [
        {
            "transmitter": transmitter,
            "mode": each.name or transmitter,
            "check": each.check,
            "clause": standard.demands[each.test].clause,
            "outcome": each.outcome,
            "reason": each.reason,
            "frequency_mhz": each.frequency_mhz,
            "detector": each.detector,
            "limit_detector": each.limit_detector,
            "place": each.place,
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
