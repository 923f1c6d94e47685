"""The verdicts, margins and headroom."""

from types import SimpleNamespace

from rfreport.assessment.assess import Assessment
from rfreport.limits.verdict import Verdict, worst
from rfreport.report import wording
from rfreport.report.charts.margin_chart import margin_chart
from rfreport.report.look import Look
from rfreport.report.parts import conclusion
from rfreport.report.parts.chapter import Headrooms, headroom_table
from rfreport.report.tabulate import Table
from rfreport.report.templates import fill
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.trees import Json
from rfreport.workbench.views.words import plain

_MOST_SOURCES = 200


def verdict(found: Verdict | None) -> Json:
    return {
        "verdict": wording.VERDICTS[found] if found else "No verdict",
        "passes": bool(found and found.passes),
    }


def headline(reading: Reading) -> Json:
    """For a family, that of its worst model."""
    failing = [name for name, each in reading.assessments.items() if not each.verdict.passes]
    shown, count = reading.shown(None), len(reading.members)
    about = ""
    if shown and shown.declaration.variant and not reading.problems:
        name = shown.declaration.variant
        about = f"{len(failing)} of {count} models do not pass. The worst is {name}."
        about = about if failing else f"All {count} models pass."
    return verdict(reading.verdict) | {"about": about, "is_known": reading.verdict is not None}


def family(reading: Reading) -> list[Json]:
    def row(name: str) -> Json:
        own = reading.assessments.get(name)
        by_rules = own.by_rule_set if own else {}
        each = {
            rules.regulator: verdict(worst(result.verdict for result in results))
            for rules, results in by_rules.items()
        }
        return {"name": name, "by_market": each} | verdict(own.verdict if own else None)

    return [row(each.variant) for each in reading.members if each.variant]


def _table(table: Table) -> Json:
    return {
        "columns": [{"heading": each.heading, "kind": each.kind} for each in table.columns],
        "rows": [[{"text": str(cell.text), "style": cell.style} for cell in row.cells] for row in table.rows],
        "notes": list(table.notes),
    }


def of_device(assessment: Assessment) -> Json:
    headrooms, look = Headrooms(assessment), SimpleNamespace(look=Look())
    found = [
        each._asdict() | {"remedies": list(map(plain, each.remedies))}
        for each in conclusion.findings(assessment)
    ]
    tested = [
        verdict(each.verdict)
        | {
            "scope": each.standard.title,
            "remedies": [],
            "text": "; ".join(f"Not tested: {gap.what}" for gap in each.gaps if not gap.reason),
        }
        for each in assessment.emissions
    ]
    return {
        "findings": [*found, *tested],
        "charts": [
            fill("charts/margins.svg", None, panel=panel, report=look)
            for panel in margin_chart(assessment.argued)
        ],
        "headroom": [
            {"title": rules.title} | _table(headroom_table(own, headrooms))
            for rules, own in assessment.by_rule_set.items()
            if len(assessment.sources) <= _MOST_SOURCES and all(each.sources for each in own)
        ],
    }
