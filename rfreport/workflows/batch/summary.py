"""The family summary: a workbook, a CSV file and an HTML index."""

import contextlib
import importlib
import io
import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from rfreport.errors import Error
from rfreport.exposure.judging.result import severity_of
from rfreport.files import digest, write_whole
from rfreport.limits.verdict import Verdict
from rfreport.notation import margin
from rfreport.report.look import Look
from rfreport.report.render import HTML, PDF, WORD, Page, page_bytes
from rfreport.report.wording import VERDICTS
from rfreport.sources.source import source_name
from rfreport.workflows.batch import manifest
from rfreport.workflows.batch.manifest import ManifestEntry

if TYPE_CHECKING:
    import pandas as pd

NAMES = ("summary.xlsx", "summary.csv", "index.html")
Row = dict[str, Any]
_CHECK_KEYS = {
    "Check": "check",
    "Clause": "clause",
    "Outcome": "outcome",
    "Frequency (MHz)": "frequency_mhz",
    "Value": "value",
    "Limit": "limit",
    "Unit": "unit",
    "Ratio": "ratio",
    "Margin (dB)": "margin_db",
    "Reason": "reason",
}
_FAILING = ("evaluation-required", "exceeds", "failed", "stale")


def load_libraries() -> None:
    """Imports what the summary needs. That takes half a second, so it is done while the reports render."""
    importlib.import_module("pandas")
    importlib.import_module("openpyxl")
    importlib.import_module("jinja2")


def withdraw_summary(folder: Path) -> None:
    """A run that is cut short must not leave old verdicts beside new reports."""
    for name in NAMES:
        with contextlib.suppress(OSError):
            if os.access(folder / name, os.W_OK):
                (folder / name).unlink()


def write_summary(
    folder: Path,
    entries: list[ManifestEntry],
    failed: list[str],
    stale: list[str],
    templates: Path | None,
    tool: str,
) -> dict[str, str]:
    """Writes the summary unless it is up to date. Returns why any of its files could not be written."""

    def stamp() -> bytes:
        reports = [(entry.name, entry.fingerprint) for entry in entries]
        written = [manifest.file_digest(folder / name) for name in NAMES]
        return json.dumps([tool, reports, failed, stale, written]).encode()

    if manifest.file_digest(manifest.summary_stamp(folder)) == digest(stamp()):
        return {}
    unwritten: dict[str, str] = {}
    to_write = list(NAMES)
    while to_write:
        name = to_write.pop(0)
        left_over = [each for each in unwritten if (folder / each).exists()]
        try:
            write_whole(folder / name, _content(name, entries, failed, [*stale, *left_over], templates))
        except Error as error:
            # Excel locks what it has open. The other files are written, again if need be, and name this one.
            unwritten[name] = str(error)
            to_write = [each for each in NAMES if each not in unwritten]
    with contextlib.suppress(Error):  # without it, the next run writes the summary again
        write_whole(manifest.summary_stamp(folder), b"" if unwritten else stamp())
    return unwritten


def _content(
    name: str, entries: list[ManifestEntry], failed: list[str], stale: list[str], templates: Path | None
) -> bytes:
    words = {entry.stem: entry.name for entry in entries if entry.suffix == WORD}
    # A device's PDF is listed before its Word file. Going backwards keeps the PDF, if there is one.
    by_stem = {entry.stem: entry for entry in reversed(entries)}
    entries = list(reversed(by_stem.values()))
    rows = [row for entry in entries for row in _verdict_rows(entry)]
    if name.endswith(HTML):
        return _index(rows, words, failed, stale, templates)
    import pandas as pd

    troubles = [
        {"File": each, "Status": status}
        for status, names in (("failed", failed), ("stale", stale))
        for each in names
    ]
    verdicts = pd.DataFrame([*rows, *troubles])
    if name.endswith(".csv"):
        return _csv(verdicts)
    checks = pd.DataFrame([row for entry in entries for row in _check_rows(entry)])
    return _workbook({"Verdicts": verdicts, "Checks": checks})


def _item_severity(item: Row) -> tuple[int, float]:
    return severity_of(Verdict(item["verdict"]), item["ratio"], is_group="transmitters" in item)


def _row_severity(row: Row) -> tuple[int, float]:
    return severity_of(Verdict(row["Verdict"]), row["Ratio"], is_group=False)


def _item(row: Row) -> str:
    if "transmitters" in row:
        return " + ".join(row["transmitters"])
    return source_name(row["transmitter"], row["mode"])


def _verdict_rows(entry: ManifestEntry) -> list[Row]:
    rows = []
    for result in entry.results["assessments"]:
        items = (*result["source_verdicts"], *result["group_verdicts"])
        worst = max(items, key=_item_severity)
        rows.append(
            {
                "Model": entry.results["model"],
                "Report": entry.number,
                "Rules": result["rules"],
                "Condition": result["condition"],
                "Verdict": result["verdict"],
                "Worst case": _item(worst),
                "Check": worst["check"],
                "Ratio": worst["ratio"],
                "Margin (dB)": worst["margin_db"],
                "File": entry.name,
                "Status": "ready" if entry.status in ("ready", "issued") else "draft",
            }
        )
    for result in entry.results.get("emissions", ()):
        # Worst first: a failure, then the least margin.
        check: Row = max(
            result["checks"], key=lambda row: (row["outcome"] == "fail", row["ratio"] or 0), default={}
        )
        lacking = [gap["what"] for gap in result["not_tested"] if not gap["reason"]]
        own: Row
        if result["verdict"] == Verdict.EVALUATION_REQUIRED:
            own = {"Check": "not tested", "Worst case": lacking[0], "Ratio": None, "Margin (dB)": None}
        else:
            own = {
                "Check": check.get("check"),
                "Worst case": check.get("mode", ""),
                "Ratio": check.get("ratio"),
                "Margin (dB)": check.get("margin_db"),
            }
        own |= {"Rules": result["rules"], "Condition": "default", "Verdict": result["verdict"]}
        rows.append(rows[0] | own)
    return rows


def _check_rows(entry: ManifestEntry) -> list[Row]:
    return [
        {
            "Model": entry.results["model"],
            "Rules": result["rules"],
            "Condition": result.get("condition"),
            "Source": _item(row),
        }
        | {heading: row.get(key) for heading, key in _CHECK_KEYS.items()}
        for result in (*entry.results["assessments"], *entry.results.get("emissions", ()))
        for row in (*result["checks"], *result.get("groups", ()))
    ]


def _csv(frame: "pd.DataFrame") -> bytes:
    """A spreadsheet runs a CSV cell that starts with one of these signs, unless an apostrophe comes first."""
    guarded = frame.map(
        lambda cell: f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell
    )
    return guarded.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig")


def _workbook(frames: dict[str, "pd.DataFrame"]) -> bytes:
    """Row by row, which takes half the time of `to_excel`."""
    from openpyxl import Workbook

    book, output = Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    for name, frame in frames.items():
        sheet = book.create_sheet(name)
        for row in (list(frame), *frame.astype(object).where(frame.notna(), None).to_numpy().tolist()):
            sheet.append(row)
        sheet.freeze_panes = "B2"
        _format(sheet)
    book.save(output)
    return output.getvalue()


def _format(sheet: Any) -> None:
    from openpyxl.styles import Font, PatternFill

    alarm = Font(bold=True, color="A3231C")
    for heading, *cells in sheet.iter_cols():
        heading.font, heading.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F4E79")
        longest = max(
            (len(cell.value) for cell in (heading, *cells) if isinstance(cell.value, str)), default=0
        )
        sheet.column_dimensions[heading.column_letter].width = min(max(longest + 4, 11), 60)
        for cell in cells:
            if isinstance(cell.value, str):
                cell.data_type = "s"  # openpyxl takes text that starts with "=" for a formula
                if heading.value in ("Verdict", "Status") and cell.value in _FAILING:
                    cell.font = alarm
            elif heading.value == "Margin (dB)":
                cell.number_format = "0.00"
    sheet.auto_filter.ref = sheet.dimensions


def _index(
    rows: list[Row], words: dict[str, str], failed: list[str], stale: list[str], templates: Path | None
) -> bytes:
    by_file: dict[str, list[Row]] = {}
    for row in rows:
        by_file.setdefault(row["File"], []).append(row)
    worst_rows = [max(own, key=_row_severity) for own in by_file.values()]
    models = [
        {
            "model": row["Model"],
            "number": row["Report"],
            "link": f"./{quote(row['File'])}",
            "word_link": f"./{quote(word)}" if (word := words.get(row["File"].removesuffix(PDF))) else "",
            "verdict": VERDICTS[Verdict(row["Verdict"])],
            "passes": Verdict(row["Verdict"]).passes,
            "rules": row["Rules"]
            if row["Condition"] == "default"
            else f"{row['Rules']} ({row['Condition']})",
            "worst_case": row["Worst case"],
            "margin": margin(row["Ratio"] or 0),
            "draft": row["Status"] == "draft",
        }
        for row in worst_rows
    ]
    severities = list(map(_row_severity, worst_rows))
    worst = models[severities.index(max(severities))] if models else None
    values: dict[str, object] = {"models": models, "worst": worst, "failed": failed, "stale": stale}
    return page_bytes(Page("index.html", Look(), templates, values), HTML, None, {})[0]
