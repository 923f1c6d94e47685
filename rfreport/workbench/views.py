"""What the page shows, as data. Every figure and sentence comes from an earlier stage."""

from types import SimpleNamespace
from typing import Any

from rfreport.assessment.assess import Assessment, assess
from rfreport.declaration.load import Member
from rfreport.errors import InputError, Problem
from rfreport.files import digest
from rfreport.history.standing import standing
from rfreport.regulators.registry import where_published
from rfreport.report import wording
from rfreport.report.charts.margin_chart import margin_chart
from rfreport.report.look import Look
from rfreport.report.parts import conclusion
from rfreport.report.parts.chapter import Headrooms, headroom_table
from rfreport.report.render import draft_notices
from rfreport.report.tabulate import Table
from rfreport.report.templates import fill
from rfreport.workbench.form import Form, Json
from rfreport.workbench.preview import stamp_of
from rfreport.workbench.session import Session
from rfreport.workflows import diff
from rfreport.workflows.importing import Imported
from rfreport.workflows.options import Options, heeding_issued

_MOST_SOURCES, _MOST_ROWS = 200, 300
# What a column that is not understood may be said to hold.
COLUMN_CHOICES = (
    "max tune-up",
    "target",
    "tolerance",
    "conducted",
    "eirp",
    "erp",
    "measured",
    "power per chain",
    "total power",
    "gain",
    "loss",
    "duty cycle",
    "frequency",
    "channel",
    "mode",
    "radio",
    "ignore",
)


def disk_stamp(session: Session) -> str:
    return digest(repr(sorted((str(path), stamp_of(path)) for path in session.files)).encode())


def state(session: Session) -> Json:
    member, variants = session.member()
    try:
        lab = session.lab_file()
        sections = Form(*session.trees(), member.problems, lab.name if lab else "").sections()
    except InputError:
        sections = []
    return {
        "file": session.path.name,
        "stamp": disk_stamp(session),
        "unsaved": bool(session.drafts),
        "can_undo": session.can_undo,
        "conflicts": [path.name for path in session.conflicts()],
        "variants": variants,
        "variant": member.variant,
        "sections": sections,
        "problems": [_problem(each) for each in InputError(*member.problems).problems],
        "results": _results(assessment_of(member)) if member.declaration else None,
    }


def _problem(problem: Problem) -> Json:
    place = problem.place
    where = (
        problem.key.removeprefix("transmitters.").replace(".", " › ")
        or f"{place.file.name}, {place.cell or f'line {place.line}'}"
    )
    return {
        "where": where,
        "message": problem.message,
        "hint": "" if problem.message == "has no value." else problem.hint,
    }


def _table(table: Table) -> Json:
    rows = [[{"text": str(cell.text), "style": cell.style} for cell in row.cells] for row in table.rows]
    return {
        "columns": [{"heading": c.heading, "kind": c.kind} for c in table.columns],
        "rows": rows,
        "notes": list(table.notes),
    }


def _results(assessment: Assessment) -> Json:
    headrooms, look = Headrooms(assessment), SimpleNamespace(look=Look())
    is_small = len(assessment.sources) <= _MOST_SOURCES
    tested = [
        {
            "scope": each.standard.title,
            "verdict": wording.VERDICTS[each.verdict],
            "passes": each.verdict.passes,
            "remedies": [],
            "text": "; ".join(f"Not tested: {gap.what}" for gap in each.gaps if not gap.reason),
        }
        for each in assessment.emissions
    ]
    try:
        lacking = [notice.message for notice in draft_notices(assessment, standing(assessment, [None]))]
    except InputError as error:
        lacking = [str(error)]
    return {
        "findings": [*(each._asdict() for each in conclusion.findings(assessment)), *tested],
        "charts": [
            fill("charts/margins.svg", None, panel=panel, report=look)
            for panel in margin_chart(assessment.argued)
        ],
        "headroom": [
            {"title": rules.title} | _table(headroom_table(own, headrooms))
            for rules, own in assessment.by_rule_set.items()
            if is_small
        ],
        "warnings": [each.message for each in assessment.warnings if each.code != "unconfirmed-rule-data"]
        + lacking,
        "unconfirmed": [_rule_table(assessment, name) for name in assessment.unconfirmed],
    }


def _rule_table(assessment: Assessment, name: str) -> Json:
    table = assessment.rulebook.tables[name]
    return {
        "id": name,
        "title": f"{table.title}: {table.clause}",
        "published": where_published(table),
        "columns": [
            {"heading": each, "kind": "num" if n else "text"} for n, each in enumerate(table.headings)
        ],
        "rows": [
            [{"text": text, "style": ""} for text in (label, *(cell.text for cell in cells))]
            for label, cells in table.rows
        ],
        "notes": [table.note],
    }


def assessment_of(member: Member) -> Assessment:
    declaration = heeding_issued(member).declaration
    if declaration is None:
        raise InputError(*member.problems)
    return assess(declaration)


def changes(assessment: Assessment) -> Json:
    declaration = assessment.declaration
    now = standing(assessment, [None])
    if not now.records:
        return {"next": now.current.label, "since": "", "rows": []}
    compared = diff.compare_with_issued(
        declaration.path, [assessment], Options(variant=declaration.variant or "")
    )[0]
    verdicts = [
        (f"Verdict, {subject}", before, after) for subject, before, after in compared.difference.verdicts
    ]
    rows = [*verdicts, *((each.what, each.before, each.after) for each in compared.difference.inputs)]
    return {
        "next": now.current.label,
        "since": compared.against,
        "rows": [[text or "–" for text in row] for row in rows],
    }


def fates(imported: Imported) -> dict[str, Any]:
    page, entries = imported.page, imported.fates
    rows = [
        [
            {
                "text": text,
                "fate": entries[r, c].fate if (r, c) in entries else "",
                "what": entries[r, c].what if (r, c) in entries else "",
            }
            for c, text in enumerate(texts)
        ]
        for r, texts in enumerate(page.rows[:_MOST_ROWS])
    ]
    return {
        "rows": rows,
        "more_rows": max(0, len(page.rows) - _MOST_ROWS),
        "problems": [f"{each.place.cell}: {each.message}" for each in imported.problems],
        "warnings": [
            each.message.removeprefix(str(page.path)).lstrip(":0123456789 ") for each in imported.notices
        ],
        "choices": COLUMN_CHOICES,
    }
