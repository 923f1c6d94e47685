"""The chapters of an emission test report."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models import emissions as declared
from rfreport.declaration.models.document import Paperwork
from rfreport.emissions import reasons, scan
from rfreport.emissions.findings import CONDUCTED, FUNDAMENTAL, RADIATED, TESTS, USE, Finding, Gap
from rfreport.emissions.standard import Case, Tested
from rfreport.errors import listed
from rfreport.limits.verdict import Verdict
from rfreport.notation import exact
from rfreport.report.charts.spectrum import Spectrum
from rfreport.report.parts.annexes import instruments
from rfreport.report.parts.emission_plots import plots
from rfreport.report.parts.emission_results import figures, result_tables
from rfreport.report.parts.limits import limit_tables
from rfreport.report.parts.power import Worked
from rfreport.report.parts.summary import Headline
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Row, Table, row, table
from rfreport.report.wording import VERDICTS, LabelledValue, facts

_VERDICTS = VERDICTS | {Verdict.EVALUATION_REQUIRED: "Not fully tested", Verdict.EXCEEDS: "Does not comply"}
_LEVELS = (
    "Each level is the receiver’s reading with its factor added. Levels and limits are brought to 3 m, by "
    "40 dB a decade below 30 MHz and 20 dB from there up. A higher detector’s reading that is under the "
    "limit is a pass."
)
# For each test: its title, and how a result follows from the readings.
_WORDS = {
    "conducted": (
        "Emissions on the AC mains",
        "Each level is the receiver’s reading with the factors of network and cable added. The margin is the "
        "limit less the level.",
    ),
    "fundamental": ("Field strength of the fundamental", _LEVELS),
    "power": (
        "Output power and attenuation",
        "Each channel’s figures are compared with the limits for its band and antenna.",
    ),
    "hopping": ("Frequency hopping", "Each figure is compared with the limit for its band and bandwidth."),
    "radiated": ("Radiated emissions", _LEVELS),
    "bandwidth": (
        "Bandwidth and band edges",
        "Each bandwidth is the difference of two frequencies that were read.",
    ),
    "timing": ("Timing", "Each time is compared with its limit."),
    "stability": (
        "Frequency stability",
        "Each drift is the distance from the operating frequency, as a share of it.",
    ),
    "antenna": ("Antenna", "The applicant’s data is compared with the requirement."),
    "use": ("Conditions of use", ""),
}
_ON_BORESIGHT = (
    "Peak and average EIRP",
    "The field strength is the receiver’s reading with its factor added, and gives the EIRP in the far "
    "field. The peak limit is scaled to the resolution bandwidth.",
)


class Picture(NamedTuple):
    url: str
    caption: str


@dataclass(frozen=True)
class Test:
    name: str
    title: str
    clauses: str
    requirement: str
    limits: list[Table]
    method: str
    occasion: list[LabelledValue]
    instruments: Table | None
    results: list[Table]
    worked: list[Worked]
    # Such as why a range has no readings.
    remarks: list[str]
    not_tested: list[str]
    plots: list[Spectrum]
    figures: list[Picture]


@dataclass(frozen=True)
class EmissionReport:
    verdicts: list[Headline]
    summary: Table
    scope: str
    operation: list[LabelledValue]
    support_equipment: Table | None
    cables: Table | None
    figures: list[Picture]
    uncertainty: list[LabelledValue]
    tests: list[Test]
    photographs: list[Picture]


def emission_report(assessment: Assessment, images: dict[str, str]) -> EmissionReport:
    tested, paperwork = assessment.emissions, assessment.declaration.paperwork
    emissions = tested[0].case.emissions
    tests = [test for test in TESTS if any(test in own.tests for own in tested)]
    support = [
        row(each.description, each.manufacturer, each.model, each.serial)
        for each in emissions.support_equipment
    ]
    cables = [
        row(
            each.description,
            exact(each.length.value / 100) if each.length else None,
            *({True: "Yes", False: "No", None: None}[flag] for flag in (each.shielded, each.ferrite)),
        )
        for each in emissions.cables
    ]
    return EmissionReport(
        verdicts=[
            Headline(
                own.standard.regulator,
                own.standard.edition,
                _VERDICTS[own.verdict],
                own.verdict.passes,
            )
            for own in tested
        ],
        summary=_summary(tested, tests),
        scope=_scope(assessment),
        operation=facts(("Operation", emissions.operation), ("Modifications", emissions.modifications)),
        support_equipment=_listing(
            ("Equipment", "Manufacturer", "Model", "Serial number"), support, "Support equipment"
        ),
        cables=_listing(("Cable", "Length (m)", "Shielded", "Ferrite"), cables, "Cables"),
        figures=_pictures(emissions.figures, images),
        uncertainty=facts(*paperwork.lab.uncertainty.items()),
        tests=[_test(assessment, test, images) for test in tests],
        photographs=_pictures(emissions.photographs, images),
    )


def _scope(assessment: Assessment) -> str:
    emissions = assessment.emissions[0].case.emissions
    in_modes = f", in {listed(emissions.modes)}" if emissions.modes else ""
    others = [
        source.name if source.transmitter == emissions.transmitter else source.transmitter
        for source in assessment.sources
        if source not in assessment.emissions[0].case.sources
    ]
    left_out = f" They do not cover {listed(dict.fromkeys(others), 'or')}." if others else ""
    return f"The tests concern the transmitter {emissions.transmitter}{in_modes}.{left_out}"


def _words(test: str, tested: Sequence[Tested]) -> tuple[str, str]:
    is_eirp = test == FUNDAMENTAL and any("fundamental" in each.standard.keys for each in tested)
    return _ON_BORESIGHT if is_eirp else _WORDS[test]


def _listing(headings: Sequence[str], rows: list[Row], caption: str) -> Table | None:
    return table([Column(heading, TEXT) for heading in headings], rows, caption) if rows else None


def _pictures(named: Iterable[declared.Figure], images: dict[str, str]) -> list[Picture]:
    return [Picture(images[each.image], each.caption) for each in named]


def _summary(tested: Sequence[Tested], tests: list[str]) -> Table:
    rows = []
    for test in tests:
        for own in (each for each in tested if test in each.tests):
            verdict, tightest = own.verdict_on(test), own.tightest(test)
            has_findings = any(each.test == test for each in own.findings)
            if test == USE and verdict.passes:
                words = "Declared" if has_findings else "Not assessed"
            elif has_findings:
                words = _VERDICTS[verdict]
            else:
                words = "No readings needed" if verdict.passes else "Not tested"
            result = Cell(words, "bad" if not verdict.passes else "" if words == "Not assessed" else "good")
            rows.append(
                row(
                    _words(test, tested)[0],
                    own.standard.demands[test].clause,
                    result,
                    figures(tightest)[2] if tightest else None,
                )
            )
    return table(
        (Column("Test", TEXT), Column("Clause", TEXT), Column("Result", WORD), Column("Least margin (dB)")),
        rows,
    )


def _remarks(case: Case, test: str, gaps: Iterable[Gap]) -> Iterator[str]:
    """A reason is the lab's word, and is printed as that."""
    emissions = case.emissions
    if test == RADIATED:
        for each in reasons.of_ranges(case):
            yield f"The laboratory states, of the range from {scan.in_words(each.band)}: “{each.text}”"
    elif test == CONDUCTED and (reason := emissions.no_readings.get(test)):
        yield f"There are no readings on the mains. The laboratory states: “{reason}”"
    else:
        yield from (f"Not assessed: {gap.what}. {gap.reason}" for gap in gaps if gap.reason)
    if test == "bandwidth" and emissions.bandwidth and (occupied := emissions.bandwidth.occupied):
        yield f"The 99 % bandwidth is {exact(occupied.width_mhz)} MHz, at {occupied}."


def _worked(findings: Sequence[Finding]) -> list[Worked]:
    """Standards that share a calculation print it once, and so do readings that share a limit."""
    own = {
        str(each.steps): Worked(each.title, list(each.steps))
        for each in findings
        if each.steps and not each.reading
    }
    shared = list(dict.fromkeys(step for each in findings if each.reading for step in each.steps))
    return [*own.values(), *([Worked("Working", shared)] if shared else [])]


def _test(assessment: Assessment, test: str, images: dict[str, str]) -> Test:
    paperwork = assessment.declaration.paperwork
    # The general limits, applied through a section, have nothing of their own to print.
    tested = [own for own in assessment.emissions if test in own.tests and own.standard is own.case.standard]
    emissions, demands = tested[0].case.emissions, [own.standard.demands[test] for own in tested]
    title, method = _words(test, tested)
    occasion = emissions.occasion(test, paperwork.testing)
    findings = [each for own in tested for each in own.findings if each.test == test]
    gaps = dict.fromkeys(gap._replace(cited=()) for own in tested for gap in own.gaps if gap.test == test)
    is_measured = bool(findings) and (test != "antenna" or bool(getattr(emissions.tests, test, None)))
    used = {name: each for name, each in paperwork.lab.equipment.items() if name in occasion.equipment}
    limits = limit_tables(
        (cell for each in findings for cell in each.cited), assessment.rulebook, whole=False
    )
    return Test(
        name=f"test-{test}",
        title=title,
        clauses="; ".join(dict.fromkeys(each.clause for each in demands)),
        requirement=" ".join(dict.fromkeys(each.words for each in demands)),
        limits=list(limits.values()),
        method=(occasion.method or method) if findings else "",
        occasion=_occasion(occasion, paperwork) if is_measured else [],
        instruments=instruments(used, occasion.dates) if is_measured else None,
        results=result_tables(tested, test),
        worked=_worked(findings),
        remarks=list(_remarks(tested[0].case, test, gaps)),
        not_tested=[gap.what for gap in gaps if not gap.reason],
        plots=plots(tested[0], test),
        figures=_pictures(occasion.figures, images),
    )


def _occasion(occasion: declared.Occasion, paperwork: Paperwork) -> list[LabelledValue]:
    site = next((site for site in paperwork.lab.sites if site.name == occasion.site), paperwork.site)
    has_own_sample = occasion.sample != (paperwork.testing and paperwork.testing.sample)
    has_own_receipt = occasion.received != (paperwork.testing and paperwork.testing.received)
    return facts(
        ("Date", " to ".join(map(str, dict.fromkeys(occasion.dates)))),
        ("Site", site and site.name),
        ("Tested by", occasion.engineer),
        ("Sample", occasion.sample if has_own_sample else None),
        ("Received", occasion.received if has_own_receipt else None),
        *occasion.environment.items(),
    )
