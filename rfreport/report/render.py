"""A report as the bytes of a PDF, Word or HTML file."""

from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from rfreport.assessment.assess import Assessment
from rfreport.errors import Notice, OutputError, listed, quoted, some
from rfreport.history.frozen_pdf import SEAL_KEY
from rfreport.history.standing import Standing, templates_changed
from rfreport.report import fonts
from rfreport.report.document import document
from rfreport.report.look import Look
from rfreport.report.parts.control import missing
from rfreport.report.pdf.engines import engine_named
from rfreport.report.templates import fill

PDF, HTML, WORD = ".pdf", ".html", ".docx"


class Page(NamedTuple):
    template: str
    look: Look
    # The lab's own templates, and what they are given.
    templates: Path | None
    values: dict[str, object]


def format_of(path: Path, known: tuple[str, ...] = (PDF, WORD, HTML)) -> str:
    suffix = path.suffix.lower()
    if suffix not in known:
        raise OutputError(
            f"{quoted(str(path))} does not say which format to write.\n  End it in {listed(known, 'or')}."
        )
    return suffix


def report_bytes(
    assessment: Assessment,
    standing: Standing,
    suffix: str,
    templates: Path | None,
    seal: str | None = None,
    *,
    warnings: list[Notice] | None = None,
) -> bytes:
    """`warnings` gains what the format has to say, such as what a letterhead lost."""
    report = document(assessment, standing, editable=suffix == WORD)
    template, declaration = f"{report.layout}.html", assessment.declaration
    if suffix == WORD:
        from rfreport.report.word.package import to_word

        html = fill(template, templates, styles="", report=report)
        data, notices = to_word(html, report.look, declaration.letterhead)
    else:
        page = Page(template, report.look, templates, {"report": report})
        data, notices = page_bytes(page, suffix, declaration.engine, {SEAL_KEY: seal} if seal else {})
    if warnings is not None:
        warnings += notices
    return data


def page_bytes(
    page: Page, suffix: str, engine: str | None, info: dict[str, str]
) -> tuple[bytes, list[Notice]]:
    """As PDF or HTML. `info` is added to a PDF's document information."""
    template, look, templates, values = page
    css = "\n".join(fill(name, templates, look=look) for name in ("base.css", "style.css", "extra.css"))
    if suffix == PDF:
        to_pdf, notices = engine_named(engine)
        return to_pdf(fill(template, templates, styles="", **values), css, info), list(notices)
    screen = fill("screen.css", templates, look=look)
    styles = Markup('<style>\n{}{}</style>\n<style media="screen">\n{}</style>').format(
        *map(Markup, (fonts.font_faces(embedded=True), css, screen))
    )
    return fill(template, templates, styles=styles, **values).encode(), []


def draft_notices(assessment: Assessment, standing: Standing) -> list[Notice]:
    """Why the report is marked DRAFT, with the keys to add."""
    notices = []
    if lacking := [f"{each.what} ({each.key})" for each in missing(assessment, standing)]:
        notices.append(Notice("draft", f"The report is marked DRAFT. It lacks {listed(lacking)}."))
    if (doubts := assessment.declaration.doubts) and not standing.is_issued:
        places = some(str(doubt.place) for doubt in doubts)
        notices.append(Notice("draft", f"The report is marked DRAFT. It has an open doubt: {places}."))
    if standing.faults:
        message = "The report is marked DRAFT. The record of its issued revisions is not whole."
        notices.append(Notice("draft", "\n  ".join([message, *map(str, standing.faults)])))
    elif standing.unissued:
        message = (
            f"The report is marked DRAFT. It differs from revision {standing.earlier[-1].label}, "
            "the last one issued"
        )
        if templates_changed() in standing.changes:
            message += " (its templates do: mind --templates)"
        notices.append(Notice("draft", f'{message}: see "rfreport diff", then "rfreport issue".'))
    return notices
