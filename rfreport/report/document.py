"""All that a template receives. docs/templates.md describes it for those who write one."""

from dataclasses import dataclass
from typing import NamedTuple

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.document import TEST_REPORT, Paperwork
from rfreport.errors import listed
from rfreport.history.standing import Standing
from rfreport.regulators.registry import identifiers_of
from rfreport.report.charts.margin_chart import Panel, margin_chart
from rfreport.report.images import embed
from rfreport.report.look import Look, look_of
from rfreport.report.parts import annexes, conclusion, control, summary
from rfreport.report.parts.chapter import Chapter, Headrooms, chapter
from rfreport.report.parts.emissions import EmissionReport, emission_report
from rfreport.report.parts.forms import FormPages, form_pages
from rfreport.report.parts.general import General, general
from rfreport.report.parts.manual import Statement, manual
from rfreport.report.parts.power import PowerSection, power
from rfreport.report.parts.summary import Headline
from rfreport.report.tabulate import Table, shortened
from rfreport.report.wording import LabelledValue, facts
from rfreport.version import __version__


class Heading(NamedTuple):
    number: str
    title: str


@dataclass(frozen=True)
class Document:
    layout: str
    detail: str
    title: str
    number: str
    revision: str
    date: str
    appendix: str
    lab_name: str
    lab_address: str
    lab_contact: str
    logo: str
    disclaimer: str
    model: str
    header: str
    footer: str
    # Why the report is a draft; empty if it is not one.
    draft: str
    # Says so if this is an issued revision made afresh, and not its frozen PDF.
    uncontrolled: str
    editable: bool
    headings: dict[str, Heading]
    verdicts: list[summary.Headline]
    signers: dict[str, control.Signer]
    revisions: control.Revisions
    summary: Table
    margin_chart: list[Panel]
    cautions: list[str]
    general: General
    power: PowerSection
    chapters: list[Chapter]
    findings: list[conclusion.Conclusion]
    notes: tuple[str, ...]
    greatest_gain: Table | None
    equipment: annexes.Equipment | None
    forms: list[FormPages]
    manual: list[Statement]
    # What a market adds: statements beside the decision rule, and one for the applicant to sign.
    statements: list[LabelledValue]
    applicant_statement: str
    look: Look
    # For the layout "test-report".
    emissions: EmissionReport | None
    exposure_verdicts: list[Headline]
    version: str = __version__

    @property
    def ised_forms(self) -> list[FormPages]:
        """The name under which labs' templates know the forms."""
        return self.forms


def document(assessment: Assessment, standing: Standing, *, editable: bool = False) -> Document:
    declaration = assessment.declaration
    paperwork, report, lab = declaration.paperwork, declaration.paperwork.report, declaration.paperwork.lab
    images = embed(declaration.images)
    headrooms = Headrooms(assessment)
    style = assessment.style
    is_full = report.layout == "full"
    tests = emission_report(assessment, images) if report.layout == TEST_REPORT else None
    chapters = [
        chapter(
            results,
            headrooms,
            assessment.rulebook,
            concise=report.layout == "brief",
            in_full=report.detail == "all",
        )
        for results in assessment.by_rule_set.values()
    ]
    draft = _draft(assessment, standing)
    gain, equipment = annexes.greatest_gain(assessment, headrooms), annexes.equipment(declaration)
    forms = list(form_pages(assessment)) if is_full or tests else []
    statements = manual(assessment, headrooms)
    powers = power(assessment)
    has_equipment_annex = equipment and report.layout not in ("appendix", TEST_REPORT)
    # A section with nothing to show has a false value in place of its title, and gets no heading.
    main: dict[str, object] = {
        "summary": "Summary",
        "general": "General information" if is_full else "Device and use",
        "power": (powers.declared or powers.fields) and ("Power" if powers.declared else "Measured fields"),
        **{each.name: each.title for each in chapters},
        "conclusion": "Conclusion",
    }
    annexed: dict[str, object] = {
        "gain": gain and "Greatest antenna gain",
        "equipment": has_equipment_annex and "Test equipment and uncertainty",
        **{f"forms-{each.name}": f"{each.regulator} forms, {each.edition}" for each in forms},
        "applicant": is_full and style.applicant_statement and "Statement by the applicant",
        "manual": statements and "Statement for the user manual",
    }
    return Document(
        layout=report.layout,
        detail=report.detail,
        title="Test Report" if tests and "title" not in report.model_fields_set else report.title,
        number=report.number or "",
        revision=standing.current.label,
        date=str(report.date or ""),
        appendix=report.appendix,
        lab_name=lab.name or "",
        lab_address=lab.address or "",
        lab_contact=lab.contact or "",
        logo=images.get("lab.logo", ""),
        disclaimer=lab.disclaimer or "",
        model=declaration.model,
        header=_header(paperwork, standing),
        footer=_footer(paperwork),
        draft=draft,
        editable=editable,
        uncontrolled=f"Only the issued PDF, {standing.records[-1].pdf_name}, is revision "
        f"{standing.current.label}."
        if standing.is_issued
        else "",
        headings=_test_headings(tests, main | annexed) if tests else _headings(main, annexed, paperwork),
        verdicts=tests.verdicts if tests else summary.headlines(assessment),
        # Nobody has signed a draft or a copy.
        signers=control.signers(paperwork, {} if draft or editable or standing.is_issued else images),
        revisions=control.revisions(standing, report.number, draft=bool(draft)),
        summary=summary.summary_table(assessment.argued),
        margin_chart=margin_chart(assessment.argued),
        cautions=conclusion.cautions(assessment),
        general=general(assessment),
        power=powers,
        chapters=chapters,
        findings=conclusion.findings(assessment),
        notes=report.notes,
        greatest_gain=gain,
        equipment=equipment,
        forms=forms,
        manual=statements,
        statements=facts(*style.statements.items()),
        applicant_statement=style.applicant_statement,
        look=look_of(paperwork, style.paper),
        emissions=tests,
        exposure_verdicts=summary.headlines(assessment) if tests else [],
    )


def _test_headings(tests: EmissionReport, exposure: dict[str, object]) -> dict[str, Heading]:
    titles = {
        "device": "Equipment under test",
        "results": "Summary of results",
        "configuration": "Test configuration",
    }
    titles |= {test.name: test.title for test in tests.tests}
    headings = {name: Heading(str(number), title) for number, (name, title) in enumerate(titles.items(), 1)}
    if tests.photographs:
        headings["photographs"] = Heading("Appendix A", "Photographs")
    letter = "B" if tests.photographs else "A"
    parts = (name for name, title in exposure.items() if title)
    headings["exposure"] = Heading(f"Appendix {letter}", "RF exposure")
    return headings | {
        name: Heading(f"{letter}.{number}", str(exposure[name])) for number, name in enumerate(parts, 1)
    }


def _draft(assessment: Assessment, standing: Standing) -> str:
    reasons = []
    if lacking := [each.what for each in control.missing(assessment, standing)]:
        reasons.append(f"It lacks {listed(lacking)}.")
    if assessment.declaration.doubts and not standing.is_issued:
        reasons.append("A figure of its input is in doubt.")
    if assessment.declaration.stale_results:
        reasons.append("An evaluated result is kept from the last revision, and may no longer hold.")
    if standing.faults:
        reasons.append("The record of its issued revisions is not whole.")
    elif standing.unissued:
        reasons.append(f"It differs from revision {standing.earlier[-1].label}, the last one issued.")
    return " ".join(reasons)


def _headings(
    main: dict[str, object], annexed: dict[str, object], paperwork: Paperwork
) -> dict[str, Heading]:
    """Annexes have numbers, not letters, so that none is taken for an annex of RSS-102."""
    report = paperwork.report
    prefix = f"{report.appendix}." if report.layout == "appendix" else ""
    runs = [(prefix, main | annexed)] if report.layout != "full" else [("", main), ("Annex ", annexed)]
    return {
        name: Heading(f"{before}{number}", str(titles[name]))
        for before, titles in runs
        for number, name in enumerate((name for name, title in titles.items() if title), 1)
    }


def _header(paperwork: Paperwork, standing: Standing) -> str:
    report = paperwork.report
    number = f"Report {shortened(report.number, 60)}" if report.number else "Unnumbered report"
    own_revision = report.layout != "appendix" or report.revision or standing.earlier or standing.records
    revision = f" · Revision {shortened(standing.current.label, 10)}" if own_revision else ""
    return number + revision + (" · Uncontrolled copy" if standing.is_issued else "")


def _footer(paperwork: Paperwork) -> str:
    device = paperwork.device
    parts = (device.model, *(f"{label} {value}" for label, value in identifiers_of(device)))
    return " · ".join(shortened(part, 15) for part in parts if part)
