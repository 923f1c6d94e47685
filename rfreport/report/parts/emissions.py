"""The chapters of an emission test report."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models import emissions as declared
from rfreport.declaration.models.document import Paperwork
from rfreport.emissions import mains, radiated
from rfreport.emissions.findings import TESTS, Tested
from rfreport.limits.verdict import Verdict
from rfreport.notation import exact
from rfreport.report.charts.spectrum import Spectrum, spectrum
from rfreport.report.parts.annexes import instruments
from rfreport.report.parts.emission_results import figures, name_of, result_tables
from rfreport.report.parts.limits import limit_tables
from rfreport.report.parts.power import Worked
from rfreport.report.parts.summary import Headline
from rfreport.report.tabulate import TEXT, WORD, Cell, Column, Row, Table, row, table
from rfreport.report.wording import VERDICTS, LabelledValue, facts
from rfreport.values.keys import AVERAGE, QUASI_PEAK

_VERDICTS = VERDICTS | {Verdict.EVALUATION_REQUIRED: "Not fully tested", Verdict.EXCEEDS: "Does not comply"}
# For each test: its title, what is required, and how a result follows from the readings.
_WORDS = {
    "conducted": (
        "Emissions on the AC mains",
        "From 150 kHz to 30 MHz, the voltage that the device puts on the mains must keep to both the "
        "quasi-peak and the average limit.",
        "Each level is the receiver’s reading with the factors of network and cable added. The margin is the "
        "limit less the level.",
    ),
    "fundamental": (
        "Peak and average EIRP",
        "On boresight, the fundamental must keep to both the average limit in 1 MHz and the peak "
        "limit in 50 MHz.",
        "The field strength is the receiver’s reading with its factor added, and gives the EIRP in "
        "the far field. "
        "The peak limit is scaled to the resolution bandwidth.",
    ),
    "radiated": (
        "Radiated emissions",
        "Outside the transmitter’s own band, emissions must keep to the general limits. These are averages "
        "at 9 to 90 kHz, "
        "at 110 to 490 kHz and above 1 GHz, and quasi-peak values elsewhere.",
        "Each level is the receiver’s reading with its factor added. Levels and limits are brought to 3 m, "
        "by 40 dB a decade "
        "below 30 MHz and 20 dB from there up. A higher detector’s reading that is under the "
        "limit is a pass.",
    ),
    "bandwidth": (
        "Bandwidth and band edges",
        "The 10 dB bandwidth must be at least 50 MHz, and must lie inside the band.",
        "Each bandwidth is the difference of the two frequencies that were read.",
    ),
    "antenna": (
        "Antenna",
        "No antenna but the maker’s may be usable, and its beam and side lobes must keep to the limits "
        "of the band.",
        "The applicant’s data is compared with the limits.",
    ),
}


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
    tests = [test for test in TESTS if any(test in own.case.standard.clauses for own in tested)]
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
    scope = f"The tests concern the transmitter {emissions.transmitter}."
    if not any(own.case.standard.section for own in tested):
        scope += " Its own band is left out: the fundamental is not assessed here."
    return EmissionReport(
        verdicts=[
            Headline(
                own.case.standard.regulator,
                own.case.standard.edition,
                _VERDICTS[own.verdict],
                own.verdict.passes,
            )
            for own in tested
        ],
        summary=_summary(tested, tests),
        scope=scope,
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


def _listing(headings: Sequence[str], rows: list[Row], caption: str) -> Table | None:
    return table([Column(heading, TEXT) for heading in headings], rows, caption) if rows else None


def _pictures(named: Iterable[declared.Figure], images: dict[str, str]) -> list[Picture]:
    return [Picture(images[each.image], each.caption) for each in named]


def _summary(tested: Sequence[Tested], tests: list[str]) -> Table:
    rows = []
    for test in tests:
        for own in (each for each in tested if test in each.case.standard.clauses):
            verdict, tightest = own.verdict_on(test), own.tightest(test)
            if any(each.test == test for each in own.findings):
                words = _VERDICTS[verdict]
            else:
                words = "No readings needed" if verdict.passes else "Not tested"
            result = Cell(words, "good" if verdict.passes else "bad")
            rows.append(
                row(
                    _WORDS[test][0],
                    own.case.standard.clauses[test],
                    result,
                    figures(tightest)[2] if tightest else None,
                )
            )
    return table(
        (Column("Test", TEXT), Column("Clause", TEXT), Column("Result", WORD), Column("Least margin (dB)")),
        rows,
    )


def _test(assessment: Assessment, test: str, images: dict[str, str]) -> Test:
    paperwork = assessment.declaration.paperwork
    tested = [own for own in assessment.emissions if test in own.case.standard.clauses]
    emissions = tested[0].case.emissions
    title, requirement, method = _WORDS[test]
    occasion = emissions.occasion(test, paperwork.testing)
    findings = [each for own in tested for each in own.findings if each.test == test]
    gaps = dict.fromkeys(gap._replace(cited=()) for own in tested for gap in own.gaps if gap.test == test)
    is_measured = bool(findings) and (test != "antenna" or bool(getattr(emissions.tests, test, None)))
    used = {name: each for name, each in paperwork.lab.equipment.items() if name in occasion.equipment}
    remarks = [f"No readings are given of {gap.what}. {gap.reason}" for gap in gaps if gap.reason]
    occupied = emissions.bandwidth.occupied if emissions.bandwidth else None
    if test == "bandwidth" and occupied:
        width_mhz = occupied.high_mhz - occupied.low_mhz
        remarks.append(f"The 99 % bandwidth is {exact(width_mhz)} MHz, at {occupied}.")
    # Standards that share a calculation print it once.
    worked = {str(each.steps): Worked(name_of(each), list(each.steps)) for each in findings if each.steps}
    limits = limit_tables(
        (cell for each in findings for cell in each.cited), assessment.rulebook, whole=False
    )
    return Test(
        name=f"test-{test}",
        title=title,
        clauses="; ".join(dict.fromkeys(own.case.standard.clauses[test] for own in tested)),
        requirement=requirement,
        limits=list(limits.values()),
        method=(occasion.method or method) if findings else "",
        occasion=_occasion(occasion, paperwork) if is_measured else [],
        instruments=instruments(used, occasion.dates) if is_measured else None,
        results=result_tables(tested, test),
        worked=list(worked.values()),
        remarks=remarks,
        not_tested=[gap.what for gap in gaps if not gap.reason],
        plots=_plots(tested[0], test),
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


def _plots(own: Tested, test: str) -> list[Spectrum]:
    findings = [
        each for each in own.findings if each.test == test and each.reading and each.limit is not None
    ]
    if not findings:
        return []
    if test == mains.TEST:
        data = own.case.tables.piecewise(own.case.standard.tables["mains"])
        lines = {
            f"{name.capitalize()} limit": partial(_dbs, partial(mains.limit_at, data, name))
            for name in (QUASI_PEAK, AVERAGE)
        }
        return [spectrum("The readings of all lines against the limits.", data.range, findings, dict(lines))]
    limit = {"Limit": partial(_dbs, partial(radiated.limit_at, own.case))}
    plots = []
    for span in radiated.stretches(own.case)[0]:
        inside = [each for each in findings if span.low_mhz <= (each.frequency_mhz or 0) <= span.high_mhz]
        if inside:
            caption = (
                f"The readings from {radiated.in_words(span)} against the limit, at {radiated.COMMON_M} m."
            )
            plots.append(spectrum(caption, span, inside, dict(limit)))
    return plots


def _dbs(limit_at: Callable[[float], tuple[float, object] | None], mhz: float) -> float:
    found = limit_at(mhz)
    return found[0] if found else 0
